% Eigenvalues and eigenvectors.
%
% An eigenvalue is a root of a factor of the characteristic polynomial, and its vectors are found by
% elimination modulo that factor. Surds can hide a further factorization. It shows itself as a
% common divisor with the derivative or with a pivot, and the factor is then split.
%
% A polynomial here is a quotient whose denominator is free of the kernel the_eigenvalue*.

exports makearbcomplex;

global '(!!arbint);
fluid '(!*gcd dmode!* the_eigenvalue!*);

symbolic procedure makearbcomplex();
   % The form of a new arbitrary complex constant.
   <<mkop 'arbcomplex; !*kk2f {'arbcomplex, !!arbint := !!arbint + 1}>>;

symbolic procedure degree_of p;
   numrdeg(numr p, the_eigenvalue!*);

symbolic procedure top_coefficient p;
   cancel(cdar coefficients_in(numr p, the_eigenvalue!*) ./ denr p);

symbolic procedure divide_polynomials(p, divisor);
   % The pair of the quotient and the remainder.
   begin scalar whole, term;
      whole := nil ./ 1;
      while numr p and degree_of p >= degree_of divisor do <<
         term := multsq(quotsq(top_coefficient p, top_coefficient divisor),
                        exptsq(!*k2q the_eigenvalue!*, degree_of p - degree_of divisor));
         whole := addsq(whole, term);
         p := closed_entry subtrsq(p, multsq(term, divisor)) >>;
      return closed_entry whole . p
   end;

symbolic procedure exact_part(p, divisor);
   car divide_polynomials(p, divisor);

symbolic procedure form_modulo(form, modulus);
   cdr divide_polynomials(closed_entry(form ./ 1), modulus);

symbolic procedure common_divisor(p, q);
   if numr q then common_divisor(q, cdr divide_polynomials(p, q))
   else closed_entry quotsq(p, top_coefficient p);

symbolic procedure has_relations rows;
   % False if the kernels of ROWS are surely independent.
   dmode!* neq '!:mod!: and not every_item(kernels_of_matrix rows, function is_free_kernel);

symbolic procedure square_free_parts p;
   % The pairs (polynomial . multiplicity) whose product is P, up to a constant.
   begin scalar repeated, left, next, parts; integer multiplicity;
      repeated := common_divisor(p, cancel(diff(numr p, the_eigenvalue!*) ./ denr p));
      left := exact_part(p, repeated);
      while degree_of left > 0 do <<
         next := common_divisor(left, repeated);
         parts := (exact_part(left, next) . (multiplicity := multiplicity + 1)) . parts;
         repeated := exact_part(repeated, left := next) >>;
      return parts
   end;

symbolic procedure factor_key p;
   % Factors are listed by degree, then by the size of their last number, with a minus sign first.
   begin scalar last;
      last := car lastcar monomials numr p;
      return if fixp last then {degree_of p, abs last, last} else {degree_of p, 0, 0}
   end;

symbolic procedure is_earlier_key(a, b);
   a and (car a < car b or car a = car b and is_earlier_key(cdr a, cdr b));

symbolic procedure normal_factor form;
   (if minusf cdar coefficients_in(form, the_eigenvalue!*) then negf form else form) ./ 1;

symbolic procedure sorted_factors(p, multiplicity);
   sort(for each entry in cdr fctrf numr p join numrdeg(car entry, the_eigenvalue!*) > 0 and
           {normal_factor car entry . (cdr entry*multiplicity)},
        function(lambda(a, b); is_earlier_key(factor_key car a, factor_key car b)));

symbolic procedure characteristic_factors rows;
   % The pairs (polynomial . multiplicity) for the factors of the determinant of ROWS.
   begin scalar p, parts;
      p := detq rows;
      parts := if has_relations rows then square_free_parts p else {p . 1};
      return for each part in parts join sorted_factors(car part, cdr part)
   end;

symbolic procedure general_vector(echelon, size, modulus);
   % The sum of arbitrary multiples of the null vectors of ECHELON.
   begin scalar pivots, pivot, basis;
      pivots := for each entry in echelon collect <<
         pivot := form_modulo(nth(cdr entry, car entry), modulus);
         car entry . for each form in cdr entry collect
            closed_entry quotsq(form_modulo(form, modulus), pivot) >>;
      basis := echelon_null_vectors(pivots, size);
      if null basis then rederr "mateigen cannot simplify the entries enough to find a vector";
      return car multm({for each entries in basis collect makearbcomplex() ./ 1}, basis)
   end;

symbolic procedure eigenspaces(rows, p, multiplicity);
   % The rows (polynomial multiplicity entry ...) for the roots of the factor P of det ROWS.
   begin scalar echelon, common;
      echelon := cdr fraction_free_echelon(polynomial_rows rows, length rows,
                                           function(lambda form; numr form_modulo(form, p)), t);
      common := echelon and degree_of p > 1 and has_relations rows and
         proper_divisor(p, nth(cdar echelon, caar echelon));
      return if null common then {p . !*d2q multiplicity . general_vector(echelon, length rows, p)}
         else for each part in {common, exact_part(p, common)} join
            eigenspaces(rows, normal_factor numr part, multiplicity)
   end;

symbolic procedure proper_divisor(p, form);
   (degree_of common > 0 and common) where common = common_divisor(p, form_modulo(form, p));

symbolic procedure all_eigenspaces rows;
   begin scalar !*gcd;
      !*gcd := t;
      rows := add_matrices(rows, map_entries(generateident length rows, function(lambda q;
         multpq(the_eigenvalue!* .^ 1, negsq q))));
      return for each entry in characteristic_factors rows join
         eigenspaces(rows, car entry, cdr entry)
   end;

symbolic procedure evaluate_mateigen args;
   % mateigen(m, x): a list of {factor, multiplicity, vector}, for each factor of the characteristic
   % polynomial of M in X. The vector is the general eigenvector for a root X of that factor.
   begin scalar rows, the_eigenvalue!*;
      check_arity('mateigen, args, 2);
      rows := check_square('mateigen, matrix_argument('mateigen, car args));
      the_eigenvalue!* := kernel_argument('mateigen, cadr args);
      if smember(the_eigenvalue!*, kernels_of_matrix rows) then
         wrong_argument('mateigen, the_eigenvalue!*, "a variable that is not in the matrix");
      if has_noncommuting_entry rows then rederr "mateigen needs a matrix whose entries commute";
      return makelist for each space in in_exact_mode(rows, function all_eigenspaces) collect
         makelist append(cadr matrix_value {first_items(space, 2)}, {matrix_value tp1 {cddr space}})
   end;

put('mateigen, 'psopfn, 'evaluate_mateigen);
