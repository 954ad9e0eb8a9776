% From parse trees to Lisp.
%
% A tree whose head has a formfn is translated by that. The rest is translated here in symbolic
% mode; any other mode supplies the properties translator, evaluator, tester and assigner.
% VARS is an association list from each local variable to its type.

exports form, form1, formc, formlis, formbool, formclis, local_type, local_name, declare_locals,
   decimal_float, has_users_hook, unshared, atom_or_nil, form_effect;

fluid '(!*mode reading_system!* in_procedure!*
        keep_undeclared!*);   % true where a free variable is not to be declared fluid

symbolic procedure form tree;
   % The Lisp form that evaluates the parse TREE in the current mode.
   formc(tree, nil, if eqcar(tree, 'symbolic) then 'symbolic else !*mode);

symbolic procedure form1(tree, vars, mode);
   % The Lisp form for TREE. In algebraic mode its value is a prefix form, not yet evaluated.
   if pairp tree and get(car tree, 'formfn) then apply3(get(car tree, 'formfn), tree, vars, mode)
   else if pairp tree and get(car tree, 'stat) memq '(rlis endstat) and not atsoc(car tree, vars)
      then translate_statement(tree, vars)
   else if mode eq 'symbolic then translate_symbolic(tree, vars)
   else if flagpcar(tree, 'noform) then tree
   else if is_lisp_call(tree, vars) then translate_lisp_call(tree, vars, mode)
   else if pairp tree and has_users_hook car tree then
      {'unshared, apply2(get(mode, 'translator), tree, vars), t}
   else apply2(get(mode, 'translator), tree, vars);

% The system shares the cells of a list between a program's constants, stored values and results.
% Packages expect fresh ones, and reverse or sort them in place, so their Lisp is given copies.

symbolic procedure has_users_hook name;
   % True if a user's Lisp gets the arguments of NAME unevaluated.
   is_users_function get(name, 'psopfn) or is_users_function get(name, 'simpfn) or
      (get(name, 'stat) or flagp(name, 'noval)) and is_users_function name;

symbolic procedure unshared(u, is_call);
   % The value U with new cells for its lists, equations and matrices; and for its top if IS_CALL.
   if eqcar(u, 'mat) then 'mat . for each row in cdr u collect append(row, nil)
   else if pairp u and (is_call or car u memq '(list equal)) then
      car u . for each item in cdr u collect unshared(item, nil)
   else u;

flag('(aeval aeval!* reval1 listeval), 'shares_cells);
flag('(unshared atom_or_nil), 'run_time);

symbolic procedure is_lisp_call(tree, vars);
   % True if TREE calls a Lisp function in any mode: one that is no operator, if its first
   % argument is quoted or it is a user's statement.
   pairp tree and
      (pairp cdr tree and eqcar(cadr tree, 'quote) and getd car tree
       or get(car tree, 'stat) and is_users_function car tree)
      and not(get(car tree, 'simpfn) or get(car tree, 'autoload) or flagp(car tree, 'opfn)
              or atsoc(car tree, vars));

symbolic procedure translate_lisp_call(tree, vars, mode);
   % The list that a declaration returns is no prefix form.
   {if car tree memq '(put deflist remprop) then 'atom_or_nil else 'progn,
    car tree . formlis(cdr tree, vars, mode)};

symbolic procedure atom_or_nil u;
   % U if it is an atom, and otherwise nil.
   atom u and u;

symbolic procedure formc(tree, vars, mode);
   % As form1, but in algebraic mode the Lisp form also evaluates the prefix form.
   if mode eq 'symbolic then form1(tree, vars, mode) else apply2(get(mode, 'evaluator), tree, vars);

symbolic procedure formbool(tree, vars, mode);
   % The Lisp form that gives the truth of the condition TREE.
   if mode eq 'symbolic then form1(tree, vars, mode) else apply2(get(mode, 'tester), tree, vars);

symbolic procedure form_effect(tree, vars, mode);
   % As formc, where the value is not used. That of a symbolic part need then be no prefix form.
   if mode eq 'symbolic or atom tree then formc(tree, vars, mode)
   else if car tree eq 'symbolic then form1(tree, vars, mode)
   else if car tree eq 'progn then
      'progn . for each part in cdr tree collect form_effect(part, vars, mode)
   else if car tree eq 'cond then translate_clauses(tree, vars, mode, function form_effect)
   else formc(tree, vars, mode);

symbolic procedure formlis(trees, vars, mode);
   % form1 of each of TREES.
   for each tree in trees collect form1(tree, vars, mode);

symbolic procedure formclis(trees, vars, mode);
   % formc of each of TREES.
   for each tree in trees collect formc(tree, vars, mode);

symbolic procedure local_type(name, vars);
   % The declared type of NAME if it is one of VARS, and otherwise nil.
   atsoc(name, vars) and (cdr atsoc(name, vars) or 'scalar);

symbolic procedure local_name(name, mode);
   % The Lisp variable for the local variable NAME. Algebraic mode may use t for one.
   if name eq t and mode neq 'symbolic then 'local!-t else name;

symbolic procedure declare_locals(names, vars);
   % VARS with NAMES added as scalars.
   append(for each name in names collect name . 'scalar, vars);

symbolic procedure decimal_float decimal;
   % The machine float nearest to a decimal from the reader.
   compress append(explode cadr decimal, 'e . explode cddr decimal);

symbolic procedure translate_statement(tree, vars);
   if get(car tree, 'stat) eq 'endstat then tree
   else {car tree, 'list . for each item in cdr tree collect
                      if atom item and not atsoc(item, vars) then mkquote item
                      else if reading_system!* then form1(item, vars, 'algebraic)
                      else {'unshared, form1(item, vars, 'algebraic), nil}};

symbolic procedure is_undeclared(name, vars);
   idp name and not(reading_system!* or keep_undeclared!* or atsoc(name, vars) or fluidp name
                    or globalp name or name memq '(nil t));

symbolic procedure declare_free(name, vars);
   % A free variable that is assigned, or is used in a procedure, becomes fluid.
   if is_undeclared(name, vars) then <<
      fluid {name};
      if vars or in_procedure!* then lprim {name, "declared fluid"} >>;

symbolic procedure translate_operands(name, trees, vars);
   % A name given to function, or to a macro, need not be a variable.
   if name eq 'function and trees and atom car trees then trees
   else if eqcar(getd name, 'macro) then
      bind!-call('in_procedure!*, nil, function(lambda(); formlis(trees, vars, 'symbolic)))
   else formlis(trees, vars, 'symbolic);

symbolic procedure translate_symbolic(tree, vars);
   if atom tree then <<if in_procedure!* then declare_free(tree, vars); tree>>
   else if car tree eq 'quote or flagp(car tree, 'noform) then tree
   else if decimalp tree then decimal_float tree
   else if car tree eq '!*comma!* then rederr "Syntax error: a list in round brackets"
   else if pairp car tree then formlis(tree, vars, 'symbolic)
   else if atsoc(car tree, vars) and is_unknown_function car tree then
      'funcall . {'cond, {{'getd, mkquote car tree}, mkquote car tree}, {t, car tree}} .
         formlis(cdr tree, vars, 'symbolic)
   else translate_call(car tree, translate_operands(car tree, cdr tree, vars));

symbolic procedure is_unknown_function name;
   % A local variable that is called holds the function, unless one of its name is defined later.
   not(reading_system!* or getd name or get(name, 'inline) or get(name, 'dimension)
       or flagp(name, 'lisp_array));

symbolic procedure translate_call(name, args);
   if name eq 'minus and args and numberp car args then -car args
   else if name eq 'function and reading_system!* and args and internp car args then
      {'system!-function, mkquote car args}
   else if get(name, 'inline) then expand_inline(name, args)
   else if flagp(name, 'shares_cells) and not reading_system!* then {'unshared, name . args, nil}
   else if flagp(name, 'run_time) and not reading_system!* then 'funcall . mkquote name . args
   else if (get(name, 'dimension) or flagp(name, 'lisp_array)) and not getd name then
      {'getel, 'list . mkquote name . args}
   else name . args;

symbolic procedure translate_if(tree, vars, mode);
   translate_clauses(tree, vars, mode, function formc);

symbolic procedure translate_clauses(tree, vars, mode, translator);
   'cond . for each clause in cdr tree collect
      (if car clause eq t then t else formbool(car clause, vars, mode))
         . for each part in cdr clause collect apply3(translator, part, vars, mode);

symbolic procedure translate_group(tree, vars, mode);
   'progn . translate_sequence(cdr tree, vars, mode);

symbolic procedure translate_sequence(trees, vars, mode);
   if null trees or null cdr trees then formclis(trees, vars, mode)
   else form_effect(car trees, vars, mode) . translate_sequence(cdr trees, vars, mode);

symbolic procedure initial_value(local, mode);
   if car local eq 'alglist!* then '(cons nil nil)
   else if cdr local memq '(integer real) or mode neq 'symbolic and not is_setting car local
      then 0;

symbolic procedure is_setting name;
   % True for a Lisp variable such as *exp or kord*, which starts as nil in any mode.
   (fluidp name or globalp name) and '!* memq explode2 name;

symbolic procedure translate_block(tree, vars, mode);
   begin scalar settings;
      vars := append(cadr tree, vars);
      settings := for each local in cadr tree join initial_value(local, mode) and
         {{'setq, local_name(car local, mode), initial_value(local, mode)}};
      return 'prog . (for each local in cadr tree collect local_name(car local, mode)) .
         append(settings, for each statement in cddr tree collect
            if atom statement then statement
            else as_statement form_effect(statement, vars, mode))
   end;

symbolic procedure as_statement code;
   % CODE, kept from being taken for a label.
   if atom code then {'progn, code} else code;

symbolic procedure translate_return(tree, vars, mode);
   {'return, cdr tree and formc(cadr tree, vars, mode)};

symbolic procedure translate_lambda(tree, vars, mode);
   if mode neq 'symbolic then apply2(get(mode, 'translator), tree, vars)
   else 'lambda . cadr tree . formlis(cddr tree, declare_locals(cadr tree, vars), mode);

symbolic procedure translate_where(tree, vars, mode);
   begin scalar names;
      if mode neq 'symbolic then return apply2(get(mode, 'translator), tree, vars);
      names := for each binding in cddr tree collect
         if pairp binding and car binding memq '(equal replaceby setq) and idp cadr binding
            then cadr binding
         else rederr "Syntax error: expected name = value after where";
      return translate_lambda({'lambda, names, cadr tree}, vars, mode) .
         for each binding in cddr tree collect form1(caddr binding, vars, mode)
   end;

symbolic procedure assign_parts(pattern, value, vars);
   % The Lisp form that takes the Lisp form VALUE apart, as in `a . b := x` and `{a, b} := x`.
   begin scalar whole;
      if eqcar(pattern, 'list) and cdr pattern then
         pattern := {'cons, cadr pattern, cddr pattern and 'list . cddr pattern};
      if null pattern then return nil;
      if idp pattern then return <<declare_free(pattern, vars); {'setq, pattern, value}>>;
      if not eqcar(pattern, 'cons) then return assign_place(form1(pattern, vars, 'symbolic), value);
      whole := gensym();
      return {{'lambda, {whole}, assign_parts(cadr pattern, {'car, whole}, vars),
               assign_parts(caddr pattern, {'cdr, whole}, vars), whole}, value}
   end;

symbolic procedure assign_inside(definition, args, value);
   % An inline selector whose arguments could not be put into its body.
   begin scalar new;
      new := gensym();
      return {'lambda, append(cadr definition, {new}), assign_place(lastcar definition, new)} .
         append(args, {value})
   end;

symbolic procedure assign_place(place, value);
   % The Lisp form that stores VALUE where the Lisp form PLACE would fetch from.
   if idp place and place then {'setq, place, value}
   else if pairp place and eqcar(car place, 'lambda) then assign_inside(car place, cdr place, value)
   else if atom place or not idp car place then typerr(place, "the left side of an assignment")
   else if get(car place, 'setqfn) then get(car place, 'setqfn) . append(cdr place, {value})
   else if car place memq '(caar cadr cdar cddr) then
      assign_place({if car place memq '(caar cadr) then 'car else 'cdr,
                    {if car place memq '(caar cdar) then 'car else 'cdr, cadr place}}, value)
   else if eqcar(getd car place, 'macro) then assign_place(apply1(cdr getd car place, place), value)
   else typerr(place, "the left side of an assignment");

deflist('((car setcar) (cdr setcdr) (getv putv) (igetv putv) (get put) (getel setel)), 'setqfn);

symbolic procedure translate_assignment(tree, vars, mode);
   if length tree neq 3 then rederr "Syntax error: an assignment has two sides"
   else if mode neq 'symbolic then apply2(get(mode, 'assigner), tree, vars)
   else if null cadr tree then rederr "nil is a constant"
   else if pairp cadr tree and get(caadr tree, 'setqfn) then
      assign_place(caadr tree . formlis(cdadr tree, vars, mode), form1(caddr tree, vars, mode))
   else assign_parts(cadr tree, form1(caddr tree, vars, mode), vars);

symbolic procedure translate_mode(tree, vars, mode);
   if null cdr tree then {'progn, {'setq, '!*mode, mkquote car tree}, nil}
   else if mode eq 'symbolic and car tree neq mode and in_procedure!* and not reading_system!* then
      {'unshared, formc(cadr tree, vars, car tree), nil}
   else formc(cadr tree, vars, car tree);

symbolic procedure translate_write(tree, vars, mode);
   if mode neq 'symbolic then apply2(get(mode, 'translator), tree, vars)
   else 'progn . append(for each item in cdr tree collect {'prin2, form1(item, vars, mode)},
                        '(nil));

symbolic procedure leave_alone(tree, vars, mode);
   tree;

symbolic procedure ignore_statement(tree, vars, mode);
   nil;

deflist('((cond translate_if) (progn translate_group) (rblock translate_block)
          (return translate_return) (go leave_alone) (lambda translate_lambda)
          (where translate_where) (setq translate_assignment) (symbolic translate_mode)
          (algebraic translate_mode) (write translate_write) (exports ignore_statement)
          (imports ignore_statement)),
        'formfn);
