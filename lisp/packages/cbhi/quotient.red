% Exact division. If B divides A, each image of the quotient is the quotient of their images.

exports quotient_by_images;

symbolic procedure quotient_modulo(a, b, degrees, prime);
   % DEGREES pairs each kernel with its degree in the quotient. B is not zero.
   if null degrees then form_modulo(multf(a, integer_inverse(b, prime)), prime)
   else interpolate_images(caar degrees, cdar degrees, prime, function(lambda point;
      (divisor and {quotient_modulo(form_modulo(form_at(a, caar degrees, point), prime), divisor,
                                    cdr degrees, prime)})
         where divisor = form_modulo(form_at(b, caar degrees, point), prime)));

symbolic procedure quotient_by_images(a, b);
   % The form A divided by B, which is not zero; nil if there is a remainder, as for quotf.
   % The bound on the coefficients of a factor is Mahler's.
   begin scalar degrees, bound, candidate;
      degrees := for each kernel in ordered_kernels {a, b} collect
         kernel . (numrdeg(a, kernel) - numrdeg(b, kernel));
      if find_item(entry, degrees, cdr entry < 0) then return nil;
      bound := form_norm a*2^(for each entry in degrees sum cdr entry);
      candidate := combine_images(bound, function(lambda prime;
         form_modulo(b, prime) and
            {quotient_modulo(form_modulo(a, prime), form_modulo(b, prime), degrees, prime)}));
      return multf(candidate, b) = a and candidate
   end;
