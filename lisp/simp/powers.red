% Powers.
%
% An exponent is split into its terms, and a term c*m/n gives the kernel (expt base m/n) to the
% integer power c. So x^(a+1) is x^a*x, and x^(2/3) is the square of the kernel x^(1/3). The base
% of a kernel has lost every factor that may leave it.

exports simpexpt, unit_power;

global '(mul!*);
fluid '(dmode!* subfg!* !*sub2
        roots_made!*);   % true once there is a kernel whose exponent has a denominator

symbolic procedure simpexpt args;
   % expt(x, y), or x^y: the principal value of X to the power Y.
   begin scalar exponent, base;
      check_arity('expt, args, 2);
      if fixp cadr args then return integer_power(simp car args, cadr args);
      if is_inexact() then return rounded_power(car args, cadr args);
      exponent := plain_quotient cadr args;
      return if atom numr exponent and denr exponent = 1
         then integer_power(simp car args, numr exponent or 0)
      else general_power(simplified_base car args, exponent)
   end;

symbolic procedure simplified_base u;
   % A kernel does not meet the rules for powers, of which x^~n would take it for x^1.
   begin scalar q, !*sub2, mul!*;
      q := simp u;
      return prepsq(if kernp q and atom mvar numr q then q else finish_quotient q)
   end;

symbolic procedure integer_power(base, n);
   if n = 0 and null numr subs2 base then rederr "0^0 formed" else simp_raise(base, n);

symbolic procedure rounded_power(base, exponent);
   % A kernel keeps the base e, and an exact exponent, so that three cube roots are a whole.
   begin scalar value;
      if base neq 'e or stored_value base then base := simplified_base base;
      value := reval exponent;
      if fixp value then return integer_power(simp base, value);
      return valuechk('expt, {base, value}) or general_power(base, plain_quotient exponent)
   end;

symbolic procedure by_rule(base, exponent);
   % The quotient that a rule or an assignment gives for a power, or nil.
   begin scalar call, value;
      if not(subfg!* and (get('expt, 'opmtch) or get('expt, 'kvalue))) then return nil;
      call := {'expt, base, prepsqxx exponent};
      value := assigned_value call or opmtch call;
      return value and simp_value_of(call, value)
   end;

symbolic procedure general_power(base, exponent);
   if base = 1 then 1 ./ 1
   else if base = 0 then power_of_zero prepsq exponent
   else by_rule(base, exponent) or
      product_quotients for each monomial in monomials numr exponent collect
         term_power(base, (cancel(monomial_form monomial ./ denr exponent) where dmode!* = nil));

symbolic procedure power_of_zero exponent;
   if exponent = 0 then rederr "0^0 formed"
   else if not counts_as_real exponent then rederr "0 to a complex power formed"
   else if (if generic_sign exponent then generic_sign exponent < 0
            else is_negative_prefix exponent) then rederr "Zero divisor"
   else nil ./ 1;

symbolic procedure term_power(base, exponent);
   % BASE to an EXPONENT whose numerator is one monomial.
   begin scalar count;
      count := if fixp lnc numr exponent then lnc numr exponent else 1;
      exponent := monomial_form((if count = 1 then lnc numr exponent else 1)
                                . cdar monomials numr exponent) ./ denr exponent;
      return by_half_turns(base, exponent, count)
         or simp_raise(by_rule(base, exponent) or unit_power(base, exponent), count)
   end;

symbolic procedure by_half_turns(base, exponent, count);
   % The power COUNT of e^(i*pi*n), where n is a product of calls whose values are integers.
   begin scalar powers, others;
      if base neq 'e or denr exponent neq 1 then return nil;
      powers := cdar monomials numr exponent;
      others := setdiff(powers, '((i . 1) (pi . 1)));
      if null others or length others + 2 neq length powers or
         find_item(power, others, not flagpcar(car power, 'integer_valued)) then return nil;
      return if evenp count then 1 ./ 1
         else simpexpt {-1, retimes mapcar(others, function power_prefix)}
   end;

symbolic procedure unit_power(base, exponent);
   % The quotient for the simplified prefix BASE to an EXPONENT, a quotient over the integers whose
   % numerator is a product of kernels.
   begin scalar degree, pieces;
      if exponent = (1 ./ 1) then return simp base;
      degree := numr exponent = 1 and fixp denr exponent and denr exponent;
      exponent := (prepsq exponent where dmode!* = nil) . exponent;
      return special_power(base, car exponent, cdr exponent)
         or (pieces := base_pieces(base, degree)) and product_quotients(
               for each piece in pieces collect
                  simpexpt {car piece, {'times, cdr piece, car exponent}})
         or power_kernel(base, car exponent)
   end;

symbolic procedure power_kernel(base, exponent);
   <<if eqcar(exponent, 'quotient) then roots_made!* := t;
     note_spelling {'expt, base, exponent};
     mksq({'expt, base, exponent}, 1) >>;

symbolic procedure special_power(base, prefix, exponent);
   if base = '(minus 1) then prefix = '(quotient 1 2) and simp 'i
   else if base = 10 then power_of_logarithm('log10, exponent)
   else if base neq 'e then nil
   else if prefix member '((times i pi) (times pi i)) then simp(-1)
   else if prefix member '((quotient (times i pi) 2) (quotient (times pi i) 2)) then simp 'i
   else power_of_logarithm('log, exponent);

symbolic procedure power_of_logarithm(name, exponent);
   % The power of the base of the logarithm NAME, if EXPONENT is a multiple of one such logarithm.
   begin scalar logs;
      logs := for each power in cdar monomials numr exponent join
         eqcar(car power, name) and {power};
      return logs and null cdr logs and pdeg car logs = 1 and
         simpexpt {cadr caar logs, {'quotient, prepsq exponent, caar logs}}
   end;

symbolic procedure simp_sqrt args;
   % sqrt(x): the principal square root of X.
   simpexpt {carx(args, 'sqrt), '(quotient 1 2)};

deflist('((expt simpexpt) (sqrt simp_sqrt)), 'simpfn);

put('expt, 'partials,
    '((x y) (times y (expt x (difference y 1))) (times (log x) (expt x y))));
