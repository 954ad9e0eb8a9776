% Substituting in general forms, multiplying them out and differentiating them.

exports general_map, general_substitute, general_expand, general_derivative, general_instance;

symbolic procedure general_map(u, fn);
   % U with the function FN applied to each of its arguments. It is U itself if none changes.
   if is_general_leaf u then u
   else (if args = cdr u then u else general_call(car u, args)) where args = mapcar(cdr u, fn);

symbolic procedure general_substitute(pairs, u);
   % U with each part that is the car of one of PAIRS replaced by its cdr, all at once.
   if assoc(u, pairs) then cdr assoc(u, pairs)
   else general_map(u, function(lambda arg; general_substitute(pairs, arg)));

symbolic procedure is_below factor;
   eqcar(factor, '!:rn!:) or fixp general_exponent factor and general_exponent factor < 0;

symbolic procedure has_sum_to_expand u;
   find_item(part, general_factors u, eqcar(general_base part, 'plus) and fixp general_exponent part
      and (general_exponent part neq -1
           or find_item(other, general_factors u, other neq part and is_below other)));

symbolic procedure expanded_product(a, b);
   % Factors that combine, as two roots of a sum do, may leave more to multiply out.
   general_sum for each left in general_terms a join for each right in general_terms b collect
      (if not eqcar(term, 'plus) and has_sum_to_expand term then general_expand term else term)
         where term = general_product {left, right};

symbolic procedure expanded_power(terms, n);
   % By the binomial theorem, on the first of TERMS and the sum of the others.
   begin scalar binomial, others;
      if null cdr terms then return expanded_product(general_power(car terms, n), 1);
      check!-room(n*n/8);
      binomial := 1;
      return general_sum for k := 0:n collect <<
         if k > 0 then binomial := (binomial*(n - k + 1))/k;
         others := if k = 0 then 1 else expanded_power(cdr terms, k);
         expanded_product(general_product {binomial, general_power(car terms, n - k)}, others) >>
   end;

symbolic procedure expanded_factor u;
   if not(eqcar(u, 'expt) and eqcar(cadr u, 'plus) and fixp caddr u) then u
   else if caddr u > 0 then expanded_power(cdadr u, caddr u)
   else general_power(expanded_power(cdadr u, -caddr u), -1);

symbolic procedure expanded_fraction factors;
   % Where a sum is below the bar, all that is below it is multiplied out too.
   begin scalar above, below;
      for each factor in factors do
         if fixp general_exponent factor and general_exponent factor < 0
            then below := general_power(factor, -1) . below
         else if eqcar(factor, '!:rn!:) then <<
            above := cadr factor . above;
            below := cddr factor . below >>
         else above := factor . above;
      if find_item(factor, below, eqcar(general_base factor, 'plus)) then
         factors := general_power(multiplied_out below, -1) . above;
      return multiplied_out factors
   end;

symbolic procedure multiplied_out factors;
   merge_all(mapcar(factors, function expanded_factor), function expanded_product);

symbolic procedure general_expand u;
   % U with its products and whole powers of sums multiplied out, in denominators and arguments too.
   begin scalar inner;
      inner := general_map(u, function general_expand);
      return if eqcar(inner, 'times) then expanded_fraction cdr inner else expanded_factor inner
   end;

symbolic procedure general_derivative(u, variable, otherwise);
   % The derivative of U by VARIABLE. The function OTHERWISE gives that of any other name, and of
   % a call whose operator has no property partials.
   begin scalar slope;
      slope := function(lambda part; general_derivative(part, variable, otherwise));
      return if u = variable then 1
         else if is_general_leaf u then (if idp u then apply1(otherwise, u) else 0)
         else if car u eq 'plus then general_sum mapcar(cdr u, slope)
         else if car u eq 'times then general_sum for each factor in cdr u collect
            general_product(apply1(slope, factor) . delete(factor, cdr u))
         else by_partials(u, slope) or apply1(otherwise, u)
   end;

symbolic procedure partials_of name;
   % As the property partials: the parameters, and the derivative by each.
   if name eq 'expt then '((x y) (times y (expt x (plus y -1))) (times (log x) (expt x y)))
   else <<autoload name; get(name, 'general_partials) or get(name, 'partials)>>;

deflist('((tan ((x) (expt (sec x) 2))) (cot ((x) (minus (expt (csc x) 2))))
          (tanh ((x) (expt (sech x) 2))) (coth ((x) (minus (expt (csch x) 2))))
          (asin ((x) (recip (sqrt (difference 1 (expt x 2))))))
          (acos ((x) (quotient -1 (sqrt (difference 1 (expt x 2))))))
          (abs ((x) (quotient x (abs x))))),
        'general_partials);

symbolic procedure general_instance(formula, pairs);
   % The general form for the tree FORMULA, with the general forms that PAIRS has for its names.
   if atom formula then (if atsoc(formula, pairs) then cdr atsoc(formula, pairs) else formula)
   else general_call(car formula, for each arg in cdr formula collect general_instance(arg, pairs));

symbolic procedure by_partials(call, slope);
   begin scalar table, terms;
      table := partials_of car call;
      if null table or length car table neq length cdr call then return nil;
      terms := for each entry in pair(mapcar(cdr call, slope), cdr table) join car entry neq 0 and
         {cdr entry and general_product {car entry,
                                         general_instance(cdr entry, pair(car table, cdr call))}};
      return not(nil memq terms) and general_sum terms
   end;
