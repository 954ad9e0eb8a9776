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
   % The first convergent of the continued fraction of N/D that agrees with it to BITS, or nil if
   % that has a long denominator.
   begin scalar size, above, below, earlier, step, close;
      size := abs n;
      above := 1 . 0;
      earlier := 0 . 1;
      step := n . d;
      repeat <<
         below := divide(car step, cdr step);
         step := cdr step . cdr below;
         above := prog1((car below*car above + car earlier) . (car below*cdr above + cdr earlier),
                        earlier := above) >>
      until (close := lshift(abs(car above*d - n*cdr above), bits) <= size*abs cdr above)
         or integer!-length cdr above > 200;
      return close and mkrn(car above, cdr above)
   end;

symbolic procedure simplest_fraction a;
   % A ratio of small integers if one is within rounding error of A, or else a short decimal,
   % or else whatever fraction is found.
   begin scalar parts, exact, ratio, digits; integer bits;
      parts := dyadic_pair cdr a;
      bits := known_bits cdr a;
      exact := scaled_fraction(car parts, 2, cdr parts);
      if cddr exact = 1 and integer!-length cadr exact <= bits then return exact;
      ratio := first_convergent(cadr exact, cddr exact, bits - 4);
      digits := (null ratio or integer!-length(cadr ratio*cddr ratio) > bits - 16)
         and short_decimal cdr a;
      return if digits then scaled_fraction(car digits, 10, cdr digits) else ratio or exact
   end;

symbolic procedure at_precision a;
   % At a higher precision, a machine float that stands for a simple fraction goes on doing so.
   if floatp cdr a and !:bprec!: > 53 then !*rn2rd simplest_fraction a else a;

symbolic procedure simp_rounded x;
   if flagp(dmode!*, 'approximate) then tidy_element at_precision('!:rd!: . x) ./ 1
   else simp prepd simplest_fraction('!:rd!: . x);

put('!:rd!:, 'simpfn, 'simp_rounded);
put('!:rd!:, 'fractionfn, 'simplest_fraction);
