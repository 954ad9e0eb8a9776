% Functions at their singular points and at infinity.
%
% A series_at_point takes a pattern, the point and the series of the argument, and gives nil where
% the function is regular. A series_at_infinity takes the pattern and the series.

exports asymptotic_series;

fluid '(two_sided!*);   % the prefix form of w if that may have either sign, and otherwise nil

symbolic procedure from_point(s, point);
   series_sum(s, constant_series simp {'minus, point});

% Formulas: (function point formula), where the point may be infinity or (minus infinity).

symbolic procedure listed_formula(pattern, point, s);
   (entry and formula_series(cdr entry, s))
      where entry = assoc(point, get(car pattern, 'singular_formulas));

symbolic procedure listed_at_infinity(pattern, s);
   listed_formula(pattern, if steady_sign s > 0 then 'infinity else '(minus infinity), s);

for each row in '(
   (atan (infinity) (difference (quotient pi 2) (atan (recip !*z))))
   (atan ((minus infinity)) (difference (quotient pi -2) (atan (recip !*z))))
   (asinh (infinity) (log (plus !*z (sqrt (plus (expt !*z 2) 1)))))
   (asinh ((minus infinity)) (minus (asinh (minus !*z))))
   (acosh (infinity (minus infinity))
    (log (plus !*z (times (sqrt (plus !*z 1)) (sqrt (plus !*z -1))))))
   (atanh (1 -1 infinity (minus infinity))
      (quotient (difference (log (plus 1 !*z)) (log (difference 1 !*z))) 2))
   (dilog (0) (plus (quotient (expt pi 2) 6) (minus (dilog (difference 1 !*z)))
                    (times -1 (log !*z) (log (difference 1 !*z)))))
   (dilog (infinity) (difference (quotient (expt (log !*z) 2) -2) (dilog (recip !*z)))))
   do <<for each point in cadr row do
           put(car row, 'singular_formulas, (point . caddr row) . get(car row, 'singular_formulas));
        put(car row, 'series_at_point, function listed_formula);
        put(car row, 'series_at_infinity, function listed_at_infinity) >>;

% Functions of real arguments that are analytic in pieces.

symbolic procedure steady_sign s;
   if changes_sign s then abandon_work() else series_sign s;

symbolic procedure changes_sign s;
   two_sided!* and fixp car leading_term s and not evenp car leading_term s;

symbolic procedure sign_series s;
   if is_zero_series s then s
   else if smemq('i, s) then abandon_work()
   else if car leading_term s = 0 then
      constant_series coefficient_call {'sign, prepsq cdr leading_term s}
   else constant_series simp {'times, series_sign s,
                              if changes_sign s then {'sign, two_sided!*} else 1};

symbolic procedure sign_rule call;
   sign_series series_of cadr call;

symbolic procedure abs_rule call;
   series_product(s, sign_series s) where s = series_of cadr call;

symbolic procedure extreme_rule call;
   if null cddr call then series_of cadr call
   else series_of({'quotient, {'plus, cadr call, rest,
                               {'times, if car call eq 'max then 1 else -1,
                                {'abs, {'difference, cadr call, rest}}}}, 2}
                     where rest = car call . cddr call);

symbolic procedure angle_rule call;
   series_of subla(pair('(y x), cdr call),
      if is_steadily_positive series_of caddr call then '(atan (quotient y x))
      else '(difference (times (sign y) (quotient pi 2)) (atan (quotient x y))));

symbolic procedure is_steadily_positive s;
   not is_zero_series s and (car leading_term s = 0 or not two_sided!*)
      and coefficient_sign cdr leading_term s = 1;

symbolic procedure stair_at_point(pattern, point, s);
   % The steps of all these functions are at halves, so the value a quarter away is the one beside.
   begin scalar small, values;
      if not constant_exprp point or smemq('i, s) then abandon_work();
      small := from_point(s, point);
      if is_zero_series small or not fixp reval {'times, 2, point} then
         return constant_series closed_value {car pattern, point};
      values := for each side in '(1 -1) collect
         closed_value {car pattern, {'plus, point, {'quotient, side, 4}}};
      return constant_series
         if car values = cadr values or steady_sign small > 0 then car values else cadr values
   end;

put('sign, 'series_rule, function sign_rule);
put('abs, 'series_rule, function abs_rule);
put('atan2, 'series_rule, function angle_rule);
for each name in '(max min) do put(name, 'series_rule, function extreme_rule);
for each name in '(floor ceiling round fix) do put(name, 'series_at_point, function stair_at_point);

% Poles of the gamma function and its relatives.

symbolic procedure gamma_at_point(pattern, point, s);
   if cddr pattern then point = 0 and caddr pattern eq '!*z and
      formula_series({'times, {'gamma, cadr pattern}, {'difference, 1, 'igamma . cdr pattern}}, s)
   else is_nonpositive point and
      formula_series({'quotient, {'gamma, {'plus, '!*z, 1 - point}},
                      rising_prefix('!*z, 1 - point)}, s);

symbolic procedure psi_order pattern;
   if car pattern eq 'psi then 0
   else if is_natural cadr pattern then cadr pattern
   else abandon_work();

symbolic procedure psi_at_point(pattern, point, s);
   is_nonpositive point and
      (formula_series({'difference, subst('(plus !*z 1), '!*z, pattern),
                       {'quotient, (-1)^n*factorial n, {'expt, '!*z, n + 1}}}, s)
          where n = psi_order pattern);

symbolic procedure zeta_at_point(pattern, point, s);
   point = 1 and null cddr pattern and
      series_sum(formula_series('(plus (recip (plus !*z -1)) euler_gamma), s),
                 {series_valuation from_point(s, 1)});

symbolic procedure asymptotic_series(s, coefficient);
   % The sum of c(k)/S^k for an unbounded series S, where the function COEFFICIENT gives c(k).
   power_series(series_power(s, -1), coefficient);

symbolic procedure psi_at_infinity(pattern, s);
   % Stirling's series, differentiated.
   begin scalar n, tail;
      n := psi_order pattern;
      tail := series_sign s > 0 and asymptotic_series(s, function(lambda k;
         if k + n = 0 then 0
         else {'quotient, {'times, (-1)^(n + k + 1)*factorial(k + n - 1), bernoulli_number k},
               factorial k}));
      return tail and if n = 0 then series_sum(series_log s, tail)
         else series_product(series_power(s, -n), tail)
   end;

put('gamma, 'series_at_point, function gamma_at_point);
put('zeta, 'series_at_point, function zeta_at_point);
for each name in '(psi polygamma) do <<
   put(name, 'series_at_point, function psi_at_point);
   put(name, 'series_at_infinity, function psi_at_infinity) >>;

% Series about zero.

symbolic procedure log_integral_at_point(pattern, point, s);
   % Ei is real on both sides of zero, as Ci and Chi are not.
   point = 0 and
      series_sum(formula_series(if car pattern eq 'ei and not two_sided!* and not smemq('i, s)
                                   then '(plus euler_gamma (log (abs !*z)))
                                else '(plus euler_gamma (log !*z)), s),
                 power_series(s, function(lambda k;
                    if k = 0 or car pattern neq 'ei and not evenp k then 0
                    else {'quotient, if car pattern eq 'ci then (-1)^(k/2) else 1,
                          k*factorial k})));

symbolic procedure bessel_at_point(pattern, point, s);
   point = 0 and caddr pattern eq '!*z and
      series_product(formula_series({'expt, '(quotient !*z 2), cadr pattern}, s),
                     power_series(formula_series('(quotient (expt !*z 2) 4), s), function(lambda k;
                        {'quotient, if car pattern eq 'besselj then (-1)^k else 1,
                         {'times, factorial k, {'gamma, {'plus, cadr pattern, k + 1}}}})));

symbolic procedure lambert_at_point(pattern, point, s);
   point = 0 and power_series(s, function(lambda k;
      if k = 0 then 0 else {'quotient, (-k)^(k - 1), factorial k}));

symbolic procedure polylog_at_point(pattern, point, s);
   if caddr pattern neq '!*z then nil
   else if point = 0 then power_series(s, function(lambda k;
      if k = 0 then 0 else {'expt, k, {'minus, cadr pattern}}))
   else point = 1
      and polylog_at_one(if is_natural cadr pattern then cadr pattern else abandon_work(), s);

symbolic procedure polylog_at_one(n, s);
   series_sum(formula_series({'quotient,
                              {'times, {'expt, '(log !*z), n - 1}, '(log (minus (log !*z)))},
                              -factorial(n - 1)}, s),
              power_series(series_log s, function(lambda k;
                 {'quotient, if k = n - 1 then {'plus, {'psi, n}, 'euler_gamma} else {'zeta, n - k},
                  factorial k})));

symbolic procedure polylog_at_infinity(pattern, s);
   % The inversion formula.
   (is_natural n and formula_series(
       {'plus, {'times, -((-1)^n), {'polylog, n, '(recip !*z)}},
        'plus . for k := 0:n/2 collect
           {'times, if k = 0 then -1 else {'times, 2, {'polylog, 2*k, -1}},
            {'quotient, {'expt, '(log (minus !*z)), n - 2*k}, factorial(n - 2*k)}}}, s))
      where n = cadr pattern;

symbolic procedure lower_gamma_at_point(pattern, point, s);
   point = 0 and caddr pattern eq '!*z and
      series_product(formula_series({'quotient, {'expt, '!*z, cadr pattern},
                                     {'gamma, cadr pattern}}, s),
                     power_series(s, function(lambda k;
                        {'quotient, (-1)^k, {'times, factorial k, {'plus, cadr pattern, k}}})));

for each name in '(ei ci chi) do put(name, 'series_at_point, function log_integral_at_point);
for each name in '(besselj besseli) do put(name, 'series_at_point, function bessel_at_point);
put('igamma, 'series_at_point, function lower_gamma_at_point);
put('lambert_w, 'series_at_point, function lambert_at_point);
put('polylog, 'series_at_point, function polylog_at_point);
put('polylog, 'series_at_infinity, function polylog_at_infinity);

% A name that the user has taken for something else has none of these properties.
for each name in '(gamma zeta psi polygamma ei si ci shi chi erfi dilog polylog lambert_w besselj
                   besseli igamma fresnel_s fresnel_c) do
   if not is_system_function name then <<
      remflag({name}, 'elementary_slope);
      for each key in '(series_at_point series_at_infinity) do remprop(name, key) >>;
