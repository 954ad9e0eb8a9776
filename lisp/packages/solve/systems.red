% Systems of equations.
%
% A polynomial system is split into components, each a lex basis that can be solved from its last
% unknown back. Any other system has one unknown eliminated at a time.

exports system_solutions, is_polynomial_in;

fluid '(root_name!*);

symbolic procedure is_polynomial_in(form, unknowns);
   % True if no other kernel of FORM holds any of the UNKNOWNS.
   subsetp(varying_kernels(form, unknowns), unknowns);

symbolic procedure unknown_factors(form, unknowns);
   % The factors of FORM that hold UNKNOWNS, if it has several or a repeated one; otherwise nil.
   begin scalar factors;
      factors := for each entry in cdr fctrf form join
         varying_kernels(car entry, unknowns) and {entry};
      return factors and (cdr factors or cdar factors > 1) and mapcar(factors, function car)
   end;

symbolic procedure first_split(forms, unknowns);
   % The pair of the first of FORMS that has unknown_factors, and those.
   forms and ((if factors then car forms . factors else first_split(cdr forms, unknowns))
                 where factors = unknown_factors(car forms, unknowns));

symbolic procedure values_of(form, x);
   equation_values(!*f2a form, x) where root_name!* = bound_name x;

% Polynomial systems. In a lex basis, the least element with a given main unknown determines it
% wherever its leading coefficient, its initial, is not zero.

symbolic procedure defining_forms(basis, unknowns);
   % The pairs (unknown . form) of those least elements, the last unknown first.
   begin scalar chain, x;
      for each form in reverse basis do <<
         x := find_item(unknown, unknowns, numrdeg(form, unknown) > 0);
         if not atsoc(x, chain) then chain := (x . form) . chain >>;
      return reversip chain
   end;

symbolic procedure initials(basis, unknowns);
   for each entry in defining_forms(basis, unknowns) join
      (varying_kernels(initial, unknowns) and {initial})
         where initial = cdar coefficients_in(cdr entry, car entry);

