% The closing work on a quotient: rules for powers and products, until none applies.
%
% Only the kernels that some rule mentions are looked at. A form is walked down to where none of
% them is left, and what remains is a coefficient, multiplied as a whole. What a monomial in those
% kernels closes to is remembered until the work ends.

exports subs2, finish_quotient, is_finished, closing_step;

fluid '(!*exp !*mcd !*sub2 subfg!* ncmp!* quotient_rules!* replacement_depth!* after_statement!*
        active_heads!*       % the names and operators whose kernels matter
        closed_monomials!*   % a table from a list of powers, last first, to its quotient or none
        closing_steps!*);    % (variable . function) for further work, done if the variable is true
global '(mul!* simplimit!*);

symbolic procedure closing_step(variable, fn);
   % Makes simp* end by applying FN, from quotient to quotient, whenever VARIABLE is true.
   closing_steps!* := aconc(closing_steps!*, variable . fn);

symbolic procedure heads_in_use();
   for each head in 'expt . (subfg!* and rule_heads()) join
      (head eq t or flagp(head, 'used!*) or get(head, 'klist)) and {head};

symbolic inline procedure is_active kernel;
   (if atom kernel then kernel else car kernel) memq active_heads!* or car active_heads!* eq t
      or ncmp!* and noncomp kernel;

symbolic procedure has_active_kernel form;
   not domainp form and
      (is_active mvar form or pairp lc form and has_active_kernel lc form
         or has_active_kernel red form);

symbolic procedure close_monomial reversed;
   begin scalar powers, q;
      powers := reverse reversed;
      q := combine_roots powers or subfg!* and rewrite_monomial powers;
      return q and (close_quotient q where replacement_depth!* = guard_powers powers)
   end;

symbolic procedure guard_powers powers;
   % Rules that have made a degree of a thousand bits are not going to end.
   if replacement_depth!* > 1000 and find_item(power, powers, pdeg power > 2^1000)
      then (guard_depth retimes mapovercar powers where replacement_depth!* = simplimit!*)
   else guard_depth monomial_prefix powers;

symbolic procedure monomial_prefix powers;
   retimes mapcar(powers, function power_prefix);

symbolic procedure closed_monomial reversed;
   % What the product of the powers REVERSED closes to, or nil if no rule applies to it.
   begin scalar known;
      if null closed_monomials!* then closed_monomials!* := mkhash(0, 3, 0);
      known := gethash(reversed, closed_monomials!*) or
         puthash(reversed, closed_monomials!*, close_monomial reversed or 'none);
      return pairp known and known
   end;

symbolic procedure times_powers(reversed, form);
   if null reversed or null form then form
   else times_powers(cdr reversed, multpf(car reversed, form));

symbolic procedure close_term(term, reversed);
   if is_active tvar term then close_form(tc term, tpow term . reversed)
   else (q and multpq(tpow term, q)) where q = close_form(tc term, reversed);

symbolic procedure close_form(form, reversed);
   % The closed quotient for FORM times the powers REVERSED, or nil if that is closed already.
   begin scalar changed, q, head, last, ending;
      ending := inactive_tail form;
      while not(form eq ending) do <<
         if q := close_term(lt form, reversed) then changed := q . changed
         else add_term(head, last, lt form);
         form := red form >>;
      if form and reversed and (q := closed_monomial reversed) then <<
         changed := multsq(form ./ 1, q) . changed;
         form := nil >>;
      return changed and
         sum_quotients((times_powers(reversed, end_terms(head, last, form)) ./ 1) . changed)
   end;

symbolic procedure inactive_tail form;
   % The tail of FORM after the last term that has a kernel that matters.
   begin scalar ending;
      ending := form;
      while not domainp form do <<
         if is_active mvar form or has_active_kernel lc form then ending := red form;
         form := red form >>;
      return ending
   end;

symbolic procedure close_fraction q;
   % The quotient that a rule for quotients makes of Q, or nil.
   begin scalar common, below, changed, parts, part;
      common := ckrn denr q;
      below := cdar monomials common;
      parts := below and for each monomial in monomials numr q collect <<
         part := rewrite_fraction(cdr monomial, below);
         changed := changed or part;
         if part then multsq(car monomial ./ 1, part)
         else cancel(monomial_form monomial ./ monomial_form(1 . below)) >>;
      return changed and quotsq(sum_quotients parts, quotf(denr q, monomial_form(1 . below)) ./ 1)
   end;

symbolic procedure without_i_below q;
   % Q with a factor i of its denominator moved up, or nil.
   'i memq active_heads!* and atsoc('i, cdar monomials ckrn denr q) and
      (multpf('i .^ 1, numr q) ./ multpf('i .^ 1, denr q));

symbolic procedure close_quotient q;
   begin scalar above, below, next;
      above := close_form(numr q, nil);
      if domainp denr q and (null above or domainp denr above) then
         return if above then quotsq(above, denr q ./ 1) else q;
      below := close_form(denr q, nil);
      next := if above or below then quotsq(above or (numr q ./ 1), below or (denr q ./ 1))
         else without_i_below q or subfg!* and quotient_rules!* and close_fraction q;
      return if next then (close_quotient next where replacement_depth!* = guard_depth 'quotient)
         else q
   end;

symbolic procedure subs2 q;
   % The quotient Q after the rules for powers and products, if *sub2 says that any may apply.
   % That stays true, as the other parts of an enclosing expression may still need the rules.
   begin scalar active_heads!*, closed_monomials!*;
      if not !*sub2 then return q;
      active_heads!* := heads_in_use();
      if active_heads!* or quotient_rules!* then <<
         active_heads!* := 'expt . (subfg!* and rule_heads());
         if t memq active_heads!* then active_heads!* := '(t);
         q := close_quotient q >>;
      return q
   end;

symbolic procedure drop_idle_work();
   % Any product sets *sub2. It does not outlast the statement unless a rule could apply.
   if !*sub2 and null heads_in_use() and null quotient_rules!* then !*sub2 := nil;

after_statement!* := function drop_idle_work;

symbolic procedure finish_quotient q;
   % The quotient Q after all the closing work of simp*.
   begin scalar pending;
      if quotient_rules!* and not domainp denr q then !*sub2 := t;
      q := subs2 q;
      while mul!* do <<
         pending := reverse mul!*;
         mul!* := nil;
         for each fn in pending do q := subs2 apply1(fn, q) >>;
      for each step in closing_steps!* do if eval car step then q := apply1(cdr step, q);
      return if is_expanding() then q else close_unexpanded q
   end;

symbolic procedure is_finished q;
   % True if the closing work would leave the quotient Q as it is.
   null mul!* and (finish_quotient q = q where !*sub2 = t);
