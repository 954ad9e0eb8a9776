% Sampling functions for plots.
%
% A path is a function from a float to a point, or to nil where there is none. A sample of it is
% (float . point). A jump is told from a steep slope by bisection: only across a jump, or a pole,
% does the distance between two samples fail to shrink.

exports real_constant, point_function, curve_trace, surface_trace, implicit_trace;

fluid '(plot_path!*      % the path being sampled
        plot_scale!*);   % the usual box of its points, by which distances are measured

symbolic procedure real_part_only value;
   % Sizes are bounded, so that no product or quotient of two coordinates overflows.
   if null value or not is_zero_datum cdr value then nil
   else if pairp car value then cdar value < 0 and 0.0
   else if abs car value < 1.0e-150 then 0.0
   else abs car value < 1.0e150 and float car value;

symbolic procedure real_constant u;
   % The value of the prefix form U as a float, or nil if it is not a real number.
   real_part_only numeric_value(u, nil, 53);

symbolic procedure exact_fraction x;
   {'times, car parts, {'expt, 2, cdr parts}} where parts = split!-float x;

symbolic procedure simplified_at(u, variables, point);
   % For what only the user's rules and procedures can evaluate.
   (value and real_constant car value) where value =
      attempt reval subla(pair(variables, mapcar(point, function exact_fraction)), u);

symbolic procedure real_function(u, variables);
   begin scalar tree;
      tree := numeric_tree(u, variables);
      return function(lambda point;
         if tree then real_part_only tree_value(tree, pair(variables, point), 53)
         else simplified_at(u, variables, point))
   end;

symbolic procedure point_function(forms, variables);
   % A function from a list of floats for VARIABLES to the values of the prefix FORMS, or to nil.
   begin scalar functions;
      functions := for each u in forms collect real_function(u, variables);
      return function(lambda values;
         (not(nil memq point) and point)
            where point = (for each fn in functions collect apply1(fn, values)))
   end;

symbolic procedure sample_at x;
   x . apply1(plot_path!*, x);

symbolic procedure middle_sample(a, b);
   sample_at part_way(car a, car b, 0.5);

symbolic procedure scaled_distance(p, q);
   begin scalar ranges;
      ranges := nil . plot_scale!*;
      return for each entry in pair(p, q) sum
         abs(car entry - cdr entry)/range_width car(ranges := cdr ranges)
   end;

symbolic procedure sample_distance(a, b);
   scaled_distance(cdr a, cdr b);

symbolic procedure jump_between(a, b);
   % The samples on either side of a jump between the samples A and B, with nil between; or nil.
   begin scalar limit, middle; integer steps;
      limit := sample_distance(a, b)/8;
      while steps < 30 and sample_distance(a, b) > limit do <<
         middle := middle_sample(a, b);
         steps := if cdr middle then steps + 1 else 30;
         if null cdr middle then nil
         else if sample_distance(a, middle) > sample_distance(middle, b) then b := middle
         else a := middle >>;
      return steps = 30 and {a, nil, b}
   end;

% Curves.

symbolic procedure samples_between(a, b, depth);
   % The samples that the curve needs strictly between A and B, with nil at a jump.
   if null cdr a and null cdr b then nil
   else if null cdr a or null cdr b then depth < 30 and halves_between(a, b, depth)
   else if sample_distance(a, b) < 0.008 then nil
   else if depth < 4 then halves_between(a, b, depth)
   else jump_between(a, b);

symbolic procedure halves_between(a, b, depth);
   nconc(samples_between(a, middle, depth + 1), middle . samples_between(middle, b, depth + 1))
      where middle = middle_sample(a, b);

symbolic procedure first_samples(range, count);
   % They are a little uneven, lest they keep step with a periodic function.
   for n := 0:count collect
      sample_at part_way(car range, cdr range,
                         (n + (if n = 0 or n = count then 0.0 else sin(n*n)/5))/count);

symbolic procedure sample_points samples;
   for each sample in samples join sample and cdr sample and {cdr sample};

symbolic procedure spike_height(a, tip, b);
   max(sample_distance(a, tip), sample_distance(tip, b));

symbolic procedure around_spike(a, tip, b);
   % A list of TIP, or, if a spike there never gets blunt, of the samples on either side of a gap.
   begin scalar foot, limit, left, right; integer steps;
      limit := spike_height(a, tip, b);
      if limit < 0.008 or sample_distance(a, b) >= limit then return {tip};
      foot := a;
      while steps < 30 and 32*spike_height(a, tip, b) > limit do <<
         left := middle_sample(a, tip);
         right := middle_sample(tip, b);
         steps := if cdr left and cdr right then steps + 1 else 30;
         if null cdr left or null cdr right then nil
         else if sample_distance(foot, left) > sample_distance(foot, tip) then
            <<b := tip; tip := left>>
         else if sample_distance(foot, right) > sample_distance(foot, tip) then
            <<a := tip; tip := right>>
         else <<a := left; b := right>> >>;
      return if steps = 30 then {a, nil, b} else {tip}
   end;

symbolic procedure runs_between_spikes run;
   strokes_between_gaps(car run . for each rest on run join
      if cdr rest and cddr rest then around_spike(car rest, cadr rest, caddr rest)
      else cdr rest and {cadr rest});

symbolic procedure refined_runs samples;
   % The runs of samples that are to be joined.
   begin scalar all;
      all := for each rest on samples join
         car rest . (cdr rest and samples_between(car rest, cadr rest, 0));
      return mapcan(strokes_between_gaps for each sample in all collect
                       sample and cdr sample and sample,
                    function runs_between_spikes)
   end;

