% Sums of standard forms, and their multiples by numbers. A result shares whatever tail it can.

exports addf, addd, negf, subtrf, absf, multd, sum_forms, merge_all, diff;

fluid '(dmode!* kord!* ncmp!*);

symbolic inline procedure goes_first(a, b);
   if kord!* or ncmp!* then ordop(a, b) else ordp(a, b);

symbolic procedure addd(number, form);
   % The sum of a domain element and a FORM.
   begin scalar head, last;
      if null number then return form;
      while not domainp form do <<add_term(head, last, lt form); form := red form>>;
      return end_terms(head, last, if form then adddm(number, form) else number)
   end;

symbolic procedure merge_terms(f, g);
   begin scalar head, last, term;
      while not(domainp f or domainp g) do <<
         if not(mvar f eq mvar g) then
            (if goes_first(mvar f, mvar g) then <<term := lt f; f := red f>>
             else <<term := lt g; g := red g>>)
         else if ldeg f > ldeg g then <<term := lt f; f := red f>>
         else if ldeg f < ldeg g then <<term := lt g; g := red g>>
         else <<
            if term := addf(lc f, lc g) then term := lpow f .* term;
            f := red f;
            g := red g >>;
         if term then add_term(head, last, term) >>;
      return end_terms(head, last, addf(f, g))
   end;

symbolic procedure addf(f, g);
   % The sum of two forms.
   if null f then g
   else if null g then f
   else if atom f and atom g and null dmode!* then !*n2f(f + g)
   else if domainp f then addd(f, g)
   else if domainp g then addd(g, f)
   else merge_terms(f, g);

symbolic procedure scale_by_integer(n, form);
   begin scalar head, last;
      while not domainp form do <<
         add_term(head, last, lpow form .* (if atom lc form then n*lc form
                                            else scale_by_integer(n, lc form)));
         form := red form >>;
      return end_terms(head, last, form and (if atom form then n*form else multdm(n, form)))
   end;

symbolic procedure multd(number, form);
   % The product of a domain element and a FORM.
   if number = 1 then form
   else if null number or null form then nil
   else if atom number and null dmode!* then
      (if atom form then number*form else scale_by_integer(number, form))
   else map_coefficients(form, function(lambda element; multdm(number, element)));

symbolic procedure negf form;
   % The negative of FORM.
   multd(-1, form);

symbolic procedure subtrf(f, g);
   % The difference of two forms.
   addf(f, negf g);

symbolic procedure absf form;
   % FORM or its negative, whichever has a positive leading number.
   if minusf form then negf form else form;

symbolic procedure merge_all(items, combine);
   % One or more ITEMS combined in order, as a balanced tree, by the associative function COMBINE.
   begin scalar merged;
      while cdr items do <<
         merged := nil;
         while items and cdr items do <<
            merged := apply2(combine, car items, cadr items) . merged;
            items := cddr items >>;
         items := reversip2(merged, items) >>;
      return car items
   end;

symbolic procedure can_lead(f, g);
   % True if F is one term that goes before all of G.
   not domainp f and null red f and (domainp g or ordpp(lpow f, lpow g));

symbolic procedure joined_runs forms;
   % FORMS in the opposite order, with each run of rising terms made one form.
   begin scalar runs;
      for each form in forms do
         if runs and can_lead(form, car runs) then car runs := lt form .+ car runs
         else if form then runs := form . runs;
      return runs
   end;

symbolic procedure sum_forms forms;
   % The sum of a list of forms. For many forms this is far cheaper than adding one at a time, and
   % terms that are already in order, either way round, cost nothing more.
   <<if length forms > 4 then forms := joined_runs joined_runs forms;
     forms and merge_all(forms, function addf) >>;

symbolic procedure diff(form, kernel);
   % The derivative of FORM as a polynomial in KERNEL, with all other kernels held constant.
   begin scalar head, last, coefficient, constant;
      while not domainp form and (mvar form eq kernel or goes_first(mvar form, kernel)) do <<
         if not(mvar form eq kernel) then
            (if coefficient := diff(lc form, kernel) then
                add_term(head, last, lpow form .* coefficient))
         else if ldeg form = 1 then constant := lc form
         else if coefficient := multd(from_integer ldeg form, lc form) then
            add_term(head, last, kernel .^ ldeg form - 1 .* coefficient);
         form := red form >>;
      return end_terms(head, last, constant)
   end;
