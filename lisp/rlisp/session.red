% The command line, and the session that it asks for.

exports start!-session, save_system;

fluid '(!*mode !*echo stop_on_error!* any_error!* source_folders!* version!*);

version!* := "0.1";

symbolic procedure usage();
   '("usage: redstart [-i] [-e TEXT | FILE]..."
     "       redstart --lisp"
     ""
     "With no file or text, Redstart reads statements from standard input."
     ""
     "  FILE        run the statements in FILE, stopping at the first error"
     "  -e TEXT     run the statements in TEXT, likewise"
     "  -i          then go on with standard input"
     "  --lisp      read S-expressions instead of statements"
     "  --help      show this"
     "  --version   show the version");

symbolic procedure wrong_usage message;
   <<lprie append(message, {"(see redstart --help)"}); stop 2>>;

symbolic procedure parse_arguments words;
   % A list of the options as identifiers, and of (file name) and (text string) to run.
   if null words then nil
   else if car words = "--" then for each name in cdr words collect {'file, name}
   else if car words = "-e" then
      (if cdr words then {'text, cadr words} . parse_arguments cddr words
       else wrong_usage {"-e needs a text to run"})
   else if car words member '("-i" "--lisp" "--help" "-h" "--version") then
      intern car words . parse_arguments cdr words
   else if eqcar(explode2 car words, '!-) then wrong_usage {"Unknown option", car words}
   else {'file, car words} . parse_arguments cdr words;

symbolic procedure run_job job;
   % Runs a file or a text from the command line; true if all went well.
   begin scalar stop_on_error!*, result;
      stop_on_error!* := t;
      result := guarded function(lambda();
         if car job eq 'file then run_file cadr job else run_text("-e", cadr job));
      return result and car result
   end;

symbolic procedure run_lisp_form();
   % Reads, evaluates and prints one S-expression; nil at the end of the input.
   begin scalar code;
      if terminalp() then setpchar "lisp> ";
      code := read();
      if code eq !$eof!$ then return nil;
      code := eval code;
      fresh_line();
      print code;
      flush();
      return t
   end;

symbolic procedure converse options;
   begin
      if terminalp() then printf("Redstart %w. End statements with ; and leave with bye;%n", version!*);
      if '!-!-lisp memq options then <<
         !*mode := 'symbolic;
         while guarded function run_lisp_form neq '(nil) do nil >>
      else run_statements()
   end;

symbolic procedure start!-session();
   % What the program does once its image is loaded.
   begin scalar options, jobs;
      options := parse_arguments command!-line();
      jobs := for each option in options join pairp option and {option};
      !*mode := 'algebraic;
      if xnp('(!-!-help !-h), options) then for each line in usage() do prin2t line
      else if '!-!-version memq options then printf("Redstart %w%n", version!*)
      else <<
         every_item(jobs, function run_job);
         if null jobs or xnp('(!-i !-!-lisp), options) then converse options
         else if any_error!* then stop 1 >>;
      fresh_line();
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
