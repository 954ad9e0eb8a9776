% The order of rules in Cole and Wolfram's "SMP - A Symbolic Manipulation Program": the more
% specific first, and otherwise the newer. It serves SMP's assignments and `on specificfirst`.
%
% One pattern covers another if it matches that one's instance, in which a new name stands in for
% each variable, and if its conditions follow from the other's. A pattern is more specific than one
% that covers it and that it does not cover. A shape is (pattern conditions instance . facts), where
% the facts are the conditions on the instance.

create!-package('(specificity), nil);

exports rule_shape, is_more_specific, most_specific_first, specific_operator_rules,
   specific_monomial_rules, specific_tree_rules;

symbolic procedure loose_variables u;
   % The variables in U that need not stand for exactly one operand.
   if atom u then nil
   else if is_optional u or is_sequence u then {cadr u}
   else union(loose_variables car u, loose_variables cdr u);

symbolic procedure stand_in(variable, is_loose);
   begin scalar name;
      name := uninterned variable;
      put(name, 'stands_in, if is_loose then 'loose else 'single);
      return name
   end;

symbolic procedure conjuncts condition;
   if eqcar(condition, 'and) then mapcan(cdr condition, function conjuncts) else {condition};

symbolic procedure rule_shape(pattern, conditions);
   % What decides how specific a rule is that has this PATTERN and this list of CONDITIONS.
   begin scalar loose, names;
      conditions := mapcan(conditions, function conjuncts);
      loose := loose_variables pattern;
      names := for each variable in pattern_variables pattern collect
         variable . stand_in(variable, variable memq loose);
      return pattern . conditions . instantiate(pattern, names) . instantiate(conditions, names)
   end;

symbolic procedure takes_too_much(pattern, bindings);
   find_item(entry, bindings,
             get(cdr entry, 'stands_in) eq 'loose and not(car entry memq loose_variables pattern));

symbolic procedure condition_follows(condition, bindings, facts, holds);
   % HOLDS is not asked about a stand-in itself, which may be anything.
   instantiate(condition, bindings) member facts
      or not find_item(variable, pattern_variables condition,
                       get(instantiate(variable, bindings), 'stands_in))
         and attempt(apply1(holds, instantiate(condition, bindings)) and t) = '(t);

symbolic procedure shape_covers(wide, narrow, holds);
   match_part(car wide, caddr narrow, nil, function(lambda(bindings, rebuild);
      not takes_too_much(car wide, bindings) and
         not find_item(condition, cadr wide,
                       not condition_follows(condition, bindings, cdddr narrow, holds))));

symbolic procedure is_more_specific(a, b, holds);
   % True if the shape A is more specific than B. The function HOLDS tells if a condition is true.
   shape_covers(b, a, holds) and not shape_covers(a, b, holds);

symbolic procedure most_specific_first(rules, shaper, holds);
   % RULES, given newest first, in their order of trial. The function SHAPER gives a rule's shape.
   begin scalar ordered, shape, before, after;
      for each rule in reverse rules do <<
         shape := apply1(shaper, rule);
         before := after := nil;
         for each older in ordered do
            if is_more_specific(car older, shape, holds) then before := older . before
            else after := older . after;
         ordered := reversip2(before, (shape . rule) . reversip after) >>;
      return mapcar(ordered, function cdr)
   end;

% The rules of algebraic mode. An order is kept until the rules change.

symbolic procedure rule_conditions rule;
   (if condition eq t then nil
    else if eqcar(condition, 'condition_holds) then cdadr condition
    else {{'!*code!*, condition}}) where condition = rule_condition rule;

symbolic procedure holds_in_algebra condition;
   not eqcar(condition, '!*code!*) and condition_holds condition;

symbolic procedure in_specific_order(key, rules, pattern_of);
   begin scalar known;
      known := get(key, 'specific_order);
      if known and car known = rules then return cdr known;
      put(key, 'specific_order, rules . rules);
      known := most_specific_first(rules, function(lambda rule;
                                      rule_shape(apply1(pattern_of, rule), rule_conditions rule)),
                                   function holds_in_algebra);
      put(key, 'specific_order, rules . known);
      return known
   end;

symbolic procedure specific_operator_rules name;
   % The rules of the operator NAME, the most specific first.
   in_specific_order(name, get(name, 'opmtch), function(lambda rule; name . rule_pattern rule));

symbolic procedure match_at_least(pattern, subject, bindings, accept);
   % The degree (*at_least* n) matches those that are no lower.
   (fixp degree and degree >= cadr pattern and apply1(accept, bindings))
      where degree = (if eqcar(subject, car pattern) then cadr subject else subject);

put('!*at_least!*, 'matchfn, function match_at_least);

symbolic procedure monomial_pattern rule;
   'times . for each power in rule_pattern rule collect
      {'expt, car power,
       if fixp pdeg power and not rule_is_exact rule then {'!*at_least!*, pdeg power}
       else pdeg power};

symbolic procedure specific_monomial_rules rules;
   % The RULES for powers and products, the most specific first.
   in_specific_order('!*match, rules, function monomial_pattern);

symbolic procedure specific_tree_rules rules;
   % The RULES that match values as they are displayed, the most specific first.
   in_specific_order('tree_rules!*, rules, function car);
