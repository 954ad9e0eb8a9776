% Random expressions under random switches. Simplifying keeps the value, simplifying again changes
% nothing, and what off nat prints reads back equal. Values are Arb's, for the trees as they stand.

fluid '(trial_switches!*)$

trial_switches!* := '(exp mcd gcd lcm factor precise rationalize combineexpt expandlogs combinelogs
                      rational complex rounded allfac div rat)$

symbolic procedure random_leaf();
   if random 5 < 3 then random_item '(x x y)
   else random_item '(1 2 2 3 4 6 8 12 -1 -2 -8 pi pi e i (quotient 1 2) (quotient -2 3))$

symbolic procedure random_exponent depth;
   if random 4 = 0 then random_tree(depth - 1)
   else random_item '(2 2 3 4 -1 -2 (quotient 1 2) (quotient 1 3) (quotient 3 2) (quotient -1 2)
                      (quotient 2 3) (quotient 1 6) (quotient 5 4))$

symbolic procedure random_function();
   random_item '(sqrt sqrt sqrt sqrt exp exp log log log abs abs sin cos tan cot sec csc sinh cosh
                 tanh coth asin acos atan acot asec asinh acosh atanh erf minus)$

symbolic procedure random_tree depth;
   begin scalar kind;
      if depth <= 0 or random 8 = 0 then return random_leaf();
      kind := random 10;
      return if kind < 5 then {random_item '(plus difference times times quotient),
                               random_tree(depth - 1), random_tree(depth - 1)}
         else if kind < 7 then {'expt, random_tree(depth - 1), random_exponent depth}
         else {random_function(), random_tree(depth - 1)}
   end$

symbolic procedure random_point();
   for each name in '(x y) collect
      name . {'quotient, random_item '(1 1 -1)*(2*random_between(10, 125) + 1), 102}$

symbolic procedure moderate_part x;
   if floatp x then abs x < 1.0e6 and x else cdr x < 0 and 0.0$

symbolic procedure value_at(u, point);
   % The pair of floats, if the value is known and of moderate size.
   begin scalar value;
      value := attempt numeric_value(u, point, 53);
      value := value and car value;
      value := value and moderate_part car value . moderate_part cdr value;
      return value and car value and cdr value and value
   end$

symbolic procedure is_complex_call(u, point);
   find_item(arg, if car u eq 'expt and smemqlp('(x y), cadr u) then {cadr u} else cdr u,
             not zerop cdr value_at(arg, point))$

symbolic procedure is_admissible(u, point);
   % Names lie where functions of them are real. With precise off, all parts are positive too.
   begin scalar value;
      value := value_at(u, point);
      if null value or pairp u and find_item(arg, cdr u, not is_admissible(arg, point)) then
         return nil;
      return not smemqlp('(x y), u) or
         (if !*precise then zerop cdr value or is_complex_call(u, point)
          else zerop cdr value and car value > 0)
   end$

symbolic procedure is_close(a, b);
   abs(car a - car b) + abs(cdr a - cdr b) < 1.0e-7*(1 + abs car a + abs cdr a)$

symbolic procedure printed value;
   begin scalar channel, previous, !*nat;
      channel := open!-text nil;
      previous := wrs channel;
      unwind!-protect(mathprint value, wrs previous);
      return close channel
   end$

symbolic procedure parsed text;
   begin scalar channel, previous;
      channel := open!-text concat(text, ";");
      previous := rds channel;
      return unwind!-protect(xread t, <<rds previous; close channel>>)
   end$

symbolic procedure fault_in(u, point);
   begin scalar result, plain;
      result := attempt aeval u;
      if null result then return "an error";
      plain := plain_value car result;
      if not(value_at(plain, point) and is_close(value_at(u, point), value_at(plain, point))) then
         return {"another value", expression_text plain};
      if !*rounded then return nil;
      if reval plain neq plain then return {"a second form", expression_text plain,
                                            expression_text reval plain};
      if reval {'difference, parsed printed car result, car result} neq 0 then
         return {"another reading", printed car result}
   end$

symbolic procedure toggle name;
   if eval switch_variable name then off1 name else on1 name$

symbolic procedure simplification_trial();
   begin scalar toggled, u, point, fault;
      for k := 1:random 4 do toggled := union({random_item trial_switches!*}, toggled);
      if 'rounded memq toggled then toggled := delete('rational, toggled);
      if 'factor memq toggled then toggled := delete('exp, toggled);
      for each name in toggled do toggle name;
      repeat <<u := random_tree random_between(2, 4); point := random_point()>>
         until pairp u and is_admissible(u, point);
      fault := fault_in(u, point);
      for each name in reverse toggled do toggle name;
      return fault and {expression_text u, toggled, point, fault}
   end$

