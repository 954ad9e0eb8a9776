% Signs and numerical values of general forms.
%
% A sign is pos, neg, zero, pz (not negative), nz (not positive), pn (not zero) or pnz (unknown, or
% not real). It is worked out as the list of the values among -1, 0 and 1 that it allows.

exports general_sign, possible_signs, structural_signs, sign_name, is_nonnegative, is_general_real,
   general_float;

fluid '(real_domain!* known_sign!*
        signs_found!*);   % a table for the parts of the form whose signs are being worked out

symbolic procedure sign_table();
   '((pos 1) (neg -1) (zero 0) (pz 0 1) (nz -1 0) (pn -1 1) (pnz -1 0 1));

symbolic procedure is_general_real u;
   % True if the general form U is known to be real.
   is_real_valued(u, real_domain!*);

symbolic procedure general_sign u;
   % The sign of the general form U.
   sign_name possible_signs u;

symbolic procedure sign_name values;
   % The sign that allows the VALUES, which are among -1, 0 and 1.
   car rassoc(sort(values, function lessp), sign_table());

symbolic procedure is_nonnegative u;
   % True if the general form U is known to be real and not negative.
   not(-1 member possible_signs u);

symbolic procedure possible_signs u;
   % The values among -1, 0 and 1 that the sign of the general form U may have.
   if is_general_number u then {number_sign u}
   else if null signs_found!* then (possible_signs u where signs_found!* = mkhash(0, 0, 0))
   else gethash(u, signs_found!*) or puthash(u, signs_found!*, worked_out_signs u);

symbolic procedure worked_out_signs u;
   begin scalar known, signs;
      known := known_sign!* and apply1(known_sign!*, u);
      signs := pairp u and constant_sign u or structural_signs u;
      return known and intersection(cdr atsoc(known, sign_table()), signs) or signs
   end;

symbolic procedure constant_sign u;
   % A value in floats is believed only if it is far from zero, compared with its parts.
   begin scalar value;
      value := general_float u;
      return value and abs value > 1.0e-9*largest_part u and {number_sign value}
   end;

symbolic procedure largest_part u;
   max2(abs general_float u, if is_general_leaf u then 0
                           else apply(function max, mapcar(cdr u, function largest_part)));

symbolic procedure combined_signs(forms, combine);
   merge_all(mapcar(forms, function possible_signs), function(lambda(left, right);
      union(for each a in left join for each b in right join apply2(combine, a, b), nil)));

symbolic procedure signs_of_sum(a, b);
   if a*b < 0 then '(-1 0 1) else {number_sign(a + b)};

symbolic procedure signs_of_product(a, b);
   {a*b};

symbolic procedure magnitude_signs u;
   if 0 member possible_signs u then '(0 1) else '(1);

symbolic procedure power_signs(base, exponent);
   (if is_general_number exponent and number_sign exponent < 0 then delete(0, signs) or signs
    else signs)
      where signs = (if is_nonnegative base and is_general_real exponent
                           or parity_of exponent eq 'even and is_general_real base
                        then magnitude_signs base
                     else if parity_of exponent eq 'odd and is_general_real base
                        then possible_signs base
                     else if real_domain!* and eqcar(exponent, '!:rn!:) and evenp cddr exponent
                           and is_general_real base and 1 member possible_signs base
                           and not is_constant_valued base
                        then '(0 1)
                     else '(-1 0 1));

symbolic procedure structural_signs u;
   % As possible_signs, from the operator of U and the signs of its arguments alone.
   if atom u then (if u memq '(e pi) then '(1) else '(-1 0 1))
   else if car u eq 'plus then combined_signs(cdr u, function signs_of_sum)
   else if car u eq 'times then combined_signs(cdr u, function signs_of_product)
   else if car u eq 'expt then power_signs(cadr u, caddr u)
   else if car u eq 'abs then magnitude_signs cadr u
   else if has_feature(car u, 'posfun) then '(1)
   else if length u neq 2 or not is_general_real cadr u then '(-1 0 1)
   else if car u memq '(cosh sech) then '(1)
   else if car u memq '(sinh tanh atan asinh erf)
         or has_feature(car u, 'oddfun) and has_feature(car u, 'increasing)
      then possible_signs cadr u
   else if car u eq 'log and possible_signs cadr u = '(1) then
      possible_signs general_sum {-1, cadr u}
   else '(-1 0 1);

symbolic procedure general_float u;
   % The value of the general form U as a float, or nil unless it is a real constant.
   % An operator's floatfn computes it from floats.
   begin scalar args, value;
      if is_general_number u then value := attempt number_float u
      else if atom u then return if u eq 'pi then 4*atan 1.0 else u eq 'e and exp 1.0
      else if null get(car u, 'floatfn)
            or find_item(arg, cdr u, null car(args := general_float arg . args))
         then return nil
      else value := attempt apply(get(car u, 'floatfn), reversip args);
      return value and floatp car value and abs car value < 1.0e308 and car value
   end;

for each name in '(plus times expt abs log sin cos tan cot sec csc asin acos atan sinh cosh tanh
                   coth sech csch asinh acosh atanh) do put(name, 'floatfn, name);
