% Looking at standard forms, and taking them apart.

exports lnc, minusf, degr, numrdeg, rank, kernels, kernels_of_all, termsf, has_terms, kernlp, kernp,
   any_kernel, !*q2f, !*q2k, main_coefficients, coefficients_in, map_coefficients, monomials,
   monomial_form;

symbolic procedure lnc form;
   % The leading number of FORM.
   if domainp form then form else lnc lc form;

symbolic procedure minusf form;
   % True if the leading number of FORM is negative.
   !:minusp lnc form;

symbolic procedure rank form;
   % The degree of FORM in its main variable; 0 for a domain element.
   if domainp form then 0 else ldeg form;

symbolic procedure degr(form, kernel);
   % The leading degree of FORM if KERNEL is its main variable, and otherwise 0.
   if continues_in(form, kernel) then ldeg form else 0;

symbolic procedure numrdeg(form, kernel);
   % The degree of FORM in any KERNEL.
   begin integer degree;
      while not domainp form do <<
         degree := max2(degree,
                        if mvar form eq kernel then ldeg form else numrdeg(lc form, kernel));
         form := red form >>;
      return degree
   end;

symbolic procedure any_kernel(form, test);
   % True if the function TEST holds for some kernel of FORM.
   not domainp form and
      (apply1(test, mvar form) or any_kernel(lc form, test) or any_kernel(red form, test));

% The kernels found so far are (count table . kernels), latest first. The table comes with the 30th.

symbolic procedure note_kernel(kernel, found);
   if not(if cadr found then gethash(kernel, cadr found) else kernel memq cddr found) then <<
      cddr found := kernel . cddr found;
      if (car found := car found + 1) = 30 then <<
         cadr found := mkhash(0, 0, 0);
         for each other in cddr found do puthash(other, cadr found, t) >>
      else if cadr found then puthash(kernel, cadr found, t) >>;

symbolic procedure note_kernels(form, found);
   begin scalar previous;
      while not domainp form do <<
         if not(mvar form eq previous) then note_kernel(previous := mvar form, found);
         if pairp lc form then note_kernels(lc form, found);
         form := red form >>
   end;

symbolic procedure kernels_of_all forms;
   % The kernels of all FORMS, once each, in order of first appearance.
   begin scalar found;
      found := {0, nil};
      for each form in forms do note_kernels(form, found);
      return reversip cddr found
   end;

symbolic procedure kernels form;
   % The kernels of FORM, once each, in order of first appearance.
   kernels_of_all {form};

symbolic procedure termsf form;
   % The number of monomials in FORM.
   begin integer count;
      while not domainp form do <<count := count + termsf lc form; form := red form>>;
      return if form then count + 1 else count
   end;

symbolic procedure terms_missing(form, wanted);
   if wanted <= 0 or null form then wanted
   else if domainp form then wanted - 1
   else terms_missing(red form, terms_missing(lc form, wanted));

symbolic procedure has_terms(form, count);
   % True if FORM has at least COUNT monomials. It looks at no more than that.
   terms_missing(form, count) <= 0;

symbolic procedure kernlp form;
   % The number in FORM if that is one monomial, and otherwise nil.
   if domainp form then form else null red form and kernlp lc form;

symbolic procedure kernp q;
   % True if the quotient Q is exactly one kernel.
   denr q = 1 and not domainp numr q and null red numr q and ldeg numr q = 1 and lc numr q = 1;

symbolic procedure !*q2f q;
   % The numerator of the quotient Q, which must be a polynomial.
   if denr q = 1 then numr q else typerr(prepsq q, "polynomial");

symbolic procedure !*q2k q;
   % The kernel that the quotient Q must be.
   if kernp q then mvar numr q else typerr(prepsq q, "kernel");

symbolic procedure main_coefficients(form, kernel);
   % The pairs (degree . coefficient) of FORM by falling degree, where no kernel of FORM is before
   % KERNEL. Zero coefficients are left out.
   begin scalar pairs;
      while continues_in(form, kernel) do <<
         pairs := (ldeg form . lc form) . pairs;
         form := red form >>;
      return reversip2(pairs, form and {0 . form})
   end;

symbolic procedure coefficients_in(form, kernel);
   % As main_coefficients, for a KERNEL anywhere in the order.
   begin scalar table, tails;
      if domainp form or ordop(kernel, mvar form) then return main_coefficients(form, kernel);
      table := mkhash(0, 0, 0);   % from a degree to the terms of its coefficient, last first
      while not(domainp form or ordop(kernel, mvar form)) do <<
         for each entry in coefficients_in(lc form, kernel) do
            puthash(car entry, table, (lpow form .* cdr entry) . gethash(car entry, table));
         form := red form >>;
      tails := for each entry in main_coefficients(form, kernel) collect
         car entry . prog1(reversip2(gethash(car entry, table), cdr entry),
                           remhash(car entry, table));
      return sort(nconc(for each entry in hashcontents table collect car entry . reversip cdr entry,
                        tails),
                  function(lambda(a, b); car a > car b))
   end;

symbolic procedure map_coefficients(form, fn);
   % FORM with each of its numbers replaced by the domain element that the function FN gives.
   begin scalar head, last, coefficient;
      while not domainp form do <<
         if coefficient := map_coefficients(lc form, fn) then
            add_term(head, last, lpow form .* coefficient);
         form := red form >>;
      return end_terms(head, last, form and !*n2f apply1(fn, form))
   end;

symbolic procedure gather_monomials(form, powers, found);
   if null form then found
   else if domainp form then (form . reverse powers) . found
   else gather_monomials(red form, powers, gather_monomials(lc form, lpow form . powers, found));

symbolic procedure monomials form;
   % The monomials of FORM in order, each as (number power ...).
   reversip gather_monomials(form, nil, nil);

symbolic procedure monomial_form monomial;
   % The form for a MONOMIAL, (number power ...), whose powers are in order.
   if null cdr monomial then car monomial
   else !*t2f(cadr monomial .* monomial_form(car monomial . cddr monomial));
