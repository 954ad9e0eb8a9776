% assume and forget in algebraic mode, whose abs, sign, sqrt and comparisons heed the facts.

exports parse_assumption, assume_relations, forget_relations;

global '(cursym!*);
fluid '(assumed_sign!* sign_finder!* fact_context!* real_domain!* root_expansion!* log_expansion!*
        strict_signs!*);   % true where a value that may be zero has no sign

symbolic procedure parse_assumption();
   % assume a > b, ...: makes relations hold, until forget. `assume` alone shows them all.
   begin scalar word, tree;
      word := cursym!*;
      tree := xread nil;
      return {mkid(word, '_relations), 'list . (tree and remcomma tree)}
   end;

symbolic procedure relations_code(tree, vars, mode);
   {'progn, {car tree, {'cdr, form1(cadr tree, vars, 'algebraic)}}, nil};

flag('(assume_relations forget_relations), 'evaluated);
deflist('((assume_relations relations_code) (forget_relations relations_code)), 'formfn);

symbolic procedure with_principal_values action;
   % Algebraic mode has already done what may be done to roots and logarithms.
   begin scalar real_domain!*, root_expansion!*, log_expansion!*;
      real_domain!* := t;
      return without_hooks action
   end;

symbolic procedure general_relation u;
   if atom u or null get(car u, 'relation_signs) or length u neq 3 then
      typerr(u, "a relation such as x > 0")
   else car u . for each side in cdr u collect general_simplify prepsq plain_quotient side;

symbolic procedure conjuncts items;
   for each u in items join
      if eqcar(u, 'and) or eqcar(u, 'list) then conjuncts cdr u else {u};

symbolic procedure assume_relations items;
   % Assumes the relations ITEMS, which are prefix forms. A contradiction is an error.
   if null items then for each fact in context_facts fact_context!* do mathprint general_prefix fact
   else with_principal_values function(lambda();
      for each u in conjuncts items do
         if assume_fact general_relation u eq 'inconsistent then
            rederr {expression_text u, "contradicts what is known"});

symbolic procedure forget_relations items;
   % Forgets the relations ITEMS, or all the facts about an item that is a name.
   with_principal_values function(lambda();
      for each u in conjuncts items do
         if not idp u then forget_fact general_relation u
         else for each fact in context_facts fact_context!* do
            if not is_free_of(fact, u) then forget_fact fact);

symbolic procedure mentions(u, facts);
   if atom u then idp u and not flagp(u, 'constant) and smemq(u, facts)
   else if get(car u, 'dname) then nil
   else get(car u, 'simpfn) eq 'simpiden and smemq(car u, facts)
      or find_item(arg, cdr u, mentions(arg, facts));

symbolic procedure sign_of_prefix u;
   % The function in assumed_sign*.
   begin scalar signs;
      if not mentions(u, facts_in_force()) then return nil;
      signs := attempt with_principal_values function(lambda(); deduced_signs general_simplify u);
      signs := signs and if strict_signs!* then car signs else delete(0, car signs) or '(0);
      return signs and null cdr signs and car signs
   end;

symbolic procedure strict_sign q;
   certain_sign prepsq q where strict_signs!* = t;

assumed_sign!* := function sign_of_prefix;
sign_finder!* := function strict_sign;
