% The values of symbols, and the selection of their parts.
%
% A symbol's value is its property smp_value. A path is the list of the indices that lead to an
% entry in a list of lists. One without generic symbols is simply followed. The others become rules
% (pattern value path), which are kept under smp_rules in their order of trial until an assignment
% changes them. The property smp_history lists the paths that were assigned to, newest first.
%
% Where the filters of a projection do not select in turn, as in a sum, every path is a rule.

exports smp_set_value, smp_keeps_order, smp_path, smp_is_extended, smp_rules_under, smp_found,
   smp_by_prefix, smp_select;

symbolic procedure smp_set_value(name, value, history);
   % Gives the symbol NAME a VALUE, or none if that is nil, with the HISTORY of its paths.
   <<put(name, 'smp_value, value); put(name, 'smp_history, history); remprop(name, 'smp_rules)>>;

symbolic procedure smp_keeps_order name;
   % True if the filters of NAME select in turn, each in what those before it have selected.
   smp_is_user name and not smp_has_property(name, '!Flat);

symbolic procedure smp_path filters;
   % The path for FILTERS. The index for no filters at all is the empty sequence.
   filters or '((!*sequence!*));

symbolic procedure starts_with(path, start);
   null start or path and car path = car start and starts_with(cdr path, cdr start);

symbolic procedure smp_is_extended(name, path);
   % True if an assignment was made to a path of NAME that goes on from PATH.
   find_item(other, get(name, 'smp_history), starts_with(other, path) and other neq path);

% Rules.

symbolic procedure has_multi_generic u;
   find_item(generic, smp_generics u, get(generic, 'smp_generic) eq 'multi);

symbolic procedure has_inner_paths(name, path, value);
   % A contiguous list that is the value of a pattern is one value, as it may have a sequence in it.
   smp_is_list value and (smp_is_extended(name, path) or smp_keeps_order name and
                             (eqcar(value, '!*table!*) or not smp_has_generics path));

symbolic procedure is_selectable(name, path, inner);
   % True if too few filters may select the INNER list at PATH.
   smp_keeps_order name and smp_has_generics path and
      (path member get(name, 'smp_history)
       or not has_multi_generic append(path, mapovercar smp_entries inner));

symbolic procedure assignments_in(name, above, u);
   % The pairs (path . value) that need a rule, in the list U at the path ABOVE.
   for each entry in smp_entries u join
      (if has_inner_paths(name, path, cdr entry) then
          append(is_selectable(name, path, cdr entry) and {path . cdr entry},
                 assignments_in(name, path, cdr entry))
       else (smp_has_generics path or not smp_keeps_order name) and {path . cdr entry})
         where path = append(above, {car entry});

symbolic procedure newest_first(assignments, history);
   (append(dated, setdiff(assignments, dated)))
      where dated = (for each path in history join
                        assoc(path, assignments) and {assoc(path, assignments)});

symbolic procedure rules_for name;
   % Comparing the rules may evaluate a condition that needs them, so they are stored twice.
   begin scalar rules;
      if get(name, 'smp_rules) then return cdr get(name, 'smp_rules);
      rules := for each entry in newest_first(assignments_in(name, nil, get(name, 'smp_value)),
                                              get(name, 'smp_history))
         collect {smp_pattern(name . car entry), cdr entry, car entry};
      put(name, 'smp_rules, t . rules);
      rules := most_specific_first(rules, function(lambda rule; smp_shape car rule),
                                   function smp_condition_holds);
      put(name, 'smp_rules, t . rules);
      return rules
   end;

symbolic procedure smp_rules_under(name, path);
   % True if one of the rules that are kept for NAME has a path that starts with PATH.
   get(name, 'smp_rules) and
      find_item(rule, cdr get(name, 'smp_rules), starts_with(caddr rule, path));

symbolic procedure by_rule(rule, call);
   smp_match_part(car rule, call, function(lambda(pairs, rebuild);
      apply1(rebuild, smp_instance(cadr rule, pairs))))
   or smp_has_property(car call, '!Asym) and length call <= 6 and by_permuted_rule(rule, call);

symbolic procedure by_permuted_rule(rule, call);
   first_true(permutations cdr call, function(lambda filters;
      filters neq cdr call and smp_match(car rule, car call . filters, function(lambda pairs;
         {'times, if permp(cdr call, filters) then 1 else -1, smp_instance(cadr rule, pairs)}))));

% Selection.

symbolic procedure item_at(items, n);
   <<while items and n > 1 do <<items := cdr items; n := n - 1>>; items and n = 1 and car items>>;

symbolic procedure literal_value(u, path);
   if null path then u
   else if eqcar(u, 'list) then fixp car path and literal_value(item_at(cdr u, car path), cdr path)
   else eqcar(u, '!*table!*) and
      ((entry and literal_value(caddr entry, cdr path))
          where entry = find_item(entry, cdr u, cadr entry = car path));

symbolic procedure found_among(rules, name, path);
   smp_keeps_order name and not smp_has_generics path
         and literal_value(get(name, 'smp_value), path)
      or first_true(funcall rules, function(lambda rule; by_rule(rule, name . path)));

symbolic procedure smp_found(name, filters);
   % The entry that all of FILTERS select in the list that is NAME's value. It is not evaluated.
   smp_is_list get(name, 'smp_value) and
      (if filters then found_among(function(lambda(); rules_for name), name, filters)
       else literal_value(get(name, 'smp_value), smp_path nil));

symbolic procedure found_by_prefix(name, path);
   % A multi-generic symbol leaves no filters over.
   found_among(function(lambda();
                  for each rule in rules_for name join not has_multi_generic caddr rule and {rule}),
               name, path);

symbolic procedure smp_by_prefix(name, filters);
   % The value of a projection from NAME in which the last FILTERS select from what the others give.
   begin scalar found; integer count;
      if not smp_keeps_order name then return nil;
      if not smp_is_list get(name, 'smp_value) then
         return get(name, 'smp_value) neq name and selected(get(name, 'smp_value), filters);
      if smp_has_property(name, '!Comm) or smp_has_property(name, '!Asym) then return nil;
      count := length filters;
      while null found and (count := count - 1) > 0 do
         found := found_by_prefix(name, first_items(filters, count));
      return found and selected(found, pnth(filters, count + 1))
   end;

symbolic procedure selected(stored, filters);
   % Only the entry that is wanted of a list is evaluated, also where a symbol stands for the list.
   if smp_is_list stored then smp_select(stored, filters)
   else if eqcar(stored, '!*delayed!*) and idp cadr stored then selected(cadr stored, filters)
   else smp_select(if idp stored then stored else smp_eval stored, filters);

symbolic procedure selected_entry(u, filters);
   begin scalar name, found;
      name := uninterned "list";
      put(name, 'own_syntax, 'smp);
      put(name, 'smp_value, u);
      found := smp_found(name, filters);
      return if found then smp_eval found else smp_by_prefix(name, filters)
   end;

symbolic procedure smp_select(u, filters);
   % The value of what FILTERS select in U, or nil if they select nothing.
   if idp u then smp_project(u, smp_filters(u, filters))
   else if smp_is_list u then selected_entry(u, filters)
   else if smp_is_leaf u or null filters or not fixp car filters then nil
   else ((part and (if cdr filters then smp_select(part, cdr filters)
                    else if car filters = 0 then part
                    else smp_eval part))
            where part = item_at(u, car filters + 1));
