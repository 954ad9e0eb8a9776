% The ring in which an antiderivative is sought: polynomials in variables that stand for kernels.
%
% A generator is (variable family . index). It stands for the finest root of a family of powers,
% or, if its index is nil, for the kernel that is in the place of the family. A relation is
% (variable n . form): the Nth power of the variable is the form. The variables must be first in
% the kernel order, outer ones before those inside them.

exports tower_generators, generator_value, lifted_to_tower, lowered_from_tower, tower_relations,
   reduced_in_tower, finest_index;

symbolic procedure lower_derivatives(kernel, x);
   % The kernels that KERNEL is a derivative of, by X.
   begin scalar variables, lower;
      if not(eqcar(kernel, 'df) and x memq cddr kernel) then return nil;
      variables := x memq cddr kernel;
      lower := simp!*('df . cadr kernel . append(
         first_items(cddr kernel, length cddr kernel - length variables),
         if cdr variables and fixp cadr variables then x . (cadr variables - 1) . cddr variables
         else x . 0 . cdr variables));
      return for each other in moving_kernels(lower, x) join other . lower_derivatives(other, x)
   end;

symbolic procedure slope_kernels(kernel, x);
   append(lower_derivatives(kernel, x),
          for each other in append(moving_kernels(sq_slope(!*k2q kernel, x), x),
                                   is_root_kernel kernel and moving_kernels(simp!* cadr kernel, x))
             join not eqcar(other, 'df) and {other});

symbolic procedure with_slope_kernels(present, x);
   <<for each kernel in present do present := union(slope_kernels(kernel, x), present); present>>;

symbolic procedure finest_index(family, present);
   % The least common index of the kernels of FAMILY among PRESENT.
   begin scalar index;
      index := 1;
      for each kernel in present do
         if eqcar(kernel, 'expt) and kernel_family kernel = family then
            index := lcmn(index, kernel_index kernel);
      return index
   end;

symbolic procedure nesting_rank kernel;
   if atom kernel then 0
   else 1 + (if car kernel memq '(cos cosh) then 1 else 0) + 2*tree_depth kernel;

symbolic procedure tree_depth u;
   if atom u then 0 else max2(1 + tree_depth car u, tree_depth cdr u);

symbolic procedure tower_generators(f, x);
   % The generators for the kernels of F, for X, and for those that their derivatives bring in.
   begin scalar present, keys; integer count;
      present := with_slope_kernels(with_slope_kernels(union({x}, moving_kernels(f, x)), x), x);
      for each kernel in present do
         present := union(moving_kernels(sq_slope(!*k2q kernel, x), x), present);
      for each kernel in sort(present, function(lambda(a, b); nesting_rank a < nesting_rank b)) do
         keys := union({if eqcar(kernel, 'expt)
                           then kernel_family kernel . finest_index(kernel_family kernel, present)
                        else {kernel}}, keys);
      return for each key in keys collect spare_variable('generator, count := count + 1) . key
   end;

symbolic procedure is_radical generator;
   cddr generator and cdadr generator = 1;

symbolic procedure radical_scale generator;
   % A root is multiplied by the denominator under it, so that its relation has none.
   if is_radical generator then denr simp!* caadr generator ./ 1 else 1 ./ 1;

symbolic procedure generator_value generator;
   % The quotient that GENERATOR stands for.
   if null cddr generator then !*k2q cadr generator
   else multsq(radical_scale generator, family_power(cadr generator, 1, cddr generator));

symbolic procedure lifted_kernel(kernel, generators, x);
   begin scalar key, found;
      key := if eqcar(kernel, 'expt) then kernel_family kernel else kernel;
      found := find_item(generator, generators, cadr generator = key)
         or throw('tower, nil);
      return if null cddr found then !*k2q car found
         else if remainder(cddr found, kernel_index kernel) neq 0 then throw('tower, nil)
         else exptsq(quotsq(!*k2q car found, in_variables(radical_scale found, generators, x)),
                     cddr found/kernel_index kernel)
   end;

symbolic procedure in_variables(q, generators, x);
   substitute_kernels(q, lookup_function for each kernel in moving_kernels(q, x) collect
      kernel . lifted_kernel(kernel, generators, x));

symbolic procedure lifted_to_tower(q, generators, x);
   % The quotient Q in the variables of GENERATORS, or nil if it has some other moving kernel.
   catch('tower, in_variables(q, generators, x));

symbolic procedure lowered_from_tower(q, generators);
   % The quotient Q with kernels again for the variables of GENERATORS.
   closed_sq substitute_kernels(q, lookup_function
      for each generator in generators collect car generator . generator_value generator);

symbolic procedure generator_relation(generator, generators, x);
   begin scalar kind, power;
      kind := null cddr generator and pairp cadr generator and assoc(caadr generator, trig_kinds());
      power := if is_radical generator then
            multsq(simp!* caadr generator, exptsq(radical_scale generator, cddr generator))
         else kind and simp!* {'plus, 1, {'times, square_sign kind,
                                          {'expt, sine_of kind . cdadr generator, 2}}};
      power := power and lifted_to_tower(power, generators, x);
      return power and denr power = 1 and {car generator . (cddr generator or 2) . numr power}
   end;

symbolic procedure tower_relations(generators, x);
   % The relations for the roots and the cosines among GENERATORS.
   for each generator in generators join generator_relation(generator, generators, x);

symbolic procedure reduced_in_tower(form, relations);
   % FORM with no power that RELATIONS can lower.
   <<for each relation in relations do
        if numrdeg(form, car relation) >= cadr relation then
           form := sum_forms for each entry in coefficients_in(form, car relation) collect
              product_forms {exptf(!*k2f car relation, remainder(car entry, cadr relation)),
                             exptf(cddr relation, car entry/cadr relation), cdr entry};
     form >>;
