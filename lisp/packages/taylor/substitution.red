% Substitution in series: renaming, composition, and values for variables or parameters.

symbolic procedure free_names u;
   if atom u then idp u and not constant_exprp u and {u}
   else if car u eq 'taylor!* then for each axis in taylor_axes u join append(axis_names axis, nil)
   else begin scalar found;
      for each arg in cdr u do found := union(free_names arg, found);
      return found
   end;

symbolic procedure places_for(x, point, value);
   % The axes that a series in X about POINT may come to have when X is replaced by VALUE.
   begin scalar names, y;
      if series_in(value, nil) then return {car taylor_axes car series_in(value, nil)};
      names := free_names value;
      y := if x member names then x else null cdr names and car names;
      return y and for each place in
            {point, 0, 'infinity, linear_root(value, y, point)} join
               place and {make_axis(y, place, 1)}
   end;

symbolic procedure linear_root(value, y, point);
   (not depends(slope, y) and slope neq 0 and not smemq('infinity, point)
       and exact_prefix {'difference, y, {'quotient, {'difference, value, point}, slope}})
      where slope = exact_prefix {'df, value, y};

symbolic procedure composed_series(series, x, value);
   % SERIES, which has one variable X, with the prefix form VALUE for that.
   begin scalar axis, found;
      axis := car taylor_axes series;
      for each place in places_for(x, axis_point axis, value) do
         if found := combined_expansion(sublis({x . value}, open_series series), {place},
                        for each u in taylor_originals series collect subsublis({x . value}, u))
            then return nil;
      return found or
         rederr {"A series in", x, "about", expression_text axis_point axis, "cannot take",
                 expression_text value, "for it: use taylortostandard first"}
   end;

symbolic procedure substitute_in_series(pairs, series);
   begin scalar names, moved;
      names := free_names series;
      pairs := for each entry in pairs join
         smember(car entry, series) and reval cdr entry neq car entry
            and {car entry . reval cdr entry};
      moved := for each entry in pairs join car entry member names and {entry};
      if null pairs then return series;
      if is_renaming(pairs, moved, series) then
         return 'taylor!* . for each part in cdr series collect subsublis(pairs, part);
      if moved and null free_names makelist mapcar(moved, function cdr) then
         return with_fewer_axes(pairs, moved, series);
      if null moved then return termwise_series(series, taylor_axes series,
                                         function(lambda u; subsublis(pairs, u)))
                                            or cannot_substitute();
      if cdr names then cannot_substitute();
      series := substitute_in_series(setdiff(pairs, moved), series);
      return composed_series(series, caar moved, cdar moved)
   end;

symbolic procedure cannot_substitute();
   rederr "That substitution in a series has no known order: use taylortostandard first";

symbolic procedure is_renaming(pairs, moved, series);
   % True if the variables only get new names, and nothing else comes to depend on them.
   begin scalar names;
      names := subsublis(moved, makelist free_names series);
      return not repeats names and every_item(moved, function(lambda entry;
            idp cdr entry and not constant_exprp cdr entry and cdr entry neq 'infinity
               and (not smemq(cdr entry, series) or assoc(cdr entry, pairs))))
         and not find_item(entry, setdiff(pairs, moved),
                           find_item(x, cdr names, depends(cdr entry, x)))
   end;

symbolic procedure with_fewer_axes(pairs, moved, series);
   % The variables that get constant values are no longer expanded in.
   begin scalar axes, u;
      u := subsublis(pairs, standard_prefix series);
      axes := for each axis in taylor_axes series join
         not intersection(axis_names axis, mapovercar moved) and
            {make_axis(axis_variables axis, subsublis(pairs, axis_point axis), axis_order axis)};
      return axes and taylor_expansion(exact_prefix u, axes, nil) or u
   end;

put('taylor!*, 'subfunc, function substitute_in_series);
