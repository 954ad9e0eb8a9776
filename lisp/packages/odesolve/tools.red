% What the methods share: integrals, constants, solving for a name, checking, and conditions.

exports new_ode_name, new_ode_constant, ode_integral, ode_exponential, is_identically_zero,
   free_value, values_of_name, first_solution, ode_solutions, jet_values, satisfies_equation;

fluid '(ode_constants!* !*allbranch !*fullroots !*multiplicities !*arbvars !*msg assumed_sign!*);
global '(multiplicities!*);

symbolic procedure new_ode_name();
   % A kernel that is in no expression yet.
   unique_kernel gensym();

symbolic procedure new_ode_constant();
   % The quotient for a new constant of integration.
   !*k2q car(ode_constants!* := new_ode_name() . ode_constants!*);

symbolic procedure first_solution(methods, args);
   % The first value other than nil that one of the functions METHODS gives for ARGS.
   first_result(methods, function(lambda method;
      unless_abandoned function(lambda(); apply(method, args))));

symbolic procedure ode_integral(q, x);
   % An antiderivative of the quotient Q, which may hold calls of int.
   <<charge_work 8000;
     if null numr q then q
     else rewritten_kernels(closed_value {'int, prepsq q, x}, x, function plainer_logarithm) >>;

symbolic procedure plainer_logarithm kernel;
   % log(tan(u)^2 + 1) has the derivative of -2*log cos u, whose exponential needs no root.
   begin scalar inner, name;
      inner := eqcar(kernel, 'log) and kernels numr simp!* cadr kernel;
      name := length inner = 1 and pairp car inner
         and atsoc(caar inner, '((tan . cos) (cot . sin) (tanh . cosh)));
      return name and free_value(
            quotsq(simp!* cadr kernel,
                   simp {if car name eq 'tanh then
                         'difference else 'plus, 1, {'expt, car inner, 2}}),
            car inner) and simp {'times, -2, {'log, {cdr name, cadar inner}}}
   end;

symbolic procedure ode_exponential q;
   % Some function whose logarithmic derivative is that of e^Q.
   closed_value {'expt, 'e, prepsq q};

% Zero is recognised at samples where all names are positive.

symbolic procedure sample_verdict(u, number);
   with_sample(number,
               function(lambda(); catch('open_choice, catch('unsolved, zero_verdict(u, nil)))));

symbolic procedure is_identically_zero q;
   % True if the quotient Q is zero at every sample where it is defined, and there is one.
   null numr q or not is_in_names numr q and
      begin scalar u, verdicts;
         u := prepf numr q;
         charge_work(termsf numr q);
         for number := 1:30 do
            if car(verdicts := sample_verdict(u, number) . verdicts) eq 'nonzero then return nil;
         return 'zero memq verdicts and not('nonzero memq verdicts)
      end;

symbolic procedure free_value(q, x);
   % The quotient Q without X, if it does not truly depend on that; otherwise nil.
   if null moving_kernels(q, x) then q
   else is_identically_zero sq_slope(q, x) and
      first_result('(1 0 2), function(lambda n; (value and car value)
            where value = attempt sq_at(q, x, simp n)));

symbolic procedure solved_rows(quotients, names);
   % What solve gives, as lists of pairs (name . quotient); nil unless they are all explicit.
   begin scalar !*allbranch, !*fullroots, !*multiplicities, !*arbvars, !*msg, kept, found;
      charge_work 4000;
      kept := multiplicities!*;
      found := attempt reval {'solve, makelist mapcar(quotients, function prepsq), makelist names};
      multiplicities!* := kept;
      return found and rlistp car found and not smemqlp('(root_of arbint), found) and
         {for each row in cdar found collect
            for each u in (if rlistp row then cdr row else {row}) collect
               cadr u . closed_value caddr u}
   end;

symbolic procedure values_of_name(q, name);
   % The values of NAME at which the quotient Q is zero, if they are all explicit.
   (rows and for each row in car rows join row and {cdar row})
      where rows = solved_rows({q}, {name});

% Checking.

symbolic procedure jet_values(value, x, jet);
   % The substitution of VALUE and its derivatives for the names in JET.
   jet and (car jet . mk!*sq value) . (cdr jet and jet_values(sq_slope(value, x), x, cdr jet));

symbolic procedure satisfies_equation(solution, equation, x, jet);
   % True if SOLUTION satisfies EQUATION. An implicit one must do so for any value of its constant.
   unless_abandoned function(lambda();
      is_identically_zero closed_quotient subsq(equation,
         if car solution eq 'explicit then jet_values(cdr solution, x, jet)
         else {cadr jet . mk!*sq negsq quotsq(sq_slope(cdr solution, x),
                                              sq_slope(cdr solution, car jet))}));

% Conditions.

symbolic procedure value_at(q, x, point);
   (if value then car value
    else simp(limit_of(prepsq q, x, point, 0) or abandon_work()))
      where value = (not smemq('infinity, point) and attempt sq_at(q, x, simp point));

symbolic procedure condition_gaps(value, x, jet, conditions);
   % The quotients that are zero if VALUE meets the CONDITIONS.
   for each entry in conditions join for each c in cdr entry collect
      value_at(closed_quotient subsq(c, jet_values(value, x, jet)), x, car entry);

symbolic procedure fitted_solutions(solution, x, jet, conditions);
   begin scalar gaps, names;
      if car solution neq 'explicit then abandon_work();
      gaps := condition_gaps(cdr solution, x, jet, conditions);
      if smemqlp('(infinity int), gaps) then abandon_work();
      gaps := for each gap in gaps join not is_identically_zero gap and {gap};
      names := for each c in reverse ode_constants!* join smemq(c, gaps) and {c};
      return if null gaps then {solution}
         else names and for each row in car(solved_rows(gaps, names) or abandon_work()) collect
            'explicit . closed_quotient subsq(cdr solution,
                                              for each entry in row collect
                                                 car entry . mk!*sq cdr entry)
   end;

symbolic procedure starting_point(conditions, jet);
   % The pair (x . y) of quotients, if that is all that CONDITIONS give.
   begin scalar values;
      values := length jet = 2 and length conditions = 1 and length car conditions = 2
         and not smemq(cadr jet, conditions) and not smemq('infinity, conditions)
         and values_of_name(cadar conditions, car jet);
      return length values = 1 and simp caar conditions . car values
   end;

symbolic procedure factor_solutions(equation, x, jet, conditions);
   begin scalar start, found;
      while cdr jet and not smemq(lastcar jet, equation) do jet := first_items(jet, length jet - 1);
      start := starting_point(conditions, jet);
      if start and (found := solutions_through(equation, x, jet, start)) then return found;
      found := general_solutions(equation, x, jet) or abandon_work();
      if null conditions then return found;
      found := for each solution in found join fitted_solutions(solution, x, jet, conditions);
      if null found and not linear_coefficients(equation, jet) then abandon_work();
      return for each solution in found join
         (satisfies_equation(solution, equation, x, jet) or abandon_work()) and {solution}
   end;

symbolic procedure ode_solutions(equation, x, jet, conditions);
   % The algebraic list of the solutions of EQUATION that meet CONDITIONS, which are lists of a
   % point and quotients that are zero there. Factors without a derivative are solved only if all
   % are so.
   begin scalar factors, found;
      factors := for each factor in cdr fctrf(numr equation or abandon_work()) join
         smemqlp(cdr jet or jet, car factor) and {car factor ./ 1};
      for each factor in factors or abandon_work() do
         for each solution in factor_solutions(factor, x, jet, conditions) do
            found := union({solution}, found);
      return makelist reversip found
   end;
