% The parts of a rational function: numerator, denominator, degrees and coefficients.

exports deg, coeffn, coeff1, coeffeval;

fluid '(!*ratarg);
global '(hipow!* lowpow!*);

define_switch('ratarg, nil, "Let coeff and its relatives work on the numerator of any quotient.");

symbolic procedure simp_numerator args;
   % num u: the numerator of U.
   numr simp!* carx(args, 'num) ./ 1;

symbolic procedure simp_denominator args;
   % den u: the denominator of U.
   denr simp!* carx(args, 'den) ./ 1;

deflist('((num simp_numerator) (den simp_denominator)), 'simpfn);

symbolic procedure split_argument(name, u, kernel);
   % The pair of the coefficients of U in KERNEL and the denominator that they share.
   begin scalar q;
      q := simp!* u;
      if not !*ratarg and numrdeg(denr q, kernel) > 0 then
         wrong_argument(name, prepsq q, concat("a polynomial in ", expression_text kernel));
      return coefficients_in(numr q, kernel) . denr q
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
      return makelist for degree := 0:hipow!* collect coefficient_value(parts, degree)
   end;

symbolic procedure coeffeval args;
   % coeff(u, x): the list of the coefficients of U in X. It sets high_pow and low_pow.
   <<check_arity('coeff, args, 2); coeff1(car args, cadr args, nil)>>;

flag('(deg coeffn), 'opfn);
flag('(deg coeffn), 'noval);
put('coeff, 'psopfn, 'coeffeval);

flag('(hipow!* lowpow!*), 'share);
deflist('((high_pow hipow!*) (low_pow lowpow!*)), 'newnam);
