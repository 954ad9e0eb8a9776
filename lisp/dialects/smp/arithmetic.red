% Arithmetic and the mathematical functions, by the general simplifier.

exports smp_is_arithmetic, smp_plain_projection, smp_sum, smp_product, smp_difference;

fluid '(after_simplifier!* trig_signs!* trig_turns!* smp_long_seen!*);

symbolic procedure smp_is_arithmetic name;
   % True if the projections from NAME become sums, products or powers.
   name memq '(plus times expt sqrt exp);

symbolic procedure smp_plain_projection(name, filters);
   % The projection from NAME in canonical form, with no value used and no procedure run.
   if smp_is_arithmetic name then (general_call(name, filters) where after_simplifier!* = nil)
   else smp_in_canonical_form(name, filters, function(lambda call; call));

symbolic procedure is_long u;
   eqcar(u, '!*long!*);

symbolic procedure has_long_number u;
   find_item(term, general_terms u, find_item(factor, general_factors term, is_long factor));

symbolic procedure simplified(name, filters);
   if smp_long_seen!* and find_item(u, filters, has_long_number u) then
      smp_numerical(general_call(name, mapcar(filters, function smp_exact)),
                    smp_digits_in(name . filters))
   else general_call(name, filters);

symbolic procedure are_two_numbers operands;
   operands and numberp car operands and cdr operands and numberp cadr operands
      and null cddr operands;

symbolic procedure sum_value terms;
   if are_two_numbers terms then car terms + cadr terms else simplified('plus, terms);

symbolic procedure product_value factors;
   if are_two_numbers factors then car factors*cadr factors else simplified('times, factors);

symbolic procedure power_value filters;
   if null cdr filters then car filters
   else if cddr filters then rederr {"Pow takes 2 filters, not", length filters}
   else simplified('expt, filters);

symbolic procedure smp_sum terms;
   % The value of the sum of the list of values TERMS.
   smp_project('plus, terms);

symbolic procedure smp_product factors;
   % The value of the product of the list of values FACTORS.
   smp_project('times, factors);

symbolic procedure smp_difference(a, b);
   % The value of the difference of two values.
   smp_sum {a, smp_product {-1, b}};

smp_procedures '((plus sum_value 0 nil) (times product_value 0 nil) (expt power_value 1 nil));

for each property in '(!Ldist !Comm !Flat) do smp_declare('(plus times), property);
smp_declare('(expt), '!Ldist);

% Where SMP simplifies otherwise than the general simplifier, the operator has a smp_simplifier.

symbolic procedure zero_to_zero call;
   length call = 3 and zerop cadr call and zerop caddr call and call;

symbolic procedure at_special_angle call;
   % Signs and turns come out of an argument only where that may give a value.
   (is_general_rational cadr call or delete(general_coefficient cadr call,
                                            general_factors cadr call) = '(pi))
      and (general_builtin call where trig_signs!* = t, trig_turns!* = t);

symbolic procedure as_reciprocal call;
   general_power(general_call(get(car call, 'smp_reciprocal), cdr call), -1);

symbolic procedure gamma_value call;
   fixp cadr call and (if cadr call > 0 then factorial(cadr call - 1) else undefined_at call);

symbolic procedure zeta_value call;
   if cadr call = 1 then undefined_at call else cadr call = 0 and general_fraction(-1, 2);

symbolic procedure undefined_at call;
   rederr {smp_brief call, "is undefined"};

symbolic procedure log_value call;
   zerop cadr call and undefined_at call;

symbolic procedure erf_value call;
   cadr call = 0 and 0;

symbolic procedure bessel_value call;
   caddr call = 0 and fixp cadr call and (if cadr call = 0 then 1 else 0);

symbolic procedure kummer_value call;
   lastcar call = 0 and 1;

symbolic procedure gegenbauer_value call;
   cadr call = 0 and 1;

deflist('((expt zero_to_zero) (gamma gamma_value) (zeta zeta_value) (log log_value)
          (erf erf_value) (besselj bessel_value) (kummerm kummer_value)
          (gegenbauerp gegenbauer_value)),
        'smp_simplifier);

for each name in '(sin cos tan cot asin acos atan) do
   put(name, 'smp_simplifier, function at_special_angle);

for each name in deflist('((sec cos) (csc sin) (sech cosh) (csch sinh)), 'smp_reciprocal) do
   put(name, 'smp_simplifier, function as_reciprocal);

% The functions. Those of one filter give a number for an inexact one; the others wait for N.

symbolic procedure function_value(name, filters);
   (if null cdr filters and eqcar(value, name) and smp_digits_in value and numeric_tree(value, nil)
       then smp_numerical(value, smp_digits_in value)
    else value)
      where value = (if cdr filters then general_call(name, filters)
                     else simplified(name, filters));

symbolic procedure define_functions(count, entries);
   for each entry in entries do <<
      smp_vocabulary {entry};
      smp_procedures {{cadr entry, function(lambda filters;
                          length filters = count and function_value(cadr entry, filters)),
                       count, nil}};
      smp_declare(cdr entry, '!Ldist) >>;

define_functions(1, '(("Log" log) ("Exp" exp) ("Sqrt" sqrt) ("Abs" abs) ("Fctl" factorial)
   ("Sin" sin) ("Cos" cos) ("Tan" tan) ("Cot" cot) ("Sec" sec) ("Csc" csc) ("Asin" asin)
   ("Acos" acos) ("Atan" atan) ("Sinh" sinh) ("Cosh" cosh) ("Tanh" tanh) ("Coth" coth)
   ("Sech" sech) ("Csch" csch) ("Asinh" asinh) ("Acosh" acosh) ("Atanh" atanh) ("Gamma" gamma)
   ("Psi" psi) ("Zeta" zeta) ("Erf" erf) ("Erfi" erfi) ("Ei" ei) ("Sini" si) ("Cosi" ci)));
define_functions(2, '(("BesJ" besselj) ("BesY" bessely) ("BesI" besseli) ("BesK" besselk)
   ("Polygamma" polygamma)));
define_functions(3, '(("Chg" kummerm) ("Geg" gegenbauerp)));

% Functions of numbers.

symbolic procedure floor_value u;
   smp_number u and number_floor(if floatp u then floor u else smp_number u);

symbolic procedure remainder_value(m, n);
   if n = 0 then rederr "Zero divisor"
   else if fixp m and fixp n then mod(m, n)
   else smp_number m and smp_number n and
      smp_difference(m, smp_product {n, floor_value smp_product {m, power_value {n, -1}}});

symbolic procedure sorted_numbers filters;
   (items and every_item(items, function smp_number) and smp_sort items)
      where items = nested_operands('list, filters);

symbolic procedure least_value filters;
   (sorted and car sorted) where sorted = sorted_numbers filters;

symbolic procedure greatest_value filters;
   (sorted and lastcar sorted) where sorted = sorted_numbers filters;

smp_procedures '((!Floor floor_value 1 1) (!Mod remainder_value 2 2) (!Min least_value 1 nil)
                 (!Max greatest_value 1 nil));
smp_declare('(!Floor !Mod), '!Ldist);
