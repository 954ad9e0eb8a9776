% Macro expansion, which leaves only the forms that the rest of the compiler knows:
%
%     variable   (quote value)   (setq variable form)   (progn form ...)   (if test form form)
%     (and form ...)   (or form ...)   (prog (variable ...) statement-or-label ...)   (go label)
%     (return form)   (let (variable ...) (form ...) body)   (closure (variable ...) body)
%     (call name form ...)

exports expand_code, expand_lambda, subforms, called_definition, is_dynamic;

fluid '(compiling_system!*);   % whether calls mean the system's own functions

symbolic procedure called_definition name;
   % What getd gives for the function that the code being compiled calls as NAME.
   compiling_system!* and getd!-system name or getd name;

symbolic procedure is_dynamic name;
   % True if binding the variable NAME is seen by the functions called.
   fluidp name or globalp name;

symbolic procedure expand_all forms;
   for each code in forms collect expand_code code;

symbolic procedure expand_body forms;
   if null forms then ''nil else if cdr forms then 'progn . expand_all forms
   else expand_code car forms;

symbolic procedure expand_lambda definition;
   % The lambda list DEFINITION as an expanded closure.
   {'closure, variable_names cadr definition, expand_body cddr definition};

symbolic procedure variable_names names;
   for each name in names collect
      if idp name and not(name memq '(nil t)) then name else typerr(name, "variable");

symbolic procedure expand_clauses clauses;
   if null clauses then ''nil
   else if null cdar clauses then {'or, expand_code caar clauses, expand_clauses cdr clauses}
   else if caar clauses eq t then expand_body cdar clauses
   else {'if, expand_code caar clauses, expand_body cdar clauses, expand_clauses cdr clauses};

symbolic procedure expand_binding(definition, args);
   if length cadr definition neq length args then
      rederr "A lambda has the wrong number of arguments"
   else {'let, variable_names cadr definition, expand_all args, expand_body cddr definition};

symbolic procedure expand_statement statement;
   if atom statement then statement else {'progn, expand_code statement};

symbolic procedure expand_call(name, args);
   begin scalar definition;
      definition := called_definition name;
      return if eqcar(definition, 'macro) then expand_code apply1(cdr definition, name . args)
         else if eqcar(definition, 'fexpr) then {'call, name, mkquote args}
         else 'call . name . expand_all args
   end;

symbolic procedure expand_code code;
   % The Lisp form CODE with its macros expanded.
   if atom code then (if idp code and not(code memq '(nil t)) then code else mkquote code)
   else if eqcar(car code, 'lambda) then expand_binding(car code, cdr code)
   else if not idp car code then typerr(car code, "function")
   else if car code memq '(quote go) then code
   else if car code memq '(and or) then car code . expand_all cdr code
   else if car code eq 'progn then expand_body cdr code
   else if car code eq 'cond then expand_clauses cdr code
   else if car code eq 'return then {'return, expand_body cdr code}
   else if car code eq 'setq then {'setq, car variable_names {cadr code}, expand_code caddr code}
   else if car code eq 'prog then
      'prog . variable_names cadr code . mapcar(cddr code, function expand_statement)
   else if car code eq 'lambda then expand_lambda code
   else if car code eq 'function then
      (if atom cadr code then mkquote cadr code else expand_lambda cadr code)
   else expand_call(car code, cdr code);

symbolic procedure subforms code;
   % The expanded forms directly inside the expanded form CODE.
   if atom code or car code memq '(quote go) then nil
   else if car code memq '(call setq closure) then cddr code
   else if car code eq 'let then append(caddr code, cdddr code)
   else if car code eq 'prog then for each item in cddr code join pairp item and {item}
   else cdr code;
