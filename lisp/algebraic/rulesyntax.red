% Rules in programs: their translation, `for all`, `where`, and rules as values.
%
% The variables of a rule are renamed as it is translated, so that they cannot capture a name in the
% value of a local variable. A statement on a right side must wait until the rule is used: it
% becomes (*deferred* [lambda-list tree] argument ...), whose arguments are the variables that it
% uses.

exports deferred_code, code_with_rules, for_all;

fluid '(translating_rule!* frasc!*
        rule_variables!*);   % the names and variables of the rule being translated
global '(mcond!*);

symbolic procedure deferred_code(tree, vars);
   % The Lisp form that builds a prefix form which, when it is evaluated, runs the statement TREE.
   begin scalar names, code;
      names := for each name in union(append(rule_variables!*, mapovercar vars), nil) join
         smemq(name, tree) and {name};
      code := formc(tree, declare_locals(names, nil), 'algebraic)
         where translating_rule!* = nil, rule_variables!* = nil;
      return 'list . ''!*deferred!* .
         list2vector {{'lambda, for each name in names collect local_name(name, 'algebraic), code},
                      tree} .
         formlis(names, vars, 'algebraic)
   end;

symbolic procedure run_deferred args;
   aeval apply(getv(car args, 0), revlis cdr args) or 0;

symbolic procedure print_deferred u;
   <<prin2!* "<"; prin2!* car getv(cadr u, 1); prin2!* " statement>">>;

put('!*deferred!*, 'psopfn, 'run_deferred);
put('!*deferred!*, 'prifn, 'print_deferred);

symbolic procedure rule_side_code(tree, vars);
   if is_statement tree then deferred_code(tree, vars)
   else form1(tree, vars, 'algebraic) where translating_rule!* = t;

symbolic procedure renamed_tree(tree, variables);
   if atom tree then (if atsoc(tree, variables) then cdr atsoc(tree, variables) else tree)
   else if car tree eq 'quote then tree
   else renamed_tree(car tree, variables) . renamed_tree(cdr tree, variables);

symbolic procedure rule_code(tree, vars);
   begin scalar variables;
      variables := marked_variables cadr tree;
      if vars then tree := renamed_tree(tree, variables);
      variables := if vars then for each entry in variables collect cdr entry
         else mapovercar variables;
      return {'list, mkquote car tree, form1(cadr tree, vars, 'algebraic),
              (rule_side_code(caddr tree, vars)
                  where rule_variables!* = append(variables, rule_variables!*))}
   end;

put('replaceby, 'algebraic_formfn, 'rule_code);

symbolic procedure rules_code(trees, vars);
   % The right side of an equation waits, as that of a rule does, unless it is a value from Lisp.
   'list . for each tree in trees collect
      if eqexpr tree and (rule_variables!* or marked_variables cadr tree
                          or not smemq('symbolic, caddr tree))
         then rule_code(tree, vars)
      else form1(tree, vars, 'algebraic);

symbolic procedure rule_statement_code(tree, vars, mode);
   {car tree, rules_code(cdr tree, vars)};

for each word in '(let match clear clearrules) do <<
   put(word, 'stat, 'rlis);
   put(word, 'formfn, 'rule_statement_code) >>;

symbolic procedure code_with_rules(trees, code, vars);
   % The Lisp form that runs CODE while the rules TREES are in force.
   {'with_rules, rules_code(trees, vars), thunk_of {code}};

symbolic procedure where_code(tree, vars);
   code_with_rules(cddr tree, formc(cadr tree, vars, 'algebraic), vars);

put('where, 'algebraic_formfn, 'where_code);

symbolic procedure for_all(variables, condition, action);
   % Calls ACTION while the rules that it makes have the free VARIABLES and the prefix CONDITION.
   funcall action
      where frasc!* = append(for each variable in variables collect
                                variable_name variable . variable, frasc!*),
            mcond!* = rule_condition_with condition;

symbolic procedure for_all_code(tree, vars, mode);
   begin scalar variables;
      variables := mapcar(cadr tree, function pattern_variable);
      tree := renamed_tree(cddr tree, pair(cadr tree, variables));
      return {'for_all, mkquote variables, car tree and rule_side_code(car tree, vars),
              thunk_of {formc(cadr tree, vars, 'algebraic)}}
         where rule_variables!* = append(variables, rule_variables!*)
   end;

put('forall, 'formfn, 'for_all_code);

% As a value a rule is left as it is written.

symbolic procedure rule_type args;
   'rule;

symbolic procedure evaluate_rule(u, plain);
   if idp u then stored_value u
   else if car u memq '(replaceby when !~) then u
   else typerr(u, "rule");

put('replaceby, 'rtypefn, 'rule_type);
put('rule, 'evfn, 'evaluate_rule);
put('rule, 'tag, 'replaceby);
put('!~, 'simpfn, 'simpiden);
