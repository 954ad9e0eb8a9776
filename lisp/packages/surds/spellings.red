% Kernels that are equal though they are spelt differently, such as sin(6/sqrt 3) and
% sin(2*sqrt 3), or 4^n and 2^(2*n). Each has a standard spelling, with no surd below the bar of an
% argument and with prime bases. A value takes those spellings only if it gets shorter by them.

exports merge_spellings;

fluid '(!*sub2 !*rationalize respelling!*);

symbolic procedure holds_odd_spelling u;
   pairp u and idp car u and not get(car u, 'dname) and
      (is_odd_spelling u or find_item(arg, cdr u, holds_odd_spelling arg));

symbolic procedure with_prime_bases u;
   if not holds_odd_spelling u then u
   else if car u eq 'expt and evalnumberp cadr u and not smemq('i, cadr u) then
      retimes for each factor in number_factors prefix_factors(cadr u, nil) collect
         {'expt, car factor, {'times, cdr factor, with_prime_bases caddr u}}
   else car u . mapcar(cdr u, function with_prime_bases);

symbolic procedure form_length form;
   for each monomial in monomials form sum length monomial;

symbolic procedure quotient_length q;
   form_length numr q + form_length denr q;

symbolic procedure has_namesake(kernel, present);
   find_item(other, present, eqcar(other, car kernel) and not(other eq kernel));

symbolic procedure merge_spellings q;
   % The quotient Q with standard spellings, if that makes some of its kernels cancel or merge.
   begin scalar present, changes, merged, !*sub2;
      if respelling!* then return q;
      present := kernels_of_all {numr q, denr q};
      changes := for each kernel in present join
         holds_odd_spelling kernel and has_namesake(kernel, present) and
            {kernel . (simp with_prime_bases kernel where respelling!* = t, !*rationalize = t)};
      if null changes then return q;
      merged := subs2 substitute_kernels(q, lookup_function changes);
      return if quotient_length merged < quotient_length q then merged else q
   end;
