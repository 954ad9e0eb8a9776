% Factors with Gaussian coefficients, by norms (Trager, Algebraic Factoring and Rational Function
% Integration).
%
% A factor of a form divides its product with its conjugate, which has integer coefficients. An
% irreducible factor of that either stays irreducible or splits into two conjugates.

fluid '(dmode!* subfg!* !*sub2);

symbolic procedure norm_form form;
   multf(form, conjugate_form form);

symbolic procedure shifted_form(form, k);
   % FORM with k*i added to its main variable.
   begin scalar step, result;
      step := mvar form .^ 1 .* 1 .+ complex_number('!:gi!:, nil, k);
      for each entry in main_coefficients(form, mvar form) do
         result := addf(result, multf(exptf(step, car entry), cdr entry));
      return result
   end;

symbolic procedure split_irreducible form;
   % The Gaussian factors of a FORM that is irreducible over the integers.
   begin scalar found, half; integer k;
      if find_item(kernel, kernels form, not evenp numrdeg(form, kernel)) then return {form};
      repeat found := cdr integer_factors norm_form shifted_form(form, k := k + 1)
         until every_item(found, function(lambda factor; cdr factor = 1));
      if null cdr found then return {form};
      half := gcdf(form, shifted_form(caar found, -k));
      return {half, unit_normal conjugate_form half}
   end;

symbolic procedure gaussian_factors form;
   begin scalar dmode!*, subfg!*, !*sub2, found, smaller; integer count;
      dmode!* := '!:gi!:;
      for each factor in cdr integer_factors(if form = conjugate_form form then form
                                             else norm_form form) do
         for each candidate in split_irreducible car factor do <<
            count := 0;
            while smaller := quotf(form, candidate) do <<form := smaller; count := count + 1>>;
            if count > 0 then found := (candidate . count) . found >>;
      return if domainp form then form . found else 1 . (form . 1) . found
   end;

symbolic procedure factor_goes_first(a, b);
   % Forms compare by their terms, and numbers by the sizes of their imaginary and real parts.
   if domainp a and domainp b then
      ((if cddr u neq cddr v then abs cddr u > abs cddr v or cddr u = -cddr v and cddr u > 0
        else cadr u > cadr v)
       where u = convert_to('!:gi!:, a), v = convert_to('!:gi!:, b))
   else if domainp a or domainp b then domainp b
   else if lpow a neq lpow b then ordpp(lpow a, lpow b)
   else if lc a neq lc b then factor_goes_first(lc a, lc b)
   else factor_goes_first(red a, red b);

symbolic procedure cleared_complex form;
   % As cleared_form, to Gaussian integers.
   begin scalar denominator;
      denominator := 1;
      for each monomial in monomials form do
         for each part in {car complex_parts car monomial, cdr complex_parts car monomial} do
            denominator := lcmn(denominator, denr exact_number part);
      return denominator . map_coefficients(multd(denominator, form), function(lambda number;
         (complex_number('!:gi!:, car u, cdr u) where u = complex_parts number)))
   end;

symbolic procedure complex_factors form;
   begin scalar cleared, found;
      cleared := cleared_complex form;
      found := gaussian_factors cdr cleared;
      return !:times(car found, tidy_element mkrn(1, car cleared)) .
         sort(cdr found, function(lambda(a, b); factor_goes_first(car a, car b)))
   end;

put('!:gi!:, 'factorfn, 'complex_factors);
put('!:crn!:, 'factorfn, 'complex_factors);
