% Advice to algebraic mode's simplifier, as in section 6.2 of Fateman's "MACSYMA's General
% Simplifier: Philosophy and Operation".
%
% An operator that has advice keeps its own simpfn as the property advised_simpfn, and its rules as
% rules_before, newest first, and rules_after, oldest first. A rule for a sum, a product, a power or
% a quotient is also one of those that match values as they are displayed, listed in tree_advice.

create!-package('(advice exponentials), nil);

fluid '(subfg!* !*rulesfirst
        resting_rules!*);   % the rules of tellsimpafter whose results are being simplified

symbolic procedure first_advice(rules, call);
   % The pair of the first of RULES that applies to CALL, and its replacement.
   subfg!* and first_true(rules, function(lambda rule;
      not(rule memq resting_rules!*) and
         ((new and rule . new) where new = try_rule(rule, car call, cdr call))));

symbolic procedure advised_after(name, q);
   % The rules apply to what is left of a call, if that is one kernel of NAME with a coefficient.
   begin scalar form, found;
      form := numr q;
      found := not domainp form and eqcar(mvar form, name) and ldeg form = 1 and null red form
         and domainp lc form and first_advice(get(name, 'rules_after), mvar form);
      return if null found then q
         else multsq(lc form ./ denr q, simp_value_of(mvar form, cdr found)
                                           where resting_rules!* = car found . resting_rules!*)
   end;

symbolic procedure simp_advised call;
   begin scalar name, fn, found;
      name := car call;
      fn := get(name, 'advised_simpfn);
      if get(name, 'rules_before) then <<
         call := name . operator_arguments cdr call;
         found := first_advice(get(name, 'rules_before), call) >>;
      return if found then simp_value_of(call, cdr found)
         else advised_after(name, apply1(car fn, if cdr fn or car fn eq 'simpiden then call
                                                 else cdr call))
   end;

symbolic procedure is_advised name;
   get(name, 'simpfn) eq 'simp_advised;

symbolic procedure take_over name;
   begin
      autoload name;
      if get(name, 'psopfn) or get(name, 'polyfn) or flagp(name, 'opfn) then
         rederr {name, "is a procedure or a command, and takes no rules"};
      mkop name;
      if is_advised name then return nil;
      for each key in '(rules_before rules_after) do remprop(name, key);
      put(name, 'advised_simpfn, get(name, 'simpfn) . flagp(name, 'full));
      put(name, 'simpfn, 'simp_advised);
      flag({name}, 'full)
   end;

symbolic procedure stack_rule(left, condition, right, indicator);
   begin scalar name, rule;
      name := car left;
      take_over name;
      rule := make_rule(mapcar(cdr left, function pattern_argument), t, condition, right);
      put(name, indicator, if indicator eq 'rules_before then rule . get(name, indicator)
                           else append(get(name, indicator), {rule}))
   end;

symbolic procedure change_displayed(left, condition, right);
   funcall('change_tree_rule, left, t, condition, right) where !*rulesfirst = t;

symbolic procedure advise(left, condition, right, indicator);
   if atom left or is_pattern_variable car left or get(car left, 'dname) then
      typerr(show_variables(left, t), "a pattern: it must be a call or an operation")
   else if not flagp(car left, 'typed_by_operands) then
      stack_rule(left, condition, right, indicator)
   else <<
      if car left eq 'expt and indicator eq 'rules_before then
         stack_rule(left, condition, right, indicator);
      change_displayed(left, condition, right);
      put(car left, 'tree_advice, (left . condition) . get(car left, 'tree_advice)) >>;

symbolic procedure give_advice(name, args, indicator);
   begin scalar right;
      check_arity(name, args, 2);
      args := mark_variables(args, marked_variables car args);
      right := cadr args;
      if eqcar(right, 'when)
         then advise(car args, {'condition_holds, mkquote caddr right}, cadr right, indicator)
      else advise(car args, t, right, indicator);
      rmsubs();
      return nil
   end;

symbolic procedure tell_before args;
   % tellsimp(pattern, replacement): a rule that comes before all else that its operator does.
   % The newest is tried first. The replacement may end with `when condition`.
   give_advice('tellsimp, args, 'rules_before);

symbolic procedure tell_after args;
   % tellsimpafter(pattern, replacement): a rule for what the operator's own simplification leaves.
   % The oldest is tried first, and none applies within its own replacement.
   give_advice('tellsimpafter, args, 'rules_after);

symbolic procedure remove_advice args;
   % remrule(f): removes the rules that tellsimp and tellsimpafter made for the operator F.
   % The operators of arithmetic are plus, times, expt and quotient.
   begin scalar name, fn;
      name := carx(args, 'remrule);
      fn := is_advised name and get(name, 'advised_simpfn);
      if null fn and null get(name, 'tree_advice) then
         rederr {expression_text name, "has no rules from tellsimp or tellsimpafter"};
      for each entry in get(name, 'tree_advice) do change_displayed(car entry, cdr entry, nil);
      if fn then <<put(name, 'simpfn, car fn); if null cdr fn then remflag({name}, 'full)>>;
      for each key in '(advised_simpfn rules_before rules_after tree_advice) do remprop(name, key);
      rmsubs();
      return nil
   end;

deflist('((tellsimp tell_before) (tellsimpafter tell_after) (remrule remove_advice)), 'psopfn);
