% Matching a pattern against a prefix form.
%
% Sums and products match in any order and grouping, and symmetric operators in any order. Each
% function takes the bindings so far and a function ACCEPT of the bindings, which stands for all
% that remains to be done. It returns the first value of ACCEPT that is not nil, so that a failure
% later on, or a false condition, makes it try its next choice.

exports match_pattern, match_arguments, mcharg;

symbolic procedure match_pattern(pattern, subject, bindings, accept);
   % The first true value of ACCEPT on an extension of BINDINGS that makes PATTERN into SUBJECT.
   if atom pattern then
      (if is_pattern_variable pattern then bind_variable(pattern, subject, bindings, accept)
       else pattern = negnumberchk subject and apply1(accept, bindings))
   else if pattern = subject then apply1(accept, bindings)
   else if get(car pattern, 'matchfn) then
      funcall(get(car pattern, 'matchfn), pattern, subject, bindings, accept)
   else if atom subject or get(car subject, 'dname) then nil
   else if car pattern eq car subject then
      match_arguments(cdr pattern, cdr subject, car pattern, bindings, accept)
   else is_pattern_variable car pattern and match_in_order(pattern, subject, bindings, accept);

symbolic procedure bind_variable(variable, value, bindings, accept);
   begin scalar known;
      value := negnumberchk value;
      known := atsoc(variable, bindings);
      return if known then cdr known = value and apply1(accept, bindings)
         else apply1(accept, (variable . value) . bindings)
   end;

symbolic procedure match_arguments(patterns, subjects, name, bindings, accept);
   % As match_pattern, for the arguments of two calls of the operator NAME.
   if flagp(name, 'symmetric) then match_unordered(patterns, subjects, nil, bindings, accept)
   else match_in_order(patterns, subjects, bindings, accept);

symbolic procedure match_in_order(patterns, subjects, bindings, accept);
   if null patterns then null subjects and apply1(accept, bindings)
   else if is_sequence car patterns then match_run(patterns, subjects, bindings, accept)
   else if null subjects then nil
   else if null cdr patterns then
      null cdr subjects and match_pattern(car patterns, car subjects, bindings, accept)
   else match_pattern(car patterns, car subjects, bindings,
                      function(lambda more; match_in_order(cdr patterns, cdr subjects, more, accept)));

symbolic procedure match_run(patterns, subjects, bindings, accept);
   % The first of PATTERNS is a sequence variable, which takes ever more of the SUBJECTS.
   begin scalar found;
      for count := (if cdr patterns then 0 else length subjects):length subjects do
         if found := bind_variable(cadar patterns, '!*sequence!* . first_items(subjects, count),
                        bindings, function(lambda more;
                           match_in_order(cdr patterns, cdr pnth(nil . subjects, count + 1), more,
                                          accept)))
            then return nil;
      return found
   end;

% Arguments in any order. The patterns that are not variables choose first, one subject each.
% Under plus or times (the NAME) a variable then takes any group of the rest.

symbolic procedure variable_in pattern;
   if atom pattern then is_pattern_variable pattern and pattern
   else (is_optional pattern or is_sequence pattern) and cadr pattern;

symbolic procedure next_pattern(patterns, bindings);
   find_item(pattern, patterns, null variable_in pattern)
      or find_item(pattern, patterns, atsoc(variable_in pattern, bindings))
      or car patterns;

symbolic procedure match_unordered(patterns, subjects, name, bindings, accept);
   begin scalar pattern, others, continue;
      if null patterns then return null subjects and apply1(accept, bindings);
      pattern := next_pattern(patterns, bindings);
      others := delete(pattern, patterns);
      continue := function(lambda(left, more); match_unordered(others, left, name, more, accept));
      return if null variable_in pattern or null name and not is_sequence pattern
            then match_one(pattern, subjects, bindings, continue)
         else if atsoc(variable_in pattern, bindings)
            then take_value(cdr atsoc(variable_in pattern, bindings), subjects, name, bindings,
                            continue)
         else if null others then take_group(pattern, subjects, nil, name, bindings, continue)
         else match_groups(pattern, subjects, name, bindings, continue)
   end;

symbolic procedure match_one(pattern, subjects, bindings, continue);
   begin scalar found;
      for each subject in subjects do
         if found := match_pattern(pattern, subject, bindings,
                                   function(lambda more;
                                               apply2(continue, delete(subject, subjects), more)))
            then return nil;
      return found
   end;

symbolic procedure operands_of(u, name);
   % The terms or the factors of U, as NAME is plus or times.
   if eqcar(u, name) or eqcar(u, '!*sequence!*) then cdr u
   else if name eq 'plus then u neq 0 and {if minusp u then {'minus, -u} else u}
   else if eqcar(u, 'minus) then negated_factors operands_of(cadr u, name)
   else u neq 1 and {u};

symbolic procedure negated_factors factors;
   if factors and numberp car factors then (-car factors) . cdr factors else (-1) . factors;

symbolic procedure take_value(value, subjects, name, bindings, continue);
   begin scalar taken, left;
      taken := operands_of(value, name);
      left := setdiff(subjects, taken);
      return length left + length taken = length subjects and apply2(continue, left, bindings)
   end;

symbolic procedure group_value(pattern, group, name);
   if is_sequence pattern then '!*sequence!* . group
   else if name eq 'plus then replus group
   else retimes for each factor in group collect if minusp factor then {'minus, -factor} else factor;

symbolic procedure take_group(pattern, group, left, name, bindings, continue);
   (group or pairp pattern) and
      bind_variable(variable_in pattern, group_value(pattern, group, name), bindings,
                    function(lambda more; apply2(continue, left, more)));

symbolic procedure group_sizes count;
   % Small groups come first and the empty one last. Among many subjects, where there are too many
   % groups to try them all, a variable takes one subject, all but one, or all.
   append(if count > 14 then {1, count - 1, count} else for size := 1:count collect size, '(0));

symbolic procedure choose_group(count, items, chosen, passed, use);
   % The first true value of USE(group, others) over the groups of COUNT more of ITEMS.
   if count = 0 then apply2(use, reverse chosen, append_reversed(passed, items))
   else items and (choose_group(count - 1, cdr items, car items . chosen, passed, use)
                   or length items > count and choose_group(count, cdr items, chosen, car items . passed, use));

symbolic procedure match_groups(pattern, subjects, name, bindings, continue);
   begin scalar found;
      for each size in group_sizes length subjects do
         if found := choose_group(size, subjects, nil, nil, function(lambda(group, left);
                               take_group(pattern, group, left, name, bindings, continue)))
            then return nil;
      return found
   end;

% The arithmetic operators.

symbolic procedure match_sum(pattern, subject, bindings, accept);
   match_unordered(cdr pattern, operands_of(subject, 'plus), 'plus, bindings, accept);

symbolic procedure match_product(pattern, subject, bindings, accept);
   % A lone sign is a factor only for a variable that may be absent.
   (not eqcar(subject, 'minus) or eqcar(cadr subject, 'times)
       or find_item(factor, cdr pattern, is_optional factor))
      and match_unordered(cdr pattern, operands_of(negnumberchk subject, 'times), 'times, bindings,
                          accept);

symbolic procedure match_negative(pattern, subject, bindings, accept);
   if eqcar(subject, 'minus) then match_pattern(cadr pattern, cadr subject, bindings, accept)
   else minusp subject and match_pattern(cadr pattern, -subject, bindings, accept);

symbolic procedure match_binary(pattern, subject, bindings, accept);
   % A quotient or a power, whose second operand is 1 if it is absent.
   if eqcar(subject, 'sqrt) and car pattern eq 'expt then
      match_binary(pattern, {'expt, cadr subject, '(quotient 1 2)}, bindings, accept)
   else eqcar(subject, car pattern) and match_in_order(cdr pattern, cdr subject, bindings, accept)
      or is_optional caddr pattern and match_in_order(cdr pattern, {subject, 1}, bindings, accept);

symbolic procedure match_marked(pattern, subject, bindings, accept);
   bind_variable(cadr pattern, subject, bindings, accept);

deflist('((plus match_sum) (times match_product) (minus match_negative) (quotient match_binary)
          (expt match_binary) (!~!~ match_marked) (!~!~!~ match_marked)),
        'matchfn);

symbolic procedure mcharg(subjects, patterns, name);
   % Every way in which SUBJECTS, the arguments of NAME, match PATTERNS: a list of bindings.
   begin scalar ways, record;
      record := function(lambda bindings; <<ways := union({bindings}, ways); nil>>);
      if name memq '(plus times) then match_unordered(patterns, subjects, name, nil, record)
      else match_arguments(patterns, subjects, name, nil, record);
      return reversip ways
   end;
