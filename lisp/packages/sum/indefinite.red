% Indefinite sums: an S for which S(k) - S(k - 1) is the term.
%
% A term is split into pieces (rational . part), where the part is a product of the other kernels
% that hold the index.

exports indefinite_sum, term_pieces, piece_term, partial_fraction_poles, pole_tail;

% Pieces.

symbolic procedure is_part_kernel(kernel, k);
   not(kernel eq k) and depends(kernel, k);

symbolic procedure kernel_groups(form, chosen);
   % FORM as pairs (coefficient . monomial), where the monomials are in the kernels CHOSEN.
   if null chosen then {form . 1}
   else for each entry in coefficients_in(form, car chosen) join
      for each group in kernel_groups(cdr entry, cdr chosen) collect
         car group . multf(exptf(!*k2f car chosen, car entry), cdr group);

symbolic procedure raw_pieces(q, k);
   % A denominator with several factors in one kernel is split by partial fractions.
   (if length kernels = 1 and not(car kernels eq k) and cdr index_factors(denr q ./ 1, k)
       then for each u in cdr reval {'pf, prepsq q, car kernels} join numerator_pieces(simp!* u, k)
    else numerator_pieces(q, k))
      where kernels = holds_index(denr q ./ 1, k);

symbolic procedure numerator_pieces(q, k);
   begin scalar below;
      below := 1 ./ 1;
      for each factor in index_factors(denr q ./ 1, k) do
         if not is_rational_term(car factor, k) then
            below := multsq(below, exptsq(car factor, cdr factor));
      q := multsq(q, below);
      return for each group in kernel_groups(numr q, delete(k, holds_index(q, k))) collect
         cancel(car group ./ denr q) . quotsq(cdr group ./ 1, below)
   end;

symbolic procedure with_piece(piece, pieces, k);
   % A piece is added to one of which it is a rational multiple.
   begin scalar ratio, like;
      like := find_item(other, pieces, is_rational_term(
         ratio := closed_quotient gamma_form quotsq(cdr piece, cdr other), k));
      return if null like then piece . pieces
         else (addsq(car like, multsq(car piece, ratio)) . cdr like) . delete(like, pieces)
   end;

symbolic procedure term_pieces(q, k);
   % The pieces of the term Q, of which no two have a rational ratio.
   begin scalar pieces;
      for each piece in numr q and raw_pieces(q, k) do pieces := with_piece(piece, pieces, k);
      return for each piece in pieces join numr car piece and {piece}
   end;

symbolic procedure piece_term piece;
   % The term that PIECE stands for.
   closed_quotient multsq(car piece, cdr piece);

% Rational functions.

symbolic procedure polynomial_sum(p, k);
   % Faulhaber's formula.
   <<charge_work(index_degree(p, k)^2/10);
     quotsq(sum_quotients for each entry in coefficients_in(numr p, k) collect
               multsq(cdr entry ./ 1, power_sum(car entry, k)), denr p ./ 1) >>;

symbolic procedure power_sum(m, k);
   simp replus for j := 0:m collect
      {'times, (-1)^j, bernoulli_number j, {'expt, k, m + 1 - j},
       {'quotient, factorial m, factorial j*factorial(m + 1 - j)}};

symbolic procedure partial_fraction_poles(q, k);
   % The pair of the polynomial part of the rational Q, and a list (root order coefficient) for each
   % coefficient/(k - root)^order in the rest.
   begin scalar polynomial, poles;
      polynomial := nil ./ 1;
      for each u in cdr reval {'pf, prepsq q, k} do
         if numrdeg(denr(u := simp!* u), k) = 0 then polynomial := addsq(polynomial, u);
      for each factor in index_factors(denr q ./ 1, k) do
         for each root in index_roots(car factor, k) do
            poles := append(pole_terms(q, k, factor, root), poles);
      return polynomial . poles
   end;

symbolic procedure pole_terms(q, k, factor, root);
   begin scalar regular;
      regular := multsq(q, exptsq(car factor, cdr factor));
      for each other in delete(root, index_roots(car factor, k)) do
         regular := quotsq(regular, exptsq(subtrsq(!*k2q k, other), cdr factor));
      return for j := 0:cdr factor - 1 collect <<
         if j > 0 then regular := quotsq(diffsq(regular, k), j ./ 1);
         {root, cdr factor - j, rationalizesq term_at(regular, k, mk!*sq root)} >>
   end;

symbolic procedure polygamma_sum(q, k);
   begin scalar parts;
      parts := partial_fraction_poles(q, k);
      return sum_quotients(polynomial_sum(car parts, k) . for each pole in cdr parts collect
         negsq pole_tail(pole, {'plus, k, 1}, 1))
   end;

symbolic procedure pole_tail(pole, start, stride);
   % The sum of the term for POLE at START, START + STRIDE and so on, but for a constant that is
   % infinite if the pole is simple.
   multsq(caddr pole, built_in_value
      {'quotient, {'polygamma, cadr pole - 1,
                   {'quotient, {'difference, start, prepsq car pole}, stride}},
       (-stride)^cadr pole*factorial(cadr pole - 1)});

symbolic procedure alternating_factor(q, k);
   % The y for which (-1)^k*y is a sum of (-1)^k times the rational Q.
   begin scalar parts;
      parts := partial_fraction_poles(q, k);
      return sum_quotients(
         (if numr car parts then hypergeometric_sum(car parts, (-1) ./ 1, k) else car parts) .
         for each pole in cdr parts collect
            subtrsq(pole_tail(pole, {'plus, k, 1}, 2), pole_tail(pole, {'plus, k, 2}, 2)))
   end;

symbolic procedure rational_sum(q, k);
   if numrdeg(denr q, k) = 0 then polynomial_sum(q, k)
   else hypergeometric_sum(q, 1 ./ 1, k) or polygamma_sum(q, k);

symbolic procedure hypergeometric_sum(rational, ratio, k);
   % The rational y for which y*h is a sum of RATIONAL*h, where h has that RATIO; or nil.
   (found and closed_quotient addsq(car found, rational))
      where found = telescoping_relation(ratio, {rational}, k);

% Sines and cosines, as the parts of a geometric term.

symbolic procedure waves_in(q, k);
   for each kernel in holds_index(q, k) join
      pairp kernel and car kernel memq '(sin cos) and {kernel};

symbolic procedure on_circle(form, sine, cosine);
   % FORM with the even powers of the kernel SINE written with COSINE.
   sum_quotients for each entry in coefficients_in(form, sine) collect
      multsq(cdr entry ./ 1,
             multsq(exptsq(!*k2q sine, remainder(car entry, 2)),
                    exptsq(subtrsq(1 ./ 1, exptsq(!*k2q cosine, 2)), car entry/2)));

symbolic procedure circle_parts(y, z, step);
   % The half sum of the rational Y at Z = e^(i*STEP) and at its reciprocal, and the half difference
   % over i. Both are brought over one denominator that has no sine.
   begin scalar s, c, up, down, below;
      s := unique_kernel gensym();
      c := unique_kernel gensym();
      up := {'plus, c, {'times, 'i, s}};
      down := {'difference, c, {'times, 'i, s}};
      below := term_at(denr y ./ 1, z, down);
      y := closed_quotient multsq(term_at(numr y ./ 1, z, up), below) .
         closed_quotient multsq(term_at(denr y ./ 1, z, up), below);
      y := quotsq(on_circle(numr car y, s, c), on_circle(numr cdr y, s, c));
      down := term_at(y, s, {'minus, s});
      return for each part in {addsq(y, down), multsq(subtrsq(down, y), simp 'i)} collect
         closed_quotient subsq(closed_quotient multsq(part, 1 ./ 2),
                               {s . {'sin, prepsq step}, c . {'cos, prepsq step}})
   end;

symbolic procedure wave_sum(piece, wave, k);
   begin scalar step, rest, ratio, z, y, angle;
      angle := cadr wave;
      step := diffsq(simp!* angle, k);
      rest := quotsq(cdr piece, !*k2q wave);
      z := unique_kernel gensym();
      y := not holds_index(step, k) and (ratio := term_ratio(rest, k))
         and hypergeometric_sum(car piece, multsq(ratio, !*k2q z), k);
      return y and multsq(rest, formula_value(
         if car wave eq 'cos then '((x a b) (difference (times a (cos x)) (times b (sin x))))
         else '((x a b) (plus (times a (sin x)) (times b (cos x)))),
         simp!* angle . circle_parts(y, z, step)))
   end;

symbolic procedure piece_sum(piece, k);
   begin scalar ratio, y, waves;
      if not holds_index(cdr piece, k) then return rational_sum(piece_term piece, k);
      if waves := waves_in(cdr piece, k) then
         return null cdr waves and wave_sum(piece, car waves, k);
      y := (ratio := term_ratio(cdr piece, k)) and hypergeometric_sum(car piece, ratio, k);
      if null y and ratio = ((-1) ./ 1) then y := alternating_factor(car piece, k);
      return y and multsq(y, cdr piece)
   end;

% Any other pieces must be shifts of one another, and cancel.

symbolic procedure telescoped(pieces, k);
   % Each piece is moved to the place of the first one of its class, at the price of a few terms.
   begin scalar total, left, others, h, moved;
      if null pieces then return nil ./ 1;
      total := left := nil ./ 1;
      for each piece in pieces do
         if h := find_item(h, '(0 1 -1 2 -2 3 -3 4 -4), is_rational_term(
                    closed_quotient quotsq(shifted_term(cdr piece, k, -h), cdar pieces), k)) then <<
            moved := shifted_term(piece_term piece, k, -h);
            left := addsq(left, closed_quotient quotsq(moved, cdar pieces));
            moved := sum_quotients shift_run(shifted_term(moved, k, 1), k, h);
            total := addsq(total, if h < 0 then negsq moved else moved) >>
         else others := piece . others;
      left := if numr left then left_over_sum(left, cdar pieces, k) else left;
      others := left and telescoped(reversip others, k);
      return others and sum_quotients {total, left, others}
   end;

symbolic procedure left_over_sum(rational, part, k);
   % Logarithms add up to that of a product, and psi is summed by parts.
   begin scalar kernel, product;
      kernel := kernp part and mvar numr part;
      if eqcar(kernel, 'psi) and is_system_function 'psi and numrdeg(denr rational, k) = 0 then
         return by_parts(rational, part, k);
      product := eqcar(kernel, 'log) and not holds_index(rational, k)
         and is_rational_term(simp!* cadr kernel, k) and indefinite_product(simp!* cadr kernel, k);
      return product and multsq(rational, closed_value {'log, prepsq product})
   end;

symbolic procedure by_parts(polynomial, part, k);
   begin scalar total, rest;
      if diffsq(simp!* cadr mvar numr part, k) neq (1 ./ 1) then return nil;
      total := polynomial_sum(polynomial, k);
      rest := quotsq(shifted_term(total, k, -1), shifted_term(simp!* cadr mvar numr part, k, -1));
      return subtrsq(multsq(total, part), if numr rest then rational_sum(rest, k) else rest)
   end;

% Rewriting a term so that it has good pieces.

symbolic procedure split_logarithm(u, k);
   % This holds where K is large. A definite sum is checked at its start.
   begin scalar q, factors;
      q := simp!* u;
      factors := index_factors(q, k);
      return replus({'log, prepsq split_constant(q, factors)} . for each factor in factors collect
                       {'times, cdr factor, {'log, prepsq car factor}})
   end;

symbolic procedure summable_prefix(u, k);
   if atom u or not depends(u, k) then u
   else if car u eq 'log and is_rational_term(simp!* cadr u, k) then split_logarithm(cadr u, k)
   else if car u memq '(sinh cosh) then
      {'quotient, {if car u eq 'sinh then 'difference else 'plus,
                   {'exp, cadr u}, {'exp, {'minus, cadr u}}}, 2}
   else if car u memq '(plus difference minus times quotient)
      then car u . for each arg in cdr u collect summable_prefix(arg, k)
   else if car u eq 'expt and fixp caddr u then {'expt, summable_prefix(cadr u, k), caddr u}
   else u;

symbolic procedure summable_term(q, k);
   <<q := closed_value summable_prefix(prepsq q, k);
     if find_item(kernel, holds_index(denr q ./ 1, k), is_surd kernel) then q := rationalizesq q;
     if find_item(piece, raw_pieces(q, k),
                  (waves and (cdr waves or numrdeg(numr cdr piece, car waves) > 1))
                                              where waves = waves_in(cdr piece, k))
        then closed_value {'trigsimp, prepsq q, 'combine} else q >>;

symbolic procedure indefinite_sum(q, k);
   % An S for which S(k) - S(k - 1) is the term Q, or nil.
   begin scalar found, sums, others;
      for each piece in numr q and term_pieces(summable_term(q, k), k) do
         if found := piece_sum(piece, k) then sums := found . sums else others := piece . others;
      found := telescoped(others, k);
      return found and closed_quotient sum_quotients(found . sums)
   end;
