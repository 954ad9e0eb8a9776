% Partial fractions.
%
% The variable is made the first kernel. A polynomial in it is then a standard quotient whose
% denominator is free of it.

exports long_divide, inverse_modulo, fraction_terms;

fluid '(kord!* !*gcd !*exp !*mcd !*sub2);

symbolic procedure closed_polynomial q;
   subs2 q where !*sub2 = t;

symbolic procedure long_divide(p, q, x);
   % The pair of the quotient and the remainder of two polynomials in X.
   begin scalar parts, lead, scale;
      parts := pseudo_division(numr p, numr q, x);
      lead := if degr(numr q, x) = 0 then numr q else lc numr q;
      scale := multf(denr p, exptf(lead, max2(0, degr(numr p, x) - degr(numr q, x) + 1)));
      return closed_polynomial cancel(multf(car parts, denr q) ./ scale)
         . closed_polynomial cancel(cdr parts ./ scale)
   end;

symbolic procedure inverse_modulo(p, modulus, x);
   % The polynomial whose product with P leaves 1 by MODULUS, or nil if they have a common factor.
   begin scalar factor, earlier, next, parts;
      factor := 1 ./ 1;
      earlier := nil ./ 1;
      while degr(numr p, x) > 0 do <<
         parts := long_divide(modulus, p, x);
         modulus := p;
         p := cdr parts;
         next := closed_polynomial subtrsq(earlier, multsq(car parts, factor));
         earlier := factor;
         factor := next >>;
      return numr p and quotsq(factor, p)
   end;

symbolic procedure factor_fractions(above, below, factor, count, x);
   % The terms of ABOVE/BELOW over the powers of FACTOR, which divides BELOW COUNT times.
   begin scalar cofactor, inverse, top, terms;
      cofactor := car long_divide(below, closed_polynomial exptsq(factor, count), x);
      inverse := inverse_modulo(cdr long_divide(cofactor, factor, x), factor, x);
      for power := count step -1 until 1 do <<
         top := cdr long_divide(multsq(cdr long_divide(above, factor, x), inverse), factor, x);
         above := car long_divide(subtrsq(above, multsq(top, cofactor)), factor, x);
         if numr top then terms := {top, factor, power} . terms >>;
      return terms
   end;

symbolic procedure coprime_factors(factors, x);
   % The pairs (polynomial . multiplicity) FACTORS, with those joined that rules make share a root.
   begin scalar other;
      if null factors then return nil;
      other := find_item(entry, cdr factors,
         null numr closed_polynomial(resultant(numr caar factors, numr car entry, x) ./ 1));
      return if null other then car factors . coprime_factors(cdr factors, x)
         else coprime_factors((closed_polynomial multsq(exptsq(caar factors, cdar factors),
                                                        exptsq(car other, cdr other)) . 1)
                                 . delete(other, cdr factors), x)
   end;

symbolic procedure fraction_terms(q, factors, x);
   % The terms (top factor power) of Q, whose denominator has FACTORS. X is the first kernel.
   begin scalar below, parts;
      below := reorder denr q ./ 1;
      parts := long_divide(reorder numr q ./ 1, below, x);
      factors := for each entry in factors join
         numrdeg(car entry, x) > 0 and {(reorder car entry ./ 1) . cdr entry};
      if any_kernel(numr below, function(lambda kernel; pairp kernel or kernel eq 'i)) then
         factors := coprime_factors(factors, x);
      return append(numr car parts and {{car parts, 1 ./ 1, 0}}, for each entry in factors join
                       factor_fractions(cdr parts, below, car entry, cdr entry, x))
   end;

symbolic procedure partial_fractions(q, factors, x);
   for each term in fraction_terms(q, factors, x) collect
      if caddr term = 0 then prepsq car term
      else {'quotient, prepsq car term, {'expt, prepsq cadr term, caddr term}};

symbolic procedure evaluate_pf args;
   % pf(u, x): the list of the partial fractions of U in the kernel X, any polynomial part first.
   begin scalar q, x, terms;
      check_arity('pf, args, 2);
      x := kernel_argument('pf, cadr args);
      q := expanded_value car args;
      begin scalar !*gcd, !*exp, !*mcd, factors;
         !*gcd := !*exp := !*mcd := t;
         q := cancel q;
         factors := cdr fctrf denr q;
         terms := partial_fractions(q, factors, x) where kord!* = x . kord!*
      end;
      return aeval makelist(terms or {0})
   end;

put('pf, 'psopfn, 'evaluate_pf);
