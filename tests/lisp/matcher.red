% The matcher against one that tries every way of sharing out the operands.

flag('(sym both), 'symmetric);
flag('(flat both), 'associative);
fluid '(signed_numbers!*);
signed_numbers!* := t;

symbolic procedure is_flat name;
   name memq '(plus times flat both);

symbolic procedure is_unordered name;
   name memq '(plus times sym both);

symbolic procedure canonical_call(name, args);
   <<if is_flat name then args := for each arg in args join if eqcar(arg, name) then cdr arg
      else {arg};
     name . if is_unordered name then ordn args else args>>;

symbolic procedure random_subject depth;
   if depth = 0 or random 3 = 0 then random_item '(a b c)
   else canonical_call(random_item '(plus times f sym flat both),
                       for n := 1:random_between(2, 3) collect random_subject(depth - 1));

symbolic procedure random_variable name;
   % Sequences have names of their own, and a different one under each operator.
   if random 5 = 0 then {'!~!~!~, pattern_variable mkid('rest, name)}
   else if name memq '(plus times) and random 5 = 0 then {'!~!~, pattern_variable mkid('may, name)}
   else pattern_variable random_item '(x y z);

symbolic procedure random_pattern subject;
   % A pattern that is likely to match SUBJECT, or nearly to.
   if atom subject then (if random 8 = 0 then random_item '(a b c) else subject)
   else car subject . for each arg in first_items(cdr subject, random_between(2, 3)) collect
      if random 2 = 0 then random_variable car subject else random_pattern arg;

symbolic procedure shares(subjects, count);
   % Every way to deal SUBJECTS into COUNT groups, keeping their order within each.
   if null subjects then {nlist(nil, count)}
   else for each groups in shares(cdr subjects, count) join for n := 1:count collect
      for k := 1:count collect if k = n then car subjects . nth(groups, k) else nth(groups, k);

symbolic procedure runs(subjects, count);
   if count = 1 then {{subjects}}
   else for n := 0:length subjects join
      mapcons(runs(cdr pnth(nil . subjects, n + 1), count - 1), first_items(subjects, n));

symbolic procedure group_ways(pattern, group, name);
   if is_sequence pattern and not(name memq '(plus times)) then
      {{cadr pattern . '!*sequence!* . group}}
   else if is_sequence pattern or is_optional pattern then
      (if group then group_ways(cadr pattern, group, name)
       else {{cadr pattern . if name eq 'plus then 0 else 1}})
   else if null group then nil
   else if null cdr group then all_ways(pattern, car group)
   else is_flat name and is_pattern_variable pattern and {{pattern . name . group}};

symbolic procedure agree(a, b);
   not find_item(entry, a, atsoc(car entry, b) and atsoc(car entry, b) neq entry);

symbolic procedure joint_ways(patterns, groups, name);
   if null patterns then {nil}
   else for each a in group_ways(car patterns, car groups, name) join
      for each b in joint_ways(cdr patterns, cdr groups, name) join agree(a, b) and {union(a, b)};

symbolic procedure all_ways(pattern, subject);
   begin scalar subjects;
      if is_pattern_variable pattern then return {{pattern . subject}};
      if atom pattern then return pattern eq subject and {nil};
      subjects := if eqcar(subject, car pattern) then cdr subject
         else car pattern memq '(plus times) and {subject};
      return subjects and
         for each groups in funcall(if is_unordered car pattern then 'shares else 'runs,
                                    subjects, length cdr pattern) join
            joint_ways(cdr pattern, groups, car pattern)
   end;

symbolic procedure as_set ways;
   ordn union(mapcar(ways, function ordn), nil);

symbolic procedure found_ways(pattern, subject);
   begin scalar ways;
      match_pattern(pattern, subject, nil, function(lambda more; <<ways := more . ways; nil>>));
      return ways
   end;

fluid '(matched);
matched := 0;

symbolic procedure disagreement(pattern, subject);
   (<<if wanted then matched := matched + 1;
      as_set found_ways(pattern, subject) neq wanted and {pattern, subject}>>)
      where wanted = as_set all_ways(pattern, subject);

check_property("the matcher finds just the matches that brute force finds", 1500,
   function(lambda(); disagreement(random_pattern u, u) where u = random_subject 2));

check_equal("many of those patterns match", matched > 500, t);

% Among many terms the matcher indexes them.

symbolic procedure long_sum();
   'plus . ordn for n := 1:9 collect
      {random_item '(f g), random_item '(a b c), random_item '(a b c)};

symbolic procedure pair_of_terms();
   for n := 1:2 collect random_item '(f g) .
      for k := 1:2 collect if random 4 = 0 then 'a else pattern_variable random_item '(x y z);

symbolic procedure ways_by_pairs(patterns, terms);
   for each left in terms join for each right in delete(left, terms) join
      for each way in joint_ways(patterns, {{left}, {right}}, 'f) collect
         (pattern_variable 'others . replus delete(right, delete(left, terms))) . way;

check_property("two terms are found in a long sum", 200, function(lambda();
   (as_set found_ways('plus . append(patterns, {{'!~!~!~, pattern_variable 'others}}), u)
       neq as_set ways_by_pairs(patterns, cdr u) and {patterns, u})
      where patterns = pair_of_terms(), u = long_sum()));

check_equal("a part of an associative call is replaced in place",
            match_part('(flat b c), '(flat a b c d), nil,
                       function(lambda(bindings, rebuild); apply1(rebuild, 'z))),
            '(flat a z d));

check_equal("a test on a variable makes it choose again",
            match_pattern({'plus, {'!*provided!*, pattern_variable 'x,
                                   function(lambda(value, bindings); value eq 'c)},
                           pattern_variable 'y},
                          '(plus a b c), nil,
                          function(lambda more; instantiate(pattern_variable 'y, more))),
            '(plus a b));

frlis!* := '!=own . frlis!*;
check_equal("a package's own variable matches", mcharg('(a), '(!=own), 'f), '(((!=own . a))));
