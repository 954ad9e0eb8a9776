% Small procedures of REDUCE's core, outside the public interface, that packages call or name.

create!-package('(inner), nil);

exports getrtypecar, getrtypecadr, quotelist, quotematrix, quoteequation, quotescalar,
   quoteunknown, reval2, revop1, prepsqx, boolvalue!*, evalmember, remf, quotfx, subs2f, subs2q,
   reordsq, mksqrt, simpsqrt, simpabs, repartsq, impartsq, conjsq, !:quotient, noncomfp, ord2,
   ordad, smemql, deleteall, delallasc, stable!-sort, rplacw, mkprog, mksetq, lpriw, redmsg,
   varpri, matsm!*, addm, multsm;

fluid '(!*sub2);

% Types, for use as an rtypefn.

symbolic procedure getrtypecar args;
   % The type of the first of ARGS.
   getrtype car args;

symbolic procedure getrtypecadr args;
   % The type of the second of ARGS.
   getrtype cadr args;

symbolic procedure quotelist args;
   % The type list, whatever ARGS are.
   'list;

symbolic procedure quotematrix args;
   % The type matrix, whatever ARGS are.
   'matrix;

symbolic procedure quoteequation args;
   % The type equation, whatever ARGS are.
   'equation;

symbolic procedure quotescalar args;
   % The type of a scalar, nil, whatever ARGS are.
   nil;

symbolic procedure quoteunknown args;
   % The type that only evaluation can tell, whatever ARGS are.
   'yetunknowntype;

% Prefix forms.

symbolic procedure reval2(u, plain);
   % As reval1, for a scalar U.
   !*q2a1(simp!* u, plain);

symbolic procedure revop1 call;
   % CALL with its arguments evaluated.
   car call . revlis cdr call;

symbolic procedure prepsqx q;
   % The same as prepsqxx.
   prepsqxx q;

symbolic procedure boolvalue!* value;
   % True unless the evaluated VALUE is zero or nil.
   is_true value;

symbolic procedure evalmember(u, items);
   % True if the evaluated value U is in the algebraic list ITEMS.
   condition_holds {'member, u, items};

symbolic procedure mksqrt u;
   % The prefix form of the square root of U.
   {'sqrt, u};

% Forms and quotients.

symbolic procedure remf(f, g);
   % The remainder of the form F by G.
   cdr qremf(f, g);

symbolic procedure quotfx(f, g);
   % The same as quotf*.
   quotf!*(f, g);

symbolic procedure subs2q q;
   % The quotient Q after the rules for powers and products.
   subs2 q where !*sub2 = t;

symbolic procedure subs2f form;
   % The quotient for FORM after the rules for powers and products.
   subs2q(form ./ 1);

symbolic procedure reordsq q;
   % The quotient Q rearranged for the current kernel order.
   canonsq(reorder numr q ./ reorder denr q);

symbolic procedure simpsqrt args;
   % The quotient for the square root of the one prefix form in ARGS.
   simpexpt {carx(args, 'sqrt), '(quotient 1 2)};

symbolic procedure simpabs args;
   % The quotient for the absolute value of the one prefix form in ARGS.
   simpiden('abs . args);

symbolic procedure repartsq q;
   % The real part of the quotient Q.
   simp {'repart, prepsq q};

symbolic procedure impartsq q;
   % The imaginary part of the quotient Q.
   simp {'impart, prepsq q};

symbolic procedure conjsq q;
   % The complex conjugate of the quotient Q.
   simp {'conj, prepsq q};

symbolic procedure !:quotient(a, b);
   % The quotient of two domain elements; that of two integers is truncated.
   if !:zerop b then rederr "Zero divisor"
   else not !:zerop a and car domain_divide(a, b);

symbolic procedure noncomfp form;
   % True if FORM has a kernel that does not commute.
   is_noncommuting form;

% Lists.

symbolic procedure ord2(a, b);
   % The list of A and B, in the order of ordp.
   ordn {a, b};

symbolic procedure ordad(item, items);
   % The ITEMS, which are in the order of ordp, with ITEM in its place.
   ordn(item . append(items, nil));

symbolic procedure smemql(atoms, u);
   % Those of ATOMS that occur in the tree U.
   for each item in atoms join smemq(item, u) and {item};

symbolic procedure deleteall(item, items);
   % ITEMS without any that is equal to ITEM.
   for each other in items join other neq item and {other};

symbolic procedure delallasc(key, pairs);
   % PAIRS without any whose car is equal to KEY.
   for each entry in pairs join car entry neq key and {entry};

symbolic procedure stable!-sort(items, precedes);
   % As sort, keeping the order of items of which neither PRECEDES the other.
   mapovercar sort(pair(items, for n := 1:length items collect n), function(lambda(a, b);
      if cdr a < cdr b then apply2(precedes, car a, car b) or not apply2(precedes, car b, car a)
      else apply2(precedes, car a, car b) and not apply2(precedes, car b, car a)));

symbolic procedure rplacw(cell, model);
   % Gives CELL the car and the cdr of MODEL, and returns it.
   rplacd(rplaca(cell, car model), cdr model);

% Lisp code, for use in a formfn.

symbolic procedure mkprog(variables, statements);
   % The Lisp form of a block.
   'prog . variables . statements;

symbolic procedure mksetq(variable, code);
   % The Lisp form of an assignment.
   {'setq, variable, code};

% Output.

symbolic procedure lpriw(mark, message);
   % Prints MARK and MESSAGE, an atom or a list, on a line of their own.
   <<fresh_line(); prin2t concat(mark, " ", message_text message); nil>>;

symbolic procedure redmsg(name, what);
   % Warns that NAME has been declared as WHAT.
   lprim {name, "declared", what};

symbolic procedure varpri(u, targets, place);
   % The same as assgnpri.
   assgnpri(u, targets, place);

% Matrix forms.

symbolic procedure matsm!*(u, plain);
   % The value of the matrix expression U, as reval1 gives it.
   'mat . for each row in matsm u collect for each q in row collect !*q2a1(subs2q q, plain);

symbolic procedure addm(a, b);
   % The sum of two matrix forms.
   if mapcar(a, function length) neq mapcar(b, function length) then
      rederr "Matrices of different sizes cannot be added"
   else for each rows in pair(a, b) collect
      for each entries in pair(car rows, cdr rows) collect addsq(car entries, cdr entries);

symbolic procedure multsm(q, rows);
   % The matrix form ROWS times the quotient Q.
   for each row in rows collect for each entry in row collect multsq(q, entry);
