% Assignments, definitions, subscripts, blocks and loops.
%
% The elements assigned to a subscripted name are in its table macsyma_elements, and the function
% that computes the others is its element_function.

exports sequence_value, subscripted_value, lambda_form;

fluid '(!*protfg errmsg!*
        may_return!*   % true within a block or a loop
        block_tags!*); % the tags of the innermost block

% Subscripts.

symbolic procedure checked_index(items, index);
   if fixp index and index >= 1 and index <= length items then index
   else rederr {"A list of", length items, "has no element", macsyma_text index};

symbolic procedure element_of(base, indices);
   if null indices then base
   else if eqcar(base, 'list) and is_general_number car indices then
      element_of(nth(cdr base, checked_index(cdr base, car indices)), cdr indices)
   else if idp base then subscripted_value(subscripted_head base, indices)
   else '!*index!* . base . indices;

symbolic procedure element_table name;
   get(name, 'macsyma_elements) or put(name, 'macsyma_elements, mkhash(0, 3, 0));

symbolic procedure subscripted_value(head, indices);
   % The value of the subscripted name that is the call of HEAD on the values INDICES.
   begin scalar name, value;
      name := get(head, 'subscripts_of);
      value := get(name, 'macsyma_value);
      return if eqcar(value, 'list) and indices and is_general_number car indices
            then element_of(value, indices)
         else get(name, 'macsyma_elements) and gethash(indices, element_table name)
            or get(name, 'element_function) and puthash(indices, element_table name,
                  macsyma_apply(get(name, 'element_function), indices))
            or macsyma_call(if value and idp value then subscripted_head value else head, indices)
   end;

symbolic procedure evaluate_element args;
   element_of(macsyma_eval car args, mapcar(cdr args, function macsyma_eval));

% Assignments.

symbolic procedure with_element(base, indices, value);
   if null indices then value
   else if not eqcar(base, 'list) then rederr {"Cannot assign to a part of", macsyma_text base}
   else (append(first_items(base, n), with_element(nth(cdr base, n), cdr indices, value)
                                         . cdr pnth(cdr base, n)))
      where n = checked_index(cdr base, car indices);

symbolic procedure assign_element(name, indices, value);
   if eqcar(get(name, 'macsyma_value), 'list) then
      set_variable(name, with_element(get(name, 'macsyma_value), indices, value))
   else <<note_user_name name; puthash(indices, element_table name, value)>>;

symbolic procedure assign_to(target, value);
   <<if atom target then set_variable(target, value)
     else if get(car target, 'subscripts_of) then
        assign_element(get(car target, 'subscripts_of), mapcar(cdr target, function macsyma_eval),
                       value)
     else if car target eq '!*index!* then
        assign_to(cadr target, with_element(macsyma_eval cadr target,
                                            mapcar(cddr target, function macsyma_eval), value))
     else if car target neq 'list then rederr {"Cannot assign to", macsyma_text target}
     else if eqcar(value, 'list) and length value = length target then
        for each entry in pair(cdr target, cdr value) do assign_to(car entry, cdr entry)
     else rederr {"Cannot assign", macsyma_text value, "to", macsyma_text target};
     value >>;

symbolic procedure evaluate_assignment(target, tree);
   assign_to(target, macsyma_eval tree);

symbolic procedure evaluate_set(target, tree);
   assign_to(macsyma_eval target, macsyma_eval tree);

% Definitions.

symbolic procedure is_parameter_list parameters;
   null parameters or
      (idp car parameters and not(car parameters memq cdr parameters)
          and is_parameter_list cdr parameters
       or null cdr parameters and eqcar(car parameters, 'list) and length car parameters = 2
          and idp cadar parameters);

symbolic procedure lambda_form args;
   % The function for ARGS: the list of its parameters, and the trees of its body.
   if eqcar(car args, 'list) and is_parameter_list cdar args then '!*lambda!* . args
   else macsyma_needs("A function", car args, "distinct names as its parameters");

symbolic procedure define_family(call, body);
   % Each element of f[n](x) := body is a function, with the values of the subscripts in its body.
   <<evaluate_definition(cadr call,
                         {'!*member!*, 'list . cdadr call, lambda_form {'list . cddr call, body}});
     {'!*define!*, call, body} >>;

symbolic procedure family_member(subscripts, form);
   substituted_pairs(pair(cdr subscripts, mapcar(cdr subscripts, function macsyma_eval)), form);

symbolic procedure evaluate_definition(call, body);
   begin scalar form, name;
      if eqcar(call, '!*apply!*) and pairp cadr call and get(caadr call, 'subscripts_of) then
         return define_family(call, body);
      if is_general_leaf call then macsyma_needs(":=", call, "a call such as f(x) on its left");
      name := get(car call, 'subscripts_of) or car call;
      if not is_dialect_name name or get(name, 'macsyma_special) or get(name, 'verb) then
         rederr {"Cannot define", macsyma_text call, "since that is built in"};
      form := lambda_form {'list . cdr call, body};
      put(name, if name eq car call then 'macsyma_function else 'element_function, form);
      note_user_name name;
      return {'!*define!*, call, body}
   end;

symbolic procedure evaluate_define(call, body);
   evaluate_definition(call, macsyma_eval body);

% Blocks.

symbolic procedure sequence_value trees;
   % Evaluates TREES in turn, and gives the last value.
   begin scalar value;
      for each tree in trees do value := macsyma_eval tree;
      return value or macsyma_done()
   end;

symbolic procedure until_return action;
   catch('macsyma_return, funcall action) where may_return!* = t;

symbolic procedure local_binding item;
   if eqcar(item, '!*assign!*) then cadr item . macsyma_eval caddr item else item . nil;

symbolic procedure block_body trees;
   begin scalar block_tags!*, outcome;
      for each rest on trees do
         if cdr rest and atom car rest then block_tags!* := rest . block_tags!*;
      if null block_tags!* then return sequence_value trees;
      while eqcar(outcome := catch('macsyma_go, sequence_value trees), '!*go!*) do
         trees := cdr outcome;
      return outcome
   end;

symbolic procedure evaluate_block args;
   if null args or not eqcar(car args, 'list) then evaluate_block('(list) . args)
   else with_variables(mapcar(cdar args, function local_binding), function(lambda();
      until_return function(lambda(); block_body cdr args)));

symbolic procedure evaluate_go tag;
   if assoc(tag, block_tags!*) then throw('macsyma_go, '!*go!* . assoc(tag, block_tags!*))
   else rederr {"The block has no tag", macsyma_text tag};

symbolic procedure evaluate_return args;
   if may_return!* then throw('macsyma_return, if args then car args else 'false)
   else rederr "return is not within a block or a loop";

symbolic procedure evaluate_errcatch trees;
   (if pairp outcome then 'list . outcome else {'list})
      where outcome = errorset!-call(function(lambda(); sequence_value trees), t);

symbolic procedure signal_error values;
   rederr((for each u in values collect if stringp u then u else macsyma_text u) or {"error"});

symbolic procedure print_values values;
   <<macsyma_display(values, nil); if values then lastcar values else 'false>>;

symbolic procedure end_session();
   bye();

% Loops.

symbolic procedure clause(word, clauses);
   (entry and cadr entry) where entry = atsoc(word, clauses);

symbolic procedure is_stopped clauses;
   find_item(entry, clauses, car entry eq '!*while!* and not must_hold cadr entry
                                or car entry eq '!*unless!* and must_hold cadr entry);

symbolic procedure is_past(value, limit, increment);
   limit and must_hold {'!*quote!*, {if general_sign increment eq 'neg then 'lessp else 'greaterp,
                                     value, macsyma_eval limit}};

symbolic procedure count_through(name, clauses);
   begin scalar increment;
      while not(is_past(macsyma_eval name, clause('!*thru!*, clauses),
                        increment := macsyma_eval(clause('!*step!*, clauses) or 1))
                or is_stopped clauses) do <<
         macsyma_eval clause('!*do!*, clauses);
         set_variable(name,
            if clause('!*next!*, clauses) then macsyma_eval clause('!*next!*, clauses)
            else general_sum {macsyma_eval name, increment}) >>;
      return macsyma_done()
   end;

symbolic procedure go_through(name, items, clauses);
   <<while items and <<set_variable(name, car items); not is_stopped clauses>> do <<
        macsyma_eval clause('!*do!*, clauses);
        items := cdr items >>;
     macsyma_done() >>;

symbolic procedure evaluate_loop clauses;
   begin scalar name, start;
      name := clause('!*for!*, clauses) or '!*counter!*;
      start := macsyma_eval(clause('!*in!*, clauses) or clause('!*from!*, clauses) or 1);
      return with_variables({name . start}, function(lambda(); until_return function(lambda();
         if clause('!*in!*, clauses) then go_through(name, shown_arguments("in", start), clauses)
         else count_through(name, clauses))))
   end;

macsyma_specials '((!*assign!* evaluate_assignment 2 2) (!*set!* evaluate_set 2 2)
   (!*define!* evaluate_definition 2 2) ("define" evaluate_define 2 2) (!*lambda!* lambda_form 2)
   (!*index!* evaluate_element 1) (!*group!* sequence_value 0) ("block" evaluate_block 0)
   ("go" evaluate_go 1 1) ("errcatch" evaluate_errcatch 0) (!*loop!* evaluate_loop 1)
   (!*member!* family_member 2 2));

macsyma_builtins '(("return" evaluate_return 0 1) ("error" signal_error 0) ("print" print_values 0)
                   ("quit" end_session 0 0) ("string" macsyma_text 1 1));

flag(mapcar('("return" "print" "string"), function macsyma_name), 'takes_any_form);
