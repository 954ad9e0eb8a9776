% Gauss-Jordan elimination.
%
% The result is an echelon, (sign (column . row) ...): each row that has a pivot, with the column of
% the pivot, counted from 1. That column is zero in the other rows. The sign is that of the
% permutation of the rows.
%
% Without fractions, every entry is a minor of the matrix, so each division is exact (Bareiss,
% "Sylvester's identity and multistep integer-preserving Gaussian elimination"). For that, kernels
% are taken as independent. Rules such as i^2 = -1 only decide which entries may be pivots, and the
% caller applies them to the result.

exports fraction_free_echelon, field_echelon, polynomial_rows, common_denominator;

fluid '(subfg!* !*gcd);

symbolic procedure common_denominator row;
   % The least common multiple of the denominators in a ROW of quotients.
   begin scalar multiple, subfg!*;
      multiple := 1;
      for each q in row do if denr q neq 1 then multiple := lcm(multiple, denr q);
      return multiple
   end;

symbolic procedure polynomial_rows rows;
   % Rows of forms: each row of the matrix form ROWS times its common denominator.
   begin scalar multiple, subfg!*;
      return for each row in rows collect <<
         multiple := common_denominator row;
         for each q in row collect numr q and multf(numr q, quotf!*(multiple, denr q)) >>
   end;

symbolic procedure best_row(rows, column, cost);
   % The one of ROWS whose entry in COLUMN has the least COST. A cost of nil rules an entry out.
   begin scalar best, least, next;
      for each row in rows do
         if (next := apply1(cost, nth(row, column))) and (null best or next < least) then <<
            best := row;
            least := next >>;
      return best
   end;

symbolic procedure eliminate(rows, columns, cost, clearer, upwards);
   % The echelon of ROWS, with pivots in the first COLUMNS. Given a pivot's row and column, CLEARER
   % returns the function that clears that column in another row. The rows above a pivot are
   % cleared only if UPWARDS.
   begin scalar sign, done, pivot_row, clear_row;
      sign := 1;
      for column := 1:columns do
         if pivot_row := best_row(rows, column, cost) then <<
            if not evenp(length rows - length(pivot_row member rows)) then sign := -sign;
            clear_row := apply2(clearer, pivot_row, column);
            rows := mapcar(delete(pivot_row, rows), clear_row);
            if upwards then for each entry in done do cdr entry := apply1(clear_row, cdr entry);
            done := (column . pivot_row) . done >>;
      return sign . reversip done
   end;

symbolic procedure cross_multiplier(pivot_row, column, previous);
   function(lambda row;
      begin scalar pivot, multiple, subfg!*;
         pivot := nth(pivot_row, column);
         multiple := negf nth(row, column);
         return for each entries in pair(row, pivot_row) collect
            quotf!*(addf(multf(pivot, car entries), multf(multiple, cdr entries)), previous)
      end);

symbolic procedure fraction_free_echelon(rows, columns, is_nonzero, upwards);
   % The echelon of ROWS of forms, with pivots in the first COLUMNS for which IS_NONZERO holds.
   % The last pivot is the determinant of the pivots' rows and columns; if UPWARDS, all of them are.
   begin scalar previous;
      previous := 1;
      return eliminate(rows, columns,
         function(lambda form; form and apply1(is_nonzero, form) and termsf form),
         function(lambda(row, column);
            prog1(cross_multiplier(row, column, previous), previous := nth(row, column))),
         upwards)
   end;

symbolic procedure row_subtracter(pivot_row, column);
   function(lambda row;
      begin scalar multiple; integer place;
         if null numr nth(row, column) then return row;
         multiple := negsq quotsq(nth(row, column), nth(pivot_row, column));
         return for each entries in pair(row, pivot_row) collect
            if (place := place + 1) = column then nil ./ 1
            else if null numr cdr entries then car entries
            else closed_entry addsq(car entries, multsq(multiple, cdr entries))
      end);

symbolic procedure field_echelon(rows, columns, cost, upwards);
   % The echelon of the matrix form ROWS, with the pivots of least COST in the first COLUMNS. A row
   % that is zero in a pivot's column stays as it is, which suits sparse matrices.
   eliminate(rows, columns, function(lambda q; numr q and apply1(cost, q)),
             function row_subtracter, upwards)
      where !*gcd = t;
