% Powers whose exponents are not integers.
%
% An exponent is split into its terms, and the term c*m/n gives the kernel (expt base (quotient m n))
% raised to the integer c. So x^(a+1) is x^a*x, and x^(2/3) is the square of the kernel x^(1/3).

exports simpexpt, combine_roots;

fluid '(power_joiner!* subfg!*);

symbolic procedure simpexpt args;
   % The simpfn of expt.
   begin scalar exponent, base;
      check_arity('expt, args, 2);
      exponent := if fixp cadr args then !*d2q cadr args else exact_quotient_of cadr args;
      if atom numr exponent and denr exponent = 1 then
         return integer_power(simp car args, numr exponent or 0);
      base := simp!* car args;
      return valuechk('expt, {mk!*sq base, mk!*sq exponent}) or general_power(base, exponent)
   end;

symbolic procedure integer_power(base, n);
   if n = 0 and null numr subs2 base then rederr "0^0 formed" else simp_raise(base, n);

symbolic procedure general_power(base, exponent);
   begin scalar value;
      if base = (1 ./ 1) then return base;
      if null numr base and is_number_quotient exponent then
         return if minusf numr exponent then rederr "Zero divisor" else base;
      value := opmtch {'expt, prepsqxx base, prepsqxx exponent};
      return if value then simp_value_of({'expt, prepsq base, prepsq exponent}, value)
         else product_quotients for each monomial in monomials numr exponent collect
            term_power(base, cancel(monomial_form monomial ./ denr exponent))
   end;

symbolic procedure term_power(base, exponent);
   % BASE to an EXPONENT whose numerator is one monomial.
   begin scalar count;
      count := if fixp lnc numr exponent then lnc numr exponent else 1;
      exponent := quotf(numr exponent, count) ./ denr exponent;
      return exptsq(if exponent = (1 ./ 1) then base
                    else mksq({'expt, prepsq base, prepsq exponent}, 1), count)
   end;

symbolic procedure power_exponent power;
   % The exponent, as a quotient, to which POWER raises the base of its expt kernel.
   multsq(pdeg power ./ 1, exact_quotient_of caddar power);

symbolic procedure combine_roots powers;
   % The quotient for the product of POWERS, if some of their roots are not in lowest terms.
   begin scalar reducible;
      reducible := find_item(power, powers, eqcar(car power, 'expt) and
                      denr power_exponent power neq denr exact_quotient_of caddar power);
      return reducible and product_quotients for each power in powers collect
         if power eq reducible then simp {'expt, cadar power, mk!*sq power_exponent power}
         else !*p2q power
   end;

symbolic procedure joined_factors powers;
   for each power in powers collect
      if eqcar(car power, 'expt) and pdeg power neq 1
         then {'expt, cadar power, prepsq(power_exponent power where subfg!* = nil)}
      else power_prefix power;

power_joiner!* := 'joined_factors;

symbolic procedure simp_sqrt args;
   simpexpt {carx(args, 'sqrt), '(quotient 1 2)};

symbolic procedure simp_exp args;
   simpexpt {'e, carx(args, 'exp)};

deflist('((expt simpexpt) (sqrt simp_sqrt) (exp simp_exp)), 'simpfn);
