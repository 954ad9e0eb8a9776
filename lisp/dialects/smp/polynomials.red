% Polynomials and rational functions: expansion, factors, fractions and coefficients.

exports smp_cancelled, smp_collected, smp_is_variable;

fluid '(kord!*);

symbolic procedure smp_is_variable u;
   % True if U can be a variable: one of the user's symbols, or a projection from one.
   smp_is_user u or pairp u and smp_is_user car u;

symbolic procedure expanded u;
   (if digits then smp_numerical(smp_eval general_expand smp_exact u, digits)
    else smp_eval general_expand u)
      where digits = (smp_digits_in u neq 6 and smp_digits_in u);

% Through standard forms.

symbolic procedure from_form f;
   general_expand smp_from_reduce prepf f;

symbolic procedure from_quotient q;
   general_quotient(from_form numr q, from_form denr q);

symbolic procedure factored_form f;
   % The list of the factors of the standard form F, its number first.
   if domainp f then {f or 0}
   else ((car factors . for each entry in cdr factors collect
             general_power(from_form car entry, cdr entry)) where factors = fctrf f);

symbolic procedure over_factors(above, below);
   general_product append(above, for each factor in factored_form below collect
                                    general_power(factor, -1));

symbolic procedure by_sides(u, action);
   % What the function ACTION makes of U, or of each side if U is an equation or a replacement.
   if pairp u and car u memq '(equal replaceby) then
      smp_project(car u, for each side in cdr u collect apply1(action, side) or side)
   else apply1(action, u);

symbolic procedure smp_cancelled u;
   % U as one cancelled fraction of expanded polynomials, or nil if its denominator is zero.
   smp_in_reduce({u}, nil, function(lambda forms; from_quotient simp!* car forms));

symbolic procedure rational_value u;
   by_sides(u, function smp_cancelled);

symbolic procedure factored u;
   smp_in_reduce({u}, nil, function(lambda forms;
      over_factors(factored_form numr q, denr q) where q = simp!* car forms));

symbolic procedure factored_value u;
   by_sides(u, function factored);

symbolic procedure fractions_value(u, x);
   smp_is_variable x and smp_in_reduce({u, x}, nil, function(lambda forms;
      general_sum for each term in cdr aeval('pf . forms) collect
         (smp_spread over_factors({from_form numr q}, denr q) where q = simp!* reval term)));

symbolic procedure divided(p, q, x, choice);
   % The function CHOICE picks the quotient or the remainder.
   if q = 0 then rederr "Zero divisor"
   else smp_is_variable x and smp_is_polynomial(p, x) and smp_is_polynomial(q, x) and
      smp_in_reduce({p, q, x}, nil, function(lambda forms;
         smp_spread from_quotient apply1(choice, division_of(simp!* car forms, simp!* cadr forms,
                                                             caddr forms))));

symbolic procedure division_of(p, q, x);
   <<load_builtin 'polytools;
     funcall('long_divide, reordered p, reordered q, x) where kord!* = x . kord!* >>;

symbolic procedure reordered q;
   reorder numr q ./ reorder denr q;

symbolic procedure quotient_value(p, q, x);
   divided(p, q, x, function car);

symbolic procedure remainder_value(p, q, x);
   divided(p, q, x, function cdr);

symbolic procedure gcd_value(p, q, x);
   (null x or smp_is_variable x and smp_is_polynomial(p, x) and smp_is_polynomial(q, x)) and
      smp_in_reduce({p, q, x or 0}, nil, function(lambda forms;
         begin scalar divisor;
            divisor := gcdf(numr simp!* car forms, numr simp!* cadr forms);
            return from_form absf reorder divisor where kord!* = append(x and cddr forms, kord!*)
         end));

% On the form as it is.

symbolic procedure is_below factor;
   eqcar(factor, 'expt) and not eqcar(caddr factor, 'plus) and looks_negative caddr factor;

symbolic procedure numerator_value u;
   smp_product for each factor in general_factors u join
      if eqcar(factor, '!:rn!:) then {cadr factor} else not is_below factor and {factor};

symbolic procedure denominator_value u;
   smp_product for each factor in general_factors u join
      if eqcar(factor, '!:rn!:) then {cddr factor}
      else is_below factor and {general_power(factor, -1)};

symbolic procedure other_factors term;
   for each factor in general_factors term join null smp_number factor and {factor};

symbolic procedure coefficient_value(wanted, u);
   % The coefficient of a number is taken from the terms that are numbers.
   wanted neq 0 and not eqcar(wanted, 'plus) and smp_sum
      for each term in general_terms expanded u join
         (if smp_number wanted then smp_number term
          else subsetp(other_factors wanted, general_factors term))
            and {smp_product {term, smp_project('expt, {wanted, -1})}};

symbolic procedure exponent_in(term, x);
   (if power then general_exponent power else 0)
      where power = find_item(power, general_factors term, general_base power = x);

symbolic procedure exponent_value(x, u);
   (if cdr exponents then smp_project('!Max, exponents) else car exponents)
      where exponents = union(for each term in general_terms expanded u collect
                                 exponent_in(term, x), nil);

symbolic procedure smp_collected(terms, shared_factor);
   % The pairs (factor . coefficient) for what the function SHARED_FACTOR finds in TERMS.
   begin scalar table, factor;
      table := mkhash(0, 3, 0);
      for each term in terms do <<
         factor := apply1(shared_factor, term);
         puthash(factor, table, general_quotient(term, factor) . gethash(factor, table)) >>;
      return for each entry in hashcontents table collect car entry . smp_sum cdr entry
   end;

symbolic procedure matching_factor(term, pattern);
   if eqcar(cadr pattern, 'times) then
      smp_match_part(pattern, term, function(lambda(pairs, rebuild);
         general_quotient(term, general_simplify apply1(rebuild, 1))))
   else find_item(factor, general_factors term,
                  smp_match(pattern, factor, function(lambda pairs; t)));

symbolic procedure combined_value filters;
   begin scalar patterns, groups;
      if car filters = 0 then return 0;
      patterns := mapcar(nested_operands('list, cdr filters), function smp_pattern);
      groups := smp_collected(general_terms car filters, function(lambda term;
         first_true(patterns, function(lambda pattern; matching_factor(term, pattern))) or 1));
      return smp_sum for each group in groups collect smp_product {cdr group, car group}
   end;

smp_procedures '((!Ex expanded 1 1) (!Rat rational_value 1 1) (!Fac factored_value 1 1)
                 (!Pf fractions_value 2 2) (!Pdiv quotient_value 3 3) (!Pmod remainder_value 3 3)
                 (!Pgcd gcd_value 2 3) (!Num numerator_value 1 1) (!Den denominator_value 1 1)
                 (!Coef coefficient_value 2 2) (!Expt exponent_value 2 2)
                 (!Cb combined_value 2 nil));

flag('(!Rat !Fac !Pf !Num !Den !Cb), 'smp_on_first);
