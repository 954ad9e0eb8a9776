% The factors of polynomials and integers, as lists.

exports factorize, old_factorize;

fluid '(dmode!* !*ifactor !*nopowers);

define_switch('ifactor, nil, "Make factorize split the number in a polynomial into primes.");
define_switch('nopowers, nil, "Make factorize give a flat list, with factors repeated.");

symbolic procedure number_factors(q, splitting);
   % The pairs (value . multiplicity) for the quotient of numbers Q.
   if q = (1 ./ 1) then nil
   else if not(splitting and fixp numr q and denr q = 1) then {mk!*sq q . 1}
   else if numr q < 0 then ((-1) . 1) . zfactor(-numr q)
   else zfactor numr q;

symbolic procedure factors_of u;
   % The pair of the number_factors of U and its other factors, as fctrf lists them.
   begin scalar q, found;
      q := expanded_value u;
      if not domainp denr q then wrong_argument('factorize, prepsq q, "a polynomial");
      found := fctrf numr q;
      return number_factors(cancel(car found ./ denr q), !*ifactor or null cdr found) . cdr found
   end;

symbolic procedure factor_values factors;
   for each entry in factors collect !*f2a car entry . cdr entry;

symbolic procedure old_factorize u;
   % old_factorize p: the list of the factors of P, each as often as it divides: numbers, then
   % kernels, then sums by rising degree.
   begin scalar found, lone;
      found := factors_of u;
      lone := for each entry in cdr found join kernlp car entry and {entry};
      return makelist for each entry in
         append(car found, factor_values append(lone, reverse setdiff(cdr found, lone))) join
            nlist(car entry, cdr entry)
   end;

symbolic procedure factorize u;
   % The algebraic list of the factors of the prefix form U, as the operator factorize gives it.
   if !*nopowers then old_factorize u
   else (makelist for each entry in append(car found, factor_values cdr found) collect
            makelist {car entry, cdr entry})
      where found = factors_of u;

symbolic procedure evaluate_factorize args;
   % factorize p: the list of the pairs {factor, multiplicity} of a polynomial or an integer.
   % Multiplicities are not reduced by a modulus.
   if flagp(dmode!*, 'convert) and not !*nopowers then
      makelist for each entry in cdr factorize carx(args, 'factorize) collect
         makelist {aeval cadr entry, caddr entry}
   else aeval factorize carx(args, 'factorize);

put('factorize, 'psopfn, 'evaluate_factorize);
flag('(old_factorize), 'opfn);
flag('(old_factorize), 'noval);
