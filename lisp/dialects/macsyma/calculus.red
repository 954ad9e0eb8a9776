% Derivatives, integrals, limits, sums and products, as verbs and as nouns.
%
% A noun that binds its second argument has the property binds_beyond: the most items that its call
% can have without doing so. The property macsyma_depends lists the variables a name depends on.

exports macsyma_derivative;

fluid '(closing_sums!* the_syntax!*);

macsyma_vocabulary '(("'diff" !*diff!*) ("'integrate" !*integrate!*) ("'limit" !*limit!*)
                     ("'sum" !*sum!*) ("'product" !*product!*));

for each spelling in '("diff" "integrate" "limit" "sum" "product") do
   macsyma_noun macsyma_name spelling where the_syntax!* = 'macsyma;

deflist('((!*integrate!* 4) (!*limit!* 3) (!*sum!* 4) (!*product!* 4)), 'binds_beyond);

symbolic procedure depends_on(u, x);
   u = x or if is_general_leaf u
      then find_item(name, get(u, 'macsyma_depends), depends_on(name, x))
      else find_item(arg, cdr u, depends_on(arg, x));

symbolic procedure checked_variable(name, x);
   if is_general_number x or stringp x or x memq '(e i pi)
         or pairp x and car x memq '(plus times expt list equal)
      then macsyma_needs(name, x, "a variable")
   else x;

symbolic procedure split_by(u, x);
   % The pair of the products of the factors of U that are free of X, and of the others.
   begin scalar free;
      free := for each factor in general_factors u join not depends_on(factor, x) and {factor};
      return if null free then 1 . u
         else general_product free . general_product setdiff(general_factors u, free)
   end;

% Derivatives.

symbolic procedure order_pairs args;
   % The pairs (variable . order) for the later arguments of diff.
   if null args then nil
   else if null cdr args then {checked_variable("diff", car args) . 1}
   else if is_general_number cadr args and not(fixp cadr args and cadr args >= 0) then
      macsyma_needs("diff", cadr args, "a natural number as its order")
   else (checked_variable("diff", car args) . cadr args) . order_pairs cddr args;

symbolic procedure simplify_derivative call;
   % The orders of each variable are added, and the variables sorted.
   begin scalar u, orders, total;
      if length call < 3 then rederr "diff needs an expression and a variable";
      u := cadr call;
      orders := order_pairs cddr call;
      if eqcar(u, '!*diff!*) then <<orders := append(order_pairs cddr u, orders); u := cadr u>>;
      orders := for each x in general_sort union(mapovercar orders, nil) join
         (total := general_sum for each entry in orders join car entry = x and {cdr entry}) neq 0
            and {x, total};
      return if null orders then u
         else if is_general_number u then 0
         else if orders = {u, 1} then 1
         else '!*diff!* . u . orders
   end;

symbolic procedure dot_derivative(operands, x);
   general_sum for n := 1:length operands collect
      general_call('!*dot!*, append(first_items(operands, n - 1),
                                    slope(nth(operands, n), x) . cdr pnth(operands, n)));

symbolic procedure other_slope(u, x);
   if eqcar(u, 'list) or eqcar(u, 'equal) then general_map(u, function(lambda part; slope(part, x)))
   else if not depends_on(u, x) or pairp u and get(car u, 'binds_beyond) and caddr u = x
              and length u > get(car u, 'binds_beyond) and not depends_on('list . cdddr u, x) then 0
   else if eqcar(u, '!*dot!*) then dot_derivative(cdr u, x)
   else if eqcar(u, '!*integrate!*) and cddr u = {x} then cadr u
   else general_call('!*diff!*, {u, x, 1});

symbolic procedure slope(u, x);
   general_derivative(u, x, function(lambda part; other_slope(part, x)));

symbolic procedure macsyma_derivative(u, args);
   % The derivative of U by ARGS, which are variables with their orders.
   begin
      for each entry in order_pairs args do
         if fixp cdr entry then for k := 1:cdr entry do u := slope(u, car entry)
         else u := general_call('!*diff!*, {u, car entry, cdr entry});
      return u
   end;

symbolic procedure differentiate args;
   eqcar(car args, 'taylor!*) and series_operation('df . args)
      or macsyma_derivative(plain_general car args, mapcar(cdr args, function plain_general));

symbolic procedure names_in u;
   for each name in (if eqcar(u, 'list) then cdr u else {u}) collect
      if idp name then name else macsyma_needs("depends", name, "a name");

symbolic procedure declare_dependence(names, variables);
   'list . for each name in names_in names collect <<
      if find_item(x, names_in variables, depends_on(x, name)) then
         rederr {macsyma_text name, "cannot depend on itself"};
      note_user_name name;
      name . put(name, 'macsyma_depends,
                 append(setdiff(get(name, 'macsyma_depends), names_in variables),
                        names_in variables)) >>;

% The other nouns.

symbolic procedure with_constants_out call;
   (car parts neq 1 and general_product {car parts, general_call(car call, cdr parts . cddr call)})
      where parts = split_by(cadr call, caddr call);

symbolic procedure check_noun(call, counts);
   if length cdr call member counts then checked_variable(macsyma_text car call, caddr call)
   else rederr {macsyma_text car call, "takes", joined_text(counts, " or "), "arguments, not",
                length cdr call};

symbolic procedure range_length call;
   general_difference(nth(call, 5), cadddr call);

symbolic procedure simplify_integral call;
   <<check_noun(call, '(2 4));
     if cadr call = 1 then (if cdddr call then range_length call else caddr call)
     else with_constants_out call >>;

symbolic procedure simplify_limit call;
   <<check_noun(call, '(3 4)); if cadr call = 1 then 1 else with_constants_out call>>;

symbolic procedure closed_range(name, call);
   (not smemq(name, value) and general_ratsimp from_reduce value)
      where value = reduce_value(name . cdr call);

symbolic procedure summed_termwise call;
   eqcar(cadr call, 'plus) and not smemqlp('(infinity !*minf!*), cdddr call) and
      general_sum for each term in cdadr call collect general_call(car call, term . cddr call);

symbolic procedure closed_summation call;
   (if value and not smemq(car call, value) then value else closed_range('sum, call) or value)
      where value = summed_termwise call;

symbolic procedure simplify_summation call;
   <<check_noun(call, '(4));
     if cadr call = 1 then general_sum {range_length call, 1}
     else with_constants_out call
        or closing_sums!* and closed_summation call >>;

symbolic procedure simplify_multiplication call;
   <<check_noun(call, '(4));
     not depends_on(cadr call, caddr call) and
        general_power(cadr call, general_sum {range_length call, 1}) >>;

deflist('((!*diff!* simplify_derivative) (!*integrate!* simplify_integral)
          (!*limit!* simplify_limit) (!*sum!* simplify_summation)
          (!*product!* simplify_multiplication)),
        'macsyma_simplifier);

% The other verbs.

symbolic procedure is_polynomial(u, x);
   u = x or not depends_on(u, x) or pairp u and
      (car u memq '(plus times) or car u eq 'expt and fixp caddr u and caddr u > 0)
      and every_item(cdr u, function(lambda arg; is_polynomial(arg, x)));

symbolic procedure term_integral(u, x, range);
   % A power of a polynomial gives separate terms, and a product of them one fraction.
   begin scalar parts, value;
      parts := split_by(u, x);
      value := by_reduce('int . cdr parts . x . range);
      return general_product {car parts,
         if cdr parts = 1 or is_polynomial(u, x) and not eqcar(cdr parts, 'times)
            then general_expand value else general_ratsimp value}
   end;

symbolic procedure integral_of(u, x, range);
   % The terms of a definite integral may diverge apart, unless they are polynomials.
   begin scalar value, whole;
      if find_item(name, user_names_in u, name neq x and depends_on(name, x)) then
         return general_call('!*integrate!*, u . x . range);
      if not eqcar(u, 'plus) or range and (smemqlp('(infinity !*minf!*), range)
                                           or not is_polynomial(u, x)) then
         return term_integral(u, x, range);
      value := general_sum for each term in cdr u collect term_integral(term, x, range);
      if range then return general_ratsimp value;
      whole := smemq('!*integrate!*, value) and term_integral(u, x, nil);
      return if whole and not smemq('!*integrate!*, whole) then whole else value
   end;

symbolic procedure integrate_value args;
   <<check_noun('!*integrate!* . args, '(2 4));
     mapped_over_bundles(car args, function(lambda u; integral_of(u, cadr args, cddr args))) >>;

symbolic procedure has_unknown_function(u, x);
   u neq x and depends_on(u, x) and
      (atom u or is_dialect_name car u or find_item(arg, cdr u, has_unknown_function(arg, x)));

symbolic procedure limit_value args;
   begin scalar side;
      check_noun('!*limit!* . args, '(3 4));
      side := if null cdddr args then 'limit
         else if macsyma_word cadddr args eq 'plus then 'limit!+
         else if macsyma_word cadddr args eq 'minus then 'limit!-
         else macsyma_needs("limit", cadddr args, "plus or minus");
      return mapped_over_bundles(car args, function(lambda u;
         if has_unknown_function(u, cadr args) then general_call('!*limit!*, u . cdr args)
         else by_reduce {side, u, cadr args, caddr args}))
   end;

symbolic procedure term_at(tree, index, value);
   % The value of a variable in TREE may hold the index too.
   (if value and not is_free_of(term, index) then substituted_pairs({index . value}, term)
    else term)
      where term = with_variables({index . value}, function(lambda(); macsyma_eval tree));

symbolic procedure over_range(noun, trees, combine);
   begin scalar call;
      if length trees neq 4 or not idp cadr trees then check_noun(noun . trees, '(4));
      call := noun . nil . cadr trees . for each tree in cddr trees collect
         plain_general macsyma_eval tree;
      return if combine and fixp range_length call then
            apply1(combine, for k := 0:range_length call collect
                               term_at(car trees, cadr trees, general_sum {cadddr call, k}))
         else macsyma_call(noun, term_at(car trees, cadr trees, nil) . cddr call)
   end;

symbolic procedure evaluate_sum trees;
   over_range('!*sum!*, trees, function general_sum);

symbolic procedure evaluate_product trees;
   over_range('!*product!*, trees, function general_product);

symbolic procedure evaluate_sum_noun trees;
   over_range('!*sum!*, trees, nil);

symbolic procedure evaluate_product_noun trees;
   over_range('!*product!*, trees, nil);

symbolic procedure noun_for name;
   if idp name then macsyma_noun name else macsyma_needs("nounify", name, "a name");

symbolic procedure verb_for name;
   get(name, 'verb) or name;

macsyma_builtins '(("diff" differentiate 2) ("depends" declare_dependence 2 2)
   ("integrate" integrate_value 2) ("limit" limit_value 3) ("nounify" noun_for 1 1)
   ("verbify" verb_for 1 1));

macsyma_specials '(("sum" evaluate_sum 0) ("product" evaluate_product 0)
                   (!*sum!* evaluate_sum_noun 0) (!*product!* evaluate_product_noun 0));

flag({macsyma_name "diff"}, 'takes_any_form);
