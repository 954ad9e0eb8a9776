% General forms as rational functions of their kernels, through standard quotients.
%
% Each kernel stands in the quotient as a name, chosen so that a greater kernel is a more main one.

exports general_ratsimp, general_factored, general_quotient_parts;

fluid '(dmode!* !*gcd !*msg distribute_over_sum!*);

symbolic procedure power_skeleton(base, term, stand_in);
   % BASE to the power of one TERM, as a whole power of a kernel.
   begin scalar count;
      if fixp term then return {'expt, skeleton(base, stand_in), term};
      count := if floatp general_coefficient term then 1 else number_above general_coefficient term;
      if count neq 1 then term := general_product {general_fraction(1, count), term};
      return {'expt, apply1(stand_in, {'expt, base, term}), count}
   end;

symbolic procedure skeleton(u, stand_in);
   % The prefix form for U, with what the function STAND_IN gives for each kernel.
   if numberp u then u
   else if eqcar(u, '!:rn!:) then {'quotient, cadr u, cddr u}
   else if eqcar(u, 'plus) or eqcar(u, 'times) then
      car u . for each arg in cdr u collect skeleton(arg, stand_in)
   else if eqcar(u, 'expt) then
      'times . for each term in general_terms caddr u collect power_skeleton(cadr u, term, stand_in)
   else apply1(stand_in, u);

symbolic procedure named_kernels u;
   % The pairs (name . kernel) for U, greatest first.
   begin scalar found; integer count;
      found := mkhash(0, 3, 0);
      skeleton(u, function(lambda kernel; puthash(kernel, found, t)));
      return for each kernel in reversip general_sort mapovercar hashcontents found collect
         mkid('!#kernel, 1000000 + (count := count + 1)) . kernel
   end;

symbolic procedure quotient_over(u, names);
   plain_quotient skeleton(u, function(lambda kernel; car rassoc(kernel, names)))
      where !*gcd = t, !*msg = nil;

symbolic procedure kernel_to(power, names);
   (if eqcar(kernel, 'expt)
       then general_power(cadr kernel, general_product {caddr kernel, pdeg power})
    else general_power(kernel, pdeg power)) where kernel = cdr atsoc(car power, names);

symbolic procedure nested_form(form, names);
   % The general form for FORM, collected by the powers of its main variable at each level.
   begin scalar terms;
      while not domainp form do <<
         terms := general_product {nested_form(lc form, names), kernel_to(lpow form, names)}
            . terms;
         form := red form >>;
      return general_sum(if form then form . terms else terms)
   end;

symbolic procedure flat_form(form, names);
   general_sum for each monomial in monomials form collect
      general_product(car monomial .
                      for each power in cdr monomial collect kernel_to(power, names));

symbolic procedure with_inner(u, fn);
   % U with the function FN applied to the arguments of its kernels.
   if eqcar(u, 'plus) or eqcar(u, 'times) or eqcar(u, 'expt) and fixp caddr u
      then general_map(u, function(lambda arg; with_inner(arg, fn)))
   else general_map(u, fn);

symbolic procedure general_quotient_parts u;
   % The pair of the numerator and the denominator of the general form U, in lowest terms.
   (nested_form(numr q, names) . nested_form(denr q, names) where q = quotient_over(u, names))
      where names = named_kernels u;

symbolic procedure one_fraction u;
   % The sign of the numerator goes in front of the fraction.
   begin scalar names, q, sign;
      names := named_kernels u;
      q := quotient_over(u, names);
      if denr q = 1 then return nested_form(numr q, names);
      sign := if minusf numr q then -1 else 1;
      return general_product {sign, nested_form(multd(sign, numr q), names),
                              general_power(nested_form(denr q, names), -1)}
   end;

symbolic procedure has_related_kernels u;
   find_item(entry, named_kernels u, cdr entry eq 'i or eqcar(cdr entry, 'expt));

symbolic procedure general_ratsimp u;
   % The general form U as one fraction of polynomials with no common factor, in arguments too.
   % Powers of roots and of i leave more to collect, which takes some more passes.
   begin scalar earlier;
      if is_general_leaf u and not floatp u then return u;
      u := with_inner(u, function general_ratsimp);
      for pass := 1:(if has_related_kernels u then 8 else 1) do
         if u neq earlier then u := one_fraction(earlier := u);
      return u
   end;

symbolic procedure factor_powers(form, direction, names);
   (number_power(car found, direction) . for each factor in cdr found collect
       general_power(flat_form(car factor, names), direction*cdr factor))
      where found = (with_plain_forms function(lambda(); fctrf form) where dmode!* = nil);

symbolic procedure general_factored u;
   % The general form U as a product of powers of irreducible polynomials in its kernels.
   begin scalar names, q, factors;
      if has_related_kernels u then u := general_ratsimp u;
      names := named_kernels u;
      q := quotient_over(u, names);
      if null numr q then return 0;
      factors := append(factor_powers(numr q, 1, names), factor_powers(denr q, -1, names));
      return general_product factors where distribute_over_sum!* = nil
   end;
