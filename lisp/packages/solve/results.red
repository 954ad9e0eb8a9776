% The result of solve. A row is the pair of the values of all the unknowns and a multiplicity.

exports result_rows, solutions_value;

global '(!!arbint);
fluid '(!*multiplicities !*allbranch !*arbvars !*solvesingular numbers_wanted!*);
global '(multiplicities!*);

symbolic procedure renamed_constants(solution, unknowns, given, first);
   % The values of all UNKNOWNS. New calls of arbint, and arbcomplex for the free unknowns, are
   % numbered on from FIRST.
   begin scalar table, pairs, values;
      table := mkhash(0, 0, 0);
      for each entry in solution do puthash(car entry, table, cdr entry);
      values := for each x in unknowns collect gethash(x, table) or x;
      for each call in setdiff(calls_to('arbint, makelist values), given) do
         pairs := (call . if !*allbranch then {'arbint, first := first + 1} else 0) . pairs;
      for each x in unknowns do
         if not gethash(x, table) and !*arbvars then
            pairs := (x . {'arbcomplex, first := first + 1}) . pairs;
      !!arbint := max2(!!arbint, first);
      return for each value in values collect with_values(value, pairs)
   end;

symbolic procedure is_rational_value u;
   fixp u or pairp u and car u memq '(minus quotient)
      and every_item(cdr u, function is_rational_value);

symbolic procedure to_be_rounded value;
   % A constant is found with more digits than are wanted, as its formula may lose some.
   (if plain and not(is_rational_value plain or has_parameters plain or calls_to('root_of, plain))
       then car(catch('unsolved, {approximate_value(plain, nil)}) or {value})
    else value)
      where plain = (numbers_wanted!* and plain_value value);

symbolic procedure order_key values;
   for each value in values collect
      (if numbers_wanted!* and fixp denr q
          then {map_coefficients(numr q, function(lambda n; lshift(n, 200)/denr q)) or 0}
       else (numr q or 0) . denr q)
         where q = simp!* value;

symbolic procedure merged rows;
   % ROWS, pairs (values . multiplicity), without repeats and with the largest values first.
   begin scalar kept;
      if length rows > 1 then
         rows := mapcar(sort(for each row in rows collect order_key car row . row,
                             function(lambda(a, b); not ordp(car b, car a))),
                        function cdr);
      for each row in rows do
         if kept and caar kept = car row then cdar kept := cdar kept + cdr row
         else kept := row . kept;
      return reversip kept
   end;

symbolic procedure result_rows(solutions, unknowns, given);
   % The rows for the pairs (solution . multiplicity) SOLUTIONS. GIVEN are the user's calls of
   % arbint.
   if not !*solvesingular and find_item(entry, solutions, length car entry < length unknowns) then
      rederr "solve found a free unknown, and solvesingular is off"
   else (merged for each entry in solutions collect
            mapcar(renamed_constants(car entry, unknowns, given, first), function to_be_rounded)
               . cdr entry)
      where first = !!arbint;

symbolic procedure solution_value(values, unknowns);
   begin scalar equations;
      equations := for each entry in pair(unknowns, values) join
         (cdr entry neq car entry or null cdr unknowns)
            and {{'equal, sqchk car entry, aeval!* cdr entry}};
      return if cdr unknowns then makelist equations else car equations
   end;

symbolic procedure solutions_value(rows, unknowns);
   % The list that solve returns for ROWS. It sets multiplicities*.
   begin
      if !*multiplicities then rows := for each row in rows join nlist(car row . 1, cdr row);
      multiplicities!* := makelist mapcar(rows, function cdr);
      return makelist for each row in rows collect solution_value(car row, unknowns)
   end;
