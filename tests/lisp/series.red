% Series against derivatives, limits against series, sums against adding up, and solutions of
% differential equations against substitution.

symbolic procedure is_zero u;
   % Exactly, or else to many digits at x = 7/10 and n = 6.
   (value = 0 or numeric_sign {'difference, {'abs, value}, '(expt 10 -12)} = -1)
      where value = reval {'sub, '(equal x (quotient 7 10)), '(equal n 6), u}$

symbolic procedure small_number();
   random_item '(-3 -2 -1 1 2 3)$

symbolic procedure random_germ depth;
   % An expression in x that is analytic and zero at x = 0.
   if depth = 0 then {'times, small_number(), {'expt, 'x, random_between(1, 2)}}
   else subla({'u . random_germ(depth - 1), 'v . random_germ random depth}, random_item '(
      (plus u v) (times u (plus 2 v)) (quotient u (plus 3 v)) (sin u) (tan u) (atan u) (asin u)
      (sinh u) (tanh u) (erf u) (asinh u) (log (plus 1 u)) (plus (exp u) -1) (plus (cos u) -1)
      (plus (sqrt (plus 4 u)) -2) (plus (expt (plus 1 u) (plus 1 v)) -1)))$

symbolic procedure expansion(u, order);
   {'taylor, u, 'x, 0, order}$

symbolic procedure coefficient_of(u, n);
   reval {'coeffn, {'taylortostandard, expansion(u, n)}, 'x, n}$

check_property("coefficients are derivatives", 60, function(lambda();
   (not is_zero {'difference, {'times, factorial n, coefficient_of(u, n)},
                 {'sub, '(equal x 0), {'df, u, 'x, n}}} and {u, n})
      where u = random_germ 2, n = random_between(1, 4)))$

check_property("arithmetic on series keeps only right terms", 60, function(lambda();
   begin scalar u, v, formula, found, order;
      u := {'plus, '(quotient x 7), random_germ 2};
      v := {'plus, '(quotient x 11), random_germ 1};
      formula := random_item '((times u v) (quotient u v) (plus u (recip v)) (exp (times u v))
                               (quotient (df u x) (expt v 2)) (sub (equal x v) u));
      found := reval subla({'u . expansion(u, random_between(2, 6)),
                            'v . expansion(v, random_between(2, 6))}, formula);
      order := reval {'third, {'first, {'taylortemplate, found}}};
      return not is_zero {'difference, {'taylortostandard, found},
         {'taylortostandard, expansion(subla({'u . u, 'v . v}, formula), order)}}
            and {formula, u, v}
   end))$

check_property("a limit at zero or at infinity finds the next coefficient", 40, function(lambda();
   begin scalar u, n, rest, small;
      u := random_germ 2;
      n := random_between(1, 4);
      rest := {'quotient, {'difference, u, {'taylortostandard, expansion(u, n - 1)}},
               {'expt, 'x, n}};
      small := random_item '((recip x) (exp (minus x)) (recip (log x)) (quotient (log x) x)
                             (exp (minus (exp x))) (quotient -1 (sqrt x)));
      return find_item(limit, {{'limit, rest, 'x, 0},
                               {'limit, {'sub, {'equal, 'x, small}, rest}, 'x, 'infinity}},
                       not is_zero {'difference, limit, coefficient_of(u, n)})
   end))$

symbolic procedure random_polynomial(name, degree);
   'plus . for j := 0:degree collect {'times, small_number(), {'expt, name, j}}$

symbolic procedure random_term();
   {'times, random_polynomial('k, random 3),
    {'expt, {'plus, {'times, random_between(1, 2), 'k}, random_between(1, 4)}, -random 3},
    random_item '(1 (expt 2 k) (expt -1 k) (expt x k) (factorial k) (binomial (times 2 k) k)
                  (quotient (expt 3 k) (factorial (plus k 1))) (sin (times k x))
                  (recip (plus k x)))}$

symbolic procedure added_up(name, u, low);
   name . for j := low:6 collect {'sub, {'equal, 'k, j}, '(equal n 6), u}$

symbolic procedure misses(name, combiner, u, low);
   (smemq(name, total) or not is_zero {'difference, total, added_up(combiner, u, low)}) and {u, low}
      where total = reval {name, u, 'k, low, 'n}$

check_property("every difference of a term is summed", 80, function(lambda();
   misses('sum, 'plus, {'difference, subst('(plus k 1), 'k, u), u}, random 3)
      where u = random_term()))$

check_property("a closed form of any sum is what its terms add up to", 80, function(lambda();
   (not smemq('sum, reval {'sum, u, 'k, 1, 'n}) and misses('sum, 'plus, u, 1))
      where u = random_term()))$

check_property("binomial sums", 20, function(lambda();
   misses('sum, 'plus, {'times, random_polynomial('k, random 3), '(binomial n k),
                        {'expt, random_item '(1 2 -3 x), 'k}}, 0)))$

check_property("products of rational and geometric factors", 40, function(lambda();
   misses('prod, 'times,
          {'times, {'expt, random_item '(1 2 x), 'k},
           'times . for j := 1:3 collect
              {'expt, {'plus, {'times, random_between(1, 3), 'k}, random 5}, small_number()}}, 1)))$

check_property("infinite sums are near their partial sums", 40, function(lambda();
   begin scalar u, total;
      u := {'times, random_polynomial('k, random 3), {'expt, {'quotient, small_number(), 40}, 'k},
            random_item '(1 (recip (plus k 2)) (recip (plus k k 3)) (recip (factorial k))
                          (recip (factorial (plus k k 1))) (recip (binomial (plus k k) k))
                          (quotient (binomial (plus k k) k) (times (expt 2 k) (plus k 1))))};
      total := reval {'sum, u, 'k, 0, 'infinity};
      return (smemq('sum, total) or not is_zero {'difference, total, {'sum, u, 'k, 0, 40}}) and u
   end))$

depend1('y, 'x, t)$

symbolic procedure misses_initial_values(left, right, values);
   % LEFT = RIGHT is to be solved from x = 1, where y and its derivatives have VALUES.
   begin scalar conditions, solution; integer order;
      conditions := for each value in values collect
         {'equal, {'df, 'y, 'x, (order := order + 1) - 1}, value};
      solution := reval {'odesolve, {'equal, left, right}, 'y, 'x,
                         'list . '(equal x 1) . conditions};
      if not eqcar(solution, 'list) then return {left, right};
      solution := caddr cadr solution;
      return (not is_zero {'difference, subst(solution, 'y, left), right}
              or find_item(c, conditions, not is_zero
                    {'difference, {'sub, '(equal x 1), subst(solution, 'y, cadr c)}, caddr c}))
         and {left, right}
   end$

check_property("linear equations with constant coefficients", 25, function(lambda();
   misses_initial_values(
      {'plus, '(df y x 2), {'times, random_between(-2, 2), '(df y x)},
       {'times, small_number(), 'y}},
      {'times, random_polynomial('x, random 2), random_item '(1 (exp x) (sin x) (exp (minus x)))},
      {small_number(), small_number()})))$

check_property("Euler's equations", 15, function(lambda();
   misses_initial_values(
      {'plus, '(times x x (df y x 2)), {'times, small_number(), 'x, '(df y x)},
       {'times, small_number(), 'y}},
      random_item '(0 x (log x) (recip x)), {small_number(), small_number()})))$

check_property("linear equations of the first order", 15, function(lambda();
   misses_initial_values({'plus, '(df y x),
                          {'times, small_number(), random_item '(1 (recip x)), 'y}},
                         random_polynomial('x, 2), {small_number()})))$
