% Taking values apart as they are displayed, and applying a function to their parts.

exports arglength, displayed_form, replace_part;

symbolic procedure displayed_form u;
   % The evaluated value U as a prefix form whose top level is as it would be printed.
   if eqcar(u, '!*sq) then negnumberchk prepsq!* cadr u else u;

symbolic procedure arglength u;
   % arglength u: the number of parts of U; -1 for a name or a number.
   (if atom shown or get(car shown, 'dname) then -1 else length cdr shown)
      where shown = displayed_form aeval u;

flag('(arglength), 'opfn);
flag('(arglength), 'noval);

symbolic procedure parts_of u;
   % U with its operator first and its parts after it. The parts of a matrix are its rows, as lists.
   if eqcar(u, 'mat) then 'mat . mapcons(cdr u, 'list) else u;

symbolic procedure part_position(u, n);
   % Where part N is in the prefix form U, counting from 1. A negative N counts from the end.
   if atom u or get(car u, 'dname) or not has_items(cdr u, abs n) then parterr(u, n)
   else if n < 0 then length u + n + 1
   else n + 1;

symbolic procedure has_items(items, count);
   count = 0 or items and has_items(cdr items, count - 1);

symbolic procedure one_part(value, n);
   if pairp value and get(car value, 'partop) then apply2(get(car value, 'partop), value, n)
   else if eqcar(value, '!*sq) then one_part(displayed_form value, n)
   else negnumberchk nth(parts_of value, part_position(value, n));

symbolic procedure part_indices args;
   if null args then rederr "part needs an expression"
   else for each index in cdr args collect integer_argument('part, index);

symbolic procedure evaluate_part args;
   % part(u, n, m, ...): part N of U as it is printed, then part M of that. Part 0 is the operator.
   begin scalar indices, value;
      indices := part_indices args;
      value := aeval car args;
      for each n in indices do value := one_part(value, n);
      return if indices and lastcar indices = 0 then value else aeval value
   end;

put('part, 'psopfn, 'evaluate_part);

symbolic procedure with_part(value, indices, new);
   begin scalar shown, position, part;
      if null indices then return new;
      shown := displayed_form value;
      if pairp shown and get(car shown, 'setpartop) then
         return apply3(get(car shown, 'setpartop), shown, indices, new);
      position := part_position(shown, car indices);
      shown := append(parts_of shown, nil);
      part := with_part(nth(shown, position), cdr indices, new);
      nth(shown, position) := if position = 1 then plain_value part else part;
      return if car shown eq 'mat then 'mat . mapcar(cdr shown, function getrlist) else shown
   end;

symbolic procedure replace_part(args, new);
   % The value of `part(u, n, ...) := new`: U with that part replaced. U itself does not change.
   aeval with_part(aeval car args, part_indices args, new or 0);

put('part, 'replacefn, 'replace_part);

% A function is given as the name of an operator, as an expression in one free variable, or as a
% rule whose left side is a name.

symbolic procedure applied_form(name, fn, value);
   % The prefix form that applies FN, an argument of the operator NAME, to VALUE.
   begin scalar variables;
      if idp fn and stored_value fn then return applied_form(name, stored_value fn, value);
      if eqcar(fn, '!*sq) then return applied_form(name, prepsq cadr fn, value);
      if idp fn then return {fn, value};
      if eqcar(fn, 'replaceby) then <<
         variables := marked_variables(if idp cadr fn then {'!~, cadr fn} else cadr fn);
         fn := caddr fn >>
      else variables := marked_variables fn;
      if length variables neq 1 then wrong_argument(name, fn, "a function of one free variable");
      return instantiate(mark_variables(fn, variables), {cdar variables . value})
   end;

symbolic procedure map_parts(fn, u);
   if eqcar(u, 'mat) then 'mat . for each row in cdr u collect cdr map_parts(fn, 'list . row)
   else car u . for each part in cdr u collect aeval applied_form('map, fn, negnumberchk part) or 0;

symbolic procedure evaluate_map args;
   % map(f, u): U with F applied to each of its items, entries, sides or top-level operands.
   begin scalar shown;
      check_arity('map, args, 2);
      shown := plain_top aeval cadr args;
      return aeval(if atom shown then applied_form('map, car args, shown)
                   else map_parts(car args, shown))
   end;

symbolic procedure plain_top value;
   if eqcar(value, '!*sq) then prepsqxx cadr value else value;

symbolic procedure evaluate_select args;
   % select(f, u): the list, sum or product U with only those of its parts for which F holds.
   begin scalar shown, kept;
      check_arity('select, args, 2);
      shown := plain_top aeval cadr args;
      if atom shown or not(car shown memq '(list plus times)) then shown := {'plus, shown};
      kept := for each part in cdr shown join
         condition_holds applied_form('select, car args, negnumberchk part) and {part};
      return if rlistp shown then makelist kept
         else negnumberchk(if car shown eq 'plus then replus kept else retimes kept)
   end;

symbolic procedure evaluate_sort args;
   % sort(l, f): the list L in an order in which the relation F holds of each item and the next.
   begin scalar relation;
      check_arity('sort, args, 2);
      relation := reval cadr args;
      if not idp relation then wrong_argument('sort, relation, "the name of a relation");
      return makelist sort(list_argument('sort, car args),
                           function(lambda(a, b); condition_holds {relation, a, b}))
   end;

deflist('((map evaluate_map) (select evaluate_select) (sort evaluate_sort)), 'psopfn);
