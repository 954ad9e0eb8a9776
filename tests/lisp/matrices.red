% The laws of matrix algebra, over each kind of entry and by each method.

fluid '(!*flint !*cramer)$

symbolic procedure random_entry terms;
   'plus . random_between(-4, 4) . for each u in terms collect {'times, random_between(-1, 1), u}$

symbolic procedure random_matrix(height, width, terms);
   % Dense or sparse, by chance.
   begin scalar zeros;
      zeros := random_item '(0 0 2 8);
      return aeval('mat . for j := 1:height collect for k := 1:width collect
         if j neq k and random 10 < zeros then 0 else random_entry terms)
   end$

symbolic procedure deficient_matrix(size, terms);
   (aeval {'times, random_matrix(size, inner, terms), random_matrix(inner, size + random 2, nil)})
      where inner = random_between(1, size)$

symbolic procedure is_zero u;
   (if eqcar(value, 'mat) then not any_entry(cdr value, function(lambda entry; entry neq 0))
    else value = 0) where value = aeval u$

symbolic procedure are_equal(u, v);
   is_zero {'difference, u, v}$

symbolic procedure product_law(size, terms);
   (not are_equal({'det, {'times, a, b}}, {'times, {'det, a}, {'det, {'tp, b}}}) and {a, b})
      where a = random_matrix(size, size, terms), b = random_matrix(size, size, nil)$

symbolic procedure inverse_law(size, terms);
   (not(if is_zero {'det, a} then null attempt aeval {'recip, a}
        else are_equal({'times, a, aeval {'recip, a}}, {'expt, a, 0})) and a)
      where a = random_matrix(size, size, terms)$

symbolic procedure nullity_law(size, terms);
   begin scalar a, basis;
      a := deficient_matrix(size, terms);
      basis := cdr aeval {'nullspace, a};
      return not(aeval {'rank, {'tp, a}} + length basis = length cadr a
                 and every_item(basis, function(lambda v; is_zero {'times, a, v}))) and a
   end$

symbolic procedure results_for(a, b);
   for each u in {{'det, a}, {'recip, a}, {'times, a, b}, {'rank, b}, {'nullspace, b}} collect
      attempt aeval u$

symbolic procedure same_results(us, vs);
   null us or (car us = car vs or car us and car vs and are_equal(caar us, caar vs))
      and same_results(cdr us, cdr vs)$

symbolic procedure methods_law(size, terms);
   begin scalar a, b, wanted;
      a := random_matrix(size, size, terms);
      b := deficient_matrix(size, terms);
      wanted := results_for(a, b);
      return not(same_results(wanted, (results_for(a, b) where !*flint = nil))
                 and same_results(wanted, (results_for(a, b) where !*cramer = t))) and {a, b}
   end$

symbolic procedure check_laws(name, largest, terms);
   for each law in '(product_law inverse_law nullity_law methods_law) do
      check_property(concat(law, " over ", name), 12,
                     function(lambda(); apply2(law, random_between(1, largest), terms)))$

check_laws("integers", 9, nil)$
check_laws("fractions", 7, '((quotient 1 2) (quotient 2 3)))$
check_laws("polynomials in x", 5, '(x))$
check_laws("polynomials in x and y", 3, '(x y))$
check_laws("polynomials in four variables", 3, '(w x y z))$
check_laws("rational functions", 3, '((quotient 1 (plus x 1))))$
check_laws("surds", 4, '((sqrt 2) i))$

algebraic setmod 101$
on modular$
check_laws("residues", 8, nil)$
check_laws("polynomials modulo a prime", 4, '(x))$
off modular$

on complex$
check_laws("Gaussian integers", 5, '(i))$
off complex$

symbolic procedure is_eigenspace(a, space);
   % A*v - z*v has only multiples of the factor in its numerators.
   not is_zero cadddr space and
      not any_entry(matsm {'difference, {'times, a, cadddr space}, {'times, 'z, cadddr space}},
                    function(lambda q; numr q and null quotf(numr q, !*a2f cadr space)))$

check_property("mateigen finds every eigenspace", 30, function(lambda();
   begin scalar size, a, spaces;
      size := random_between(1, 5);
      a := random_matrix(size, size, nil);
      spaces := cdr aeval {'mateigen, a, 'z};
      return not(size = (for each space in spaces sum caddr space*deg(cadr space, 'z))
                 and every_item(spaces, function(lambda space; is_eigenspace(a, space)))) and a
   end))$
