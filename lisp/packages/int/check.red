% Checking an antiderivative: its derivative is compared with the integrand in Arb's enclosures.
%
% Names, and calls that have no numerical value, are unknowns that take values of many sizes and
% of both signs. The two sides must agree at every sample where the integrand is real; where it is
% real at none, they must agree at all.

exports is_antiderivative, agree_at_samples, sample_value, seems_negative, free_names;

fluid '(sampled_unknowns!*);   % (prefix-form . variable), the latest first

symbolic procedure unknown_for u;
   <<if not assoc(u, sampled_unknowns!*) then
        sampled_unknowns!* := (u . spare_variable('sample, length sampled_unknowns!*))
           . sampled_unknowns!*;
     cdr assoc(u, sampled_unknowns!*) >>;

symbolic procedure with_unknowns u;
   if numberp u or idp u and get(u, 'numeric_constant) then u
   else if pairp u and (flagp(car u, 'typed_by_operands) or
                        numeric_tree(car u . nlist(1, length cdr u), nil))
      then car u . mapcar(cdr u, function with_unknowns)
   else unknown_for u;

symbolic procedure sample_value(trial, place);
   % A positive fraction for the unknown at PLACE. The first TRIALs give values below 2.
   {'quotient, (101 + remainder(7919*(trial + 1)*(place + 3)^2 + 613*trial^2, 1409))
                  *nth('(1 1 1 1 2 5 1 3 1 20 1 7), 1 + remainder(trial*(place + 1), 12)),
    1009};

symbolic procedure sample_sign(u, trial, place, count);
   if atom u and certain_sign u then certain_sign u
   else if trial < 8 or place >= count or evenp(trial/2^remainder(place, 4)) then 1 else -1;

symbolic procedure sample_bindings(trial, count);
   % Only the first COUNT unknowns are ever negative.
   begin integer place;
      place := -1;
      return for each entry in reverse sampled_unknowns!* collect <<
         place := place + 1;
         {cdr entry, 'times, sample_value(trial, place),
          sample_sign(car entry, trial, place, count)} >>
   end;

symbolic procedure is_below(part, bits);
   % True if all of PART, ((m . e) . radius), is below 2^-BITS.
   (caar part = 0 or integer!-length caar part + cdar part < -bits)
      and (null cdr part or cdr part < -bits);

symbolic procedure is_apart_from_zero part;
   caar part neq 0 and (null cdr part or cdr part + 4 < integer!-length caar part + cdar part);

symbolic procedure sample_verdict(gap, bindings, bits);
   % Whether the tree GAP is zero: yes, no, or nil if its enclosure does not tell.
   begin scalar z;
      z := arb!-enclosure(gap, bindings, bits);
      return if z and is_below(car z, 70) and is_below(cdr z, 70) then 'yes
         else if z and (is_apart_from_zero car z or is_apart_from_zero cdr z) then 'no
         else bits < 1000 and sample_verdict(gap, bindings, 4*bits)
   end;

symbolic procedure is_real_at(tree, bindings);
   (z and not is_apart_from_zero cdr z) where z = arb!-enclosure(tree, bindings, 128);

symbolic procedure has_branches tree;
   % Without branches, what holds at a few samples holds everywhere.
   pairp tree and
      if car tree memq '(plus times minus difference quotient exp sin cos tan sinh cosh tanh)
         or car tree eq 'expt and fixp caddr tree then find_item(arg, cdr tree, has_branches arg)
      else free_names tree;

symbolic procedure agree_at_samples(found, wanted);
   % True if the prefix forms FOUND and WANTED, which is not zero, agree as this module asks.
   begin scalar sampled_unknowns!*, gap, variables, bindings, on_reals, elsewhere;
      gap := with_unknowns {'difference, {'quotient, found, wanted}, 1};
      wanted := with_unknowns wanted;
      variables := mapcar(sampled_unknowns!*, function cdr);
      gap := numeric_tree(gap, variables);
      wanted := numeric_tree(wanted, variables);
      for trial := 0 step (if treesizep(gap, 20000) then 7 else 1)
         until (if null variables then 0 else if has_branches gap then 23 else 2) do
         if is_real_at(wanted, bindings := sample_bindings(trial, length variables)) then <<
            on_reals := sample_verdict(gap, bindings, 128) . on_reals;
            if car on_reals eq 'no then return nil >>
         else elsewhere := bindings . elsewhere;
      if null delete(nil, union(on_reals, nil)) then
         on_reals := for each sample in elsewhere collect sample_verdict(gap, sample, 128);
      return 'yes memq on_reals and not('no memq on_reals)
   end;

symbolic procedure nested_prefix form;
   % As prepf, with each power written once for all the terms that it leads.
   begin scalar terms;
      while not domainp form do <<
         terms := {'times, power_prefix lpow form, nested_prefix lc form} . terms;
         form := red form >>;
      return replus append(form and {form}, terms)
   end;

symbolic procedure slope_prefix(form, x);
   % The derivative of FORM, with its terms not put over one denominator.
   'plus . 0 . for each kernel in moving_kernels(form ./ 1, x) collect
      {'times, nested_prefix diff(form, kernel), prepsq diffsq(!*k2q kernel, x)};

symbolic procedure is_antiderivative(answer, f, x);
   % True if the quotient ANSWER has the derivative F by X.
   agree_at_samples({'quotient, {'difference, slope_prefix(numr answer, x),
                                 if null moving_kernels(1 ./ denr answer, x) then 0
                                 else {'times, slope_prefix(denr answer, x),
                                       {'quotient, nested_prefix numr answer, below}}},
                     below},
                    prepsq f)
      where below = nested_prefix denr answer;

symbolic procedure free_names u;
   % The identifiers in the prefix form U that are no constants.
   if atom u then idp u and not constant_exprp u and u neq 'infinity and {u}
   else begin scalar found;
      for each arg in cdr u do found := union(free_names arg, found);
      return found
   end;

symbolic procedure seems_negative(u, f, x);
   % True if the prefix form U is negative at some samples of X and positive at none, where the
   % other names are positive and the prefix form F is real.
   begin scalar sampled_unknowns!*, trees, bindings, z, signs;
      unknown_for x;
      trees := mapcar({u, f}, function with_unknowns);
      trees := for each tree in trees collect
         numeric_tree(tree, mapcar(sampled_unknowns!*, function cdr));
      for trial := 0:15 do <<
         z := arb!-enclosure(car trees, bindings := sample_bindings(trial, 1), 64);
         if z and is_apart_from_zero car z and not is_apart_from_zero cdr z
              and is_real_at(cadr trees, bindings) then signs := minusp caaar z . signs >>;
      return signs and not(nil memq signs)
   end;
