% Integrals from zero, as Mellin transforms.
%
% Powers of log x are derivatives in the shift of the transform. Single terms may diverge at an end:
% the integral exists if their sum does not, and is then the sum of their continuations.

exports mellin_integral;

fluid '(mellin_variable!* mellin_end!* mellin_tails!*);

symbolic procedure value_near_zero(q, shift);
   % Both sides of Q are analytic at zero, so l'Hopital's rule ends. A pole is an error.
   begin scalar above, below;
      above := numr q ./ 1;
      below := denr q ./ 1;
      while null numr sq_at(below, shift, nil ./ 1) do <<
         if numr sq_at(above, shift, nil ./ 1) or not spend_work 10 then
            rederr "The integral diverges";
         above := sq_slope(above, shift);
         below := sq_slope(below, shift) >>;
      return closed_sq quotsq(sq_at(above, shift, nil ./ 1), sq_at(below, shift, nil ./ 1))
   end;

symbolic procedure with_logarithms(f, logarithm);
   begin scalar shift, parts, value;
      shift := spare_variable('shift, 0);
      parts := for each entry in coefficients_in(numr f, logarithm) collect <<
         value := mellin_transform(cancel(cdr entry ./ denr f), !*k2q shift);
         for k := 1:car entry do value := value and sq_slope(value, shift);
         value >>;
      return not(nil memq parts) and value_near_zero(closed_sq sum_quotients parts, shift)
   end;

symbolic procedure converging_sample(f, x);
   % A list of a sample at which F can be integrated up to both ends, or nil.
   begin scalar u, far;
      u := {'times, x, prepsq f};
      far := if mellin_end!* = 1 then {'times, x, subst({'difference, 1, x}, x, prepsq f)}
         else {'times, x, without_waves(f, x)};
      return find_item(entry, for each sample in parameter_samples nil collect {sample},
         dies_away(u, x, 0, car entry) and
         dies_away(far, x, if mellin_end!* = 1 then 0 else 'infinity, car entry) and
         every_item(mellin_tails!*, function(lambda tail;
            dies_away({'times, x, tail}, x, 'infinity, car entry))))
   end;

symbolic procedure without_waves(f, x);
   prepsq with_kernel_values(f, x, for each call in calls_of('(sin cos), f) collect
      call . (nil ./ 1));

symbolic procedure mellin_integral(f, x, last_point);
   % The integral of F from 0 to LAST_POINT, which is 1 or infinity, by the positive variable X.
   begin scalar mellin_variable!*, mellin_end!*, mellin_tails!*, logarithm, value, sample;
      mellin_variable!* := x;
      mellin_end!* := last_point;
      logarithm := unique_kernel {'log, x};
      if numrdeg(denr f, logarithm) > 0 then return nil;
      value := numrdeg(numr f, logarithm) = 0 and attempt mellin_transform(f, nil ./ 1);
      value := if value then car value else with_logarithms(f, logarithm);
      sample := value and converging_sample(f, x);
      return sample and
         quadrature_verdict(value, f, x, {0, last_point}, car sample) neq 'no and value
   end;
