% The numbers of general forms. Arithmetic is exact unless an operand is a float.

exports is_general_number, is_general_rational, general_fraction, number_above, number_below,
   number_sum, number_product, number_power, number_sign, number_floor, number_float;

symbolic inline procedure is_general_number u;
   % True if the general form U is a number.
   if atom u then numberp u else car u eq '!:rn!:;

symbolic inline procedure is_general_rational u;
   % True if the general form U is an exact number.
   if atom u then fixp u else car u eq '!:rn!:;

symbolic procedure general_fraction(above, below);
   % The number that is one integer over another.
   (if cddr r = 1 then cadr r else r) where r = mkrn(above, below);

symbolic procedure number_above r;
   % The numerator of an exact number.
   if atom r then r else cadr r;

symbolic procedure number_below r;
   % The denominator of an exact number.
   if atom r then 1 else cddr r;

symbolic procedure number_float n;
   % The number N as a float. A fraction's parts may be too large to be floats themselves.
   if atom n then float n
   else scale!-float(float(lshift(cadr n, max2(shift, 0))/lshift(cddr n, max2(-shift, 0))), -shift)
      where shift = 100 + integer!-length cddr n - integer!-length abs cadr n;

symbolic procedure number_sum(a, b);
   % The sum of two numbers.
   if atom a and atom b then a + b
   else if floatp a or floatp b then number_float a + number_float b
   else general_fraction(number_above a*number_below b + number_above b*number_below a,
                         number_below a*number_below b);

symbolic procedure number_product(a, b);
   % The product of two numbers.
   if atom a and atom b then a*b
   else if floatp a or floatp b then number_float a*number_float b
   else general_fraction(number_above a*number_above b, number_below a*number_below b);

symbolic procedure number_power(a, n);
   % The number A to the integer power N.
   if floatp a then (if n < 0 then 1.0/a^(-n) else a^n)
   else if n < 0 then general_fraction(number_below a^(-n), number_above a^(-n))
   else general_fraction(number_above a^n, number_below a^n);

symbolic procedure number_sign n;
   % -1, 0 or 1, as the number N is negative, zero or positive.
   if pairp n then number_sign cadr n else if n < 0 then -1 else if n > 0 then 1 else 0;

symbolic procedure number_floor r;
   % The greatest integer that is not above the exact number R.
   if atom r then r else if cadr r < 0 then cadr r/cddr r - 1 else cadr r/cddr r;
