% Gosper's algorithm with parameters, as Petkovsek, Wilf and Zeilberger give it in "A = B".

exports telescoping_relation;

symbolic procedure degree_bound(a, b, right, k);
   % The greatest degree of an x for which A*x(k + 1) - B*x(k) can have the degree RIGHT.
   begin scalar degree, gap, special;
      degree := max2(index_degree(a, k), index_degree(b, k));
      gap := subtrsq(b, a);
      if numr gap and index_degree(gap, k) = degree then return right - degree;
      special := whole_value quotsq(index_coefficient(gap, k, degree - 1),
                                    index_coefficient(a, k, degree));
      return max2(right - degree + 1, special or -1)
   end;

symbolic procedure linear_relations(polynomials, k);
   % A basis of the constant vectors whose products with POLYNOMIALS in K are zero.
   begin scalar degree, columns;
      degree := apply('max, for each p in polynomials collect index_degree(p, k));
      charge_work(degree*length polynomials);
      columns := for each p in polynomials collect coefficients_in(numr p, k) . denr p;
      return null_vectors for j := 0:degree collect for each column in columns collect
         (cancel((entry and cdr entry) ./ cdr column) where entry = assoc(j, car column))
   end;

symbolic procedure telescoping_relation(ratio, multipliers, k);
   % For a term h with the RATIO h(k + 1)/h(k), and rational MULTIPLIERS: the pair of a rational y
   % and constants, the first of them 1, such that the sum of constant*multiplier*h is g(k + 1) -
   % g(k) for g = y*h. It is nil if there are none.
   begin scalar common, form, a, b, sides, degree, found, x;
      common := 1;
      for each q in multipliers do common := lcm(common, denr q);
      common := common ./ 1;
      form := shift_normal_form(quotsq(multsq(ratio, common), shifted_term(common, k, 1)), k, t);
      a := numr cdr form ./ 1;
      b := shifted_term(denr cdr form ./ 1, k, -1);
      sides := for each q in multipliers collect negsq multsq(multsq(q, common), car form);
      degree := degree_bound(a, b, apply('max, for each p in sides collect index_degree(p, k)), k);
      charge_work(max2(degree, 0)^3/20);
      found := find_item(v, linear_relations(append(sides, for j := 0:degree collect
         subtrsq(multsq(a, exptsq(addsq(!*k2q k, 1 ./ 1), j)), multsq(b, exptsq(!*k2q k, j)))), k),
         numr car v);
      if null found then return nil;
      found := for each c in found collect closed_quotient quotsq(c, car found);
      x := nil ./ 1;
      for each c in reverse cdr pnth(found, length sides) do x := addsq(multsq(x, !*k2q k), c);
      return closed_quotient quotsq(multsq(b, x), multsq(car form, common))
         . first_items(found, length sides)
   end;
