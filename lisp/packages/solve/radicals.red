% The roots of polynomials.
%
% Each way of finding them takes a form and its variable, and gives the list of all the roots or
% nil. A formula needs only some root of each radicand, so no branch has to be chosen.

exports radical_roots, all_nth_roots, root_of_value;

fluid '(!*fullroots !*trigform dmode!*
        numbers_wanted!*   % true if the roots will be rounded
        root_count!*       % how many calls of root_of have been made
        root_name!*);      % the name of the variable in them

root_count!* := 0;

symbolic procedure free_name(name, form);
   if varying_kernels(form, {name}) or get(name, 'avalue) then free_name(mkid(name, '_), form)
   else name;

symbolic procedure root_of_value(form, x);
   % The value root_of for FORM in the kernel X.
   aeval {'root_of, with_values(!*f2a absf form, {x . name}), name,
          mkid('tag_, root_count!* := root_count!* + 1)}
      where name = free_name(root_name!*, form);

% Radicals.

symbolic procedure unit_root(k, n);
   algebraic(cos(2*pi*k/n) + i*sin(2*pi*k/n));

symbolic procedure radical(form, n);
   if form = 1 then 1
   else if not minusf form or evenp n and not domainp form then
      aeval {'expt, !*f2a form, {'quotient, 1, n}}
   else aeval {'times, if evenp n then unit_root(1, 2*n) else -1, radical(negf form, n)};

symbolic procedure form_root(form, n);
   begin scalar outside, inside;
      outside := inside := 1;
      for each part in sqfrf form do <<
         outside := multf(outside, exptf(car part, cdr part/n));
         inside := multf(inside, exptf(car part, remainder(cdr part, n))) >>;
      return aeval {'times, prepf outside, radical(inside, n)}
   end;

symbolic procedure is_fraction value;
   (domainp numr q and domainp denr q) where q = simp!* value;

symbolic procedure denested_root form;
   % The square root of a + b, as sqrt(x) + sqrt(y), if a and b^2 are integers and a^2 - b^2 is a
   % square.
   begin scalar a, b, d, x, y, value;
      a := red_number form or 0;
      b := !*f2a addf(form, negf red_number form);
      d := algebraic(a^2 - b^2);
      if b = 0 or not fixp d or d <= 0 or integer!-root(d, 2)^2 neq d then return nil;
      d := integer!-root(d, 2);
      x := nth_root(algebraic((a + d)/2), 2);
      y := nth_root(algebraic((a - d)/2), 2);
      value := !*f2a form;
      return find_item(root, {algebraic(x + y), algebraic(x - y)},
                       aeval {'difference, {'expt, root, 2}, value} = 0)
   end;

symbolic procedure red_number form;
   if domainp form then form else red_number red form;

symbolic procedure nth_root(value, n);
   % Some root of VALUE.
   (if null numr q then 0
    else if n = 2 and fixp denr q and denr q > 1 and not kernlp numr q then
       aeval {'quotient, nth_root(!*f2a multd(denr q, numr q), 2), denr q}
    else aeval {'quotient, n = 2 and denested_root numr q or form_root(numr q, n),
                form_root(denr q, n)})
      where q = simp!* value;

symbolic procedure all_nth_roots(value, n);
   % The N values whose power N is VALUE.
   (for k := 0:n - 1 collect aeval {'times, root, unit_root(k, n)}) where root = nth_root(value, n);

% Formulas.

symbolic procedure monic_coefficients(form, x);
   % The coefficients of FORM over the leading one, from the second down.
   begin scalar pairs;
      pairs := coefficients_in(form, x);
      return for degree := caar pairs - 1 step -1 until 0 collect
         if assoc(degree, pairs) then !*ff2a(cdr assoc(degree, pairs), cdar pairs) else 0
   end;

symbolic procedure quadratic_roots(a, b, c);
   if b = 0 then all_nth_roots(algebraic(-c/a), 2)
   else for each root in all_nth_roots(algebraic(b^2 - 4*a*c), 2) collect
      algebraic((root - b)/(2*a));

symbolic procedure by_low_degree(form, x);
   begin scalar a, b, c;
      if numrdeg(form, x) = 1 then return {aeval {'minus, car monic_coefficients(form, x)}};
      if numrdeg(form, x) > 2 then return nil;
      form := !*f2a absf form;
      return quadratic_roots(coeffn(form, x, 2), coeffn(form, x, 1), coeffn(form, x, 0))
   end;

symbolic procedure polynomial_from(pairs, x);
   sum_forms for each entry in pairs collect multf(exptf(!*k2f x, car entry), cdr entry);

symbolic procedure by_powers(form, x);
   % For a polynomial in a power of X.
   begin scalar pairs; integer step;
      pairs := coefficients_in(form, x);
      for each entry in pairs do step := gcdn(step, car entry);
      if step = 1 then return nil;
      pairs := for each entry in pairs collect (car entry/step) . cdr entry;
      return for each value in explicit_roots(polynomial_from(pairs, x), x) join
         all_nth_roots(value, step)
   end;

symbolic procedure by_symmetry(form, x);
   % A quartic whose coefficients read the same backwards is a quadratic in x + 1/x.
   begin scalar all;
      all := numrdeg(form, x) = 4 and monic_coefficients(form, x);
      return all and cadddr all = 1 and car all = caddr all and
         for each sum in quadratic_roots(1, car all, aeval {'difference, cadr all, 2}) join
            quadratic_roots(1, aeval {'minus, sum}, 1)
   end;

symbolic procedure by_roots_of_unity(form, x);
   begin scalar power, order;
      if kernels form neq {x} or lc form neq 1 or red_number form neq 1 then return nil;
      power := 1;
      for n := 1:6*ldeg form do
         if null order and power then <<
            power := cdr qremf(multf(!*k2f x, power), form);
            if power = 1 then order := n else if abs lnc power > 1000 then power := nil >>;
      return order and totient order = ldeg form and
         for k := 1:order join gcdn(k, order) = 1 and {unit_root(k, order)}
   end;

symbolic procedure totient n;
   for each prime in zfactor n product (car prime - 1)*car prime^(cdr prime - 1);

symbolic procedure by_centring(form, x);
   % Moves the mean of the roots to zero.
   begin scalar mean;
      mean := aeval {'quotient, car monic_coefficients(form, x), -numrdeg(form, x)};
      if mean = 0 then return by_general_formula(form, x);
      if numrdeg(form, x) > 24 then return nil;
      form := equation_form with_values(!*f2a form, {x . {'plus, x, mean}});
      return for each root in by_powers(form, x) or by_general_formula(form, x) collect
         algebraic(root + mean)
   end;

symbolic procedure cubic_roots(p, q);
   % The roots of x^3 + p*x + q, where P is not zero.
   begin scalar square, scale, angle;
      square := algebraic(q^2/4 + p^3/27);
      if !*trigform and is_fraction p and is_fraction q and minusf equation_form square then <<
         scale := algebraic(2*sqrt(-p/3));
         angle := algebraic(acos(3*q/(p*scale)));
         return for k := 0:2 collect algebraic(scale*cos((angle + 2*pi*k)/3)) >>;
      square := nth_root(aeval {'difference, nth_root(square, 2), {'quotient, q, 2}}, 3);
      return for k := 0:2 collect
         aeval {'difference, {'times, square, unit_root(k, 3)},
                {'quotient, {'times, p, unit_root(-k, 3)}, {'times, 3, square}}}
   end;

symbolic procedure quartic_roots(p, q, r, x);
   % The roots of x^4 + p*x^2 + q*x + r, where Q is not zero. It is a product of two quadratics
   % whose middle coefficients are s and -s, and s^2 is a root of a cubic.
   begin scalar cubic, square;
      cubic := equation_form algebraic(x^3 + 2*p*x^2 + (p^2 - 4*r)*x - q^2);
      cubic := find_item(entry, cdr fctrf cubic, numrdeg(car entry, x) = 1) or {cubic};
      square := car explicit_roots(car cubic, x);
      return for each s in all_nth_roots(square, 2) join
         for each root in all_nth_roots(algebraic(-square - 2*p - 2*q/s), 2) collect
            algebraic((s + root)/2)
   end;

symbolic procedure by_general_formula(form, x);
   if not !*fullroots or numrdeg(form, x) > 4 then nil
   else (if length all = 3 then cubic_roots(cadr all, caddr all)
         else quartic_roots(cadr all, caddr all, cadddr all, x))
      where all = monic_coefficients(form, x);

symbolic procedure explicit_roots(form, x);
   by_low_degree(form, x) or by_symmetry(form, x) or by_powers(form, x)
      or by_roots_of_unity(form, x) or by_centring(form, x);

% The choice between formulas and root_of.

symbolic procedure irreducible_roots(form, x);
   if numrdeg(form, x) = 1 then by_low_degree(form, x)
   else if dmode!* then cdr kernels form and {root_of_value(form, x)}
   else not(numbers_wanted!* and not has_parameters subst(0, x, prepf form))
      and explicit_roots(form, x) or {root_of_value(form, x)};

symbolic procedure radical_roots pairs;
   % The roots of the polynomial with the PAIRS (degree . coefficient form).
   begin scalar x;
      x := placeholder_kernel();
      return for each entry in cdr fctrf polynomial_from(pairs, x) join
         numrdeg(car entry, x) > 0 and
            for each factor in surd_factors(car entry, x) join
               for each value in irreducible_roots(factor, x) collect value . cdr entry
   end;
