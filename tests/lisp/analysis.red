% Analysed loops and procedures against the same ones evaluated plainly.
%
% A program is a random parse tree. Its loop assigns, makes and clears rules, changes switches and
% calls procedures that do so, all of which would invalidate what an analysis might assume.

off msg;
off redefmsg;

fluid '(seen);

symbolic procedure run_algebraic tree;
   attempt eval apply1(get('algebraic, 'statement_translator), tree);

symbolic procedure note value;
   <<seen := value . seen; 0>>;

flag('(note), 'opfn);

symbolic procedure random_leaf(locals, calls);
   if random 4 = 0 then random_between(0, 3)
   else if calls and random 4 = 0 then random_item
      {{'helper, random_expression(1, locals, nil)}, {'cell, random_item '(1 2 k)},
       {'op, random_item '(1 k x)}, {'df, random_item '(a b), 'x},
       {'sub, {'equal, random_item '(x y), random_expression(1, locals, nil)}, random_item '(a b)}}
   else random_item append(locals, '(a b x x y i));

symbolic procedure random_expression(depth, locals, calls);
   if depth = 0 or random 5 = 0 then random_leaf(locals, calls)
   else (if name eq 'minus then {name, random_expression(depth - 1, locals, calls)}
         else if name eq 'expt then
            {name, random_expression(0, locals, calls), random_item '(2 0 (minus 1) k (plus k 1))}
         else name . for n := 1:(if name memq '(plus times) then random_between(2, 3)
                                 else 2) collect
            random_expression(depth - 1, locals, calls))
      where name = random_item '(plus plus difference times times quotient minus expt);

symbolic procedure random_effect();
   random_item '((let (equal (expt x 2) 2)) (let (equal (times x y) 1)) (let (equal (expt y 2) 0))
                 (let (replaceby (op (!~ u)) (plus u 1))) (let (equal b (plus x 1)))
                 (let (equal a (cell 1))) (clear (expt x 2)) (clear (expt y 2)) (clear y) (setq y 2)
                 (setq y (plus x 1)) (setq b (list 1 x)) (setq (op 1) 5) (setq a (plus x 2))
                 (on '(rational)) (off '(rational)) (on '(gcd)) (off '(exp)) (on '(exp))
                 (off '(mcd)) (on '(rounded)) (off '(rounded)) (setq k (plus k (quotient 3 2))));

symbolic procedure random_statement();
   if random 4 = 0 then {'cond, {{'equal, 'k, random_between(1, 2)}, random_effect()}}
   else if random 2 = 0 then {'setq, random_item '(a b (cell 1)), random_expression(1, '(k), t)}
   else {'setq, 'last_value, random_expression(2, '(k), t)};

symbolic procedure random_program();
   {{'procedure, 'helper, nil, 'expr, '(k),
     {'progn, '(note k), random 2 = 0 and random_effect() or 0, random_expression(2, '(k), nil)}},
    {'for, 'k, '(1 1 2), 'do, 'progn . for n := 1:3 join
        {random_statement(), '(note (list a b last_value (cell 1)))}}};

symbolic procedure start_afresh();
   <<on exp, mcd;
     off gcd, rational, rounded;
     for each tree in '((clear a b y last_value (expt x 2) (expt y 2) (times x y) op)
                        (operator op) (array (cell 2)) (setq a (plus x y)) (setq b 3)) do
        run_algebraic tree >>;

symbolic procedure outcome(program, analysed);
   % All that PROGRAM noted, and whether it ended without an error.
   <<start_afresh();
     onoff('analysis, analysed);
     seen := nil;
     (for each tree in program collect run_algebraic tree and t) . seen >>;

fluid '(completed);
completed := 0;

check_property("analysis changes no result", 400, function(lambda();
   begin scalar program, plain;
      program := random_program();
      plain := outcome(program, nil);
      if car plain = '(t t) then completed := completed + 1;
      return outcome(program, t) neq plain and program
   end));

check_equal("most of those programs run to their end", completed > 200, t);

start_afresh();

symbolic procedure analysis_of tree;
   apply1(get('algebraic, 'statement_translator), tree);

check_equal("a counter uses integer arithmetic",
            smember('(plus (times k k) 1), analysis_of '(for k (1 1 3) sum (plus (times k k) 1))),
               t);

check_equal("a counter that is assigned does not",
            smember('(times k k), analysis_of '(for k (1 1 3) do (setq k (times k k)))), nil);
