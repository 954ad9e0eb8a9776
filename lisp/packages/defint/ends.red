% The fundamental theorem: an antiderivative is taken at the two ends of each piece of the range on
% which it is continuous.

exports defint_by_ends, defint_by_cases, defint_by_reflection;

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

symbolic procedure is_finite u;
   % The simplifier may not see that an argument is singular, where Arb does.
   null numeric_tree(u, int_parameters!*) or
      first_result(parameter_samples nil, function(lambda sample; numeric_value(u, sample, 53)));

symbolic procedure end_value(q, x, point, side);
   % The limit of Q as X comes to POINT from above if SIDE is 1, or from below if it is -1.
   begin scalar found;
      found := not is_infinite_end point and not has_doubtful_power(q, x, point) and
         attempt simp!* subsublis({x . point}, prepsq q);
      return if found and is_finite prepsq car found then car found else known_limit(q, x, point, side)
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
   find_item(kernel, nested_kernels(q, x), pairp kernel and not counts_as_real cadr kernel and
                not(car kernel memq '(sin cos sinh cosh erf erfi si shi)));

symbolic procedure is_confirmed(value, f, x, points, needs_proof);
   % NEEDS_PROOF if silence from the quadrature is not enough.
   if is_infinite_end value then not needs_proof
   else (verdict eq 'yes or null verdict and not needs_proof) where verdict =
      (if int_parameters!* and not needs_proof then nil
       else quadrature_verdict(value, f, x, points, car parameter_samples nil));

symbolic procedure pole_part(f, x);
   % With parameters, an arctangent may stand for logarithms whose poles only the integrand shows.
   1 ./ product_forms for each factor in moving_factors(denr in_sines_and_cosines f, x) join
      not(kernp(car factor ./ 1) and is_root_kernel mvar car factor) and {car factor};

symbolic procedure defint_by_ends(f, x, range);
   % The integral of F over RANGE from an antiderivative.
   begin scalar q, points, value;
      q := with_plain_algebra function(lambda(); antiderivative_of(f, x));
      points := q and break_points({q, pole_part(f, x)}, x, range);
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
   length break_points({f}, x, range) = 2 and
      attempt for each point in {car range, cdr range} do simp!* subsublis({x . point}, prepsq f);

% Functions that are defined by cases.

symbolic procedure switching_function call;
   % The function whose zeros are where CALL changes its case.
   if car call memq '(abs sign) then cadr call
   else if car call memq '(floor ceiling) then {'sin, {'times, 'pi, cadr call}}
   else {'difference, cadr call, caddr call};

symbolic procedure case_at(call, x, point);
   % The quotient that CALL is near POINT, or nil.
   begin scalar sign;
      sign := reval {if car call memq '(floor ceiling) then car call else 'sign,
                     subst(point, x, if cddr call then switching_function call else cadr call)};
      return fixp sign and simp!*
         if car call eq 'abs then {'times, sign, cadr call}
         else if null cddr call then sign
         else if (sign > 0) eq (car call eq 'max) then car call . cadr call . cdddr call
         else car call . cddr call
   end;

symbolic procedure case_value(f, x, call, a, b);
   (value and definite_value(with_kernel_values(f, x, {call . value}), x, a . b))
      where value = case_at(call, x, inner_point(a, b));

symbolic procedure defint_by_cases(f, x, range);
   % The integral of F over RANGE, which is cut wherever an innermost abs, sign, floor, ceiling, max
   % or min changes its case.
   begin scalar call, points;
      call := find_item(kernel, reverse nested_kernels(f, x),
                        pairp kernel and car kernel memq '(abs sign floor ceiling max min));
      if null call or not counts_as_real cadr call or not spend_work 5 then return nil;
      points := simp!* switching_function call;
      points := break_points({1 ./ multf(numr points, denr points)}, x, range);
      return points and total_of for each rest on points join cdr rest and
         {case_value(f, x, call, car rest, cadr rest)}
   end;
