% Products and powers of standard forms.
%
% Terms that a rule x^n = 0 or the weights would drop are never made. A product sets *sub2, since
% it may have made a power or a product that some rule applies to.

exports multf, multpf, exptf, product_forms, within_limit, truncate_form, reorder;

fluid '(dmode!* !*sub2 !*mcd ncmp!* subfg!*
        asymplis!*       % (kernel . n) for each rule kernel^n = 0
        wtl!*            % (kernel . weight)
        weight_level!*);

subfg!* := t;
weight_level!* := 1;

symbolic procedure within_limit(kernel, degree);
   % False if a rule makes that power of KERNEL zero.
   null asymplis!* or null subfg!* or
      (null limit or degree < cdr limit) where limit = atsoc(kernel, asymplis!*);

symbolic procedure times_later(f, g);
   % F times G, where the main variable of F goes before all of G.
   begin scalar head, last, kernel, coefficient;
      kernel := mvar f;
      while continues_in(f, kernel) do <<
         if coefficient := plain_product(lc f, g) then add_term(head, last, lpow f .* coefficient);
         f := red f >>;
      return end_terms(head, last, plain_product(f, g))
   end;

symbolic procedure times_term(term, g);
   % TERM times G, where no kernel of G goes before that of TERM.
   begin scalar head, last, kernel, degree, coefficient;
      kernel := tvar term;
      while continues_in(g, kernel) do <<
         degree := tdeg term + ldeg g;
         if (null asymplis!* or within_limit(kernel, degree))
               and (coefficient := plain_product(tc term, lc g))
            then add_term(head, last, kernel .^ degree .* coefficient);
         g := red g >>;
      coefficient := plain_product(tc term, g);
      return end_terms(head, last, coefficient and !*t2f(tpow term .* coefficient))
   end;

symbolic procedure times_signed_term(term, g);
   % As times_term, when degrees may be negative.
   sum_forms for each entry in main_coefficients(g, tvar term) collect
      (coefficient and (if degree = 0 then coefficient
                        else !*t2f(tvar term .^ degree .* coefficient))
          where degree = tdeg term + car entry, coefficient = plain_product(tc term, cdr entry));

symbolic procedure times_alike(f, g);
   % F times G, which have the same main variable.
   begin scalar parts;
      while continues_in(f, mvar g) do <<
         parts := (if !*mcd then times_term(lt f, g) else times_signed_term(lt f, g)) . parts;
         f := red f >>;
      return addf(if cdr parts then sum_forms parts else car parts, plain_product(f, g))
   end;

symbolic procedure plain_product(f, g);
   if null f or null g then nil
   else if domainp f then multd(f, g)
   else if domainp g then multd(g, f)
   else if mvar f eq mvar g then times_alike(f, g)
   else if ordop(mvar f, mvar g) then times_later(f, g)
   else times_later(g, f);

% Weights.

symbolic procedure power_weight power;
   (if entry then cdr entry*pdeg power else 0) where entry = atsoc(car power, wtl!*);

symbolic procedure by_weight form;
   % The pairs (weight . part) into which FORM splits, leaving out what is too heavy.
   begin scalar parts, weight, entry;
      while not domainp form do <<
         for each inner in by_weight lc form do
            if (weight := car inner + power_weight lpow form) <= weight_level!* then <<
               if null(entry := assoc(weight, parts)) then parts := (entry := {weight}) . parts;
               cdr entry := (lpow form .* cdr inner) . cdr entry >>;
         form := red form >>;
      if form and null assoc(0, parts) then parts := {0} . parts;
      return for each part in parts collect
         car part . reversip2(cdr part, if car part = 0 then form)
   end;

symbolic procedure weighted_product(f, g);
   begin scalar parts;
      parts := by_weight g;
      return sum_forms for each left in by_weight f join for each right in parts join
         car left + car right <= weight_level!* and {unweighted_product(cdr left, cdr right)}
   end;

symbolic procedure drop_high_powers form;
   begin scalar head, last, coefficient;
      while not domainp form do <<
         if within_limit(mvar form, ldeg form) and (coefficient := drop_high_powers lc form) then
            add_term(head, last, lpow form .* coefficient);
         form := red form >>;
      return end_terms(head, last, form)
   end;

