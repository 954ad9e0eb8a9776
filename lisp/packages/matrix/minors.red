% Determinants by expansion in minors, which needs no division and keeps factors in row order.
%
% A set of columns is an integer with a bit for each. The minors of the first k rows are a list of
% pairs (columns . minor), made from those of the first k - 1 rows, so each is computed once. A
% minor is left out if it is zero, or lacks a column in which all the later rows are zero.

exports expand_minors, has_few_minors;

symbolic procedure occupied_columns row;
   begin integer columns;
      for each q in reverse row do columns := 2*columns + (if numr q then 1 else 0);
      return columns
   end;

symbolic procedure needed_columns rows;
   % For each of ROWS, the columns that are zero in all the rows after it.
   begin scalar columns, sets;
      columns := 2^length rows - 1;
      for each row in reverse rows do <<
         sets := columns . sets;
         columns := columns - land(columns, occupied_columns row) >>;
      return sets
   end;

symbolic procedure expansion_terms(minors, row, needed);
   % For each set of columns that one more ROW leads to, the list (columns term ...), where a term
   % is the pair of one of MINORS and an entry with its sign.
   begin scalar table, signed, bit, negative, columns;
      table := mkhash(0, 3, 0);
      signed := for each q in reverse row collect q . negsq q;
      for each minor in minors do <<
         bit := 2^length row;
         negative := nil;
         for each entry in signed do
            if land(car minor, bit := bit/2) neq 0 then negative := not negative
            else if numr car entry and land(columns := car minor + bit, needed) = needed then
               puthash(columns, table, (cdr minor . if negative then cdr entry else car entry) .
                                       gethash(columns, table)) >>;
      return hashcontents table
   end;

symbolic procedure sum_of_products terms;
   closed_entry sum_quotients for each term in terms collect multsq(car term, cdr term);

symbolic procedure expand_minors rows;
   % The determinant of the square matrix form ROWS.
   begin scalar minors, value;
      minors := {0 . (1 ./ 1)};
      for each step in pair(rows, needed_columns rows) do
         minors := for each entry in expansion_terms(minors, car step, cdr step) join
            numr(value := sum_of_products cdr entry) and {car entry . value};
      return if minors then cdar minors else nil ./ 1
   end;

symbolic procedure has_few_minors(rows, limit);
   % True if expand_minors would compute no more than LIMIT minors of ROWS.
   begin scalar minors;
      minors := {{0}};
      for each step in pair(rows, needed_columns rows) do
         if limit >= 0 then <<
            minors := for each entry in expansion_terms(minors, car step, cdr step) collect
               {car entry};
            limit := limit - length minors >>;
      return limit >= 0
   end;
