% The operators that divide polynomials, and a few on integers.

exports polynomial_value, pseudo_division;

fluid '(dmode!* kord!* !*sub2);

symbolic procedure polynomial_value form;
   % FORM as an algebraic value, after the rules for powers and products.
   mk!*sq(finish_quotient(form ./ 1) where !*sub2 = t);

symbolic procedure is_whole form;
   null form or fixp form;

symbolic procedure fold_polynomials(name, args, combine);
   % ARGS, or the items of the one list that they are, combined in order. Integers are combined as
   % integers even in a field.
   begin scalar forms;
      args := mapcar(args, function aeval);
      if length args = 1 and rlistp car args then args := cdar args;
      if null args then rederr {name, "needs at least one polynomial"};
      forms := for each arg in args collect polynomial_argument(name, arg);
      return polynomial_value(merge_all(forms, combine)
                where dmode!* = (not every_item(forms, function is_whole) and dmode!*))
   end;

symbolic procedure evaluate_gcd args;
   % gcd(p, q, ...): the greatest common divisor of polynomials, with its integer content.
   fold_polynomials('gcd, args, function gcdf);

symbolic procedure evaluate_lcm args;
   % lcm(p, q, ...): the least common multiple of polynomials.
   fold_polynomials('lcm, args, function(lambda(f, g); absf lcm(f, g)));

deflist('((gcd evaluate_gcd) (lcm evaluate_lcm)), 'psopfn);

% Division. Each method takes two forms and a kernel, and gives (quotient . remainder).

symbolic procedure division_by(method, name, args);
   % The result of METHOD on the arguments (p, q) or (p, q, x) of the operator NAME.
   begin scalar f, g, kernel, result;
      if length args neq 3 then check_arity(name, args, 2);
      f := polynomial_argument(name, car args);
      g := polynomial_argument(name, cadr args);
      if null g then wrong_argument(name, 0, "a divisor other than zero");
      if null cddr args then return apply3(method, f, g, first_kernel(g, f));
      kernel := kernel_argument(name, caddr args);
      result := (apply3(method, reorder f, reorder g, kernel) where kord!* = kernel . kord!*);
      return reorder car result . reorder cdr result
   end;

symbolic procedure first_kernel(f, g);
   if domainp f then not domainp g and mvar g
   else if domainp g or ordop(mvar f, mvar g) then mvar f
   else mvar g;

symbolic procedure plain_division(f, g, kernel);
   % The remainder of two integers is never negative.
   if fixp f and fixp g then (!*n2f((f - rest)/g) . !*n2f rest) where rest = mod(f, abs g)
   else qremf(f, g);

symbolic procedure modulo_division(f, g, kernel);
   % Only the remainder is given.
   if fixp g and (null dmode!* or fixp f) then
      nil . map_coefficients(f, function(lambda n; mod(n, g)))
   else qremf(f, g);

symbolic procedure pseudo_division(f, g, kernel);
   % The pair of the quotient and the remainder by G of F times the power deg F - deg G + 1 of the
   % leading coefficient of G, in KERNEL, which no kernel of theirs is before.
   if degr(f, kernel) < degr(g, kernel) then nil . f
   else if degr(g, kernel) = 0 then multf(exptf(g, degr(f, kernel)), f) . nil
   else qremf(multf(exptf(lc g, ldeg f - ldeg g + 1), f), g);

symbolic procedure both_values result;
   makelist {polynomial_value car result, polynomial_value cdr result};

symbolic procedure evaluate_divide args;
   % divide(p, q, x): the list of the quotient and the remainder of P by Q. X is optional.
   both_values division_by(function plain_division, 'divide, args);

symbolic procedure evaluate_quotient args;
   % poly_quotient(p, q, x): the quotient of P by Q, without the remainder. X is optional.
   polynomial_value car division_by(function plain_division, 'poly_quotient, args);

symbolic procedure evaluate_remainder args;
   % remainder(p, q, x): the remainder of P by Q. X, the main variable, is optional.
   polynomial_value cdr division_by(function plain_division, 'remainder, args);

symbolic procedure evaluate_mod args;
   % p mod q: the remainder of P by Q. For an integer Q it has the sign of Q.
   polynomial_value cdr division_by(function modulo_division, 'mod, args);

symbolic procedure evaluate_pseudo_divide args;
   % pseudo_divide(p, q, x): as divide, after P is multiplied so that no fractions are needed.
   both_values division_by(function pseudo_division, 'pseudo_divide, args);

symbolic procedure evaluate_pseudo_quotient args;
   % pseudo_quotient(p, q, x): the first item of pseudo_divide.
   polynomial_value car division_by(function pseudo_division, 'pseudo_quotient, args);

symbolic procedure evaluate_pseudo_remainder args;
   % pseudo_remainder(p, q, x): the second item of pseudo_divide.
   polynomial_value cdr division_by(function pseudo_division, 'pseudo_remainder, args);

symbolic procedure evaluate_resultant args;
   % resultant(p, q, x): the resultant of the polynomials P and Q with respect to the kernel X.
   begin scalar kernel, p, q;
      check_arity('resultant, args, 3);
      kernel := kernel_argument('resultant, caddr args);
      p := polynomial_in('resultant, expanded_value car args, kernel);
      q := polynomial_in('resultant, expanded_value cadr args, kernel);
      return aeval {'quotient, polynomial_value resultant(numr p, numr q, kernel),
                    polynomial_value multf(exptf(denr p, numrdeg(numr q, kernel)),
                                           exptf(denr q, numrdeg(numr p, kernel)))}
   end;

deflist('((divide evaluate_divide) (poly_quotient evaluate_quotient) (remainder evaluate_remainder)
          (mod evaluate_mod) (pseudo_divide evaluate_pseudo_divide)
          (pseudo_quotient evaluate_pseudo_quotient) (pseudo_remainder evaluate_pseudo_remainder)
          (resultant evaluate_resultant)),
        'psopfn);

% Integers.

symbolic procedure simp_nextprime args;
   % nextprime n: the least prime above the integer N.
   simp nextprime integer_argument('nextprime, carx(args, 'nextprime));

symbolic procedure evaluate_random args;
   % random n: a random integer from 0 to N - 1.
   (if bound > 0 then aeval random bound else wrong_argument('random, bound, "a positive integer"))
      where bound = integer_argument('random, carx(args, 'random));

symbolic procedure evaluate_new_seed args;
   % random_new_seed n: restarts the random numbers from the integer N.
   <<random_new_seed integer_argument('random_new_seed, carx(args, 'random_new_seed)); nil>>;

put('nextprime, 'simpfn, 'simp_nextprime);
deflist('((random evaluate_random) (random_new_seed evaluate_new_seed)), 'psopfn);
