% Figures drawn in characters.
%
% A canvas is a vector of rows, top first, each a vector of characters. A place on it is a list of
% two fractions, from the left and from the bottom. The surface of a function is seen from above,
% shaded by its height; other figures in space are seen from the side, without axes.

exports figure_lines;

fluid '(plot_canvas!*);

symbolic procedure last_column();
   upbv getv(plot_canvas!*, 0);

symbolic procedure put_mark(place, mark);
   putv(getv(plot_canvas!*, round((1 - cadr place)*upbv plot_canvas!*)),
        round(car place*last_column()), mark);

symbolic procedure draw_line(p, q, mark);
   begin integer steps;
      steps := 1 + fix max(abs(car p - car q)*last_column(),
                           abs(cadr p - cadr q)*upbv plot_canvas!*);
      for n := 0:steps do put_mark(point_between(p, q, float n/steps), mark)
   end;

symbolic procedure place_in(point, box);
   map_two(point, box, function(lambda(x, range); (x - car range)/range_width range));

symbolic procedure flat_place(point, box);
   % A point in space is projected, with its second axis running back and to the right.
   (if cddr place then {0.7*car place + 0.3*cadr place, 0.7*caddr place + 0.3*cadr place}
    else place)
      where place = place_in(point, box);

symbolic procedure draw_stroke(places, mark, is_joined);
   for each rest on places do
      if cdr rest and is_joined then draw_line(car rest, cadr rest, mark)
      else put_mark(car rest, mark);

symbolic procedure visible_strokes trace;
   % Of a grid, only so many rows as can be told apart.
   if not is_surface_trace trace then trace_strokes trace
   else begin integer n, step;
      step := 1 + length trace_strokes trace/10;
      return for each row in trace_strokes trace join
         remainder((n := n + 1) - 1, step) = 0 and strokes_between_gaps row
   end;

