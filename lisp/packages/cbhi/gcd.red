% Greatest common divisors, by Brown's dense modular algorithm.
%
% The gcd of two images can be too large, and is known only up to a factor. So an image is dropped
% once one with a lower leading monomial has been seen, and each is scaled to a leading coefficient
% that the true gcd's must divide.
%
% Modulo a prime, a form is seen as a polynomial in all its kernels but the last. Its coefficients,
% the leaves, are then polynomials in that last one.

exports gcd_by_images;

% One variable, modulo a prime.

symbolic procedure scaled_to(form, leader, prime);
   form and form_modulo(multf(leader*integer_inverse(lnc form, prime), form), prime);

symbolic procedure divide_modulo(a, b, kernel, prime);
   % (quotient . remainder).
   begin scalar result, gap, term;
      while a and (gap := degr(a, kernel) - degr(b, kernel)) >= 0 do <<
         term := mod(lnc a*integer_inverse(lnc b, prime), prime);
         if gap > 0 then term := !*t2f(kernel .^ gap .* term);
         result := addf(result, term);
         a := form_modulo(subtrf(a, multf(term, b)), prime) >>;
      return result . a
   end;

symbolic procedure euclid_modulo(a, b, kernel, prime);
   if null b then scaled_to(a, 1, prime)
   else euclid_modulo(b, cdr divide_modulo(a, b, kernel, prime), kernel, prime);

% Leaves.

symbolic procedure is_leaf(form, kernel);
   domainp form or mvar form eq kernel;

symbolic procedure leading_leaf(form, kernel);
   if is_leaf(form, kernel) then form else leading_leaf(lc form, kernel);

symbolic procedure leaf_content(form, kernel, prime);
   if is_leaf(form, kernel) then form
   else euclid_modulo(leaf_content(lc form, kernel, prime), leaf_content(red form, kernel, prime),
                      kernel, prime);

symbolic procedure divide_leaves(form, divisor, kernel, prime);
   if is_leaf(form, kernel) then car divide_modulo(form, divisor, kernel, prime)
   else lpow form .* divide_leaves(lc form, divisor, kernel, prime)
           .+ divide_leaves(red form, divisor, kernel, prime);

symbolic procedure without_content(form, kernel, prime);
   divide_leaves(form, leaf_content(form, kernel, prime), kernel, prime);

symbolic procedure leads_lower(a, b);
   % True if the leading monomial of the form A is below that of B.
   not domainp b and
      (domainp a or if lpow a = lpow b then leads_lower(lc a, lc b) else ordpp(lpow b, lpow a));

% Several variables, modulo a prime. VARIABLES has the last kernel first.

symbolic procedure gcd_at(a, b, variables, point, prime);
   gcd_modulo(form_modulo(form_at(a, car variables, point), prime),
              form_modulo(form_at(b, car variables, point), prime), cdr variables, prime);

symbolic procedure usable_point(form, kernel, prime);
   % A random point at which FORM, a leaf, is not zero.
   (if form_modulo(form_at(form, kernel, point), prime) then point
    else usable_point(form, kernel, prime)) where point = random prime;

symbolic procedure interpolated_gcd(a, b, variables, prime);
   % The gcd of A and B, which have no content, times a leaf.
   begin scalar kernel, leader, degree, form, basis, point, image, lowest;
      kernel := car variables;
      leader := euclid_modulo(leading_leaf(a, kernel), leading_leaf(b, kernel), kernel, prime);
      degree := min(numrdeg(a, kernel), numrdeg(b, kernel)) + degr(leader, kernel);
      basis := 1;
      while degr(basis, kernel) <= degree do <<
         point := usable_point(multf(leader, basis), kernel, prime);
         image := scaled_to(gcd_at(a, b, variables, point, prime), form_at(leader, kernel, point),
                            prime);
         if null lowest or leads_lower(image, lowest) then <<
            lowest := image;
            form := nil;
            basis := 1 >>;
         if not leads_lower(lowest, image) then <<
            form := newton_step(form, basis, kernel, point, image, prime);
            basis := times_root(basis, kernel, point, prime) >> >>;
      return form
   end;

symbolic procedure gcd_modulo(a, b, variables, prime);
   begin scalar kernel, content, primitive;
      kernel := car variables;
      content := euclid_modulo(leaf_content(a, kernel, prime), leaf_content(b, kernel, prime),
                               kernel, prime);
      if is_leaf(a, kernel) or is_leaf(b, kernel) then return content;
      primitive := interpolated_gcd(without_content(a, kernel, prime),
                                    without_content(b, kernel, prime), variables, prime);
      return form_modulo(multf(content, without_content(primitive, kernel, prime)), prime)
   end;

% Over the integers.

symbolic procedure integer_content form;
   if domainp form then abs(form or 0) else gcdn(integer_content lc form, integer_content red form);

symbolic procedure primitive_form form;
   map_coefficients(absf form, function(lambda n; n/content)) where content = integer_content form;

symbolic procedure primitive_gcd(a, b, variables);
   begin scalar leader, prime, image, form, modulus, previous;
      leader := gcdn(lnc a, lnc b);
      prime := first_prime();
      repeat <<
         repeat prime := nextprime prime until remainder(lnc a*lnc b, prime) neq 0;
         image := gcd_modulo(form_modulo(a, prime), form_modulo(b, prime), variables, prime);
         image := scaled_to(image, leader, prime);
         if null form or leads_lower(image, form) then <<form := nil; modulus := 1>>;
         previous := form;
         if not(form and leads_lower(form, image)) then <<
            form := chinese_step(form, modulus, image, prime);
            modulus := modulus*prime >> >>
      until form = previous and quotient_by_images(a, primitive_form form)
         and quotient_by_images(b, primitive_form form);
      return primitive_form form
   end;

symbolic procedure gcd_by_images(a, b);
   % The greatest common divisor of the forms A and B, with a positive leading number.
   if null a or null b then absf(a or b)
   else multf(gcdn(integer_content a, integer_content b),
              if domainp a or domainp b then 1
              else primitive_gcd(primitive_form a, primitive_form b,
                                 reverse ordered_kernels {a, b}));
