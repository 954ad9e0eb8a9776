% What help knows, gathered from the comments under procedures' headings.
%
% A topic is (name kind heading text place). The kind is procedure, operator, statement or switch;
% the place is (file . line) or nil. The comment of an operator or a statement starts with its
% usage and a colon. The build saves the topics of the core, and of each package, in a file.

exports live_topics, topics_of, help_file;

symbolic procedure help_file name;
   % The file of the topics of the built-in package NAME, or of the core.
   concat(library!-folder(), "/packages/", name, ".help");

symbolic procedure call_heading(name, parameters);
   concat(list2string explode name, "(", joined_text(parameters, ", "), ")");

symbolic procedure usage_split text;
   % (usage . rest) if TEXT has a colon and a blank in it.
   begin scalar before;
      for each letters on explode2 text do
         if car letters eq '!: and eqcar(cdr letters, '! ) then
            return text := list2string reverse before . list2string cddr letters
         else before := car letters . before;
      return pairp text and text
   end;

symbolic procedure starts_with_name(usage, name);
   % True if NAME is one of the words of USAGE, and that is no sentence.
   begin scalar words;
      words := split_text(list2string for each letter in explode2 usage collect
                             if letter memq '(!( !) !, !;) then '!  else letter, '! );
      return id2string name member first_items(words, 2) or
         id2string name member words and not(car explode2 usage memq explode2 "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
   end;

symbolic procedure usage_topic(name, kind, text, place);
   (if parts and starts_with_name(car parts, name) then {name, kind, car parts, cdr parts, place})
      where parts = (text and usage_split text);

symbolic procedure comment_of fn;
   idp fn and get(fn, 'help) and cdr get(fn, 'help);

symbolic procedure algebraic_topic name;
   begin scalar kind, fn, text;
      kind := if get(name, 'stat) then 'statement else 'operator;
      fn := find_item(fn, for each hook in '(psopfn polyfn simpfn boolfn stat) collect get(name, hook),
                      fn neq 'simpiden and fn neq 'rlis and fn neq 'endstat and comment_of fn);
      text := get(name, 'operator_help) or kind eq 'operator and comment_of fn;
      return if text then usage_topic(name, kind, text, get(fn, 'source_place))
                             or {name, kind, id2string name, text, get(fn, 'source_place)}
         else usage_topic(name, kind, comment_of fn, get(fn, 'source_place))
   end;

symbolic procedure procedure_topic name;
   begin scalar kind, place;
      kind := if get(name, 'stat) then 'statement else if flagp(name, 'opfn) then 'operator
         else 'procedure;
      place := get(name, 'source_place);
      return usage_topic(name, kind, comment_of name, place) or
         {name, if kind eq 'operator then kind else 'procedure,
          call_heading(name, car get(name, 'help)), comment_of name, place}
   end;

symbolic procedure topics_of name;
   % The topics that the properties of NAME give.
   delete(nil, union({algebraic_topic name, comment_of name and procedure_topic name,
                      get(name, 'switch_help) and
                         {name, 'switch, concat("on ", name), get(name, 'switch_help), nil}},
                     nil));

symbolic procedure live_topics();
   % The topics of all names.
   for each name in oblist() join plist name and topics_of name;
