% The operations on lists.

symbolic procedure are_lists filters;
   not find_item(u, filters, not smp_is_list u);

symbolic procedure length_value u;
   % A generic symbol's length is that of the expression to come.
   not get(u, 'smp_generic) and length smp_values u;

symbolic procedure index_value(u, n);
   smp_is_list u and fixp n and n > 0 and n < length u and car nth(smp_entries u, n);

symbolic procedure joined_values lists;
   for each u in lists join append(smp_values u, nil);

symbolic procedure joined_list lists;
   are_lists lists and 'list . joined_values lists;

symbolic procedure rearranged(u, arrange);
   % The list or projection U with the function ARRANGE applied to the list of its items. An entry
   % keeps its index unless the list is contiguous.
   if smp_is_leaf u then nil
   else if car u eq '!*table!* then smp_list apply1(arrange, smp_entries u)
   else smp_project(car u, apply1(arrange, cdr u));

symbolic procedure reversed_value u;
   rearranged(u, function reverse);

symbolic procedure rotated(items, count);
   items and (append(pnth(items, n + 1), first_items(items, n)) where n = mod(count, length items));

symbolic procedure cycled_value(u, count);
   fixp(count or 1) and rearranged(u, function(lambda items; rotated(items, count or 1)));

symbolic procedure sorted_value u;
   if smp_is_list u then 'list . smp_sort smp_values u else rearranged(u, function smp_sort);

symbolic procedure sorted_set items;
   for each tail on smp_sort items join not(cdr tail and car tail = cadr tail) and {car tail};

symbolic procedure union_value lists;
   are_lists lists and 'list . sorted_set joined_values lists;

symbolic procedure intersection_value lists;
   are_lists lists and
      'list . sorted_set merge_all(mapcar(lists, function smp_values), function intersection);

symbolic procedure unravelled(u, levels);
   % LEVELS is nil for all.
   for each value in smp_values u join
      if smp_is_list value and levels neq 0 then unravelled(value, levels and levels - 1)
      else {value};

symbolic procedure flat_value(u, levels);
   smp_is_list u and (levels memq '(nil infinity) or fixp levels and levels >= 0)
      and 'list . unravelled(u, fixp levels and levels);

smp_procedures '((!Len length_value 1 1) (!Ind index_value 2 2) (!Cat joined_list 0 nil)
                 (!Rev reversed_value 1 1) (!Cyc cycled_value 1 2) (!Sort sorted_value 1 1)
                 (!Union union_value 1 nil) (!Inter intersection_value 1 nil)
                 (!Flat flat_value 1 2));
