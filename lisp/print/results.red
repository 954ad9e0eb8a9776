% Printing whole results, assignments and the items of write.
%
% A place says where a value stands in its statement: only, first, last, or nil for in between.
% A notation, such as Fortran, is a switch with a writer that takes over from assgnpri.

exports assgnpri, writepri, mathprint, define_notation, starts_statement_output,
   ends_statement_output;

global '(all_notations!*);   % (variable . switch) for each notation
fluid '(!*nat !*pri !*nero posn!* orig!* pline!* outputhandler!*);

symbolic procedure define_notation(name, writer);
   % While the switch NAME is on, results go to WRITER, which has the arguments of assgnpri.
   <<put(name, 'notation_writer, writer);
     all_notations!* := aconc(all_notations!*, switch_variable name . name)>>;

symbolic procedure current_writer();
   for each entry in all_notations!* do
      if eval car entry then return get(cdr entry, 'notation_writer);

symbolic procedure starts_statement_output place;
   % True if a value at PLACE is the first that its statement prints.
   place memq '(only first);

symbolic procedure ends_statement_output place;
   % True if a value at PLACE is the last that its statement prints.
   place memq '(only last);

symbolic procedure value_type u;
   if pairp u then get(car u, 'rtypefn) and apply1(get(car u, 'rtypefn), cdr u)
   else vectorp u and getrtype u;

symbolic procedure type_printer(u, kind);
   % The prifn or the setprifn, as KIND says, for the value U.
   pairp u and get(car u, kind) or get(get(value_type u, 'tag), kind);

symbolic procedure print_indented u;
   (maprin u where orig!* = indent_at(20, orig!*));

symbolic procedure print_assignment(targets, u);
   begin scalar special;
      special := type_printer(u, 'setprifn);
      for each rest on targets do
         if special and null cdr rest then apply2(special, car rest, u)
         else <<maprint(car rest, 0); oprin 'setq>>;
      if special then return nil;
      if !*pri then u := printed_form u;
      print_piece function(lambda(); print_indented u)
   end;

symbolic procedure end_text_line();
   % Unlike a line of algebra, one in a string is printed even if it is empty.
   if pline!* or posn() > 0 then terpri!* nil else terpri();

symbolic procedure print_text text;
   for each rest on split_text(text, !$eol!$) do <<
      prin2!* car rest;
      if cdr rest then end_text_line() >>;

symbolic procedure nested_assignment(targets, u);
   if targets then {'setq, car targets, nested_assignment(cdr targets, u)} else u;

symbolic procedure print_value(u, targets);
   if outputhandler!* then maprin nested_assignment(targets, u)
   else if targets then print_assignment(targets, u)
   else if stringp u then print_text u
   else if flagpcar(u, 'starts_line) then maprin u
   else if flagp(value_type u, 'sprifn) and type_printer(u, 'prifn) then
      apply1(type_printer(u, 'prifn), u) neq 'failed or maprin u
   else print_indented u;

symbolic procedure print_safely(u, targets);
   % An error or an interrupt leaves no half line to spoil the next result.
   begin scalar finished;
      unwind!-protect(<<print_value(u, targets); finished := t>>,
                      if not finished then discard_line())
   end;

symbolic procedure start_output();
   if outputhandler!* then terpri!* nil else <<terpri!* nil; if terminalp() then terpri()>>;

symbolic procedure end_output terminated;
   % Whatever ended its own last line has had its empty line too.
   <<if terminated and not !*nat and not outputhandler!* and (posn() > 0 or pline!*)
        then prin2!* "$";
     terpri!*((outputhandler!* or pline!* or posn() > 0) and t)>>;

symbolic procedure print_result(u, targets, place, terminated);
   if current_writer() and not outputhandler!* then apply3(current_writer(), u, targets, place)
   else <<
      if starts_statement_output place then start_output();
      print_safely(u, targets);
      if ends_statement_output place then end_output terminated >>;

symbolic procedure assgnpri(u, targets, place);
   % Prints the value U as the top level does, after `v :=` for each of TARGETS. PLACE is its place
   % in a write statement: only, first, last or nil.
   begin
      u := u or 0;
      if not(!*nero and u = 0 and (targets or place eq 'only))
         then print_result(u, targets, place, t)
      else if place neq 'only then print_result("", nil, place, t)
   end;

symbolic procedure writepri(form, place);
   % As assgnpri for the value of the Lisp FORM, which may be an assignment (setq target value).
   begin scalar u, targets;
      u := eval form;
      while eqcar(u, 'setq) do <<targets := cadr u . targets; u := caddr u>>;
      assgnpri(u, reversip targets, place)
   end;

symbolic procedure mathprint u;
   % Prints U, a prefix form or a standard quotient, on lines of its own. Nothing is simplified.
   <<print_result(if pairp u and (null car u or not idp car u) then {'!*sq, u, nil} else u,
                  nil, 'only, nil);
     nil>>;
