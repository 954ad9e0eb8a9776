% Expanding along axes, one after another.
%
% Here the last item of an axis is a target: the order that is wanted, or nil for as much as the
% series in the expression allow. A series is expanded as its terms plus (order_term* base next).

exports taylor_expansion, combined_expansion, open_series;

fluid '(series_reach!* series_length!* log_of_scale!* coefficient_field!* two_sided!*
        shown_variable!* assumed_sign!*
        degree_marker!*);   % the name whose powers count the total degree

degree_marker!* := unique_kernel gensym();

% Coefficients, which may hold log w.

symbolic procedure plain_exponential q;
   begin scalar rest, p;
      if not depends(prepsq q, shown_variable!*) then
         return constant_series closed_value {'expt, 'e, prepsq q};
      rest := subsq(q, {mvar numr(log_of_scale!* or abandon_work()) . 0});
      p := quotsq(subtrsq(q, rest), log_of_scale!*);
      if not quotient_number p or depends(prepsq rest, shown_variable!*) then abandon_work();
      return monomial_series(as_exponent p, closed_value {'expt, 'e, prepsq rest})
   end;

symbolic procedure plain_sign q;
   generic_sign prepsq q;

symbolic procedure plain_logarithm q;
   closed_value {'log, prepsq q};

for each entry in {'vanishes . function quotient_vanishes, 'sign_of . function plain_sign,
                   'invertible . function car, 'exponential . function plain_exponential,
                   'logarithm . function plain_logarithm, 'call_value . function closed_value} do
   put('taylor_field, car entry, cdr entry);

symbolic procedure order_term_rule call;
   % The base may be a list of bases, of which the largest counts.
   begin scalar size;
      for each base in cdadr call do
         if not is_zero_series(base := series_of base) then
            size := least_bound(size, car leading_term base);
      if size and exponent_order(size, 0) <= 0 then abandon_work();
      return {size and exponent_product(size, order_exponent caddr call)}
   end;

put('order_term!*, 'series_rule, function order_term_rule);
flag('(order_term!*), 'series_valued);

symbolic procedure open_series series;
   % SERIES as the sum of its terms and the order term of its first axis. The coefficients are
   % series along the other axes.
   begin scalar axis, others, groups;
      axis := car taylor_axes series;
      others := cdr taylor_axes series;
      for each row in reverse taylor_rows series do
         if groups and caar groups = cadr row then cdar groups := (car row . cddr row) . cdar groups
         else groups := {cadr row, car row . cddr row} . groups;
      return 'plus . {'order_term!*, makelist for each x in axis_names axis collect
                                        axis_base(x, axis_point axis), cadddr axis} .
         for each group in groups collect
            row_prefix({if others then taylor_value(cdr group, others, nil) else caadr group,
                        car group}, {axis})
   end;

symbolic procedure opened(u, names);
   % U with the series opened whose first axis has any of NAMES.
   without_series(u, function(lambda series;
      if intersection(names, axis_names car taylor_axes series) then open_series series
      else if find_item(x, names, depends(series, x)) then abandon_work()
      else series));

% One axis.

symbolic procedure variable_series point;
   if point eq 'infinity then monomial_series(-1, 1 ./ 1)
   else if point = '(minus infinity) then monomial_series(-1, (-1) ./ 1)
   else if smemq('infinity, point) then abandon_work()
   else series_sum(constant_series closed_value point, monomial_series(1, 1 ./ 1));

symbolic procedure series_to_reach(u, x, point, reach);
   catch('more_terms, expand_with(u, {x . variable_series point}))
      where series_reach!* = reach, series_length!* = 100*reach + 1000, shown_variable!* = x,
            coefficient_field!* = 'taylor_field,
            two_sided!* = (not smemq('infinity, point) and axis_base(x, point)),
            log_of_scale!* = (if point eq 'infinity then negsq simp {'log, x}
                              else simp {'log, axis_base(x, point)});

symbolic procedure whole_above e;
   if fixp e then e else (n and car n/cdr n + 1 or abandon_work()) where n = quotient_number e;

symbolic procedure series_to(u, x, point, next, reach);
   % The series of U with the precision NEXT, or with as much as more REACH can give.
   begin scalar s, earlier;
      while null(s := series_to_reach(u, x, point, reach)) or
            series_precision s and is_below_bound(series_precision s, next)
               and not(earlier and series_precision s = series_precision earlier) do <<
         reach := reach + if null s then reach + 2
            else if next then whole_above exponent_difference(next, series_precision s) + 1 else 3;
         if null s and reach > 300 then abandon_work();
         if smemq('order_term!*, u) or reach > 300 then earlier := s;
         charge_work 20000 >>;
      return s
   end;

symbolic procedure series_of_order(u, x, point, order, reach);
   % With a whole ORDER and whole exponents, the order term is the next power.
   begin scalar s, dropped;
      if null order then return series_to(u, x, point, nil, reach);
      s := series_to(u, x, point, exponent_sum(order, 1), max2(whole_above order + 1, 2));
      dropped := find_item(term, series_terms s, is_below_bound(order, car term));
      return series_below(s, least_bound(exponent_sum(order, 1), dropped and car dropped))
   end;

symbolic procedure along_axis(u, axis, reach);
   % The series of U along AXIS.
   begin scalar order, point;
      order := cadddr axis and axis_next axis;
      point := axis_point axis;
      u := opened(u, axis_names axis);
      if not rlistp axis_variables axis then
         return series_of_order(u, axis_variables axis, point, order, reach);
      u := sublis(for each x in axis_names axis collect x . scaled_variable(x, point), u);
      return series_of_order(u, degree_marker!*, 0, order, reach)
   end;

symbolic procedure scaled_variable(x, point);
   if smemq('infinity, point) then {'quotient, x, degree_marker!*}
   else {'plus, point, {'times, degree_marker!*, {'difference, x, point}}};

% All axes.

symbolic procedure expansion_rows(u, axes, reach);
   % The pair of the precision along each of AXES, and the rows of U.
   begin scalar s, bounds, rows, inner;
      if null axes then return nil . (u neq 0 and {{u}});
      s := along_axis(u, car axes, reach);
      if smemq(degree_marker!*, s) then abandon_work();
      bounds := for each axis in cdr axes collect cadddr axis and exponent_sum(axis_next axis, 1);
      rows := for each term in series_terms s join <<
         if not(fixp car term or quotient_number car term) then abandon_work();
         inner := expansion_rows(prepsq cdr term, cdr axes, reach);
         bounds := for each p in pair(bounds, car inner) collect least_bound(car p, cdr p);
         for each row in cdr inner collect car row . car term . cdr row >>;
      return (series_precision s . bounds) . rows
   end;

symbolic procedure expansion_value(u, axes, reach, fallbacks, originals);
   % FALLBACKS are the precisions to show along the axes where the expansion is exact.
   begin scalar found, bounds;
      found := expansion_rows(u, axes, reach);
      unless_misread('list . mapovercar cdr found, {u, axes}) or abandon_work();
      bounds := for each p in pair(car found, fallbacks) collect car p or cdr p;
      return taylor_value(
         for each row in cdr found join
            every_item(pair(cdr row, bounds), function(lambda p; is_below_bound(car p, cdr p))) and
               {car row . for each e in cdr row collect prepsqxx exponent_quotient e},
         for each p in pair(axes, bounds) collect
            make_axis(axis_variables car p, axis_point car p, cdr p),
         originals)
   end;

symbolic procedure open_axis axis;
   {'list, axis_variables axis, axis_point axis, nil};

symbolic procedure taylor_expansion(u, axes, originals);
   % The series of the prefix form U to the orders in AXES, or nil. The other axes of a series stay.
   begin scalar kept;
      if eqcar(u, 'taylor!*) then <<
         kept := for each axis in taylor_axes u collect
            assoc(axis_variables axis, mapcar(axes, function cdr)) and
               'list . assoc(axis_variables axis, mapcar(axes, function cdr)) or open_axis axis;
         axes := append(kept, setdiff(axes, kept));
         originals := taylor_originals u >>;
      return with_exact_algebra(30000000, function(lambda();
         expansion_value(u, axes, 4, for each axis in axes collect
                            if cadddr axis then exponent_sum(axis_next axis, 1)
                            else axis_next find_item(old, taylor_axes u, cadr old = cadr axis),
                         originals)))
   end;

symbolic procedure combined_expansion(u, axes, originals);
   % The series along AXES of the prefix form U, as far as the order terms in it allow; or nil.
   with_exact_algebra(30000000, function(lambda();
      expansion_value(u, mapcar(axes, function open_axis),
                      apply('max, 2 . for each axis in axes collect axis_order axis + 2),
                      mapcar(axes, function axis_next), originals)));