symbolic procedure truncate_form form;
   % FORM without the terms that rules for powers, or the weights, make zero.
   if null subfg!* then form
   else if wtl!* then sum_forms(for each part in by_weight form collect drop_high_powers cdr part)
   else if asymplis!* then drop_high_powers form
   else form;

% The choice of method.

symbolic procedure is_limited variables;
   subfg!* and find_item(limit, asymplis!*, car limit memq variables);

symbolic procedure shared_limit(f, g);
   % A limit on the power of a kernel that both F and G have.
   subfg!* and !*mcd and
      find_item(limit, asymplis!*, not noncomp car limit
                and numrdeg(f, car limit) > 0 and numrdeg(g, car limit) > 0);

symbolic procedure limited_product(f, g, limit);
   % F times G by their coefficients in the kernel of LIMIT, taking only the pairs that stay below
   % it.
   begin scalar left, right, sums, degree;
      left := coefficients_in(f, car limit);
      right := coefficients_in(g, car limit);
      sums := mkhash(0, 0, 0);
      for each a in left do for each b in right do
         if (degree := car a + car b) < cdr limit then
            puthash(degree, sums, unweighted_product(cdr a, cdr b) . gethash(degree, sums));
      return sum_forms for each entry in hashcontents sums collect
         plain_product(if car entry = 0 then 1
                       else !*p2f(car limit .^ car entry), sum_forms cdr entry)
   end;

symbolic procedure unweighted_product(f, g);
   begin scalar variables, limit;
      if domainp f or domainp g then return plain_product(f, g);
      if ncmp!* and is_noncommuting f and is_noncommuting g then return noncommuting_product(f, g);
      if not(has_terms(f, 6) and has_terms(g, 6) and (has_terms(f, 20) or has_terms(g, 20))) then
         return plain_product(f, g);
      if limit := shared_limit(f, g) then return limited_product(f, g, limit);
      variables := flint_kernels({f, g}, nil);
      return if variables and (!*mcd or not is_limited variables) then
         flint_product(variables, f, g)
         else plain_product(f, g)
   end;

symbolic procedure multf(f, g);
   % The product of two forms.
   if domainp f then multd(f, g)
   else if domainp g then multd(g, f)
   else <<
      !*sub2 := t;
      if wtl!* and subfg!* then weighted_product(f, g) else unweighted_product(f, g) >>;

symbolic procedure multpf(power, form);
   % The product of a POWER and a FORM.
   multf(!*p2f power, form);

symbolic procedure product_forms forms;
   % The product of a list of forms, in order.
   if forms then merge_all(forms, function multf) else 1;

symbolic procedure check_power_size(form, n, variables);
   % Signals an error if FORM^N is sure to be too large. Its terms are bounded both by the ways of
   % choosing N of those of FORM, and by its degrees.
   begin scalar choices, cells;
      choices := cells := 1;
      for k := 1:min2(termsf form - 1, 64) do choices := (choices*(n + k))/k;
      for each kernel in variables do cells := cells*(n*numrdeg(form, kernel) + 1);
      check!-room(min2(choices, cells)*(if flagp(dmode!*, 'convert) then 64 else 32 + n/8))
   end;

symbolic procedure power_by_squaring(form, n);
   if n = 1 then form
   else if evenp n then power_by_squaring(multf(form, form), n/2)
   else multf(form, power_by_squaring(form, n - 1));

symbolic procedure exptf(form, n);
   % FORM to the power N, a natural number.
   begin scalar variables;
      if domainp form or n = 0 then return !:expt(form, n);
      if n = 1 then return form;
      !*sub2 := t;
      if null red form and not noncomp mvar form then
         return truncate_form multpf(mvar form .^ n*ldeg form, exptf(lc form, n));
      if n < 4 and not has_terms(form, 4) or subfg!* and (wtl!* or is_limited kernels form) then
         return power_by_squaring(form, n);
      check_power_size(form, n, kernels form);
      variables := not flagp(dmode!*, 'convert) and flint_kernels({form}, nil);
      return if variables then flint_power(variables, form, n) else power_by_squaring(form, n)
   end;

symbolic procedure reorder form;
   % FORM rearranged for the current kernel order.
   begin scalar parts, subfg!*, !*sub2;
      while not domainp form do <<
         parts := multpf(lpow form, reorder lc form) . parts;
         form := red form >>;
      return sum_forms reversip2(parts, {form})
   end;
