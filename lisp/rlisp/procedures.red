% Procedure definitions, and the expansion of inline ones.
%
% A definition becomes (progn note ... (definer 'name 'kind '(lambda ...))), which is the shape
% that the compiler looks for. The notes put the properties number-of-args, help, inline and
% source_place, which is (file . line).

exports define_procedure, define_algebraic_procedure, expand_inline, definition_parts;

fluid '(!*comp !*redefmsg reading_system!* statement_place!* in_procedure!*
        public_names!*
        made_definitions!*  % while a package loads: a list whose cdr has each (name . lambda-list)
        compile_hook!*);    % under on comp, turns a name and a lambda list into a function's body

global '(loaded!-packages!*);

!*redefmsg := t;

symbolic procedure install(name, kind, body, definer);
   begin
      if !*redefmsg and getd name and (definer eq 'putd or getd name neq getd!-system name) then
         lprim {name, "redefined"};
      if kind eq 'expr and pairp body then
         if made_definitions!* then
            setcdr(made_definitions!*, (name . body) . cdr made_definitions!*)
         else if !*comp then body := apply2(compile_hook!*, name, body);
      apply3(definer, name, kind, body);
      if get(name, 'redefinition_hook) then apply1(get(name, 'redefinition_hook), name);
      return name
   end;

symbolic procedure patches_system(name, kind, body);
   % True if NAME is a procedure of the algebra's public interface, and BODY can take its place.
   % A package that is still to be loaded would undo the patch, and the user's definition with it.
   begin scalar old;
      old := getd!-system name;
      if get(name, 'home_package) and not(get(name, 'home_package) memq loaded!-packages!*) then
         return nil;
      return eqcar(old, kind) and
         (atom body or pairp cdr old or code!-arity cdr old = length cadr body) and
         (for each group in public_names!* do if name memq cddr group then return cadr group)
   end;

symbolic procedure define_procedure(name, kind, body);
   % Defines a user's symbolic procedure. The system calls it too only if NAME is in the public
   % interface of the algebra; any other name that it shares with the system is a coincidence.
   install(name, kind, body, if patches_system(name, kind, body) then 'putd else 'putd!-user);

