% PUCMAT, after Furtado, "PUCMAT - A Programming Module for Arithmetic Pattern-Matching".
%
% Here are its statements, and the two languages that read them: pucmat, and pucmat_block, which
% *BEGMAT starts in a REDUCE program and *ENDMAT ends. A statement gives the list of the pairs
% (name . value) to be printed.

create!-package('(pucmat expressions classes matching application functions host reader), nil);

exports formal_value;

fluid '(the_language!* !*output
        pucmat_variables!*);   % ((name . value) ...), for formal variables and paths

symbolic procedure formal_value name;
   % The value of the formal variable NAME, or else of REDUCE's variable.
   if atsoc(name, pucmat_variables!*) then cdr atsoc(name, pucmat_variables!*)
   else host_value name or rederr {"The formal variable", name, "has no value"};

symbolic procedure assign_name(name, value);
   <<pucmat_variables!* := (name . value) . delasc(name, pucmat_variables!*); name . value>>;

symbolic procedure unravelled u;
   % The expression U with values for its formal variables and its indexed prototypes.
   with_indexed_members filled_in(u, function(lambda part;
      if eqcar(part, 'list) then rederr "A list stands where an expression is needed"
      else eqcar(part, 'variable) and expression_only(cadr part, formal_value cadr part)));

symbolic procedure extension_value u;
   if eqcar(u, 'variable) and is_list_or_path formal_value cadr u then formal_value cadr u
   else if eqcar(u, 'list) then 'list . mapcan(cdr u, function extension_members)
   else if eqcar(u, 'call) and named_function cadr u then
      apply1(named_function cadr u, mapcar(cddr u, function extension_value))
   else enumerated_members u or with_users_canon unravelled u;

symbolic procedure extension_members u;
   if prototype_class u or is_empty_string u then {u} else listed_values extension_value u;

symbolic procedure run_extension(name, sources);
   begin scalar value;
      value := extension_value(if cdr sources then 'list . mapcar(sources, function canon_source)
                               else canon_source car sources);
      if not prototype_class name then return {assign_name(name, value)};
      assign_members(prototype_class name, listed_values value);
      return {name . enumerated_members name}
   end;

symbolic procedure rule_numbers name;
   % Those that the formal variable NAME lists, or that are at the outermost level of its path.
   (if eqcar(value, 'path) then for each item in cdr value join is_path_step item and {cdr item}
    else if every_item(listed_values value, function fixp) then listed_values value
    else rederr {name, "is neither a path nor a list of the numbers of rules"})
      where value = formal_value name;

symbolic procedure run_application(name, path, label, direction, source);
   begin scalar outcome;
      if eqcar(direction, 'variable) then direction := 'numbers . rule_numbers cadr direction;
      outcome := apply_rule_set(label, direction, unravelled canon_source source);
      if prototype_class name then assign_members(prototype_class name, {car outcome})
      else assign_name(name, car outcome);
      return {name . car outcome, assign_name(path, 'path . cdr outcome)}
   end;

symbolic procedure run_pucmat statement;
   if car statement eq 'application then apply(function run_application, cdr statement)
   else if car statement eq 'extension then run_extension(cadr statement, cddr statement)
   else if car statement eq 'rules then <<define_rule_set(cadr statement, cddr statement); nil>>
   else for each definition in cdr statement do apply(function define_class, definition);

symbolic procedure print_pucmat(statement, results);
   if !*output then for each result in results do
      <<fresh_line(); prin2t concat(car result, " = ", pucmat_text cdr result)>>;

symbolic procedure read_pucmat();
   (if null card then read_pucmat_statement()
    else if card = "*ENDMAT" and the_language!* eq 'pucmat_block then <<set_language 'reduce; nil>>)
      where card = take_control_card();

symbolic procedure pucmat_prompt number;
   "pucmat> ";

for each name in '(pucmat pucmat_block) do
   define_language(name, '((skipper skip_pucmat_blanks) (reader read_pucmat)
                           (recovery skip_pucmat_statement) (evaluator run_pucmat)
                           (printer print_pucmat) (prompt pucmat_prompt)));
