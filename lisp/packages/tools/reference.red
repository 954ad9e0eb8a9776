% The reference of the public interface, in Markdown, made from the same topics as help.

exports print_reference;

fluid '(public_names!* help_glossary!*);

symbolic procedure cell_text text;
   list2string for each letter in explode2 unbroken_text text join
      if letter memq '(!| !* !< !$) then {'!\, letter} else {letter};

symbolic procedure print_table_head(title, column);
   printf("%n## %w%n%n| %w | Meaning |%n|---|---|%n", title, column);

symbolic procedure print_table_row(heading, text);
   printf("| `%w` | %w |%n", heading, cell_text text);

symbolic procedure reference_topic(name, table);
   begin scalar topics;
      topics := gethash(name, table);
      return find_item(topic, topics, cadr topic eq 'procedure)
         or find_item(topic, topics, cadr topic memq '(statement operator))
   end;

symbolic procedure print_group(group, table);
   <<print_table_head(car group, "Procedure");
     for each name in cddr group do
        ((if topic then print_table_row(caddr topic, as_sentence cadddr topic))
            where topic = reference_topic(name, table)) >>;

symbolic procedure print_section section;
   <<print_table_head(car section, "Name");
     for each entry in cddr section do print_table_row(entry_heading entry, cadr entry) >>;

symbolic procedure entry_heading entry;
   if stringp car entry then car entry else list2string explode car entry;

symbolic procedure print_reference();
   % Prints the text of docs/interface.md.
   begin scalar table, width;
      table := all_topics();
      width := linelength 100000;
      printf("# The interface for packages%n%n");
      print_wrapped(concat(
         "`make reference` writes this page from the comments that `help` shows. ",
         "For an introduction see [packages](packages.md). ",
         "Capitals in a description name the arguments."), 0, 100);
      mapc(help_glossary!*, function print_section);
      for each group in public_names!* do print_group(group, table);
      linelength width
   end;
