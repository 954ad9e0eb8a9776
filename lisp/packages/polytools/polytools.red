% Partial and continued fractions, functional decomposition and interpolation.

create!-package('(polytools fractions continued decomposition), nil);

fluid '(!*gcd);

symbolic procedure divided_differences(values, points);
   % The coefficients of Newton's form of the polynomial that has VALUES at POINTS.
   values and car values . divided_differences(
      for each entry in pair(cdr values, cdr points) collect
         subs2 quotsq(subtrsq(car entry, car values), subtrsq(cdr entry, car points)),
      cdr points);

symbolic procedure newton_value(coefficients, points, x);
   if null coefficients then nil ./ 1
   else addsq(car coefficients,
              multsq(subtrsq(x, car points), newton_value(cdr coefficients, cdr points, x)));

symbolic procedure simp_interpol args;
   % interpol({y, ...}, x, {p, ...}): the polynomial in X of least degree with the values Y at the
   % points P.
   begin scalar values, points, !*gcd;
      check_arity('interpol, args, 3);
      !*gcd := t;
      values := mapcar(list_argument('interpol, car args), function simp!*);
      points := mapcar(list_argument('interpol, caddr args), function simp!*);
      if length values neq length points then rederr "interpol needs as many values as points";
      if repeats points then wrong_argument('interpol, aeval caddr args, "points that all differ");
      return newton_value(divided_differences(values, points), points, simp!* cadr args)
   end;

put('interpol, 'simpfn, 'simp_interpol);
flag('(interpol), 'expanding);
