% Evaluation: names are replaced by their values once, functions are called, and each call that is
% left goes to the simplifier.

exports macsyma_eval, macsyma_apply, macsyma_call, quoted_value, values_put_in, resimplified,
   plain_general, note_special_form, is_program, simplified_value;

fluid '(may_simplify!* is_numerical!* written_values!*
        special_forms!*   % true once a special form has been made
        verbs_wanted!*);  % the nouns to be taken as verbs, or t for all

flag('(!*lambda!* !*define!* !*quote!*), 'macsyma_held);

symbolic procedure is_program u;
   % True if the parts of the call U stay as they were written.
   flagp(car u, 'macsyma_held);

% Special forms.

symbolic procedure note_special_form u;
   % The special form U, which has just been made.
   special_forms!* := u;

symbolic procedure has_special_form u;
   not is_general_leaf u and (get(car u, 'plain_fn) or find_item(arg, cdr u, has_special_form arg));

symbolic procedure plain_general u;
   % The value U with general forms for its special ones.
   if not(special_forms!* and has_special_form u) then u
   else if get(car u, 'plain_fn) then apply1(get(car u, 'plain_fn), u)
   else general_map(u, function plain_general);

% Simplifying.

flag('(list equal plus minus times quotient expt sqrt exp), 'keeps_special_forms);

symbolic procedure macsyma_call(head, args);
   % The value for HEAD on the values ARGS, with no function called.
   if not may_simplify!* then head . args
   else begin
      head := get(head, 'simplified_head) or head;
      if special_forms!* and not flagp(head, 'keeps_special_forms) then
         args := mapcar(args, function plain_general);
      return if not is_numerical!* then general_call(head, args)
         else with_floats(general_call(head, args), get(head, 'macsyma_rank) = 1 and numlis args)
   end;

symbolic procedure resimplified u;
   % The tree or value U, simplified all through under the options and rules in force.
   if is_general_leaf u or is_program u or get(car u, 'plain_fn) then u
   else macsyma_call(car u, mapcar(cdr u, function resimplified));

symbolic procedure simplified_value u;
   % The value U as a general form, even while the simplifier is off.
   plain_general if may_simplify!* then u else (resimplified u where may_simplify!* = t);

symbolic procedure quoted_value tree;
   % The value of TREE with a quote in front.
   if may_simplify!* then resimplified tree else tree;

symbolic procedure is_unsimplified u;
   not is_general_leaf u and not is_program u and
      (get(car u, 'simplified_head) or car u memq '(minus quotient sqrt exp)
       or find_item(arg, cdr u, is_unsimplified arg));

symbolic procedure settled value;
   if written_values!* and is_unsimplified value then quoted_value value else value;

symbolic procedure values_put_in(tree, except);
   % TREE with the values of its variables but those in EXCEPT, and nothing called or simplified.
   if atom tree then not(tree memq except) and get(tree, 'macsyma_value) or tree
   else if is_general_leaf tree or is_program tree or get(car tree, 'plain_fn) then tree
   else if get(car tree, 'macsyma_special) and not flagp(car tree, 'binds_nothing)
         or get(get(car tree, 'verb), 'macsyma_special) then tree
   else car tree . for each arg in cdr tree collect values_put_in(arg, except);

% Evaluating.

symbolic procedure macsyma_eval u;
   % The value of the tree U. A value is a tree too.
   if atom u then
      (if is_numerical!* and u neq 'e then with_floats(settled(get(u, 'macsyma_value) or u), nil)
       else settled(get(u, 'macsyma_value) or u))
   else if car u eq '!:rn!: then (if is_numerical!* then number_float u else u)
   else if get(car u, 'verb) and (verbs_wanted!* eq t or get(car u, 'verb) memq verbs_wanted!*)
      then macsyma_eval(get(car u, 'verb) . cdr u)
   else if get(car u, 'macsyma_special) then
      settled call_builtin(car u, get(car u, 'macsyma_special), cdr u)
   else if get(car u, 'plain_fn) then
      ((if value = plain then u else value) where value = macsyma_eval plain)
         where plain = plain_general u
   else apply_name(car u, mapcar(cdr u, function macsyma_eval), t);

symbolic procedure count_error(name, least, most, count);
   rederr {macsyma_text name, "takes",
           if least = most then least else if most then concat(least, " to ", most)
           else concat("at least ", least),
           if (most or least) = 1 then "argument," else "arguments,", "not", count};

symbolic procedure call_builtin(name, entry, args);
   begin scalar least, most;
      least := cadr entry;
      most := cddr entry and caddr entry;
      if length args < least or most and length args > most then
         count_error(name, least, most, length args);
      return if least = most then apply(car entry, args) else apply1(car entry, args)
   end;

symbolic procedure builtin_arguments(name, args);
   % A function that does mathematics gets simplified general forms.
   if flagp(name, 'takes_any_form) then args
   else mapcar(args, function simplified_value);

symbolic procedure apply_name(name, args, indirect);
   % If INDIRECT, a variable may hold the function.
   begin scalar found;
      return if found := get(name, 'macsyma_function) then call_lambda(name, found, args)
         else if found := get(name, 'macsyma_builtin) then
            call_builtin(name, found, builtin_arguments(name, args))
         else if get(name, 'subscripts_of) then subscripted_value(name, args)
         else if get(name, 'macsyma_special) then macsyma_eval(name . args)
         else if indirect and is_dialect_name name and (found := get(name, 'macsyma_value))
               and (idp found and not(found memq '(true false)) or eqcar(found, '!*lambda!*)) then
            macsyma_apply(found, args)
         else macsyma_call(name, args)
   end;

symbolic procedure macsyma_apply(fn, args);
   % The value of FN on the values ARGS. It is a name, the string of an operator or a lambda form.
   if eqcar(fn, '!*lambda!*) then call_lambda(car fn, fn, args)
   else if numberp fn then macsyma_needs("A call", fn, "a function")
   else if fn = "-" and length args = 2 then general_difference(car args, cadr args)
   else if atom fn then apply_name(macsyma_head fn, args, nil)
   else '!*apply!* . fn . args;

symbolic procedure parameter_bindings(name, parameters, args);
   % A last parameter in brackets takes the list of all further arguments.
   if parameters and pairp lastcar parameters then
      (if length args < count then count_error(name, count, nil, length args)
       else (cadr lastcar parameters . 'list . cdr pnth(nil . args, count + 1))
          . pair(first_items(parameters, count), first_items(args, count)))
         where count = length parameters - 1
   else if length args = length parameters then pair(parameters, args)
   else count_error(name, length parameters, length parameters, length args);

symbolic procedure call_lambda(name, form, args);
   settled with_variables(parameter_bindings(name, cdadr form, args),
                          function(lambda(); sequence_value cddr form));

symbolic procedure evaluate_application args;
   macsyma_apply(macsyma_eval car args, mapcar(cdr args, function macsyma_eval));

macsyma_specials '((!*quote!* quoted_value 1 1) (!*apply!* evaluate_application 1));
