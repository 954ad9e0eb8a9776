% Infinite hypergeometric series, which Gosper's algorithm reduces to a few known ones.
%
% A family is the ratio of a term h in k that starts at 1, and then rows
% (multiplier sum) for the sums of multiplier*h. In them z is the argument, r its square root, and
% a is an upper parameter.

exports hypergeometric_series;

global '(series_families!*);

series_families!* := '(
   (z (1 (recip (difference 1 z)))
      ((recip (plus k 1)) (quotient (log (difference 1 z)) (minus z)))
      ((expt (plus k 1) -2) (quotient (polylog 2 z) z))
      ((expt (plus k 1) -3) (quotient (polylog 3 z) z))
      ((expt (plus k 1) -4) (quotient (polylog 4 z) z))
      ((recip (plus k k 1)) (quotient (atanh r) r)))
   ((quotient z (plus k 1)) (1 (exp z))
      ((recip (plus k k 1)) (quotient (times (sqrt pi) (erfi r)) (times 2 r))))
   ((quotient z (times (plus k 1) (plus k (quotient 1 2))))
      (1 (cosh (times 2 r))) ((recip (plus k k 1)) (quotient (sinh (times 2 r)) (times 2 r))))
   ((quotient (times z (plus k (quotient 1 2))) (plus k 1))
      (1 (recip (sqrt (difference 1 z)))) ((recip (plus k k 1)) (quotient (asin r) r)))
   ((quotient (times z (plus k a)) (plus k 1)) (1 (expt (difference 1 z) (minus a))))
   ((quotient (times z (plus k 1)) (plus k (quotient 3 2)))
      (1 (quotient (asin r) (times r (sqrt (difference 1 z)))))
      ((recip (plus k 1)) (quotient (expt (asin r) 2) z)))
   ((quotient z (expt (plus k 1) 2))
      (1 (besseli 0 (times 2 r))) ((recip (plus k 1)) (quotient (besseli 1 (times 2 r)) r))));

