% Taylor series as values.
%
% A series is the kernel (taylor* (list row ...) (list axis ...) original). An axis is
% (list variables point next), where NEXT is the exponent of the order term and VARIABLES is a
% kernel or a list of them. A row is (list coefficient exponent ...), with an exponent for each
% axis. Along a list of variables the exponent is a total degree, and the powers are part of the
% coefficient. The original is (list u) if it is kept, and otherwise (list). All parts are prefix
% forms.

create!-package('(taylor expand operations substitution inverse printing), nil);

load_builtin 'series;

exports make_axis, axis_variables, axis_names, axis_point, axis_next, axis_base, axis_order,
   taylor_rows, taylor_axes, taylor_originals, taylor_value, standard_prefix, row_prefix,
   order_exponent, taylor_argument, taylorseriesp, without_series;

fluid '(!*taylorkeeporiginal combining_series!* subfg!*);

symbolic procedure make_axis(variables, point, next);
   % The axis for VARIABLES about POINT, whose order term has the exponent NEXT.
   {'list, variables, point, prepsqxx exponent_quotient next};

symbolic procedure axis_variables axis;
   % The variable of AXIS, or the algebraic list of them.
   cadr axis;

symbolic procedure axis_names axis;
   % The Lisp list of the variables of AXIS.
   if rlistp axis_variables axis then cdr axis_variables axis else {axis_variables axis};

symbolic procedure axis_point axis;
   % The point about which AXIS expands.
   caddr axis;

symbolic procedure order_exponent u;
   % The prefix form U as an exponent.
   if fixp u then u else as_exponent plain_quotient u;

symbolic procedure axis_next axis;
   % The exponent of the order term of AXIS.
   order_exponent cadddr axis;

symbolic procedure axis_order axis;
   % The greatest whole order that AXIS has in full.
   (if fixp next then next else car next/cdr next + (if car next > 0 then 1 else 0)) - 1
      where next = axis_next axis;

symbolic procedure axis_base(x, point);
   % The small quantity whose powers make a series in X about POINT.
   if point eq 'infinity then {'quotient, 1, x}
   else if point = '(minus infinity) then {'minus, {'quotient, 1, x}}
   else if point = 0 then x
   else if is_negative_prefix point then {'plus, x, exact_prefix {'minus, point}}
   else {'difference, x, point};

symbolic procedure taylor_rows series;
   % The lists (coefficient exponent ...) of SERIES.
   mapcar(cdadr series, function cdr);

symbolic procedure taylor_axes series;
   % The axes of SERIES.
   cdaddr series;

symbolic procedure taylor_originals series;
   % The list of what SERIES is the series of, or nil.
   cdr cadddr series;

symbolic procedure taylor_value(rows, axes, originals);
   % The series with these parts, as a prefix form.
   {'taylor!*, makelist mapcons(rows, 'list), makelist axes, makelist originals};

symbolic procedure axis_power(axis, e);
   if rlistp axis_variables axis then 1
   else if axis_point axis eq 'infinity then {'expt, axis_variables axis, {'minus, e}}
   else {'expt, axis_base(axis_variables axis, axis_point axis), e};

symbolic procedure row_prefix(row, axes);
   % The term that ROW stands for along AXES.
   'times . car row . for each entry in pair(axes, cdr row) join
      cdr entry neq 0 and {axis_power(car entry, cdr entry)};

symbolic procedure standard_prefix series;
   % SERIES without its order term, as an ordinary prefix form.
   replus for each row in taylor_rows series collect row_prefix(row, taylor_axes series);

symbolic procedure without_series(u, fn);
   % The prefix form U with the function FN applied to each series in it.
   if atom u or not smemq('taylor!*, u) then u
   else if car u eq 'taylor!* then apply1(fn, u)
   else car u . for each arg in cdr u collect without_series(arg, fn);

symbolic procedure simp_series series;
   % A series whose variable has been given a value is an ordinary expression.
   if length series neq 4 or not every_item(cdr series, function rlistp) then
      typerr(series, "series")
   else if find_item(axis, taylor_axes series, find_item(x, axis_names axis, reval x neq x))
      then simp standard_prefix series
   else <<
      combining_series!* := t;
      !*kk2q taylor_value(
         for each row in taylor_rows series join
            ((c neq 0 and {c . cdr row}) where c = prepsq simp!* car row),
         for each axis in taylor_axes series collect
            make_axis(axis_variables axis, exact_prefix axis_point axis, axis_next axis),
         revlis taylor_originals series) >>;

put('taylor!*, 'simpfn, function simp_series);
flag('(taylor!* taylor), 'full);
put('taylor!*, 'operator_help, "taylor!*(...): a series, as taylor makes it.");

% The operators.

symbolic procedure axis_arguments args;
   if null args then nil
   else begin scalar variables, point, order;
      variables := reval car args;
      variables := if rlistp variables and cdr variables
         then makelist for each x in cdr variables collect variable_argument('taylor, x)
         else variable_argument('taylor, car args);
      point := exact_prefix cadr args;
      order := order_exponent exact_prefix caddr args;
      if not(fixp order or quotient_number order) then
         wrong_argument('taylor, caddr args, "a number as the order");
      if is_below_bound(100000, order) then
         wrong_argument('taylor, caddr args, "an order up to 100000");
      if rlistp variables and null cddr variables then variables := cadr variables;
      return make_axis(variables, point, order) . axis_arguments cdddr args
   end;

symbolic procedure check_axes axes;
   begin scalar names;
      names := for each axis in axes join append(axis_names axis, nil);
      if repeats names then rederr {"taylor was given the variable", car repeats names, "twice"};
      for each axis in axes do for each x in axis_names axis do
         if depends(axis_point axis, x) then
            wrong_argument('taylor, axis_point axis, "a point that is free of its variable")
   end;

symbolic procedure simp_taylor call;
   % taylor(u, x, a, n, ...): the series of U in X about A, up to the power N. A may be infinity, X
   % may be a list of variables that share the order, and more variables may follow.
   begin scalar u, axes, value;
      if length call < 5 or remainder(length call, 3) neq 2 then
         rederr "taylor needs an expression, then a variable, a point and an order for each axis";
      u := exact_prefix cadr call;
      check_axes(axes := axis_arguments cddr call);
      call := 'taylor . u . for each axis in axes join append(cdr axis, nil);
      if value := subfg!* and opmtch call then return simp_value_of(call, value);
      value := not was_held call and (taylor_expansion(u, axes, !*taylorkeeporiginal and {u})
                                         or with_symbolic_power(u, axes));
      return if value then simp value else held_call call
   end;

symbolic procedure with_symbolic_power(u, axes);
   % A factor such as x^a, which has no series, stays outside that of the other factors.
   begin scalar power, rest;
      if cdr axes or rlistp axis_variables car axes then return nil;
      power := find_item(factor, prefix_factors(u, nil), eqcar(car factor, 'expt)
         and depends(cadar factor, axis_variables car axes) and not constant_exprp caddar factor
         and not depends(caddar factor, axis_variables car axes));
      if null power then return nil;
      power := factors_prefix {power};
      rest := exact_prefix {'quotient, u, power};
      rest := taylor_expansion(rest, axes, nil) or with_symbolic_power(rest, axes);
      return rest and {'times, power, rest}
   end;

put('taylor, 'simpfn, function simp_taylor);
flag('(taylor), 'typed_by_first);

symbolic procedure simp_standard args;
   % taylortostandard(u): U with each series in it made an ordinary expression.
   simp without_series(prepsq simp!* carx(args, 'taylortostandard),
                       function(lambda series; {'taylortostandard, standard_prefix series}));

put('taylortostandard, 'simpfn, function simp_standard);
flag('(taylortostandard), 'typed_by_first);

symbolic procedure taylorseriesp u;
   % taylorseriesp(u): true if U is a Taylor series.
   eqcar(reval u, 'taylor!*);

symbolic procedure taylor_argument(name, u);
   % The series for U, an argument of the operator NAME that must be one.
   (if eqcar(value, 'taylor!*) then value else wrong_argument(name, value, "a Taylor series"))
      where value = reval u;

symbolic procedure simp_original args;
   % taylororiginal(s): what S is the series of, if taylorkeeporiginal was on when it was made.
   simp car(taylor_originals taylor_argument('taylororiginal, carx(args, 'taylororiginal))
               or rederr "The series has no original: turn taylorkeeporiginal on before making it");

symbolic procedure evaluate_template args;
   % taylortemplate(s): the list of {variable, point, order} for each axis of the series S.
   makelist for each axis in taylor_axes taylor_argument('taylortemplate,
                                                         carx(args, 'taylortemplate))
      collect {'list, axis_variables axis, axis_point axis, axis_order axis};

symbolic procedure evaluate_coefficients args;
   % taylorcoefflist(s): the list of {{exponent, ...}, coefficient} for each term of the series S.
   makelist for each row in taylor_rows taylor_argument('taylorcoefflist,
                                                        carx(args, 'taylorcoefflist))
      collect {'list, makelist cdr row, car row};

put('taylororiginal, 'simpfn, function simp_original);
put('taylortemplate, 'psopfn, function evaluate_template);
put('taylorcoefflist, 'psopfn, function evaluate_coefficients);
