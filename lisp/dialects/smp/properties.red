% Properties, and the canonical forms that they give.
%
% The list _f is the value of a symbol of its own, whose property smp_owner is f. After each
% assignment to it, the names of the true properties are listed under f's smp_properties.

exports smp_property_symbol, smp_has_property, smp_adopt_properties, smp_declare, smp_canonical,
   smp_in_canonical_form, smp_distributed, smp_declared_test;

symbolic procedure smp_property_symbol name;
   % The symbol whose value is the list of the properties of the symbol NAME.
   begin scalar symbol;
      symbol := smp_symbol concat("_", smp_spelling name);
      if null get(symbol, 'smp_owner) then <<
         put(symbol, 'smp_owner, name);
         put(name, 'smp_property_symbol, symbol);
         put(symbol, 'smp_evaluated, '(nil t));
         put(symbol, 'smp_value, '(list)) >>;
      return symbol
   end;

symbolic procedure smp_has_property(name, property);
   % True if the symbol NAME has PROPERTY.
   property memq get(name, 'smp_properties);

symbolic procedure tell_matcher(name, property, word);
   if smp_has_property(name, property) then flag({name}, word) else remflag({name}, word);

symbolic procedure evaluated_filters setting;
   if smp_is_list setting then aconc(mapcar(smp_values setting, function smp_is_true), t)
   else setting and not smp_is_true setting and '(nil);

symbolic procedure smp_adopt_properties symbol;
   % Puts into effect the list of properties that is the value of SYMBOL.
   begin scalar name, entries, setting;
      name := get(symbol, 'smp_owner);
      if not smp_is_list get(symbol, 'smp_value) then put(symbol, 'smp_value, '(list));
      entries := smp_entries get(symbol, 'smp_value);
      put(name, 'smp_properties, for each entry in entries join
                                    smp_is_true cdr entry and {car entry});
      remprop(name, 'smp_rules);
      if not(smp_is_user name or name memq '(!Dot !Omult)) then return nil;
      tell_matcher(name, '!Comm, 'symmetric);
      tell_matcher(name, '!Flat, 'associative);
      setting := atsoc('!Smp, entries);
      put(name, 'smp_evaluated, evaluated_filters(setting and cdr setting))
   end;

symbolic procedure smp_declare(names, property);
   % Gives each of the symbols NAMES a PROPERTY.
   for each name in names do smp_store(smp_property_symbol name, {property}, 1);

symbolic procedure properties_of name;
   idp name and smp_eval smp_property_symbol name;

symbolic procedure set_property(name, property);
   if idp name then <<smp_declare({name}, property); 1>>
   else rederr {smp_brief name, "is no symbol, and so has no properties"};

smp_vocabulary '(!Comm !Flat !Asym !Ldist !Smp);
smp_procedures '((!Prop properties_of 1 1 nil) (!Tyset set_property 2 2 nil));

% Canonical forms.

symbolic procedure smp_canonical(name, filters);
   % The pair of a sign, which may be 0, and the projection from NAME in canonical form.
   begin scalar sorted;
      if smp_has_property(name, '!Flat) then filters := nested_operands(name, filters);
      if smp_has_property(name, '!Comm) then return 1 . name . smp_sort filters;
      if not smp_has_property(name, '!Asym) then return 1 . name . filters;
      sorted := smp_sort filters;
      return (if repeats filters then 0 else if permp(filters, sorted) then 1 else -1)
         . name . sorted
   end;

symbolic procedure smp_in_canonical_form(name, filters, finish);
   % What the function FINISH makes of the projection from NAME in canonical form, with its sign.
   if null get(name, 'smp_properties) then apply1(finish, name . filters)
   else ((if car signed = 0 then 0
          else if car signed = 1 then apply1(finish, cdr signed)
          else smp_project('times, {-1, apply1(finish, cdr signed)}))
            where signed = smp_canonical(name, filters));

% Distribution over lists. A projector with the flag smp_on_first distributes over its first filter.

symbolic procedure aligned_values(u, model);
   % The values that the filter U gives to the entries of the list MODEL; nil if its indices differ.
   if not smp_is_list u then nlist(u, length cdr model)
   else if car u neq car model or length u neq length model then nil
   else if car u eq 'list then cdr u
   else ((not(nil memq found) and mapcar(found, function cdr))
            where found = (for each entry in cdr model collect assoc(cadr entry, smp_entries u)));

symbolic procedure over_lists(name, filters, model);
   begin scalar columns;
      columns := for each u in filters collect aligned_values(u, model);
      if cdr model and nil memq columns or
            null cdr model and find_item(u, filters, smp_is_list u and cdr u) then return nil;
      return smp_with_values(model, for each entry in cdr model collect
         prog1(smp_project(name, mapovercar columns), columns := mapcar(columns, function cdr)))
   end;

symbolic procedure smp_distributed(name, filters);
   % The list that NAME gives entry by entry on the lists among FILTERS, or nil.
   if smp_has_property(name, '!Ldist) then
      ((model and over_lists(name, filters, model))
          where model = find_item(u, filters, smp_is_list u))
   else flagp(name, 'smp_on_first) and filters and smp_is_list car filters and
      smp_with_values(car filters, for each value in smp_values car filters collect
                                      smp_project(name, value . cdr filters));

symbolic procedure smp_declared_test(name, filters);
   % 1 if NAME is a test that its one filter has as a property, and otherwise nil.
   filters and null cdr filters and smp_has_property(car filters, name) and name neq '!Flat and 1;
