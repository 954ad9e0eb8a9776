% The geometry of plots: the boxes round points, and the parts of strokes inside a box.

exports map_two, range_width, part_way, point_between, box_around, usual_box, joined_box,
   is_in_box, strokes_between_gaps, clipped_strokes;

symbolic procedure map_two(these, those, fn);
   % The values of FN on corresponding items of two lists of one length.
   for each entry in pair(these, those) collect apply2(fn, car entry, cdr entry);

symbolic procedure range_width range;
   % The width of RANGE, which is (low . high).
   cdr range - car range;

symbolic procedure part_way(a, b, fraction);
   % The number that is FRACTION of the way from A to B.
   a*(1 - fraction) + b*fraction;

symbolic procedure point_between(p, q, fraction);
   % The point that is FRACTION of the way from P to Q.
   map_two(p, q, function(lambda(a, b); part_way(a, b, fraction)));

symbolic procedure box_without(points, fraction);
   % On each axis, that FRACTION of POINTS is left out at either end.
   for axis := 1:length car points collect
      begin scalar values; integer left_out;
         values := sort(for each point in points collect nth(point, axis), function lessp);
         left_out := fix(fraction*length values);
         return nth(values, left_out + 1) . nth(values, length values - left_out)
      end;

symbolic procedure box_around points;
   % The least box that holds POINTS.
   box_without(points, 0);

symbolic procedure usual_box points;
   % The box that holds four fifths of POINTS on each axis. No side has the width zero.
   map_two(box_without(points, 0.1), box_around points, function(lambda(most, all);
      if range_width most > 0 then most
      else if range_width all > 0 then all
      else (car all - margin) . (cdr all + margin) where margin = max(1.0, abs car all/10)));

symbolic procedure joined_box(a, b);
   % The least box that holds the boxes A and B.
   map_two(a, b, function(lambda(r, s); min(car r, car s) . max(cdr r, cdr s)));

symbolic procedure is_in_box(point, box);
   % True if POINT is in BOX or on its edge.
   null point or car point >= caar box and car point <= cdar box and is_in_box(cdr point, cdr box);

symbolic procedure strokes_between_gaps items;
   % The longest runs of ITEMS that hold no nil.
   begin scalar runs, run;
      for each item in append(items, {nil}) do
         if item then run := item . run
         else if run then <<runs := reversip run . runs; run := nil>>;
      return reversip runs
   end;

symbolic procedure pulled_in(p, q, box);
   % The first point in BOX on the way from P to Q, or nil.
   if null p or is_in_box(p, box) then p
   else begin scalar edge; integer axis;
      for each range in box do <<
         axis := axis + 1;
         edge := p and max(car range, min(cdr range, nth(p, axis)));
         if p and edge neq nth(p, axis) then
            p := (if edge > nth(p, axis) then nth(q, axis) >= edge else nth(q, axis) <= edge)
               and crossing_point(p, q, axis, edge) >>;
      return p and is_in_box(p, box) and p
   end;

symbolic procedure crossing_point(p, q, axis, edge);
   % Measured from Q, as P may be too far off for the difference to keep any digits.
   begin scalar point, fraction;
      fraction := (edge - nth(q, axis))/(nth(p, axis) - nth(q, axis));
      point := map_two(q, p, function(lambda(a, b); a + (b - a)*fraction));
      nth(point, axis) := edge;
      return point
   end;

symbolic procedure clipped_step(p, q, box);
   % What the line from P to Q adds to a stroke that has reached P, with nil for a gap.
   begin scalar entry, exit;
      entry := pulled_in(p, q, box);
      exit := entry and pulled_in(q, entry, box);
      return if null exit then {nil} else if entry eq p then {exit} else {nil, entry, exit}
   end;

symbolic procedure clipped_strokes(strokes, box);
   % The parts of STROKES that are in BOX.
   for each stroke in strokes join strokes_between_gaps(
      (is_in_box(car stroke, box) and car stroke)
         . for each rest on stroke join cdr rest and clipped_step(car rest, cadr rest, box));
