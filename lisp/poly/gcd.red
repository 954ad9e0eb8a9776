% Greatest common divisors and contents.
%
% gcdf is always the greatest. With gcd off, quotients cancel only a divisor that can be found
% without a remainder sequence. Both split off contents in the same way, and differ in what they
% do with two primitive polynomials in the same main variable.

exports gcdf, gcdf!*, lcm, cancelling_gcd, numeric_content, ckrn, comfac, comfac!-to!-poly, pp,
   main_content, unit_normal;

fluid '(!*gcd dmode!* kord!* ncmp!* subfg!* !*sub2
        whole_gcd!*);   % whether the gcd being computed must be the greatest

symbolic procedure unit_normal form;
   % FORM times the unit that makes it monic in a field, and otherwise its leading number positive.
   % A ring with more units than 1 and -1 has the property unitfn, which gives that for a number.
   if null form then nil
   else if flagp(dmode!*, 'field) then quotf(form, lnc form)
   else if get(dmode!*, 'unitfn) then multd(apply1(get(dmode!*, 'unitfn), lnc form), form)
   else absf form;

symbolic procedure common_number(number, form);
   if number = 1 or null form then number
   else if domainp form then domain_gcd(number, form)
   else common_number(common_number(number, lc form), red form);

symbolic procedure numeric_content form;
   % The gcd of the numbers in FORM, which is not zero.
   common_number(lnc form, form);

symbolic procedure least_degree(form, kernel, bound);
   % The highest power of KERNEL, up to BOUND, that divides FORM.
   if bound = 0 or null form then bound
   else if domainp form then 0
   else least_degree(red form, kernel, if mvar form eq kernel then min2(bound, ldeg form)
                                       else least_degree(lc form, kernel, bound));

symbolic procedure common_monomial(monomial, form);
   % The gcd of FORM and the leading monomial of MONOMIAL, in its commuting kernels.
   begin scalar degree, others;
      if domainp monomial then return common_number(monomial, form);
      degree := if noncomp mvar monomial or ldeg monomial < 0 then 0
         else least_degree(form, mvar monomial, ldeg monomial);
      others := common_monomial(lc monomial, form);
      return if degree > 0 then !*t2f(mvar monomial .^ degree .* others) else others
   end;

symbolic procedure ckrn form;
   % The largest monomial that divides FORM.
   form and common_monomial(form, form);

symbolic procedure gcd_with_coefficients(divisor, form);
   % The gcd of DIVISOR and all the coefficients of FORM in its main variable.
   begin scalar kernel;
      kernel := mvar form;
      while divisor neq 1 and continues_in(form, kernel) do <<
         divisor := common_divisor(divisor, lc form);
         form := red form >>;
      return common_divisor(divisor, form)
   end;

symbolic procedure content_of form;
   gcd_with_coefficients(nil, form);

symbolic procedure remainder_sequence(f, g);
   % The gcd of two primitive forms with one main variable, where G has not the higher degree.
   begin scalar remainder;
      remainder := pseudo_remainder_form(f, g);
      return if null remainder then g
         else if not continues_in(remainder, mvar g) then 1
         else remainder_sequence(g, unit_normal quotf!*(remainder, content_of remainder))
   end;

symbolic procedure primitive_gcd(f, g);
   if ldeg f < ldeg g then primitive_gcd(g, f)
   else if whole_gcd!* then remainder_sequence(f, g)
   else if quotf(f, g) then g
   else 1;

symbolic procedure gcd_by_contents(f, g);
   % The gcd of two forms with the same main variable.
   begin scalar left, right;
      left := content_of f;
      right := content_of g;
      return multf(common_divisor(left, right), primitive_gcd(quotf!*(f, left), quotf!*(g, right)))
   end;

symbolic procedure gcd_across(kernel, f, g);
   % The gcd of F and G, where only G has KERNEL.
   reorder(gcd_with_coefficients(reorder f, reorder g) where kord!* = kernel . kord!*);

symbolic procedure gcd_of_sums(f, g);
   % The gcd of two forms that no monomial divides.
   begin scalar left, right, lone;
      if domainp f or domainp g then return 1;
      if not(mvar f eq mvar g) then return
         if ordop(mvar f, mvar g) then gcd_with_coefficients(g, f) else gcd_with_coefficients(f, g);
      if quotf(f, g) then return g;
      if quotf(g, f) then return f;
      left := kernels f;
      right := kernels g;
      return if lone := setdiff(right, left) then gcd_across(car lone, f, g)
         else if lone := setdiff(left, right) then gcd_across(car lone, g, f)
         else gcd_by_contents(f, g)
   end;

