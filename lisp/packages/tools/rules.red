% Tracing rules: trrl and untrrl.

exports rule_left_side;

fluid '(watched_names!*   % the operators and variables whose rules are traced; t stands for all
        powlis!* powlis1!* !*match quotient_rules!*);

symbolic procedure powers_prefix powers;
   retimes mapcar(powers, function power_prefix);

symbolic procedure rule_left_side(rule, names);
   % The left side of RULE as a prefix form. An operator's rule is looked for only under NAMES,
   % among which t stands for all.
   begin scalar pattern, name;
      pattern := rule_pattern rule;
      if rule memq quotient_rules!* then
         return {'slash, powers_prefix car pattern, powers_prefix cdr pattern};
      if rule memq powlis!* or rule memq powlis1!* or rule memq !*match then
         return powers_prefix pattern;
      name := find_item(word, if t memq names then oblist() else names,
                        rule memq get(word, 'opmtch));
      return name and if pattern then name . pattern else name
   end;

symbolic procedure rule_text(left, rule, bindings);
   concat("Rule ", math_text show_variables(left, t), " => ",
          math_text show_variables(rule_replacement rule, nil), ": ",
          math_text instantiate(left, bindings), " -> ",
          math_text(instantiate(rule_replacement rule, bindings) or 0));

symbolic procedure watched_test(name, args, proceed);
   begin scalar holds, left;
      holds := funcall proceed;
      left := holds and rule_left_side(car args, watched_names!*);
      if left and (t memq watched_names!* or smemqlp(watched_names!*, left)) then
         trace_line function(lambda(); rule_text(left, car args, cadr args));
      return holds
   end;

symbolic procedure heads_in left;
   if idp left then {left}
   else if atom left or car left eq '!~ then nil
   else if car left memq '(plus difference minus times quotient slash) then
      mapcan(cdr left, function heads_in)
   else if car left eq 'expt then heads_in cadr left or '(expt)
   else {car left};

symbolic procedure names_meant name;
   % NAME itself, or the operators on the left of the rules in its value.
   if not idp name then typerr(name, "the name of an operator or of a list of rules")
   else if rlistp stored_value name then
      for each rule in cdr stored_value name join eqcar(rule, 'replaceby) and heads_in cadr rule
   else {name};

symbolic procedure watch_rules names;
   % trrl f, rules: prints each use of a rule for the operator F, or for an operator on a left side
   % in the list RULES; with no name, of any rule.
   <<watched_names!* := union(if names then mapcan(names, function names_meant) else '(t),
                              watched_names!*);
     wrap_procedure('rule_applies, function watched_test) >>;

symbolic procedure unwatch_rules names;
   % untrrl f, rules: stops tracing these rules; with no name, all of them.
   <<watched_names!* := names and setdiff(watched_names!*, mapcan(names, function names_meant));
     if null watched_names!* then unwrap_procedure('rule_applies, function watched_test) >>;

deflist('((trrl watch_rules) (untrrl unwatch_rules)), 'tool);
