% REDUCE and Lisp as languages of the top loop.
%
% A statement of REDUCE is (tree mode printing). A mode other than symbolic has the properties
% statement_translator, which gives the Lisp for a whole statement, and result_handler, a function
% of that Lisp's value and whether to print.

exports statement_mode;

global '(cursym!* statcounter inputbuflis!*);
fluid '(!*mode !*output !*defn semic!* token_start!* ifl!*
        failed_command!*);   % the latest statement that did not run to its end

symbolic procedure statement_mode tree;
   % The mode in which the statement TREE runs.
   if pairp tree and car tree memq '(symbolic algebraic) then
      (if cdr tree and pairp cadr tree and caadr tree memq '(symbolic algebraic)
          then statement_mode cadr tree
       else car tree)
   else !*mode;

symbolic procedure read_end();
   % The word end closes a file, and does nothing on standard input.
   <<next_token(); ifl!* and !$eof!$>>;

symbolic procedure read_command();
   begin scalar tree;
      cursym!* := '!*semicol!*;
      next_token();
      note_place token_start!*;
      if cursym!* eq 'end then return read_end();
      tree := parse_command();
      if tree eq 'retry and failed_command!* then return failed_command!*;
      return tree and {tree, statement_mode tree, semic!* eq '!; or cursym!* eq !$eof!$}
   end;

symbolic procedure skip_command start;
   % Reads to the first terminator after the fault that is outside all blocks and groups, and does
   % not merely end the heading of a procedure.
   begin scalar fault, in_heading; integer depth;
      fault := token_start!* or start;
      input!-seek start;
      while skip_token() neq !$eof!$ do
         if cursym!* memq '(begin !*lsqbkt!*) then depth := depth + 1
         else if cursym!* memq '(end !*rsqbkt!*) then depth := depth - 1
         else if cursym!* eq 'procedure then in_heading := t
         else if cursym!* neq '!*semicol!* then nil
         else if in_heading then in_heading := nil
         else if token_start!* >= fault and depth <= 0 then return nil
   end;

symbolic procedure skip_token();
   % Text that is no token is passed over, by at least a character.
   begin scalar start;
      start := input!-position();
      if attempt next_token() then return cursym!*;
      if input!-position() = start then readch();
      cursym!* := nil
   end;

symbolic procedure evaluate_command command;
   % The list of the value, or nil under on defn.
   begin scalar tree, mode, code, earlier, value;
      tree := car command;
      mode := cadr command;
      code := if mode eq 'symbolic then form tree
         else apply1(get(mode, 'statement_translator), tree);
      if !*defn and not eqcar(tree, 'off) then <<prettyprint code; return nil>>;
      if not(inputbuflis!* and eqcar(car inputbuflis!*, statcounter)) then
         inputbuflis!* := {statcounter, mode, tree} . inputbuflis!*;
      earlier := failed_command!*;
      failed_command!* := command;
      value := eval code;
      if failed_command!* eq command then failed_command!* := earlier;
      return {value}
   end;

symbolic procedure print_command(command, result);
   if null result then nil
   else if cadr command neq 'symbolic then
      apply2(get(cadr command, 'result_handler), car result, caddr command and !*output)
   else if caddr command and !*output and (car result or !*mode eq 'symbolic) then
      <<fresh_line(); print car result>>;

symbolic procedure command_prompt number;
   concat(number, if !*mode eq 'symbolic then "* " else ": ");

define_language('reduce, '((skipper skip_comments) (reader read_command) (recovery skip_command)
                           (evaluator evaluate_command) (printer print_command)
                           (prompt command_prompt)));

symbolic procedure read_form();
   {read()};

symbolic procedure skip_form start;
   % Reads to the end of a line at which the brackets opened since START are closed.
   begin scalar letter; integer depth;
      input!-seek start;
      repeat <<
         letter := readch();
         if letter eq '!! then readch()
         else if letter eq '!" then while not(readch() memq {'!", !$eof!$}) do nil
         else if letter eq '!% then while not(peekch() memq {!$eol!$, !$eof!$}) do readch()
         else if letter eq '!( then depth := depth + 1
         else if letter eq '!) then depth := depth - 1 >>
      until letter eq !$eof!$ or letter eq !$eol!$ and depth <= 0
   end;

symbolic procedure evaluate_form statement;
   eval car statement;

symbolic procedure print_form(statement, value);
   if !*output then <<fresh_line(); print value>>;

symbolic procedure form_prompt number;
   "lisp> ";

define_language('lisp, '((skipper skip_blanks) (reader read_form) (recovery skip_form)
                         (evaluator evaluate_form) (printer print_form) (prompt form_prompt)));
