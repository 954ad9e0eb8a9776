% The circular and hyperbolic functions, and their inverses.
%
% The property circular is (values quarter-turn). The values are those at the angles in
% known_angles*, with nil for a pole. The quarter-turn, like the property imaginary_law, is a pair
% (factor . function): f(x + pi/2), or f(i*x), is that factor times that function of x.

global '(known_angles!*);   % as multiples of pi

known_angles!* := '((0 . 1) (1 . 6) (1 . 4) (1 . 3) (1 . 2));

symbolic procedure pi_times fraction;
   {'quotient, {'times, car fraction, 'pi}, cdr fraction};

symbolic procedure multiple_of_pi u;
   % The pair of the rational multiple of pi among the terms of U, and whether it is all of U.
   with_plain_forms function(lambda();
      begin scalar q, linear, fraction;
         q := quotient_again u;
         linear := assoc(1, coefficients_in(numr q, 'pi));
         if null linear then return nil;
         fraction := find_item(ratio, for each monomial in monomials cdr linear collect
            quotient_number cancel(monomial_form monomial ./ monomial_form car monomials denr q),
            ratio and (kernlp denr q or quotient_number cancel(cdr linear ./ denr q)));
         return fraction and fraction . null numr subtrsq(q, simp pi_times fraction)
      end);

symbolic procedure turned(name, quarters, u);
   % The prefix form for NAME at U plus QUARTERS times pi/2.
   if quarters = 0 then {name, u}
   else {'times, car turn, turned(cdr turn, quarters - 1, u)}
      where turn = cadr get(name, 'circular);

symbolic procedure shifted(name, u, quarters);
   quarters neq 0 and simp turned(name, mod(quarters, 4), {'difference, u, pi_times(quarters . 2)});

symbolic procedure at_known_angle(name, angle, u);
   (entry and simp(cdr entry or no_value(name, {u})))
      where entry = assoc(angle, pair(known_angles!*, car get(name, 'circular)));

symbolic procedure at_rational_angle(name, angle, u);
   % An angle is brought to within pi/2 of zero by half turns, which keep the function.
   begin scalar halves;
      if car angle < 0 then return nil;
      halves := (2*car angle + cdr angle - 1)/(2*cdr angle);
      return shifted(name, u, 2*halves) or at_known_angle(name, angle, u)
   end;

symbolic procedure by_period(name, u);
   begin scalar found;
      if u = 0 then return at_known_angle(name, 0 . 1, u);
      found := smemq('pi, u) and not is_inexact() and multiple_of_pi u;
      return if null found then nil
         else if cdr found then at_rational_angle(name, car found, u)
         else shifted(name, u, (2*caar found)/cdar found)
   end;

symbolic procedure on_imaginary_axis(name, u);
   begin scalar y;
      if not smemq('i, u) then return nil;
      y := prepsq quotient_again {'times, -1, 'i, u};
      return not smemq('i, y) and
         simp({'times, car law, {cdr law, y}} where law = get(name, 'imaginary_law))
   end;

symbolic procedure of_inverse(name, u);
   pairp u and
      if car u eq get(name, 'inverse_function) then simp cadr u
      else (entry and simp subst(cadr u, 'x, cadr entry))
         where entry = atsoc(car u, get(name, 'compositions));

symbolic procedure direct_value(name, args);
   of_inverse(name, car args) or on_imaginary_axis(name, car args) or
      if get(name, 'circular) then by_period(name, car args)
      else car args = 0 and simp(get(name, 'value_at_zero) or no_value(name, args));

% Inverses.

symbolic procedure is_quadratic_constant u;
   fixp u or pairp u and
      (car u memq '(sqrt expt) and cadr u memq '(2 3) and constant_exprp u or
       car u memq '(times quotient) and every_item(cdr u, function is_quadratic_constant));

symbolic procedure known_angle(name, u);
   % The quotient for the angle in the first quadrant at which the circular function NAME is U.
   begin scalar entry;
      entry := is_quadratic_constant u and
         find_item(entry, pair(known_angles!*, car get(name, 'circular)),
                   cdr entry and null numr plain_quotient {'difference, u, cdr entry});
      return entry and simp pi_times car entry
   end;

symbolic procedure inverse_value(name, args);
   begin scalar u, entry;
      u := car args;
      if entry := assoc(u, get(name, 'special_points)) then
         return simp(cadr entry or no_value(name, {u}));
      return if flagp(name, 'supplementary) and is_negative_prefix u
         then simp {'difference, 'pi, {name, {'minus, u}}}
      else get(get(name, 'inverse_function), 'circular) and
         known_angle(get(name, 'inverse_function), u)
   end;

symbolic procedure atan2_value args;
   begin scalar above, across;
      above := certain_sign car args;
      across := certain_sign cadr args;
      return if across = 1 then counts_as_real car args and simp {'atan, 'quotient . args}
         else if null above or null across then nil
         else if across < 0 then
            simp {if above < 0 then 'difference else 'plus, {'atan, 'quotient . args}, 'pi}
         else if above = 0 then no_value('atan2, args)
         else simp pi_times(above . 2)
   end;

define_function('atan2, '(keeps_real), function atan2_value,
                '((y x) (quotient x (plus (expt x 2) (expt y 2)))
                        (quotient (minus y) (plus (expt x 2) (expt y 2)))),
                "atan2(y, x): the angle of the point (X, Y), above -pi and up to pi.");

% The tables.

symbolic procedure define_pair(name, title, flags, derivative, inverse_flags, inverse_derivative);
   begin scalar inverse;
      inverse := mkid('a, name);
      define_function(name, 'keeps_real . flags, valuefn_with('direct_value, name),
                      {'(x), derivative}, concat(name, "(x): the ", title, " of X."));
      define_function(inverse, inverse_flags, valuefn_with('inverse_value, inverse),
                      {'(x), inverse_derivative},
                      concat(inverse, "(x): the principal inverse ", title, " of X."));
      put(name, 'inverse_function, inverse);
      put(inverse, 'inverse_function, name)
   end;

for each entry in '(
   (sin "sine" (odd) (cos x)
      (odd) (quotient (sqrt (difference 1 (expt x 2))) (difference 1 (expt x 2))))
   (cos "cosine" (even) (minus (sin x))
      (supplementary) (quotient (sqrt (difference 1 (expt x 2))) (difference (expt x 2) 1)))
   (tan "tangent" (odd) (plus 1 (expt (tan x) 2))
      (odd keeps_real) (quotient 1 (plus 1 (expt x 2))))
   (cot "cotangent" (odd) (difference -1 (expt (cot x) 2))
      (supplementary keeps_real) (quotient -1 (plus 1 (expt x 2))))
   (sec "secant" (even) (times (sec x) (tan x))
      (supplementary) (quotient 1 (times (expt x 2) (sqrt (difference 1 (expt x -2))))))
   (csc "cosecant" (odd) (minus (times (csc x) (cot x)))
      (odd) (quotient -1 (times (expt x 2) (sqrt (difference 1 (expt x -2))))))
   (sinh "hyperbolic sine" (odd) (cosh x)
      (odd keeps_real) (quotient (sqrt (plus (expt x 2) 1)) (plus (expt x 2) 1)))
   (cosh "hyperbolic cosine" (even) (sinh x)
      () (quotient (times (sqrt (plus x 1)) (sqrt (difference x 1))) (difference (expt x 2) 1)))
   (tanh "hyperbolic tangent" (odd) (difference 1 (expt (tanh x) 2))
      (odd) (quotient 1 (difference 1 (expt x 2))))
   (coth "hyperbolic cotangent" (odd) (difference 1 (expt (coth x) 2))
      (odd) (quotient 1 (difference 1 (expt x 2))))
   (sech "hyperbolic secant" (even) (minus (times (sech x) (tanh x)))
      () (quotient -1 (times (expt x 2) (sqrt (plus (recip x) 1)) (sqrt (plus (recip x) -1)))))
   (csch "hyperbolic cosecant" (odd) (minus (times (csch x) (coth x)))
      (odd keeps_real) (quotient -1 (times (expt x 2) (sqrt (plus 1 (expt x -2)))))))
   do apply(function define_pair, entry);

flag('(acoth), 'nonzero);

deflist('((sin ((0 (quotient 1 2) (quotient (sqrt 2) 2) (quotient (sqrt 3) 2) 1) (1 . cos)))
          (cos ((1 (quotient (sqrt 3) 2) (quotient (sqrt 2) 2) (quotient 1 2) 0) (-1 . sin)))
          (tan ((0 (quotient 1 (sqrt 3)) 1 (sqrt 3) nil) (-1 . cot)))
          (cot ((nil (sqrt 3) 1 (quotient 1 (sqrt 3)) 0) (-1 . tan)))
          (sec ((1 (quotient 2 (sqrt 3)) (sqrt 2) 2 nil) (-1 . csc)))
          (csc ((nil 2 (sqrt 2) (quotient 2 (sqrt 3)) 1) (1 . sec)))),
        'circular);

for each entry in '((sin i sinh) (cos 1 cosh) (tan i tanh) (cot (minus i) coth) (sec 1 sech)
                    (csc (minus i) csch)) do <<
   put(car entry, 'imaginary_law, cadr entry . caddr entry);
   put(caddr entry, 'imaginary_law, cadr entry . car entry) >>;

deflist('((sinh 0) (cosh 1) (tanh 0) (sech 1)), 'value_at_zero);

deflist('((atan ((i nil) (infinity (quotient pi 2)))) (acot ((i nil) (infinity 0)))
          (asec ((0 nil))) (acsc ((0 nil))) (acosh ((1 0))) (atanh ((1 nil)))
          (acoth ((1 nil))) (asech ((0 nil) (1 0)))
          (acsch ((0 nil)))),
        'special_points);

deflist('((sin ((acos (sqrt (difference 1 (expt x 2))))
                (atan (quotient x (sqrt (plus 1 (expt x 2)))))))
          (cos ((asin (sqrt (difference 1 (expt x 2))))
                (atan (quotient 1 (sqrt (plus 1 (expt x 2)))))))
          (cosh ((asinh (sqrt (plus 1 (expt x 2))))))),
        'compositions);

symbolic procedure sign_of_argument args;
   generic_sign car args;

symbolic procedure positive_if_real args;
   counts_as_real car args and 1;

for each name in '(sinh tanh coth csch asinh acsch atan erf cbrt sign) do
   put(name, 'signfn, function sign_of_argument);
for each name in '(cosh sech acot) do put(name, 'signfn, function positive_if_real);
