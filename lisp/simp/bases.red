% Which factors may leave a power, a logarithm or an absolute value.
%
% A factor is (prefix-form . multiplicity), with a negative multiplicity below the bar. Powers have
% their principal values, so a factor leaves only if it is positive, or is real and leaves as its
% magnitude. There are two conventions besides: an odd root undoes the same power of a real value,
% and the exponents of a power of a power are multiplied.

exports prefix_factors, factors_prefix, base_pieces, may_split, number_factors, bears_sign;

fluid '(dmode!* !*precise);

algebra_switch('precise, t, "Split roots, powers and logarithms only where no sign can change.");

symbolic procedure signed_factors(form, multiplicity);
   % FORM as a factor whose first term is positive, with the factor -1 if that is needed.
   if minusf form then append(not evenp multiplicity and '((-1 . 1)),
                              signed_factors(negf form, multiplicity))
   else form neq 1 and {prepf form . multiplicity};

symbolic procedure has_integer_coefficients form;
   null find_item(monomial, monomials form, not fixp car monomial);

symbolic procedure form_factors(form, square_free);
   begin scalar common, rest;
      common := car monomials ckrn form;
      rest := quotf!*(form, monomial_form common);
      square_free := square_free and null dmode!* and not domainp rest
         and has_integer_coefficients rest and not is_noncommuting rest;
      return nconc(for each power in cdr common collect sqchk car power . pdeg power,
                   for each part in (car common . 1) . (if square_free then sqfrf rest
                                                        else {rest . 1})
                      join signed_factors(car part, cdr part))
   end;

symbolic procedure prefix_factors(u, square_free);
   % The factors of the simplified prefix form U, which is not zero: -1, positive numbers, kernels
   % and what is left above and below the bar, in square-free parts if SQUARE_FREE.
   with_plain_forms function(lambda();
      nconc(form_factors(numr q, square_free),
            for each factor in form_factors(denr q, square_free) collect car factor . -cdr factor)
         where q = quotient_again u);

symbolic procedure factors_prefix factors;
   % The prefix product of FACTORS.
   retimes for each factor in factors collect
      if cdr factor = 1 then car factor else {'expt, car factor, cdr factor};

symbolic procedure number_factors factors;
   % FACTORS with each positive integer split into primes, as far as that is quick.
   for each factor in factors join
      if fixp car factor and car factor > 0 then
         for each prime in quick_factors car factor collect car prime . (cdr prime*cdr factor)
      else {factor};

symbolic procedure is_mixed_sum u;
   eqcar(u, 'plus) and find_item(term, cdr u, is_negative_prefix term);

symbolic procedure may_split u;
   % True if the factor U is positive, or may be taken to be because precise is off.
   (sign = 1 or null sign and not !*precise and counts_as_real u and not is_mixed_sum u)
      where sign = generic_sign u;

symbolic procedure bears_sign(factor, factors);
   % True if FACTOR is a call that may well be negative, as -1 is among FACTORS too.
   assoc(-1, factors) and not evenp cdr factor and pairp car factor and
      not(caar factor memq '(plus expt sqrt)) and null generic_sign car factor;

symbolic procedure magnitude u;
   if !*precise or generic_sign u then {'abs, u} else u;

symbolic procedure leaving_part(u, multiplicity, degree);
   % The factor that U^MULTIPLICITY gives up to a root of DEGREE, or to any other power if that is
   % nil; or nil. Its multiplicity is taken from that of U.
   if may_split u then
      not(!*precise and eqcar(u, 'plus) and multiplicity = 1) and u . multiplicity
   else if u = -1 or not counts_as_real u then nil
   else if degree and remainder(multiplicity, 2*degree) = 0 then u . multiplicity
   else if evenp multiplicity then magnitude u . multiplicity
   else if null degree then nil
   else if not !*precise and remainder(multiplicity, degree) = 0 and null generic_sign u
      then u . multiplicity
   else (even neq 0 and leaving_part(u, even, degree))
      where even = multiplicity - remainder(multiplicity, lcmn(2, degree));

symbolic procedure is_odd_power(factors, degree);
   % True if FACTORS are a real value to the odd DEGREE, times what is positive anyway.
   degree and not evenp degree and null find_item(factor, factors,
      generic_sign car factor neq 1 and
         (remainder(cdr factor, degree) neq 0 or generic_sign car factor
             or not counts_as_real car factor));

symbolic procedure as_power factor;
   % The pair of the base and the whole exponent of FACTOR.
   if eqcar(car factor, 'sqrt) then cadar factor . {'quotient, cdr factor, 2}
   else if eqcar(car factor, 'expt) then cadar factor . {'times, caddar factor, cdr factor}
   else factor;

symbolic procedure single_power(factors, degree);
   % FACTORS as one piece, if they are powers of one base whose exponents may be multiplied.
   begin scalar powers, base;
      powers := mapcar(factors, function as_power);
      base := caar powers;
      if powers = factors and (degree or evenp cdar powers or cdar powers = 1) then return nil;
      return null find_item(power, powers, car power neq base or not counts_as_real cdr power)
         and counts_as_real base and generic_sign base neq -1
         and {base . replus mapcar(powers, function cdr)}
   end;

symbolic procedure inverted factors;
   % With precise off, FACTORS that have only a sign above the bar are one piece below it.
   not !*precise and null find_item(factor, factors, cdr factor > 0 and car factor neq -1)
      and factors neq '((-1 . 1)) and counts_as_real factors_prefix factors
      and {{'quotient, 1, factors_prefix factors} . -1};

symbolic procedure base_pieces(base, degree);
   % The pairs (piece . exponent) such that a power of BASE is the product of that power of each
   % piece^exponent; nil if BASE is to stay whole. DEGREE is that of the root, or nil for an
   % exponent that is not a number.
   begin scalar factors, whole, pieces, kept, part;
      if idp base or null degree and evalnumberp base then return nil;
      factors := prefix_factors(base, degree);
      if part := factors and single_power(factors, degree) then return part;
      if degree then factors := number_factors factors;
      whole := is_odd_power(factors, degree);
      for each factor in factors do <<
         part := if whole and null generic_sign car factor then factor
            else (!*precise or not bears_sign(factor, factors))
               and leaving_part(car factor, cdr factor, degree);
         if part then pieces := part . pieces;
         part := cdr factor - (if part then cdr part else 0);
         if part neq 0 then kept := (car factor . part) . kept >>;
      kept := reversip kept;
      if kept then return append(inverted kept or pieces and {factors_prefix kept . 1}, pieces);
      return pieces and (cdr pieces or cdar pieces neq 1) and pieces
   end;
