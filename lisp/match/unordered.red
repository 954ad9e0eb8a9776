% Matching operands in any order.
%
% The patterns that take one subject each choose first. The variables then share out the rest in
% groups. NAME is the operator if it is associative; if it is nil, only sequences take groups.
% A choice is a list of cells of the list of subjects, so that equal subjects are told apart and
% nothing is copied until a choice has passed every test.

exports match_unordered, guarded_bindings, takes_group, least_group, group_value, operands_of,
   first_true;

fluid '(is_screening!*
        signed_numbers!*);   % true if subjects hold negative numbers in place of minus

symbolic procedure guarded_bindings test;
   % Bindings to start from. In a long search, partial bindings that fail TEST are given up.
   {'!*guard!* . test};

symbolic procedure passes_guard(bindings, subjects);
   is_screening!* or null atsoc('!*guard!*, bindings) or not has_more_than(subjects, 4)
      or apply1(cdr atsoc('!*guard!*, bindings), bindings);

symbolic procedure first_true(items, fn);
   % The first value of the function FN on ITEMS that is not nil.
   begin scalar found;
      while items and null(found := apply1(fn, car items)) do items := cdr items;
      return found
   end;

symbolic procedure has_more_than(items, count);
   items and (count = 0 or has_more_than(cdr items, count - 1));

% Groups.

symbolic procedure variable_in pattern;
   (if atom bare then is_pattern_variable bare and bare
    else (is_optional bare or is_sequence bare) and cadr bare) where bare = untested pattern;

symbolic procedure takes_group(pattern, name);
   % True if PATTERN may stand for several operands.
   if name then variable_in pattern else is_sequence untested pattern;

symbolic procedure least_group(pattern, name);
   % The fewest operands that PATTERN stands for.
   (if is_sequence bare then (if cddr bare then caddr bare else 0)
    else if is_optional bare and name memq '(plus times) then 0
    else 1) where bare = untested pattern;

symbolic procedure group_value(pattern, group, name);
   % What the variable PATTERN is bound to when it takes the operands GROUP.
   if name eq 'plus then replus group
   else if name eq 'times and not signed_numbers!* then
      retimes for each factor in group collect if minusp factor then {'minus, -factor} else factor
   else if name neq 'times and is_sequence untested pattern then '!*sequence!* . group
   else if null group then 1
   else if cdr group then name . group
   else car group;

symbolic procedure operands_of(u, name);
   % The operands that U supplies to the associative operator NAME: its terms, its factors...
   if eqcar(u, name) or eqcar(u, '!*sequence!*) then cdr u
   else if name eq 'plus then
      u neq 0 and {if minusp u and not signed_numbers!* then {'minus, -u} else u}
   else if name neq 'times then {u}
   else if eqcar(u, 'minus) then negated_factors operands_of(cadr u, name)
   else u neq 1 and {u};

symbolic procedure negated_factors factors;
   if factors and numberp car factors then (-car factors) . cdr factors else (-1) . factors;

symbolic procedure cells_of items;
   for each cell on items collect cell;

symbolic procedure without_cells(items, cells);
   if null cells then items else for each cell on items join not(cell memq cells) and {car cell};

symbolic procedure match_unordered(patterns, subjects, name, bindings, accept);
   % As match_pattern, for PATTERNS that take all of SUBJECTS in any order.
   begin scalar fixed, free, spare;
      for each pattern in reverse patterns do
         if takes_group(pattern, name) then free := pattern . free else fixed := pattern . fixed;
      spare := length subjects - length fixed;
      if spare < 0 or spare > 0 and null free then return nil;
      return match_singly(search_plan(variables_last fixed, subjects, bindings), subjects, nil,
         bindings, function(lambda(taken, more);
            if free then match_groups(free, without_cells(subjects, taken), name, more, accept)
            else apply1(accept, more)))
   end;

symbolic procedure variables_last patterns;
   append(for each pattern in patterns join null variable_in pattern and {pattern},
          for each pattern in patterns join variable_in pattern and {pattern});

% One subject each. A stage of the plan is (pattern . candidates), where CANDIDATES is a function
% from the bindings to the cells worth trying. Among many subjects, each pattern is first matched
% alone, and the cells are indexed by the values of the variables that earlier patterns bind.

symbolic procedure search_plan(patterns, subjects, bindings);
   begin scalar cells, earlier, shared;
      cells := cells_of subjects;
      return for each pattern in patterns collect
         if null cdr patterns or not has_more_than(subjects, 8) then
            pattern . function(lambda more; cells)
         else <<
            shared := intersection(pattern_variables pattern, earlier);
            earlier := union(pattern_variables pattern, earlier);
            pattern . indexed_cells(pattern, shared, cells, bindings) >>
   end;

symbolic procedure bound_values(variables, bindings);
   for each variable in variables collect atsoc(variable, bindings);

symbolic procedure indexed_cells(pattern, shared, cells, bindings);
   begin scalar table, is_screening!*;
      table := mkhash(0, 3, 0);
      is_screening!* := t;
      for each cell in reverse cells do
         match_pattern(pattern, car cell, bindings, function(lambda more;
            <<index_cell(cell, bound_values(shared, more), table); null shared>>));
      return hash!-count table > 0 and
         function(lambda more; gethash(bound_values(shared, more), table))
   end;

symbolic procedure index_cell(cell, key, table);
   eqcar(gethash(key, table), cell) or puthash(key, table, cell . gethash(key, table));

symbolic procedure match_singly(plan, subjects, taken, bindings, continue);
   if null plan then apply2(continue, taken, bindings)
   else if find_item(stage, plan, null cdr stage) then nil
   else first_true(apply1(cdar plan, bindings), function(lambda cell;
      not(cell memq taken) and match_pattern(caar plan, car cell, bindings, function(lambda more;
         passes_guard(more, subjects) and
            match_singly(cdr plan, subjects, cell . taken, more, continue)))));

% Variables that take groups: first those that are bound, and sequences last.

symbolic procedure next_variable(patterns, bindings);
   find_item(pattern, patterns, atsoc(variable_in pattern, bindings))
      or find_item(pattern, patterns, not is_sequence untested pattern)
      or car patterns;

symbolic procedure match_groups(patterns, subjects, name, bindings, accept);
   begin scalar pattern, others, continue;
      if null patterns then return null subjects and apply1(accept, bindings);
      pattern := next_variable(patterns, bindings);
      others := delete(pattern, patterns);
      continue := function(lambda(left, more); match_groups(others, left, name, more, accept));
      return if atsoc(variable_in pattern, bindings) then
            take_value(pattern, subjects, name, bindings, continue)
         else if others then try_groups(pattern, others, subjects, name, bindings, continue)
         else length subjects >= least_group(pattern, name) and
            match_pattern(pattern, group_value(pattern, subjects, name), bindings, accept)
   end;

symbolic procedure take_value(pattern, subjects, name, bindings, continue);
   begin scalar value, taken, left;
      value := cdr atsoc(variable_in pattern, bindings);
      taken := operands_of(value, name);
      left := setdiff(subjects, taken);
      return length left + length taken = length subjects and
         match_pattern(pattern, value, bindings, function(lambda more;
            apply2(continue, left, more)))
   end;

symbolic procedure group_sizes(least, most, count);
   % Small groups come first and the empty one last. Among a COUNT of subjects so large that their
   % groups cannot all be tried, a variable takes one, all but one, or all.
   append(for size := max2(least, 1):most join
             (count <= 14 or size = 1 or size >= count - 1) and {size},
          least = 0 and '(0));

symbolic procedure repeated_cells subjects;
   begin scalar counts;
      counts := mkhash(0, 3, 0);
      for each subject in subjects do puthash(subject, counts, 1 + (gethash(subject, counts) or 0));
      return for each cell on subjects join gethash(car cell, counts) > 1 and {cell}
   end;

symbolic procedure choose_cells(wanted, cells, count, chosen, use);
   % The first true value of USE on the CHOSEN cells with WANTED more of CELLS, which number COUNT.
   if wanted = 0 then apply1(use, reverse chosen)
   else begin scalar found;
      while count >= wanted and
            null(found := choose_cells(wanted - 1, cdr cells, count - 1, car cells . chosen, use))
         do <<cells := cdr cells; count := count - 1>>;
      return found
   end;

symbolic procedure try_groups(pattern, others, subjects, name, bindings, continue);
   begin scalar cells, most, use;
      cells := if find_item(other, others, variable_in other eq variable_in pattern)
         then repeated_cells subjects else cells_of subjects;
      most := length subjects - (for each other in others sum least_group(other, name));
      use := function(lambda chosen;
         match_pattern(pattern, group_value(pattern, mapovercar chosen, name), bindings,
            function(lambda more; passes_guard(more, subjects) and
               apply2(continue, without_cells(subjects, chosen), more))));
      return first_true(group_sizes(least_group(pattern, name), most, length cells),
                        function(lambda size; choose_cells(size, cells, length cells, nil, use)))
   end;
