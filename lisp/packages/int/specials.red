% The primitives that are special functions: those of the exponentials, sines and cosines of linear
% and quadratic forms.

exports exponential_primitives, wave_primitives;

symbolic procedure simple_poles(factors, x);
   for each p in factors join polynomial_degree(p, x) memq '(1 2) and complex_zeros(p, x);

symbolic procedure ei_primitive(s, rate, pole, x);
   primitive_pair(quotsq(s, offset),
                  sq_formula('((c w d) (times c (ei (times w d)))),
                             {sq_at(s, x, pole), rate, offset}))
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
   % The primitives for a product S of exponentials, given the FACTORS of the denominators.
   begin scalar rate;
      rate := closed_sq quotsq(sq_slope(s, x), s);
      return if polynomial_degree(rate, x) = 1 then
         {primitive_pair(s, gaussian_integral(s, rate, x))}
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
   % The primitives for the cosine and the sine of KIND at ANGLE.
   if polynomial_degree(angle, x) = 2 then
      square_sign kind < 0 and fresnel_primitives(kind, angle, x)
   else polynomial_degree(angle, x) = 1 and
      for each pole in simple_poles(factors, x) join sine_integral_primitives(kind, angle, pole, x);
