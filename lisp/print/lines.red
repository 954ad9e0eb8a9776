% The line of algebraic output, and its breaking.
%
% A line has a base row, 0, and rows above and below it. Until terpri* prints it, it is pline*: a
% list of marks (((start . end) . row) . text), the latest first. Linear output has only one row,
% and is printed at once.
%
% A box is the result of a trial layout: marks that start in column 0, with their width and their
% highest and lowest rows. A trial stops when it overflows, so it never costs more than a line.

exports prin2!*, terpri!*, is_drawing, right_margin, break_line, discard_line, indent_at,
   trial_layout, box_marks, box_width, box_top, box_bottom, place_box, place_text, make_room,
   print_box, moves_pieces, print_piece, print_bracketed;

global '(spare!*);
fluid '(!*nat !*fort !*nosplit pline!* posn!* orig!* ycoord!* ymax!* ymin!* testing!-width!*
        overflowed!* outputhandler!*
        trial_margin!*    % the right margin during a trial
        flush_left!*);    % true if brackets do not indent continuation lines

posn!* := orig!* := ycoord!* := ymax!* := ymin!* := spare!* := 0;

symbolic procedure is_drawing();
   % True if output is two-dimensional.
   !*nat and not !*fort;

symbolic procedure is_collecting();
   is_drawing() or pline!* or testing!-width!*;

symbolic procedure right_margin();
   % The number of columns that the line may fill.
   trial_margin!* or linelength nil - spare!*;

symbolic procedure reach_row row;
   if row > ymax!* then ymax!* := row else if row < ymin!* then ymin!* := row;

symbolic procedure place_text(text, column, row);
   % Puts the string TEXT on the line, to the right of all else in its ROW.
   <<pline!* := (((column . (column + string!-length text)) . row) . text) . pline!*;
     reach_row row>>;

symbolic procedure add_text text;
   <<if is_collecting() then place_text(text, posn!*, ycoord!*) else prin2 text;
     posn!* := posn!* + string!-length text>>;

symbolic procedure add_in_parts text;
   % Adds TEXT, which is too long for any line, with a backslash at each cut.
   begin scalar letters, count, orig!*;
      orig!* := 0;
      letters := explode2 text;
      if posn!* >= right_margin() - 2 then break_line();
      while letters do <<
         count := max2(1, right_margin() - 2 - posn!*);
         add_text list2string first_items(letters, count);
         for n := 1:count do letters := letters and cdr letters;
         if letters then <<add_text "\"; terpri!* nil>> >>
   end;

symbolic procedure add_atom(text, can_cut);
   begin scalar width;
      if not is_collecting() then posn!* := posn();
      width := string!-length text;
      if posn!* + width <= right_margin() then add_text text
      else if testing!-width!* then <<if not overflowed!* then add_text text; overflowed!* := t>>
      else if can_cut and orig!* + width > right_margin() then add_in_parts text
      else <<make_room width; add_text text>>
   end;

