% Quotients under off exp, on factor and off mcd.
%
% With exp off, a sum that is multiplied is packed: it becomes its monomial content times a kernel
% that is the rest of the sum. With mcd off, a divisor is packed and its degrees are negated, so
% that only numbers are left in denominators. Arithmetic on forms knows nothing of this. Values
% made under these switches are never current, so a package that rebinds one gets what it asks for.

exports packed_quotient, laurent_reciprocal, expanded_value, call_hook,
   close_unexpanded;

fluid '(!*exp !*mcd !*factor !*sub2 subfg!* ncmp!* asymplis!* wtl!*);

symbolic procedure expanded_value u;
   % As simp*, with everything multiplied out over one denominator, whatever the switches.
   simp!* u where !*exp = t, !*mcd = t;

symbolic procedure call_hook(name, fn, args);
   % The simpfn or psopfn FN of the operator NAME, applied to ARGS. An operator with the flag
   % expanding works with exp and mcd on.
   if is_expanding() or not flagp(name, 'expanding) then apply1(fn, args)
   else (apply1(fn, args) where !*exp = t, !*mcd = t);

flag('(int limit limit!+ limit!- sum prod taylor taylortostandard odesolve trigsimp roots realroots
       num_int num_solve repart impart conj),
     'expanding);

% A sum that holds other sums is multiplied out if that makes it smaller. So zero is recognised.

symbolic procedure is_nested form;
   any_kernel(form, function(lambda kernel; sfp kernel));

symbolic procedure nested_size form;
   termsf form + for each kernel in kernels form sum if sfp kernel then nested_size kernel else 0;

symbolic procedure power_bound(terms, degree);
   % The number of terms in a power of a sum, or some number above 1000.
   begin scalar count;
      count := 1;
      for k := 1:min2(degree, 1000) do if count <= 1000 then count := (count*(terms + k - 1))/k;
      return count
   end;

symbolic procedure expansion_bound form;
   if domainp form then (if form then 1 else 0)
   else (if sfp mvar form then power_bound(expansion_bound mvar form, abs ldeg form) else 1)
      *expansion_bound lc form + expansion_bound red form;

symbolic procedure multiplied_out(form, value_of);
   % The quotient for FORM, with what the function VALUE_OF gives for each kernel that is no sum.
   begin scalar !*exp, !*mcd, !*sub2;
      !*exp := !*mcd := !*sub2 := t;
      return subs2 substitute_kernels(form ./ 1, function(lambda kernel;
         if sfp kernel then multiplied_out(kernel, value_of) else apply1(value_of, kernel)))
   end;

symbolic procedure itself kernel;
   !*k2q kernel;

symbolic procedure inner_kernels form;
   for each kernel in kernels form join if sfp kernel then inner_kernels kernel else {kernel};

symbolic procedure has_rules kernel;
   kernel neq 'i and not eqcar(kernel, 'expt) and rules_for_name kernel_head kernel;

symbolic procedure may_vanish form;
   % Names are given numbers, unless they have rules or are under a root.
   begin scalar roots, value;
      roots := for each kernel in inner_kernels form join eqcar(kernel, 'expt) and {kernel};
      value := attempt multiplied_out(form, function(lambda kernel;
         if pairp kernel or kernel eq 'i or has_rules kernel or smemq(kernel, roots) then
            !*k2q kernel
         else from_integer(2 + remainder(identity!-hash kernel, 9973)) ./ 1));
      return null value or null numr car value
   end;

symbolic procedure smaller_expansion form;
   % The quotient for the sum FORM multiplied out, if that is a smaller polynomial; otherwise nil.
   begin scalar q;
      if not is_nested form then return nil;
      if expansion_bound form > (if !*mcd then 1000 else 8) and not may_vanish form then return nil;
      q := multiplied_out(form, function itself);
      return (if !*mcd then domainp denr q else kernlp denr q)
         and termsf numr q < nested_size form and q
   end;

% Packing.

symbolic procedure must_expand form;
   % Complex numbers are multiplied out, and so are sums whose products may be truncated.
   kernels form = '(i) or any_kernel(form, function(lambda kernel;
      atsoc(kernel, asymplis!*) or atsoc(kernel, wtl!*)));

symbolic procedure sum_kernel form;
   % FORM, which no monomial divides, as a number times a kernel.
   if kernlp form then form
   else (multd(quotf!*(lnc form, lnc normal), !*kk2f normal)
            where normal = car(attempt unit_normal form or {form}));

symbolic procedure bare_sum form;
   % A monomial of FORM that is a sum with no factor but its sign.
   find_item(monomial, monomials form, car monomial memq '(1 -1) and cdr monomial
                and null cddr monomial and sfp caadr monomial and pdeg cadr monomial = 1);

