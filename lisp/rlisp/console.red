% The conversation on standard input: prompts, the echo, and output that suits the window.
%
% the_console* is editor on a terminal with line editing, prompts where they are printed as text for
% a program or a dumb terminal, and nil on a plain pipe.

exports start_console, prompt_for_statement, expect_more_lines, expect_no_more_lines,
   acknowledge_input, print_within_reason, user_folder;

global '(statcounter);
fluid '(the_console!* ifl!* promptstring!* !*cutoutput
        window_length!*);   % the line length that the window's width last gave

define_switch('cutoutput, t, "On a terminal, show only the first 2000 lines of a result.");

symbolic procedure user_folder(variable, default);
   % Redstart's folder in the one that an XDG VARIABLE names, or else in DEFAULT under HOME.
   if getenv variable and eqcar(explode2 getenv variable, '!/) then
      concat(getenv variable, "/redstart")
   else getenv "HOME" and concat(getenv "HOME", "/", default, "/redstart");

symbolic procedure make_folders path;
   path = "" or make!-folder path or make_folders folder_of path and make!-folder path;

symbolic procedure history_file();
   (folder and make_folders folder and concat(folder, "/history"))
      where folder = user_folder("XDG_STATE_HOME", ".local/state");

symbolic procedure follow_window();
   % A line length that the user has chosen stays.
   if terminal!-width() and linelength nil = window_length!* then
      linelength(window_length!* := max2(20, terminal!-width()));

symbolic procedure start_console prompting;
   % Chooses how to converse. PROMPTING asks for prompts even on a pipe.
   if interactivep() and not(getenv "TERM" member '(nil "" "dumb")) then <<
      the_console!* := 'editor;
      window_length!* := 80;
      follow_window();
      start!-editor(history_file(), function completion);
      show!-progress t >>
   else if prompting or interactivep() then the_console!* := 'prompts;

symbolic procedure on_console action;
   % Calls ACTION with standard output selected.
   (<<funcall action; flush(); wrs previous>>) where previous = wrs nil;

symbolic procedure print_prompt();
   <<fresh_line();
     if the_console!* eq 'editor then setpchar promptstring!*
     else <<terpri(); prin2 promptstring!*>> >>;

symbolic procedure prompt_for_statement();
   % Shows that a statement is wanted from standard input.
   if null ifl!* then <<
      promptstring!* := apply1(language_part 'language_prompt, statcounter);
      if the_console!* then on_console function print_prompt >>;

symbolic procedure expect_more_lines();
   % From now on, lines from the terminal continue a statement.
   if null ifl!* then continue!-entry ".. ";

symbolic procedure expect_no_more_lines();
   % From now on, the terminal gives only the lines that have been typed or pasted already.
   if null ifl!* then continue!-entry nil;

symbolic procedure acknowledge_input echo;
   % Follows the reading of a statement. ECHO is its text if that is to be shown.
   if null ifl!* and the_console!* eq 'editor then <<setpchar "? "; follow_window()>>
   else if null ifl!* and the_console!* then on_console function(lambda(); prin2t(echo or ""))
   else if echo then <<fresh_line(); prin2t echo>>;

symbolic procedure print_within_reason printer;
   % Calls the function PRINTER, but stops it before it floods a terminal.
   if the_console!* neq 'editor or not !*cutoutput then funcall printer
   else if null catch('!*cut!*, unwind!-protect(<<limit!-lines 2000; funcall printer; t>>,
                                                limit!-lines nil))
      then report_line "*** The result is cut after 2000 lines. `off cutoutput; ws;` shows it all.";