symbolic procedure prin2!* u;
   % Adds the atom U to the line of algebraic output, on a new line if it does not fit.
   if outputhandler!* then apply2(outputhandler!*, 'prin2!*, u)
   else if u eq !$eol!$ then terpri!* nil
   else if stringp u then add_atom(u, is_drawing())
   else add_atom(concat(get(u, 'oldnam) or u), fixp u or is_drawing());

symbolic procedure print_row marks;
   begin integer column;
      for each mark in marks do <<
         spaces(caaar mark - column);
         prin2 cdr mark;
         column := cdaar mark >>;
      terpri()
   end;

symbolic procedure print_rows();
   begin scalar rows, index;
      for each mark in pline!* do reach_row cdar mark;
      rows := mkvect(ymax!* - ymin!*);
      for each mark in pline!* do <<
         index := ymax!* - cdar mark;
         putv(rows, index, mark . getv(rows, index)) >>;
      for n := 0:upbv rows do print_row getv(rows, n)
   end;

symbolic procedure discard_line();
   % Forgets the pending line, and starts an empty one.
   <<pline!* := nil; posn!* := orig!*; ycoord!* := ymax!* := ymin!* := 0; nil>>;

symbolic procedure terpri!* blank;
   % Prints the line of algebraic output, and after it an empty one if BLANK.
   if outputhandler!* then apply2(outputhandler!*, 'terpri, blank)
   else if testing!-width!* then <<overflowed!* := t; nil>>
   else <<
      if pline!* then print_rows() else fresh_line();
      if blank and not !*fort then terpri();
      discard_line() >>;

symbolic procedure break_line();
   % Goes on at the indent of a new line, unless this one is still empty.
   terpri!*(pline!* and t);

symbolic procedure make_room width;
   % Breaks the line unless WIDTH more columns fit on it.
   if posn!* + width > right_margin() and (posn!* > orig!* or testing!-width!*) then break_line();

symbolic procedure indent_at(limit, otherwise);
   % The indent for what starts here: this column if it is below LIMIT, and else OTHERWISE. A
   % quarter of the line is always left to write on.
   begin scalar column;
      column := if posn!* < limit then posn!* else otherwise;
      return if is_drawing() and not testing!-width!* and 4*column < 3*right_margin() then column
         else orig!*
   end;

symbolic procedure print_bracketed(opener, action, closer);
   % Calls ACTION between two brackets, with continuation lines indented inside them.
   <<prin2!* opener;
     (<<funcall action; prin2!* closer>>
         where orig!* = if flush_left!* then orig!* else indent_at(18, orig!* + 3))>>;

symbolic inline procedure box_marks box;
   % The marks in BOX, the latest first.
   car box;

symbolic inline procedure box_width box;
   % The number of columns in BOX.
   cadr box;

symbolic inline procedure box_top box;
   % The highest row of BOX.
   caddr box;

symbolic inline procedure box_bottom box;
   % The lowest row of BOX.
   cadddr box;

symbolic procedure layout_within(action, trial_margin!*);
   begin scalar pline!*, posn!*, orig!*, ycoord!*, ymax!*, ymin!*, testing!-width!*, overflowed!*;
      posn!* := orig!* := ycoord!* := ymax!* := ymin!* := 0;
      testing!-width!* := t;
      funcall action;
      return not overflowed!* and {pline!*, posn!*, ymax!*, ymin!*}
   end;

symbolic procedure trial_layout(action, reserve);
   % The box of what ACTION prints, or nil unless it fits on a new line with RESERVE columns over.
   not outputhandler!* and layout_within(action, right_margin() - orig!* - reserve);

symbolic procedure place_box(box, column, row);
   % Moves the marks of BOX onto the line, with its start at COLUMN and its base on ROW.
   begin
      for each mark in box_marks box do <<
         caaar mark := caaar mark + column;
         cdaar mark := cdaar mark + column;
         cdar mark := cdar mark + row >>;
      pline!* := nconc(box_marks box, pline!*);
      reach_row(row + box_top box);
      reach_row(row + box_bottom box)
   end;

symbolic procedure print_box box;
   % Adds BOX to this line if it fits, and otherwise to the next.
   <<make_room box_width box; place_box(box, posn!*, ycoord!*); posn!* := posn!* + box_width box>>;

symbolic procedure moves_pieces();
   % True if what does not fit in the rest of the line may move whole to the next.
   !*nosplit and not testing!-width!* and is_drawing();

symbolic procedure print_piece action;
   % Calls ACTION, keeping what it prints on one line if any line can hold it.
   begin scalar box;
      box := moves_pieces() and trial_layout(action, 0);
      if box then print_box box else funcall action
   end;

put('linelength, 'psopfn, 'set_line_length);

symbolic procedure set_line_length args;
   % linelength n: sets the width of output, and gives the width before. linelength nil only asks.
   begin scalar width;
      if null delete(nil, args) then return linelength nil;
      width := integer_argument('linelength, carx(args, 'linelength));
      if width < 10 then wrong_argument('linelength, width, "an integer of at least 10");
      return linelength width
   end;
