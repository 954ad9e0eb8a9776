% Terms under shifts of the index: rational functions, and hypergeometric terms, whose neighbours
% have a rational ratio.

exports term_at, shifted_term, holds_index, is_rational_term, index_degree, index_coefficient,
   index_factors, index_roots, whole_roots, shift_between, shift_normal_form, shift_run,
   gamma_form, term_ratio, whole_value, formula_value, split_constant, built_in_value;

symbolic procedure formula_value(formula, values);
   % The quotient for FORMULA, which is ((name ...) prefix-form), at the quotients VALUES.
   closed_value subla(pair(car formula, mapcar(values, function mk!*sq)), cadr formula);

symbolic procedure built_in_value u;
   % The quotient for U, a formula whose special functions must not be operators of the user's.
   (if unless_misread(prepsq q, nil) then q else abandon_work()) where q = closed_value u;

symbolic procedure term_at(q, k, u);
   % The quotient Q with the prefix form U for K.
   <<charge_work(termsf numr q + termsf denr q); closed_quotient subsq(q, {k . u})>>;

symbolic procedure shifted_term(q, k, h);
   % The quotient Q with K + H for K.
   if h = 0 then q else term_at(q, k, {'plus, k, h});

symbolic procedure index_kernels(q, k);
   for each kernel in kernels_of_all {numr q, denr q} join depends(kernel, k) and {kernel};

symbolic procedure holds_index(q, k);
   % True if the quotient Q depends on K.
   index_kernels(q, k);

symbolic procedure is_rational_term(q, k);
   % True if the quotient Q is a rational function of K.
   null delete(k, index_kernels(q, k));

symbolic procedure whole_value q;
   % The integer that the quotient Q is, or nil.
   denr q = 1 and atom numr q and (numr q or 0);

symbolic procedure index_degree(q, k);
   % The degree in K of the numerator of Q less that of its denominator.
   numrdeg(numr q, k) - numrdeg(denr q, k);

symbolic procedure index_coefficient(q, k, degree);
   % The coefficient of that DEGREE in the quotient Q, a polynomial in K.
   cancel((entry and cdr entry) ./ denr q) where entry = assoc(degree, coefficients_in(numr q, k));

symbolic procedure form_factors(form, k, sign);
   for each factor in cdr fctrf form join
      holds_index(car factor ./ 1, k) and {made_monic(car factor ./ 1, k) . (sign*cdr factor)};

symbolic procedure made_monic(q, k);
   if is_rational_term(q, k) then quotsq(q, index_coefficient(q, k, index_degree(q, k))) else q;

symbolic procedure index_factors(q, k);
   % The pairs (factor . multiplicity) for the irreducible factors of Q that hold K. Those that are
   % polynomials are monic, and those below the bar have negative multiplicities.
   append(form_factors(numr q, k, 1), form_factors(denr q, k, -1));

symbolic procedure split_constant(q, factors);
   % What is left of the quotient Q without its FACTORS.
   quotsq(q, product_quotients for each factor in factors collect exptsq(car factor, cdr factor));

symbolic procedure index_roots(p, k);
   % The roots of the monic polynomial P in K, which must be of degree 1 or 2.
   begin scalar c;
      c := for j := 0:index_degree(p, k) - 1 collect index_coefficient(p, k, j);
      return if length c = 1 then {negsq car c}
         else if length c = 2 then quadratic_roots(cadr c, car c)
         else abandon_work()
   end;

symbolic procedure quadratic_roots(b, c);
   begin scalar gap, root;
      gap := formula_value('((b c) (difference (quotient (expt b 2) 4) c)), {b, c});
      root := if minusf numr gap then multsq(simp 'i, some_square_root negsq gap)
         else some_square_root gap;
      b := multsq(b, (-1) ./ 2);
      return {closed_quotient addsq(b, root), closed_quotient subtrsq(b, root)}
   end;

symbolic procedure whole_roots(q, k);
   % The integers at which a factor of the quotient Q, above or below the bar, is zero.
   for each factor in index_factors(q, k) join
      is_rational_term(car factor, k) and index_degree(car factor, k) = 1 and
         ((root and {root}) where root = whole_value car index_roots(car factor, k));

symbolic procedure shift_between(p, q, k);
   % The integer h for which P is Q with K + h for K, or nil. Polynomials must be monic.
   begin scalar degree, h;
      if not is_rational_term(p, k) then return not is_rational_term(q, k) and
         find_item(h, '(0 1 -1 2 -2 3 -3 4 -4), shifted_term(q, k, h) = p);
      degree := index_degree(p, k);
      if not is_rational_term(q, k) or degree neq index_degree(q, k) then return nil;
      h := whole_value quotsq(subtrsq(index_coefficient(p, k, degree - 1),
                                      index_coefficient(q, k, degree - 1)), degree ./ 1);
      return h and shifted_term(q, k, h) = p and h
   end;

symbolic procedure shift_run(q, k, h);
   % The list of Q at K, K + 1, ... K + H - 1; for a negative H, at K + H, ... K - 1.
   <<charge_work(10*h^2); for j := min2(h, 0):max2(h, 0) - 1 collect shifted_term(q, k, j)>>;

symbolic procedure shift_normal_form(r, k, rising_only);
   % The pair (c . rest) for which R is rest*c(k + 1)/c(k), and no factor above the bar of REST is a
   % shift of one below. With RISING_ONLY, only shifts upward are taken out, so that C is a
   % polynomial.
   begin scalar factors, c, h, count, run;
      factors := index_factors(r, k);
      c := 1 ./ 1;
      for each above in factors do for each below in factors do
         if cdr above > 0 and cdr below < 0 and (h := shift_between(car above, car below, k))
               and not(rising_only and h < 0) then <<
            count := min2(cdr above, -cdr below);
            run := product_quotients shift_run(car below, k, h);
            c := multsq(c, exptsq(run, if h < 0 then -count else count));
            r := multsq(r, exptsq(quotsq(car below, car above), count));
            cdr above := cdr above - count;
            cdr below := cdr below + count >>;
      return c . r
   end;

% A form in which terms with a rational ratio have the same kernels.

symbolic procedure reduced_gamma u;
   begin scalar q, c, whole;
      q := closed_value u;
      c := numr q;
      while not domainp c do c := red c;
      whole := if domainp denr q and c then (c - mod(c, denr q))/denr q else 0;
      if domainp numr q and domainp denr q or whole = 0 then return {'gamma, u};
      charge_work(whole^2);
      u := prepsq subtrsq(q, whole ./ 1);
      return {'times, {'gamma, u}, rising_prefix(u, whole)}
   end;

symbolic procedure prime_powers(base, exponent);
   retimes for each factor in number_factors prefix_factors(base, nil) collect
      {'expt, car factor, {'times, cdr factor, exponent}};

symbolic procedure with_reduced_gammas u;
   if atom u then u
   else if car u memq '(factorial binomial pochhammer beta) and definition_of u
      then with_reduced_gammas definition_of u
   else if car u eq 'gamma and null cddr u and is_system_function 'gamma then reduced_gamma cadr u
   else if car u eq 'expt and not fixp caddr u then
      (if fraction_value cadr u and not fraction_value caddr u and generic_sign cadr u = 1
          then prime_powers(cadr u, caddr u) else u)
   else if car u memq '(plus difference minus times quotient expt)
      then car u . mapcar(cdr u, function with_reduced_gammas)
   else u;

symbolic procedure gamma_form q;
   % The quotient Q with factorials and their kin as gamma functions whose arguments are reduced by
   % whole numbers, and with powers of fractions as powers of primes.
   closed_value with_reduced_gammas prepsq q;

symbolic procedure term_ratio(q, k);
   % Q at K + 1 over Q, if that is a rational function of K; otherwise nil.
   (is_rational_term(r, k) and r)
      where r = closed_quotient quotsq(gamma_form shifted_term(q, k, 1), gamma_form q);
