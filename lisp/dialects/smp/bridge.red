% The way to REDUCE's packages and back.
%
% A part that a package should not look into goes as a name that stands in for it. Inexact numbers
% go as fractions, and the result is then rounded.

exports smp_in_reduce, smp_from_reduce, smp_spread;

fluid '(dmode!* !*exp !*mcd !*gcd !*factor !*msg standard_only!* signed_numbers!*
        smp_stand_ins!*);   % pairs (name . part)

symbolic procedure stand_in_for u;
   car(rassoc(u, smp_stand_ins!*) or
       car(smp_stand_ins!* := (mkid('!~part, length smp_stand_ins!*) . u) . smp_stand_ins!*));

symbolic procedure is_shared_function name;
   smp_has_property(name, '!Ldist) and get(name, 'smp) and smp_spelling name neq id2string name;

symbolic procedure for_reduce(u, variables);
   if is_general_number u or smp_is_user u or u memq '(e i pi infinity) then u
   else if atom u or u member variables then stand_in_for u
   else if smp_is_arithmetic car u or variables and is_shared_function car u then
      car u . for each part in cdr u collect for_reduce(part, variables)
   else if find_item(x, variables, not is_free_of(u, x)) then error1()
   else stand_in_for u;

symbolic procedure is_expressible u;
   if atom u then numberp u or smp_is_user u or get(u, 'smp) or atsoc(u, smp_stand_ins!*)
   else is_general_number u or get(car u, 'smp) and every_item(cdr u, function is_expressible);

symbolic procedure smp_from_reduce u;
   % The expression for REDUCE's value U. It fails if SMP has no name for something in U.
   (if is_expressible new then new else error1()) where new = general_simplify u;

symbolic procedure with_plain_settings action;
   begin scalar dmode!*, !*factor, !*msg, signed_numbers!*;
      return funcall action where !*exp = t, !*mcd = t, !*gcd = t, standard_only!* = t
   end;

symbolic procedure smp_in_reduce(forms, variables, action);
   % The value of the expression that the function ACTION makes of the list of the prefix forms for
   % FORMS, or nil if it fails. With no VARIABLES, every function is an indeterminate. With some,
   % REDUCE sees the functions that it knows, and any other must be free of the VARIABLES.
   begin scalar smp_stand_ins!*, digits, result;
      if digits := smp_digits_in('list . forms) then forms := mapcar(forms, function smp_exact);
      result := attempt with_plain_settings function(lambda();
         apply1(action, for each u in forms collect general_prefix for_reduce(u, variables)));
      if null result or null car result then return nil;
      result := smp_eval subla(smp_stand_ins!*, car result);
      return if digits then smp_numerical(result, digits) else result
   end;

symbolic procedure smp_spread u;
   % The fraction U as a sum of fractions, if its denominator is a single term.
   if eqcar(u, 'times) and
         not find_item(factor, cdr u, eqcar(factor, 'expt) and eqcar(cadr factor, 'plus)
                                         and fixp caddr factor)
      then ((if total then general_sum for each term in cdr total collect
                general_product(term . delete(total, cdr u))
             else u) where total = find_item(factor, cdr u, eqcar(factor, 'plus)))
   else u;
