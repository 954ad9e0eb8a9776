% Exponents, and sums, products and recurrences of series.

exports exponent_quotient, as_exponent, exponent_sum, exponent_difference, exponent_product,
   exponent_order, is_below_bound, least_bound, series_precision, series_terms, series_valuation,
   monomial_series, constant_series, series_sum, series_scaled, series_product, series_below,
   series_mapped, by_recurrence, sum_of_products, is_zero_series;

fluid '(series_reach!*    % how far past its first exponent a series is carried, or nil
        series_length!*); % how many terms a series may have

symbolic procedure exponent_quotient e;
   % The exponent E as a quotient.
   if atom e then !*n2f e ./ 1 else e;

symbolic procedure as_exponent q;
   % The quotient Q as an exponent.
   if denr q = 1 and atom numr q then numr q or 0 else q;

symbolic procedure exponent_sum(a, b);
   % The sum of two exponents, or nil if either is nil.
   a and b and if atom a and atom b then a + b
      else as_exponent addsq(exponent_quotient a, exponent_quotient b);

symbolic procedure exponent_product(a, b);
   % The product of two exponents.
   if atom a and atom b then a*b
   else as_exponent closed_quotient multsq(exponent_quotient a, exponent_quotient b);

symbolic procedure exponent_difference(a, b);
   % A - B, for two exponents; nil if A is nil.
   exponent_sum(a, exponent_product(-1, b));

symbolic procedure exponent_order(a, b);
   % The sign of A - B, for two exponents. The work is abandoned if it cannot be told.
   if atom a and atom b then (if a < b then -1 else if a = b then 0 else 1)
   else sign_of_gap subtrsq(exponent_quotient a, exponent_quotient b);

symbolic procedure sign_of_gap q;
   if atom numr q and atom denr q then exponent_order(numr q or 0, 0)
   else <<charge_work 30; generic_sign prepsq q or quotient_vanishes q and 0 or abandon_work()>>;

symbolic procedure is_below_bound(e, bound);
   % True if the exponent E is less than BOUND, which is nil for no bound.
   null bound or exponent_order(e, bound) < 0;

symbolic procedure least_bound(a, b);
   % The lesser of two exponents, where nil is infinite.
   if a and is_below_bound(a, b) then a else b;

% Series.

symbolic inline procedure series_precision s;
   % The exponent of the order term of the series S, or nil if it is exact.
   car s;

symbolic inline procedure series_terms s;
   % The pairs (exponent . coefficient) of the series S.
   cdr s;

symbolic procedure is_zero_series s;
   % True if the series S is exactly zero.
   null series_terms s and null series_precision s;

symbolic procedure series_valuation s;
   % The first exponent of the series S, or its precision if it has no term.
   if series_terms s then caar series_terms s else series_precision s;

symbolic procedure monomial_series(e, q);
   % The series Q*w^E.
   nil . (numr q and {e . q});

symbolic procedure constant_series q;
   % The series that is just the quotient Q.
   monomial_series(0, q);

symbolic procedure series_below(s, bound);
   % The series S with no more precision than BOUND.
   least_bound(series_precision s, bound) .
      for each term in series_terms s join is_below_bound(car term, bound) and {term};

symbolic procedure series_mapped(s, fn);
   % The series S with each coefficient replaced by what the function FN gives for its term.
   series_precision s . for each term in series_terms s join
      (numr q and {car term . q}) where q = apply1(fn, term);

symbolic procedure series_scaled(s, e, q);
   % The series S times Q*w^E.
   if null numr q then nil . nil
   else exponent_sum(series_precision s, e) . for each term in series_terms s collect
      exponent_sum(car term, e) . sum_of_products {cdr term . q};

symbolic procedure series_sum(a, b);
   % The sum of two series.
   begin scalar bound, terms, order, q;
      bound := least_bound(series_precision a, series_precision b);
      a := series_terms a;
      b := series_terms b;
      while a and b do <<
         order := exponent_order(caar a, caar b);
         if order neq 0 then terms := (if order < 0 then car a else car b) . terms
         else if numr(q := closed_quotient addsq(cdar a, cdar b)) then
            terms := (caar a . q) . terms;
         if order <= 0 then a := cdr a;
         if order >= 0 then b := cdr b >>;
      return series_below(nil . append_reversed(terms, a or b), bound)
   end;

