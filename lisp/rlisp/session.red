% The session that the command line asks for.

exports start!-session, save_system;

fluid '(!*mode !*output stop_on_error!* any_error!* source_folders!* version!* the_language!*
        the_console!* number_next_file!* can_ask!* why_abandoned!*
        asked_for!*);  % those of interactive, prompts and no_init that options asked for

version!* := "0.1";

symbolic procedure request what;
   asked_for!* := what . asked_for!*;

symbolic procedure queue_file name;
   % The session that may follow is in the language of the last file.
   queue_job function(lambda();
      <<if file_language name then set_language file_language name; run_file name>>);

symbolic procedure choose_dialect name;
   if not(name memq known_languages() or attempt set_language name) then
      wrong_usage("There is no dialect" . name . suggestion(name, known_languages()))
   else if null guarded(function(lambda(); set_language name), nil) then stop 1;

symbolic procedure positive_number(option, letters);
   begin scalar value;
      value := letters and every_item(letters, function(lambda c; digit c or c eq '!.))
         and length split_text(list2string letters, '!.) <= 2 and attempt compress('!0 . letters);
      return if value and car value > 0 then car value
         else wrong_usage {option, "needs a positive number"}
   end;

symbolic procedure size_in_bytes text;
   % TEXT is a number of megabytes, or a number and one of K, M, G and T.
   begin scalar letters, unit;
      letters := reverse explode2 text;
      if letters and car letters memq '(b !B) then letters := cdr letters;
      unit := letters and
         atsoc(car letters, '((k . 1) (m . 2) (g . 3) (t . 4) (!K . 1) (!M . 2) (!G . 3) (!T . 4)));
      return positive_number("--memory", reverse(if unit then cdr letters else letters))
         * 1024^(if unit then cdr unit else 2)
   end;

symbolic procedure print_help();
   <<printf("usage: redstart [OPTION]... [FILE]...%n%n");
     printf("Runs the statements in each FILE, up to the first error.%n");
     printf("With no file or text, it reads statements from standard input.%n%n");
     print_options();
     stop 0 >>;

define_option("-e", "TEXT", "run the statements in TEXT, as if it were a file",
   function(lambda text; queue_job function(lambda(); run_text("-e", text))));
define_option("-i", nil, "after the files and texts, go on with standard input",
   function(lambda none; request 'interactive));
define_option("-w", nil, "for REDUCE's clients: prompts on a pipe, errors on standard output",
   function(lambda none; request 'prompts));
define_option("--nogui", nil, "the same as -w", function(lambda none; request 'prompts));
define_option("--dialect", "NAME", "read macsyma, smp or pucmat instead of REDUCE",
   function(lambda name; choose_dialect intern name));
define_option("--lisp", nil, "read S-expressions instead of statements",
   function(lambda none; choose_dialect 'lisp));
define_option("--memory", "SIZE", "limit memory to SIZE, such as 500M or 4G",
   function(lambda size; memory!-limit size_in_bytes size));
define_option("--time-limit", "SECONDS", "abandon any statement that takes longer",
   function(lambda text; set!-time!-limit positive_number("--time-limit", explode2 text)));
define_option("--threads", "N", "use at most N threads for large polynomials",
   function(lambda text; flint!-threads ceiling positive_number("--threads", explode2 text)));
define_option("--no-init", nil, "do not read the start-up file",
   function(lambda none; request 'no_init));
define_option("--help", nil, "show this", function(lambda none; print_help()));
define_option("-h", nil, nil, function(lambda none; print_help()));
define_option("--version", nil, "show the version",
   function(lambda none; <<printf("Redstart %w%n", version!*); stop 0>>));

symbolic procedure run_job job;
   begin scalar stop_on_error!*, number_next_file!*, result;
      stop_on_error!* := number_next_file!* := t;
      result := guarded(job, nil);
      return result and car result
   end;

symbolic procedure read_start_up_file();
   begin scalar folder;
      folder := user_folder("XDG_CONFIG_HOME", ".config");
      if folder and filep concat(folder, "/init.red") then
         guarded(function(lambda(); run_package_file concat(folder, "/init.red")), nil)
   end;

symbolic procedure open_conversation();
   begin
      start_console('prompts memq asked_for!*);
      can_ask!* := interactivep() and not('prompts memq asked_for!*);
      if the_console!* then
         printf("Redstart %w. %w%n", version!*,
                if the_language!* eq 'reduce then "End statements with ; and leave with bye;"
                else concat("This is the ", the_language!*, " dialect. Leave with bye;"));
      if interactivep() and not('no_init memq asked_for!*) then read_start_up_file()
   end;

symbolic procedure converse();
   % An interrupt that falls between two statements only starts the loop again.
   while atom catch('!*top!-level!*, {run_statements t}) do nil;

symbolic procedure start!-session();
   % What the program does once its image is loaded.
   begin scalar jobs, conversing, succeeded;
      !*mode := 'algebraic;
      jobs := take_options(command!-line(), function queue_file);
      conversing := null jobs or 'interactive memq asked_for!*;
      if 'prompts memq asked_for!* then merge!-errors();
      if conversing then open_conversation();
      succeeded := every_item(jobs, function run_job);
      if conversing then converse();
      fresh_line();
      if not conversing and (any_error!* or not succeeded) then stop 1;
      bye
   end;

symbolic procedure save_system(image, autoload_files);
   % Runs AUTOLOAD_FILES, and saves the system as the file IMAGE.
   begin
      !*mode := 'symbolic;
      for each file in autoload_files do run_package_file file;
      source_folders!* := nil;
      save!-image image
   end;
