% Arranging a standard quotient for printing: order, factor, and the switches that reshape it.
%
% The work is done on monomials, (coefficient power ...), whose powers are in the printing order.

exports prepsq!*, sqhorner!*;

global '(ordl!* factors!*);
fluid '(!*pri !*allfac !*div !*rat !*horner !*exp !*mcd !*sub2 subfg!* kord!* dmode!*
        group_kernels!*);   % the kernels by whose powers the terms are grouped

symbolic procedure printing_order(declared, q);
   % The kernels DECLARED by order or factor. An operator's name stands for its calls in Q.
   begin scalar present;
      if find_item(name, declared, get(name, 'simpfn)) then
         present := ordn kernels_of_all {numr q, denr q};
      return for each name in declared join
         name . for each kernel in present join eqcar(kernel, name) and {kernel}
   end;

symbolic procedure monomial_form(coefficient, powers);
   if powers then car powers .* monomial_form(coefficient, cdr powers) .+ nil else coefficient;

% Common factors.

symbolic procedure common_powers(terms, wanted);
   % The lowest power of each kernel that is WANTED, commutes and is in all TERMS.
   begin scalar common, other;
      common := for each power in cdar terms join
         apply1(wanted, car power) and not noncomp car power and {power};
      while common and (terms := cdr terms) do
         common := for each power in common join
            (other := atsoc(car power, cdar terms))
               and {if pdeg other < pdeg power then other else power};
      return common
   end;

symbolic procedure without_powers(powers, common);
   for each power in powers join
      begin scalar taken;
         taken := atsoc(car power, common);
         return if null taken then {power}
            else if pdeg power neq pdeg taken then {car power . (pdeg power - pdeg taken)}
      end;

symbolic procedure integer_content terms;
   % The gcd of the coefficients if they are integers, real or complex, and otherwise 1.
   begin integer content;
      while terms and content neq 1 do <<
         content := if fixp caar terms then gcdn(content, caar terms)
            else if eqcar(caar terms, '!:gi!:) then
               gcdn(content, gcdn(cadr caar terms, cddr caar terms))
            else 1;
         terms := cdr terms >>;
      return content
   end;

symbolic procedure common_number terms;
   % In an exact field the leading coefficient divides all others, unless a modulus is composite.
   if every_item(cdr terms, function(lambda other; car other = caar terms))
      then caar terms
   else if flagp(dmode!*, 'field) and not(dmode!* memq '(!:rd!: !:cr!:)) then
      (if attempt !:recip caar terms then caar terms else 1)
   else integer_content terms;

symbolic procedure without_factor(terms, number, powers);
   if number = 1 and null powers then terms
   else for each monomial in terms collect
      (if number = 1 then car monomial
       else if number = car monomial then 1
       else domain_quotient(car monomial, number))
         . without_powers(cdr monomial, powers);

% Prefix forms.

symbolic procedure joined_sum terms;
   replus for each term in terms join if eqcar(term, 'plus) then cdr term else {term};

symbolic procedure number_prefix number;
   % The sign of a negative number is outside it, whatever its domain.
   if pairp number and !:minusp number then retimes {'(minus 1), prepd !:minus number}
   else prepd number;

symbolic procedure is_exponential u;
   eqcar(u, 'expt) and not fixp caddr u and not noncomp cadr u;

symbolic procedure exponentials_first factors;
   if null find_item(u, factors, is_exponential u) then factors
   else sort(factors, function(lambda(u, v); is_exponential u and not is_exponential v));

symbolic procedure powers_prefix powers;
   % With exp off, or by Horner's rule, a kernel can be a polynomial.
   exponentials_first join_powers for each power in powers collect
      if not sfp car power then power
      else polynomial_prefix(if !*horner then car power else reorder car power, 1) . pdeg power;

symbolic procedure monomial_prefix monomial;
   % The parts of a complex constant are terms in their own right.
   if null cdr monomial and pairp car monomial and eqcar(prepd car monomial, 'plus)
      then prepd car monomial
   else retimes(number_prefix car monomial . powers_prefix cdr monomial);

symbolic procedure group_prefix(form, divisor);
   % FORM over the integer DIVISOR, with what its terms have in common in front.
   begin scalar terms, number, powers;
      terms := monomials form;
      if divisor neq 1 then
         for each monomial in terms do car monomial := tidy_element mkrn(car monomial, divisor);
      if null cdr terms then return monomial_prefix car terms;
      number := if !*allfac then common_number terms else 1;
      powers := common_powers(terms, function(lambda k; !*allfac or k memq group_kernels!*));
      form := joined_sum for each monomial in without_factor(terms, number, powers) collect
         monomial_prefix monomial;
      return retimes(number_prefix number . aconc(powers_prefix powers, form))
   end;

symbolic procedure groups_of form;
   % The parts of FORM that have fixed powers of the factored kernels.
   begin scalar groups;
      while not domainp form and mvar form memq group_kernels!* do <<
         for each group in groups_of lc form do groups := (lpow form .* group .+ nil) . groups;
         form := red form >>;
      return reversip(if form then form . groups else groups)
   end;

symbolic procedure polynomial_prefix(form, divisor);
   joined_sum for each group in groups_of form collect group_prefix(group, divisor);

% Horner's rule.

symbolic procedure times_power(form, kernel, degree);
   if kernlp form then kernel .** degree .* form .+ nil
   else form .** 1 .* (kernel .** degree .* 1 .+ nil) .+ nil;

symbolic procedure horner_form form;
   % Each inner polynomial becomes a kernel. The result is not in order, and is only for printing.
   begin scalar kernel, degree, nest;
      if domainp form or noncomp mvar form then return form;
      kernel := mvar form;
      degree := ldeg form;
      nest := horner_form lc form;
      while not domainp(form := red form) and mvar form eq kernel do <<
         nest := lt times_power(nest, kernel, degree - ldeg form) .+ horner_form lc form;
         degree := ldeg form >>;
      return lt times_power(nest, kernel, degree) .+ horner_form form
   end;

symbolic procedure sqhorner!* q;
   % The quotient Q nested by Horner's rule for printing, if horner is on.
   if !*horner then horner_form numr q ./ horner_form denr q else q;

% Quotients.

symbolic procedure over(numerator, denominator);
   if denominator = 1 then numerator else {'quotient, numerator, denominator};

symbolic procedure with_negative_powers(form, powers);
   begin scalar !*mcd, !*exp;
      !*exp := t;
      return multf(form, monomial_form(1, for each power in powers collect
                                             car power . (-pdeg power)))
   end;

symbolic procedure divided_prefix q;
   % The number and the powers that divide the denominator move to the numerator.
   begin scalar below, number, powers;
      below := monomials denr q;
      number := if every_item(monomials numr q, function(lambda term; fixp car term))
         then integer_content below else 1;
      powers := common_powers(below, function(lambda k; not sfp k));
      q := sqhorner!*(with_negative_powers(numr q, powers)
                                ./ quotf(denr q, monomial_form(number, powers)));
      return over(polynomial_prefix(numr q, number), polynomial_prefix(denr q, 1))
   end;

symbolic procedure quotient_prefix q;
   if (!*div or not !*mcd) and denr q neq 1 then divided_prefix q
   else over(polynomial_prefix(numr nested, 1), polynomial_prefix(denr nested, 1))
      where nested = sqhorner!* q;

symbolic procedure ordered_prefix q;
   if !*rat and denr q neq 1 then
      joined_sum for each group in groups_of numr q collect
         quotient_prefix cancel(group ./ denr q)
   else quotient_prefix q;

symbolic procedure nested_prefix form;
   % FORM as it is stored: each power of the main kernel times its coefficient.
   begin scalar terms;
      while not domainp form do <<
         terms := (if kernlp(lt form .+ nil) then monomial_prefix car monomials(lt form .+ nil)
                   else retimes aconc(powers_prefix {lpow form}, nested_prefix lc form))
            . terms;
         form := red form >>;
      return joined_sum reversip(if form then monomial_prefix {form} . terms else terms)
   end;

symbolic procedure prepsq!* q;
   % The quotient Q as a prefix form, arranged by order, factor and the display switches.
   begin scalar group_kernels!*, wanted, previous, subfg!*, !*sub2;
      if null numr q then return 0;
      if not !*pri then return over(nested_prefix numr q, nested_prefix denr q);
      group_kernels!* := printing_order(factors!*, q);
      wanted := append(group_kernels!*, setdiff(printing_order(ordl!*, q), group_kernels!*));
      if wanted = kord!* then return ordered_prefix q;
      previous := setkorder wanted;
      return unwind!-protect(ordered_prefix(reorder numr q ./ reorder denr q),
                             setkorder previous)
   end;
