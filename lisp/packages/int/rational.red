% Rational functions: partial fractions, and Hermite's reduction of each to a simple denominator.
%
% The variable is made the first kernel, so that a polynomial is a quotient whose denominator is
% free of it. What leaves this module has been put back in the usual order.

exports int_by_fractions, hermite_reduction, polynomial_remainder, reordered_sq,
   has_manageable_factors;

fluid '(kord!*);

symbolic procedure polynomial_remainder(p, modulus, x);
   % The remainder of two polynomials in the first kernel X.
   cdr long_divide(closed_sq p, modulus, x);

symbolic procedure reordered_sq q;
   % The quotient Q rearranged for the current kernel order.
   canonsq(reorder numr q ./ reorder denr q);

symbolic procedure polynomial_integral(p, x);
   quotsq(sum_quotients for each entry in coefficients_in(numr p, x) collect
             cancel(multf(!*p2f(x .^ (car entry + 1)), cdr entry) ./ (car entry + 1)),
          denr p ./ 1);

symbolic procedure reduced_powers(tops, v, x);
   % TOPS pairs each power of V with the polynomial over it. The value is the pair of the rational
   % part of the integral of their sum, and the polynomial that is left over V itself.
   begin scalar inverse, top, part, parts;
      inverse := highest_power tops > 1 and inverse_modulo(diffsq(v, x), v, x);
      top := nil ./ 1;
      for m := highest_power tops step -1 until 1 do <<
         if assoc(m, tops) then top := addsq(top, cdr assoc(m, tops));
         if m > 1 then <<
            part := polynomial_remainder(multsq(multsq(top, inverse), (-1) ./ (m - 1)), v, x);
            parts := quotsq(part, exptsq(v, m - 1)) . parts;
            top := addsq(top, multsq(multsq(part, diffsq(v, x)), (m - 1) ./ 1));
            top := subtrsq(car long_divide(closed_sq top, v, x), diffsq(part, x)) >> >>;
      return sum_quotients parts . top
   end;

symbolic procedure highest_power tops;
   if null tops then 0 else max2(caar tops, highest_power cdr tops);

symbolic procedure polynomial_gcd(p, q, x);
   if numr q then polynomial_gcd(q, polynomial_remainder(p, q, x), x)
   else pp numr rationalizesq quotsq(p, sq_coefficient(p, x, degr(numr p, x)));

symbolic procedure finer_factors(p, divisors, x);
   % The factors of the form P that its derivative or one of the forms DIVISORS reveals, repeated.
   begin scalar common;
      common := first_result(diff(p, x) . divisors, function(lambda divisor;
         (degr(g, x) > 0 and degr(g, x) < ldeg p and g)
            where g = polynomial_gcd(p ./ 1, divisor ./ 1, x)));
      return if null common then {polynomial_gcd(p ./ 1, nil ./ 1, x)}
         else append(finer_factors(common, divisors, x),
                     finer_factors(numr car long_divide(p ./ 1, common ./ 1, x), divisors, x))
   end;

symbolic procedure denominator_factors(form, x);
   % FLINT takes a surd for a free variable, and so misses the factors that its value gives.
   begin scalar factors, divisors, found;
      factors := moving_factors(form, x);
      if not any_kernel(form, function is_surd) or ldeg form > 12 then return factors;
      divisors := mapovercar append(factors, moving_factors(denr rationalizesq(1 ./ form), x));
      for each factor in factors do for each p in finer_factors(car factor, divisors, x) do
         found := (p . (cdr factor + cdr(assoc(p, found) or '(nil . 0)))) . delasc(p, found);
      return found
   end;

symbolic procedure fraction_groups(f, x);
   % The pairs (v . tops) for the partial fractions of F. The polynomial part is over v = 1.
   begin scalar groups, v, entry;
      for each term in fraction_terms(f, denominator_factors(denr f, x), x) do <<
         v := cadr term;
         if null(entry := assoc(v, groups)) then groups := (entry := {v}) . groups;
         cdr entry := (caddr term . car term) . cdr entry >>;
      return groups
   end;

symbolic procedure hermite_parts(f, x);
   begin scalar rational, simple, found;
      for each group in fraction_groups(f, x) do
         if car group = (1 ./ 1) then rational := polynomial_integral(cdadr group, x) . rational
         else <<
            found := reduced_powers(cdr group, car group, x);
            rational := car found . rational;
            if numr cdr found then simple := (cdr found . car group) . simple >>;
      return sum_quotients rational . simple
   end;

symbolic procedure hermite_reduction(f, x);
   % The rational part of the integral of F, followed by the pairs (a . v) of polynomials such that
   % the rest of F is the sum of a/v. Each v is irreducible.
   begin scalar parts;
      parts := hermite_parts(reordered_sq f, x) where kord!* = x . kord!*;
      return reordered_sq car parts .
         for each entry in cdr parts collect reordered_sq car entry . reordered_sq cdr entry
   end;

symbolic procedure has_manageable_factors(form, x);
   % True unless the partial fractions over FORM would swell beyond reason in Euclid's algorithm.
   begin scalar factors;
      if numrdeg(form, x) > 1000 then return nil;
      factors := moving_factors(form, x);
      return every_item(factors, function(lambda factor;
         numrdeg(car factor, x) <= 2 or numrdeg(car factor, x) = numrdeg(form, x) or
            numrdeg(car factor, x)*(length kernels car factor)^2 <= 100))
   end;

symbolic procedure fraction_integral(f, x);
   has_manageable_factors(denr f, x) and
      (('plus . prepsq car parts .
           for each entry in cdr parts collect logarithmic_part(car entry, cdr entry, x))
          where parts = hermite_parts(f, x));

symbolic procedure int_by_fractions(f, x);
   % The integral of F if it is a rational function of X.
   is_rational_in(f, x) and
      if numrdeg(denr f, x) = 0 then polynomial_integral(f, x)
      else (found and simp!* found)
         where found = (fraction_integral(reordered_sq f, x) where kord!* = x . kord!*);
