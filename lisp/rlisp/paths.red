% The names of files.

exports folder_of, file_extension, expanded_path;

symbolic procedure folder_of path;
   % The text of PATH before its last slash, or "." if it has none.
   (if cdr parts then joined_text(reverse cdr reverse parts, "/") else ".")
      where parts = split_text(path, '!/);

symbolic procedure file_extension path;
   % What follows the last dot in PATH, as an identifier in small letters, or nil.
   (cdr parts and intern list2string for each code in string2list lastcar parts collect
       if code >= 65 and code <= 90 then code + 32 else code)
      where parts = split_text(path, '!.);

symbolic procedure expanded_part part;
   eqcar(explode2 part, '!$) and cdr explode2 part and getenv list2string cdr explode2 part or part;

symbolic procedure expanded_path path;
   % PATH with the home folder for a leading ~, and its value for each part $NAME that has one.
   begin scalar parts;
      parts := split_text(path, '!/);
      if car parts = "~" then parts := "$HOME" . cdr parts;
      return joined_text(for each part in parts collect expanded_part part, "/")
   end;
