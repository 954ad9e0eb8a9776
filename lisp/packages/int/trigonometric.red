% Circular and hyperbolic integrands: one common angle, the substitutions of Bioche's rules and
% the half angle, and the rewriting of products as sums and of waves as exponentials.

exports int_by_angle, int_by_rational_angle, int_by_wave_sums, int_by_sines, int_by_tangent,
   int_by_exponentials, int_by_hyperbolics, int_by_identities,
   wave_angles, waves_as_exponentials;

fluid '(any_branch!* inverse_taken!*);

symbolic procedure is_call_of(kernel, kind);
   pairp kernel and car kernel memq kind;

symbolic procedure wave_angles(f, kind, x);
   % The moving arguments that the functions of KIND have in F, at any depth.
   union(for each kernel in nested_kernels(f, x) join
            is_call_of(kernel, kind) and {simp!* cadr kernel},
         nil);

symbolic procedure with_waves(f, kind, x, fn);
   % F with each function of KIND made of the list of the cosine and the sine that FN gives for its
   % angle.
   rewritten_kernels(f, x, function(lambda kernel; is_call_of(kernel, kind) and
      wave_value(car kernel, kind, apply1(fn, simp!* cadr kernel))));

symbolic procedure wave_value(name, kind, point);
   sq_formula({'(c s), cdr atsoc(name, pair(kind, '(c s (quotient s c) (quotient c s) (recip c)
                                                    (recip s) nil)))},
              point);

symbolic procedure wave_point(kind, angle);
   {simp!* {cosine_of kind, prepsq angle}, simp!* {sine_of kind, prepsq angle}};

symbolic procedure common_unit angles;
   % The greatest angle of which all ANGLES are small whole multiples, or nil.
   begin scalar ratios; integer above, below;
      ratios := for each angle in angles collect quotient_number quotsq(angle, car angles);
      if nil memq ratios then return nil;
      below := 1;
      for each ratio in ratios do <<
         above := gcdn(above, car ratio);
         below := lcmn(below, cdr ratio) >>;
      return null find_item(ratio, ratios, abs car ratio*below > 40*above*cdr ratio) and
         multsq(car angles, above ./ below)
   end;

