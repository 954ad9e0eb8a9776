% The error functions, the exponential integrals, polylogarithms and Lambert's function.

fluid '(dmode!*);

symbolic procedure erfc_value x;
   % Where a number is to be expected, 1 - erf x would lose its digits.
   not(flagp(dmode!*, 'approximate) or numeric_tree(x, nil)) and {'difference, 1, {'erf, x}};

symbolic procedure eulerian_number(n, k);
   % How many permutations of N things have K runs.
   for j := 0:k sum (-1)^j*(k - j)^n*(factorial(n + 1)/(factorial j*factorial(n + 1 - j)));

symbolic procedure negative_polylog(n, z);
   % The polylogarithm of order -N is a rational function.
   {'quotient, replus for k := 1:n collect {'times, eulerian_number(n, k), {'expt, z, k}},
    {'expt, {'difference, 1, z}, n + 1}};

symbolic procedure polylog_value(s, z);
   if z = 1 then (if numeric_sign {'plus, s, -1} = -1 or s = 1 then 'pole!* else {'zeta, s})
   else if s = 1 then {'minus, {'log, {'difference, 1, z}}}
   else if s = 0 then {'quotient, z, {'difference, 1, z}}
   else if fixp s and s < 0 and s >= -200 then negative_polylog(-s, z)
   else if z member '(i (minus i)) then s memq '(2 3) and
      {'plus, {'quotient, {'polylog, s, -1}, 2^s},
       {'times, z, if s = 2 then 'catalan else '(quotient (expt pi 3) 32)}}
   else z = -1 and fraction_value s and
      {'times, {'plus, {'expt, 2, {'difference, 1, s}}, -1}, {'zeta, s}};

symbolic procedure lambert_value x;
   % W(a*e^a) is a, for a number a from -1 on.
   begin scalar q, a;
      q := simp x;
      a := (kernlp numr q and kernlp denr q and fixp lnc numr q and fixp lnc denr q)
         and {'quotient, lnc numr q, lnc denr q};
      return a and lnc numr q >= -lnc denr q and smemq('e, x) and
         null numr simp!* {'difference, x, {'times, a, {'exp, a}}} and a
   end;

special_functions '(
   ((erfc x) "the complementary error function, 1 - erf x."
      (at ((0) 1) ((infinity) 0) (((minus infinity)) 2)) (exact erfc_value) (arb (erfc x))
      (slopes (quotient -2 (times (sqrt pi) (exp (expt x 2))))))
   ((erfi x) "the imaginary error function, erf(i*x)/i."
      (at ((infinity) infinity)) (flags odd) (arb (erfi x))
      (slopes (quotient (times 2 (exp (expt x 2))) (sqrt pi))))
   ((fresnel_s x) "the integral of sin(pi*t^2/2) from 0 to X."
      (at ((infinity) (quotient 1 2))) (flags odd) (arb (fresnel_s x))
      (slopes (sin (quotient (times pi (expt x 2)) 2))))
   ((fresnel_c x) "the integral of cos(pi*t^2/2) from 0 to X."
      (at ((infinity) (quotient 1 2))) (flags odd) (arb (fresnel_c x))
      (slopes (cos (quotient (times pi (expt x 2)) 2))))
   ((ei x) "the exponential integral."
      (at ((0) pole!*) (((minus infinity)) 0) ((infinity) infinity))
      (slopes (quotient (exp x) x)) (arb (ei x)))
   ((expint n x) "the integral of e^(-x*t)/t^n from 1 to infinity."
      (at ((0 x) (quotient (exp (minus x)) x)) ((n infinity) 0))
      (slopes nil (minus (expint (plus n -1) x))) (arb (expint n x)))
   ((li x) "the logarithmic integral."
      (at ((0) 0) ((1) pole!*)) (slopes (quotient 1 (log x))) (arb (li x)))
   ((si x) "the sine integral."
      (at ((infinity) (quotient pi 2))) (flags odd) (slopes (quotient (sin x) x)) (arb (si x)))
   ((ci x) "the cosine integral."
      (at ((0) pole!*) ((infinity) 0)) (slopes (quotient (cos x) x)) (arb (ci x)))
   ((shi x) "the hyperbolic sine integral."
      (flags odd) (slopes (quotient (sinh x) x)) (arb (shi x)))
   ((chi x) "the hyperbolic cosine integral."
      (at ((0) pole!*)) (slopes (quotient (cosh x) x)) (arb (chi x)))
   ((dilog x) "the dilogarithm, polylog(2, 1 - x)."
      (at ((1) 0) ((0) (polylog 2 1)) ((2) (polylog 2 -1))
          (((quotient 1 2)) (polylog 2 (quotient 1 2)))
          (((plus i 1)) (polylog 2 (minus i))) (((plus (minus i) 1)) (polylog 2 i))
          ((-1) (difference (quotient (expt pi 2) 4) (times i pi (log 2)))))
      (slopes (quotient (log x) (difference 1 x))) (arb (polylog 2 (difference 1 x))))
   ((polylog s z) "the polylogarithm, the sum of z^k/k^s."
      (at ((s 0) 0) ((2 2) (dilog -1))
          ((2 (quotient 1 2)) (difference (quotient (expt pi 2) 12) (quotient (expt (log 2) 2) 2)))
          ((3 (quotient 1 2)) (quotient (plus (times 21 (zeta 3)) (times -2 (expt pi 2) (log 2))
                                              (times 4 (expt (log 2) 3))) 24)))
      (exact polylog_value) (slopes nil (quotient (polylog (plus s -1) z) z)) (arb (polylog s z)))
   ((lambert_w x) "the principal solution w of w*e^w = x."
      (at ((0) 0) ((infinity) infinity)) (exact lambert_value) (arb (lambert_w x 0))
      (slopes (quotient (lambert_w x) (times x (plus 1 (lambert_w x))))))
   ((lambert_w x k) "the solution on branch k; it is real for k = -1 and x from -1/e to 0."
      (at ((x 0) (lambert_w x))) (arb (lambert_w x k))
      (slopes (quotient (lambert_w x k) (times x (plus 1 (lambert_w x k)))) nil)));
