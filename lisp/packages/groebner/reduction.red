% Reducing one distributed polynomial by others, in place and without fractions.
%
% The terms being reduced hang from a header cell. A divisor is (polynomial sugar . cost).

exports make_divisor, make_reducer, shifted_terms, cancel_term, reduce_after, reduced_terms,
   primitive_terms, s_polynomial, is_quadratic_surd, have_relations;

fluid '(key_guards!* key_reversed!* dmode!* subfg!* !*sub2
        ring_prime!*       % the modulus, when the coefficients are plain residues
        ring_relations!*   % true if products of the parameters can simplify, as i*i does
        current_sugar!*);

symbolic inline procedure coefficient_product(a, b);
   if ring_prime!* then remainder(a*b, ring_prime!*)
   else if atom a and atom b and null dmode!* then a*b
   else multf(a, b);

symbolic inline procedure plus_product(c, a, b);
   % C + A*B.
   if ring_prime!* then !*n2f remainder(c + a*b, ring_prime!*)
   else if atom a and atom b and atom c and null dmode!* then !*n2f(c + a*b)
   else addf(c, multf(a, b));

symbolic procedure shifted_terms(terms, shift);
   % A copy of TERMS times the monomial SHIFT. A term with a negative key stays as it is.
   for each term in terms collect (if car term < 0 then car term else car term + shift) . cdr term;

symbolic procedure scale_terms(terms, factor);
   if factor neq 1 then for each term in terms do cdr term := coefficient_product(factor, cdr term);

symbolic procedure add_multiple(cell, factor, shift, terms);
   % Adds TERMS times FACTOR and the monomial SHIFT to the terms that follow CELL.
   begin scalar key;
      for each term in terms do <<
         key := car term + shift;
         while cdr cell and caadr cell > key do cell := cdr cell;
         if null cdr cell or caadr cell < key then
            cell := cdr cell := (key . coefficient_product(factor, cdr term)) . cdr cell
         else if null(cdadr cell := plus_product(cdadr cell, factor, cdr term)) then
            cdr cell := cddr cell >>
   end;

symbolic procedure have_relations parameters;
   % True if rules may simplify products of the kernels PARAMETERS.
   subfg!* and find_item(kernel, parameters, kernel eq 'i or eqcar(kernel, 'expt)
                                                or rules_for_name kernel_head kernel);

symbolic procedure apply_relations header;
   % Simplifies the coefficients after HEADER by the rules for the parameters.
   begin scalar subfg!*, !*sub2, values, denominator, cell;
      subfg!* := t;
      denominator := 1;
      values := for each term in cdr header collect <<!*sub2 := t; subs2(cdr term ./ 1)>>;
      for each q in values do denominator := lcm(denominator, denr q);
      cell := header;
      for each q in values do
         if cdadr cell := multf(numr q, quotf!*(denominator, denr q)) then cell := cdr cell
         else cdr cell := cddr cell
   end;

symbolic procedure cancel_term(header, cell, divisor);
   % Removes the term after CELL from the polynomial at HEADER, by a multiple of the polynomial
   % DIVISOR.
   begin scalar term, common;
      term := cadr cell;
      cdr cell := cddr cell;
      common := if cdar divisor = 1 then 1
         else if atom cdr term and atom cdar divisor and null dmode!* then
            gcdn(cdr term, cdar divisor)
         else gcdf(cdr term, cdar divisor);
      scale_terms(cdr header, quotf!*(cdar divisor, common));
      add_multiple(cell, if ring_prime!* then ring_prime!* - cdr term
                         else negf quotf!*(cdr term, common),
                   car term - caar divisor, cdr divisor);
      if ring_relations!* then apply_relations header
   end;

symbolic procedure remove_content terms;
   begin scalar content, rest;
      rest := terms;
      while rest and content neq 1 do <<
         content := if content and atom content and atom cdar rest and null dmode!*
            then gcdn(content, cdar rest) else gcdf(content, cdar rest);
         rest := cdr rest >>;
      if content neq 1 then for each term in terms do cdr term := quotf!*(cdr term, content)
   end;

symbolic procedure is_quadratic_surd kernel;
   % True if KERNEL is i or the square root of an integer.
   kernel eq 'i or eqcar(kernel, 'expt) and fixp cadr kernel and caddr kernel = '(quotient 1 2);

symbolic procedure rationalize_lead terms;
   % Clears i and square roots of integers from the leading coefficient, by its conjugates.
   begin scalar root, conjugate;
      for each kernel in kernels_of_all mapcar(terms, function cdr) do
         if root := find_item(other, kernels cdar terms, is_quadratic_surd other) then <<
            conjugate := numr substitute_kernels(cdar terms ./ 1,
                                                 lookup_function {root . negsq !*k2q root});
            scale_terms(terms, conjugate);
            apply_relations(nil . terms) >>
   end;

symbolic procedure primitive_terms terms;
   % TERMS, changed to have no common factor and a positive leading number, 1 in a field.
   begin
      if null terms then return nil;
      if ring_prime!* then scale_terms(terms, power!-modulo(cdar terms, -1, ring_prime!*))
      else <<
         if ring_relations!* then rationalize_lead terms;
         remove_content terms;
         scale_terms(terms, if dmode!* then !:recip lnc cdar terms
                            else if minusf cdar terms then -1 else 1) >>;
      return terms
   end;

symbolic procedure coefficient_size form;
   if fixp form then 1 + integer!-length form/64 else 100*termsf form;

symbolic procedure make_divisor(terms, sugar);
   % The divisor for the polynomial TERMS. Its cost estimates the work of one step with it.
   terms . sugar .
      (coefficient_size cdar terms*for each term in terms sum coefficient_size cdr term);

symbolic procedure make_reducer divisors;
   % DIVISORS, the best first, with a table of which one serves for a key.
   mkhash(0, 3, 0) . divisors;

symbolic procedure divisors_from(key, divisors);
   <<check_key key;
     while divisors and not key_divides(caar caar divisors, key) do divisors := cdr divisors;
     divisors or '(nil) >>;

symbolic procedure divisor_of(key, reducer);
   car(gethash(key, car reducer) or puthash(key, car reducer, divisors_from(key, cdr reducer)));

symbolic procedure reduce_after(header, cell, reducer);
   % The polynomial at HEADER with the terms after CELL reduced. current_sugar* is kept up, and the
   % content is removed whenever the coefficients have doubled in size.
   begin scalar divisor; integer limit;
      while cdr cell and caadr cell >= 0 do
         if divisor := divisor_of(caadr cell, reducer) then <<
            if current_sugar!* then current_sugar!* :=
               max2(current_sugar!*, cadr divisor + key_degree(caadr cell - caaar divisor));
            cancel_term(header, cell, car divisor);
            if null ring_prime!* and cdr header and coefficient_size cdadr header > limit then <<
               remove_content cdr header;
               limit := 2*coefficient_size cdadr header + 2 >> >>
         else cell := cdr cell;
      return cdr header
   end;

symbolic procedure reduced_terms(terms, reducer);
   % A multiple of the normal form of TERMS, which are used up.
   reduce_after(header, header, reducer) where header = nil . terms;

symbolic procedure s_polynomial(f, g);
   % The combination of multiples of two polynomials in which their leading terms cancel.
   begin scalar header;
      header := nil . shifted_terms(f, key_lcm(caar f, caar g) - caar f);
      cancel_term(header, header, g);
      return cdr header
   end;
