% The zeros of an irreducible polynomial, by their real and imaginary parts.
%
% A zero is a function that gives the pair of quotients (re . im) for each power of it. One whose
% imaginary part is not zero stands for its conjugate too. With parameters the two parts need not
% be real: all that matters is that re + i*im and re - i*im are zeros.

exports paired_zeros, value_at_zero_of, complex_zeros;

symbolic procedure complex_product(a, b);
   closed_sq subtrsq(multsq(car a, car b), multsq(cdr a, cdr b)) .
      closed_sq addsq(multsq(car a, cdr b), multsq(cdr a, car b));

symbolic procedure complex_power(z, n);
   if n = 0 then (1 ./ 1) . (nil ./ 1) else complex_product(z, complex_power(z, n - 1));

symbolic procedure cartesian_zero(re, im);
   % The zero whose parts are the quotients RE and IM.
   function(lambda n; complex_power(re . im, n));

symbolic procedure polar_zero(radius, turn);
   % TURN is the angle over pi.
   function(lambda n;
      sq_formula('((r a n) (times (expt r n) (cos (times n a pi)))), {radius, turn, simp n}) .
      sq_formula('((r a n) (times (expt r n) (sin (times n a pi)))), {radius, turn, simp n}));

symbolic procedure value_at_zero_of(p, x, zero);
   % The pair of the parts of the quotient P, a polynomial in X, at ZERO.
   begin scalar re, im, power;
      for each entry in coefficients_in(numr p, x) do <<
         power := apply1(zero, car entry);
         re := multsq(cdr entry ./ 1, car power) . re;
         im := multsq(cdr entry ./ 1, cdr power) . im >>;
      return closed_sq quotsq(sum_quotients re, denr p ./ 1)
         . closed_sq quotsq(sum_quotients im, denr p ./ 1)
   end;

% The formulas take monic polynomials with no second term, and give pairs of parts.

symbolic procedure shifted_parts(parts, shift);
   for each z in parts collect closed_sq addsq(car z, shift) . cdr z;

symbolic procedure square_roots q;
   if leans_positive q then
      ({root . (nil ./ 1), negsq root . (nil ./ 1)} where root = some_root(q, 2))
   else {(nil ./ 1) . some_root(negsq q, 2)};

symbolic procedure quadratic_parts(b, c);
   % Those of x^2 + b*x + c.
   shifted_parts(square_roots sq_formula('((b c) (difference (quotient (expt b 2) 4) c)), {b, c}),
                 multsq(b, (-1) ./ 2));

symbolic procedure odd_root(q, n);
   if leans_negative q then negsq some_root(negsq q, n) else some_root(q, n);

symbolic procedure viete_parts(p, q);
   % The three real zeros of x^3 + p*x + q.
   begin scalar radius, angle;
      radius := some_root(multsq(p, (-1) ./ 3), 2);
      angle := sq_formula('((r q) (acos (quotient q (times -2 (expt r 3))))), {radius, q});
      return for k := 0:2 collect
         sq_formula('((r a k) (times 2 r (cos (quotient (plus a (times 2 k pi)) 3)))),
                    {radius, angle, simp k}) . (nil ./ 1)
   end;

symbolic procedure cubic_parts(p, q);
   % Cardano's formula for x^3 + p*x + q.
   begin scalar gap, a, b;
      gap := sq_formula('((p q) (plus (quotient (expt q 2) 4) (quotient (expt p 3) 27))), {p, q});
      if leans_negative gap then return viete_parts(p, q);
      a := odd_root(subtrsq(some_root(gap, 2), multsq(q, 1 ./ 2)), 3);
      if null numr a then a := odd_root(negsq q, 3);
      b := closed_sq quotsq(p, multsq(a, (-3) ./ 1));
      return {addsq(a, b) . (nil ./ 1),
              multsq(addsq(a, b), (-1) ./ 2) .
                 sq_formula('((a b) (quotient (times (sqrt 3) (difference a b)) 2)), {a, b})}
   end;

symbolic procedure biquadratic_parts(p, r);
   begin scalar squares, root, slope;
      squares := quadratic_parts(p, r);
      if cdr squares then return for each z in squares join square_roots car z;
      root := some_root(r, 2);
      slope := some_root(subtrsq(addsq(root, root), p), 2);
      return append(quadratic_parts(slope, root), quadratic_parts(negsq slope, root))
   end;

symbolic procedure quartic_parts(p, q, r, x);
   % Descartes's two quadratic factors of x^4 + p*x^2 + q*x + r, if its resolvent is reducible.
   begin scalar resolvent, square;
      resolvent := sq_formula('((p q r z) (plus (times z (expt (plus z p) 2)) (times -4 r z)
                                                (minus (expt q 2)))), {p, q, r, !*k2q x});
      for each factor in moving_factors(numr resolvent, x) do
         if numrdeg(car factor, x) < 3 then for each z in radical_parts(car factor ./ 1, x) do
            if null numr cdr z and not leans_negative car z and
               (null square or numrdeg(car factor, x) = 1) then square := car z;
      return square and for each slope in {some_root(square, 2), negsq some_root(square, 2)} join
         quadratic_parts(slope, rationalizesq sq_formula(
            '((p q s) (quotient (plus p (expt s 2) (minus (quotient q s))) 2)), {p, q, slope}))
   end;

symbolic procedure radical_parts(p, x);
   begin scalar n, shift, c;
      n := numrdeg(numr p, x);
      if n > 4 then return nil;
      p := closed_sq quotsq(p, sq_coefficient(p, x, n));
      shift := multsq(sq_coefficient(p, x, n - 1), (-1) ./ n);
      p := sq_at(p, x, addsq(!*k2q x, shift));
      c := for k := 0:2 collect sq_coefficient(p, x, k);
      return shifted_parts(if n = 1 then {(nil ./ 1) . (nil ./ 1)}
                           else if n = 2 then square_roots negsq car c
                           else if n = 3 then cubic_parts(cadr c, car c)
                           else if null numr cadr c then biquadratic_parts(caddr c, car c)
                           else quartic_parts(caddr c, cadr c, car c, x), shift)
   end;

% Factors of binomials.

symbolic procedure binomial_multiple(p, x);
   % The pair (n . c) for the least binomial x^n - c that P divides, if that is not far to seek.
   begin scalar power;
      power := 1 ./ 1;
      return for n := 1:4*numrdeg(numr p, x) do
         if numrdeg(numr(power := cdr long_divide(multsq(power, !*k2q x), p, x)), x) = 0
            then return n . power
         else if has_terms(numr power, 2*numrdeg(numr p, x)) then return nil
   end;

symbolic procedure is_zero_of(p, x, zero);
   agree_at_samples({'plus, 1, prepsq car value, {'times, 'i, prepsq cdr value}}, 1)
      where value = value_at_zero_of(p, x, zero);

symbolic procedure polar_zeros(p, x);
   begin scalar binomial, first, radius, zero;
      if null(binomial := binomial_multiple(p, x)) then return nil;
      first := if leans_negative cdr binomial then 1 else 0;
      radius := some_root(if first = 1 then negsq cdr binomial else cdr binomial, car binomial);
      return for k := first step 2 until car binomial join <<
         zero := polar_zero(radius, cancel(!*n2f k ./ car binomial));
         is_zero_of(p, x, zero) and {zero} >>
   end;

symbolic procedure paired_zeros(p, x);
   % The zeros of the quotient P, a polynomial in the first kernel X; nil if they are not found.
   numrdeg(numr p, x) > 2 and numrdeg(numr p, x) <= 48 and
      (numrdeg(numr p, x) neq 4 or length coefficients_in(numr p, x) = 2) and polar_zeros(p, x)
      or for each z in radical_parts(p, x) collect cartesian_zero(car z, cdr z);

symbolic procedure complex_zeros(p, x);
   % The quotients for all the zeros of P, a polynomial in X of degree at most 4; or nil.
   for each z in radical_parts(p, x) join
      for each unit in (if numr cdr z then '(i (minus i)) else '(0)) collect
         closed_sq addsq(car z, multsq(simp unit, cdr z));
