% Functions outside the ring of an integrand whose derivatives are inside it: logarithms and
% arctangents, the integrals over the root of a quadratic, and the special functions.
%
% A primitive is the pair of its derivative and a function of no arguments that makes it.

exports likely_primitives, logarithm_primitive, square_gap_integral;

symbolic smacro procedure primitive_pair(slope, value);
   slope . function(lambda(); value);

symbolic procedure square_gap_integral(w, c);
   % The integral of 1/(w^2 + c) by the quotient W, for a constant C that is not zero.
   if leans_negative c then
      sq_formula('((w r) (quotient (difference (log (difference w r)) (log (plus w r))) (times 2 r))),
                 {w, some_root(negsq c, 2)})
   else sq_formula('((w r) (quotient (atan (quotient w r)) r)), {w, some_root(c, 2)});

symbolic procedure gap_primitive(w, c, x);
   primitive_pair(closed_sq quotsq(sq_slope(w, x), addsq(multsq(w, w), c)), square_gap_integral(w, c));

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

% The root Y of a quadratic P.

symbolic procedure inverse_root_integral(y, p, x);
   begin scalar a, gap;
      a := sq_coefficient(p, x, 2);
      gap := quadratic_discriminant(p, x);
      return if not leans_negative a then
            sq_formula('((y s r) (quotient (log (plus (times 2 r y) s)) r)),
                       {y, diffsq(p, x), some_root(a, 2)})
         else if generic_sign prepsq gap = 1 then
            sq_formula('((s d r) (minus (quotient (asin (quotient s (sqrt d))) r))),
                       {diffsq(p, x), gap, some_root(negsq a, 2)})
         else sq_formula('((y s r) (minus (quotient (atan (quotient s (times 2 r y))) r))),
                         {y, diffsq(p, x), some_root(negsq a, 2)})
   end;

symbolic procedure pole_integral(y, p, x, pole);
   % The integral of 1/((x - pole)*y), in terms of the polar line of P at POLE.
   begin scalar height, offset, line;
      height := sq_at(p, x, pole);
      offset := subtrsq(!*k2q x, pole);
      line := addsq(height, multsq(multsq(offset, 1 ./ 2), sq_at(diffsq(p, x), x, pole)));
      return if leans_negative height then
            sq_formula('((l y r) (quotient (atan (quotient l (times r y))) r)),
                       {line, y, some_root(negsq height, 2)})
         else sq_formula('((l y r d) (quotient (difference (log d) (log (plus l (times r y)))) r)),
                         {line, y, some_root(height, 2), offset})
   end;

symbolic procedure pole_primitive(y, p, x, pole);
   primitive_pair(invsq multsq(y, subtrsq(!*k2q x, pole)), pole_integral(y, p, x, pole));

symbolic procedure pencil_primitive(y, p, q, weight, x);
   % P - WEIGHT*Q is a constant times the square of a line, and w is that line over Y.
   begin scalar square, scale, line;
      square := closed_sq subtrsq(p, multsq(weight, q));
      scale := sq_coefficient(square, x, numrdeg(numr square, x));
      line := if numrdeg(numr square, x) = 0 then 1 ./ 1
         else rationalizesq quotsq(diffsq(square, x), addsq(scale, scale));
      return primitive_pair(
         sq_formula('((l dl p dp q y) (quotient (difference (times dl p) (times l dp (recip 2)))
                                                (times q y))),
                    {line, diffsq(line, x), p, diffsq(p, x), q, y}),
         multsq(negsq quotsq(weight, scale),
                square_gap_integral(quotsq(line, y), rationalizesq negsq invsq scale)))
   end;

