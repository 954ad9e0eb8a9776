% The complex roots of a polynomial in one variable, from Arb's isolating enclosures.
%
% Arb needs a square-free polynomial over the integers. Constants such as pi are replaced by
% fractions, so close that even a multiple root moves by less than the accuracy asked for.

exports isolated_roots, exact_polynomial, polynomial_variable;

fluid '(dmode!* !*complex !*resimp !*exp !*factor subfg!*);

symbolic procedure exact_polynomial u;
   % The numerator of the prefix form U, in lowest terms, with Gaussian integer coefficients.
   begin scalar dmode!*, !*complex, !*resimp, !*exp, !*factor, q;
      dmode!* := '!:gi!:;
      !*resimp := !*exp := t;
      q := simp!* u;
      return numr q and quotf!*(numr q, gcdf(numr q, denr q))
   end;

symbolic procedure polynomial_variable(name, form);
   % The one kernel of FORM that is no constant, or nil if there is none. NAME is the operator.
   begin scalar unknowns;
      unknowns := for each kernel in kernels form join not numeric_tree(kernel, nil) and {kernel};
      if null form or unknowns and (cdr unknowns or pairp car unknowns and is_function car unknowns)
         then wrong_argument(name, prepf form, "a polynomial in one variable that is not zero");
      return unknowns and car unknowns
   end;

symbolic procedure is_function kernel;
   get(car kernel, 'numeric_definitions);

symbolic procedure integer_roots(form, bits);
   begin scalar terms, values; integer working;
      terms := main_coefficients(form, mvar form);
      working := bits + 10;
      repeat <<
         values := for each z in arb!-roots(terms, working) collect enclosure_value(z, bits);
         working := 2*working + 20 >>
      until not(nil memq values);
      return values
   end;

symbolic procedure residual_size(form, z, bits);
   % A power of 2 near the magnitude of FORM at the value Z.
   (if is_zero_datum car value then -100*bits else datum_size car value)
      where value = numeric_value({'abs, prepf form}, {mvar form . ('!:cr!: . z)}, 20);

symbolic procedure irreducible_roots(form, bits);
   % Of two conjugate roots of its norm, a form with complex coefficients has just one.
   if form = conjugate_form form then integer_roots(form, bits)
   else for each z in integer_roots(multf(form, conjugate_form form), bits) join
      not is_negative_datum cdr z and
         {if is_root(form, z, bits) then z else conjugate_value z};

symbolic procedure conjugate_value z;
   car z . cdr rd!:minus make!:rd cdr z;

symbolic procedure is_root(form, z, bits);
   % True if Z, and not its conjugate, is the root of FORM.
   residual_size(form, z, bits) < residual_size(form, conjugate_value z, bits);

symbolic procedure fraction_near(form, bits);
   % The prefix form of a complex fraction within BITS of the constant FORM.
   (if value then {'plus, dyadic_prefix car value, {'times, 'i, dyadic_prefix cdr value}}
    else rederr {expression_text prepf form, "has no numerical value"})
      where value = numeric_value(prepf form, nil, bits);

symbolic procedure dyadic_prefix x;
   {'times, car parts, {'expt, 2, cdr parts}} where parts = dyadic_pair x;

symbolic procedure with_fractions(form, variable, bits);
   exact_polynomial replus for each entry in coefficients_in(form, variable) collect
      {'times, fraction_near(cdr entry, bits), {'expt, variable, car entry}};

symbolic procedure without_blur(z, bits);
   % A part of a root of a perturbed polynomial is zero if it is below the accuracy of the other.
   if is_zero_datum car z or is_zero_datum cdr z then z
   else if datum_size cdr z + bits < datum_size car z then car z . mpfr!-round(0, bits)
   else if datum_size car z + bits < datum_size cdr z then mpfr!-round(0, bits) . cdr z
   else z;

symbolic procedure perturbed_roots(form, variable, bits);
   % Roots that the accuracy does not tell apart are one multiple root.
   begin scalar merged, z, entry;
      form := with_fractions(form, variable, (bits + 40)*numrdeg(form, variable));
      for each root in isolated_roots(form, variable, bits) do
         if entry := assoc(z := without_blur(car root, bits), merged)
            then cdr entry := cdr entry + cdr root
         else merged := (z . cdr root) . merged;
      return merged
   end;

symbolic procedure factor_roots(form, variable, bits);
   if numrdeg(form, variable) = 0 then nil
   else if cdr kernels form then perturbed_roots(form, variable, bits)
   else for each z in irreducible_roots(form, bits) collect z . 1;

symbolic procedure isolated_roots(form, variable, bits);
   % The pairs ((re . im) . multiplicity) for the roots in VARIABLE of FORM, to BITS. Its
   % coefficients are Gaussian integers and constants.
   begin scalar dmode!*, subfg!*;
      dmode!* := if form neq conjugate_form form then '!:gi!:;
      return for each factor in cdr fctrf form join
         for each root in factor_roots(car factor, variable, bits) collect
            car root . (cdr root*cdr factor)
   end;
