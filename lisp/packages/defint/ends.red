% The fundamental theorem: an antiderivative is taken at the two ends of each piece of the range on
% which it is continuous.

exports defint_by_ends, defint_by_reflection;

fluid '(int_parameters!* are_positive!*);

symbolic procedure known_limit(q, x, point, side);
   begin scalar found;
      found := reval {if is_infinite_end point then 'limit else if side > 0 then 'limit!+ else 'limit!-,
                      prepsq q, x, point};
      return if is_infinite_end found then found
         else not smemqlp('(limit limit!+ limit!- infinity), found) and not smemq(x, found)
            and simp!* found
   end;

symbolic procedure has_doubtful_power(q, x, point);
   % True if Q has a power of zero at POINT, with an exponent of unknown sign.
   find_item(kernel, nested_kernels(q, x), eqcar(kernel, 'expt) and null generic_sign caddr kernel
                and attempt reval subsublis({x . point}, cadr kernel) = '(0));

symbolic procedure end_value(q, x, point, side);
   % The limit of Q as X comes to POINT from above if SIDE is 1, or from below if it is -1.
   begin scalar found;
      found := not is_infinite_end point and not has_doubtful_power(q, x, point) and
         attempt simp!* subsublis({x . point}, prepsq q);
      return if found then car found else known_limit(q, x, point, side)
   end;

symbolic procedure inner_point(a, b);
   if is_infinite_end a then (if is_infinite_end b then 0 else inner_point(b, a))
   else if is_infinite_end b then {'plus, a, subst(1, 'infinity, b)}
   else {'quotient, {'plus, a, b}, 2};

symbolic procedure made_real(q, x, point);
   % Q with the arguments of its lone logarithms negated where they are negative at POINT.
   closed_sq substitute_kernels(q, lookup_function for each kernel in moving_kernels(q, x) join
      is_lone_logarithm(kernel, q, x) and every_item(parameter_samples nil, function(lambda sample;
         (sampled_real(subst(point, x, cadr kernel), sample) or 0) < 0))
      and {kernel . simp!* {'log, {'minus, cadr kernel}}});

symbolic procedure direction(a, b);
   % 1 if A is below B, and -1 if it is above.
   if find_item(sample, for each sample in parameter_samples nil collect {sample},
                (sampled_real(b, car sample) or 0) >= (sampled_real(a, car sample) or 0))
      then 1 else -1;

symbolic procedure negated value;
   if is_infinite_end value then reval {'minus, value} else value and negsq value;

symbolic procedure piece_values(q, x, a, b);
   {negated end_value(q, x, a, direction(a, b)), end_value(q, x, b, -direction(a, b))};

symbolic procedure total_of values;
   % Opposite infinities leave the integral without a value.
   if nil memq values or 'infinity memq values and '(minus infinity) member values then nil
   else find_item(value, values, is_infinite_end value) or closed_sq sum_quotients values;

symbolic procedure may_cross_a_cut(q, x);
   % True if Q has a function with a branch cut at a complex argument.
   find_item(kernel, nested_kernels(q, x), pairp kernel and smemq('i, cadr kernel) and
                not(car kernel memq '(sin cos sinh cosh erf erfi si shi)));

symbolic procedure is_confirmed(value, f, x, points, needs_proof);
   % NEEDS_PROOF if silence from the quadrature is not enough.
   if is_infinite_end value then not needs_proof
   else (verdict eq 'yes or null verdict and not needs_proof) where verdict =
      (if int_parameters!* and not needs_proof then nil
       else quadrature_verdict(value, f, x, points, car parameter_samples nil));

symbolic procedure defint_by_ends(f, x, range);
   % The integral of F over RANGE from an antiderivative.
   begin scalar q, points, value;
      q := with_plain_algebra function(lambda(); antiderivative_of(f, x));
      points := q and break_points(q, x, range);
      value := points and total_of for each rest on points join cdr rest and
         piece_values(made_real(q, x, inner_point(car rest, cadr rest)), x, car rest, cadr rest);
      return value and is_confirmed(value, f, x, points, may_cross_a_cut(q, x)) and value
   end;

symbolic procedure defint_by_reflection(f, x, range);
   % The integral of F over a finite RANGE, from the sum of F and its mirror image.
   begin scalar g, value;
      g := addsq(f, simp!* subsublis({x . {'plus, car range, cdr range, {'minus, x}}}, prepsq f));
      g := closed_sq multsq(g, 1 ./ 2);
      if g = f then return nil;
      value := if numr g then defint_by_ends(g, x, range) else g;
      return value and (is_confirmed(value, f, x, {car range, cdr range}, t) or
                        is_regular(f, x, range)) and value
   end;

symbolic procedure is_regular(f, x, range);
   length break_points(f, x, range) = 2 and
      attempt for each point in {car range, cdr range} do simp!* subsublis({x . point}, prepsq f);
