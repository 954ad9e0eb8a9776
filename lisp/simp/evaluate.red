% Evaluation of prefix forms of any type.
%
% A form's type is nil for a scalar, and otherwise has an evfn that evaluates it. The type of a call
% of a procedure is not known until it has been made, so the calls that the type depends on are
% made first, and replaced by their values.

exports reval, aeval, aeval!*, reval1, revlis, ieval, exact_value, exact_quotient_of, getrtype,
   getrtypeor, gettype, call_operator, argnochk, value_type, resolve_calls, evaluate_typed,
   as_argument, getrtype1;

fluid '(dmode!* subfg!* !*resimp !*listargs replacement_depth!* evaluator_fn!* standard_only!*);

define_switch('listargs, nil, "Pass a list to an operator whole, instead of mapping over it.");

flag('(plus difference minus times quotient recip expt), 'typed_by_operands);

symbolic procedure is_computed u;
   % True if the value of the call U may have any type.
   flagp(car u, 'opfn) or get(car u, 'psopfn) or get(get(car u, 'rtype), 'getelemfn)
      or flagp(car u, 'holds_any_type);

symbolic procedure maps_over_argument u;
   cdr u and null cddr u and get(car u, 'simpfn) and not(!*listargs or flagp(car u, 'listargp));

symbolic procedure maps_over_type(name, type);
   % Only the system's functions act on each entry of a matrix and each side of an equation.
   type memq '(list yetunknowntype) or
      type memq '(matrix equation) and (get(name, 'simpfn) neq 'simpiden or get(name, 'valuefn));

