% Stacks of rules, latest first.
%
% A rule is (pattern (exact . condition) replacement nil). For an operator, the pattern is the list
% of its arguments and the stack is its property opmtch. The condition is t or Lisp code in which
% the pattern's variables stand quoted.
%
% While rules are in force for one expression only, each change is logged so that it can be undone.

exports make_rule, rule_pattern, rule_is_exact, rule_condition, rule_replacement, same_rule,
   pushed_rule, without_rule, put_undoably, set_undoably, with_undo;

fluid '(undo_log!*);   % nil, or a list whose cdr has (name indicator value) for each change

symbolic procedure make_rule(pattern, exact, condition, replacement);
   % A rule. If EXACT, the powers in its pattern match no higher ones.
   {pattern, exact . condition, replacement, nil};

symbolic inline procedure rule_pattern rule;
   % What RULE matches.
   car rule;

symbolic inline procedure rule_is_exact rule;
   % True if RULE was made by match.
   caadr rule;

symbolic inline procedure rule_condition rule;
   % The condition of RULE.
   cdadr rule;

symbolic inline procedure rule_replacement rule;
   % What RULE gives.
   caddr rule;

symbolic procedure rule_key rule;
   % The pattern and the condition of RULE, whatever its variables are called.
   begin scalar key; integer count;
      key := rule_pattern rule . rule_condition rule;
      return subla(for each variable in pattern_variables key collect
                      variable . {'!~, count := count + 1},
                   key)
   end;

symbolic procedure same_rule(a, b);
   % True if two rules have the same pattern and condition.
   if has_variables rule_pattern a then rule_key a = rule_key b
   else rule_pattern a = rule_pattern b and rule_condition a = rule_condition b;

symbolic procedure without_rule(rule, stack);
   % STACK without the rule that has the pattern and the condition of RULE.
   delete(find_item(other, stack, same_rule(rule, other)), stack);

symbolic procedure pushed_rule(rule, stack);
   % STACK with RULE on top, in place of one with the same pattern and condition.
   rule . without_rule(rule, stack);

symbolic procedure store_value(name, indicator, value);
   if null indicator then set(name, value)
   else if value then put(name, indicator, value)
   else remprop(name, indicator);

symbolic procedure put_undoably(name, indicator, value);
   % As put, or as remprop for a VALUE of nil, in a way that with_undo can take back.
   <<if undo_log!* then
        cdr undo_log!* := {name, indicator, if indicator then get(name, indicator) else eval name}
           . cdr undo_log!*;
     store_value(name, indicator, value) >>;

symbolic procedure set_undoably(name, value);
   % As set, in a way that with_undo can take back.
   put_undoably(name, nil, value);

symbolic procedure with_undo(change, action);
   % Calls the function CHANGE, and then ACTION for its value. However that ends, it then takes back
   % what CHANGE did through put_undoably and set_undoably.
   begin scalar log;
      log := {nil};
      return unwind!-protect(
         <<funcall change where undo_log!* = log; funcall action>>,
         <<for each entry in cdr log do apply(function store_value, entry);
           if find_item(entry, cdr log, null cadr entry) then rmsubs() else values_changed() >>)
   end;
