% From the arguments of plot to a figure.
%
% An argument is an option, a range or a subject. A subject is a graph, f or y = f; an equation;
% a point whose coordinates have parameters; or a table of points. The graphs and equations share
% their variables, which are the first axes.

exports plot_arguments, requested_figure;

fluid '(plot_options!*   % ((name . value) ...)
        plot_ranges!*);  % ((variable low . high) ...), in the order given

% Evaluation.

symbolic procedure is_option_name u;
   idp u and get(u, 'plot_option);

symbolic procedure is_compound u;
   pairp u and car u memq '(list family point equal !*interval!*);

symbolic procedure plot_value u;
   % A call that fails while its variables have no values is kept, to be made at each point.
   if eqexpr u and is_option_name cadr u then {'equal, cadr u, plot_value caddr u}
   else if is_compound u then car u . mapcar(cdr u, function plot_value)
   else begin scalar value;
      value := attempt reval u;
      return if value then car value or 0
         else if atom u then reval u
         else car u . mapcar(cdr u, function plot_value)
   end;

symbolic procedure is_table_row u;
   pairp u and car u memq '(list point) and length u member '(3 4)
      and every_item(cdr u, function(lambda v; not is_compound v and null free_names v));

symbolic procedure is_table u;
   eqcar(u, 'list) and cdr u and every_item(cdr u, function is_table_row);

symbolic procedure is_table_list u;
   eqcar(u, 'list) and cdr u and every_item(cdr u, function is_table);

symbolic procedure spread_lists items;
   for each u in items join
      if pairp u and car u memq '(list family) and not(is_table u or is_table_list u)
         then spread_lists cdr u
      else {u};

symbolic procedure plot_arguments args;
   % ARGS evaluated, with the lists that are not tables of points spread out.
   spread_lists mapcar(args, function plot_value);

symbolic procedure bound_names u;
   if car u memq '(int sum prod) and length u = 5 then {caddr u}
   else for each arg in cdr u join eqexpr arg and {cadr arg};

symbolic procedure free_names u;
   if atom u then u and idp u and not get(u, 'numeric_constant) and {u}
   else if car u eq '!*sq then free_names prepsq cadr u
   else if get(car u, 'dname) or decimalp u then nil
   else setdiff(names_in cdr u, bound_names u);

symbolic procedure names_in forms;
   forms and union(free_names car forms, names_in cdr forms);

% Options. The property plot_option is a function from the value given to the one kept, or nil.

symbolic procedure text_option u;
   if stringp u then u else expression_text u;

symbolic procedure word_option u;
   (stringp u or idp u) and file_extension concat(".", u);

symbolic procedure count_option u;
   (x and x >= 2 and x <= 100000 and round x) where x = real_constant u;

symbolic procedure style_option u;
   (word memq '(lines points linespoints dots impulses) and word) where word = word_option u;

symbolic procedure number_pair u;
   % From {a, b} or "a,b".
   begin scalar numbers;
      numbers := if eqcar(u, 'list) then mapcar(cdr u, function real_constant)
         else stringp u and for each part in split_text(u, '!,) collect
            (x and numberp car x and car x) where x = attempt compress explode2 part;
      return length numbers = 2 and not(nil memq numbers) and numbers
   end;

symbolic procedure pair_within(u, low, high);
   (numbers and is_in_box(numbers, nlist(low . high, 2)) and numbers) where numbers = number_pair u;

symbolic procedure size_option u;
   pair_within(u, 0.2, 10);

symbolic procedure view_option u;
   pair_within(u, 0, 360);

deflist('((title text_option) (xlabel text_option) (ylabel text_option) (zlabel text_option)
          (output text_option) (terminal word_option) (points count_option) (refine real_constant)
          (style style_option) (size size_option) (view view_option)),
        'plot_option);

deflist('((contour (contour . t)) (nocontour (contour)) (surface (nosurface))
          (nosurface (nosurface . t)) (hidden3d (nohidden3d)) (nohidden3d (nohidden3d . t))
          (grid (grid . t)) (nogrid (grid)) (pm3d (pm3d . t))),
        'plot_word);

symbolic procedure option_entry(name, u);
   name . (apply1(get(name, 'plot_option), u) or typerr(u, {"the option", name, "of plot"}));

symbolic procedure range_entry(variable, interval);
   begin scalar ends;
      if not idp variable or get(variable, 'numeric_constant) then
         typerr(variable, "a variable of plot");
      ends := for each u in cdr interval collect
         real_constant u or wrong_argument('plot, u, "a real number at the end of a range");
      if abs(car ends - cadr ends) <= 1.0e-12*abs car ends then
         rederr {"The range of", variable, "is too narrow to plot"};
      return variable . min(car ends, cadr ends) . max(car ends, cadr ends)
   end;

symbolic procedure take_setting u;
   % Notes U if it is an option or a range. True if it was.
   if idp u and get(u, 'plot_word) then plot_options!* := get(u, 'plot_word) . plot_options!*
   else if u memq '(logscale polar) then rederr {"plot does not have the option", u}
   else if stringp u or eqcar(u, '!*interval!*) then
      wrong_argument('plot, u, "a name before a text or a range, as in x = (0 .. 1)")
   else if not eqexpr u then nil
   else if eqcar(caddr u, '!*interval!*) then
      plot_ranges!* := aconc(plot_ranges!*, range_entry(cadr u, caddr u))
   else if is_option_name cadr u then
      plot_options!* := option_entry(cadr u, caddr u) . plot_options!*
   else if stringp caddr u then rederr {"plot does not have the option", expression_text cadr u};

% Variables and axes.

symbolic procedure dependent_name u;
   eqexpr u and idp cadr u and free_names cadr u and not smemq(cadr u, caddr u) and cadr u;

symbolic procedure is_implicit u;
   eqexpr u and not dependent_name u;

symbolic procedure is_graph u;
   not(eqcar(u, 'list) or eqcar(u, 'point));

symbolic procedure graph_formula u;
   if dependent_name u then caddr u else !*eqn2a u;

symbolic procedure in_range_order names;
   append(intersection(mapovercar plot_ranges!*, names),
          idsort setdiff(names, mapovercar plot_ranges!*));

symbolic procedure axis_names subjects;
   % The variables of the graphs, and then the name of their values: the one they give it, or that
   % of a range with no other use. An equation makes both of its variables axes.
   begin scalar graphs, names, spare, value; integer count;
      graphs := for each u in subjects join is_graph u and {u};
      if null graphs then return '(x y z);
      names := in_range_order names_in mapcar(graphs, function graph_formula);
      if length names > 2 then
         rederr {"plot takes one or two variables, not", joined_text(names, ", ")};
      value := dependent_name find_item(u, graphs, dependent_name u);
      spare := setdiff(mapovercar plot_ranges!*,
                       value . append(names, names_in setdiff(subjects, graphs)));
      count := if find_item(u, graphs, is_implicit u) then 2
         else min(3, max(2, length names + 1, length names + length spare));
      spare := append(spare, setdiff('(x y z), value . append(names, spare)));
      while length names < count - 1 do <<names := append(names, {car spare}); spare := cdr spare>>;
      return if length names = count then names
         else append(in_range_order names, {value or car spare})
   end;

symbolic procedure variable_range name;
   figure_part(plot_ranges!*, name) or '(-10.0 . 10.0);

% Traces.

symbolic procedure grid_counts usual;
   for each name in '(plot_xmesh plot_ymesh) collect
      min(500, figure_part(plot_options!*, 'points) or count_option reval name or usual);

symbolic procedure sampled_trace(kind, label, forms, variables);
   begin scalar fn, ranges;
      fn := point_function(forms, variables);
      ranges := mapcar(variables, function variable_range);
      return if kind eq 'implicit then implicit_trace(label, fn, ranges, grid_counts 120)
         else if cdr variables then surface_trace(kind, label, fn, ranges, grid_counts 40)
         else curve_trace(label, fn, car ranges, figure_part(plot_options!*, 'points) or 250)
   end;

symbolic procedure table_point row;
   for each u in cdr row collect real_constant u or wrong_argument('plot, u, "a real coordinate");

symbolic procedure table_trace tables;
   % Tables of points in space that have one length are the rows of a surface.
   begin scalar strokes, points, is_grid;
      strokes := for each table in tables collect mapcar(cdr table, function table_point);
      points := for each stroke in strokes join stroke;
      check_dimensions points;
      is_grid := cdr strokes and cdar strokes and cddar points
         and every_item(strokes, function(lambda stroke; length stroke = length car strokes));
      return (if is_grid then 'mesh else 'data) . "" . box_around points . strokes
   end;

symbolic procedure check_dimensions lists;
   if find_item(items, lists, length items neq length car lists) then
      rederr "plot cannot draw in two and in three dimensions at once";

symbolic procedure parametric_trace u;
   begin scalar names;
      names := in_range_order free_names u;
      if is_table_row u then return table_trace {{'list, u}};
      if not(length u member '(3 4)) or null names or length names > length u - 2 then
         wrong_argument('plot, u, "two coordinates with one parameter, or three with one or two");
      return sampled_trace('mesh, expression_text u, cdr u, names)
   end;

symbolic procedure graph_trace(u, axes);
   if is_implicit u or dependent_name u and cadr u neq lastcar axes and cadr u memq axes
         or smemq(lastcar axes, graph_formula u) then
      sampled_trace('implicit, expression_text u, {!*eqn2a u}, first_items(axes, 2))
   else (sampled_trace('heights, expression_text graph_formula u,
                       append(variables, {graph_formula u}), variables)
            where variables = first_items(axes, length axes - 1));

symbolic procedure no_points u;
   % If U could not be evaluated, that error tells more.
   <<if is_graph u then reval graph_formula u;
     rederr {"plot found no real points of", expression_text u, "in its range"} >>;

symbolic procedure subject_trace(u, axes);
   (if is_graph u then graph_trace(u, axes)
    else if eqcar(u, 'point) then parametric_trace u
    else table_trace(if is_table u then {u} else cdr u))
      or no_points u;

% The figure.

symbolic procedure shown_range(range, share);
   % RANGE with that SHARE of its width at each end. A constant gets room in any case.
   (car range - margin) . (cdr range + margin) where margin =
      (if range_width range <= 1.0e-12*abs car range then max(1.0, abs car range/10)
       else share*range_width range);

symbolic procedure figure_box(traces, axes, subjects, margin);
   % An axis of values gets a MARGIN, unless it was given a range.
   begin scalar box, variables, parameters;
      box := trace_box car traces;
      for each trace in cdr traces do box := joined_box(box, trace_box trace);
      variables := names_in for each u in subjects join is_graph u and {graph_formula u};
      parameters := names_in for each u in subjects join eqcar(u, 'point) and {u};
      return map_two(axes, box, function(lambda(name, range);
         (name memq variables or not(name memq parameters)) and figure_part(plot_ranges!*, name)
            or shown_range(range, if name memq variables then 0 else margin)))
   end;

symbolic procedure requested_figure args;
   % The figure that the evaluated ARGS of plot describe.
   begin scalar plot_options!*, plot_ranges!*, subjects, axes, traces;
      subjects := for each u in args join not take_setting u and {u};
      if null subjects then rederr "plot needs something to draw, as in plot(sin x, x = (0 .. 10))";
      axes := axis_names subjects;
      traces := for each u in subjects collect subject_trace(u, axes);
      check_dimensions mapcar(traces, function trace_box);
      axes := first_items(axes, length trace_box car traces);
      return ('traces . traces) . ('box . figure_box(traces, axes, subjects, 0))
         . ('wide_box . figure_box(traces, axes, subjects, 0.04))
         . append(plot_options!*, pair(first_items('(xlabel ylabel zlabel), length axes),
                                       mapcar(axes, function id2string)))
   end;
