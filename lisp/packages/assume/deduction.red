% The signs that follow from the facts.
%
% A form is taken as linear in its unknowns. The constraints on these are the facts that mention
% them, and what their shapes tell: their own signs, the ranges of functions, and monotonicity.
% A sign is possible unless it contradicts the constraints.

exports deduced_signs, relation_truth;

fluid '(known_sign!* signs_found!*
        open_unknowns!*);   % those whose shapes are being looked into, innermost first

deflist('((greaterp (1)) (geq (0 1)) (lessp (-1)) (leq (-1 0)) (equal (0)) (neq (-1 1))),
        'relation_signs);

symbolic procedure fact_form fact;
   linear_difference(cadr fact, caddr fact);

% Shapes.

symbolic procedure ordered_as(a, b, model, direction);
   % The constraints that A - B has the sign of MODEL times DIRECTION.
   sign_constraints(linear_scaled(linear_difference(a, b), direction), possible_signs model);

symbolic procedure between(low, u, high);
   append(low and {nil . linear_difference(u, low)}, high and {nil . linear_difference(high, u)});

symbolic procedure range_constraints u;
   begin scalar value;
      if value := general_float u then return (atom u or general_sign u memq '(pos neg)) and
         between(value - 1.0e-7*abs value, u, value + 1.0e-7*abs value);
      return if atom u or length u neq 2 or not is_general_real cadr u then nil
         else if car u memq '(sin cos tanh sech erf sign) then between(-1, u, 1)
         else if car u eq 'cosh then between(1, u, nil)
         else if car u eq 'floor then between(general_sum {-1, cadr u}, u, cadr u)
         else if car u eq 'abs then between(general_negative u, cadr u, u)
   end;

symbolic procedure power_monotony(base, exponent);
   if general_sign base eq 'pos and is_general_real exponent and general_float base then
      general_float base neq 1.0 and
         {{base, 'power}, exponent, number_sign(general_float base - 1), 0}
   else is_general_number exponent and
      (general_sign base eq 'pos or number_sign exponent > 0 and
          (is_nonnegative base or parity_of exponent eq 'odd and is_general_real base))
      and {{'power, exponent}, base, number_sign exponent, 1};

symbolic procedure monotony u;
   % (function argument direction) if U is a monotonic function of an argument. For a power, the
   % argument at which it is 1 follows.
   if atom u then nil
   else if car u eq 'expt then power_monotony(cadr u, caddr u)
   else if length u neq 2 or not is_general_real cadr u then nil
   else if has_feature(car u, 'decreasing) then {car u, cadr u, -1}
   else (has_feature(car u, 'increasing) or car u memq '(sinh tanh atan asinh erf)
            or car u eq 'log and general_sign cadr u eq 'pos) and {car u, cadr u, 1};

symbolic procedure monotony_constraints(u, others);
   begin scalar shape, known;
      if null(shape := monotony u) then return nil;
      return append(cdddr shape and
                       ordered_as(u, 1, general_difference(cadr shape, cadddr shape), caddr shape),
         for each other in others join eqcar(other, car u) and (known := monotony other)
            and car known = car shape
            and ordered_as(u, other, general_difference(cadr shape, cadr known), caddr shape))
   end;

symbolic procedure product_constraints u;
   % a*b is above b as (a - 1)*b is positive, and a^n is above a positive a as (a - 1)*(n - 1) is.
   if eqcar(u, 'expt) and is_general_number caddr u and not eqcar(cadr u, 'plus)
         and general_sign cadr u eq 'pos then
      ordered_as(u, cadr u, {'times, general_sum {-1, cadr u}, number_sum(caddr u, -1)}, 1)
   else eqcar(u, 'times) and length u = 3 and for each factors in {cdr u, reverse cdr u} join
      ordered_as(u, cadr factors, {'times, general_sum {-1, car factors}, cadr factors}, 1);

symbolic procedure inner_table();
   % Less can be found out within a shape, so what is found there is kept apart.
   gethash('!*inner!*, signs_found!*) or puthash('!*inner!*, signs_found!*, mkhash(0, 0, 0));

symbolic procedure shape_constraints(u, others);
   % The work is bounded by looking into few shapes, and fewer within each of those.
   if u memq '(e pi) then range_constraints u
   else pairp u and not(u member open_unknowns!*) and length others < 12 - 6*length open_unknowns!*
      and (append(append(sign_constraints({u . 1}, structural_signs u), range_constraints u),
                  append(monotony_constraints(u, others), product_constraints u))
              where open_unknowns!* = u . open_unknowns!*, signs_found!* = inner_table());

% Deduction.

symbolic procedure bears_on(fact, unknown);
   assoc(unknown, cdr fact) or assoc({'abs, unknown}, cdr fact);

symbolic procedure constraints_on(form, facts);
   % All that bears on the linear FORM. FACTS are pairs (signs . linear form).
   begin scalar waiting, seen, unknown, new, constraints;
      waiting := mapovercar linear_terms form;
      while waiting do <<
         unknown := car waiting;
         new := shape_constraints(unknown, seen);
         seen := unknown . seen;
         for each fact in facts do if bears_on(fact, unknown) then <<
            new := append(sign_constraints(cdr fact, car fact), new);
            facts := delete(fact, facts) >>;
         for each constraint in new do waiting := union(mapovercar cdr constraint, waiting);
         waiting := setdiff(waiting, 1 . seen);
         constraints := append(new, constraints) >>;
      return constraints
   end;

symbolic procedure is_multiple(a, b);
   length a = length b and assoc(caar a, b) and
      subsetp(linear_scaled(a, number_product(linear_amount(b, caar a), number_power(cdar a, -1))),
              b);

symbolic procedure signs_by_constraints(form, facts);
   (for each sign in '(-1 0 1) join
       not(sign = 0 and find_item(fact, facts, car fact = '(-1 1) and is_multiple(form, cdr fact)))
          and is_feasible append(sign_constraints(form, {sign}), constraints) and {sign})
      where constraints = constraints_on(form, facts);

symbolic procedure sign_from_facts u;
   % The function in known_sign*. Only the terms of a short sum can bound one another without facts.
   begin scalar facts, form, signs;
      facts := for each fact in facts_in_force() collect
         get(car fact, 'relation_signs) . fact_form fact;
      if eqcar(u, 'plus) then (if length u > (if facts then 50 else 8) then return nil)
      else if null find_item(fact, facts, bears_on(fact, u)) then return nil;
      form := linear_form u;
      signs := form and without_hooks function(lambda(); signs_by_constraints(form, facts));
      return signs and sign_name signs
   end;

known_sign!* := function sign_from_facts;

symbolic procedure is_quick_to_factor u;
   is_general_leaf u or not(eqcar(u, 'expt) and fixp caddr u and abs caddr u > 50)
      and every_item(cdr u, function is_quick_to_factor);

symbolic procedure deduced_signs u;
   % As possible_signs, trying the factors of the general form U as well.
   begin scalar signs, factored;
      signs := possible_signs u;
      factored := cdr signs and pairp u and not treesizep(u, 1000) and is_quick_to_factor u
         and attempt without_hooks function(lambda(); general_factored u);
      return factored and intersection(signs, possible_signs car factored) or signs
   end;

symbolic procedure relation_truth relation;
   % true or false if the facts decide RELATION between two general forms, and otherwise nil.
   begin scalar gap, signs, wanted;
      gap := without_hooks function(lambda(); general_difference(cadr relation, caddr relation));
      signs := deduced_signs gap;
      wanted := get(car relation, 'relation_signs);
      if cdr signs and car relation memq '(equal neq) and not is_general_real gap then
         signs := possible_signs general_call('abs, {gap});
      return if subsetp(signs, wanted) then 'true else not xnp(signs, wanted) and 'false
   end;
