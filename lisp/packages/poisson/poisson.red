% Poisson series: sums of coefficients times the sine or cosine of a linear combination of names.
%
% A series is an ordinary value. Its terms are (coefficient . harmonic), where the coefficient is a
% quotient and the harmonic is a kernel or 1.

load_builtin 'trigsimp;

create!-package('(poisson), nil);

symbolic procedure is_linear_angle angle;
   null find_item(term, angle_terms angle,
                  not(kernp simp car term and atom car term or constant_exprp car term));

symbolic procedure poisson_series(name, u);
   % The quotient for the prefix form U, an argument of the operator NAME, as a series.
   begin scalar q;
      q := reduce_trig u;
      if calls_of('(sin cos), denr q ./ 1) or calls_of('(tan cot sec csc), q) or
         find_item(call, calls_of('(sin cos), q), not is_linear_angle cadr call) then
         wrong_argument(name, prepsq q, "a polynomial in sines and cosines of linear forms");
      return q
   end;

symbolic procedure series_terms q;
   for each monomial in monomials numr q collect
      (quotsq(monomial_form delete(power, monomial) ./ 1, denr q ./ 1)
          . (if power then car power else 1)
          where power = find_item(power, cdr monomial,
                                  eqcar(car power, 'sin) or eqcar(car power, 'cos)));

symbolic procedure simp_poissimp args;
   % poissimp(u): U as a Poisson series.
   poisson_series('poissimp, carx(args, 'poissimp));

symbolic procedure simp_poisplus args;
   % poisplus(u, v, ...): the sum as a Poisson series.
   poisson_series('poisplus, 'plus . args);

symbolic procedure simp_poistimes args;
   % poistimes(u, v, ...): the product as a Poisson series.
   poisson_series('poistimes, 'times . args);

symbolic procedure series_power(series, n);
   % Each product is made a series before the next, which keeps the terms few.
   if n = 0 then 1 ./ 1
   else if evenp n then reduce_trig {'expt, prepsq series_power(series, n/2), 2}
   else reduce_trig {'times, series, prepsq series_power(series, n - 1)};

symbolic procedure natural_argument(name, u);
   (if n < 0 then wrong_argument(name, n, "a natural number") else n)
      where n = integer_argument(name, u);

symbolic procedure simp_poisexpt args;
   % poisexpt(u, n): U to the natural power N as a Poisson series.
   <<check_arity('poisexpt, args, 2);
     series_power(prepsq poisson_series('poisexpt, car args),
                  natural_argument('poisexpt, cadr args)) >>;

symbolic procedure simp_poisdiff args;
   % poisdiff(u, x): the derivative of U by X as a Poisson series.
   <<check_arity('poisdiff, args, 2); poisson_series('poisdiff, 'df . args)>>;

% Integrals.

symbolic procedure harmonic_integral(coefficient, harmonic, x);
   % By parts, until the polynomial COEFFICIENT has been differentiated away.
   begin scalar factor, other;
      if null numr coefficient then return coefficient;
      factor := quotsq(coefficient, diffsq(simp cadr harmonic, x));
      if car harmonic eq 'sin then factor := negsq factor;
      other := {if car harmonic eq 'sin then 'cos else 'sin, cadr harmonic};
      return subtrsq(multsq(factor, simp other), harmonic_integral(diffsq(factor, x), other, x))
   end;

symbolic procedure term_integral(term, x);
   if depends(prepf denr car term, x) or
      find_item(kernel, kernels numr car term, not(kernel eq x) and depends(kernel, x)) then
      wrong_argument('poisint, prepsq car term,
                     concat("coefficients that are polynomials in ", expression_text x))
   else if depends(cdr term, x) then harmonic_integral(car term, cdr term, x)
   else multsq(car term, simp {'quotient, {'times, x, cdr term}, numrdeg(numr car term, x) + 1});

symbolic procedure termwise(name, u, fn);
   % The sum of the quotients that FN gives for the terms of the series U.
   simp(with_plain_forms function(lambda();
           prepsq sum_quotients mapcar(series_terms poisson_series(name, value), fn))
        where value = reval u);

symbolic procedure simp_poisint args;
   % poisint(u, x): the integral of the Poisson series U by X, with its secular terms.
   begin scalar x;
      check_arity('poisint, args, 2);
      x := kernel_argument('poisint, cadr args);
      return termwise('poisint, car args, function(lambda term; term_integral(term, x)))
   end;

symbolic procedure simp_poissubst args;
   % poissubst(a, x, u, d, n): the Poisson series U with A + D for X, to the order N in D.
   % D and N may be left out.
   begin scalar u, terms; integer order;
      if length args neq 3 then check_arity('poissubst, args, 5);
      u := prepsq poisson_series('poissubst, caddr args);
      if cdddr args then order := natural_argument('poissubst, nth(args, 5));
      terms := for k := 0:order collect
         {'times, {'sub, {'equal, cadr args, car args}, {'df, u, cadr args, k}},
          if k = 0 then 1 else {'quotient, {'expt, cadddr args, k}, factorial k}};
      return poisson_series('poissubst, 'plus . terms)
   end;

symbolic procedure is_above(harmonic, limit);
   pairp harmonic and find_item(term, angle_terms cadr harmonic,
                                not constant_exprp car term and abs cadr term > limit*cddr term);

symbolic procedure simp_poistrim args;
   % poistrim(u, n): the Poisson series U without the terms that have a multiple above N of a name.
   begin scalar limit;
      check_arity('poistrim, args, 2);
      limit := natural_argument('poistrim, cadr args);
      return termwise('poistrim, car args, function(lambda term;
         if is_above(cdr term, limit) then nil ./ 1 else multsq(car term, simp cdr term)))
   end;

deflist('((poissimp simp_poissimp) (poisplus simp_poisplus) (poistimes simp_poistimes)
          (poisexpt simp_poisexpt) (poisdiff simp_poisdiff) (poisint simp_poisint)
          (poissubst simp_poissubst) (poistrim simp_poistrim)),
        'simpfn);
