% Changes of variable that bring a definite integral to the whole line, or to a range from zero.

exports defint_by_transforms, defint_by_folding;

fluid '(!*expandlogs);

symbolic procedure moved(f, x, u, place);
   % The integrand in the variable U, where X is the prefix form PLACE.
   closed_sq multsq(sq_at(f, x, simp!* place), sq_slope(simp!* place, u));

symbolic procedure positive_variable n;
   spare_variable('positive, -n);

symbolic procedure with_split_logarithms(f, x);
   rewritten_kernels(f, x, function(lambda kernel;
      eqcar(kernel, 'log) and (simp!* kernel where !*expandlogs = t)));

symbolic procedure prepared(f, x);
   % F with its logarithms split, exponentials for hyperbolic functions, and sums of waves.
   <<f := waves_as_exponentials(with_split_logarithms(f, x), cadr trig_kinds(), x);
     f := in_sines_and_cosines f;
     closed_sq quotsq(combined_angles(numr f ./ 1), denr f ./ 1) >>;

symbolic procedure with_whole_angles q;
   % Sines of multiples of an arctangent are algebraic.
   closed_sq replace_calls('(sin cos), q, function(lambda call;
      if smemq('atan, call) then expanded_angles(!*k2q call, nil) else !*k2q call));

symbolic procedure from_zero(f, x, last_point);
   (value and car value and with_whole_angles car value)
      where value = attempt mellin_integral(prepared(f, x), x, last_point);

symbolic procedure is_even(f, x);
   null numr subtrsq(f, sq_at(f, x, negsq !*k2q x));

symbolic procedure times_number(value, q);
   value and multsq(value, q);

symbolic procedure defint_by_folding(f, x, range);
   % The integral of F from 0 to infinity, by a change of variable that makes the range finite.
   begin scalar u;
      u := positive_variable 2;
      if range neq '(0 . infinity) then return nil;
      return has_exponentials(f, x) and
            over_short_range(negsq moved(f, x, u, {'minus, {'log, u}}), u, 1)
         or (smemq('atan, f) or smember(reval {'log, {'plus, {'expt, x, 2}, 1}}, f)) and
            over_short_range(moved(with_kernel_values(f, x, {{'atan, x} . !*k2q u}), x, u,
                                   {'tan, u}),
                             u, '(quotient pi 2))
         or smemq('log, f) and over_short_range(
               closed_sq subtrsq(sq_at(f, x, !*k2q u), moved(f, x, u, {'recip, u})), u, 1)
   end;

symbolic procedure over_short_range(f, x, high);
   begin scalar value;
      f := with_split_logarithms(f, x);
      value := if high = 1 then from_zero(f, x, 1) else over_quadrants(f, x, 0 . high);
      value := value or defint_by_ends(f, x, 0 . high);
      return not is_infinite_end value and value
   end;

symbolic procedure over_half_line(f, x, start, side);
   % The integral from START towards the infinity on SIDE.
   begin scalar u;
      u := positive_variable 1;
      return from_zero(moved(f, x, u, {'plus, start, {'times, side, u}}), u, 'infinity)
         or start = 0 and is_even(f, x) and times_number(line_integral(f, x), side ./ 2)
         or leans_positive simp!* {'times, side, start} and
            over_unit_range(negsq moved(f, x, u, {'quotient, start, u}), u)
   end;

symbolic procedure has_exponentials(f, x);
   find_item(kernel, nested_kernels(f, x), eqcar(kernel, 'expt) and cadr kernel eq 'e
                or pairp kernel and car kernel memq cadr trig_kinds());

symbolic procedure over_line(f, x);
   begin scalar u, right, left;
      u := positive_variable 3;
      return line_integral(f, x)
         or (right := over_half_line(f, x, 0, 1)) and (left := over_half_line(f, x, 0, -1)) and
            subtrsq(right, left)
         or has_exponentials(f, x) and
            from_zero(moved(waves_as_exponentials(f, cadr trig_kinds(), x), x, u, {'log, u}), u,
                      'infinity)
   end;

symbolic procedure over_unit_range(f, x);
   % X is positive.
   begin scalar u;
      u := positive_variable 2;
      return from_zero(f, x, 1)
         or smemq('log, f) and
            from_zero(negsq moved(f, x, u, {'expt, 'e, {'minus, u}}), u, 'infinity)
         or from_zero(moved(f, x, u, {'quotient, u, {'plus, u, 1}}), u, 'infinity)
   end;

symbolic procedure over_quadrant(f, x, name, other);
   % From 0 to pi/2, with the function NAME of X as the variable.
   begin scalar u, root, g;
      u := positive_variable 4;
      root := simp!* {'sqrt, {'difference, 1, {'expt, u, 2}}};
      g := with_kernel_values(f, x, {{name, x} . !*k2q u, {other, x} . root});
      return null moving_kernels(g, x) and from_zero(closed_sq quotsq(g, root), u, 1)
   end;

symbolic procedure over_quadrants(f, x, range);
   % The range must be a few whole quadrants, and F a function of the sine and the cosine.
   begin scalar ends, values, g;
      ends := for each point in {car range, cdr range} collect
         reval {'quotient, {'times, 2, point}, 'pi};
      if not numlis ends or not(cadr ends - car ends memq '(1 2 3 4)) then return nil;
      values := for k := car ends:cadr ends - 1 collect <<
         g := sq_at(f, x, simp!* {'plus, x, {'times, k, '(quotient pi 2)}});
         g := inner_first(function(lambda q; expanded_angles(in_sines_and_cosines q, nil)), g);
         over_quadrant(g, x, 'sin, 'cos) or over_quadrant(g, x, 'cos, 'sin) >>;
      return not(nil memq values) and sum_quotients values
   end;

symbolic procedure from_start(f, x, start, finish);
   over_unit_range(moved(f, x, u, {'plus, start, {'times, {'difference, finish, start}, u}}), u)
      where u = positive_variable 1;

symbolic procedure over_finite_range(f, x, low, high);
   wave_angles(f, car trig_kinds(), x) and over_quadrants(f, x, low . high)
      or from_start(f, x, low, high) or from_start(negsq f, x, high, low);

symbolic procedure defint_by_transforms(f, x, range);
   % The integral of F over RANGE by residues, or as gamma, beta and zeta functions.
   if is_infinite_end car range and is_infinite_end cdr range then
      times_number(over_line(f, x), simp subst(1, 'infinity, cdr range))
   else if is_infinite_end cdr range then
      over_half_line(f, x, car range, reval subst(1, 'infinity, cdr range))
   else if is_infinite_end car range then
      defint_by_transforms(negsq f, x, cdr range . car range)
   else over_finite_range(f, x, car range, cdr range);
