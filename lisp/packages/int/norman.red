% The parallel method of Risch and Norman (Geddes and Stefanus, On the Risch-Norman Integration
% Method and its Implementation in Maple), in a ring that may also have roots, sines and cosines.
%
% The antiderivative is taken to be a polynomial over a guessed denominator, plus constant multiples
% of primitives. Each monomial and each primitive gives a row: the pair of its derivative, times a
% common denominator, and a polynomial that names it. Rows are reduced by their leading monomials,
% and the integrand is then reduced by the rows.

exports int_by_norman;

fluid '(kord!*
        ring_generators!* ring_laws!*   % the generators, and their relations
        ring_slopes!*                   % (variable . derivative), where that is known
        ring_rows!*                     % a table from a leading monomial to its row
        ring_work!*);                   % how many more terms may be handled

symbolic procedure is_ring_variable kernel;
   atom kernel and get(kernel, 'spare_kind) eq 'generator;

symbolic procedure ring_leader form;
   % The pair of the leading coefficient of FORM in the variables of the ring, and their powers.
   if domainp form or not is_ring_variable mvar form then {form}
   else (car leader . lpow form . cdr leader) where leader = ring_leader lc form;

symbolic procedure charge_terms count;
   if not spend_work(count/500.0) or (ring_work!* := ring_work!* - count) < 0 then
      throw('norman, nil);

symbolic procedure less_multiple(a, b, multiple);
   closed_sq subtrsq(a, multsq(multiple, b));

symbolic procedure reduced_row row;
   % ROW, less other rows until none has its leading monomial.
   begin scalar leader, pivot, multiple;
      while numr car row and
         (pivot := gethash(cdr(leader := ring_leader numr car row), ring_rows!*))
      do <<
         charge_terms(termsf numr car row + termsf numr cdr row*termsf denr cdr row);
         multiple := closed_sq quotsq(cancel(car leader ./ denr car row),
                                      cancel(car ring_leader numr car pivot ./ denr car pivot));
         row := less_multiple(car row, car pivot, multiple) .
            less_multiple(cdr row, cdr pivot, multiple) >>;
      return row
   end;

symbolic procedure ring_element form;
   closed_sq(reduced_in_tower(form, ring_laws!*) ./ 1);

symbolic procedure enter_row(slope, name);
   begin scalar row;
      charge_terms(5 + termsf slope);
      row := reduced_row(ring_element slope . (name ./ 1));
      if numr car row then puthash(cdr ring_leader numr car row, ring_rows!*, row)
   end;

symbolic procedure ring_slope form;
   sum_quotients for each entry in ring_slopes!* collect
      multsq(diff(form, car entry) ./ 1, cdr entry);

% The guesses.

symbolic procedure ring_factors form;
   for each factor in cdr fctrf form join
      any_kernel(car factor, function is_ring_variable) and {factor};

symbolic procedure keeps_its_power p;
   % True if differentiation does not raise the power of P in a denominator by one.
   quotf(numr ring_slope p, p) or
      find_item(law, ring_laws!*, is_root_law law and quotf(cddr law, p));

symbolic procedure is_root_law law;
   cddr atsoc(car law, ring_generators!*);

symbolic procedure is_bound_by_laws p;
   find_item(law, ring_laws!*, numrdeg(p, car law) > 0 or
                not is_root_law law and numrdeg(p, mvar cddr law) > 0);

symbolic procedure guessed_denominators below;
   % Where relations hold, factors are not unique, and so there is a second and larger guess.
   begin scalar least, extra;
      least := extra := 1;
      for each factor in ring_factors below do <<
         least := multf(least, exptf(car factor, cdr factor - 1));
         if keeps_its_power car factor then least := multf(least, car factor)
         else if red car factor and is_bound_by_laws car factor then
            extra := multf(extra, car factor) >>;
      for each law in ring_laws!* do
         if is_root_law law and is_bound_by_laws cddr law then extra := lcm(extra, cddr law);
      for each generator in ring_generators!* do
         if cddr generator and not is_graded(car generator, 1 ./ below) and
            keeps_its_power !*k2f car generator then extra := multf(extra, !*k2f car generator);
      return least . (extra neq 1 and {multf(least, extra)})
   end;

symbolic procedure joint_degree(form, variable);
   % A sine counts the degree of its cosine too.
   (if law then highest_sum(form, {variable, car law}) else numrdeg(form, variable))
      where law = find_item(law, ring_laws!*, not is_root_law law and mvar cddr law eq variable);

symbolic procedure highest_sum(form, variables);
   if domainp form then 0
   else max2((if mvar form memq variables then ldeg form else 0) + highest_sum(lc form, variables),
             highest_sum(red form, variables));

symbolic procedure is_graded(variable, f);
   % True if differentiation keeps the powers of VARIABLE apart, as it does those of e^x.
   null cdr coefficients_in(denr f, variable) and every_item(ring_slopes!*, function(lambda entry;
      null moving_kernels(if car entry eq variable then quotsq(cdr entry, !*k2q variable)
                          else cdr entry, variable)));

symbolic procedure degree_slack variable;
   % How far differentiation may lower a degree: further where a symbolic power has a large base.
   begin scalar slack;
      slack := 1;
      for each entry in ring_slopes!* do
         if cddr atsoc(car entry, ring_generators!*) and not atsoc(car entry, ring_laws!*) then
            slack := max2(slack, numrdeg(denr cdr entry, variable));
      return slack
   end;

symbolic procedure guessed_degrees(variable, f, below);
   begin scalar law, highest;
      if not atsoc(variable, ring_slopes!*) then return '(0);
      if law := atsoc(variable, ring_laws!*) then return for k := 0:cadr law - 1 collect k;
      if is_graded(variable, f) then
         return union({numrdeg(below, variable)}, mapovercar coefficients_in(numr f, variable));
      highest := degree_slack variable + joint_degree(below, variable) +
         max2(0, joint_degree(numr f, variable) - joint_degree(denr f, variable));
      return if highest > 3000 then throw('norman, nil) else for k := 0:highest collect k
   end;

symbolic procedure guessed_monomials(f, below);
   begin scalar found, degrees;
      found := '(1);
      for each generator in reverse ring_generators!* do <<
         degrees := guessed_degrees(car generator, f, below);
         if length degrees*length found > 3000 then throw('norman, nil);
         found := for each k in degrees join
            for each monomial in found collect multf(exptf(!*k2f car generator, k), monomial) >>;
      return found
   end;

% Solving.

symbolic procedure enter_monomials(f, below, scale);
   begin scalar slopes, drift;
      slopes := for each entry in ring_slopes!* collect
         car entry . numr multsq(cdr entry, cancel(scale ./ below));
      drift := numr multsq(ring_slope below, cancel(scale ./ multf(below, below)));
      for each monomial in guessed_monomials(f, below) do
         enter_row(subtrf(sum_forms for each entry in slopes collect
                             multf(diff(monomial, car entry), cdr entry),
                          multf(monomial, drift)),
                   monomial)
   end;

symbolic procedure enter_primitives(primitives, below, scale);
   for each entry in primitives do
      enter_row(numr multsq(cadr entry, scale ./ 1), multf(!*k2f car entry, below));

symbolic procedure solved_over(f, below, logarithms, others);
   % The primitives are (variable slope . maker), and their slopes are in the ring. Of rows that
   % depend on one another the earlier are kept.
   begin scalar ring_rows!*, scale, row;
      ring_rows!* := mkhash(0, 3, 0);
      scale := common_denominator(f . quotsq(ring_slope below, multf(below, below) ./ 1) .
         append(for each entry in ring_slopes!* collect 1 ./ multf(denr cdr entry, below),
                mapcar(append(logarithms, others), function cadr)));
      enter_primitives(logarithms, below, scale);
      enter_monomials(f, below, scale);
      enter_primitives(others, below, scale);
      row := reduced_row(ring_element numr multsq(f, scale ./ 1) . (nil ./ 1));
      return null numr car row and quotsq(negsq cdr row, below ./ 1)
   end;

symbolic procedure ring_primitives(primitives, kind, x);
   begin scalar slope; integer count;
      return for each entry in primitives join
         (slope := lifted_to_tower(car entry, ring_generators!*, x)) and
            {spare_variable(kind, count := count + 1) . slope . cdr entry}
   end;

symbolic procedure denominator_factors lifted;
   for each factor in ring_factors common_denominator(lifted . mapcar(ring_slopes!*, function cdr))
      collect numr lowered_from_tower(car factor ./ 1, ring_generators!*) ./ 1;

symbolic procedure ring_kernels x;
   for each generator in ring_generators!* join moving_kernels(generator_value generator, x);

symbolic procedure with_primitives(q, primitives);
   closed_sq sum_quotients(
      lowered_from_tower(substitute_kernels(q, lookup_function
         for each entry in primitives collect car entry . (nil ./ 1)), ring_generators!*) .
      for each entry in primitives join numrdeg(numr q, car entry) > 0 and
         {multsq(rationalizesq sq_coefficient(q, car entry, 1), funcall cddr entry)});

symbolic procedure solved_in_ring(f, x);
   begin scalar lifted, factors, logarithms, others, found;
      lifted := lifted_to_tower(f, ring_generators!*, x);
      factors := denominator_factors lifted;
      logarithms := ring_primitives(for each p in factors collect logarithm_primitive(p, x),
                                    'logarithm, x);
      others := ring_primitives(likely_primitives(f, ring_kernels x, factors, x), 'primitive, x);
      found := first_result(guessed_denominators denr lifted,
                            function(lambda below; solved_over(lifted, below, logarithms, others)));
      return found and with_primitives(found, append(logarithms, others))
   end;

symbolic procedure int_by_norman(f, x);
   % The integral of F by undetermined coefficients.
   begin scalar ring_generators!*, ring_laws!*, ring_slopes!*, ring_work!*;
      ring_generators!* := tower_generators(f, x);
      ring_work!* := 100000;
      if length ring_generators!* > 12 then return nil;
      return <<
         ring_laws!* := tower_relations(ring_generators!*, x);
         ring_slopes!* := for each generator in ring_generators!* join
            ((slope and {car generator . slope}) where slope =
                lifted_to_tower(sq_slope(generator_value generator, x), ring_generators!*, x));
         catch('norman, solved_in_ring(f, x)) >>
      where kord!* = append(mapovercar ring_generators!*, kord!*)
   end;
