% What the methods for determinants and systems need of a matrix form, and which of them suits it.

exports kernels_of_matrix, in_rounded_mode, has_zero_divisors, simplified_again, in_exact_mode,
   by_method, lowest_terms, is_not_zero, pivot_cost, is_sparse, suits_fractions;

fluid '(!*flint !*exp !*mcd !*gcd !*factor !*resimp dmode!* subfg!* asymplis!* wtl!*
        current!-modulus);

symbolic procedure kernels_of_matrix rows;
   % The kernels in the matrix form ROWS.
   kernels_of_all for each row in rows join for each q in row join {numr q, denr q};

symbolic procedure in_rounded_mode();
   % True if numbers are rounded.
   dmode!* memq '(!:rd!: !:cr!:);

symbolic procedure has_zero_divisors();
   % True if numbers are residues modulo a composite number.
   dmode!* eq '!:mod!: and not primep current!-modulus;

symbolic procedure simplified_again q;
   % The quotient Q under the current switches and in the current domain.
   simp!* {'!*sq, q, nil} where !*resimp = t;

symbolic procedure in_exact_mode(rows, fn);
   % The rows of quotients that the function FN makes of ROWS. It works on expanded polynomials with
   % no fractions among their coefficients, so that it can recognise zero and divide exactly.
   if !*exp and !*mcd and not(in_rounded_mode() or dmode!* memq '(!:rn!: !:crn!:)) then
      apply1(fn, rows)
   else map_entries(
      (apply1(fn, map_entries(rows, function simplified_again))
          where !*exp = t, !*mcd = t, !*factor = nil,
                dmode!* = (if dmode!* eq '!:mod!: then dmode!*)),
      function simplified_again);

symbolic procedure is_rounded rows;
   in_rounded_mode() and
      not any_entry(rows, function(lambda q; not domainp numr q or denr q neq 1));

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
   % True unless the rules make FORM zero.
   numr closed_entry(truncate_form form ./ 1);

% Pivots, for elimination with fractions.

symbolic procedure magnitude_cost q;
   % Less for a larger rounded number.
   begin scalar exact;
      exact := simplified_again q where dmode!* = nil;
      return integer!-length denr exact - form_bits numr exact
   end;

symbolic procedure pivot_cost q;
   % Less for a better pivot: a larger rounded number, or a smaller expression.
   if in_rounded_mode() then magnitude_cost q else termsf numr q + termsf denr q;

symbolic procedure is_sparse(rows, columns);
   % True if at least two thirds of the entries in the first COLUMNS of ROWS are zero.
   3*(for each row in rows sum for each q in first_items(row, columns) sum if numr q then 1 else 0)
      <= length rows*columns;

symbolic procedure suits_fractions(rows, columns);
   % True if field_echelon is the method for ROWS. It is not where products are truncated, as a
   % pivot may have no inverse.
   in_rounded_mode() or not(asymplis!* or wtl!*) and is_sparse(rows, columns)
      and (kernels_of_matrix rows or not !*flint);
