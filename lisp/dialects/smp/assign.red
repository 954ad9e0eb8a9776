% Assignment to symbols, to the entries of lists and to the parts of projections.
%
% Nothing is changed in place. A value of nil removes what is there. Under a pattern one index may
% have two entries, a value and after it an inner list, so that f[$x] and f[$x,$y] both keep theirs.

exports smp_store;

symbolic procedure with_item(items, n, new);
   % ITEMS with NEW as item N, or without that item if NEW is nil.
   (nconc(first_items(items, n - 1), append(new and {new}, tail and cdr tail)))
      where tail = cdr pnth(nil . items, n);

symbolic procedure path_shape path;
   smp_shape smp_pattern('list . path);

symbolic procedure entries_before(entries, above, index);
   % How many ENTRIES go before a new one for INDEX: all up to the last that is more specific.
   begin scalar shape; integer count, last;
      if not smp_has_generics index then return 0;
      shape := path_shape append(above, {index});
      for each entry in entries do <<
         count := count + 1;
         if is_more_specific(path_shape append(above, {car entry}), shape,
                             function smp_condition_holds) then last := count >>;
      return last
   end;

symbolic procedure with_new_entry(entries, above, new, is_inner);
   begin scalar twin; integer count;
      twin := assoc(car new, entries);
      count := if null twin then entries_before(entries, above, car new)
         else length entries - length(twin memq entries) + (if is_inner then 1 else 0);
      return nconc(first_items(entries, count), new . cdr pnth(nil . entries, count + 1))
   end;

symbolic procedure entry_to_change(name, entries, here, is_inner, value);
   begin scalar same;
      same := for each entry in entries join car entry = lastcar here and {entry};
      return if null same then nil
         else if smp_keeps_order name and not smp_has_generics here then car same
         else if is_inner then find_item(entry, reverse same, smp_is_list cdr entry)
         else if null value or cdr same or not smp_is_extended(name, here) then car same
   end;

symbolic procedure changed_entries(name, entries, above, path, value);
   begin scalar here, old, new;
      here := append(above, {car path});
      old := entry_to_change(name, entries, here, cdr path, value);
      new := changed(name, old and cdr old, here, cdr path, value);
      if null value and new = '(list) and (smp_has_generics here or not smp_keeps_order name) then
         new := nil;
      return if old then
            for each entry in entries join if entry eq old then new and {car old . new} else {entry}
         else if new then with_new_entry(entries, above, car path . new, cdr path)
         else entries
   end;

symbolic procedure changed_item(name, u, above, path, value);
   % U is a contiguous list or a projection, and PATH starts with the number of an item or the next.
   car u . with_item(cdr u, car path, changed(name, car path < length u and nth(cdr u, car path),
                                              append(above, {car path}), cdr path, value));

symbolic procedure changed_part(name, call, above, path, value);
   if path = '(0) and value then smp_call(value, cdr call)
   else if car path = length call and null value then call
   else if car path > 0 and car path <= length call then
      changed_item(name, call, above, path, value)
   else rederr {smp_brief call, "has no part", car path};

symbolic procedure changed_list(name, u, above, path, value);
   if value and car u eq 'list and fixp car path and car path > 0 and
         (car path = length u or car path < length u and smp_keeps_order name
                                    and not smp_has_generics above)
      then changed_item(name, u, above, path, value)
   else smp_list changed_entries(name, smp_entries u, above, path, value);

symbolic procedure changed(name, old, above, path, value);
   % OLD, which is at the path ABOVE in the value of NAME or is nil, with VALUE at PATH in it.
   begin scalar present;
      if null path then return value;
      present := if smp_is_list old then old else old and fixp car path and smp_eval old;
      return if smp_is_list present then changed_list(name, present, above, path, value)
         else if not smp_is_leaf present then changed_part(name, present, above, path, value)
         else if value then changed_list(name, '(list), above, path, value)
         else old
   end;

% The history of paths.

symbolic procedure path_exists(u, path);
   null path or smp_is_list u and
      find_item(entry, smp_entries u, car entry = car path and path_exists(cdr entry, cdr path));

symbolic procedure path_key path;
   % What PATH is, whatever its generic symbols are called.
   begin integer count;
      return subla(for each generic in smp_generics path collect
                      generic . get(generic, 'smp_generic) . (count := count + 1),
                   path)
   end;

symbolic procedure store_at(name, path, value);
   begin scalar new, history;
      new := changed(name, get(name, 'smp_value), nil, path, value);
      history := get(name, 'smp_history);
      if smp_has_generics path or not smp_keeps_order name then history := union({path}, history)
      else if not(value and smp_has_generics value or smp_rules_under(name, path)) then
         return put(name, 'smp_value, new);
      if null value then history := delete(path, history);
      smp_set_value(name, new, for each old in history join path_exists(new, old) and {old})
   end;

symbolic procedure smp_store(name, path, value);
   % Puts VALUE at PATH in the value of the symbol NAME, or removes what is there if VALUE is nil.
   begin scalar twin;
      twin := smp_has_generics path and
         find_item(old, get(name, 'smp_history), old neq path and path_key old = path_key path);
      if twin then store_at(name, twin, nil);
      if path then store_at(name, path, value) else smp_set_value(name, value, nil);
      if get(name, 'smp_owner) then smp_adopt_properties name
      else if not smp_is_user name then put(name, 'smp_after, function smp_by_values)
   end;

% The projections Set and Setd.

symbolic procedure written_target u;
   % The symbol or the projection from a symbol that the left side U stands for.
   if eqcar(u, '!Prop) and length u = 2 and idp cadr u then smp_property_symbol cadr u
   else if eqcar(u, '!Proj) and cdr u and not smp_is_list cadr u then
      ((if idp head then head . cddr u
        else if pairp head and smp_is_user car head then append(head, cddr u)
        else u) where head = written_target cadr u)
   else u;

symbolic procedure with_condition(target, condition);
   % The condition on a whole left side goes with its last filter.
   if smp_is_leaf target or null cdr target then
      rederr "A condition needs a projection with filters on the left"
   else car target . reverse({'!Cond, lastcar cdr target, condition} . cdr reverse cdr target);

symbolic procedure signed_target u;
   % The pair of a sign and the left side U in canonical form.
   if eqcar(u, '!Cond) and length u = 3 then
      ((car target . with_condition(cdr target, caddr u)) where target = signed_target cadr u)
   else if smp_is_leaf(u := written_target u) then 1 . u
   else if smp_is_arithmetic car u then 1 . smp_plain_projection(car u, smp_filters(car u, cdr u))
   else smp_canonical(car u, smp_filters(car u, cdr u));

symbolic procedure check_target(target, value);
   if smp_number target then rederr {"The number", smp_brief target, "cannot be assigned to"}
   else if stringp target or smp_is_list target or eqcar(target, '!Proj)
         or eqcar(target, '!*sequence!*) or eqcar(target, '!*last!*) then
      rederr {smp_brief target, "is no symbol or projection to assign to"}
   else if value and idp target and not smp_is_user target then
      rederr {smp_spelling target, "is a system symbol: only its projections take values"};

symbolic procedure assign_to(left, value);
   begin scalar target;
      target := signed_target left;
      if car target = 0 then rederr {smp_brief left, "is 0 by antisymmetry"};
      check_target(cdr target, value);
      if value and car target = -1 then value := {'times, -1, value};
      if atom cdr target then smp_store(cdr target, nil, value)
      else smp_store(cadr target, smp_path cddr target, value)
   end;

symbolic procedure set_now(left, right);
   (<<assign_to(left, value); value or '!Null>>) where value = (right and smp_eval right);

symbolic procedure set_delayed(left, right);
   <<assign_to(left, right and {'!*delayed!*, right}); '!Null>>;

smp_procedures '((!Set set_now 1 2 nil) (!Setd set_delayed 1 2 nil));

flag('(!Set !Setd), 'smp_unspliced);
