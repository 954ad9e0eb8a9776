% Numerical roots of polynomials.
%
% Here a root is ((re . im) . multiplicity), with decimals (m . e) for m*10^e as its parts.

create!-package('(roots isolate), nil);

load_builtin 'rounded;

fluid '(!*multiroot
        root_accuracy!*);   % the digits that rootacc asked for, or nil
global '(rootsreal rootscomplex);

symbolic procedure least_digits();
   root_accuracy!* or if rounded_digits() = 12 then 6 else rounded_digits();

symbolic procedure evaluate_rootacc args;
   % rootacc n: finds roots to at least N digits from now on; nil restores the default.
   begin scalar digits;
      digits := carx(args, 'rootacc) and integer_argument('rootacc, car args);
      root_accuracy!* := digits and max2(digits, 6);
      return least_digits()
   end;

symbolic procedure decimal_part(x, digits);
   begin scalar decimal;
      if is_zero_datum x then return 0 . 0;
      decimal := mpfr!-to!-decimal(x, digits);
      while remainder(car decimal, 10) = 0 do decimal := (car decimal/10) . (cdr decimal + 1);
      return decimal
   end;

symbolic procedure decimal_roots(form, variable, digits);
   % With as many more DIGITS as it takes to tell the roots apart.
   begin scalar exact, found; integer known;
      repeat <<
         if digits > known then
            exact := isolated_roots(form, variable, 4*(known := 2*digits) + 20);
         found := for each root in exact collect
            (decimal_part(caar root, digits) . decimal_part(cdar root, digits)) . cdr root;
         digits := digits + 1 >>
      until not repeats mapovercar found or digits > 200 and cdr kernels form;
      return found
   end;

symbolic procedure decimal_below(a, b);
   car a*10^(cdr a - e) < car b*10^(cdr b - e) where e = min2(cdr a, cdr b);

symbolic procedure root_above(a, b);
   if caar a = caar b then decimal_below(cdar b, cdar a) else decimal_below(caar b, caar a);

symbolic procedure found_roots(name, u, digits);
   % The variable of the polynomial or equation U, followed by its roots by falling real part.
   begin scalar form, variable;
      form := exact_polynomial !*eqn2a reval u;
      variable := polynomial_variable(name, form);
      return variable .
         (variable and sort(decimal_roots(form, variable, digits), function root_above))
   end;

