% Rounded numbers, (:rd: . datum).
%
% A datum is a machine float, or (m . e) for m*2^e. Results have :bprec: bits, 13 more than the
% precision needs. At 53 bits they are machine floats, as long as they are within that range.
% A sum that cancels all but the last 6 bits is zero, and a number that near to 1 is one.

create!-package('(rounded fractions digits functions factors), nil);

load_builtin 'complex;
load_builtin 'balls;

exports precision, precmsg, use_machine_floats, mkround, make!:rd, i2rd!*, !*rn2rd, retag, rd!:plus,
   rd!:difference, rd!:times, rd!:quotient, rd!:minus, rd!:zerop, rd!:onep, rd!:minusp, dyadic_pair,
   real_datum, value_element, rounded_digits, rounded_bits, datum_size;

fluid '(dmode!* !:prec!: !:bprec!: !*roundbf !*adjprec
        exact_decimals!*);   % the simpfn of decimals in other domains
global '(rd!-tolerance!*);

symbolic procedure rounded_digits();
   % The precision in decimal digits.
   !:prec!: - 2;

symbolic procedure rounded_bits();
   % The number of bits that rounded numbers have.
   !:bprec!:;

symbolic procedure set_precision(digits, machine);
   <<check!-room(100*digits);
     !:prec!: := digits + 2;
     !:bprec!: := max2(14 + (digits*332193)/100000, if machine then 53 else 64);
     rd!-tolerance!* := '!:rd!: . 1 . (6 - !:bprec!:);
     rmsubs() >>;

symbolic procedure use_machine_floats allowed;
   % What the switch roundbf does.
   set_precision(rounded_digits(), allowed);

symbolic procedure precision digits;
   % Sets the precision in decimal DIGITS, and returns the one before. Zero only asks.
   if not fixp digits or digits < 0 then wrong_argument('precision, digits, "a positive integer")
   else prog1(rounded_digits(), if digits > 0 then set_precision(digits, not !*roundbf));

symbolic procedure evaluate_precision args;
   % precision n: sets the number of digits of rounded numbers, and gives the one before.
   precision integer_argument('precision, carx(args, 'precision));

put('precision, 'psopfn, 'evaluate_precision);

symbolic procedure precmsg digits;
   % Raises the precision to DIGITS, with a warning, if it is lower.
   if digits > rounded_digits() then <<lprim {"precision increased to", digits}; precision digits>>;

symbolic procedure dyadic_pair x;
   % The integers (m . e) for which the datum or integer X is m*2^e.
   if floatp x then split!-float x else if atom x then x . 0 else x;

symbolic procedure datum_size x;
   % The datum X is below 2 to this power in magnitude, and at least half that.
   (integer!-length car parts + cdr parts) where parts = dyadic_pair x;

symbolic procedure make!:rd x;
   % The element for X: a machine float, a datum or an element.
   if eqcar(x, '!:rd!:) then x else '!:rd!: . x;

symbolic procedure mkround x;
   % As make:rd. An integer is converted.
   if fixp x then i2rd!* x else make!:rd x;

symbolic procedure retag x;
   % As make:rd, but a machine float stays bare.
   if atom x then x else make!:rd x;

symbolic procedure i2rd!* n;
   % The integer N as a rounded number.
   '!:rd!: . mpfr!-round(n, !:bprec!:);

symbolic procedure !*rn2rd a;
   % The tagged rational A as a rounded number.
   '!:rd!: . mpfr!-quotient(cadr a, cddr a, !:bprec!:);

symbolic procedure real_datum element;
   % The datum for a real domain ELEMENT.
   cdr convert_to('!:rd!:, element);

symbolic procedure rd!:plus(a, b);
   % The sum of two rounded numbers.
   '!:rd!: . mpfr!-sum(cdr a, cdr b, !:bprec!:);

symbolic procedure rd!:minus a;
   % The negative of a rounded number.
   '!:rd!: . (if atom cdr a then -cdr a else (-cadr a) . cddr a);

symbolic procedure rd!:difference(a, b);
   % The difference of two rounded numbers.
   rd!:plus(a, rd!:minus b);

symbolic procedure rd!:times(a, b);
   % The product of two rounded numbers.
   '!:rd!: . mpfr!-product(cdr a, cdr b, !:bprec!:);

symbolic procedure rd!:quotient(a, b);
   % The quotient of two rounded numbers.
   '!:rd!: . mpfr!-quotient(cdr a, cdr b, !:bprec!:);

symbolic procedure rd!:zerop a;
   % True if the rounded number is zero.
   is_zero_datum cdr a;

symbolic procedure rd!:minusp a;
   % True if the rounded number is negative.
   is_negative_datum cdr a;

symbolic procedure rd!:onep a;
   % True if the rounded number is one, but for rounding error.
   (if atom cdr a then cdr a > 0.9999 and cdr a < 1.0001 else datum_size cdr a memq '(0 1))
      and is_zero_datum mpfr!-sum(-1, cdr a, !:bprec!:);

symbolic procedure simp_rounded_decimal digits;
   if not flagp(dmode!*, 'approximate) then apply1(exact_decimals!*, digits)
   else <<
      if !*adjprec then precmsg length explode2 abs car digits;
      tidy_element('!:rd!: . mpfr!-from!-decimal(car digits, cdr digits, !:bprec!:)) ./ 1 >>;

exact_decimals!* := get('!:dn!:, 'simpfn);
put('!:dn!:, 'simpfn, 'simp_rounded_decimal);

symbolic procedure rounded_prefix a;
   if rd!:minusp a then {'minus, rd!:minus a} else a;

fill_domain('!:rd!:, '((i2d i2rd!*) (plus rd!:plus) (difference rd!:difference) (minus rd!:minus)
                       (times rd!:times) (quotient rd!:quotient) (zerop rd!:zerop) (onep rd!:onep)
                       (minusp rd!:minusp) (prepfn rounded_prefix)));

put('!:rn!:, '!:rd!:, '!*rn2rd);

% Complex rounded numbers, (:cr: datum . datum).

symbolic procedure rounded_parts a;
   tidy_element('!:rd!: . cadr a) . tidy_element('!:rd!: . cddr a);

symbolic procedure join_rounded(re, im);
   '!:cr!: . real_datum re . real_datum im;

symbolic procedure value_element value;
   % The domain element for a numerical VALUE, (re . im).
   tidy_element(if is_zero_datum cdr value then '!:rd!: . car value else '!:cr!: . value);

define_complex_domain('!:cr!:, 'rounded_parts, 'join_rounded, '(!:rd!: !:rn!: !:gi!: !:crn!:));
remprop('!:cr!:, 'intequivfn);
