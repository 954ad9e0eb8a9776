% The fundamental theorem: an antiderivative is taken at the two ends of each piece of the range on
% which it is continuous.

exports defint_by_ends, defint_by_cases, defint_by_reflection;

fluid '(int_parameters!* breaks_guessed!*);

symbolic procedure known_limit(q, x, point, side);
   (if found and not is_infinite_end found then simp!* found else found)
      where found = limit_of(prepsq q, x, point, if is_infinite_end point then 0 else side);

symbolic procedure has_doubtful_power(q, x, point);
   % True if Q has a power of zero at POINT, with an exponent of unknown sign.
   find_item(kernel, nested_kernels(q, x), eqcar(kernel, 'expt) and null generic_sign caddr kernel
                and attempt reval subsublis({x . point}, cadr kernel) = '(0));

symbolic procedure is_finite u;
   % The simplifier may not see that an argument is singular, where Arb does.
   null numeric_tree(u, int_parameters!*) or
      first_result(parameter_samples nil, function(lambda sample; numeric_value(u, sample, 53)));

symbolic procedure end_value(q, x, point, side);
   % The limit of Q as X comes to POINT from above if SIDE is 1, from below if it is -1, and
   % from both sides if it is 0.
   begin scalar found;
      found := not is_infinite_end point and not has_doubtful_power(q, x, point) and
         attempt simp!* subsublis({x . point}, prepsq q);
      return if found and is_finite prepsq car found then car found
         else known_limit(q, x, point, side)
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
   % 1 if A is below B, and -1 if it is above; nil if that depends on the parameters.
   (null cdr signs and car signs) where signs = union(for each sample in parameter_samples t collect
      sampled_real(a, sample) and sampled_real(b, sample) and
         (if sampled_real(b, sample) >= sampled_real(a, sample) then 1 else -1), nil);

symbolic procedure negated value;
   if is_infinite_end value then reval {'minus, value} else value and negsq value;

symbolic procedure piece_values(q, x, a, b);
   (if side then {negated end_value(q, x, a, side), end_value(q, x, b, -side)}
    else {negated end_value(q, x, a, 0), end_value(q, x, b, 0)})
      where side = direction(a, b);

symbolic procedure total_along(points, fn);
   % The sum of the values that the function FN lists for each two neighbours among POINTS. Opposite
   % infinities leave it without a value.
   begin scalar values;
      for each rest on points do
         if cdr rest and not(nil memq values) then
            values := append(apply2(fn, car rest, cadr rest), values);
      return not(nil memq values or subsetp('(infinity (minus infinity)), values)) and
         (find_item(value, values, is_infinite_end value) or closed_sq sum_quotients values)
   end;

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
   begin scalar q, points, value, breaks_guessed!*;
      q := with_plain_algebra function(lambda(); antiderivative_of(f, x));
      points := q and break_points({q, pole_part(f, x)}, x, range);
      value := points and total_along(points, function(lambda(a, b);
         piece_values(made_real(q, x, inner_point(a, b)), x, a, b)));
      return value and
         is_confirmed(value, f, x, points, breaks_guessed!* or may_cross_a_cut(q, x)) and value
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
      return points and total_along(points, function(lambda(a, b); {case_value(f, x, call, a, b)}))
   end;
