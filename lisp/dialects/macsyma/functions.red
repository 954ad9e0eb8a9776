% What the dialect adds to the simplifiers of functions.

fluid '(macsyma_exponentialize!* half_angles!* expanding_angles!*);

deflist('((sin (times (expt -1 (floor (quotient x (times 2 pi))))
                      (sqrt (quotient (difference 1 (cos x)) 2))))
          (cos (times (expt -1 (floor (quotient (plus x pi) (times 2 pi))))
                      (sqrt (quotient (plus 1 (cos x)) 2))))
          (tan (quotient (difference 1 (cos x)) (sin x))) (cot (quotient (plus 1 (cos x)) (sin x)))
          (sec (recip (cos (quotient x 2)))) (csc (recip (sin (quotient x 2))))
          (sinh (times (quotient (abs x) x) (sqrt (quotient (difference (cosh x) 1) 2))))
          (cosh (sqrt (quotient (plus (cosh x) 1) 2)))
          (tanh (quotient (difference (cosh x) 1) (sinh x)))
          (coth (quotient (plus (cosh x) 1) (sinh x)))
          (sech (recip (cosh (quotient x 2)))) (csch (recip (sinh (quotient x 2))))),
        'half_angle_formula);

symbolic procedure half_angle_value(name, u);
   eqcar(u, 'times) and eqcar(cadr u, '!:rn!:) and number_below cadr u = 2 and is_general_real u
      and not is_constant_valued u and not looks_negative u
      and general_instance(get(name, 'half_angle_formula), {'x . general_product {2, u}});

symbolic procedure simplify_function call;
   length call = 2 and unusual_operands(call, nil);

symbolic procedure simplify_angle call;
   length call = 2 and
      (unusual_operands(call, nil)
       or macsyma_exponentialize!* and general_simplify exponential_formula(car call, cadr call)
       or expanding_angles!* and expanded_angle call
       or half_angles!* and half_angle_value(car call, cadr call));

for each name in '(log abs factorial asin acos atan acot asec acsc asinh acosh atanh acoth asech
                   acsch) do put(name, 'macsyma_simplifier, 'simplify_function);

for each name in '(sin cos tan cot sec csc sinh cosh tanh coth sech csch) do <<
   put(name, 'macsyma_simplifier, 'simplify_angle);
   flag({name}, 'keeps_special_forms) >>;

flag('(log asin acos atan asinh atanh), 'keeps_special_forms);

symbolic procedure simplify_special call;
   % The values at constants are REDUCE's.
   unusual_operands(call, nil) or every_item(cdr call, function is_constant_valued) and
      (if find_item(arg, cdr call, floatp arg) then rounded_by_reduce call
       else (not smemq(car call, value) and from_reduce value) where value = reduce_value call);

symbolic procedure simplify_factorial call;
   simplify_function call or length call = 2 and is_general_number cadr call and not fixp cadr call
      and ((not eqcar(value, 'gamma) and value)
              where value = general_call('gamma, {number_sum(cadr call, 1)}));

symbolic procedure simplify_double_factorial call;
   (fixp n and n >= -1 and (for k := 0:(n - 1)/2 product max2(n - 2*k, 1)))
      where n = carx(cdr call, "!!");

symbolic procedure simplify_residue call;
   <<check_arity("mod", cdr call, 2);
     if caddr call = 0 then cadr call
     else (is_general_number count and
              general_difference(cadr call, general_product {caddr call, count}))
        where count = general_call('floor, {general_quotient(cadr call, caddr call)}) >>;

symbolic procedure simplify_binomial call;
   if length call = 3 and fixp caddr call and caddr call >= 0 and not is_general_number cadr call
      then general_product(general_fraction(1, factorial caddr call) .
                           for k := 1:caddr call collect general_sum {cadr call, 1 - k})
   else simplify_special call;

symbolic procedure simplify_rounding call;
   (if is_integer_valued u then u
    else if floatp u then apply1(car call, u)
    else simplify_special call) where u = carx(cdr call, car call);

symbolic procedure simplify_signum call;
   (if null cdr signs then car signs
    else if general_coefficient u neq 1 then
       general_product {number_sign general_coefficient u,
                        general_call('sign, {general_product cddr u})}
    else simplify_function call) where signs = possible_signs u where u = carx(cdr call, 'sign);

symbolic procedure is_surpassed(u, others, relation);
   find_item(other, others, macsyma_truth {relation, other, u} eq 'true);

symbolic procedure simplify_extreme call;
   begin scalar relation, kept;
      relation := if car call eq 'max then 'geq else 'leq;
      for each u in nested_operands(car call, cdr call) do
         if not is_surpassed(u, kept, relation) then kept := u .
            for each other in kept join not is_surpassed(other, {u}, relation) and {other};
      return if null kept then (if car call eq 'max then '!*minf!* else 'infinity)
         else if cdr kept then car call . general_sort kept
         else car kept
   end;

deflist('((gamma simplify_special) (erf simplify_special) (zeta simplify_special)
          (atan2 simplify_special) (factorial simplify_factorial) (binomial simplify_binomial)
          (floor simplify_rounding) (ceiling simplify_rounding) (sign simplify_signum)
          (max simplify_extreme) (min simplify_extreme) (!*mod!* simplify_residue)
          (!*double!* simplify_double_factorial)),
        'macsyma_simplifier);

symbolic procedure conjugate_of u;
   general_call('!*conjugate!*, {u});

symbolic procedure simplify_conjugate call;
   (if u eq 'i or idp u and has_feature(u, 'imaginary) then general_negative u
    else if is_general_leaf u then (not(has_feature(u, 'complex) and not is_general_real u) and u)
    else if car u eq '!*conjugate!* then cadr u
    else if car u eq 'abs or has_feature(car u, 'real) then u
    else (car u memq '(plus times list equal) or get(car u, 'trig_facts) or car u eq 'expt and
             (is_integer_valued caddr u or general_sign cadr u eq 'pos))
       and general_map(u, function conjugate_of)) where u = carx(cdr call, "conjugate");

put('!*conjugate!*, 'macsyma_simplifier, 'simplify_conjugate);
