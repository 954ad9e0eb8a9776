% Powers of one base: combining them in a monomial, and joining them in prefix forms.
%
% The exponent of a kernel is a direction over a positive integer, its index: 1 and 3 for x^(1/3),
% y and 2 for e^(y/2). Kernels with one base and direction are a family. A closed monomial has at
% most one kernel of a family whose index is above 1, and that to a proper fraction in lowest terms.

exports combine_roots, kernel_family, kernel_index, family_power, is_surd, note_spelling,
   is_odd_spelling, has_surd;

fluid '(dmode!* subfg!* power_joiner!* roots_made!* !*combineexpt !*mcd
        known_families!*      % a table from each expt kernel to (index base . direction)
        odd_spellings!*);     % true once there is a kernel that may equal others

algebra_switch('combineexpt, nil, "Cancel a root against its base, as in x/sqrt(x).");
algebra_switch('rationalize, nil, "Clear denominators of roots and of i.");

known_families!* := mkhash(0, 0, 0);

symbolic procedure exponent_of kernel;
   plain_quotient caddr kernel where subfg!* = nil;

symbolic procedure family_record kernel;
   gethash(kernel, known_families!*) or
      begin scalar exponent, index, dmode!*;
         exponent := exponent_of kernel;
         index := numeric_content denr exponent;
         if not fixp index then index := 1;
         return puthash(kernel, known_families!*,
                        index . cadr kernel . prepsq(numr exponent ./ quotf(denr exponent, index)))
      end;

symbolic procedure kernel_family kernel;
   % The pair of the base and the direction of an expt KERNEL, as prefix forms.
   cdr family_record kernel;

symbolic procedure kernel_index kernel;
   % The integer that divides the exponent of an expt KERNEL.
   car family_record kernel;

symbolic procedure is_surd kernel;
   % True if KERNEL is i, or a root with a numeric index.
   kernel eq 'i or eqcar(kernel, 'expt) and eqcar(caddr kernel, 'quotient)
      and cadr caddr kernel = 1 and fixp caddr caddr kernel;

symbolic procedure family_power(family, count, index);
   % The quotient for the base of FAMILY to its direction times COUNT/INDEX, the whole part apart.
   multsq(if abs count < index then 1 ./ 1
          else simpexpt {car family, if cdr family = 1 then count/index
                                     else {'times, count/index, cdr family}},
          if remainder(count, index) = 0 then 1 ./ 1
          else simpexpt {car family, {'quotient, {'times, remainder(count, index), cdr family},
                                      index}});

% Combining.

symbolic procedure is_fractional power;
   eqcar(car power, 'expt) and eqcar(caddar power, 'quotient) and kernel_index car power > 1;

symbolic procedure relatives(power, roots);
   for each other in roots join kernel_family car other = kernel_family car power and {other};

symbolic procedure is_reducible(power, roots);
   abs pdeg power >= kernel_index car power or gcdn(pdeg power, kernel_index car power) > 1
      or cdr relatives(power, roots);

symbolic procedure combine_roots powers;
   % The quotient for the product of POWERS, if some of their roots are not closed; otherwise nil.
   begin scalar roots, open; integer index, count;
      roots := for each power in powers join is_fractional power and {power};
      open := find_item(power, roots, is_reducible(power, roots));
      if null open then return nil;
      roots := relatives(open, roots);
      index := 1;
      for each power in roots do index := lcmn(index, kernel_index car power);
      for each power in roots do count := count + pdeg power*(index/kernel_index car power);
      return multsq(family_power(kernel_family car open, count, index),
                    product_forms(for each power in powers join
                                     not(power memq roots) and {!*p2f power}) ./ 1)
   end;

% Cancelling, and kernels that are equal though they are spelt differently. The package surds does
% the work, where these tests say that there may be some.

symbolic procedure is_power kernel;
   eqcar(kernel, 'expt);

symbolic procedure has_relatives q;
   begin scalar powers;
      powers := for each kernel in kernels_of_all {denr q, numr q} join
         is_power kernel and {kernel};
      return !*combineexpt or repeats mapcar(powers, function kernel_family)
   end;

symbolic procedure has_inverse_root form;
   not domainp form and (ldeg form < 0 and is_power mvar form or has_inverse_root lc form
                         or has_inverse_root red form);

symbolic procedure cancel_roots q;
   % With mcd off, x*x^(-1/2) and x^(1/2) are different monomials, and only a whole sum is tested.
   if not !*mcd and has_terms(numr q, 2) and has_inverse_root numr q then
      (if numr recalled('plain_quotient, prepsq q) then q else nil ./ 1)
   else if any_kernel(denr q, function is_power) and has_relatives q
      then apply1('cancel_families, q) else q;

symbolic procedure has_surd u;
   % True if the prefix form U holds i or a root.
   u eq 'i or pairp u and not get(car u, 'dname) and
      (car u eq 'sqrt or car u eq 'expt and not fixp caddr u and constant_exprp caddr u
          or find_item(arg, cdr u, has_surd arg));

symbolic procedure note_spelling call;
   % Looks at a CALL that is to be a kernel, for signs that it may be equal to a different one: a
   % surd below the bar of an argument, or a base or an exponent that could be split otherwise.
   if not odd_spellings!* then odd_spellings!* := is_odd_spelling call and t;

symbolic procedure is_odd_spelling call;
   % True if note_spelling would take note of CALL.
   car call eq 'abs or find_item(arg, cdr call, eqcar(arg, 'quotient) and has_surd caddr arg) or
      car call eq 'expt and not is_surd call and
         (is_composite cadr call or
          eqcar(caddr call, 'quotient) and eqcar(caddr caddr call, 'plus));

symbolic procedure is_composite base;
   if fixp base then not primep base else base neq '(minus 1) and is_rational_prefix base;

symbolic procedure is_rational_prefix u;
   fixp u or pairp u and car u memq '(minus quotient) and
      every_item(cdr u, function is_rational_prefix);

symbolic procedure merge_odd_spellings q;
   if any_kernel(numr q, function pairp) or any_kernel(denr q, function pairp)
      then apply1('merge_spellings, q) else q;

symbolic procedure clear_denominator q;
   if fixp denr q then q else apply1('rationalizesq, q);

closing_step('roots_made!*, function cancel_roots);
closing_step('!*rationalize, function clear_denominator);
closing_step('odd_spellings!*, function merge_odd_spellings);

% Joining.

symbolic procedure joined_power(base, powers);
   % The prefix form for the product of POWERS, whose kernels all have that BASE.
   begin scalar exponent, subfg!*;
      if null cdr powers and pdeg car powers = 1 and null dmode!* then return sqchk caar powers;
      exponent := replus for each power in powers collect {'times, pdeg power, caddar power};
      exponent := if is_inexact() or dmode!* eq '!:gi!:
            then prepsqxx quotient_again exponent
         else (prepsqxx recalled('plain_quotient, exponent) where dmode!* = nil);
      return if exponent = 1 then base else if exponent = 0 then 1
         else sqchk {'expt, base, exponent}
   end;

symbolic procedure factors_by_base powers;
   if null powers then nil
   else (joined_power(cadr caar powers, alike) . factors_by_base setdiff(powers, alike))
      where alike = for each power in powers join
         cadar power = cadr caar powers and {power};

symbolic procedure is_numeric_root u;
   pairp u and car u memq '(sqrt expt) and fixp cadr u and
      (null cddr u or eqcar(caddr u, 'quotient) and numlis cdr caddr u);

symbolic procedure under_one_sign factors;
   % FACTORS with the like roots of integers multiplied.
   begin scalar other;
      if null factors then return nil;
      other := is_numeric_root car factors and
         find_item(u, cdr factors, is_numeric_root u and cddr u = cddar factors);
      return if null other then car factors . under_one_sign cdr factors
         else under_one_sign((car other . (cadr other*cadar factors) . cddr other)
                             . delete(other, cdr factors))
   end;

symbolic procedure joined_factors powers;
   % REDUCE's order: powers of symbols from the last, powers of numbers, and then other kernels.
   begin scalar symbols, numbers, others;
      for each power in powers do
         if not is_power car power then others := power_prefix power . others
         else if fixp cadar power then numbers := power . numbers
         else symbols := power . symbols;
      return append(factors_by_base symbols,
                    append(under_one_sign factors_by_base reversip numbers, reversip others))
   end;

power_joiner!* := function joined_factors;
