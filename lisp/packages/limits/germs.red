% Turning a prefix form into a germ that has series in every scale.
%
% Powers become exponentials, and those in one product are joined. A function of an unbounded
% argument is replaced by its formula_at_infinity, which shows how fast it grows or oscillates.
% An operator's estimatefn gives such a formula from a call and an oscillator.

exports tamed_germ;

fluid '(growing_var!* known_growth!* depl!*
        tamed_variable!*);   % the pair of the user's variable and its germ

symbolic procedure tamed_germ(u, x, path);
   % The germ of the prefix form U where the kernel X is PATH.
   tamed u where tamed_variable!* = x . closed_value path;

symbolic procedure as_tamed q;
   % What stands for the germ Q in a prefix form that is still to be tamed.
   {'germ!*, prepsq q};

symbolic procedure is_moving u;
   depends(u, car tamed_variable!*) or smemq('germ!*, u);

symbolic procedure tamed u;
   if u = car tamed_variable!* then cdr tamed_variable!*
   else if eqcar(u, 'germ!*) then closed_value cadr u
   else if not is_moving u then closed_value u
   else if atom u or assoc(u, depl!*) then abandon_work()
   else gethash('tamed . u, known_growth!*) or
      puthash('tamed . u, known_growth!*, closed_quotient tamed_call u);

symbolic procedure tamed_call u;
   <<charge_work 20;
     if car u eq 'plus then sum_quotients mapcar(cdr u, function tamed)
     else if car u eq 'minus then negsq tamed cadr u
     else if car u memq '(times quotient recip expt sqrt exp) then tamed_product u
     else if definition_of u then tamed definition_of u
     else if get(car u, 'estimatefn) then
        tamed apply2(get(car u, 'estimatefn), u, {'germ!*, oscillator_for u})
     else tamed_function u >>;

% Products.

symbolic procedure power_factors(u, p);
   % The pairs (base . exponent) whose product is U to the integer power P.
   if not pairp u or not is_moving u then {u . p}
   else if car u eq 'times then for each factor in cdr u join power_factors(factor, p)
   else if car u eq 'quotient then append(power_factors(cadr u, p), power_factors(caddr u, -p))
   else if car u eq 'minus then ((-1) . p) . power_factors(cadr u, p)
   else if car u eq 'expt and fixp caddr u then power_factors(cadr u, p*caddr u)
   else if car u eq 'expt then {cadr u . {'times, p, caddr u}}
   else if car u eq 'exp then {'e . {'times, p, cadr u}}
   else if car u memq '(recip sqrt factorial binomial beta pochhammer) and definition_of u
      then power_factors(definition_of u, p)
   else if car u eq 'gamma and null cddr u and formula_for u then power_factors(formula_for u, p)
   else {u . p};

symbolic procedure tamed_product u;
   begin scalar factors, exponents, base, p;
      for each factor in power_factors(u, 1) do <<
         base := tamed car factor;
         p := tamed cdr factor;
         if is_germ p or is_oscillating p or smemq('i, p) and is_germ base then
            exponents := multsq(p, tamed_logarithm base) . exponents
         else factors := tamed_power(base, p) . factors >>;
      return product_quotients(tamed_exponential closed_quotient sum_quotients exponents . factors)
   end;

symbolic procedure check_divisor q;
   if is_oscillating q and is_oscillating germ_lead q and null germ_sign q then abandon_work();

symbolic procedure tamed_power(base, p);
   <<if generic_sign prepsq p neq 1 then check_divisor base;
     if not fixp as_exponent p then
        (if is_germ base and germ_sign_or_nil base = -1 and not smemq('i, base)
            then closed_value {'times, {'expt, -1, prepsq p}, {'expt, prepsq negsq base, prepsq p}}
         else closed_value {'expt, prepsq base, prepsq p})
     else <<charge_work(if kernlp numr base and kernlp denr base then 1 else as_exponent p^2);
            exptsq(base, as_exponent p) >> >>;

symbolic procedure germ_sign_or_nil q;
   unless_abandoned function(lambda(); germ_sign q);

symbolic procedure tamed_logarithm q;
   <<check_divisor q; if is_germ q and smemq('i, q) then
      simp {'log, prepsq q} else germ_logarithm q>>;

symbolic procedure complex_halves q;
   % The pair of the real and the imaginary part of Q, if i is in none of its other kernels.
   begin scalar conjugate;
      if find_item(kernel, kernels_of_all {numr q, denr q}, pairp kernel and smemq('i, kernel))
         then return nil;
      conjugate := subsq(q, '((i minus i)));
      return multsq(addsq(q, conjugate), 1 ./ 2) .
         closed_quotient multsq(subtrsq(conjugate, q), simp '(quotient i 2))
   end;

symbolic procedure tamed_exponential q;
   begin scalar halves;
      if not smemq('i, q) or not is_unbounded q then return germ_exponential q;
      halves := complex_halves q or abandon_work();
      return multsq(germ_exponential car halves,
                    tamed subst(as_tamed cdr halves, 'z, '(plus (cos z) (times i (sin z)))))
   end;

% Functions.

symbolic procedure is_unbounded q;
   car germ_limit q eq 'infinite;

symbolic procedure formula_for call;
   % What stands for CALL if its last argument is unbounded and real, or nil.
   begin scalar formulas, z, formula;
      formulas := get(car call, 'formula_at_infinity);
      formulas := find_item(entry, formulas, length car entry = length call);
      if null formulas or find_item(arg, cdr reverse cdr call, is_moving arg) then return nil;
      if not is_unbounded(z := tamed lastcar call) then return nil;
      formula := if smemq('i, z) then nil
         else if cadr formulas = caddr formulas or germ_sign z = 1 then cadr formulas
         else germ_sign z = -1 and caddr formulas;
      return subla({'z . as_tamed z, 'n . cadr call, 's . {'germ!*, oscillator_for call}},
                   formula or abandon_work())
   end;

symbolic procedure tamed_wave(name, z);
   % Waves whose phases differ by a convergent germ share their oscillators.
   begin scalar phase, sine, cosine;
      if smemq('i, z) then abandon_work();
      phase := unbounded_part z;
      z := as_tamed closed_quotient subtrsq(z, phase);
      sine := oscillator_for {'sin, absf numr phase ./ denr phase};
      cosine := oscillator_for {'cos, absf numr phase ./ denr phase};
      sine := {'germ!*, {'times, if minusf numr phase then -1 else 1, sine}};
      return tamed subla({'s . sine, 'c . {'germ!*, cosine}, 'z . z},
                         if name eq 'sin then '(plus (times s (cos z)) (times c (sin z)))
                         else '(difference (times c (cos z)) (times s (sin z))))
   end;

symbolic procedure tamed_magnitude z;
   begin scalar halves, sign;
      if smemq('i, z) then <<
         halves := complex_halves z or abandon_work();
         return tamed_power(addsq(exptsq(car halves, 2), exptsq(cdr halves, 2)), 1 ./ 2) >>;
      sign := germ_sign z;
      return if sign then multsq(z, simp sign)
         else if not is_germ z then closed_value {'abs, prepsq z}
         else if not is_oscillating z then multsq(z, simp {'sign, prepsq germ_lead z})
         else closed_value {'abs, prepsq z}
   end;

symbolic procedure tamed_sign z;
   if smemq('i, z) then abandon_work()
   else simp(germ_sign z or
             if is_oscillating z then oscillator_for {'sign, z} else {'sign, prepsq germ_lead z});

symbolic procedure tamed_stair(name, z);
   % Near a finite limit the function is that of any other germ on the same side.
   begin scalar limit, side;
      if is_oscillating z then abandon_work();
      limit := cdr germ_limit z;
      side := germ_sign subtrsq(z, limit) or abandon_work();
      return cdr germ_limit closed_value
         {name, {'plus, prepsq limit, {'quotient, side, growing_var!*}}}
   end;

symbolic procedure tamed_function call;
   begin scalar name, z;
      name := car call;
      if name memq '(atan tanh erf) and is_oscillating(z := tamed cadr call) and not smemq('i, z)
            and not unless_abandoned function(lambda(); not is_unbounded z or germ_sign z)
         then return simp {'times, 2, oscillator_for call};
      if z := formula_for call then return tamed z;
      if name memq '(df sub) or flagp(name, 'binds_variable) and is_moving caddr call
         or assoc(name, depl!*) then abandon_work();
      if length call = 2 then z := tamed cadr call;
      return if null z then tamed_operator call
         else if name eq 'log then tamed_logarithm z
         else if name eq 'abs then tamed_magnitude z
         else if name eq 'sign then tamed_sign z
         else if name memq '(sin cos) and is_unbounded z then tamed_wave(name, z)
         else if flagp(name, 'integer_valued) then tamed_stair(name, z)
         else tamed_operator call
   end;

symbolic procedure tamed_argument(name, u);
   if not is_moving u then u
   else begin scalar z;
      z := tamed u;
      if is_unbounded z and not(get(name, 'series_at_infinity) or name memq '(max min atan2))
         or is_oscillating z and is_oscillating germ_limit z and not flagp(name, 'continuous)
         then abandon_work();
      return prepsq z
   end;

symbolic procedure tamed_operator call;
   closed_value(car call . for each arg in cdr call collect tamed_argument(car call, arg));

flag('(sin cos sinh cosh tanh atan asinh erf si max min), 'continuous);
