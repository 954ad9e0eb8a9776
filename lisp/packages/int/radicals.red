% Absolute values and roots.
%
% Two expressions with the same power differ by a factor that is constant between their zeros.
% Such a factor passes through the integral, so no sign is ever assumed.

exports int_by_signs, int_by_joined_roots, int_by_rationalizing, int_by_binomial,
   int_by_reciprocity, int_by_euler, int_by_extremes;

fluid '(search_depth!*);

symbolic procedure root_kernels(f, x);
   for each kernel in moving_kernels(f, x) join is_root_kernel kernel and {kernel};

symbolic procedure jump_at_zero(gap, v, x);
   % The value of GAP where the linear V is zero, if it has one; otherwise 0.
   (if value then car value else nil ./ 1)
      where value = (polynomial_degree(v, x) = 1 and
         attempt sq_at(gap, x, car complex_zeros(v, x)));

symbolic procedure on_side(f, x, v, side);
   with_kernel_values(f, x,
                      {{'abs, prepsq v} . multsq(side ./ 1, v), {'sign, prepsq v} . (side ./ 1)});

symbolic procedure joined_sides(f, x, v);
   begin scalar above, below, gap;
      above := antiderivative_of(on_side(f, x, v, 1), x);
      below := above and antiderivative_of(on_side(f, x, v, -1), x);
      if null below then return nil;
      gap := subtrsq(above, below);
      return sq_formula('((p m g v) (quotient (plus p m (quotient (times g (abs v)) v)) 2)),
                        {above, below, subtrsq(gap, jump_at_zero(gap, v, x)), v})
   end;

symbolic procedure one_side(f, x, v);
   % A power of abs(v) is a multiple of that power of v.
   begin scalar g, found;
      g := on_side(f, x, v, 1);
      found := numr g and null numr sq_slope(quotsq(f, g), x) and antiderivative_of(g, x);
      return found and closed_sq multsq(found, quotsq(f, g))
   end;

