% Lists as algebraic values: (list item ...).
%
% A list that has just been evaluated is remembered, by its cells, together with the *sqvar* of that
% moment. So using it again, or putting an item in front of it, does not evaluate every item again.

exports makelist, getrlist, rlistp, listeval, list_argument, map_over;

global '(!*sqvar!* evaluated_lists!*);
fluid '(!*resimp);

evaluated_lists!* := mkvect 255;

symbolic procedure makelist items;
   % The algebraic list of ITEMS.
   'list . items;

symbolic procedure rlistp u;
   % True if U is an algebraic list.
   eqcar(u, 'list);

symbolic procedure getrlist u;
   % The items of U, which must be an algebraic list.
   if rlistp u then cdr u else typerr(u, "list");

symbolic procedure is_evaluated items;
   (entry and car entry eq items and cdr entry eq !*sqvar!* and not !*resimp)
      where entry = getv(evaluated_lists!*, remainder(identity!-hash items, 256));

symbolic procedure evaluated_list items;
   % The list of ITEMS, which are known to be evaluated.
   <<if items then putv(evaluated_lists!*, remainder(identity!-hash items, 256), items . !*sqvar!*);
     'list . items >>;

symbolic procedure is_settled item;
   fixp item or stringp item or eqcar(item, '!*sq) and is_current item
      or rlistp item and (null cdr item or is_evaluated cdr item);

symbolic procedure evaluate_items(items, plain);
   if plain then 'list . for each item in items collect reval item or 0
   else if is_evaluated items then 'list . items
   else if null dmode!* and every_item(items, function is_settled) then evaluated_list items
   else evaluated_list for each item in items collect aeval item or 0;

fluid '(dmode!*);

symbolic procedure list_argument(name, u);
   % The evaluated items of U, an argument of the operator NAME that must be a list.
   (if rlistp value then cdr value else wrong_argument(name, value or 0, "a list"))
      where value = aeval u;

symbolic procedure map_over(u, head, plain);
   % The call U made for each position in those of its arguments whose values start with HEAD.
   begin scalar args, model, results;
      args := mapcar(cdr u, function aeval);
      model := find_item(arg, args, eqcar(arg, head));
      if null model then typerr(u, head);
      for each arg in args do
         if not(if eqcar(arg, head) then length arg = length model else null getrtype arg) then
            rederr {car u, "cannot combine", expression_text model, "with", expression_text arg};
      for each position in cdr model do <<
         results := reval1(car u . for each arg in args collect
                                      if eqcar(arg, head) then cadr arg else arg, plain) . results;
         args := for each arg in args collect if eqcar(arg, head) then head . cddr arg else arg >>;
      return head . reversip results
   end;

symbolic procedure listeval(u, plain);
   % The value of U, an expression whose value is a list, as reval1 gives it.
   if idp u and stored_value u then listeval(stored_value u, plain)
   else if atom u then typerr(u, "list")
   else if rlistp u then evaluate_items(cdr u, plain)
   else if get(car u, 'listfn) then reval1(apply2(get(car u, 'listfn), cdr u, plain), plain)
   else if flagp(car u, 'typed_by_operands) and cddr u then
      rederr {"A list cannot be an operand in", expression_text u,
              "(map applies a function to each item)"}
   else if getrtype u eq 'list and null get(car u, 'psopfn) then map_over(u, 'list, plain)
   else makelist getrlist reval1(u, plain);

symbolic procedure list_type args;
   'list;

symbolic procedure substitute_in_items(pairs, u);
   car u . for each item in cdr u collect subeval1(pairs, item);

symbolic procedure count_items u;
   length cdr u;

put('list, 'rtypefn, 'list_type);
put('list, 'evfn, 'listeval);
put('list, 'tag, 'list);
put('list, 'lengthfn, 'count_items);
for each type in '(list equation) do put(type, 'subfn, 'substitute_in_items);

symbolic procedure item_at(name, args, n);
   begin scalar items;
      items := list_argument(name, carx(args, name));
      if length first_items(items, n) < n then
         wrong_argument(name, 'list . items,
                        if n = 1 then "a list that is not empty" else "a longer list");
      return pnth(items, n)
   end;

symbolic procedure first_item args;
   % first l: the first item of the list.
   car item_at('first, args, 1);

symbolic procedure second_item args;
   % second l: the second item of the list.
   car item_at('second, args, 2);

symbolic procedure third_item args;
   % third l: the third item of the list.
   car item_at('third, args, 3);

symbolic procedure later_items args;
   % rest l: the list without its first item.
   evaluated_list cdr item_at('rest, args, 1);

symbolic procedure reversed_items args;
   % reverse l: the list in the opposite order.
   evaluated_list reverse list_argument('reverse, carx(args, 'reverse));

symbolic procedure appended_items args;
   % append(l, m, ...): the items of all the lists.
   begin scalar joined;
      for each items in reversip for each arg in args collect list_argument('append, arg) do
         joined := if joined then append(items, joined) else items;
      return evaluated_list joined
   end;

symbolic procedure with_item args;
   % a . l: the list with A in front.
   begin scalar item, others;
      check_arity('cons, args, 2);
      item := aeval car args or 0;
      others := aeval cadr args;
      return if rlistp others then evaluated_list(item . cdr others)
         else wrong_argument("The dot", others, "a list on its right")
   end;

symbolic procedure value_length args;
   % length u: the number of items of a list or of terms of a numerator, or the sizes of a matrix.
   begin scalar u, value, type;
      u := carx(args, 'length);
      if pairp u and get(car u, 'lengthfn) and car u neq 'list then
         return apply1(get(car u, 'lengthfn), cdr u);
      value := aeval u;
      type := getrtype value;
      return if null type then term_count simp!* value
         else if get(type, 'lengthfn) then apply1(get(type, 'lengthfn), value)
         else wrong_argument('length, value, "a value with a length")
   end;

symbolic procedure term_count q;
   max2(termsf numr q, 1) + (if denr q = 1 then 0 else termsf denr q);

deflist('((first first_item) (second second_item) (third third_item) (rest later_items)
          (reverse reversed_items) (append appended_items) (cons with_item) (length value_length)),
        'psopfn);
