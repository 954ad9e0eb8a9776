% The gamma function and its relatives, and the zeta function.

symbolic procedure whole_part u;
   % The integer n for which the fraction U is in (n, n + 1].
   (car q - 1 - mod(car q - 1, cdr q))/cdr q where q = fraction_value u;

symbolic procedure gamma_value x;
   if fixp x then (if x > 0 then factorial(x - 1) else 'pole!*)
   else is_half_odd x and {'times, '(sqrt pi), rising_prefix('(quotient 1 2), whole_part x)};

symbolic procedure is_small_count n;
   fixp n and n > 0 and n <= 1000;

symbolic procedure beta_value(a, b);
   if is_small_count b and not(is_nonpositive a and a + b > 0) then
      {'quotient, factorial(b - 1), rising_prefix(a, b)}
   else if is_small_count a and not is_nonpositive b then beta_value(b, a)
   else if is_small_count a and a + b <= 0 then beta_value(b, a)
   else if is_nonpositive a or is_nonpositive b then
      fraction_value a and fraction_value b and 'pole!*
   else if (fixp a or is_half_odd a) and (fixp b or is_half_odd b) then
      (if is_nonpositive reval {'plus, a, b} then 0
       else {'quotient, {'times, {'gamma, a}, {'gamma, b}}, {'gamma, {'plus, a, b}}});

symbolic procedure shifted_powers(x, exponent);
   % For X = r + n with r in (0, 1], the sum of (r + k)^-EXPONENT for k from 0 to n - 1.
   if whole_part x < 0 then
      {'minus, replus for k := 0:-whole_part x - 1 collect {'expt, {'plus, x, k}, -exponent}}
   else replus for k := 1:whole_part x collect {'expt, {'difference, x, k}, -exponent};

symbolic procedure unit_part x;
   % The pair of integers for the fraction X moved into (0, 1], if it is near enough; or nil.
   (q and abs whole_part x <= 10000 and (car q - whole_part x*cdr q) . cdr q)
      where q = fraction_value x;

symbolic procedure psi_value x;
   if is_nonpositive x then 'pole!*
   else (known and {'plus, '(minus euler_gamma), cadr known, shifted_powers(x, 1)})
      where known = assoc(unit_part x, '(
         ((1 . 1) 0)
         ((1 . 2) (times -2 (log 2)))
         ((1 . 3) (quotient (plus (times (sqrt 3) pi) (times 9 (log 3))) -6))
         ((2 . 3) (quotient (difference (times (sqrt 3) pi) (times 9 (log 3))) 6))
         ((1 . 4) (difference (quotient pi -2) (times 3 (log 2))))
         ((3 . 4) (difference (quotient pi 2) (times 3 (log 2))))));

symbolic procedure hurwitz_value(s, x);
   fixp s and s > 1 and
      if is_nonpositive x then 'pole!*
      else unit_part x member '((1 . 1) (1 . 2)) and
         {'difference, {'times, if fixp x then 1 else 2^s - 1, {'zeta, s}}, shifted_powers(x, s)};

symbolic procedure polygamma_value(n, x);
   (if pairp value then {'times, (-1)^(n + 1)*factorial n, value} else value)
      where value = (fixp n and hurwitz_value(n + 1, x));

symbolic procedure zeta_value s;
   if is_nonpositive s then {'quotient, {'times, (-1)^(-s), bernoulli_number(1 - s)}, 1 - s}
   else fixp s and evenp s and
      {'quotient, {'times, (-1)^(s/2 + 1), bernoulli_number s, {'expt, '(times 2 pi), s}},
       2*factorial s};

symbolic procedure binomial_value(n, k);
   if is_natural n and fixp k and 2*k > n then binomial_value(n, n - k)
   else if fixp k then
      (if k < 0 then 0
       else if fixp n then (rising_integer(n - k + 1, k))/factorial k
       else {'quotient, rising_prefix({'plus, n, 1 - k}, k), factorial k})
   else (is_natural rest and binomial_value(n, rest)) where rest = reval {'difference, n, k};

symbolic procedure rising_integer(a, n);
   if n = 0 then 1
   else if n = 1 then a
   else <<check!-room(n*integer!-length(abs a + n));
          rising_integer(a, n/2)*rising_integer(a + n/2, n - n/2)>>;

symbolic procedure pochhammer_value(a, n);
   fixp n and (if fixp a and n >= 0 then rising_integer(a, n) else rising_prefix(a, n));

symbolic procedure gamma_tail(n, x);
   % The upper incomplete gamma function over gamma(N), for a positive integer N.
   {'times, {'exp, {'minus, x}},
    'plus . 1 . for k := 1:n - 1 collect {'quotient, {'expt, x, k}, factorial k}};

symbolic procedure upper_gamma_value(a, x);
   is_small_count a and {'times, factorial(a - 1), gamma_tail(a, x)};

symbolic procedure may_be_positive a;
   a neq 0 and numeric_sign a neq -1;

symbolic procedure lower_gamma_value(a, x);
   if x = 0 then may_be_positive a and 0
   else is_small_count a and {'difference, 1, gamma_tail(a, x)};

symbolic procedure incomplete_beta_value(a, b, x);
   if x = 0 then may_be_positive a and 0
   else if x = 1 then may_be_positive b and 1
   else is_small_count a and is_small_count b and
      replus for k := a:a + b - 1 collect
         {'times, binomial_value(a + b - 1, k), {'expt, x, k},
          {'expt, {'difference, 1, x}, a + b - 1 - k}};

special_functions '(
   ((gamma x) "the gamma function."
      (exact gamma_value) (slopes (times (gamma x) (psi x))) (arb (gamma x))
      (flags exact_at_integers))
   ((gamma a x) "the upper incomplete gamma function."
      (at ((a infinity) 0)) (exact upper_gamma_value) (arb (upper_gamma a x))
      (slopes nil (minus (times (expt x (plus a -1)) (exp (minus x))))))
   ((igamma a x) "the lower incomplete gamma function, over gamma(a)."
      (at ((a infinity) 1) (((quotient 1 2) x) (erf (sqrt x)))) (exact lower_gamma_value)
      (slopes nil (quotient (expt x (plus a -1)) (times (exp x) (gamma a)))) (arb (igamma a x)))
   ((beta a b) "gamma(a)*gamma(b)/gamma(a + b)."
      (exact beta_value) (arb (times (gamma a) (gamma b) (rgamma (plus a b)))) (flags may_vanish)
      (slopes (times (beta a b) (difference (psi a) (psi (plus a b))))
              (times (beta a b) (difference (psi b) (psi (plus a b))))))
   ((ibeta a b x) "the incomplete beta function, over beta(a, b)."
      (exact incomplete_beta_value) (arb (ibeta a b x))
      (slopes nil nil (quotient (times (expt x (plus a -1)) (expt (difference 1 x) (plus b -1)))
                                (beta a b))))
   ((psi x) "the logarithmic derivative of gamma."
      (exact psi_value) (slopes (polygamma 1 x)) (arb (psi x)))
   ((polygamma n x) "the derivative of order N of psi."
      (at ((0 x) (psi x))) (exact polygamma_value) (slopes nil (polygamma (plus n 1) x))
      (arb (polygamma n x)))
   ((zeta s) "Riemann's zeta function."
      (at ((1) pole!*) ((infinity) 1)) (exact zeta_value) (arb (zeta s)))
   ((zeta s a) "Hurwitz's zeta function."
      (at ((s 1) (zeta s))) (exact hurwitz_value) (arb (hurwitz s a))
      (slopes nil (minus (times s (zeta (plus s 1) a)))))
   ((binomial n k) "the binomial coefficient."
      (exact binomial_value) (flags exact_at_integers may_vanish)
      (arb (times (rising (plus n 1 (minus k)) k) (rgamma (plus k 1))))
      (slopes (times (binomial n k) (difference (psi (plus n 1)) (psi (plus n 1 (minus k)))))
              (times (binomial n k) (difference (psi (plus n 1 (minus k))) (psi (plus k 1))))))
   ((pochhammer a n) "the rising factorial a*(a + 1)*...*(a + n - 1)."
      (exact pochhammer_value) (arb (rising a n)) (flags exact_at_integers may_vanish)
      (slopes (times (pochhammer a n) (difference (psi (plus a n)) (psi a)))
              (times (pochhammer a n) (psi (plus a n))))));
