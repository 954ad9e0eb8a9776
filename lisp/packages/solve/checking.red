% Removing false solutions, by substitution in interval arithmetic.
%
% A problem is (equations . divisors): prefix forms that must be zero, and that must not. A solution
% holds if it does for some sample of the parameters. One with an arbint may hold for only some
% integers, and is then narrowed to those.

exports checked_solutions;

fluid '(dmode!* check_samples!* sampled_any!* numbers_wanted!*);

symbolic procedure exact_form_at(u, point);
   % The list of the form for U at POINT; nil if there is none.
   begin
      point := for each entry in point join not eqcar(car entry, 'root_of) and {entry};
      return attempt equation_form with_values(u, for each entry in point collect
                                                     car entry . with_values(cdr entry, point))
   end;

symbolic procedure equation_verdict(u, point);
   % Where intervals cannot tell, the simplifier may.
   (if verdict memq '(unknown undefined) and exact_form_at(u, point) = '(nil) then 'zero
    else verdict)
      where verdict = zero_verdict(u, point);

symbolic procedure is_excluded(divisor, point);
   zero_verdict(divisor, point) memq '(zero undefined) and
      not(exact and kernlp car exact and subsetp(kernels car exact, '(e pi))
             where exact = exact_form_at(divisor, point));

symbolic procedure point_verdict(problem, point);
   % One of true, false, excluded and unknown.
   begin scalar verdicts;
      if find_item(u, cdr problem, is_excluded(u, point)) then return 'excluded;
      verdicts := for each u in car problem collect equation_verdict(u, point);
      return if xnp(verdicts, '(nonzero undefined)) then 'false
         else if 'unknown memq verdicts then 'unknown
         else 'true
   end;

symbolic procedure sample_verdict(problem, point, number);
   % A root_of that has both true and false roots cannot be written down, and so is unknown.
   with_sample(number, function(lambda();
      (if null cdr verdicts then car verdicts
       else if xnp(verdicts, '(true unknown)) then 'unknown else 'false)
         where verdicts = distinct_items at_each_choice(point, function(lambda full;
                                                      point_verdict(problem, full)))));

symbolic procedure holding_verdict(problem, point, samples);
   % The best verdict on POINT for any of the SAMPLES: true, unknown, false or excluded.
   begin scalar verdicts, sampled_any!*;
      while samples and not('true memq verdicts) do <<
         verdicts := sample_verdict(problem, point, car samples) . verdicts;
         samples := sampled_any!* and cdr samples >>;
      return find_item(verdict, '(true unknown false excluded), verdict memq verdicts)
   end;

symbolic procedure holds_at(problem, point);
   (verdict eq 'true or verdict eq 'unknown and give_up_solving())
      where verdict = holding_verdict(problem, point, check_samples!*);

symbolic procedure holds_somewhere(problem, point, integers);
   % True if POINT holds for some small values of the arbint calls INTEGERS.
   if null integers then holds_at(problem, point)
   else find_item(n, '(0 1 -1), holds_somewhere(problem, (car integers . n) . point, cdr integers));

% Sets of integers are found from those between -12 and 12, and written in terms of an arbint N.

symbolic procedure has_period(good, period);
   not find_item(k, for k := -12:12 - period collect k,
                 null(k memq good) neq null((k + period) memq good));

symbolic procedure run_end(good, k, step);
   % The last of the integers in GOOD that follow one another from K.
   if (k + step) memq good then run_end(good, k + step, step) else k;

symbolic procedure with_tails(good, n);
   begin scalar low, high;
      high := if 12 memq good then run_end(good, 12, -1) else 13;
      low := if -12 memq good then run_end(good, -12, 1) else -13;
      if find_item(k, good, low < k and k < high and abs k > 6) or high memq '(10 11 12)
            or low memq '(-10 -11 -12) then give_up_solving();
      return append(high < 13 and {{'plus, high, {'abs, n}}},
                    append(for each k in good join low < k and k < high and {k},
                           low > -13 and {{'difference, low, {'abs, n}}}))
   end;

symbolic procedure integer_sets(holds, n);
   % Prefix forms in N that range over the integers for which the function HOLDS is true.
   begin scalar good, period;
      good := for k := -12:12 join apply1(holds, k) and {k};
      for each k in '(-12 12) do
         if null apply1(holds, 50*k) neq null(k memq good) then give_up_solving();
      period := find_item(m, '(1 2 3 4 6 12), has_period(good, m));
      return if null period then with_tails(good, n)
         else for k := 0:period - 1 join k memq good and {{'plus, {'times, period, n}, k}}
   end;

symbolic procedure solution_at(solution, n, value);
   for each entry in solution collect car entry . reval subst(value, n, reval cdr entry);

symbolic procedure integers_in solution;
   calls_to('arbint, 'list . mapcar(solution, function cdr));

symbolic procedure narrowed(problem, solution, pending);
   % The parts of SOLUTION that hold, where the arbint calls PENDING are still to be looked at.
   if null pending then confirmed(problem, solution)
   else for each value in integer_sets(
         function(lambda k; holds_somewhere(problem, (car pending . k) . solution,
                                            delete(car pending, integers_in solution))),
         car pending)
      join narrowed(problem, solution_at(solution, car pending, value), cdr pending);

symbolic procedure confirmed(problem, solution);
   % Integers that are each free on their own might still be tied to one another.
   begin scalar integers;
      integers := integers_in solution;
      if null integers then return holds_at(problem, solution) and {solution};
      for each values in '((0 0 0) (1 2 -1) (-2 1 3)) do
         if not holds_at(problem, append(for k := 1:length integers collect
                                            nth(integers, k) . nth(values, 1 + remainder(k, 3)),
                                         solution))
            then give_up_solving();
      return {solution}
   end;

symbolic procedure exact_solutions(problem, solution);
   % A solution of a polynomial problem can only be excluded. A formula that fails is given up.
   if dmode!* then not find_item(u, cdr problem, with_values(u, solution) = 0) and {solution}
   else if null cdr problem and calls_to('root_of, makelist mapcar(solution, function cdr))
      then {solution}
   else (if verdict eq 'false then give_up_solving() else verdict neq 'excluded and {solution})
      where verdict = holding_verdict(problem, solution, '(1 2));

symbolic procedure rounded_solutions solution;
   if not numbers_wanted!* then {solution}
   else at_each_choice(solution, function(lambda point;
      for each entry in solution collect car entry . with_chosen_roots(cdr entry, point)));

symbolic procedure passing(candidates, parts_of);
   for each entry in candidates join
      for each solution in apply1(parts_of, car entry) collect solution . cdr entry;

symbolic procedure passing_samples(problem, candidates, check_samples!*);
   passing(candidates,
           function(lambda solution; narrowed(problem, solution, integers_in solution)));

symbolic procedure checked_solutions(forms, divisors, is_exact, candidates);
   % What is left of CANDIDATES, pairs (solution . multiplicity), when FORMS must be zero and
   % DIVISORS must not. Parameters are taken to be positive, unless that leaves nothing. IS_EXACT
   % says that the problem is polynomial.
   begin scalar problem;
      problem := mapcar(forms, function prepf) . mapcar(divisors, function prepf);
      candidates := passing(candidates, function rounded_solutions);
      return if is_exact
         then passing(candidates, function(lambda solution; exact_solutions(problem, solution)))
      else passing_samples(problem, candidates, '(1 2 3 4 5))
         or passing_samples(problem, candidates, '(-1 -4 -5))
   end;
