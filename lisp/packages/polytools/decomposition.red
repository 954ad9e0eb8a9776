% Writing a polynomial as g(h), where g has one variable.
%
% If g has degree r, the leading terms of the polynomial are those of h^r, which gives h but for its
% constant (Kozen and Landau, "Polynomial decomposition algorithms"). Polynomials here are standard
% quotients over numbers.

fluid '(subfg!* !*sub2 !*exp !*mcd);

symbolic procedure leading_monomial form;
   if domainp form then 1 else !*t2f(lpow form .* leading_monomial lc form);

symbolic procedure leading_coefficient q;
   cancel(lnc numr q ./ denr q);

symbolic procedure monomial_root(monomial, degree);
   if domainp monomial then 1
   else !*t2f(mvar monomial .^ (ldeg monomial/degree) .* monomial_root(lc monomial, degree));

symbolic procedure degree_gcd monomial;
   if domainp monomial then 0 else gcdn(ldeg monomial, degree_gcd lc monomial);

symbolic procedure fits_root(monomial, form, degree);
   not find_item(x, kernels monomial, degree*numrdeg(monomial, x) > numrdeg(form, x));

symbolic procedure approximate_root(q, degree);
   % The polynomial with no constant term whose power has as many leading terms of Q as can be.
   begin scalar root, divisor, error, next;
      q := quotsq(q, leading_coefficient q);
      root := monomial_root(leading_monomial numr q, degree) ./ 1;
      divisor := exptf(numr root, degree - 1);
      while numr(error := subtrsq(q, exptsq(root, degree)))
            and not domainp(next := quotf(leading_monomial numr error, divisor))
            and fits_root(next, numr q, degree) do
         root := addsq(root, multsq(next ./ 1, quotsq(leading_coefficient error, simp degree)));
      return root
   end;

symbolic procedure outer_polynomial(q, inner, degree, name);
   % The polynomial in NAME, of at most DEGREE, that gives Q at INNER; or nil.
   begin scalar outer, power, coefficient;
      outer := nil ./ 1;
      for k := degree step -1 until 0 do <<
         power := exptsq(inner, k);
         if numr q and leading_monomial numr q = leading_monomial numr power then <<
            coefficient := quotsq(leading_coefficient q, leading_coefficient power);
            q := subtrsq(q, multsq(coefficient, power));
            outer := addsq(outer, multsq(coefficient, exptsq(!*kk2q name, k))) >> >>;
      return null numr q and outer
   end;

symbolic procedure split_polynomial(q, degree, name);
   % The pair of g, of DEGREE in NAME, and h; or nil.
   begin scalar inner, outer;
      inner := from_integer degree and (numr approximate_root(q, degree) ./ 1);
      outer := inner and not kernp inner and outer_polynomial(q, inner, degree, name);
      return outer and outer . inner
   end;

symbolic procedure unused_name(taken, n);
   (if name memq taken or get(name, 'avalue) or get(name, 'rtype) or get(name, 'opmtch)
       then unused_name(taken, n + 1) else name)
      where name = if n <= 7 then nth('(u v w a b c d), n) else mkid('u, n - 7);

symbolic procedure components(q, taken);
   % The list (g name h name ... ) for Q. The names are not among those TAKEN.
   begin scalar name, split; integer total;
      name := unused_name(taken, 1);
      total := degree_gcd leading_monomial numr q;
      for degree := 2:total do
         if null split and remainder(total, degree) = 0 then
            split := split_polynomial(q, degree, name);
      return if split then car split . name . components(cdr split, name . taken) else {q}
   end;

symbolic procedure names_in u;
   if atom u then {u} else union(names_in car u, names_in cdr u);

symbolic procedure definitions parts;
   parts and {'equal, car parts, prepsq cadr parts} . definitions cddr parts;

symbolic procedure evaluate_decompose args;
   % decompose p: a list {g, u = h, ...} of polynomials that give P when each is put into the last.
   begin scalar q, parts;
      q := expanded_value carx(args, 'decompose);
      if not domainp denr q then wrong_argument('decompose, prepsq q, "a polynomial");
      parts := components(q, names_in kernels numr q)
         where subfg!* = nil, !*sub2 = nil, !*exp = t, !*mcd = t;
      return aeval makelist(prepsq car parts . definitions cdr parts)
   end;

put('decompose, 'psopfn, 'evaluate_decompose);
