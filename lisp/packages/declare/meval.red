% MEVAL: the Lisp form for an expression, chosen by the modes of its operands.
%
% An operator's property meanings lists (argument-modes function result-mode), latest first. A
% mode's property coercions lists (mode . function) for each mode that it converts to in one step.
% The meaning that needs the fewest steps is chosen. A function may be a form that lacks its last
% arguments. In the Lisp form a polynomial is a standard form, a quotient a standard quotient, and
% an algebraic value a prefix form.

exports meval, define_meaning, define_coercion, iplus, itimes, rplus, rtimes, floatf;

symbolic procedure define_meaning(name, modes, fn, result);
   % Makes FN the meaning of the operator NAME on arguments of those MODES. It gives a RESULT mode.
   put(name, 'meanings, {modes, fn, result} . delasc(modes, get(name, 'meanings)));

symbolic procedure define_coercion(from, target, fn);
   % Lets FN convert a value of the mode FROM to the mode TARGET. If FN is nil it is one already.
   put(from, 'coercions, append(delasc(target, get(from, 'coercions)), {target . fn}));

symbolic procedure applied(fn, codes);
   if atom fn then fn . codes else append(fn, codes);

symbolic procedure coerced(analysis, target);
   % The pair of the number of steps and the Lisp form that give ANALYSIS the mode TARGET, or nil.
   begin scalar level, seen; integer steps;
      level := {analysis};
      while level and null rassoc(target, level) do <<
         seen := append(level, seen);
         level := for each entry in level join for each way in get(cdr entry, 'coercions) join
            null rassoc(car way, seen) and
               {(if cdr way then applied(cdr way, {car entry}) else car entry) . car way};
         steps := steps + 1 >>;
      return level and steps . car rassoc(target, level)
   end;

symbolic procedure with_meaning(meaning, analyses);
   % The pair of the number of steps and the analysis, if MEANING can take the ANALYSES.
   begin scalar ways;
      if length car meaning neq length analyses then return nil;
      ways := for each entry in pair(analyses, car meaning) collect coerced(car entry, cdr entry);
      return not(nil memq ways) and (for each way in ways sum car way) .
         applied(cadr meaning, for each way in ways collect cdr way) . caddr meaning
   end;

symbolic procedure modes_text modes;
   concat("(", joined_text(mapcar(modes, function mode_text), ", "), ")");

symbolic procedure best_meaning(name, analyses);
   begin scalar best, choice;
      for each meaning in get(name, 'meanings) do
         if (choice := with_meaning(meaning, analyses)) and (null best or car choice < car best)
            then best := choice;
      return if best then cdr best
         else rederr {"Mode error:", name, "needs",
                      joined_text(for each meaning in get(name, 'meanings) collect
                                     modes_text car meaning, " or "),
                      "but got", modes_text for each analysis in analyses collect cdr analysis}
   end;

symbolic procedure coerced_code(analysis, target, place);
   (if way then cdr way
    else rederr {"Mode error:", place, "needs", mode_text target, "but got",
                 mode_text cdr analysis})
      where way = coerced(analysis, target);

symbolic procedure name_analysis name;
   % A kernel or an undeclared name stands for itself, and any other for a Lisp variable.
   (if mode memq '(nil kernel algebraic) then mkquote name . (mode or 'algebraic) else name . mode)
      where mode = get(name, 'declared_mode);

symbolic procedure meval u;
   % The pair of the Lisp form for the prefix form U, with coercions put in, and its mode.
   % An operator's property mevalfn, a function of U, replaces the search through its meanings.
   if fixp u then u . 'integer
   else if floatp u then u . 'real
   else if decimalp u then decimal_float u . 'real
   else if idp u then name_analysis u
   else if atom u or car u eq '!*sq or get(car u, 'dname) then mkquote u . 'algebraic
   else if get(car u, 'mevalfn) then apply1(get(car u, 'mevalfn), u)
   else if car u memq '(plus times) and length u > 3 then
      meval(car u . {car u, cadr u, caddr u} . cdddr u)
   else if get(car u, 'meanings) then best_meaning(car u, mapcar(cdr u, function meval))
   else call_analysis u;

symbolic procedure call_analysis u;
   ('list . mkquote car u . for each arg in cdr u collect
      coerced_code(meval arg, 'algebraic, car u))
      . 'algebraic;

symbolic procedure assignment_analysis u;
   begin scalar mode, code;
      mode := get(cadr u, 'declared_mode) or 'algebraic;
      code := coerced_code(meval caddr u, mode, cadr u);
      return (if mode memq '(kernel algebraic) then {'setk, mkquote cadr u, {'aeval, code}}
              else {'setq, cadr u, code}) . mode
   end;

put('setq, 'mevalfn, 'assignment_analysis);

symbolic procedure power_analysis u;
   % Only a natural number keeps an integer an integer, or a polynomial a polynomial.
   (if fixp caddr u and caddr u >= 0 then best_meaning('expt, {base, caddr u . 'natural})
    else best_meaning('expt, {base, meval caddr u})) where base = meval cadr u;

put('expt, 'mevalfn, 'power_analysis);

symbolic procedure derivative_analysis u;
   if length u = 3 and cdr meval caddr u eq 'kernel then
      {'diffsq, coerced_code(meval cadr u, 'quotient, 'df), car meval caddr u} . 'quotient
   else call_analysis u;

put('df, 'mevalfn, 'derivative_analysis);

% The built-in tables.

symbolic procedure iplus(m, n);
   % The sum of two integers.
   m + n;

symbolic procedure itimes(m, n);
   % The product of two integers.
   m*n;

symbolic procedure rplus(x, y);
   % The sum of two floats.
   x + y;

symbolic procedure rtimes(x, y);
   % The product of two floats.
   x*y;

symbolic procedure floatf n;
   % The integer N as a float.
   float n;

for each entry in '((natural integer nil) (even integer nil) (odd integer nil)
                    (integer real floatf) (integer polynomial !*n2f) (integer atom nil)
                    (literal kernel nil) (literal atom nil) (kernel polynomial !*kk2f)
                    (polynomial quotient !*f2q) (quotient algebraic mk!*sq) (real algebraic nil)
                    (atom algebraic nil) (kernel algebraic nil) (algebraic quotient simp)) do
   apply(function define_coercion, entry);

for each entry in '((plus iplus rplus addf addsq) (difference difference difference subtrf subtrsq)
                    (times itimes rtimes multf multsq) (minus minus minus negf negsq)) do
   for each way in reverse pair('(integer real polynomial quotient), cdr entry) do
      define_meaning(car entry, nlist(car way, if car entry eq 'minus then 1 else 2), cdr way,
                     car way);

for each entry in '((quotient (quotient quotient) quotsq quotient)
                    (quotient (real real) quotient real)
                    (quotient (integer integer) (list 'quotient) algebraic)
                    (expt (algebraic algebraic) (list 'expt) algebraic)
                    (expt (quotient integer) exptsq quotient) (expt (real real) expt real)
                    (expt (integer integer) (list 'expt) algebraic)
                    (expt (polynomial natural) exptf polynomial)
                    (expt (integer natural) expt integer)) do
   apply(function define_meaning, entry);
