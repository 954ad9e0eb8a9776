% Bigfloats, (:rd: m . e) for m*2^e, and pairs of them, under the names that packages use.

create!-package('(bigfloat), nil);

load_builtin 'rounded;

exports i2bf!:, bfloat, make!:ibf, decimal2internal, bf2flr, conv!:bf2i, realrat, mt!:, ep!:,
   plus!:, difference!:, times!:, minus!:, abs!:, plubf, difbf, timbf, divbf, bfsqrt, exptbf,
   divide!:, round!:mt, exp!:, log!:, greaterp!:, lessp!:, equal!:, bfzerop!:, minusp!:, msd!:,
   preci!:, order!:, pi!*, gfrl, gfim, gfplus, gfdiffer, gftimes, gfquotient;

fluid '(!:bprec!:);

symbolic procedure make!:ibf(m, e);
   % The bigfloat M*2^E.
   '!:rd!: . m . e;

symbolic procedure i2bf!: n;
   % The integer N as a bigfloat.
   make!:ibf(n, 0);

symbolic procedure bfloat x;
   % X, a number, a datum or a rounded number, as a bigfloat.
   '!:rd!: . dyadic_pair(if eqcar(x, '!:rd!:) then cdr x else x);

symbolic procedure mt!: b;
   % The mantissa of a bigfloat.
   cadr bfloat b;

symbolic procedure ep!: b;
   % The binary exponent of a bigfloat.
   cddr bfloat b;

symbolic procedure decimal2internal(m, e);
   % M*10^E as a bigfloat of the current precision.
   bfloat mpfr!-from!-decimal(m, e, !:bprec!:);

symbolic procedure bf2flr b;
   % The machine float nearest a bigfloat.
   (if floatp x then x else scale!-float(car x, cdr x)) where x = mpfr!-round(cdr bfloat b, 53);

symbolic procedure conv!:bf2i b;
   % A bigfloat rounded towards zero.
   if minusp!: b then -conv!:bf2i minus!: b else lshift(mt!: b, ep!: b);

symbolic procedure realrat b;
   % The standard quotient that is exactly equal to a bigfloat.
   exact_number mkrn(lshift(mt!: b, max2(ep!: b, 0)), lshift(1, max2(-ep!: b, 0)));

symbolic procedure msd!: n;
   % The number of bits in the positive integer N.
   integer!-length n;

symbolic procedure preci!: b;
   % The number of bits in the mantissa of a bigfloat.
   integer!-length mt!: b;

symbolic procedure order!: b;
   % The place of the top bit of a bigfloat; 0 for 1 and for zero.
   if bfzerop!: b then 0 else preci!: b + ep!: b - 1;

% Exact arithmetic.

symbolic procedure plus!:(a, b);
   % The exact sum of two bigfloats.
   make!:ibf(lshift(mt!: a, ep!: a - e) + lshift(mt!: b, ep!: b - e), e)
      where e = min2(ep!: a, ep!: b);

symbolic procedure minus!: a;
   % The negative of a bigfloat.
   make!:ibf(-mt!: a, ep!: a);

symbolic procedure difference!:(a, b);
   % The exact difference of two bigfloats.
   plus!:(a, minus!: b);

symbolic procedure times!:(a, b);
   % The exact product of two bigfloats.
   make!:ibf(mt!: a*mt!: b, ep!: a + ep!: b);

symbolic procedure abs!: a;
   % The magnitude of a bigfloat.
   make!:ibf(abs mt!: a, ep!: a);

symbolic procedure bfzerop!: a;
   % True if a bigfloat is zero.
   mt!: a = 0;

symbolic procedure minusp!: a;
   % True if a bigfloat is negative.
   mt!: a < 0;

symbolic procedure lessp!:(a, b);
   % True if A < B, for two bigfloats.
   minusp!: difference!:(a, b);

symbolic procedure greaterp!:(a, b);
   % True if A > B, for two bigfloats.
   lessp!:(b, a);

symbolic procedure equal!:(a, b);
   % True if two bigfloats are equal.
   bfzerop!: difference!:(a, b);

% Rounded arithmetic.

symbolic procedure round!:mt(a, bits);
   % A bigfloat rounded to BITS.
   bfloat mpfr!-round(cdr bfloat a, bits);

symbolic procedure divide!:(a, b, bits);
   % The quotient of two bigfloats, to BITS.
   bfloat mpfr!-quotient(cdr bfloat a, cdr bfloat b, bits);

symbolic procedure real_function(call, bits);
   (if value and is_zero_datum cdr value then bfloat car value
    else rederr {expression_text call, "has no real value"})
      where value = numeric_value(call, nil, bits);

symbolic procedure exp!:(a, bits);
   % The exponential of a bigfloat, to BITS.
   real_function({'exp, a}, bits);

symbolic procedure log!:(a, bits);
   % The logarithm of a bigfloat, to BITS.
   real_function({'log, a}, bits);

symbolic procedure plubf(a, b);
   % The sum of two bigfloats, at the current precision.
   round!:mt(plus!:(a, b), !:bprec!:);

symbolic procedure difbf(a, b);
   % The difference of two bigfloats, at the current precision.
   plubf(a, minus!: b);

symbolic procedure timbf(a, b);
   % The product of two bigfloats, at the current precision.
   round!:mt(times!:(a, b), !:bprec!:);

symbolic procedure divbf(a, b);
   % The quotient of two bigfloats, at the current precision.
   divide!:(a, b, !:bprec!:);

symbolic procedure bfsqrt a;
   % The square root of a bigfloat, at the current precision.
   real_function({'sqrt, a}, !:bprec!:);

symbolic procedure exptbf(a, n, factor);
   % FACTOR*A^N for two bigfloats and an integer, at the current precision.
   real_function({'times, factor, {'expt, a, n}}, !:bprec!:);

symbolic procedure pi!*();
   % Pi as a bigfloat of the current precision.
   bfloat rdpi!*();

% Complex numbers as pairs, both of machine floats or both of bigfloats.

symbolic procedure gfrl z;
   % The real part of a pair.
   car z;

symbolic procedure gfim z;
   % The imaginary part of a pair.
   cdr z;

symbolic procedure pair_operation(operation, a, b);
   begin scalar parts;
      parts := complex_parts dcombine(pair_element a, pair_element b, operation);
      parts := bfloat real_datum car parts . bfloat real_datum cdr parts;
      return if atom car a then bf2flr car parts . bf2flr cdr parts else parts
   end;

symbolic procedure pair_element z;
   '!:cr!: . cdr bfloat car z . cdr bfloat cdr z;

symbolic procedure gfplus(a, b);
   % The sum of two pairs.
   pair_operation('plus, a, b);

symbolic procedure gfdiffer(a, b);
   % The difference of two pairs.
   pair_operation('difference, a, b);

symbolic procedure gftimes(a, b);
   % The product of two pairs.
   pair_operation('times, a, b);

symbolic procedure gfquotient(a, b);
   % The quotient of two pairs.
   pair_operation('quotient, a, b);
