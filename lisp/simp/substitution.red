% Simultaneous substitution of prefix forms for kernels.
%
% A substitution is a list of pairs (kernel . prefix form). An operator that binds a variable has
% the property subfunc, and a type of value has subfn.

exports subf, subf1, subsq, subsublis, subeval, subeval1, substitute_kernels, lookup_function,
   substituted_kernel, is_in_names;

fluid '(dmode!* evaluator_fn!* standard_only!* !*exp !*mcd !*sub2);

symbolic procedure lookup_function pairs;
   % The function that gives what PAIRS pair with a kernel, or nil.
   begin scalar table;
      if length pairs < 20 then
         return function(lambda kernel; (entry and cdr entry) where entry = atsoc(kernel, pairs));
      table := mkhash(0, 0, 0);
      for each entry in pairs do puthash(car entry, table, cdr entry);
      return function(lambda kernel; gethash(kernel, table))
   end;

symbolic procedure horner_value(pairs, value, replacement);
   % The polynomial whose (degree . coefficient) PAIRS are given, at VALUE.
   begin scalar total;
      total := nil ./ 1;
      for each rest on pairs do
         total := multsq(exptsq(value, caar rest - (if cdr rest then caadr rest else 0)),
                         addsq(total, substituted_form(cdar rest, replacement)));
      return total
   end;

symbolic procedure substituted_form(form, replacement);
   begin scalar parts, kernel, value, pairs;
      while not domainp form do
         if value := apply1(replacement, kernel := mvar form) then <<
            pairs := nil;
            while continues_in(form, kernel) do <<
               pairs := (ldeg form . lc form) . pairs;
               form := red form >>;
            parts := horner_value(reversip pairs, value, replacement) . parts >>
         else <<
            parts := multpq(lpow form, substituted_form(lc form, replacement)) . parts;
            form := red form >>;
      return if null parts then form ./ 1
         else if cdr parts then sum_quotients reversip2(parts, {form ./ 1})
         else addsq(car parts, form ./ 1)
   end;

symbolic procedure substitute_kernels(q, replacement);
   % Q with each kernel replaced by the quotient that the function REPLACEMENT gives, unless nil.
   if not is_expanding() then resimp_with(q, replacement)
   else if denr q = 1 then substituted_form(numr q, replacement)
   else quotsq(substituted_form(numr q, replacement), subs2 substituted_form(denr q, replacement));

symbolic procedure subsublis(pairs, u);
   % The prefix form U after the substitution PAIRS, not simplified. It is U itself if unchanged.
   begin scalar found, args;
      if found := assoc(u, pairs) then return cdr found;
      if atom u or get(car u, 'dname) or decimalp u then return u;
      if car u eq '!*sq or sfp u then return subsublis(pairs, sqchk u);
      if car u eq 'sqrt and (found := assoc({'expt, cadr u, '(quotient 1 2)}, pairs)) then
         return cdr found;
      if get(car u, 'subfunc) then return apply2(get(car u, 'subfunc), pairs, u);
      args := for each arg in cdr u collect subsublis(pairs, arg);
      return if (found := atsoc(car u, pairs)) and is_operator_name(found := reval cdr found)
            then found . args
         else if args = cdr u then u
         else car u . args
   end;

symbolic procedure is_operator_name u;
   idp u and gettype u memq '(operator procedure);

symbolic procedure is_in_names form;
   % True if every kernel of FORM is an identifier.
   <<while not domainp form and atom mvar form and is_in_names lc form do form := red form;
     domainp form >>;

symbolic procedure at_integer_point(q, pairs);
   null dmode!* and is_expanding() and fixp denr q and length pairs < 20
      and not find_item(entry, pairs, not fixp cdr entry) and is_in_names numr q;

symbolic procedure form_at(form, point);
   % FORM with the integers that POINT pairs with some of its kernels, by Horner's rule.
   begin scalar kernel, entry, total, degree, head, last;
      if domainp form then return form;
      kernel := mvar form;
      entry := atsoc(kernel, point);
      while continues_in(form, kernel) do <<
         if entry then <<
            if total then total := multd(!*n2f(cdr entry^(degree - ldeg form)), total);
            total := addf(total, form_at(lc form, point));
            degree := ldeg form >>
         else if total := form_at(lc form, point) then add_term(head, last, lpow form .* total);
         form := red form >>;
      return if entry
         then addf(total and multd(!*n2f(cdr entry^degree), total), form_at(form, point))
         else end_terms(head, last, form_at(form, point))
   end;

