% rulepath: the rules that produce a value.
%
% A use of a rule is (rule use ...), with the uses made while its replacement was simplified, latest
% first. That replacement is simplified with one more call on varstack*, so a table from each stack
% to the last use made on it finds the use that a new one belongs to.

exports path_of_rules;

fluid '(varstack!*
        rule_path!*     % while a path is recorded: a function that adds a list of items to it
        rule_uses!*);   % the table of uses. Under the key t is the root, which has no rule

symbolic procedure enclosing_use stack;
   if null stack then gethash(t, rule_uses!*)
   else (if use and kernel_head cadar use eq kernel_head car stack then use
         else enclosing_use cdr stack)
      where use = gethash(cdr stack, rule_uses!*);

symbolic procedure note_use item;
   begin scalar outer;
      outer := enclosing_use varstack!*;
      cdr outer := {item} . cdr outer;
      return cadr outer
   end;

symbolic procedure unrecorded(name, args, proceed);
   % What only decides a condition produces nothing.
   funcall proceed where rule_path!* = nil;

symbolic procedure written_rule rule;
   gethash(rule, rule_uses!*) or puthash(rule, rule_uses!*,
      shown_rule(rule_left_side(rule, '(t)) or rule_pattern rule, rule));

symbolic procedure recorded_test(name, args, proceed);
   begin scalar holds;
      holds := unrecorded(name, args, proceed);
      if holds and rule_path!* then
         puthash(varstack!*, rule_uses!*, note_use written_rule car args);
      return holds
   end;

symbolic procedure path_of uses;
   'list . for each use in reverse uses join car use . (cdr use and {path_of cdr use});

symbolic procedure recorded_path action;
   begin scalar rule_path!*, rule_uses!*;
      rule_uses!* := mkhash(0, 0, 0);
      puthash(t, rule_uses!*, {nil});
      rule_path!* := function(lambda items; mapc(items, function note_use));
      rmsubs();
      funcall action;
      return path_of cdr gethash(t, rule_uses!*)
   end;

symbolic procedure path_of_rules action;
   % The algebraic list of the rules that calling the function ACTION uses.
   if rule_uses!* then recorded_path action
   else <<wrap_procedure('rule_applies, function recorded_test);
          wrap_procedure('condition_holds, function unrecorded);
          unwind!-protect(recorded_path action,
                          <<unwrap_procedure('rule_applies, function recorded_test);
                            unwrap_procedure('condition_holds, function unrecorded) >>) >>;

symbolic procedure rulepath_code(tree, vars, mode);
   % The argument may be an assignment, a loop or a where, so it is translated and not built.
   {'path_of_rules, thunk_of {formc(carx(cdr tree, 'rulepath), vars, 'algebraic)}};

put('rulepath, 'formfn, 'rulepath_code);
put('rulepath, 'operator_help, "rulepath(u): the list of the rules that evaluating U uses.");
