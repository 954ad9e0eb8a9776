% The invariants of standard forms, from section 2 of Abi-Ezzi's "Clarifications to the Symbolic
% Mode in REDUCE", and `on checkforms`, which enforces them where packages meet the system.
%
% A fault is a list of words that names the rule which is broken.

exports shape_fault, check_forms;

fluid '(!*mcd simpfn_checker!*);

symbolic procedure element_fault element;
   if element = 0 then {"zero must be nil, not 0"}
   else if not(null element or fixp element or pairp element and
               (get(car element, 'dname) or fixp car element and fixp cdr element))
      then {expression_text element, "is neither a domain element nor a form"};

symbolic procedure is_kernel u;
   if atom u then idp u and u else if idp car u then listp u else sfp u and null shape_fault u;

symbolic procedure term_fault term;
   if atom car term or not is_kernel tvar term
      then {"a term must start with a power, (kernel . degree)"}
   else if not fixp tdeg term or tdeg term = 0 or tdeg term < 0 and !*mcd
      then {"a degree must be a positive integer"}
   else if null tc term or tc term = 0 then {"a term must not have a zero coefficient"}
   else shape_fault tc term;

symbolic procedure shape_fault form;
   % What keeps FORM from having the layout of a standard form, or nil.
   if domainp form then element_fault form else term_fault lt form or shape_fault red form;

symbolic procedure kernel_fault kernel;
   if pairp kernel and not sfp kernel and not(known_kernel kernel and car fkern kernel eq kernel)
         and not get(car kernel, 'fkernfn)
      then {"the kernel", expression_text kernel, "is not unique: make it with mksp or mksq"};

symbolic procedure order_fault(outer, inner);
   if not(noncomp outer and noncomp inner) and (outer eq inner or not ordop(outer, inner))
      then {"kernels are out of order:", expression_text outer, "is before", expression_text inner};

symbolic procedure arrangement_fault form;
   not domainp form and
      (kernel_fault mvar form
       or not domainp lc form and
          (arrangement_fault lc form or order_fault(mvar form, mvar lc form))
       or not domainp red form and
          (if not(mvar red form eq mvar form)
              then kernel_fault mvar red form or order_fault(mvar form, mvar red form)
           else ldeg red form >= ldeg form and
              {"the degrees of", expression_text mvar form, "are out of order: they must fall"})
       or arrangement_fault red form);

symbolic procedure quotient_fault q;
   if atom q then {"a quotient must be a pair of forms"}
   else if null denr q then {"a denominator must not be zero"}
   else shape_fault numr q or shape_fault denr q or arrangement_fault numr q
      or arrangement_fault denr q
      or null numr q and denr q neq 1 and {"zero must be (nil . 1)"};

symbolic procedure value_fault value;
   % The first fault in a *sq form anywhere in the prefix form VALUE. One that is out of date may
   % have been made under another order or other switches.
   if eqcar(value, '!*sq) then
      (if length value neq 3 then {"a *sq form must be (*sq quotient flag)"}
       else caddr value and quotient_fault cadr value)
   else if pairp value and listp value and not get(car value, 'dname) then
      for each part in value do if value_fault part then return value_fault part;

symbolic procedure report_fault(culprit, fault);
   if fault then rederr append(culprit, "a malformed form:" . fault);

symbolic procedure checked_call(name, args, proceed);
   begin scalar fault, caller;
      fault := if name eq 'setk then value_fault cadr args else quotient_fault car args;
      caller := fault and find_item(running, call!-stack 1000, is_users_procedure running);
      report_fault(if caller then {caller, "gave", name} else {name, "was given"}, fault);
      return funcall proceed
   end;

symbolic procedure checked_simpfn(fn, call, result);
   % RESULT is nil before the simpfn FN gets CALL, and afterwards the list of what it returned.
   if pairp fn or internp fn and is_users_procedure fn then <<
      fn := {"The simpfn", if idp fn then fn else "lambda", "of", car call};
      if result then report_fault(append(fn, {"returned"}), quotient_fault car result)
      else report_fault(append(fn, {"was given"}), value_fault call) >>;

symbolic procedure check_forms setting;
   % Starts or stops the checks of `on checkforms`.
   <<simpfn_checker!* := setting and function checked_simpfn;
     for each name in '(mk!*sq setk) do
        if setting then wrap_procedure(name, function checked_call)
        else unwrap_procedure(name, function checked_call) >>;
