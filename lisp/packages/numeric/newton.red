% Zeros and minima by Newton's iteration, whose step is halved until it leads downhill.
%
% A point is a list of domain elements. The work is done with five times the digits that are
% wanted, so that multiple roots come out right too.

fluid '(!*complex
        search_ranges!*  % for each variable nil, or the pair of its limits
        is_real!*        % true if the iteration must keep to real values
        tolerance!*);

symbolic procedure number_argument(name, u);
   (if value then value_element value else wrong_argument(name, u, "a number"))
      where value = numeric_value(u, nil, rounded_bits());

symbolic procedure start_of(name, u, n);
   % The pair of the start and the range that U, the variable number N, gives.
   if not eqcar(u, 'equal) then number_argument(name, {'quotient, 5*n + 2, 2*n + 7}) . nil
   else if is_interval caddr u then
      number_argument(name, {'quotient, 'plus . cdaddr u, 2})
         . number_argument(name, cadr caddr u) . number_argument(name, caddr caddr u)
   else number_argument(name, caddr u) . nil;

symbolic procedure variables_of(name, starts);
   for each u in starts collect kernel_argument(name, if eqcar(u, 'equal) then cadr u else u);

symbolic procedure values_at(functions, point);
   % The list of the values of FUNCTIONS, or nil unless all are defined and allowed.
   begin scalar values;
      point := for each x in point collect numeric_tree(x, nil);
      values := for each fn in functions collect apply1(fn, point);
      return not(nil memq values or is_real!* and atsoc('!:cr!:, values))
         and for each value in values collect !*n2f value
   end;

symbolic procedure total_size values;
   begin scalar total;
      for each value in values do total := !:plus(total, magnitude value);
      return total
   end;

symbolic procedure row_less(row, factor, other);
   for each entry in pair(row, other) collect !:difference(car entry, !:times(factor, cdr entry));

symbolic procedure linear_solution rows;
   % The solution for ROWS, each the coefficients and then the right side; nil if they are singular.
   begin scalar pivot, later, value;
      pivot := car rows;
      for each row in cdr rows do
         if is_smaller(magnitude car pivot, magnitude car row) then pivot := row;
      if null car pivot then return nil;
      rows := delete(pivot, rows);
      pivot := for each entry in cdr pivot collect entry and domain_quotient(entry, car pivot);
      later := rows and
         linear_solution for each row in rows collect row_less(cdr row, car row, pivot);
      if rows and null later then return nil;
      value := lastcar pivot;
      for each x in later do
         <<value := !:difference(value, !:times(car pivot, x)); pivot := cdr pivot>>;
      return value . later
   end;

symbolic procedure newton_step(functions, jacobian, point);
   % What Newton's iteration subtracts from POINT, or nil.
   begin scalar rows;
      rows := for each entry in pair(jacobian, functions) collect
         values_at(aconc!*(car entry, cdr entry), point);
      return not(nil memq rows) and linear_solution rows
   end;

symbolic procedure in_ranges point;
   every_item(pair(point, search_ranges!*), function(lambda entry;
      null cdr entry or
         not(is_smaller(car entry, cadr entry) or is_smaller(cddr entry, car entry))));

symbolic procedure short_step(point, step);
   % The part of STEP that is no longer than 1 + POINT.
   (if is_smaller(reach, total_size step) then domain_quotient(reach, total_size step) else 1)
      where reach = !:plus(1, total_size point);

symbolic procedure downhill(height, point, step, cautious);
   % The point that a part of STEP leads to, at which the function HEIGHT is lower; or nil.
   % If CAUTIOUS, it is not far off.
   begin scalar here, next, there, factor;
      here := apply1(height, point);
      factor := if cautious then short_step(point, step) else 1;
      for halvings := 0:60 do <<
         next := row_less(point, factor, step);
         there := in_ranges next and apply1(height, next);
         if there and is_smaller(car there, car here) then return nil;
         next := nil;
         factor := !:times(factor, power_of_two(-1)) >>;
      return next
   end;

symbolic procedure is_negligible(x, scale);
   not is_smaller(!:times(magnitude scale, tolerance!*), magnitude x);

symbolic procedure without_specks(point, scale);
   % POINT with zero for each part that is below SCALE times the square of the tolerance.
   for each x in point collect
      (tidy_element complex_number('!:cr!:, speck_free(car parts, scale),
                                   speck_free(cdr parts, scale))
          where parts = complex_parts x);

symbolic procedure speck_free(x, scale);
   not is_negligible(x, !:times(scale, tolerance!*)) and x;

symbolic procedure settled_point(functions, point, step);
   % The solution, if STEP shows that POINT is one. A coordinate that tends to zero never settles,
   % so it is set to zero when the others dwarf it, or if the equations then hold exactly.
   begin scalar next, cleaned, values;
      next := row_less(point, 1, step);
      cleaned := without_specks(next, total_size next);
      if every_item(pair(step, cleaned), function(lambda entry;
            is_negligible(car entry, cdr entry or !:times(total_size next, tolerance!*))))
         then return cleaned;
      cleaned := without_specks(next, 1);
      return cleaned neq next and (values := values_at(functions, cleaned))
         and null total_size values and cleaned
   end;

symbolic procedure iterate(name, functions, jacobian, height, point, limit);
   % A zero of FUNCTIONS from POINT. For a minimum they are the gradient, a second way downhill.
   begin scalar values, step, solution;
      while point and null solution and (limit := limit - 1) >= 0 do <<
         values := apply1(height, point) and values_at(functions, point)
            or rederr {name, "cannot evaluate the problem at", point_text point};
         step := newton_step(functions, jacobian, point);
         solution := if null total_size values then point
            else step and settled_point(functions, point, step);
         if null solution then
            point := step and downhill(height, point, step, name eq 'num_min)
               or name eq 'num_min and downhill(height, point, values, t)
               or null step and nudged point >>;
      return solution and in_ranges solution and solution
         or rederr {name, "does not converge: try another start"}
   end;

symbolic procedure point_text point;
   expression_text('list . mapcar(point, function prepd));

symbolic procedure nudged point;
   % A point near one at which the derivatives are singular.
   begin integer n;
      point := for each x in point collect
         !:plus(x, !:times(!:plus(magnitude x, 1), mkrn(1, 100 + 37*(n := n + 1))));
      return in_ranges point and point
   end;

symbolic procedure difference_quotient(fn, n);
   % The derivative of the function FN in its variable number N.
   function(lambda point;
      begin scalar here, step, moved, there;
         step := !:times(!:plus(magnitude value_element tree_value(nth(point, n), nil, 53),
                                tolerance!*),
                         tolerance!*);
         moved := copy point;
         nth(moved, n) := {'plus, nth(point, n), real_datum step};
         here := apply1(fn, point);
         there := apply1(fn, moved);
         return here and there and (quotf(!:difference(!*n2f there, !*n2f here), step) or 0)
      end);

symbolic procedure slopes(u, variables);
   exact_arguments for each variable in variables collect {'df, u, variable};

symbolic procedure gradient(name, u, variables);
   % The functions for the partial derivatives of U. A difference stands in for an unknown one.
   begin integer n;
      return for each slope in slopes(u, variables) collect <<
         n := n + 1;
         if smemq('df, slope) then difference_quotient(numeric_function(name, u, variables), n)
         else numeric_function(name, slope, variables) >>
   end;

symbolic procedure jacobian_row(name, u, fn, variables);
   if smemq('df, u) then for n := 1:length variables collect difference_quotient(fn, n)
   else gradient(name, u, variables);

symbolic procedure stationary_point(name, forms, functions, options, height);
   % The point at which FORMS, which FUNCTIONS evaluate, vanish. OPTIONS are from split_options.
   begin scalar jacobian, starts, search_ranges!*, is_real!*, tolerance!*; integer n, bits;
      jacobian := for each entry in pair(forms, functions) collect
         jacobian_row(name, car entry, cdr entry, variables_of(name, cddr options));
      starts := for each u in cddr options collect start_of(name, u, n := n + 1);
      search_ranges!* := mapcar(starts, function cdr);
      is_real!* := not(!*complex or smemq('i, forms) or smemq('!:cr!:, starts)) or name eq 'num_min
         or find_item(range, search_ranges!*, range);
      bits := 4*max2(car options or 0, rounded_digits()) + 10;
      tolerance!* := power_of_two(-bits);
      height := height or function(lambda point;
         ((values and {total_size values}) where values = values_at(functions, point)));
      return at_bits(5*bits, function(lambda();
         iterate(name, functions, jacobian, height, mapovercar starts, cadr options or 2000)))
   end;

symbolic procedure equations_at(variables, point);
   'list . for each entry in pair(variables, point) collect
      {'equal, car entry, result_prefix cdr entry};

symbolic procedure evaluate_num_solve args;
   % num_solve(f, x = a), num_solve({f, g}, {x = a, y = b}): a solution of the equations, found by
   % Newton's iteration from that start. With x = (a .. b) it stays in that range.
   begin scalar forms, options, variables;
      if length args < 2 then rederr "num_solve needs equations and variables";
      args := exact_arguments args;
      forms := exact_arguments mapcar(if eqcar(car args, 'list) then cdar args else {car args},
                                      function !*eqn2a);
      options := split_options('num_solve, cdr args);
      variables := variables_of('num_solve, cddr options);
      if null forms or length forms neq length variables then
         rederr "num_solve needs as many equations as variables";
      return equations_at(variables, stationary_point('num_solve, forms,
         for each u in forms collect numeric_function('num_solve, u, variables), options, nil))
   end;

symbolic procedure evaluate_num_min args;
   % num_min(f, x = a, y = b): a local minimum of F near that start, as {value, {x = ..., y = ...}}.
   begin scalar options, variables, fn, height, point;
      args := exact_arguments args;
      options := split_options('num_min, args and cdr args);
      if null cddr options then rederr "num_min needs an expression and variables";
      variables := variables_of('num_min, cddr options);
      fn := numeric_function('num_min, car args, variables);
      height := function(lambda point; values_at({fn}, point));
      point := stationary_point('num_min, slopes(car args, variables),
                                gradient('num_min, car args, variables), options, height);
      return {'list, result_prefix car at_bits(2*rounded_bits(), function(lambda();
                        apply1(height, mapcar(point, function rounded_element)))),
              equations_at(variables, point)}
   end;

deflist('((num_solve evaluate_num_solve) (num_min evaluate_num_min)), 'psopfn);
