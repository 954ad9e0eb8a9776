% Matching a pattern against a prefix form.
%
% Sums and products match in any order and grouping. So do the arguments of an operator flagged
% symmetric (any order) or associative (any grouping). An operator's matchfn replaces all this.
%
% Each function takes the bindings so far and a function ACCEPT of the bindings, which stands for
% all that remains to be done. It returns the first value of ACCEPT that is not nil, so that a
% failure later on, or a false condition, makes it try its next choice.

exports match_pattern, match_arguments, match_part, mcharg;

fluid '(is_screening!*);   % true while a part of a pattern is tried alone, without its tests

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
   else is_pattern_variable car pattern and match_in_order(pattern, subject, nil, bindings, accept);

symbolic procedure bind_variable(variable, value, bindings, accept);
   begin scalar known;
      value := negnumberchk value;
      known := atsoc(variable, bindings);
      return if known then cdr known = value and apply1(accept, bindings)
         else apply1(accept, (variable . value) . bindings)
   end;

symbolic procedure match_arguments(patterns, subjects, name, bindings, accept);
   % As match_pattern, for the arguments of two calls of the operator NAME.
   <<adopt_variables();
     if flagp(name, 'symmetric) then
        match_unordered(patterns, subjects, flagp(name, 'associative) and name, bindings, accept)
     else match_in_order(patterns, subjects, flagp(name, 'associative) and name, bindings,
                         accept)>>;

symbolic procedure match_in_order(patterns, subjects, name, bindings, accept);
   % NAME is the operator if it is associative, and otherwise nil.
   if null patterns then null subjects and apply1(accept, bindings)
   else if (name or pairp car patterns) and takes_group(car patterns, name) then
      match_run(patterns, subjects, name, bindings, accept)
   else if null subjects then nil
   else if null cdr patterns then
      null cdr subjects and match_pattern(car patterns, car subjects, bindings, accept)
   else match_pattern(car patterns, car subjects, bindings, function(lambda more;
      match_in_order(cdr patterns, cdr subjects, name, more, accept)));

symbolic procedure match_run(patterns, subjects, name, bindings, accept);
   % The first of PATTERNS takes ever more of the SUBJECTS, leaving enough for the others.
   begin scalar found, least, most;
      least := least_group(car patterns, name);
      most := length subjects - (for each pattern in cdr patterns sum least_group(pattern, name));
      if not find_item(pattern, cdr patterns, takes_group(pattern, name)) then
         least := max2(least, most);
      for count := least:most do
         if found := match_first(count, patterns, subjects, name, bindings, accept) then return nil;
      return found
   end;

symbolic procedure match_first(count, patterns, subjects, name, bindings, accept);
   match_pattern(car patterns, group_value(car patterns, first_items(subjects, count), name),
      bindings, function(lambda more;
         match_in_order(cdr patterns, cdr pnth(nil . subjects, count + 1), name, more, accept)));

% The arithmetic operators, and the marks on variables.

symbolic procedure match_sum(pattern, subject, bindings, accept);
   match_unordered(cdr pattern, operands_of(subject, 'plus), 'plus, bindings, accept);

symbolic procedure match_product(pattern, subject, bindings, accept);
   % A lone sign is a factor only for a variable that may be absent.
   (not eqcar(subject, 'minus) or eqcar(cadr subject, 'times)
       or find_item(factor, cdr pattern, least_group(factor, 'times) = 0))
      and match_unordered(cdr pattern, operands_of(negnumberchk subject, 'times), 'times, bindings,
                          accept);

symbolic procedure match_negative(pattern, subject, bindings, accept);
   if eqcar(subject, 'minus) then match_pattern(cadr pattern, cadr subject, bindings, accept)
   else minusp subject and match_pattern(cadr pattern, -subject, bindings, accept);

symbolic procedure match_binary(pattern, subject, bindings, accept);
   % A quotient or a power, whose second operand is 1 if it is absent.
   if eqcar(subject, 'sqrt) and car pattern eq 'expt then
      match_binary(pattern, {'expt, cadr subject, '(quotient 1 2)}, bindings, accept)
   else eqcar(subject, car pattern)
         and match_in_order(cdr pattern, cdr subject, nil, bindings, accept)
      or is_optional untested caddr pattern
         and match_in_order(cdr pattern, {subject, 1}, nil, bindings, accept);

symbolic procedure match_marked(pattern, subject, bindings, accept);
   match_pattern(cadr pattern, subject, bindings, accept);

symbolic procedure match_tested(pattern, subject, bindings, accept);
   match_pattern(cadr pattern, subject, bindings, function(lambda more;
      (is_screening!* or apply2(caddr pattern, subject, more)) and apply1(accept, more)));

deflist('((plus match_sum) (times match_product) (minus match_negative) (quotient match_binary)
          (expt match_binary) (!~!~ match_marked) (!~!~!~ match_marked) (!*single!* match_marked)
          (!*provided!* match_tested)),
        'matchfn);

% Some of the operands only.

symbolic procedure spare_operands side;
   {'!~!~!~, pattern_variable side};

symbolic procedure match_part(pattern, subject, bindings, accept);
   % As match_pattern, but a sum, a product or an associative call may have operands left over.
   % ACCEPT also gets a function, which gives SUBJECT with its argument for the part that matched.
   begin scalar before, after;
      if atom pattern or not(car pattern memq '(plus times) or flagp(car pattern, 'associative))
         then return match_pattern(pattern, subject, bindings, function(lambda more;
                        apply2(accept, more, function(lambda new; new))));
      before := not(car pattern memq '(plus times) or flagp(car pattern, 'symmetric))
         and {spare_operands '!*before!*};
      after := {spare_operands '!*after!*};
      return match_pattern(car pattern . append(before, append(cdr pattern, after)), subject,
         bindings, function(lambda more; apply2(accept, more, function(lambda new;
            with_spares(car pattern, instantiate('list . before, more), new,
                        instantiate('list . after, more))))))
   end;

symbolic procedure with_spares(name, before, new, after);
   (if cdr operands then name . operands else new)
      where operands = append(cdr before, new . if name memq '(plus times)
                                                then operands_of(cadr after, name) else cdr after);

symbolic procedure mcharg(subjects, patterns, name);
   % Every way in which SUBJECTS, the arguments of NAME, match PATTERNS: a list of bindings.
   begin scalar ways, record;
      adopt_variables();
      record := function(lambda bindings; <<ways := union({bindings}, ways); nil>>);
      if name memq '(plus times) then match_unordered(patterns, subjects, name, nil, record)
      else match_arguments(patterns, subjects, name, nil, record);
      return reversip ways
   end;
