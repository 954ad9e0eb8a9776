% The forms with a layout of their own: powers, quotients, derivatives and lists.

fluid '(!*ratpri !*list !*mcd !*dfprint posn!* ycoord!* obrkp!* testing!-width!* overflowed!*
        one_line!*);

symbolic procedure print_script(action, rise);
   % Calls ACTION to print an exponent or a subscript, RISE rows up.
   begin scalar !*ratpri, obrkp!*;
      ycoord!* := ycoord!* + rise;
      funcall action;
      ycoord!* := ycoord!* - rise
   end;

symbolic procedure print_unbroken action;
   % Prints what ACTION does on one line. It is nil if the caller must find another way.
   if testing!-width!* then <<funcall action; t>>
   else begin scalar box;
      box := trial_layout(action, 0);
      if box then print_box box;
      return box
   end;

symbolic procedure print_binary(op, left, right);
   <<maprint(left, operator_level op); oprin op; maprint(right, operator_level op)>>;

put('expt, 'pprifn, 'print_power);

symbolic procedure draw_power(base, exponent);
   begin scalar obrkp!*;
      maprint(base, operator_level 'expt);
      print_script(function(lambda(); maprint(exponent, 0)), 1)
   end;

symbolic procedure print_power(u, level);
   if length u neq 3 then 'failed
   else print_at_level('expt, level, function(lambda();
      begin scalar base, exponent;
         base := unsigned_number cadr u;
         exponent := negnumberchk caddr u;
         if not(is_drawing() and print_unbroken function(lambda(); draw_power(base, exponent)))
            then print_binary('expt, base, exponent)
      end));

put('quotient, 'pprifn, 'print_quotient);

symbolic procedure part_box u;
   trial_layout(function(lambda(); maprint(u, 0)), 2);

symbolic procedure draw_fraction(upper, lower);
   begin scalar width;
      width := max2(box_width upper, box_width lower) + 2;
      make_room width;
      place_box(upper, posn!* + (width - box_width upper)/2, ycoord!* + 1 - box_bottom upper);
      place_box(lower, posn!* + (width - box_width lower)/2, ycoord!* - 1 - box_top lower);
      prin2!* list2string nlist('!-, width)
   end;

symbolic procedure print_fraction(numerator, denominator);
   % Parts too wide for a bar are too wide for the line, so a trial need not try the other way.
   begin scalar upper, lower;
      if not(is_drawing() and !*ratpri and !*mcd) or !*list then
         print_binary('quotient, numerator, denominator)
      else if (upper := part_box numerator) and (lower := part_box denominator) then
         draw_fraction(upper, lower)
      else if testing!-width!* then overflowed!* := t
      else print_binary('quotient, numerator, denominator)
   end;

symbolic procedure print_quotient(u, level);
   if length u neq 3 then 'failed
   else print_at_level('quotient, level,
                       function(lambda(); print_fraction(unsigned_number cadr u, caddr u)));

put('df, 'prifn, 'print_derivative);

symbolic procedure print_subscripts variables;
   % In VARIABLES a count follows its variable, but it is printed first.
   while variables do <<
      if cdr variables and fixp cadr variables then <<
         prin2!* cadr variables;
         variables := car variables . cddr variables >>;
      maprint(car variables, operator_level 'times);
      if variables := cdr variables then prin2!* "," >>;

symbolic procedure draw_derivative(u, variables);
   % An operator applied to plain variables is shown by its name alone.
   <<maprint(if pairp u and not operator_level car u and every_item(cdr u, function idp)
                then car u else u,
             operator_level 'expt);
     print_script(function(lambda(); print_subscripts variables), -1)>>;

symbolic procedure print_derivative u;
   if not(!*dfprint and is_drawing() and length u > 2
          and print_unbroken function(lambda(); draw_derivative(cadr u, cddr u)))
      then 'failed;

put('list, 'prifn, 'print_list);

symbolic procedure weighed_form(u, in_equation);
   % The tree whose atoms are the weight of U. The sides of an equation count as prefix forms.
   if eqcar(u, 'list) or eqcar(u, 'equal) then
      car u . for each item in first_items(cdr u, 40) collect
         weighed_form(item, in_equation or car u eq 'equal)
   else if in_equation and eqcar(u, '!*sq) and not treesizep(u, 200) then prepsqxx cadr u
   else u;

symbolic procedure print_one_to_a_line items;
   for each rest on items do <<
      maprint(negnumberchk car rest, 0);
      if cdr rest then <<prin2!* ","; break_line()>> >>;

symbolic procedure print_list u;
   % A heavy list has an item on each line, however short the items are.
   print_bracketed("{", function(lambda();
      if one_line!* or null cdr u or null cddr u or not treesizep(cdr weighed_form(u, nil), 40)
         then inprint('!*comma!*, 0, cdr u)
      else if testing!-width!* then overflowed!* := t
      else print_one_to_a_line cdr u), "}");
