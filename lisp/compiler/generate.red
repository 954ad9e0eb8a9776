% From expanded Lisp to C.
%
% Each form becomes one C expression, using GNU C's statement expressions. C text is a tree whose
% leaves are printed one after another. A variable that a closure captures and that is assigned
% lives in a box: a pair whose car is its value.

exports generate_function, separated;

fluid '(c_variables!*     % (name kind text) for each in scope; kind is plain, boxed or dynamic
        c_bindings!*      % the C names of the fluid bindings in force, innermost first
        c_blocks!*        % (number bindings tail label ...) for each enclosing prog
        boxed_names!*
        c_self!*          % (name entry parameter ...) of the function being compiled
        procedure_name!* name_count!*);

symbolic procedure new_number();
   name_count!* := name_count!* + 1;

symbolic procedure separated(texts, separator);
   % The C TEXTS with SEPARATOR between them.
   texts and cdr(for each text in texts join {separator, text});

symbolic procedure array_text texts;
   % The two C arguments that pass TEXTS as a count and an array.
   {length texts, ",(Value[]){", if texts then separated(texts, ",") else "nil", "}"};

symbolic procedure constant_text value;
   if null value then "nil"
   else if value eq t then "machine.truth"
   else if fixp value and is_immediate mkquote value then {"SMALL(", value, "L)"}
   else {"constants[", constant_index value, "]"};

% Variables.

symbolic procedure variable_text(name, reading);
   begin scalar entry;
      entry := atsoc(name, c_variables!*);
      return if entry and cadr entry eq 'plain then caddr entry
         else if entry and cadr entry eq 'boxed then {"PAIR(", caddr entry, ")->car"}
         else {if reading and not is_dynamic name then "checked_value(" else "VALUE(",
               constant_text name, ")"}
   end;

symbolic procedure bind_variable(name, value);
   % The C declaration that gives a new variable NAME the C text VALUE. It is in scope afterwards.
   begin scalar kind, text;
      kind := if is_dynamic name then 'dynamic else if name memq boxed_names!* then 'boxed
         else 'plain;
      text := {"v", new_number()};
      c_variables!* := {name, kind, text} . c_variables!*;
      if kind eq 'plain then return {"Value ", text, "=", value, ";"};
      if kind eq 'boxed then return {"Value ", text, "=cons(", value, ",nil);"};
      c_bindings!* := text . c_bindings!*;
      return {"Binding ", text, ";bind_fluid(&", text, ",", constant_text name, ",", value, ");"}
   end;

symbolic procedure unbind_to outer;
   % The C statements that undo the bindings made since OUTER.
   for each binding in first_items(c_bindings!*, length c_bindings!* - length outer) collect
      {"unbind_fluid(&", binding, ");"};

symbolic procedure scope_text(names, values, body);
   % Binds NAMES to the C texts VALUES around the text that the function BODY then makes.
   (begin scalar outer, declarations, result;
       outer := c_bindings!*;
       declarations := for each entry in pair(names, values) collect
          bind_variable(car entry, cdr entry);
       if c_bindings!* eq outer then return {"({", declarations, funcall body, ";})"};
       result := {"v", new_number()};
       return {"({", declarations, "Value ", result, "=", funcall body, ";", unbind_to outer,
               result, ";})"}
    end) where c_variables!* = c_variables!*, c_bindings!* = c_bindings!*;

% Operands. C does not say in which order it evaluates them, so where it matters they go first
% into temporaries.

symbolic procedure is_pure code;
   atom code or car code eq 'quote or
      car code eq 'call and
         (if simplified_call code then is_pure simplified_call code
          else open_coding code and car open_coding code neq 'effect
             and every_item(cddr code, function is_pure));

