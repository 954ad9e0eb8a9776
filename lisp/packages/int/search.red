% The search for an antiderivative: the order of the methods, linearity, and the limits on work.

exports antiderivative_of, with_plain_algebra, spend_work, linear_pieces, int_by_pieces,
   int_by_terms;

fluid '(!*trint assumed_sign!* inverse_taken!* any_branch!* may_respell!* emsg!*
        search_depth!*       % how many integrals wait for the one at hand
        search_work!*        % how many more steps may be taken
        known_integrals!*);  % a table from an integrand and its setting to the answer, or to the
                             % work that was not enough

symbolic procedure with_plain_algebra action;
   % As with_standard_algebra, with a new search and knowing the signs of the spare variables.
   begin scalar inverse_taken!*, any_branch!*, earlier;
      earlier := assumed_sign!*;
      return with_standard_algebra action
         where may_respell!* = t, search_depth!* = 0, search_work!* = 800,
               known_integrals!* = mkhash(0, 3, 0),
               assumed_sign!* = function(lambda u;
                  if idp u and get(u, 'spare_kind) eq 'positive then 1
                  else earlier and apply1(earlier, u))
   end;

symbolic procedure spend_work steps;
   % Counts STEPS against the limit. It is true if some are left.
   (search_work!* := search_work!* - steps) > 0;

% Linearity.

symbolic procedure fraction_pieces(f, kernel);
   has_manageable_factors(denr f, kernel) and numrdeg(numr f, kernel) <= 1000 and
      mapcar(cdr reval {'pf, prepsq f, kernel}, function simp!*);

symbolic procedure grouped_pieces(f, chosen);
   for each group in kernel_groups(numr f, chosen) collect
      cancel(multf(car group, cdr group) ./ denr f);

symbolic procedure if_several pieces;
   pieces and cdr pieces and pieces;

symbolic procedure linear_pieces(f, x);
   % Two or more simpler quotients whose sum is F, or nil.
   begin scalar below;
      below := delete(x, moving_kernels(1 ./ denr f, x));
      return below and cdr kernel_groups(denr f, below) and if_several fraction_pieces(f, car below)
         or if_several grouped_pieces(f, delete(x, moving_kernels(f, x)))
         or null below and numrdeg(denr f, x) > 1 and length moving_factors(denr f, x) > 1
               and if_several fraction_pieces(f, x)
         or if_several grouped_pieces(f, {x})
   end;

symbolic procedure int_by_pieces(f, x);
   % The integral of F, piece by piece. Those that fail apart may yet succeed together.
   begin scalar pieces, found, solved, failed;
      pieces := linear_pieces(f, x);
      for each piece in pieces do
         if found := antiderivative_at(piece, x, search_depth!*) then solved := found . solved
         else failed := piece . failed;
      found := if null failed then nil ./ 1
         else solved and cdr failed and antiderivative_of(closed_sq sum_quotients failed, x);
      return pieces and found and closed_sq sum_quotients(found . solved)
   end;

symbolic procedure int_by_terms(f, x);
   % As int_by_pieces, if the denominator is plain. Each term then has a small ring of its own.
   null cdr kernel_groups(denr f, delete(x, moving_kernels(f, x))) and
      cdr kernel_groups(numr f, delete(x, moving_kernels(f, x))) and int_by_pieces(f, x);

% The search.

symbolic procedure integration_methods(f, x);
   % Those that are quick, or that decide the shape of an answer, come first.
   if is_rational_in(f, x) then '(int_by_power int_by_fractions)
   else '(int_by_power int_by_extremes int_by_signs int_by_prime_bases int_by_wave_sums
     int_by_hyperbolics int_by_kernel int_by_rational_angle int_by_terms int_by_joined_roots
     int_by_rationalizing int_by_tangent int_by_sines int_by_norman int_by_polylogs int_by_binomial
     int_by_reciprocity int_by_identities int_by_pieces int_by_parts int_by_angle int_by_gamma
     int_by_argument int_by_inverse int_by_euler int_by_exponentials);

symbolic procedure trace_step(what, q);
   !*trint and lprim {search_depth!*, what, expression_text prepsq q};

symbolic procedure with_share(share, action);
   % The value of the function ACTION, which may do only that SHARE of the work that is left.
   begin scalar kept;
      kept := (1 - share)*search_work!*;
      search_work!* := search_work!* - kept;
      return prog1(funcall action, search_work!* := search_work!* + kept)
   end;

symbolic procedure method_answer(method, f, x);
   % A method that meets an error, such as a hidden zero divisor, has failed.
   begin scalar found;
      found := attempt((answer and tidied_integral(answer, f, x))
         where answer = apply2(method, f, x));
      if null found and !*trint then lprim {method, "fails:", emsg!*};
      return found and car found
   end;

symbolic procedure by_method(method, f, x);
   begin scalar found;
      found := search_work!* > 0 and with_share(if method eq 'int_by_terms then 0.3 else 0.7,
                                                function(lambda(); method_answer(method, f, x)));
      if null found then return nil;
      trace_step(method, found);
      if attempt is_antiderivative(found, f, x) = '(t) then return found;
      trace_step("is rejected:", found)
   end;

symbolic procedure searched(f, x);
   % An integrand that has failed is tried again only if much more work can be done. While it is
   % being worked on it counts as failed, which ends any circle.
   begin scalar key, known;
      key := {f, x, inverse_taken!*, any_branch!*};
      known := gethash(key, known_integrals!*);
      if pairp known or known and search_work!* < 2*known then return pairp known and known;
      if search_depth!* > 9 or is_too_high(f, x) or not spend_work(1 + size_charge(f, x)) then
         return nil;
      trace_step("integrating", f);
      known := search_work!*;
      puthash(key, known_integrals!*, 1000000);
      known := first_result(integration_methods(f, x),
                            function(lambda method; by_method(method, f, x))) or known;
      puthash(key, known_integrals!*, known);
      return pairp known and known
   end;

symbolic procedure is_too_high(f, x);
   % A power alone costs nothing, but its degree would be that of a dense polynomial elsewhere.
   not kernlp denr f and find_item(kernel, moving_kernels(f, x),
      max2(numrdeg(numr f, kernel), numrdeg(denr f, kernel)) > 1000);

symbolic procedure size_charge(f, x);
   if is_rational_in(f, x) then 0 else (termsf numr f + termsf denr f^2)/40;

symbolic procedure antiderivative_at(f, x, depth);
   if null moving_kernels(f, x) then multsq(f, !*k2q x)
   else begin scalar part, found;
      part := moving_part(f, x);
      found := searched(part, x) where search_depth!* = depth;
      return found and closed_sq multsq(quotsq(f, part), found)
   end;

symbolic procedure antiderivative_of(f, x);
   % A quotient whose derivative by the name X is the quotient F, or nil. It must be called inside
   % with_plain_algebra.
   antiderivative_at(f, x, search_depth!* + 1);
