% The primitives whose derivatives are rational in the variable and the square root Y of some P.

exports square_root_primitives;

% P is a quadratic.

symbolic procedure inverse_root_integral(y, p, x);
   begin scalar a, gap;
      a := sq_coefficient(p, x, 2);
      gap := quadratic_discriminant(p, x);
      return if not leans_negative a then
            sq_formula('((y s r) (quotient (log (plus (times 2 r y) s)) r)),
                       {y, diffsq(p, x), some_root(a, 2)})
         else if generic_sign prepsq gap = 1 then
            sq_formula('((s d r) (minus (quotient (asin (quotient s (sqrt d))) r))),
                       {diffsq(p, x), gap, some_root(negsq a, 2)})
         else sq_formula('((y s r) (minus (quotient (atan (quotient s (times 2 r y))) r))),
                         {y, diffsq(p, x), some_root(negsq a, 2)})
   end;

symbolic procedure pole_integral(y, p, x, pole);
   % The integral of 1/((x - pole)*y), in terms of the polar line of P at POLE.
   begin scalar height, offset, line;
      height := sq_at(p, x, pole);
      offset := subtrsq(!*k2q x, pole);
      line := addsq(height, multsq(multsq(offset, 1 ./ 2), sq_at(diffsq(p, x), x, pole)));
      return if leans_negative height then
            sq_formula('((l y r) (quotient (atan (quotient l (times r y))) r)),
                       {line, y, some_root(negsq height, 2)})
         else sq_formula('((l y r d) (quotient (difference (log d) (log (plus l (times r y)))) r)),
                         {line, y, some_root(height, 2), offset})
   end;

symbolic procedure pole_primitive(y, p, x, pole);
   primitive_pair(invsq multsq(y, subtrsq(!*k2q x, pole)), pole_integral(y, p, x, pole));

symbolic procedure pencil_primitive(y, p, q, weight, x);
   % P - WEIGHT*Q is a constant times the square of a line, and w is that line over Y.
   begin scalar square, scale, line;
      square := closed_sq subtrsq(p, multsq(weight, q));
      scale := sq_coefficient(square, x, numrdeg(numr square, x));
      line := if numrdeg(numr square, x) = 0 then 1 ./ 1
         else rationalizesq quotsq(diffsq(square, x), addsq(scale, scale));
      return primitive_pair(
         sq_formula('((l dl p dp q y) (quotient (difference (times dl p) (times l dp (recip 2)))
                                                (times q y))),
                    {line, diffsq(line, x), p, diffsq(p, x), q, y}),
         multsq(negsq quotsq(weight, scale),
                square_gap_integral(quotsq(line, y), rationalizesq negsq invsq scale)))
   end;

symbolic procedure pencil_weights(p, q, x);
   begin scalar w;
      w := spare_variable('residue, 0);
      return for each factor in
            moving_factors(numr quadratic_discriminant(subtrsq(p, multsq(!*k2q w, q)), x), w) join
         cdr factor = 1 and complex_zeros(car factor ./ 1, w)
   end;

symbolic procedure root_primitives(y, p, factors, x);
   primitive_pair(invsq y, inverse_root_integral(y, p, x)) .
      for each q in factors join
         if polynomial_degree(q, x) = 1 then
            ((numr sq_at(p, x, pole) and {pole_primitive(y, p, x, pole)})
                where pole = car complex_zeros(q, x))
         else polynomial_degree(q, x) = 2 and
            for each weight in pencil_weights(p, q, x) collect pencil_primitive(y, p, q, weight, x);

% Other radicands.

symbolic procedure inner_root_primitives(y, p, x);
   % For a P that is a quadratic in some function w.
   begin scalar parts, w;
      parts := square_and_constant(p, x);
      w := spare_variable('residue, 0);
      return parts and {primitive_pair(quotsq(sq_slope(car parts, x), y), sq_at(
         inverse_root_integral(y, addsq(multsq(cadr parts, !*p2q(w .^ 2)), cddr parts), w),
         w, car parts))}
   end;

symbolic procedure polynomial_root_part(p, x);
   % The polynomial part of the square root of P, whose degree is even.
   begin scalar root, lead, excess; integer half;
      half := numrdeg(numr p, x)/2;
      lead := some_root(sq_coefficient(p, x, 2*half), 2);
      root := multsq(lead, exptsq(!*k2q x, half));
      for k := half - 1 step -1 until 0 do <<
         excess := sq_coefficient(subtrsq(p, multsq(root, root)), x, half + k);
         root := addsq(root, multsq(exptsq(!*k2q x, k), quotsq(excess, addsq(lead, lead)))) >>;
      return root
   end;

symbolic procedure abel_primitives(y, p, x);
   % If the continued fraction of Y has a short period, it gives a unit a + b*y, and the derivative
   % of its logarithm is a polynomial over Y (Abel). A complete quotient is (y + shift)/below.
   begin scalar root, shift, below, term, unit;
      root := polynomial_root_part(p, x);
      shift := nil ./ 1;
      below := unit := 1 ./ 1;
      for count := 1:12 do if count = 1 or numrdeg(numr below, x) > 0 then <<
         term := car long_divide(addsq(root, shift), below, x);
         shift := subtrsq(multsq(term, below), shift);
         below := closed_sq quotsq(subtrsq(p, multsq(shift, shift)), below);
         unit := closed_sq multsq(unit, quotsq(addsq(y, shift), below));
         if treesizep(unit, 400) or integer!-length lnc numr below > 2000 then return nil >>;
      return numrdeg(numr below, x) = 0 and {logarithm_primitive(moving_part(unit, x), x)}
   end;

symbolic procedure square_root_primitives(y, p, factors, x);
   % The primitives for the square root Y of P, given the FACTORS of the denominators.
   if polynomial_degree(p, x) = 2 then root_primitives(y, p, factors, x)
   else inner_root_primitives(y, p, x) or
      polynomial_degree(p, x) memq '(4 6) and kernels numr p = {x} and not minusf numr p and
         fixp prepsq some_root(lc numr p ./ 1, 2) and abel_primitives(y, p, x);
