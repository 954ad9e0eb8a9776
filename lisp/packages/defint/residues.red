% Integrals over the whole real line of rational functions times waves, by residues, and of
% polynomials times Gaussians and waves, by their moments.
%
% The waves are made exponentials. A term may then have poles on the line that the integrand has
% not; those count half, as in a principal value.

exports line_integral;

symbolic procedure no_line_integral();
   throw('line, nil);

symbolic procedure known_sign q;
   if null numr q then 0 else if leans_positive q then 1 else if leans_negative q then -1
   else no_line_integral();

symbolic procedure imaginary_part q;
   sq_coefficient(rationalizesq q, 'i, 1);

symbolic procedure residue_at(f, x, factor, pole);
   % FACTOR is (p . n), where POLE is a zero of P, and p^n divides the denominator of F.
   begin scalar p, offset, cofactor, g;
      p := car factor ./ 1;
      offset := subtrsq(!*k2q x, pole);
      cofactor := sum_quotients for k := 1:numrdeg(car factor, x) collect
         multsq(sq_at(p := multsq(diffsq(p, x), 1 ./ k), x, pole), exptsq(offset, k - 1));
      g := closed_sq multsq(f, exptsq(quotsq(car factor ./ 1, closed_sq cofactor), cdr factor));
      for k := 1:cdr factor - 1 do g := multsq(sq_slope(g, x), 1 ./ k);
      return rationalizesq sq_at(g, x, pole)
   end;

symbolic procedure by_residues(f, r, x, frequency);
   % F is the rational function R times a wave. A pole counts by its side and that of the contour.
   begin scalar side, weight;
      side := known_sign frequency;
      if numrdeg(numr r, x) + (if side = 0 then 1 else 0) >= numrdeg(denr r, x) then
         no_line_integral();
      return multsq(simp!* '(times pi i), sum_quotients
         for each factor in moving_factors(denr r, x) join
            for each pole in complex_zeros(car factor ./ 1, x) or no_line_integral() join
               (weight := side + known_sign imaginary_part pole) neq 0 and
                  {multsq(weight ./ 1, residue_at(f, x, factor, pole))})
   end;

symbolic procedure by_moments(p, s, rate, x);
   % The exponential S has a linear logarithmic derivative RATE.
   begin scalar a, centre;
      a := multsq(sq_coefficient(rate, x, 1), (-1) ./ 2);
      if known_sign a < 0 or not polynomial_degree(p, x) then no_line_integral();
      centre := rationalizesq car complex_zeros(rate, x);
      p := sq_at(p, x, addsq(!*k2q x, centre));
      return sum_quotients for k := 0 step 2 until numrdeg(numr p, x) collect
         sq_formula('((c h a n) (quotient (times c h (gamma n)) (expt a n))),
                    {sq_coefficient(p, x, k), sq_at(s, x, centre), a, (k + 1) ./ 2})
   end;

symbolic procedure line_term(r, s, x);
   % The rational function R times the product S of exponentials.
   begin scalar rate;
      rate := closed_sq quotsq(sq_slope(s, x), s);
      return if polynomial_degree(rate, x) = 1 then by_moments(r, s, rate, x)
         else if polynomial_degree(rate, x) = 0 and
            rate = closed_sq multsq(simp 'i, imaginary_part rate)
            then by_residues(multsq(r, s), r, x, imaginary_part rate)
         else no_line_integral()
   end;

symbolic procedure with_real_exponents q;
   rationalizesq closed_sq substitute_kernels(q, lookup_function
      for each call in calls_of('(expt), q) join cadr call eq 'e and smemq('i, caddr call) and
         {call . sq_formula('((a) (plus (cos a) (times i (sin a)))),
                            {imaginary_part simp!* caddr call})});

symbolic procedure is_regular_on_line(f, x, sample);
   (points and every_item(cdr points, function(lambda point; is_infinite_end point or
       dies_away({'times, {'difference, x, point}, prepsq f}, x, point, sample))))
      where points = break_points({f}, x, '(minus infinity) . 'infinity);

symbolic procedure line_integral(f, x);
   % The integral of F over the whole line, or nil.
   begin scalar g, others, below, sample, value;
      g := f;
      for each kind in trig_kinds() do g := waves_as_exponentials(g, kind, x);
      others := delete(x, moving_kernels(g, x));
      below := kernel_groups(denr g, others);
      sample := car parameter_samples nil;
      value := null cdr below and catch('line, sum_quotients
         for each group in kernel_groups(numr g, others) collect with_real_exponents
            line_term(cancel(cdr group ./ cdar below), cancel(car group ./ caar below), x));
      value := value and is_regular_on_line(f, x, sample) and with_fewer_waves value;
      return value and
         quadrature_verdict(value, f, x, '((minus infinity) infinity), sample) neq 'no and value
   end;

symbolic procedure with_fewer_waves q;
   if calls_of('(sin cos), q) then
      smallest_quotient {q, combined_angles q, simplify_trig(prepsq q, nil)}
   else q;
