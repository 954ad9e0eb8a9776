% The operator solve: its arguments, and the choice of a method.

exports solveeval, bound_name;

global '(!!arbint);
fluid '(dmode!* !*exp !*mcd !*gcd !*resimp !*rationalize !*combinelogs !*expandlogs
        !*precise !:bprec!:
        check_bits!* numbers_wanted!* root_name!* sample_values!* known_roots!*);

symbolic procedure bound_name x;
   % The name that stands for the unknown X inside a root_of.
   if idp x and internp x then mkid(x, '_) else 'x_;

% Arguments.

symbolic procedure flat_items value;
   if rlistp value then mapcan(cdr value, function flat_items) else {value};

symbolic procedure is_plain u;
   % True if evaluating U again can have no effect.
   atom u or car u eq '!*sq or decimalp u
      or get(car u, 'simpfn) and not flagp(car u, 'opfn) and every_item(cdr u, function is_plain);

symbolic procedure written_divisors u;
   % The divisors in U as it was written, as they may cancel when it is simplified.
   if atom u or not(car u memq '(list equal plus difference minus times quotient)) then nil
   else append(car u eq 'quotient and is_plain caddr u and {caddr u},
               mapcan(cdr u, function written_divisors));

symbolic procedure scalar_argument u;
   if stringp u or getrtype u then wrong_argument('solve, u, "equations between scalars")
   else (if any_kernel(numr q, function noncomp) then
            wrong_argument('solve, u, "kernels that commute")
         else q)
      where q = simp!* u;

symbolic procedure default_unknowns quotients;
   begin scalar names;
      for each q in quotients do names := union(names_in prepf numr q, names);
      names := sort(names, function ordop);
      if names then lprim {"solving for", expression_text makelist names};
      return names
   end;

symbolic procedure names_in u;
   if atom u then idp u and not get(u, 'numeric_constant) and {u}
   else if get(car u, 'simpfn) eq 'simpiden and not get(car u, 'numeric_definitions)
      then {unique_kernel u}
   else not get(car u, 'dname) and begin scalar names;
      for each arg in cdr u do names := union(names_in arg, names);
      return names
   end;

symbolic procedure named_unknowns args;
   begin scalar seen;
      seen := mkhash(0, 0, 0);
      return for each u in mapcan(args, function flat_items) join
         begin scalar x;
            x := kernel_argument('solve, u);
            if x memq '(e i pi) then wrong_argument('solve, x, "an unknown");
            return not gethash(x, seen) and puthash(x, seen, t) and {x}
         end
   end;

% The choice of method.

symbolic procedure are_polynomials(forms, unknowns);
   not find_item(form, forms, not is_polynomial_in(form, unknowns));

symbolic procedure plainest(value, form, x);
   % The fraction that a root VALUE of FORM is, if Lambert's function hides that; or else VALUE.
   begin scalar fraction;
      fraction := calls_to('lambert_w, value) and null calls_to('root_of, value)
         and not has_parameters value and near_fraction(value, nil);
      return if fraction and attempt with_values(!*f2a form, {x . fraction}) = '(0)
         then aeval fraction else value
   end;

symbolic procedure unsolved_roots(factor, x);
   % A root_of for FACTOR. There is none if renaming X changes it, as it does a derivative.
   (if equation_form with_values(cadr reval value, {caddr reval value . x}) = absf factor then value
    else give_up_solving())
      where value = root_of_value(factor, x);

symbolic procedure factor_solutions(factor, form, divisors, x);
   % Where the roots of a FACTOR of FORM cannot all be found, a root_of stands for them.
   begin scalar found, root_name!*, is_exact;
      root_name!* := bound_name x;
      is_exact := are_polynomials(form . divisors, {x});
      found := catch('unsolved,
         {checked_solutions({if is_exact then factor else form}, divisors, is_exact,
                            for each root in factor_roots(factor, x) collect
                               {x . plainest(car root, factor, x)} . cdr root)});
      return if found then car found else {{x . unsolved_roots(factor, x)} . 1}
   end;

symbolic procedure equation_solutions(form, divisors, x);
   for each factor in cdr fctrf form join
      for each entry in factor_solutions(car factor, form, divisors, x) collect
         car entry . (cdr entry*cdr factor);

symbolic procedure general_solutions(forms, divisors, unknowns);
   checked_solutions(forms, divisors, are_polynomials(append(divisors, forms), unknowns),
                     mapcar(distinct_items system_solutions(forms, unknowns), function once));

symbolic procedure once solution;
   solution . 1;

symbolic procedure all_solutions(forms, divisors, unknowns);
   % The pairs (solution . multiplicity).
   begin scalar rows;
      if null divisors and (rows := linear_rows(forms, unknowns)) then
         return mapcar(linear_solutions(rows, unknowns), function once);
      return (if length forms = 1 and length unknowns = 1 and not form_vanishes car forms
                 then equation_solutions(car forms, divisors, car unknowns)
              else general_solutions(forms, divisors, unknowns))
         where check_bits!* = check_bits!* + 4*bits_to_tell makelist mapcar(forms, function prepf)
   end;

symbolic procedure solved_rows(quotients, written, unknowns);
   % The list of the rows of the result, as result_rows gives them; nil if they cannot be found.
   begin scalar divisors, found, first, given;
      given := calls_to('arbint, makelist mapcar(quotients, function mk!*sq));
      for each call in given do if fixp cadr call then !!arbint := max2(!!arbint, cadr call);
      first := !!arbint;
      divisors := distinct_items for each form in
         append(mapcar(quotients, function cdr), mapcar(written, function equation_form))
         join varying_kernels(form, unknowns) and {form};
      found := catch('unsolved,
                     {all_solutions(mapcar(quotients, function car), divisors, unknowns)});
      !!arbint := first;
      return found and {result_rows(car found, unknowns, given)}
   end;

symbolic procedure in_exact_mode action;
   % Calls ACTION with integer or modular coefficients, under the switches that the methods expect.
   funcall action
      where numbers_wanted!* = flagp(dmode!*, 'approximate),
            check_bits!* = check_bits!* + (if flagp(dmode!*, 'approximate) then 2*!:bprec!: else 0),
            dmode!* = (dmode!* eq '!:mod!: and dmode!*), !*exp = t, !*mcd = t, !*gcd = t,
            !*rationalize = nil, !*combinelogs = nil, !*expandlogs = nil, !*precise = t,
            sample_values!* = nil, known_roots!* = mkhash(0, 3, 0);

symbolic procedure solveeval args;
   % solve({equation, ...}, {x, ...}): the list of the solutions. An equation or an unknown that is
   % alone needs no list, and an expression stands for its being zero.
   begin scalar equations, unknowns, rows, stale;
      if null args then rederr "solve needs an equation";
      stale := dmode!* or not is_expanding();
      equations := if is_plain_equations car args then car args else aeval car args;
      unknowns := named_unknowns mapcar(cdr args, function aeval);
      rows := in_exact_mode function(lambda();
         begin scalar quotients;
            quotients := for each u in flat_items(aeval equations where !*resimp = stale) collect
               scalar_argument !*eqn2a u;
            if null cdr args then unknowns := default_unknowns quotients;
            if null unknowns then rederr "solve needs an unknown";
            return solved_rows(quotients, written_divisors equations, unknowns)
         end);
      return if rows then solutions_value(car rows, unknowns)
         else mk!*sq !*kk2q {'solve, reval equations, makelist unknowns}
   end;

symbolic procedure is_plain_equations u;
   if pairp u and car u memq '(list equal) then every_item(cdr u, function is_plain_equations)
   else is_plain u;

put('solve, 'psopfn, 'solveeval);
