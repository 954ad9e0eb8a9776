% Rules for powers, products and quotients, applied to one monomial.
%
% The pattern of such a rule is a list of powers (kernel-pattern . degree), where the degree is an
% integer or a variable. A monomial is a list of powers in the kernel order. The rules of a quotient
% have the pattern (numerator-powers . denominator-powers).

exports rewrite_monomial, monomial_rule, rewrite_fraction, rule_heads, rules_for_name,
   rules_for_monomials, with_standard_algebra;

fluid '(powlis!*           % rules for a power of one given kernel
        powlis1!*          % other rules for one power
        !*match            % rules for products
        quotient_rules!*
        known_heads!*      % (powlis powlis1 match head ...) as rule_heads last found them
        subfg!* replacement_depth!* !*specificfirst dmode!* !*exp !*mcd !*lcm !*gcd !*factor
        !*resimp !*rationalize !*combinelogs !*expandlogs !*combineexpt !*precise !*complex
        asymplis!* wtl!* standard_only!*);

symbolic procedure pattern_heads rules;
   for each rule in rules join for each power in rule_pattern rule collect
      if is_pattern_variable kernel_head car power then t else kernel_head car power;

symbolic procedure rule_heads();
   % The names and operators that the rules for powers and products mention; t stands for any.
   <<if not(known_heads!* and car known_heads!* eq powlis!* and cadr known_heads!* eq powlis1!*
            and caddr known_heads!* eq !*match) then
        known_heads!* := powlis!* . powlis1!* . !*match .
           union(pattern_heads append(powlis!*, append(powlis1!*, !*match)), nil);
     cdddr known_heads!* >>;

symbolic procedure rules_for_name name;
   % True if some rule for powers or products might match the identifier NAME.
   (name memq heads or t memq heads) where heads = rule_heads();

symbolic procedure match_power(pattern, power, exact, bindings, accept);
   % Calls ACCEPT on the bindings and on the degree of POWER that is left over.
   if fixp pdeg pattern and (pdeg power < pdeg pattern or exact and pdeg power > pdeg pattern)
      then nil
   else if car pattern eq car power and fixp pdeg pattern then
      apply2(accept, bindings, pdeg power - pdeg pattern)
   else (kernel_head car pattern eq kernel_head car power
            or is_pattern_variable kernel_head car pattern) and
      match_pattern(car pattern, car power, bindings, function(lambda more;
         if fixp pdeg pattern then apply2(accept, more, pdeg power - pdeg pattern)
         else match_pattern(pdeg pattern, pdeg power, more, function(lambda all;
            apply2(accept, all, 0)))));

symbolic procedure left_over(power, degree);
   degree neq 0 and {car power .^ degree};

symbolic procedure match_commuting(patterns, powers, kept, exact, bindings, accept);
   % Each of PATTERNS takes a different one of POWERS. ACCEPT gets the bindings and the powers left.
   begin scalar found;
      if null patterns then return apply2(accept, bindings, append(kept, powers));
      for each power in powers do
         if found := match_power(car patterns, power, exact, bindings,
                                 function(lambda(more, degree);
               match_commuting(cdr patterns, delete(power, powers),
                               append(left_over(power, degree), kept), exact, more, accept)))
            then return nil;
      return found
   end;

symbolic procedure match_neighbours(patterns, word, exact, bindings, accept);
   % PATTERNS take the start of WORD, and only the last may leave part of a power. ACCEPT gets the
   % bindings and the rest of the word.
   if null patterns then apply2(accept, bindings, word)
   else word and match_power(car patterns, car word, exact or cdr patterns, bindings,
      function(lambda(more, degree);
         match_neighbours(cdr patterns, append(left_over(car word, degree), cdr word), exact, more,
                          accept)));

symbolic procedure match_word(patterns, before, word, exact, bindings, accept);
   % PATTERNS take neighbours anywhere in WORD. ACCEPT gets the bindings and the powers on each
   % side.
   word and
      (match_power(car patterns, car word, exact, bindings, function(lambda(more, degree);
          match_neighbours(cdr patterns, cdr word, exact, more, function(lambda(all, after);
             apply3(accept, all, append_reversed(before, left_over(car word, degree)), after)))))
       or match_word(patterns, car word . before, cdr word, exact, bindings, accept));

