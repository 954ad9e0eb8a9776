% The series of a prefix form, from those of the names in it.
%
% An operator has a series_rule, a function from a call to its series, or a series_formula in terms
% of other operators. Any other is expanded through its derivatives, except where its property
% series_at_infinity or series_at_point gives a series.

exports series_of, expand_with, formula_series, is_varying, definition_of, derivative_series;

fluid '(log_of_scale!* depl!*
        series_bindings!*   % (name . series) for the names that vary
        known_series!*      % a table from a prefix form to its series
        shown_variable!*);  % the user's variable, which derivatives of unknown operators may show

symbolic procedure expand_with(u, bindings);
   % The series of the prefix form U, where BINDINGS pair each name that varies with its series.
   series_of u where series_bindings!* = bindings, known_series!* = mkhash(0, 3, 0);

symbolic procedure formula_series(formula, s);
   % The series of the prefix FORMULA, in which *z stands for the series S.
   expand_with(formula, {'!*z . s});

symbolic procedure is_varying u;
   % True if the prefix form U depends on a name that has a series.
   find_item(entry, series_bindings!*, depends(u, car entry));

symbolic procedure series_of u;
   % The series of the prefix form U, under the bindings in force.
   if assoc(u, series_bindings!*) then cdr assoc(u, series_bindings!*)
   else if not is_varying u and not flagpcar(u, 'series_valued) then constant_series closed_value u
   else if atom u or assoc(u, depl!*) then abandon_work()
   else gethash(u, known_series!*) or puthash(u, known_series!*, call_series u);

symbolic procedure definition_of call;
   % CALL in terms of simpler operators, or nil.
   (formula and length car formula = length cdr call
       and subla(pair(car formula, cdr call), cadr formula))
      where formula = get(car call, 'series_formula);

symbolic procedure call_series call;
   <<charge_work 10;
     if get(car call, 'series_rule) then apply1(get(car call, 'series_rule), call)
     else if definition_of call then series_of definition_of call
     else function_series call >>;

symbolic procedure sum_rule call;
   merge_all(mapcar(cdr call, function series_of), function series_sum);

symbolic procedure product_rule call;
   merge_all(mapcar(cdr call, function series_of), function series_product);

symbolic procedure negation_rule call;
   series_scaled(series_of cadr call, 0, (-1) ./ 1);

symbolic procedure power_rule call;
   if cadr call eq 'e then series_exp series_of caddr call
   else if is_varying caddr call then
      series_exp series_product(series_of caddr call, series_log series_of cadr call)
   else series_power(series_of cadr call, as_exponent closed_value caddr call);

symbolic procedure exp_rule call;
   series_exp series_of cadr call;

symbolic procedure log_rule call;
   series_log series_of cadr call;

symbolic procedure wave_rule call;
   series_wave(car call, series_of cadr call);

symbolic procedure tangent_rule call;
   % The addition formula keeps the tangent of the point, where there is one.
   begin scalar sine, cosine, parts, value, ratio;
      sine := if car call eq 'tan then 'sin else 'sinh;
      cosine := if car call eq 'tan then 'cos else 'cosh;
      ratio := {'quotient, {sine, '!*z}, {cosine, '!*z}};
      parts := series_parts series_of cadr call;
      if not has_true_term series_wave(cosine, constant_series car parts) or null numr car parts
         then return formula_series(ratio, series_of cadr call);
      value := prepsq coefficient_call {car call, prepsq car parts};
      return expand_with({'quotient, '(plus !*t !*z),
                          {if car call eq 'tan then 'difference else 'plus, 1, '(times !*t !*z)}},
                         {'!*t . constant_series closed_value value,
                          '!*z . formula_series(ratio, cdr parts)})
   end;

symbolic procedure has_true_term s;
   series_terms pruned_series(s, nil);

for each entry in {'plus . function sum_rule, 'times . function product_rule,
                   'minus . function negation_rule, 'expt . function power_rule,
                   'exp . function exp_rule, 'log . function log_rule} do
   put(car entry, 'series_rule, cdr entry);
for each name in '(sin cos sinh cosh) do put(name, 'series_rule, function wave_rule);
for each name in '(tan tanh) do put(name, 'series_rule, function tangent_rule);

for each entry in '(
   ((difference x y) (plus x (minus y))) ((quotient x y) (times x (expt y -1)))
   ((recip x) (expt x -1)) ((sqrt x) (expt x (quotient 1 2)))
   ((log10 x) (quotient (log x) (log 10))) ((logb x b) (quotient (log x) (log b)))
   ((cot x) (quotient (cos x) (sin x))) ((sec x) (recip (cos x))) ((csc x) (recip (sin x)))
   ((coth x) (quotient (cosh x) (sinh x))) ((sech x) (recip (cosh x))) ((csch x) (recip (sinh x)))
   ((acot x) (difference (quotient pi 2) (atan x))) ((asec x) (acos (recip x)))
   ((acsc x) (asin (recip x))) ((acoth x) (atanh (recip x))) ((asech x) (acosh (recip x)))
   ((acsch x) (asinh (recip x))) ((cbrt x) (times (sign x) (expt (abs x) (quotient 1 3))))
   ((factorial x) (gamma (plus x 1))) ((erfc x) (difference 1 (erf x))) ((li x) (ei (log x)))
   ((binomial n k) (quotient (factorial n) (times (factorial k) (factorial (difference n k)))))
   ((pochhammer a n) (quotient (gamma (plus a n)) (gamma a)))
   ((beta a b) (quotient (times (gamma a) (gamma b)) (gamma (plus a b)))))
   do if is_system_function caar entry
         and (is_system_function 'gamma or not smemqlp('(gamma factorial), cdr entry)) then
      put(caar entry, 'series_formula, cdar entry . cdr entry);

% Other functions, with one argument that varies. In a pattern, that argument is *z.

symbolic procedure function_series call;
   begin scalar varying, pattern, s, parts, rule;
      varying := for each arg in cdr call join is_varying arg and {arg};
      if length varying neq 1 or assoc(car call, depl!*) or getrtype car varying
            or car call memq '(sub df) or flagp(car call, 'binds_variable) and is_varying cadr call
         then return by_total_derivatives call;
      pattern := car call . for each arg in cdr call collect
         if arg eq car varying then '!*z else arg;
      s := series_of car varying;
      if is_unbounded_series s then return
         apply2(get(car call, 'series_at_infinity) or abandon_work(), pattern, s) or abandon_work();
      parts := series_parts s;
      rule := get(car call, 'series_at_point);
      return rule and apply3(rule, pattern, prepsqxx car parts, s)
         or regular_series(pattern, prepsq car parts, s, cdr parts)
   end;

symbolic procedure regular_series(pattern, point, s, small);
   begin scalar value, slope;
      value := constant_series coefficient_call subst(point, '!*z, pattern);
      if is_zero_series small then return value;
      if flagp(car pattern, 'branched) and smemq('i, small) and not smemq('i, point)
            and not counts_as_real prepsq(if series_terms value then cdadr value else nil ./ 1)
         then abandon_work();
      if not flagp(car pattern, 'elementary_slope) then
         return derivative_series(subst(x, '!*z, pattern), x, point, small)
            where x = spare_name(pattern, point);
      slope := subst('!*z, 'x, cadr(get(car pattern, 'partials)
                                    or apply1(get(car pattern, 'partialsfn), pattern)));
      slope := formula_series(slope, s) where log_of_scale!* = nil;
      return series_sum(value, series_primitive series_product(slope, series_slope small))
   end;

flag('(asin acos atan asinh acosh atanh erf erfi ei si ci shi chi dilog fresnel_s fresnel_c),
     'elementary_slope);
flag('(asin acos atan asinh acosh atanh ei ci chi dilog polylog lambert_w), 'branched);
flag('(sum prod int limit limit!+ limit!-), 'binds_variable);

symbolic procedure spare_name(pattern, point);
   % A name to differentiate by: the POINT itself if it is one, as then nothing is substituted.
   find_item(x, {point, shown_variable!*},
             idp x and not constant_exprp x and not smemq(x, pattern)
                and not(x eq point and is_varying x) and (x eq point or not smemq(x, point)))
      or '!*z;

symbolic procedure derivative_series(u, x, point, small);
   % Taylor's formula for the prefix form U, where X is POINT plus the series SMALL.
   begin scalar slope;
      slope := simp!* u;
      return power_series(small, function(lambda k; <<
         if k > 0 then slope := closed_quotient quotsq(diffsq(slope, x), k ./ 1);
         charge_work(50*(termsf numr slope + termsf denr slope));
         mk!*sq subsq(slope, x neq point and {x . point}) >>))
   end;

symbolic procedure by_total_derivatives call;
   % The call is differentiated as a whole, by the one name that varies.
   begin scalar x, parts;
      x := caar series_bindings!*;
      parts := series_parts series_of x;
      if cdr series_bindings!* or depends(prepsq car parts, x)
         or eqcar(call, 'int) and null cdddr call
            or find_item(entry, depl!*, smember(car entry, call) and depends(car entry, x))
         then abandon_work();
      return derivative_series(call, x, prepsq car parts, cdr parts)
   end;
