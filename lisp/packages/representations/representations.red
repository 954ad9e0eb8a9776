% Evaluation in any representation, as in Hearn's "A New Reduce Model for Algebraic Simplification".
%
% The arithmetic operators work on the representation's internal values, through its table. All else
% sees prefix forms as they are displayed: the arguments of calls, the rules, and the stored values.

create!-package('(representations treerules tables factored), nil);

load_builtin 'general;

exports evaluate_represented, internal_value, displayed_value, assembled_value, builtin_value,
   table_entry;

global '(!*sqvar!*);
fluid '(standard_only!* the_representation!* !*rulesfirst tree_rules!* dmode!* !*ncmp wtl!* subfg!*
        replacement_depth!* varstack!* real_domain!* root_expansion!* log_expansion!*
        ideal_rules!* current_table!*
        known_values!*);   % (sqvar table . hash table from displayed values to internal ones)

symbolic procedure table_entry key;
   % The function that the table in use has for KEY, or nil.
   (entry and cdr entry) where entry = atsoc(key, current_table!*);

symbolic procedure table_in_force();
   % Other domains, noncommuting operators, weights and ideals are known only to standard quotients.
   (if (dmode!* or !*ncmp or wtl!* or ideal_rules!*) and null atsoc('literal, table)
       then get('expanded, 'representation_table) else table)
      where table = get(the_representation!*, 'representation_table);

symbolic procedure evaluate_represented(u, type, plain);
   % The value of the prefix form U of that TYPE, in the current representation.
   begin scalar current_table!*, real_domain!*, root_expansion!*, log_expansion!*, value;
      current_table!* := table_in_force();
      if type memq '(list equation rule record) then return apply2(get(type, 'evfn), u, plain);
      value := if type eq 'builtin then converted_result standard_value with_rules_applied u
         else if type then standard_value u
         else closed_value internal_value u;
      return if plain then plain_value value else value
   end;

