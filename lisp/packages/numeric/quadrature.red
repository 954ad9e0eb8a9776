% Quadrature by the tanh-sinh rule (Takahasi and Mori, Double Exponential Formulas for Numerical
% Integration), on halves of the range where that does not converge. For a multiple integral,
% Gauss's rule is tried first.
%
% The range is mapped to 0 < u < 1. Points are trees, so that Arb keeps their distance from an end
% however small it is. An estimate is the pair of the integrals of f and of its magnitude.

fluid '(!:bprec!:
        quad_nodes!*       % a table from an abscissa to its node, and from a count to Gauss's rule
        quad_accuracy!*    % in bits
        quad_dimension!*
        quad_samples!*);   % how many more values of the integrand may be taken

symbolic procedure rule_node abscissa;
   % The distance from the nearer end of (0, 1) at the datum ABSCISSA, as a tree, and its weight.
   gethash(abscissa, quad_nodes!*) or puthash(abscissa, quad_nodes!*,
      car tree_value(distance, nil, !:bprec!:) .
      value_element tree_value({'times, '(pi), {'cosh, abscissa}, distance,
                                {'difference, 1, distance}}, nil, !:bprec!:))
      where distance = {'quotient, 1, {'plus, 1, {'exp, {'times, '(pi), {'sinh, abscissa}}}}};

symbolic procedure add_estimates(a, b);
   !:plus(car a, car b) . !:plus(cdr a, cdr b);

symbolic procedure scaled_estimate(estimate, factor);
   !:times(car estimate, factor) . !:times(cdr estimate, factor);

symbolic procedure sample(fn, end_point, width, abscissa);
   % The weighted value near END_POINT as an estimate, or nil. WIDTH is the piece's signed length.
   begin scalar node, value;
      if (quad_samples!* := quad_samples!* - 1) < 0 then no_convergence();
      node := rule_node abscissa;
      value := apply1(fn, {'plus, end_point, {'times, width, car node}});
      return value and (term . magnitude term) where term = !:times(value and !*n2f value, cdr node)
   end;

symbolic procedure no_convergence();
   rederr "num_int does not converge: the integral may diverge, or oscillate too fast";

symbolic procedure is_within_accuracy(error, size);
   not is_smaller(!:times(size, power_of_two(-quad_accuracy!*)), error);

symbolic procedure add_side(total, fn, end_point, width, level);
   % TOTAL with the samples towards one end that are new at LEVEL, where they are 2^-LEVEL apart.
   % Once they are negligible, it does no harm if they cannot be computed.
   begin scalar term, negligible; integer k;
      k := 1;
      while not(negligible and k > lshift(3, level))
            and (term := sample(fn, end_point, width, k . (-level))) do <<
         if k > lshift(8 + integer!-length(quad_accuracy!*/100), level) then no_convergence();
         total := add_estimates(total, term);
         negligible := is_within_accuracy(!:times(16, cdr term), cdr total);
         k := k + (if level = 0 then 1 else 2) >>;
      return if negligible then total else throw('piece, nil)
   end;

symbolic procedure piece_estimate(fn, n, depth, size);
   % For the piece from N/2^DEPTH to the next such point, the pair of the best estimate and whether
   % its error is negligible beside SIZE.
   begin scalar total, estimate, previous, converged; integer level;
      total := sample(fn, n . (-depth), 1 . (-depth), 0) or throw('piece, nil);
      repeat <<
         total := add_side(total, fn, n . (-depth), 1 . (-depth), level);
         total := add_side(total, fn, (n + 1) . (-depth), (-1) . (-depth), level);
         previous := estimate;
         estimate := scaled_estimate(total, power_of_two(-level - depth));
         converged := level > 2 and
            is_within_accuracy(magnitude !:difference(car estimate, car previous),
                               !:plus(size, cdr estimate)) >>
      until converged or (level := level + 1) > integer!-length quad_accuracy!*;
      return estimate . converged
   end;

symbolic procedure piece_integral(fn, n, depth, size);
   % An estimate whose error is negligible beside SIZE and its own size.
   begin scalar tried;
      tried := catch('piece, piece_estimate(fn, n, depth, size));
      if tried and cdr tried then return car tried;
      if depth > 3*quad_accuracy!* then no_convergence();
      return if size or null tried then halves_integral(fn, n, depth, size)
         else sized_integral(fn, n, depth, cdar tried)
   end;

symbolic procedure halves_integral(fn, n, depth, size);
   add_estimates(piece_integral(fn, 2*n, depth + 1, size),
                 piece_integral(fn, 2*n + 1, depth + 1, size));

symbolic procedure sized_integral(fn, n, depth, guess);
   % The size of a piece is first a GUESS. If that was far too large, the work is done again.
   (if is_smaller(!:times(4, cdr estimate), guess) then sized_integral(fn, n, depth, cdr estimate)
    else estimate)
      where estimate = halves_integral(fn, n, depth, guess);

symbolic procedure gauss_rule count;
   % The pairs (node . weight) of Gauss's rule for (0, 1), as a tree and a domain element.
   gethash(count, quad_nodes!*) or puthash(count, quad_nodes!*, for k := 0:count - 1 collect
      ({'quotient, {'plus, car z, 1}, 2} . !:times(make!:rd cdr z, power_of_two(-1))
          where z = tree_value({'gauss_node, count, k}, nil, !:bprec!:)));

symbolic procedure gauss_estimate(fn, count);
   begin scalar total, term;
      total := nil . nil;
      for each node in gauss_rule count do <<
         term := !:times(!*n2f(apply1(fn, car node) or throw('piece, nil)), cdr node);
         total := add_estimates(total, term . magnitude term) >>;
      return total
   end;

symbolic procedure smooth_integral fn;
   % Gauss's estimate, if two rules agree on it. It takes fewer samples, and so sees less detail.
   (cdr fine and is_within_accuracy(magnitude !:difference(car fine, car coarse), cdr fine)
       and fine)
      where coarse = gauss_estimate(fn, quad_accuracy!*/4),
            fine = gauss_estimate(fn, quad_accuracy!*/2);

symbolic procedure unit_integral fn;
   % The integral of FN from 0 to 1. A part of it that cancels to within the accuracy is zero.
   begin scalar estimate, parts, quad_samples!*;
      quad_samples!* := 1500*quad_accuracy!*;
      estimate := quad_dimension!* > 1 and catch('piece, smooth_integral fn)
         or piece_integral(fn, 0, 0, nil);
      parts := complex_parts car estimate;
      parts := for each part in {car parts, cdr parts} collect
         not is_within_accuracy(!:times(1024, magnitude part), cdr estimate) and part;
      return complex_number('!:cr!:, car parts, cadr parts)
   end;

symbolic procedure infinite_sign u;
   if u eq 'infinity then 1 else if u = '(minus infinity) then -1 else 0;

symbolic procedure substitution(a, b, u);
   % The pair of the prefix forms for x and dx/du, as U runs from 0 to 1 and x from A to B.
   begin scalar far;
      far := {'quotient, u, {'difference, 1, u}};
      return if infinite_sign a = 0 and infinite_sign b = 0 then
            {'plus, a, {'times, {'difference, b, a}, u}} . {'difference, b, a}
         else if a = b then 0 . 0
         else if infinite_sign a = 0 then
            {'plus, a, {'times, infinite_sign b, far}}
               . {'quotient, infinite_sign b, {'expt, {'difference, 1, u}, 2}}
         else if infinite_sign b = 0 then
            (car reversed . {'minus, cdr reversed}) where reversed = substitution(b, a, u)
         else {'times, infinite_sign b, {'difference, far, {'recip, far}}}
            . {'times, infinite_sign b, {'plus, {'expt, u, -2}, {'expt, {'difference, 1, u}, -2}}}
   end;

symbolic procedure cube_integral(fn, count, point);
   % The integral of FN over its first COUNT variables, each from 0 to 1, with POINT for the others.
   if count = 0 then apply1(fn, point)
   else unit_integral function(lambda u; cube_integral(fn, count - 1, u . point));

symbolic procedure is_range u;
   eqcar(u, 'equal) and is_interval caddr u;

symbolic procedure evaluate_num_int args;
   % num_int(f, x = (a .. b), ...): the integral of F, to the current precision. Limits may be
   % infinite, and may hold the variables that come after their own.
   begin scalar options, integrand, units, change, fn, quad_nodes!*, quad_accuracy!*,
         quad_dimension!*;
      args := exact_arguments args;
      if length args = 4 and not eqcar(cadr args, 'equal) then
         args := {car args, {'equal, cadr args, '!*interval!* . cddr args}};
      options := split_options('num_int, args and cdr args);
      if null cddr options or not every_item(cddr options, function is_range) then
         rederr "num_int needs an integrand and ranges such as x = (0 .. 1)";
      integrand := car args;
      for each range in cddr options do <<
         units := aconc(units, gensym());
         change := substitution(cadr caddr range, caddr caddr range, lastcar units);
         integrand := {'times, subst(car change, kernel_argument('num_int, cadr range), integrand),
                       cdr change} >>;
      fn := numeric_function('num_int, integrand, units);
      quad_dimension!* := length units;
      quad_nodes!* := mkhash(0, 3, 0);
      quad_accuracy!* := 10 + (10*(car options or rounded_digits()))/3;
      return result_prefix at_bits(quad_accuracy!* + 50, function(lambda();
         tidy_element cube_integral(fn, length units, nil)))
   end;

put('num_int, 'psopfn, 'evaluate_num_int);
