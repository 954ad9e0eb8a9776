% Linear equations. An operator is the list of its coefficients, by rising order of derivative.

exports linear_coefficients, linear_solution, homogeneous_basis, constant_combination;

fluid '(kord!*);

symbolic procedure linear_coefficients(equation, jet);
   % The pair of the right side and the operator, whose last coefficient is 1; nil unless EQUATION
   % is linear in JET.
   begin scalar operator;
      operator := for each name in jet collect sq_slope(equation, name);
      if smemqlp(jet, operator) then return nil;
      return for each c in negsq subsq(equation, for each name in jet collect name . 0) . operator
         collect closed_quotient quotsq(c, lastcar operator)
   end;

symbolic procedure applied(operator, u, x);
   closed_quotient sum_quotients for each rest on operator collect
      prog1(multsq(car rest, u), if cdr rest then u := sq_slope(u, x));

% Undetermined coefficients.

symbolic procedure constant_relations(quotients, variables);
   % A basis of the constant vectors whose products with QUOTIENTS are zero, kernel by kernel.
   begin scalar common, forms, moving, columns, monomials;
      common := 1;
      for each q in quotients do common := lcm(common, denr q);
      forms := for each q in quotients collect numr closed_quotient multsq(q, common ./ 1);
      moving := for each kernel in kernels_of_all forms join
         find_item(x, variables, depends(kernel, x)) and {kernel};
      columns := for each form in forms collect form and kernel_groups(form, moving);
      for each column in columns do monomials := union(mapovercar column, monomials);
      charge_work(length monomials*length forms);
      return null_vectors for each monomial in monomials or {1} collect
         for each column in columns collect
         (((entry and cdr entry) ./ 1) where entry = assoc(monomial, column))
   end;

symbolic procedure constant_combination(target, quotients, variables);
   % Factors free of VARIABLES for which QUOTIENTS add up to TARGET, or nil.
   (found and for each c in cdr found collect closed_quotient negsq quotsq(c, car found))
      where found = find_item(v, constant_relations(target . quotients, variables), numr car v);

symbolic procedure combination(factors, quotients);
   closed_quotient sum_quotients for each p in pair(factors, quotients) collect
      multsq(car p, cdr p);

symbolic procedure moving_monomials(q, x);
   numr q and for each group in kernel_groups(numr q, moving_kernels(q, x)) collect
      moving_part(cancel(car group ./ denr q), x);

symbolic procedure derivative_span(pending, x);
   % The monomials in all derivatives of those PENDING, if they are few.
   begin scalar found;
      while pending do <<
         if length found > 80 or numrdeg(denr car pending, x) > 0 then abandon_work();
         found := car pending . found;
         pending := union(setdiff(moving_monomials(sq_slope(car pending, x), x), found),
                          cdr pending) >>;
      return found
   end;

