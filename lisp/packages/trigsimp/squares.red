% The identity between the squares of a sine and a cosine, and quotients in lowest terms under it.
%
% A list of victims names, for each kind, the function that is to keep no power above the first.

exports without_squares, smallest_quotient, with_tangents, with_reciprocals;

fluid '(!*gcd);

symbolic procedure kind_of name;
   find_item(kind, trig_kinds(), name memq kind);

symbolic procedure partner name;
   (if name eq cosine_of kind then sine_of kind else cosine_of kind) where kind = kind_of name;

symbolic procedure square_of call;
   % The square of a sine or a cosine, in terms of the other.
   (if car call eq cosine_of kind then simp {'plus, 1, {'times, square_sign kind, other}}
    else simp {'times, square_sign kind, {'difference, other, 1}})
      where kind = kind_of car call, other = {'expt, {partner car call, cadr call}, 2};

symbolic procedure with_square(form, kernel, square);
   sum_quotients for each entry in coefficients_in(form, kernel) collect
      multsq((if evenp car entry then cdr entry else multf(!*k2f kernel, cdr entry)) ./ 1,
             exptsq(square, car entry/2));

symbolic procedure replace_square(q, kernel, square);
   if numrdeg(numr q, kernel) < 2 and numrdeg(denr q, kernel) < 2 then q
   else subs2 quotsq(with_square(numr q, kernel, square), with_square(denr q, kernel, square));

symbolic procedure reduced(q, victims);
   <<for each call in calls_of(victims, q) do q := replace_square(q, call, square_of call); q>>;

symbolic procedure freed_below(q, victims);
   % Q with no victim below the bar. This form is canonical, so it shows every common factor.
   begin scalar calls, conjugate;
      while calls := calls_of(victims, denr q ./ 1) do <<
         conjugate := substitute_kernels(denr q ./ 1,
                                         lookup_function {car calls . negsq !*k2q car calls});
         q := quotsq(reduced(subs2 multsq(numr q ./ 1, conjugate), victims),
                     reduced(subs2 multsq(denr q ./ 1, conjugate), victims)) >>;
      return q
   end;

symbolic procedure is_small_enough(form, victims);
   termsf form*3^length calls_of(victims, form ./ 1) < 1500;

symbolic procedure quotient_size q;
   % Calls weigh most, and terms decide between equals.
   for each monomial in append(monomials numr q, monomials denr q) sum
      1 + for each power in cdr monomial sum if atom car power then 1 else 20;

symbolic procedure smallest_quotient quotients;
   % The first of QUOTIENTS that has the fewest calls and terms.
   cdar sort(for each q in quotients collect quotient_size q . q,
             function(lambda(a, b); car a < car b));

symbolic procedure cancelled_forms(q, victims);
   <<q := reduced(q, victims);
     q . append(is_small_enough(denr q, victims) and {freed_below(q, victims)},
                numr q and is_small_enough(numr q, victims) and
                   {invsq freed_below(invsq q, victims)}) >>;

symbolic procedure without_squares(q, victims);
   % The quotient Q of sines and cosines with no square of a victim, and with as little left on
   % each side of its bar as can be found.
   begin scalar !*gcd, others;
      !*gcd := t;
      q := cancel q;
      others := mapcar(victims, function partner);
      if null calls_of(append(victims, others), denr q ./ 1) then return reduced(q, victims);
      return smallest_quotient append(cancelled_forms(q, victims),
         for each other in cancelled_forms(q, others) collect reduced(other, victims))
   end;

% Back to the other four functions.

symbolic procedure with_tangents(q, kind);
   % The quotient Q with the sines of KIND, and even powers of its cosines, made tangents.
   begin scalar !*gcd, tangent;
      !*gcd := t;
      tangent := nth(kind, 3);
      q := replace_calls({sine_of kind}, q, function(lambda call;
         simp {'times, {tangent, cadr call}, {cosine_of kind, cadr call}}));
      for each call in calls_of({cosine_of kind}, q) do
         if has_even_powers(numr q, call) and has_even_powers(denr q, call) then
            q := replace_square(q, call, simp {'recip, {'difference, 1,
                    {'times, square_sign kind, {'expt, {tangent, cadr call}, 2}}}});
      return q
   end;

symbolic procedure has_even_powers(form, kernel);
   null find_item(entry, coefficients_in(form, kernel), not evenp car entry);

symbolic procedure over_call(form, call);
   % FORM over a sine or cosine CALL: each term loses that, or gains a tangent or a secant.
   begin scalar kind, place, other;
      kind := kind_of car call;
      place := if car call eq cosine_of kind then 3 else 4;
      other := simp {partner car call, cadr call};
      return sum_quotients for each monomial in monomials form collect
         if atsoc(call, cdr monomial) then quotsq(monomial_form monomial ./ 1, !*k2q call)
         else multsq(monomial_form monomial ./ 1,
                     if kernp other and atsoc(mvar numr other, cdr monomial)
                        then quotsq(simp {nth(kind, place), cadr call}, other)
                     else simp {nth(kind, place + 2), cadr call})
   end;

symbolic procedure with_reciprocals q;
   % The quotient Q with tangents, secants and their like for the calls that divide its denominator.
   begin scalar power;
      power := find_item(power, cdar monomials ckrn denr q,
                         kernel_head car power memq '(sin cos sinh cosh) and pairp car power);
      return if null power then q
         else with_reciprocals quotsq(over_call(numr q, car power),
                                      quotf(denr q, !*k2f car power) ./ 1)
   end;