% Convolutions. What is pending is a header and then entries (exponent (term . value) ...), by
% rising exponent.

symbolic procedure quotient_size q;
   if atom numr q and atom denr q then 1
   else 2*termsf numr q + (if atom denr q then 0 else 8*termsf denr q);

symbolic procedure sum_of_products pairs;
   % The sum of the products of PAIRS of quotients. Fractions are cancelled only once.
   begin scalar above, below, others, scale, d;
      above := 0;
      below := 1;
      for each p in pairs do
         if null numr car p or null numr cdr p then nil
         else if atom numr car p and atom denr car p and atom numr cdr p and atom denr cdr p then <<
            d := denr car p*denr cdr p;
            charge_work(1 + integer!-length d/2000);
            if cdr(scale := divide(below, d)) neq 0 then <<
               scale := d/gcdn(d, cdr scale);
               above := above*scale;
               below := below*scale;
               scale := {below/d} >>;
            above := above + numr car p*numr cdr p*car scale >>
         else <<
            charge_work(quotient_size car p*quotient_size cdr p);
            others := multsq(car p, cdr p) . others >>;
      charge_work(20 + (integer!-length above + integer!-length below)/20);
      d := cancel(!*n2f above ./ below);
      return if others then closed_quotient sum_quotients(d . others) else d
   end;

symbolic procedure add_pending(pending, terms, e, value, bound);
   % Enters each of TERMS with VALUE, at its exponent plus E if that is below BOUND.
   begin scalar place, order;
      while terms and is_below_bound(place := exponent_sum(caar terms, e), bound) do <<
         while cdr pending and (order := exponent_order(caadr pending, place)) < 0 do
            pending := cdr pending;
         if null cdr pending or order > 0 then cdr pending := {place} . cdr pending;
         pending := cdr pending;
         cdar pending := (car terms . value) . cdar pending;
         terms := cdr terms >>
   end;

symbolic procedure series_product(a, b);
   % The product of two series.
   begin scalar bound, pending, terms, q; integer count;
      if is_zero_series a or is_zero_series b then return nil . nil;
      bound := least_bound(exponent_sum(series_valuation a, series_precision b),
                           exponent_sum(series_valuation b, series_precision a));
      if series_terms a and series_terms b then bound := within_reach(a, b, bound);
      pending := {nil};
      for each term in series_terms a do
         add_pending(pending, series_terms b, car term, cdr term, bound);
      while (pending := cdr pending) and count < series_length!* do
         if numr(q := sum_of_products for each p in cdar pending collect cdar p . cdr p) then <<
            terms := (caar pending . q) . terms;
            count := count + 1 >>;
      return (if pending then caar pending else bound) . reversip terms
   end;

symbolic procedure within_reach(a, b, bound);
   % A product that ends within reach stays exact.
   (if is_below_bound(exponent_sum(car lastcar series_terms a, car lastcar series_terms b), limit)
       then bound else least_bound(bound, limit))
      where limit = exponent_sum(exponent_sum(series_valuation a, series_valuation b),
                                 series_reach!*);

symbolic procedure by_recurrence(small, start, next);
   % The series, of values of any kind, that has START at the exponent 0. The function NEXT gives
   % the value at an exponent e, or nil for zero, from e and the pairs of each term of the series
   % SMALL and the value at e less the exponent of that term.
   begin scalar bound, pending, terms, value; integer count;
      if is_zero_series small then return {nil, 0 . start};
      bound := least_bound(series_precision small, series_reach!*);
      terms := {0 . start};
      add_pending(pending := {nil}, series_terms small, 0, start, bound);
      while (pending := cdr pending) and (count := count + 1) < series_length!* do
         if value := apply2(next, caar pending, cdar pending) then <<
            terms := (caar pending . value) . terms;
            add_pending(pending, series_terms small, caar pending, value, bound) >>;
      return (if pending then caar pending else bound) . reversip terms
   end;