symbolic procedure saturation(forms, initial, unknowns);
   % The basis for the zeros of FORMS at which INITIAL is not zero, and for their limits.
   begin scalar z;
      z := placeholder_kernel();
      return for each form in groebner_basis(addf(multf(!*k2f z, initial), -1) . forms,
                                             z . unknowns, 'lex)
         join numrdeg(form, z) = 0 and {form}
   end;

symbolic procedure components(forms, unknowns);
   begin scalar split, basis, special, smaller, found;
      if split := first_split(forms, unknowns) then
         return for each factor in cdr split join
            components(factor . delete(car split, forms), unknowns);
      basis := groebner_basis(forms, unknowns, 'lex);
      if null varying_kernels(car basis, unknowns) then return nil;
      if split := first_split(reverse basis, unknowns) then
         return for each factor in cdr split join components(factor . forms, unknowns);
      for each initial in initials(basis, unknowns) do
         if null smaller and (special := components(initial . forms, unknowns)) then <<
            found := append(found, special);
            smaller := saturation(forms, initial, unknowns);
            if smaller = basis then smaller := nil >>;
      return append(if smaller then components(smaller, unknowns) else {basis}, found)
   end;

symbolic procedure is_covered(inner, outer, unknowns);
   % True if solving the basis OUTER gives the zeros of INNER too.
   (not find_item(form, outer, not apply1(vanishes, form))
       and not find_item(form, initials(outer, unknowns), apply1(vanishes, form)))
      where vanishes = function(lambda form;
                                   null numr groebner_normal_form(form, inner, unknowns, 'lex));

symbolic procedure needed_components(bases, unknowns);
   begin scalar kept;
      for each rest on bases do
         if not find_item(other, append(kept, cdr rest), is_covered(car rest, other, unknowns)) then
            kept := car rest . kept;
      return reversip kept
   end;

symbolic procedure explicit_part solution;
   for each entry in solution join not eqcar(reval cdr entry, 'root_of) and {entry};

symbolic procedure put_in(pairs, value);
   aeval without_periods with_values(value, pairs);

symbolic procedure chain_solutions(chain, solution);
   if null chain then {solution}
   else for each value in values_of(equation_form put_in(explicit_part solution, !*f2a cdar chain),
                                    caar chain)
      join chain_solutions(cdr chain, (caar chain . value) . solution);

symbolic procedure polynomial_solutions(forms, unknowns);
   for each basis in needed_components(components(forms, unknowns), unknowns) join
      chain_solutions(defining_forms(basis, unknowns), nil);

% Elimination.

symbolic procedure unknowns_in(form, unknowns);
   for each x in unknowns join varying_kernels(form, {x}) and {x};

symbolic procedure elimination_cost(form, x, unknowns);
   % 0 if X is the only unknown of FORM, and 1 or 2 if FORM is linear in it.
   if unknowns_in(form, unknowns) = {x} then 0
   else if varying_kernels(form, {x}) neq {x} then 3 + length varying_kernels(form, {x})
   else if numrdeg(form, x) > 1 then 3
   else if varying_kernels(diff(form, x), unknowns) then 2
   else 1;

symbolic procedure cheapest_step(forms, unknowns);
   % The list (cost form unknown).
   car sort(for each form in forms join for each x in unknowns_in(form, unknowns) collect
               {elimination_cost(form, x, unknowns), form, x},
            function(lambda(a, b); car a < car b));

symbolic procedure without_kernel(forms, unknowns);
   % FORMS with one of them in fewer unknowns, by a resultant with another; or nil.
   begin scalar found, new;
      for each form in forms do for each other in delete(form, forms) do
         for each kernel in intersection(varying_kernels(form, unknowns), kernels other) do
            if null found and numrdeg(form, kernel) = 1
                  and null varying_kernels(diff(form, kernel), unknowns) then <<
               new := equation_form polynomial_value resultant(form, other, kernel);
               if length unknowns_in(new, unknowns) < length unknowns_in(other, unknowns) then
                  found := new . delete(other, forms) >>;
      return found
   end;

symbolic procedure solutions_at(x, value, forms, unknowns);
   % The solutions in which X is VALUE. There are none where a substitution divides by zero.
   for each rest in attempt(for each form in forms collect
                               equation_form put_in({x . value}, !*f2a form)) join
      for each solution in system_solutions(rest, delete(x, unknowns)) join
         for each final in attempt put_in(explicit_part solution, value) collect
            (x . final) . solution;

symbolic procedure degenerate_solutions(form, x, others, unknowns);
   % The solutions at which the leading coefficient of FORM in X is zero.
   begin scalar lead;
      lead := car coefficients_in(form, x);
      form := subtrf(form, multf(exptf(!*k2f x, car lead), cdr lead));
      return varying_kernels(cdr lead, unknowns)
         and system_solutions(cdr lead . form . others, unknowns)
   end;

symbolic procedure by_elimination(forms, unknowns);
   begin scalar split, step, form, x;
      if split := first_split(forms, unknowns) then
         return for each factor in cdr split join
            system_solutions(factor . delete(car split, forms), unknowns);
      step := cheapest_step(forms, unknowns);
      if car step > 1 and (split := without_kernel(forms, unknowns)) then
         return system_solutions(split, unknowns);
      form := cadr step;
      x := caddr step;
      forms := delete(form, forms);
      return append(for each value in values_of(form, x) join
                       solutions_at(x, value, forms, unknowns),
                    is_polynomial_in(form, {x}) and degenerate_solutions(form, x, forms, unknowns))
   end;

symbolic procedure system_solutions(forms, unknowns);
   % The solutions for which all FORMS are zero, perhaps with false ones.
   begin scalar rows, constants;
      forms := for each form in forms join not form_vanishes form and {form};
      if null forms then return {nil};
      if rows := linear_rows(forms, unknowns) then return linear_solutions(rows, unknowns);
      constants := for each form in forms join null varying_kernels(form, unknowns) and {form};
      if find_item(form, constants, is_contradiction form) then return nil;
      forms := setdiff(forms, constants);
      return if find_item(form, forms, not is_polynomial_in(form, unknowns))
         then by_elimination(forms, unknowns)
      else polynomial_solutions(forms, unknowns)
   end;
