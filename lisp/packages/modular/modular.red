% Integers modulo current-modulus, plain and as the domain (:mod: . n).

create!-package('(modular), nil);

exports setmod, set!-modulus, modular!-number, modular!-plus, modular!-difference, modular!-minus,
   modular!-times, modular!-quotient, modular!-reciprocal, modular!-expt;

fluid '(current!-modulus !*balanced_mod);

symbolic procedure set!-modulus modulus;
   % Sets the modulus, and returns the one before. Zero only asks.
   begin scalar previous;
      if not fixp modulus or modulus < 0 then
         wrong_argument('setmod, modulus, "a positive integer");
      previous := current!-modulus;
      if modulus > 0 then current!-modulus := modulus;
      return previous
   end;

symbolic procedure setmod modulus;
   % As set-modulus, and stored values are reduced again.
   prog1(set!-modulus modulus, rmsubs());

symbolic procedure evaluate_setmod args;
   % setmod m: sets the modulus for the switch modular, and gives the one before.
   setmod integer_argument('setmod, carx(args, 'setmod));

put('setmod, 'psopfn, 'evaluate_setmod);

symbolic procedure modular!-number n;
   % The residue of N from 0 up to the modulus.
   mod(n, current!-modulus);

symbolic procedure modular!-plus(a, b);
   % The residue of A + B.
   modular!-number(a + b);

symbolic procedure modular!-difference(a, b);
   % The residue of A - B.
   modular!-number(a - b);

symbolic procedure modular!-minus a;
   % The residue of -A.
   modular!-number(-a);

symbolic procedure modular!-times(a, b);
   % The residue of A*B.
   modular!-number(a*b);

symbolic procedure modular!-expt(a, n);
   % The residue of A to the integer power N.
   power!-modulo(a, n, current!-modulus) or rederr {a, "has no inverse modulo", current!-modulus};

symbolic procedure modular!-reciprocal a;
   % The residue whose product with A is 1.
   modular!-expt(a, -1);

symbolic procedure modular!-quotient(a, b);
   % The residue of A/B.
   modular!-times(a, modular!-reciprocal b);

% The domain.

symbolic procedure residue_of n;
   begin
      if current!-modulus = 1 then rederr "The switch modular needs a modulus: use setmod";
      n := modular!-number n;
      return '!:mod!: .
         (if !*balanced_mod and 2*n > current!-modulus then n - current!-modulus else n)
   end;

symbolic procedure residue_sum(a, b);
   residue_of(cdr a + cdr b);

symbolic procedure residue_difference(a, b);
   residue_of(cdr a - cdr b);

symbolic procedure residue_product(a, b);
   residue_of(cdr a*cdr b);

symbolic procedure residue_quotient(a, b);
   residue_of modular!-quotient(cdr a, cdr b);

symbolic procedure residue_power(a, n);
   residue_of modular!-expt(cdr a, n);

symbolic procedure is_zero_residue a;
   cdr a = 0;

symbolic procedure is_unit_residue a;
   cdr a = 1;

symbolic procedure is_negative_residue a;
   cdr a < 0;

symbolic procedure rational_residue a;
   residue_of modular!-quotient(cadr a, cddr a);

symbolic procedure modular_factors form;
   begin scalar variables, found;
      if not primep current!-modulus then
         rederr {"Factoring needs a prime modulus, not", current!-modulus};
      form := lifted_form form;
      variables := factoring_variables form;
      if null variables then return {1, reduced_form form . 1};
      found := flint!-modular!-factors(variables, form, current!-modulus);
      return from_integer car found .
         sort_factors for each factor in cdr found collect reduced_form car factor . cdr factor
   end;

fill_domain('!:mod!:, '((i2d residue_of) (plus residue_sum) (difference residue_difference)
                        (times residue_product) (quotient residue_quotient) (expt residue_power)
                        (zerop is_zero_residue) (onep is_unit_residue) (minusp is_negative_residue)
                        (prepfn cdr) (simpfn simp) (factorfn modular_factors)));

put('!:rn!:, '!:mod!:, 'rational_residue);
