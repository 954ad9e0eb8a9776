% Checks on Lisp code: undefined procedures, wrong argument counts and undeclared variables.

exports code_problems, problems_in, stray_jumps, top_level_forms;

fluid '(own_procedures!*);   % the names defined in the module being checked

symbolic procedure top_level_forms forms;
   % FORMS with each progn replaced by its parts.
   for each code in forms join
      if eqcar(code, 'progn) then top_level_forms cdr code else pairp code and {code};

symbolic procedure expected_count definition;
   if codep cdr definition then code!-arity cdr definition else length caddr definition;

symbolic procedure call_problems(name, count);
   begin scalar definition;
      definition := called_definition name;
      return if null definition then {{name, "is not defined"}}
         else if not(internp name or name memq own_procedures!*)
            then {{name, "is private to another module"}}
         else if expected_count definition and expected_count definition neq count
            then {{name, "takes", expected_count definition,
                   if expected_count definition = 1 then "argument, not" else "arguments, not",
                   count}}
   end;

symbolic procedure variable_problems(name, locals);
   not(name memq locals or is_dynamic name) and {{name, "is not declared"}};

symbolic procedure problems_in(code, locals);
   % The faults in the expanded CODE, each as a list of words that starts with the name at fault.
   if atom code then variable_problems(code, locals)
   else if car code eq 'let then
      append(for each value in caddr code join problems_in(value, locals),
             problems_in(cadddr code, append(cadr code, locals)))
   else <<
      if car code memq '(prog closure) then locals := append(cadr code, locals);
      append(if car code eq 'call then call_problems(cadr code, length cddr code)
             else if car code eq 'setq then variable_problems(cadr code, locals),
             for each part in subforms code join problems_in(part, locals)) >>;

symbolic procedure stray_jumps(code, labels);
   % Each go and return in the expanded CODE that leads nowhere. LABELS has t inside any block.
   if atom code or car code eq 'quote then nil
   else if car code eq 'go then not(cadr code memq labels) and {code}
   else if car code eq 'return and null labels then {code}
   else <<
      if car code eq 'closure then labels := nil
      else if car code eq 'prog then
         labels := t . append(for each item in cddr code join atom item and {item}, labels);
      for each part in subforms code join stray_jumps(part, labels) >>;

symbolic procedure code_problems forms;
   % A message, as a list of words, for each fault in FORMS, the Lisp of a module that is loaded.
   begin scalar own_procedures!*;
      forms := top_level_forms forms;
      own_procedures!* := for each code in forms join
         definition_parts code and {car definition_parts code};
      return for each code in forms join
         if definition_parts code then
            mapcons(union(problems_in(expand_lambda caddr definition_parts code, nil), nil),
                    concat("in ", car definition_parts code, ":"))
         else union(problems_in(expand_code code, nil), nil)
   end;
