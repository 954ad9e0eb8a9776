% Factors and resultants of standard forms.
%
% Over the integers and the rationals the factors come from FLINT. Any other domain supplies them
% through its property factorfn.

exports fctrf, factorf, sqfrf, resultant, integer_factors, sort_factors, cleared_form;

fluid '(dmode!* kord!* subfg!* !*sub2 !*flint);

symbolic procedure sort_factors factors;
   % The pairs (form . multiplicity) in the order in which factors are listed.
   sort(factors, function(lambda(a, b); ordp(car a, car b)));

symbolic procedure cleared_form form;
   % The pair of an integer d and d*FORM, in which no rational coefficient is left.
   begin scalar denominator;
      denominator := 1;
      for each monomial in monomials form do
         if eqcar(tagged car monomial, '!:rn!:) then
            denominator := lcmn(denominator, cddr tagged car monomial);
      return denominator . multd(denominator, form)
   end;

symbolic procedure cyclotomic(kernel, n, known);
   % The cyclotomic polynomial of order N, given the pairs (order . polynomial) for its divisors.
   begin scalar result;
      result := kernel .^ n .* 1 .+ -1;
      for each entry in known do
         if remainder(n, car entry) = 0 then result := quotf!*(result, cdr entry);
      return result
   end;

symbolic procedure binomial_factors form;
   % The factors of x^n - 1 or x^n + 1, which are slow to find by the general method.
   begin scalar known; integer order;
      order := if red form = 1 then 2*ldeg form else ldeg form;
      for n := 1:order do
         if remainder(order, n) = 0 then known := (n . cyclotomic(mvar form, n, known)) . known;
      return for each entry in known join
         (red form = -1 or remainder(ldeg form, car entry) neq 0) and {cdr entry . 1}
   end;

symbolic procedure integer_factors form;
   % As fctrf, for a FORM with integer coefficients, whatever the current domain.
   begin scalar dmode!*, subfg!*, !*sub2, !*flint, variables, found;
      !*flint := t;
      variables := flint_variables {form};
      if null variables then return {1, form . 1};
      found := if lc form = 1 and red form memq '(1 -1) then 1 . binomial_factors form
         else flint!-factors(variables, form);
      return car found . sort_factors cdr found
   end;

symbolic procedure fctrf form;
   % The factors of FORM over the current domain: (number (form . multiplicity) ...).
   begin scalar cleared, found;
      if domainp form then return {form};
      if get(dmode!*, 'factorfn) then return apply1(get(dmode!*, 'factorfn), form);
      cleared := cleared_form form;
      found := integer_factors cdr cleared;
      return (if car cleared = 1 then car found else tidy_element mkrn(car found, car cleared))
         . cdr found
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
   % Square-free forms with their multiplicities, ((form . multiplicity) ...), whose product is FORM.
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
   else if flint_variables {f, g} then flint!-resultant(flint_variables {f, g}, f, g)
   else if ldeg f >= ldeg g then subresultant(f, g, kernel)
   else multd((-1)^(ldeg f*ldeg g), subresultant(g, f, kernel));

symbolic procedure resultant(f, g, kernel);
   % The resultant of two forms with respect to KERNEL.
   begin scalar subfg!*, !*sub2;
      return reorder(main_resultant(reorder f, reorder g, kernel) where kord!* = kernel . kord!*)
   end;
