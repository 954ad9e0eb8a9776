% Definite integrals.
%
% A range is the pair of two prefix forms, either of which may be infinite. A method takes an
% integrand, its variable and a range, and gives a quotient, an infinite prefix form or nil. Every
% finite result is put to quadrature before it is believed.

create!-package('(defint samples breaks ends transforms mellin residues classic), nil);

load_builtin 'int;
load_builtin 'numeric;

exports definite_integral, is_proper_integral, definite_value, is_infinite_end;

fluid '(assumed_sign!* !*expandlogs !*trint emsg!*
        int_parameters!*   % the names in the integral, other than its variable
        are_positive!*);   % true if those are being taken as positive

symbolic procedure is_infinite_end u;
   % True if the prefix form U is an infinity.
   u eq 'infinity or u = '(minus infinity);

symbolic procedure definite_methods range;
   if int_parameters!* and not are_positive!* then '(defint_by_cases defint_by_ends)
   else if is_infinite_end car range or is_infinite_end cdr range
      then '(defint_by_cases defint_by_transforms defint_by_ends defint_by_folding)
   else '(defint_by_cases defint_by_ends defint_by_transforms defint_by_reflection);

symbolic procedure method_value(method, f, x, range);
   begin scalar found;
      found := attempt apply3(method, f, x, range);
      if null found and !*trint then lprim {method, "fails:", emsg!*};
      return found and car found
   end;

symbolic procedure definite_value(f, x, range);
   % The value that the first method to succeed gives for the integral of F over RANGE. If F is
   % real, one that is written with i is the last choice.
   begin scalar fallback;
      return first_result(definite_methods range, function(lambda method;
         begin scalar value;
            value := method_value(method, f, x, range);
            if smemq('i, f) or not smemq('i, value) then return value;
            fallback := fallback or value
         end)) or fallback
   end;

% The shape of a result.

symbolic procedure split_complex_logarithm u;
   sq_formula('((a b) (plus (quotient (log (plus (expt a 2) (expt b 2))) 2) (times i (atan2 b a)))),
              for k := 0:1 collect sq_coefficient(rationalizesq simp!* u, 'i, k));

symbolic procedure with_real_logarithms q;
   closed_sq substitute_kernels(q, lookup_function for each call in calls_of('(log), q) join
      if generic_sign cadr call = -1 then
         {call . simp!* {'plus, {'log, {'minus, cadr call}}, '(times i pi)}}
      else 'i memq kernels numr simp!* cadr call and constant_exprp call and
         every_item(delete('i, kernels_of_all {numr simp!* cadr call, denr simp!* cadr call}),
                    function generic_sign) and {call . split_complex_logarithm cadr call});

symbolic procedure with_prime_logarithms q;
   closed_sq substitute_kernels(q, lookup_function
      for each call in calls_of('(log), q) join constant_exprp call and
         {call . (simp!* call where !*expandlogs = t)});

symbolic procedure shorter(p, q);
   if termsf numr p + termsf denr p <= termsf numr q + termsf denr q then p else q;

symbolic procedure result_form value;
   if is_infinite_end value then value
   else (prepsq shorter(rationalizesq q, q)) where q =
      (shorter(with_prime_logarithms q, q) where q = with_real_logarithms closed_sq value);

% Parameters.

symbolic procedure plain_result(u, x, range);
   (value and result_form value) where value = definite_value(simp!* u, x, range);

symbolic procedure positive_result(u, x, range);
   begin scalar earlier;
      earlier := assumed_sign!*;
      return plain_result(u, x, reval car range . reval cdr range)
         where are_positive!* = t, assumed_sign!* = function(lambda name;
            apply1(earlier, name) or name memq int_parameters!* and 1)
   end;

symbolic procedure parity_in(u, range, name);
   % 1 or -1 if the integral is even or odd in the parameter NAME, and otherwise nil.
   not smemq(name, range) and
      find_item(sign, '(1 -1), null numr simp!* {'difference, subst({'minus, name}, name, u),
                                                 {'times, sign, u}});

symbolic procedure for_any_signs(value, u, range);
   % VALUE holds for positive parameters. It is extended by parity, and the rest are reported.
   begin scalar assumed, parity;
      for each name in int_parameters!* do
         if certain_sign name then nil
         else if parity := not is_infinite_end value and parity_in(u, range, name) then
            value := with_parity(value, name, parity)
         else assumed := name . assumed;
      if assumed then lprim {"int takes", joined_text(idsort assumed, ", "),
                             "to be positive, and the integral to converge"};
      return value
   end;

symbolic procedure with_parity(value, name, parity);
   if parity_in(value, nil, name) = parity then value
   else reval {'times, subst({'abs, name}, name, value), if parity = 1 then 1 else {'sign, name}};

symbolic procedure holds_sign u;
   smemq('sign, u) or smemq('abs, u);

symbolic procedure result_for(u, x, range);
   begin scalar general, positive;
      general := plain_result(u, x, range);
      if null int_parameters!* or general and (holds_sign u or not holds_sign general) then
         return general;
      positive := positive_result(u, x, range);
      return if positive then for_any_signs(positive, u, range) else general
   end;

symbolic procedure definite_integral(u, x, low, high);
   % The prefix form of the integral of U by the kernel X from LOW to HIGH, or nil.
   with_plain_algebra function(lambda();
      begin scalar name, int_parameters!*, are_positive!*;
         low := reval low;
         high := reval high;
         name := spare_variable('bound, 0);
         if low = high then return not is_infinite_end low and 0;
         if find_item(other, free_names u, other neq x and depends(other, x)) or
            any_kernel(numr simp!* u, function noncomp) or
            find_item(end_point, {low, high}, smemq('infinity, end_point) and
                                                 not is_infinite_end end_point)
            then return nil;
         if not idp x or smemq(x, {low, high}) then u := reval subsublis({x . name}, u)
         else name := x;
         int_parameters!* := delete(name, free_names {'list, u, low, high});
         return if u = 0 then 0 else result_for(u, name, low . high)
      end);

symbolic procedure is_proper_integral(u, x, low, high);
   % True if the integral of U from LOW to HIGH is a number, with no singular point between them.
   with_plain_algebra function(lambda();
      begin scalar int_parameters!*;
         return null delete(x, free_names {'list, u, low, high}) and
            length break_points({simp!* u}, x, low . high) = 2
      end);
