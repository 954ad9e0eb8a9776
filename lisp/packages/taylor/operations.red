% Arithmetic on series, and their derivatives, integrals and limits.

exports series_in, termwise_series;

fluid '(!*taylorautocombine combining_series!*);

symbolic procedure series_in(u, found);
   % The different series in the prefix form U, in front of FOUND.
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
         not find_item(kernel, kernels_of_all {numr q, denr q}, series_in(kernel, nil)) then
            return q;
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

symbolic procedure termwise_series(series, axes, fn);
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
      slope := termwise_series(series, for each axis in taylor_axes series collect
            shifted_axis(axis, x),
                        function(lambda u; term_slope(u, x)));
      return multsq(if slope then simp slope else mksq({'df, series, x}, 1),
                    multsq(simp degree, exptsq(!*k2q series, degree - 1)))
   end;

put('taylor!*, 'dfform, function series_derivative);

% Integrals, which int has left unevaluated.

symbolic procedure integrated_series call;
   % The series for CALL, if it is the integral of a series by its one variable, about a finite
   % point.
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