symbolic procedure subsq(q, pairs);
   % The quotient Q after the substitution PAIRS.
   begin scalar changes, new;
      if at_integer_point(q, pairs) then return cancel(form_at(numr q, pairs) ./ denr q);
      for each kernel in kernels_of_all {numr q, denr q} do
         if not((new := subsublis(pairs, kernel)) eq kernel) then
            changes := (kernel . simp new) . changes;
      return if changes then subs2 substitute_kernels(q, lookup_function changes) else q
   end;

symbolic procedure subf(form, pairs);
   % The quotient for FORM after the substitution PAIRS.
   subsq(form ./ 1, pairs);

symbolic procedure subf1(form, pairs);
   % The same as subf.
   subf(form, pairs);

symbolic procedure subeval1(pairs, u);
   % The value U, of any type, after the substitution PAIRS.
   begin scalar type;
      if stringp u then return u;
      type := getrtype u;
      if is_represented() and null type then return aeval subsublis(pairs, u);
      return if null type then mk!*sq(finish_quotient subsq(simp!* u, pairs) where !*sub2 = nil)
         else if get(type, 'subfn) then apply2(get(type, 'subfn), pairs, u)
         else rederr {"sub cannot substitute in a", type}
   end;

symbolic procedure substituted_kernel u;
   % What the left side U of an equation in sub stands for.
   if idp u and get(u, 'rtype) and null stored_value u then u else kernel_argument('sub, u);

symbolic procedure substitution_pairs u;
   % The pairs for U, which is an equation, a list of them, or evaluates to either.
   if eqcar(u, 'list) then mapcan(cdr u, function substitution_pairs)
   else if pairp u and car u memq '(equal replaceby) then
      {substituted_kernel cadr u . aeval caddr u}
   else (if pairp value and car value memq '(list equal replaceby) then substitution_pairs value
         else wrong_argument('sub, u, "an equation")) where value = aeval u;

symbolic procedure subeval args;
   % sub(x = a, ..., u): U with each left side replaced, all at once, by its right side.
   if null args then rederr "sub needs an expression to substitute in"
   else subeval1(mapcan(first_items(args, length args - 1), function substitution_pairs),
                 aeval lastcar args);

put('sub, 'psopfn, 'subeval);

% A variable of differentiation cannot be replaced inside a df kernel. That substitution is held as
% the kernel (sub (equal x a) ... (df ...)), for as long as the derivative stays unknown. So is one
% that would make a constant of the differentiation vary.

symbolic procedure equations_of pairs;
   for each entry in pairs collect {'equal, car entry, reval cdr entry};

symbolic procedure must_hold(entry, u);
   if car entry member cddr u then reval cdr entry neq car entry
   else smember(car entry, cadr u) and car entry neq cadr u and
      find_item(variable, cddr u, not fixp variable and depends(cdr entry, variable)
                                     and not depends(car entry, variable));

symbolic procedure substitute_in_derivative(pairs, u);
   begin scalar held, inner;
      held := for each entry in pairs join must_hold(entry, u) and {entry};
      inner := subsublis(setdiff(pairs, held), cadr u);
      if inner eq cadr u then
         return if held then mk!*sq mksq('sub . append(equations_of held, {u}), 1) else u;
      return 'sub . append(equations_of held, {'df . inner . cddr u})
   end;

symbolic procedure substitute_in_held(pairs, u);
   % The two substitutions are composed into one.
   begin scalar earlier;
      earlier := for each equation in first_items(cdr u, length u - 2) collect
         cadr equation . subsublis(pairs, caddr equation);
      for each entry in earlier do pairs := delasc(car entry, pairs);
      return subsublis(append(earlier, pairs), lastcar u)
   end;

deflist('((df substitute_in_derivative) (sub substitute_in_held)), 'subfunc);
