% Bessel's, Hankel's, Struve's and Airy's functions.

symbolic procedure at_origin order;
   % The value at 0 of a function that starts like z^ORDER.
   if order = 0 then 1
   else if fixp order or numeric_sign order = 1 then 0
   else fraction_value order and 'pole!*;

symbolic procedure half_order(n, z, lower, upper, alternating);
   % The function of half odd order N whose values at -1/2 and 1/2 are LOWER and UPPER over
   % sqrt(z). ALTERNATING is (a b) for the recurrence f(n + 1) = a*2*n/z*f(n) + b*f(n - 1).
   begin integer twice;
      twice := car fraction_value n;
      for k := 1 step 2 until twice - 2 do
         lower := prog1(upper, upper := aeval
            {'plus, {'times, k*car alternating, upper, {'recip, z}},
             {'times, cadr alternating, lower}});
      for k := -1 step -2 until twice + 2 do
         upper := prog1(lower, lower := aeval {'times, cadr alternating,
                     {'difference, upper, {'times, k*car alternating, lower, {'recip, z}}}});
      return {'quotient, if twice > 0 then upper else lower, {'sqrt, z}}
   end;

symbolic procedure is_elementary_order n;
   is_half_odd n and abs car fraction_value n < 200;

symbolic procedure scaled_call(name, z);
   {'quotient, {'times, '(sqrt 2), {name, z}}, '(sqrt pi)};

symbolic procedure j_value(n, z);
   if z = 0 then at_origin n
   else if fixp n and n < 0 then {'times, (-1)^(-n), {'besselj, -n, z}}
   else if fixp n and is_negative_prefix z then {'times, (-1)^n, {'besselj, n, {'minus, z}}}
   else is_elementary_order n and
      half_order(n, z, scaled_call('cos, z), scaled_call('sin, z), '(1 -1));

symbolic procedure y_value(n, z);
   if z = 0 then is_natural n and 'pole!*
   else if fixp n and n < 0 then {'times, (-1)^(-n), {'bessely, -n, z}}
   else is_elementary_order n and
      half_order(n, z, scaled_call('sin, z), {'minus, scaled_call('cos, z)}, '(1 -1));

symbolic procedure i_value(n, z);
   if z = 0 then at_origin n
   else if fixp n and n < 0 then {'besseli, -n, z}
   else if fixp n and is_negative_prefix z then {'times, (-1)^n, {'besseli, n, {'minus, z}}}
   else is_elementary_order n and
      half_order(n, z, scaled_call('cosh, z), scaled_call('sinh, z), '(-1 1));

symbolic procedure k_value(n, z);
   if z = 0 then 'pole!*
   else if is_negative_prefix n then {'besselk, {'minus, n}, z}
   else is_elementary_order n and
      (half_order(n, z, first, first, '(1 1))
          where first = {'quotient, '(sqrt pi), {'times, '(sqrt 2), {'exp, z}}});

special_functions '(
   ((besselj n z) "Bessel's function of the first kind."
      (at ((n infinity) 0)) (exact j_value) (arb (besselj n z))
      (slopes nil (difference (besselj (plus n -1) z) (times (quotient n z) (besselj n z)))))
   ((bessely n z) "Bessel's function of the second kind."
      (at ((n infinity) 0)) (exact y_value) (arb (bessely n z))
      (slopes nil (difference (bessely (plus n -1) z) (times (quotient n z) (bessely n z)))))
   ((besseli n z) "the modified Bessel function of the first kind."
      (exact i_value) (arb (besseli n z))
      (slopes nil (difference (besseli (plus n -1) z) (times (quotient n z) (besseli n z)))))
   ((besselk n z) "the modified Bessel function of the second kind."
      (at ((n infinity) 0)) (exact k_value) (arb (besselk n z))
      (slopes nil (minus (plus (besselk (plus n -1) z) (times (quotient n z) (besselk n z))))))
   ((hankel1 n z) "besselj(n, z) + i*bessely(n, z)."
      (at ((-1 z) (minus (hankel1 1 z)))) (arb (plus (besselj n z) (times (i) (bessely n z))))
      (slopes nil (difference (hankel1 (plus n -1) z) (times (quotient n z) (hankel1 n z)))))
   ((hankel2 n z) "besselj(n, z) - i*bessely(n, z)."
      (at ((-1 z) (minus (hankel2 1 z)))) (arb (difference (besselj n z) (times (i) (bessely n z))))
      (slopes nil (difference (hankel2 (plus n -1) z) (times (quotient n z) (hankel2 n z)))))
   ((struveh n z) "Struve's function."
      (at ((0 0) 0) ((1 0) 0) (((quotient -1 2) z) (besselj (quotient 1 2) z)))
      (slopes nil (difference (struveh (plus n -1) z) (times (quotient n z) (struveh n z))))
      (arb (times (expt (quotient z 2) (plus n 1))
                  (regular_pfq (quotient (times z z) -4) 1 1 (3 . -1) (plus n (3 . -1))))))
   ((struvel n z) "the modified Struve function."
      (at ((0 0) 0) ((1 0) 0) (((quotient -1 2) z) (besseli (quotient 1 2) z)))
      (slopes nil (difference (struvel (plus n -1) z) (times (quotient n z) (struvel n z))))
      (arb (times (expt (quotient z 2) (plus n 1))
                  (regular_pfq (quotient (times z z) 4) 1 1 (3 . -1) (plus n (3 . -1))))))
   ((airy_ai z) "Airy's function Ai."
      (at ((infinity) 0) ((0) (recip (times (expt 3 (quotient 2 3)) (gamma (quotient 2 3))))))
      (slopes (airy_aiprime z)) (arb (airy_ai z)))
   ((airy_bi z) "Airy's function Bi."
      (at ((0) (recip (times (expt 3 (quotient 1 6)) (gamma (quotient 2 3))))))
      (slopes (airy_biprime z)) (arb (airy_bi z)))
   ((airy_aiprime z) "the derivative of airy_ai."
      (at ((infinity) 0) ((0) (quotient -1 (times (expt 3 (quotient 1 3)) (gamma (quotient 1 3))))))
      (slopes (times z (airy_ai z))) (arb (airy_aiprime z)))
   ((airy_biprime z) "the derivative of airy_bi."
      (at ((0) (quotient (expt 3 (quotient 1 6)) (gamma (quotient 1 3)))))
      (slopes (times z (airy_bi z))) (arb (airy_biprime z))));
