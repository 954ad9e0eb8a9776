% ratsimp and radcan: canonical forms for rational functions, and for powers and logarithms of them.

create!-package('(radcan), nil);

exports rational_normal_form, radical_normal_form;

fluid '(!*gcd !*precise !*combineexpt !*expandlogs !*combinelogs);

symbolic procedure rational_normal_form u;
   % The prefix form U as a quotient of expanded polynomials in lowest terms, also in arguments.
   with_plain_forms function(lambda(); reval u where !*gcd = t, !*combineexpt = t);

symbolic procedure negated factor;
   prepsq simp {'minus, car factor} . cdr factor;

symbolic procedure may_take_sign factor;
   not evenp cdr factor and eqcar(car factor, 'plus) and null generic_sign car factor;

symbolic procedure with_signs(factors, sign);
   % FACTORS, with none that is known to be negative. A sum takes the SIGN that is left, if any can.
   begin scalar taker;
      factors := for each factor in factors collect
         if generic_sign car factor neq -1 then factor
         else <<if not evenp cdr factor then sign := -sign; negated factor>>;
      if sign > 0 then return factors;
      taker := find_item(factor, factors, may_take_sign factor and smemq('minus, car factor));
      return if taker then negated taker . delete(taker, factors) else '(-1 . 1) . factors
   end;

symbolic procedure form_factors(form, direction);
   (for each factor in (car found . 1) . cdr found collect
       prepf car factor . (direction*cdr factor)) where found = fctrf form;

symbolic procedure irreducible_factors u;
   % The factors of U as pairs (prefix-form . multiplicity). A complex U stays whole.
   if u = 0 or not counts_as_real u then {u . 1}
   else number_factors with_signs(nconc(form_factors(numr q, 1), form_factors(denr q, -1)), 1)
      where q = simp!* u;

symbolic procedure split_call(name, args);
   if name eq 'log then
      'plus . for each factor in irreducible_factors car args collect
         {'times, cdr factor, {'log, car factor}}
   else retimes for each factor in irreducible_factors car args collect
      {'expt, car factor, {'times, cdr factor, cadr args}};

symbolic procedure split u;
   % The simplified prefix form U with irreducible bases, and logarithms of irreducible factors.
   if atom u or get(car u, 'dname) or car u memq '(df sub int) then u
   else if car u eq 'sqrt then split {'expt, cadr u, '(quotient 1 2)}
   else if car u eq 'log10 then split {'logb, cadr u, 10}
   else if car u eq 'logb then split {'quotient, {'log, cadr u}, {'log, caddr u}}
   else if car u eq 'log or car u eq 'expt and not fixp caddr u and cadr u neq 'e then
      split_call(car u, for each arg in cdr u collect reval split arg)
   else car u . mapcar(cdr u, function split);

symbolic procedure radical_normal_form u;
   % The prefix form U with its roots, powers and logarithms split as if all factors were positive.
   begin scalar !*precise, !*combinelogs, !*expandlogs, !*gcd;
      !*expandlogs := !*gcd := t;
      return rational_normal_form with_plain_forms function(lambda(); split reval u)
   end;

symbolic procedure simp_ratsimp args;
   % ratsimp(u): U as one quotient of expanded polynomials with no common factor.
   simp rational_normal_form reval carx(args, 'ratsimp);

symbolic procedure simp_radcan args;
   % radcan(u): as ratsimp, with roots, powers and logarithms split over factors taken as positive.
   simp radical_normal_form reval carx(args, 'radcan);

deflist('((ratsimp simp_ratsimp) (radcan simp_radcan)), 'simpfn);

flag('(ratsimp radcan), 'typed_by_first);
