% Replacements, and the positions of patterns: S and Pos.
%
% A replacement is analysed into (pattern . value). A pass builds an expression without evaluating.

exports smp_substituted, smp_bound_variable;

fluid '(smp_work!*);

symbolic procedure smp_bound_variable u;
   % The variable that U binds, if it is like D[e,{x,n,a}], Int[e,{x,a,b}] or Sum[e,{i,a,b}].
   flagpcar(u, 'smp_binding) and length u = 3 and eqcar(caddr u, 'list) and length caddr u > 3
      and cadr caddr u;

flag('(!D !Int !Sum !Prod), 'smp_binding);

symbolic procedure replacement_for(x, rules);
   find_item(rule, rules, caar rule = x);

symbolic procedure by_replacement(rule, u, rules);
   % The filters that a Flat pattern leaves over stay, and are looked into.
   smp_match_part(car rule, u, function(lambda(pairs, rebuild);
      (if atom kept then new
       else car kept . for each part in cdr kept collect
          if part eq '!*matched!* then new else replaced(part, rules))
         where kept = apply1(rebuild, '!*matched!*), new = smp_instance(cdr rule, pairs)));

symbolic procedure replaced(u, rules);
   <<smp_work!* := smp_work!* + 1;
     first_true(rules, function(lambda rule; by_replacement(rule, u, rules)))
        or (if smp_is_leaf u then u
            else if smp_bound_variable u then replaced_around(u, smp_bound_variable u, rules)
            else car u eq '!D and replaced_at_point(u, rules) or replaced_parts(u, rules)) >>;

symbolic procedure replaced_parts(u, rules);
   begin scalar new, rule;
      new := smp_with_values(u, for each part in smp_values u collect replaced(part, rules));
      rule := replacement_for(car u, rules);
      return if rule and (idp cdr rule or smp_is_list cdr rule) then smp_call(cdr rule, cdr new)
         else new
   end;

symbolic procedure replaced_around(u, x, rules);
   {car u, replaced(cadr u, for each rule in rules join caar rule neq x and {rule}),
    'list . x . for each bound in cddr caddr u collect replaced(bound, rules)};

symbolic procedure replaced_at_point(u, rules);
   % D[e,x] becomes a derivative at a point, unless x is merely renamed.
   begin scalar x, others;
      x := cdr u and find_item(x, cddr u, (rule and not(idp cdr rule and is_free_of(u, cdr rule)))
                                              where rule = replacement_for(x, rules));
      if null x then return nil;
      others := for each y in cddr u join y neq x and {y};
      return replaced_around({'!D, if others then '!D . cadr u . others else cadr u,
                              {'list, x, length cddr u - length others, x}}, x, rules)
   end;

symbolic procedure smp_substituted(u, x, value);
   % The value of U with VALUE for the variable X.
   smp_eval replaced(u, {{x, x} . value}) where smp_work!* = 0;

symbolic procedure listed_replacements filters;
   % The analysed replacements in FILTERS and the lists among them, with nil for anything else.
   for each u in filters join
      if smp_is_list u then listed_replacements smp_values u
      else {pairp u and car u memq '(replaceby !Repd) and length u = 3
               and smp_pattern cadr u . caddr u};

symbolic procedure substituted_value filters;
   begin scalar u, rules, limit, earlier; integer passes, smp_work!*;
      u := car filters;
      limit := cdr filters and find_item(n, {lastcar filters}, fixp n or n eq 'infinity);
      rules := listed_replacements(if limit then cdr reverse cdr reverse filters else cdr filters);
      if nil memq rules or minusp limit then return nil;
      while u neq earlier and passes neq (limit or 1) do <<
         smp_check_passes(passes := passes + 1, '!S);
         earlier := u;
         u := smp_eval replaced(u, rules) >>;
      return u
   end;

symbolic procedure positions_in(u, pattern, above);
   % ABOVE is the position of U, backwards.
   nconc(smp_match(pattern, u, function(lambda pairs; {'list . reverse above})),
         for each entry in smp_entries u join positions_in(cdr entry, pattern, car entry . above));

symbolic procedure positions_value(pattern, u);
   'list . positions_in(u, smp_pattern pattern, nil);

smp_procedures '((!S substituted_value 1 nil) (!Pos positions_value 2 2));

smp_vocabulary '(!Repd !Cond);
deflist('((!Repd (t nil)) (!Cond (t nil))), 'smp_evaluated);
