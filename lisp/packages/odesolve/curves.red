% From a first integral to the solutions of a first-order equation, explicit where they can be.

exports first_order_solutions, solutions_through;

symbolic procedure without_logarithms(g, y);
   % A power of e^G, if that frees Y from the logarithms that alone hold it; otherwise G.
   begin scalar logs, unit, weights, scale;
      logs := moving_kernels(g, y);
      if find_item(kernel, logs, not eqcar(kernel, 'log) or polynomial_in_kernel(g, kernel) neq 1)
         then return g;
      weights := for each kernel in logs collect sq_coefficient(g, kernel, 1);
      unit := if minusf numr car weights then negsq car weights else car weights;
      weights := for each q in weights collect quotient_number quotsq(q, unit);
      if nil memq weights then return g;
      scale := 1;
      for each w in weights do scale := lcmn(scale, cdr w);
      return if scale > 6 or smemq('i, unit) then
         g else ode_exponential quotsq(multsq(g, scale ./ 1), unit)
   end;

symbolic procedure polynomial_in_kernel(q, kernel);
   numrdeg(denr q, kernel) = 0 and numrdeg(numr q, kernel);

symbolic procedure explicit_solutions(g, equation, x, jet);
   % The solutions of G = 0 for y, if they are few and all satisfy EQUATION.
   begin scalar y, found;
      y := car jet;
      found := numrdeg(numr g, y) < 3
         and not find_item(kernel, moving_kernels(g, y), eqcar(kernel, 'int))
         and for each value in values_of_name(g, y) collect 'explicit . value;
      return length found < 3 and not smemq('lambert_w, found) and
         every_item(found, function(lambda s; satisfies_equation(s, equation, x, jet))) and found
   end;

symbolic procedure tidy_integral(f, x, y);
   begin scalar g, other;
      g := first_integral(f, x, y) or abandon_work();
      other := unless_abandoned function(lambda(); without_logarithms(g, y));
      if other and not(other eq g) and
            is_identically_zero closed_quotient addsq(sq_slope(other, x),
                                                      multsq(f, sq_slope(other, y)))
         then g := other;
      g := without_scale(if domainp numr g then invsq g else g, y);
      return if minusf numr sq_slope(g, y) then negsq g else g
   end;

symbolic procedure without_scale(g, y);
   % G over a number that makes it, or its coefficient of Y, plainer.
   begin scalar c;
      c := if polynomial_degree(g, y) = 1 then sq_coefficient(g, y, 1) else g;
      return if polynomial_degree(g, y) = 1 then quotsq(g, cancel(lnc numr c ./ lnc denr c))
         else quotsq(g, cancel(numeric_content numr g ./ numeric_content denr g))
   end;

symbolic procedure slopes_of(equation, jet);
   if polynomial_degree(equation, cadr jet) = 1 then
      {closed_quotient negsq quotsq(sq_coefficient(equation, cadr jet, 0),
                                    sq_coefficient(equation, cadr jet, 1))}
   else values_of_name(equation, cadr jet) or abandon_work();

symbolic procedure by_slopes(equation, x, jet);
   begin scalar c, g;
      c := new_ode_constant();
      return for each f in slopes_of(equation, jet) join <<
         g := subtrsq(tidy_integral(f, x, car jet), c);
         explicit_solutions(g, equation, x, jet) or
            satisfies_equation('implicit . g, equation, x, jet) and {'implicit . g}
               or abandon_work() >>
   end;

symbolic procedure by_clairaut(equation, x, jet);
   % y = x*p + g(p) is solved by lines, and by their envelope.
   begin scalar p, values, envelope;
      p := cadr jet;
      if polynomial_degree(equation, p) = 1 or polynomial_degree(equation, car jet) neq 1 then
         return nil;
      values := values_of_name(equation, car jet);
      if sq_slope(car values, x) neq !*k2q p then return nil;
      envelope := for each slope in values_of_name(sq_slope(car values, p), p) collect
         'explicit . sq_at(car values, p, slope);
      return for each solution in ('explicit . sq_at(car values, p, new_ode_constant())) .
         envelope join
         (smemq('i, equation) or not smemq('i, solution))
            and satisfies_equation(solution, equation, x, jet) and {solution}
   end;

symbolic procedure first_order_solutions(equation, x, jet);
   % The general solutions of EQUATION, or nil.
   first_solution({function by_clairaut, function by_slopes}, {equation, x, jet});

symbolic procedure passes_through(solution, x, start);
   (value and is_identically_zero subtrsq(car value, cdr start))
      where value = attempt sq_at(cdr solution, x, car start);

symbolic procedure solutions_through(equation, x, jet, start);
   % The solutions of an EQUATION of the first degree that pass through START, (x . y); or nil.
   polynomial_degree(equation, cadr jet) = 1 and unless_abandoned function(lambda();
      begin scalar g, y, found;
         y := car jet;
         if satisfies_equation('explicit . cdr start, equation, x, jet) then
            return {'explicit . cdr start};
         g := tidy_integral(car slopes_of(equation, jet), x, y);
         if smemq('int, g) then return nil;
         g := subtrsq(g, sq_at(sq_at(g, x, car start), y, cdr start));
         found := for each value in values_of_name(g, y) join
            passes_through('explicit . value, x, start)
               and satisfies_equation('explicit . value, equation, x, jet) and {'explicit . value};
         return if found and not smemq('lambert_w, found) then found else {'implicit . g}
      end);