symbolic procedure packed_form(form, dividing);
   % The quotient for FORM as a monomial, where that can be done.
   begin scalar common, bare, q;
      if null form or kernlp form or ncmp!* and is_noncommuting form then return form ./ 1;
      common := ckrn form;
      form := quotf!*(form, common);
      bare := is_nested form and bare_sum form;
      q := if bare then addf(subtrf(form, monomial_form bare), multd(car bare, caadr bare)) ./ 1
         else smaller_expansion form;
      return multsq(common ./ 1, if q then packed_closed(q, dividing)
                                 else if not dividing and must_expand form then form ./ 1
                                 else sum_kernel form ./ 1)
   end;

symbolic procedure packed_closed(q, dividing);
   multsq(packed_form(numr q, dividing), invsq packed_form(denr q, dividing));

symbolic procedure closed q;
   subs2 q where !*sub2 = t;

symbolic procedure packed_quotient q;
   % The quotient Q with its numerator and its denominator packed, if exp is off.
   if !*exp or kernlp numr q and kernlp denr q then q else packed_closed(closed q, nil);

symbolic procedure signed_power(kernel, degree);
   if kernel eq 'i then exptf(!*k2f kernel, mod(degree, 4))
   else if sfp kernel and degree > 0 and !*exp then exptf(kernel, degree)
   else !*p2f(kernel .^ degree);

symbolic procedure laurent_reciprocal q;
   % 1/Q, with negative degrees in place of a denominator.
   begin scalar monomial;
      q := closed q;
      q := multsq(packed_form(numr q, t), 1 ./ denr q);
      if null numr q or not kernlp numr q or is_noncommuting numr q then return invsq q;
      monomial := car monomials numr q;
      return cancel(multf(denr q, product_forms for each power in cdr monomial collect
                                     signed_power(car power, -pdeg power))
                       ./ car monomial)
   end;

% The closing step.

symbolic procedure sums_in form;
   for each kernel in kernels ckrn form join sfp kernel and {kernel};

symbolic procedure with_sums_replaced(q, replacement);
   % The packed quotient Q with its sums replaced by the quotients that REPLACEMENT gives, unless
   % nil.
   substitute_kernels(q, function(lambda kernel; sfp kernel and apply1(replacement, kernel)));

symbolic procedure factored_form form;
   (multd(car found, product_forms for each entry in cdr found collect
             exptf(if kernlp car entry or must_expand car entry then car entry
                   else !*kk2f car entry,
                   cdr entry)))
      where found = (fctrf form where !*exp = t, !*mcd = t);

symbolic procedure factored_sum kernel;
   (cancel(factored_form numr q ./ factored_form denr q))
      where q = multiplied_out(kernel, function itself);

symbolic procedure split_by(common, left, right);
   % The function that splits the factor COMMON off the sums LEFT and RIGHT.
   function(lambda kernel; (kernel eq left or kernel eq right) and
      multsq(packed_form(common, nil), packed_form(quotf!*(kernel, common), nil)));

symbolic procedure cancelled_sums q;
   % The packed quotient Q, without factors that a sum above has in common with one below.
   begin scalar common, splitter;
      for each left in sums_in numr q do for each right in sums_in denr q do
         if null splitter and not domainp(common := cancelling_gcd(left, right))
               and not must_expand common then
            splitter := split_by(common, left, right);
      return if splitter then cancelled_sums with_sums_replaced(q, splitter) else q
   end;

symbolic procedure opened form;
   % A sum that is only multiplied by a number needs no kernel.
   if not domainp form and sfp mvar form and ldeg form = 1 and domainp lc form and null red form
      then multd(lc form, mvar form)
   else form;

symbolic procedure after_rules form;
   % The quotient for FORM, multiplied out if some rule then applies.
   begin scalar q;
      q := is_nested form and find_item(kernel, inner_kernels form, has_rules kernel)
         and expansion_bound form <= 1000 and multiplied_out(form, function itself);
      return if q and q neq (multiplied_out(form, function itself) where subfg!* = nil) then q
         else form ./ 1
   end;

symbolic procedure over_one q;
   if domainp denr q then q else closed multsq(numr q ./ 1, laurent_reciprocal(denr q ./ 1));

symbolic procedure close_unexpanded q;
   % The closed quotient Q in the shape that exp, factor and mcd ask for, when exp or mcd is off.
   begin scalar smaller;
      if null numr q then return q;
      if not !*mcd then q := over_one q;
      if !*exp then return
         if smaller := not kernlp numr q and smaller_expansion numr q
            then over_one multsq(smaller, 1 ./ denr q) else q;
      q := packed_quotient quotsq(after_rules numr q, after_rules denr q);
      if !*factor then q := with_sums_replaced(q, function factored_sum)
      else if !*mcd and numr q then q := cancelled_sums q;
      if not !*mcd then q := over_one q;
      return opened numr q ./ opened denr q
   end;

put('factor, 'simpfg, '((t (setq !*exp nil) (rmsubs)) (nil (setq !*exp t) (rmsubs))));
