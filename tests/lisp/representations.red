% The three simplifying representations agree in value, and the general one is canonical.

load_package general;

symbolic procedure random_tree depth;
   if depth = 0 or random 6 = 0 then
      random_item '(x y x y z 1 2 3 6 i (sqrt 2) (sqrt x) (sin x) (expt e y) (quotient 1 2))
   else (if name eq 'minus then {name, random_tree(depth - 1)}
         else if name eq 'expt then {name, random_tree(depth - 1), random_item '(2 3 -1 -2)}
         else if name eq 'df then {name, random_tree(depth - 1), 'x}
         else {name, random_tree(depth - 1), random_tree(depth - 1)})
      where name = random_item '(plus plus difference times times quotient minus expt df);

symbolic procedure value_in(name, u);
   <<set_representation name; prog1(attempt reval u, set_representation 'expanded)>>;

symbolic procedure differs_in(name, u);
   % The tree is tried only where it is defined.
   begin scalar wanted, got;
      wanted := value_in('expanded, u);
      got := value_in(name, u);
      return wanted and (null got or reval {'difference, car got, car wanted} neq 0
                         or value_in(name, car got) neq got) and {u, got}
   end;

check_property("general values are right and idempotent", 500,
               function(lambda(); differs_in('general, random_tree 3)));

check_property("factored values are right and idempotent", 500,
               function(lambda(); differs_in('factored, random_tree 3)));

symbolic procedure random_form depth;
   begin scalar form;
      repeat form := attempt general_simplify subst('f, 'df, random_tree depth) until form;
      return car form
   end;

check_property("the order of general forms is total", 1500, function(lambda();
   (find_item(pair, for each rest on sorted join mapcons(mapcar(cdr rest, function list), car rest),
              general_compare(car pair, cadr pair) > 0 or general_compare(cadr pair, car pair) < 0
                 or (general_compare(car pair, cadr pair) = 0) neq (car pair = cadr pair)))
      where sorted = general_sort for n := 1:5 collect random_form 2));

check_property("sums and products do not depend on the order of their operands", 500,
   function(lambda(); (find_item(name, '(plus times),
                          general_call(name, forms) neq general_call(name, reverse forms))
                             and forms)
      where forms = for n := 1:4 collect random_form 2));

check_property("a general form is what its display simplifies to", 500, function(lambda();
   (general_simplify general_prefix u neq u and u) where u = random_form 3));

check_property("multiplying out keeps the value", 300, function(lambda();
   (attempt reval {'difference, general_prefix general_expand u, general_prefix u} neq '(0)
       and attempt reval general_prefix u and u) where u = random_form 3));

% Macsyma's automatic simplifications.

for each entry in
   '(((sqrt 8) (expt 2 (quotient 3 2))) ((quotient (sqrt 2) 2) (quotient 1 (sqrt 2)))
     ((difference (sqrt 63) (sqrt 7)) (times 2 (sqrt 7))) ((expt -8 (quotient 1 3)) -2)
     ((sqrt (times 9 (expt x 2))) (times 3 (abs x))) ((sqrt -3) (times (sqrt 3) i))
     ((minus (plus x y)) (plus (minus y) (minus x))) ((plus (quotient 1 4) 0.5) 0.75)
     ((abs (plus 3 (times 4 i))) 5) ((abs (difference 1 pi)) (plus pi (minus 1)))
     ((exp (times 2 (log x))) (expt x 2)) ((exp (times i pi)) -1)
     ((log (quotient 1 2)) (minus (log 2))) ((sin (plus x (quotient pi 2))) (cos x))
     ((sin (times 5 pi (quotient 1 4))) (minus (quotient 1 (sqrt 2))))
     ((sin (times i x)) (times i (sinh x))) ((asin (quotient 1 2)) (quotient pi 6))
     ((times y (sin x) x (exp (minus x))) (times x (expt e (minus x)) (sin x) y)))
do check_equal(expression_text car entry, general_prefix general_simplify car entry, cadr entry);

% The hooks around an operator's own simplifier.

fluid '(before_simplifier!* after_simplifier!*);

put('log, 'told_before, function(lambda call; cadr call = 1 and 'before));
put('log, 'told_after, function(lambda call; 'after));
put('expt, 'told_before, function(lambda call; cdr call = '(x 2) and 'square));

check_equal("the hooks run before and after, also on what the simplifier makes",
            (general_simplify '(list (log 1) (log e) (log 5) (times x x))
                where before_simplifier!* = 'told_before, after_simplifier!* = 'told_after),
            '(list before 1 after square));
