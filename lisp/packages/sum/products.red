% Products. Factors that are shifts of one another cancel, linear ones give factorials or the gamma
% function, and the exponents of powers are summed.

exports indefinite_product, definite_product, product_between, with_factorials;

fluid '(whole_names!*);

symbolic procedure is_whole_term q;
   denr q = 1 and not domainp numr q and subsetp(kernels numr q, whole_names!*);

symbolic procedure factorial_prefix u;
   % gamma(U + 1), with factorials if U or U + 1/2 is a whole number, by Legendre's formula.
   begin scalar q, n;
      n := addsq(q := closed_value u, 1 ./ 2);
      return if is_whole_term q then {'factorial, prepsq q}
         else if not is_whole_term n or minusf numr n then
            prepsq built_in_value {'gamma, prepsq addsq(q, 1 ./ 1)}
         else subla({'n . prepsq n}, '(quotient (times (sqrt pi) (factorial (times 2 n)))
                                                (times (expt 2 (times 2 n)) (factorial n))))
   end;

symbolic procedure factorial_prefixes u;
   if atom u then u
   else if not(car u eq 'gamma and null cddr u) then
      car u . mapcar(cdr u, function factorial_prefixes)
   else if is_whole_term simp!* cadr u then {'quotient, factorial_prefix cadr u, cadr u}
   else factorial_prefix {'plus, cadr u, -1};

symbolic procedure with_factorials q;
   % The quotient Q with factorials for the gamma functions of whole numbers.
   closed_value factorial_prefixes prepsq q;

symbolic procedure root_product(root, low, high);
   % The product of k - ROOT. If its factors look negative they are taken in the other direction.
   begin scalar first, last;
      first := closed_value {'difference, low, root};
      last := closed_value {'difference, high, root};
      if whole_value first and whole_value first <= 0 and not minusf numr last then abandon_work();
      return if minusf numr first and not smemq('i, first)
                and (minusf numr last or not constant_exprp prepsq first and not is_whole_term last)
         then {'times, {'expt, -1, {'plus, high, 1, {'minus, low}}},
               {'quotient, factorial_prefix prepsq negsq first,
                factorial_prefix {'difference, -1, prepsq last}}}
      else {'quotient, factorial_prefix prepsq last, factorial_prefix {'plus, prepsq first, -1}}
   end;

symbolic procedure factor_product(factor, k, low, high);
   % The prefix form for the product of FACTOR, which is indefinite if LOW is nil.
   begin scalar kernel, exponent;
      if is_rational_term(factor, k) then
         return retimes for each root in index_roots(factor, k) collect
         if low then root_product(prepsq root, low, high)
         else factorial_prefix {'difference, k, prepsq root};
      kernel := kernp factor and mvar numr factor;
      if eqcar(kernel, 'sqrt) then kernel := {'expt, cadr kernel, '(quotient 1 2)};
      if not eqcar(kernel, 'expt) then abandon_work();
      if not depends(caddr kernel, k) and low then
         return {'expt, prepsq product_between(simp!* cadr kernel, k, low, high), caddr kernel};
      exponent := not depends(cadr kernel, k) and
         if low then definite_sum(simp!* caddr kernel, k, low, high)
         else indefinite_sum(simp!* caddr kernel, k);
      return {'expt, cadr kernel, prepsq(exponent or abandon_work())}
   end;

symbolic procedure product_between(q, k, low, high);
   % The product of the term Q between the prefix forms LOW and HIGH, unchecked. If LOW is nil and
   % HIGH is K, it is the indefinite product.
   begin scalar form, factors, ends;
      form := shift_normal_form(q, k, nil);
      factors := index_factors(cdr form, k);
      ends := term_at(car form, k, {'plus, high, 1});
      if low then ends := quotsq(ends, term_at(car form, k, low));
      return closed_quotient multsq(ends, closed_value retimes(
         {'expt, prepsq split_constant(cdr form, factors),
          if low then {'plus, high, 1, {'minus, low}} else k} .
         for each factor in factors collect
            {'expt, factor_product(car factor, k, low, high), cdr factor}))
   end;

symbolic procedure indefinite_product(q, k);
   % A P for which P(k)/P(k - 1) is the term Q.
   numr q and product_between(q, k, nil, k);

symbolic procedure finite_product(q, k, low, high);
   checked_total(product_between(q, k, low, high), function product_quotients, q, k, low, high);

symbolic procedure balanced_product(q, k, low);
   % The infinite product of a rational Q that is 1 + O(1/k^2).
   begin scalar form;
      form := shift_normal_form(q, k, nil);
      return reflected closed_value retimes(prepsq invsq term_at(car form, k, low) .
         for each factor in index_factors(cdr form, k) join
            for each root in index_roots(car factor, k) collect
               {'expt, {'gamma, {'difference, low, prepsq root}}, -cdr factor})
   end;

symbolic procedure infinite_product(q, k, low);
   begin scalar n;
      if fixp low and has_pole_from(q, k, low, nil) then return nil;
      if fixp low and find_item(root, whole_roots(numr q ./ 1, k), root >= low) then
         return nil ./ 1;
      if q = (1 ./ 1) then return q;
      if is_rational_term(q, k) and index_degree(subtrsq(q, 1 ./ 1), k) < -1 then
         return balanced_product(q, k, low);
      return (total and limit_value(total, n))
         where total = finite_product(q, k, low, n := unique_kernel gensym())
   end;

symbolic procedure definite_product(q, k, low, high);
   % The product of the term Q between the prefix forms LOW and HIGH, or nil.
   if null numr q then nil
   else if high eq 'infinity then
      not smemq('infinity, low) and infinite_product(q, k, negnumberchk low)
   else between_limits(function finite_product, q, k, low, high);
