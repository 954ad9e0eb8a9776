% Printing prefix forms: atoms, calls and infix operators.
%
% A level is the precedence of the operator around a form, or 0 if there is none. An operator may
% print its own calls through its pprifn or its prifn, either of which can decline with `failed`.

exports maprin, maprint, inprint, oprin, operator_level, print_at_level, print_arguments,
   unsigned_number;

global '(name_spellings!*);   % names with their escapes, for a reader that folds case
fluid '(!*nat !*fort !*list !*revpri !*lower !*raise obrkp!* overflowed!* testing!-width!*
        outputhandler!*
        one_line!*);     % true while a form is being written for a message

obrkp!* := t;
name_spellings!* := mkhash(0, 0, 0);

deflist('((minus !-) (recip !/)), 'prtch);
deflist('((minus difference) (recip quotient)), 'binds_like);
flag('(plus minus difference setq replaceby !*interval!*), 'spaced);

symbolic procedure operator_level op;
   % The precedence of the infix or sign operator OP; nil for any other.
   get(get(op, 'binds_like) or op, 'infix);

symbolic procedure unsigned_number u;
   % (minus n) if U is a negative number, and otherwise U.
   if numberp u and u < 0 then {'minus, -u} else u;

symbolic procedure has_overflowed();
   overflowed!* and testing!-width!*;

symbolic procedure maprin u;
   % Adds the prefix form U to the line of algebraic output.
   if outputhandler!* then apply2(outputhandler!*, 'maprin, u)
   else if !*fort then apply3(get('fort, 'notation_writer), u, nil, nil)
   else maprint(u, 0);

symbolic procedure maprint(u, level);
   % As maprin, in brackets unless the operator of U has a precedence above LEVEL.
   if has_overflowed() then nil
   else if atom u then print_atom(u, level)
   else if not idp car u then print_arguments u
   else if get(car u, 'pprifn) and apply2(get(car u, 'pprifn), u, level) neq 'failed then nil
   else if get(car u, 'prifn) and apply1(get(car u, 'prifn), u) neq 'failed then nil
   else if get(car u, 'dname) then maprint(apply1(get(car u, 'prepfn), u), level)
   else if is_operation u then
      print_at_level(car u, level,
                     function(lambda(); inprint(car u, operator_level car u, cdr u)))
   else <<print_atom(car u, 0); print_arguments cdr u>>;

symbolic procedure is_operation u;
   operator_level car u and cdr u and
      if get(car u, 'alt) then null cddr u else cddr u or flagp(car u, 'nary);

symbolic procedure print_atom(u, level);
   if numberp u then
      prin2!*(if u < 0 and level >= get('plus, 'infix) then concat("(", u, ")") else u)
   else if vectorp u and get(get(getrtype u, 'tag), 'prifn) then
      apply1(get(get(getrtype u, 'tag), 'prifn), u)
   else if !*nat or get(u, 'oldnam) or one_line!* and idp u then prin2!* u
   else prin2!* escaped_text u;

symbolic procedure escaped_text u;
   % The identifier or string U as it must be written to be read back.
   if idp u and (!*lower or !*raise) then
      gethash(u, name_spellings!*) or puthash(u, name_spellings!*, list2string explode u)
   else list2string explode u;

symbolic procedure print_at_level(op, level, action);
   % Calls ACTION, which prints a use of OP, in brackets unless OP has a precedence above LEVEL.
   if operator_level op > level then funcall action else print_bracketed("(", action, ")");

symbolic procedure print_arguments args;
   % Prints ARGS in brackets, with commas between them.
   begin scalar obrkp!*;
      print_bracketed("(", function(lambda(); inprint('!*comma!*, 0, args)), ")")
   end;

symbolic procedure is_listed op;
   % True if the terms that OP joins go on separate lines.
   !*list and obrkp!* and op memq '(plus minus difference);

symbolic procedure oprin op;
   % Adds the symbol of the infix operator OP to the line.
   begin scalar sign;
      sign := if one_line!* and op eq 'expt then "^" else get(op, 'prtch);
      if sign and (not flagp(op, 'spaced) or is_listed op or !*fort) then prin2!* sign
      else <<prin2!* " "; prin2!*(sign or op); prin2!* " ">>
   end;

symbolic procedure print_after(op, u, level);
   <<if op then oprin op; maprint(u, level)>>;

symbolic procedure print_operand(op, u, level);
   % Prints U as one piece with the operator OP before it, if there is one.
   if moves_pieces() then print_piece function(lambda(); print_after(op, u, level))
   else print_after(op, u, level);

symbolic procedure print_later_operand(op, u, level);
   if op eq '!*comma!* then <<oprin op; print_operand(nil, u, level)>>
   else <<
      if is_listed op then break_line();
      if pairp u and get(car u, 'alt) eq op and is_operation u
         then print_operand(car u, cadr u, operator_level car u)
      else print_operand(op, u, level) >>;

symbolic procedure operand_form(op, u, level);
   % A negative integer is a term with a sign in a sum, and stands alone outside arithmetic.
   if op eq 'plus then unsigned_number u
   else if level < get('plus, 'infix) then negnumberchk u
   else u;

symbolic procedure inprint(op, level, operands);
   % Adds OPERANDS to the line, each at LEVEL, with the operator OP between them.
   begin
      if null operands then return nil;
      if op eq 'plus and !*revpri then operands := reverse operands;
      print_operand(get(op, 'alt) and op, operand_form(op, car operands, level), level);
      while (operands := cdr operands) and not has_overflowed() do
         print_later_operand(op, operand_form(op, car operands, level), level)
   end;

put('!~, 'prifn, 'print_free_variable);

symbolic procedure print_free_variable u;
   if length u neq 2 then 'failed else <<prin2!* "~"; maprint(cadr u, get('cons, 'infix))>>;

put('!:dn!:, 'prifn, 'print_decimal);

symbolic procedure print_decimal u;
   % A decimal that has not been evaluated, as in a rule, is (:dn: mantissa . exponent).
   begin scalar digits, whole;
      digits := explode2 abs cadr u;
      whole := length digits + cddr u;
      if cadr u < 0 or cddr u >= 0 or whole < -5 then return prin2!* concat(cadr u, "e", cddr u);
      if whole < 1 then <<digits := append(nlist('!0, 1 - whole), digits); whole := 1>>;
      prin2!* list2string append(first_items(digits, whole), '!. . pnth(digits, whole + 1))
   end;