symbolic procedure pencil_weights(p, q, x);
   begin scalar w;
      w := spare_variable('residue, 0);
      return for each factor in
            moving_factors(numr quadratic_discriminant(subtrsq(p, multsq(!*k2q w, q)), x), w) join
         cdr factor = 1 and complex_zeros(car factor ./ 1, w)
   end;

symbolic procedure root_primitives(y, p, factors, x);
   primitive_pair(invsq y, inverse_root_integral(y, p, x)) .
      for each q in factors join
         if polynomial_degree(q, x) = 1 then
            ((numr sq_at(p, x, pole) and {pole_primitive(y, p, x, pole)})
                where pole = car complex_zeros(q, x))
         else polynomial_degree(q, x) = 2 and
            for each weight in pencil_weights(p, q, x) collect pencil_primitive(y, p, q, weight, x);

symbolic procedure inner_root_primitives(y, p, x);
   % For a P that is a quadratic in some function w.
   begin scalar parts, w;
      parts := square_and_constant(p, x);
      w := spare_variable('residue, 0);
      return parts and {primitive_pair(quotsq(sq_slope(car parts, x), y), sq_at(
         inverse_root_integral(y, addsq(multsq(cadr parts, !*p2q(w .^ 2)), cddr parts), w),
         w, car parts))}
   end;

symbolic procedure polynomial_root_part(p, x);
   % The polynomial part of the square root of P, whose degree is even.
   begin scalar root, lead; integer half;
      half := numrdeg(numr p, x)/2;
      lead := some_root(sq_coefficient(p, x, 2*half), 2);
      root := multsq(lead, exptsq(!*k2q x, half));
      for k := half - 1 step -1 until 0 do
         root := closed_sq addsq(root, multsq(exptsq(!*k2q x, k), quotsq(
            sq_coefficient(closed_sq subtrsq(p, multsq(root, root)), x, half + k), addsq(lead, lead))));
      return root
   end;

symbolic procedure abel_primitives(y, p, x);
   % If the continued fraction of Y has a short period, it gives a unit a + b*y, and the derivative of
   % its logarithm is a polynomial over Y (Abel). A complete quotient is (y + shift)/below.
   begin scalar root, shift, below, term, unit;
      root := polynomial_root_part(p, x);
      shift := nil ./ 1;
      below := unit := 1 ./ 1;
      for count := 1:12 do if count = 1 or numrdeg(numr below, x) > 0 then <<
         term := car long_divide(addsq(root, shift), below, x);
         shift := subtrsq(multsq(term, below), shift);
         below := closed_sq quotsq(subtrsq(p, multsq(shift, shift)), below);
         unit := closed_sq multsq(unit, quotsq(addsq(y, shift), below));
         if treesizep(unit, 400) or integer!-length lnc numr below > 2000 then return nil >>;
      return numrdeg(numr below, x) = 0 and {logarithm_primitive(moving_part(unit, x), x)}
   end;

% Exponentials, sines and cosines of linear and quadratic forms.

symbolic procedure simple_poles(factors, x);
   for each p in factors join polynomial_degree(p, x) memq '(1 2) and complex_zeros(p, x);

symbolic procedure ei_primitive(s, rate, pole, x);
   primitive_pair(quotsq(s, offset),
                  sq_formula('((c w d) (times c (ei (times w d)))), {sq_at(s, x, pole), rate, offset}))
      where offset = subtrsq(!*k2q x, pole);

symbolic procedure gaussian_integral(s, rate, x);
   begin scalar a, centre, rising;
      a := multsq(sq_coefficient(rate, x, 1), 1 ./ 2);
      centre := car complex_zeros(rate, x);
      rising := leans_positive a;
      return sq_formula({'(c r d), {'times, 'c, '(quotient (sqrt pi) (times 2 r)),
                                    {if rising then 'erfi else 'erf, '(times r d)}}},
                        {sq_at(s, x, centre), some_root(if rising then a else negsq a, 2),
                         subtrsq(!*k2q x, centre)})
   end;

symbolic procedure exponential_primitives(s, factors, x);
   % For a product S of exponentials.
   begin scalar rate;
      rate := closed_sq quotsq(sq_slope(s, x), s);
      return if polynomial_degree(rate, x) = 1 then {primitive_pair(s, gaussian_integral(s, rate, x))}
         else numr rate and polynomial_degree(rate, x) = 0 and
            for each pole in simple_poles(factors, x) collect ei_primitive(s, rate, pole, x)
   end;

symbolic procedure turned_primitives(kind, angle, start, divisor, integrals);
   % Those of the cosine and the sine of ANGLE over DIVISOR. INTEGRALS gives the same two for the
   % angle less START.
   {primitive_pair(quotsq(simp!* {cosine_of kind, prepsq angle}, divisor),
       sq_formula({'(a c s), {'plus, {'times, {cosine_of kind, 'a}, 'c},
                              {'times, square_sign kind, {sine_of kind, 'a}, 's}}},
                  start . funcall integrals)),
    primitive_pair(quotsq(simp!* {sine_of kind, prepsq angle}, divisor),
       sq_formula({'(a c s), {'plus, {'times, {sine_of kind, 'a}, 'c},
                              {'times, {cosine_of kind, 'a}, 's}}},
                  start . funcall integrals))};

symbolic procedure sine_integral_primitives(kind, angle, pole, x);
   turned_primitives(kind, angle, start, subtrsq(!*k2q x, pole), function(lambda();
      for each name in (if square_sign kind < 0 then '(ci si) else '(chi shi)) collect
         simp!* {name, prepsq subtrsq(angle, start)}))
      where start = sq_at(angle, x, pole);

symbolic procedure fresnel_primitives(kind, angle, x);
   begin scalar centre, scale;
      centre := car complex_zeros(diffsq(angle, x), x);
      scale := quotsq(some_root(multsq(2 ./ 1, sq_coefficient(angle, x, 2)), 2), simp!* '(sqrt pi));
      return turned_primitives(kind, angle, sq_at(angle, x, centre), 1 ./ 1, function(lambda();
         for each name in '(fresnel_c fresnel_s) collect
            sq_formula({'(r d), {'quotient, {name, '(times r d)}, 'r}},
                       {scale, subtrsq(!*k2q x, centre)})))
   end;

symbolic procedure wave_primitives(kind, angle, factors, x);
   if polynomial_degree(angle, x) = 2 then square_sign kind < 0 and fresnel_primitives(kind, angle, x)
   else polynomial_degree(angle, x) = 1 and
      for each pole in simple_poles(factors, x) join sine_integral_primitives(kind, angle, pole, x);

symbolic procedure square_root_primitives(y, p, factors, x);
   if polynomial_degree(p, x) = 2 then root_primitives(y, p, factors, x)
   else inner_root_primitives(y, p, x) or
      polynomial_degree(p, x) memq '(4 6) and kernels numr p = {x} and not minusf numr p and
         fixp prepsq some_root(lc numr p ./ 1, 2) and abel_primitives(y, p, x);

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
   % The primitives besides logarithms that the integral of F may need, given the kernels PRESENT in its ring and the
   % quotients FACTORS of the denominators there.
   append(for each s in exponential_products(f, x) join exponential_primitives(s, factors, x),
          append(for each p in factors join factor_primitives(p, x),
                 for each kernel in present join kernel_primitives(kernel, factors, x)));
