% Lists, and the parts of expressions. An entry is handed out as the pair (index . value).

exports smp_is_list, smp_entries, smp_list, smp_values, smp_with_values, smp_spliced, smp_call,
   smp_less, smp_sort;

symbolic inline procedure smp_is_list u;
   % True if U is a list.
   pairp u and (car u eq 'list or car u eq '!*table!*);

symbolic procedure smp_entries u;
   % The entries of the list U, or the filters of the projection U with their numbers.
   begin integer count;
      return if smp_is_leaf u then nil
         else if car u eq '!*table!* then for each entry in cdr u collect cadr entry . caddr entry
         else for each value in cdr u collect (count := count + 1) . value
   end;

symbolic procedure smp_list entries;
   % The list that has ENTRIES.
   begin integer count;
      return if find_item(entry, entries, car entry neq (count := count + 1))
         then '!*table!* . for each entry in entries collect {'!*entry!*, car entry, cdr entry}
         else 'list . mapcar(entries, function cdr)
   end;

symbolic procedure smp_values u;
   % The values in the list U, or the filters of the projection U.
   if smp_is_leaf u then nil
   else if car u eq '!*table!* then mapcar(cdr u, function caddr)
   else cdr u;

symbolic procedure smp_with_values(u, values);
   % The list or projection U with VALUES in place of its own. It is not evaluated.
   if car u eq '!*table!* then smp_list pair(mapcar(cdr u, function cadr), values)
   else car u . smp_spliced values;

symbolic procedure smp_spliced items;
   % ITEMS with the items of each sequence in its place.
   if null find_item(item, items, eqcar(item, '!*sequence!*)) then items
   else nested_operands('!*sequence!*, items);

symbolic procedure smp_call(projector, filters);
   % The projection from any expression PROJECTOR. It is not evaluated.
   if idp projector then projector . filters else '!Proj . projector . filters;

% Canonical order: numbers by size, symbols alphabetically, and then the rest.

symbolic procedure order_rank u;
   if smp_number u then 0 else if idp u then 1 else 2;

symbolic procedure small_letter letter;
   if id2int letter > 64 and id2int letter < 91 then int2id(id2int letter + 32) else letter;

symbolic procedure alphabetic_key symbol;
   % A name whose alphabetical order heeds case only where nothing else differs.
   get(symbol, 'smp_sort_key) or put(symbol, 'smp_sort_key, uninterned concat(
      list2string mapcar(explode2 smp_spelling symbol, function small_letter), " ",
      smp_spelling symbol));

symbolic procedure smp_less(a, b);
   % True if A goes before B in canonical order.
   if order_rank a neq order_rank b then order_rank a < order_rank b
   else if idp a then not orderp(alphabetic_key b, alphabetic_key a)
   else general_less(smp_number a or a, smp_number b or b);

symbolic procedure smp_sort items;
   % ITEMS in canonical order.
   sort(items, function smp_less);