symbolic procedure decimal_prefix decimal;
   % A decimal is a rounded number if all its digits would then be printed.
   if car decimal < 0 then {'minus, decimal_prefix((-car decimal) . cdr decimal)}
   else if cdr decimal >= 0 and car decimal*10^cdr decimal < 10000 then car decimal*10^cdr decimal
   else if length explode2 car decimal > rounded_digits() then '!:dn!: . decimal
   else make!:rd mpfr!-from!-decimal(car decimal, cdr decimal, rounded_bits());

symbolic procedure root_prefix root;
   replus append(caaar root neq 0 and {decimal_prefix caar root},
                 not is_real_root root and {retimes {decimal_prefix cdar root, 'i}});

symbolic procedure is_real_root root;
   cadar root = 0;

symbolic procedure equations(variable, found);
   'list . for each root in found join
      nlist({'equal, variable, root_prefix root}, if !*multiroot then cdr root else 1);

symbolic procedure all_roots(name, args, digits);
   begin scalar found;
      found := found_roots(name, carx(args, name), digits);
      rootsreal := equations(car found, real_ones cdr found);
      rootscomplex := equations(car found, setdiff(cdr found, real_ones cdr found));
      return equations(car found, cdr found)
   end;

symbolic procedure real_ones found;
   for each root in found join is_real_root root and {root};

symbolic procedure evaluate_roots args;
   % roots p: the complex roots of the polynomial P, as equations. They have six digits, or as many
   % as rootacc or a changed precision asks for, and more where that is needed to tell them apart.
   all_roots('roots, args, least_digits());

symbolic procedure evaluate_at_precision args;
   % roots_at_prec p: as roots, to the current precision.
   all_roots('roots_at_prec, args, rounded_digits());

symbolic procedure evaluate_root_values args;
   % root_val p: the roots of P to the current precision, as a list of numbers.
   'list . for each equation in cdr all_roots('root_val, args, rounded_digits()) collect
      caddr equation;

symbolic procedure range_limits(name, args);
   % The lower and upper limit that ARGS give, each a prefix form or nil.
   if null args then {nil, nil}
   else if args = '(positive) then {0, nil}
   else if args = '(negative) then {nil, 0}
   else if length args = 2 then
      for each limit in revlis args collect not smemq('infinity, limit) and limit
   else wrong_argument(name, 'list . args, "positive, negative or two limits");

symbolic procedure side_of(name, x, limit, bits);
   % The sign of the datum X, which is good to BITS, less LIMIT; 0 if they agree that far.
   begin scalar value, difference;
      if eqcar(limit, 'exclude) then limit := cadr limit;
      value := numeric_value(limit, nil, bits);
      if null value or not is_zero_datum cdr value then wrong_argument(name, limit, "a real limit");
      difference := mpfr!-sum(x, cdr rd!:minus make!:rd car value, bits);
      return if is_zero_datum difference then 0 else if is_negative_datum difference then -1 else 1
   end;

symbolic procedure is_within(name, x, limit, side, bits);
   null limit or ((sign = side or sign = 0 and not eqcar(limit, 'exclude))
                     where sign = side_of(name, x, limit, bits));

symbolic procedure range_flags(name, form, variable, limits);
   % For each real root of FORM, rising, whether it is within LIMITS.
   begin scalar values; integer bits;
      bits := 400 + 4*rounded_digits();
      values := for each root in isolated_roots(form, variable, bits) join
         is_zero_datum cdar root and {bfloat caar root};
      return for each x in sort(values, function lessp!:) collect
         is_within(name, cdr x, car limits, 1, bits)
            and is_within(name, cdr x, cadr limits, -1, bits)
   end;

symbolic procedure real_roots(name, args);
   % The variable, followed by a pair of each real root, rising, and whether it is in the range.
   begin scalar found, limits, form;
      if null args then check_arity(name, args, 1);
      limits := range_limits(name, cdr args);
      if length args = 2 then limits := for each limit in limits collect limit and '(exclude 0);
      found := found_roots(name, car args, least_digits());
      form := exact_polynomial !*eqn2a reval car args;
      return car found . (car found and
         pair(reverse real_ones cdr found, range_flags(name, form, car found, limits)))
   end;

symbolic procedure roots_in_range found;
   for each entry in cdr found join cdr entry and {car entry};

symbolic procedure evaluate_real_roots args;
   % realroots(p), realroots(p, positive), realroots(p, a, b): the real roots of P, rising. The
   % limits count as inside, unless they are written exclude a.
   equations(car found, roots_in_range found) where found = real_roots('realroots, args);

symbolic procedure evaluate_root_count args;
   % rlrootno(p), rlrootno(p, a, b): the number of distinct roots that realroots would give.
   length roots_in_range real_roots('rlrootno, args);

symbolic procedure decimal_value decimal;
   {'times, car decimal, {'expt, 10, cdr decimal}};

symbolic procedure between(a, b);
   % A fraction between the roots A and B, either of which may be missing.
   if a and b then {'quotient, {'plus, decimal_value caar a, decimal_value caar b}, 2}
   else if a then {'plus, decimal_value caar a, {'abs, decimal_value caar a}, 1}
   else {'difference, decimal_value caar b, {'plus, {'abs, decimal_value caar b}, 1}};

symbolic procedure evaluate_isolater args;
   % isolater(p), isolater(p, a, b): an interval {a, b} round each real root that holds no other.
   begin scalar before;
      return 'list . for each rest on cdr real_roots('isolater, args) join
         prog1(cdar rest and {reval {'list, between(before, caar rest),
                                     between(caar rest, cdr rest and caadr rest)}},
               before := caar rest)
   end;

symbolic procedure nearest_root(name, u, point);
   begin scalar found, distances;
      found := found_roots(name, u, least_digits());
      distances := for each root in cdr found collect
         bfloat car(numeric_value({'abs, {'difference, root_prefix root, point}}, nil, 400)
                       or wrong_argument(name, point, "a number"))
         . root;
      distances := sort(distances, function(lambda(a, b); lessp!:(car a, car b)));
      return equations(car found, distances and {cadar distances . 1})
   end;

symbolic procedure evaluate_nearest_root args;
   % nearestroot(p, z): the root of P that is nearest the number Z.
   <<check_arity('nearestroot, args, 2); nearest_root('nearestroot, car args, reval cadr args)>>;

symbolic procedure evaluate_first_root args;
   % firstroot p: a root of P of the least magnitude.
   nearest_root('firstroot, carx(args, 'firstroot), 0);

deflist('((roots evaluate_roots) (roots_at_prec evaluate_at_precision) (rootacc evaluate_rootacc)
          (root_val evaluate_root_values) (realroots evaluate_real_roots)
          (rlrootno evaluate_root_count) (isolater evaluate_isolater)
          (nearestroot evaluate_nearest_root) (firstroot evaluate_first_root)), 'psopfn);

mkop 'exclude;
put('exclude, 'operator_help, "exclude a: as a limit of realroots, A itself is left out.");
