% The coefficient domains: FLINT against the RLISP path, factors, and rounded functions.

fluid '(!*flint dmode!* !*protfg)$

symbolic procedure random_number();
   if dmode!* eq '!:rn!: then {'quotient, random_between(-9, 9), random_between(1, 6)}
   else if dmode!* eq '!:gi!: then {'plus, random_between(-3, 3), {'times, random 3, 'i}}
   else random_between(-9, 9)$

symbolic procedure random_form(terms, degree, variables);
   % A form that is not a number.
   (if domainp form then random_form(terms, degree, variables) else form)
      where form = numr simp!* replus for n := 1:terms collect
         'times . random_number() . for each x in variables collect
            {'expt, x, random(degree + 1)}$

symbolic procedure differs_without_flint(fn, f, g);
   apply2(fn, f, g) neq (apply2(fn, f, g) where !*flint = nil) and {fn, prepf f, prepf g}$

symbolic procedure fifth_power(f, g);
   exptf(f, 5)$

symbolic procedure resultant_in_x(f, g);
   resultant(f, g, 'x)$

symbolic procedure flint_trial();
   begin scalar large, other, f, g, h;
      large := random_form(30, 4, '(x y z));
      other := random_form(10, 3, '(x y z));
      f := random_form(4, 2, '(x y));
      g := random_form(4, 2, '(x y));
      h := random_form(3, 2, '(x y));
      return differs_without_flint('multf, large, other)
         or differs_without_flint('quotf, multf(large, other), other)
         or differs_without_flint('quotf, addf(multf(large, other), 1), other)
         or differs_without_flint('fifth_power, f, nil)
         or differs_without_flint('gcdf, multf(f, h), multf(g, h))
         or differs_without_flint('resultant_in_x, f, g)
   end$

symbolic procedure product_of_factors found;
   multd(car found, product_forms for each factor in cdr found collect
      exptf(car factor, cdr factor))$

symbolic procedure factor_trial();
   % The factors multiply to the form, and are at least as many as it was built from.
   begin scalar form, found;
      form := product_forms for n := 1:3 collect random_form(3, 2, '(x y));
      found := fctrf form;
      return (product_of_factors found neq form or (for each f in cdr found sum cdr f) < 3)
         and prepf form
   end$

symbolic procedure check_domain name;
   <<check_property(concat("FLINT agrees with RLISP over ", name), 15, function flint_trial);
     check_property(concat("factors over ", name), 15, function factor_trial) >>$

check_domain "the integers"$
on rational$
check_domain "the rationals"$
on modular$
for each prime in {2, 101, nextprime(2^70)} do <<
   setmod prime;
   check_domain concat("the integers modulo ", prime) >>$
off modular$
on complex$
check_property("factors over the Gaussian integers", 15, function factor_trial)$
off complex$

symbolic procedure cyclotomic_trial();
   % x^n - 1 has a factor for each divisor of n, and the other factor is irreducible.
   begin scalar n, form, found;
      n := random_between(24, 400);
      form := !*a2f {'times, {'plus, {'expt, 'x, n}, -1}, '(plus (times -3 (expt x 3)) x 1)};
      found := fctrf form;
      return (product_of_factors found neq form or
              length cdr found neq 1 + for d := 1:n sum if remainder(n, d) = 0 then 1 else 0) and n
   end$

check_property("cyclotomic factors", 10, function cyclotomic_trial)$

% The special functions' exact values and derivatives, against Arb.

load_package specfn$

symbolic procedure is_near(a, b, bindings);
   (value and abs car value + abs cdr value < 1.0e-12)
      where value = numeric_value({'plus, a, {'minus, b}, '(expt 2 -60)}, bindings, 53)$

symbolic procedure random_fraction();
   {'quotient, random_between(1, 96), 97}$

symbolic procedure wrong_slope(call, parameter);
   % True if the derivative is known, and is not that of a central difference.
   begin scalar slope, bindings, step;
      slope := reval {'df, call, parameter};
      bindings := for each name in cdr call collect
         name . (if call = '(lambert_w x k) and name eq 'k then -1 else random_fraction());
      step := '(expt 2 -40);
      return not smemq('df, slope) and not is_near(slope,
         {'quotient, {'difference, subst({'plus, parameter, step}, parameter, call),
                      subst({'difference, parameter, step}, parameter, call)},
          {'times, 2, step}}, bindings)
   end$

symbolic procedure numeric_calls();
   for each name in get('specfn, 'autoloaded_operators) join
      for each definition in get(name, 'numeric_definitions) collect name . car definition$

random_new_seed 1$
check_equal("there are functions to try", length numeric_calls() > 50, t)$
check_equal("derivatives of special functions",
   for each call in numeric_calls() join
      for each parameter in cdr call join wrong_slope(call, parameter) and {{call, parameter}},
   nil)$

symbolic procedure value_trial();
   % An exact value, where there is one and Arb has one too, is Arb's.
   begin scalar call, exact;
      call := random_item numeric_calls();
      call := car call . for each name in cdr call collect
         random_item '(0 1 2 3 -1 -2 (quotient 1 2) (quotient 5 2) (quotient -3 2) (quotient 1 3));
      exact := errorset({'reval, mkquote call}, nil, nil) where !*protfg = t;
      return numeric_value(call, nil, 53) and (errorp exact or not is_near(car exact, call, nil))
         and call
   end$

check_property("exact values of special functions", 1500, function value_trial)$
