% Ordinary operators: their assigned values, their rules and their declared symmetries.
%
% The assigned values are the entries (call value) of the property kvalue, the oldest first. A long
% list of them gets an index, (entries last-cell . table), which holds for as long as the property
% is that same list, and follows it as it grows at its end.
% A function that the system knows has the property valuefn, which is given the evaluated arguments
% and returns the quotient of a special value, or nil. A rewritefn comes before all else: it is
% given the call with evaluated arguments, and returns a prefix form to take its place, or nil.

exports simpiden, opmtch, assigned_value, literal_value, assign_call, valuechk, formlnr,
   sorted_call, rule_applies, rule_guard, try_rule, is_negative_prefix, operator_arguments,
   operator_rules;

fluid '(dmode!* subfg!* !*resimp !*uncached final_kernels!* !*specificfirst);
global '(!*sqvar!*);

symbolic procedure value_index name;
   begin scalar index;
      index := get(name, 'kvalue_index);
      if not(index and car index eq get(name, 'kvalue)) then
         index := put(name, 'kvalue_index,
                      get(name, 'kvalue) . (nil . get(name, 'kvalue)) . mkhash(0, 3, 0));
      for each cell on cdadr index do <<
         if null gethash(caar cell, cddr index) then puthash(caar cell, cddr index, car cell);
         cadr index := cell >>;
      return index
   end;

symbolic procedure value_entry call;
   (entries and
       (if is_long(entries, 8) then gethash(call, cddr value_index car call)
        else assoc(call, entries)))
      where entries = get(car call, 'kvalue);

symbolic procedure is_long(items, count);
   items and (count = 0 or is_long(cdr items, count - 1));

symbolic procedure assigned_value call;
   % The value that has been assigned to CALL, whose arguments are simplified; or nil.
   (entry and cadr entry) where entry = value_entry call;

symbolic procedure assign_call(call, value);
   % Gives CALL a VALUE, or takes its value away if that is nil.
   begin scalar entry, entries;
      entry := value_entry call;
      if entry and value then return cadr entry := value;
      if entry then return put_undoably(car call, 'kvalue, delete(entry, get(car call, 'kvalue)));
      if null value then return nil;
      entries := get(car call, 'kvalue);
      if null entries then put(car call, 'kvalue, {{call, value}})
      else aconc(if is_long(entries, 8) then cadr value_index car call else entries, {call, value})
   end;

symbolic procedure literal_value call;
   % The value of CALL from an assignment, or from a rule for that very call; or nil.
   assigned_value call or
      for each rule in get(car call, 'opmtch) do
         if rule_pattern rule = cdr call and rule_condition rule eq t then
            return rule_replacement rule;

symbolic procedure rule_applies(rule, bindings);
   % True if the condition of RULE holds with BINDINGS for its variables.
   begin scalar condition;
      condition := rule_condition rule;
      return if condition eq t then t
         else if eqcar(condition, 'condition_holds)
            then condition_holds instantiate(cadadr condition, bindings)
         else eval subla(bindings, condition)
   end;

symbolic procedure is_ruled_out(condition, bindings);
   % True if a part of CONDITION is false whose variables are all in the partial BINDINGS.
   if eqcar(condition, 'and) then find_item(part, cdr condition, is_ruled_out(part, bindings))
   else not has_variables(condition := instantiate(condition, bindings))
      and attempt condition_holds condition = '(nil);

symbolic procedure rule_guard rule;
   % The bindings from which to match RULE, so that its condition can cut a long search short.
   eqcar(rule_condition rule, 'condition_holds) and guarded_bindings function(lambda bindings;
      not is_ruled_out(cadadr rule_condition rule, bindings));

symbolic procedure try_rule(rule, name, args);
   % The replacement that RULE gives for the operator NAME on ARGS, or nil.
   match_arguments(rule_pattern rule, args, name, rule_guard rule, function(lambda bindings;
      rule_applies(rule, bindings) and (instantiate(rule_replacement rule, bindings) or 0)));

symbolic inline procedure operator_rules name;
   % The rules of the operator NAME, in their order of trial.
   if !*specificfirst and get(name, 'opmtch) then funcall('specific_operator_rules, name)
   else get(name, 'opmtch);

symbolic procedure opmtch u;
   % The replacement from the first rule that matches U, a call with simplified arguments; or nil.
   begin scalar found;
      if subfg!* then
         for each rule in operator_rules kernel_head u do
            if found := try_rule(rule, kernel_head u, pairp u and cdr u) then return nil;
      return found
   end;

symbolic procedure simp_sequence args;
   if length args = 1 then simp car args
   else rederr {"A sequence of", length args, "arguments stands where one value is needed"};

put('!*sequence!*, 'simpfn, 'simp_sequence);

symbolic procedure operator_arguments args;
   % ARGS as they stand in a kernel. Integers stay as they are in any domain.
   for each arg in args collect if fixp arg then arg else reval arg or 0;

symbolic procedure is_negative_prefix u;
   % True if the first term of the simplified prefix form U is negative.
   if atom u then minusp u
   else car u eq 'minus or car u memq '(plus quotient) and is_negative_prefix cadr u
      or get(car u, 'dname) and !:minusp u;

symbolic procedure sorted_call u;
   % The pair of a sign and the call U with its arguments in the order that symmetry asks for.
   if flagp(car u, 'symmetric) then 1 . car u . ordn cdr u
   else if not flagp(car u, 'antisymmetric) then 1 . u
   else (if repeats cdr u then 0 else if permp(cdr u, ordn cdr u) then 1 else -1)
      . car u . ordn cdr u;

symbolic procedure by_parity u;
   % The quotient for U if its operator's parity changes it, and otherwise nil.
   if null cdr u or not(flagp(car u, 'odd) or flagp(car u, 'even)) then nil
   else if cadr u = 0 then flagp(car u, 'odd) and not flagp(car u, 'nonzero) and (nil ./ 1)
   else if is_negative_prefix cadr u then
      (if flagp(car u, 'odd) then negsq q else q) where q = simp(car u . {'minus, cadr u} . cddr u);

symbolic procedure valuechk(name, args);
   % The quotient for the function NAME at the prefix ARGS, if they are numbers and the current
   % domain can evaluate it: the function's property under the domain's tag does that, or else the
   % tag's functionfn, which gets NAME and the list of numbers and gives a form or 0. Otherwise nil.
   begin scalar numbers, value;
      if null dmode!* or null(get(name, dmode!*) or get(dmode!*, 'functionfn)) then return nil;
      numbers := for each arg in args collect null getrtype arg and simp!* arg;
      if not every_item(numbers, function(lambda q; q and domainp numr q and denr q = 1)) then
         return nil;
      numbers := for each q in numbers collect numr q or 0;
      value := if get(name, dmode!*) then apply(get(name, dmode!*), numbers)
         else apply2(get(dmode!*, 'functionfn), name, numbers);
      return value and ((if domainp value then tidy_element value else value) ./ 1)
   end;

% The arguments that a rule binds are simplified again in its replacement, and again in the next
% rule's. So while rules are being applied, a kernel that was found to be final is remembered, with
% the *sqvar* and the domain of that moment.

symbolic procedure simp_replacement(u, value);
   if final_kernels!* or atom value or car value eq '!*sq then simp_value_of(u, value)
   else (simp_value_of(u, value) where final_kernels!* = mkhash(0, 0, 0));

symbolic procedure final_kernel q;
   <<if final_kernels!* and subfg!* and not !*nosubs and kernp q then
        puthash(mvar numr q, final_kernels!*, !*sqvar!* . dmode!*);
     q >>;

symbolic procedure is_final u;
   (known and car known eq !*sqvar!* and cdr known eq dmode!* and not(!*resimp or !*uncached))
      where known = gethash(u, final_kernels!*);

symbolic procedure simp_sorted u;
   begin scalar value;
      if value := subfg!* and not !*nosubs and (assigned_value u or opmtch u) then
         return simp_replacement(u, value);
      return valuechk(car u, cdr u)
         or get(car u, 'valuefn) and apply1(get(car u, 'valuefn), cdr u)
         or by_parity u or <<note_spelling u; final_kernel mksq(u, 1)>>
   end;

symbolic procedure simpiden u;
   % The simpfn of ordinary operators. It takes the whole call U.
   begin scalar expanded;
      if final_kernels!* and is_final u then return mksq(u, 1);
      argnochk u;
      u := car u . operator_arguments cdr u;
      if get(car u, 'rewritefn) and (expanded := apply1(get(car u, 'rewritefn), u)) then
         return simp expanded;
      if flagp(car u, 'linear) and (expanded := formlnr u) neq u then return simp expanded;
      u := sorted_call u;
      return if car u = 1 then simp_sorted cdr u
         else if car u = 0 then nil ./ 1
         else negsq simp_sorted cdr u
   end;

symbolic procedure split_factors(form, variable);
   % The pair of the factors of the monomial FORM that are free of VARIABLE, and of the others.
   begin scalar free, bound;
      while not domainp form do <<
         if depends(mvar form, variable) or noncomp mvar form then bound := !*p2f lpow form . bound
         else free := !*p2f lpow form . free;
         form := lc form >>;
      return multd(form, product_forms free) . product_forms reversip bound
   end;

symbolic procedure split_denominator(form, variable);
   if kernlp form then split_factors(form, variable)
   else if depends(prepf form, variable) then
      (car parts . multf(cdr parts, quotf!*(form, ckrn form)))
         where parts = split_factors(ckrn form, variable)
   else form . 1;

symbolic procedure formlnr u;
   % The call U of a linear operator, expanded over sums and over factors free of its second
   % argument.
   begin scalar q, variable, below, above;
      if length u < 3 then return u;
      q := simp!* cadr u;
      variable := caddr u;
      below := split_denominator(denr q, variable);
      return replus for each monomial in monomials numr q collect <<
         above := split_factors(monomial_form monomial, variable);
         retimes {prepsq cancel(car above ./ car below),
                  car u . prepsq(cdr above ./ cdr below) . cddr u} >>
   end;