symbolic procedure trace_mark n;
   nth('("*" "o" "#" "x" "@" "%"), 1 + remainder(n - 1, 6));

symbolic procedure draw_traces(figure, box);
   begin integer n;
      for each trace in traces_within(figure, box) do <<
         n := n + 1;
         for each stroke in visible_strokes trace do
            draw_stroke(for each point in stroke collect flat_place(point, box), trace_mark n,
                        not(figure_part(figure, 'style) memq '(points dots))) >>
   end;

symbolic procedure is_inner fraction;
   fraction > 0.05 and fraction < 0.95;

symbolic procedure draw_axes box;
   begin scalar origin;
      origin := place_in('(0.0 0.0), box);
      if is_inner cadr origin then draw_line({0.0, cadr origin}, {1.0, cadr origin}, "-");
      if is_inner car origin then draw_line({car origin, 0.0}, {car origin, 1.0}, "|")
   end;

symbolic procedure height_shades();
   '("." ":" "-" "=" "+" "*" "#" "%" "@");

symbolic procedure item_at(items, fraction);
   nth(items, 1 + round(fraction*(length items - 1)));

symbolic procedure draw_heights(rows, box);
   for column := 0:last_column() do for row := 0:upbv plot_canvas!* do
      begin scalar place, point;
         place := {float column/last_column(), float row/upbv plot_canvas!*};
         point := item_at(item_at(rows, car place), cadr place);
         if point then put_mark(place, item_at(height_shades(), caddr place_in(point, box)))
      end;

% The text round the canvas.

symbolic procedure blank_text count;
   list2string nlist(" ", count);

symbolic procedure decimal_text(m, e);
   % M*10^E.
   if m < 0 then concat("-", decimal_text(-m, e))
   else if m = 0 then "0"
   else if remainder(m, 10) = 0 then decimal_text(m/10, e + 1)
   else if e > 5 or e + lengthc m < -3 then
      concat(decimal_text(m, 1 - lengthc m), "e", e + lengthc m - 1)
   else if e >= 0 then concat(m*10^e)
   else concat(m/10^(-e), ".", list2string cdr explode2(10^(-e) + remainder(m, 10^(-e))));

symbolic procedure tick_text(range, fraction);
   % The number that far along RANGE, to about a thousandth of its width.
   decimal_text(round(part_way(car range, cdr range, fraction)/10.0^e), e)
      where e = floor log10 range_width range - 2;

symbolic procedure row_text row;
   list2string for column := 0:last_column() collect getv(getv(plot_canvas!*, row), column) or " ";

symbolic procedure without_end_blanks text;
   begin scalar letters;
      letters := reversip explode2 text;
      while eqcar(letters, '! ) do letters := cdr letters;
      return list2string reversip letters
   end;

symbolic procedure spread_texts(left, middle, right, width);
   begin integer before, after;
      before := max(1, (width - string!-length middle)/2 - string!-length left);
      after := max(1, width - before - string!-length concat(left, middle, right));
      return concat(left, blank_text before, middle, blank_text after, right)
   end;

symbolic procedure row_ticks(range, last);
   % The ends of RANGE are marked, and zero, or else the middle.
   begin scalar inner;
      inner := if is_inner(cdr range/range_width range) then cdr range/range_width range else 0.5;
      return for row := 0:last collect
         if row = 0 or row = last then tick_text(range, 1 - row/last)
         else if row = round(inner*last) then tick_text(range, 1 - inner)
         else ""
   end;

symbolic procedure framed_rows(figure, box);
   begin scalar ticks, indent; integer margin, last;
      last := upbv plot_canvas!*;
      ticks := row_ticks(cadr box, last);
      for each tick in ticks do margin := max(margin, string!-length tick);
      indent := blank_text(margin + 1);
      return concat(indent, figure_part(figure, 'ylabel)) . nconc(
         for row := 0:last collect
            (concat(blank_text(margin - string!-length tick), tick,
                    if tick = "" then " |" else " +", row_text row)
                where tick = nth(ticks, row + 1)),
         {concat(indent, "+", list2string nlist("-", last_column() + 1)),
          concat(indent, " ", spread_texts(tick_text(car box, 0), figure_part(figure, 'xlabel),
                                           tick_text(car box, 1), last_column() + 1))})
   end;

symbolic procedure range_text(label, range);
   concat(label, " from ", tick_text(range, 0), " to ", tick_text(range, 1));

symbolic procedure legend_lines traces;
   cdr traces and for n := 1:length traces join
      trace_label nth(traces, n) neq "" and {concat(trace_mark n, " ", trace_label nth(traces, n))};

symbolic procedure plane_lines(figure, box);
   <<draw_axes box;
     draw_traces(figure, box);
     nconc(framed_rows(figure, box), legend_lines figure_part(figure, 'traces)) >>;

symbolic procedure height_lines(figure, box);
   <<draw_heights(trace_strokes car traces_within(figure, box), box);
     aconc(framed_rows(figure, box),
           concat(range_text(figure_part(figure, 'zlabel), caddr box), ": ",
                  joined_text(height_shades(), " "))) >>;

symbolic procedure space_lines(figure, box);
   <<draw_traces(figure, box);
     nconc(for row := 0:upbv plot_canvas!* collect row_text row,
           joined_text(map_two('(xlabel ylabel zlabel), box, function(lambda(key, range);
                          range_text(figure_part(figure, key), range))), ", ")
              . legend_lines figure_part(figure, 'traces)) >>;

symbolic procedure new_canvas size;
   % The number of rows is odd, so that one is in the middle.
   list2vector for row := 0:2*round(9*cadr size) collect
      mkvect max(10, round(car size*(min(linelength nil, 100) - 16)));

symbolic procedure figure_lines figure;
   % The strings that show FIGURE.
   begin scalar plot_canvas!*, box, traces, title, lines;
      plot_canvas!* := new_canvas(figure_part(figure, 'size) or '(1 1));
      box := figure_part(figure, 'box);
      traces := figure_part(figure, 'traces);
      title := figure_part(figure, 'title);
      lines := if null cddr box then plane_lines(figure, box)
         else if null cdr traces and trace_kind car traces eq 'heights then
            height_lines(figure, box)
         else space_lines(figure, box);
      if title then lines := spread_texts("", title, "", last_column() + 12) . lines;
      return mapcar(lines, function without_end_blanks)
   end;
