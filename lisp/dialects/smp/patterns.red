% SMP's patterns, put into the terms of the matcher.
%
% An analysed pattern is (form plain . conditions). In FORM the generic symbols are the matcher's
% variables, and a part whose generic symbols all occur elsewhere too stands as (*computed* form
% plain): if it does not match literally, it is evaluated and compared once the rest has matched.
% PLAIN is the pattern without its conditions. A match is given as pairs (generic . value).

exports smp_pattern, smp_match, smp_match_part, smp_instance, smp_shape, smp_condition_holds;

fluid '(smp_conditions!*
        smp_comparing!*);   % the patterns whose computed parts are being evaluated

symbolic procedure without_conditions u;
   if smp_is_leaf u then u
   else if car u eq '!Cond and length u = 3 then
      prog1(without_conditions cadr u, smp_conditions!* := caddr u . smp_conditions!*)
   else car u . mapcar(cdr u, function without_conditions);

symbolic procedure variable_for u;
   if get(u, 'smp_generic) then pattern_variable u else u;

symbolic procedure operand_form(u, name, generics);
   % The form for U as a filter of NAME. GENERICS are those of the whole pattern, or nil.
   if get(u, 'smp_generic) eq 'multi then {'!~!~!~, variable_for u, 1}
   else if get(u, 'smp_generic) and (name memq '(plus times) or flagp(name, 'associative))
      then {'!*single!*, variable_for u}
   else if is_computable(u, generics) then {'!*computed!*, matcher_form(u, generics), {u}}
   else matcher_form(u, generics);

symbolic procedure is_computable(u, generics);
   generics and pairp u and
      ((own and subsetp(own, setdiff(generics, own))) where own = smp_generics u);

symbolic procedure matcher_form(u, generics);
   if atom u then variable_for u
   else if not smp_has_generics u then u
   else variable_for car u . for each part in cdr u collect operand_form(part, car u, generics);

symbolic procedure smp_pattern u;
   % The analysed pattern for the expression U.
   begin scalar smp_conditions!*, plain;
      plain := without_conditions u;
      return matcher_form(plain, smp_generics plain) . plain . reversip smp_conditions!*
   end;

symbolic procedure match_computed(pattern, subject, bindings, accept);
   match_pattern(cadr pattern, subject, bindings, accept)
      or apply1(accept, ('!*pending!* . caaddr pattern . subject) . bindings);

put('!*computed!*, 'matchfn, function match_computed);

symbolic procedure computes_to(part, subject, pairs, pattern);
   % Evaluating the part may try the same PATTERN again, which must then match literally.
   not(pattern memq smp_comparing!*) and subsetp(smp_generics part, mapovercar pairs) and
      (attempt smp_eval smp_instance(part, pairs) = {subject}
          where smp_comparing!* = pattern . smp_comparing!*);

symbolic procedure accepted_match(pattern, bindings, accept);
   begin scalar pairs;
      for each entry in bindings do
         if get(variable_name car entry, 'smp_generic) then
            pairs := (variable_name car entry . cdr entry) . pairs;
      return not find_item(entry, bindings, car entry eq '!*pending!* and
                              not computes_to(cadr entry, cddr entry, pairs, pattern))
         and not find_item(condition, cddr pattern,
                           not smp_condition_holds smp_instance(condition, pairs))
         and apply1(accept, pairs)
   end;

symbolic procedure smp_condition_holds condition;
   % True if the value of CONDITION is a number other than zero.
   smp_is_true smp_eval condition;

symbolic procedure smp_match(pattern, subject, accept);
   % The first true value of the function ACCEPT on a match of the analysed PATTERN with SUBJECT.
   match_pattern(car pattern, subject, nil,
                 function(lambda bindings; accepted_match(pattern, bindings, accept)));

symbolic procedure smp_match_part(pattern, subject, accept);
   % As smp_match, but failing that a Flat pattern may match only some of the filters. ACCEPT also
   % gets a function, which gives SUBJECT with its argument in place of what matched.
   smp_match(pattern, subject, function(lambda pairs;
      apply2(accept, pairs, function(lambda new; new))))
   or pairp car pattern and smp_has_property(caar pattern, '!Flat) and eqcar(subject, caar pattern)
      and match_part(car pattern, subject, nil, function(lambda(bindings, rebuild);
         accepted_match(pattern, bindings, function(lambda pairs;
            apply2(accept, pairs, rebuild)))));

symbolic procedure smp_instance(u, pairs);
   % U with the values that PAIRS has for its generic symbols. It is not evaluated.
   if null pairs then u
   else if atom u then ((if entry then cdr entry else u) where entry = atsoc(u, pairs))
   else if smp_is_leaf u then u
   else smp_call(smp_instance(car u, pairs),
                 for each part in cdr u collect smp_instance(part, pairs));

symbolic procedure smp_shape pattern;
   % The shape of the analysed PATTERN, by which it is more or less specific than another.
   rule_shape(matcher_form(cadr pattern, nil),
              subla(for each generic in smp_generics cadr pattern collect
                       generic . variable_for generic,
                    cddr pattern));
