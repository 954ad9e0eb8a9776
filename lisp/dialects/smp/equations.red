% Equations, by REDUCE's solve and by the inverses that the user assigns.
%
% A solution is a list of replacements. A set of them is a list (list solution ...), so that nil can
% say that the equations are not solved.

fluid '(!*allbranch !*arbvars !*fullroots !*multiplicities);

symbolic procedure zero_form equation;
   % What is zero where EQUATION holds. A number is an equation that has been decided.
   if smp_number equation then (if smp_is_true equation then 0 else 1)
   else if eqcar(equation, 'equal) and length equation = 3 then
      smp_difference(cadr equation, caddr equation)
   else equation;

symbolic procedure solution_from u;
   'list . for each equation in (if eqcar(u, 'list) then cdr u else {u}) collect
      {'replaceby, cadr equation, smp_spread smp_from_reduce caddr equation};

symbolic procedure by_solve(zeros, unknowns);
   smp_in_reduce(append(unknowns, zeros), unknowns, function(lambda forms;
      begin scalar !*allbranch, !*arbvars, !*multiplicities, solutions;
         solutions := reval {'solve, 'list . pnth(forms, length unknowns + 1),
                             'list . first_items(forms, length unknowns)} where !*fullroots = t;
         return 'list . mapcar(cdr solutions, function solution_from)
      end));

symbolic procedure joined_solutions(solutions, refine);
   % The function REFINE gives a set of solutions for the value in each of SOLUTIONS.
   begin scalar sets;
      sets := solutions and for each solution in cdr solutions collect
         apply1(refine, lastcar lastcar solution);
      return solutions and not(nil memq sets) and
         'list . for each set in sets join append(cdr set, nil)
   end;

symbolic procedure inverse_values(call, inner, value);
   % The set of the values of the filter INNER for which CALL is VALUE, by an assigned inverse.
   begin scalar unknown, found;
      unknown := smp_symbol "#s";
      found := smp_found('!Sol, {{'equal, subst(unknown, inner, call), value}, unknown});
      found := found and smp_eval found;
      return found and 'list . for each u in nested_operands('list, {found}) collect
         {'list, if eqcar(u, 'replaceby) then u else {'replaceby, unknown, u}}
   end;

symbolic procedure by_inverse(zero, x, call);
   % X must occur only in one filter of CALL. The equation is solved for CALL, that filter, and X.
   begin scalar inner;
      inner := for each filter in cdr call join not smp_is_free(filter, x) and {filter};
      return null cdr inner and smp_is_free(subst(1, call, zero), x) and
         joined_solutions(by_solve({zero}, {call}), function(lambda value;
            joined_solutions(inverse_values(call, car inner, value), function(lambda root;
               solutions_of({smp_difference(car inner, root)}, {x})))))
   end;

symbolic procedure solutions_of(zeros, unknowns);
   (if call then by_inverse(car zeros, car unknowns, call) else by_solve(zeros, unknowns))
      where call = (null cdr zeros and null cdr unknowns
                       and smp_own_function(car zeros, car unknowns));

symbolic procedure sorting_key u;
   smp_number u or general_float u or {'list, general_coefficient u, u};

symbolic procedure solution_less(a, b);
   % A and B are the replacements of two solutions.
   a and b and (if car a = car b then solution_less(cdr a, cdr b)
                else smp_less(sorting_key caddar a, sorting_key caddar b));

symbolic procedure is_inequality u;
   pairp u and car u memq '(neq lessp leq greaterp geq and or not);

symbolic procedure solved_value(equations, wanted);
   begin scalar unknowns, solutions;
      equations := nested_operands('list, {equations});
      unknowns := nested_operands('list, {wanted});
      if null equations or null unknowns or not every_item(unknowns, function smp_is_variable)
         or find_item(u, equations, is_inequality u) then return nil;
      solutions := solutions_of(mapcar(equations, function zero_form), unknowns);
      return solutions and 'list . for each solution in
            sort(union(mapcar(cdr solutions, function cdr), nil), function solution_less)
         join if smp_is_list wanted then {'list . solution} else append(solution, nil)
   end;

smp_procedures '((!Sol solved_value 2 2));
