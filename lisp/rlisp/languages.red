% The languages that the top loop can read: REDUCE, Lisp and the dialects.
%
% A language is a name with these properties, each a function. define_language sets them.
%
%    reader()                   Reads one statement with readch, peekch and input-seek, and nothing
%                               beyond its end. It starts at the statement's first character. Any
%                               value is a statement, but nil is an empty one and $eof$ is the end.
%    evaluator(statement)       Its value. Bind here whatever the language needs bound.
%    printer(statement, value)  Prints the value, if the statement asks for that.
%    prompt(number)             The prompt for that statement, which is also statcounter.
%    skipper()                  Optional: reads past white space and comments between statements.
%    recovery(start)            Optional: after a syntax error, reads on to the end of the statement
%                               that began at the position START. The default skips the line.
%
% A reader reports a fault with syntax_error_at(position, words), for a position from
% input-position(); the rest use rederr. The top loop adds the file and the line, the echo, line
% editing, limits and interrupts.
%
% The dialect NAME is the package NAME, loaded when it is first chosen: by --dialect, by a file's
% extension, or by the line `dialect NAME;`. The top loop reads that line itself in every language
% but REDUCE, so `dialect reduce;` is always the way back.

exports define_language, language_part, set_language, dialect, file_language, obey_common_line,
   known_languages;

fluid '(the_language!* !*lower);

the_language!* := 'reduce;

symbolic procedure define_language(name, table);
   % Defines the language NAME by a list of (part function), as in '((reader read_it) ...).
   for each entry in table do put(name, mkid('language_, car entry), cadr entry);

symbolic procedure language_part part;
   % The function that is PART of the current language: language_reader, for one.
   get(the_language!*, part);

symbolic procedure known_languages();
   % The languages that come with the system.
   '(reduce lisp macsyma smp pucmat);

symbolic procedure set_language name;
   % Makes NAME the language of the input that follows, up to the end of the current file.
   begin
      if idp name and not get(name, 'language_reader) then
         if name memq known_languages() then load_builtin name else attempt load!-package name;
      if not get(name, 'language_reader) then
         rederr {"There is no dialect", expression_text name, "- choose one of",
                 joined_text(known_languages(), ", ")};
      the_language!* := name
   end;

symbolic procedure dialect names;
   % dialect name: reads what follows as macsyma, smp, pucmat or lisp, until `dialect reduce;`.
   set_language carx(names, 'dialect);

put('dialect, 'stat, get('exports, 'stat));
put('dialect, 'formfn, get('infix, 'formfn));

deflist('((red reduce) (tst reduce) (tex reduce) (lsp lisp) (sl lisp) (mac macsyma) (smp smp)
          (pucmat pucmat)),
        'extension_language);

symbolic procedure file_language file;
   % The language that the extension of FILE stands for, or nil.
   get(file_extension file, 'extension_language);

symbolic procedure read_word();
   begin scalar !*lower;
      !*lower := t;
      while peekch() eq '!  do readch();
      return liter peekch() and read()
   end;

symbolic procedure take_terminator();
   <<while peekch() eq '!  do readch();
     peekch() eq !$eof!$ or readch() memq {'!;, '!$, !$eol!$}>>;

symbolic procedure open_pucmat_block();
   begin scalar start;
      start := input!-position();
      if take_characters '(!*) and read_word() eq 'begmat then
         <<load_builtin 'pucmat; set_language 'pucmat_block; return t>>;
      input!-seek start
   end;

symbolic procedure obey_common_line();
   % Reads and obeys `dialect name;`, `bye;` at a terminal, or `*BEGMAT` in REDUCE. True if one of
   % them came next.
   begin scalar start, word, name;
      if the_language!* eq 'reduce then return open_pucmat_block();
      start := input!-position();
      word := read_word();
      if word eq 'bye and terminalp() and peekch() eq '!; then bye();
      name := word eq 'dialect and read_word();
      if name and take_terminator() then <<set_language name; return t>>;
      input!-seek start
   end;