symbolic procedure with_exponentials(q, x);
   rewritten_kernels(q, x, function(lambda kernel;
      pairp kernel and car kernel memq '(sinh cosh) and
         closed_value {'quotient, {if car kernel eq 'sinh then 'difference else 'plus,
                                   {'exp, cadr kernel}, {'exp, {'minus, cadr kernel}}}, 2}));

symbolic procedure by_trial_functions(operator, right, x);
   % The derivatives of the right side are tried, and then their products with powers of X.
   begin scalar span, trials, found;
      right := closed_value {'trigsimp, prepsq with_exponentials(right, x), 'combine};
      if find_item(kernel, moving_kernels(right, x), pairp kernel and
                      (not(car kernel memq '(expt sin cos)) or is_surd kernel)) then return nil;
      span := derivative_span(moving_monomials(right, x), x);
      for power := 1:length operator do <<
         trials := append(trials, setdiff(span, trials));
         found := constant_combination(right, for each u in trials collect
               applied(operator, u, x), {x});
         if found then return nil;
         span := for each u in span collect multsq(u, !*k2q x) >>;
      return found and combination(found, trials)
   end;

symbolic procedure without_trigonometry q;
   if smemqlp('(sin cos tan sinh cosh), q) then closed_value {'trigsimp, prepsq q} else q;

symbolic procedure by_variation(basis, right, x);
   % Lagrange's variation of the constants.
   begin scalar row, rates;
      row := basis;
      rates := lnrsolve(for each u in basis collect
                           prog1(row, row := for each q in row collect sq_slope(q, x)),
                        append(nlist({nil ./ 1}, length basis - 1), {{1 ./ 1}}));
      return shorter(combination(for each rate in rates collect
         ode_integral(closed_quotient multsq(without_trigonometry closed_quotient car rate, right),
                      x),
         basis))
   end;

symbolic procedure shorter q;
   (if other and length explode other < length explode q then other else q)
      where other = unless_abandoned function(lambda(); without_trigonometry q);

% Constant coefficients.

symbolic procedure root_parts(p, r);
   % The pairs (re . im) of the zeros of the irreducible form P in R, one for each conjugate pair.
   begin scalar parts;
      parts := (for each zero in paired_zeros(reorder p ./ 1, r) or abandon_work() collect
            apply1(zero, 1))
         where kord!* = r . kord!*;
      return for each z in parts collect reordered car z . reordered cdr z
   end;

symbolic procedure reordered q;
   canonsq(reorder numr q ./ reorder denr q);

symbolic procedure constant_basis(operator, x);
   begin scalar r, p;
      r := new_ode_name();
      p := nil ./ 1;
      for each c in reverse operator do p := addsq(multsq(p, !*k2q r), c);
      return for each factor in moving_factors(numr p, r) join
         for each z in root_parts(car factor, r) join for j := 0:cdr factor - 1 join
            for each wave in (if numr cdr z then
                  '((sin (times b x)) (cos (times b x))) else '(1)) collect
               sq_formula({'(a b x), {'times, {'expt, 'x, j}, '(exp (times a x)), wave}},
                          {car z, cdr z, !*k2q x})
   end;

symbolic procedure constant_operator(operator, x);
   (not(nil memq found) and found) where found = for each c in operator collect free_value(c, x);

% Euler's equation, which has constant coefficients in log(x - centre).

symbolic procedure euler_form(operator, x);
   % The pair of x - centre and the operator in the logarithm of that, or nil.
   begin scalar base, r, power, falling, p, n;
      base := first_result(operator, function(lambda c; moving_factors(denr c, x)));
      if null base or polynomial_degree(base := caar base ./ 1, x) neq 1 then return nil;
      r := new_ode_name();
      n := length operator - 1;
      falling := 1 ./ 1;
      p := nil ./ 1;
      power := -1;
      for each c in operator do <<
         c := free_value(multsq(c, exptsq(quotsq(base, sq_slope(base, x)),
                                          n - (power := power + 1))), x);
         p := addsq(p, multsq(c or abandon_work(), falling));
         falling := multsq(falling, subtrsq(!*k2q r, simp power)) >>;
      return base . for j := 0:n collect sq_coefficient(p, r, j)
   end;

symbolic procedure in_logarithm(q, s, base);
   sq_at(q, s, closed_value {'log, prepsq base});

symbolic procedure euler_basis(operator, x);
   begin scalar form, s;
      form := euler_form(operator, x);
      s := new_ode_name();
      return form and for each u in constant_basis(cdr form, s) collect in_logarithm(u, s, car form)
   end;

symbolic procedure by_euler_trials(operator, right, x);
   begin scalar form, s, slope, found;
      if null(form := euler_form(operator, x)) then return nil;
      s := new_ode_name();
      slope := sq_slope(car form, x);
      right := sq_at(multsq(right, exptsq(quotsq(car form, slope), length operator - 1)), x,
                     addsq(!*k2q x, quotsq(subtrsq(simp {'exp, s}, car form), slope)));
      return (found := by_trial_functions(cdr form, right, s)) and in_logarithm(found, s, car form)
   end;

% Other coefficients.

symbolic procedure growth_rates(operator, x);
   % The r for which a solution may be like e^(r*x) at infinity.
   begin scalar r, p;
      r := new_ode_name();
      p := nil ./ 1;
      for each c in reverse operator do p := addsq(multsq(p, !*k2q r), c);
      return union({nil ./ 1}, is_rational_in(p, x) and
         values_of_name(cdar coefficients_in(numr p, x) ./ 1, r))
   end;

symbolic procedure simple_solutions(operator, x);
   % The solutions that are a Laurent polynomial of low degree times an exponential.
   for each rate in growth_rates(operator, x) join not smemq('i, rate) and
      ((for each v in constant_relations(for each u in trials collect applied(operator, u, x), {x})
           collect moving_part(combination(v, trials), x))
         where trials = for j := -3:8 collect
            multsq(exptsq(!*k2q x, j), ode_exponential multsq(rate, !*k2q x)));

symbolic procedure reduced_basis(operator, x);
   % With one solution u known, the derivative of y/u satisfies an equation of lower order.
   begin scalar known, u, lower, rest;
      known := simple_solutions(operator, x);
      if length known = length operator - 1 or null known then return known;
      u := car known;
      lower := for j := 1:length operator - 1 collect quotsq(applied(
         for m := j:length operator - 1 collect
            multsq(simp {'choose, j, m}, nth(operator, m + 1)),
         u, x), u);
      rest := homogeneous_basis(lower, x);
      return rest and u . for each v in rest collect closed_quotient multsq(u, ode_integral(v, x))
   end;

symbolic procedure normal_basis(operator, x);
   % A factor takes the first derivative out of a second-order equation, leaving u'' + g*u = 0.
   begin scalar g, basis;
      if length operator neq 3 then return nil;
      g := sq_formula('((q p d) (plus q (quotient (expt p 2) -4) (quotient d -2))),
                      {car operator, cadr operator, sq_slope(cadr operator, x)});
      basis := first_solution({function plain_basis, function euler_basis, function bessel_basis},
                              {{g, nil ./ 1, 1 ./ 1}, x});
      g := basis and ode_exponential ode_integral(multsq(cadr operator, (-1) ./ 2), x);
      return for each u in basis collect closed_quotient multsq(g, u)
   end;

symbolic procedure bessel_basis(operator, x);
   % u'' + (a*x^(m - 2) + b/x^2)*u = 0 is Airy's equation, or Bessel's in a power of X.
   begin scalar g, a, b, m, names;
      g := multsq(car operator, exptsq(!*k2q x, 2));
      a := multsq(!*k2q x, sq_slope(g, x));
      m := free_value(quotsq(multsq(!*k2q x, sq_slope(a, x)), a), x) or abandon_work();
      b := free_value(subtrsq(g, quotsq(a, m)), x);
      a := sq_at(quotsq(a, m), x, 1 ./ 1);
      if m = (3 ./ 1) and null numr b then return for each name in '(airy_ai airy_bi) collect
         closed_value {name, {'times, x, {'cbrt, prepsq negsq a}}};
      names := if leans_negative a then '(besseli besselk) else '(besselj bessely);
      if leans_negative a then a := negsq a;
      b := some_square_root quotsq(subtrsq(1 ./ 1, multsq(b, 4 ./ 1)), multsq(m, m));
      a := some_square_root quotsq(multsq(a, 4 ./ 1), multsq(m, m));
      return for each name in names collect
         sq_formula({'(a b m x),
                     {'times, '(sqrt x), {name, 'b, '(times a (expt x (quotient m 2)))}}},
                    {a, b, m, !*k2q x})
   end;

symbolic procedure stretched_basis(operator, x);
   % In the variable s with s'^2 a multiple of the last coefficient, all may be constant.
   begin scalar rate, p, s;
      if length operator neq 3 then return nil;
      rate := some_square_root(if leans_negative car operator then
            negsq car operator else car operator);
      p := free_value(quotsq(addsq(sq_slope(rate, x), multsq(cadr operator, rate)),
                             multsq(rate, rate)), x);
      s := new_ode_name();
      return p and for each u in
            constant_basis({closed_quotient quotsq(car operator, multsq(rate, rate)), p, 1 ./ 1}, s)
         collect sq_at(u, s, ode_integral(rate, x))
   end;

symbolic procedure plain_basis(operator, x);
   (operator := constant_operator(operator, x)) and constant_basis(operator, x);

symbolic procedure first_order_basis(operator, x);
   length operator = 2 and {ode_exponential negsq ode_integral(car operator, x)};

symbolic procedure homogeneous_basis(operator, x);
   % A basis of the solutions of OPERATOR, whose last coefficient is 1; or nil.
   first_solution({function plain_basis, function first_order_basis, function euler_basis,
                   function reduced_basis, function stretched_basis, function normal_basis},
                  {operator, x});

symbolic procedure by_constant_trials(operator, right, x);
   (operator := constant_operator(operator, x)) and by_trial_functions(operator, right, x);

symbolic procedure linear_solution(operator, right, x);
   % The general solution where OPERATOR gives RIGHT, or nil.
   begin scalar basis, particular;
      if null(basis := homogeneous_basis(operator, x)) then return nil;
      particular := if null numr right then right
         else first_solution({function by_constant_trials, function by_euler_trials},
                             {operator, right, x})
            or by_variation(basis, right, x);
      return addsq(particular, combination(for each u in basis collect new_ode_constant(), basis))
   end;
