% Powers, exponentials, logarithms and waves of series.
%
% Each comes from a differential equation in the operator w*d/dw, which gives a recurrence for any
% real exponents. A series is small if all its exponents are positive.

exports pruned_series, leading_term, series_parts, series_sign, series_power, series_exp,
   series_log, series_wave, series_slope, series_primitive, power_series, need_more_terms,
   coefficient_call, coefficient_sign, is_unbounded_series;

fluid '(series_reach!* series_length!*
        log_of_scale!*      % the quotient for log w, or nil if no logarithm may arise
        coefficient_field!*);  % the name whose properties say how to treat coefficients

% The properties of a field, which are functions of a coefficient:
%
%     vanishes      true if it is zero
%     sign_of       -1 or 1, or nil if that is not known
%     invertible    true unless it comes too near zero to divide by
%     exponential   the series of its exponential
%     logarithm     the quotient for its logarithm
%     call_value    the quotient for a call of a function, from the call in prefix form

symbolic procedure by_field(operation, u);
   apply1(get(coefficient_field!*, operation), u);

symbolic procedure coefficient_sign q;
   % The sign of the coefficient Q, which is not zero; nil if it is not known.
   if atom numr q and atom denr q then exponent_order(numr q, 0) else by_field('sign_of, q);

symbolic procedure coefficient_call call;
   % The quotient for a CALL whose arguments are coefficients in prefix form.
   by_field('call_value, call);

symbolic procedure need_more_terms();
   % Abandons an expansion that has too few terms to go on with.
   throw('more_terms, nil);

symbolic procedure pruned_series(s, bound);
   % The series S without the first terms that are zero in disguise, up to the exponent BOUND.
   <<while series_terms s and not(bound and is_below_bound(bound, series_valuation s))
           and by_field('vanishes, cdar series_terms s) do
        s := series_precision s . cdr series_terms s;
     s >>;

symbolic procedure leading_term s;
   % The first term of the series S that is not zero.
   <<s := pruned_series(s, nil);
     if is_zero_series s then abandon_work()
     else if null series_terms s then need_more_terms()
     else if by_field('invertible, cdar series_terms s) then car series_terms s
     else abandon_work() >>;

symbolic procedure series_sign s;
   % The sign of the series S.
   coefficient_sign cdr leading_term s or abandon_work();

symbolic procedure is_unbounded_series s;
   % True if the series S has a negative exponent.
   <<s := pruned_series(s, 0);
     if is_zero_series s or exponent_order(series_valuation s, 0) >= 0 then nil
     else series_terms s or need_more_terms() >>;

symbolic procedure series_parts s;
   % The pair of the constant term and the small rest of the series S, which must be bounded.
   <<s := pruned_series(s, 0);
     if is_unbounded_series s then abandon_work()
     else if not is_below_bound(0, series_precision s) then need_more_terms()
     else if series_terms s and exponent_order(series_valuation s, 0) = 0
        then cdar series_terms s . (series_precision s . cdr series_terms s)
     else (nil ./ 1) . s >>;

symbolic procedure relative_rest(s, lead);
   % The small series g for which S is its term LEAD times 1 + g. Across a branch cut it is no use.
   series_scaled(series_precision s . cdr memq(lead, series_terms s),
                 exponent_product(-1, car lead), invsq cdr lead);

symbolic procedure check_branch(lead, rest);
   % Beside the negative axis, the branch would depend on the side.
   if smemq('i, rest) and not smemq('i, lead) and coefficient_sign cdr lead = -1 then
      abandon_work();

symbolic procedure series_slope s;
   % w*d/dw of the series S, with its coefficients held constant.
   series_mapped(s, function(lambda term; multsq(exponent_quotient car term, cdr term)));

symbolic procedure over_exponent(q, e);
   closed_quotient quotsq(q, exponent_quotient e);

symbolic procedure series_primitive s;
   % The small series whose series_slope is S.
   if numr car(s := series_parts s) then abandon_work()
   else series_mapped(cdr s, function(lambda term; over_exponent(cdr term, car term)));

symbolic procedure unless_zero q;
   numr q and q;

symbolic procedure binomial_series(small, p);
   % (1 + SMALL)^P.
   by_recurrence(small, 1 ./ 1, function(lambda(e, pairs); unless_zero
      if p = -1 then negsq sum_of_products for each u in pairs collect cdar u . cdr u
      else over_exponent(sum_of_products for each u in pairs collect
         multsq(exponent_quotient exponent_difference(exponent_product(exponent_sum(p, 1), caar u),
                                                      e),
                cdar u) . cdr u, e)));

symbolic procedure whole_power(s, n);
   if n = 1 then s
   else if evenp n then whole_power(series_product(s, s), n/2)
   else series_product(s, whole_power(s, n - 1));

symbolic procedure coefficient_power(q, p);
   if fixp p then <<charge_work(if kernlp numr q then 1 else p^2); closed_quotient exptsq(q, p)>>
   else if coefficient_sign q = -1 then
      closed_value {'times, {'expt, -1, prepsq p}, {'expt, prepsq negsq q, prepsq p}}
   else closed_value {'expt, prepsq q, prepsq p};

symbolic procedure series_power(s, p);
   % The series S to the power P, which is an exponent but need not be real if S starts at w^0.
   begin scalar lead, rest;
      if p = 0 then return constant_series(1 ./ 1);
      if fixp p and p > 0 then return whole_power(s, p);
      if is_zero_series s and exponent_order(p, 0) > 0 then return s;
      rest := relative_rest(s, lead := leading_term s);
      if not fixp p then check_branch(lead, rest);
      if car lead neq 0 and smemq('i, p) then abandon_work();
      return series_scaled(binomial_series(rest, p), exponent_product(car lead, p),
                           coefficient_power(cdr lead, p))
   end;

symbolic procedure series_exp s;
   % The exponential of the series S.
   series_product(by_field('exponential, car parts),
                  by_recurrence(series_slope cdr parts, 1 ./ 1, function(lambda(e, pairs);
                     unless_zero over_exponent(
                        sum_of_products for each u in pairs collect cdar u . cdr u, e))))
      where parts = series_parts s;

symbolic procedure series_log s;
   % The logarithm of the series S.
   begin scalar lead, rest, first;
      rest := relative_rest(s, lead := leading_term s);
      check_branch(lead, rest);
      first := by_field('logarithm, cdr lead);
      if car lead neq 0 then
         first := addsq(first,
                        multsq(exponent_quotient car lead, log_of_scale!* or abandon_work()));
      return series_sum(constant_series closed_quotient first,
         series_primitive series_product(series_slope rest, binomial_series(rest, -1)))
   end;

symbolic procedure wave_pair(small, sign);
   % The cosine and the sine of SMALL if SIGN is -1, and the hyperbolic ones if it is 1.
   {series_mapped(both, function cadr), series_mapped(both, function cddr)}
      where both = by_recurrence(series_slope small, (1 ./ 1) . (nil ./ 1),
                                 function(lambda(e, pairs);
         over_exponent(sum_of_products for each u in pairs collect cdar u . cddr u,
                       exponent_product(sign, e)) .
         over_exponent(sum_of_products for each u in pairs collect cdar u . cadr u, e)));

symbolic procedure series_wave(name, s);
   % The function NAME, which is sin, cos, sinh or cosh, of the series S.
   begin scalar point, waves, partner, slope;
      s := series_parts s;
      point := prepsq car s;
      waves := wave_pair(cdr s, if name memq '(sin cos) then -1 else 1);
      partner := cdr atsoc(name, '((sin . cos) (cos . sin) (sinh . cosh) (cosh . sinh)));
      slope := coefficient_call {partner, point};
      return series_sum(series_scaled(car waves, 0, coefficient_call {name, point}),
                        series_scaled(cadr waves, 0, if name eq 'cos then negsq slope else slope))
   end;

symbolic procedure power_series(small, coefficient);
   % The sum of c(k)*SMALL^k from k = 0. The function COEFFICIENT is called for each k in turn, and
   % gives c(k) as a prefix form, or nil if no more are known.
   begin scalar total, power, c; integer k;
      total := nil . nil;
      power := constant_series(1 ./ 1);
      while not is_zero_series power and k <= series_length!*
            and is_below_bound(series_valuation power,
                               least_bound(series_precision total, series_reach!*))
            and (c := apply1(coefficient, k)) do <<
         charge_work 20;
         total := series_sum(total, series_scaled(power, 0, closed_value c));
         power := series_product(power, small);
         k := k + 1 >>;
      return series_below(total, series_valuation power)
   end;
