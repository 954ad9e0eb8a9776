% Templates: Ap, Map and Ar.
%
% A template is a symbol to project from, or an expression whose generic symbols are slots. A symbol
% that has been passed by value arrives as the list of its assignments, which is projected from too.

symbolic procedure slot_less(a, b);
   not orderp(slot_name b, slot_name a);

symbolic procedure slot_name generic;
   intern lastcar split_text(smp_spelling generic, '!$);

symbolic procedure filled_slots(slots, values);
   % A multi-generic slot takes all the values that the others leave.
   if null slots or null values then nil
   else if get(car slots, 'smp_generic) eq 'single then
      (car slots . car values) . filled_slots(cdr slots, cdr values)
   else (((car slots . '!*sequence!* . first_items(values, count))
             . filled_slots(cdr slots, cdr pnth(nil . values, count + 1)))
            where count = max2(1, length values - length cdr slots));

symbolic procedure names_template u;
   % True if U is a symbol whose value is an expression with slots.
   (stored and not smp_is_list stored and smp_has_generics stored)
      where stored = (smp_is_user u and get(u, 'smp_value));

symbolic procedure template_function template;
   % The function that applies TEMPLATE to a list of values.
   if names_template template then with_slots get(template, 'smp_value)
   else if idp template and not get(template, 'smp_generic) or eqcar(template, '!*table!*) then
      function(lambda values; smp_eval smp_call(template, values))
   else with_slots template;

symbolic procedure with_slots template;
   (function(lambda values; smp_eval smp_instance(template, filled_slots(slots, values))))
      where slots = sort(union(smp_generics template, nil), function slot_less);

symbolic procedure applied_value(template, u);
   smp_is_list u and apply1(template_function template, smp_values u);

symbolic procedure mapped(action, u, level);
   if level = 0 then apply1(action, u)
   else if smp_is_leaf u then u
   else ((if smp_is_list new then new else smp_eval new)
            where new = smp_with_values(u, for each part in smp_values u collect
                                              mapped(action, part, level - 1)));

symbolic procedure mapped_value(template, u, level, test);
   % A generic symbol's parts are those of the expression to come.
   begin scalar action;
      if not fixp(level := level or 1) or level < 0 or get(u, 'smp_generic) then return nil;
      action := template_function template;
      test := test and template_function test;
      return mapped(function(lambda part;
                       if null test or smp_is_true apply1(test, {part}) then apply1(action, {part})
                       else part),
                    u, level)
   end;

symbolic procedure index_range u;
   % The range that U gives for one index of an array: n, {n}, {low,high} or {low,high,step}.
   if not eqcar(u, 'list) then smp_number u and smp_range(1, u, 1)
   else if length u = 2 then index_range cadr u
   else length u member '(3 4) and smp_range(cadr u, caddr u, if cdddr u then cadddr u else 1);

symbolic procedure array_of(action, ranges, indices);
   % INDICES are those chosen so far, the last first.
   if null ranges then apply1(action, reverse indices)
   else smp_list for k := 0:caar ranges - 1 collect
      ((index . array_of(action, cdr ranges, index . indices))
          where index = apply1(cdar ranges, k));

symbolic procedure index_itself indices;
   if cdr indices then 'list . indices else car indices;

symbolic procedure array_value(sizes, template);
   begin scalar ranges;
      ranges := mapcar(if eqcar(sizes, 'list) then cdr sizes else {sizes}, function index_range);
      if null ranges or nil memq ranges then return nil;
      check!-room(64*(for each range in ranges product car range));
      return array_of(if template then template_function template else function index_itself,
                      ranges, nil)
   end;

smp_procedures '((!Ap applied_value 2 2 nil t) (!Map mapped_value 2 4 nil t t nil)
                 (!Ar array_value 1 2 t nil));
