% The user's rules: matchdeclare, tellsimp, tellsimpafter, defrule, and apply1 and its kin.
%
% A rule is (name pattern replacement). Its replacement is a tree, which is evaluated while the
% names of the pattern's variables are bound. An operator keeps its rules in the order of trial, as
% its properties macsyma_rules_before and macsyma_rules_after.

exports remove_all_rules;

fluid '(may_simplify!*
        idle_rules!*     % the rules of tellsimpafter whose results are being simplified
        rule_depth!*);   % how many replacements are being evaluated

rule_depth!* := 0;

% Patterns.

symbolic procedure evaluate_matchdeclare trees;
   <<if not evenp length trees then rederr "matchdeclare takes names and their predicates in pairs";
     while trees do <<
        for each name in (if eqcar(car trees, 'list) then cdar trees else {car trees}) do <<
           if not idp name then macsyma_needs("matchdeclare", name, "a name");
           if numberp cadr trees then macsyma_needs("matchdeclare", cadr trees, "a predicate");
           put(name, 'macsyma_predicate, cadr trees);
           note_user_name name >>;
        trees := cddr trees >>;
     macsyma_done() >>;

symbolic procedure in_order u;
   % The matcher leaves the operands that a variable takes in any order.
   if eqcar(u, 'plus) or eqcar(u, 'times) then car u . general_sort append(cdr u, nil) else u;

symbolic procedure satisfies(predicate, u);
   macsyma_truth(if atom predicate or car predicate eq '!*lambda!*
                    then macsyma_apply(predicate, {u})
                 else macsyma_eval append(predicate, {{'!*quote!*, u}}))
      eq 'true;

symbolic procedure variable_pattern(name, optional);
   begin scalar predicate, variable;
      predicate := get(name, 'macsyma_predicate);
      variable := if optional then {'!~!~, pattern_variable name} else pattern_variable name;
      return if macsyma_word predicate memq '(true all) then variable
         else {'!*provided!*, variable, function(lambda(subject, bindings);
                  satisfies(predicate, in_order subject))}
   end;

symbolic procedure match_solved(pattern, subject, bindings, accept);
   % The pattern (*solved* operator number inner) matches INNER against that operation's result.
   match_pattern(cadddr pattern, general_call(cadr pattern, {caddr pattern, subject}), bindings,
                 accept);

put('!*solved!*, 'matchfn, function match_solved);

symbolic procedure operation_pattern(head, operands);
   % A variable among terms or factors may be absent, and makes up for any number beside it.
   if is_general_number car operands
         and find_item(arg, operands, get(arg, 'macsyma_predicate)) then
      {'!*solved!*, head,
       if head eq 'plus then general_negative car operands else general_quotient(1, car operands),
       pattern_for(if cddr operands then head . cdr operands else cadr operands)}
   else head . for each arg in operands collect
      if get(arg, 'macsyma_predicate) then variable_pattern(arg, t) else pattern_for arg;

symbolic procedure pattern_for u;
   if is_general_leaf u then (if get(u, 'macsyma_predicate) then variable_pattern(u, nil) else u)
   else if car u memq '(plus times) then operation_pattern(car u, cdr u)
   else call_pattern u;

symbolic procedure call_pattern u;
   car u . mapcar(cdr u, function pattern_for);

symbolic procedure literal_call(head, args);
   if head eq 'minus then
      (if is_general_number car args then number_product(-1, car args) else {'times, -1, car args})
   else if head eq 'quotient then
      (if fixp car args and fixp cadr args and cadr args neq 0
          then general_fraction(car args, cadr args)
       else if car args = 1 then {'expt, cadr args, -1}
       else {'times, car args, {'expt, cadr args, -1}})
   else if head eq 'sqrt then {'expt, car args, mkrn(1, 2)}
   else if head eq 'exp then 'expt . 'e . args
   else (get(head, 'simplified_head) or head) . args;

symbolic procedure literal_form tree;
   % TREE with the operators of general forms, but not simplified.
   if is_general_leaf tree then tree
   else literal_call(car tree, mapcar(cdr tree, function literal_form));

symbolic procedure pattern_form tree;
   if may_simplify!* then resimplified tree else literal_form tree;

symbolic procedure matched_bindings(pattern, u);
   % The pairs (name . value) that make PATTERN into U, within another list; nil if none do.
   match_pattern(pattern, u, nil, function(lambda bindings;
      {for each entry in bindings collect variable_name car entry . in_order cdr entry}));

symbolic procedure rule_value(rule, u);
   % What RULE makes of U, or nil.
   begin scalar found;
      if null(found := matched_bindings(cadr rule, u)) then return nil;
      if rule_depth!* > 5000 then endless_rule rule;
      return with_variables(car found, function(lambda(); macsyma_eval caddr rule))
         where rule_depth!* = rule_depth!* + 1
   end;

symbolic procedure endless_rule rule;
   rederr {"The rule", macsyma_text car rule, "applies without end"};

% Advice to the simplifier.

symbolic procedure by_earlier_rules call;
   first_true(get(car call, 'macsyma_rules_before), function(lambda rule; rule_value(rule, call)));

symbolic procedure by_later_rules call;
   first_true(get(car call, 'macsyma_rules_after), function(lambda rule;
      not(rule memq idle_rules!*) and
         (rule_value(rule, call) where idle_rules!* = rule . idle_rules!*)));

symbolic procedure set_rules(head, before, after);
   <<put(head, 'macsyma_rules_before, before);
     put(head, 'macsyma_rules_after, after);
     put(head, 'macsyma_before, before and function by_earlier_rules);
     put(head, 'macsyma_after, after and function by_later_rules) >>;

symbolic procedure next_rule_name head;
   macsyma_name concat(if get(head, 'written_head)
                          then cadar operator_syntax get(head, 'written_head)
                       else macsyma_text(get(head, 'subscripts_of) or head),
                       "rule", put(head, 'macsyma_rule_count,
                                   (get(head, 'macsyma_rule_count) or 0) + 1));

symbolic procedure add_rule(command, tree, replacement, is_early);
   begin scalar form, head, rule, before, after;
      form := pattern_form tree;
      if is_general_leaf form then macsyma_needs(command, form, "a pattern that has an operator");
      head := car form;
      rule := {next_rule_name head, call_pattern form, replacement};
      before := get(head, 'macsyma_rules_before);
      after := get(head, 'macsyma_rules_after);
      if is_early then before := rule . before else after := append(after, {rule});
      set_rules(head, before, after);
      note_user_name head;
      return 'list . append(mapovercar append(reverse after, before), '(false))
   end;

symbolic procedure evaluate_tellsimp(pattern, replacement);
   add_rule("tellsimp", pattern, replacement, t);

symbolic procedure evaluate_tellsimpafter(pattern, replacement);
   add_rule("tellsimpafter", pattern, replacement, nil);

symbolic procedure remove_all_rules name;
   % Removes the rules for the operator NAME, and the rule of that name.
   <<set_rules(name, nil, nil);
     remprop(name, 'macsyma_rule_count);
     if get(name, 'macsyma_rule) then remprop(name, 'macsyma_builtin);
     remprop(name, 'macsyma_rule) >>;

symbolic procedure evaluate_remrule(given, name);
   begin scalar head, before, after;
      head := macsyma_head given;
      head := get(head, 'simplified_head) or head;
      before := get(head, 'macsyma_rules_before);
      after := get(head, 'macsyma_rules_after);
      if null before and null after then rederr {macsyma_text given, "has no rules"}
      else if macsyma_word name eq 'all then remove_all_rules head
      else if atsoc(name, before) or atsoc(name, after) then
         set_rules(head, delasc(name, before), delasc(name, after))
      else rederr {macsyma_text given, "has no rule", macsyma_text name};
      return given
   end;

% Rules that are applied on request.

symbolic procedure name_rule(rule, fn);
   if not is_dialect_name car rule or get(car rule, 'macsyma_special)
         or get(car rule, 'macsyma_builtin) and null get(car rule, 'macsyma_rule)
      then macsyma_needs("A rule", car rule, "a name of its own")
   else <<
      put(car rule, 'macsyma_rule, rule);
      put(car rule, 'macsyma_builtin, {fn, 1, 1});
      remprop(car rule, 'macsyma_function);
      note_user_name car rule >>;

symbolic procedure evaluate_defrule(name, tree, replacement);
   begin scalar form, rule;
      form := pattern_form tree;
      rule := {name, pattern_for form, replacement};
      name_rule(rule, function(lambda u; rule_value(rule, u) or 'false));
      return {'!*assign!*, name, {'!*arrow!*, form, replacement}}
   end;

symbolic procedure match_report found;
   if null found then 'false
   else if null car found then 'true
   else 'list . for each entry in car found collect
      {'equal, car entry, set_variable(car entry, cdr entry)};

symbolic procedure evaluate_defmatch(name, tree);
   (<<name_rule({name, pattern, 'true},
                function(lambda u; match_report matched_bindings(pattern, u)));
      name >>) where pattern = pattern_for pattern_form tree;

symbolic procedure named_rules names;
   for each name in names collect
      get(name, 'macsyma_rule) or rederr {"There is no rule", macsyma_text name};

symbolic procedure at_top(u, rules);
   % U once none of RULES changes it as a whole.
   begin scalar changed; integer count;
      while changed := first_true(rules, function(lambda rule;
            (value and value neq u and rule . value) where value = rule_value(rule, u))) do <<
         if (count := count + 1) > 5000 then endless_rule car changed;
         u := cdr changed >>;
      return u
   end;

symbolic procedure from_top(u, rules);
   if rule_depth!* > 5000 then endless_rule car rules
   else (general_map(at_top(u, rules), function(lambda arg; from_top(arg, rules)))
            where rule_depth!* = rule_depth!* + 1);

symbolic procedure from_bottom(u, rules);
   at_top(general_map(u, function(lambda arg; from_bottom(arg, rules))), rules);

symbolic procedure each_in_turn(trees, walker);
   begin scalar u;
      u := plain_general macsyma_eval car trees;
      for each rule in named_rules cdr trees do u := apply2(walker, u, {rule});
      return u
   end;

symbolic procedure evaluate_apply1 trees;
   each_in_turn(trees, function from_top);

symbolic procedure evaluate_applyb1 trees;
   each_in_turn(trees, function from_bottom);

symbolic procedure evaluate_apply2 trees;
   from_top(plain_general macsyma_eval car trees, named_rules cdr trees);

macsyma_specials '(("matchdeclare" evaluate_matchdeclare 0) ("tellsimp" evaluate_tellsimp 2 2)
   ("tellsimpafter" evaluate_tellsimpafter 2 2) ("remrule" evaluate_remrule 2 2)
   ("defrule" evaluate_defrule 3 3) ("defmatch" evaluate_defmatch 2 2) ("apply1" evaluate_apply1 2)
   ("applyb1" evaluate_applyb1 2) ("apply2" evaluate_apply2 2));
