% Printing series: by rising powers with an order term, or under off nat as a call of taylor.

global '(taylorprintterms);
fluid '(!*nat !*fort !*taylorprintorder !*revpri);

symbolic procedure shown_power(base, e);
   if e = 1 then base else {'expt, base, e};

symbolic procedure shown_factor(axis, e);
   if not smemq('infinity, axis_point axis) then
      shown_power(axis_base(axis_variables axis, axis_point axis), e)
   else begin scalar base;
      base := if axis_point axis eq 'infinity then axis_variables axis
         else {'minus, axis_variables axis};
      return if is_negative_prefix e then shown_power(base, prepsqxx plain_quotient {'minus, e})
         else {'quotient, 1, shown_power(base, e)}
   end;

symbolic procedure shown_terms(row, axes);
   % The terms to print for ROW. Those of a total degree are not kept together.
   begin scalar factors, c, axis;
      for each entry in pair(axes, cdr row) do
         if cdr entry neq 0 and not rlistp axis_variables car entry then
            factors := shown_factor(car entry, cdr entry) . factors;
      c := simp!* car row;
      axis := find_item(axis, axes, rlistp axis_variables axis);
      return if null axis or smemq('infinity, axis_point axis) or null numr c
            or find_item(x, axis_names axis, depends(prepf denr c, x))
         then {shown_product(c, factors)}
      else shown_monomials(subsq(c, for each x in axis_names axis collect
                                       x . {'plus, x, axis_point axis}),
                           axis_names axis, axis_point axis, factors)
   end;

symbolic procedure shown_monomials(c, names, point, factors);
   % C is a polynomial in NAMES, which stand for their distances from POINT.
   if null names then {shown_product(c, factors)}
   else for each entry in reverse coefficients_in(numr c, car names) join
      shown_monomials(cancel(cdr entry ./ denr c), cdr names, point,
                      if car entry = 0 then factors
                      else shown_power(axis_base(car names, point), car entry) . factors);

symbolic procedure shown_product(c, factors);
   if minusf numr c then {'minus, shown_product(negsq c, factors)}
   else if c = (1 ./ 1) then retimes factors
   else if null factors then prepsq!* c
   else ('times . append(if eqcar(u, 'times) then cdr u else {u}, factors)) where u = prepsq!* c;

symbolic procedure series_summands series;
   for each row in taylor_rows series join shown_terms(row, taylor_axes series);

symbolic procedure abridged terms;
   begin scalar limit, hidden;
      limit := exact_value taylorprintterms;
      if not fixp limit or limit < 0 or (hidden := length terms - limit) <= 0 then return terms;
      return append(first_items(terms, limit),
                    {intern concat("(", hidden, if hidden = 1 then " term)" else " terms)")})
   end;

symbolic procedure order_symbol series;
   if not !*taylorprintorder then intern "..."
   else intern "O" . for each axis in taylor_axes series collect
      if cadddr axis = 0 then 1
      else if rlistp axis_variables axis then
         {'expt, makelist for each x in axis_names axis collect axis_base(x, axis_point axis),
          cadddr axis}
      else shown_factor(axis, cadddr axis);

symbolic procedure shown_order(axis, series);
   % The order to ask taylor for, so that all the terms come back.
   if cdr taylor_axes series or null taylor_rows series then axis_order axis
   else reval {'max, axis_order axis, cadr lastcar taylor_rows series};

symbolic procedure print_series(series, level);
   maprint(if !*fort then replus series_summands series
           else if !*nat then replus append(abridged series_summands series, {order_symbol series})
           else 'taylor . replus series_summands series . for each axis in taylor_axes series join
              {axis_variables axis, axis_point axis, shown_order(axis, series)},
           level)
      where !*revpri = nil;

put('taylor!*, 'pprifn, function print_series);
