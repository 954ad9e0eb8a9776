% SIMP: the quotient for a scalar prefix form, through the hooks of its operator.

exports simp, simp!*, simpcar, simpatom, simp0, resimp, mksq, mkop, stored_value, guard_depth,
   !*a2f, !*a2k, !*a2kwoweight, polynomial_argument, kernel_argument, integer_argument,
   wrong_argument, simp_value_of, simp_element, resimp_with;

fluid '(!*exp !*mcd dmode!* subfg!* !*sub2 !*resimp asymplis!* wtl!*
        simpfn_checker!*      % set by on checkforms
        evaluator_fn!* standard_only!*
        listed_quotients!*    % (quotient . kernels) for some large quotients
        endless_describer!*   % gives the rule to blame when replacement does not end, or nil
        varstack!*            % the names and calls being replaced by their values, innermost first
        replacement_depth!*); % how many those are
global '(mul!* simplimit!*);

replacement_depth!* := 0;
simplimit!* := 200000;

algebra_switch('nosubs, nil, "Leave names and calls as they are, whatever values they were given.");
algebra_switch('resubs, t, "Replace the names in a value by their own values too.");

symbolic procedure simp u;
   % The quotient for the scalar prefix form U, under the values and rules in force.
   if atom u then (if fixp u and null dmode!* then !*d2q u else simpatom u)
   else if car u eq '!*sq then (if is_current u then cadr u else refresh u)
   else simp_call u;

symbolic procedure simp!* u;
   % As simp, followed by the closing work: rules for powers and products, and what mul* asks for.
   if eqcar(u, '!*sq) and is_current u then cadr u
   else begin scalar !*sub2, mul!*;
      return finish_quotient simp u
   end;

symbolic procedure simpcar args;
   % simp of the first of ARGS.
   simp car args;

symbolic procedure simp0 u;
   % As simp, with no value or rule applied.
   simp u where subfg!* = nil;

symbolic procedure stored_value name;
   % The value that has been given to the identifier NAME, or nil. A shared nil counts as 0.
   if get(name, 'avalue) then cadr get(name, 'avalue)
   else flagp(name, 'share) and boundp name and not(eval name eq name) and (eval name or 0);

symbolic procedure guard_depth u;
   % The depth of replacement with U as one more. It is an error when there seems to be no end: the
   % depth is over simplimit*, or the expressions grow as fast as it does.
   begin scalar depth;
      depth := replacement_depth!* + 1;
      if depth > simplimit!* or remainder(depth, 2000) = 0 and treesizep(u, depth) then
         endless_error(u, apply1(endless_describer!*, u));
      return depth
   end;

symbolic procedure endless_error(u, rule);
   if rule then rederr {"The rule", expression_text rule, "applies without end"}
   else rederr {"The values and rules for", expression_text u, "replace one another without end"};

symbolic procedure simp_value_of(u, value);
   % simp of VALUE, which replaces the name or call U.
   if fixp value or eqcar(value, '!*sq) and is_current value then simp value
   else if not(!*resubs or !*nosubs) then (simp_value_of(u, value) where !*nosubs = t)
   else simp value where replacement_depth!* = guard_depth u, varstack!* = u . varstack!*;

symbolic procedure simp_name name;
   begin scalar value;
      if get(name, 'rtype) then typerr(name, {"scalar: it is a", get(name, 'rtype)});
      if subfg!* and not !*nosubs and (value := stored_value name) then
         return simp_value_of(name, value);
      if get(name, 'opmtch) and (value := opmtch name) then return simp_value_of(name, value);
      return if get(name, 'idvalfn) then apply1(get(name, 'idvalfn), name)
         else kernel_power(unique_kernel name, 1)
   end;

symbolic procedure simpatom u;
   % simp of an atom. nil counts as zero.
   if null u then nil ./ 1
   else if idp u then simp_name u
   else if fixp u then from_integer u ./ 1
   else if floatp u then simp float_decimal u
   else typerr(u, if stringp u then "scalar: it is a string" else "scalar");

symbolic procedure kernel_power(kernel, degree);
   <<if pairp kernel or rules_for_name kernel then !*sub2 := t;
     if asymplis!* or wtl!* then truncate_form !*p2f(kernel .^ degree) ./ 1
     else !*p2q(kernel .^ degree) >>;

symbolic procedure mksq(u, degree);
   % The quotient for a power of U, which is already simplified. Its assigned value is used if it
   % has one, and otherwise it is made a kernel.
   begin scalar value;
      value := subfg!* and not !*nosubs and (if atom u then stored_value u else literal_value u);
      return if value then exptsq(simp_value_of(u, value), degree)
         else if degree > 0 then kernel_power(unique_kernel u, degree)
         else exptsq(mksq(u, 1), degree)
   end;

symbolic procedure mkop name;
   % Declares NAME an operator. A psopfn that is flagged gives_way is dropped for it.
   if not idp name or null name then typerr(name, "operator")
   else if get(name, 'rtype) then rederr {name, "is already declared as", get(name, 'rtype)}
   else <<
      remprop(name, 'autoload);
      if flagp(name, 'gives_way) then remprop(name, 'psopfn);
      if null get(name, 'simpfn) then put(name, 'simpfn, 'simpiden) >>;

symbolic inline procedure starts_as_form u;
   if atom u then null u or fixp u
   else if atom car u then idp car u or fixp cdr u
   else pairp caar u;

symbolic procedure call_simpfn(fn, u);
   % FN may call subs2 on a part of its own, but what was computed before is still to be closed.
   begin scalar pending, result;
      pending := !*sub2;
      if simpfn_checker!* then apply3(simpfn_checker!*, fn, u, nil);
      result := call_hook(car u, fn, if fn eq 'simpiden or flagp(car u, 'full) then u else cdr u);
      if pending then !*sub2 := t;
      if not(pairp result and denr result and starts_as_form numr result
             and starts_as_form denr result) then
         rederr {"The simpfn", if idp fn then fn else "", "of", car u, "did not return a quotient"};
      if simpfn_checker!* then apply3(simpfn_checker!*, fn, u, {result});
      return result
   end;

symbolic procedure simp_call u;
   % A domain's callfn may give the quotient for a whole call before its arguments are simplified.
   begin scalar name, hook;
      name := car u;
      return if is_represented() then (simp_call u where standard_only!* = t)
         else if flagp(name, 'opfn) or get(name, 'psopfn) then simp call_operator(u, nil)
         else if hook := get(name, 'polyfn) then
            apply(hook, for each arg in cdr u collect polynomial_argument(name, arg)) ./ 1
         else if hook := get(name, 'simpfn) then
            dmode!* and get(dmode!*, 'callfn) and apply1(get(dmode!*, 'callfn), u)
               or call_simpfn(hook, u)
         else simp_other u
   end;

symbolic procedure simp_other u;
   if get(car u, 'autoload) then <<autoload car u; simp u>>
   else if get(car u, 'dname) or fixp car u and fixp cdr u then simp_element tagged u
   else if sfp u then packed_quotient rebuild(u, function simp_kernel)
   else if get(get(car u, 'rtype), 'getelemfn) then
      simp apply1(get(get(car u, 'rtype), 'getelemfn), u)
   else if get(car u, 'rtypefn) and getrtype u then typerr(u, "scalar")
   else if get(car u, 'boolfn) or flagp(car u, 'boolean) then
      rederr {expression_text u, "is a condition, and has no value"}
   else <<mkop car u; lprim(car u . "declared operator" . operator_suggestion car u); simpiden u>>;

symbolic procedure operator_suggestion name;
   % Short and numbered names are meant as they are.
   lengthc name > 3 and not digit lastcar explode2 name and
      suggestion(name, for each other in oblist() join
         (get(other, 'simpfn) or get(other, 'psopfn) or get(other, 'autoload)
          or flagp(other, 'opfn)) and {other});

% Values that are out of date.

symbolic procedure simp_element element;
   % A domain element of any domain, in the current one. A tag may have a simpfn instead.
   if atom element then from_integer element ./ 1
   else if get(car element, 'simpfn) then simp element
   else if car element eq dmode!* then tidy_element element ./ 1
   else if prepd element = element then element ./ 1
   else simp prepd element;

symbolic procedure simp_kernel kernel;
   % What KERNEL has become, or nil if it is the same.
   (if not(kernp q and mvar numr q eq kernel) then q) where q = simp kernel;

symbolic procedure rebuild(form, replacement);
   % The quotient for FORM, made again from its numbers and kernels.
   begin scalar parts, value;
      while not domainp form do <<
         value := apply1(replacement, mvar form);
         value := if value or ldeg form < 0 then simp_raise(value or mksq(mvar form, 1), ldeg form)
            else mksq(mvar form, ldeg form);
         parts := multsq(value, rebuild(lc form, replacement)) . parts;
         form := red form >>;
      return sum_quotients reversip2(parts, form and {simp_element form})
   end;

symbolic procedure listed_kernels q;
   % The kernels of Q. Those of the last few large quotients are remembered.
   if atsoc(q, listed_quotients!*) then cdr atsoc(q, listed_quotients!*)
   else if not has_terms(numr q, 1000) then kernels_of_all {numr q, denr q}
   else cdar(listed_quotients!* :=
                (q . kernels_of_all {numr q, denr q}) . first_items(listed_quotients!*, 7));

symbolic procedure changed_kernels q;
   % The kernels of Q that are no longer simplified, each paired with what it has become.
   begin scalar pending, changes;
      pending := !*sub2;
      changes := for each kernel in listed_kernels q join
         (value and {kernel . value}) where value = simp_kernel kernel;
      !*sub2 := pending or changes and t;
      return changes
   end;

symbolic procedure meets_product_rules q;
   find_item(kernel, listed_kernels q, sfp kernel or rules_for_name kernel_head kernel
                or atsoc(kernel, asymplis!*) or eqcar(kernel, 'expt));

symbolic procedure resimp_with(q, replacement);
   % The quotient Q made again, with what the function REPLACEMENT gives for a kernel, unless nil.
   <<!*sub2 := t; simp_divide(rebuild(numr q, replacement), rebuild(denr q, replacement))>>;

symbolic procedure resimp q;
   % The quotient Q simplified again, under the values, rules and switches now in force.
   subs2 resimp_with(q, lookup_function changed_kernels q);

symbolic procedure refresh value;
   begin scalar q, changes, result;
      q := cadr value;
      changes := changed_kernels q;
      if only_values_changed value and subfg!* and not !*nosubs
            and (same_product_rules value or not meets_product_rules q) then
         return if changes then prog1(substitute_kernels(q, lookup_function changes), !*sub2 := t)
            else <<renew value; q>>;
      result := resimp_with(q, lookup_function changes);
      if null changes and subfg!* and not(!*resimp or !*nosubs) and result = q and is_finished q
         then renew value;
      return result
   end;

% Arguments of a required kind.

symbolic procedure !*a2f u;
   % The form for the prefix form U, which must be a polynomial.
   !*q2f simp!* u;

symbolic procedure !*a2k u;
   % The kernel that the prefix form U must simplify to.
   !*a2kwoweight u;

symbolic procedure !*a2kwoweight u;
   % As *a2k. Neither lets a weight make the kernel zero.
   (if kernp q then mvar numr q else typerr(u, "kernel")) where q = (simp!* u where wtl!* = nil);

symbolic procedure wrong_argument(name, u, what);
   % Signals that the operator NAME was given U where it needs WHAT.
   rederr {name, "needs", what, "but got", expression_text u};

symbolic procedure polynomial_argument(name, u);
   % The form for U, an argument of the operator NAME that must be a polynomial.
   (if denr q = 1 then numr q else wrong_argument(name, prepsq q, "a polynomial"))
      where q = expanded_value u;

symbolic procedure kernel_argument(name, u);
   % The kernel for U, an argument of the operator NAME that must be one.
   (if kernp q then mvar numr q else wrong_argument(name, prepsq q, "a kernel"))
      where q = (simp!* u where wtl!* = nil);

symbolic procedure integer_argument(name, u);
   % The integer for U, an argument of the operator NAME that must be one.
   (if fixp n then n else wrong_argument(name, n, "an integer")) where n = exact_value u;
