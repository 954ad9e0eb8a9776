% The loop that reads statements, runs them and prints their values.
%
% A mode other than symbolic has the properties statement_translator, which gives the Lisp for a
% whole statement, and result_handler, a function of that Lisp's value and whether to print.

exports run_statements, guarded, bye, quit, showtime, statement_mode;

global '(cursym!* statcounter inputbuflis!*);
fluid '(!*mode !*echo !*output !*time !*defn !*errcont semic!* token_start!* statement_place!*
        ifl!* promptstring!*
        stop_on_error!*   % whether an error ends the file being read
        any_error!*       % whether an error has reached the top level
        last_time!*);

statcounter := 0;
last_time!* := 0;

symbolic procedure bye();
   % Ends the session.
   stop(if any_error!* and not interactivep() then 1 else 0);

symbolic procedure quit();
   % The same as bye.
   funcall 'bye;

symbolic procedure showtime();
   % Prints the processor time used since it was last shown.
   <<fresh_line(); printf("Time: %w ms%n", time() - last_time!*); last_time!* := time(); nil>>;

for each word in '(bye quit showtime) do put(word, 'stat, 'endstat);

symbolic procedure guarded action;
   % The list of the value of the function ACTION. After an error or an interrupt it is nil, and
   % the cause has been reported.
   begin scalar result;
      result := catch('!*top!-level!*, {errorset!-call(action, t)});
      if atom result then lprie result;
      if pairp result and pairp car result then return car result;
      any_error!* := t
   end;

symbolic procedure statement_mode tree;
   % The mode in which the statement TREE runs.
   if pairp tree and car tree memq '(symbolic algebraic) then
      (if cdr tree and pairp cadr tree and caadr tree memq '(symbolic algebraic)
          then statement_mode cadr tree
       else car tree)
   else !*mode;

symbolic procedure show_value(value, mode, printing);
   if mode neq 'symbolic then apply2(get(mode, 'result_handler), value, printing)
   else if printing and (value or !*mode eq 'symbolic) then <<fresh_line(); print value>>;

symbolic procedure run_tree tree;
   begin scalar printing, mode, code;
      printing := semic!* eq '!; or cursym!* eq !$eof!$;
      mode := statement_mode tree;
      code := if mode eq 'symbolic then form tree else apply1(get(mode, 'statement_translator), tree);
      if !*defn and not eqcar(tree, 'off) then return prettyprint code;
      if null ifl!* then inputbuflis!* := {statcounter, mode, tree} . inputbuflis!*;
      show_value(eval code, mode, printing and !*output);
      if !*time then funcall 'showtime
   end;

symbolic procedure skip_statement start;
   % After a syntax error: reads on to the end of the statement that began at START.
   begin scalar failure; integer depth;
      failure := token_start!*;
      input!-seek start;
      repeat <<
         if null attempt next_token() then cursym!* := nil;
         if cursym!* memq '(begin !*lsqbkt!*) then depth := depth + 1
         else if cursym!* memq '(end !*rsqbkt!*) then depth := depth - 1 >>
      until cursym!* eq !$eof!$ or cursym!* eq '!*semicol!* and token_start!* >= failure
         and (depth <= 0 or terminalp())
   end;

symbolic procedure echo_from start;
   if !*echo then <<fresh_line(); prin2t input!-text(start, input!-position())>>;

symbolic procedure read_statement();
   % The list of the next statement's parse tree; end at the end of the input; nil after an error.
   begin scalar start, result;
      start := input!-position();
      result := guarded function(lambda();
         <<while peekch() memq {'! , !$eol!$} do readch();
           start := input!-position();
           next_token();
           if ifl!* then statement_place!* := car ifl!* . input!-line token_start!*;
           if cursym!* eq 'end then next_token() and 'end
           else if cursym!* eq !$eof!$ then 'end
           else {parse_command()} >>);
      if null result and not stop_on_error!* then skip_statement start;
      if result and start < input!-position() then echo_from start;
      return result and car result
   end;

symbolic procedure prompt_user();
   <<statcounter := statcounter + 1;
     promptstring!* := concat(statcounter, if !*mode eq 'symbolic then "* " else ": ");
     if terminalp() then <<fresh_line(); setpchar promptstring!*>> >>;

symbolic procedure run_statements();
   % Runs the statements of the current input. It returns nil if an error ended them early.
   begin scalar statement, succeeded, statement_place!*;
      repeat <<
         if null ifl!* then prompt_user();
         statement := read_statement();
         succeeded := statement and (statement eq 'end or null car statement
                                     or guarded function(lambda(); run_tree car statement));
         if null ifl!* then guarded function flush >>
      until statement eq 'end and (ifl!* or cursym!* eq !$eof!$)
         or not succeeded and stop_on_error!* and not !*errcont;
      return succeeded
   end;
