% PUCMAT's matcher: formulas node by node, and strings element by element.
%
% Bindings are ((prototype . expression) ...). Each procedure calls ACCEPT on the bindings of one
% match after another, and returns the first value that is not nil.

exports first_pucmat_match;

symbolic procedure bind_prototype(prototype, value, bindings, accept);
   (if null known then apply1(accept, (prototype . value) . bindings)
    else same_formula(cdr known, value) and apply1(accept, bindings))
      where known = atsoc(prototype, bindings);

symbolic procedure bind_absent(pattern, bindings, accept);
   is_optional_prototype pattern and bind_prototype(pattern, empty_string(), bindings, accept);

symbolic procedure match_expression(pattern, u, bindings, accept);
   <<count_effort 3;
     if prototype_class pattern then
        if is_empty_string u then bind_absent(pattern, bindings, accept)
        else (atsoc(pattern, bindings) or is_in_class(u, prototype_class pattern))
           and bind_prototype(pattern, u, bindings, accept)
     else if atom pattern then pattern = u and apply1(accept, bindings)
     else if car pattern eq 'index then nil
     else if car pattern eq 'call then match_call(pattern, u, bindings, accept)
     else if car pattern eq 'string or is_pucmat_string u then
        match_elements(written_elements pattern, written_elements u, bindings, accept)
     else if car pattern eq 'sign then match_signed(pattern, u, bindings, accept)
     else match_infix(pattern, u, bindings, accept) >>;

symbolic procedure match_each(patterns, parts, bindings, accept);
   if null patterns or null parts then patterns eq parts and apply1(accept, bindings)
   else match_expression(car patterns, car parts, bindings, function(lambda more;
      match_each(cdr patterns, cdr parts, more, accept)));

symbolic procedure match_call(pattern, u, bindings, accept);
   if not eqcar(u, 'call) then nil
   else if not prototype_class cadr pattern then match_each(cdr pattern, cdr u, bindings, accept)
   else is_call_name_in_class(cadr u, prototype_class cadr pattern)
      and bind_prototype(cadr pattern, cadr u, bindings, function(lambda more;
         match_each(cddr pattern, cddr u, more, accept)));

symbolic procedure match_signed(pattern, u, bindings, accept);
   eqcar(u, 'sign) and match_each(cdr pattern, cdr u, bindings, accept)
      or bind_absent(cadr pattern, bindings, function(lambda more;
            match_expression(caddr pattern, u, more, accept)));

symbolic procedure match_infix(pattern, u, bindings, accept);
   if eqcar(u, 'sign) then
      is_optional_prototype caddr pattern
         and match_each(cdr pattern, {cadr u, empty_string(), caddr u}, bindings, accept)
   else eqcar(u, 'infix) and match_expression(cadr pattern, cadr u, bindings, function(lambda more;
      match_each(cddr pattern, cddr u, more, accept)
         or prototype_class cadr pattern and class_commutes prototype_class cadr pattern
            and match_each(cddr pattern, reverse cddr u, more, accept)));

symbolic procedure match_elements(patterns, elements, bindings, accept);
   if null patterns then null elements and apply1(accept, bindings)
   else if prototype_class car patterns eq 'universal then
      match_run(car patterns, cdr patterns, elements, bindings, accept)
   else elements and match_expression(ungrouped car patterns, ungrouped car elements, bindings,
                        function(lambda more;
                           match_elements(cdr patterns, cdr elements, more, accept)))
      or bind_absent(car patterns, bindings, function(lambda more;
            match_elements(cdr patterns, elements, more, accept)));

symbolic procedure match_run(prototype, patterns, elements, bindings, accept);
   % The universal PROTOTYPE takes the shortest run. That is bound last, as making it costs most.
   begin scalar rest, bind_run, found; integer count;
      rest := elements;
      bind_run := function(lambda more;
         bind_prototype(prototype, canon_elements first_items(elements, count), more, accept));
      found := is_optional_prototype prototype
         and match_elements(patterns, rest, bindings, bind_run);
      while rest and null found do <<
         count_effort 1;
         rest := cdr rest;
         count := count + 1;
         found := match_elements(patterns, rest, bindings, bind_run) >>;
      return found
   end;

symbolic procedure first_pucmat_match(pattern, u);
   % A list of the bindings with which PATTERN first matches all of U, or nil.
   match_expression(pattern, u, nil, function(lambda bindings; {bindings}));
