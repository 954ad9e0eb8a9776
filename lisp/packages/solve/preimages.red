% Inverse functions. The property preimages of a function is (period value ...), in terms of its own
% value y. A value that is an error there is no preimage.

exports preimage_values, without_periods;

deflist('((sin ((times 2 pi) (asin y) (difference pi (asin y))))
          (cos ((times 2 pi) (acos y) (minus (acos y))))
          (tan (pi (atan y)))
          (cot (pi (difference (quotient pi 2) (atan y))))
          (csc ((times 2 pi) (asin (recip y)) (difference pi (asin (recip y)))))
          (sec ((times 2 pi) (acos (recip y)) (minus (acos (recip y)))))
          (sinh ((times 2 i pi) (asinh y) (difference (times i pi) (asinh y))))
          (cosh ((times 2 i pi) (acosh y) (minus (acosh y))))
          (tanh ((times i pi) (atanh y)))
          (coth ((times i pi) (quotient (log (quotient (plus y 1) (difference y 1))) 2)))
          (csch ((times 2 i pi) (asinh (recip y)) (difference (times i pi) (asinh (recip y)))))
          (sech ((times 2 i pi) (acosh (recip y)) (minus (acosh (recip y)))))
          (log (0 (expt e y))) (ln (0 (expt e y))) (log10 (0 (expt 10 y))) (abs (0 y (minus y)))
          (asin (0 (sin y))) (acos (0 (cos y))) (atan (0 (tan y))) (acot (0 (cot y)))
          (asec (0 (sec y))) (acsc (0 (csc y))) (asinh (0 (sinh y))) (acosh (0 (cosh y)))
          (atanh (0 (tanh y))) (acoth (0 (coth y))) (asech (0 (sech y))) (acsch (0 (csch y)))
          (lambert_w (0 (times y (expt e y))))),
        'preimages);

symbolic procedure plain_multiples(value, period);
   % VALUE, or each that it stands for, as a fraction of PERIOD if it is one.
   begin scalar fractions;
      fractions := period neq 0 and not has_parameters value and
         at_each_choice(nil,
                        function(lambda point; near_fraction({'quotient, value, period}, point)));
      return if null fractions or nil memq fractions then {value}
         else for each fraction in fractions collect aeval {'times, fraction, period}
   end;

symbolic procedure are_congruent(a, b, period);
   a = b or period neq 0 and fixp algebraic((a - b)/period);

symbolic procedure preimage_values(name, y);
   % The values at which the function NAME is Y.
   begin scalar period, bases, turns;
      period := car(get(name, 'preimages) or give_up_solving());
      for each formula in cdr get(name, 'preimages) do
         for each value in attempt aeval subst(y, 'y, formula) do
            for each base in plain_multiples(value, period) do
               if not find_item(other, bases, are_congruent(other, base, period)) then
                  bases := base . bases;
      turns := if period = 0 then 0 else {'times, period, new_arbint()};
      return for each base in reversip bases collect algebraic(base + turns)
   end;

symbolic procedure is_periodic_in(kernel, n);
   % True if KERNEL has the same value for every integer N.
   if eqcar(kernel, 'expt) then
      not holds_kernel(cadr kernel, n) and
         fixp aeval {'quotient, {'df, {'times, caddr kernel, {'log, cadr kernel}}, n},
                     '(times 2 i pi)}
   else pairp kernel and get(car kernel, 'preimages) and car get(car kernel, 'preimages) neq 0
      and fixp aeval {'quotient, {'df, cadr kernel, n}, car get(car kernel, 'preimages)};

symbolic procedure without_periods u;
   % The value U without the whole periods that calls of arbint add to arguments of functions.
   if atom u or null calls_to('arbint, u) then u
   else if car u eq '!*sq then without_periods prepsq cadr u
   else begin
      for each n in calls_to('arbint, u) do if is_periodic_in(u, n) then u := subst(0, n, u);
      return car u . mapcar(cdr u, function without_periods)
   end;
