% Sums between limits. A closed form is believed only if it agrees with the first few cases added
% up.

exports definite_sum, checked_total, has_pole_from, between_limits, limit_names, sum_before;

fluid '(whole_names!*);

symbolic procedure singular_parts(u, k);
   % The quotients in U whose zeros may make it undefined.
   if atom u or not depends(u, k) then nil
   else append(if car u eq 'quotient then {simp!* caddr u}
               else if car u eq 'log or car u eq 'expt and not fixp caddr u then {simp!* cadr u},
               for each arg in cdr u join singular_parts(arg, k));

symbolic procedure has_pole_from(q, k, low, high);
   % True if the term Q is undefined at an integer from LOW to HIGH, which is nil for no end. Other
   % than at the roots of its divisors, that is looked for only among the first terms.
   find_item(j, append(for j := low:low + 3 collect j,
                       for each part in singular_parts(prepsq q, k) join whole_roots(part, k)),
             j >= low and not(high and j > high) and null attempt term_at(q, k, j));

% Checking.

symbolic procedure limit_names u;
   % The names and calls that the prefix form U is an arithmetic expression in.
   if atom u then idp u and not constant_exprp u and u neq 'infinity and {u}
   else if not(car u memq '(plus difference minus times quotient expt)) then {u}
   else begin scalar found;
      for each arg in cdr u do found := union(limit_names arg, found);
      return found
   end;

symbolic procedure trial_points(low, high);
   % Substitutions of integers for the names in the limits.
   begin scalar names, near; integer place;
      names := limit_names {'plus, low, high};
      near := if fixp negnumberchk low then negnumberchk low
         else if fixp negnumberchk high then negnumberchk high - 3 else 0;
      return for each n in union('(1 2 3 4 5 6 7), for j := 0:3 collect near + j) join
         (n > 0 or near < 0) and for each order in union({names}, {reverse names}) collect <<
            place := 0;
            for each name in order collect name . (n*(place := place + 1)) >>
   end;

symbolic procedure case_verdict(total, combine, q, k, low, high, point);
   % Whether TOTAL is right at POINT: yes, no, or nil if that is no fair case.
   begin scalar terms, value;
      low := whole_value subsq(simp!* low, point);
      high := whole_value subsq(simp!* high, point);
      point := delasc(k, point) . point;
      terms := low and high and low <= high and high - low < 30 and
         attempt for j := low:high collect closed_quotient subsq(q, (k . j) . car point);
      value := terms and attempt closed_quotient subsq(total, cdr point);
      return value and if quotient_vanishes closed_quotient gamma_form
                             subtrsq(car value, apply1(combine, car terms)) then 'yes else 'no
   end;

symbolic procedure checked_total(total, combine, q, k, low, high);
   % TOTAL, unless it differs from the function COMBINE of the terms Q in one of the first cases.
   total and not find_item(point, trial_points(low, high),
                           case_verdict(total, combine, q, k, low, high, point) eq 'no) and total;

% The methods.

symbolic procedure by_indefinite_sum(q, k, low, high);
   (total and subtrsq(term_at(total, k, high), sum_before(total, q, k, low)))
      where total = indefinite_sum(q, k);

symbolic procedure sum_before(total, q, k, low);
   % The indefinite sum TOTAL of Q just before LOW. It may be undefined there, or have a zero that
   % hides a pole, and is then taken at LOW less the term.
   begin scalar before, other;
      before := attempt term_at(total, k, {'plus, low, -1});
      other := attempt subtrsq(term_at(total, k, low), term_at(q, k, low));
      return if before
         and (null other or quotient_vanishes gamma_form subtrsq(car before, car other))
         then car before
      else car(other or abandon_work())
   end;

symbolic procedure first_order_recurrence(q, k, n, low, high);
   % Zeilberger's algorithm: the pair (a . b) for which the sum at N + 1 is a times that at N, plus
   % b.
   begin scalar along, across, found, next, steps;
      along := term_ratio(q, k);
      across := along and term_ratio(q, n);
      steps := whole_value diffsq(simp!* high, n);
      found := across and is_rational_term(across, k) and steps and steps > 0 and steps < 5
         and telescoping_relation(along, {across, 1 ./ 1}, k);
      if null found then return nil;
      next := shifted_term(q, n, 1);
      return negsq caddr found . gamma_form sum_quotients(
         term_at(multsq(addsq(car found, caddr found), q), k, high) .
         negsq term_at(multsq(car found, q), k, low) .
         for j := 0:steps collect term_at(next, k, {'plus, high, j}))
   end;

symbolic procedure by_recurrence_in_limit(q, k, low, high);
   begin scalar n, law, start, first, scale, rest;
      n := limit_names high;
      if null n or cdr n or car n eq k or not fixp negnumberchk low then return nil;
      n := !*a2k car n;
      if null(law := first_order_recurrence(q, k, n, low, high)) or null numr car law then
         return nil;
      start := apply('max, 1 . negnumberchk low . add1lis
                        append(whole_roots(car law, n), whole_roots(1 ./ denr cdr law, n)));
      if start > 20 then return nil;
      first := sum_quotients for j :=
         negnumberchk low:whole_value term_at(simp!* high, n, start) collect
         closed_quotient subsq(q, {k . j, n . start});
      scale := product_between(car law, n, start, {'plus, n, -1});
      rest := if null numr cdr law then cdr law
         else by_indefinite_sum(gamma_form quotsq(cdr law, shifted_term(scale, n, 1)), n, start,
                                {'plus, n, -1});
      return rest and with_factorials gamma_form multsq(scale, addsq(first, rest))
   end;

symbolic procedure finite_sum(q, k, low, high);
   begin scalar total;
      find_item(method, {function by_indefinite_sum, function by_recurrence_in_limit},
                total := unless_abandoned function(lambda();
                   checked_total(apply(method, {q, k, low, high}), function sum_quotients,
                                 q, k, low, high)));
      return total
   end;

symbolic procedure definite_sum(q, k, low, high);
   % The sum of the term Q between the prefix forms LOW and HIGH, or nil.
   if null numr q then q
   else if low = '(minus infinity) then
      (if high eq 'infinity then two_sided_sum(q, k)
       else definite_sum(term_at(q, k, {'minus, k}), k, prepsq simp!* {'minus, high}, 'infinity))
   else if high eq 'infinity then not smemq('infinity, low) and infinite_sum(q, k, low)
   else between_limits(function finite_sum, q, k, low, high);

symbolic procedure two_sided_sum(q, k);
   (above and below and not smemq('infinity, {above, below}) and reflected addsq(above, below))
      where above = infinite_sum(q, k, 0), below = infinite_sum(term_at(q, k, {'minus, k}), k, 1);

symbolic procedure between_limits(method, q, k, low, high);
   % What the function METHOD gives between finite limits. A number as the upper one is put in last.
   begin scalar n, total;
      if smemq('infinity, {low, high}) then return nil;
      if limit_names {'plus, low, high} then return apply(method, {q, k, low, high});
      if not fixp(low := negnumberchk low) or not fixp(high := negnumberchk high)
         or has_pole_from(q, k, low, high) then return nil;
      n := unique_kernel gensym();
      total := apply(method, {q, k, low, n}) where whole_names!* = n . whole_names!*;
      return total and term_at(total, n, high)
   end;