symbolic procedure operator_trial(tree, call, expected);
   % The functions CALL and EXPECTED make two trees of equal value from one that TREE makes.
   begin scalar u, point, result;
      repeat <<u := funcall tree; point := random_point()>>
         until is_admissible(u, point) and value_at(funcall(expected, u), point);
      result := reval funcall(call, u);
      return not(value_at(result, point) and
                 is_close(value_at(funcall(expected, u), point), value_at(result, point)))
         and {expression_text funcall(call, u), nil, point, expression_text result}
   end$

symbolic procedure small_tree();
   random_tree 3$

symbolic procedure difference_quotient u;
   {'times, 10^20, {'difference, subst({'plus, 'x, {'quotient, 1, 10^20}}, 'x, u), u}}$

symbolic procedure analytic_tree();
   subst('sinh, 'abs, random_tree 3)$

symbolic procedure derivative_trial();
   operator_trial(function analytic_tree, function(lambda u; {'df, u, 'x}),
                  function difference_quotient)$

symbolic procedure part_trial();
   (operator_trial(function small_tree, call, call) where call = function(lambda u; {name, u}))
      where name = random_item '(repart impart conj)$

symbolic procedure power_law_trial();
   % Powers of one base are multiplied and divided, under some switch.
   begin scalar base, exponents, name, u, result;
      base := random_item '(x e 2 12 (quotient 2 3) (plus x 1) (times x y) (sin x) (times 4 x));
      exponents := for k := 1:3 collect
         {'quotient, {'times, random_between(-5, 5), random_item '(1 1 y)}, random_between(1, 6)};
      u := {'difference, {'quotient, {'times, {'expt, base, car exponents},
                                      {'expt, base, cadr exponents}},
                          {'expt, base, caddr exponents}},
            {'expt, base, {'plus, car exponents, 'difference . cdr exponents}}};
      toggle(name := random_item delete('rounded, trial_switches!*));
      result := reval u;
      toggle name;
      return result neq 0 and {expression_text u, name, nil, expression_text result}
   end$

symbolic procedure random_angle();
   'plus . for k := 1:random_between(1, 2) collect
      {'times, random_item '(1 1 2 3 -1 (quotient 1 2) (quotient 1 3)),
       random_item '(x x x y y pi 1)}$

symbolic procedure trig_tree depth;
   if depth = 0 then
      (if random 6 = 0 then random_item '(1 2 x (exp x))
       else {random_item '(sin sin sin cos cos cos tan cot sec csc sinh cosh tanh), random_angle()})
   else if random 5 = 0 then {'expt, trig_tree(depth - 1), 2}
   else {random_item '(plus difference times times quotient), trig_tree(depth - 1),
         trig_tree random depth}$

symbolic procedure trig_trial();
   operator_trial(function(lambda(); trig_tree 2), function(lambda u; car call . u . cdr call),
                  function(lambda u; u))
      where call = random_item '((trigsimp) (trigsimp) (trigsimp cos cosh) (trigsimp combine)
                                 (trigsimp compact) (trigsimp expon) (trigsimp hyp) (trigsimp tan)
                                 (trigsimp tanh) (trigsimp keepalltrig) (trigexpand) (trigreduce)
                                 (ratsimp))$

algebraic precision 30$

check_property("simplification", 2000, function simplification_trial)$
check_property("powers of one base", 500, function power_law_trial)$
check_property("derivatives", 300, function derivative_trial)$
check_property("trigonometric simplifiers", 200, function trig_trial)$

algebraic realvalued x, y$
check_property("real and imaginary parts", 300, function part_trial)$
