% What the dialect adds to the simplifiers of arithmetic: lists and equations as operands, the
% special forms, and the options that the general representation does not have.

exports with_floats, mapped_over_bundles, unusual_operands;

fluid '(expand_above!* expand_below!* macsyma_demoivre!* macsyma_exponentialize!*
        root_expansion!* real_domain!*);

symbolic procedure with_floats(u, integers);
   % U with floats for its fractions and constants, and for its whole numbers too if INTEGERS.
   % Exponents stay exact, and so does e as the base of one that varies.
   if fixp u then (if integers then float u else u)
   else if is_general_leaf u then general_float u or u
   else if is_program u or get(car u, 'subscripts_of) or get(car u, 'plain_fn) then u
   else if general_float u then general_float u
   else if car u eq 'times and cadr u = -1 then
      general_negative with_floats(general_negative u, integers)
   else if car u eq 'expt then
      (if base = cadr u and exponent = caddr u then u else general_power(base, exponent))
         where base = (if cadr u eq 'e then 'e else with_floats(cadr u, integers)),
               exponent = (if is_general_number caddr u then caddr u else with_floats(caddr u, nil))
   else general_map(u, function(lambda arg; with_floats(arg, integers)));

% Lists and equations.

symbolic procedure spread_over(bundle, call);
   car bundle . for n := 1:length cdr bundle collect
      general_call(car call, for each arg in cdr call collect
         if not eqcar(arg, car bundle) then arg
         else if length arg = length bundle then nth(cdr arg, n)
         else rederr {"Lists of", length cdr bundle, "and of", length cdr arg, "do not combine"});

symbolic procedure mapped_over_bundles(u, fn);
   % The function FN of U, or of each of its parts if it is a list or a relation.
   if eqcar(u, 'list) or flagpcar(u, 'macsyma_relation) then
      car u . for each part in cdr u collect mapped_over_bundles(part, fn)
   else apply1(fn, u);

symbolic procedure unusual_operands(call, with_equations);
   % The value of CALL if an operand is a list, an equation or a special form.
   begin scalar found;
      for each arg in cdr call do
         if pairp arg and (car arg eq 'list or not eqcar(found, 'list) and
               (car arg eq 'equal and with_equations or null found and get(car arg, 'plain_fn)))
            then found := arg;
      return found and
         if null get(car found, 'plain_fn) then spread_over(found, call) else special_operation call
   end;

symbolic procedure special_operation call;
   find_item(arg, cdr call, eqcar(arg, 'taylor!*)) and series_operation call or
      ((if car call memq '(plus times expt) and find_item(arg, cdr call, eqcar(arg, '!*rat!*))
           then rational_form value else value)
          where value = general_call(car call, mapcar(cdr call, function plain_general)));

% Arithmetic.

symbolic procedure is_expanding();
   expand_above!* > 0 or expand_below!* > 0;

symbolic procedure simplify_sum call;
   unusual_operands(call, t);

symbolic procedure distributed u;
   (if null inner then u
    else general_sum for each term in cdr inner collect
       general_product(term . delete(inner, cdr u)))
      where inner = (eqcar(u, 'times) and find_item(arg, cdr u, eqcar(arg, 'plus)));

symbolic procedure simplify_product call;
   unusual_operands(call, t) or is_expanding() and distributed general_builtin call;

symbolic procedure multiplied_power(base, n);
   if n < 0 then general_power(multiplied_power(base, -n), -1)
   else if n = 1 then base
   else general_sum for each left in general_terms multiplied_power(base, n - 1) join
      for each right in cdr base collect general_product {left, right};

symbolic procedure turned_exponential exponent;
   begin scalar real_part, angle;
      for each term in general_terms general_expand exponent do
         if 'i memq general_factors term then angle := delete('i, general_factors term) . angle
         else real_part := term . real_part;
      angle := general_sum mapcar(angle, function general_product);
      return angle neq 0 and general_product
         {general_power('e, general_sum real_part),
          general_sum {general_call('cos, {angle}),
                       general_product {'i, general_call('sin, {angle})}}}
   end;

symbolic procedure splits_roots();
   root_expansion!* eq 'all or root_expansion!* and real_domain!*;

symbolic procedure own_power(base, exponent);
   if eqcar(base, 'plus) then
      fixp exponent and abs exponent > 1 and exponent <= expand_above!*
         and -exponent <= expand_below!* and multiplied_power(base, exponent)
   else if eqcar(base, 'times) then
      not(splits_roots() or is_integer_valued exponent) and {'expt, base, exponent}
   else if eqcar(base, 'abs) then
      fixp exponent and exponent > 1 and is_general_real cadr base and not evenp exponent
         and general_product {general_power(cadr base, exponent - 1), base}
   else if base = -1 then
      eqcar(exponent, 'plus) and parity_of exponent eq 'integer and {'expt, base, exponent}
   else base eq 'e and macsyma_demoivre!* and not macsyma_exponentialize!* and smemq('i, exponent)
      and turned_exponential exponent;

symbolic procedure simplify_power call;
   length call = 3 and (unusual_operands(call, t) or own_power(cadr call, caddr call));

deflist('((plus simplify_sum) (times simplify_product) (expt simplify_power)), 'macsyma_simplifier);
