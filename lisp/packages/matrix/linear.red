% Linear systems, ranks and null spaces of matrix forms.
%
% They come from the reduced echelon form: the rows that are not zero, each with 1 as its first
% entry that is not.

exports lnrsolve, matrix_rank, null_vectors, echelon_null_vectors;

fluid '(!*cramer !*gcd);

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
