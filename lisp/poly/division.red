% Division of standard forms. No truncation rule acts on the products inside it.

exports quotf, quotf1, quotf!*, quotf!-fail, qremf, qremd, pseudo_remainder_form, leading_quotient;

fluid '(ncmp!* subfg!* !*sub2);

symbolic procedure divide_coefficients(f, g);
   % F/G or nil, where G is a number or its kernels all go after the main variable of F.
   begin scalar head, last, kernel, part;
      kernel := mvar f;
      part := t;
      while part and not domainp f and (mvar f eq kernel or domainp g) do <<
         if part := exact_quotient(lc f, g) then add_term(head, last, lpow f .* part);
         f := red f >>;
      if part and f then part := exact_quotient(f, g);
      return part and end_terms(head, last, f and part)
   end;

symbolic procedure raised(form, kernel, degree);
   if degree = 0 then form else !*t2f(kernel .^ degree .* form);

symbolic procedure leading_quotient(f, g);
   % The leading term of F over that of G, as a form, or nil. They have the same main variable.
   (part and raised(part, mvar g, ldeg f - ldeg g))
      where part = (ldeg f >= ldeg g and exact_quotient(lc f, lc g));

symbolic procedure cancel_leading(f, g, part);
   % F - PART*G, where the leading terms are known to cancel.
   addf(red f, multf(negf part, red g));

symbolic procedure next_step(steps, f, g);
   % STEPS + 1. A division by G that has gone on for long is refused if F is still far from it.
   <<if steps = 2000 and red g then
        check!-room((64*(ldeg f - ldeg g))/(ldeg g - degr(red g, mvar g)));
     steps + 1 >>;

symbolic procedure long_division(f, g);
   % (quotient . remainder), going on as long as the leading terms divide.
   begin scalar parts, part; integer steps;
      while continues_in(f, mvar g) and (part := leading_quotient(f, g)) do <<
         steps := next_step(steps, f, g);
         parts := part . parts;
         f := cancel_leading(f, g, part) >>;
      part := nil;
      for each earlier in parts do part := addf(earlier, part);
      return part . f
   end;

symbolic procedure exact_quotient(f, g);
   if g = 1 then f
   else if domainp f then domainp g and domain_quotient(f, g)
   else if domainp g then divide_coefficients(f, g)
   else if mvar f eq mvar g then (null cdr result and car result) where result = long_division(f, g)
   else ordop(mvar f, mvar g) and divide_coefficients(f, g);

symbolic procedure numeric_ratio(f, g);
   % F/G if that is a number.
   (part and multd(part, g) = f and part) where part = domain_quotient(lnc f, lnc g);

symbolic procedure quotf(f, g);
   % The exact quotient of two forms, or nil if there is none.
   begin scalar variables, subfg!*, !*sub2;
      if null g then rederr "Zero divisor";
      if null f or domainp g then return f and exact_quotient(f, g);
      if ncmp!* and is_noncommuting g then return numeric_ratio(f, g);
      variables := has_terms(g, 3) and has_terms(f, 40) and flint_kernels({f, g}, t);
      return if variables then flint_quotient(variables, f, g) else exact_quotient(f, g)
   end;

symbolic procedure quotf1(f, g);
   % The same as quotf.
   quotf(f, g);

symbolic procedure quotf!*(f, g);
   % The exact quotient of two forms; an error if there is none.
   if g = 1 or null f then f
   else quotf(f, g) or rederr {expression_text prepf g, "does not divide", expression_text prepf f};

symbolic procedure quotf!-fail(f, g);
   % The same as quotf*.
   quotf!*(f, g);

symbolic procedure divide_each_coefficient(f, g);
   begin scalar quotients, remainders, result;
      for each entry in main_coefficients(f, mvar f) do <<
         result := quotient_and_remainder(cdr entry, g);
         if car result then quotients := raised(car result, mvar f, car entry) . quotients;
         if cdr result then remainders := raised(cdr result, mvar f, car entry) . remainders >>;
      return sum_forms quotients . sum_forms remainders
   end;

symbolic procedure quotient_and_remainder(f, g);
   if null f then nil . nil
   else if domainp f then (if domainp g then domain_divide(f, g) else nil . f)
   else if continues_in(g, mvar f) then long_division(f, g)
   else if domainp g or ordop(mvar f, mvar g) then divide_each_coefficient(f, g)
   else nil . f;

symbolic procedure qremf(f, g);
   % The pair of the quotient and the remainder of two forms, in the main variable of G.
   begin scalar subfg!*, !*sub2;
      if null g then rederr "Zero divisor";
      return quotient_and_remainder(f, g)
   end;

symbolic procedure qremd(form, number);
   % As qremf, by a domain element.
   qremf(form, number);

symbolic procedure pseudo_remainder_form(f, g);
   % The remainder by G of F times lc G to the power deg F - deg G + 1, in their main variable.
   begin scalar subfg!*, !*sub2; integer degree, steps;
      degree := degr(f, mvar g) - ldeg g + 1;
      while degr(f, mvar g) >= ldeg g do <<
         steps := next_step(steps, f, g);
         f := subtrf(multf(lc g, red f), multf(raised(lc f, mvar g, ldeg f - ldeg g), red g)) >>;
      return if degree > steps then multf(exptf(lc g, degree - steps), f) else f
   end;
