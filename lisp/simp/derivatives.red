% Derivatives.
%
% The derivative of a call comes from the first of: a rule for df, the operator's dfform, the chain
% rule, or else a df kernel. The chain rule takes each partial derivative from a rule for df with
% that argument free, or from the property partials: ((parameter ...) derivative ...).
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
         while count > 0 and numr q do <<q := subs2 diffsq(q, variable); count := count - 1>> >>;
      return q
   end;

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
      or subfg!* and by_rule derivative_kernel(kernel, variable)
      or (if not depends(kernel, variable) then nil ./ 1
          else if atom kernel then through_dependences(kernel, variable)
          else by_chain_rule(kernel, variable))
      or mksq(derivative_kernel(kernel, variable), 1);

symbolic procedure through_dependences(name, variable);
   !*expanddf and not(variable member cdr assoc(name, depl!*)) and
      sum_quotients for each other in cdr assoc(name, depl!*) collect
         multsq(difff(!*k2f name, other), difff(!*k2f other, variable));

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
      if assoc(call, depl!*) or assoc(car call, depl!*) or car call eq 'df then return nil;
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
