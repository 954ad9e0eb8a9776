% Evaluation, definition and non-local exits, on top of the kernel's primitives.

exports catch, unwind!-protect, attempt, de, df, dm, lispeval, lispapply, idapply, evlis, prog1,
   prog2, copyd, errorset!*, errorset2, errorp, thunk_of, pairp_or_nil;

fluid '(!*protfg !*backtrace);

symbolic procedure thunk_of forms;
   % The Lisp form of a function of no arguments that evaluates FORMS.
   {'function, 'lambda . nil . forms};

symbolic macro procedure catch call;
   % catch(tag, form): the value of FORM, or the value thrown to TAG while it runs.
   {'catch!-call, cadr call, thunk_of cddr call};

symbolic macro procedure unwind!-protect call;
   % unwind-protect(form, cleanup): the value of FORM. CLEANUP runs however FORM ends.
   {'protect!-call, thunk_of {cadr call}, thunk_of cddr call};

symbolic macro procedure attempt call;
   % attempt form: the list of the value of FORM, or nil if it fails. No message is printed.
   {{'lambda, '(!*protfg), {'pairp_or_nil, {'errorset!-call, thunk_of cdr call, nil}}}, t};

symbolic procedure pairp_or_nil u;
   % U if it is a pair, and otherwise nil.
   pairp u and u;

symbolic procedure definition_form(call, kind);
   {'define_procedure, mkquote cadr call, mkquote kind, mkquote('lambda . cddr call)};

symbolic macro procedure de call;
   % (de name parameters body): defines an ordinary function.
   definition_form(call, 'expr);

symbolic macro procedure df call;
   % (df name (parameter) body): defines a function that gets its arguments unevaluated, in a list.
   definition_form(call, 'fexpr);

symbolic macro procedure dm call;
   % (dm name (parameter) body): defines a macro.
   definition_form(call, 'macro);

symbolic macro procedure prog1 call;
   % prog1(form, ...): evaluates the forms, and gives the value of the first.
   {{'lambda, '(prog1!-value), 'progn . append(cddr call, '(prog1!-value))}, cadr call};

symbolic macro procedure prog2 call;
   % prog2(form, form, ...): evaluates the forms, and gives the value of the second.
   {'progn, cadr call, 'prog1 . cddr call};

symbolic procedure lispeval form;
   % The same as eval.
   eval form;

symbolic procedure lispapply(fn, args);
   % The same as apply.
   apply(fn, args);

symbolic procedure idapply(fn, args);
   % The same as apply.
   apply(fn, args);

symbolic procedure evlis forms;
   % The values of the Lisp FORMS.
   for each form in forms collect eval form;

symbolic procedure copyd(new, old);
   % Gives NEW the definition that OLD has now, and returns NEW.
   if null getd old then rederr {old, "has no definition to copy"}
   else putd(new, car getd old, cdr getd old);

symbolic procedure errorset!*(form, show_message);
   % As errorset.
   errorset(form, show_message, !*backtrace);

symbolic procedure errorset2 form;
   % As errorset, with no message from Lisp or from rederr.
   begin scalar !*protfg;
      !*protfg := t;
      return errorset(form, nil, nil)
   end;

symbolic procedure errorp result;
   % True if RESULT, from an errorset, means failure.
   atom result or cdr result;

flag('(pairp_or_nil format_text), 'run_time);
