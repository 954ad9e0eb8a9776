% From standard forms and quotients back to prefix forms.

exports prepf, prepsq, prepsqxx, sqchk, replus, retimes, negnumberchk, join_powers, power_prefix,
   !*q2a, !*q2a1, !*f2a, !*ff2a, plain_value;

symbolic procedure replus terms;
   % The prefix sum of TERMS, with no operator for fewer than two.
   if null terms then 0 else if cdr terms then 'plus . terms else car terms;

symbolic procedure retimes factors;
   % The prefix product of FACTORS, with their signs outside and no operator for fewer than two.
   begin scalar negative, kept;
      for each factor in factors do <<
         while eqcar(factor, 'minus) do <<negative := not negative; factor := cadr factor>>;
         if eqcar(factor, 'times) then kept := append_reversed(cdr factor, kept)
         else if factor neq 1 then kept := factor . kept >>;
      kept := if null kept then 1 else if cdr kept then 'times . reversip kept else car kept;
      return if negative then {'minus, kept} else kept
   end;

symbolic procedure negnumberchk u;
   % (minus n) as a negative number; anything else as it is.
   if eqcar(u, 'minus) and numberp cadr u then -cadr u else u;

symbolic procedure sqchk kernel;
   % The prefix form of a KERNEL, which may be a standard form or a *sq form.
   if atom kernel then kernel
   else if sfp kernel then prepf kernel
   else if car kernel eq '!*sq then prepsq cadr kernel
   else if car kernel eq 'expt and caddr kernel = '(quotient 1 2) then {'sqrt, cadr kernel}
   else kernel;

symbolic procedure power_prefix power;
   % The prefix form of one POWER.
   if pdeg power = 1 then sqchk car power else {'expt, sqchk car power, pdeg power};

fluid '(power_joiner!*);   % gives the prefix factors for powers of which some have expt kernels

symbolic procedure join_powers powers;
   % The prefix factors for the POWERS of one monomial, with those of one base joined.
   if power_joiner!* and find_item(power, powers, eqcar(car power, 'expt))
      then apply1(power_joiner!*, powers)
   else mapcar(powers, function power_prefix);

symbolic procedure prepf form;
   % The prefix form of a standard FORM.
   if domainp form then prepd form
   else replus for each monomial in monomials form collect
      retimes(prepd car monomial . join_powers cdr monomial);

symbolic procedure prepsq q;
   % The prefix form of a standard quotient.
   if denr q = 1 then prepf numr q else {'quotient, prepf numr q, prepf denr q};

algebra_switch('intstr, nil, "Make reval, and so operators' arguments, follow output's form.");

symbolic procedure prepsqxx q;
   % The prefix form that reval gives for a quotient: a negative integer alone is an integer.
   if kernp q and atom mvar numr q then mvar numr q
   else if !*intstr then negnumberchk(funcall('prepsq!*, q) where !*intstr = nil)
   else negnumberchk prepsq q;

define_switch('nosq, nil, "Make *q2a give plain prefix forms.");

symbolic procedure !*q2a q;
   % A quotient as an algebraic value; under on nosq, as a plain prefix form.
   !*q2a1(q, !*nosq);

symbolic procedure !*q2a1(q, plain);
   % A quotient as a plain prefix form if PLAIN, and otherwise as mk*sq gives it.
   if plain then prepsqxx q else mk!*sq q;

symbolic procedure !*f2a form;
   % A FORM as an algebraic value.
   mk!*sq(form ./ 1);

symbolic procedure !*ff2a(f, g);
   % The algebraic value of one form over another.
   mk!*sq cancel(f ./ g);

symbolic procedure plain_value u;
   % The evaluated value U with plain prefix forms for its *sq forms, also in lists and equations.
   if atom u then u
   else if car u eq '!*sq then prepsqxx cadr u
   else if car u memq '(list equal) then car u . mapcar(cdr u, function plain_value)
   else u;
