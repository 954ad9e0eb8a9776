% The general simplifiers of abs, log and factorial.

fluid '(log_expansion!*);

symbolic procedure magnitude u;
   general_call('abs, {u});

symbolic procedure complex_magnitude u;
   % The magnitude of U if it is a + i*b with real a and b.
   begin scalar real_terms, imaginary_terms;
      for each term in general_terms u do
         if 'i memq general_factors term then
            imaginary_terms := general_product delete('i, general_factors term) . imaginary_terms
         else real_terms := term . real_terms;
      return imaginary_terms
         and every_item(append(real_terms, imaginary_terms), function is_general_real)
         and general_call('sqrt, {general_sum {general_power(general_sum real_terms, 2),
                                               general_power(general_sum imaginary_terms, 2)}})
   end;

symbolic procedure simplify_abs call;
   begin scalar u, sign;
      u := carx(cdr call, 'abs);
      sign := general_sign u;
      return if sign eq 'zero and not zerop u then 0
         else if sign memq '(pos pz zero) then u
         else if sign memq '(neg nz) then general_negative u
         else if eqcar(u, 'times) then general_product mapcar(cdr u, function magnitude)
         else if eqcar(u, 'expt) and fixp caddr u then general_power(magnitude cadr u, caddr u)
         else if eqcar(u, 'expt) and cadr u eq 'e and is_general_real general_product {'i, caddr u}
            then 1
         else if looks_negative u then magnitude negated_terms u
         else complex_magnitude u
   end;

symbolic procedure negated_terms u;
   general_sum mapcar(general_terms u, function general_negative);

symbolic procedure logarithm u;
   general_call('log, {u});

symbolic procedure simplify_log call;
   begin scalar u;
      u := carx(cdr call, 'log);
      return if zerop u then rederr "log(0) is undefined"
         else if u = 1 then 0
         else if u eq 'e then 1
         else if floatp u then
            (if u > 0 then log u
             else general_sum {log(-u), general_product {general_float 'pi, 'i}})
         else if eqcar(u, 'expt) then
            (log_expansion!* or is_nonnegative cadr u and is_general_real caddr u)
               and general_product {caddr u, logarithm cadr u}
         else if eqcar(u, 'times) then
            log_expansion!* memq '(all super) and general_sum mapcar(cdr u, function logarithm)
         else eqcar(u, '!:rn!:) and (log_expansion!* eq 'super or log_expansion!* and cadr u = 1)
            and general_difference(logarithm cadr u, logarithm cddr u)
   end;

symbolic procedure simplify_factorial call;
   (fixp n and (if n < 0 then rederr {"The factorial of", n, "is undefined"} else factorial n))
      where n = carx(cdr call, 'factorial);

deflist('((abs simplify_abs) (log simplify_log) (factorial simplify_factorial)),
        'general_simplifier);
