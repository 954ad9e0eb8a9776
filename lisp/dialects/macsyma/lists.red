% Lists. Most of these functions take the arguments of any expression as its list.

symbolic procedure some_arguments(name, u);
   shown_arguments(name, u) or macsyma_needs(name, u, "a list that is not empty");

symbolic procedure first_item u;
   car some_arguments("first", u);

symbolic procedure second_item u;
   first_item other_items {u};

symbolic procedure last_item u;
   lastcar some_arguments("last", u);

symbolic procedure other_items args;
   begin scalar items, count;
      items := shown_arguments("rest", car args);
      count := if cdr args then cadr args else 1;
      if not fixp count or abs count > length items then
         macsyma_needs("rest", count, concat("a count of at most ", length items));
      return rebuilt_like("rest", car args,
                          if count < 0 then first_items(items, length items + count)
                          else cdr pnth(nil . items, count + 1))
   end;

symbolic procedure with_first(item, u);
   rebuilt_like("cons", u, item . shown_arguments("cons", u));

symbolic procedure with_last(item, u);
   rebuilt_like("endcons", u, append(shown_arguments("endcons", u), {item}));

symbolic procedure appended lists;
   if null lists then {'list}
   else rebuilt_like("append", car lists,
                     for each u in lists join append(shown_arguments("append", u), nil));

symbolic procedure reversed u;
   rebuilt_like("reverse", u, reverse shown_arguments("reverse", u));

symbolic procedure without_item(item, u);
   rebuilt_like("delete", u, setdiff(shown_arguments("delete", u), {item}));

symbolic procedure test_member(item, u);
   macsyma_boolean(item member shown_arguments("member", u));

symbolic procedure test_empty u;
   macsyma_boolean(u = '(list));

symbolic procedure holds_for(fn, args);
   must_hold {'!*quote!*, macsyma_truth macsyma_apply(fn, args)};

symbolic procedure sorted args;
   'list . sort(append(shown_arguments("sort", car args), nil), function(lambda(a, b);
      if cdr args then holds_for(cadr args, {a, b}) else general_less(a, b)));

symbolic procedure selected(u, test);
   'list . for each item in shown_arguments("sublist", u) join holds_for(test, {item}) and {item};

symbolic procedure test_order(a, b);
   macsyma_boolean general_less(a, b);

symbolic procedure test_reverse_order(a, b);
   test_order(b, a);

symbolic procedure applied(fn, u);
   if eqcar(u, 'list) then macsyma_apply(fn, cdr u) else macsyma_needs("apply", u, "a list");

symbolic procedure mapped args;
   begin scalar lists, values;
      lists := for each u in cdr args collect shown_arguments("map", u);
      if find_item(items, lists, length items neq length car lists) then
         rederr "map needs lists of one length";
      while car lists do <<
         values := macsyma_apply(car args, mapovercar lists) . values;
         lists := for each items in lists collect cdr items >>;
      return rebuilt_like("map", cadr args, reversip values)
   end;

symbolic procedure stepped_values(low, high, increment);
   (if not is_general_number count then macsyma_needs("makelist", high, "a definite last value")
    else for k := 0:(if floatp count then floor count else number_floor count) collect
       general_sum {low, general_product {k, increment}})
      where count = general_quotient(general_difference(high, low), increment);

symbolic procedure made_list trees;
   % makelist(u, n), makelist(u, k, list) or makelist(u, k, [low,] high [, step]).
   begin scalar range;
      if null cddr trees then return made_list {car trees, '!*counter!*, cadr trees};
      range := mapcar(cddr trees, function macsyma_eval);
      return 'list . for each value in
            if cdr range then
               stepped_values(car range, cadr range, if cddr range then caddr range else 1)
            else if eqcar(car range, 'list) then cdar range
            else stepped_values(1, car range, 1)
         collect with_variables({cadr trees . value}, function(lambda(); macsyma_eval car trees))
   end;

macsyma_builtins '(("first" first_item 1 1) ("second" second_item 1 1) ("last" last_item 1 1)
   ("rest" other_items 1 2) ("cons" with_first 2 2) ("endcons" with_last 2 2) ("append" appended 0)
   ("reverse" reversed 1 1) ("delete" without_item 2 2) ("member" test_member 2 2)
   ("emptyp" test_empty 1 1) ("sort" sorted 1 2) ("sublist" selected 2 2) ("apply" applied 2 2)
   ("map" mapped 2) ("orderlessp" test_order 2 2) ("ordergreatp" test_reverse_order 2 2));

macsyma_specials '(("makelist" made_list 2 5));

flag(mapcar('("first" "second" "last" "rest" "cons" "endcons" "append" "reverse" "apply" "map"),
            function macsyma_name),
     'takes_any_form);
