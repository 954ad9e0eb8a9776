% From rounded numbers back to fractions, and from one precision to another.

fluid '(dmode!* !:bprec!:);

symbolic procedure known_bits x;
   % A machine float has no more than its own bits, whatever the precision is now.
   if floatp x then 53 else max2(!:bprec!:, integer!-length car x);

symbolic procedure short_decimal x;
   % The decimal (m . e) that the datum X stands for, if it has clearly fewer digits than X.
   (is_zero_datum mpfr!-sum(x, mpfr!-from!-decimal(-car digits, cdr digits, bits), bits) and digits)
      where digits = mpfr!-to!-decimal(x, (3*(known_bits x - 12))/10), bits = known_bits x;

symbolic procedure scaled_fraction(m, base, e);
   if e < 0 then mkrn(m, base^(-e)) else !*i2rn(m*base^e);

symbolic procedure first_convergent(n, d, bits);
   % The first convergent of the continued fraction of N/D that agrees with it to BITS.
   begin scalar size, above, below, earlier, step;
      size := abs n;
      above := 1 . 0;
      earlier := 0 . 1;
      step := n . d;
      repeat <<
         below := divide(car step, cdr step);
         step := cdr step . cdr below;
         above := prog1((car below*car above + car earlier) . (car below*cdr above + cdr earlier),
                        earlier := above) >>
      until lshift(abs(car above*d - n*cdr above), bits) <= size*abs cdr above;
      return mkrn(car above, cdr above)
   end;

symbolic procedure simplest_fraction a;
   % A ratio of small integers if one is within rounding error of A, or else a short decimal.
   begin scalar parts, exact, ratio, digits; integer bits;
      parts := dyadic_pair cdr a;
      bits := known_bits cdr a;
      exact := scaled_fraction(car parts, 2, cdr parts);
      if cddr exact = 1 and integer!-length cadr exact <= bits then return exact;
      ratio := first_convergent(cadr exact, cddr exact, bits - 4);
      digits := integer!-length(cadr ratio*cddr ratio) > bits - 16 and short_decimal cdr a;
      return if digits then scaled_fraction(car digits, 10, cdr digits) else ratio
   end;

symbolic procedure at_precision x;
   % The datum X at the current precision. A float that stands for a short decimal goes on doing so.
   (if digits then mpfr!-from!-decimal(car digits, cdr digits, !:bprec!:)
    else if floatp x then mpfr!-round(x, !:bprec!:)
    else x)
      where digits = (floatp x and !:bprec!: > 53 and short_decimal x);

symbolic procedure simp_rounded x;
   if flagp(dmode!*, 'approximate) then tidy_element('!:rd!: . at_precision x) ./ 1
   else simp prepd simplest_fraction('!:rd!: . x);

put('!:rd!:, 'simpfn, 'simp_rounded);
put('!:rd!:, 'fractionfn, 'simplest_fraction);

symbolic procedure approximate_factors form;
   % The factors of the nearest polynomial with fractions as coefficients.
   begin scalar exact, found;
      exact := map_coefficients(form, function(lambda number;
         (complex_number('!:crn!:, tidy_element mkratnum car u, cdr u and mkratnum cdr u)
             where u = complex_parts number)));
      found := fctrf exact where dmode!* = (if dmode!* eq '!:cr!: then '!:crn!: else '!:rn!:);
      return numr simp_element car found . cdr found
   end;

put('!:rd!:, 'factorfn, 'approximate_factors);
put('!:cr!:, 'factorfn, 'approximate_factors);
