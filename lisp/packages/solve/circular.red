% Equations in the circular functions and their inverses.
%
% A turn is a pair of values (cosine . sine). Multiplying turns adds their angles.

exports by_angles, by_inverse_angles;

fluid '(angle_cosine!* angle_sine!*);   % the kernels for those of the common angle

symbolic procedure turn_product(u, v);
   ((algebraic(a*c - b*d)) . algebraic(a*d + b*c))
      where a = car u, b = cdr u, c = car v, d = cdr v;

symbolic procedure turn_power(turn, n);
   if n = 0 then 1 . 0
   else if n < 0 then turn_power(car turn . aeval {'minus, cdr turn}, -n)
   else turn_product(turn, turn_power(turn, n - 1));

symbolic procedure turn_by angle;
   {'cos, angle} . {'sin, angle};

deflist('((sin s) (cos c) (tan (quotient s c)) (cot (quotient c s)) (sec (recip c))
          (csc (recip s))),
        'in_turn);

% Polynomials in the sine and the cosine of one angle.

symbolic procedure without_squares(form, kernel, other);
   % FORM with KERNEL^2 replaced by 1 - OTHER^2.
   equation_form replus for each entry in coefficients_in(form, kernel) collect
      {'times, !*f2a cdr entry, {'expt, kernel, remainder(car entry, 2)},
       {'expt, {'difference, 1, {'expt, other, 2}}, car entry/2}};

symbolic procedure angles_where(name, pairs);
   for each root in inner_roots pairs join preimage_values(name, car root);

symbolic procedure turn_factors form;
   for each entry in cdr fctrf form join
      varying_kernels(car entry, {angle_cosine!*, angle_sine!*}) and {car entry};

symbolic procedure turn_degree monomial;
   for each power in cdr monomial sum
      if car power memq {angle_cosine!*, angle_sine!*} then pdeg power else 0;

symbolic procedure angles_at(form, cosine, sine, angle);
   % The values of the prefix ANGLE, if FORM is zero at its COSINE and SINE.
   form_vanishes equation_form with_values(!*f2a form,
                                           {angle_cosine!* . cosine, angle_sine!* . sine})
      and {aeval angle};

symbolic procedure in_parameter(form, cosine, sine, filler, step, z);
   % The pairs (degree . coefficient) in Z of FORM at the values COSINE and SINE, with each term
   % multiplied by FILLER once for every STEP by which its degree is short of the highest.
   begin scalar terms; integer top;
      terms := monomials form;
      for each term in terms do top := max2(top, turn_degree term);
      terms := replus for each term in terms collect
         {'times, !*f2a monomial_form term, {'expt, filler, (top - turn_degree term)/step}};
      return coefficients_in(
         equation_form with_values(terms, {angle_cosine!* . cosine, angle_sine!* . sine}), z)
   end;

symbolic procedure by_tangent form;
   % For a FORM whose terms have degrees of one parity, and so can be given the same degree.
   append(angles_where('tan, in_parameter(form, 1, z, algebraic(1 + z^2), 2, z)),
          angles_at(form, 0, 1, {'times, 'pi, {'plus, '(quotient 1 2), new_arbint()}}))
      where z = placeholder_kernel();

symbolic procedure by_half_angle form;
   append(for each half in angles_where('tan, in_parameter(form, algebraic(1 - z^2), algebraic(2*z),
                                                           algebraic(1 + z^2), 1, z))
             collect algebraic(2*half),
          angles_at(form, -1, 0, {'times, 'pi, {'plus, 1, {'times, 2, new_arbint()}}}))
      where z = placeholder_kernel();

symbolic procedure angles_of form;
   % The angles at which FORM is zero.
   begin scalar cosines, sines, split;
      cosines := without_squares(form, angle_sine!*, angle_cosine!*);
      sines := without_squares(form, angle_cosine!*, angle_sine!*);
      if form_vanishes cosines then give_up_solving();
      if numrdeg(cosines, angle_sine!*) = 0 then
         return angles_where('cos, coefficients_in(cosines, angle_cosine!*));
      if numrdeg(sines, angle_cosine!*) = 0 then
         return angles_where('sin, coefficients_in(sines, angle_sine!*));
      split := find_item(factors, {turn_factors cosines, turn_factors sines}, cdr factors);
      if split then return mapcan(split, function angles_of);
      split := for each term in monomials sines collect evenp turn_degree term;
      return if nil memq split and t memq split then by_half_angle sines else by_tangent sines
   end;

symbolic procedure without_constant(angle, x);
   % ANGLE without its terms that are free of X.
   begin scalar q;
      q := simp!* angle;
      if varying_kernels(denr q, {x}) then return angle;
      return !*ff2a(sum_forms for each term in monomials numr q join
                       varying_kernels(monomial_form term, {x}) and {monomial_form term},
                    denr q)
   end;

symbolic procedure by_common_angle(form, varying, x);
   begin scalar ratios, limit, angle_cosine!*, angle_sine!*, pairs, turn;
      ratios := rational_ratios mapcar(varying, function cadr) or
         rational_ratios for each kernel in varying collect without_constant(cadr kernel, x);
      limit := if has_parameters subst(0, x, prepf form) then 8 else 40;
      if null ratios or find_item(n, cdr ratios, abs n > limit) then return nil;
      angle_cosine!* := placeholder_kernel();
      angle_sine!* := placeholder_kernel();
      pairs := for each entry in pair(varying, cdr ratios) collect <<
         turn := turn_product(turn_power(angle_cosine!* . angle_sine!*, cdr entry),
                              turn_by {'difference, cadar entry, {'times, cdr entry, car ratios}});
         car entry . subla({'c . car turn, 's . cdr turn}, get(caar entry, 'in_turn)) >>;
      return {values_where(car ratios, angles_of equation_form with_values(!*f2a form, pairs), x)}
   end;

symbolic procedure sine_angle kernel;
   if car kernel eq 'sin then cadr kernel else {'difference, '(quotient pi 2), cadr kernel};

symbolic procedure by_equal_sines(form, varying, x);
   % Two angles with the same sine are equal or add up to pi, but for whole turns.
   begin scalar relation, a, b, turns;
      relation := length varying = 2 and calls_only(varying, '(sin cos))
         and linear_relation(form, varying, x);
      if null relation or car relation neq 0 or abs(cadr relation*caddr relation) neq 1 then
         return nil;
      a := {'times, cadr relation, sine_angle car varying};
      b := {'times, -caddr relation, sine_angle cadr varying};
      turns := {'times, 2, 'pi, new_arbint()};
      return {append(angles_equal(algebraic(a - b), turns, x),
                     angles_equal(algebraic(a + b - pi), turns, x))}
   end;

symbolic procedure angles_equal(angle, turns, x);
   % The sign is chosen so that the roots rise with the integer.
   if minusf equation_form without_constant(angle, x) then values_where({'minus, angle}, {turns}, x)
   else values_where(angle, {turns}, x);

symbolic procedure by_angles(form, varying, x);
   % A method of solving, for the circular functions of related angles.
   calls_only(varying, '(sin cos tan cot sec csc))
      and (by_equal_sines(form, varying, x) or by_common_angle(form, varying, x));

% Inverse functions.

symbolic procedure turn_of call;
   % A multiple of the turn by the angle that CALL is.
   (if car call eq 'asin then (algebraic sqrt(1 - u^2)) . u
    else if car call eq 'acos then u . algebraic(sqrt(1 - u^2))
    else if car call eq 'atan then 1 . u
    else u . 1)
      where u = cadr call;

symbolic procedure by_inverse_angles(form, varying, x);
   % A method of solving, for a sum of multiples of inverse circular functions: it takes the sine.
   begin scalar relation, turn;
      relation := calls_only(varying, '(asin acos atan acot)) and linear_relation(form, varying, x);
      if null relation or find_item(n, cdr relation, abs n > 12) then return nil;
      turn := turn_by {'minus, car relation};
      for each entry in pair(varying, cdr relation) do
         turn := turn_product(turn, turn_power(turn_of car entry, cdr entry));
      return {equation_values(cdr turn, x)}
   end;
