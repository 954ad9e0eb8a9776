% The simpfns of numbers, sums, products and quotients.

exports simpplus, simpminus, simpdiff, simptimes, simpquot, simprecip, simp_divide, simp_raise,
   float_decimal;

fluid '(ncmp!* !*match powlis1!* !*exp !*mcd);

symbolic procedure signed_terms(u, negative, found);
   % The quotients for the terms of the sum U, last first, in front of FOUND.
   if eqcar(u, 'plus) then <<
      for each term in cdr u do found := signed_terms(term, negative, found);
      found >>
   else if eqcar(u, 'difference) and length u = 3 then
      signed_terms(caddr u, not negative, signed_terms(cadr u, negative, found))
   else (if negative then negsq simp u else simp u) . found;

symbolic procedure simp_sum u;
   (if terms and cdr terms and null cddr terms then addsq(cadr terms, car terms)
    else sum_quotients reversip terms) where terms = signed_terms(u, nil, nil);

symbolic procedure simpplus args;
   % The simpfn of plus.
   simp_sum('plus . args);

symbolic procedure simpdiff args;
   % The simpfn of difference.
   <<check_arity('difference, args, 2); simp_sum('difference . args)>>;

symbolic procedure simpminus args;
   % The simpfn of minus.
   negsq simp carx(args, 'minus);

symbolic procedure simptimes args;
   % The simpfn of times.
   if not !*exp then product_quotients for each arg in args collect packed_quotient simp arg
   else if args and cdr args and null cddr args then multsq(simp car args, simp cadr args)
   else product_quotients mapcar(args, function simp);

symbolic procedure simp_divide(p, q);
   % P/Q, as the simplifier divides.
   if !*mcd then quotsq(packed_quotient p, packed_quotient q)
   else if !*exp and p = q and numr p then 1 ./ 1
   else multsq(packed_quotient p, laurent_reciprocal q);

symbolic procedure has_too_many_words(q, n);
   % True if Q^N, a power of a noncommuting sum, should meet the rules for products as it grows.
   % Those of match need the whole power.
   ncmp!* and !*match and !*exp and n > 3 and domainp denr q and is_noncommuting numr q
      and termsf numr q^min2(n, 20) > 500
      and not find_item(rule, append(!*match, powlis1!*), rule_is_exact rule);

symbolic procedure power_by_steps(q, n);
   begin scalar power;
      power := q;
      for k := 2:n do power := subs2 multsq(power, q);
      return power
   end;

symbolic procedure simp_raise(q, n);
   % Q to the integer power N, as the simplifier raises.
   if n < 0 and not !*mcd then exptsq(laurent_reciprocal q, -n)
   else if has_too_many_words(q, n) then power_by_steps(q, n)
   else exptsq(packed_quotient q, n);

symbolic procedure simpquot args;
   % The simpfn of quotient.
   <<check_arity('quotient, args, 2); simp_divide(simp car args, simp cadr args)>>;

symbolic procedure simprecip args;
   % The simpfn of recip.
   simp_divide(1 ./ 1, simp carx(args, 'recip));

symbolic procedure simp_decimal digits;
   % DIGITS is (mantissa . exponent). A decimal is an exact fraction.
   if cdr digits >= 0 then simp(car digits*10^cdr digits)
   else quotsq(simp(car digits/common), simp(10^(-cdr digits)/common))
      where common = gcdn(car digits, 10^max2(0, -cdr digits));

symbolic procedure float_decimal x;
   % The decimal, as the reader would give it, that the machine float X prints as.
   begin scalar parts, digits;
      parts := split_text(concat x, 'e);
      digits := split_text(car parts, '!.);
      return '!:dn!: . compress explode2 concat(car digits, cadr digits) .
         ((if cdr parts then compress explode2 cadr parts else 0) - string!-length cadr digits)
   end;

deflist('((plus simpplus) (difference simpdiff) (minus simpminus) (times simptimes)
          (quotient simpquot) (slash simpquot) (recip simprecip) (!:dn!: simp_decimal)),
        'simpfn);
