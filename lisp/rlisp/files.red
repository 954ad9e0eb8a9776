% Reading programs from files, and sending output to files.

exports in, out, shut, run_file, run_text, run_package_file;

global '(cursym!* ofl!* open_outputs!*);
fluid '(!*echo !*output semic!* ifl!* stop_on_error!* token_start!*);

symbolic procedure run_channel(name, channel);
   begin scalar previous, token, terminator, ifl!*, token_start!*;
      ifl!* := {name, channel};
      token := cursym!*;
      terminator := semic!*;
      previous := rds channel;
      return unwind!-protect(run_statements(),
                             <<close channel; rds previous; cursym!* := token;
                               semic!* := terminator>>)
   end;

symbolic procedure run_file name;
   % Runs the statements in a file; nil if an error ended them early.
   run_channel(name, open(name, 'input));

symbolic procedure run_text(name, text);
   % As run_file, for the string TEXT. Messages call it NAME.
   run_channel(name, open!-text text);

symbolic procedure run_package_file name;
   % Runs a file without echo or values. An error in it ends it, and is passed on.
   if not(run_file name where !*echo = nil, !*output = nil, stop_on_error!* = t) then error1();

symbolic procedure file_name u;
   if stringp u then u else if idp u then id2string u else typerr(u, "the name of a file");

symbolic procedure in names;
   % in "file", ...: runs the statements in files. They are echoed if in ends with a semicolon.
   begin scalar echoing;
      echoing := semic!* eq '!; and (null ifl!* or !*echo);
      for each name in names do
         if not(run_file file_name name where !*echo = echoing) then error1()
   end;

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

rlistat '(in out shut);
