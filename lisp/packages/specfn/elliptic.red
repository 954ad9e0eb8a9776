% Elliptic integrals and Jacobi's elliptic functions, of the modulus k.

special_functions '(
   ((elliptick k) "the complete elliptic integral of the first kind."
      (at ((0) (quotient pi 2)) ((1) pole!*)) (flags even) (arb (complete_k (times k k)))
      (slopes (difference (quotient (elliptice k) (times k (difference 1 (expt k 2))))
                          (quotient (elliptick k) k))))
   ((elliptice k) "the complete elliptic integral of the second kind."
      (at ((0) (quotient pi 2)) ((1) 1) ((-1) 1)) (arb (complete_e (times k k)))
      (slopes (quotient (difference (elliptice k) (elliptick k)) k)))
   ((elliptice phi k) "the incomplete one."
      (at ((0 k) 0) ((phi 0) phi) (((quotient pi 2) k) (elliptice k)))
      (arb (incomplete_e phi (times k k)))
      (slopes (sqrt (difference 1 (expt (times k (sin phi)) 2)))
              (quotient (difference (elliptice phi k) (ellipticf phi k)) k)))
   ((ellipticf phi k) "the incomplete elliptic integral of the first kind."
      (at ((phi 0) phi) (((quotient pi 2) k) (elliptick k))) (flags odd)
      (arb (incomplete_f phi (times k k)))
      (slopes (recip (sqrt (difference 1 (expt (times k (sin phi)) 2))))
              (difference
                 (quotient (difference
                              (quotient (elliptice phi k) k)
                              (quotient (times k (sin phi) (cos phi))
                                        (sqrt (difference 1 (expt (times k (sin phi)) 2)))))
                           (difference 1 (expt k 2)))
                 (quotient (ellipticf phi k) k))))
   ((ellipticpi n k) "the complete elliptic integral of the third kind."
      (at ((0 k) (elliptick k))) (arb (complete_pi n (times k k))))
   ((ellipticpi n phi k) "the incomplete one."
      (at ((0 phi k) (ellipticf phi k)) ((n 0 k) 0) ((n (quotient pi 2) k) (ellipticpi n k)))
      (arb (incomplete_pi n phi (times k k)))
      (slopes nil (recip (times (difference 1 (times n (expt (sin phi) 2)))
                                (sqrt (difference 1 (expt (times k (sin phi)) 2))))) nil))
   ((elliptick!' k) "elliptick of the complementary modulus."
      (at ((k) (elliptick (sqrt (difference 1 (expt k 2))))))
      (arb (complete_k (difference 1 (times k k)))))
   ((elliptice!' k) "elliptice of the complementary modulus."
      (at ((k) (elliptice (sqrt (difference 1 (expt k 2))))))
      (arb (complete_e (difference 1 (times k k))))));

symbolic procedure theta_ratio(above, below);
   % The tree for a Jacobi function of u and k: theta number ABOVE over the fourth, times the ratio
   % at zero of the two thetas whose numbers are BELOW.
   subla({'z . '(quotient u (times 2 (complete_k (times k k)))),
          'tau . '(quotient (times (i) (complete_k (difference 1 (times k k))))
                            (complete_k (times k k)))},
         {'arb, {'quotient, {'times, {'theta, above, 'z, 'tau}, {'theta, car below, 0, 'tau}},
                 {'times, '(theta 4 z tau), {'theta, cadr below, 0, 'tau}}}});

special_functions {
   aconc!*('((jacobisn u k) "Jacobi's elliptic function sn."
             (at ((u 0) (sin u)) ((u 1) (tanh u)) (((elliptick k) k) 1))
             (flags odd) (slopes (times (jacobicn u k) (jacobidn u k)) nil)),
           theta_ratio(1, '(3 2))),
   aconc!*('((jacobicn u k) "Jacobi's elliptic function cn."
             (at ((0 k) 1) ((u 0) (cos u)) ((u 1) (sech u)) (((elliptick k) k) 0))
             (flags even) (slopes (times -1 (jacobisn u k) (jacobidn u k)) nil)),
           theta_ratio(2, '(4 2))),
   aconc!*('((jacobidn u k) "Jacobi's elliptic function dn."
             (at ((0 k) 1) ((u 0) 1) ((u 1) (sech u))
                 (((elliptick k) k) (sqrt (difference 1 (expt k 2)))))
             (flags even) (slopes (times -1 k k (jacobisn u k) (jacobicn u k)) nil)),
           theta_ratio(3, '(4 3)))};

symbolic procedure glaisher_call letter;
   if letter eq 'n then 1 else {intern concat("jacobi", letter, "n"), 'u, 'k};

special_functions for each above in '(n s c d) join
   for each below in delete(above, '(s c d)) collect
      {{intern concat("jacobi", above, below), 'u, 'k}, "a ratio of Jacobi's elliptic functions.",
       {'at, {'(u k), {'quotient, glaisher_call above, glaisher_call below}}}};
