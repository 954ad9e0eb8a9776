% Names, strings and plain printing.

exports mkid, flatsizec, princ, prin2t, printc, spaces, ttab, lpri, bldmsg, printf, format_text,
   prettyprint, eject, pagelength, joined_text, split_text, fresh_line;

symbolic procedure mkid(name, suffix);
   % The identifier NAME continued by SUFFIX, an identifier or a natural number.
   if not idp name then typerr(name, "the start of a name")
   else if idp suffix or fixp suffix and suffix >= 0 then intern concat(name, suffix)
   else typerr(suffix, "the end of a name");

symbolic procedure flatsizec tree;
   % An estimate of the printed width of TREE.
   if atom tree then lengthc tree
   else flatsizec car tree + 1 + (if cdr tree then flatsizec cdr tree else 0);

symbolic procedure joined_text(items, separator);
   % The string of ITEMS as prin2 shows them, with SEPARATOR between them.
   if null items then ""
   else list2string cdr(for each item in items join {separator, concat item});

symbolic procedure split_text(text, separator);
   % The strings between the occurrences of the character SEPARATOR in TEXT.
   begin scalar pieces, piece;
      for each letter in explode2 text do
         if letter eq separator then <<pieces := list2string reversip piece . pieces; piece := nil>>
         else piece := letter . piece;
      return reversip(list2string reversip piece . pieces)
   end;

symbolic procedure princ u;
   % The same as prin2.
   prin2 u;

symbolic procedure prin2t u;
   % As prin2, and ends the line.
   <<prin2 u; terpri(); u>>;

symbolic procedure printc u;
   % The same as prin2t.
   prin2t u;

symbolic procedure fresh_line();
   % Ends the output line unless it is empty.
   if posn() > 0 then terpri();

symbolic procedure spaces count;
   % Prints COUNT blanks.
   while count > 0 do <<prin2 " "; count := count - 1>>;

symbolic procedure ttab column;
   % Prints blanks up to COLUMN.
   spaces(column - posn());

symbolic procedure lpri items;
   % Prints each of ITEMS as prin2 does, followed by a blank.
   for each item in (if atom items then {items} else items) do <<prin2 item; prin2 " ">>;

symbolic procedure eject();
   % Starts a new page.
   <<prin2 int2id 12; nil>>;

symbolic procedure pagelength size;
   % Returns 0: output is not divided into pages.
   0;

symbolic procedure directive_text(letter, value);
   if letter memq '(p r) then list2string explode value
   else if letter eq 'l then joined_text(value, " ")
   else if letter eq 'b then list2string nlist(" ", value)
   else if letter eq 'c and fixp value then int2id value
   else concat value;

symbolic procedure format_text(template, values);
   % TEMPLATE with VALUES in place of its directives, as bldmsg describes them.
   begin scalar pieces, escaped;
      for each letter in explode2 template do <<
         if not escaped then (if letter neq '!% then pieces := letter . pieces)
         else if letter eq '!% then pieces := letter . pieces
         else if letter memq '(n f) then pieces := !$eol!$ . pieces
         else <<
            pieces := directive_text(letter, car values) . pieces;
            values := cdr values >>;
         escaped := not escaped and letter eq '!% >>;
      return list2string reversip pieces
   end;

symbolic macro procedure bldmsg call;
   % bldmsg(template, value, ...): a string in which %w shows a value as prin2 does, %p as prin1
   % does, %d an integer and %n a new line.
   {'format_text, cadr call, 'list . cddr call};

symbolic macro procedure printf call;
   % printf(template, value, ...): prints what bldmsg would give.
   {'progn, {'prin2, 'bldmsg . cdr call}, nil};

symbolic procedure print_indented(tree, column);
   if atom tree or not listp tree or column + length explode tree <= linelength nil then prin1 tree
   else <<
      prin2 "(";
      print_indented(car tree, column + 1);
      for each item in cdr tree do <<terpri(); ttab(column + 2); print_indented(item, column + 2)>>;
      prin2 ")" >>;

symbolic procedure prettyprint tree;
   % Prints TREE as prin1 does, indenting the lists that do not fit on a line.
   <<print_indented(tree, posn()); terpri()>>;
