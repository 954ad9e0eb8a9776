% Solving equations.
%
%     value       any algebraic value; it is zero in an equation
%     root        (value . multiplicity)
%     solution    ((unknown . value) ...); an unknown that is left out is free. A value may mention
%                 free unknowns, and those whose own value is a root_of.
%
% The methods work on exact, expanded forms. They may give false roots, which checking.red removes,
% and one that could lose roots throws to `unsolved` instead.

create!-package('(solve numeric checking extension radicals preimages equations exponential
                  circular linear systems results command), nil);

load_builtin 'balls;
load_builtin 'groebner;
load_builtin 'features;

exports give_up_solving, equation_form, varying_kernels, new_arbint, calls_to, with_values,
   placeholder_kernel, holds_kernel, distinct_items, expand_cases;

global '(!!arbint);
fluid '(depl!*);

symbolic procedure give_up_solving();
   % Abandons the equation or the system at hand.
   throw('unsolved, nil);

symbolic procedure equation_form value;
   % The form that is zero where VALUE is.
   numr simp!* value;

symbolic procedure holds_kernel(u, kernel);
   % True if KERNEL is written in the value U. Declared dependences do not count.
   depends(u, kernel) where depl!* = nil;

symbolic procedure varying_kernels(form, unknowns);
   % The kernels of FORM that hold any of UNKNOWNS.
   for each kernel in kernels form join
      find_item(x, unknowns, holds_kernel(kernel, x)) and {kernel};

symbolic procedure distinct_items items;
   % ITEMS without repeats, in order.
   begin scalar kept;
      for each item in items do if not(item member kept) then kept := item . kept;
      return reversip kept
   end;

symbolic procedure placeholder_kernel();
   % A kernel that is in no expression yet.
   unique_kernel gensym();

symbolic procedure with_values(value, pairs);
   % VALUE after the substitution PAIRS.
   if pairs then subeval1(pairs, value) else value;

symbolic procedure new_arbint();
   % A new call of arbint.
   <<note_arbint nil; {'arbint, !!arbint := !!arbint + 1}>>;

symbolic procedure note_arbint call;
   % The functions look for whole turns only once there is an arbint.
   <<if not has_feature('arbint, 'integer) then declare_feature('arbint, 'integer); nil>>;

symbolic procedure calls_to(name, u);
   % The different calls of the operator NAME in the value U.
   if atom u then nil
   else if car u eq '!*sq then calls_to(name, 'list . kernels_of_all {numr cadr u, denr cadr u})
   else if car u eq name then {u}
   else if get(car u, 'dname) then nil
   else begin scalar found;
      for each arg in cdr u do found := append(found, setdiff(calls_to(name, arg), found));
      return found
   end;

symbolic procedure separate_cases u;
   begin scalar choice;
      choice := calls_to('one_of, u);
      if null choice then return {u};
      choice := car choice;
      return for each value in (if rlistp cadr choice then cdadr choice else cdr choice) join
         separate_cases subst(value, choice, u)
   end;

symbolic procedure expand_cases solutions;
   % expand_cases l: the list of solutions L, with one for each choice that a one_of leaves open.
   makelist for each u in list_argument('expand_cases, solutions) join separate_cases reval u;

flag('(expand_cases), 'opfn);
flag('(one_of), 'listargp);

for each name in '(root_of one_of arbint arbcomplex) do mkop name;
flag('(arbint), 'realvalued);
flag('(arbint), 'integer_valued);
put('arbint, 'rewritefn, function note_arbint);

put('root_of, 'operator_help, "root_of(u, x_, tag): any one value of X_ at which U is zero.");
put('one_of, 'operator_help, "one_of(a, b, ...): any one of the values; see expand_cases.");
put('arbint, 'operator_help, "arbint(n): any integer. N tells one from another.");
put('arbcomplex, 'operator_help, "arbcomplex(n): any complex number. N tells one from another.");
