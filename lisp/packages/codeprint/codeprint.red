% Results as the statements of a programming language.
%
% A language is an identifier whose properties are functions that give the tokens of a name, a
% string, a power and a call (name_tokens, string_tokens, power_tokens, call_tokens), and that
% print (print_text, print_tokens, print_statement). Tokens are strings.

create!-package('(codeprint fortran cform), nil);

exports write_code, code_tokens, bracketed_tokens, whole_tokens, plain_name;

fluid '(!*period !*nero !*revpri varnam!* code_language!*);

symbolic procedure ask_language(job, u);
   apply1(get(code_language!*, job), u);

symbolic procedure is_plain letter;
   digit letter or letter eq '!_ or liter letter and id2int letter < 128;

symbolic procedure plain_name name;
   % NAME in the letters, digits and underscores that any language takes. Others become _code_.
   begin scalar text;
      text := joined_text(for each letter in explode2 name collect
                             if is_plain letter then letter else concat("_", id2int letter, "_"),
                          "");
      return if text neq "" and liter car explode2 text then text else concat("v", text)
   end;

symbolic procedure separated(sign, token_lists);
   token_lists and cdr for each tokens in token_lists join sign . tokens;

symbolic procedure bracketed_tokens(name, token_lists);
   % The tokens of a call of NAME, a string, on arguments with the given tokens.
   concat(name, "(") . aconc(separated(",", token_lists), ")");

symbolic procedure whole_tokens(u, level);
   % As code_tokens, for an exponent or a subscript: an integer has no point.
   if fixp negnumberchk u then (code_tokens(u, level) where !*period = nil)
   else code_tokens(u, level);

symbolic procedure sum_tokens terms;
   begin scalar tokens;
      tokens := for each term in (if !*revpri then reverse terms else terms) join
         if eqcar(unsigned_number term, 'minus) then code_tokens(term, 0)
         else "+" . code_tokens(term, operator_level 'plus);
      return if car tokens = "+" then cdr tokens else tokens
   end;

symbolic procedure operation_tokens(op, operands);
   if op eq 'plus then sum_tokens operands
   else if op eq 'minus then "-" . code_tokens(car operands, operator_level 'minus)
   else separated(concat get(op, 'prtch),
                  for each operand in operands collect code_tokens(operand, operator_level op));

symbolic procedure code_tokens(u, level);
   % The tokens of the prefix form U, in brackets unless its operator's precedence is above LEVEL.
   begin
      u := unsigned_number printed_form u;
      if fixp u then return {concat(u, if !*period then ".0" else "")};
      if numberp u then return {concat u};
      if atom u then return ask_language(if idp u then 'name_tokens else 'string_tokens, u);
      if get(car u, 'dname) then return number_tokens(u, level);
      if car u eq 'expt then
         return if cadr u eq 'e then code_tokens({'exp, caddr u}, level)
            else apply3(get(code_language!*, 'power_tokens), cadr u, caddr u, level);
      if not(car u memq '(plus minus difference times quotient) and cdr u) then
         return ask_language('call_tokens, u);
      return if operator_level car u > level then operation_tokens(car u, cdr u)
         else bracketed_tokens("", {operation_tokens(car u, cdr u)})
   end;

symbolic procedure number_tokens(element, level);
   % An element whose prefix form is itself, as a rounded number's is, prints as one token.
   if prepd element neq element then code_tokens(prepd element, level)
   else if !:minusp element then code_tokens({'minus, !:minus element}, level)
   else {linear_text(element, 2^50)};

symbolic procedure element_of(target, indices);
   if atom target then target . indices else append(target, indices);

symbolic procedure write_assignment(target, u);
   % A matrix or a list is assigned element by element, and an equation names its own target.
   begin integer row, column;
      if eqcar(u, 'mat) then
         for each entries in cdr u do <<
            row := row + 1;
            column := 0;
            for each entry in entries do
               write_element(target or 'mat, {row, column := column + 1}, entry) >>
      else if eqcar(u, 'list) then
         for each item in cdr u do
            if is_definition item then write_assignment(nil, item)
            else write_element(target or varnam!*, {row := row + 1}, item)
      else if null target and is_definition u then write_assignment(printed_form cadr u, caddr u)
      else apply2(get(code_language!*, 'print_statement), target or varnam!*, printed_form u)
   end;

symbolic procedure write_element(target, indices, u);
   if not(!*nero and u = 0) then write_assignment(element_of(target, indices), u);

symbolic procedure is_definition u;
   begin scalar name;
      name := eqcar(u, 'equal) and printed_form cadr u;
      return name and idp name or pairp name and get(car name, 'simpfn) eq 'simpiden
   end;

symbolic procedure write_code(code_language!*, u, targets, place);
   % Prints a value as assgnpri does, in the given language.
   <<if starts_statement_output place then terpri!* nil;
     if targets then for each target in reverse targets do write_assignment(target, u)
     else if stringp u then ask_language('print_text, u)
     else if place eq 'only or eqcar(u, 'mat) then write_assignment(nil, u)
     else ask_language('print_tokens, code_tokens(u, 0));
     if ends_statement_output place then fresh_line()>>;
