% Help for what has no heading to put a comment under: layouts, hooks, variables and special forms.
%
% A section is (title kind (name text) ...). A name that is a string is only for the reference.

exports glossary_topics, unbroken_text;

fluid '(help_glossary!* keyword_help!* special_forms!*);

symbolic procedure unbroken_text text;
   % TEXT with one blank for each line break and the indentation after it.
   joined_text(for each line in split_text(text, !$eol!$) join
                  for each word in split_text(line, '! ) join word neq "" and {word}, " ");

symbolic procedure topics_from(entries, kind);
   for each entry in entries collect {car entry, kind, cadr entry, unbroken_text caddr entry, nil};

symbolic procedure section_topics section;
   topics_from(for each entry in cddr section join idp car entry and
                  {{car entry, list2string explode car entry, cadr entry}},
               cadr section);

symbolic procedure glossary_topics();
   % The topics of the glossary, as help keeps them.
   append(topics_from(keyword_help!*, 'statement),
          append(topics_from(special_forms!*, 'procedure),
                 mapcan(help_glossary!*, function section_topics)));

keyword_help!* := '(
   (if "if test then u else v" "U if the test holds, and otherwise V. The else may be left out.")
   (for "for i := a step s until b do u" "A loop. `a:b` has the step 1; `for each x in list` goes
     through a list; sum, product, collect or join in place of do gather the values. `for all x let`
     makes rules with variables.")
   (foreach "foreach x in list do u" "The same as for each.")
   (forall "forall x such that test let rule" "Makes rules in which X stands for anything that
     passes the test. It is also written for all.")
   (listproc "listproc f(x); body" "The same as procedure, whose value may be a list.")
   (forget "forget a > b, ..." "Takes back what was assumed; `forget a` all that mentions A.")
   (while "while test do u" "Runs U again and again as long as the test holds.")
   (repeat "repeat u until test" "Runs U, and again until the test holds.")
   (begin "begin scalar a, b; statement; ... end" "A block with local variables and labels. Its
     value is what return gives.")
   (scalar "scalar a, b" "At the start of a block, declares local variables.")
   (goto "goto label" "The same as go to.")
   (procedure "procedure f(a, b); body" "Defines a procedure. A comment under the heading is its
     help.")
   (expr "expr procedure f(a); body" "An ordinary symbolic procedure.")
   (inline "inline procedure f(a); body" "A procedure whose body replaces its later calls.")
   (smacro "smacro procedure f(a); body" "As inline; the body may also use the variables of its
     caller, and assign to one that is passed.")
   (macro "macro procedure f call; body" "A procedure from a whole call to the Lisp to run for it.")
   (fexpr "fexpr procedure f args; body" "A procedure that gets its arguments as written, in a
     list.")
   (integer "integer n" "Declares local variables that start at 0, or a procedure with whole
     values.")
   (real "real x" "Declares local variables that start at 0.")
   (symbolic "symbolic u" "Runs U as Lisp. By itself, it changes the mode for what follows.")
   (lisp "lisp u" "The same as symbolic.")
   (algebraic "algebraic u" "Runs U as algebra. By itself, it changes the mode for what follows.")
   (lambda "lambda(a, b); body" "In symbolic mode, a function with no name.")
   (where "u where x = v, ..." "The value of U while rules, or in symbolic mode variables, hold.")
   (write "write u, ..." "Prints values and strings side by side.")
   (comment "comment text;" "Is skipped, up to its terminator."));

special_forms!* := '(
   (quote "quote(u)" "U itself, not evaluated; written 'u.")
   (function "function(f)" "The function that a name or a lambda stands for. A lambda is a
     closure.")
   (and "and(u, ...)" "Evaluates from the left until one is nil; the value of the last.")
   (or "or(u, ...)" "Evaluates from the left until one is not nil, and gives that.")
   (cond "cond((test value), ...)" "The value after the first test that holds; written with if.")
   (setq "setq(name, value)" "Assigns to a variable; written with :=.")
   (progn "progn(u, ...)" "Evaluates in turn, and gives the last value; written with << and >>.")
   (prog "prog(names, statement, ...)" "A block with variables and labels; written with begin.")
   (go "go(label)" "Goes on at a label of an enclosing block.")
   (return "return(value)" "Leaves the innermost block or loop, with that value.")
   (exports "exports a, b" "Says which names a module offers. In a user's package it has no
     effect.")
   (imports "imports a, b" "Says which names a module uses. It has no effect."));

help_glossary!* := '(
   ("Layouts" layout
    ("prefix form" "An integer, an identifier, or (operator argument ...). Domain elements and *sq
      forms may stand anywhere in it.")
    ("kernel" "An identifier, or a simplified call such as (sin x), that acts as a variable. Equal
      kernels are eq. A square root is (expt x (quotient 1 2)). Under off exp a form can be one.")
    ("power" "(kernel . degree), where the degree is a positive integer. Built with .** or .^.")
    ("term" "(power . form), where the form is not zero. Built with .*.")
    ("domain element" "nil for zero, any other integer, or (tag . data).")
    ("standard form" "A domain element, or (term . form), built with .+. Degrees fall along it, and
      a coefficient has only kernels that come later in the order. 4*x^2+3 is (((x . 2) . 4) . 3).")
    ("standard quotient" "(form . form), built with ./. Zero is (nil . 1), and the leading number of
      the denominator is positive.")
    ("*sq form" "(*sq quotient flag). The flag is true until rmsubs makes the value out of date.")
    ("tagged numbers" "(:rn: n . d), (:mod: . n), (:gi: re . im), (:rd: . float) or (:rd: mantissa .
      exponent) to base 2, (:cr: re . im) and (:crn: (n . d) n . d).")
    ("matrix" "As a prefix form, (mat row ...). A matrix form is a list of rows of quotients."))
   ("Hooks of operators" hook
    (simpfn "The function that simplifies a call: from the unevaluated arguments to a quotient. It
      is tried after opfn, psopfn and polyfn.")
    (full "A flag: the operator's simpfn gets the whole call.")
    (psopfn "The function that evaluates a call: from the unevaluated arguments to a value of any
      type.")
    (cleanupfn "On the name of a psopfn: a function of its result and of whether a plain prefix form
      is wanted, which gives the final value.")
    (opfn "A flag: algebraic mode calls the Lisp function of this name on evaluated arguments.
      `symbolic operator f` sets it.")
    (noval "A flag: an opfn gets its arguments unevaluated.")
    (boolean "A flag: in a condition, the Lisp value of the function is the truth value.")
    (boolfn "The function that decides a relation, from its evaluated operands.")
    (polyfn "A function from one standard form for each argument to a standard form.")
    (idvalfn "On an identifier: a function from it to its quotient.")
    (number!-of!-args "How many arguments a procedure takes. Its definition sets this.")
    (listargp "A flag: the operator takes a list or a matrix whole, instead of mapping over it.")
    (symmetric "A flag: the order of the arguments does not matter.")
    (antisymmetric "A flag: exchanging two arguments changes the sign.")
    (even "A flag: the sign of the first argument does not matter.")
    (odd "A flag: the sign of the first argument comes out in front.")
    (nonzero "A flag: an odd operator is not taken to vanish at zero.")
    (linear "A flag: the operator is linear in its first argument, with respect to its second.")
    (noncom "A flag: calls of the operator do not commute. It counts once *ncmp is true.")
    (subfunc "The function by which sub enters a kernel: from the list of (kernel . value) and the
      kernel to a prefix form.")
    (dfform "The derivative of a power of a kernel: from the kernel, the variable and the degree to
      a quotient.")
    (setkfn "Called for f(...) := v, with the left side and the value.")
    (partop "Called by part, with the value and one index.")
    (setpartop "Called to replace a part, with the value, the indices and the replacement.")
    (clearfn "Called by clear, with the name or the call.")
    (reserved "A flag: the name cannot be assigned to.")
    (constant "A flag: the name stands for a number.")
    (share "A flag: the Lisp value of the name is its algebraic value."))
   ("Stored data" property
    (avalue "The value of a name, as (type value). For a scalar, caadar gives its numerator too.")
    (rtype "The type of a name that is not a scalar.")
    (dimension "The sizes of an array, each one more than its bound.")
    (kvalue "The values assigned to calls of an operator, each as (call value), oldest first.")
    (opmtch "The rules of an operator, each as (arguments (nil . condition) replacement nil).")
    (klist "The kernels of an operator, each as (kernel nil); the first 500 in order.")
    (fkernfn "Takes the place of fkern for an operator: from a call to its record.")
    (used!* "A flag of the identifiers that have been used as kernels."))
   ("Hooks of types" hook
    (rtypefn "On an operator: from the list of arguments to the type of the call, or nil.")
    (evfn "On a type: evaluates any expression of it. The second argument is as for reval1.")
    (typeletfn "On a type: assigns and clears, with the arguments of typelet.")
    (getelemfn "On a type: from (name index ...) to that element, as a prefix form.")
    (setelemfn "On a type: called for name(index, ...) := v, with the left side and the value.")
    (lengthfn "On a type, from a value to its length; on an operator, from its arguments.")
    (subfn "On a type: from the list of (kernel . value) and a value to the value after sub.")
    (tag "On a type: the operator at the head of its values. On a domain's switch: its tag.")
    (sprifn "A flag of a type: its prifn prints a whole result, and ends its own lines.")
    (listfn "On an operator whose value is a list: called by listeval, with the arguments and
      whether a plain prefix form is wanted."))
   ("Hooks of printing" hook
    (prifn "Prints a whole call, or a domain element, with prin2* and maprin. If it returns failed,
      the usual form is printed.")
    (pprifn "As prifn, with the surrounding precedence too. It is tried first.")
    (setprifn "On the tag of a type: prints an assignment, from the variable and the value.")
    (prtch "What is printed for an infix operator.")
    (spaced "A flag: the operator's prtch has a blank on each side.")
    (oldnam "What prin2* prints in place of the identifier.")
    (specprn "May be set, and has no effect.")
    (fancy!-functionsymbol "May be set; plain output does not use it.")
    (fancy!-prifn "May be set; plain output does not use it."))
   ("Hooks of syntax" hook
    (stat "The function that parses what this word starts. It reads with scan and xread, leaves the
      terminator in cursym*, and returns a tree. rlis and endstat are two such functions.")
    (formfn "Translates a tree with this head: from the tree, the variables and the mode to Lisp.")
    (delim "A flag: the word ends an expression.")
    (infix "The precedence of an operator. It grows with binding strength, and may be renumbered.")
    (nary "A flag: a chain of the infix operator is one call.")
    (right "A flag: the infix operator groups to the right.")
    (unary "The operator that the same sign stands for in front of an operand.")
    (alt "The operator of which this one is the inverse, as minus is of plus.")
    (newnam "What the reader puts in place of the identifier.")
    (setqfn "Translates f(...) := v: a function of the arguments of the call and the value.")
    (simpfg "On a switch: ((t form ...) (nil form ...)), run by on and off before it changes.")
    (switch "A flag: the name is a switch.")
    (lose "A flag: definitions of this procedure are skipped.")
    (eval "A flag that may be set. Every statement of a package is run when it is loaded.")
    (ignore "A flag that may be set. Every statement of a package is run when it is loaded.")
    (noform "A flag: the arguments of a call are not translated."))
   ("The table of a domain" "domain entry"
    ("adding a domain" "Put its tag on domainlist*, declare a switch, give the switch the property
      tag, put the entries below on the tag, and call initdmode. Binary entries get two elements
      with the tag and return one; a result that equals an integer becomes that integer.")
    (dname "The name of the domain's switch. It marks an identifier as a tag.")
    (i2d "From an integer to an element. Required.")
    (plus "The sum of two elements. Required.")
    (difference "The difference of two elements. Required.")
    (times "The product of two elements. Required.")
    (quotient "The quotient of two elements; in a ring, nil unless it is exact. Required.")
    (zerop "Whether an element is zero. Required.")
    (onep "Whether an element is one. Required.")
    (minusp "Whether an element counts as negative. Required.")
    (prepfn "From an element to a prefix form. Required, as prifn is.")
    (gcd "A greatest common divisor of two elements. Required in a ring.")
    (divide "(quotient . remainder) of two elements. Required in a ring.")
    (field "A flag: every element but zero has an inverse.")
    (convert "A flag: integers in the input become elements at once.")
    (intequivfn "From an element to the integer that it equals, or nil. Optional.")
    (expt "An element to an integer power. Optional.")
    (minus "The negative of an element. Optional.")
    (factorfn "Factors a form over the domain, as fctrf does. Optional.")
    (!:rd!: "On a tag, converts its elements to rounded ones. On a function, evaluates it there.")
    (!:rn!: "As :rd:, for rational numbers.")
    (!:mod!: "As :rd:, for modular numbers.")
    (domain!-diff!-fn "From an element that holds variables, and a kernel, to its derivative as a
      quotient.")
    (domain!-depends!-fn "Whether an element depends on a kernel."))
   ("Variables" variable
    ("!*name" "The setting of the switch NAME. Binding it skips the switch's actions.")
    (dmode!* "The tag of the domain of coefficients; nil for the integers.")
    (domainlist!* "The tags of all domains.")
    (kord!* "The kernels that come first in the order.")
    (depl!* "The declared dependences, each as (u kernel ...).")
    (alglist!* "May be bound, or set to (nil . nil), to discard remembered simplifications.")
    (!*uncached "True turns off the remembering of simplifications.")
    (subfg!* "nil suspends values and rules.")
    (!*sub2 "True when subs2 has work to do.")
    (!*resimp "True makes simp distrust the flags of *sq forms.")
    (!*sqvar!* "The list (t) that ends every *sq form that is up to date.")
    (mul!* "The functions from quotient to quotient that the running simp* applies at its end.")
    (frlis!* "The pattern variables in use.")
    (frasc!* "From the names under `for all` to their pattern variables.")
    (mcond!* "The condition of the rule being made, as a Lisp form.")
    (asymplis!* "(kernel . n) for each rule kernel^n = 0.")
    (wtl!* "(kernel . weight) for each weighted kernel.")
    (powlis1!* "The rules for powers that have variables or conditions.")
    (ncmp!* "True once a noncommuting kernel has been made.")
    (!*ncmp "True once an operator has been declared noncommuting.")
    (hipow!* "The highest degree that coeff last found.")
    (lowpow!* "The lowest degree that coeff last found.")
    (current!-modulus "The modulus; 1 at first.")
    (!:prec!: "The working precision in decimal digits.")
    (!:bprec!: "The working precision in bits.")
    (!!nfpd "The decimal digits of a machine float.")
    (!!nbfpd "The bits of a machine float.")
    (rd!-tolerance!* "The relative difference below which rounded numbers count as equal.")
    (bfz!* "The bigfloat 0.")
    (bfone!* "The bigfloat 1.")
    (bftwo!* "The bigfloat 2.")
    (bfhalf!* "The bigfloat 1/2.")
    (!!arbint "The number of the latest arbitrary constant.")
    (!*mode "algebraic or symbolic.")
    (erfg!* "True once there has been an error.")
    (errmsg!* "The message that rederr was last given.")
    (emsg!* "The message of the last Lisp error.")
    (!*protfg "True keeps rederr from printing.")
    (cursym!* "The current token. A terminator is *semicol*; others are *comma*, *lpar*, *rpar*.")
    (nxtsym!* "The token after the one that scan returned.")
    (curline!* "The line of the token that scan returned.")
    (posn!* "The column reached in the line of algebraic output.")
    (orig!* "The column at which its continuation lines start.")
    (ycoord!* "The row being printed on: 0 is the base line, and 1 that of exponents.")
    (ymax!* "The highest row in use. A printer that moves up must raise it.")
    (ymin!* "The lowest row in use. A printer that moves down must lower it.")
    (obrkp!* "True where a line may be broken at an operator.")
    (spare!* "The number of columns kept free at the right.")
    (pline!* "The line of algebraic output that has not been sent yet.")
    (testing!-width!* "True while a layout is only being tried.")
    (overflowed!* "True if the layout being tried did not fit.")
    (outputhandler!* "If set, a function of an action and its argument that takes over printing.")
    (ifl!* "The file being read, or nil.")
    (ofl!* "The file being written, or nil.")
    (lispsystem!* "A list of features. It has redstart, and neither psl nor csl.")
    (!$eol!$ "The character that ends a line.")
    (!$eof!$ "What read and readch give at the end of the input.")
    (statcounter "The number of the current statement.")
    (inputbuflis!* "The statements typed so far, latest first.")
    (promptstring!* "The prompt.")
    (simplimit!* "How deeply values and rules may replace one another.")
    (varstack!* "The names and calls being replaced by their values.")));
