% The arguments of circular and hyperbolic functions, and the addition formulas.
%
% A kind is (cos sin tan cot sec csc sign), or the same for the hyperbolic functions, with the sign
% in cos^2 = 1 + sign*sin^2. The terms of an angle are (direction numerator . denominator).

exports trig_kinds, cosine_of, sine_of, square_sign, calls_of, angle_terms, angle_units,
   inner_first, replace_calls, expanded_angles, in_sines_and_cosines;

symbolic procedure trig_kinds();
   % The circular and the hyperbolic kind.
   '((cos sin tan cot sec csc -1) (cosh sinh tanh coth sech csch 1));

symbolic inline procedure cosine_of kind;
   % The name of the cosine of KIND.
   car kind;

symbolic inline procedure sine_of kind;
   % The name of the sine of KIND.
   cadr kind;

symbolic procedure square_sign kind;
   % The sign in cos^2 = 1 + sign*sin^2.
   lastcar kind;

symbolic procedure calls_of(names, q);
   % The kernels of the quotient Q that are calls of any of NAMES.
   for each kernel in kernels_of_all {numr q, denr q} join
      pairp kernel and car kernel memq names and {kernel};

symbolic procedure replace_calls(names, q, fn);
   % The quotient Q with each call of any of NAMES replaced by the quotient that FN gives for it.
   subs2 substitute_kernels(q, lookup_function
      for each call in calls_of(names, q) collect call . apply1(fn, call));

symbolic procedure holds_trig u;
   pairp u and not get(car u, 'dname) and
      (find_item(kind, trig_kinds(), car u memq kind) or find_item(arg, cdr u, holds_trig arg));

symbolic procedure inner_first(fn, q);
   % The function FN, from quotient to quotient, applied to the arguments in Q and then to Q.
   apply1(fn, subs2 substitute_kernels(q, lookup_function
      for each kernel in kernels_of_all {numr q, denr q} join
         pairp kernel and not(car kernel memq '(df sub int)) and
         find_item(arg, cdr kernel, holds_trig arg) and
            {kernel . simp(car kernel . for each arg in cdr kernel collect
               if holds_trig arg and null getrtype arg then prepsq inner_first(fn, simp!* arg)
               else arg)}));

symbolic procedure angle_term q;
   % Q has one monomial above its bar.
   begin scalar above, below;
      above := if fixp lnc numr q then lnc numr q else 1;
      below := if fixp numeric_content denr q then numeric_content denr q else 1;
      return prepsq(quotf(numr q, above) ./ quotf(denr q, below)) . above . below
   end;

symbolic procedure terms_over(form, denominator);
   for each monomial in monomials form collect
      angle_term cancel(monomial_form monomial ./ denominator);

symbolic procedure angle_terms angle;
   % The terms of the prefix form ANGLE.
   begin scalar q, parts;
      q := simp!* angle;
      parts := if kernlp denr q then nil . numr q else qremf(numr q, denr q);
      return append(terms_over(car parts, 1), terms_over(cdr parts, denr q))
   end;

symbolic procedure angle_units calls;
   % The pairs (direction . n) such that the angles of CALLS are whole multiples of direction/n.
   begin scalar units, entry;
      for each call in calls do for each term in angle_terms cadr call do
         if entry := assoc(car term, units) then cdr entry := lcmn(cdr entry, cddr term)
         else units := (car term . cddr term) . units;
      return units
   end;

% A point is a pair of quotients, proportional to the cosine and the sine of an angle.

symbolic procedure point_sum(a, b, kind);
   addsq(multsq(car a, car b), multsq(square_sign kind ./ 1, multsq(cdr a, cdr b))) .
      addsq(multsq(car a, cdr b), multsq(cdr a, car b));

symbolic procedure point_multiple(point, n, kind);
   if n < 0 then point_multiple(car point . negsq cdr point, -n, kind)
   else if n = 1 then point
   else if n > 2000 then rederr {"The multiple", n, "of an angle is too large to expand"}
   else if evenp n then point_multiple(point_sum(point, point, kind), n/2, kind)
   else point_sum(point, point_multiple(point, n - 1, kind), kind);

symbolic procedure unit_point(name, angle, kind);
   if name eq nth(kind, 3) then (1 ./ 1) . simp {name, angle}
   else if name eq nth(kind, 4) then simp {name, angle} . (1 ./ 1)
   else simp {cosine_of kind, angle} . simp {sine_of kind, angle};

symbolic procedure term_point(name, term, units, kind);
   % A constant angle stays whole.
   if constant_exprp car term then
      unit_point(name, {'quotient, {'times, cadr term, car term}, cddr term}, kind)
   else point_multiple(unit_point(name, {'quotient, car term, unit}, kind),
                       cadr term*(unit/cddr term), kind)
      where unit = if units then cdr assoc(car term, units) else cddr term;

symbolic procedure from_point(name, point, kind);
   if name eq cosine_of kind then car point
   else if name eq sine_of kind then cdr point
   else if name eq nth(kind, 3) then quotsq(cdr point, car point)
   else if name eq nth(kind, 4) then quotsq(car point, cdr point)
   else invsq(if name eq nth(kind, 5) then car point else cdr point);

symbolic procedure expanded_call(call, units, kind);
   begin scalar terms, point;
      terms := angle_terms cadr call;
      if null cdr terms and cadar terms = 1 and (null units or car call memq cddr kind) then
         return !*k2q call;
      point := (1 ./ 1) . (nil ./ 1);
      for each term in terms do
         point := point_sum(point, term_point(car call, term, units, kind), kind);
      return from_point(car call, point, kind)
   end;

symbolic procedure expanded_angles(q, with_common_units);
   % The quotient Q with no sum or multiple for an angle. WITH_COMMON_UNITS, x is taken as twice
   % x/2 if that occurs too.
   begin scalar units;
      for each kind in trig_kinds() do <<
         units := with_common_units and angle_units calls_of(kind, q);
         q := replace_calls(kind, q, function(lambda call; expanded_call(call, units, kind))) >>;
      return q
   end;

symbolic procedure in_sines_and_cosines q;
   % The quotient Q without tangents, secants and their like.
   <<for each kind in trig_kinds() do
        q := replace_calls(cddr kind, q, function(lambda call;
           from_point(car call, unit_point(nil, cadr call, kind), kind)));
     q >>;
