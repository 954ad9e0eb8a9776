% Systems of linear inequalities over the rationals, by Fourier and Motzkin's elimination.
%
% A linear form is a list of (unknown . amount) with exact amounts that are not zero. An unknown is
% any general form that is no sum, or 1 for the constant term. A constraint (strict . form) says
% that the form is positive if STRICT, and otherwise that it is not negative.

exports linear_form, linear_difference, linear_terms, linear_amount, linear_scaled,
   sign_constraints, is_feasible;

symbolic procedure exact_number n;
   if not floatp n then n
   else (number_product(cadr decimal, number_power(10, cddr decimal)))
      where decimal = float_decimal n;

symbolic procedure linear_amount(form, unknown);
   % The coefficient of UNKNOWN in the linear FORM.
   (if entry then cdr entry else 0) where entry = assoc(unknown, form);

symbolic procedure linear_terms form;
   % The linear FORM without its constant term.
   delasc(1, form);

symbolic procedure linear_scaled(form, number);
   % The linear FORM times an exact NUMBER that is not zero.
   for each entry in form collect car entry . number_product(number, cdr entry);

symbolic procedure linear_sum(a, b);
   nconc(for each entry in a join
            ((amount neq 0 and {car entry . amount})
                where amount = number_sum(cdr entry, linear_amount(b, car entry))),
         for each entry in b join null assoc(car entry, a) and {entry});

symbolic procedure linear_form u;
   % The linear form for the general form U.
   if is_general_number u then not zerop u and {1 . exact_number u}
   else if eqcar(u, 'plus) then merge_all(mapcar(cdr u, function linear_form), function linear_sum)
   else if eqcar(u, 'times) and is_general_number cadr u then
      linear_scaled(linear_form(if cdddr u then 'times . cddr u else caddr u), exact_number cadr u)
   else {u . 1};

symbolic procedure linear_difference(a, b);
   % The linear form for the difference of two general forms.
   linear_sum(linear_form a, linear_scaled(linear_form b, -1));

symbolic procedure sign_constraints(form, signs);
   % The constraints that hold if the sign of the linear FORM is among SIGNS.
   append(not(-1 member signs) and {not(0 member signs) . form},
          not(1 member signs) and {not(0 member signs) . linear_scaled(form, -1)});

symbolic procedure is_absurd constraint;
   null linear_terms cdr constraint and
      number_sign linear_amount(cdr constraint, 1) < (if car constraint then 1 else 0);

symbolic procedure bounds_on(unknown, constraints, side);
   % The CONSTRAINTS in which UNKNOWN has the sign SIDE, scaled to make that its coefficient.
   for each constraint in constraints join
      (number_sign amount = side and {car constraint .
          linear_scaled(cdr constraint, number_product(side, number_power(amount, -1)))})
         where amount = linear_amount(cdr constraint, unknown);

symbolic procedure eliminated(unknown, constraints);
   begin scalar uppers, result;
      uppers := bounds_on(unknown, constraints, -1);
      result := for each other in constraints join null assoc(unknown, cdr other) and {other};
      for each lower in bounds_on(unknown, constraints, 1) do for each upper in uppers do
         result := union({(car lower or car upper) . linear_sum(cdr lower, cdr upper)}, result);
      return result
   end;

symbolic procedure elimination_cost(unknown, constraints);
   begin integer lowers, uppers;
      for each constraint in constraints do if assoc(unknown, cdr constraint) then
         if number_sign linear_amount(cdr constraint, unknown) > 0 then lowers := lowers + 1
         else uppers := uppers + 1;
      return lowers*uppers
   end;

symbolic procedure is_feasible constraints;
   % False only if the CONSTRAINTS have no solution. A system that grows too large is given up.
   begin scalar costs;
      if find_item(constraint, constraints, is_absurd constraint) then return nil;
      constraints := for each other in constraints join linear_terms cdr other and {other};
      if null constraints then return t;
      costs := sort(for each entry in linear_terms cdar constraints collect
                       elimination_cost(car entry, constraints) . car entry,
                    function(lambda(a, b); car a < car b));
      return caar costs + length constraints > 1000
         or is_feasible eliminated(cdar costs, constraints)
   end;
