% The choice of a method by the order, and equations whose order can be lowered.

exports general_solutions;

symbolic procedure explicit_values solutions;
   for each solution in solutions or abandon_work() collect
      if car solution eq 'explicit then cdr solution else abandon_work();

symbolic procedure as_linear(equation, x, jet);
   begin scalar parts, value;
      parts := linear_coefficients(equation, jet);
      value := parts and linear_solution(cdr parts, car parts, x);
      return value and {'explicit . value}
   end;

symbolic procedure without_unknown(equation, x, jet);
   % If y itself is missing, y' is the unknown.
   begin scalar slopes, c;
      if smemq(car jet, equation) then return nil;
      slopes := explicit_values general_solutions(equation, x, cdr jet);
      c := new_ode_constant();
      return for each slope in slopes collect 'explicit . addsq(ode_integral(slope, x), c)
   end;

symbolic procedure without_variable(equation, x, jet);
   % If X is missing from a second-order equation, y' is a function of y.
   begin scalar y, p, rate, lower;
      if length jet neq 3 or moving_kernels(equation, x) then return nil;
      y := car jet;
      p := cadr jet;
      rate := new_ode_name();
      lower := ode_solutions(sq_at(equation, caddr jet, multsq(!*k2q p, !*k2q rate)), y, {p, rate},
                             nil);
      return for each slope in explicit_values cdr lower join
         for each value in explicit_values first_order_solutions(subtrsq(!*k2q p, slope), x, {y, p})
            collect 'explicit . value
   end;

symbolic procedure by_logarithmic_slope(equation, x, jet);
   % An equation that is homogeneous in y and its derivatives has a lower order in y'/y.
   begin scalar v, rate, lower, c;
      if length jet neq 3 then return nil;
      v := new_ode_name();
      rate := new_ode_name();
      lower := subsq(equation, {cadr jet . {'times, car jet, v},
                                caddr jet . {'times, car jet, {'plus, rate, {'expt, v, 2}}}});
      lower := for each factor in moving_factors(numr lower, rate) collect car factor ./ 1;
      if cdr lower or smemq(car jet, lower) then return nil;
      lower := explicit_values first_order_solutions(car lower, x, {v, rate});
      c := new_ode_constant();
      return for each slope in lower collect
         'explicit . multsq(c, ode_exponential ode_integral(slope, x))
   end;

symbolic procedure as_algebraic(equation, x, jet);
   for each value in values_of_name(equation, car jet) collect 'explicit . value;

symbolic procedure general_solutions(equation, x, jet);
   % The general solutions of EQUATION, which holds the last name in JET; or nil.
   if length jet = 2 then first_order_solutions(equation, x, jet)
   else first_result(if null cdr jet then {function as_algebraic}
                     else {function as_linear, function without_unknown, function without_variable,
                           function by_logarithmic_slope},
      function(lambda method;
         (every_item(found, function(lambda s; satisfies_equation(s, equation, x, jet))) and found)
            where found = first_solution({method}, {equation, x, jet})));
