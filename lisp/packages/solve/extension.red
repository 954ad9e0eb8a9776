% Factors whose coefficients have i and square roots of integers. Such a factor divides one of the
% norm, perhaps after a shift of the variable (Trager, "Algebraic factoring and rational function
% integration").

exports surd_factors;

symbolic procedure conjugate_value(form, surd);
   mk!*sq substitute_kernels(form ./ 1, lookup_function {surd . negsq !*k2q surd});

symbolic procedure norm_over(form, surds);
   if null surds then form
   else norm_over(equation_form {'times, !*f2a form, conjugate_value(form, car surds)}, cdr surds);

symbolic procedure shifted(form, x, shift);
   equation_form with_values(!*f2a form, {x . {'plus, x, shift}});

symbolic procedure proper_divisor(form, x, candidates);
   candidates and
      (if numrdeg(common, x) > 0 and numrdeg(common, x) < numrdeg(form, x) then common
       else proper_divisor(form, x, cdr candidates))
         where common = (candidates and car groebner_basis({form, car candidates}, {x}, 'lex));

symbolic procedure surd_divisor(form, x);
   begin scalar surds, divisor, shift;
      surds := for each kernel in kernels form join is_quadratic_surd kernel and {kernel};
      if null surds or numrdeg(form, x) < 2 or numrdeg(form, x)*2^length surds > 64 then return nil;
      divisor := proper_divisor(form, x, {diff(form, x)});
      for k := 0:2 do if null divisor then <<
         shift := {'times, k, 'plus . surds};
         divisor := proper_divisor(form, x,
            for each entry in cdr fctrf norm_over(shifted(form, x, shift), surds) collect
               shifted(car entry, x, {'minus, shift})) >>;
      return divisor
   end;

symbolic procedure surd_factors(form, x);
   % The factors in X, with repeats, of a FORM that has none while its surds count as variables.
   begin scalar divisor;
      if null(divisor := surd_divisor(form, x)) then return {form};
      form := equation_form {'pseudo_quotient, !*f2a form, !*f2a divisor, x};
      return append(surd_factors(divisor, x),
                    surd_factors(car groebner_basis({form}, {x}, 'lex), x))
   end;
