% Arithmetic on series, and df and sub of them.

fluid '(!*taylorautocombine combining_series!*);

symbolic procedure series_in(u, found);
   if atom u or get(car u, 'dname) then found
   else if sfp u then series_in(prepf u, found)
   else if car u eq 'taylor!* then union({u}, found)
   else if car u memq '(taylor list) or flagp(car u, 'binds_variable) then found
   else <<for each arg in cdr u do found := series_in(arg, found); found>>;

symbolic procedure axis_places series;
   for each axis in taylor_axes series collect axis_variables axis . axis_point axis;

symbolic procedure original_of series;
   car taylor_originals series;

symbolic procedure combined_quotient q;
   % Q as one series, if the series in it have the same variables and points.
   begin scalar u, found, value;
      if kernp q and eqcar(mvar numr q, 'taylor!*) or
         not find_item(kernel, kernels_of_all {numr q, denr q}, series_in(kernel, nil)) then return q;
      found := series_in(u := prepsq q, nil);
      value := every_item(found, function(lambda other; axis_places other = axis_places car found))
         and not was_held {'taylorcombine, u}
         and combined_expansion(u, taylor_axes car found,
                                every_item(found, function taylor_originals)
                                   and {without_series(u, function original_of)});
      return if value then simp value else <<held_call {'taylorcombine, u}; q>>
   end;

symbolic procedure closing_combination q;
   <<if any_kernel(numr q, function integrated_series) then
        q := substitute_kernels(q, function(lambda kernel;
                (series and simp series) where series = integrated_series kernel));
     if !*taylorautocombine then combined_quotient q else q >>;

closing_step('combining_series!*, function closing_combination);

symbolic procedure simp_combine args;
   % taylorcombine(u): U as one series, if those in it have the same variables and points.
   combined_quotient simp!* carx(args, 'taylorcombine);

put('taylorcombine, 'simpfn, function simp_combine);

% Derivatives.

symbolic procedure shifted_axis(axis, x);
   % AXIS for a derivative by X.
   if x member axis_names axis and smemq('infinity, axis_point axis) then with_next(axis, 1)
   else if x member axis_names axis or depends(axis_point axis, x) then with_next(axis, -1)
   else if find_item(name, axis_names axis, depends(name, x)) then with_next(axis, -1)
   else axis;

symbolic procedure with_next(axis, change);
   make_axis(axis_variables axis, axis_point axis, exponent_sum(axis_next axis, change));

symbolic procedure termwise(series, axes, fn);
   % The series along AXES whose terms are what the function FN makes of those of SERIES.
   begin scalar value;
      value := taylor_expansion(
         replus for each row in taylor_rows series collect
            apply1(fn, row_prefix(row, taylor_axes series)),
         axes, mapcar(taylor_originals series, fn));
      return value and taylor_value(
         for each row in taylor_rows value join
            every_item(pair(cdr row, axes), function(lambda p;
               is_below_bound(order_exponent car p, axis_next cdr p))) and {row},
         axes, taylor_originals value)
   end;

symbolic procedure term_slope(u, x);
   % The product rule, by hand so that the powers of x - a are not multiplied out.
   if not depends(u, x) then 0
   else if eqcar(u, 'times) and cddr u then
      {'plus, {'times, term_slope(cadr u, x), 'times . cddr u},
       {'times, cadr u, term_slope('times . cddr u, x)}}
   else if eqcar(u, 'times) then term_slope(cadr u, x)
   else if eqcar(u, 'expt) and not depends(caddr u, x) then
      {'times, caddr u, {'expt, cadr u, {'plus, caddr u, -1}}, term_slope(cadr u, x)}
   else exact_prefix {'df, u, x};

symbolic procedure series_derivative(series, x, degree);
   begin scalar slope;
      slope := termwise(series, for each axis in taylor_axes series collect shifted_axis(axis, x),
                        function(lambda u; term_slope(u, x)));
      return multsq(if slope then simp slope else mksq({'df, series, x}, 1),
                    multsq(simp degree, exptsq(!*k2q series, degree - 1)))
   end;

put('taylor!*, 'dfform, function series_derivative);

% Integrals, which int has left unevaluated.

symbolic procedure integrated_series call;
   % The series for CALL, if it is the integral of a series by its one variable, about a finite point.
   begin scalar series, axis;
      if not(eqcar(call, 'int) and length call = 3 and eqcar(series := cadr call, 'taylor!*))
         then return nil;
      axis := car taylor_axes series;
      return axis_variables axis = caddr call and not smemq('infinity, axis_point axis)
         and is_below_bound(-1, axis_next axis)
         and not find_item(row, taylor_rows series, depends(car row, caddr call))
         and taylor_value(for each row in taylor_rows series collect integrated_row(row, axis),
                          with_next(axis, 1) . cdr taylor_axes series, nil)
   end;

symbolic procedure integrated_row(row, axis);
   (if e = 0 then {'times, car row, {'log, axis_base(axis_variables axis, axis_point axis)}}
    else {'quotient, car row, e}) . e . cddr row
      where e = prepsqxx plain_quotient {'plus, cadr row, 1};

% Limits.

symbolic procedure series_estimate(series, oscillator);
   % Any multiple of the order term is in the end less than a slightly lower power.
   (if cdr taylor_axes series or rlistp axis_variables axis then abandon_work()
    else {'plus, standard_prefix series,
          {'times, oscillator, {'expt, {'abs, axis_base(axis_variables axis, axis_point axis)},
                                {'difference, cadddr axis, '(quotient 1 16)}}}})
      where axis = car taylor_axes series;

put('taylor!*, 'estimatefn, function series_estimate);

% Substitution.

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
            {point, 0, 'infinity, linear_root(value, y, point)} join place and {make_axis(y, place, 1)}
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
         smember(car entry, series) and reval cdr entry neq car entry and {car entry . reval cdr entry};
      moved := for each entry in pairs join car entry member names and {entry};
      if null pairs then return series;
      if is_renaming(pairs, moved, series) then
         return 'taylor!* . for each part in cdr series collect subsublis(pairs, part);
      if moved and null free_names makelist mapcar(moved, function cdr) then
         return with_fewer_axes(pairs, moved, series);
      if null moved then return termwise(series, taylor_axes series,
                                         function(lambda u; subsublis(pairs, u))) or cannot_substitute();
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