symbolic procedure with_one_angle(f, kind, angles, x);
   begin scalar unit, w;
      unit := common_unit angles;
      w := spare_variable('angle, 0);
      return with_waves(f, kind, x, function(lambda angle;
         if unit then
            for each q in wave_point(kind, multsq(quotsq(angle, unit), !*k2q w)) collect
               sq_at(expanded_angles(q, nil), w, unit)
         else for each q in wave_point(kind, angle) collect expanded_angles(q, nil)))
   end;

% The substitutions. Each row is (function multiple cosine sine relation): the variable u is that
% function of that multiple of the angle, whose own cosine and sine are c and s. The sign in
% c^2 = 1 + k*s^2 is k.

symbolic procedure substitution_rows kind;
   {{cosine_of kind, 1, 'u, 's, '(plus 1 (times k s s) (minus (times u u)))},
    {sine_of kind, 1, 'c, 'u, '(plus 1 (times k u u) (minus (times c c)))},
    {caddr kind, 1, 'c, '(times u c), '(plus 1 (times k u u c c) (minus (times c c)))},
    {caddr kind, '(quotient 1 2), '(quotient (plus 1 (times k u u)) (difference 1 (times k u u))),
     '(quotient (times 2 u) (difference 1 (times k u u))), 0}};

symbolic procedure by_row(f, x, kind, angle, row);
   begin scalar part, g, u, values;
      part := multsq(angle, simp cadr row);
      g := simp!* {car row, prepsq part};
      u := new_variable g;
      values := for each formula in cddr row collect
         sq_formula({'(u k c s), formula},
                    !*k2q u . simp square_sign kind . wave_point(kind, angle));
      return int_with_variable(f, x, u, g,
         (mvar numr g . !*k2q u) . for each name in first_items(kind, 6) collect
            {name, prepsq angle} . wave_value(name, kind, first_items(values, 2)),
         numr caddr values and caddr values,
         car row eq 'tan and {{'atan, u} . part})
   end;

symbolic procedure prefers_tangent(f, kind, x);
   kernlp numr moving_part(f, x) and kernlp denr moving_part(f, x) or
      null find_item(kernel, nested_kernels(f, x),
                     is_call_of(kernel, kind) and
                        not(car kernel memq {nth(kind, 3), nth(kind, 4)}));

symbolic procedure by_one_angle(f, x, kind, angle);
   begin scalar rows;
      rows := substitution_rows kind;
      if prefers_tangent(f, kind, x) then rows := caddr rows . delete(caddr rows, rows);
      return first_result(rows, function(lambda row; by_row(f, x, kind, angle, row)))
   end;

symbolic procedure is_large_multiple angle;
   find_item(term, angle_terms prepsq angle, abs cadr term > 40);

symbolic procedure by_kind(f, x, kind);
   begin scalar angles;
      angles := wave_angles(f, kind, x);
      if angles and cdr angles then <<
         if find_item(angle, angles, is_large_multiple angle) and null common_unit angles then
            return nil;
         f := with_one_angle(f, kind, angles, x);
         angles := wave_angles(f, kind, x);
         return length angles < 2 and antiderivative_of(f, x) >>;
      return angles and by_one_angle(f, x, kind, car angles)
   end;

symbolic procedure int_by_angle(f, x);
   % The integral of F with a circular or hyperbolic function as the variable.
   first_result(trig_kinds(), function(lambda kind; by_kind(f, x, kind)));

symbolic procedure is_wave_polynomial(f, kind, x);
   null calls_of(kind, 1 ./ moving_denominator(f, x)) and
      null find_item(kernel, moving_kernels(f, x), is_call_of(kernel, cddr kind));

symbolic procedure moving_denominator(f, x);
   denr moving_part(f, x);

symbolic procedure int_by_rational_angle(f, x);
   % As int_by_angle, if F is a rational function of such functions but no polynomial in them.
   first_result(trig_kinds(), function(lambda kind;
      every_item(moving_kernels(f, x), function(lambda kernel; is_call_of(kernel, kind)))
         and not is_wave_polynomial(f, kind, x) and by_kind(f, x, kind)));

symbolic procedure int_by_tangent(f, x);
   % The integral of F with a tangent as the variable, if that is inside some other function.
   first_result(trig_kinds(), function(lambda kind;
      begin scalar angles;
         angles := wave_angles(f, kind, x);
         return length angles = 1 and
            find_item(kernel, moving_kernels(f, x), not is_call_of(kernel, kind) and
                         smemq(caddr kind, kernel)) and
            by_row(f, x, kind, car angles, caddr substitution_rows kind)
      end));

% Rewriting.

symbolic procedure if_changed(f, g, x);
   f neq g and antiderivative_of(g, x);

symbolic procedure int_by_sines(f, x);
   % The integral of F, in which tangents, secants and their like are made sines and cosines. A
   % tangent alone is kept.
   begin scalar g;
      g := f;
      for each kind in trig_kinds() do
         if find_item(kernel, nested_kernels(f, x),
                      is_call_of(kernel, kind) and car kernel neq caddr kind) then
            g := with_waves(g, kind, x, function(lambda angle; wave_point(kind, angle)));
      return if_changed(f, g, x)
   end;

symbolic procedure has_wave_sums(f, kind, x);
   % True if F is better as a sum of waves: its angles are related, or it leads to special
   % functions.
   begin scalar angles;
      angles := wave_angles(f, kind, x);
      return angles and is_wave_polynomial(f, kind, x) and
         (length angles > 2 or numrdeg(denr f, x) > 0
             or cdr angles and common_unit(for each angle in angles collect sq_slope(angle, x))
             or find_item(angle, angles, polynomial_degree(angle, x) = 2))
   end;

symbolic procedure int_by_wave_sums(f, x);
   % The integral of F, with its products of sines and cosines made sums.
   find_item(kind, trig_kinds(), has_wave_sums(f, kind, x)) and
      if_changed(f, closed_sq quotsq(combined_angles(numr f ./ 1), denr f ./ 1), x);

symbolic procedure exponential_point(kind, power);
   {sq_formula('((p) (quotient (plus p (recip p)) 2)), {power}),
    sq_formula('((p j) (quotient (difference p (recip p)) (times 2 j))), {power, wave_unit kind})};

symbolic procedure wave_unit kind;
   simp if square_sign kind < 0 then 'i else 1;

symbolic procedure waves_as_exponentials(f, kind, x);
   % The quotient F with exponentials for the functions of KIND.
   with_waves(f, kind, x, function(lambda angle;
      exponential_point(kind, sq_formula('((a j) (expt e (times j a))), {angle, wave_unit kind}))));

symbolic procedure int_by_hyperbolics(f, x);
   % The integral of F with exponentials for hyperbolic functions, where those will merge with
   % others.
   find_item(angle, wave_angles(f, cadr trig_kinds(), x), calls_of('(log), angle) or
      find_item(kernel, moving_kernels(f, x), eqcar(kernel, 'expt) and cadr kernel eq 'e and
                   common_unit {angle, simp!* caddr kernel})) and
      antiderivative_of(waves_as_exponentials(f, cadr trig_kinds(), x), x);

symbolic procedure int_by_identities(f, x);
   % The integral of F if trigsimp makes it shorter.
   begin scalar g;
      if null find_item(kind, trig_kinds(), length wave_angles(f, kind, x) = 1) or
         has_terms(numr f, 20) or has_terms(denr f, 20) then return nil;
      g := simplify_trig(prepsq f, nil);
      return termsf numr g + termsf denr g < termsf numr f + termsf denr f and
         antiderivative_of(g, x)
   end;

symbolic procedure int_by_exponentials(f, x);
   % The integral of F with exponentials for its hyperbolic functions, or else for its circular ones
   % if their angles are polynomials.
   if wave_angles(f, cadr trig_kinds(), x) then
      antiderivative_of(waves_as_exponentials(f, cadr trig_kinds(), x), x)
   else inverse_taken!* neq 'parts and
      every_item(wave_angles(f, car trig_kinds(), x),
                 function(lambda angle; polynomial_degree(angle, x)))
      and null find_item(kernel, nested_kernels(f, x), is_root_kernel kernel)
      and (if_changed(f, waves_as_exponentials(f, car trig_kinds(), x), x) where any_branch!* = t);
