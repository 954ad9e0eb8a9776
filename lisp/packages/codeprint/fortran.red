% Fortran in fixed form: on fort.

exports write_fortran;

fluid '(!*fortupper card_no fort_width varnam!*
        part_names!*     % gives the name for the next part of a long value
        split_parts!*);  % the (name . value) pairs that have been split off and not yet looked at

symbolic procedure write_fortran(u, targets, place);
   % Prints a value as assgnpri does, in Fortran.
   write_code('fortran, u, targets, place);

symbolic procedure whole_setting(name, least);
   if fixp eval name and eval name >= least then eval name
   else rederr {name, "must be an integer of at least", least};

symbolic procedure last_column();
   whole_setting('fort_width, 20) - 1;

% Tokens.

symbolic procedure fortran_name name;
   {plain_name name};

symbolic procedure fortran_string text;
   {concat("'", joined_text(split_text(text, '!'), "''"), "'")};

symbolic procedure fortran_power(base, exponent, level);
   begin scalar own, tokens;
      own := operator_level 'expt;
      tokens := nconc(code_tokens(base, own), "**" . whole_tokens(exponent, own));
      return if own > level then tokens else bracketed_tokens("", {tokens})
   end;

symbolic procedure fortran_call u;
   bracketed_tokens(plain_name car u, for each arg in cdr u collect code_tokens(arg, 0));

symbolic procedure target_tokens target;
   if atom target then fortran_name target
   else bracketed_tokens(plain_name car target,
                         for each index in cdr target collect whole_tokens(index, 0));

% Lines.

symbolic procedure print_in_case text;
   prin2(if not !*fortupper then text
         else list2string for each code in string2list text collect
            if code >= 97 and code <= 122 then code - 32 else code);

symbolic procedure continue_statement();
   <<terpri(); prin2 "     . ">>;

symbolic procedure print_token token;
   % Blanks mean nothing in fixed form, so a token too long for any line can be cut anywhere.
   if 7 + string!-length token > last_column() then
      for each letter in explode2 token do print_token concat letter
   else <<
      if posn() + string!-length token > last_column() then continue_statement();
      print_in_case token >>;

symbolic procedure print_all tokens;
   for each token in tokens do print_token token;

% Splitting a value that is too long for one statement.

symbolic procedure statement_room();
   % A third of the columns is kept for the names of parts, and for what line breaks waste.
   (2*(last_column() - 11)*whole_setting('card_no, 1))/3;

symbolic procedure code_size u;
   for each token in code_tokens(u, 0) sum string!-length token;

symbolic procedure named_part u;
   <<split_parts!* := (funcall part_names!* . u) . split_parts!*; caar split_parts!*>>;

symbolic procedure leading_operands(op, operands, room);
   % As many OPERANDS as fit in ROOM, but at least one, and a name for the rest.
   begin scalar kept;
      kept := {shortened(car operands, room)};
      room := room - code_size car kept;
      while (operands := cdr operands)
            and (room := room - code_size car operands - sign_size car operands) >= 0 do
         kept := car operands . kept;
      if operands then
         kept := named_part(if cdr operands then op . operands else car operands) . kept;
      return op . reversip kept
   end;

symbolic procedure sign_size term;
   if eqcar(term, 'minus) then 0 else 1;

symbolic procedure shortened(u, room);
   % U with names for enough of its parts that it fits in ROOM.
   if atom u or get(car u, 'dname) then u
   else if car u memq '(plus times) then leading_operands(car u, cdr u, room)
   else if code_size u <= room then u
   else car u . for each arg in cdr u collect
      if atom arg or code_size arg <= max2(8, room/length cdr u) then arg else named_part arg;

symbolic procedure split_assignments(target, u);
   % The (target . value) pairs that assign U to TARGET, each before those that use it.
   begin scalar part_names!*, split_parts!*, waiting, done;
      part_names!* := name_supply(varnam!*, target . u);
      waiting := {target . u};
      while waiting do <<
         done := (caar waiting . shortened(cdar waiting, statement_room())) . done;
         waiting := nconc(cdr waiting, reversip split_parts!*);
         split_parts!* := nil >>;
      return done
   end;

symbolic procedure print_assignments(target, u);
   for each entry in split_assignments(target, u) do <<
      fresh_line();
      spaces 6;
      print_all nconc(target_tokens car entry, "=" . code_tokens(cdr entry, 0));
      terpri() >>;

for each entry in '((name_tokens . fortran_name) (string_tokens . fortran_string)
                    (power_tokens . fortran_power) (call_tokens . fortran_call)
                    (print_text . print_in_case) (print_tokens . print_all)
                    (print_statement . print_assignments))
   do put('fortran, car entry, cdr entry);
