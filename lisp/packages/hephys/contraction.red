% Taking traces and summing over indices, at the end of simp*.
%
% The tensors of a term are its calls of g and eps and its scalar products with an index: a list in
% the order of the product, with a power written out. Each step replaces some tensors by a quotient,
% whose own tensors then join the rest.

exports contract_tensors;

fluid '(!*sub2 !*exp !*factor known_traces!* lasting_tensors!*
        known_products!*);   % a table from a list of tensors to its quotient

symbolic procedure is_gamma kernel;
   eqcar(kernel, 'g) and flagp('g, 'tensor_name);

symbolic procedure is_tensor kernel;
   pairp kernel and (if car kernel eq 'cons then is_index cadr kernel or is_index caddr kernel
                     else flagp(car kernel, 'tensor_name));

symbolic procedure vectors_of tensor;
   if is_gamma tensor then cddr tensor else cdr tensor;

symbolic procedure occurrences(name, tensors);
   for each tensor in tensors sum for each other in vectors_of tensor sum
      if other eq name then 1 else 0;

symbolic procedure check_indices(tensors, fewest);
   for each tensor in tensors do for each name in vectors_of tensor do
      if is_index name and occurrences(name, tensors) > 2 then
         rederr {"The index", name, "occurs more than twice in a term"}
      else if is_index name and occurrences(name, tensors) < fewest then
         rederr {"The index", name, "occurs only once in a term"};

symbolic procedure contract_form(form, tensors);
   % The quotient for the product of TENSORS and FORM.
   begin scalar parts;
      while not domainp form do <<
         parts := (if is_tensor mvar form
                      then contract_form(lc form, append(tensors, nlist(mvar form, ldeg form)))
                   else multpq(lpow form, contract_form(lc form, tensors))) . parts;
         form := red form >>;
      return sum_quotients(if form then multsq(form ./ 1, product_value tensors) . parts else parts)
   end;

symbolic procedure times_tensors(q, tensors);
   if null tensors and not any_kernel(numr q, function is_tensor) then q
   else multsq(contract_form(numr q, tensors), 1 ./ denr q);

symbolic procedure product_value tensors;
   if null tensors then 1 ./ 1
   else gethash(tensors, known_products!*) or <<
      check_indices(tensors, 0);
      puthash(tensors, known_products!*, contract_product tensors) >>;

symbolic procedure contract_product tensors;
   begin scalar found;
      return if found := find_item(u, tensors, car u eq 'cons and summed_index(u, tensors)) then
            contract_dot(found, summed_index(found, tensors), delete(found, tensors))
         else if found := find_item(u, tensors, is_gamma u and not flagp(cadr u, 'untraced)) then
            trace_line(cadr found, tensors)
         else if (found := calls_among('eps, tensors)) and cdr found then
            times_tensors(eps_product(cdar found, cdadr found),
                          delete(car found, delete(cadr found, tensors)))
         else if found := find_item(u, tensors, is_gamma u and line_reduction(cadr u, tensors)) then
            times_tensors(line_reduction(cadr found, tensors), other_tensors(cadr found, tensors))
         else lasting_product tensors
   end;

symbolic procedure calls_among(name, tensors);
   for each tensor in tensors join car tensor eq name and {tensor};

% Scalar products with an index.

symbolic procedure summed_index(dot, tensors);
   find_item(name, cdr dot, is_index name and occurrences(name, tensors) = 2);

symbolic procedure contract_dot(dot, name, others);
   % The other vector of DOT takes the place of the index NAME among the OTHERS.
   begin scalar partner, target, names;
      partner := car delete(name, cdr dot);
      target := find_item(tensor, others, name memq vectors_of tensor);
      names := subst(partner, name, vectors_of target);
      return if is_gamma target then product_value subst('g . cadr target . names, target, others)
         else times_tensors(if car target eq 'eps then eps_of names
                            else dot_of(car names, cadr names), delete(target, others))
   end;

% Lines of Dirac matrices.

symbolic procedure is_on_line(line, tensor);
   is_gamma tensor and cadr tensor eq line;

symbolic procedure line_names(line, tensors);
   for each tensor in tensors join is_on_line(line, tensor) and append(cddr tensor, nil);

symbolic procedure other_tensors(line, tensors);
   for each tensor in tensors join not is_on_line(line, tensor) and {tensor};

symbolic procedure trace_line(line, tensors);
   begin scalar parts, q, others;
      parts := split_gamma5 line_names(line, tensors);
      q := dirac_trace(car parts, cadr parts, cddr parts);
      others := other_tensors(line, tensors);
      return if others or find_item(name, cddr parts, is_index name) then times_tensors(q, others)
         else q
   end;

symbolic procedure line_reduction(line, tensors);
   % A simpler quotient for the matrices of a LINE that is not traced, or nil if there is none.
   begin scalar names, parts, words;
      names := line_names(line, tensors);
      parts := split_gamma5 names;
      words := shorter_words cddr parts or {(1 ./ 1) . cddr parts};
      words := for each term in words collect
         car term . if cadr parts then 'a . cdr term else cdr term;
      return not(cdar words = names and ('g . line . names) member tensors) and
         multsq(simp car parts, sum_quotients for each term in words collect
                                   multsq(car term, gamma_of(line, cdr term)))
   end;

symbolic procedure eps_product(left, right);
   % Minus the determinant of the scalar products of the names in LEFT with those in RIGHT.
   negsq sum_quotients for each order in permutations '(1 2 3 4) collect
      product_quotients(simp(if permp(order, '(1 2 3 4)) then 1 else -1) .
         for each entry in pair(left, order) collect dot_of(car entry, nth(right, cdr entry)));

symbolic procedure lasting_product tensors;
   <<check_indices(tensors, 2); product_quotients mapcar(ordn tensors, function !*kk2q)>>;

symbolic procedure hides_tensor kernel;
   sfp kernel and any_kernel(kernel, function(lambda inner; is_tensor inner or hides_tensor inner));

symbolic procedure contracted_form form;
   if any_kernel(form, function hides_tensor) then
      (contract_tensors simp prepf form where !*exp = t, !*factor = nil)
   else times_tensors(form ./ 1, nil);

symbolic procedure contract_tensors q;
   % The quotient Q with its traces taken and its indices summed over.
   begin scalar known_traces!*, known_products!*;
      if any_kernel(denr q, function is_gamma) then rederr "Cannot divide by a Dirac matrix";
      known_traces!* := mkhash(0, 3, 0);
      known_products!* := mkhash(0, 3, 0);
      return subs2 quotsq(contracted_form numr q, contracted_form denr q)
   end;

symbolic procedure contract_lasting q;
   % Stored values may hold eps, or matrices that are not traced, and no simpfn sees their products.
   if any_kernel(numr q, function is_tensor) then contract_tensors q else q;

closing_step('lasting_tensors!*, 'contract_lasting);
