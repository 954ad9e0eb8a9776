% Reading programs from files, and sending output to files.

exports in, in_tex, out, shut, pause, faslout, faslend, run_file, run_text, run_package_file;

global '(cursym!* ofl!* open_outputs!*);
fluid '(!*echo !*output semic!* ifl!* stop_on_error!* token_start!* the_language!*
        number_next_file!*   % whether the statements of the next file are numbered
        file_depth!*);

file_depth!* := 0;

symbolic procedure with_input(channel, reader);
   % The value of the function READER on CHANNEL, which is then closed.
   (unwind!-protect(funcall reader, <<close channel; rds previous>>)) where previous = rds channel;

symbolic procedure read_file(name, channel, language);
   begin scalar token, numbered;
      token := cursym!*;
      numbered := number_next_file!*;
      return with_input(channel, function(lambda();
         <<if language then set_language language;
           unwind!-protect(run_statements numbered, cursym!* := token)>>
         where ifl!* = {name, channel}, the_language!* = the_language!*, semic!* = semic!*,
            token_start!* = nil, number_next_file!* = nil, file_depth!* = file_depth!* + 1))
   end;

symbolic procedure open_program name;
   % A file that reads itself ends all the files, as an interrupt does.
   if file_depth!* < 100 then open!-source name
   else <<lprie {"Files are nested more than 100 deep at", name};
          throw('!*top!-level!*, 'reported) >>;

symbolic procedure tex_program();
   % The text in the input's reduce environments, on the lines where it stands.
   begin scalar letters, inside;
      while peekch() neq !$eof!$ do
         if peekch() eq '!\ and
               take_characters explode2(if inside then "\end{reduce}" else "\begin{reduce}")
            then inside := not inside
         else if inside or peekch() eq !$eol!$ then letters := readch() . letters
         else if peekch() eq '!% then <<skip_line(); letters := !$eol!$ . letters>>
         else take_characters '(!\ !%) or readch();
      return list2string reversip letters
   end;

symbolic procedure run_tex name;
   read_file(name, open!-text with_input(open_program name, function tex_program), 'reduce);

symbolic procedure run_file name;
   % Runs the statements in a file, in the language of its extension; nil if an error ended them.
   if file_extension name eq 'tex and null ifl!* and number_next_file!* then run_tex name
   else read_file(name, open_program name, file_language name);

symbolic procedure run_text(name, text);
   % As run_file, for the string TEXT in the current language. Messages call it NAME.
   read_file(name, open!-text text, nil);

symbolic procedure run_package_file name;
   % Runs a file without echo or values. An error in it ends it, and is passed on.
   if not(run_file name where !*echo = nil, !*output = nil, stop_on_error!* = t) then error1();

symbolic procedure file_name u;
   if stringp u or idp u then expanded_path u else typerr(u, "the name of a file");

symbolic procedure input_path name;
   % A file that is not in the current folder may be beside the one being read.
   (if filep name or not(beside and filep beside) then name else beside)
      where beside = (ifl!* and concat(folder_of car ifl!*, "/", name));

symbolic procedure read_files(names, runner);
   begin scalar echoing;
      echoing := semic!* eq '!; and (null ifl!* or !*echo);
      for each name in names do
         if not(apply1(runner, input_path file_name name) where !*echo = echoing) then error1()
   end;

symbolic procedure in names;
   % in "file", ...: runs the statements in files. They are echoed if in ends with a semicolon.
   read_files(names, function run_file);

symbolic procedure in_tex names;
   % in_tex "file", ...: as in, for the text between \begin{reduce} and \end{reduce}.
   read_files(names, function run_tex);

symbolic procedure pause();
   % pause: in a file read from a terminal, asks whether to go on.
   if ifl!* and not(yesp "Go on?" where ifl!* = nil) then throw('!*top!-level!*, 'reported);

symbolic procedure faslout names;
   % faslout name: accepted for REDUCE's programs. The statements that follow are simply run.
   lprim {"No fasl file is written: load_package compiles", concat(carx(names, 'faslout), ".red"),
          "and keeps the code"};

symbolic procedure faslend();
   % faslend: accepted for REDUCE's programs; it has no effect.
   nil;

for each word in '(pause faslend) do put(word, 'stat, 'endstat);

symbolic procedure out names;
   % out "file": sends output to a file, which stays open until shut. out t returns to the terminal.
   begin scalar name, entry;
      name := carx(names, 'out);
      if not(name memq '(t nil)) then <<
         name := file_name name;
         entry := assoc(name, open_outputs!*);
         if null entry then <<
            entry := name . open(name, 'output);
            open_outputs!* := entry . open_outputs!* >> >>;
      flush();
      wrs(entry and cdr entry);
      ofl!* := entry
   end;

symbolic procedure shut names;
   % shut "file", ...: closes files that out opened.
   for each name in names do
      begin scalar entry;
         entry := assoc(file_name name, open_outputs!*);
         if null entry then rederr {name, "is not open"};
         open_outputs!* := delete(entry, open_outputs!*);
         if ofl!* eq entry then ofl!* := nil;
         close cdr entry
      end;

define_switch('demo, nil, "Accepted for REDUCE's programs; it has no effect.");

rlistat '(in in_tex out shut faslout);
