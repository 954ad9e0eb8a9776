% Giving values to names and calls, and taking them away.
%
% A name's property avalue is (type value), and it has the property rtype too unless it is a scalar.
% A scalar that has been simplified has its *sq form in place of the type, as in Abi-Ezzi's paper.

exports setk, assign_target, typelet, store_scalar, clear_value, target_call, note_value_type,
   checked_value, share;

fluid '(evaluator_fn!* subfg!* wtl!*);

symbolic procedure forget_kernel kernel;
   % Stored values that hold KERNEL are about to be out of date.
   if known_kernel kernel then <<
      values_changed();
      if atom kernel then remflag({kernel}, 'used!*) >>;

symbolic procedure scalar_property value;
   {if fixp value then {'!*sq, !*d2q value, nil}
    else if eqcar(value, '!*sq) then value
    else 'scalar,
    value};

symbolic procedure store_value(name, value, type);
   begin
      forget_kernel name;
      if flagp(name, 'share) then set_undoably(name, value or name)
      else put_undoably(name, 'avalue,
                        value and (if type then {type, value} else scalar_property value));
      if type or get(name, 'rtype) then put_undoably(name, 'rtype, not flagp(name, 'share) and type)
   end;

symbolic procedure check_assignable name;
   if not idp name or null name then typerr(name, "the left side of an assignment")
   else if flagp(name, 'reserved) then rederr {name, "is a reserved name"}
   else if get(name, 'rtype) eq 'array then rederr {name, "is an array"};

symbolic procedure store_scalar(name, value);
   % Makes the prefix form VALUE, as it is, the value of NAME. That may be a reserved name.
   <<if null name or not flagp(name, 'reserved) then check_assignable name;
     store_value(name, value, nil) >>;

symbolic procedure typelet(target, value, target_type, setting, type);
   % Stores VALUE, of that TYPE, in the name TARGET; or clears it unless SETTING.
   if setting then <<check_assignable target; store_value(target, value, type)>>
   else store_value(target, nil, nil);

symbolic procedure check_not_circular(kernel, value);
   if known_kernel kernel and
         (if eqcar(value, '!*sq) then
             find_item(other, kernels_of_all {numr cadr value, denr cadr value},
                       holds_part(other, kernel))
          else evaluator_fn!* and holds_part(value, kernel))
      then rederr {expression_text kernel,
                   "has no value, so it cannot be defined in terms of itself"};

symbolic procedure holds_part(u, part);
   u = part or pairp u and not get(car u, 'dname) and
      find_item(arg, if sfp u then kernels u else cdr u, holds_part(arg, part));

symbolic procedure checked_value(name, value);
   % VALUE, which NAME is about to get. The name's checkfn may refuse it with an error.
   <<if get(name, 'checkfn) then apply2(get(name, 'checkfn), name, value); value>>;

symbolic procedure assign_name(name, value);
   begin scalar type;
      checked_value(name, value);
      type := (pairp value or vectorp value) and getrtype value;
      if type then
         return apply(get(type, 'typeletfn) or function typelet, {name, value, nil, t, type});
      check_not_circular(name, value);
      if get(name, 'assignfn) then value := apply2(get(name, 'assignfn), name, value);
      check_assignable name;
      store_value(name, value or 0, nil);
      if null value and flagp(name, 'share) then set(name, nil)
   end;

symbolic procedure target_call u;
   % The pair of a sign and the kernel that the call U stands for on the left of := or of a rule.
   % An operator's property lhsfn can give that instead.
   if get(car u, 'lhsfn) then apply1(get(car u, 'lhsfn), u)
   else (is_users_function get(car u, 'simpfn) and signed_kernel call or sorted_call call)
      where call = car u . operator_arguments cdr u;

symbolic procedure signed_kernel call;
   % As target_call, if the operator's own simpfn makes CALL a call or its negative; else nil.
   (q and kernp(absf numr car q ./ denr car q) and pairp mvar numr car q and
       (lc numr car q . mvar numr car q))
      where q = attempt simp0 call;

symbolic procedure note_value_type(name, value);
   % Records it if VALUE, which a call of the operator NAME is being given, is no scalar.
   if pairp value and getrtype value then flag({name}, 'holds_any_type);

symbolic procedure assign_operator(u, value);
   begin scalar target;
      if flagp(car u, 'typed_by_operands) or car u memq '(!*sq list) then
         return if kernp simp0 u then assign_target(mvar numr simp0 u, value)
            else let2(u, value, nil, t);
      if flagp(car u, 'opfn) or get(car u, 'psopfn) then
         typerr(u, "the left side of an assignment");
      if null get(car u, 'simpfn) then <<mkop car u; lprim {car u, "declared operator"}>>;
      target := target_call u;
      if car target = 0 then typerr(u, "the left side of an assignment");
      check_not_circular(cdr target, value);
      forget_kernel cdr target;
      note_value_type(car u, value);
      assign_call(cdr target, if car target = 1 then value or 0 else aeval {'minus, value});
      return if get(car u, 'lhsfn) then cdr target else car u . operator_arguments cdr u
   end;

symbolic procedure assign_target(u, value);
   % As setk, but it returns the target, with its arguments evaluated.
   begin scalar hook;
      if atom u then return <<assign_name(u, value); u>>;
      autoload car u;
      hook := get(car u, 'setkfn) or get(get(car u, 'rtype), 'setelemfn);
      if null hook then return assign_operator(u, value);
      u := car u . for each arg in cdr u collect plain_value exact_value arg;
      apply2(hook, u, value);
      return u
   end;

symbolic procedure setk(u, value);
   % Assigns VALUE, which is not evaluated, to the name, call or element U. Returns VALUE.
   <<assign_target(u, value); value>>;

symbolic procedure clear_value name;
   % Takes away the value of NAME, its weight, and its being an array or an operator.
   begin scalar type;
      type := get(name, 'rtype);
      apply(get(type, 'typeletfn) or function typelet, {name, nil, type, nil, nil});
      if atsoc(name, wtl!*) then <<wtl!* := delasc(name, wtl!*); rmsubs()>>;
      remprop(name, 'dimension);
      if flagp(name, 'synonym) then
         for each indicator in '(valuefn number!-of!-args operator_help) do
            remprop(name, indicator);
      if get(name, 'simpfn) eq 'simpiden
            and not(get(name, 'partials) or get(name, 'valuefn)) then <<
         for each indicator in '(simpfn kvalue opmtch) do remprop(name, indicator);
         for each indicator in '(symmetric antisymmetric even odd nonzero linear noncom) do
            remflag({name}, indicator);
         rmsubs() >>
   end;

symbolic procedure share names;
   % share a, b: makes the Lisp variable and the algebraic variable of each name one.
   for each name in names do
      begin scalar value;
         value := if get(name, 'avalue) then stored_value name
            else if boundp name then eval name
            else name;
         if not globalp name then fluid {name};
         store_value(name, nil, nil);
         flag({name}, 'share);
         set(name, value)
      end;

rlistat '(share);

symbolic procedure named_target u;
   % What U names: one step of evaluation, so that the name may have a value of its own.
   if idp u and stored_value u then plain_value stored_value u
   else if eqcar(u, 'mkid) then make_name cdr u
   else if eqcar(u, '!*sq) then prepsq cadr u
   else if pairp u and value_type u eq 'yetunknowntype then reval u
   else u;

symbolic procedure make_name args;
   <<check_arity('mkid, args, 2);
     mkid(if eqcar(car args, 'mkid) then make_name cdar args else reval car args,
          plain_value exact_value cadr args) >>;

symbolic procedure evaluate_mkid args;
   % mkid(a, n): the name made of the two parts, evaluated.
   aeval make_name args;

symbolic procedure evaluate_set args;
   % set(a, v): assigns V to what A names.
   <<check_arity('set, args, 2); setk(named_target car args, aeval cadr args)>>;

symbolic procedure evaluate_unset args;
   % unset a: clears what A names.
   let2(named_target carx(args, 'unset), nil, nil, nil);

deflist('((mkid evaluate_mkid) (set evaluate_set) (unset evaluate_unset)), 'psopfn);
