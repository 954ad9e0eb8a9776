% How functions behave at infinity.
%
% A row is (call formula-above formula-below), where z is the unbounded argument and s an
% oscillator. The second formula is t if it is the same as the first, and nil if there is none.

for each row in '(
   ((tan z) (quotient (sin z) (cos z)) t)
   ((sinh z) (quotient (difference (exp z) (exp (minus z))) 2) t)
   ((cosh z) (quotient (plus (exp z) (exp (minus z))) 2) t)
   ((tanh z) (quotient (sinh z) (cosh z)) t)
   ((floor z) (plus z (quotient (plus s -1) 2)) t) ((ceiling z) (plus z (quotient (plus s 1) 2)) t)
   ((round z) (plus z (quotient s 2)) t) ((fix z) (plus z s) t)
   ((erf z) (difference 1 (times (exp (minus (expt z 2))) (scaled_erfc z))) (minus (erf (minus z))))
   ((erfi z) (times (exp (expt z 2)) (scaled_erfi z)) t)
   ((ei z) (times (exp z) (scaled_ei z)) t)
   ((shi z) (quotient (difference (ei z) (ei (minus z))) 2) t)
   ((chi z) (quotient (plus (ei z) (ei (minus z))) 2) nil)
   ((gamma z) (times (sqrt (times 2 pi)) (exp (plus (times (plus z (quotient -1 2)) (log z))
                                                    (minus z) (stirling_rest z)))) nil)
   ((si z) (plus (quotient pi 2) (minus (quotient (cos z) z)) (quotient (times 2 s) (expt z 2)))
      (minus (si (minus z))))
   ((ci z) (plus (quotient (sin z) z) (quotient (times 2 s) (expt z 2))) nil)
   ((fresnel_s z) (plus (quotient 1 2) (quotient s z)) (minus (fresnel_s (minus z))))
   ((fresnel_c z) (plus (quotient 1 2) (quotient s z)) (minus (fresnel_c (minus z))))
   ((besselj n z) (quotient s (sqrt z)) nil) ((bessely n z) (quotient s (sqrt z)) nil)
   ((besselk n z) (times (sqrt (quotient pi (times 2 z))) (exp (minus z))
                         (plus 1 (quotient s (sqrt z)))) nil)
   ((besseli n z)
    (quotient (times (exp z) (plus 1 (quotient s (sqrt z)))) (sqrt (times 2 pi z))) nil)
   ((gamma n z) (times (expt z (plus n -1)) (exp (minus z)) (plus 1 (quotient s (sqrt z)))) nil)
   ((igamma n z) (difference 1 (quotient (gamma n z) (gamma n))) nil)
   ((expint n z) (quotient (plus 1 (quotient s (sqrt z))) (times z (exp z))) nil)
   ((zeta z) (plus 1 (expt 2 (minus z)) (expt 3 (minus z)) (times 2 s (expt 4 (minus z)))) nil)
   ((lambert_w z) (plus (log z) (minus (log (log z))) (quotient s (sqrt (log z)))) nil))
   do if is_system_function caar row then
      put(caar row, 'formula_at_infinity,
          {car row, cadr row, if caddr row eq t then cadr row else caddr row}
             . get(caar row, 'formula_at_infinity));

% What is left of the special functions once their exponentials are taken out.

symbolic procedure define_remainder(name, slope, coefficient, help);
   <<define_function(name, '(keeps_real), nil, {'(x), slope},
                     concat(name, "(x): ", help, ", as limit keeps it while it works."));
     put(name, 'series_at_infinity,
         function(lambda(pattern, s); asymptotic_series(s, coefficient))) >>;

symbolic procedure error_coefficient(k, sign);
   if evenp k then 0
   else {'quotient, sign^(k/2)*factorial(k - 1), {'times, 2^(k - 1)*factorial(k/2), '(sqrt pi)}};

define_remainder('scaled_erfc, '(difference (times 2 x (scaled_erfc x)) (quotient 2 (sqrt pi))),
                 function(lambda k; error_coefficient(k, -1)), "e^(x^2)*erfc x");
define_remainder('scaled_erfi, '(difference (quotient 2 (sqrt pi)) (times 2 x (scaled_erfi x))),
                 function(lambda k; error_coefficient(k, 1)), "e^(-x^2)*erfi x");
define_remainder('scaled_ei, '(difference (recip x) (scaled_ei x)),
                 function(lambda k; if k = 0 then 0 else factorial(k - 1)), "e^-x*ei x");
define_remainder('stirling_rest, '(plus (psi x) (minus (log x)) (recip (times 2 x))),
                 function(lambda k;
                    if evenp k then 0 else {'quotient, bernoulli_number(k + 1), k*(k + 1)}),
                 "what Stirling's formula lacks of log gamma x");
