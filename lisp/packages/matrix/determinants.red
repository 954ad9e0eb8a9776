% Determinants of matrix forms. The denominators of the rows are cleared first.

exports detq, suits_minors;

fluid '(dmode!* subfg!* asymplis!* wtl!*);

symbolic procedure suits_minors rows;
   % True if expand_minors is the method for ROWS. Minors are many but small, and the more kernels
   % there are the more that counts.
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
      if in_rounded_mode() then return determinant_with_fractions rows;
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
