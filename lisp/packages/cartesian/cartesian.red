% Real and imaginary parts. A name is complex until it is declared realvalued.
%
% The parts of a value are a pair of quotients. An operator's property cartesian has the formulas
% for its parts, in terms of the parts x and y of its argument.

create!-package('(cartesian), nil);

exports complex_magnitude, realvalued, notrealvalued, selfconjugate, complex_conjugates;

symbolic procedure declare_real(statement, names, setter);
   <<for each name in names do
        if rlistp name then declare_real(statement, cdr name, setter)
        else if idp name and name neq 'i then apply2(setter, {name}, 'realvalued)
        else wrong_argument(statement, name, "a name");
     rmsubs() >>;

symbolic procedure realvalued names;
   % realvalued x, f: declares that these names, and the calls of these operators, are real.
   declare_real('realvalued, names, function flag);

symbolic procedure notrealvalued names;
   % notrealvalued x, f: takes back what realvalued declared.
   declare_real('notrealvalued, names, function remflag);

symbolic procedure selfconjugate names;
   % selfconjugate x, f: declares names real, and operators real where their arguments are.
   <<for each name in names do
        if gettype name eq 'operator then flag({name}, 'keeps_real)
        else declare_real('selfconjugate, {name}, function flag);
     rmsubs() >>;

symbolic procedure parts_sum(a, b);
   addsq(car a, car b) . addsq(cdr a, cdr b);

symbolic procedure parts_product(a, b);
   subs2 subtrsq(multsq(car a, car b), multsq(cdr a, cdr b)) .
      subs2 addsq(multsq(car a, cdr b), multsq(cdr a, car b));

symbolic procedure squared_magnitude a;
   subs2 addsq(exptsq(car a, 2), exptsq(cdr a, 2));

symbolic procedure parts_reciprocal a;
   if null numr cdr a then invsq car a . cdr a
   else (quotsq(car a, size) . negsq quotsq(cdr a, size)) where size = squared_magnitude a;

symbolic procedure parts_power(a, n);
   if n < 0 then parts_reciprocal parts_power(a, -n)
   else if n = 1 then a
   else if evenp n then parts_power(parts_product(a, a), n/2)
   else parts_product(a, parts_power(a, n - 1));

symbolic procedure parts_of u;
   % The parts of the simplified prefix form U.
   if realvaluedp u then simp u . (nil ./ 1)
   else if u eq 'i then (nil ./ 1) . (1 ./ 1)
   else if atom u then unknown_parts u
   else if get(car u, 'dname) then parts_of_number u
   else if car u eq 'plus then merge_all(mapcar(cdr u, function parts_of), function parts_sum)
   else if car u eq 'times then merge_all(mapcar(cdr u, function parts_of), function parts_product)
   else if car u eq 'minus then parts_of {'times, -1, cadr u}
   else if car u eq 'quotient then parts_product(parts_of cadr u, parts_reciprocal parts_of caddr u)
   else if car u eq 'sqrt then root_parts(u, parts_of cadr u)
   else if car u eq 'expt then power_parts(u, cadr u, caddr u)
   else if car u eq 'log then logarithm_parts(u, parts_of cadr u)
   else if get(car u, 'cartesian) then by_formulas(get(car u, 'cartesian), parts_of cadr u)
   else unknown_parts u;

symbolic procedure parts_of_number element;
   (simp_element car parts . simp_element cdr parts) where parts = complex_parts element;

symbolic procedure unknown_parts u;
   part_kernel {'repart, u} . part_kernel {'impart, u};

symbolic procedure part_kernel call;
   (if value then simp_value_of(call, value) else mksq(call, 1)) where value = opmtch call;

symbolic procedure by_formulas(formulas, a);
   (simp subla(names, car formulas) . simp subla(names, cadr formulas))
      where names = {'x . prepsq car a, 'y . prepsq cdr a};

symbolic procedure has_known_angle a;
   % True if the parts A are free of unknown parts, so that their angle is a better answer.
   not smemqlp('(repart impart), {prepsq car a, prepsq cdr a});

symbolic procedure logarithm_parts(u, a);
   if not has_known_angle a then unknown_parts u
   else if null numr cdr a then by_formulas('((log (abs x)) (atan2 0 x)), a)
   else by_formulas('((quotient (log (plus (expt x 2) (expt y 2))) 2) (atan2 y x)), a);

symbolic procedure root_parts(u, a);
   % The sign of the imaginary part is that of the radicand's, and positive on the negative axis.
   begin scalar sign;
      sign := has_known_angle a and certain_sign prepsq cdr a;
      if null sign or sign = 0 and null certain_sign prepsq car a then return unknown_parts u;
      a := by_formulas('((sqrt (quotient (plus (sqrt (plus (expt x 2) (expt y 2))) x) 2))
                         (sqrt (quotient (difference (sqrt (plus (expt x 2) (expt y 2))) x) 2))),
                       a);
      return if sign < 0 then car a . negsq cdr a else a
   end;

symbolic procedure power_parts(u, base, exponent);
   if fixp exponent then parts_power(parts_of base, exponent)
   else if constant_exprp base or generic_sign base = 1 and realvaluedp base then
      by_formulas('((times (expt e x) (cos y)) (times (expt e x) (sin y))),
                  parts_product(parts_of exponent, parts_of reval {'log, base}))
   else unknown_parts u;

deflist('((sin ((times (sin x) (cosh y)) (times (cos x) (sinh y))))
          (cos ((times (cos x) (cosh y)) (minus (times (sin x) (sinh y)))))
          (sinh ((times (sinh x) (cos y)) (times (cosh x) (sin y))))
          (cosh ((times (cosh x) (cos y)) (times (sinh x) (sin y))))
          (tan ((quotient (sin (times 2 x)) (plus (cos (times 2 x)) (cosh (times 2 y))))
                (quotient (sinh (times 2 y)) (plus (cos (times 2 x)) (cosh (times 2 y))))))
          (tanh ((quotient (sinh (times 2 x)) (plus (cosh (times 2 x)) (cos (times 2 y))))
                 (quotient (sin (times 2 y)) (plus (cosh (times 2 x)) (cos (times 2 y))))))),
        'cartesian);

symbolic procedure complex_magnitude u;
   % The magnitude of the constant prefix form U, as a prefix form; nil if its parts are not known.
   (has_known_angle a and {'sqrt, prepsq squared_magnitude a}) where a = parts_of u;

symbolic procedure has_conjugate_rule u;
   assigned_value {'conj, u} or opmtch {'conj, u} or
      pairp u and not get(car u, 'dname) and find_item(arg, cdr u, has_conjugate_rule arg);

symbolic procedure commutes_with_conjugation u;
   pairp u and (flagp(car u, 'keeps_real) or car u eq 'expt and (fixp caddr u or cadr u eq 'e));

symbolic procedure conjugate_value args;
   % Where the user has named some conjugates, they are used in place of the parts.
   if (get('conj, 'opmtch) or get('conj, 'kvalue)) and commutes_with_conjugation car args
         and has_conjugate_rule car args
      then simp(caar args .
                   for each arg in cdar args collect if fixp arg then arg else {'conj, arg})
   else (subtrsq(car a, multsq(simp 'i, cdr a))) where a = parts_of car args;

symbolic procedure complex_conjugates names;
   % complex_conjugates z, w: declares that each of the two is the conjugate of the other. Lists of
   % two declare several pairs.
   if names and rlistp car names then for each entry in names do complex_conjugates getrlist entry
   else <<
      check_arity('complex_conjugates, names, 2);
      let2({'conj, car names}, cadr names, nil, t);
      let2({'conj, cadr names}, car names, nil, t) >>;

define_function('repart, '(realvalued), function(lambda args; car parts_of car args), '((z)),
                "repart(z): the real part of Z.");
define_function('impart, '(realvalued), function(lambda args; cdr parts_of car args), '((z)),
                "impart(z): the imaginary part of Z.");
define_function('conj, nil, function conjugate_value, '((z)),
                "conj(z): the complex conjugate of Z.");
