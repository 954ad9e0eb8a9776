% The parts of a rational function: numerator, denominator, degrees and coefficients.

exports deg, coeffn, coeff1, coeffeval, lcof, lterm, lpower, reduct, mainvar, totaldeg,
   polynomial_in;

fluid '(!*ratarg !*mcd);
global '(hipow!* lowpow!*);

define_switch('ratarg, nil, "Let coeff and its relatives work on the numerator of any quotient.");

symbolic procedure simp_numerator args;
   % num u: the numerator of U.
   numr simp!* carx(args, 'num) ./ 1;

symbolic procedure simp_denominator args;
   % den u: the denominator of U.
   denr simp!* carx(args, 'den) ./ 1;

deflist('((num simp_numerator) (den simp_denominator)), 'simpfn);

symbolic procedure polynomial_in(name, q, kernel);
   % The quotient Q, an argument of the operator NAME whose denominator must not have KERNEL.
   if numrdeg(denr q, kernel) = 0 then q
   else wrong_argument(name, prepsq q, concat("a polynomial in ", expression_text kernel));

symbolic procedure laurent_parts(q, kernel);
   % As split_argument, if the denominator of Q has KERNEL only as a factor.
   begin scalar below;
      below := coefficients_in(denr q, kernel);
      return null cdr below and
         (for each entry in coefficients_in(numr q, kernel) collect
             (car entry - caar below) . cdr entry)
            . cdar below
   end;

symbolic procedure split_argument(name, u, kernel);
   % The pair of the coefficients of U in KERNEL and the denominator that they share. With mcd off,
   % degrees may be negative.
   begin scalar q;
      q := expanded_value u;
      return not !*mcd and name neq 'coeff and laurent_parts(q, kernel) or
         coefficients_in(numr q, kernel) .
            denr(if !*ratarg then q else polynomial_in(name, q, kernel))
   end;

symbolic procedure deg(u, variable);
   % deg(u, x): the degree of U in the kernel X.
   begin scalar pairs;
      pairs := car split_argument('deg, u, kernel_argument('deg, variable));
      return if pairs then caar pairs else 0
   end;

symbolic procedure coefficient_value(parts, degree);
   (if entry then !*ff2a(cdr entry, cdr parts) else 0) where entry = assoc(degree, car parts);

symbolic procedure coeffn(u, variable, degree);
   % coeffn(u, x, n): the coefficient of X^N in U.
   coefficient_value(split_argument('coeffn, u, kernel_argument('coeffn, variable)),
                     integer_argument('coeffn, degree));

symbolic procedure coeff1(u, variable, unused);
   % The list of the coefficients of U in the kernel VARIABLE, from degree 0 up.
   begin scalar parts;
      parts := split_argument('coeff, u, kernel_argument('coeff, variable));
      hipow!* := if car parts then caaar parts else 0;
      lowpow!* := if car parts then car lastcar car parts else 0;
      check!-room(16*hipow!*);
      return makelist for degree := 0:hipow!* collect aeval coefficient_value(parts, degree)
   end;

symbolic procedure coeffeval args;
   % coeff(u, x): the list of the coefficients of U in X. It sets high_pow and low_pow.
   <<check_arity('coeff, args, 2); coeff1(car args, cadr args, nil)>>;

symbolic procedure lcof(u, variable);
   % lcof(u, x): the coefficient of the highest power of the kernel X in U.
   (if car parts then !*ff2a(cdaar parts, cdr parts) else 0)
      where parts = split_argument('lcof, u, kernel_argument('lcof, variable));

symbolic procedure power_form(kernel, degree);
   if degree = 0 then 1 else !*p2f(kernel .^ degree);

symbolic procedure lpower(u, variable);
   % lpower(u, x): the highest power of the kernel X in U.
   begin scalar kernel, pairs;
      kernel := kernel_argument('lpower, variable);
      pairs := car split_argument('lpower, u, kernel);
      return !*f2a power_form(kernel, if pairs then caar pairs else 0)
   end;

symbolic procedure chosen_terms(name, u, variable, leading);
   % The leading term of U in VARIABLE if LEADING, and otherwise the other terms.
   begin scalar kernel, parts;
      kernel := kernel_argument(name, variable);
      parts := split_argument(name, u, kernel);
      if null car parts then return 0;
      return !*ff2a(sum_forms for each entry in (if leading then {caar parts} else cdar parts)
                       collect multf(power_form(kernel, car entry), cdr entry),
                    cdr parts)
   end;

symbolic procedure lterm(u, variable);
   % lterm(u, x): the term of U with the highest power of the kernel X.
   chosen_terms('lterm, u, variable, t);

symbolic procedure reduct(u, variable);
   % reduct(u, x): U without the term that has the highest power of the kernel X.
   chosen_terms('reduct, u, variable, nil);

symbolic procedure mainvar u;
   % mainvar u: the first kernel of the numerator of U, or 0 if that is a number.
   (if domainp form then 0 else sqchk mvar form) where form = numr expanded_value u;

symbolic procedure degree_in_all(form, variables);
   if domainp form then 0
   else max2((if mvar form memq variables then ldeg form else 0)
                + degree_in_all(lc form, variables),
             degree_in_all(red form, variables));

symbolic procedure totaldeg(u, variables);
   % totaldeg(u, {x, y, ...}): the total degree of U in a list of kernels, or in one.
   begin scalar q;
      variables := aeval variables;
      variables := for each variable in (if rlistp variables then cdr variables else {variables})
         collect kernel_argument('totaldeg, variable);
      q := expanded_value u;
      if not !*ratarg and degree_in_all(denr q, variables) > 0 then
         wrong_argument('totaldeg, prepsq q, "a polynomial");
      return degree_in_all(numr q, variables)
   end;

for each property in '(opfn noval) do
   flag('(deg coeffn lcof lpower lterm reduct mainvar totaldeg), property);

put('coeff, 'psopfn, 'coeffeval);

flag('(hipow!* lowpow!*), 'share);
deflist('((high_pow hipow!*) (low_pow lowpow!*)), 'newnam);
