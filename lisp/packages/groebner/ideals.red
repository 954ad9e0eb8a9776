% Groebner bases of standard forms. Kernels other than the variables are parameters.

exports groebner_basis, groebner_normal_form, groebner_terms, groebner_s_form;

fluid '(dmode!* subfg!* !*sub2 !*exp !*mcd key_guards!* key_reversed!* current_sugar!* ring_prime!*
        ring_relations!*);

symbolic procedure exact_forms q;
   % The quotient Q with integer or modular numbers.
   if null dmode!* or dmode!* eq '!:mod!: then q
   else (simp!* prefix where dmode!* = nil, !*exp = t, !*mcd = t) where prefix = prepsq q;

symbolic procedure split_terms(form, variables);
   % The pairs (exponents . coefficient) of FORM in VARIABLES.
   if null variables then {nil . form}
   else for each entry in coefficients_in(form, car variables) join
      for each inner in split_terms(cdr entry, cdr variables) collect
         (car entry . car inner) . cdr inner;

symbolic procedure ring_element form;
   if ring_prime!* then mod(if atom form then form else cdr form, ring_prime!*) else form;

symbolic procedure distributed(form, variables);
   form and sort(for each term in split_terms(form, variables) collect
                    packed_key car term . ring_element cdr term,
                 function(lambda(a, b); car a > car b));

symbolic procedure power_product(variables, exponents);
   product_forms for each power in pair(variables, exponents) join
      cdr power > 0 and {!*p2f power};

symbolic procedure recursive(terms, variables);
   sum_forms for each term in terms collect
      multf(power_product(variables, key_exponents car term), cdr term);

symbolic procedure field_modulus();
   (if primep prime then prime else rederr {"A Groebner basis needs a prime modulus, not", prime})
      where prime = eval 'current!-modulus;

symbolic procedure in_ring(forms, variables, order, action);
   % The value of ACTION on the exact FORMS as polynomials, and on the width of an exponent. When
   % one outgrows that, the work starts again.
   begin scalar parameters, ring_prime!*, ring_relations!*, current_sugar!*, result, width;
      parameters := setdiff(kernels_of_all forms, variables);
      if find_item(kernel, append(variables, parameters), noncomp kernel) then
         rederr "A Groebner basis needs kernels that commute";
      if dmode!* eq '!:mod!: then ring_prime!* := field_modulus();
      if parameters then ring_prime!* := nil;
      ring_relations!* := have_relations parameters;
      width := max2(5, 58/(length variables + 1));
      begin scalar subfg!*, !*sub2;
         while null(result := catch('key_overflow,
                                    {in_packing(forms, variables, order, width, action)})) do
            width := 2*width
      end;
      return car result
   end;

