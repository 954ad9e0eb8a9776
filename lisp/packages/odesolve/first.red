% Equations of the first order.
%
% A method for y' = f takes F, X and Y, and gives a first integral, a quotient that is constant along
% each solution; or nil.

exports first_order_solutions, solutions_through;

fluid '(ode_constants!* assumed_sign!*);

symbolic procedure linear_integral(f, x, y);
   begin scalar p, q, weight;
      p := free_value(sq_slope(f, y), y);
      q := p and free_value(subtrsq(f, multsq(p, !*k2q y)), y);
      if null q then return nil;
      weight := ode_exponential negsq ode_integral(p, x);
      return subtrsq(multsq(weight, !*k2q y), ode_integral(closed_quotient multsq(weight, q), x))
   end;

symbolic procedure separable_integral(f, x, y);
   begin scalar g, h;
      g := first_result('(1 0 2 3), function(lambda n;
         (value and numr car value and car value) where value = attempt sq_at(f, y, simp n)));
      if null free_value(quotsq(f, g), x) then return nil;
      g := product_quotients for each side in {numr f . 1, denr f . -1} join
         for each factor in moving_factors(car side, x) collect
            exptsq(car factor ./ 1, cdr side*cdr factor);
      if moving_kernels(g, y) then g := sq_at(f, y, 1 ./ 1);
      h := free_value(quotsq(f, g), x);
      return subtrsq(ode_integral(invsq h, y), ode_integral(g, x))
   end;

