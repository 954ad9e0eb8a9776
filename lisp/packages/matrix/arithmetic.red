% Arithmetic on matrix forms.

exports generateident, tp1, multm, map_entries, any_entry, add_matrices, matrix_power,
   closed_entry, check_square, size_text, side_by_side, has_noncommuting_entry, is_free_kernel,
   form_bits;

fluid '(!*sub2 ncmp!* asymplis!* wtl!*);

symbolic procedure map_entries(rows, fn);
   % ROWS with the function FN applied to each entry.
   for each row in rows collect mapcar(row, fn);

symbolic procedure any_entry(rows, test);
   % True if the function TEST holds for some entry of ROWS.
   find_item(row, rows, find_item(entry, row, apply1(test, entry)));

symbolic procedure has_noncommuting_entry rows;
   % True if the matrix form ROWS has a kernel that does not commute.
   ncmp!* and any_entry(rows, function(lambda q; is_noncommuting numr q or is_noncommuting denr q));

symbolic procedure is_free_kernel kernel;
   % True if KERNEL is a name whose powers no rule changes.
   atom kernel and not(kernel eq 'i or rules_for_name kernel or asymplis!* or wtl!*);

symbolic procedure closed_entry q;
   % The quotient Q after the rules for powers and products.
   if domainp numr q and domainp denr q then q else (subs2 q where !*sub2 = t);

symbolic procedure size_text rows;
   % The size of ROWS, in words for a message.
   concat(length rows, " by ", length car rows);

symbolic procedure check_square(name, rows);
   % ROWS, which the operation NAME needs to be square.
   if length rows = length car rows then rows
   else rederr {name, "needs a square matrix but got one that is", size_text rows};

symbolic procedure generateident n;
   % The identity matrix form of size N.
   for j := 1:n collect for k := 1:n collect (if j = k then 1) ./ 1;

symbolic procedure tp1 rows;
   % The transpose of a matrix form.
   begin scalar columns;
      while rows and car rows do <<
         columns := (for each row in rows collect car row) . columns;
         rows := for each row in rows collect cdr row >>;
      return reversip columns
   end;

symbolic procedure side_by_side(a, b);
   % The matrix form with the columns of A and then those of B.
   for each rows in pair(a, b) collect append(car rows, cdr rows);

symbolic procedure add_matrices(a, b);
   % The sum of two matrix forms.
   if length a neq length b or length car a neq length car b then
      rederr {"Cannot add a", size_text a, "matrix and a", size_text b, "matrix"}
   else for each rows in pair(a, b) collect
      for each entries in pair(car rows, cdr rows) collect
         closed_entry addsq(car entries, cdr entries);

symbolic procedure inner_product(row, column);
   begin scalar terms;
      for each q in row do <<
         if numr q and numr car column then terms := multsq(q, car column) . terms;
         column := cdr column >>;
      return closed_entry sum_quotients terms
   end;

symbolic procedure multm(a, b);
   % The product of two matrix forms.
   begin scalar columns;
      if length car a neq length b then
         rederr {"Cannot multiply a", size_text a, "matrix by a", size_text b, "matrix"};
      return library_product(a, b) or <<
         columns := tp1 b;
         for each row in a collect for each column in columns collect inner_product(row, column) >>
   end;

symbolic procedure form_bits form;
   % The length in bits of the longest integer coefficient of FORM.
   if domainp form then (if fixp form then integer!-length form else 0)
   else max2(form_bits lc form, form_bits red form);

symbolic procedure matrix_bits rows;
   % The length of the longest integer in ROWS.
   begin integer bits;
      for each row in rows do for each q in row do
         bits := max(bits, form_bits numr q, form_bits denr q);
      return bits
   end;

symbolic procedure checked_square(half, n, goal);
   % HALF squared, which is the Nth power of a matrix. Numbers that still double in length when any
   % nilpotent part has died out will go on so, and must fit at the power GOAL.
   begin scalar square, bits;
      square := multm(half, half);
      if n > 4*length half and (bits := matrix_bits square) > 128 and 10*bits > 18*matrix_bits half
         then check!-room((bits*goal)/(8*n));
      return square
   end;

symbolic procedure power_towards(rows, n, goal);
   if n = 1 then rows
   else if evenp n then checked_square(power_towards(rows, n/2, goal), n, goal)
   else multm(rows, power_towards(rows, n - 1, goal));

symbolic procedure matrix_power(rows, n);
   % The square matrix form ROWS to the power N, a natural number.
   if n = 0 then generateident length rows else power_towards(rows, n, n);
