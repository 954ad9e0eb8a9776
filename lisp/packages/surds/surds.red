% Quotients that hold roots: cancelling them, and clearing their denominators.
%
% Both lift a family of kernels to powers of one new variable, which stands for their finest root.
% A lifting is (variable family index . kernels).

create!-package('(surds spellings), nil);

exports rationalizesq, cancel_families;

fluid '(kord!* dmode!* !*exp !*mcd !*sub2 !*gcd !*combineexpt !*rationalize lifting_variables!*);

symbolic procedure lifting_of(family, present, number);
   % The lifting for those kernels among PRESENT that are of FAMILY, to the variable of that NUMBER.
   begin scalar members, index;
      members := for each kernel in present join
         eqcar(kernel, 'expt) and kernel_family kernel = family and {kernel};
      index := 1;
      for each kernel in members do index := lcmn(index, kernel_index kernel);
      while length lifting_variables!* < number do
         lifting_variables!* := aconc(lifting_variables!*, gensym());
      return nth(lifting_variables!*, number) . family . index . members
   end;

symbolic procedure lifted_kernel(kernel, liftings);
   begin scalar found;
      if found := find_item(lifting, liftings, kernel memq cdddr lifting) then
         return !*p2q(car found .^ (caddr found/kernel_index kernel));
      found := find_item(lifting, liftings, cadr lifting = (kernel . 1));
      return found and !*p2q(car found .^ caddr found)
   end;

symbolic procedure lifted(form, liftings);
   numr substitute_kernels(form ./ 1, function(lambda kernel; lifted_kernel(kernel, liftings)));

symbolic procedure closed q;
   subs2 q where !*sub2 = t;

symbolic procedure lowered(form, liftings);
   closed substitute_kernels(form ./ 1, function(lambda kernel;
      (found and family_power(cadr found, 1, caddr found)) where found = atsoc(kernel, liftings)));

symbolic procedure cancel_families q;
   % The quotient Q without the factors that its sides share once each family is lifted.
   begin scalar present, families, liftings, above, below, common, !*exp, !*mcd; integer count;
      !*exp := !*mcd := t;
      present := kernels_of_all {denr q, numr q};
      for each kernel in kernels denr q do
         if eqcar(kernel, 'expt) then families := union({kernel_family kernel}, families);
      liftings := for each family in families join
         (caddr lifting <= 5000 and (!*combineexpt or cddddr lifting) and {lifting})
            where lifting = lifting_of(family, present, count := count + 1);
      if null liftings then return q;
      above := lifted(numr q, liftings);
      below := lifted(denr q, liftings);
      common := cancelling_gcd(above, below);
      return if domainp common then q
         else closed quotsq(lowered(quotf!*(above, common), liftings),
                            lowered(quotf!*(below, common), liftings))
   end;

% Clearing denominators.

symbolic procedure cofactor_modulo(form, relation);
   % A multiplier that frees FORM of the main variable of RELATION, where that is zero; or nil.
   begin scalar multiplier, parts;
      multiplier := 1;
      while continues_in(form, mvar relation) do <<
         if ldeg form >= ldeg relation then form := pseudo_remainder_form(form, relation)
         else <<
            parts := qremf(multf(exptf(lc form, ldeg relation - ldeg form + 1), relation), form);
            multiplier := multf(multiplier, pp car parts);
            form := cdr parts;
            if continues_in(form, mvar relation) then form := pp form >> >>;
      return form and multiplier
   end;

symbolic procedure conjugate_for(surd, form);
   % The quotient whose product with FORM is free of the family of SURD, or nil.
   begin scalar lifting, base, multiplier;
      if surd eq 'i then return subf(form, '((i minus i)));
      lifting := lifting_of(kernel_family surd, kernels form, 1);
      base := simp!* cadr surd;
      multiplier := caddr lifting <= 200 and
         (cofactor_modulo(lifted(form, {lifting}),
                          car lifting .^ caddr lifting .* denr base .+ negf numr base)
             where kord!* = car lifting . kord!*);
      return multiplier and lowered(multiplier, {lifting})
   end;

symbolic procedure outermost_surd form;
   % A root in FORM that is inside none of the others; failing that, i; failing that, nil.
   begin scalar roots;
      roots := for each kernel in kernels form join pairp kernel and is_surd kernel and {kernel};
      return find_item(root, roots, null find_item(other, roots, smember(cadr root, cadr other)
                                                      and cadr root neq cadr other))
         or 'i memq kernels form and 'i
   end;

symbolic procedure cleared(q, steps);
   % Q over a denominator without surds. It is nil if a conjugate is zero, as it is when the roots
   % are not independent.
   begin scalar surd, conjugate, below;
      if null(surd := outermost_surd denr q) then return cancel q where !*gcd = t;
      conjugate := steps > 0 and conjugate_for(surd, denr q);
      below := conjugate and closed multsq(denr q ./ 1, conjugate);
      return below and numr below and
         cleared(quotsq(closed multsq(numr q ./ 1, conjugate), below), steps - 1)
   end;

symbolic procedure without_surds_below q;
   outermost_surd denr q and (cleared(q, 40) where !*exp = t, !*mcd = t) or q;

symbolic procedure rationalizesq q;
   % The quotient Q with no root and no i in its denominator, where that can be done.
   begin scalar !*rationalize, u;
      if null dmode!* and null find_item(kernel, kernels denr q, sfp kernel) then
         return without_surds_below q;
      if not has_surd prepf denr q then return q;
      u := prepsq q;
      return closed simp with_plain_forms function(lambda(); prepsq without_surds_below simp!* u)
   end;
