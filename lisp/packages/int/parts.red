% Integration by parts, and the integrals that end in polylogarithms and incomplete gamma functions.

exports int_by_parts, int_by_polylogs, int_by_gamma;

fluid '(inverse_taken!*
        any_branch!*);   % true if an answer must hold for every branch of a logarithm

symbolic procedure factor_power(f, kernel);
   % The power of KERNEL that F is a multiple of, if it has no other; otherwise nil.
   begin scalar terms;
      terms := coefficients_in(numr f, kernel);
      return null cdr terms and caar terms > 0 and numrdeg(denr f, kernel) = 0 and caar terms
   end;

symbolic procedure gets_simpler kernel;
   % True if the derivative of KERNEL has no function of its sort.
   pairp kernel and not(car kernel memq '(expt df abs) or get(car kernel, 'imaginary_law)) and
      (get(car kernel, 'partials) or get(car kernel, 'partialsfn) or car kernel eq 'int);

symbolic procedure differentiating(g, f, x);
   % The integral of F by parts, with its factor G differentiated.
   begin scalar v, rest;
      v := antiderivative_of(closed_sq quotsq(f, g), x);
      rest := v and antiderivative_of(closed_sq multsq(v, sq_slope(g, x)), x);
      return rest and closed_sq subtrsq(multsq(g, v), rest)
   end;

symbolic procedure parts_factors(f, x);
   append(for each kernel in moving_kernels(f, x) join
             gets_simpler kernel and factor_power(f, kernel) and
                {exptsq(!*k2q kernel, factor_power(f, kernel))},
          factor_power(f, x) and null find_item(kernel, moving_kernels(f, x), gets_simpler kernel)
             and find_item(kernel, moving_kernels(f, x), kernel neq x and not is_root_kernel kernel)
             and {exptsq(!*k2q x, factor_power(f, x))});

symbolic procedure int_by_parts(f, x);
   % The integral of F by parts, differentiating a logarithm, an inverse or special function, or a
   % power of X. In the last case, polylogarithms are better found from F itself.
   first_result(parts_factors(f, x), function(lambda g;
      differentiating(g, f, x)
         where inverse_taken!* = (if is_rational_in(g, x) then 'parts else inverse_taken!*)));

% A rational function times a power of a function whose derivative is rational.

symbolic procedure pole_residues(fractions, x);
   % The pairs (pole . residue) for the FRACTIONS (a . v) of Hermite's reduction.
   for each entry in fractions join
      for each pole in complex_zeros(cdr entry, x) or throw('polylogs, nil) collect
         pole . rationalizesq sq_at(quotsq(car entry, diffsq(cdr entry, x)), x, pole);

symbolic procedure polylog_of(order, z);
   if order = 2 then {'dilog, prepsq subtrsq(1 ./ 1, z)} else {'polylog, order, prepsq z};

symbolic procedure over_pole(g, n, source, pole, x);
   % The integral of g^n/(x - pole), where the derivative of G has just one pole, which SOURCE
   % pairs with its residue.
   begin scalar z;
      if null numr subtrsq(pole, car source) then
         return quotsq(exptsq(g, n + 1), multsq(cdr source, (n + 1) ./ 1));
      z := rationalizesq quotsq(subtrsq(!*k2q x, car source), subtrsq(pole, car source));
      return simp!* replus for k := 0:n collect
         {'times, -factorial n/factorial(n - k), {'expt, prepsq negsq cdr source, k},
          prepsq exptsq(g, n - k), polylog_of(k + 1, z)}
   end;

symbolic procedure over_pole_by_sources(g, sources, pole, x);
   % The integral of g/(x - pole). G is a sum of logarithms, each zero at POLE, and a constant.
   begin scalar offset, z, logarithms, parts, height;
      offset := subtrsq(!*k2q x, pole);
      for each source in sources do <<
         z := closed_sq subtrsq(pole, car source);
         z := numr z and rationalizesq quotsq(subtrsq(!*k2q x, car source), z);
         logarithms := sq_formula('((c z) (times c (log z))), {cdr source, z or offset}) .
            logarithms;
         parts := sq_formula(if z then '((c z) (minus (times c (dilog z))))
                             else '((c z) (times c (quotient (expt (log z) 2) 2))),
                             {cdr source, z or offset}) . parts >>;
      height := attempt sq_at(g, x, pole);
      if null height or
         not agree_at_samples(prepsq sum_quotients(car height . logarithms), prepsq g)
         then height := {subtrsq(g, sum_quotients logarithms)};
      return sum_quotients(sq_formula('((h d) (times h (log d))), {car height, offset}) . parts)
   end;

symbolic procedure over_simple_pole(kernel, n, sources, pole, x);
   if null cdr sources and
      (n > 1 or any_branch!* and cadr kernel eq x or
         not leans_positive sq_at(simp!* cadr kernel, x, pole))
      then over_pole(!*k2q kernel, n, car sources, pole, x)
   else if n = 1 then over_pole_by_sources(!*k2q kernel, sources, pole, x)
   else throw('polylogs, nil);

symbolic procedure with_polylogs(r, kernel, n, slope, x);
   begin scalar parts, rest, sources;
      parts := hermite_reduction(r, x);
      sources := pole_residues(cdr hermite_reduction(slope, x), x);
      rest := cdr parts and antiderivative_of(
         closed_sq multsq(car parts, sq_slope(exptsq(!*k2q kernel, n), x)), x);
      return rest and closed_sq sum_quotients(
         multsq(car parts, exptsq(!*k2q kernel, n)) . negsq rest .
         for each entry in pole_residues(cdr parts, x) collect
            multsq(cdr entry, over_simple_pole(kernel, n, sources, car entry, x)))
   end;

symbolic procedure int_by_polylogs(f, x);
   % The integral of F if it is a rational function times a power of a logarithm or an arctangent.
   % In a tangent the answer would be far longer than in an exponential.
   begin scalar others, n, slope;
      others := delete(x, moving_kernels(f, x));
      n := length others = 1 and get(x, 'spare_kind) neq 'tangent and gets_simpler car others
         and factor_power(f, car others);
      slope := n and sq_slope(!*k2q car others, x);
      return n and is_rational_in(slope, x) and catch('polylogs,
         with_polylogs(quotsq(f, exptsq(!*k2q car others, n)), car others, n, slope, x))
   end;

symbolic procedure int_by_gamma(f, x);
   % The integral of F if it is c*x^(s - 1)*e^(-k*x^m), as an incomplete gamma function.
   begin scalar rate, m, s, z;
      rate := closed_sq quotsq(multsq(!*k2q x, sq_slope(f, x)), f);
      m := polynomial_degree(rate, x);
      if m memq '(nil 0) then return nil;
      s := addsq(sq_coefficient(rate, x, 0), 1 ./ 1);
      z := multsq(subtrsq(subtrsq(s, rate), 1 ./ 1), 1 ./ m);
      s := multsq(s, 1 ./ m);
      return null cdr coefficients_in(numr z, x) and not fixp prepsqxx s and
         sq_formula('((f x m s z) (quotient (times f x (expt e z) (gamma s) (igamma s z))
                                            (times m (expt z s)))), {f, !*k2q x, m ./ 1, s, z})
   end;
