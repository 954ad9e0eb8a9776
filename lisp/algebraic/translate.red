% Algebraic mode in Lisp.
%
% An expression becomes code that builds its prefix form, with the values of local variables and of
% statements put in, and hands that to aeval. Parts with neither are constants.

exports translate_algebraic, call_local, local_target, is_statement, store_code, naming_code;

fluid '(translating_rule!*);   % true where statements must wait until a rule is used

flag('(cond progn rblock for foreach forall while repeat setq return go procedure write where
       algebraic on off switch module exports imports infix precedence define load_package load
       packages_to_load),
     'evaluated);

symbolic procedure is_statement tree;
   % True if TREE is translated by a formfn or as an rlis, and so is no prefix form.
   pairp tree and (get(car tree, 'formfn) or get(car tree, 'stat) memq '(rlis endstat));

symbolic procedure is_constant code;
   constantp code or null code or eqcar(code, 'quote);

symbolic procedure list_code codes;
   if every_item(codes, function is_constant) then mkquote evlis codes else 'list . codes;

symbolic procedure translate_algebraic(tree, vars);
   % The Lisp form that builds the prefix form for TREE.
   if atom tree then (if atsoc(tree, vars) then local_name(tree, 'algebraic)
                      else if idp tree and tree then mkquote tree
                      else tree)
   else if car tree eq 'quote then tree
   else if decimalp tree then mkquote tree
   else if get(car tree, 'algebraic_formfn) then
      apply2(get(car tree, 'algebraic_formfn), tree, vars)
   else if car tree eq '!*comma!* then list_code translate_arguments(cdr tree, vars)
   else if pairp car tree then typerr(car tree, "operator")
   else if atsoc(car tree, vars) then
      {'call_local, mkquote car tree, local_name(car tree, 'algebraic),
       'list . translate_arguments(cdr tree, vars)}
   else list_code(mkquote car tree . translate_arguments(cdr tree, vars));

symbolic procedure translate_arguments(trees, vars);
   for each tree in trees collect
      if translating_rule!* and is_statement tree then deferred_code(tree, vars)
      else form1(tree, vars, 'algebraic);

symbolic procedure translate_matrix(tree, vars);
   % mat((a, b), (c, d)): a row of one entry has no comma.
   list_code(''mat . for each row in cdr tree collect
                        list_code translate_arguments(remcomma row, vars));

put('mat, 'algebraic_formfn, 'translate_matrix);

symbolic procedure evaluated_code(tree, vars);
   if pairp tree and flagp(car tree, 'evaluated) or stringp tree or null tree
      then form1(tree, vars, 'algebraic)
   else if eqcar(tree, '!*comma!*) then rederr "Syntax error: a list needs curly brackets"
   else {'aeval, form1(tree, vars, 'algebraic)};

symbolic procedure condition_code(tree, vars);
   if atom tree or atsoc(car tree, vars) then {'is_true, evaluated_code(tree, vars)}
   else if car tree memq '(and or not null) then
      car tree . for each part in cdr tree collect condition_code(part, vars)
   else if car tree eq 'symbolic then form1(tree, vars, 'algebraic)
   else if car tree eq 'where then code_with_rules(cddr tree, condition_code(cadr tree, vars), vars)
   else if is_statement tree then {'is_true, evaluated_code(tree, vars)}
   else if get(car tree, 'boolfn) and get(car tree, 'infix) and length tree = 3 then
      get(car tree, 'boolfn) . for each part in cdr tree collect evaluated_code(part, vars)
   else {'condition_holds, form1(tree, vars, 'algebraic)};

% A local variable may hold the name of an operator, or a value with elements such as a matrix.

symbolic procedure holder_of value;
   % A name whose value is VALUE, unless that is a name itself.
   begin scalar name;
      if idp value then return value;
      if eqcar(value, '!*sq) and kernp cadr value then return holder_of mvar numr cadr value;
      if null get(getrtype value, 'getelemfn) then typerr(value, "operator");
      name := uninterned getrtype value;
      typelet(name, value, nil, t, getrtype value);
      return name
   end;

symbolic procedure call_local(name, value, args);
   % The prefix form that applies the VALUE of the local variable NAME to ARGS. A number hides no
   % operator of that name, as in deg := deg(p, x).
   if (null value or fixp value) and
         (get(name, 'simpfn) or get(name, 'psopfn) or get(name, 'autoload) or flagp(name, 'opfn))
      then name . args
   else holder_of value . args;

symbolic procedure local_target(value, args, new);
   % Assigns NEW to the element ARGS of the VALUE of a local variable. Returns its value afterwards.
   begin scalar name;
      name := holder_of(if eqcar(value, 'mat) then value else aeval value);
      setk(name . args, new);
      return if internp name then value else stored_value name
   end;

symbolic procedure naming_code(items, vars, code);
   % The Lisp form CODE, which declares ITEMS, after each local variable among them that has no
   % value has been given its own name as one.
   'progn . aconc(for each item in items join atsoc(kernel_head item, vars) and
                     ({{'cond, {{'memq, local, ''(nil 0)},
                                {'setq, local, mkquote kernel_head item}}}}
                         where local = local_name(kernel_head item, 'algebraic)),
                  code);

% Assignments.

symbolic procedure store_code(place, value, vars);
   % The Lisp form that assigns the Lisp variable VALUE to the tree PLACE. Its own value is the
   % place as it is shown, with evaluated subscripts.
   if atom place and atsoc(place, vars) then
      {'progn, {'setq, local_name(place, 'algebraic), value}, mkquote place}
   else if pairp place and atsoc(car place, vars) then
      ({'progn, {'setq, name,
                 {'local_target, name, 'list . formlis(cdr place, vars, 'algebraic), value}},
        nil} where name = local_name(car place, 'algebraic))
   else {'assign_target, form1(place, vars, 'algebraic), value};

symbolic procedure assignment_code(tree, vars);
   begin scalar place, value;
      place := cadr tree;
      value := evaluated_code(caddr tree, vars);
      if atom place and atsoc(place, vars) then
         return {'setq, local_name(place, 'algebraic), value};
      if pairp place and get(car place, 'replacefn) then
         return {get(car place, 'replacefn), 'list . formlis(cdr place, vars, 'algebraic), value};
      return {{'lambda, '(assigned!-value), store_code(place, 'assigned!-value, vars),
               'assigned!-value}, value}
   end;

put('algebraic, 'translator, 'translate_algebraic);
put('algebraic, 'evaluator, 'evaluated_code);
put('algebraic, 'tester, 'condition_code);
put('algebraic, 'assigner, 'assignment_code);

flag('(is_true condition_holds call_local local_target assign_target replace_part integer_result
       remembered_value write_results with_rules for_all declare_array declare_flag), 'run_time);