symbolic procedure define_algebraic_procedure(name, kind, body);
   % Defines a user's algebraic procedure, which never changes how the system works.
   install(name, kind, body, 'putd!-user);

symbolic procedure definition_parts code;
   % If the Lisp form CODE defines a function: the list of its name, kind and lambda list.
   pairp code and car code memq '(putd!-system define_procedure define_algebraic_procedure)
      and eqcar(cadddr code, 'quote) and for each part in cdr code collect cadr part;

symbolic procedure property_note(name, indicator, value);
   if value then {'put, mkquote name, mkquote indicator, mkquote value}
   else {'remprop, mkquote name, mkquote indicator};

symbolic procedure procedure_notes(tree, body);
   % The forms that record what there is to know about the procedure TREE.
   begin scalar name, kind, parameters, details;
      name := cadr tree;
      kind := cadddr tree;
      parameters := car cddddr tree;
      details := cddr cddddr tree;
      if not internp name then
         return property_note(name, 'help, car details and parameters . car details) .
            (kind eq 'inline and {property_note(name, 'inline, body)});
      return {property_note(name, 'number!-of!-args,
                            not(kind memq '(macro fexpr)) and length parameters),
              property_note(name, 'inline, kind memq '(inline smacro) and body),
              property_note(name, 'smacro, kind eq 'smacro),
              property_note(name, 'takes_values, nil),
              property_note(name, 'source_place, details and cdr details and statement_place!* and
                                                 car statement_place!* . cadr details),
              property_note(name, 'help, details and car details and parameters . car details)}
   end;

symbolic procedure translate_procedure(tree, vars, mode);
   begin scalar name, kind, parameters, body, definer, notes, in_procedure!*;
      name := cadr tree;
      if flagp(name, 'lose) then return lprim {name, "is flagged lose, and keeps its definition"};
      kind := if cadddr tree memq '(macro fexpr) then cadddr tree else 'expr;
      parameters := car cddddr tree;
      if cadddr tree neq 'expr then mode := 'symbolic;
      if not reading_system!* then remprop(name, 'inline);
      in_procedure!* := not(cadddr tree memq '(inline smacro));
      body := if mode eq 'symbolic
         then {'lambda, parameters, form1(cadr cddddr tree, declare_locals(parameters, nil), mode)}
         else apply1(get(mode, 'procedure_translator), tree);
      definer := if reading_system!* then 'putd!-system
         else if mode eq 'symbolic then 'define_procedure
         else 'define_algebraic_procedure;
      notes := procedure_notes(tree, body);
      if mode neq 'symbolic then notes := append(notes, apply1(get(mode, 'notes_translator), tree));
      return 'progn . append(notes, {{definer, mkquote name, mkquote kind, mkquote body}})
   end;

put('procedure, 'formfn, 'translate_procedure);

% An inline call becomes its body with the arguments put in where that cannot change the meaning,
% and otherwise a call of its lambda list. A smacro may assign to a variable passed to it, and an
% argument that it uses once is evaluated only when that use is reached.

symbolic procedure replace_variables(bindings, code);
   if atom code then (if atsoc(code, bindings) then cdr atsoc(code, bindings) else code)
   else if car code memq '(quote go) or car code eq 'function and atom cadr code then code
   else if car code memq '(lambda prog) then
      car code . cadr code . replace_in_each(unshadowed(bindings, cadr code), cddr code)
   else if car code eq 'cond then
      'cond . for each clause in cdr code collect replace_in_each(bindings, clause)
   else if atom car code then car code . replace_in_each(bindings, cdr code)
   else replace_in_each(bindings, code);

symbolic procedure replace_in_each(bindings, forms);
   for each code in forms collect replace_variables(bindings, code);

symbolic procedure unshadowed(bindings, names);
   for each binding in bindings join not(car binding memq names) and {binding};

symbolic procedure binds_variable(name, code);
   pairp code and not(car code eq 'quote) and
      (car code memq '(lambda prog) and name memq cadr code
       or (for each part in code do if binds_variable(name, part) then return t));

symbolic procedure assigns_variable(name, code);
   pairp code and not(car code eq 'quote) and
      (car code eq 'setq and cadr code eq name
       or (for each part in code do if assigns_variable(name, part) then return t));

symbolic procedure is_selector_of(code, name);
   % True if CODE is a chain of one-argument calls on the variable NAME.
   code eq name or pairp code and idp car code and length code = 2
      and not(car code memq '(quote function cond go prog lambda))
      and is_selector_of(cadr code, name);

symbolic procedure count_uses(name, code);
   if code eq name then 1
   else if atom code or car code eq 'quote then 0
   else count_uses(name, car code) + count_uses(name, cdr code);

symbolic procedure is_captured(code, body);
   % True if BODY binds a variable that the Lisp form CODE mentions.
   if atom code then code and idp code and binds_variable(code, body)
   else not(car code eq 'quote) and (is_captured(car code, body) or is_captured(cdr code, body));

symbolic procedure is_plain_access code;
   atom code or car code memq '(car cdr caar cadr cdar cddr) and is_plain_access cadr code;

symbolic procedure can_substitute(name, parameter, arg, body);
   if get(name, 'smacro) and not assigns_variable(parameter, body) then
      (is_plain_access arg or eqcar(arg, 'quote) or count_uses(parameter, body) = 1)
         and not is_captured(arg, body)
   else if fluidp parameter or globalp parameter then get(name, 'smacro) and atom arg
   else if is_selector_of(body, parameter) then t
   else if assigns_variable(parameter, body) then get(name, 'smacro) and idp arg
   else constantp arg or eqcar(arg, 'quote)
      or idp arg and not(binds_variable(arg, body) or assigns_variable(arg, body));

symbolic procedure expand_inline(name, args);
   % The Lisp form for a call of the inline procedure NAME on the Lisp forms ARGS.
   begin scalar definition, bindings, blocked;
      definition := get(name, 'inline);
      if length args neq length cadr definition then return name . args;
      bindings := pair(cadr definition, args);
      blocked := for each binding in bindings join
         not can_substitute(name, car binding, cdr binding, caddr definition) and {binding};
      if null blocked then return replace_variables(bindings, caddr definition);
      if not get(name, 'smacro) then return definition . args;
      bindings := for each binding in bindings collect
         if binding memq blocked then car binding . gensym() else binding;
      return {'lambda, for each binding in blocked collect cdr atsoc(car binding, bindings),
              replace_variables(bindings, caddr definition)} .
         for each binding in blocked collect cdr binding
   end;