symbolic procedure with_temporaries(args, body);
   % The text that the function BODY makes from texts of ARGS that are already evaluated.
   begin scalar declarations, texts, name;
      texts := for each arg in args collect
         if eqcar(arg, 'quote) then value_text(arg, nil)
         else <<
            name := {"v", new_number()};
            declarations := {"Value ", name, "=", value_text(arg, nil), ";"} . declarations;
            name >>;
      return {"({", reversip declarations, apply1(body, texts), ";})"}
   end;

symbolic procedure with_operands(args, body);
   if every_item(args, function is_pure)
      then apply1(body, for each arg in args collect value_text(arg, nil))
   else with_temporaries(args, body);

symbolic procedure open_coded_text(pieces, args);
   with_operands(args, function(lambda texts;
      for each piece in pieces collect if fixp piece then nth(texts, piece) else piece));

% Calls.

symbolic procedure direct_call(callee, texts);
   {callee, "(", if length texts > 6 then array_text texts else separated(texts, ","), ")"};

symbolic procedure call_text(name, texts);
   direct_call(private_entry(name, length texts) or
                  {"LINKED(", if length texts > 6 then "Spread" else {"Direct", length texts},
                   ",links[", link_index(name, length texts), "])"},
               texts);

symbolic procedure tail_call_text(name, texts);
   % A jump to the top of the function, unless it has been redefined or is being traced.
   {"({if(", if private_entry(name, length texts) then 1
             else {"links[", link_index(name, length texts), "].entry==(Entry)", cadr c_self!*},
    "){if(UNLIKELY(++turns>MAX_TAIL_CALLS))too_deep();",
    for each entry in pair(cddr c_self!*, texts) collect {car entry, "=", cdr entry, ";"},
    "goto top;}", call_text(name, texts), ";})"};

symbolic procedure call_form_text(code, tail);
   begin scalar name, args, coding;
      if simplified_call code then return value_text(simplified_call code, tail);
      name := cadr code;
      args := cddr code;
      if coding := open_coding code then
         return if car coding eq 'test then {"truth(", test_text code, ")"}
            else open_coded_text(cdr coding, args);
      if tail and null c_bindings!* and name eq car c_self!*
            and length args = length cddr c_self!* then
         return with_temporaries(args, function(lambda texts; tail_call_text(name, texts)));
      return with_operands(args, function(lambda texts;
         if name eq 'list and is_primitive name then {"make_list(", array_text texts, ")"}
         else if name eq 'funcall and texts and is_primitive name
            then {"call(", car texts, ",", array_text cdr texts, ")"}
         else call_text(name, texts)))
   end;

% Blocks.

symbolic procedure label_text(block, label);
   {"l", car block, "_", length(label memq cdddr block)};

symbolic procedure statements_text(statements, c_blocks!*);
   for each item in statements collect
      if atom item then {!$eol!$, label_text(car c_blocks!*, item), ":check_stack();"}
      else {!$eol!$, value_text(item, nil), ";"};

symbolic procedure block_text(statements, tail);
   begin scalar block;
      block := new_number() . c_bindings!* . tail .
         for each item in statements join atom item and {item};
      return {"({Value r", car block, "=nil;",
              statements_text(statements, block . c_blocks!*),
              "l", car block, ":;r", car block, ";})"}
   end;

symbolic procedure go_text label;
   begin scalar block;
      block := find_item(candidate, c_blocks!*, label memq cdddr candidate);
      if null block then rederr {"There is no label", label, "to go to"};
      return {"({", unbind_to cadr block, "goto ", label_text(block, label), ";nil;})"}
   end;

symbolic procedure return_text value;
   if null c_blocks!* then rederr "return is used outside a block"
   else {"({r", caar c_blocks!*, "=", value_text(value, caddar c_blocks!*), ";",
         unbind_to cadar c_blocks!*, "goto l", caar c_blocks!*, ";nil;})"};

% Closures.

symbolic procedure names_used code;
   % The variables that CODE reads or assigns.
   if atom code then {code}
   else append(car code eq 'setq and {cadr code}, mapcan(subforms code, function names_used));

symbolic procedure names_captured code;
   if eqcar(code, 'closure) then names_used code
   else mapcan(subforms code, function names_captured);

symbolic procedure names_assigned code;
   append(eqcar(code, 'setq) and {cadr code}, mapcan(subforms code, function names_assigned));

symbolic procedure closure_text code;
   begin scalar captured, entry, number;
      captured := for each name in union(names_used code, nil) join
         (entry := atsoc(name, c_variables!*)) and cadr entry neq 'dynamic and {entry};
      number := reserve_code(procedure_name!*, length cadr code);
      define_code(number, function_text(nil, number, code, captured));
      return {"make_closure(&MODULE,", number, ",",
              array_text(for each variable in captured collect caddr variable), ")"}
   end;

% Expressions.

symbolic procedure test_text code;
   % C text that is true if the value of CODE is not nil.
   if atom code then value_text(code, nil)
   else if car code memq '(and or) and cdr code then
      {"(", separated(mapcar(cdr code, function test_text),
                      if car code eq 'and then "&&" else "||"), ")"}
   else if car code neq 'call then value_text(code, nil)
   else if simplified_call code then test_text simplified_call code
   else if not eqcar(open_coding code, 'test) then value_text(code, nil)
   else if cadr code eq 'null then {"!", test_text caddr code}
   else open_coded_text(cdr open_coding code, cddr code);

symbolic procedure sequence_text(forms, tail);
   if null cdr forms then value_text(car forms, tail)
   else {"({", for each rest on forms collect {value_text(car rest, tail and null cdr rest), ";"},
         "})"};

symbolic procedure junction_text(kind, forms, tail);
   if null forms then constant_text(kind eq 'and)
   else if null cdr forms then value_text(car forms, tail)
   else if kind eq 'and then
      {"(", test_text car forms, "?", junction_text(kind, cdr forms, tail), ":nil)"}
   else {"(", value_text(car forms, nil), "?:", junction_text(kind, cdr forms, tail), ")"};

symbolic procedure value_text(code, tail);
   % C text for the value of CODE. TAIL says that this is the value of the function too.
   if atom code then variable_text(code, t)
   else if car code eq 'quote then constant_text cadr code
   else if car code eq 'call then call_form_text(code, tail)
   else if car code eq 'if then
      {"(", test_text cadr code, !$eol!$, "?", value_text(caddr code, tail), !$eol!$, ":",
       value_text(cadddr code, tail), ")"}
   else if car code eq 'progn then sequence_text(cdr code, tail)
   else if car code memq '(and or) then junction_text(car code, cdr code, tail)
   else if car code eq 'setq then
      with_operands(cddr code, function(lambda texts;
         {"(", variable_text(cadr code, nil), "=", car texts, ")"}))
   else if car code eq 'let then
      with_temporaries(caddr code, function(lambda texts;
         scope_text(cadr code, texts, function(lambda(); value_text(cadddr code, tail)))))
   else if car code eq 'prog then
      scope_text(cadr code, nlist("nil", length cadr code),
                 function(lambda(); block_text(cddr code, tail)))
   else if car code eq 'go then go_text cadr code
   else if car code eq 'return then return_text cadr code
   else closure_text code;

% Functions.

symbolic procedure function_text(name, number, closure, captured);
   % The body of the C function for CLOSURE, which sees the variables CAPTURED.
   begin scalar parameters, c_variables!*, c_bindings!*, c_blocks!*, c_self!*;
      parameters := for n := 1:length cadr closure collect {"p", n};
      c_self!* := name . entry_name number . parameters;
      c_variables!* := captured;
      return {"{",
              length parameters > 6 and
                 (for n := 1:length parameters collect {"Value p", n, "=arguments[", n - 1, "];"}),
              for n := 1:length captured collect
                 {"Value ", caddr nth(captured, n), "=machine.captured[", n - 1, "];"},
              "int turns=0;top:", not is_pure caddr closure and "check_stack()", ";return ",
              scope_text(cadr closure, parameters,
                         function(lambda(); value_text(caddr closure, name))),
              ";}"}
   end;

symbolic procedure generate_function(name, number, closure);
   % The body of the C function NUMBER, for the procedure NAME with the expanded CLOSURE.
   begin scalar procedure_name!*, boxed_names!*, name_count!*;
      procedure_name!* := name;
      name_count!* := 0;
      boxed_names!* := names_captured caddr closure;
      if boxed_names!* then boxed_names!* := intersection(boxed_names!*, names_assigned closure);
      return function_text(name, number, closure, nil)
   end;
