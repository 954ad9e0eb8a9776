% Integrals, sums, products, series and limits, by REDUCE's packages.

fluid '(smp_unknowns!* smp_work_limit!*);

symbolic procedure by_operator(name, u, x, bounds);
   % The value of REDUCE's operator NAME on U, the variable X and the BOUNDS, or nil if it has none.
   smp_in_reduce(u . x . bounds, {x}, function(lambda args;
      smp_spread smp_from_reduce reval(name . args)));

% Integrals.

symbolic procedure integral_of(u, x);
   smp_project('!Int, {u, x});

symbolic procedure integral_by_terms(u, x);
   % Terms that have no integrals by themselves may have one together.
   begin scalar done, others, integral;
      for each term in cdr u do
         if smemq('!Int, integral := integral_of(term, x)) then others := (term . integral) . others
         else done := integral . done;
      integral := others and cdr others and by_operator('int, smp_sum mapovercar others, x, nil);
      return smp_sum append(if integral then {integral} else mapcar(others, function cdr), done)
   end;

symbolic procedure antiderivative(u, x);
   begin scalar constants;
      if smp_is_free(u, x) then return smp_product {u, x};
      if eqcar(u, 'plus) then return integral_by_terms(u, x);
      constants := for each factor in general_factors u join smp_is_free(factor, x) and {factor};
      if constants then return
         smp_product(integral_of(smp_product setdiff(cdr u, constants), x) . constants);
      if eqcar(u, '!D) and x member cddr u then
         return if cdddr u then smp_eval('!D . cadr u . delete(x, cddr u)) else cadr u;
      return by_operator('int, u, x, nil)
   end;

symbolic procedure definite_part(term, x, low, high);
   % Only the user's own antiderivatives are taken on trust between the bounds.
   if not smp_own_function(term, x) then by_operator('int, term, x, {low, high})
   else ((not smemq('!Int, integral) and
             smp_difference(smp_substituted(integral, x, high), smp_substituted(integral, x, low)))
            where integral = integral_of(term, x));

symbolic procedure definite_value(u, x, low, high);
   if low = high then 0
   else if not smp_own_function(u, x) then definite_part(u, x, low, high)
   else ((not(nil memq parts) and smp_sum parts)
            where parts = (for each term in general_terms u collect
                              definite_part(term, x, low, high)));

symbolic procedure is_bounded_variable spec;
   eqcar(spec, 'list) and length spec = 4 and smp_is_variable cadr spec;

symbolic procedure integral_value filters;
   % With several variables, the last is the innermost.
   (if cddr filters then integral_of(smp_project('!Int, u . cddr filters), spec)
    else if is_bounded_variable spec then apply(function definite_value, u . cdr spec)
    else smp_is_variable spec and antiderivative(u, spec))
      where u = car filters, spec = cadr filters;

symbolic procedure numerical_integral(u, digits);
   length u = 3 and is_bounded_variable caddr u and digits <= 10 and
      ((value and smp_numerical(value, digits))
          where value = smp_in_reduce(cadr u . cdr caddr u, {cadr caddr u},
             function(lambda args; smp_from_reduce
                aeval {'num_int, car args, {'equal, cadr args, '!*interval!* . cddr args}})));

put('!Int, 'smp_numerical, function numerical_integral);

% Sums and products.

symbolic procedure general_term(u, index);
   % The value of U for any INDEX, or nil. A recursion on the index would not end, so gets no time.
   attempt smp_eval u where smp_unknowns!* = index . smp_unknowns!*, smp_work_limit!* = 20000;

symbolic procedure closed_form(name, u, index, bounds);
   (term and (null cddr bounds and by_operator(get(name, 'smp_summation), car term, index, bounds)
              or smp_assigned {name, car term, 'list . index . bounds}))
      where term = general_term(u, index);

symbolic procedure over_range(name, combine, filters);
   % Sum or Prod, as NAME says. COMBINE is the function of the list of the terms or factors.
   begin scalar u, spec, bounds, range;
      u := if cddr filters then name . car filters . cddr filters else car filters;
      spec := if eqcar(cadr filters, 'list) then cadr filters else smp_eval cadr filters;
      if not(eqcar(spec, 'list) and length spec member '(3 4 5) and smp_is_user cadr spec) then
         return nil;
      bounds := mapcar(if cdddr spec then cddr spec else 1 . cddr spec, function smp_eval);
      range := smp_range(car bounds, cadr bounds, if cddr bounds then caddr bounds else 1);
      return smp_locally(cadr spec, function(lambda();
         if range then apply1(combine, values_over(u, cadr spec, range))
         else closed_form(name, u, cadr spec, bounds)))
   end;

symbolic procedure values_over(u, index, range);
   prog1(smp_spliced for k := 0:car range - 1 collect
            <<smp_set_value(index, apply1(cdr range, k), nil); smp_eval u>>,
         smp_set_value(index, nil, nil));

symbolic procedure sum_value filters;
   over_range('!Sum, function smp_sum, filters);

symbolic procedure product_value filters;
   over_range('!Prod, function smp_product, filters);

deflist('((!Sum sum) (!Prod prod)), 'smp_summation);

% Series and limits.

symbolic procedure series_terms(u, h, degree);
   % The pairs (power . coefficient) of the series of U about H = 0, or nil if none is found.
   begin scalar series, above;
      series := smp_in_reduce({u}, {h}, function(lambda forms;
         smp_from_reduce reval {'taylortostandard, {'taylor, car forms, h, 0, degree}}));
      if null series then return nil;
      above := find_item(factor, general_factors series, eqcar(factor, 'plus)) or 1;
      return smp_collected(
         for each term in general_terms above collect
            smp_product(term . delete(above, general_factors series)),
         function(lambda term; smp_product for each factor in general_factors term join
                                  not is_free_of(factor, h) and {factor}))
   end;

symbolic procedure by_taylors_formula(u, x, point, degree);
   smp_sum for k := 0:degree collect
      smp_eval {'times, {'!D, u, {'list, x, k, point}}, general_fraction(1, factorial k),
                if k = 0 then 1 else {'expt, smp_difference(x, point), k}};

symbolic procedure series_value(u, x, point, degree);
   begin scalar h, offset, terms;
      if not(smp_is_variable x and fixp degree and smp_is_free(point, x)) then return nil;
      if smp_own_function(u, x) then
         return (value and car value) where value = attempt by_taylors_formula(u, x, point, degree);
      h := smp_symbol "#h";
      offset := if point eq 'infinity then {'expt, x, -1} else smp_difference(x, point);
      terms := series_terms(smp_substituted(u, x, if point eq 'infinity then {'expt, h, -1}
                                                  else {'plus, point, h}), h, degree);
      return terms and smp_sum for each entry in terms collect
         smp_product {smp_spread(smp_cancelled cdr entry or cdr entry),
                      smp_substituted(car entry, h, offset)}
   end;

symbolic procedure limit_value(u, x, point);
   smp_is_variable x and by_operator('limit, u, x, {point});

smp_procedures '((!Int integral_value 2 nil) (!Sum sum_value 2 nil nil)
                 (!Prod product_value 2 nil nil) (!Ps series_value 4 4) (!Lim limit_value 3 3));

flag('(!Int !Ps !Lim), 'smp_on_first);
