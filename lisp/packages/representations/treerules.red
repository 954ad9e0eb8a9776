% Rules for sums, products, powers and quotients, matched against a value as it is displayed.
%
% A sum or a product on the left matches any of the operands of a longer one. Each rule ends with
% itself as it was written, by which it is known in other representations. Once analysed, a
% rule is (pattern replacement . rule). The rules that standard quotients keep for powers and
% products are analysed too, for the representations that do not use standard quotients.

exports change_tree_rule, rewritten_tree, rewritten_node, written_operation, guard_rewriting;

global '(simplimit!*);
fluid '(tree_rules!* powlis!* powlis1!* !*match asymplis!* subfg!* !*rulesfirst the_representation!*
        evaluator_fn!* standard_only!* !*specificfirst
        analysed_rules!*   % (sources . analysed rules), for the lists of rules as they last were
        last_tree_rule!*);

symbolic procedure written_operation(name, operands);
   % The operation NAME on prefix OPERANDS. Sums in a sum and products in a product are merged.
   if not(name memq '(plus times)) then name . operands
   else if cdr operands then name . nested_operands(name, operands)
   else car operands;

symbolic procedure tree_pattern left;
   begin scalar subfg!*, standard_only!*;
      if the_representation!* neq 'none and not !*rulesfirst then return pattern_argument left;
      return reval left where the_representation!* = 'none, evaluator_fn!* = 'evaluate_represented
   end;

symbolic procedure change_tree_rule(left, exact, condition, right);
   % Makes a rule for the sum, product, power or quotient LEFT, or removes it if RIGHT is nil.
   % It is true if it did, and false if there was no such rule or LEFT is simply a kernel.
   begin scalar rule, rules;
      rule := make_rule(tree_pattern left, exact or the_representation!* eq 'none, condition,
                        right);
      if not flagpcar(rule_pattern rule, 'typed_by_operands) then return nil;
      rule := append(rule, {make_rule(left, exact, condition, right)});
      rules := for each other in tree_rules!* join
         not(same_rule(rule, other) or same_rule(lastcar rule, lastcar other)) and {other};
      if null right and length rules = length tree_rules!* then return nil;
      set_undoably('tree_rules!*, if right then rule . rules else rules);
      choose_evaluator();
      return t
   end;

% Analysis. Unless a rule is exact, a power in its product matches higher powers too.

symbolic procedure power_at_least(base, degree, variable);
   {'!*provided!*, {'expt, base, {'!~!~, variable}}, function(lambda(subject, bindings);
      fixp cdr atsoc(variable, bindings) and cdr atsoc(variable, bindings) >= degree)};

symbolic procedure analysed_rule rule;
   begin scalar pattern, factors, spare, variable, degree; integer count;
      pattern := rule_pattern rule;
      if rule_is_exact rule or not(car pattern memq '(times expt)) then
         return pattern . rule_replacement rule . rule;
      factors := for each factor in general_factors pattern collect
         if numberp factor or takes_group(factor, 'times)
               or not(fixp(degree := general_exponent factor) and degree > 0) then factor
         else <<
            variable := pattern_variable mkid('!*degree, count := count + 1);
            spare := {'expt, general_base factor, {'difference, variable, degree}} . spare;
            power_at_least(general_base factor, degree, variable) >>;
      return written_operation('times, factors) . ('times . rule_replacement rule . spare) . rule
   end;

symbolic procedure from_monomial_rule rule;
   make_rule(retimes mapcar(rule_pattern rule, function power_prefix), rule_is_exact rule,
             rule_condition rule, rule_replacement rule);

symbolic procedure monomial_rules();
   append(for each power in asymplis!* collect make_rule(power_prefix power, nil, t, 0),
          for each rule in rules_for_monomials() join
             rule_pattern rule neq '((i . 2)) and {from_monomial_rule rule});

symbolic procedure rules_in_force();
   begin scalar sources, rules;
      sources := {tree_rules!*, powlis!*, powlis1!*, !*match, asymplis!*,
                  !*specificfirst, null table_entry 'standard};
      if analysed_rules!* and car analysed_rules!* = sources then return cdr analysed_rules!*;
      rules := append(if !*specificfirst then specific_tree_rules tree_rules!* else tree_rules!*,
                      lastcar sources and monomial_rules());
      analysed_rules!* := sources . for each rule in rules join
         pairp rule_pattern rule and {analysed_rule rule};
      return cdr analysed_rules!*
   end;

% Rewriting.

symbolic procedure apply_tree_rule(entry, u);
   match_part(car entry, u, rule_guard cddr entry, function(lambda(bindings, rebuild);
      rule_applies(cddr entry, bindings) and <<
         last_tree_rule!* := cddr entry;
         apply1(rebuild, instantiate(cadr entry, bindings)) >>));

symbolic procedure rewritten_node u;
   % What the latest rule that matches U at its top makes of it, not evaluated; or nil.
   subfg!* and pairp u and first_true(rules_in_force(), function(lambda entry;
      car rule_pattern cddr entry eq (if car u eq 'sqrt then 'expt else car u)
         and apply_tree_rule(entry, u)));

symbolic procedure rewritten_operations u;
   begin scalar changed, operands;
      if not flagpcar(u, 'typed_by_operands) then return eqcar(u, 'sqrt) and rewritten_node u;
      operands := for each operand in cdr u collect
         (if new then changed := new else operand) where new = rewritten_operations operand;
      return if changed then car u . operands else rewritten_node u
   end;

symbolic procedure rewritten_tree u;
   % The displayed value U after one round of rules, from the inside out; nil if none applies.
   subfg!* and rules_in_force() and rewritten_operations plain_value u;

symbolic procedure guard_rewriting(u, depth);
   % DEPTH plus one, now that a rule has given U. It is an error when there seems to be no end:
   % the steps so far, times the size of U, have become too many.
   if depth < simplimit!* and (depth < 9 or not treesizep(u, 50000000/depth)) then depth + 1
   else rederr {"The rule",
                expression_text shown_rule(rule_pattern last_tree_rule!*, last_tree_rule!*),
                "applies without end"};
