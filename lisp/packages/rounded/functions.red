% The values of constants, functions and powers of rounded numbers.

exports rdpi!*, rounded_value;

fluid '(dmode!* !:bprec!: !*numval);

symbolic procedure constant_value name;
   % The element for the constant NAME, which is remembered for the current precision.
   begin scalar known;
      known := get(name, 'rounded_constant);
      if not eqcar(known, !:bprec!:) then
         known := put(name, 'rounded_constant,
                      !:bprec!: . value_element numeric_value(name, nil, !:bprec!:));
      return cdr known
   end;

symbolic procedure rdpi!*();
   % Pi as a rounded number.
   constant_value 'pi;

symbolic procedure simp_constant name;
   if flagp(dmode!*, 'approximate) and !*numval then constant_value name ./ 1 else mksq(name, 1);

for each name in '(pi e euler_gamma catalan khinchin golden_ratio) do
   put(name, 'idvalfn, 'simp_constant);

symbolic procedure without_noise(part, other);
   % A PART of a complex value is zero if it is lost in the rounding error of the OTHER.
   if not is_zero_datum other and datum_size part < datum_size other + 6 - !:bprec!:
      then mpfr!-round(0, !:bprec!:)
   else part;

symbolic procedure is_rounded_complex number;
   eqcar(number, '!:cr!:);

symbolic procedure is_lost_in(value, argument);
   % True if VALUE is tiny, and no more than the rounding error of ARGUMENT.
   eqcar(value, '!:rd!:) and eqcar(argument, '!:rd!:) and 2*datum_size cdr value < -!:bprec!:
      and datum_size cdr value < datum_size cdr argument + 2 - !:bprec!:;

symbolic procedure has_exact_value call;
   % True if the function's own valuefn has a value where Arb finds none, as at a limit point.
   get(car call, 'valuefn) and
      (apply1(get(car call, 'valuefn), revlis cdr call) where !*numval = nil);

symbolic procedure rounded_value(call, numbers);
   % The element for the prefix form CALL, a function of the domain elements NUMBERS, or 0. It is
   % nil if the function is unknown, or if the value is complex and the domain is not.
   begin scalar tree, value;
      if null(tree := numeric_tree(call, nil)) then return nil;
      value := if flagp(car call, 'may_vanish) then tree_value(tree, nil, !:bprec!:)
         else nonzero_value(tree, !:bprec!:, 20000);
      if null value then return if not has_exact_value call then
         rederr {expression_text call, "has no finite value that can be computed"};
      if find_item(number, numbers, is_rounded_complex number) then
         value := without_noise(car value, cdr value) . without_noise(cdr value, car value);
      if not(dmode!* eq '!:cr!: or is_zero_datum cdr value) then return nil;
      value := value_element value;
      if car call memq '(tan cot sec csc) and value and is_lost_in(!:recip value, car numbers) then
         rederr {expression_text call, "is infinite"};
      return if car call memq '(sin cos tan cot) and is_lost_in(value, car numbers) then 0
         else value or 0
   end;

symbolic procedure machine_value(name, x);
   % The C library's value, where it is sure to be a float that is right to the last bit or two.
   (if name memq '(sqrt log) then x > 0
    else if name memq '(exp sinh cosh) then abs x < 600
    else if name memq '(sin cos tan) then abs x < 1.5
    else name memq '(atan tanh))
      and ('!:rd!: . apply1(name, x));

symbolic procedure half_power(base, exponent);
   % A negative BASE to an EXPONENT that is half an odd integer, when i is a kernel.
   (denr q = 2 and multd(power_value(!:minus base, exponent),
                         if mod(numr q, 4) = 1 then !*kk2f 'i else negf !*kk2f 'i))
      where q = exact_number exponent;

symbolic procedure power_value(base, exponent);
   if base = constant_value 'e then function_value('exp, {exponent})
   else if exponent = '(!:rn!: 1 . 2) or exponent = '(!:rd!: . 0.5) then
      function_value('sqrt, {base})
   else rounded_value({'expt, base, exponent}, {base, exponent}) or half_power(base, exponent);

symbolic procedure stays_exact(name, numbers);
   % True for the functions whose values at exact numbers are no rounded ones.
   (flagp(name, 'keeps_exact) and not(name eq 'abs and cdr complex_parts car numbers))
      or flagp(name, 'exact_at_integers) and every_item(numbers, function fixp);

symbolic procedure function_value(name, numbers);
   % The form for the function NAME of the domain elements NUMBERS, 0 for zero, or nil.
   if null numbers or stays_exact(name, numbers) then nil
   else if name eq 'expt then power_value(car numbers, cadr numbers)
   else !:bprec!: = 53 and null cdr numbers and eqcar(car numbers, '!:rd!:) and floatp cdar numbers
         and machine_value(name, cdar numbers)
      or rounded_value(name . numbers, numbers)
      or name eq 'sqrt and half_power(car numbers, '(!:rn!: 1 . 2));

symbolic procedure domain_value(name, numbers);
   !*numval and function_value(name, numbers);

symbolic procedure rounded_power(a, n);
   if n = 2 then !:times(a, a) or 0
   else if floatp cdr a and !:bprec!: = 53 and n < 100 and abs cdr a < 500 and abs cdr a > 0.002
         and a neq constant_value 'e
      then '!:rd!: . (cdr a^n)
   else (power_value(a, n) where dmode!* = '!:cr!:);

symbolic procedure is_literal u;
   % True if U is arithmetic on numbers as they were typed.
   if atom u then fixp u or u memq '(e pi) or u eq 'i and dmode!* eq '!:cr!:
   else decimalp u or car u memq '(plus difference minus times quotient expt)
      and every_item(cdr u, function is_literal);

symbolic procedure is_rounded_call u;
   % True if the call U is of a function that has no rules and whose values are always rounded.
   (if car u eq 'expt then length u = 3 and caddr u neq 0 and (cadr u eq 'e or smemq('!:dn!:, u))
    else get(car u, 'valuefn) or car u memq '(exp sqrt))
      and not(get(car u, 'opmtch) or get(car u, 'kvalue) or flagp(car u, 'exact_at_integers)
              or flagp(car u, 'keeps_exact));

symbolic procedure literal_value u;
   % The quotient for a function of such numbers, which are then not rounded first; or nil.
   begin scalar value;
      if not(!*numval and is_rounded_call u and every_item(cdr u, function is_literal)) then
         return nil;
      value := (tree and nonzero_value(tree, !:bprec!:, 2000)) where tree = numeric_tree(u, nil);
      return value and (dmode!* eq '!:cr!: or is_zero_datum cdr value) and value_element value ./ 1
   end;

flag('(abs floor ceiling max min sign repart impart conj), 'keeps_exact);
flag('(factorial), 'exact_at_integers);
put('!:rd!:, 'expt, 'rounded_power);
for each tag in '(!:rd!: !:cr!:) do
   fill_domain(tag, '((functionfn domain_value) (callfn literal_value)));
