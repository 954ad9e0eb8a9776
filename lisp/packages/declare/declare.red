% Declared modes, as in Hearn's "A New Reduce Model for Algebraic Simplification".
%
% A mode is a name, (list mode), (union mode ...) or (struct (field . mode) ...). A built-in one has
% the property mode_test, and one that the user defines has mode_definition. A declared name has
% the property declared_mode, and every value that it is given is checked against that.

create!-package('(declare structures meval), nil);

load_builtin 'features;

exports declare_modes, has_mode, check_mode, mode_text, require_mode;

fluid '(real_names!* standard_only!* the_representation!* tree_rules!* !*rounded dmode!*);

symbolic procedure scalar_quotient value;
   not stringp value and null getrtype value and expanded_value value;

symbolic procedure is_integer_value value;
   fixp value or scalar_quotient value and is_integer_valued reval value;

symbolic procedure is_even_value value;
   scalar_quotient value and is_known_even reval value;

symbolic procedure is_odd_value value;
   scalar_quotient value and is_known_odd reval value;

symbolic procedure is_constant_value value;
   scalar_quotient value and is_constant_valued reval value;

symbolic procedure is_real_value value;
   (q and (if is_number_quotient q then not flagpcar(numr q, 'unordered)
           else is_real_valued(prepsq q, nil) or is_real_constant prepsq q))
      where q = scalar_quotient value;

symbolic procedure is_real_constant u;
   is_constant_valued u and
      ((value and evalnumberp car value and not smemq('i, value) and is_real_value car value)
          where value = attempt with_rounding function(lambda(); standard_value u));

symbolic procedure is_kernel_value value;
   (q and kernp q) where q = scalar_quotient value;

symbolic procedure is_literal_value value;
   is_kernel_value value and atom mvar numr scalar_quotient value;

symbolic procedure is_atom_value value;
   is_literal_value value or scalar_quotient value and evalnumberp value;

symbolic procedure is_polynomial_value value;
   (q and domainp denr q) where q = scalar_quotient value;

symbolic procedure is_any_value value;
   t;

deflist('((integer is_integer_value) (even is_even_value) (odd is_odd_value) (real is_real_value)
          (constant is_constant_value) (kernel is_kernel_value) (literal is_literal_value)
          (atom is_atom_value) (polynomial is_polynomial_value) (algebraic is_any_value)),
        'mode_test);

symbolic procedure has_mode(value, mode);
   % True if the evaluated VALUE is of that MODE.
   if atom mode then
      (if get(mode, 'mode_test) then apply1(get(mode, 'mode_test), value)
       else if eqcar(get(mode, 'mode_definition), 'struct) then eqcar(value, mode)
       else has_mode(value, get(mode, 'mode_definition)))
   else if car mode eq 'union then find_item(choice, cdr mode, has_mode(value, choice)) and t
   else rlistp value and every_item(cdr value, function(lambda item; has_mode(item, cadr mode)));

symbolic procedure mode_text mode;
   % MODE as it is written.
   if atom mode then concat mode
   else if car mode eq 'list then concat("list of ", mode_text cadr mode)
   else concat("union(", joined_text(mapcar(cdr mode, function mode_text), ", "), ")");

symbolic procedure found_mode value;
   if getrtype value eq 'record then car value
   else getrtype value or stringp value and 'string or
      find_item(mode, '(integer real literal kernel polynomial algebraic), has_mode(value, mode));

symbolic procedure check_mode(place, value, mode);
   % VALUE, which PLACE needs to be of that MODE.
   if has_mode(value, mode) then value
   else rederr {"Mode error:", place, "needs", mode_text mode, "but got", found_mode value,
                expression_text value};

symbolic procedure require_mode(mode, coming);
   % Signals an error unless MODE is made of known modes and the names COMING.
   if atom mode then
      mode memq coming or get(mode, 'mode_test) or get(mode, 'mode_definition)
         or rederr {mode, "is not a mode or a property"}
   else if car mode eq 'struct then rederr "A struct needs a name: define it with mode"
   else for each part in cdr mode do require_mode(part, coming);

% The statement.

symbolic procedure checked_assignment(name, value);
   check_mode(name, aeval value or 0, get(name, 'declared_mode));

symbolic procedure declare_mode(name, mode);
   begin
      if is_feature get(name, 'declared_mode) then remove_feature(name, get(name, 'declared_mode));
      if is_feature mode then declare_feature(name, mode);
      put(name, 'declared_mode, mode);
      put(name, 'checkfn, mode neq 'algebraic and function checked_assignment);
      real_names!* := if mode eq 'real then union({name}, real_names!*)
         else delete(name, real_names!*);
      choose_evaluator()
   end;

symbolic procedure is_mode_word word;
   % Being constant goes along with any mode.
   word neq 'constant and (get(word, 'mode_test) or not is_feature word);

symbolic procedure check_declaration(name, word);
   if flagp(name, 'reserved) then rederr {name, "is a reserved name"}
   else if is_mode_word word then <<
      require_mode(word, nil);
      if stored_value name then check_mode(name, aeval name, word) >>;

symbolic procedure declare_modes declarations;
   % declare a, b: mode, f: property, ...: gives names modes, and names and operators properties.
   % The modes are integer, real, literal, atom, algebraic, kernel, polynomial, and the user's own.
   <<for each entry in declarations do check_declaration(car entry, cdr entry);
     for each entry in declarations do
        if is_mode_word cdr entry then declare_mode(car entry, cdr entry)
        else <<
           if is_operator_feature cdr entry then <<autoload car entry; mkop car entry>>;
           declare_feature(car entry, cdr entry) >> >>;

% An expression in which a real name has a value is evaluated in rounded arithmetic.

symbolic procedure with_rounding action;
   if !*rounded then funcall action
   else unwind!-protect(<<on1 'rounded; funcall action>>, off1 'rounded);

symbolic procedure has_real_operand u;
   if atom u then u memq real_names!* and stored_value u
   else car u neq '!*sq and not(decimalp u or get(car u, 'dname))
      and find_item(arg, cdr u, has_real_operand arg);

symbolic procedure evaluate_with_reals(u, type, plain);
   if null dmode!* and has_real_operand u then with_rounding function(lambda(); reval1(u, plain))
   else if tree_rules!* or the_representation!* neq 'expanded then
      apply3('evaluate_represented, u, type, plain)
   else if type memq '(list equation record) then apply2(get(type, 'evfn), u, plain)
   else reval1(u, plain) where standard_only!* = t;

put('real, 'mode_evaluator, 'evaluate_with_reals);
