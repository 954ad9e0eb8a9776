% Taylor series. One is the taylor* form of REDUCE's package, with general forms in it, and that
% package does its arithmetic.

exports series_from_reduce, series_operation;

symbolic procedure series_from_reduce series;
   % The special form for REDUCE's SERIES.
   note_special_form {'taylor!*,
      'list . for each row in taylor_rows series collect
         'list . general_ratsimp from_reduce car row . mapcar(cdr row, function from_reduce),
      from_reduce caddr series, '(list)};

symbolic procedure series_operation call;
   % The series for CALL, which has one among its arguments; nil if there is none.
   (value and eqcar(car value, 'taylor!*) and series_from_reduce car value)
      where value = attempt reduce_value {'taylorcombine,
         car call . for each arg in cdr call collect
            if eqcar(arg, 'taylor!*) then arg else plain_general arg};

symbolic procedure is_at_infinity axis;
   axis_point axis memq '(infinity !*minf!*);

symbolic procedure series_terms(series, base_of);
   % The function BASE_OF gives, for an axis, what its exponents raise.
   for each row in taylor_rows series join car row neq 0 and
      {general_product(car row . for each entry in pair(taylor_axes series, cdr row) join
          not rlistp axis_variables car entry and
             {general_power(apply1(base_of, car entry), if is_at_infinity car entry
                               then general_negative cdr entry else cdr entry)})};

symbolic procedure small_quantity axis;
   if is_at_infinity axis then axis_variables axis
   else general_difference(axis_variables axis, axis_point axis);

symbolic procedure series_polynomial series;
   general_sum series_terms(series, function small_quantity);

symbolic procedure written_quantity axis;
   if axis_point axis = 0 or is_at_infinity axis then formatted_form axis_variables axis
   else '!*plus!* .
      for each term in axis_variables axis . general_terms general_negative axis_point axis
         collect formatted_form term;

symbolic procedure format_series series;
   % While a term is put in order, a name that sorts last stands for each small quantity.
   begin scalar names, terms; integer count;
      names := for each axis in taylor_axes series collect
         axis . macsyma_name concat("~", count := count + 1);
      terms := without_hooks function(lambda();
         series_terms(series, function(lambda axis; cdr atsoc(axis, names))));
      terms := subla(for each entry in names collect cdr entry . written_quantity car entry,
                     mapcar(terms, function formatted_form));
      return if null terms then 0 else if cdr terms then '!*plus!* . terms else car terms
   end;

put('taylor!*, 'plain_fn, function series_polynomial);
put('taylor!*, 'format_fn, function format_series);

symbolic procedure axis_arguments args;
   % An axis may also be written as the list [x, a, n].
   for each arg in args join
      if eqcar(arg, 'list) and length arg = 4 and not idp cadddr arg then append(cdr arg, nil)
      else {arg};

symbolic procedure taylor_series args;
   mapped_over_bundles(car args, function(lambda u;
      by_reduce('taylor . u . axis_arguments cdr args)));

macsyma_builtins '(("taylor" taylor_series 2));
