% Ordinary differential equations.
%
% An equation is a quotient that is to be zero, in X and a jet: the list of the kernels that stand
% for y and its derivatives, none of which depends on X. A solution is (explicit . y) or
% (implicit . g), where g is zero along it. No solution is believed until it has been substituted.

create!-package('(odesolve tools first curves linear higher), nil);

load_builtin 'series;
load_builtin 'int;

fluid '(depl!* !!arbconst
        ode_constants!*);   % the constants of integration made so far, the latest first

mkop 'arbconst;
put('arbconst, 'operator_help, "arbconst(n): any constant. N tells one from another.");

% Arguments.

symbolic procedure derivatives_in(u, found);
   if atom u or get(car u, 'dname) then found
   else if car u eq 'df then union({u}, found)
   else <<for each arg in cdr u do found := derivatives_in(arg, found); found>>;

symbolic procedure order_of(call, y, x);
   % The order of the derivative CALL if it is one of Y by X, and otherwise 0.
   if cadr call neq y then 0
   else if every_item(listed_variables cddr call, function(lambda name; name = x))
      then length listed_variables cddr call
   else rederr {"odesolve cannot solve for the partial derivative", expression_text call};

symbolic procedure equation_variables(u, args);
   % The pair of the unknown and its variable, from ARGS or else from the derivatives in U.
   begin scalar call, y;
      if length args < 2 then <<
         y := args and kernel_argument('odesolve, car args);
         call := find_item(call, derivatives_in(reval !*eqn2a u, nil), null y or cadr call = y)
            or rederr "odesolve finds no derivative: name the unknown and its variable";
         args := {cadr call, caddr call} >>;
      y := variable_argument('odesolve, car args) . variable_argument('odesolve, cadr args);
      if car y = cdr y then rederr "odesolve needs an unknown that is not its own variable";
      if not depends(car y, cdr y) then <<
         lprim {"depend", concat(expression_text car y, ","), expression_text cdr y};
         depend1(car y, cdr y, t) >>;
      return y
   end;

symbolic procedure condition_sets(u, x);
   % The pairs (point . equations) for U, a list {x = a, y = b, ...} or a list of such lists.
   begin scalar items, place;
      items := if rlistp u then cdr u else list_argument('odesolve, u);
      items := for each item in items collect if eqexpr item or rlistp item then
         item else reval item;
      if items and every_item(items, function rlistp) then
         return for each item in items join condition_sets(item, x);
      if null items then return nil;
      items := for each item in items collect
         if eqexpr item then {'equal, exact_prefix cadr item, exact_prefix caddr item}
         else wrong_argument('odesolve, item, "an equation as a condition");
      place := find_item(item, items, cadr item = x) or
         rederr {"The conditions for odesolve must give a value of", expression_text x};
      return {caddr place . mapcar(delete(place, items), function !*eqn2a)}
   end;

% Solving.

symbolic procedure jet_names(forms, y, x);
   % The pairs of Y and of each of its derivatives in FORMS, by rising order, with a new kernel.
   begin integer order;
      for each call in derivatives_in(makelist forms, nil) do
         order := max2(order, order_of(call, y, x));
      return for j := 0:order collect
         (if j = 0 then y else if j = 1 then {'df, y, x} else {'df, y, x, j}) . new_ode_name()
   end;

symbolic procedure result_equations(solutions, y, name);
   % The constants become calls of arbconst, in the order in which they were made.
   begin scalar u, names;
      u := makelist for each solution in solutions collect
         if car solution eq 'explicit then {'equal, name, prepsq cdr solution}
         else {'equal, prepf numr cdr solution, 0};
      names := for each c in reverse ode_constants!* join
         smemq(c, u) and {c . {'arbconst, !!arbconst := !!arbconst + 1}};
      return subla((name . y) . names, u)
   end;

symbolic procedure solved_equation(u, y, x, conditions);
   with_exact_algebra(400000, function(lambda();
      begin scalar names, jet, ode_constants!*, solutions;
         names := jet_names({u}, y, x);
         jet := mapcar(names, function cdr);
         conditions := for each entry in conditions collect
            car entry . for each c in cdr entry collect closed_value sublis(names, c);
         solutions := ode_solutions(numr closed_value sublis(names, u) ./ 1, x, jet, conditions);
         return unless_misread(result_equations(cdr solutions, y, car jet), u)
      end));

symbolic procedure evaluate_odesolve args;
   % odesolve(equation, y, x, {x = a, y = b, df(y, x) = c, ...}): the list of the solutions for Y as
   % a function of X. The conditions may be left out, or be a list of such lists for several points.
   begin scalar u, variables, conditions, y, x;
      if null args or length args > 4 then
         rederr "odesolve needs an equation, an unknown and its variable, and perhaps conditions";
      variables := equation_variables(car args, first_items(cdr args, 2));
      y := car variables;
      x := cdr variables;
      u := if eqexpr car args or eqcar(car args, 'list) then car args else reval car args;
      if eqcar(u, 'list) and length u = 2 then u := cadr u;
      if getrtype(u := !*eqn2a u) then wrong_argument('odesolve, u, "one equation between scalars");
      u := exact_prefix u;
      if length args = 4 then conditions := condition_sets(cadddr args, x);
      if length jet_names(u . mapcan(conditions, function(lambda c; append(cdr c, nil))), y, x)
            > length jet_names({u}, y, x) then
         rederr "The conditions for odesolve hold a derivative of higher order than the equation";
      return (if found then aeval found
              else mk!*sq !*kk2q('odesolve . u . y . x . (conditions and {reval cadddr args})))
         where found = solved_equation(u, y, x, conditions)
   end;

put('odesolve, 'psopfn, function evaluate_odesolve);
