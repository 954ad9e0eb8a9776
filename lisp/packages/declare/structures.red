% The user's own modes with their constructors and selectors, and the selectors of expressions.
%
% The value of a struct is its constructor applied to the values of its fields, and has the type
% record. That of a list mode is an ordinary list.

exports define_modes, field_value;

symbolic procedure define_selector_word(name, fn);
   % Makes FN the psopfn of NAME, unless the user has another use for that name.
   if not(get(name, 'simpfn) or get(name, 'rtype)) then <<
      put(name, 'psopfn, fn);
      flag({name}, 'keeps_representation);
      flag({name}, 'gives_way) >>;

% Constructors.

symbolic procedure record_type args;
   'record;

symbolic procedure evaluate_record(u, plain);
   begin scalar fields;
      if idp u then return evaluate_record(stored_value u, plain);
      fields := get(car u, 'mode_definition);
      if not eqcar(fields, 'struct) then rederr {"A struct cannot be used in", expression_text u};
      check_arity(car u, cdr u, length cdr fields);
      return car u . for each entry in pair(cdr fields, cdr u) collect
         check_mode(caar entry or car u, reval1(cdr entry, plain) or 0, cdar entry)
   end;

symbolic procedure substitute_in_fields(pairs, u);
   aeval(car u . for each field in cdr u collect subeval1(pairs, field));

put('record, 'evfn, 'evaluate_record);
put('record, 'subfn, 'substitute_in_fields);

symbolic procedure constructed(name, args);
   (if eqcar(mode, 'list) then
       makelist for each arg in args collect check_mode(name, aeval arg or 0, cadr mode)
    else check_mode(name, aeval carx(args, name) or 0, mode))
      where mode = get(name, 'mode_definition);

% Selectors. A field's property field_of lists the structs that have it.

symbolic procedure selected_field(field, args);
   field_value(field, check_mode(field, aeval carx(args, field) or 0,
                                 one_of get(field, 'field_of)));

symbolic procedure field_value(field, record);
   % The value of that FIELD in the value of a struct.
   cdr atsoc(field, pair(mapovercar cdr get(car record, 'mode_definition), cdr record));

symbolic procedure one_of modes;
   if cdr modes then 'union . modes else car modes;

symbolic procedure fields_of mode;
   eqcar(mode, 'struct) and for each field in cdr mode join car field and {car field};

symbolic procedure forget_mode name;
   begin
      for each field in fields_of get(name, 'mode_definition) do
         if null put(field, 'field_of, delete(name, get(field, 'field_of)))
               and not flagp(field, 'selects_parts) then remprop(field, 'psopfn);
      for each indicator in '(psopfn rtypefn) do remprop(name, indicator)
   end;

symbolic procedure stored_mode mode;
   % The mode, for meval, of a field: what is stored there is always an algebraic value.
   if mode eq 'integer or get(mode, 'mode_definition) then mode else 'algebraic;

symbolic procedure define_meanings(name, mode);
   begin
      define_coercion(name, 'algebraic, nil);
      if eqcar(mode, 'union) then for each choice in cdr mode do
         if stored_mode choice eq choice then define_coercion(choice, name, nil);
      if not eqcar(mode, 'struct) then return nil;
      define_meaning(name, for each field in cdr mode collect stored_mode cdr field,
                     {'list, mkquote name}, name);
      for each field in cdr mode do if car field then
         define_meaning(car field, {name}, {'field_value, mkquote car field}, stored_mode cdr field)
   end;

symbolic procedure define_mode(name, mode);
   begin
      forget_mode name;
      put(name, 'mode_definition, mode);
      if eqcar(mode, 'struct) then put(name, 'rtypefn, function record_type)
      else define_selector_word(name, function(lambda args; constructed(name, args)));
      for each field in fields_of mode do <<
         put(field, 'field_of, aconc(get(field, 'field_of), name));
         if not flagp(field, 'selects_parts) then
            define_selector_word(field, function(lambda args; selected_field(field, args))) >>
   end;

symbolic procedure check_free(name, already);
   if not(already or flagp(name, 'selects_parts)) and
         (get(name, 'simpfn) or get(name, 'psopfn) or get(name, 'rtypefn) or get(name, 'autoload)
          or flagp(name, 'opfn) or arrayp name)
      then rederr {name, "is already an operator"};

symbolic procedure is_circular(mode, definitions, passed);
   % True if MODE is one of its own choices, with no struct or list in between.
   if eqcar(mode, 'union) then find_item(choice, cdr mode, is_circular(choice, definitions, passed))
   else idp mode and mode and (mode memq passed or
      is_circular(if atsoc(mode, definitions) then cdr atsoc(mode, definitions)
                  else get(mode, 'mode_definition), definitions, mode . passed));

symbolic procedure check_definition(name, mode, definitions);
   begin scalar fields;
      if get(name, 'mode_test) or is_feature name then rederr {name, "is a built-in mode"};
      check_free(name, get(name, 'mode_definition));
      if is_circular(name, definitions, nil) then rederr {"The mode", name, "is defined as itself"};
      if not eqcar(mode, 'struct) then return require_mode(mode, mapovercar definitions);
      fields := fields_of mode;
      if repeats fields then rederr {name, "has the field", car repeats fields, "twice"};
      for each field in fields do
         if atsoc(field, definitions) then rederr {field, "is both a mode and a field"}
         else check_free(field, get(field, 'field_of));
      for each field in cdr mode do require_mode(cdr field, mapovercar definitions)
   end;

symbolic procedure define_modes definitions;
   % mode name = struct(field: mode, ...), name = union(mode, ...), name = list of mode, ...:
   % defines modes, with a constructor for each name and a selector for each field.
   <<for each entry in definitions do check_definition(car entry, cdr entry, definitions);
     for each entry in definitions do define_mode(car entry, cdr entry);
     for each entry in definitions do define_meanings(car entry, cdr entry);
     rmsubs() >>;

% Any expression, as it is displayed. A struct may have fields with these names too.

symbolic procedure selected_part(name, operands, count, select);
   % SELECT of the operator and the arguments of the operand, which must have COUNT arguments.
   begin scalar value, shown;
      value := aeval carx(operands, name) or 0;
      if pairp value and car value memq get(name, 'field_of) then
         return selected_field(name, {value});
      shown := unsigned_number printed_form value;
      if atom shown or get(car shown, 'dname) or length cdr shown < count then
         wrong_argument(name, shown, "something that has parts");
      return apply2(select, car shown,
                    if car shown eq 'mat then mapcar(cdr shown, function makelist) else cdr shown)
   end;

symbolic procedure leading_operator operands;
   % lop u: the operator at the top of U, as U is displayed.
   selected_part('lop, operands, 0, function(lambda(name, items); name));

symbolic procedure argument_list operands;
   % args u: the list of the operands at the top of U, as U is displayed.
   selected_part('args, operands, 0, function(lambda(name, items); aeval makelist items));

symbolic procedure first_argument operands;
   % head u: the first item of a list, or the first operand of anything else.
   selected_part('head, operands, 1, function(lambda(name, items); aeval car items));

symbolic procedure later_arguments operands;
   % tail u: the list of the items or operands of U after the first.
   selected_part('tail, operands, 1, function(lambda(name, items); aeval makelist cdr items));

for each entry in '((lop . leading_operator) (args . argument_list) (head . first_argument)
                    (tail . later_arguments)) do <<
   define_selector_word(car entry, cdr entry);
   flag({car entry}, 'selects_parts) >>;
