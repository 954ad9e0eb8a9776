% The operators of algebraic mode. They check their arguments, so that the rest need not.

fluid '(dmode!* asymplis!* wtl!* !*exp !*factor);

symbolic procedure is_integral_form form;
   if domainp form then atom form
   else not(noncomp mvar form or sfp mvar form) and is_integral_form lc form
      and is_integral_form red form;

symbolic procedure integral_argument(name, u);
   begin scalar form;
      if dmode!* then rederr {name, "works only over the integers"};
      form := polynomial_argument(name, reval u) where !*exp = t, !*factor = nil;
      if not is_integral_form form then
         wrong_argument(name, u, "a polynomial over the integers in commuting kernels");
      return form
   end;

symbolic procedure modulus_argument(name, u);
   (if n > 1 then n else wrong_argument(name, n, "a modulus above 1"))
      where n = integer_argument(name, u);

symbolic procedure paired_lists(name, first_list, second_list);
   begin scalar keys, values;
      keys := getrlist reval first_list;
      values := getrlist reval second_list;
      if length keys neq length values then rederr {name, "needs two lists of one length"};
      return pair(keys, values)
   end;

symbolic procedure free_of_rules action;
   % The quotient for the form that ACTION makes while no rule cuts off powers.
   resimp((funcall action where asymplis!* = nil, wtl!* = nil, !*exp = t) ./ 1);

symbolic procedure simp_modular_image args;
   % modular_image(p, m): the polynomial P with its coefficients reduced modulo M.
   <<check_arity('modular_image, args, 2);
     form_modulo(integral_argument('modular_image, car args),
                 modulus_argument('modular_image, cadr args)) ./ 1 >>;

symbolic procedure simp_evaluation_image args;
   % evaluation_image(p, x, n): the polynomial P with the integer N for the kernel X.
   <<check_arity('evaluation_image, args, 3);
     form_at(integral_argument('evaluation_image, car args),
             kernel_argument('evaluation_image, cadr args),
             integer_argument('evaluation_image, caddr args)) ./ 1 >>;

symbolic procedure simp_chinese_remainder args;
   % chinese_remainder({p, ...}, {m, ...}): the polynomial with the smallest coefficients that is
   % each P modulo its M. The moduli must have no common factors.
   begin scalar form, modulus, other;
      check_arity('chinese_remainder, args, 2);
      modulus := 1;
      for each entry in paired_lists('chinese_remainder, car args, cadr args) do <<
         other := modulus_argument('chinese_remainder, cdr entry);
         if gcdn(modulus, other) > 1 then rederr "chinese_remainder needs coprime moduli";
         form := chinese_step(form, modulus, integral_argument('chinese_remainder, car entry),
                              other);
         modulus := modulus*other >>;
      return form ./ 1
   end;

symbolic procedure interpolate_entries(entries, kernel, prime);
   begin scalar form, basis;
      basis := 1;
      for each entry in entries do <<
         if numrdeg(car entry, kernel) > 0 then
            rederr "interpolation needs values free of its variable";
         if null form_modulo(form_at(basis, kernel, cdr entry), prime) then
            rederr "interpolation needs points that differ modulo the prime";
         form := newton_step(form, basis, kernel, cdr entry, car entry, prime);
         basis := times_root(basis, kernel, cdr entry, prime) >>;
      return form
   end;

symbolic procedure simp_interpolation args;
   % interpolation({p, ...}, x, {n, ...}, m): the polynomial of least degree in X that is each P at
   % its integer N, modulo the prime M.
   begin scalar entries, kernel, prime;
      check_arity('interpolation, args, 4);
      entries := for each entry in paired_lists('interpolation, car args, caddr args) collect
         integral_argument('interpolation, car entry) . integer_argument('interpolation, cdr entry);
      kernel := kernel_argument('interpolation, cadr args);
      prime := modulus_argument('interpolation, cadddr args);
      if not primep prime then wrong_argument('interpolation, prime, "a prime");
      return free_of_rules function(lambda(); interpolate_entries(entries, kernel, prime))
   end;

symbolic procedure simp_image_quotient args;
   % image_quotient(p, q): the polynomial P divided by Q, which must leave no remainder.
   begin scalar a, b;
      check_arity('image_quotient, args, 2);
      a := integral_argument('image_quotient, car args);
      b := integral_argument('image_quotient, cadr args);
      if null b then rederr "Zero divisor";
      return free_of_rules function(lambda();
         a and (quotient_by_images(a, b) or rederr "image_quotient: the division is not exact"))
   end;

symbolic procedure simp_image_gcd args;
   % image_gcd(p, q): the greatest common divisor of two polynomials.
   begin scalar forms;
      check_arity('image_gcd, args, 2);
      forms := for each u in args collect integral_argument('image_gcd, u);
      return free_of_rules function(lambda(); gcd_by_images(car forms, cadr forms))
   end;

symbolic procedure simp_image_det args;
   % image_det(m): the determinant of a square matrix of polynomials.
   begin scalar value, rows;
      value := reval carx(args, 'image_det);
      if not eqcar(value, 'mat) or length cdr value neq length cadr value then
         wrong_argument('image_det, value, "a square matrix");
      rows := for each row in cdr value collect
         for each entry in row collect integral_argument('image_det, entry);
      return free_of_rules function(lambda(); determinant_by_images rows)
   end;

deflist('((modular_image simp_modular_image) (evaluation_image simp_evaluation_image)
          (chinese_remainder simp_chinese_remainder) (interpolation simp_interpolation)
          (image_quotient simp_image_quotient) (image_gcd simp_image_gcd)
          (image_det simp_image_det)),
        'simpfn);

flag('(image_det), 'listargp);   % or it would be applied to each entry of its matrix