symbolic procedure int_by_signs(f, x);
   % The integral of F, joined from those on the two sides of the zeros of an abs or a sign.
   begin scalar kernel, power;
      kernel := find_item(call, reverse nested_kernels(f, x),
                          pairp call and car call memq '(abs sign));
      power := find_item(other, moving_kernels(f, x), eqcar(other, 'expt) and cadr other = kernel);
      return power and one_side(f, x, simp!* cadr kernel)
         or kernel and joined_sides(f, x, simp!* cadr kernel)
   end;

symbolic procedure extreme_prefix(name, args);
   if null cdr args then car args
   else {'quotient, {if name eq 'max then 'plus else 'difference, {'plus, car args, other},
                     {'abs, {'difference, car args, other}}}, 2}
      where other = extreme_prefix(name, cdr args);

symbolic procedure int_by_extremes(f, x);
   % The integral of F, with absolute values for max and min.
   begin scalar g;
      g := smemqlp('(max min), f) and rewritten_kernels(f, x, function(lambda call;
         pairp call and car call memq '(max min) and simp!* extreme_prefix(car call, cdr call)));
      return g and g neq f and antiderivative_of(g, x)
   end;

symbolic procedure root_monomial(f, x);
   % The product of powers of roots that F is a multiple of, if its roots are nowhere else.
   begin scalar above, below;
      above := kernel_groups(numr f, root_kernels(f, x));
      below := kernel_groups(denr f, root_kernels(f, x));
      return root_kernels(f, x) and null cdr above and null cdr below and caar above ./ caar below
   end;

symbolic procedure simplest_root(power, n, x);
   % The pair of a quotient c and a radicand r with small multiplicities, such that c^n*r is POWER.
   begin scalar outside; integer count;
      outside := 1 ./ 1;
      for each factor in append(moving_factors(numr power, x),
                                for each entry in moving_factors(denr power, x) collect
                                   car entry . -cdr entry) do <<
         count := mod(cdr factor, n);
         if 2*count > n then count := count - n;
         outside := multsq(outside, exptsq(car factor ./ 1, (cdr factor - count)/n)) >>;
      return outside . quotsq(power, exptsq(outside, n))
   end;

symbolic procedure on_right_branch(found, f, x, kernel, ratio);
   % FOUND is the integral of F over RATIO, which is constant in pieces. The answer is neater if
   % the root KERNEL, unless nil, can take that factor.
   begin scalar neat;
      neat := kernel and
         with_kernel_values(found, x, {kernel . closed_sq multsq(ratio, !*k2q kernel)});
      return if neat and is_antiderivative(neat, f, x) then neat else closed_sq multsq(found, ratio)
   end;

symbolic procedure int_by_joined_roots(f, x);
   % The integral of F if it has a product of roots, which is made one root of a simple radicand.
   begin scalar product, n, parts, root, g, found;
      if null(product := root_monomial(f, x)) then return nil;
      n := 1;
      for each kernel in root_kernels(f, x) do n := lcmn(n, kernel_index kernel);
      parts := simplest_root(closed_sq exptsq(product, n), n, x);
      root := simp!* {'expt, prepsq cdr parts, {'quotient, 1, n}};
      if n > 12 or setdiff(root_kernels(f, x), root_kernels(root, x)) = nil then return nil;
      g := closed_sq product_quotients {quotsq(f, product), car parts, root};
      found := antiderivative_of(g, x);
      return found and on_right_branch(found, f, x,
         length root_kernels(root, x) = 1 and car root_kernels(root, x),
         closed_sq quotsq(product, multsq(car parts, root)))
   end;

symbolic procedure int_by_rationalizing(f, x);
   % The integral of an algebraic F, once no sum of roots is below its bar.
   begin scalar roots, g;
      roots := root_kernels(1 ./ denr f, x);
      if null roots or null cdr kernel_groups(denr f, roots) or length roots > 3 or
         find_item(root, roots, kernel_index root > 3 or not is_rational_in(simp!* cadr root, x))
         then return nil;
      g := rationalizesq f;
      return null root_kernels(1 ./ denr g, x) and antiderivative_of(g, x)
   end;

symbolic procedure polynomial_root(f, x);
   % The first root in F, at any depth, of a polynomial that is not linear.
   find_item(kernel, nested_kernels(f, x), is_root_kernel kernel and
      (polynomial_degree(simp!* cadr kernel, x) or 0) > 1);

symbolic procedure by_root_ratio(f, x, kernel, count);
   % The variable is the root KERNEL over the power COUNT of X.
   begin scalar u, power, root, relation;
      u := spare_real();
      power := exptsq(!*k2q x, count);
      root := multsq(!*k2q u, power);
      relation := subtrsq(simp!* cadr kernel, exptsq(root, kernel_index kernel));
      return int_with_variable(f, x, u, quotsq(!*k2q kernel, power), {kernel . root}, relation, nil)
   end;

symbolic procedure spare_real();
   spare_variable('real, search_depth!*);

symbolic procedure int_by_binomial(f, x);
   % The integral of F with the root of a binomial, over a power of X, as the variable. With the
   % root itself as the variable, this covers Chebyshev's cases.
   begin scalar kernel, terms;
      kernel := find_item(root, root_kernels(f, x), is_rational_in(simp!* cadr root, x));
      if null kernel then return nil;
      terms := simp!* cadr kernel;
      return null cdr coefficients_in(denr terms, x) and
         first_result(for each entry in coefficients_in(numr terms, x) collect
                         car entry - numrdeg(denr terms, x),
            function(lambda degree; degree neq 0 and remainder(degree, kernel_index kernel) = 0 and
               by_root_ratio(f, x, kernel, degree/kernel_index kernel)))
   end;

symbolic procedure by_reciprocal_sum(f, x, kernel, power, c);
   % The variable is x + c/x, of which the root KERNEL over POWER is a function.
   begin scalar u, g, relation, root, inner, found, neat;
      u := spare_real();
      g := addsq(!*k2q x, quotsq(c, !*k2q x));
      relation := subtrsq(g, !*k2q u);
      root := without_old_variable(quotsq(simp!* cadr kernel, multsq(power, power)), relation, x);
      if null root then return nil;
      root := simp!* {'sqrt, prepsq root};
      inner := for each other in root_kernels(root, u) collect
         other . quotsq(multsq(!*k2q kernel, sq_at(quotsq(!*k2q other, root), u, g)), power);
      found := function(lambda back;
         int_with_variable(f, x, u, g, {kernel . multsq(root, power)}, relation, back));
      return (neat := apply1(found, inner)) and
         if is_antiderivative(neat, f, x) then neat
         else closed_sq multsq(apply1(found, nil),
                               quotsq(!*k2q kernel, multsq(power, sq_at(root, u, g))))
   end;

symbolic procedure int_by_reciprocity(f, x);
   % The integral of F if it is a multiple of the square root of a reciprocal polynomial.
   begin scalar kernel, terms, span, ratio;
      kernel := root_monomial(f, x) and polynomial_root(f, x);
      if null kernel or kernel_index kernel neq 2 then return nil;
      terms := coefficients_in(numr simp!* cadr kernel, x);
      span := caar terms - car lastcar terms;
      if remainder(caar terms + car lastcar terms, 4) neq 0 then return nil;
      ratio := some_root(cancel(cdr lastcar terms ./ cdar terms), span/2);
      return first_result({ratio, negsq ratio}, function(lambda c;
         by_reciprocal_sum(f, x, kernel, exptsq(!*k2q x, (caar terms + car lastcar terms)/4), c)))
   end;

% Euler's substitutions for the root y of a quadratic P, whose middle is at CENTRE.

symbolic procedure through_vertex(f, x, y, p, centre);
   % The variable is the slope of a line through a vertex of the ellipse.
   begin scalar u, offset, height, line;
      u := spare_variable('tangent, search_depth!*);
      offset := subtrsq(!*k2q x, centre);
      height := some_root(sq_at(p, x, centre), 2);
      line := subtrsq(multsq(!*k2q u, offset), height);
      return int_with_variable(f, x, u, quotsq(addsq(!*k2q y, height), offset), {y . line},
                               quotsq(closed_sq subtrsq(multsq(line, line), p), offset), nil)
   end;

symbolic procedure along_asymptote(f, x, y, p, centre);
   % The variable is the height of a line parallel to an asymptote of the hyperbola.
   begin scalar u, rise, line;
      u := spare_variable(if generic_sign prepsq sq_at(p, x, centre) = 1 then 'positive else 'real,
                          search_depth!*);
      rise := multsq(subtrsq(!*k2q x, centre), some_root(sq_coefficient(p, x, 2), 2));
      line := subtrsq(!*k2q u, rise);
      return int_with_variable(f, x, u, addsq(!*k2q y, rise), {y . line},
                               closed_sq subtrsq(multsq(line, line), p), nil)
   end;

symbolic procedure int_by_euler(f, x);
   % The integral of F by a substitution that makes the square root of a quadratic rational.
   begin scalar y, p, centre;
      y := polynomial_root(f, x);
      p := y and kernel_index y = 2 and simp!* cadr y;
      if null p or numrdeg(numr p, x) neq 2 then return nil;
      centre := car complex_zeros(diffsq(p, x), x);
      return if leans_negative sq_coefficient(p, x, 2) then through_vertex(f, x, y, p, centre)
         else along_asymptote(f, x, y, p, centre)
   end;