symbolic procedure with_rules_applied call;
   % A built-in operator computes with standard quotients, which know nothing of the rules on trees.
   if null tree_rules!* then call
   else car call . for each arg in cdr call collect
      if flagpcar(arg, 'typed_by_operands) or idp arg and stored_value arg and null getrtype arg
         then aeval arg else arg;

symbolic procedure converted_result value;
   if eqcar(value, '!*sq) then closed_value from_standard simp!* value
   else if pairp value and car value memq '(list equal) then
      car value . mapcar(cdr value, function converted_result)
   else value;

symbolic procedure value_table();
   <<if not(known_values!* and car known_values!* eq !*sqvar!*
            and cadr known_values!* eq current_table!* and hash!-count cddr known_values!* < 500)
        then known_values!* := !*sqvar!* . current_table!* . mkhash(0, 0, 0);
     cddr known_values!* >>;

symbolic procedure closed_value value;
   % The internal VALUE as it is displayed, once no rule for sums or products applies to it.
   begin scalar shown, next, depth;
      shown := apply1(table_entry 'prefix, value);
      depth := replacement_depth!*;
      while next := rewritten_tree shown do <<
         depth := guard_rewriting(next, depth);
         value := (internal_value next where replacement_depth!* = depth);
         shown := apply1(table_entry 'prefix, value) >>;
      if pairp shown and subfg!* then puthash(shown, value_table(), {value});
      return shown
   end;

symbolic procedure displayed_value value;
   % The plain prefix form for an internal VALUE.
   plain_value apply1(table_entry 'prefix, value);

symbolic procedure internal_value u;
   % The internal value of the scalar prefix form U, under the values and rules in force.
   if fixp u then apply1(table_entry 'number, u)
   else if idp u and u then name_value u
   else if atom u or decimalp u or get(car u, 'dname) then builtin_value u
   else (if known then car known
         else if car u eq '!*sq then builtin_value u
         else if flagp(car u, 'typed_by_operands) then arithmetic_value u
         else call_value u) where known = gethash(u, value_table());

symbolic procedure replaced_value(u, value);
   internal_value value where replacement_depth!* = guard_depth u, varstack!* = u . varstack!*;

symbolic procedure name_value name;
   (if get(name, 'rtype) then typerr(name, {"scalar: it is a", get(name, 'rtype)})
    else if value then replaced_value(name, value)
    else if get(name, 'idvalfn) or dmode!* and not table_entry 'literal then builtin_value name
    else apply1(table_entry 'kernel, unique_kernel name))
      where value = (subfg!* and (stored_value name or opmtch name));

% Calls.

symbolic procedure builtin_value u;
   % The internal value for what the built-in simplifier makes of U.
   from_standard(expanded_value u where standard_only!* = t);

symbolic procedure from_standard q;
   if table_entry 'standard then apply1(table_entry 'standard, q) else assembled_value prepsq q;

symbolic procedure assembled_value u;
   % The internal value of the prefix form U, whose kernels are already simplified.
   if fixp u then apply1(table_entry 'number, u)
   else if pairp u and car u memq '(plus times minus quotient) then
      combined(car u, mapcar(cdr u, function assembled_value))
   else if eqcar(u, 'expt) and fixp caddr u then
      apply2(table_entry 'expt, assembled_value cadr u, caddr u)
   else apply1(table_entry 'kernel, u);

symbolic procedure call_value u;
   if flagp(car u, 'opfn) or get(car u, 'psopfn) or get(get(car u, 'rtype), 'getelemfn)
      then internal_value aeval u
   else if is_optional u or is_sequence u then apply1(table_entry 'kernel, u)
   else if get(car u, 'autoload) and not table_entry 'literal then <<autoload car u; call_value u>>
   else if get(car u, 'rtypefn) or get(car u, 'boolfn) or not idp car u then builtin_value u
   else <<
      if not(get(car u, 'simpfn) or get(car u, 'polyfn) or get(car u, 'autoload)) then <<
         mkop car u;
         lprim {car u, "declared operator"} >>;
      operator_value(car u . for each arg in cdr u collect reval arg or 0) >>;

symbolic procedure operator_value call;
   % CALL has its arguments evaluated.
   begin scalar sorted, value;
      sorted := if table_entry 'literal then 1 . call else sorted_call call;
      value := subfg!* and (assigned_value cdr sorted or opmtch cdr sorted);
      if value then return
         replaced_value(call, if car sorted = 1 then value else {'times, car sorted, value});
      unique_kernel cdr sorted;
      return table_entry 'call and apply1(table_entry 'call, call) or builtin_value call
   end;

% Arithmetic. An operand is a pair of an internal value and whether it is subtracted.

symbolic procedure combined(name, values);
   if name memq '(plus times) then apply1(table_entry name, values)
   else if table_entry name then apply(table_entry name, values)
   else if name eq 'minus then combined('times, {apply1(table_entry 'number, -1), car values})
   else combined('times, {car values, apply2(table_entry 'expt, cadr values, -1)});

symbolic procedure signed_operands u;
   if eqcar(u, 'plus) and null gethash(u, value_table()) then
      mapcan(cdr u, function signed_operands)
   else if eqcar(u, 'difference) then <<
      check_arity('difference, cdr u, 2);
      append(signed_operands cadr u, {internal_value caddr u . t}) >>
   else if eqcar(u, 'minus) then {internal_value carx(cdr u, 'minus) . t}
   else {internal_value u . nil};

symbolic procedure arithmetic_value u;
   if car u memq '(plus difference minus) then operation_value('plus, signed_operands u)
   else if car u eq 'expt and dmode!* and not table_entry 'literal then builtin_value u
   else if car u eq 'recip then arithmetic_value {'quotient, 1, carx(cdr u, 'recip)}
   else <<
      if car u neq 'times then check_arity(car u, cdr u, 2);
      operation_value(car u, for each arg in cdr u collect internal_value arg . nil) >>;

symbolic procedure operation_value(name, operands);
   begin scalar written, next, values;
      if !*rulesfirst and tree_rules!* then <<
         written := written_operation(name, for each operand in operands collect
            if cdr operand then {'minus, displayed_value car operand}
            else displayed_value car operand);
         if next := rewritten_node written then return
            internal_value next
               where replacement_depth!* = guard_rewriting(next, replacement_depth!*) >>;
      values := for each operand in operands collect
         if cdr operand then combined('minus, {car operand}) else car operand;
      return if name eq 'expt then power_value(car values, cadr values) else combined(name, values)
   end;

symbolic procedure power_value(base, exponent);
   (if fixp power then apply2(table_entry 'expt, base, power)
    else operator_value {'expt, displayed_value base, power})
      where power = negnumberchk displayed_value exponent;
