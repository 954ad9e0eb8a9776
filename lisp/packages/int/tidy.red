% The shape of an antiderivative. All that is done here changes it by a constant at most.

exports tidied_integral, is_lone_logarithm;

fluid '(tidied_integrand!*);

symbolic procedure positive_looking(p, x);
   % The factor P or its negative, whichever is more often positive.
   if polynomial_degree(p, x) = 1 and is_rational_in(tidied_integrand!*, x) then
      (if null delete(x, free_names prepsq p) and leans_negative diffsq(p, x) then negsq p else p)
   else if seems_negative(prepsq p, prepsq tidied_integrand!*, x) then negsq p else p;

symbolic procedure split_logarithm(q, x);
   sum_quotients for each side in {numr q . 1, denr q . -1} join
      for each factor in moving_factors(car side, x) collect
         multsq((cdr side*cdr factor) ./ 1, factor_logarithm(car factor ./ 1, x));

symbolic procedure hyperbolic_logarithm(p, kernel);
   % 1 + tanh v is e^v/cosh v, and so on.
   (side member {1 ./ 1, (-1) ./ 1} and
       simp!* {'difference, {'times, numr side, cadr kernel},
               {'log, {if car kernel eq 'tanh then 'cosh else 'sinh, cadr kernel}}})
      where side = subtrsq(p, !*k2q kernel);

symbolic procedure factor_logarithm(p, x);
   begin scalar kernel;
      kernel := mvar numr p;
      return if atom kernel then simp!* {'log, prepsq positive_looking(p, x)}
         else if kernp p and car kernel eq 'expt and not depends(caddr kernel, x) then
            multsq(simp!* caddr kernel, split_logarithm(simp!* cadr kernel, x))
         else car kernel memq '(tanh coth) and hyperbolic_logarithm(p, kernel)
            or simp!* {'log, prepsq positive_looking(p, x)}
   end;

symbolic procedure is_lone_logarithm(kernel, q, x);
   % True if KERNEL is a logarithm, and Q has just a constant multiple of it.
   eqcar(kernel, 'log) and numrdeg(denr q, kernel) = 0 and numrdeg(numr q, kernel) = 1 and
      null moving_kernels(sq_coefficient(q, kernel, 1), x);

symbolic procedure without_constant(q, x);
   % A constant is taken off if that leaves fewer terms.
   begin scalar present, above, lead, shorter;
      present := moving_kernels(q, x);
      lead := car kernel_groups(denr q, present);
      above := assoc(car lead, kernel_groups(numr q, present));
      shorter := above and closed_sq subtrsq(q, cancel(cdr above ./ cdr lead));
      return if shorter and termsf numr shorter < termsf numr q then shorter else q
   end;

symbolic procedure with_surds_above(q, x);
   begin scalar surds;
      surds := monomial_form(1 . for each power in cdar monomials ckrn denr q join
         is_root_kernel car power and constant_exprp car power and {power});
      return closed_sq multsq(numr q ./ quotf!*(denr q, surds), rationalizesq(1 ./ surds))
   end;

symbolic procedure with_fewer_squares(q, x);
   % The addition formulas leave sums of the squares of constant sines and cosines below the bar.
   begin scalar part, scale;
      part := moving_part(1 ./ denr q, x);
      scale := quotsq(1 ./ denr q, part);
      return if null calls_of('(cos cosh), scale) or null red denr scale then q
         else closed_sq product_quotients {numr q ./ 1, part, simplify_trig(prepsq scale, nil)}
   end;

symbolic procedure tidied_integral(q, f, x);
   % The antiderivative Q of F with its new logarithms split, no constant term, and no numeric
   % root as a factor below the bar.
   begin scalar old, tidied_integrand!*;
      tidied_integrand!* := f;
      old := nested_kernels(f, x);
      q := closed_sq substitute_kernels(q, lookup_function
         for each kernel in moving_kernels(q, x) join
            not(kernel memq old) and is_lone_logarithm(kernel, q, x) and
               {kernel . split_logarithm(simp!* cadr kernel, x)});
      return with_surds_above(without_constant(with_fewer_squares(q, x), x), x)
   end;