symbolic procedure bernoulli_integral(f, x, y);
   % If F is p*y + q*y^n, then y*df/dy - F is (n - 1)*q*y^n.
   begin scalar rest, n, p, power, v;
      rest := subtrsq(multsq(!*k2q y, sq_slope(f, y)), f);
      n := constant_value(quotsq(multsq(!*k2q y, sq_slope(rest, y)), rest), x, y) or abandon_work();
      n := subtrsq(1 ./ 1, n);
      p := free_value(quotsq(addsq(f, quotsq(rest, n)), !*k2q y), y);
      power := sq_formula('((y n) (expt y n)), {!*k2q y, n});
      rest := free_value(closed_quotient quotsq(multsq(rest, power), !*k2q y), y);
      v := new_ode_name();
      return sq_at(linear_integral(subtrsq(multsq(multsq(n, p), !*k2q v), rest), x, v), v, power)
   end;

symbolic procedure constant_value(q, x, y);
   (q := free_value(closed_quotient q, x)) and free_value(q, y);

% Exact equations, m + n*y' = 0.

symbolic procedure potential(m, n, x, y);
   begin scalar part;
      part := ode_integral(closed_quotient m, x);
      if smemq('int, part) and moving_kernels(m, y) then abandon_work();
      return addsq(part, ode_integral(free_value(closed_quotient subtrsq(n, sq_slope(part, y)), x)
                                         or abandon_work(), y))
   end;

symbolic procedure monomial_weight(m, n, gap, x, y);
   % An integrating factor x^a*y^b has a*n/x - b*m/y equal to GAP.
   (found and sq_formula('((x y a b) (times (expt x a) (expt y b))), !*k2q x . !*k2q y . found))
      where found = constant_combination(gap, {quotsq(n, !*k2q x), negsq quotsq(m, !*k2q y)}, {x, y});

symbolic procedure exact_integral(f, x, y);
   begin scalar m, n, gap, weight;
      m := negf numr f ./ 1;
      n := denr f ./ 1;
      gap := subtrsq(sq_slope(m, y), sq_slope(n, x));
      weight := if is_identically_zero gap then 1 ./ 1
         else if weight := free_value(quotsq(gap, n), y) then ode_exponential ode_integral(weight, x)
         else if weight := free_value(quotsq(gap, m), x)
            then ode_exponential negsq ode_integral(weight, y)
         else monomial_weight(m, n, gap, x, y);
      return weight and potential(multsq(weight, m), multsq(weight, n), x, y)
   end;

% Changes of variable.

symbolic procedure with_positive(x, action);
   (funcall action where assumed_sign!* = function(lambda u;
       if u eq x then 1 else earlier and apply1(earlier, u)))
      where earlier = assumed_sign!*;

symbolic procedure scaling_integral(f, x, y);
   % The equation may be kept by x -> t*x, y -> t^m*y, and then y/x^m separates it.
   begin scalar m, v, power, rate;
      m := constant_value(quotsq(addsq(f, multsq(!*k2q x, sq_slope(f, x))),
                                 subtrsq(f, multsq(!*k2q y, sq_slope(f, y)))), x, y) or abandon_work();
      v := new_ode_name();
      power := sq_formula('((x m) (expt x m)), {!*k2q x, m});
      rate := subtrsq(sq_at(sq_at(f, y, !*k2q v), x, 1 ./ 1), multsq(m, !*k2q v));
      rate := subtrsq(ode_integral(invsq rate, v), simp {'log, x});
      return with_positive(x, function(lambda(); sq_at(rate, v, quotsq(!*k2q y, power))))
   end;

symbolic procedure sliding_integral(f, x, y);
   % F may be a function of y + c*x.
   begin scalar c, v, rate;
      c := constant_value(quotsq(sq_slope(f, x), sq_slope(f, y)), x, y) or abandon_work();
      v := new_ode_name();
      rate := addsq(c, sq_at(sq_at(f, y, !*k2q v), x, nil ./ 1));
      return subtrsq(sq_at(ode_integral(invsq rate, v), v, addsq(!*k2q y, multsq(c, !*k2q x))), !*k2q x)
   end;

symbolic procedure moved_by(q, x, y, offsets);
   closed_quotient subsq(q, {x . {'plus, x, mk!*sq car offsets}, y . {'plus, y, mk!*sq cadr offsets}});

symbolic procedure centred_integral(f, x, y);
   % F may be homogeneous about another point than the origin.
   begin scalar centre;
      centre := constant_combination(
         addsq(multsq(!*k2q x, sq_slope(f, x)), multsq(!*k2q y, sq_slope(f, y))),
         {sq_slope(f, x), sq_slope(f, y)}, {x, y});
      return centre and moved_by(scaling_integral(moved_by(f, x, y, centre), x, y), x, y,
                                 mapcar(centre, function negsq))
   end;

symbolic procedure inverse_integral(f, x, y);
   % X may be the better unknown.
   first_solution({function linear_integral, function bernoulli_integral}, {invsq f, y, x});

symbolic procedure inner_integral(f, x, y);
   % A function of Y in F, as a new unknown, may make the equation linear.
   first_result(for each kernel in moving_kernels(f, y) join
                   pairp kernel and null moving_kernels(!*k2q kernel, x) and {kernel},
      function(lambda kernel; unless_abandoned function(lambda();
         begin scalar g, p, q, v;
            g := closed_quotient multsq(f, sq_slope(!*k2q kernel, y));
            p := free_value(quotsq(sq_slope(g, y), sq_slope(!*k2q kernel, y)), y) or abandon_work();
            q := free_value(subtrsq(g, multsq(p, !*k2q kernel)), y);
            v := new_ode_name();
            return sq_at(linear_integral(addsq(multsq(p, !*k2q v), q), x, v), v, !*k2q kernel)
         end)));

% Riccati's equation, y' = a*y^2 + b*y + c.

symbolic procedure riccati_guesses(f, x, y);
   % The solutions that are multiples of a simple function.
   begin scalar c, gap;
      c := new_ode_name();
      return first_result(append({1, x, {'recip, x}, {'expt, x, 2}},
                                 delete(x, append(moving_kernels(f, x), nil))), function(lambda u; <<
         u := multsq(!*k2q c, simp u);
         gap := numr subtrsq(sq_at(f, y, u), sq_slope(u, x));
         gap := gap and for each group in kernel_groups(gap, moving_kernels(gap ./ 1, x)) collect cdr group;
         gap := gap and merge_all(gap, function gcdf);
         numrdeg(gap, c) > 0 and for each value in values_of_name(gap ./ 1, c) collect sq_at(u, c, value) >>))
   end;

symbolic procedure riccati_integral(f, x, y);
   % A known solution makes it linear in 1/(y - that); else y = -u'/(a*u) gives a linear one for u.
   begin scalar a, b, known, v, basis;
      if polynomial_degree(f, y) neq 2 then return nil;
      a := sq_coefficient(f, y, 2);
      b := sq_coefficient(f, y, 1);
      v := new_ode_name();
      if known := riccati_guesses(f, x, y) then return
         sq_at(linear_integral(sq_formula('((a b k v) (minus (plus a (times v (plus b (times 2 a k)))))),
                                          {a, b, car known, !*k2q v}), x, v),
               v, invsq subtrsq(!*k2q y, car known));
      basis := homogeneous_basis({multsq(a, sq_coefficient(f, y, 0)),
                                  negsq addsq(b, quotsq(sq_slope(a, x), a)), 1 ./ 1}, x);
      basis := for each u in basis collect addsq(sq_slope(u, x), multsq(multsq(a, !*k2q y), u));
      return basis and closed_quotient quotsq(car basis, cadr basis)
   end;

symbolic procedure first_integral(f, x, y);
   % One that has been checked, and if possible has no integral left in it.
   begin scalar g, unfinished;
      return first_result(
         {function linear_integral, function separable_integral, function bernoulli_integral,
          function exact_integral, function scaling_integral, function sliding_integral,
          function centred_integral, function inverse_integral, function inner_integral,
          function riccati_integral},
         function(lambda method;
            (g := first_solution({method}, {f, x, y})) and not smemq('sub, g) and moving_kernels(g, y)
               and is_identically_zero closed_quotient addsq(sq_slope(g, x), multsq(f, sq_slope(g, y)))
               and if smemq('int, g) then <<unfinished := unfinished or g; nil>> else g))
         or unfinished
   end;

% From a first integral to solutions.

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
      return if scale > 6 or smemq('i, unit) then g else ode_exponential quotsq(multsq(g, scale ./ 1), unit)
   end;

symbolic procedure polynomial_in_kernel(q, kernel);
   numrdeg(denr q, kernel) = 0 and numrdeg(numr q, kernel);

symbolic procedure explicit_solutions(g, equation, x, jet);
   % The solutions of G = 0 for y, if they are few and all satisfy EQUATION.
   begin scalar y, found;
      y := car jet;
      found := numrdeg(numr g, y) < 3 and not find_item(kernel, moving_kernels(g, y), eqcar(kernel, 'int))
         and for each value in values_of_name(g, y) collect 'explicit . value;
      return length found < 3 and not smemq('lambert_w, found) and
         every_item(found, function(lambda s; satisfies_equation(s, equation, x, jet))) and found
   end;

symbolic procedure tidy_integral(f, x, y);
   begin scalar g, other;
      g := first_integral(f, x, y) or abandon_work();
      other := unless_abandoned function(lambda(); without_logarithms(g, y));
      if other and not(other eq g) and
            is_identically_zero closed_quotient addsq(sq_slope(other, x), multsq(f, sq_slope(other, y)))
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
            satisfies_equation('implicit . g, equation, x, jet) and {'implicit . g} or abandon_work() >>
   end;

symbolic procedure by_clairaut(equation, x, jet);
   % y = x*p + g(p) is solved by lines, and by their envelope.
   begin scalar p, values, envelope;
      p := cadr jet;
      if polynomial_degree(equation, p) = 1 or polynomial_degree(equation, car jet) neq 1 then return nil;
      values := values_of_name(equation, car jet);
      if sq_slope(car values, x) neq !*k2q p then return nil;
      envelope := for each slope in values_of_name(sq_slope(car values, p), p) collect
         'explicit . sq_at(car values, p, slope);
      return for each solution in ('explicit . sq_at(car values, p, new_ode_constant())) . envelope join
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
         if satisfies_equation('explicit . cdr start, equation, x, jet) then return {'explicit . cdr start};
         g := tidy_integral(car slopes_of(equation, jet), x, y);
         if smemq('int, g) then return nil;
         g := subtrsq(g, sq_at(sq_at(g, x, car start), y, cdr start));
         found := for each value in values_of_name(g, y) join
            passes_through('explicit . value, x, start)
               and satisfies_equation('explicit . value, equation, x, jet) and {'explicit . value};
         return if found and not smemq('lambert_w, found) then found else {'implicit . g}
      end);
