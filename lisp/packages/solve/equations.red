% One equation in one unknown.
%
% A factor with one kernel that holds the unknown is a polynomial in it, and the kernel's function
% is then inverted. With several, each method in turn tries to make a simpler equation. A method
% takes the form, those kernels and the unknown, and gives (list of values), or nil if it does not
% apply.

exports factor_roots, equation_values, values_where, rational_ratios, linear_relation, calls_only,
   inner_roots;

fluid '(solving_depth!*);

solving_depth!* := 0;

symbolic procedure equation_values(value, x);
   % The values of X at which VALUE may be zero.
   begin scalar form, values;
      form := equation_form value;
      if form_vanishes form or solving_depth!* > 16 then give_up_solving();
      for each entry in cdr fctrf form do
         for each root in (factor_roots(car entry, x)
                              where solving_depth!* = solving_depth!* + 1) do
            if not(car root member values) then values := car root . values;
      return reversip values
   end;

symbolic procedure values_where(u, targets, x);
   % The values of X at which U may be one of the TARGETS.
   for each target in targets join equation_values({'difference, u, target}, x);

symbolic procedure inner_roots pairs;
   % As radical_roots, for a polynomial in some function of the unknown. A root_of of a high degree
   % would be slow to check, and says no more than the equation did.
   for each root in radical_roots pairs collect
      (if eqcar(value, 'root_of) and deg(cadr value, caddr value) > 12 then give_up_solving()
       else root)
         where value = reval car root;

symbolic procedure factor_roots(form, x);
   % The roots in X of an irreducible FORM, perhaps with false ones.
   begin scalar varying, found;
      varying := varying_kernels(form, {x});
      if null varying then return nil;
      if null cdr varying and not is_exponential_kernel(car varying, x) then
         return for each root in (if varying = {x} then radical_roots coefficients_in(form, x)
                                  else inner_roots coefficients_in(form, car varying)) join
            for each value in inverted(car varying, car root, x) collect value . cdr root;
      for each method in '(by_rewriting by_exponentials by_logarithms by_angles by_inverse_angles
                           by_clearing_roots by_exponentiating by_splitting_logarithms
                           by_taking_logarithms) do
         found := found or apply3(method, form, varying, x);
      return for each value in car(found or give_up_solving()) collect value . 1
   end;

symbolic procedure inverted(kernel, value, x);
   % The values of X at which KERNEL may be VALUE.
   if kernel eq x then {value}
   else if atom kernel then give_up_solving()
   else if car kernel eq 'expt then
      values_where(cadr kernel,
                   {if value = 0 then 0 else {'expt, value, {'recip, caddr kernel}}}, x)
   else if cddr kernel then
      car(by_rewriting(equation_form {'difference, kernel, value}, {kernel}, x)
             or give_up_solving())
   else if car kernel eq 'log then
      values_where(cadr kernel, preimage_values('log, with_prime_logarithms value), x)
   else values_where(cadr kernel, preimage_values(car kernel, value), x);

% What the methods share.

symbolic procedure calls_only(kernels, names);
   % True if all KERNELS are calls of the functions NAMES.
   not find_item(kernel, kernels, atom kernel or not(car kernel memq names));

symbolic procedure rational_ratios values;
   % The pair of a unit and the integers without a common factor that give VALUES as its multiples;
   % or nil. The first of VALUES is not zero.
   begin scalar ratios, scale, unit;
      scale := 1;
      ratios := for each value in values collect simp!* {'quotient, value, car values};
      if find_item(q, ratios, pairp numr q or pairp denr q) then return nil;
      for each q in ratios do scale := lcmn(scale, denr q);
      if minusf equation_form car values then scale := -scale;
      return aeval {'quotient, car values, scale} .
         for each q in ratios collect ((numr q or 0)*scale)/denr q
   end;

symbolic procedure linear_relation(form, varying, x);
   % If FORM says that a sum of integer multiples of the kernels VARYING is some value, the pair of
   % that value and the integers; otherwise nil.
   begin scalar slopes, ratios;
      slopes := for each kernel in varying collect diff(form, kernel);
      if find_item(slope, slopes, varying_kernels(slope, {x})) then return nil;
      for each entry in pair(varying, slopes) do
         form := subtrf(form, multf(!*k2f car entry, cdr entry));
      ratios := rational_ratios mapcar(slopes, function !*f2a);
      return ratios and not find_item(n, cdr ratios, abs n > 200)
         and aeval {'quotient, !*f2a negf form, car ratios} . cdr ratios
   end;

% Functions that are defined by others.

deflist('((sinh ((u) (quotient (difference (expt e u) (expt e (minus u))) 2)))
          (cosh ((u) (quotient (plus (expt e u) (expt e (minus u))) 2)))
          (tanh ((u) (quotient (sinh u) (cosh u)))) (coth ((u) (quotient (cosh u) (sinh u))))
          (sech ((u) (recip (cosh u)))) (csch ((u) (recip (sinh u))))
          (ln ((u) (log u))) (log10 ((u) (quotient (log u) (log 10))))
          (logb ((u b) (quotient (log u) (log b))))),
        'solved_as);

symbolic procedure by_rewriting(form, varying, x);
   begin scalar pairs, definition;
      pairs := for each kernel in varying join
         pairp kernel and (definition := get(car kernel, 'solved_as)) and
            {kernel . subla(pair(car definition, cdr kernel), cadr definition)};
      return pairs and {equation_values(with_values(!*f2a form, pairs), x)}
   end;

% Roots and magnitudes go by a resultant, the outermost first.

symbolic procedure root_degree kernel;
   if eqcar(kernel, 'abs) then 2
   else eqcar(kernel, 'expt) and eqcar(caddr kernel, 'quotient) and cadr caddr kernel = 1
      and fixp caddr caddr kernel and caddr caddr kernel;

symbolic procedure by_clearing_roots(form, varying, x);
   begin scalar roots, kernel, z, power;
      roots := for each kernel in varying join root_degree kernel and {kernel};
      kernel := find_item(root, roots, not holds_kernel(makelist delete(root, roots), root));
      if null kernel or (for each root in roots product root_degree root) > 64 then return nil;
      z := placeholder_kernel();
      power := if car kernel eq 'abs then {'expt, cadr kernel, 2} else cadr kernel;
      form := resultant(numr substitute_kernels(form ./ 1, lookup_function {kernel . !*k2q z}),
                        equation_form {'difference, {'expt, z, root_degree kernel}, power}, z);
      return {equation_values(polynomial_value form, x)}
   end;
