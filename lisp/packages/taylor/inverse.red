% Series of inverse and implicit functions.

symbolic procedure implicit_series(f, x, y, x0, y0, order);
   % The series of the y with F = 0 near (X0, Y0). Each step of the chord method gains one order.
   begin scalar slope, value, axis;
      if exact_prefix {'sub, {'equal, x, x0}, {'equal, y, y0}, f} neq 0 then
         rederr "The point is not on the curve";
      slope := exact_prefix {'sub, {'equal, x, x0}, {'equal, y, y0}, {'df, f, y}};
      if slope = 0 then rederr "The function has no Taylor series there, as the curve is vertical";
      value := y0;
      for n := min2(order, 1):order do <<
         axis := make_axis(x, x0, n);
         value := taylor_expansion({'difference, value, {'quotient, sublis({y . value}, f), slope}},
                                   {axis}, nil)
            or rederr {expression_text f, "has no Taylor series there"};
         if n < order then value := standard_prefix value >>;
      return value
   end;

symbolic procedure simp_implicit args;
   % implicit_taylor(f, x, y, x0, y0, n): the series in X about X0, to the order N, of the function
   % Y for which F is zero and that is Y0 at X0.
   <<check_arity('implicit_taylor, args, 6);
     simp implicit_series(exact_prefix !*eqn2a car args,
                          variable_argument('implicit_taylor, cadr args),
                          variable_argument('implicit_taylor, caddr args),
                          exact_prefix nth(args, 4),
                          exact_prefix nth(args, 5),
                          integer_argument('implicit_taylor, nth(args, 6))) >>;

symbolic procedure inverse_series(f, y, x, y0, order);
   begin scalar name;
      name := gensym();
      f := subsublis({y . name}, f);
      return implicit_series({'difference, f, x}, x, name,
                             exact_prefix {'sub, {'equal, name, y0}, f},
                             y0, order)
   end;

symbolic procedure simp_inverse args;
   % inverse_taylor(f, y, x, y0, n): the series in X, to the order N, of the Y near Y0 at which F is
   % X.
   <<check_arity('inverse_taylor, args, 5);
     simp inverse_series(exact_prefix car args, variable_argument('inverse_taylor, cadr args),
                         variable_argument('inverse_taylor, caddr args), exact_prefix nth(args, 4),
                         integer_argument('inverse_taylor, nth(args, 5))) >>;

symbolic procedure simp_revert args;
   % taylorrevert(s, y, x): the series in X of the inverse of S, which is a series in Y.
   begin scalar series, axis;
      check_arity('taylorrevert, args, 3);
      series := taylor_argument('taylorrevert, car args);
      axis := car taylor_axes series;
      if cdr taylor_axes series or axis_variables axis neq reval cadr args
            or smemq('infinity, axis_point axis) then
         wrong_argument('taylorrevert, series,
                        "a series in its second argument about a finite point");
      return simp inverse_series(standard_prefix series, axis_variables axis,
                                 variable_argument('taylorrevert, caddr args), axis_point axis,
                                 axis_order axis)
   end;

put('implicit_taylor, 'simpfn, function simp_implicit);
put('inverse_taylor, 'simpfn, function simp_inverse);
put('taylorrevert, 'simpfn, function simp_revert);
