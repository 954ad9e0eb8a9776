% What analysed code calls.
%
% An operand is an integer or a standard quotient. Fetching one has no effect, and gives nil unless
% the value is ready for arithmetic as it stands. The operations on operands are those that simp
% would choose, with a short cut for integers.

exports is_plain_arithmetic, operand, integer_operand, operand_sum, operand_product,
   operand_negative, operand_quotient, operand_power, sum_of_operands, product_of_operands,
   operand_value, integer_value, wants_values, call_on_values, is_plain_substitution,
   kernel_to_replace, resolved_value, differentiable_operand, operand_derivative;

global '(!*sqvar!* mul!*);
fluid '(!*analysis dmode!* evaluator_fn!* !*exp !*mcd !*resimp subfg!* asymplis!* wtl!* depl!*
        !*sub2 powlis1!* !*match ideal_rules!*);

symbolic procedure is_plain_arithmetic();
   % True unless a switch, a domain, a representation or a truncation changes what arithmetic does.
   !*analysis and !*exp and !*mcd and subfg!*
      and not(dmode!* or evaluator_fn!* or !*resimp or asymplis!* or wtl!*);

symbolic inline procedure as_operand q;
   if denr q eq 1 and atom numr q then numr q or 0 else q;

symbolic inline procedure as_quotient u;
   if atom u then !*d2q u else u;

symbolic inline procedure value_operand value;
   if fixp value then value else eqcar(value, '!*sq) and caddr value and as_operand cadr value;

symbolic procedure kernel_operand name;
   % The quotient for a NAME that stands for itself is made once, and kept while it is current.
   begin scalar known;
      known := get(name, 'kept_operand);
      if known and caar known then return cdr known;
      if get(name, 'opmtch) or get(name, 'idvalfn) or flagp(name, 'share) or rules_for_name name
         then return nil;
      return cdr put(name, 'kept_operand, !*sqvar!* . !*kk2q name)
   end;

symbolic procedure is_plain_derivative();
   % True if no rule or dependence bears on the derivative of a polynomial in names.
   get('df, 'simpfn) eq 'simpdf and not(flagp('df, 'opfn) or get('df, 'opmtch) or get('df, 'kvalue)
                                        or depl!* or powlis1!* or !*match);

symbolic procedure differentiable_operand u;
   % For the prefix form (df p x), the operand for P if it is such a polynomial; or nil.
   is_plain_derivative() and is_free_name caddr u and
      (((atom q or denr q eq 1 and is_in_names numr q) and q) where q = operand cadr u);

symbolic procedure operand_derivative(a, name);
   % The derivative by NAME of an operand that differentiable_operand gave.
   if atom a then 0 else diff(numr a, name) ./ 1;

symbolic procedure is_free_name u;
   idp u and null get(u, 'avalue) and null ideal_rules!* and operand u;

symbolic procedure operand u;
   % The operand for the prefix form U, or nil.
   if pairp u then value_operand u
   else if fixp u then u
   else if not idp u or null u or get(u, 'rtype) then nil
   else (if entry then value_operand cadr entry else kernel_operand u)
      where entry = get(u, 'avalue);

symbolic procedure integer_operand u;
   % The operand for the prefix form U if that is an integer, and otherwise nil.
   (fixp n and n) where n = operand u;

symbolic procedure operand_sum(a, b);
   % The sum of two operands.
   if atom a and atom b then a + b
   else if atom b and denr a eq 1 then addf(numr a, !*n2f b) ./ 1
   else addsq(as_quotient a, as_quotient b);

symbolic procedure operand_product(a, b);
   % The product of two operands.
   if atom a and atom b then a*b
   else if atom a and denr b eq 1 then multd(!*n2f a, numr b) ./ 1
   else multsq(as_quotient a, as_quotient b);

symbolic procedure operand_negative a;
   % The negative of an operand.
   if atom a then -a else negsq a;

symbolic procedure operand_quotient(a, b);
   % One operand over another.
   quotsq(as_quotient a, as_quotient b);

symbolic procedure operand_power(a, n);
   % An operand to the integer power N.
   if n <= 0 then simp {'expt, if atom a then a else mk!*sq a, n}
   else if atom a then !:expt(!*n2f a, n) or 0
   else exptsq(a, n);

symbolic procedure are_few_polynomials operands;
   % Among polynomials the grouping cannot change the result, and among a few it saves no time.
   length operands < 4 and not find_item(a, operands, pairp a and denr a neq 1);

symbolic procedure folded(operands, operation);
   begin scalar total;
      total := car operands;
      for each a in cdr operands do total := apply2(operation, total, a);
      return total
   end;

symbolic procedure sum_of_operands operands;
   % The sum of a list of OPERANDS.
   if atomlis operands or are_few_polynomials operands then folded(operands, function operand_sum)
   else sum_quotients for each a in operands collect as_quotient a;

symbolic procedure product_of_operands operands;
   % The product of a list of OPERANDS.
   if atomlis operands or are_few_polynomials operands
      then folded(operands, function operand_product)
   else product_quotients for each a in operands collect as_quotient a;

symbolic procedure operand_value a;
   % The algebraic value of the operand A, after the closing work.
   if atom a then a else mk!*sq(finish_quotient a where mul!* = nil);

symbolic procedure integer_value n;
   % As aeval, for the integer N.
   if dmode!* then aeval n else n;

symbolic procedure is_plain_substitution();
   % True if sub is the built-in one, and would work on standard quotients.
   is_plain_arithmetic() and get('sub, 'psopfn) eq 'subeval and not flagp('sub, 'opfn);

symbolic procedure kernel_to_replace u;
   % The kernel for the left side U of an equation in sub.
   if is_plain_arithmetic() and is_free_name u then u else substituted_kernel u;

symbolic procedure wants_values name;
   % True if NAME is now an algebraic procedure or an array.
   !*analysis and not(dmode!* or evaluator_fn!*) and
      if flagp(name, 'opfn) then get(name, 'takes_values) and not flagp(name, 'noval)
      else get(name, 'rtype) eq 'array and null get(name, 'psopfn);

symbolic procedure call_on_values(name, values);
   % The value of the procedure or the array NAME on evaluated arguments.
   aeval if flagp(name, 'opfn) then apply(name, for each value in values collect as_argument value)
         else getel(name . values) or 0;

symbolic procedure resolved_value u;
   % As aeval, for the prefix form U whose calls of procedures have been made.
   evaluate_typed(u, getrtype u, nil);

flag('(is_plain_arithmetic operand integer_operand operand_sum operand_product operand_negative
       operand_quotient operand_power sum_of_operands product_of_operands operand_value
       integer_value wants_values call_on_values is_plain_substitution kernel_to_replace
       resolved_value differentiable_operand operand_derivative resolve_calls), 'run_time);
