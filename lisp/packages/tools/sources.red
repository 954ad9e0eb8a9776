% redstart --check: faults in a source file, found without running its calculations.
%
% Definitions and declarations are run, since they say how the rest is read. The faults are looked
% for at the end, when every procedure is known. A statement is (file line tree code names), where
% names has (name . line) for each name in its text, in order.

exports queue_check;

global '(cursym!*);
fluid '(!*mode !*msg !*comp statement_place!* token_start!* keep_undeclared!* package_modules!*
        checked_statements!* checked_modules!* found_fault!*);

flag('(procedure fluid global unfluid flag remflag put remprop deflist rlistat newtok infix
       precedence define switch share operator module endmodule create!-package load_package load
       load!-package packages_to_load accessors copyd putd de df dm mkop),
     'declaration_word);

symbolic procedure is_declaration tree;
   pairp tree and
      if car tree memq '(symbolic algebraic) then null cdr tree or is_declaration cadr tree
      else if car tree eq 'progn then every_item(delete(nil, cdr tree), function is_declaration)
      else if car tree eq 'setq then atom caddr tree or eqcar(caddr tree, 'quote)
      else if car tree eq 'foreach then is_declaration lastcar tree
      else if car tree eq 'cond then find_item(clause, cdr tree, is_declaration cadr clause)
      else flagp(car tree, 'declaration_word);

symbolic procedure complain(file, line, words);
   <<found_fault!* := t; printf("%w:%w: %w%n", file, line, joined_text(words, " "))>>;

symbolic procedure names_between(start, finish);
   look_ahead function(lambda();
      begin scalar names;
         input!-seek start;
         while next_token() neq !$eof!$ and token_start!* < finish do
            if idp cursym!* then names := (cursym!* . input!-line token_start!*) . names;
         return reversip names
      end);

symbolic procedure take_statement file;
   begin scalar start, line, tree, code;
      start := token_start!*;
      statement_place!* := file . (line := input!-line start);
      if null(tree := parse_command()) then return nil;
      if eqcar(tree, 'symbolic) and cdr tree and eqcar(cadr tree, 'module) then
         checked_modules!* := append(cdadr tree, checked_modules!*);
      code := form tree;
      checked_statements!* :=
         {file, line, tree, code, names_between(start, token_start!*)} . checked_statements!*;
      if is_declaration tree then eval code
   end;

symbolic procedure skip_pucmat_block();
   cursym!* eq 'times and peek_token() eq 'begmat and
      <<while not(peekch() eq !$eof!$ or readch() eq '!* and liter peekch() and read() eq 'endmat)
           do nil;
        t >>;

symbolic procedure take_statements file;
   % After a syntax error nothing more can be trusted.
   while not(next_token() memq {'end, !$eof!$}) do
      if not skip_pucmat_block() and null guarded(function(lambda(); take_statement file), nil)
      then <<
         found_fault!* := t;
         if cursym!* neq '!*semicol!* then return nil >>;

symbolic procedure take_file file;
   begin scalar channel, previous, statement_place!*, token_start!*, !*mode;
      !*mode := 'algebraic;
      previous := rds(channel := open!-source file);
      unwind!-protect(take_statements file, <<rds previous; close channel>>)
   end;

% Where a fault is.

symbolic procedure uses_of(name, tree);
   % For each mention of NAME in the parse TREE, in order: its number of arguments, or nil.
   if atom tree then tree eq name and {nil}
   else if car tree eq 'quote or not listp tree then nil
   else append(if car tree eq name then {length cdr tree} else uses_of(name, car tree),
               for each part in cdr tree join uses_of(name, part));

symbolic procedure line_of(fault, statement);
   % The line of the call that FAULT speaks of, or else of the first mention of its name.
   begin scalar lines, uses, later;
      lines := for each entry in car cddddr statement join car entry eq car fault and {cdr entry};
      uses := uses_of(car fault, caddr statement);
      later := fixp lastcar fault and lastcar fault memq uses;
      return if later and length uses = length lines then nth(lines, length uses - length later + 1)
         else if lines then car lines
         else cadr statement
   end;

% The faults.

symbolic procedure reads_variable(name, code);
   code eq name or pairp code and find_item(part, subforms code, reads_variable(name, part)) and t;

symbolic procedure unused_variables code;
   append(eqcar(code, 'prog) and
             for each name in cadr code join
                not(is_dynamic name or reads_variable(name, code)) and {{name, "is never used"}},
          mapcan(subforms code, function unused_variables));

symbolic procedure jump_faults code;
   for each jump in stray_jumps(code, nil) collect
      if car jump eq 'go then {cadr jump, "is not a label"} else {'return, "is outside any block"};

symbolic procedure faults_in code;
   % The body of a smacro is checked where it is expanded, since it may use its callers' variables.
   begin scalar parts;
      parts := definition_parts code;
      if parts and get(car parts, 'smacro) then return nil;
      code := if parts then expand_lambda caddr parts else expand_code code;
      return append(problems_in(code, nil), append(unused_variables code, jump_faults code))
   end;

symbolic procedure check_statement statement;
   begin scalar faults;
      faults := for each code in top_level_forms {cadddr statement} join faults_in code;
      faults := for each fault in reverse union(faults, nil) collect
         line_of(fault, statement) . fault;
      for each fault in sort(faults, function(lambda(a, b); car a < car b)) do
         complain(car statement, car fault, cdr fault)
   end;

symbolic procedure file_beside(file, name);
   joined_text(reverse(concat(name, ".red") . cdr reverse split_text(file, '!/)), "/");

symbolic procedure check_source file;
   begin scalar checked_statements!*, checked_modules!*, found_fault!*, package_modules!*, !*msg,
         !*comp, keep_undeclared!*;
      keep_undeclared!* := t;
      take_file file;
      for each name in package_modules!* and cdr package_modules!* do
         if not(name memq checked_modules!*) then take_file file_beside(file, name);
      for each statement in reverse checked_statements!* do
         if null guarded(function(lambda(); check_statement statement), nil) then
            found_fault!* := t;
      return not found_fault!*
   end;

symbolic procedure queue_check file;
   % Queues the job that prints the faults in FILE and in the modules it lists, and fails on any.
   queue_job function(lambda(); check_source file);
