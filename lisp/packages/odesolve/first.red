% First integrals of equations of the first order.
%
% A method for y' = f takes F, X and Y, and gives a first integral, a quotient that is constant
% along each solution; or nil.

exports first_integral;

fluid '(assumed_sign!*);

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
      where found = constant_combination(gap, {quotsq(n, !*k2q x), negsq quotsq(m, !*k2q y)},
                                         {x, y});

symbolic procedure exact_integral(f, x, y);
   begin scalar m, n, gap, weight;
      m := negf numr f ./ 1;
      n := denr f ./ 1;
      gap := subtrsq(sq_slope(m, y), sq_slope(n, x));
      weight := if is_identically_zero gap then 1 ./ 1
         else if weight := free_value(quotsq(gap, n), y) then
            ode_exponential ode_integral(weight, x)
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
                                 subtrsq(f, multsq(!*k2q y, sq_slope(f, y)))), x, y)
                                    or abandon_work();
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
      return subtrsq(sq_at(ode_integral(invsq rate, v), v, addsq(!*k2q y, multsq(c, !*k2q x))),
                     !*k2q x)
   end;

symbolic procedure moved_by(q, x, y, offsets);
   closed_quotient subsq(q,
                         {x . {'plus, x, mk!*sq car offsets}, y . {'plus, y, mk!*sq cadr offsets}});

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
                                 delete(x, append(moving_kernels(f, x), nil))),
                          function(lambda u; <<
         u := multsq(!*k2q c, simp u);
         gap := numr subtrsq(sq_at(f, y, u), sq_slope(u, x));
         gap := gap and for each group in kernel_groups(gap, moving_kernels(gap ./ 1, x)) collect
            cdr group;
         gap := gap and merge_all(gap, function gcdf);
         numrdeg(gap, c) > 0 and for each value in values_of_name(gap ./ 1, c) collect
            sq_at(u, c, value) >>))
   end;

symbolic procedure riccati_integral(f, x, y);
   % A known solution makes it linear in 1/(y - that); else y = -u'/(a*u) gives a linear one for u.
   begin scalar a, b, known, v, basis;
      if polynomial_degree(f, y) neq 2 then return nil;
      a := sq_coefficient(f, y, 2);
      b := sq_coefficient(f, y, 1);
      v := new_ode_name();
      if known := riccati_guesses(f, x, y) then return
         sq_at(linear_integral(sq_formula('((a b k v)
                                            (minus (plus a (times v (plus b (times 2 a k)))))),
                                          {a, b, car known, !*k2q v}), x, v),
               v, invsq subtrsq(!*k2q y, car known));
      basis := homogeneous_basis({multsq(a, sq_coefficient(f, y, 0)),
                                  negsq addsq(b, quotsq(sq_slope(a, x), a)), 1 ./ 1}, x);
      basis := for each u in basis collect addsq(sq_slope(u, x), multsq(multsq(a, !*k2q y), u));
      return basis and closed_quotient quotsq(car basis, cadr basis)
   end;

symbolic procedure first_integral(f, x, y);
   % A first integral of y' = F that has been checked, and if possible has no integral left in it.
   begin scalar g, unfinished;
      return first_result(
         {function linear_integral, function separable_integral, function bernoulli_integral,
          function exact_integral, function scaling_integral, function sliding_integral,
          function centred_integral, function inverse_integral, function inner_integral,
          function riccati_integral},
         function(lambda method;
            (g := first_solution({method}, {f, x, y})) and not smemq('sub, g)
               and moving_kernels(g, y)
               and is_identically_zero closed_quotient addsq(sq_slope(g, x),
                                                             multsq(f, sq_slope(g, y)))
               and if smemq('int, g) then <<unfinished := unfinished or g; nil>> else g))
         or unfinished
   end;
