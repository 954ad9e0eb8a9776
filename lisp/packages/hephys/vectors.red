% Vector expressions.
%
% A vector's type is hvector, and its value is a prefix form. To compute with it, it is made a
% combination: a list of pairs (name . quotient), for names that have no value.

exports vector_combination, multilinear, make_vector, is_vector;

fluid '(subfg!* replacement_depth!*);

symbolic procedure is_vector name;
   % True if NAME is a vector.
   get(name, 'rtype) eq 'hvector;

symbolic procedure make_vector name;
   % Declares NAME a vector, unless it is one.
   if not idp name or null name then wrong_argument('vector, name, "a name")
   else if get(name, 'rtype) and not is_vector name then
      rederr {name, "is already a", get(name, 'rtype)}
   else if not is_vector name then typelet(name, nil, nil, t, 'hvector);

symbolic procedure scaled_combination(q, combination);
   for each term in combination collect car term . multsq(q, cdr term);

symbolic procedure merged_combination terms;
   begin scalar merged, known;
      for each term in terms do
         if known := atsoc(car term, merged) then cdr known := addsq(cdr known, cdr term)
         else merged := (car term . cdr term) . merged;
      return for each term in reversip merged join numr cdr term and {term}
   end;

symbolic procedure named_combination name;
   if stored_value name and (subfg!* or not is_vector name) then
      (vector_combination stored_value name where replacement_depth!* = guard_depth name)
   else <<
      if not is_vector name then <<make_vector name; lprim {name, "declared vector"}>>;
      {unique_kernel name . (1 ./ 1)} >>;

symbolic procedure product_combination u;
   begin scalar vectors;
      vectors := for each factor in cdr u join getrtype factor and {factor};
      if length vectors neq 1 then
         rederr {"Vectors are multiplied with a dot, not as in", expression_text u};
      return scaled_combination(simptimes delete(car vectors, cdr u),
                                vector_combination car vectors)
   end;

symbolic procedure vector_combination u;
   % The combination for the prefix form U, a vector or zero. A new name is declared a vector.
   if idp u and u then named_combination u
   else if value_type u eq 'yetunknowntype then vector_combination resolve_calls u
   else if getrtype u neq 'hvector then
      (if getrtype u or numr simp u then typerr(u, "vector"))
   else if car u eq 'plus then merged_combination mapcan(cdr u, function vector_combination)
   else if car u eq 'difference then vector_combination {'plus, cadr u, {'minus, caddr u}}
   else if car u eq 'minus then scaled_combination(simp(-1), vector_combination cadr u)
   else if car u eq 'times then product_combination u
   else if car u eq 'quotient and null getrtype caddr u then
      scaled_combination(simprecip cddr u, vector_combination cadr u)
   else if car u eq 'df then
      for each term in vector_combination cadr u collect
         car term . simp('df . prepsq cdr term . cddr u)
   else typerr(u, "vector");

symbolic procedure expand_combinations(combinations, chosen, fn);
   if null combinations then apply1(fn, reverse chosen)
   else sum_quotients for each term in car combinations collect
      multsq(cdr term, expand_combinations(cdr combinations, car term . chosen, fn));

symbolic procedure multilinear(combinations, fn);
   % The quotient at COMBINATIONS of the multilinear function that is FN on a list of names.
   expand_combinations(combinations, nil, fn);

symbolic procedure evaluate_vector(u, plain);
   if idp u and null stored_value u then unique_kernel u
   else replus for each term in ordn vector_combination u join
      term_prefix(car term, simp!* prepsq cdr term);

symbolic procedure term_prefix(name, q);
   if null numr q then nil
   else if minusf numr q then {{'minus, car term_prefix(name, negsq q)}}
   else {(if denr q = 1 then above else {'quotient, above, prepf denr q})
            where above = (if numr q = 1 then name else retimes {prepf numr q, name})};

symbolic procedure assign_vector(name, value, name_type, setting, type);
   if setting and value eq name then nil
   else if setting and smemq(name, value) and null stored_value name then
      rederr {name, "has no value, so it cannot be defined in terms of itself"}
   else <<
      if not setting then <<remflag({name}, 'vector_index); remprop(name, 'vector_mass)>>;
      typelet(name, value, name_type, setting, type) >>;

symbolic procedure substitute_in_vector(pairs, u);
   aeval subsublis(pairs, u);

put('hvector, 'evfn, 'evaluate_vector);
put('hvector, 'typeletfn, 'assign_vector);
put('hvector, 'subfn, 'substitute_in_vector);
