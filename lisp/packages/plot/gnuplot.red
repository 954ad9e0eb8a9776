% Figures drawn by gnuplot, from a script that holds their points.
%
% Whatever the user wrote reaches the script only as a number, as a word from a fixed list, or
% through quoted_text. Enhanced text is off, and a file name starts with a dot or a slash.

exports draw_to_file, show_in_window;

symbolic procedure quoted_letter code;
   % Nothing has a meaning between single quotes but a quote and the end of the line.
   if code < 32 or code = 39 or code = 127 then
      {"'.""\", concat(code/64, remainder(code/8, 8), remainder(code, 8)), """.'"}
   else {code};

symbolic procedure quoted_text text;
   concat("(''.'", list2string(for each code in string2list text join quoted_letter code), "')");

symbolic procedure point_line point;
   if point then joined_text(point, " ") else "NaN NaN NaN";

symbolic procedure data_lines(trace, n);
   % One empty line ends a row of a grid, and two end a stroke.
   concat("$trace", n, " << END") . aconc(
      for each stroke in trace_strokes trace join
         nconc(mapcar(stroke, function point_line),
               if is_surface_trace trace then {""} else {"", ""}),
      "END");

symbolic procedure trace_style(trace, figure);
   figure_part(figure, 'style)
      or (if is_surface_trace trace then (if figure_part(figure, 'pm3d) then "pm3d" else "lines")
          else if trace_kind trace eq 'data
             and find_item(stroke, trace_strokes trace, null cdr stroke) then
                "linespoints pointtype 7"
          else "lines linewidth 1.5");

symbolic procedure has_points trace;
   find_item(stroke, trace_strokes trace, find_item(point, stroke, point));

symbolic procedure plot_command(figure, traces);
   concat(if cddr figure_part(figure, 'box) then "splot " else "plot ",
          if null traces then "NaN notitle"
          else joined_text(for n := 1:length traces collect
             concat("$trace", n, " with ", trace_style(nth(traces, n), figure), " title ",
                    quoted_text(if cdr traces then trace_label nth(traces, n) else "")), ", "));

symbolic procedure range_lines box;
   map_two(first_items('(x y z), length box), box, function(lambda(axis, range);
      concat("set ", axis, "range [", car range, ":", cdr range, "]")));

symbolic procedure text_lines figure;
   for each key in '(title xlabel ylabel zlabel) join
      figure_part(figure, key) and {concat("set ", key, " ", quoted_text figure_part(figure, key))};

symbolic procedure option_lines figure;
   begin scalar view;
      view := figure_part(figure, 'view);
      return (view and {concat("set view ", joined_text(view, ", "))})
         . for each entry in '((grid "set grid") (contour "set contour base" "set key")
                               (nohidden3d "unset hidden3d") (nosurface "unset surface")
                               (pm3d "unset hidden3d" "set pm3d depthorder"))
              collect figure_part(figure, car entry) and cdr entry
   end;

symbolic procedure figure_script figure;
   begin scalar box, traces;
      box := figure_part(figure, 'wide_box);
      traces := for each trace in traces_within(figure, box) join has_points trace and {trace};
      return for each lines in
         '("set termoption noenhanced" "set key below" "set zeroaxis" "set xyplane 0.1"
           "set hidden3d offset 0")
            . range_lines box . text_lines figure
            . append(option_lines figure,
                     aconc(for n := 1:length traces collect data_lines(nth(traces, n), n),
                           {plot_command(figure, traces)}))
         join lines
   end;

symbolic procedure run_script(options, lines);
   % The status with which gnuplot ends, or nil if there is no gnuplot.
   begin scalar folder, script;
      folder := getenv "TMPDIR" and make!-temporary!-folder concat(getenv "TMPDIR", "/plot-")
         or make!-temporary!-folder "/tmp/plot-"
         or rederr "plot cannot make a temporary folder";
      script := concat(folder, "/figure.gp");
      return unwind!-protect(
         <<write_lines("set encoding utf8" . lines, script);
           run!-program("gnuplot" . append(options, {plain_file_name script}), t) >>,
         <<delete!-file script; delete!-file folder>>)
   end;

symbolic procedure plain_file_name file;
   if eqcar(explode2 file, '!/) then file else concat("./", file);

symbolic procedure terminal_line(format, size);
   begin scalar pixels;
      pixels := concat(" size ", round(800*car size), ",", round(600*cadr size));
      return if format eq 'svg then concat("set terminal svg background 'white'", pixels)
         else if format eq 'pdf then concat("set terminal pdfcairo size ", 6*car size, ",",
                                            4.5*cadr size)
         else concat("if (strstrt(GPVAL_TERMINALS, 'pngcairo')) {set terminal pngcairo", pixels,
                     "} else {set terminal png", pixels, "}")
   end;

symbolic procedure draw_to_file(figure, format, file);
   % Makes gnuplot draw FIGURE in FILE. The FORMAT is svg, png or pdf.
   begin scalar status;
      status := run_script('("--default-settings"),
                           terminal_line(format, figure_part(figure, 'size) or '(1 1))
                              . concat("set output ", quoted_text plain_file_name file)
                              . figure_script figure);
      if null status then
         rederr {"plot needs gnuplot to write", concat(file, ":"),
                 "install the package gnuplot-nox or gnuplot"};
      if status neq 0 then <<
         close open(file, 'append);
         rederr {"gnuplot could not draw", file, "and ended with status", status} >>
   end;

symbolic procedure show_in_window figure;
   % Makes gnuplot show FIGURE in a window that stays. If it cannot, says why and returns nil.
   begin scalar status;
      status := run_script('("--persist"),
         "if (!strstrt(' qt wxt x11 aqua ', ' '.GPVAL_TERM.' ')) {exit status 3}"
            . figure_script figure);
      if status = 0 then return t;
      lprim if null status or status = 3 then
            "plot needs gnuplot to open a window: install the package gnuplot-qt or gnuplot-x11"
         else "gnuplot could not open a window"
   end;
