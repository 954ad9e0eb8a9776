% Equations in exponentials and logarithms.

exports is_exponential_kernel, by_exponentials, by_logarithms, by_exponentiating,
   by_splitting_logarithms, by_taking_logarithms, with_prime_logarithms;

symbolic procedure is_exponential_kernel(kernel, x);
   % True if KERNEL is a power with X in its exponent.
   eqcar(kernel, 'expt) and holds_kernel(caddr kernel, x);

% Logarithms of fractions are written so that their relations show.

symbolic procedure prime_powers q;
   append(quick_factors abs numr q,
          for each prime in quick_factors denr q collect car prime . (-cdr prime));

symbolic procedure as_one_power primes;
   % The product of the PRIMES as the highest power of one fraction, which is above 1.
   begin scalar base; integer degree;
      for each prime in primes do degree := gcdn(degree, cdr prime);
      base := simp!*('times . for each prime in primes collect
                        {'expt, car prime, cdr prime/degree});
      return if numr base > denr base then prepsq base . degree else prepsq invsq base . (-degree)
   end;

symbolic procedure written_logarithm(value, splitting);
   % The logarithm of VALUE. That of a fraction is in terms of primes if SPLITTING.
   begin scalar q, powers;
      q := simp!* value;
      if not(fixp numr q and fixp denr q) then return {'log, value};
      powers := prime_powers q;
      if powers and not splitting then powers := {as_one_power powers};
      return 'plus . (if numr q < 0 then '(times i pi) else 0) .
         for each power in powers collect {'times, cdr power, {'log, car power}}
   end;

symbolic procedure with_prime_logarithms value;
   % VALUE with the logarithms of fractions in terms of primes, if it has several.
   (if calls and cdr calls then
       with_values(value, for each call in calls collect call . written_logarithm(cadr call, t))
    else value)
      where calls = calls_to('log, value);

symbolic procedure exponential_groups(form, x);
   % FORM as a sum of coefficients times powers of e: a list of pairs (exponent . coefficient form).
   begin scalar groups, exponent, others, entry, bases;
      bases := distinct_items for each kernel in kernels form join
         is_exponential_kernel(kernel, x) and {cadr kernel};
      for each monomial in monomials form do <<
         exponent := 0;
         others := nil;
         for each power in cdr monomial do
            if not is_exponential_kernel(car power, x) then others := power . others
            else exponent := aeval {'plus, exponent, {'times, pdeg power, caddar power,
                                                      written_logarithm(cadar power, cdr bases)}};
         if null(entry := assoc(exponent, groups)) then groups := (entry := {exponent}) . groups;
         cdr entry := addf(cdr entry, monomial_form(car monomial . reversip others)) >>;
      return for each group in reversip groups join cdr group and {group}
   end;

symbolic procedure exponents_for(value, unit, x);
   % The values of X at which e^UNIT is VALUE.
   value neq 0 and
      values_where(unit, {{'plus, written_logarithm(value, length calls_to('log, unit) > 1),
                           {'times, 2, 'i, 'pi, new_arbint()}}}, x);

symbolic procedure by_common_exponent(groups, x);
   % For a polynomial in one exponential.
   begin scalar ratios, degrees, lowest;
      groups := reverse groups;
      ratios := rational_ratios for each group in cdr groups collect
         aeval {'difference, car group, caar groups};
      if null ratios or find_item(n, cdr ratios, abs n > 500) then return nil;
      degrees := 0 . cdr ratios;
      lowest := apply('min, degrees);
      return {for each root in inner_roots(for each entry in pair(degrees, groups) collect
                                                   (car entry - lowest) . cddr entry)
                 join exponents_for(car root, car ratios, x)}
   end;

% Lambert's function solves e^d = k*b^m, where d is linear in a power of b.

symbolic procedure real_branches argument;
   % The principal value of the function, and between -1/e and 0 the other real one.
   begin scalar real;
      real := for each n in calls_to('arbint, argument) collect n . 0;
      real := car(attempt with_values(argument, real) or '(0));
      return {'lambert_w, argument} .
         (not has_parameters real and numeric_sign real = -1
             and numeric_sign {'plus, real, '(recip e)} = 1 and {{'lambert_w, real, -1}})
   end;

symbolic procedure varying_power(q, x);
   % The pair (form . degree) of the only factor of the quotient Q that holds X, or nil.
   (factors and null cdr factors and car factors)
      where factors = for each entry in append(cdr fctrf numr q,
                                               for each below in cdr fctrf denr q collect
                                                  car below . (-cdr below))
         join varying_kernels(car entry, {x}) and {entry};

symbolic procedure lambert_values(d, k, b, m, p, x);
   % With d = slope*b^p + offset, the equation is w*e^w = constant for w = -p*slope*b^p/m.
   begin scalar slope, offset, scale, constant;
      slope := algebraic(df(d, x)/df(b^p, x));
      offset := algebraic(d - slope*b^p);
      if holds_kernel(slope, x) or holds_kernel(offset, x) then return nil;
      scale := algebraic(-p*slope/m);
      constant := aeval {'expt, algebraic(e^offset/k), if m > 0 then p else -p};
      return {values_where({'times, scale, {'expt, b, p}},
                           for each root in all_nth_roots(constant, abs m) join
                              real_branches algebraic(scale*root),
                           x)}
   end;

symbolic procedure by_lambert(groups, x);
   begin scalar ratio, power, base, found;
      ratio := cancel(negf cdadr groups ./ cdar groups);
      if null(power := varying_power(ratio, x)) then return nil;
      base := !*f2a car power;
      for each p in {1, -1, 2, -2, 3, cdr power, -cdr power} do
         found := found or
            lambert_values(aeval {'difference, caar groups, caadr groups},
                           aeval {'quotient, mk!*sq ratio, {'expt, base, cdr power}},
                           base, cdr power, p, x);
      return found
   end;

symbolic procedure by_exponentials(form, varying, x);
   % A method of solving, for sums of powers with X in their exponents.
   begin scalar groups;
      if not find_item(kernel, varying, is_exponential_kernel(kernel, x)) then return nil;
      groups := exponential_groups(form, x);
      return if null groups then nil
         else if null cdr groups then {equation_values(!*f2a cdar groups, x)}
         else if find_item(group, groups, varying_kernels(cdr group, {x})) then
            null cddr groups and by_lambert(groups, x)
         else by_common_exponent(groups, x)
   end;

% Logarithms.

symbolic procedure by_logarithms(form, varying, x);
   % A method of solving, for a sum of multiples of logarithms: it takes the exponential.
   begin scalar logarithms, relation;
      logarithms := for each kernel in varying join eqcar(kernel, 'log) and {kernel};
      relation := logarithms and subsetp(varying, x . logarithms)
         and linear_relation(form, logarithms, x);
      return relation and
         {values_where('times . for each entry in pair(logarithms, cdr relation) collect
                          {'expt, cadar entry, cdr entry},
                       {{'expt, 'e, car relation}}, x)}
   end;

symbolic procedure by_exponentiating(form, varying, x);
   % A method of solving, for X beside one logarithm of a linear form, which becomes the unknown.
   begin scalar logarithm, inner, y, inverse;
      logarithm := find_item(kernel, varying, eqcar(kernel, 'log));
      if null logarithm or not(x memq varying) or cddr varying then return nil;
      inner := simp!* cadr logarithm;
      if varying_kernels(numr inner, {x}) neq {x} or numrdeg(numr inner, x) > 1
         or varying_kernels(denr inner, {x}) then return nil;
      y := placeholder_kernel();
      inverse := car values_where(cadr logarithm, {{'expt, 'e, y}}, x);
      form := with_values(!*f2a form, {logarithm . y, x . inverse});
      return {for each value in equation_values(form, y) collect with_values(inverse, {y . value})}
   end;

symbolic procedure logarithm_of_form form;
   'plus . written_logarithm(prepd car factors, t) .
      (for each entry in cdr factors collect {'times, cdr entry, logarithm_of_factor car entry})
      where factors = fctrf form;

symbolic procedure logarithm_of_factor form;
   if kernp(form ./ 1) and eqcar(mvar form, 'expt) then
      {'times, caddr mvar form, {'log, cadr mvar form}}
   else {'log, prepf form};

symbolic procedure by_splitting_logarithms(form, varying, x);
   % A method of solving that splits the logarithms of products. It finds only the roots at which
   % that does not change the branch, as where all the factors are positive.
   begin scalar split;
      split := equation_form with_values(!*f2a form, for each kernel in varying join
         eqcar(kernel, 'log) and
            ({kernel . {'difference, logarithm_of_form numr q, logarithm_of_form denr q}}
                where q = simp!* cadr kernel));
      return length varying_kernels(split, {x}) < length varying
         and {equation_values(!*f2a split, x)}
   end;

symbolic procedure is_symbolic_power kernel;
   eqcar(kernel, 'expt) and has_parameters caddr kernel;

symbolic procedure by_taking_logarithms(form, varying, x);
   % A method of solving, for two terms with symbolic powers. It finds only the principal roots.
   begin scalar terms, ratio, logarithm;
      if not find_item(kernel, varying, is_symbolic_power kernel) then return nil;
      terms := varying_terms(form, varying);
      if length terms neq 2 then return nil;
      ratio := cancel(caar terms ./ caadr terms);
      logarithm := {'difference, logarithm_of_form numr ratio, logarithm_of_form denr ratio};
      return {values_where(logarithm, {{'log, !*ff2a(negf cdadr terms, cdar terms)}}, x)}
   end;

symbolic procedure varying_terms(form, varying);
   % The pairs (product of the kernels VARYING . coefficient) of FORM.
   if null varying then {1 . form}
   else for each entry in coefficients_in(form, car varying) join
      for each term in varying_terms(cdr entry, cdr varying) collect
         multf(exptf(!*k2f car varying, car entry), car term) . cdr term;