symbolic procedure name_type name;
   get(name, 'rtype) or
      (value and not(fixp value or eqcar(value, '!*sq)) and stated_type name)
         where value = (subfg!* and stored_value name);

symbolic procedure stated_type name;
   % A package may put an avalue that has a type, and no rtype.
   (if entry and get(car entry, 'evfn) then car entry else 'yetunknowntype)
      where entry = get(name, 'avalue);

symbolic procedure getrtype1 u;
   % The type of the Lisp vector U: nil, unless a package whose values are vectors redefines this.
   nil;

symbolic procedure operands_type operands;
   begin scalar known, next;
      while operands and not((next := value_type car operands) eq 'yetunknowntype) do <<
         known := known or next;
         operands := cdr operands >>;
      return if operands then next else known
   end;

symbolic procedure value_type u;
   % As getrtype, but yetunknowntype if only evaluation can tell.
   if atom u then (if idp u then name_type u else vectorp u and getrtype1 u)
   else if car u eq '!*sq then nil
   else if flagp(car u, 'typed_by_operands) then operands_type cdr u
   else if get(car u, 'autoload) and not is_computed u then <<autoload car u; value_type u>>
   else if get(car u, 'rtypefn) and not flagp(car u, 'opfn) then apply1(get(car u, 'rtypefn), cdr u)
   else if is_computed u then 'yetunknowntype
   else if get(car u, 'dname) or decimalp u then nil
   else if get(get(car u, 'rtype), 'rtypefn) then apply1(get(get(car u, 'rtype), 'rtypefn), cdr u)
   else if flagp(car u, 'typed_by_first) and cdr u then value_type cadr u
   else if maps_over_argument u then
      (type and maps_over_type(car u, type) and type) where type = value_type cadr u;

symbolic procedure getrtype u;
   % The type of the prefix form U, which is not evaluated: nil for a scalar, list, matrix, ...
   (if type neq 'yetunknowntype then type
    else if pairp u then flagp(car u, 'gives_list) and 'list
    else not idp stored_value u and flagp(u, 'share) and getrtype stored_value u)
      where type = value_type u;

flag('(rest reverse append cons coeff), 'gives_list);

symbolic procedure getrtypeor forms;
   % The first type among FORMS that is not nil.
   forms and (getrtype car forms or getrtypeor cdr forms);

symbolic procedure gettype name;
   % What NAME is: number, scalar, list, array, operator, procedure, fluid and so on, or nil.
   if numberp name then 'number
   else if not idp name then 'form
   else if get(name, 'rtype) then get(name, 'rtype)
   else if get(name, 'avalue) then 'scalar
   else if get(name, 'simpfn) or get(name, 'autoload) then 'operator
   else if getd name then 'procedure
   else if globalp name then 'global
   else if fluidp name then 'fluid;

symbolic procedure argnochk u;
   % The call U, after checking it against its operator's number-of-args.
   <<if get(car u, 'number!-of!-args) then check_arity(car u, cdr u, get(car u, 'number!-of!-args));
     u >>;

symbolic procedure as_argument value;
   % VALUE as an algebraic procedure gets it: a kernel is plain, so that it can be a name.
   if eqcar(value, '!*sq) and kernp cadr value then prepsq cadr value else value;

symbolic procedure call_procedure u;
   apply(car u, if flagp(car u, 'noval) then cdr u
                else if get(car u, 'takes_values) then
                   for each arg in cdr u collect as_argument aeval arg
                else revlis cdr u);

symbolic procedure needs_standard_forms name;
   not flagp(name, 'keeps_representation) and (getd!-system name or not flagp(name, 'opfn));

symbolic procedure call_operator(u, plain);
   % The value of the call U of a procedure or a psopfn, as reval1 gives it.
   begin scalar fn, value;
      if is_represented() and needs_standard_forms car u then
         return apply3(evaluator_fn!*, u, 'builtin, plain);
      if flagp(car u, 'opfn) then return reval1(call_procedure u, plain);
      fn := get(car u, 'psopfn);
      value := call_hook(car u, fn, cdr u);
      return if get(fn, 'cleanupfn) then apply2(get(fn, 'cleanupfn), value, plain)
         else if plain then plain_value value
         else value
   end;

symbolic procedure resolve_calls u;
   % U with values in place of the calls and names that keep its type from being known.
   if atom u then (if value_type u eq 'yetunknowntype then aeval u else u)
   else if flagp(car u, 'typed_by_operands) then car u . mapcar(cdr u, function resolve_calls)
   else if value_type u neq 'yetunknowntype then u
   else if is_computed u then aeval u
   else if get(car u, 'rtypefn) then car u . mapcar(cdr u, function aeval)
   else car u . aeval cadr u . cddr u;

symbolic procedure quotient_value(q, plain);
   % The simpfn of a package may give a list as if it were a kernel.
   if not domainp numr q and eqcar(mvar numr q, 'list) and kernp q then reval1(mvar numr q, plain)
   else !*q2a1(q, plain);

symbolic procedure evaluate_typed(u, type, plain);
   % As reval1, for U whose TYPE is known.
   if is_represented() then apply3(evaluator_fn!*, u, type, plain)
   else if null type then quotient_value(simp!* u, plain)
   else if get(type, 'evfn) then apply2(get(type, 'evfn), u, plain)
   else typerr(u, "value");

symbolic procedure evaluate_name(name, plain);
   begin scalar type;
      type := name_type name;
      return if type neq 'yetunknowntype then evaluate_typed(name, type, plain)
         else reval1(stored_value name, plain) where replacement_depth!* = guard_depth name
   end;

symbolic procedure evaluate_holder(u, plain);
   % U calls an operator that has been given a list, or another typed value, for some arguments.
   begin scalar value;
      u := car u . operator_arguments cdr u;
      value := subfg!* and (assigned_value u or opmtch u);
      return if value then (reval1(value, plain) where replacement_depth!* = guard_depth u)
         else evaluate_typed(u, nil, plain)
   end;

symbolic procedure evaluate_call(u, plain);
   begin scalar type;
      if flagp(car u, 'opfn) or get(car u, 'psopfn) then return call_operator(u, plain);
      type := value_type u;
      if type neq 'yetunknowntype then return evaluate_typed(u, type, plain);
      if flagp(car u, 'opfn) or get(car u, 'psopfn) then return call_operator(u, plain);
      if flagp(car u, 'holds_any_type) then return evaluate_holder(u, plain);
      if is_computed u then return reval1(apply1(get(get(car u, 'rtype), 'getelemfn), u), plain);
      u := resolve_calls u;
      return evaluate_typed(u, getrtype u, plain)
   end;

symbolic procedure reval1(u, plain);
   % The value of the prefix form U: as reval gives it if PLAIN, and otherwise as aeval does.
   if null u or fixp u and not flagp(dmode!*, 'convert) or stringp u then u
   else if atom u then
      (if idp u then evaluate_name(u, plain) else evaluate_typed(u, value_type u, plain))
   else if car u neq '!*sq then evaluate_call(u, plain)
   else if is_current u and not plain and not is_represented() then u
   else evaluate_typed(u, nil, plain);

symbolic procedure reval u;
   % The value of the prefix form U, as a plain prefix form.
   reval1(u, t);

symbolic procedure aeval u;
   % The value of the prefix form U, in which scalars other than integers are *sq forms.
   reval1(u, nil);

symbolic procedure aeval!* u;
   % As aeval, simplifying stored values again.
   aeval u where !*resimp = t;

symbolic procedure revlis forms;
   % reval of each of FORMS.
   for each u in forms collect reval u;

symbolic procedure exact_value u;
   % As aeval, outside any domain that would change an integer: for indices and counts.
   if flagp(dmode!*, 'convert) then (aeval!* u where dmode!* = nil, standard_only!* = t)
   else if evaluator_fn!* then standard_value u
   else aeval u;

symbolic procedure exact_quotient_of u;
   % As simp*, outside any domain that would change an integer: for exponents.
   if flagp(dmode!*, 'convert) then (simp!* u where dmode!* = nil, !*resimp = t) else simp!* u;

symbolic procedure ieval u;
   % The integer that the prefix form U must evaluate to.
   if fixp u then u
   else (if fixp n then n else typerr(n, "integer")) where n = (exact_value u or 0);
