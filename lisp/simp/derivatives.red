% Derivatives.
%
% The derivative of a call comes from the first of: a rule for df, the operator's dfform, the chain
% rule, or else a df kernel. A rule for a derivative also gives the higher and the mixed ones. The
% chain rule takes each partial derivative from a rule for df with that argument free, or from the
% property partials: ((parameter ...) derivative ...).
% An operator whose table depends on the call has a function of that as its property partialsfn.

exports simpdf, diffsq, difff, diffp, derivative_kernel, listed_variables;

fluid '(depl!* !*expanddf ncmp!* dmode!* subfg!*
        known_derivatives!*);   % a table from kernels, for the variable at hand

algebra_switch('expanddf, nil, "Use the chain rule on names that depend on a variable indirectly.");

symbolic procedure simpdf args;
   % df(u, x, n, y, ...): U differentiated N times by X, then by Y, and so on.
   begin scalar q, variable, count;
      if length args < 2 then rederr "df needs an expression and a variable";
      q := simp!* car args;
      args := cdr args;
      while args do <<
         variable := kernel_argument('df, car args);
         args := cdr args;
         count := args and exact_value car args;
         if fixp count then args := cdr args else count := 1;
         if count < 0 then wrong_argument('df, count, "an order that is not negative");
         if count > 1000000 and not has_degree_below(count, q, variable) then
            wrong_argument('df, count, "an order of at most a million");
         while count > 0 and numr q do <<q := subs2 diffsq(q, variable); count := count - 1>> >>;
      return q
   end;

symbolic procedure has_degree_below(bound, q, variable);
   % True if the quotient Q is a polynomial in VARIABLE whose degree is small and below BOUND.
   numrdeg(numr q, variable) < min2(bound, 1000000) and not depends(prepf denr q, variable)
      and not ldepends(delete(variable, kernels numr q), variable);

put('df, 'simpfn, 'simpdf);
flag('(df), 'typed_by_first);

symbolic procedure diffsq(q, variable);
   % The derivative of the quotient Q by the kernel VARIABLE.
   begin scalar above, below;
      above := difff(numr q, variable);
      if denr q = 1 then return above;
      below := difff(denr q, variable);
      return multsq(subtrsq(above, multsq(q, below)), 1 ./ denr q)
   end;

symbolic procedure may_vary(form, variable);
   % True if something in FORM other than VARIABLE itself may depend on it.
   if domainp form then pairp form and get(car form, 'domain!-diff!-fn)
   else (if atom mvar form then depl!* and assoc(mvar form, depl!*) or ldeg form < 0
         else not(mvar form eq variable) or ncmp!*)
      or pairp lc form and may_vary(lc form, variable) or may_vary(red form, variable);

symbolic procedure difff(form, variable);
   % The derivative of FORM by the kernel VARIABLE, as a quotient.
   if may_vary(form, variable) or get('df, 'opmtch) then
      (by_product_rule(form, variable) where known_derivatives!* = mkhash(0, 0, 0))
   else diff(form, variable) ./ 1;

symbolic procedure by_product_rule(form, variable);
   begin scalar parts;
      while not domainp form do <<
         parts := multpq(lpow form, by_product_rule(lc form, variable)) .
            multsq(power_derivative(lpow form, variable), lc form ./ 1) . parts;
         form := red form >>;
      if pairp form and get(car form, 'domain!-diff!-fn) then
         parts := apply2(get(car form, 'domain!-diff!-fn), form, variable) . parts;
      return sum_quotients reversip parts
   end;

symbolic procedure diffp(power, variable);
   % The derivative of POWER by the kernel VARIABLE, as a quotient.
   difff(!*p2f power, variable);

symbolic procedure lower_power(kernel, degree);
   if degree = 0 then 1 ./ 1 else !*p2q(kernel .^ degree);

symbolic procedure power_derivative(power, variable);
   begin scalar kernel, slope;
      kernel := car power;
      if pairp kernel and not(kernel eq variable) and get(car kernel, 'dfform) then
         return apply3(get(car kernel, 'dfform), kernel, variable, pdeg power);
      slope := gethash(kernel, known_derivatives!*) or
         puthash(kernel, known_derivatives!*, kernel_derivative(kernel, variable));
      if not noncomp kernel then
         return multsq(simp pdeg power, multsq(lower_power(kernel, pdeg power - 1), slope));
      return sum_quotients for k := 1:pdeg power collect
         multsq(multsq(lower_power(kernel, k - 1), slope), lower_power(kernel, pdeg power - k))
   end;

symbolic procedure by_rule call;
   (value and simp_value_of(call, value)) where value = (assigned_value call or opmtch call);

symbolic procedure varies_twice(kernel, variable);
   % True if two arguments depend on VARIABLE, when a rule for one of them is only a part of the
   % answer.
   pairp kernel and length(for each arg in cdr kernel join depends(arg, variable) and {arg}) > 1;

symbolic procedure kernel_derivative(kernel, variable);
   if kernel eq variable then 1 ./ 1
   else if sfp kernel then difff(kernel, variable)
   else varies_twice(kernel, variable) and by_chain_rule(kernel, variable)
      or subfg!* and (by_rule derivative_kernel(kernel, variable)
                      or by_lower_rule(kernel, variable))
      or (if is_independent(kernel, variable) then nil ./ 1
          else if eqcar(kernel, 'sub) then held_derivative(kernel, variable)
          else pairp kernel and by_chain_rule(kernel, variable)
             or !*expanddf and through_dependences(kernel, variable))
      or mksq(derivative_kernel(kernel, variable), 1);

symbolic procedure is_independent(kernel, variable);
   % A derivative of y counts as independent of y itself, as in Lagrange's equations.
   not depends(kernel, variable) or eqcar(kernel, 'df) and cadr kernel = variable;

symbolic procedure splittings variables;
   % Each way to part the sorted VARIABLES, which may repeat, as a pair of two lists.
   if null variables then {nil . nil}
   else for each parts in splittings cdr variables join
      ((car variables . car parts) . cdr parts) .
         (not(car variables member car parts) and {car parts . car variables . cdr parts});

symbolic procedure by_lower_rule(kernel, variable);
   % The derivative of the df KERNEL, from a rule that leaves out some of its differentiations.
   begin scalar q;
      if not(eqcar(kernel, 'df) and (get('df, 'opmtch) or get('df, 'kvalue))) then return nil;
      for each parts in cdr splittings listed_variables cddr kernel do
         if q := by_rule('df . cadr kernel . counted_variables ordn(variable . car parts)) then
            return for each other in cdr parts do q := diffsq(subs2 q, !*a2k other);
      return q
   end;

symbolic procedure held_derivative(kernel, variable);
   % The chain rule for the kernel (sub (equal x a) ... u).
   begin scalar equations, slopes;
      equations := first_items(cdr kernel, length kernel - 2);
      slopes := for each equation in equations collect
         cadr equation . diffsq(simp!* caddr equation, variable);
      if null assoc(variable, slopes) then slopes := (variable . (1 ./ 1)) . slopes;
      return sum_quotients for each entry in slopes join numr cdr entry and
         {multsq(simp('sub . append(equations, {{'df, lastcar kernel, car entry}})), cdr entry)}
   end;

symbolic procedure direct_variables u;
   % What the name U is declared to depend on, or the one name that the call U is applied to.
   if eqcar(u, 'df) then direct_variables cadr u
   else if assoc(u, depl!*) then cdr assoc(u, depl!*)
   else pairp u and length u = 2 and idp cadr u and null assoc(car u, depl!*) and cdr u;

symbolic procedure through_dependences(kernel, variable);
   (others and not(variable member others) and
       sum_quotients for each other in others collect
          multsq(difff(!*k2f kernel, other), difff(!*k2f other, variable)))
      where others = direct_variables kernel;

symbolic procedure partial_derivative(call, n);
   % The derivative of CALL in its argument N, as a prefix form, or nil if it is not known.
   begin scalar general, found, table;
      autoload car call;
      general := copy call;
      nth(general, n + 1) := '!*argument!*;
      if found := opmtch {'df, general, '!*argument!*} then
         return subsublis({'!*argument!* . nth(call, n + 1)}, reval found);
      table := if get(car call, 'partialsfn) then apply1(get(car call, 'partialsfn), call)
         else get(car call, 'partials);
      return table and length car table = length cdr call and
         subla(pair(car table, cdr call), nth(cdr table, n))
   end;

symbolic procedure by_chain_rule(call, variable);
   % The derivative of CALL, or nil if a partial derivative that it needs is not known.
   begin scalar parts, partial, unknown;
      if assoc(call, depl!*) or assoc(car call, depl!*) or car call memq '(df sub) then
         return nil;
      for n := 1:length cdr call do
         if depends(nth(cdr call, n), variable) then
            if partial := partial_derivative(call, n) then
               parts := multsq(simp partial, diffsq(simp!* nth(cdr call, n), variable)) . parts
            else unknown := t;
      return not unknown and sum_quotients parts
   end;

symbolic procedure listed_variables args;
   % The variables that the arguments x, n, y, ... of df stand for, each as often as its order.
   if null args then nil
   else if cdr args and fixp cadr args then
      append(nlist(car args, cadr args), listed_variables cddr args)
   else car args . listed_variables cdr args;

symbolic procedure counted_variables variables;
   begin integer count;
      if null variables then return nil;
      for each other in variables do if other = car variables then count := count + 1;
      return car variables . append(count > 1 and {count},
                                    counted_variables cdr pnth(variables, count))
   end;

symbolic procedure derivative_kernel(u, variable);
   % The call of df for the kernel U by VARIABLE, merged with U if that is one, its variables
   % sorted.
   if eqcar(u, 'df) then 'df . cadr u . counted_variables ordn(variable . listed_variables cddr u)
   else {'df, u, variable};
