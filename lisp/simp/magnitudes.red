% Functions that depend on the order of the real numbers: abs, sign, max, min and those that round.

symbolic procedure by_known_factors(name, u, outside);
   % The quotient for the multiplicative function NAME at U, if the function OUTSIDE gives its
   % value, as a prefix form, for some factor of U.
   begin scalar values, kept, value;
      if idp u then return (value := apply1(outside, u)) and simp value;
      if value := apply1(outside, u) then return simp value;
      for each factor in prefix_factors(u, nil) do
         if value := apply1(outside, factors_prefix {factor}) then values := value . values
         else kept := factor . kept;
      return values and
         simp retimes(if kept then {name, factors_prefix reversip kept} . values else values)
   end;

symbolic procedure known_magnitude u;
   if generic_sign u then {'times, generic_sign u, u}
   else if u = 'i or eqcar(u, 'expt) and cadr u = 'e and smemq('i, caddr u)
              and counts_as_real prepsq quotient_again {'times, 'i, caddr u} then 1
   else if constant_exprp u and not counts_as_real u then apply1('complex_magnitude, u);

symbolic procedure abs_value args;
   by_known_factors('abs, car args, function known_magnitude);

symbolic procedure sign_value args;
   if eqcar(car args, 'sign) then simp car args
   else by_known_factors('sign, car args, function generic_sign);

define_function('abs, '(even realvalued), function abs_value, '((x)),
                "abs(x): the magnitude of X.");
define_function('sign, '(odd keeps_real), function sign_value, '((x)),
                "sign(x): -1, 0 or 1, as the real X is negative, zero or positive.");

symbolic procedure magnitude_sign args;
   1;

symbolic procedure magnitude_partials call;
   counts_as_real cadr call and '((x) (quotient (abs x) x));

put('abs, 'signfn, function magnitude_sign);
put('abs, 'partialsfn, function magnitude_partials);

% Extremes.

symbolic procedure flat_operands(name, args);
   for each u in args join
      if eqcar(u, 'list) or eqcar(u, name) then flat_operands(name, cdr u)
      else if getrtype u or constant_exprp u and smemq('i, u)
         then wrong_argument(name, u, "real values")
      else {u};

symbolic procedure order_of(a, b);
   % The sign of A - B, or nil if it is not known.
   if fixp a and fixp b then generic_sign(a - b)
   else if 'infinity memq {a, b} then (if a eq 'infinity then 1 else -1)
   else if '(minus infinity) member {a, b} then (if a = '(minus infinity) then -1 else 1)
   else with_plain_forms function(lambda();
      generic_sign prepsq quotient_again {'difference, a, b});

symbolic procedure with_candidate(u, kept, direction);
   % KEPT has the operands that no other is known to be beyond, in DIRECTION.
   if find_item(other, kept, order_of(other, u) memq {0, direction}) then kept
   else u . for each other in kept join order_of(u, other) neq direction and {other};

symbolic procedure extreme_value(name, args);
   begin scalar kept;
      for each u in flat_operands(name, args) do
         kept := with_candidate(u, kept, if name eq 'max then 1 else -1);
      if null kept then rederr {name, "needs at least one value"};
      kept := sort(ordn kept, function(lambda(a, b); evalnumberp a and not evalnumberp b));
      return if null cdr kept then simp car kept else kept neq args and simp(name . kept)
   end;

define_function('max, '(keeps_real listargp), valuefn_with('extreme_value, 'max),
                '(()), "max(x, ...): the greatest of real values, or of lists of them.");
define_function('min, '(keeps_real listargp), valuefn_with('extreme_value, 'min),
                '(()), "min(x, ...): the least of real values, or of lists of them.");

for each name in '(max min) do remprop(name, 'number!-of!-args);

% Rounding. Each function never decreases, so it is known if it is the same at two bounds.

symbolic procedure floor_of(n, d);
   (n - mod(n, d))/d;

symbolic procedure ceiling_of(n, d);
   -floor_of(-n, d);

symbolic procedure nearest_to(n, d);
   (2*n + (if n < 0 then -d else d))/(2*d);

symbolic procedure settled_value(u, rounder, bits);
   % What ROUNDER makes of the real constant U, if that shows with BITS or some more.
   begin scalar value, bounds;
      value := apply3('numeric_value, u, nil, bits);
      if null value or cadr value neq 0 or abs cdar value > 100000 then return nil;
      value := (caar value*2^max2(cdar value, 0)) . (2^max2(-cdar value, 0));
      bounds := for each error in '(-16 16) collect
         apply2(rounder, car value*(2^bits + error), cdr value*2^bits);
      return if car bounds = cadr bounds then car bounds
         else bits < 20000 and settled_value(u, rounder, 8*bits)
   end;

symbolic procedure rounded_value(rounder, args);
   begin scalar u, fraction, whole;
      u := car args;
      if pairp u and flagp(car u, 'integer_valued) then return simp u;
      if not constant_exprp u then return nil;
      fraction := quotient_number plain_quotient u;
      whole := if fraction then apply2(rounder, car fraction, cdr fraction)
         else settled_value(u, rounder, 64);
      return whole and simp whole
   end;

symbolic procedure define_rounding(name, rounder, help);
   define_function(name, '(keeps_real integer_valued), valuefn_with('rounded_value, rounder),
                   '((x)), help);

define_rounding('floor, function floor_of, "floor(x): the greatest integer not above X.");
define_rounding('ceiling, function ceiling_of, "ceiling(x): the least integer not below X.");
define_rounding('round, function nearest_to, "round(x): the nearest integer; halves go from zero.");
define_rounding('fix, function quotient, "fix(x): X without its fractional part.");

% Counting.

symbolic procedure factorial_value args;
   if fixp car args and car args >= 0 then simp factorial car args
   else if evalnumberp car args then wrong_argument('factorial, car args, "a natural number");

symbolic procedure perm_value args;
   if not numlis args then nil
   else if car args < 0 or cadr args < 0 then no_value('perm, args)
   else if car args > cadr args then nil ./ 1
   else simp for k := 1:car args product cadr args - k + 1;

symbolic procedure choose_value args;
   if numlis args and car args <= cadr args and 2*car args > cadr args
      then choose_value {cadr args - car args, cadr args}
   else (count and (if numr count then quotsq(count, simp factorial car args) else count))
      where count = perm_value args;

define_function('factorial, nil, function factorial_value, '((n)),
                "factorial(n): the product of the integers from 1 to N.");
define_function('perm, nil, function perm_value, '((k n)),
                "perm(k, n): the number of ways to arrange K things out of N.");
define_function('choose, nil, function choose_value, '((k n)),
                "choose(k, n): the number of ways to choose K things out of N.");
