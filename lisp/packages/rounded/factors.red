% Factors with rounded coefficients: those of the nearest polynomial with fractions as coefficients,
% made monic. Those in one variable are split further, by their roots.

fluid '(dmode!* !:bprec!: subfg!*);

symbolic procedure fraction_form form;
   map_coefficients(form, function(lambda number;
      (complex_number('!:crn!:, tidy_element mkratnum car u, cdr u and mkratnum cdr u)
          where u = complex_parts number)));

symbolic procedure root_factors(kernel, z);
   % The list of the factor for the root Z. Without complex, one factor serves for two conjugates.
   begin scalar linear;
      linear := kernel .^ 1 .* 1 .+ !:minus value_element z;
      return if dmode!* eq '!:cr!: or is_zero_datum cdr z then {linear}
         else is_negative_datum cdr z and {multf(linear, conjugate_form linear)}
   end;

symbolic procedure monic_factors form;
   if ldeg form = 1 or cdr kernels form then {quotf(form, lnc form)}
   else for each root in isolated_roots(form, mvar form, !:bprec!:) join
      root_factors(mvar form, car root);

symbolic procedure approximate_factors form;
   begin scalar found, subfg!*;
      found := fctrf fraction_form form
         where dmode!* = (if dmode!* eq '!:cr!: then '!:crn!: else '!:rn!:);
      return lnc form . sort_factors for each factor in cdr found join
         for each part in monic_factors car factor collect part . cdr factor
   end;

put('!:rd!:, 'factorfn, 'approximate_factors);
put('!:cr!:, 'factorfn, 'approximate_factors);
