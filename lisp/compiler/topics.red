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
   % True if NAME is one of the first two words of USAGE, or if that is its sign between operands.
   begin scalar words;
      words := split_text(list2string for each letter in explode2 usage collect
                             if letter memq '(!( !) !, !;) then '!  else letter, '! );
      return id2string name member first_items(words, 2)
         or get(name, 'prtch) and concat get(name, 'prtch) member first_items(words, 2)
   end;

symbolic procedure usage_topic(name, kind, text, place);
   (if parts and starts_with_name(car parts, name) then {name, kind, car parts, cdr parts, place})
      where parts = (text and usage_split text);

symbolic procedure comment_of fn;
   pairp get(fn, 'help) and stringp cdr get(fn, 'help) and cdr get(fn, 'help);

symbolic procedure commented_hook(name, indicators);
   find_item(fn, for each indicator in indicators collect get(name, indicator),
             not(fn memq '(simpiden rlis endstat)) and comment_of fn);

symbolic procedure algebraic_topic name;
   % A parser or a translator counts only if its comment starts with a usage.
   begin scalar kind, fn, text;
      kind := if get(name, 'stat) then 'statement else 'operator;
      fn := commented_hook(name, '(tool psopfn polyfn simpfn boolfn));
      if text := get(name, 'operator_help) or comment_of fn then
         return usage_topic(name, kind, text, get(fn, 'source_place))
            or {name, kind, id2string name, text, get(fn, 'source_place)};
      return for each indicator in '(stat formfn) do
         if text := usage_topic(name, kind, comment_of get(name, indicator), nil) then return text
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
