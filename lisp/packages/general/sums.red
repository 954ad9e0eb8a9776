% Sums and products of general forms.
%
% Both collect by merging runs of entries (key amount . form), in ascending order of key. The key
% of a term is what its number multiplies, and that of a factor is its base. The form is the term
% or factor as it came, or nil once others have been added to it and it must be made again.

exports general_terms, general_factors, general_coefficient, general_base, general_exponent,
   looks_negative;

fluid '(distribute_over_sum!*);

symbolic procedure general_terms u;
   % The terms of the general form U.
   if eqcar(u, 'plus) then cdr u else {u};

symbolic procedure general_factors u;
   % The factors of the general form U.
   if eqcar(u, 'times) then cdr u else {u};

symbolic procedure general_coefficient u;
   % The number in the term U.
   (if is_general_number leader then leader else 1)
      where leader = (if eqcar(u, 'times) then cadr u else u);

symbolic procedure general_base u;
   % The base of U, as a power.
   if eqcar(u, 'expt) then cadr u else u;

symbolic procedure general_exponent u;
   % The exponent of U, as a power.
   if eqcar(u, 'expt) then caddr u else 1;

symbolic procedure looks_negative u;
   % True if the greatest term of U has a negative number.
   number_sign general_coefficient(if eqcar(u, 'plus) then lastcar u else u) < 0;

symbolic procedure joined(name, operands, none);
   if null operands then none else if cdr operands then name . operands else car operands;

symbolic procedure merge_entries(left, right, add);
   begin scalar merged, order;
      while left and right do <<
         order := general_compare(caar left, caar right);
         merged := (if order < 0 then car left
                    else if order > 0 then car right
                    else {caar left, apply2(add, cadar left, cadar right)}) . merged;
         if order <= 0 then left := cdr left;
         if order >= 0 then right := cdr right >>;
      return reversip2(merged, left or right)
   end;

symbolic procedure merged_runs(runs, add);
   runs and merge_all(runs, function(lambda(left, right); merge_entries(left, right, add)));

% Sums.

symbolic procedure is_surd u;
   eqcar(u, 'expt) and fixp cadr u and cadr u > 1 and eqcar(caddr u, '!:rn!:);

symbolic procedure term_entry term;
   % The whole powers in a surd count as part of the number, so that 2^(3/2) adds to sqrt(2).
   begin scalar amount, factors, whole;
      if atom term and not numberp term then return term . 1 . term;
      amount := 1;
      for each factor in general_factors term do
         if is_general_number factor then amount := factor
         else if is_surd factor and (whole := number_floor caddr factor) neq 0 then <<
            amount := number_product(amount, number_power(cadr factor, whole));
            factors := {'expt, cadr factor, number_sum(caddr factor, -whole)} . factors >>
         else factors := factor . factors;
      return joined('times, reversip factors, 1) . amount . term
   end;

symbolic procedure collect_terms call;
   begin scalar runs, terms, term, unsettled;
      runs := for each u in cdr call collect mapcar(general_terms u, function term_entry);
      for each entry in merged_runs(runs, function number_sum) do
         if not(zerop cadr entry and (fixp cadr entry or car entry neq 1)) then <<
            term := cddr entry or general_product {cadr entry, car entry};
            if null cddr entry and (eqcar(term, 'plus) or car term_entry term neq car entry)
               then unsettled := t;
            terms := term . terms >>;
      terms := reversip terms;
      if terms and cdr terms and zerop car terms then terms := cdr terms;
      return if unsettled then general_sum terms else joined('plus, terms, 0)
   end;

% Products.

symbolic procedure add_exponents(a, b);
   if fixp a and fixp b then a + b else general_sum {a, b};

symbolic procedure collect_factors call;
   begin scalar number, runs, factors, factor, unsettled;
      number := 1;
      for each u in cdr call do for each part in general_factors u do
         if is_general_number part then number := number_product(number, part)
         else runs := {general_base part . general_exponent part . part} . runs;
      if zerop number then return number;
      for each entry in merged_runs(runs, function add_exponents) do <<
         factor := cddr entry or general_power(car entry, cadr entry);
         if is_general_number factor or eqcar(factor, 'times) or general_base factor neq car entry
            then unsettled := t;
         factors := factor . factors >>;
      return if unsettled then general_product(number . factors)
         else finished_product(number, reversip factors)
   end;

symbolic procedure multiplicity(base, n);
   begin integer count;
      while remainder(n, base) = 0 do <<n := n/base; count := count + 1>>;
      return count
   end;

symbolic procedure whole_powers(factor, number);
   % How many times the integer base of FACTOR goes into the exact NUMBER.
   if eqcar(factor, 'expt) and fixp cadr factor and cadr factor > 1 and not floatp number then
      multiplicity(cadr factor, number_above number)
         - multiplicity(cadr factor, number_below number)
   else 0;

symbolic procedure finished_product(number, factors);
   begin scalar count;
      factors := general_sort for each factor in factors collect
         if (count := whole_powers(factor, number)) = 0 then factor
         else <<
            number := number_product(number, number_power(cadr factor, -count));
            {'expt, cadr factor, add_exponents(caddr factor, count)} >>;
      return if number = 1 then joined('times, factors, 1)
         else if factors and null cdr factors and eqcar(car factors, 'plus) and
               (distribute_over_sum!* eq 'number or distribute_over_sum!* and number = -1)
            then general_sum for each term in cdar factors collect general_product {number, term}
         else joined('times, number . factors, 1)
   end;

deflist('((plus collect_terms) (times collect_factors)), 'general_simplifier);