symbolic procedure gcd_by_parts(f, g);
   begin scalar left, right;
      left := ckrn f;
      right := ckrn g;
      return multf(common_monomial(left, right), gcd_of_sums(quotf!*(f, left), quotf!*(g, right)))
   end;

symbolic procedure noncommuting_gcd(f, g);
   % Only commuting divisors can be taken out, or the whole of one form.
   if is_noncommuting g and quotf(f, g) then g
   else common_divisor(commuting_content f, commuting_content g);

symbolic procedure commuting_content form;
   % The gcd of the commuting polynomials by which FORM multiplies its words.
   begin scalar word, divisor;
      if not is_noncommuting form then return form;
      for each word in union(for each monomial in monomials form collect word_of monomial, nil) do
         divisor := common_divisor(divisor, sum_forms for each monomial in monomials form join
            word_of monomial = word and {commuting_part monomial});
      return divisor
   end;

symbolic procedure word_of monomial;
   for each power in cdr monomial join noncomp car power and {power};

symbolic procedure commuting_part monomial;
   multd(car monomial, product_forms for each power in cdr monomial join
      not noncomp car power and {!*p2f power});

symbolic procedure common_divisor(f, g);
   begin scalar variables;
      if null f or null g then return f or g;
      if ncmp!* and kernlp f and kernlp g and is_noncommuting g then return noncommuting_gcd(f, g);
      if kernlp f then return common_monomial(f, g);
      if kernlp g then return common_monomial(g, f);
      if ncmp!* and (is_noncommuting f or is_noncommuting g) then return noncommuting_gcd(f, g);
      if f = g then return f;
      variables := (whole_gcd!* or has_terms(f, 30) or has_terms(g, 30))
         and flint_kernels({f, g}, t);
      return variables and gcd_through_flint(variables, f, g) or gcd_by_parts(f, g)
   end;

symbolic procedure gcd_through_flint(variables, f, g);
   % The greatest divisor is also the plain one if it is a monomial, or all of F or G.
   ((whole_gcd!* or kernlp divisor or divisor = unit_normal f or divisor = unit_normal g)
       and divisor)
      where divisor = unit_normal(null dmode!* and recurring_gcd(variables, f, g)
                                  or flint_gcd(variables, f, g));

symbolic procedure normal_gcd(f, g, whole_gcd!*);
   begin scalar subfg!*, !*sub2;
      return unit_normal common_divisor(f, g)
   end;

symbolic procedure gcdf(f, g);
   % The greatest common divisor of two forms, with a positive leading number.
   if f = 1 or g = 1 then 1 else normal_gcd(f, g, t);

symbolic procedure gcdf!*(f, g);
   % The same as gcdf.
   gcdf(f, g);

symbolic procedure cancelling_gcd(f, g);
   % The common divisor that a quotient of two forms loses, under the switch gcd.
   if f = 1 or g = 1 then 1
   else if atom g and g and null dmode!* then abs common_number(g, f)
   else normal_gcd(f, g, !*gcd);

symbolic procedure lcm(f, g);
   % The least common multiple of two forms.
   if f = 0 or g = 0 then 0 else f and g and multf(f, quotf!*(g, gcdf(f, g)));

symbolic procedure main_content form;
   % The gcd of the coefficients of FORM in its main variable.
   begin scalar whole_gcd!*, subfg!*, !*sub2;
      whole_gcd!* := t;
      return if domainp form then form else unit_normal content_of form
   end;

symbolic procedure pp form;
   % The primitive part of FORM in its main variable.
   form and quotf!*(form, main_content form);

symbolic procedure comfac form;
   % The pair of the power of the main variable that divides FORM, or nil, and its main_content.
   if domainp form then nil . form
   else ((degree > 0 and (mvar form .^ degree)) . main_content form)
      where degree = least_degree(form, mvar form, ldeg form);

symbolic procedure comfac!-to!-poly common;
   % What comfac returned, as a form.
   if car common then !*t2f common else cdr common;
