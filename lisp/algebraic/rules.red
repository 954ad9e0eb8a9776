% Making and removing rules.
%
% The left side decides where a rule goes: a name gets a value, a call goes on its operator's stack,
% and a power, a product or a quotient written with // goes on the list for its kind. Of a sum only
% the leading monomial stays on the left, and numbers and divisors move to the right.

exports let, match, clear, clearrules, let0, let2, rule!-list, evalletsub, evalwhereexp, with_rules,
   rules_of, shown_rule, rule_condition_with, pattern_argument;

fluid '(powlis!* powlis1!* !*match quotient_rules!* asymplis!* subfg!* wtl!* frasc!* dmode!*
        the_representation!* !*rulesfirst tree_rules!* !*ideal ideal_rules!*
        exact_rules!*);   % true under the statement match
global '(mcond!*);

% Left sides.

symbolic procedure pattern_argument u;
   % The argument U of a pattern, shaped as simplified arguments are.
   if not has_variables u then car operator_arguments {u}
   else if atom u or is_optional u or is_sequence u then u
   else if car u eq 'difference then pattern_argument {'plus, cadr u, {'minus, caddr u}}
   else if car u eq 'exp and get('exp, 'valuefn) then pattern_argument {'expt, 'e, cadr u}
   else if car u memq '(plus times) then
      pattern_chain(car u, mapcar(cdr u, function pattern_argument))
   else car u . mapcar(cdr u, function pattern_argument);

symbolic procedure pattern_chain(name, operands);
   % In a product, a quotient among the OPERANDS takes the other factors above its bar.
   begin scalar fraction;
      fraction := name eq 'times and find_item(u, operands, eqcar(u, 'quotient));
      if fraction then return
         {'quotient, pattern_chain(name, subst(cadr fraction, fraction, operands)), caddr fraction};
      operands := for each u in operands join
         if eqcar(u, name) then cdr u else if minusp u then {{'minus, -u}} else {u};
      return if name eq 'times then retimes operands else replus operands
   end;

symbolic procedure pattern_call u;
   % The quotient for the call U on a left side, which is not simplified further.
   begin scalar target;
      if not is_pattern_variable car u then <<
         autoload car u;
         if not(get(car u, 'simpfn) or get(car u, 'lhsfn) or get(car u, 'psopfn)) then
            mkop car u >>;
      if has_variables u then return !*kk2q(car u . mapcar(cdr u, function pattern_argument));
      target := target_call u;
      return multsq(!*d2q car target, !*kk2q cdr target)
   end;

symbolic procedure pattern_power(base, exponent);
   if fixp exponent then exptsq(left_quotient base, exponent)
   else if not has_variables {base, exponent} then simp0 {'expt, base, exponent}
   else !*kk2q {'expt, if atom base then base else pattern_argument base, exponent};

symbolic procedure left_quotient u;
   % The quotient for a left side U, with no value or rule applied at its top.
   if idp u then !*kk2q u
   else if atom u or decimalp u or get(car u, 'dname) then simp u
   else if car u eq '!*sq then left_quotient prepsq cadr u
   else if car u eq 'plus then sum_quotients mapcar(cdr u, function left_quotient)
   else if car u eq 'times then product_quotients mapcar(cdr u, function left_quotient)
   else if car u eq 'minus then negsq left_quotient cadr u
   else if car u eq 'difference then subtrsq(left_quotient cadr u, left_quotient caddr u)
   else if car u eq 'quotient then quotsq(left_quotient cadr u, left_quotient caddr u)
   else if car u eq 'expt then pattern_power(cadr u, pattern_argument caddr u)
   else if car u eq 'sqrt then pattern_power(cadr u, '(quotient 1 2))
   else if car u eq 'exp and get('exp, 'valuefn) then
      pattern_power('e, pattern_argument cadr u)
   else if is_optional u then left_quotient cadr u
   else pattern_call u;

symbolic procedure pattern_powers powers;
   % POWERS, in which a kernel with a variable exponent is a power of variable degree.
   for each power in powers collect
      if eqcar(car power, 'expt) and pdeg power = 1 and is_pattern_variable caddar power
         then (if has_variables cadar power then cadar power else unique_kernel cadar power)
            .^ caddar power
      else power;

% Where each kind of rule goes. A replacement of nil removes the rule.

symbolic procedure changed_stack(pattern, condition, replacement, stack);
   (if replacement then pushed_rule(rule, stack) else without_rule(rule, stack))
      where rule = make_rule(pattern, exact_rules!*, condition, replacement);

symbolic procedure change_list(name, pattern, condition, replacement);
   <<set_undoably(name, changed_stack(pattern, condition, replacement, eval name));
     if name eq 'quotient_rules!* then rmsubs() else products_changed() >>;

symbolic procedure change_operator(name, args, condition, replacement);
   put_undoably(name, 'opmtch, changed_stack(args, condition, replacement, get(name, 'opmtch)));

symbolic procedure stack_value name;
   % Makes the scalar value of NAME a rule on its stack, so that a later rule can go before it.
   if get(name, 'avalue) and null getrtype stored_value name then <<
      change_operator(name, nil, t, stored_value name);
      put_undoably(name, 'avalue, nil) >>;

symbolic procedure change_name(name, condition, replacement);
   if is_pattern_variable name then typerr(variable_name name, "the left side of a rule")
   else if condition neq t then <<
      if replacement then stack_value name;
      change_operator(name, nil, condition, replacement) >>
   else if null replacement then <<
      if get(name, 'opmtch) then change_operator(name, nil, t, nil);
      clear_value name >>
   else if getrtype replacement then setk(name, aeval replacement)
   else store_scalar(name, checked_value(name, replacement));

symbolic procedure change_call(call, condition, replacement);
   begin
      if is_pattern_variable car call then typerr(call, "the left side of a rule");
      if condition eq t then assign_call(call, nil);
      if eqcar(replacement, 'list) or eqcar(replacement, 'mat) then
         note_value_type(car call, replacement);
      change_operator(car call, cdr call, condition, replacement);
      if car call eq 'expt and is_pattern_variable caddr call and not is_pattern_variable cadr call
         then change_list('powlis1!*, pattern_powers {call .^ 1}, condition, replacement)
   end;

symbolic procedure change_power(power, condition, replacement);
   % A rule for a power of a given kernel replaces any other for that kernel.
   begin
      set_undoably('asymplis!*, delasc(car power, asymplis!*));
      set_undoably('powlis!*, for each rule in powlis!* join
         not(caar rule_pattern rule eq car power and not rule_is_exact rule) and {rule});
      if replacement = 0 then <<set_undoably('asymplis!*, power . asymplis!*); products_changed()>>
      else change_list('powlis!*, {power}, condition, replacement)
   end;

symbolic procedure change_monomial(powers, condition, replacement);
   if cdr powers then change_list('!*match, pattern_powers powers, condition, replacement)
   else if pdeg car powers = 1 and not exact_rules!* then
      (if atom caar powers then change_name(caar powers, condition, replacement)
       else change_call(caar powers, condition, replacement))
   else if has_variables powers or condition neq t or exact_rules!* then
      change_list('powlis1!*, pattern_powers powers, condition, replacement)
   else <<
      if null replacement then change_list('powlis1!*, powers, condition, nil);
      change_power(car powers, condition, replacement) >>;

symbolic procedure solved_for_leader(q, right);
   % What the leading monomial of Q is, if Q is RIGHT.
   begin scalar leader, others;
      leader := car monomials numr q;
      others := subtrf(numr q, monomial_form leader);
      if right = 0 and null others then return 0;
      if denr q neq 1 then right := {'times, right, prepf denr q};
      if others then right := {'difference, right, prepf others};
      return if car leader = 1 then right else {'quotient, right, prepd car leader}
   end;

symbolic procedure unreduced_quotient left;
   begin scalar asymplis!*, wtl!*, q;
      q := left_quotient left;
      if domainp numr q then typerr(show_variables(left, t), "the left side of a rule");
      return q
   end;

symbolic procedure single_monomial left;
   (if kernlp numr q = 1 and denr q = 1 then pattern_powers cdar monomials numr q
    else typerr(show_variables(left, t), "one side of //")) where q = unreduced_quotient left;

symbolic procedure is_tree_rule(left, right);
   % True if the rule may be one that matches values as they are displayed.
   flagpcar(left, 'typed_by_operands) and
      (if right then
            the_representation!* neq 'expanded or !*rulesfirst or spreads_over_sequence left
       else tree_rules!*);

symbolic procedure spreads_over_sequence u;
   is_sequence u or
      flagpcar(u, 'typed_by_operands) and find_item(arg, cdr u, spreads_over_sequence arg);

symbolic procedure change_rule(left, condition, right);
   begin scalar q;
      if (if right then !*ideal else ideal_rules!*) and condition eq t and not has_variables left
            and funcall('change_ideal_rule, left, right) then return nil;
      if is_tree_rule(left, right) and
            funcall('change_tree_rule, left, exact_rules!*, condition, right) then return nil;
      if idp left then change_name(left, condition, right)
      else if eqcar(left, 'slash) then
         change_list('quotient_rules!*, single_monomial cadr left . single_monomial caddr left,
                     condition, right)
      else if pairp left and get(get(car left, 'rtype), 'setelemfn) then
         setk(left, aeval(right or 0))
      else <<
         q := unreduced_quotient left;
         change_monomial(cdar monomials numr q, condition,
                         right and solved_for_leader(q, right)) >>;
      if pairp left or condition neq t then values_changed()
   end;

symbolic procedure rule_condition_with test;
   % The Lisp form that is true if both mcond*, a Lisp form, and the prefix form TEST are. Either
   % may be nil for no condition.
   if null test then mcond!*
   else if mcond!* memq '(nil t) then {'condition_holds, mkquote test}
   else if eqcar(mcond!*, 'condition_holds) then
      {'condition_holds, mkquote {'and, cadadr mcond!*, test}}
   else {'and, mcond!*, {'condition_holds, mkquote test}};

symbolic procedure let2(left, right, unused, setting);
   % Makes the rule that the prefix form LEFT becomes RIGHT, or removes it unless SETTING.
   % The variables and the condition of an enclosing `for all` apply.
   begin scalar variables, condition;
      variables := marked_variables left;
      left := mark_variables(left, variables);
      right := mark_variables(right, variables);
      condition := rule_condition_with(eqcar(right, 'when) and caddr right);
      if eqcar(right, 'when) then right := cadr right;
      change_rule(left, condition or t, setting and (right or 0));
      return nil
   end;

% The statements.

symbolic procedure listed_rules u;
   % The equations and rules in U, which is one, a list of them, or evaluates to either.
   if pairp u and car u memq '(equal replaceby) then {u}
   else if rlistp u then mapcan(cdr u, function listed_rules)
   else if idp u and stored_value u then listed_rules stored_value u
   else if pairp u and value_type u then listed_rules aeval u
   else typerr(u, "rule or list of rules");

symbolic procedure rule!-list(items, setting);
   % Makes, or removes unless SETTING, the rules in ITEMS. The first of them will be tried first.
   begin scalar rules;
      rules := mapcan(items, function listed_rules);
      for each rule in rules do if idp cadr rule then let2(cadr rule, caddr rule, nil, setting);
      for each rule in reverse rules do
         if not idp cadr rule then let2(cadr rule, caddr rule, nil, setting)
   end;

symbolic procedure let items;
   % let left = right, ...: makes rules. An item may also be a rule with =>, or a list of rules.
   rule!-list(items, t);

symbolic procedure let0 items;
   % The same as let.
   rule!-list(items, t);

symbolic procedure match items;
   % match left = right, ...: as let, for exactly the powers that each left side has.
   rule!-list(items, t) where exact_rules!* = t;

symbolic procedure clearrules items;
   % clearrules rules, ...: removes rules and lists of rules.
   rule!-list(items, nil);

symbolic procedure clear items;
   % clear u, ...: removes the value, the rule or the declaration of each U.
   for each item in items do
      if get(kernel_head item, 'clearfn) then apply1(get(kernel_head item, 'clearfn), item)
      else if rlistp item then apply1('clear, cdr item)
      else if pairp item and car item memq '(equal replaceby) then rule!-list({item}, nil)
      else let2(item, nil, nil, nil);

symbolic procedure with_rules(items, action);
   % The value of the function ACTION while the rules in ITEMS are in force.
   with_undo(function(lambda(); rule!-list(items, t)), action);

symbolic procedure evalletsub(args, plain);
   % ARGS is a list of lists of rules, and a Lisp form. Its value while those rules are in force.
   with_rules(car args, function(lambda(); eval cadr args));

symbolic procedure evalwhereexp args;
   % ARGS is a list of rules and a prefix form. Its value while those rules are in force.
   with_rules({car args}, function(lambda(); aeval cadr args));

put('whereexp, 'psopfn, 'evalwhereexp);

symbolic procedure shown_rule(left, rule);
   % RULE as the user would write it, with the pattern LEFT as its left side.
   {'replaceby, show_variables(left, t), show_variables(
       if rule_condition rule eq t then rule_replacement rule
       else if eqcar(rule_condition rule, 'condition_holds) then
          {'when, rule_replacement rule, cadadr rule_condition rule}
       else {'when, rule_replacement rule, {'symbolic, rule_condition rule}}, nil)};

symbolic procedure rules_of name;
   % The rules that mention the operator or variable NAME on their left, in the order of trial.
   append(for each rule in tree_rules!* join
             smemq(name, rule_pattern rule) and {shown_rule(rule_pattern rule, rule)},
          standard_rules_of name);

symbolic procedure standard_rules_of name;
   append(for each rule in operator_rules name collect
             shown_rule(if rule_pattern rule then name . rule_pattern rule else name, rule),
          for each rule in rules_for_monomials() join
             find_item(power, rule_pattern rule, kernel_head car power eq name) and
                {shown_rule(retimes mapcar(rule_pattern rule, function power_prefix), rule)});

symbolic procedure show_rules args;
   % showrules f: the list of the rules for f.
   makelist rules_of carx(args, 'showrules);

put('showrules, 'psopfn, 'show_rules);
