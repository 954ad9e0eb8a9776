% Determinants, linear systems and null spaces of matrix forms, by the method that suits each.

exports detq, lnrsolve, matrix_rank, null_vectors, echelon_null_vectors, in_exact_mode,
   lowest_terms, kernels_of_matrix;

fluid '(!*cramer !*flint !*exp !*mcd !*gcd !*factor !*resimp dmode!* subfg!* asymplis!* wtl!*
        current!-modulus);

symbolic procedure kernels_of_matrix rows;
   % The kernels in the matrix form ROWS.
   kernels_of_all for each row in rows join for each q in row join {numr q, denr q};

symbolic procedure is_inexact();
   dmode!* memq '(!:rd!: !:cr!:);

symbolic procedure has_zero_divisors();
   dmode!* eq '!:mod!: and not primep current!-modulus;

symbolic procedure simplified_again q;
   simp!* {'!*sq, q, nil} where !*resimp = t;

symbolic procedure in_exact_mode(rows, fn);
   % The rows of quotients that the function FN makes of ROWS. It works on expanded polynomials with
   % no fractions among their coefficients, so that it can recognise zero and divide exactly.
   if !*exp and !*mcd and not(is_inexact() or dmode!* memq '(!:rn!: !:crn!:)) then apply1(fn, rows)
   else map_entries(
      (apply1(fn, map_entries(rows, function simplified_again))
          where !*exp = t, !*mcd = t, !*factor = nil,
                dmode!* = (if dmode!* eq '!:mod!: then dmode!*)),
      function simplified_again);

symbolic procedure is_rounded rows;
   is_inexact() and not any_entry(rows, function(lambda q; not domainp numr q or denr q neq 1));

symbolic procedure by_method(name, rows, fn);
   % As in_exact_mode, but rounded numbers stay as they are.
   if has_noncommuting_entry rows then rederr {name, "needs a matrix whose entries commute"}
   else if is_rounded rows then apply1(fn, rows)
   else in_exact_mode(rows, fn);

symbolic procedure lowest_terms(numerator, denominator);
   % The quotient of two forms, after the rules, with every common factor cancelled.
   begin scalar q, !*gcd;
      if null numerator then return nil ./ 1;
      !*gcd := t;
      q := cancel(numerator ./ denominator) where subfg!* = nil;
      return closed_entry
         if asymplis!* or wtl!* then cancel(truncate_form numr q ./ truncate_form denr q) else q
   end;

symbolic procedure is_not_zero form;
   numr closed_entry(truncate_form form ./ 1);

% Pivots, for elimination with fractions.

symbolic procedure magnitude_cost q;
   % Less for a larger rounded number.
   begin scalar exact;
      exact := simplified_again q where dmode!* = nil;
      return integer!-length denr exact - integer!-length largest_coefficient numr exact
   end;

symbolic procedure largest_coefficient form;
   if domainp form then abs(form or 0)
   else max2(largest_coefficient lc form, largest_coefficient red form);

symbolic procedure pivot_cost q;
   if is_inexact() then magnitude_cost q else termsf numr q + termsf denr q;

symbolic procedure is_sparse(rows, columns);
   3*(for each row in rows sum for each q in first_items(row, columns) sum if numr q then 1 else 0)
      <= length rows*columns;

symbolic procedure suits_fractions(rows, columns);
   % Division is no use where products are truncated, as a pivot may have no inverse.
   is_inexact() or not(asymplis!* or wtl!*) and is_sparse(rows, columns)
      and (kernels_of_matrix rows or not !*flint);

% Determinants.

symbolic procedure suits_minors rows;
   % Minors are many but small, and the more kernels there are the more that counts.
   begin scalar size, count;
      size := length rows;
      count := length kernels_of_matrix rows;
      return size <= 2 or count > 0 and has_few_minors(rows, min2(size^2*3^(count - 1), 200000))
   end;

symbolic procedure is_banded rows;
   % True for polynomials with so many zeros that the minors are hardly more than the entries.
   kernels_of_matrix rows and is_sparse(rows, length rows)
      and has_few_minors(rows, (length rows)^2);

symbolic procedure determinant_with_fractions rows;
   begin scalar echelon;
      echelon := field_echelon(rows, length rows, function pivot_cost, nil);
      return if length cdr echelon < length rows then nil ./ 1
         else closed_entry product_quotients(
            simp car echelon . for each entry in cdr echelon collect nth(cdr entry, car entry))
   end;

symbolic procedure determinant_of_forms rows;
   begin scalar echelon, size;
      size := length rows;
      echelon := fraction_free_echelon(rows, size, function(lambda form; t), nil);
      return length cdr echelon = size and multd(from_integer car echelon, lastcar lastcar echelon)
   end;

symbolic procedure determinant rows;
   begin scalar scale, forms, value;
      if is_inexact() then return determinant_with_fractions rows;
      scale := product_forms mapcar(rows, function common_denominator) where subfg!* = nil;
      if (asymplis!* or wtl!*) and not domainp scale then return expand_minors rows;
      forms := polynomial_rows rows;
      value := if value := not is_banded rows and library_determinant forms then car value ./ 1
         else if suits_minors rows then expand_minors map_entries(forms, function !*f2q)
         else determinant_of_forms forms ./ 1;
      return lowest_terms(numr value, (multf(denr value, scale) where subfg!* = nil))
   end;

symbolic procedure detq rows;
   % The determinant of a matrix form, as a quotient.
   if length check_square('det, rows) <= 2 or has_noncommuting_entry rows then expand_minors rows
   else if has_zero_divisors() then
      simplified_again(detq map_entries(rows, function simplified_again) where dmode!* = nil)
   else caar by_method('det, rows, function(lambda rows; {{determinant rows}}));

% Reduced echelon forms: the rows that are not zero, each with 1 as its first entry that is not.

symbolic procedure rows_by_fractions(rows, columns);
   for each entry in cdr field_echelon(rows, columns, function pivot_cost, t) collect
      for each q in cdr entry collect
         (closed_entry quotsq(q, nth(cdr entry, car entry)) where !*gcd = t);

symbolic procedure reduced_rows(rows, columns, is_pivot);
   % Pivots are sought in the first COLUMNS. A row is nil if its pivot turns out to be zero.
   begin scalar forms, found;
      if suits_fractions(rows, columns) then return rows_by_fractions(rows, columns);
      forms := polynomial_rows rows;
      return if found := library_echelon forms then
            for each row in cdr found join
               find_item(form, first_items(row, columns), form) and {divided_row(row, car found)}
         else for each entry in cdr fraction_free_echelon(forms, columns, is_pivot, t) collect
            divided_row(cdr entry, nth(cdr entry, car entry))
   end;

symbolic procedure divided_row(forms, pivot);
   is_not_zero pivot and for each form in forms collect lowest_terms(form, pivot);

symbolic procedure singular();
   rederr "The matrix is singular";

symbolic procedure solve_augmented rows;
   begin scalar size, a;
      size := length rows;
      a := for each row in rows collect first_items(row, size);
      if length kernels_of_matrix a >= 4 and not is_sparse(a, size) and suits_minors a then
         return solve_by_cramer(a, for each row in rows collect pnth(row, size + 1));
      rows := reduced_rows(rows, size, function(lambda form; t));
      if length rows < size or nil memq rows then singular();
      return for each row in rows collect pnth(row, size + 1)
   end;

symbolic procedure solve_by_cramer(a, b);
   begin scalar columns, divisor, !*gcd;
      !*gcd := t;
      divisor := detq a;
      if null numr divisor then singular();
      columns := tp1 a;
      return tp1 for each column in tp1 b collect for k := 1:length a collect
         closed_entry quotsq(
            detq append(first_items(columns, k - 1), column . cdr pnth(columns, k)), divisor)
   end;

symbolic procedure lnrsolve(a, b);
   % The matrix form x for which A*x = B. It is an error if A is singular.
   if length check_square("The inverse", a) neq length b then
      rederr {"Cannot multiply a", size_text a, "matrix by a", size_text b, "matrix"}
   else if has_noncommuting_entry b then multm(lnrsolve(a, generateident length a), b)
   else if (!*cramer or has_zero_divisors()) and not has_noncommuting_entry a then
      solve_by_cramer(a, b)
   else by_method("The inverse", side_by_side(a, b), function solve_augmented);

symbolic procedure sample_rank rows;
   % The rank of ROWS with numbers for their kernels, which is at most the true one. It is 0 unless
   % the kernels are free.
   begin scalar variables, numbers; integer n;
      variables := kernels_of_matrix rows;
      if null variables or not every_item(variables, function is_free_kernel) then return 0;
      numbers := lookup_function for each kernel in variables collect
         kernel . simp(n := nextprime(2*n + 100));
      return pivot_count map_entries(polynomial_rows rows,
                                     function(lambda form; substitute_kernels(form ./ 1, numbers)))
   end;

symbolic procedure pivot_count rows;
   if sample_rank rows = min2(length rows, length car rows) then min2(length rows, length car rows)
   else length cdr if suits_fractions(rows, length car rows)
      then field_echelon(rows, length car rows, function pivot_cost, nil)
      else (library_echelon forms
               or fraction_free_echelon(forms, length car rows, function is_not_zero, nil))
         where forms = polynomial_rows rows;

symbolic procedure matrix_rank rows;
   % The rank of a matrix form.
   length by_method('rank, rows, function(lambda rows; nlist(nil, pivot_count rows)));

symbolic procedure echelon_null_vectors(pivots, width);
   % A basis of the null space, given the pairs (column . row) of a reduced echelon form. Each
   % vector is 1 in one of the columns without a pivot, and 0 in the others.
   for free := 1:width join not assoc(free, pivots) and
      {for k := 1:width collect
          if assoc(k, pivots) then negsq nth(cdr assoc(k, pivots), free)
          else (if k = free then 1) ./ 1};

symbolic procedure leading_column row;
   if numr car row then 1 else 1 + leading_column cdr row;

symbolic procedure null_basis rows;
   sample_rank rows < length car rows and echelon_null_vectors(
      for each row in reduced_rows(rows, length car rows, function is_not_zero) collect
         leading_column row . row,
      length car rows);

symbolic procedure null_vectors rows;
   % A basis of the null space of a matrix form, as the rows of a reduced echelon form.
   reversip mapcar(by_method('nullspace, mapcar(rows, function reverse), function null_basis),
                   function reverse);
