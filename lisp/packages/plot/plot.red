% Plots. The arguments of plot become a figure, which gnuplot or characters then show.
%
% A point is a list of two or three floats, a stroke a list of points to be joined, and a box a list
% of (low . high), one for each axis. A trace is (kind label box stroke ...), and its box is the
% part worth showing. Its kind is curve, data, or for a surface heights or mesh: then the strokes
% are the rows of a grid, with nil where a point is missing. A figure is an association list of the
% traces, their box, a wide_box with margins, the labels of the axes and the options.

create!-package('(plot boxes sampling request characters gnuplot), nil);

load_builtin 'balls;

exports figure_part, trace_kind, trace_label, trace_box, trace_strokes, is_surface_trace,
   traces_within, write_lines, character_graph, plotreset;

symbolic procedure figure_part(figure, key);
   % The part or the option of FIGURE that is called KEY, or nil.
   atsoc(key, figure) and cdr atsoc(key, figure);

symbolic procedure trace_kind trace;
   % One of curve, data, heights and mesh.
   car trace;

symbolic procedure trace_label trace;
   % The text for TRACE in a legend.
   cadr trace;

symbolic procedure trace_box trace;
   % The box that holds TRACE, but for the ends that run off to a pole.
   caddr trace;

symbolic procedure trace_strokes trace;
   % The strokes of TRACE, or the rows of its grid.
   cdddr trace;

symbolic procedure is_surface_trace trace;
   % True if TRACE is a grid.
   trace_kind trace memq '(heights mesh);

symbolic procedure traces_within(figure, box);
   % The traces of FIGURE without what is outside BOX.
   for each trace in figure_part(figure, 'traces) collect
      trace_kind trace . trace_label trace . box .
         (if is_surface_trace trace then
             for each row in trace_strokes trace collect
                for each point in row collect is_in_box(point, box) and point
          else clipped_strokes(trace_strokes trace, box));

symbolic procedure print_lines lines;
   <<fresh_line(); for each line in lines do prin2t line>>;

symbolic procedure write_lines(lines, file);
   % Makes the strings LINES the contents of FILE.
   begin scalar channel, previous;
      channel := open(file, 'output);
      previous := wrs channel;
      unwind!-protect(print_lines lines, <<wrs previous; close channel>>)
   end;

symbolic procedure has_display();
   find_item(name, '("DISPLAY" "WAYLAND_DISPLAY"), getenv name and getenv name neq "");

symbolic procedure figure_format figure;
   % One of svg, png, pdf, characters and window.
   begin scalar file, name;
      file := figure_part(figure, 'output);
      name := figure_part(figure, 'terminal) or file and (file_extension file or 'none);
      if null name then return if has_display() then 'window else 'characters;
      if get(name, 'plot_format) and not(file and get(name, 'plot_format) eq 'window) then
         return get(name, 'plot_format);
      rederr if figure_part(figure, 'terminal) then
            {"plot cannot use the terminal", name, "here: choose svg, png, pdf or dumb"}
         else {"plot needs a file name that ends in .svg, .png, .pdf or .txt, not", file}
   end;

deflist('((svg svg) (png png) (pngcairo png) (pdf pdf) (pdfcairo pdf) (dumb characters)
          (txt characters) (x11 window) (qt window) (wxt window)),
        'plot_format);

symbolic procedure show_figure figure;
   begin scalar format, file;
      format := figure_format figure;
      file := figure_part(figure, 'output) and expanded_path figure_part(figure, 'output);
      if format eq 'window and show_in_window figure then return nil;
      if format memq '(svg png pdf) then
         draw_to_file(figure, format, file or rederr {"plot needs output = ""file"" for", format})
      else if file then write_lines(figure_lines figure, file)
      else print_lines figure_lines figure
   end;

symbolic procedure evaluate_plot args;
   % plot(f, ..., x = (a .. b), ..., option, ...): draws curves, surfaces and lists of points.
   <<show_figure requested_figure plot_arguments args; nil>>;

put('plot, 'psopfn, 'evaluate_plot);

symbolic procedure character_graph(forms, variable, low, high);
   % Prints in characters the graphs of the prefix FORMS, as the identifier VARIABLE runs from the
   % prefix form LOW to HIGH. It is an error if one of them has no real values.
   print_lines figure_lines requested_figure
      append(forms, {{'equal, variable, {'!*interval!*, low, high}}});

symbolic procedure plotreset();
   % plotreset: accepted for REDUCE's programs. No plot leaves anything behind to reset.
   nil;

put('plotreset, 'stat, 'endstat);