symbolic procedure in_packing(forms, variables, order, width, action);
   with_packing(make_packing(order, length variables, width), function(lambda();
      apply2(action, for each form in forms collect distributed(form, variables), width)))
      where dmode!* = (dmode!* eq '!:mod!: and null ring_prime!* and dmode!*);

symbolic procedure basis_forms(basis, variables);
   for each terms in basis collect recursive(terms, variables);

symbolic procedure basis_by(method, forms, variables, order);
   in_ring(forms, variables, order, function(lambda(polynomials, width);
      basis_forms(apply1(method, polynomials), variables)));

symbolic procedure homogenized(form, variables, h);
   begin scalar terms, subfg!*, !*sub2; integer top;
      terms := for each term in split_terms(form, variables) collect
         (for each exponent in car term sum exponent) . term;
      for each term in terms do top := max2(top, car term);
      return sum_forms for each term in terms collect
         multf(power_product(h . variables, (top - car term) . cadr term), cddr term)
   end;

symbolic procedure homogeneous_basis(forms, variables, order);
   % Every polynomial on the way to a homogeneous basis is a part of it, and so none swells.
   begin scalar h, basis;
      h := unique_kernel gensym();
      basis := basis_by(function reduced_basis,
                        for each form in forms collect homogenized(form, variables, h),
                        append(variables, {h}),
                        if order eq 'revgradlex then order else '!*homogeneous!* . order);
      return basis_by(function interreduced,
                      for each form in basis collect
                         sum_forms mapcar(coefficients_in(form, h), function cdr),
                      variables, order)
   end;

symbolic procedure direct_basis(forms, variables, order);
   car(catch('swelling, {basis_by(function reduced_basis, forms, variables, order)})
       or {homogeneous_basis(forms, variables, order)});

symbolic procedure basis_by_conversion(forms, variables, order);
   % The basis found through revgradlex, which is far cheaper; nil unless it is zero-dimensional.
   in_ring(direct_basis(forms, variables, 'revgradlex), variables, 'revgradlex,
      function(lambda(basis, width);
         begin scalar packing;
            if not is_zero_dimensional basis then return nil;
            packing := make_packing(order, length variables, width);
            basis := converted_basis(mapcar(basis, function primitive_terms), packing);
            return with_packing(packing, function(lambda(); basis_forms(basis, variables)))
         end));

symbolic procedure have_coprime_leads(forms, variables, order);
   % Then FORMS are a basis already.
   not repeats for each form in forms join
      kernels power_product(variables, caar groebner_terms(form, variables, order));

symbolic procedure exact_numerators forms;
   for each form in forms join form and {numr exact_forms(form ./ 1)};

symbolic procedure domain_form form;
   if null dmode!* then form
   else if dmode!* eq '!:mod!: then
      map_coefficients(form, function(lambda n; if atom n then from_integer n else n))
   else numr(resimp(form ./ 1) where subfg!* = nil, !*exp = t, !*mcd = t);

symbolic procedure groebner_basis(forms, variables, order);
   % The reduced Groebner basis of a list of standard FORMS in the kernels VARIABLES, greatest
   % first, under ORDER: lex, gradlex or revgradlex. It is a list of primitive forms by falling
   % leading term, and (1) if FORMS have no common zero.
   begin scalar basis;
      forms := exact_numerators forms;
      if not(order memq '(gradlex revgradlex)) and length forms >= length variables
            and not have_coprime_leads(forms, variables, order) then
         basis := basis_by_conversion(forms, variables, order);
      return mapcar(basis or direct_basis(forms, variables, order), function domain_form)
   end;

symbolic procedure groebner_normal_form(form, basis, variables, order);
   % The standard quotient that is left of FORM when the forms in BASIS reduce it no further. Its
   % denominator has none of the kernels VARIABLES.
   begin scalar q, result;
      q := exact_forms(form ./ 1);
      result := in_ring(numr q . exact_numerators basis, variables, order,
         function(lambda(polynomials, width);
            begin scalar terms;
               terms := reverse reduced_terms(append(car polynomials, {(-1) . denr q}),
                  make_reducer for each other in cdr polynomials collect
                     make_divisor(primitive_terms other, 0));
               return recursive(cdr terms, variables) ./ cdar terms
            end));
      return cancel(domain_form numr result ./ domain_form denr result)
   end;

symbolic procedure groebner_terms(form, variables, order);
   % The terms of FORM as pairs (exponents . coefficient), falling under ORDER.
   in_ring(nil, variables, order, function(lambda(polynomials, width);
      mapcar(sort(for each term in (form and split_terms(form, variables)) collect
                     packed_key car term . term,
                  function(lambda(a, b); car a > car b)),
             function cdr)));

symbolic procedure groebner_s_form(f, g, variables, order);
   % The S-polynomial of two forms that are not zero.
   domain_form in_ring(exact_numerators {f, g}, variables, order,
      function(lambda(polynomials, width);
         begin scalar terms;
            terms := s_polynomial(car polynomials, primitive_terms cadr polynomials);
            for each term in terms do check_key car term;
            return recursive(terms, variables)
         end));
