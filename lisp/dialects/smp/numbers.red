% Inexact numbers, and N.
%
% A number that is shown to six digits is a machine float. One that was asked for with another
% number of digits, or is out of a float's range, is (*long* fraction digits), where the fraction
% has some digits more. Arithmetic on those is done exactly and then rounded again.

exports smp_number, smp_is_true, smp_digits_in, smp_exact, smp_numerical, smp_decimal;

load_builtin 'balls;

fluid '(smp_long_seen!*);   % whether there has been a long number, for arithmetic to look out for

symbolic procedure smp_number u;
   % U as a number of a general form, or nil if it is no number.
   if is_general_number u then u else eqcar(u, '!*long!*) and cadr u;

symbolic procedure smp_is_true u;
   % True if U is a number other than zero.
   smp_number u and number_sign smp_number u neq 0;

symbolic procedure fewer(a, b);
   if a and b then min2(a, b) else a or b;

symbolic procedure smp_digits_in u;
   % The fewest digits to which an inexact number in U is shown, or nil if U is exact.
   begin scalar digits;
      if smp_is_leaf u then return if floatp u then 6 else eqcar(u, '!*long!*) and caddr u;
      for each part in cdr u do digits := fewer(digits, smp_digits_in part);
      return digits
   end;

symbolic procedure smp_decimal(n, digits);
   % The integers (m . e) for which m*10^e is the number N, which is not zero, to that many DIGITS.
   mpfr!-to!-decimal(if floatp n then n
                     else mpfr!-quotient(number_above n, number_below n, 4*digits + 64), digits);

symbolic procedure decimal_fraction decimal;
   if abs cdr decimal > 1000000 then rederr "A numerical value has an exponent beyond a million"
   else number_product(car decimal, number_power(10, cdr decimal));

symbolic procedure smp_exact u;
   % U with the decimal fraction that each inexact number stands for in its place.
   if floatp u then (if zerop u then 0 else decimal_fraction smp_decimal(u, 15))
   else if eqcar(u, '!*long!*) then cadr u
   else general_map(u, function smp_exact);

symbolic procedure inexact_number(datum, digits);
   % DATUM is a machine float, or (m . e) for m*2^e.
   if is_zero_datum datum then 0.0
   else if digits = 6 and floatp datum then datum
   else <<smp_long_seen!* := t;
          {'!*long!*, decimal_fraction mpfr!-to!-decimal(datum, digits + 6), digits} >>;

symbolic procedure constant_value(u, digits);
   begin scalar value, real_part;
      value := numeric_value(u, nil, if digits = 6 then 53 else 4*digits + 30);
      if null value then return nil;
      real_part := inexact_number(car value, digits);
      return if is_zero_datum cdr value then real_part
         else general_sum {real_part, general_product {inexact_number(cdr value, digits), 'i}}
   end;

symbolic procedure numerical_operands(u, digits);
   % The constant terms or factors of U become one number. A lone sign stays as it is.
   begin scalar constants, others;
      for each operand in cdr u do
         if numeric_tree(operand, nil) then constants := operand . constants
         else others := numerical_part(operand, digits) . others;
      return general_call(car u,
         if null constants or car u eq 'times and constants = '(-1) then append(constants, others)
         else (constant_value(car u . constants, digits) or general_call(car u, constants))
                 . others)
   end;

symbolic procedure numerical_filter(u, digits);
   % An integer may be an index or a degree.
   if fixp u then u else numerical_part(u, digits);

symbolic procedure numerical_part(u, digits);
   constant_value(u, digits) or
      (if smp_is_leaf u then u
       else if car u memq '(plus times) then numerical_operands(u, digits)
       else if smp_is_list u then
          smp_with_values(u, for each value in smp_values u collect numerical_part(value, digits))
       else if get(car u, 'smp_numerical) then apply2(get(car u, 'smp_numerical), u, digits) or u
       else if get(car u, 'smp_evaluated) then u
       else numerical_call(u, for each filter in cdr u collect numerical_filter(filter, digits)));

symbolic procedure numerical_call(u, filters);
   if filters = cdr u then u
   else if smp_is_user car u then smp_project(car u, filters)
   else general_call(car u, filters);

symbolic procedure smp_numerical(u, digits);
   % U with every constant part in it as an inexact number, to be shown to that many DIGITS.
   numerical_part(if smp_digits_in u then smp_exact u else u, digits);

symbolic procedure numerical_value(u, digits);
   if null digits and floatp u then u
   else if null digits then smp_numerical(u, 6)
   else fixp digits and digits > 0 and <<check!-room(64*digits); smp_numerical(u, digits)>>;

smp_procedures '((!N numerical_value 1 2));
smp_declare('(!N), '!Ldist);
