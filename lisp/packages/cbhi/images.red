% Images of standard forms with integer coefficients, and the ways back from them.

exports form_modulo, form_at, integer_inverse, balanced_form, chinese_step, newton_step, times_root,
   first_prime, form_norm, ordered_kernels, interpolate_images, combine_images;

symbolic procedure form_modulo(form, modulus);
   % The form whose coefficients are those of FORM modulo MODULUS, from 0 up.
   map_coefficients(form, function(lambda n; mod(n, modulus)));

symbolic procedure balanced_form(form, modulus);
   % As form_modulo, with the coefficients of least absolute value.
   map_coefficients(form, function(lambda n; mod(n + (modulus - 1)/2, modulus) - (modulus - 1)/2));

symbolic procedure form_at(form, kernel, point);
   % FORM with the integer POINT for KERNEL.
   begin scalar value;
      for each term in coefficients_in(form, kernel) do
         value := addf(value, multf(!*n2f(if car term = 0 then 1 else point^car term), cdr term));
      return value
   end;

symbolic procedure bezout_factor(a, b, u, v);
   if b = 0 then u else bezout_factor(b, remainder(a, b), v, u - (a/b)*v);

symbolic procedure integer_inverse(n, modulus);
   % The inverse of the integer N, which must have no factor in common with MODULUS.
   mod(bezout_factor(mod(n, modulus), modulus, 1, 0), modulus);

symbolic procedure chinese_step(form, modulus, image, other);
   % The balanced form that is FORM modulo MODULUS and IMAGE modulo OTHER.
   balanced_form(addf(form, multf(modulus, form_modulo(
      multf(!*n2f integer_inverse(modulus, other), subtrf(image, form)), other))), modulus*other);

symbolic procedure newton_step(form, basis, kernel, point, image, prime);
   % FORM plus the multiple of BASIS that makes it IMAGE at KERNEL = POINT, modulo PRIME.
   begin scalar scale, miss;
      scale := integer_inverse(form_at(basis, kernel, point), prime);
      miss := form_modulo(multf(scale, subtrf(image, form_at(form, kernel, point))), prime);
      return form_modulo(addf(form, multf(miss, basis)), prime)
   end;

symbolic procedure times_root(basis, kernel, point, prime);
   % BASIS times KERNEL - POINT, modulo PRIME.
   form_modulo(multf(basis, addf(!*k2f kernel, !*n2f(-point))), prime);

symbolic procedure interpolate_images(kernel, degree, prime, image_at);
   % The form of at most that DEGREE in KERNEL, modulo PRIME, from its values. The function IMAGE_AT
   % gives the list of the value at a point, or nil if the point is of no use.
   begin scalar form, basis, image; integer point;
      basis := 1;
      while degr(basis, kernel) <= degree do <<
         if image := apply1(image_at, point) then <<
            form := newton_step(form, basis, kernel, point, car image, prime);
            basis := times_root(basis, kernel, point, prime) >>;
         point := point + 1 >>;
      return form
   end;

symbolic procedure first_prime();
   % Products of two numbers below the primes from here on are still small integers.
   nextprime(2^29);

symbolic procedure combine_images(bound, image_modulo);
   % The form with no coefficient above BOUND in absolute value, from its images. The function
   % IMAGE_MODULO gives the list of the image modulo a prime, or nil if the prime is of no use.
   begin scalar form, modulus, prime, image;
      modulus := 1;
      prime := first_prime();
      while modulus <= 2*bound do <<
         if image := apply1(image_modulo, prime) then <<
            form := chinese_step(form, modulus, car image, prime);
            modulus := modulus*prime >>;
         prime := nextprime prime >>;
      return form
   end;

symbolic procedure form_norm form;
   % The sum of the absolute values of the coefficients of FORM.
   if domainp form then abs(form or 0) else form_norm lc form + form_norm red form;

symbolic procedure ordered_kernels forms;
   % The kernels of FORMS, main one first.
   begin scalar found;
      for each form in forms do found := union(kernels form, found);
      return sort(found, function ordop)
   end;