symbolic procedure without_imaginary u;
   % The prefix form U, with its functions of i*x as functions of x.
   if atom u then u
   else if not(car u memq '(atanh asin erfi besseli) and smemq('i, lastcar u))
      then car u . mapcar(cdr u, function without_imaginary)
   else (if smemq('i, x) then u
         else if car u eq 'besseli then {'times, {'expt, 'i, cadr u}, {'besselj, cadr u, x}}
         else {'times, 'i, {cdr atsoc(car u, '((atanh . atan) (asin . asinh) (erfi . erf))), x}})
      where x = prepsq closed_value {'quotient, lastcar u, 'i};

symbolic procedure family_sum(family, ratio, bindings, k);
   % The sum of the term that starts at 1 and has RATIO, if that is a rational multiple of FAMILY's.
   begin scalar base, form, found, edge, total;
      family := subla(bindings, family);
      base := closed_value car family;
      form := shift_normal_form(quotsq(ratio, base), k, nil);
      found := cdr form = (1 ./ 1) and
         telescoping_relation(base, car form . for each row in cdr family collect
               closed_value car row, k);
      if null found then return nil;
      edge := edge_value(car found, base, k) or abandon_work();
      total := subtrsq(edge, term_at(car found, k, 0));
      for each entry in pair(cddr found, cdr family) do
         if numr car entry then
            total := subtrsq(total, multsq(car entry, closed_value without_imaginary caddr entry));
      return quotsq(total, term_at(car form, k, 0))
   end;

symbolic procedure edge_value(y, ratio, k);
   % The limit of Y times the term that starts at 1 and has RATIO. Only on the circle of convergence
   % can it be other than zero.
   if null numr y or index_degree(ratio, k) < 0 or size_against_one leading_ratio(ratio, k) neq 0
      or not constant_exprp prepsq power_of_decay(ratio, k) then nil ./ 1
   else limit_value(multsq(y, product_between(ratio, k, 0, {'plus, k, -1})), k);

symbolic procedure leading_ratio(ratio, k);
   quotsq(index_coefficient(numr ratio ./ 1, k, numrdeg(numr ratio, k)),
          index_coefficient(denr ratio ./ 1, k, numrdeg(denr ratio, k)));

symbolic procedure size_against_one z;
   % The sign of |Z| - 1, or nil if Z has a parameter.
   constant_exprp prepsq z and
      ((if quotient_vanishes gap then 0 else generic_sign prepsq gap or abandon_work())
          where gap = closed_value {'plus, {'abs, prepsq z}, -1});

symbolic procedure power_of_decay(ratio, k);
   % The s for which a term with RATIO is like k^-s times a geometric one.
   begin scalar gap;
      gap := multsq(!*k2q k, subtrsq(1 ./ 1, quotsq(ratio, leading_ratio(ratio, k))));
      return if numr gap and index_degree(gap, k) = 0 then leading_ratio(gap, k) else nil ./ 1
   end;

symbolic procedure diverges(ratio, k);
   begin scalar z, size, s;
      if index_degree(ratio, k) neq 0 then return index_degree(ratio, k) > 0;
      size := size_against_one(z := leading_ratio(ratio, k));
      if size neq 0 then return size = 1;
      s := prepsq subtrsq(power_of_decay(ratio, k), (z = (1 ./ 1) and 1) ./ 1);
      return generic_sign s member '(0 -1)
   end;

symbolic procedure ratio_parameters(ratio, k, sign);
   % The negatives of the zeros of RATIO if SIGN is 1, and of its poles if it is -1.
   for each factor in index_factors(ratio, k) join
      for j := 1:sign*cdr factor join
         for each root in index_roots(car factor, k) collect prepsq negsq root;

symbolic procedure general_series(ratio, k);
   % Gauss's sum, or else a call of hypergeometric.
   begin scalar upper, lower, z;
      upper := ratio_parameters(ratio, k, 1);
      lower := ratio_parameters(ratio, k, -1);
      if 1 member lower then lower := delete(1, lower) else upper := 1 . upper;
      z := prepsq leading_ratio(ratio, k);
      return closed_value if z = 1 and length upper = 2 and length lower = 1 then
         subla(pair('(a b c), append(upper, lower)),
               '(quotient (times (gamma c) (gamma (plus c (minus a) (minus b))))
                          (times (gamma (difference c a)) (gamma (difference c b)))))
      else {'hypergeometric, makelist upper, makelist lower, z}
   end;

symbolic procedure normalised_series(ratio, k);
   % The sum of the convergent term that starts at 1 and has RATIO.
   begin scalar z, rest, bindings, found;
      z := leading_ratio(ratio, k);
      rest := cdr shift_normal_form(ratio, k, nil);
      if found := telescoping_relation(ratio, {1 ./ 1}, k) then
         return subtrsq(edge_value(car found, ratio, k) or abandon_work(),
                        term_at(car found, k, 0));
      bindings := {'k . k, 'z . prepsq z,
                   'a . car append(ratio_parameters(numr rest ./ 1, k, 1), {1}),
                   'r . prepsq(if minusf numr z then multsq(simp 'i, some_square_root negsq z)
                               else some_square_root z)};
      return if find_item(family, series_families!*, found := unless_abandoned function(lambda();
                             family_sum(family, ratio, bindings, k))) then found
         else general_series(ratio, k)
   end;

symbolic procedure first_terms(q, k, count);
   <<charge_work(20*count); sum_quotients for j := 0:count - 1 collect term_at(q, k, j)>>;

symbolic procedure hypergeometric_series(q, ratio, k);
   % The sum from zero of the term Q, which has RATIO. Its first terms are added up, as far as the
   % ratio has zeros or poles.
   begin scalar start, first, rest;
      start := apply('max, 0 . add1lis whole_roots(ratio, k));
      first := term_at(q, k, start);
      ratio := shifted_term(ratio, k, start);
      rest := if null numr first then first
         else if not diverges(ratio, k) then multsq(first, normalised_series(ratio, k))
         else generic_sign prepsq leading_ratio(ratio, k) = 1 and divergent_value(q, k);
      return rest and if smemq('infinity, rest) then rest else addsq(first_terms(q, k, start), rest)
   end;
