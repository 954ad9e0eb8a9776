% The domain of rational numbers, (:rn: numerator . denominator), in lowest terms.

exports mkrn, !*i2rn, rnplus!:, rndifference!:, rntimes!:, rnquotient!:, rnminus!:, rnminusp!:,
   rnzerop!:, rnonep!:, rnprep!:, exact_number, mkratnum;

symbolic procedure mkrn(numerator, denominator);
   % The tagged rational NUMERATOR/DENOMINATOR.
   begin scalar common;
      if denominator = 0 then rederr "Zero divisor";
      common := gcdn(numerator, denominator);
      if denominator < 0 then common := -common;
      return '!:rn!: . (numerator/common) . (denominator/common)
   end;

symbolic procedure !*i2rn n;
   % The integer N as a tagged rational.
   '!:rn!: . n . 1;

symbolic procedure rnplus!:(a, b);
   % The sum of two tagged rationals.
   mkrn(cadr a*cddr b + cadr b*cddr a, cddr a*cddr b);

symbolic procedure rnminus!: a;
   % The negative of a tagged rational.
   '!:rn!: . (-cadr a) . cddr a;

symbolic procedure rndifference!:(a, b);
   % The difference of two tagged rationals.
   rnplus!:(a, rnminus!: b);

symbolic procedure rntimes!:(a, b);
   % The product of two tagged rationals.
   mkrn(cadr a*cadr b, cddr a*cddr b);

symbolic procedure rnquotient!:(a, b);
   % The quotient of two tagged rationals.
   mkrn(cadr a*cddr b, cddr a*cadr b);

symbolic procedure rational_power(a, n);
   '!:rn!: . (cadr a^n) . (cddr a^n);

symbolic procedure rnminusp!: a;
   % True if the tagged rational is negative.
   cadr a < 0;

symbolic procedure rnzerop!: a;
   % True if the tagged rational is zero.
   cadr a = 0;

symbolic procedure rnonep!: a;
   % True if the tagged rational is one.
   cadr a = cddr a;

symbolic procedure whole_rational a;
   cddr a = 1 and cadr a;

symbolic procedure rnprep!: a;
   % The prefix form of a tagged rational.
   if cadr a < 0 then {'minus, rnprep!: rnminus!: a}
   else if cddr a = 1 then cadr a
   else {'quotient, cadr a, cddr a};

symbolic procedure exact_number element;
   % The standard quotient over the integers for a real domain ELEMENT.
   if atom element then element ./ 1
   else if car element eq '!:rn!: then !*n2f cadr element ./ cddr element
   else if car element eq '!:rd!: then exact_number element_entry(element, 'fractionfn)
   else typerr(element, "a real number");

symbolic procedure mkratnum element;
   % A real domain ELEMENT as a tagged rational.
   mkrn(numr q or 0, denr q) where q = exact_number element;

fill_domain('!:rn!:, '((i2d !*i2rn) (plus rnplus!:) (minus rnminus!:) (difference rndifference!:)
                       (times rntimes!:) (quotient rnquotient!:) (expt rational_power)
                       (zerop rnzerop!:) (onep rnonep!:) (minusp rnminusp!:)
                       (intequivfn whole_rational) (prepfn rnprep!:)));

flag('(!:rn!:), 'field);
define_switch('rational, nil, "Use fractions as coefficients.");
declare_domain('rational, '!:rn!:, nil);
