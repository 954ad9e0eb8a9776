% The command line.
%
% An option is a name with a handler. Handlers run in the order of the words, and those that have
% work to do queue it as a job, so every setting holds before the first job starts.

exports define_option, queue_job, take_options, wrong_usage, print_options;

fluid '(option_table!*   % an entry (name argument help handler) for each option, the latest first
        start_jobs!*);

symbolic procedure define_option(name, argument, help, handler);
   % Defines the option NAME, a string. ARGUMENT is nil or says what follows it, as "FILE" does;
   % HANDLER is a function of that word, or of nil. An option with no HELP is not listed.
   option_table!* := {name, argument, help, handler} . option_table!*;

symbolic procedure queue_job job;
   % Has the function JOB called once the options are read. It returns nil if it fails.
   start_jobs!* := job . start_jobs!*;

symbolic procedure wrong_usage message;
   % Ends the program with MESSAGE, a list, and the status 2.
   <<lprie append(message, {"(see redstart --help)"}); stop 2>>;

symbolic procedure print_options();
   % Prints a line for each option.
   for each option in reverse option_table!* do
      if caddr option then <<
         printf("  %w %w", car option, cadr option or "");
         ttab 24;
         prin2t caddr option >>;

symbolic procedure take_option(word, words);
   % Obeys the option WORD, which may be written name=value. Returns the WORDS that it leaves.
   begin scalar parts, option;
      parts := split_text(word, '!=);
      option := assoc(car parts, option_table!*);
      if null option then
         wrong_usage("Unknown option" . word . suggestion(car parts, mapovercar option_table!*));
      if cdr parts then words := joined_text(cdr parts, "=") . words;
      if cdr parts and null cadr option then wrong_usage {car parts, "takes no value"};
      if cadr option and null words then wrong_usage {word, "needs", cadr option, "after it"};
      apply1(cadddr option, cadr option and car words);
      return if cadr option then cdr words else words
   end;

symbolic procedure take_options(words, take_file);
   % Obeys the options among WORDS, and calls TAKE_FILE on the others. Returns the jobs.
   begin scalar start_jobs!*, word;
      while words do <<
         word := car words;
         words := cdr words;
         if word = "--" then <<for each name in words do apply1(take_file, name); words := nil>>
         else if eqcar(explode2 word, '!-) then words := take_option(word, words)
         else apply1(take_file, word) >>;
      return reversip start_jobs!*
   end;