symbolic procedure word_part powers;
   % The tail of POWERS whose kernels do not commute.
   if null powers or noncomp caar powers then powers else word_part cdr powers;

symbolic procedure powers_quotient powers;
   product_forms(for each power in powers collect !*p2f power) ./ 1;

symbolic procedure with_replacement(rule, bindings, before, after);
   rule_applies(rule, bindings) and
      multsq(multsq(powers_quotient before, simp instantiate(rule_replacement rule, bindings)),
             powers_quotient after);

symbolic procedure apply_product_rule(rule, powers);
   begin scalar patterns, word, exact;
      patterns := rule_pattern rule;
      exact := rule_is_exact rule;
      if null(word := word_part patterns) then return
         match_commuting(patterns, powers, nil,
                             exact, nil, function(lambda(bindings, others);
            with_replacement(rule, bindings, others, nil)));
      return match_commuting(first_items(patterns, length patterns - length word), powers, nil,
                             exact,
                             nil, function(lambda(bindings, others);
         match_word(word, nil, others, exact, bindings, function(lambda(all, before, after);
            with_replacement(rule, all, before, after)))))
   end;

symbolic procedure apply_power_rule(rule, powers);
   % A rule for one given commuting kernel takes every multiple of its degree at once.
   begin scalar pattern, power;
      pattern := car rule_pattern rule;
      if rule_is_exact rule or noncomp car pattern then return apply_product_rule(rule, powers);
      power := atsoc(car pattern, powers);
      return power and pdeg power >= pdeg pattern and rule_applies(rule, nil) and
         multsq(exptsq(simp rule_replacement rule, pdeg power/pdeg pattern),
                powers_quotient append(left_over(power, remainder(pdeg power, pdeg pattern)),
                                       delete(power, powers)))
   end;

symbolic procedure first_rewriting(rules, applier, powers);
   rules and (apply2(applier, car rules, powers) or first_rewriting(cdr rules, applier, powers));

symbolic procedure rules_for_monomials();
   % The rules for powers and products, in their order of trial.
   (if !*specificfirst and length rules > 1 then funcall('specific_monomial_rules, rules)
    else rules)
      where rules = append(powlis!*, append(powlis1!*, !*match));

symbolic procedure apply_either_rule(rule, powers);
   if rule memq powlis!* then apply_power_rule(rule, powers) else apply_product_rule(rule, powers);

symbolic procedure rewrite_monomial powers;
   % The quotient that the first rule to apply makes of the product of POWERS, or nil.
   if !*specificfirst then
      first_rewriting(rules_for_monomials(), function apply_either_rule, powers)
   else first_rewriting(powlis!*, function apply_power_rule, powers)
      or first_rewriting(powlis1!*, function apply_product_rule, powers)
      or first_rewriting(!*match, function apply_product_rule, powers);

symbolic procedure monomial_rule powers;
   % The rule that rewrite_monomial applies to POWERS, or nil.
   find_item(rule, rules_for_monomials(), apply_product_rule(rule, powers));

symbolic procedure apply_quotient_rule(rule, fraction);
   match_commuting(car rule_pattern rule, car fraction, nil, nil, nil,
                   function(lambda(bindings, above);
      match_commuting(cdr rule_pattern rule, cdr fraction, nil, nil, bindings,
                      function(lambda(all, below);
         (value and quotsq(value, powers_quotient below))
            where value = with_replacement(rule, all, above, nil)))));

symbolic procedure rewrite_fraction(above, below);
   % As rewrite_monomial, for the product of the powers ABOVE over that of the powers BELOW.
   first_rewriting(quotient_rules!*, function apply_quotient_rule, above . below);

symbolic procedure own_power_rules();
   {make_rule('((i . 2)), nil, t, -1)};

powlis!* := own_power_rules();

symbolic procedure with_standard_algebra action;
   % The value of the function ACTION, with exact and expanded quotients in lowest terms, and with
   % none of the user's rules for powers and products.
   begin scalar dmode!*, !*factor, !*resimp, !*rationalize, !*combinelogs, !*expandlogs, !*complex,
         !*combineexpt, asymplis!*, wtl!*, powlis1!*, !*match, quotient_rules!*;
      return funcall action where !*exp = t, !*mcd = t, !*lcm = t, !*gcd = t, !*precise = t,
                                  standard_only!* = t, powlis!* = own_power_rules()
   end;
