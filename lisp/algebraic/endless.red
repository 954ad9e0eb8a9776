% The error for values and rules that replace one another without end.
%
% The replacement that meets the limit may be an innocent one. One from further up the stack has
% been waiting for all those below it, and so is part of the trouble.

fluid '(varstack!* replacement_depth!* endless_describer!*);

symbolic procedure call_culprit u;
   if idp u and stored_value u then {'replaceby, u, stored_value u}
   else if pairp u and assigned_value u then {'replaceby, u, assigned_value u}
   else (rule and shown_rule(if pairp u then car u . rule_pattern rule else u, rule))
      where rule = find_item(rule, get(kernel_head u, 'opmtch),
                             try_rule(rule, kernel_head u, pairp u and cdr u));

symbolic procedure monomial_culprit u;
   (rule and shown_rule(retimes mapcar(rule_pattern rule, function power_prefix), rule))
      where rule = monomial_rule cdar monomials numr simp0 u;

symbolic procedure describe_endless u;
   % The rule that never ends, when U was about to be replaced; or nil if it cannot be told.
   begin scalar found;
      if length first_items(varstack!*, 200) = 200 then u := nth(varstack!*, 100);
      found := (attempt(call_culprit u or monomial_culprit u) where replacement_depth!* = 0);
      return found and car found
   end;

endless_describer!* := function describe_endless;
