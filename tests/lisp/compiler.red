% Each function is run interpreted and compiled, and both must give the stated value.

fluid '(depth!* trail!*);

symbolic procedure outcome(fn, args);
   (if result then car result else 'failed) where result = attempt apply(fn, args);

fluid '(cases!*);

symbolic procedure example(name, definition, args, wanted);
   <<putd(name, 'expr, apply2(compile_hook!*, name, definition));
     cases!* := {name, definition, args, wanted} . cases!* >>;

symbolic procedure current_depth(); depth!*;
symbolic procedure noted item; <<trail!* := item . trail!*; item>>;

example('left_to_right, '(lambda (x) (list x (setq x (add1 x)) x (plus x (setq x 10)))), '(1),
        '(1 2 2 12));
example('operand_order,
        '(lambda () (prog (trail!*) (greaterp (noted 1) (noted 2)) (cons (noted 3) (noted 4))
                          (return trail!*))), nil, '(4 3 2 1));
example('parallel_binding, '(lambda (a b) ((lambda (a b) (list a b)) b a)), '(1 2), '(2 1));
example('fluid_parameter, '(lambda (depth!*) (current_depth)), '(7), 7);
example('fluid_after_return,
        '(lambda () (list (prog () (prog (depth!*) (setq depth!* 1) (go out)) out (return depth!*))
                          (prog () ((lambda (depth!*) (return (current_depth))) 2))
                          depth!*)), nil, '(nil 2 nil));
example('fluid_after_throw,
        '(lambda () (list (catch 'tag ((lambda (depth!*) (throw 'tag depth!*)) 3)) depth!*)), nil,
        '(3 nil));
example('return_in_operand,
        '(lambda (x) (prog () (list 1 (cond (x (return 'early)))) (return 'late))),
        '(t), 'early);
example('go_in_operand,
        '(lambda (n) (prog () again (setq n (cond ((lessp n 5) (setq n (add1 n)) (go again)) (t n)))
                           (return n))), '(0), 5);
example('shared_counter,
        '(lambda (n)
          ((lambda (bump peek) (apply bump nil) (apply bump nil) (list (apply peek nil) n))
                      (function (lambda () (setq n (add1 n)))) (function (lambda () n)))), '(5),
                      '(7 7));
example('fresh_bindings,
        '(lambda (items)
            (mapcar (mapcar items (function (lambda (x) (function (lambda (y) (cons x y))))))
                    (function (lambda (f) (apply1 f 0))))), '((a b)), '((a . 0) (b . 0)));
example('nested_capture,
        '(lambda (a)
          (apply1 (apply1 (function (lambda (b) (function (lambda (c) (list a b c))))) 2) 3)),
        '(1), '(1 2 3));
example('cleanups,
        '(lambda () (prog (trail!*)
                       (catch 'tag (unwind!-protect (unwind!-protect (throw 'tag 0) (noted 1))
                                    (noted 2)))
                       (return trail!*))), nil, '(2 1));
example('many_arguments,
        '(lambda (a b c d e f g h)
          (cond ((zerop a) (list b h)) (t (many_arguments (sub1 a) h c d e f g b)))),
        '(3 1 2 3 4 5 6 7), '(7 1));
example('junctions, '(lambda (x) (list (and) (or) (and x 2) (or nil x) (cond (nil 1) (x)))), '(5),
        '(t nil 2 5 5));
example('large_constants,
        '(lambda () (list 4611686018427387904 -4611686018427387904 1.5 "a\""??/")),
        nil, {2^62, -(2^62), 1.5, "a\""??/"});
example('deep_recursion, '(lambda (n) (cond ((zerop n) 0) (t (add1 (deep_recursion (sub1 n)))))),
        '(100000), 100000);
example('car_of_atom, '(lambda (x) (cadr x)), '((1)), 'failed);
example('sum_of_names, '(lambda (x) (plus x 1)), '(a), 'failed);
example('unbound_name, '(lambda () never_given_a_value), nil, 'failed);
example('missing_function, '(lambda (x) (cond (x (never_defined x)) (t 'fine))), '(nil), 'fine);
example('wrong_count, '(lambda () (current_depth 1)), nil, 'failed);
example('endless_recursion, '(lambda (n) (add1 (endless_recursion n))), '(1), 'failed);
example('endless_tail_calls, '(lambda (n) (endless_tail_calls n)), '(1), 'failed);

compile_waiting();

for each entry in reverse cases!* do <<
   check_equal(concat(car entry, " is native"), code!-kind cdr getd car entry, 'compiled);
   check_equal(concat(car entry, " compiled"), outcome(car entry, caddr entry), cadddr entry);
   putd(car entry, 'expr, cadr entry);
   check_equal(concat(car entry, " interpreted"), outcome(car entry, caddr entry), cadddr entry) >>;

on comp;
symbolic procedure callee n; n + 1;
symbolic procedure caller n; callee n;
off comp;
check_equal("on comp gives native code", {caller 1, code!-kind cdr getd 'caller}, '(2 compiled));
symbolic procedure callee n; n + 2;
check_equal("compiled code sees a new definition", caller 1, 3);

check_equal("the system is native code", code!-kind cdr getd 'addf, 'compiled);
