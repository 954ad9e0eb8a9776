% The loop that reads statements, runs them and prints their values, in any language.

exports run_statements, note_place, skip_line, bye, quit, showtime;

global '(statcounter inputbuflis!* crbuf!*);
fluid '(!*echo !*time !*errcont statement_place!* ifl!* the_language!* any_error!* why_abandoned!*
        stop_on_error!*   % whether an error ends the file being read
        after_statement!* % a function to call when a statement has ended, or nil
        last_times!*);    % the time in all, and in the collector, that showtime last saw

statcounter := 0;
last_times!* := 0 . 0;

symbolic procedure bye();
   % bye: ends the session.
   <<flush(); stop(if any_error!* and not interactivep() then 1 else 0)>>;

symbolic procedure quit();
   % quit: the same as bye.
   funcall 'bye;

symbolic procedure showtime();
   % showtime: prints the processor time used since it was last shown.
   begin scalar collecting;
      collecting := gctime() - cdr last_times!*;
      fresh_line();
      printf("Time: %w ms", max2(0, time() - car last_times!* - collecting));
      if collecting > 0 then printf("  plus GC time: %w ms", collecting);
      terpri();
      last_times!* := time() . gctime()
   end;

for each word in '(bye quit showtime) do put(word, 'stat, 'endstat);
put('time, 'simpfg, '((t (setq last_times!* (cons (time) (gctime))))));

symbolic procedure note_place position;
   % Makes the messages about the statement being read from a file name the line of POSITION.
   if ifl!* then statement_place!* := car ifl!* . input!-line position;

symbolic procedure skip_line();
   % Reads past the end of the current line.
   while not(readch() memq {!$eol!$, !$eof!$}) do nil;

symbolic procedure start_statement();
   % Reads up to the first character of a statement. Returns where its comments began.
   begin scalar start;
      if input!-position() = 0 and take_characters '(!# !!) then skip_line();
      while blankp peekch() do readch();
      start := input!-position();
      if language_part 'language_skipper then funcall language_part 'language_skipper;
      note_place input!-position();
      expect_more_lines();
      return start
   end;

symbolic procedure recover start;
   % An interrupt while waiting for input drops what has arrived.
   if why_abandoned!* and (terminalp() or input!-position() = input!-end())
      then input!-seek input!-end()
   else if not stop_on_error!* or !*errcont then <<
      expect_no_more_lines();
      guarded(function(lambda();
                 if language_part 'language_recovery
                    then apply1(language_part 'language_recovery, start)
                 else skip_line()),
              nil) >>;

symbolic procedure call_reader();
   if peekch() eq !$eof!$ then !$eof!$
   else not obey_common_line() and funcall language_part 'language_reader;

symbolic procedure read_statement();
   % The list of the next statement, or nil after an error.
   begin scalar start, result;
      start := input!-position();
      result := guarded(function(lambda(); <<start := start_statement(); call_reader()>>), nil);
      if null result then recover start;
      acknowledge_input(result and !*echo and start < input!-position()
                        and input!-text(start, input!-position()));
      return result
   end;

symbolic procedure run_statement statement;
   begin scalar printer, value, timed;
      printer := language_part 'language_printer;
      timed := !*time;
      run!-clock t;
      value := apply1(language_part 'language_evaluator, statement);
      print_within_reason function(lambda(); apply2(printer, statement, value));
      if after_statement!* then funcall after_statement!*;
      if timed and !*time then funcall 'showtime;
      flush()
   end;

symbolic procedure run_statements numbered;
   % Runs the statements of the current input, and counts them if NUMBERED. It returns nil if an
   % error ended them early.
   begin scalar statement, succeeded, statement_place!*, was_timed;
      repeat <<
         was_timed := run!-clock nil or was_timed;
         if numbered then statcounter := statcounter + 1;
         prompt_for_statement();
         statement := read_statement();
         if numbered and (null statement and why_abandoned!* or statement = {!$eof!$}) then
            statcounter := statcounter - 1;
         succeeded := statement and (car statement memq {nil, !$eof!$} or
            guarded(function(lambda(); run_statement car statement), current_settings())) >>
      until statement = {!$eof!$} or not succeeded and stop_on_error!* and not !*errcont;
      run!-clock(was_timed and not numbered);
      return succeeded
   end;