symbolic procedure escapes_at(sample, step);
   % A list of (axis . direction) in which the curve runs off, at the end SAMPLE of a run. STEP is
   % a very small one into the run.
   begin scalar inside, change;
      inside := cdr sample_at(car sample + step);
      return inside and for axis := 1:length inside join <<
         change := nth(cdr sample, axis) - nth(inside, axis);
         10*abs change > abs nth(cdr sample, axis) + range_width nth(plot_scale!*, axis)
            and {axis . (if change > 0 then 'up else 'down)} >>
   end;

symbolic procedure cut_box(box, escapes, reach);
   % Where there are ESCAPES, BOX ends within REACH times the usual width of the usual box.
   for axis := 1:length box collect
      begin scalar low, high, usual;
         low := car nth(box, axis);
         high := cdr nth(box, axis);
         usual := nth(plot_scale!*, axis);
         if (axis . 'down) member escapes then low := max(low, car usual - reach*range_width usual);
         if (axis . 'up) member escapes then high := min(high, cdr usual + reach*range_width usual);
         return low . high
      end;

symbolic procedure curve_trace(label, fn, range, count);
   % The trace of the point_function FN over RANGE, from COUNT first steps; nil if it has no points.
   begin scalar plot_path!*, plot_scale!*, samples, runs, step, escapes, strokes;
      plot_path!* := function(lambda x; apply1(fn, {x}));
      samples := first_samples(range, count);
      if null sample_points samples then return nil;
      plot_scale!* := usual_box sample_points samples;
      runs := refined_runs samples;
      step := range_width range*1.0e-7;
      escapes := for each run in runs join
         nconc(escapes_at(car run, step), escapes_at(lastcar run, -step));
      strokes := mapcar(runs, function sample_points);
      return 'curve . label . cut_box(box_around all_points strokes, escapes, 0.5) . strokes
   end;

symbolic procedure all_points strokes;
   for each stroke in strokes join for each point in stroke join point and {point};

% Grids. A node is (values . point), for the values of the two variables.

symbolic procedure even_steps(range, count);
   for n := 0:count collect (car range*(count - n) + cdr range*n)/count;

symbolic procedure grid_nodes(fn, ranges, counts);
   for each x in even_steps(car ranges, car counts) collect
      for each y in even_steps(cadr ranges, cadr counts) collect {x, y} . apply1(fn, {x, y});

symbolic procedure node_points nodes;
   for each row in nodes collect for each node in row collect cdr node;

symbolic procedure has_jump(fn, a, b);
   % True if FN jumps on the way from the node A to the node B.
   begin scalar plot_path!*;
      plot_path!* := function(lambda fraction; apply1(fn, point_between(car a, car b, fraction)));
      return jump_between(0.0 . cdr a, 1.0 . cdr b)
   end;

symbolic procedure grid_cells nodes;
   % The four nodes of each cell, in order round it.
   for each rows on nodes join cdr rows and
      for each rest on pair(car rows, cadr rows) join
         cdr rest and {{caar rest, cdar rest, cdadr rest, caadr rest}};

symbolic procedure grid_edges nodes;
   nconc(for each row in nodes join for each rest on row join cdr rest and {car rest . cadr rest},
         for each rows on nodes join cdr rows and pair(car rows, cadr rows));

symbolic procedure torn_node(fn, a, b);
   % If the surface jumps between the nodes A and B, a list of the one to leave out.
   cdr a and cdr b and sample_distance(a, b) > 0.1 and has_jump(fn, a, b)
      and {if abs lastcar a > abs lastcar b then a else b};

symbolic procedure surface_trace(kind, label, fn, ranges, counts);
   % The trace of the point_function FN on a grid with COUNTS steps over two RANGES, or nil.
   begin scalar nodes, points, plot_scale!*, rows;
      nodes := grid_nodes(fn, ranges, counts);
      points := all_points node_points nodes;
      if null points then return nil;
      plot_scale!* := usual_box points;
      for each node in (for each edge in grid_edges nodes join torn_node(fn, car edge, cdr edge)) do
         setcdr(node, nil);
      rows := node_points nodes;
      return kind . label . cut_box(box_around points, find_item(row, rows, nil memq row)
                                       and '((3 . up) (3 . down)), 3) . rows
   end;

symbolic procedure zero_on_edge(fn, a, b);
   % A list of the place between the nodes A and B where FN passes through zero, or nil.
   cdr a and cdr b and (cadr a < 0) neq (cadr b < 0) and not has_jump(fn, a, b)
      and {point_between(car a, car b, cadr a/(cadr a - cadr b))};

symbolic procedure cell_strokes(fn, cell);
   begin scalar zeros;
      zeros := for each edge in pair(cell, append(cdr cell, {car cell})) join
         zero_on_edge(fn, car edge, cdr edge);
      return if length zeros = 4 then {first_items(zeros, 2), cddr zeros}
         else length zeros = 2 and {zeros}
   end;

symbolic procedure implicit_trace(label, fn, ranges, counts);
   % The trace along which the one value of the point_function FN changes sign, or nil.
   begin scalar plot_scale!*, strokes;
      plot_scale!* := '((0.0 . 1.0));
      strokes := for each cell in grid_cells grid_nodes(fn, ranges, counts) join
         cell_strokes(fn, cell);
      return strokes and 'curve . label . ranges . strokes
   end;
