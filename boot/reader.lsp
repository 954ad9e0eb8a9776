% Just enough of an RLISP reader to load the real one.
%
% It turns procedures, blocks, groups, if, while, for each, lambda and infix operators straight into
% Lisp, and it trusts its input. The current token is in boot_token.
%
% What it loads goes into the users' function cells, and so keeps working while the real reader
% loads the same files again into the system's cells.

(putd 'boot_define 'macro
 '(lambda (form)
    (list 'putd (list 'quote (cadr form)) ''expr (list 'quote (cons 'lambda (cddr form))))))

(fluid '(boot_token boot_private boot_public))

% Pairs of characters that make one token, and the operators from loosest to tightest.
(setq boot_digraphs '((: = setq) (< < begin_group!*) (> > end_group!*) (< = leq) (> = geq)))
(setq boot_signs '((= . equal) (< . lessp) (> . greaterp) (+ . plus) (- . difference) (* . times)
                   (/ . quotient) (^ . expt) (!. . cons) (!( . left!*) (!) . right!*)
                   ({ . left_brace!*) (} . right_brace!*) (, . comma!*) (; . terminator!*)
                   (: . colon!*)))
(setq boot_operators '(setq or and member memq equal neq eq geq greaterp leq lessp
                       plus difference times quotient expt cons))
(setq boot_closers '(right!* right_brace!* comma!* terminator!* end_group!* end then
                     else do collect join))

(boot_define boot_skip_blanks ()
  (prog ()
   again (cond ((eq (peekch) '!%) (prog () more (cond ((neq (readch) !$eol!$) (go more)))))
               ((memq (peekch) (list '!  !$eol!$)) (readch))
               (t (return nil)))
         (go again)))

(boot_define boot_sign (first digraphs)
  (cond ((null digraphs) (cdr (atsoc first boot_signs)))
        ((and (eq (caar digraphs) first) (eq (cadr (car digraphs)) (peekch)))
         (readch)
         (car (cddr (car digraphs))))
        (t (boot_sign first (cdr digraphs)))))

% Moves to the next token, and returns the one that was current.
(boot_define boot_next ()
  (prog (previous)
    (setq previous boot_token)
    (boot_skip_blanks)
    (setq boot_token (cond ((atsoc (peekch) boot_signs) (boot_sign (readch) boot_digraphs))
                           (t (read))))
    (return previous)))

(boot_define boot_accept (token) (and (eq boot_token token) (boot_next)))

% Expressions, with `separator` between them, up to and including `closer`.
(boot_define boot_items (separator closer)
  (cond ((boot_accept closer) nil)
        ((boot_accept separator) (boot_items separator closer))
        (t (cons (boot_expression) (boot_items separator closer)))))

(boot_define boot_expression () (boot_infix (boot_operand) boot_operators))

(boot_define boot_infix (operand allowed)
  (prog (place)
    (setq place (memq boot_token allowed))
    (cond ((null place) (return operand)))
    (boot_next)
    (return (boot_infix (list (car place) operand
                              (boot_infix (boot_operand)
                                          (cond ((memq (car place) '(setq cons)) place)
                                                (t (cdr place)))))
                        allowed))))

(boot_define boot_operand ()
  (prog (token)
    (setq token (boot_next))
    (return (cond ((get token 'boot_syntax) (apply (get token 'boot_syntax) nil))
                  ((not (idp token)) token)
                  ((boot_accept 'left!*) (cons token (boot_items 'comma!* 'right!*)))
                  ((or (memq boot_token boot_closers) (memq boot_token boot_operators)) token)
                  (t (list token (boot_operand)))))))

(boot_define boot_after (token) (boot_accept token) (boot_expression))

(boot_define boot_loop (test body result)
  (list 'prog nil 'again (list 'cond (list (list 'null test) (list 'return result)))
        body '(go again)))

(boot_define boot_for_each ()
  (prog (name items action body)
    (boot_accept 'each)
    (setq name (boot_next))
    (setq items (boot_after 'in))
    (setq action (boot_next))
    (setq body (list (list 'lambda (list name) (boot_expression)) '(car boot_rest)))
    (cond ((eq action 'collect) (setq body (list 'list body))))
    (cond ((neq action 'do) (setq body (list 'setq 'boot_all (list 'append 'boot_all body)))))
    (setq body (list 'progn body '(setq boot_rest (cdr boot_rest))))
    (return (list (list 'lambda '(boot_rest boot_all) (boot_loop 'boot_rest body 'boot_all))
                  items nil))))

(boot_define boot_parameters ()
  (prog (names)
    (setq names (boot_items 'comma!* (cond ((boot_accept 'left!*) 'right!*) (t 'terminator!*))))
    (boot_accept 'terminator!*)
    (return names)))

(boot_define boot_procedure (kind)
  (prog (name)
    (setq name (boot_next))
    (setq boot_private (cons name boot_private))
    (return (list 'putd (list 'quote name) (list 'quote kind)
                  (list 'quote (list 'lambda (boot_parameters) (boot_expression)))))))

(boot_define boot_syntax (table)
  (cond (table (put (caar table) 'boot_syntax (cons 'lambda (cons nil (cdar table))))
               (boot_syntax (cdr table)))))

(boot_syntax
 '((left!* (car (boot_items 'comma!* 'right!*)))
   (left_brace!* (cons 'list (boot_items 'comma!* 'right_brace!*)))
   (begin_group!* (cons 'progn (boot_items 'terminator!* 'end_group!*)))
   (difference (list 'minus (boot_operand)))
   (begin (list!* 'prog (and (boot_accept 'scalar) (boot_items 'comma!* 'terminator!*))
                  (boot_items 'terminator!* 'end)))
   (return (list 'return (boot_expression)))
   (if (list 'cond (list (boot_expression) (boot_after 'then))
                   (list t (and (boot_accept 'else) (boot_expression)))))
   (while (boot_loop (boot_expression) (boot_after 'do) nil))
   (for (boot_for_each))
   (lambda (list 'lambda (boot_parameters) (boot_expression)))
   (symbolic (boot_accept 'inline) (boot_operand))
   (procedure (boot_procedure 'expr))
   (macro (boot_accept 'procedure) (boot_procedure 'macro))
   (exports (prog () more (setq boot_public (cons (boot_next) boot_public))
                          (cond ((boot_accept 'comma!*) (go more)))))))

(boot_define boot_forget (names)
  (cond (names (or (memq (car names) boot_public) (remob (car names)))
               (boot_forget (cdr names)))))

% Runs an RLISP file. Afterwards the names of its private procedures are free for other use.
(boot_define boot_load (file)
  (prog (channel boot_private)
    (rds (setq channel (open file 'input)))
    (boot_next)
   more (eval (boot_expression))
    (boot_next)
    (cond ((neq boot_token !$eof!$) (go more)))
    (close channel)
    (boot_forget boot_private)))

% Makes the system's versions of NAMES the ones that everyone calls.
(boot_define boot_retire (names)
  (cond (names (remd (car names))
               (putd!-system (car names) (car (getd!-system (car names)))
                             (cdr (getd!-system (car names))))
               (boot_retire (cdr names)))))
