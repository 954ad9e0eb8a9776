% help and apropos.

exports all_topics, print_wrapped, as_sentence;

fluid '(saved_topics!*);

symbolic procedure read_topics name;
   filep help_file name and for each topic in deserialize file_text help_file name collect
      append(first_items(topic, 4), {nil, name neq 'core and name});

symbolic procedure primitive_topics();
   for each entry in primitive!-help() collect
      {car entry, 'procedure,
       concat(list2string explode car entry,
              list2string('!( memq explode2 cadr entry)), caddr entry, nil};

symbolic procedure package_topics();
   % A package has the topics of those that it loads too, so the one with the fewest comes first.
   for each topics in sort(mapcar(builtin_packages(), function read_topics),
                           function(lambda(a, b); length a < length b)) join topics;

symbolic procedure system_topics();
   saved_topics!* or (saved_topics!* :=
      append(nconc(read_topics 'core, package_topics()),
             append(primitive_topics(), glossary_topics())));

symbolic procedure is_listed(topic, table);
   find_item(other, gethash(car topic, table),
             cadr other eq cadr topic or cadddr other = cadddr topic);

symbolic procedure all_topics();
   % A table from each name to its topics. A topic of a built-in package ends with that one's name.
   begin scalar table;
      table := mkhash(0, 0, 0);
      for each topic in append(for each topic in live_topics() join
                                  is_users_topic topic and {topic},
                               append(system_topics(), live_topics())) do
         if not is_listed(topic, table) then
            puthash(car topic, table, aconc(gethash(car topic, table), topic));
      return table
   end;

symbolic procedure is_users_topic topic;
   is_users_procedure car topic and cadr topic neq 'switch;

symbolic procedure print_wrapped(text, margin, width);
   % Prints the words of TEXT from the column MARGIN on, in lines of at most WIDTH.
   <<for each word in delete("", split_text(text, '! )) do <<
        if posn() > margin and posn() + 1 + string!-length word > width then terpri();
        if posn() > margin then prin2 " " else ttab margin;
        prin2 word >>;
     fresh_line() >>;

symbolic procedure origin_text topic;
   if cdr cddddr topic and cadr cddddr topic then concat(" in the package ", cadr cddddr topic)
   else if car cddddr topic and is_users_topic topic then
      concat(" at ", caar cddddr topic, ":", cdar cddddr topic)
   else "";

symbolic procedure as_sentence text;
   % TEXT with a capital first letter, unless its first word is a formula.
   begin scalar letters;
      letters := explode2 car split_text(text, '! );
      return if letters and every_item(letters, function is_small_letter) and
                (cdr letters or car letters eq 'a)
         then list2string(int2id(id2int car letters - 32) . cdr explode2 text)
         else text
   end;

symbolic procedure is_small_letter letter;
   id2int letter >= 97 and id2int letter <= 122;

symbolic procedure print_topic topic;
   <<printf("%w   [%w%w]%n", caddr topic, cadr topic, origin_text topic);
     print_wrapped(as_sentence cadddr topic, 3, linelength nil - 1) >>;

symbolic procedure print_overview();
   for each line in '("help name;        what a procedure, operator, statement, switch or hook does"
                      "apropos ""text"";   the names that have the text in them or in their help"
                      "tr f; trrl f;     trace a procedure, or an operator's rules"
                      "profile u;        show where the time of a calculation goes"
                      "bye;              leave")
      do prin2t line;

symbolic procedure topics_named(name, table);
   gethash(name, table) or flagp(name, 'switch) and {{name, 'switch, concat("on ", name), "", nil}}
      or getd name and {{name, 'procedure, name, "It has no comment under its heading.",
                         get(name, 'source_place)}};

symbolic procedure show_help names;
   % help name: says what a procedure, operator, statement, switch, variable or hook does.
   begin scalar table;
      fresh_line();
      if null names then return print_overview();
      table := all_topics();
      for each name in names do <<
         name := intern concat name;
         mapc(topics_named(name, table)
                 or rederr("There is no help on" . name .
                           suggestion(name, mapovercar hashcontents table)),
              function print_topic) >>
   end;

symbolic procedure small_bytes text;
   for each byte in string!-bytes concat text collect
      if byte >= 65 and byte <= 90 then byte + 32 else byte;

symbolic procedure begins_with(items, start);
   null start or items and car items = car start and begins_with(cdr items, cdr start);

symbolic procedure mentions(text, word);
   for each tail on small_bytes text do if begins_with(tail, word) then return t;

symbolic procedure print_summary topic;
   begin scalar line, width;
      line := concat(caddr topic, "   ", as_sentence cadddr topic);
      width := max(linelength nil - 1, 20);
      prin2t if string!-length line <= width then line
         else concat(list2string first_items(explode2 line, width - 3), "...")
   end;

symbolic procedure show_apropos words;
   % apropos "text": lists the names that have the text in them, and then those whose help has.
   begin scalar word, topics, named, described;
      if null words then rederr "apropos needs a text to look for";
      word := small_bytes joined_text(words, " ");
      topics := for each entry in sort(hashcontents all_topics(),
                                       function(lambda(a, b); orderp(car a, car b))) join cdr entry;
      named := for each topic in topics join mentions(car topic, word) and {topic};
      described := for each topic in setdiff(topics, named) join
         mentions(cadddr topic, word) and {topic};
      fresh_line();
      if named or described then mapc(append(named, described), function print_summary)
      else prin2t concat("Nothing mentions ", joined_text(words, " "))
   end;

deflist('((help show_help) (apropos show_apropos)), 'tool);
