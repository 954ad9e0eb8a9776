% Printing matrices, (mat row ...): as a grid in square brackets if that fits, and else as a call.

exports matpri;

fluid '(posn!* orig!* testing!-width!* overflowed!*);

symbolic procedure entry_boxes rows;
   % The box of each entry, or nil if some entry is too wide or the rows differ in length.
   begin scalar fits;
      fits := rows and every_item(rows, function(lambda row; row and length row = length car rows));
      rows := for each row in rows collect for each entry in row collect
         fits := fits and trial_layout(function(lambda(); maprint(entry, 0)), 2);
      return fits and rows
   end;

symbolic procedure column_widths rows;
   begin scalar widths;
      widths := nlist(0, length car rows);
      for each row in rows do
         widths := for each entry in pair(row, widths) collect max2(box_width car entry, cdr entry);
      return widths
   end;

symbolic procedure row_top row;
   begin integer top;
      for each box in row do top := max2(top, box_top box);
      return top
   end;

symbolic procedure row_height row;
   begin integer bottom;
      for each box in row do bottom := min2(bottom, box_bottom box);
      return row_top row - bottom + 1
   end;

symbolic procedure place_row(row, widths, base);
   begin scalar column;
      column := posn!* + 1;
      for each entry in pair(row, widths) do <<
         place_box(car entry, column + (cdr entry - box_width car entry)/2, base);
         column := column + cdr entry + 2 >>
   end;

symbolic procedure draw_grid(rows, widths, width);
   % The middle line of the grid is the base row.
   begin scalar height, top, line;
      height := (for each row in rows sum row_height row + 1) - 1;
      line := top := height/2;
      for n := 0:height - 1 do place_text("[", posn!*, top - n);
      for each row in rows do <<
         place_row(row, widths, line - row_top row);
         line := line - row_height row - 1 >>;
      posn!* := posn!* + width;
      for n := 0:height - 1 do place_text("]", posn!* - 1, top - n)
   end;

symbolic procedure print_grid rows;
   % Draws ROWS and ends the line; nil if they do not fit in the rest of it.
   begin scalar widths, width;
      rows := is_drawing() and entry_boxes rows;
      widths := rows and column_widths rows;
      width := for each column in widths sum column + 2;
      if null rows or posn!* + width > right_margin() then return nil;
      draw_grid(rows, widths, width);
      break_line();
      return t
   end;

symbolic procedure print_entry u;
   % An entry that is too long for a line goes on under its own start.
   print_piece function(lambda(); (maprint(u, 0) where orig!* = indent_at(18, orig!*)));

symbolic procedure print_entries row;
   print_bracketed("(", function(lambda();
      for each rest on row do <<print_entry car rest; if cdr rest then prin2!* ",">>), ")");

symbolic procedure print_as_call rows;
   <<prin2!* "mat";
     print_bracketed("(", function(lambda();
        for each rest on rows do <<
           if listp car rest then print_entries car rest else maprint(car rest, 0);
           if cdr rest then <<prin2!* ","; if is_drawing() then break_line()>> >>), ")")>>;

put('mat, 'prifn, 'print_matrix);
put('mat, 'setprifn, 'print_matrix_assignment);
flag('(mat), 'starts_line);

symbolic procedure print_matrix u;
   if is_drawing() and testing!-width!* then overflowed!* := t
   else <<if is_drawing() then break_line(); print_grid cdr u or print_as_call cdr u>>;

symbolic procedure print_matrix_assignment(target, u);
   <<maprint(target, 0);
     oprin 'setq;
     print_grid cdr u or (print_as_call cdr u where orig!* = indent_at(20, orig!*))>>;

symbolic procedure matpri u;
   % Prints the matrix U, (mat row ...), on lines of its own.
   mathprint u;
