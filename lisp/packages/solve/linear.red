% Linear systems, by sparse elimination without fractions.
%
% A row is a polynomial of the package groebner in which the key of the last unknown is 1, that of
% the one before it 2, and so on. The constant term has the key 0.

exports linear_rows, linear_solutions, is_contradiction;

fluid '(ring_relations!* ring_prime!* subfg!* !*sub2);

symbolic procedure holds_unknown(u, keys);
   gethash(u, keys) or pairp u and not get(car u, 'dname) and
      find_item(arg, cdr u, holds_unknown(arg, keys));

symbolic procedure linear_term(monomial, keys);
   % The term for MONOMIAL, or nil if that is not linear.
   begin scalar varying;
      varying := for each power in cdr monomial join holds_unknown(car power, keys) and {power};
      return if null varying then 0 . monomial_form monomial
         else null cdr varying and pdeg car varying = 1 and gethash(caar varying, keys)
            and gethash(caar varying, keys) . monomial_form delete(car varying, monomial)
   end;

symbolic procedure linear_row(form, keys);
   begin scalar terms, row;
      terms := for each monomial in monomials form collect
         linear_term(monomial, keys) or throw('not_linear, nil);
      for each term in sort(terms, function(lambda(a, b); car a < car b)) do
         if row and caar row = car term then cdar row := cdr term . cdar row
         else row := {car term, cdr term} . row;
      return for each entry in row collect car entry . sum_forms cdr entry
   end;

symbolic procedure linear_rows(forms, unknowns);
   % The rows for FORMS, or nil unless they are all linear in UNKNOWNS.
   begin scalar keys; integer key;
      keys := mkhash(0, 3, 0);
      for each x in reverse unknowns do puthash(x, keys, key := key + 1);
      return catch('not_linear, for each form in forms collect linear_row(form, keys))
   end;

symbolic procedure is_contradiction form;
   % True if FORM, which has no unknown, is not zero. Only checking can tell for an arbint or
   % root_of.
   not(form_vanishes form or calls_to('arbint, !*f2a form) or calls_to('root_of, !*f2a form));

symbolic procedure file_row(row, buckets);
   % Puts ROW in the bucket for its first coefficient that is not zero.
   <<while row and vanishes_by_rules cdar row do row := cdr row;
     if row then putv(buckets, caar row, row . getv(buckets, caar row)) >>;

symbolic procedure vanishes_by_rules form;
   not domainp form and (form_vanishes form where subfg!* = t);

symbolic procedure row_cost row;
   length row*termsf cdar row;

symbolic procedure eliminate_column(key, buckets);
   % Leaves one row in the bucket KEY.
   begin scalar rows, pivot, header;
      rows := getv(buckets, key);
      pivot := car rows;
      for each row in cdr rows do if row_cost row < row_cost pivot then pivot := row;
      primitive_terms pivot;
      for each row in rows do
         if not(row eq pivot) then <<
            header := nil . row;
            cancel_term(header, header, pivot);
            file_row(primitive_terms cdr header, buckets) >>;
      putv(buckets, key, {pivot})
   end;

symbolic procedure substitute_back(row, buckets);
   % Clears ROW of the unknowns that later rows determine.
   begin scalar header, cell;
      header := nil . row;
      cell := row;
      while cdr cell and caadr cell > 0 do
         if getv(buckets, caadr cell) then cancel_term(header, cell, car getv(buckets, caadr cell))
         else cell := cdr cell;
      return primitive_terms row
   end;

symbolic procedure reduced_rows(rows, count);
   % A vector with a list of at most one row for each key, but the constant rows that are left at 0.
   begin scalar buckets, ring_relations!*, ring_prime!*;
      ring_relations!* := have_relations kernels_of_all for each row in rows join
         mapcar(row, function cdr);
      buckets := mkvect count;
      begin scalar subfg!*, !*sub2;
         for each row in rows do file_row(row, buckets);
         for key := count step -1 until 1 do
            if getv(buckets, key) then eliminate_column(key, buckets);
         for key := 1:count do for each row in getv(buckets, key) do substitute_back(row, buckets)
      end;
      return buckets
   end;

symbolic procedure row_value(row, names);
   polynomial_quotient(negf sum_forms for each term in cdr row collect
                          if car term = 0 then cdr term
                          else multf(!*k2f getv(names, car term), cdr term),
                       cdar row);

symbolic procedure polynomial_quotient(above, below);
   mk!*sq(finish_quotient cancel(above ./ below) where !*sub2 = t);

symbolic procedure linear_solutions(rows, unknowns);
   % The list of the solution of ROWS, or nil. The last UNKNOWNS are the ones left free.
   begin scalar buckets, names;
      buckets := reduced_rows(rows, length unknowns);
      if find_item(row, getv(buckets, 0), null cdr row and is_contradiction cdar row) then
         return nil;
      names := list2vector(nil . reverse unknowns);
      return {for key := length unknowns step -1 until 1 join
                 for each row in getv(buckets, key) collect
                    getv(names, key) . row_value(row, names)}
   end;
