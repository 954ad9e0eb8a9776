% The integral of a/v for an irreducible V, by the method of Lazard, Rioboo and Trager, with
% Rioboo's real arctangents (Bronstein, Symbolic Integration I). The variable is the first kernel,
% and the results are prefix forms.

exports logarithmic_part, quadratic_discriminant;

fluid '(kord!*);

symbolic procedure times_call(factor, name, q);
   if null numr factor then 0 else {'times, prepsq rationalizesq factor, {name, prepsq q}};

symbolic procedure square_norm(a, b);
   closed_sq addsq(multsq(a, a), multsq(b, b));

symbolic procedure zero_logarithms(residue, x, zero);
   % The sum of RESIDUE times log(x - z) for ZERO and its conjugate.
   begin scalar z, weight, offset;
      z := apply1(zero, 1);
      weight := value_at_zero_of(residue, x, zero);
      offset := subtrsq(!*k2q x, car z);
      return if null numr cdr z then times_call(car weight, 'log, numr offset ./ 1)
         else {'plus, times_call(car weight, 'log, numr pair_norm(offset, zero) ./ 1),
               times_call(multsq(cdr weight, (-2) ./ 1), 'atan, closed_sq quotsq(offset, cdr z))}
   end;

symbolic procedure pair_norm(offset, zero);
   % The product of x - z for ZERO and its conjugate. Only the length of z is squared, so that the
   % sine of its angle does not come in.
   begin scalar z, norm;
      z := apply1(zero, 1);
      norm := square_norm(offset, cdr z);
      return if calls_of('(sin), cdr z) then cosine_norm(norm, cdr z) else norm
   end;

symbolic procedure cosine_norm(norm, im);
   begin scalar sine;
      sine := car calls_of('(sin), im);
      return closed_sq addsq(sq_coefficient(norm, sine, 0),
         multsq(sq_coefficient(norm, sine, 2),
                simp!* {'difference, 1, {'expt, {'cos, cadr sine}, 2}}))
   end;

symbolic procedure continuous_arctangents(a, b, scale, x);
   % The arguments of arctangents of polynomials whose sum has the derivative of atan(a/(scale*b)).
   % A and B are free of the surd SCALE.
   begin scalar parts, c, d, square;
      parts := long_divide(a, b, x);
      if null numr cdr parts then return {quotsq(car parts, scale)};
      square := closed_sq multsq(scale, scale);
      d := inverse_modulo(polynomial_remainder(b, a, x), a, x);
      c := car long_divide(closed_sq subtrsq(multsq(b, d), 1 ./ 1), a, x);
      return quotsq(addsq(multsq(a, d), multsq(square, multsq(b, c))), scale) .
         continuous_arctangents(quotsq(d, square), quotsq(c, square), scale, x)
   end;

symbolic procedure residue_logarithms(s, r, x, zero);
   % The sum of r*log(s) for ZERO and its conjugate as the residue R.
   begin scalar z, value;
      z := apply1(zero, 1);
      value := value_at_zero_of(s, r, zero);
      if null numr cdr z then return times_call(car z, 'log, numr car value ./ 1);
      return 'plus . times_call(car z, 'log, numr square_norm(car value, cdr value) ./ 1) .
         for each argument in (if numrdeg(numr s, r) > 1 then {quotsq(car value, cdr value)}
               else continuous_arctangents(car value, sq_coefficient(s, r, 1), cdr z, x))
            collect times_call(addsq(cdr z, cdr z), 'atan, closed_sq argument)
   end;

symbolic procedure monic_modulo(form, minimal, r);
   % FORM over its leading coefficient, modulo the polynomial MINIMAL in R.
   begin scalar kord!*, modulus, inverse;
      kord!* := {r};
      modulus := reorder minimal ./ 1;
      inverse := inverse_modulo(polynomial_remainder(reorder lc form ./ 1, modulus, r), modulus, r);
      return polynomial_remainder(multsq(reorder form ./ 1, inverse), modulus, r)
   end;

symbolic procedure logarithm_argument(v, pencil, minimal, r);
   % The monic gcd of V and PENCIL where R is a zero of MINIMAL, from their remainder sequence.
   begin scalar next; integer degree;
      degree := ldeg v/numrdeg(minimal, r);
      while ldeg pencil > degree do <<
         next := pp pseudo_remainder_form(v, pencil);
         v := pencil;
         pencil := next >>;
      return reordered_sq monic_modulo(pencil, minimal, r)
   end;

symbolic procedure by_equal_residues(a, v, x, lowest, highest);
   % The logarithms for a/v, if its residues have a degree from LOWEST to HIGHEST, below that of V.
   begin scalar r, pencil, minimal, degree, s;
      r := spare_variable('residue, 0);
      pencil := numr subtrsq(a, multsq(!*k2q r, diffsq(v, x)));
      minimal := moving_factors(numr closed_sq(resultant(numr v, pencil, x) ./ 1), r);
      degree := numrdeg(caar minimal, r);
      if cdr minimal or degree < lowest or degree > highest or degree >= ldeg numr v then
         return nil;
      s := logarithm_argument(numr v, pencil, caar minimal, r);
      return sum_over((paired_zeros(reorder caar minimal ./ 1, r) where kord!* = r . kord!*),
                      function(lambda zero; residue_logarithms(s, r, x, zero)))
   end;

symbolic procedure sum_over(zeros, fn);
   zeros and 'plus . mapcar(zeros, fn);

symbolic procedure by_residues(a, v, x);
   begin scalar residue; integer degree;
      degree := ldeg numr v;
      if degree > 2 and degree*(length kernels numr v)^2 > 100 then
         rederr "The denominator is too large";
      residue := polynomial_remainder(multsq(a, inverse_modulo(diffsq(v, x), v, x)), v, x);
      return degree > 3 and is_small(v, x) and by_equal_residues(a, v, x, 2, 2)
         or sum_over(paired_zeros(v, x), function(lambda zero; zero_logarithms(residue, x, zero)))
         or is_small(v, x) and by_equal_residues(a, v, x, 3, 4)
         or degree <= 30 and logarithm_sum(residue, v, x)
         or rederr "The denominator is too large"
   end;

symbolic procedure is_small(v, x);
   ldeg numr v*length kernels numr v <= 24;

symbolic procedure logarithmic_part(a, v, x);
   % The integral of A/V, where A has the lower degree.
   if numrdeg(numr quotsq(a, diffsq(v, x)), x) + numrdeg(denr quotsq(a, diffsq(v, x)), x) = 0 then
      times_call(closed_sq quotsq(a, diffsq(v, x)), 'log, v)
   else if ldeg numr v = 2 and not leans_positive quadratic_discriminant(v, x) then
      quadratic_logarithms(a, v, x)
   else by_residues(a, v, x);

symbolic procedure quadratic_discriminant(v, x);
   % The discriminant of the quotient V, a quadratic in the kernel X.
   sq_formula('((c b a) (difference (expt b 2) (times 4 a c))),
              for k := 0:2 collect sq_coefficient(v, x, k));

symbolic procedure quadratic_logarithms(a, v, x);
   begin scalar parts, root;
      parts := long_divide(a, diffsq(v, x), x);
      root := some_root(negsq quadratic_discriminant(v, x), 2);
      return {'plus, times_call(car parts, 'log, v),
              times_call(quotsq(addsq(cdr parts, cdr parts), root), 'atan,
                         quotsq(diffsq(v, x), root))}
   end;
