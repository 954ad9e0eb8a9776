% Products in which some kernels do not commute.
%
% Those kernels come last in the order, so a form is a commuting polynomial whose coefficients are
% sums of words. Within a word a coefficient may hold any noncommuting kernel, but never has the
% kernel of its own power as a leading factor.

exports noncommuting_product, is_noncommuting;

symbolic procedure is_noncommuting form;
   % True if FORM has a kernel that does not commute.
   any_kernel(form, function noncomp);

symbolic procedure prefix_words(power, words);
   % POWER times WORDS, a form with no commuting kernel.
   begin scalar joined, head, last;
      while not domainp words do <<
         if not(mvar words eq car power) then add_term(head, last, lt words)
         else if within_limit(car power, pdeg power + ldeg words) then
            joined := (car power .^ pdeg power + ldeg words .* lc words) . joined;
         words := red words >>;
      words := end_terms(head, last, words);
      return reversip2(joined, words and !*t2f(power .* words))
   end;

symbolic procedure by_terms(form, product);
   % The sum of the function PRODUCT over the terms of FORM, each made a form.
   begin scalar parts;
      while not domainp form do <<
         parts := apply1(product, !*t2f lt form) . parts;
         form := red form >>;
      return sum_forms(if form then apply1(product, form) . parts else parts)
   end;

symbolic procedure noncommuting_product(f, g);
   % F times G, in that order.
   if domainp f then multd(f, g)
   else if domainp g then multd(g, f)
   else if red f then by_terms(f, function(lambda term; noncommuting_product(term, g)))
   else if not noncomp mvar f then multpf(lpow f, noncommuting_product(lc f, g))
   else if noncomp mvar g then prefix_words(lpow f, noncommuting_product(lc f, g))
   else if red g then by_terms(g, function(lambda term; noncommuting_product(f, term)))
   else multpf(lpow g, noncommuting_product(f, lc g));
