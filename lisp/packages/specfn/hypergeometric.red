% The hypergeometric function, and Kummer's and Whittaker's.

fluid '(dmode!* !*numval);

symbolic procedure series_degree parameters;
   % The least n for which -n is among PARAMETERS, or nil.
   (found and car sort(found, function lessp))
      where found = for each a in parameters join is_nonpositive a and {-a};

symbolic procedure shifted_product(parameters, k);
   'times . 1 . for each a in parameters collect {'plus, a, k};

symbolic procedure finite_series(upper, lower, z, degree);
   % By Horner's rule, from the ratio of each term to the one before.
   begin scalar total;
      check!-room(degree*degree);
      total := 1;
      for k := degree - 1 step -1 until 0 do
         total := aeval {'plus, 1, {'quotient, {'times, shifted_product(upper, k), z, total},
                                    shifted_product(1 . lower, k)}};
      return total
   end;

symbolic procedure gauss_sum(a, b, c);
   % The value at 1, if the series is known to converge there.
   numeric_sign {'difference, c, {'plus, a, b}} = 1 and
      if series_degree revlis {{'difference, c, a}, {'difference, c, b}} then 0
      else {'quotient, {'times, {'gamma, c}, {'gamma, {'difference, c, {'plus, a, b}}}},
            {'times, {'gamma, {'difference, c, a}}, {'gamma, {'difference, c, b}}}};

symbolic procedure elementary_series(upper, lower, z);
   (known and subla({'z . z}, cadr known))
      where known = assoc({ordn upper, lower}, '(
         ((nil nil) (exp z))
         ((nil ((quotient 1 2))) (cosh (times 2 (sqrt z))))
         ((nil ((quotient 3 2))) (quotient (sinh (times 2 (sqrt z))) (times 2 (sqrt z))))
         (((1) (2)) (quotient (plus (exp z) -1) z))
         (((1 1) (2)) (quotient (log (difference 1 z)) (minus z)))));

symbolic procedure series_value(upper, lower, z);
   begin scalar degree, stop, common;
      degree := series_degree upper;
      stop := series_degree lower;
      if z = 0 then return 1;
      if stop and not(degree and degree <= stop) then return 'pole!*;
      if degree then return finite_series(upper, lower, z, degree);
      common := find_item(a, upper, a member lower);
      return if common then
            {'hypergeometric, 'list . delete(common, upper), 'list . delete(common, lower), z}
         else if null lower and length upper = 1 then
            {'expt, {'difference, 1, z}, {'minus, car upper}}
         else if z = 1 and length upper = 2 and length lower = 1 then
            gauss_sum(car upper, cadr upper, car lower)
         else elementary_series(upper, lower, z)
   end;

symbolic procedure hypergeometric_value(upper, lower, z);
   begin scalar call;
      for each u in {upper, lower} do
         if not eqcar(u, 'list) then wrong_argument('hypergeometric, u, "a list of parameters");
      call := {'hypergeometric, upper, lower, z};
      return flagp(dmode!*, 'approximate) and !*numval and not series_degree cdr lower
            and rounded_value(call, {z})
         or series_value(cdr upper, cdr lower, z)
   end;

symbolic procedure hypergeometric_tree args;
   length args = 3 and eqcar(car args, 'list) and eqcar(cadr args, 'list) and
      'pfq . caddr args . length cdar args . append(cdar args, cdadr args);

symbolic procedure raised_parameters parameters;
   'list . for each a in cdr parameters collect {'plus, a, 1};

symbolic procedure hypergeometric_partials call;
   % The parameters are written out, so the table's own names must be new ones.
   {'(!*a!* !*b!* !*z!*), nil, nil,
    {'times, {'quotient, shifted_product(cdadr call, 0), shifted_product(cdaddr call, 0)},
     {'hypergeometric, raised_parameters cadr call, raised_parameters caddr call, '!*z!*}}};

symbolic procedure kummer_m_value(a, b, z);
   series_value({a}, {b}, z);

symbolic procedure kummer_u_value(a, b, z);
   if is_nonpositive a then
      replus for k := 0:-a collect
         {'times, (-1)^(k - a), {'binomial, -a, k}, rising_prefix({'plus, b, k}, -a - k),
          if k = 0 then 1 else {'expt, z, k}}
   else reval {'difference, b, a} = 1 and {'expt, z, {'minus, a}};

special_functions '(
   ((hypergeometric a b z) "the series with the lists A and B of upper and lower parameters."
      (exact hypergeometric_value) (flags listargp may_vanish))
   ((kummerm a b z) "Kummer's function, hypergeometric({a}, {b}, z)."
      (at ((0 b z) 1)) (exact kummer_m_value) (arb (kummerm a b z)) (flags may_vanish)
      (slopes nil nil (times (quotient a b) (kummerm (plus a 1) (plus b 1) z))))
   ((kummeru a b z) "Tricomi's solution of Kummer's equation."
      (exact kummer_u_value) (arb (kummeru a b z)) (flags may_vanish)
      (slopes nil nil (times -1 a (kummeru (plus a 1) (plus b 1) z))))
   ((whittakerm k m z) "Whittaker's function M."
      (arb (times (exp (quotient z -2)) (expt z (plus m (1 . -1)))
                  (kummerm (plus m (minus k) (1 . -1)) (plus m m 1) z)))
      (slopes nil nil (quotient (plus (times (difference (quotient z 2) k) (whittakerm k m z))
                                      (times (plus (quotient 1 2) m k) (whittakerm (plus k 1) m z)))
                                z)))
   ((whittakerw k m z) "Whittaker's function W."
      (arb (times (exp (quotient z -2)) (expt z (plus m (1 . -1)))
                  (kummeru (plus m (minus k) (1 . -1)) (plus m m 1) z)))
      (slopes nil nil (quotient (difference (times (difference (quotient z 2) k) (whittakerw k m z))
                                            (whittakerw (plus k 1) m z))
                                z))));

if is_free_name 'hypergeometric then <<
   put('hypergeometric, 'numeric_rewrite, 'hypergeometric_tree);
   put('hypergeometric, 'partialsfn, 'hypergeometric_partials) >>;
