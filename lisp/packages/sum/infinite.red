% Infinite sums. One that diverges through terms of one sign is infinity or its negative. Where
% convergence depends on a parameter, the value is that where it converges.

exports infinite_sum, limit_value, divergent_value;

symbolic procedure limit_value(q, k);
   % The quotient for the limit of the term Q, or nil.
   (value and simp value) where value = limit_of(prepsq q, k, 'infinity, 0);

symbolic procedure divergent_value(q, k);
   % The infinite sum of a term Q that is known to diverge, if it is of one sign in the end.
   (sign and sign member '(1 -1) and simp {'times, sign, 'infinity})
      where sign = prepsqxx(limit_value(closed_value {'sign, prepsq q}, k) or abandon_work());

% From here on a sum starts at zero.

symbolic procedure rational_series(q, k);
   if index_degree(q, k) > -2 then divergent_value(q, k)
   else reflected sum_quotients for each pole in cdr partial_fraction_poles(q, k) collect
      pole_tail(pole, 0, 1);

symbolic procedure alternating_series(q, k);
   % The sum of (-1)^k*Q, taken in pairs.
   index_degree(q, k) < 0 and
      rational_series(subtrsq(term_at(q, k, {'times, 2, k}),
                              term_at(q, k, {'plus, {'times, 2, k}, 1})), k);

symbolic procedure zeta_series(q, k, alternating);
   % Q may be c*(k + a)^-s, and then Q over its derivative is linear.
   begin scalar line, s, a, c, sign;
      line := closed_quotient quotsq(q, diffsq(q, k));
      if not is_rational_term(line, k) or numrdeg(denr line, k) > 0 or index_degree(line, k) neq 1
         then return nil;
      s := negsq invsq index_coefficient(line, k, 1);
      a := negsq multsq(s, index_coefficient(line, k, 0));
      if generic_sign prepsq a neq 1 then return nil;
      sign := generic_sign prepsq(if alternating then s else subtrsq(s, 1 ./ 1));
      if sign member '(0 -1) then return not alternating and divergent_value(q, k);
      c := multsq(term_at(q, k, 0), formula_value('((a s) (expt a s)), {a, s}));
      return multsq(c, if not alternating then hurwitz_value(s, a)
         else multsq(formula_value('((s) (expt 2 (minus s))), {s}),
                     subtrsq(hurwitz_value(s, multsq(a, 1 ./ 2)),
                             hurwitz_value(s, multsq(addsq(a, 1 ./ 1), 1 ./ 2)))))
   end;

symbolic procedure hurwitz_value(s, a);
   if a = (1 ./ 2) then formula_value('((s) (times (plus (expt 2 s) -1) (zeta s))), {s})
   else if fixp denr a and denr a <= 2 and fixp numr a and numr a > denr a and numr a < 200 then
      (subtrsq(hurwitz_value(s, b), formula_value('((s b) (expt b (minus s))), {s, b}))
          where b = subtrsq(a, 1 ./ 1))
   else formula_value('((s a) (zeta s a)), {s, a});

symbolic procedure piece_series(piece, k);
   begin scalar q, ratio, sign;
      q := piece_term piece;
      ratio := term_ratio(cdr piece, k);
      sign := simp {'expt, -1, k};
      return if not holds_index(cdr piece, k) then rational_series(q, k)
         else if ratio = ((-1) ./ 1) then
            ((value and multsq(value, term_at(cdr piece, k, 0)))
                where value = alternating_series(car piece, k))
         else if ratio then hypergeometric_series(q, term_ratio(q, k), k)
         else if not smember(mvar numr sign, q) then zeta_series(q, k, nil)
         else subsq(q, {mvar numr sign . -1}) = negsq(q := subsq(q, {mvar numr sign . 1}))
            and zeta_series(q, k, t)
   end;

symbolic procedure by_pieces(q, k);
   % One divergent piece decides the sum.
   begin scalar sums, infinite;
      sums := for each piece in term_pieces(q, k) collect piece_series(piece, k) or abandon_work();
      infinite := for each value in sums join smemq('infinity, value) and {value};
      return if null infinite then sum_quotients sums
         else null delete(car infinite, union(infinite, nil)) and car infinite
   end;

symbolic procedure by_partial_sums(q, k);
   begin scalar total, limit;
      total := indefinite_sum(q, k);
      limit := total and limit_value(total, k);
      return limit and if smemq('infinity, limit) then limit
         else subtrsq(limit, sum_before(total, q, k, 0))
   end;

symbolic procedure by_comparison(q, k);
   % Terms that are no smaller than the harmonic ones.
   (limit and numr limit and generic_sign prepsq limit
      and simp {'times, generic_sign prepsq limit, 'infinity})
      where limit = limit_value(closed_value {'times, prepsq q, k, {'log, k}}, k);

symbolic procedure infinite_sum(q, k, low);
   % The sum of the term Q from the prefix form LOW on, or nil.
   begin scalar value;
      q := term_at(q, k, {'plus, k, low});
      if has_pole_from(q, k, 0, nil) then return nil;
      find_item(method, {function by_pieces, function by_partial_sums, function by_comparison},
                value := unless_abandoned function(lambda(); apply2(method, q, k)));
      return value
   end;
