% Factors and resultants of standard forms.
%
% Over the integers and the rationals the factors come from FLINT. Any other domain supplies them
% through its property factorfn.

exports fctrf, factorf, sqfrf, resultant, integer_factors, sort_factors, factoring_variables;

fluid '(dmode!* kord!* subfg!* !*sub2 !*flint !*sqfree);

define_switch('sqfree, nil, "Factor polynomials only into square-free parts.");

symbolic procedure sort_factors factors;
   % The pairs (form . multiplicity) in the order in which factors are listed.
   sort(factors, function(lambda(a, b); ordp(car a, car b)));

symbolic procedure factoring_variables form;
   % As flint_variables, for a FORM with integer coefficients, whatever the domain and the switches.
   flint_variables {form} where dmode!* = nil, !*flint = t;

symbolic procedure is_binary_form(form, variables);
   % True if FORM is homogeneous in two VARIABLES, and the second does not divide it.
   length variables = 2 and domainp lc form and
      every_item(monomials form, function(lambda monomial;
         ldeg form = for each power in cdr monomial sum pdeg power));

symbolic procedure binary_factors(form, x, y);
   % The factors of such a form come from those with Y = 1, where cyclotomic ones are found fast.
   begin scalar found;
      found := flint!-factors({x}, sum_forms for each entry in main_coefficients(form, x) collect
         multd(lnc cdr entry, exptf(!*k2f x, car entry)));
      return car found . for each factor in cdr found collect
         (sum_forms for each entry in main_coefficients(car factor, x) collect
             multf(multd(cdr entry, exptf(!*k2f x, car entry)),
                   exptf(!*k2f y, ldeg car factor - car entry)))
         . cdr factor
   end;

symbolic procedure is_eisenstein form;
   % True if FORM, primitive and in one variable, is irreducible by Eisenstein's criterion.
   begin scalar constant;
      constant := lastcar main_coefficients(form, mvar form);
      return car constant = 0 and
         find_item(entry, quick_factors abs numeric_content red form,
                   primep car entry and remainder(cdr constant, car entry^2) neq 0)
   end;

symbolic procedure unsuited_factors form;
   % The factors of a FORM that FLINT cannot take.
   if is_noncommuting form then {1, form . 1}
   else if kernlp form and every_item(cdar monomials form, function(lambda power; pdeg power > 0))
      then lnc form . for each power in cdar monomials form collect !*k2f car power . pdeg power
   else if find_item(kernel, kernels form, numrdeg(form, kernel) >= 1000000000)
      then rederr "The polynomial is too large to factor"
   else {1, form . 1};

symbolic procedure integer_factors form;
   % As fctrf, for a FORM with integer coefficients, whatever the current domain.
   begin scalar dmode!*, subfg!*, !*sub2, variables, found;
      variables := factoring_variables form;
      if null variables then return unsuited_factors form;
      if null cdr variables and ldeg form > 50 and is_eisenstein(found := absf pp form) then
         return {lc form/lc found, found . 1};
      found := if is_binary_form(form, variables)
         then binary_factors(form, car variables, cadr variables)
         else flint!-factors(variables, form);
      return car found . sort_factors cdr found
   end;

symbolic procedure fctrf form;
   % The factors of FORM over the current domain: (number (form . multiplicity) ...).
   begin scalar cleared, found;
      if domainp form then return {form};
      if !*sqfree then return square_free_factors form;
      if get(dmode!*, 'factorfn) then return apply1(get(dmode!*, 'factorfn), form);
      cleared := cleared_form form;
      found := integer_factors cdr cleared;
      return (if car cleared = 1 then car found else tidy_element mkrn(car found, car cleared))
         . cdr found
   end;

symbolic procedure square_free_factors form;
   begin scalar parts, !*sqfree;
      parts := sqfrf form;
      return if domainp caar parts then caar parts . cdr parts else 1 . parts
   end;

symbolic procedure factorf form;
   % The same as fctrf.
   fctrf form;

symbolic procedure square_free_parts form;
   % Yun's decomposition of a FORM that is primitive in its main variable.
   begin scalar kernel, slope, common, parts; integer multiplicity;
      kernel := mvar form;
      slope := diff(form, kernel);
      while not domainp form do <<
         common := gcdf(form, slope);
         if multiplicity > 0 and not domainp common then parts := (common . multiplicity) . parts;
         form := quotf!*(form, common);
         slope := subtrf(quotf!*(slope, common), diff(form, kernel));
         multiplicity := multiplicity + 1 >>;
      return reversip parts
   end;

symbolic procedure sqfrf form;
   % Square-free forms whose powers multiply to FORM, as ((form . multiplicity) ...).
   begin scalar parts, subfg!*, !*sub2;
      if domainp form then return form neq 1 and {form . 1};
      parts := if flagp(dmode!*, 'convert) then cdr fctrf form else square_free_parts pp form;
      for each part in parts do form := quotf!*(form, exptf(car part, cdr part));
      return append(sqfrf form, parts)
   end;

symbolic procedure subresultant(f, g, kernel);
   % The resultant of F and G by Collins's remainder sequence. G has not the higher degree.
   begin scalar lead, scale, sign, remainder; integer gap;
      lead := scale := sign := 1;
      while continues_in(g, kernel) do <<
         gap := ldeg f - ldeg g;
         if not(evenp ldeg f or evenp ldeg g) then sign := -sign;
         remainder := quotf!*(pseudo_remainder_form(f, g), multf(lead, exptf(scale, gap)));
         f := g;
         g := remainder;
         lead := lc f;
         if gap > 0 then scale := quotf!*(exptf(lead, gap), exptf(scale, gap - 1)) >>;
      return multd(sign, quotf!*(exptf(g, ldeg f), exptf(scale, ldeg f - 1)))
   end;

symbolic procedure main_resultant(f, g, kernel);
   if null f or null g then nil
   else if degr(f, kernel) = 0 then exptf(f, degr(g, kernel))
   else if degr(g, kernel) = 0 then exptf(g, ldeg f)
   else if flint_kernels({f, g}, t) then flint_resultant(flint_kernels({f, g}, t), f, g)
   else if ldeg f >= ldeg g then subresultant(f, g, kernel)
   else multd((-1)^(ldeg f*ldeg g), subresultant(g, f, kernel));

symbolic procedure resultant(f, g, kernel);
   % The resultant of two forms with respect to KERNEL.
   begin scalar subfg!*, !*sub2;
      return reorder(main_resultant(reorder f, reorder g, kernel) where kord!* = kernel . kord!*)
   end;
