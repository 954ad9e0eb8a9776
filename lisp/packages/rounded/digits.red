% Printing rounded numbers.

exports print_precision, rd!:prin, rd!:explode;

fluid '(!*bfspace !*nat print_precision!*
        plain_range!*);   % the limits that scientific_notation sets

plain_range!* := '(5 11);

symbolic procedure print_precision digits;
   % Sets the most DIGITS that are printed, and returns the setting before. If DIGITS is not
   % positive, all are printed.
   prog1(print_precision!*, print_precision!* := fixp digits and digits > 0 and digits);

symbolic procedure evaluate_print_precision args;
   % print_precision n: prints rounded numbers with no more than N digits; -1 prints all.
   print_precision integer_argument('print_precision, carx(args, 'print_precision));

symbolic procedure evaluate_notation args;
   % scientific_notation {m, n}: gives an exponent to numbers with more than M digits before the
   % point, or N or more zeros after it. One number sets both. The value is the setting before.
   begin scalar limits;
      limits := reval carx(args, 'scientific_notation);
      limits := if eqcar(limits, 'list) then cdr limits else {limits, limits};
      if length limits neq 2 or find_item(limit, limits, not fixp limit or limit < 0) then
         wrong_argument('scientific_notation, car args, "one or two natural numbers");
      return prog1('list . plain_range!*, plain_range!* := limits)
   end;

put('print_precision, 'psopfn, 'evaluate_print_precision);
put('scientific_notation, 'psopfn, 'evaluate_notation);

symbolic procedure significant_digits x;
   % The pair of the digits of the datum X, without final zeros, and how many precede the point.
   begin scalar decimal, digits;
      if is_zero_datum x then return '((!0) . 1);
      decimal := mpfr!-to!-decimal(x,
                                   min2(rounded_digits(), print_precision!* or rounded_digits()));
      digits := reversip explode2 abs car decimal;
      decimal := length digits + cdr decimal;
      while car digits eq '!0 do digits := cdr digits;
      return reversip digits . decimal
   end;

symbolic procedure grouped digits;
   if !*bfspace and !*nat and length digits > 5
      then append(first_items(digits, 5), '!  . grouped pnth(digits, 6))
   else digits;

symbolic procedure with_point(digits, whole);
   % DIGITS with a point after WHOLE of them, and a digit on each side of it.
   if whole < 1 then with_point(append(nlist('!0, 1 - whole), digits), 1)
   else if length digits <= whole then
      with_point(append(digits, nlist('!0, whole + 1 - length digits)), whole)
   else append(first_items(digits, whole), '!. . grouped pnth(digits, whole + 1));

symbolic procedure rd!:explode a;
   % The characters with which the rounded number A is printed.
   begin scalar digits; integer whole;
      digits := significant_digits cdr a;
      whole := cdr digits;
      digits := if whole <= car plain_range!* and -whole < cadr plain_range!*
         then with_point(car digits, whole)
         else append(with_point(car digits, 1),
                     explode2 concat(if whole > 0 then "e+" else "e", whole - 1));
      return if rd!:minusp a then '!- . digits else digits
   end;

symbolic procedure rd!:prin a;
   % Adds the rounded number A to the line of algebraic output.
   prin2!* list2string rd!:explode a;

symbolic procedure print_signed(a, level);
   if rd!:minusp a then maprint(prepd a, level) else rd!:prin a;

put('!:rd!:, 'prifn, 'rd!:prin);
put('!:rd!:, 'pprifn, 'print_signed);
