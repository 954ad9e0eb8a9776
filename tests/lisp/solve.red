% solve finds the roots that equations were built from, and no others.

symbolic procedure random_fraction();
   reval {'quotient, random_between(-9, 9), random_between(1, 4)}$

symbolic procedure random_root();
   reval random_item {random_fraction(), {'plus, random_fraction(), 'a},
                      {'times, random_between(1, 3), random_item '(i (sqrt 2) (sqrt 3))}}$

symbolic procedure same_items(got, wanted);
   subsetp(got, wanted) and subsetp(wanted, got)$

symbolic procedure right_sides equations;
   for each equation in cdr equations collect caddr equation$

symbolic procedure solved(equation, wanted);
   % Nil if the roots of EQUATION, with zero for each arbint, are those WANTED.
   (not same_items(got, revlis wanted) and {equation, got})
      where got = (right_sides reval {'solve, equation, 'x} where !*allbranch = nil)$

symbolic procedure with_roots(u, roots);
   aeval('times . for each root in roots collect {'difference, u, root})$

check_property("polynomials, with multiplicities", 40, function(lambda();
   begin scalar roots, got;
      roots := for n := 1:random_between(1, 4) collect random_root();
      got := right_sides reval {'solve, with_roots('x, roots), 'x} where !*multiplicities = t;
      return ordn got neq ordn roots and {roots, got}
   end))$

check_property("polynomials in an exponential", 15, function(lambda();
   (solved(with_roots({'expt, base, 'x}, for each root in roots collect {'expt, base, root}), roots)
       where base = random_between(2, 6), roots = {random_between(-3, 3), random_between(-3, 3)})))$

check_property("a square root, without the false root", 25, function(lambda();
   % With u = sqrt(x + c) the equation is (u - p)*(u + q) = 0.
   (solved(with_roots({'sqrt, {'plus, 'x, c}}, {p, -q}), {{'difference, p^2, c}})
       where c = random_fraction(), p = random_between(0, 6), q = random_between(1, 6))))$

check_property("a sum of logarithms, without the false root", 20, function(lambda();
   (solved({'equal, {'plus, {'log, {'plus, 'x, p}}, {'log, {'plus, 'x, q}}},
            {'log, (root + p)*(root + q)}}, {root})
       where root = random_between(1, 9), p = random_between(0, 4), q = random_between(0, 4))))$

check_property("two absolute values", 15, function(lambda();
   (solved({'equal, {'plus, {'abs, {'difference, 'x, p}}, {'abs, {'difference, 'x, p + gap}}},
            gap + 2*reach}, {p - reach, p + gap + reach})
       where p = random_between(-5, 5), gap = random_between(1, 4), reach = random_between(1, 4))))$

symbolic procedure random_linear(point, names);
   % A linear form that is zero at POINT.
   'plus . for each entry in pair(names, point) collect
      {'times, random_item '(0 1 -1 2 5 a (sqrt 2)), {'difference, car entry, cdr entry}}$

symbolic procedure solves_all(solution, equations);
   every_item(equations, function(lambda u; aeval {'sub, solution, u} = 0))$

check_property("linear systems, singular ones too", 30, function(lambda();
   begin scalar point, equations, got;
      point := for n := 1:4 collect random_fraction();
      equations := for n := 1:random_between(2, 5) collect random_linear(point, '(w x y z));
      got := reval {'solve, makelist equations, '(list w x y z)};
      return not(length got = 2 and solves_all(cadr got, equations)) and {equations, got}
   end))$

check_property("polynomial systems", 15, function(lambda();
   % The sum and the difference of X and Y each have two values; the equations are then mixed.
   begin scalar sums, differences, p, q, got;
      sums := {random_fraction(), random_fraction()};
      differences := {random_fraction(), random_fraction()};
      p := with_roots('(plus x y), sums);
      q := with_roots('(difference x y), differences);
      got := reval {'solve,
                    {'list, {'plus, p, {'times, 'x, q}}, {'plus, p, {'times, '(plus x 2), q}}},
                    '(list x y)};
      return not same_items(mapcar(cdr got, function right_sides),
         for each s in sums join for each d in differences collect
            revlis {{'quotient, {'plus, s, d}, 2}, {'quotient, {'difference, s, d}, 2}})
               and {p, q, got}
   end))$

check_property("the formulas for cubics and quartics", 12, function(lambda();
   begin scalar p, degree, roots;
      degree := random_between(3, 4);
      p := 'plus . {'expt, 'x, degree} . for n := 0:degree - 1 collect
         {'times, random_between(-5, 5), {'expt, 'x, n}};
      roots := right_sides reval {'solve, p, 'x} where !*fullroots = t, !*multiplicities = t;
      return (length roots neq degree or smemq('root_of, roots) or
              find_item(root, roots, numeric_value(p, {'x . root}, 53) neq '(0.0 . 0.0))) and p
   end))$
