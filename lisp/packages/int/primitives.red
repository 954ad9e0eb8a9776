% Functions outside the ring of an integrand whose derivatives are inside it: logarithms and
% arctangents here, and others in the modules squareroots and specials.
%
% A primitive is the pair of its derivative and a function of no arguments that makes it.

exports likely_primitives, logarithm_primitive, square_gap_integral, primitive_pair,
   square_and_constant;

symbolic smacro procedure primitive_pair(slope, value);
   % The primitive with the derivative SLOPE. VALUE is evaluated only if it is needed.
   slope . function(lambda(); value);

symbolic procedure square_gap_integral(w, c);
   % The integral of 1/(w^2 + c) by the quotient W, for a constant C that is not zero.
   if leans_negative c then
      (sq_formula('((below above r) (quotient (difference (log below) (log above)) (times 2 r))),
                  {subtrsq(w, r), addsq(w, r), r}) where r = some_root(negsq c, 2))
   else sq_formula('((w r) (quotient (atan (quotient w r)) r)), {w, some_root(c, 2)});

symbolic procedure gap_primitive(w, c, x);
   primitive_pair(closed_sq quotsq(sq_slope(w, x), addsq(multsq(w, w), c)),
                  square_gap_integral(w, c));

symbolic procedure square_factor(form, x);
   product_forms for each factor in moving_factors(form, x) collect exptf(car factor, cdr factor/2);

symbolic procedure square_and_constant(p, x);
   % The list (w a . c) if the polynomial P is a*w^2 + c, with constants A and C.
   begin scalar c, w, a;
      c := assoc(1, kernel_groups(numr p, moving_kernels(p, x)));
      if null c or moving_kernels(1 ./ denr p, x) then return nil;
      c := cancel(cdr c ./ denr p);
      w := square_factor(numr subtrsq(p, c), x) ./ 1;
      a := quotsq(subtrsq(p, c), multsq(w, w));
      return null moving_kernels(a, x) and w . a . c
   end;

symbolic procedure arctangent_primitives(p, kernel, x);
   % For a P that is quadratic in KERNEL, and whose discriminant is a square times a constant.
   begin scalar gap, root;
      gap := closed_sq negsq quadratic_discriminant(p, kernel);
      root := square_factor(numr gap, x);
      gap := quotsq(gap, multf(root, root) ./ 1);
      return numr gap and null moving_kernels(gap, x) and
         {gap_primitive(cancel(diff(numr p, kernel) ./ root), gap, x)}
   end;

symbolic procedure fraction_primitive(f, x);
   primitive_pair(f, int_by_fractions(f, x));

symbolic procedure logarithm_primitive(p, x);
   % The primitive log(p).
   primitive_pair(quotsq(sq_slope(p, x), p), simp!* {'log, prepsq p});

symbolic procedure factor_primitives(p, x);
   if is_rational_in(p, x) then
      for k := 0:polynomial_degree(p, x) - 2 collect
         fraction_primitive(quotsq(exptsq(!*k2q x, k), p), x)
   else append(for each kernel in moving_kernels(p, x) join
                  numrdeg(numr p, kernel) = 2 and arctangent_primitives(p, kernel, x),
               (parts and {gap_primitive(car parts, quotsq(cddr parts, cadr parts), x)})
                  where parts = square_and_constant(p, x));

symbolic procedure kernel_primitives(kernel, factors, x);
   begin scalar kind, inner;
      if null(inner := inner_quotients kernel) then return nil;
      kind := find_item(kind, trig_kinds(), car kernel memq first_items(kind, 2));
      return if kind then wave_primitives(kind, car inner, factors, x)
         else if is_root_kernel kernel then
            kernel_index kernel = 2 and square_root_primitives(!*k2q kernel, car inner, factors, x)
         else if car kernel eq 'psi and null cdr inner then
            {primitive_pair(multsq(!*k2q kernel, sq_slope(car inner, x)),
                            simp!* {'log, {'gamma, cadr kernel}})}
         else if car kernel memq '(tan cot tanh coth) then
            {logarithm_primitive(simp!* {'plus, {'expt, kernel, 2},
                                         if car kernel memq '(tan cot) then 1 else -1}, x)}
         else if car kernel eq 'dilog then
            {polylog_primitive(kernel, 2, subtrsq(1 ./ 1, car inner), x)}
         else car kernel eq 'polylog and {polylog_primitive(kernel, cadr kernel, cadr inner, x)}
   end;

symbolic procedure polylog_primitive(kernel, order, z, x);
   primitive_pair(multsq(!*k2q kernel, quotsq(sq_slope(z, x), z)),
                  simp!* {'polylog, {'plus, order, 1}, prepsq z});

symbolic procedure exponential_products(f, x);
   % The products of exponentials that the terms of F have.
   begin scalar chosen, below;
      chosen := for each kernel in moving_kernels(f, x) join
         eqcar(kernel, 'expt) and not depends(cadr kernel, x) and {kernel};
      below := kernel_groups(denr f, chosen);
      return chosen and null cdr below and
         for each group in kernel_groups(numr f, chosen) collect cancel(car group ./ caar below)
   end;

symbolic procedure likely_primitives(f, present, factors, x);
   % The primitives besides logarithms that the integral of F may need, given the kernels PRESENT in
   % its ring and the quotients FACTORS of the denominators there.
   append(for each s in exponential_products(f, x) join exponential_primitives(s, factors, x),
          append(for each p in factors join factor_primitives(p, x),
                 for each kernel in present join kernel_primitives(kernel, factors, x)));
