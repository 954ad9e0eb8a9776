% Random elementary expressions are differentiated and integrated again, and random definite
% integrals are compared with quadrature.

symbolic procedure random_leaf();
   random_item {'x, 'x, 'x, {'plus, 'x, random_between(1, 3)}, {'times, random_between(2, 3), 'x},
                {'plus, '(expt x 2), random_between(1, 3)}, '(times a x)}$

symbolic procedure random_expression depth;
   if depth = 0 then random_leaf()
   else if random 2 = 0 then
      {random_item '(exp log sin cos tan atan sqrt asinh cosh), random_expression(depth - 1)}
   else {random_item '(plus difference times quotient), random_expression(depth - 1),
         random_expression random depth}$

symbolic procedure value_at(u, point);
   % The two parts of U at x = POINT/7, with a = 5/4.
   numeric_value(u, {'x . {'quotient, point, 7}, '(a quotient 5 4)}, 53)$

symbolic procedure is_near(p, q);
   abs(car p - car q) + abs(cdr p - cdr q) <= 1.0e-9*(1 + abs car q + abs cdr q)$

symbolic procedure slope_of u;
   % A central difference, which owes nothing to df, unless U has no numerical value.
   if smemq('root_sum, u) then reval {'df, u, 'x}
   else {'times, 2^49, {'difference, subst('(plus x (expt 2 -50)), 'x, u),
                                     subst('(difference x (expt 2 -50)), 'x, u)}}$

symbolic procedure differs_somewhere(u, v);
   % Only the points count at which V is real.
   find_item(point, '(-9 -2 1 3 12),
      (q and cdr q = 0.0 and not(p and is_near(p, q)))
         where p = value_at(u, point), q = value_at(v, point))$

fluid '(tried!* unsolved!*)$
tried!* := 0$

check_property("the integral of a derivative has that derivative", 150, function(lambda();
   begin scalar f, found;
      f := attempt reval {'df, random_expression random_between(1, 3), 'x};
      if null f then return nil;
      tried!* := tried!* + 1;
      found := reval {'int, f := car f, 'x};
      if smemq('int, found) then unsolved!* := f . unsolved!*
      else return differs_somewhere(slope_of found, f) and f
   end))$

check_equal("nearly all derivatives are integrated",
            if 20*length unsolved!* > tried!* then unsolved!*, nil)$

symbolic procedure random_polynomial degree;
   'plus . {'expt, 'x, degree} . for k := 0:degree - 1 collect
      {'times, random_between(-4, 4), {'expt, 'x, k}}$

check_property("every rational function is integrated", 40, function(lambda();
   begin scalar f, found;
      f := reval {'quotient, random_polynomial random_between(1, 5),
                  {'times, {'expt, random_polynomial 2, random_between(1, 3)},
                   random_polynomial random_between(1, 5)}};
      found := reval {'int, f, 'x};
      return (smemq('int, found) or differs_somewhere(slope_of found, f)) and f
   end))$

check_property("periodic integrands are integrated across the jumps of tan", 15, function(lambda();
   begin scalar f, low, high, found, wanted;
      f := {'quotient, {random_item '(sin cos), {'times, random_between(1, 2), 'x}},
            {'plus, random_between(4, 6), {'times, random_between(-2, 2), '(cos x)}, '(sin x)}};
      low := random_between(-9, 0);
      high := random_between(1, 12);
      found := numeric_value(reval {'int, f, 'x, low, high}, nil, 53);
      wanted :=
         numeric_value(reval {'num_int, f, {'equal, 'x, {'!*interval!*, low, high}}}, nil, 53);
      return not(found and is_near(found, wanted)) and {f, low, high}
   end))$
