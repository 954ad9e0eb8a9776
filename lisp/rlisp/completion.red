% What the Tab key completes: names, switches after on and off, packages, dialects and files.

exports completion, is_known_name;

fluid '(all_switches!*);

symbolic procedure is_known_name name;
   % True if NAME means something: as a procedure, an operator, a statement or a variable.
   getd name or find_item(property, '(stat simpfn psopfn avalue rtype infix autoload formfn),
                          get(name, property))
      or flagp(name, 'opfn);

symbolic procedure is_name_letter letter;
   liter letter or digit letter or letter eq '!_;

symbolic procedure last_letters(letters, test);
   % The longest end of LETTERS whose items all pass TEST.
   begin scalar ending;
      for each letter in reverse letters do
         if apply1(test, letter) then ending := letter . ending else return nil;
      return ending
   end;

symbolic procedure statement_word letters;
   % The first word of the last statement in LETTERS, if it is finished.
   begin scalar word;
      letters := last_letters(letters, function(lambda c; not(c memq '(!; !$ !<))));
      return for each letter in letters do
         if is_name_letter letter then word := letter . word
         else if word then return intern list2string reversip word
   end;

symbolic procedure names_after word;
   if word memq '(on off) then all_switches!*
   else if word memq '(load load_package) then builtin_packages()
   else if word eq 'dialect then known_languages()
   else for each name in oblist() join
      is_known_name name and every_item(explode2 name, function is_name_letter) and {name};

symbolic procedure file_choices path;
   % The entries of the folder in PATH. That of a folder ends in a slash, a file's in a quote.
   begin scalar folder;
      folder := if '!/ memq explode2 path then expanded_path concat(folder_of path, "/") else "./";
      return for each name in folder!-entries folder collect
         concat(name, if filep concat(folder, name) then """" else "/")
   end;

symbolic procedure common_start(a, b);
   a and b and car a eq car b and (car a . common_start(cdr a, cdr b));

symbolic procedure choice_table choices;
   % CHOICES in columns, as a string.
   begin scalar width, columns; integer count;
      if length choices > 200 then return concat(length choices, " choices");
      width := 2 + apply('max, for each choice in choices collect lengthc choice);
      columns := max2(1, linelength nil/width);
      return joined_text(for each choice in choices join
         if remainder(count := count + 1, columns) = 0 and count < length choices
            then {choice, !$eol!$}
         else {choice, list2string nlist(" ", width - lengthc choice)}, "")
   end;

symbolic procedure complete_from(typed, choices);
   begin scalar common;
      choices := for each choice in choices join
         common_start(typed, explode2 choice) = typed and {intern choice};
      if null choices then return nil;
      common := explode2 car choices;
      for each choice in cdr choices do common := common_start(common, explode2 choice);
      for each letter in typed do common := cdr common;
      return list2string common . choice_table idsort choices
   end;

symbolic procedure complete_letters letters;
   if not evenp length(for each letter in letters join letter eq '!" and {letter}) then
      (complete_from(last_letters(path, function(lambda c; c neq '!/)),
                     file_choices list2string path)
         where path = last_letters(letters, function(lambda c; c neq '!")))
   else complete_from(last_letters(letters, function is_name_letter),
                      names_after statement_word letters);

symbolic procedure completion text;
   % For the TEXT before the cursor: nil, or the pair of what to insert and a table of the choices.
   (result and car result) where result = attempt complete_letters explode2 text;
