% The Mellin transforms of single terms.
%
% A term is recognised by its logarithmic derivatives in D = x*d/dx. Its transform is its integral
% against x^shift from zero, continued analytically in the shift.

exports mellin_transform;

fluid '(mellin_variable!* mellin_end!*   % x, and the upper limit
        mellin_tails!*);   % the prefix forms that must die away for the waves to converge

symbolic procedure euler_slope q;
   closed_sq multsq(!*k2q mellin_variable!*, sq_slope(q, mellin_variable!*));

symbolic procedure euler_rate q;
   closed_sq quotsq(euler_slope q, q);

symbolic procedure is_steady q;
   null moving_kernels(q, mellin_variable!*);

symbolic procedure at_one q;
   sq_at(q, mellin_variable!*, 1 ./ 1);

symbolic procedure scale_of(f, model);
   % The constant F/MODEL, for a prefix form MODEL.
   begin scalar ratio;
      ratio := closed_sq quotsq(f, simp!* model);
      return first_result({nil ./ 1, 1 ./ 1, 1 ./ 2}, function(lambda point;
         (value and numr car value and car value)
            where value = attempt sq_at(ratio, mellin_variable!*, point)))
   end;

symbolic procedure power_of_x q;
   {'expt, mellin_variable!*, prepsq q};

symbolic procedure shifted_gamma q;
   % The gamma function, with its poles near a zero shift made plain.
   begin scalar n;
      n := quotient_number sq_at(q, spare_variable('shift, 0), nil ./ 1);
      return if n and cdr n = 1 and car n <= 0 then quotsq(shifted_gamma addsq(q, 1 ./ 1), q)
         else simp!* {'gamma, prepsq q}
   end;

symbolic procedure beta_value(a, b);
   % Where a + b is whole, the reflection formula removes the gamma functions.
   begin scalar n;
      if is_natural(n := prepsqxx b) and n > 0 and n < 100 then
         return product_quotients(invsq a . for j := 1:n - 1 collect
            quotsq(j ./ 1, addsq(a, j ./ 1)));
      if is_natural prepsqxx a and not fixp n then return beta_value(b, a);
      n := prepsqxx addsq(a, b);
      if not fixp n or n < 1 or fixp prepsqxx a then
         return quotsq(multsq(shifted_gamma a, shifted_gamma b), shifted_gamma addsq(a, b));
      return product_quotients(sq_formula('((a) (quotient pi (sin (times pi a)))), {a}) .
         for j := 1:n - 1 collect multsq(subtrsq(j ./ 1, a), 1 ./ j))
   end;

symbolic procedure magnitude_of q;
   if leans_negative q then negsq q else q;

% The transforms. Each takes a term and the shift.

symbolic procedure exponential_shape f;
   % The list (c p k m) if F is c*x^p*e^(-k*x^m). If it is a power, K is zero and M is nil.
   begin scalar rate, bend, m, p, z;
      rate := euler_rate f;
      bend := euler_slope rate;
      if null numr bend then return {scale_of(f, power_of_x rate), rate, bend, nil};
      if not is_steady(m := euler_rate bend) then return nil;
      z := negsq quotsq(bend, multsq(m, m));
      p := addsq(rate, multsq(m, z));
      return {scale_of(f, {'times, power_of_x p, {'expt, 'e, {'minus, prepsq z}}}), p, at_one z, m}
   end;

symbolic procedure order_of(p, shift, m);
   quotsq(sum_quotients {p, shift, 1 ./ 1}, m);

symbolic procedure gamma_transform(f, shift);
   begin scalar shape, s;
      shape := mellin_end!* eq 'infinity and exponential_shape f;
      if null shape or null cadddr shape then return shape and (nil ./ 1);
      s := order_of(cadr shape, shift, cadddr shape);
      return not leans_negative caddr shape and not smemq('i, caddr shape) and
         sq_formula('((c g k s m) (quotient (times c g) (times m (expt k s)))),
                    {car shape, shifted_gamma s, caddr shape, s, magnitude_of cadddr shape})
   end;

symbolic procedure wave_transform(f, shift);
   % For c*x^p*e^(-k*x^m) times the sine or the cosine of b*x^m + phase.
   begin scalar wave, shape, angle, m, b, s;
      wave := find_item(call, calls_of('(sin cos), f), depends(call, mellin_variable!*));
      shape := wave and mellin_end!* eq 'infinity and exponential_shape quotsq(f, !*k2q wave);
      if null shape or leans_negative caddr shape then return nil;
      angle := simp!* cadr wave;
      m := euler_rate euler_slope angle;
      if not leans_positive m or not is_steady m or cadddr shape and cadddr shape neq m then
         return nil;
      b := quotsq(at_one euler_slope angle, m);
      s := order_of(cadr shape, shift, m);
      mellin_tails!* := {'quotient, prepsq f, {'times, wave, power_of_x m}} . mellin_tails!*;
      return sq_formula('((c g k b s m w) (quotient (times c g w)
                                  (times m (expt (plus (expt k 2) (expt b 2)) (quotient s 2))))),
         {car shape, shifted_gamma s, caddr shape, b, s, m,
          turned_wave(car wave, subtrsq(at_one angle, b), s, b, caddr shape)})
   end;

symbolic procedure turned_wave(name, phase, s, b, k);
   % The function NAME at PHASE plus S times the angle of the point (K, B).
   if numr k then sq_formula({'(p s b k), {name, '(plus p (times s (atan (quotient b k))))}},
                             {phase, s, b, k})
   else sq_formula({'(p h b), {'plus, {'times, {name, 'p}, '(cos h)},
                               {'times, {name, '(plus p (quotient pi 2))}, '(sign b), '(sin h)}}},
                   {phase, multsq(s, simp!* '(quotient pi 2)), b});

symbolic procedure binomial_shape f;
   % The list (c p z m n) if F is c*x^p/(1 + z)^n, where Z is a multiple of x^m.
   begin scalar rate, bend, twist, n, m, z, p;
      bend := euler_slope(rate := euler_rate f);
      twist := numr bend and euler_rate bend;
      if null twist or is_steady twist then return nil;
      n := closed_sq quotsq(addsq(bend, bend), euler_slope twist);
      m := closed_sq subtrsq(multsq(twist, twist), multsq(2 ./ 1, euler_slope twist));
      if not(is_steady n and is_steady m) then return nil;
      m := magnitude_of some_root(m, 2);
      z := closed_sq quotsq(subtrsq(m, twist), addsq(m, twist));
      p := sq_formula('((r n m z) (plus r (quotient (times n m z) (plus 1 z)))), {rate, n, m, z});
      return {scale_of(f, {'quotient, power_of_x p, {'expt, {'plus, 1, prepsq z}, prepsq n}}), p, z,
              m, n}
   end;

symbolic procedure beta_transform(f, shift);
   begin scalar shape, s, k, n;
      if null(shape := binomial_shape f) then return nil;
      s := order_of(cadr shape, shift, cadddr shape);
      k := at_one caddr shape;
      n := lastcar shape;
      return (if mellin_end!* eq 'infinity then leans_positive k else k = ((-1) ./ 1)) and
         sq_formula('((c b k s m) (quotient (times c b) (times m (expt k s)))),
                    {car shape, beta_value(s, subtrsq(if mellin_end!* = 1 then 1 ./ 1 else n,
                                                      if mellin_end!* = 1 then n else s)),
                     magnitude_of k, s, cadddr shape})
   end;

symbolic procedure unit_power_transform(f, shift);
   mellin_end!* = 1 and is_steady euler_rate f and
      quotsq(at_one f, order_of(euler_rate f, shift, 1 ./ 1));

symbolic procedure trinomial_transform(f, shift);
   % For c*x^p over x^2 + 2*r*cos(t)*x + r^2.
   begin scalar x, q, p, r;
      x := mellin_variable!*;
      q := find_item(factor, moving_factors(denr f, x), polynomial_degree(car factor ./ 1, x) = 2);
      if null q or mellin_end!* neq 'infinity then return nil;
      q := quotsq(car q ./ 1, sq_coefficient(car q ./ 1, x, 2));
      p := euler_rate multsq(f, q);
      r := some_root(sq_coefficient(q, x, 0), 2);
      return is_steady p and leans_negative quadratic_discriminant(q, x) and
         sq_formula('((c r w s) (quotient (times c pi (expt r (plus s -2))
                                                 (sin (times (difference 1 s) w)))
                                          (times (sin w) (sin (times pi s))))),
                    {at_one multsq(f, q), r,
                     simp!* {'acos, prepsq quotsq(sq_coefficient(q, x, 1), addsq(r, r))},
                     order_of(p, shift, 1 ./ 1)})
   end;

symbolic procedure dirichlet_series(s, r);
   if r = ((-1) ./ 1) and s neq (1 ./ 1) then
      sq_formula('((s) (times (plus (expt 2 (difference 1 s)) -1) (zeta s))), {s})
   else sq_formula('((s r) (polylog s r)), {s, r});

symbolic procedure geometric_transform(f, shift);
   % For c*x^p/(e^(k*x) - r)^j, where r is from -1 to 1: the sum over n of the gamma integrals of
   % binomial(n - 1, j - 1)*r^(n - j)*e^(-n*k*x).
   begin scalar x, factor, kernel, r, k, g, s, weights;
      x := mellin_variable!*;
      factor := find_item(entry, moving_factors(denr f, x), red car entry);
      kernel := factor and mellin_end!* eq 'infinity and car moving_kernels(car factor ./ 1, x);
      if not eqcar(kernel, 'expt) or polynomial_degree(car factor ./ 1, kernel) neq 1 then
         return nil;
      r := car complex_zeros(car factor ./ 1, kernel);
      k := quotsq(sq_slope(!*k2q kernel, x), !*k2q kernel);
      g := closed_sq multsq(f, exptsq(subtrsq(!*k2q kernel, r), cdr factor));
      if not(every_item({r, k, euler_rate g}, function is_steady) and leans_positive k and
             generic_sign reval {'difference, 1, {'abs, prepsq r}} memq '(0 1)) then return nil;
      s := order_of(euler_rate g, shift, 1 ./ 1);
      weights := product_quotients for j := 1:cdr factor - 1 collect
         simp!* {'quotient, {'plus, x, -j}, j};
      return sq_formula('((c g k s r j total)
                             (quotient (times c g total) (times (expt k s) (expt r j)))),
         {at_one g, shifted_gamma s, k, s, r, cdr factor ./ 1,
          sum_quotients for j := 0:cdr factor - 1 collect
             multsq(sq_coefficient(weights, x, j), dirichlet_series(subtrsq(s, !*d2q j), r))})
   end;

symbolic procedure conjugate_transform(f, shift);
   % For a multiple of 1/(e^(2*k*x) + 1), which is split into two geometric series.
   begin scalar x, kernel, parts;
      x := mellin_variable!*;
      kernel := find_item(call, moving_kernels(f, x), eqcar(call, 'expt) and cadr call eq 'e);
      if null kernel or
         moving_part(1 ./ denr f, x) neq simp!* {'recip, {'plus, {'expt, kernel, 2}, 1}}
         or mapovercar coefficients_in(numr f, kernel) neq '(1) then return nil;
      parts := for each unit in '(i (minus i)) collect geometric_transform(
         sq_formula('((f k u)
                         (quotient (times f (plus (expt k 2) 1)) (times 2 k (difference k u)))),
                    {f, !*k2q kernel, simp unit}), shift);
      return not(nil memq parts) and sum_quotients parts
   end;

symbolic procedure bessel_transform(f, shift);
   % For c*x^p*e^(-a*x^m - b/x^m).
   begin scalar bend, m, sum_part, gap, a, b, p;
      bend := euler_slope euler_rate f;
      m := numr bend and closed_sq quotsq(euler_slope euler_slope bend, bend);
      if null m or mellin_end!* neq 'infinity or not is_steady m or null numr m then return nil;
      sum_part := negsq quotsq(bend, m);
      m := magnitude_of some_root(m, 2);
      gap := quotsq(euler_slope sum_part, m);
      p := addsq(euler_rate f, multsq(m, gap));
      a := multsq(at_one addsq(sum_part, gap), 1 ./ 2);
      b := multsq(at_one subtrsq(sum_part, gap), 1 ./ 2);
      return leans_positive a and leans_positive b and
         sq_formula('((c a b s m) (times 2 c (expt e (plus a b)) (recip m)
                                         (expt (quotient b a) (quotient s 2))
                                         (besselk s (times 2 (sqrt (times a b)))))),
                    {at_one f, a, b, order_of(p, shift, m), m})
   end;

symbolic procedure parts_transform(f, shift);
   % For a power of x times a function whose derivative is simpler.
   begin scalar kernel, p, inner;
      kernel := find_item(call, moving_kernels(f, mellin_variable!*),
                          pairp call and car call memq '(log atan acot erf erfc ei si ci));
      p := kernel and mellin_end!* eq 'infinity and euler_rate quotsq(f, !*k2q kernel);
      inner := p and is_steady p and
         mellin_transform(multsq(quotsq(f, !*k2q kernel), euler_slope !*k2q kernel), shift);
      return inner and negsq quotsq(inner, order_of(p, shift, 1 ./ 1))
   end;

symbolic procedure mellin_transform(f, shift);
   % The transform of F, or the sum of those of its pieces; nil if one is not known.
   begin scalar pieces;
      if null numr f then return f;
      return first_result({function unit_power_transform, function gamma_transform,
                           function beta_transform, function wave_transform,
                           function geometric_transform, function conjugate_transform,
                           function trinomial_transform, function bessel_transform,
                           function parts_transform},
                          function(lambda fn; apply2(fn, f, shift)))
         or spend_work 20 and (pieces := linear_pieces(f, mellin_variable!*)) and
            begin scalar values;
               values := for each piece in pieces collect mellin_transform(piece, shift);
               return not(nil memq values) and sum_quotients values
            end
   end;
