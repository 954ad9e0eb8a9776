% Looking at integrands and rewriting them. A kernel moves if it depends on the variable.

exports closed_sq, sq_formula, sq_at, sq_slope, moving_kernels, nested_kernels, inner_quotients,
   with_arguments, rewritten_kernels, with_kernel_values, is_rational_in, polynomial_degree,
   sq_coefficient, moving_factors, moving_part, kernel_groups, leans_positive, leans_negative,
   some_root, spare_variable, is_root_kernel, first_result;

fluid '(!*sub2 assumed_sign!*
        spare_variables!*);   % ((kind . number) . variable) for those made so far

symbolic procedure closed_sq q;
   % The quotient Q with the powers of its roots and of i reduced.
   subs2 q where !*sub2 = t;

symbolic procedure sq_formula(formula, values);
   % The quotient for FORMULA, which is ((name ...) prefix-form), at the quotients VALUES.
   closed_sq simp!* subla(pair(car formula, mapcar(values, function mk!*sq)), cadr formula);

symbolic procedure sq_at(q, x, point);
   % The quotient Q with the quotient POINT for X.
   with_kernel_values(q, x, {x . point});

symbolic procedure sq_slope(q, x);
   % The derivative of the quotient Q by X.
   closed_sq diffsq(q, x);

symbolic procedure first_result(items, fn);
   % The first value other than nil that the function FN gives for one of ITEMS.
   items and (apply1(fn, car items) or first_result(cdr items, fn));

symbolic procedure spare_variable(kind, number);
   % A variable that no user can write, the same one for each KIND and NUMBER.
   begin scalar entry;
      if entry := assoc(kind . number, spare_variables!*) then return cdr entry;
      spare_variables!* := ((kind . number) . unique_kernel gensym()) . spare_variables!*;
      put(cdar spare_variables!*, 'spare_kind, kind);
      return cdar spare_variables!*
   end;

% Kernels.

symbolic procedure moving_kernels(q, x);
   % The kernels of the quotient Q that depend on X.
   for each kernel in kernels_of_all {numr q, denr q} join depends(kernel, x) and {kernel};

symbolic procedure is_sealed kernel;
   atom kernel or car kernel memq '(df int sub root_sum) or
      find_item(arg, cdr kernel, stringp arg or getrtype arg);

symbolic procedure inner_quotients kernel;
   % The arguments of KERNEL, unless they cannot be rewritten.
   not is_sealed kernel and mapcar(cdr kernel, function simp!*);

symbolic procedure nested_kernels(q, x);
   % The moving kernels of Q at any depth, each before those inside it.
   begin scalar found;
      for each kernel in moving_kernels(q, x) do
         for each other in kernel . for each arg in inner_quotients kernel join
                                       nested_kernels(arg, x) do
            found := other . delete(other, found);
      return reversip found
   end;

symbolic procedure with_arguments(kernel, fn);
   % The quotient for KERNEL with the function FN applied to the quotients of its arguments.
   if is_sealed kernel and not eqcar(kernel, 'root_sum) then !*k2q kernel
   else simp!*(car kernel . for each arg in cdr kernel collect prepsq apply1(fn, simp!* arg));

symbolic procedure rewritten_kernels(q, x, fn);
   % Q with its moving kernels, at any depth, replaced by what the function FN gives, unless nil.
   closed_sq substitute_kernels(q, lookup_function for each kernel in moving_kernels(q, x) collect
      kernel . (apply1(fn, kernel) or
                with_arguments(kernel, function(lambda arg; rewritten_kernels(arg, x, fn)))));

symbolic procedure with_kernel_values(q, x, values);
   % As rewritten_kernels, for the pairs (kernel . quotient) VALUES.
   rewritten_kernels(q, x, function(lambda kernel;
      (entry and cdr entry) where entry = assoc(kernel, values)));

symbolic procedure is_root_kernel kernel;
   % True if KERNEL is a root with a numeric index.
   pairp kernel and is_surd kernel;

% Polynomials and factors.

symbolic procedure is_rational_in(q, x);
   % True if no kernel of Q but X itself depends on X.
   null delete(x, moving_kernels(q, x));

symbolic procedure polynomial_degree(q, x);
   % The degree of Q if it is a polynomial in X, and otherwise nil.
   is_rational_in(q, x) and numrdeg(denr q, x) = 0 and numrdeg(numr q, x);

symbolic procedure sq_coefficient(q, x, degree);
   % The coefficient of that DEGREE in Q, a polynomial in the kernel X.
   cancel((entry and cdr entry) ./ denr q) where entry = assoc(degree, coefficients_in(numr q, x));

symbolic procedure moving_factors(form, x);
   % The pairs (factor . multiplicity) for the irreducible factors of FORM that depend on X.
   for each factor in cdr fctrf form join moving_kernels(car factor ./ 1, x) and {factor};

symbolic procedure kernel_groups(form, chosen);
   % FORM as pairs (monomial . coefficient), where the monomials are in the kernels CHOSEN.
   if null chosen then {1 . form}
   else for each entry in coefficients_in(form, car chosen) join
      for each group in kernel_groups(cdr entry, cdr chosen) collect
         multf(exptf(!*k2f car chosen, car entry), car group) . cdr group;

symbolic procedure moving_primitive(form, x);
   begin scalar content;
      for each group in kernel_groups(form, moving_kernels(form ./ 1, x)) do
         content := gcdf(content, cdr group);
      return absf quotf!*(form, content)
   end;

symbolic procedure moving_part(q, x);
   % The quotient Q, which is not zero, without its constant factor.
   moving_primitive(numr q, x) ./ moving_primitive(denr q, x);

% Constants. Where either of two formulas is right, the one that is real for positive parameters
% is chosen.

symbolic procedure leans_positive q;
   % True if the quotient Q is positive whenever its names are.
   (generic_sign prepsq q = 1)
      where assumed_sign!* = function(lambda u; idp u and u neq 'i and 1);

symbolic procedure leans_negative q;
   % True if the quotient Q is negative whenever its names are positive.
   leans_positive negsq q;

symbolic procedure form_root(form, n);
   begin scalar factors, outside, inside;
      factors := fctrf form;
      inside := car factors;
      for each factor in cdr factors do
         if kernp(car factor ./ 1) and atom mvar car factor then
            outside := {'expt, mvar car factor, {'quotient, cdr factor, n}} . outside
         else <<
            outside := {'expt, prepf car factor, cdr factor/n} . outside;
            inside := multf(inside, exptf(car factor, remainder(cdr factor, n))) >>;
      return simp!* retimes({'expt, prepf inside, {'quotient, 1, n}} . outside)
   end;

symbolic procedure denested_root form;
   % The square root of a + b*sqrt(c), for integers, as a sum of two roots; or nil.
   begin scalar a, gap;
      if domainp form or not(is_root_kernel mvar form and fixp lc form and fixp red form) then
         return nil;
      a := red form;
      gap := reval {'sqrt, {'difference, a^2, {'expt, prepf !*t2f lt form, 2}}};
      return a > 0 and fixp gap and
         simp!* {'plus, {'quotient, {'sqrt, 2*(a + gap)}, 2},
                 {'quotient, {'sqrt, 2*(a - gap)}, if lc form > 0 then 2 else -2}}
   end;

symbolic procedure some_root(q, n);
   % A simple Nth root of the quotient Q, not always the principal one.
   if null numr q then q
   else closed_sq quotsq(n = 2 and denested_root form or form_root(form, n), denr q ./ 1)
      where form = multf(numr q, exptf(denr q, n - 1));
