% The Gaussian integers, (:gi: re . im), and real denominators.

fluid '(dmode!* !*complex subfg!* !*sub2);

symbolic procedure gaussian_parts a;
   !*n2f cadr a . !*n2f cddr a;

symbolic procedure join_integers(re, im);
   '!:gi!: . (re or 0) . (im or 0);

symbolic procedure nearest_integer(m, n);
   % To M/N, where N is positive.
   (twice - mod(twice, 2*n))/(2*n) where twice = 2*m + n;

symbolic procedure gaussian_division(a, b);
   % The nearest quotient, paired with the remainder.
   begin scalar size, nearest;
      size := cadr b^2 + cddr b^2;
      if size = 0 then rederr "Zero divisor";
      nearest := join_integers(nearest_integer(cadr a*cadr b + cddr a*cddr b, size),
                               nearest_integer(cddr a*cadr b - cadr a*cddr b, size));
      return nearest . join_integers(cadr a - cadr nearest*cadr b + cddr nearest*cddr b,
                                     cddr a - cadr nearest*cddr b - cddr nearest*cadr b)
   end;

symbolic procedure gaussian_quotient(a, b);
   (!:zerop cdr result and car result) where result = gaussian_division(a, b);

symbolic procedure normalizing_unit number;
   % The power of i that gives NUMBER a positive real part and no positive imaginary one.
   begin scalar a;
      if fieldp number then return !:recip number;
      a := convert_to('!:gi!:, number);
      return if cadr a > 0 and cddr a <= 0 then 1
         else if cadr a < 0 and cddr a >= 0 then -1
         else join_integers(0, if cddr a > 0 then -1 else 1)
   end;

symbolic procedure gaussian_gcd(a, b);
   if cddr a = 0 and cddr b = 0 then gcdn(cadr a, cadr b)
   else <<
      while not !:zerop b do a := prog1(b, b := cdr gaussian_division(a, b));
      !:times(normalizing_unit a, a) >>;

symbolic procedure integer_content(form, common);
   % The gcd of COMMON and the parts of all the numbers in FORM.
   if common = 1 or null form then common
   else if atom form then gcdn(form, common)
   else if car form eq '!:gi!: then gcdn(cadr form, gcdn(cddr form, common))
   else if domainp form then 1
   else integer_content(red form, integer_content(lc form, common));

symbolic procedure with_real_content q;
   % The quotient Q with no complex number dividing its denominator, and no integer to cancel.
   begin scalar factor;
      factor := conjugate_number numeric_content denr q;
      if pairp factor then q := multd(factor, numr q) ./ multd(factor, denr q);
      factor := !:times(integer_content(numr q, integer_content(denr q, 0)),
                        conjugate_number normalizing_unit lnc denr q);
      return quotf!*(numr q, factor) ./ quotf!*(denr q, factor)
   end;

symbolic procedure with_real_denominator q;
   % The quotient Q, multiplied above and below by the least form that makes its denominator real.
   begin scalar factor, below, !*sub2;
      if not(dmode!* memq '(!:gi!: !:crn!:)) or kernlp denr q then return q;
      factor := conjugate_form denr q;
      if factor = denr q or is_noncommuting factor then return q;
      factor := quotf!*(factor, gcdf(factor, denr q));
      below := subs2((multf(denr q, factor) where subfg!* = nil) ./ 1);
      if null numr below or conjugate_form numr below neq numr below then return q;
      return subs2 canonsq(multf(numr q, factor) ./ multf(denr q, factor) where subfg!* = nil)
   end;

define_complex_domain('!:gi!:, 'gaussian_parts, 'join_integers, nil);
fill_domain('!:gi!:, '((quotient gaussian_quotient) (divide gaussian_division) (gcd gaussian_gcd)
                       (unitfn normalizing_unit) (quotientfn with_real_content)));

closing_step('!*complex, 'with_real_denominator);
