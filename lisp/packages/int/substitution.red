% Changes of variable. The integrand is divided by the derivative of the new variable u, the
% kernels that u names are replaced, and what is left of the old variable is reduced by the
% polynomial relation between the two.

exports new_variable, int_with_variable, without_old_variable, int_by_kernel, int_by_power,
   int_by_argument, int_by_inverse, int_by_prime_bases;

fluid '(kord!* search_depth!*
        inverse_taken!*);   % shift, t or parts inside a step that must not be undone

symbolic procedure is_tangent kernel;
   if atom kernel then get(kernel, 'spare_kind) eq 'tangent else car kernel memq '(tan cot);

symbolic procedure new_variable g;
   % The variable for the quotient G. Its kind tells whether G is a tangent, or is positive as an
   % even root is.
   spare_variable(if any_kernel(numr g, function is_tangent) then 'tangent
                  else if generic_sign prepsq g = 1 or kernp g and is_root_kernel mvar numr g
                                                       and evenp kernel_index mvar numr g
                     then 'positive else 'real,
                  search_depth!*);

symbolic procedure reduced_by(q, kernel, relation);
   % Q without KERNEL, if its two sides are proportional modulo the form RELATION; otherwise Q.
   begin scalar ratio;
      ratio := begin scalar modulus, above, below, lead;
         modulus := reorder relation ./ 1;
         above := polynomial_remainder(reorder numr q ./ 1, modulus, kernel);
         below := polynomial_remainder(reorder denr q ./ 1, modulus, kernel);
         lead := quotsq(sq_coefficient(above, kernel, degr(numr below, kernel)),
                        sq_coefficient(below, kernel, degr(numr below, kernel)));
         return null numr closed_sq subtrsq(above, multsq(lead, below)) and lead
      end where kord!* = kernel . kord!*;
      return if ratio then closed_sq canonsq(reorder numr ratio ./ reorder denr ratio) else q
   end;

symbolic procedure without_kernel(q, kernel, relation, x);
   begin scalar changed;
      q := closed_sq substitute_kernels(q, lookup_function
         for each other in delete(kernel, moving_kernels(q, x)) join <<
            changed := smember(kernel_mark kernel, other) and with_arguments(other,
               function(lambda arg; without_kernel(arg, kernel, relation, x)));
            changed and null moving_kernels(changed, x) and {other . changed} >>);
      return if kernel memq moving_kernels(q, x) then reduced_by(q, kernel, relation) else q
   end;

symbolic procedure kernel_mark kernel;
   % A part of KERNEL that every prefix form with a power of it has.
   if eqcar(kernel, 'expt) then cadr kernel else kernel;

symbolic procedure without_old_variable(q, relation, x);
   % The quotient Q free of X, where the quotient RELATION, unless nil, is zero; or nil.
   if null moving_kernels(q, x) then q
   else relation and first_result(moving_kernels(numr relation ./ 1, x), function(lambda kernel;
      (null moving_kernels(rest, x) and rest)
         where rest = without_kernel(q, kernel, primitive_in(numr relation, kernel), x)));

symbolic procedure primitive_in(form, kernel);
   quotf!*(form, exptf(!*k2f kernel, car lastcar coefficients_in(form, kernel)));

symbolic procedure int_with_variable(f, x, u, g, forward, relation, backward);
   % The integral of F with the variable U for the quotient G. FORWARD and BACKWARD pair kernels in
   % X with quotients, and other kernels in U with quotients in X. The quotient RELATION is zero.
   begin scalar h;
      h := with_kernel_values(quotsq(f, sq_slope(g, x)), x, forward);
      h := without_old_variable(h, relation, x);
      h := h and antiderivative_of(h, u);
      return h and with_kernel_values(h, u, (u . g) . backward)
   end;

% A kernel as the variable.

symbolic procedure family_values(kernel, present, value);
   % The kernels among PRESENT in the family of KERNEL, paired with the powers of VALUE that they
   % are if it is the finest root.
   for each other in present join
      eqcar(other, 'expt) and kernel_family other = kernel_family kernel and
         {other . exptsq(value, finest_index(kernel_family kernel, present)/kernel_index other)};

symbolic procedure by_power_kernel(f, x, kernel, present, inverting);
   % INVERTING, the kernel is an exponential, raised to the power that all those in F are powers of.
   begin scalar family, index, degree, g, u, logarithm;
      family := kernel_family kernel;
      index := finest_index(family, present);
      if kernel neq caar family_values(kernel, present, 1 ./ 1) then return nil;
      degree := if inverting and index = 1 then max2(1, top_degree(f, kernel)) else 1;
      g := closed_sq family_power(family, degree, index);
      u := new_variable g;
      logarithm := not depends(car family, x) and
         simp!* {'quotient, {'times, degree, cdr family, {'log, car family}}, index};
      return (logarithm or not inverting) and
         int_with_variable(f, x, u, g,
            family_values(kernel, present, simp!* {'expt, u, {'quotient, 1, degree}}),
            if inverting then subtrsq(logarithm, simp!* {'log, u})
            else cdr family = 1 and subtrsq(simp!* car family, exptsq(!*k2q u, index)),
            logarithm and {{'log, u} . logarithm})
   end;

symbolic procedure top_degree(q, kernel);
   % The gcd of the degrees of KERNEL in Q.
   begin integer degree;
      for each entry in append(coefficients_in(numr q, kernel), coefficients_in(denr q, kernel)) do
         degree := gcdn(degree, car entry);
      return degree
   end;

symbolic procedure by_plain_kernel(f, x, kernel);
   begin scalar u, inverse;
      u := new_variable !*k2q kernel;
      inverse := pairp kernel and car kernel memq '(tan cot) and
         {{'atan, u} . multsq(simp!* cadr kernel, (if car kernel eq 'tan then 1 else -1) ./ 1)};
      return int_with_variable(f, x, u, !*k2q kernel, {kernel . !*k2q u}, nil, inverse)
   end;

symbolic procedure int_by_kernel(f, x);
   % The integral of F with one of its kernels as the variable, where the derivative divides.
   first_result(present, function(lambda kernel;
      if eqcar(kernel, 'expt) then by_power_kernel(f, x, kernel, present, nil)
      else kernel neq x and numr sq_slope(!*k2q kernel, x) and by_plain_kernel(f, x, kernel)))
      where present = nested_kernels(f, x);

symbolic procedure is_numeric_exponential kernel;
   eqcar(kernel, 'expt) and evalnumberp cadr kernel and generic_sign cadr kernel = 1;

symbolic procedure int_by_prime_bases(f, x);
   % The integral of F, in which powers of several numbers are made powers of primes.
   begin scalar bases, g;
      for each kernel in nested_kernels(f, x) do
         if is_numeric_exponential kernel then bases := union({cadr kernel}, bases);
      g := length bases > 1 and rewritten_kernels(f, x, function(lambda kernel;
         is_numeric_exponential kernel and simp!* retimes
            for each factor in number_factors prefix_factors(cadr kernel, nil) collect
               {'expt, car factor, {'times, cdr factor, caddr kernel}}));
      return g and g neq f and antiderivative_of(g, x)
   end;

% Powers of the variable, and other inner functions.

symbolic procedure by_inner_function(f, x, g);
   int_with_variable(f, x, u, g, nil, subtrsq(g, !*k2q u), nil) where u = new_variable g;

symbolic procedure common_degree(q, x);
   begin integer degree;
      degree := top_degree(q, x);
      for each kernel in delete(x, moving_kernels(q, x)) do
         for each arg in inner_quotients kernel or {!*k2q x} do
            degree := gcdn(degree, common_degree(arg, x));
      return degree
   end;

symbolic procedure int_by_power(f, x);
   % The integral of F if x*f is a function of a power of X.
   begin scalar degree;
      degree := common_degree(multsq(f, !*k2q x), x);
      return degree > 1 and not polynomial_degree(f, x) and
         by_inner_function(f, x, exptsq(!*k2q x, degree))
   end;

symbolic procedure inner_functions(f, x);
   begin scalar found;
      for each g in append(for each kernel in nested_kernels(f, x) join inner_quotients kernel,
                           for each factor in moving_factors(denr f, x) join
                              not is_rational_in(car factor ./ 1, x) and {car factor ./ 1}) do
         if moving_kernels(g, x) and not kernp moving_part(g, x) and
            (polynomial_degree(g, x) neq 1 or null inverse_taken!*) then found := union({g}, found);
      if find_item(g, found, is_rational_in(g, x) and kernlp denr g and numrdeg(denr g, x) > 1) then
         found := invsq !*k2q x . found;
      return reversip found
   end;

symbolic procedure int_by_argument(f, x);
   % The integral of F with an argument, or a factor below the bar, as the variable.
   first_result(inner_functions(f, x), function(lambda g;
      (by_inner_function(f, x, g)
          where inverse_taken!* = (inverse_taken!* or polynomial_degree(g, x) = 1 and 'shift))));

% Inverse functions. The property int_inverse is (argument (radicand . root) ...): the argument of
% the function in terms of its value u, and the square roots in that argument v that u removes.

deflist('((log ((expt e u)))
          (asin ((sin u) ((difference 1 (expt v 2)) . (cos u))))
          (acos ((cos u) ((difference 1 (expt v 2)) . (sin u))))
          (atan ((tan u) ((plus 1 (expt v 2)) . (recip (cos u)))))
          (acot ((cot u) ((plus 1 (expt v 2)) . (recip (sin u)))))
          (asinh ((sinh u) ((plus 1 (expt v 2)) . (cosh u))))
          (acosh ((cosh u) ((plus 1 v) . (times (sqrt 2) (cosh (quotient u 2))))
                           ((plus -1 v) . (times (sqrt 2) (sinh (quotient u 2))))))
          (atanh ((tanh u) ((difference 1 (expt v 2)) . (recip (cosh u)))))
          (lambert_w ((times u (expt e u))))),
        'int_inverse);

symbolic procedure removed_roots(roots, v, u, x);
   for each entry in roots join
      begin scalar root, present;
         root := sq_formula({'(v), {'sqrt, car entry}}, {v});
         present := moving_kernels(root, x);
         return present and is_root_kernel car present and
            {car present .
               multsq(quotsq(!*k2q car present, root), sq_formula({'(u), cdr entry}, {u}))}
      end;

symbolic procedure by_inverse_function(f, x, kernel);
   begin scalar table, u, v, found;
      table := get(car kernel, 'int_inverse);
      u := new_variable !*k2q kernel;
      v := simp!* cadr kernel;
      found := int_with_variable(f, x, u, !*k2q kernel,
         (kernel . !*k2q u) . removed_roots(cdr table, v, !*k2q u, x),
         subtrsq(v, sq_formula({'(u), car table}, {!*k2q u})), nil)
         where inverse_taken!* = (if car kernel eq 'log then t else 'shift);
      return found and rewritten_kernels(found, x, function(lambda call;
         pairp call and get(car call, 'imaginary_law) and smember(kernel, call) and
            expanded_angles(in_sines_and_cosines !*k2q call, nil)))
   end;

symbolic procedure int_by_inverse(f, x);
   % The integral of F with a logarithm, an exponential or an inverse function as the variable.
   inverse_taken!* memq '(nil shift) and (first_result(present, function(lambda kernel;
      if eqcar(kernel, 'expt) then by_power_kernel(f, x, kernel, present, t)
      else pairp kernel and get(car kernel, 'int_inverse) and by_inverse_function(f, x, kernel)))
      where present = nested_kernels(f, x), inverse_taken!* = t);
