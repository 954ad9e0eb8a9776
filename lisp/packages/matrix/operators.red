% The operators that take a matrix.

symbolic procedure simp_determinant args;
   % det m: the determinant of the square matrix M.
   detq matrix_argument('det, carx(args, 'det));

symbolic procedure simp_trace args;
   % trace m: the sum of the diagonal of the square matrix M.
   begin integer k;
      return sum_quotients
         for each row in check_square('trace, matrix_argument('trace, carx(args, 'trace))) collect
            nth(row, k := k + 1)
   end;

symbolic procedure index_argument(u, size);
   (if n >= 1 and n <= size then n else wrong_argument('cofactor, n, "an index within the matrix"))
      where n = integer_argument('cofactor, u);

symbolic procedure simp_cofactor args;
   % cofactor(m, j, k): the determinant of M without row J and column K, times (-1)^(J + K).
   begin scalar rows, j, k, minor;
      check_arity('cofactor, args, 3);
      rows := check_square('cofactor, matrix_argument('cofactor, car args));
      j := index_argument(cadr args, length rows);
      k := index_argument(caddr args, length rows);
      minor := if cdr rows then detq(for each row in remove(rows, j) collect remove(row, k))
         else 1 ./ 1;
      return if evenp(j + k) then minor else negsq minor
   end;

symbolic procedure rows_argument(name, value);
   % The matrix form for VALUE: a matrix, a list of rows, or a list of scalars for one column.
   matrix_argument(name, if not rlistp value then value
                         else 'mat . for each row in cdr value collect
                                        if rlistp row then cdr row else {row});

symbolic procedure evaluate_rank args;
   % rank m: the rank of M, a matrix or a list of rows.
   matrix_rank rows_argument('rank, aeval carx(args, 'rank));

symbolic procedure evaluate_nullspace args;
   % nullspace m: a list of independent columns v with M*v = 0; of lists, if M is a list of rows.
   begin scalar value;
      value := aeval carx(args, 'nullspace);
      return makelist for each entries in null_vectors rows_argument('nullspace, value) collect
         if rlistp value then makelist cadr matrix_value {entries}
         else 'mat . map_entries(cdr matrix_value tp1 {entries}, function unsigned_number)
   end;

% An operator that the user declared before this package was loaded stays the user's.
for each entry in '((det simpfn simp_determinant) (trace simpfn simp_trace)
                    (cofactor simpfn simp_cofactor) (rank psopfn evaluate_rank)
                    (nullspace psopfn evaluate_nullspace)) do
   if null get(car entry, 'simpfn) then <<
      put(car entry, cadr entry, caddr entry);
      flag({car entry}, 'listargp) >>;
