% The classical orthogonal polynomials.

symbolic procedure by_recurrence(n, zeroth, first, step);
   % Member N of a sequence. STEP gives member k + 1 from k and members k and k - 1.
   is_natural n and <<
      check!-room(n*n);
      for k := 1:n - 1 do zeroth := prog1(first, first := aeval apply3(step, k, first, zeroth));
      if n = 0 then zeroth else first >>;

symbolic procedure combination(a, this, b, last, divisor);
   {'quotient, {'difference, {'times, a, this}, {'times, b, last}}, divisor};

symbolic procedure gegenbauer_value(n, a, x);
   by_recurrence(n, 1, {'times, 2, a, x}, function(lambda(k, this, last);
      combination({'times, 2, {'plus, k, a}, x}, this, {'plus, k - 1, a, a}, last, k + 1)));

symbolic procedure legendre_value(n, x);
   fixp n and gegenbauer_value(if n < 0 then -1 - n else n, '(quotient 1 2), x);

symbolic procedure associated_value(n, m, x);
   % A derivative of Legendre's polynomial is one of Gegenbauer's.
   is_natural n and fixp m and
      if m > n then 0
      else if m < 0 then
         m >= -n and {'quotient, {'times, (-1)^(-m)*factorial(n + m), associated_value(n, -m, x)},
                      factorial(n - m)}
      else {'times, for k := 1:m product 1 - 2*k,
            {'expt, {'difference, 1, {'expt, x, 2}}, {'quotient, m, 2}},
            gegenbauer_value(n - m, {'quotient, 2*m + 1, 2}, x)};

symbolic procedure second_legendre_value(n, x);
   is_natural n and not(x member '(1 -1)) and
      (by_recurrence(n, zeroth, {'plus, {'times, x, zeroth}, -1}, function(lambda(k, this, last);
          combination({'times, 2*k + 1, x}, this, k, last, k + 1)))
       where zeroth = {'atanh, x});

symbolic procedure chebyshev_sequence(n, first, x);
   by_recurrence(n, 1, first, function(lambda(k, this, last);
      combination({'times, 2, x}, this, 1, last, 1)));

symbolic procedure first_chebyshev_value(n, x);
   fixp n and chebyshev_sequence(abs n, x, x);

symbolic procedure second_chebyshev_value(n, x);
   chebyshev_sequence(n, {'times, 2, x}, x);

symbolic procedure hermite_value(n, x);
   by_recurrence(n, 1, {'times, 2, x}, function(lambda(k, this, last);
      combination({'times, 2, x}, this, 2*k, last, 1)));

symbolic procedure general_laguerre_value(n, a, x);
   by_recurrence(n, 1, {'plus, 1, a, {'minus, x}}, function(lambda(k, this, last);
      combination({'plus, 2*k + 1, a, {'minus, x}}, this, {'plus, k, a}, last, k + 1)));

symbolic procedure laguerre_value(n, x);
   general_laguerre_value(n, 0, x);

symbolic procedure jacobi_value(n, a, b, x);
   % The sum in powers of (x - 1)/2, which divides by nothing that depends on A or B.
   is_natural n and <<
      check!-room(100*n*n);
      replus for k := 0:n collect
         {'quotient, {'times, rising_prefix({'plus, a, b, n + 1}, k),
                      rising_prefix({'plus, a, k + 1}, n - k),
                      if k = 0 then 1 else {'expt, {'plus, x, -1}, k}},
          2^k*factorial k*factorial(n - k)} >>;

special_functions '(
   ((legendrep n x) "Legendre's polynomial."
      (at ((n 1) 1)) (exact legendre_value) (arb (legendrep n 0 x))
      (slopes nil (quotient (times n (difference (times x (legendrep n x))
                                                 (legendrep (plus n -1) x)))
                            (plus (expt x 2) -1))))
   ((legendrep n m x) "the associated Legendre function, with the sign (-1)^m."
      (at ((n 0 x) (legendrep n x))) (exact associated_value) (arb (legendrep n m x))
      (slopes nil nil (quotient (difference (times n x (legendrep n m x))
                                            (times (plus n m) (legendrep (plus n -1) m x)))
                                (plus (expt x 2) -1))))
   ((legendreq n x) "Legendre's function of the second kind, for X between -1 and 1."
      (exact second_legendre_value) (arb (legendreq n 0 x))
      (slopes nil (quotient (times (plus n 1) (difference (legendreq (plus n 1) x)
                                                          (times x (legendreq n x))))
                            (plus (expt x 2) -1))))
   ((chebyshevt n x) "Chebyshev's polynomial of the first kind."
      (at ((n 1) 1)) (exact first_chebyshev_value) (arb (chebyshevt n x))
      (slopes nil (times n (chebyshevu (plus n -1) x))))
   ((chebyshevu n x) "Chebyshev's polynomial of the second kind."
      (at ((n 1) (plus n 1)) ((-1 x) 0)) (exact second_chebyshev_value) (arb (chebyshevu n x))
      (slopes nil (quotient (difference (times (plus n 1) (chebyshevt (plus n 1) x))
                                        (times x (chebyshevu n x)))
                            (plus (expt x 2) -1))))
   ((hermitep n x) "Hermite's polynomial, with leading coefficient 2^n."
      (exact hermite_value) (slopes nil (times 2 n (hermitep (plus n -1) x))) (arb (hermitep n x)))
   ((laguerrep n x) "Laguerre's polynomial."
      (at ((n 0) 1)) (exact laguerre_value) (arb (laguerrep n 0 x))
      (slopes nil (minus (laguerrep (plus n -1) 1 x))))
   ((laguerrep n a x) "the generalised Laguerre polynomial."
      (at ((n 0 x) (laguerrep n x))) (exact general_laguerre_value) (arb (laguerrep n a x))
      (slopes nil nil (minus (laguerrep (plus n -1) (plus a 1) x))))
   ((gegenbauerp n a x) "Gegenbauer's polynomial."
      (exact gegenbauer_value) (arb (gegenbauerp n a x))
      (slopes nil nil (times 2 a (gegenbauerp (plus n -1) (plus a 1) x))))
   ((jacobip n a b x) "Jacobi's polynomial."
      (exact jacobi_value) (arb (jacobip n a b x))
      (slopes nil nil nil (times (quotient (plus n a b 1) 2)
                                 (jacobip (plus n -1) (plus a 1) (plus b 1) x)))));

flag('(legendrep legendreq chebyshevt chebyshevu hermitep laguerrep gegenbauerp jacobip),
     'may_vanish);
