% Kernels that are equal though they are spelt differently: sin(6/sqrt 3) and sin(2*sqrt 3), 4^n
% and 2^(2*n), abs(x)^2 and x^2. The standard spelling has no surd below the bar of an argument,
% prime bases, and no even power of abs. A value takes it only if it gets shorter by that.

exports merge_spellings;

fluid '(!*sub2 !*rationalize may_respell!*);

symbolic procedure is_call u;
   pairp u and idp car u and not get(car u, 'dname);

symbolic procedure holds_odd_spelling u;
   is_call u and (car u neq 'abs and is_odd_spelling u or
                  find_item(arg, cdr u, holds_odd_spelling arg));

symbolic procedure respelt_power(base, exponent);
   if eqcar(base, 'abs) and fixp exponent and counts_as_real cadr base then
      {'times, {'expt, cadr base, 2*(exponent/2)}, {'expt, base, remainder(exponent, 2)}}
   else if evalnumberp base and not smemq('i, base) then
      retimes for each factor in number_factors prefix_factors(base, nil) collect
         {'expt, car factor, {'times, cdr factor, exponent}}
   else {'expt, base, exponent};

symbolic procedure respelt u;
   if not is_call u then u
   else if car u eq 'expt then respelt_power(respelt cadr u, respelt caddr u)
   else car u . mapcar(cdr u, function respelt);

symbolic procedure form_length form;
   for each monomial in monomials form sum length monomial;

symbolic procedure quotient_length q;
   form_length numr q + form_length denr q;

symbolic procedure meets_its_square(kernel, q);
   % True if Q has an even power of the KERNEL abs(u), and the leading term of u^2 besides.
   max2(numrdeg(numr q, kernel), numrdeg(denr q, kernel)) > 1 and
      (null find_item(power, cdar monomials numr quotient_again {'expt, cadr kernel, 2},
                      numrdeg(numr q, car power) + numrdeg(denr q, car power) < pdeg power));

symbolic procedure may_merge(kernel, present, q);
   eqcar(kernel, 'abs) and meets_its_square(kernel, q)
      or holds_odd_spelling kernel and
         find_item(other, present, eqcar(other, car kernel) and not(other eq kernel));

symbolic procedure merge_spellings q;
   % The quotient Q with standard spellings, if that makes some of its kernels cancel or merge.
   begin scalar present, merged, !*sub2;
      if may_respell!* then return q;
      present := kernels_of_all {numr q, denr q};
      if null find_item(kernel, present, may_merge(kernel, present, q)) then return q;
      merged := subs2(simp respelt prepsq q where may_respell!* = t, !*rationalize = t);
      return if quotient_length merged < quotient_length q then merged else q
   end;
