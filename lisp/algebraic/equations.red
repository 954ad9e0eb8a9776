% Equations as algebraic values: (equal left right). And intervals: (*interval* low high).

exports eqexpr, lhs, rhs, !*eqn2a, revalnuminterval;

fluid '(!*evallhseqp);

define_switch('evallhseqp, t, "Evaluate the left sides of equations.");

symbolic procedure eqexpr u;
   % True if the prefix form U is an equation.
   eqcar(u, 'equal) and length u = 3;

symbolic procedure !*eqn2a u;
   % The equation U as the difference of its sides. Anything else is returned as it is.
   if not eqexpr u then u
   else if caddr u = 0 then cadr u
   else if cadr u = 0 then caddr u
   else {'difference, cadr u, caddr u};

symbolic procedure evaluate_equation(u, plain);
   if idp u then evaluate_equation(stored_value u, plain)
   else if not eqexpr u then map_over(u, 'equal, plain)
   else {'equal, if !*evallhseqp then reval1(cadr u, plain) or 0 else plain_value cadr u,
         reval1(caddr u, plain) or 0};

symbolic procedure equation_type args;
   'equation;

put('equal, 'rtypefn, 'equation_type);
put('equation, 'evfn, 'evaluate_equation);
put('equation, 'tag, 'equal);

symbolic procedure both_sides(name, u);
   if pairp u and car u memq '(equal replaceby) then cdr u
   else wrong_argument(name, u, "an equation");

symbolic procedure lhs u;
   % The left side of the equation or rule U.
   car both_sides('lhs, u);

symbolic procedure rhs u;
   % The right side of the equation or rule U.
   cadr both_sides('rhs, u);

symbolic procedure left_side args;
   lhs aeval carx(args, 'lhs);

symbolic procedure right_side args;
   rhs aeval carx(args, 'rhs);

deflist('((lhs left_side) (rhs right_side)), 'psopfn);

symbolic procedure interval_end(u, numeric);
   (if numeric and not adomainp value then typerr(value, "the end of a numeric interval")
    else value)
      where value = reval u;

symbolic procedure revalnuminterval(u, numeric);
   % The list of the two evaluated ends of the interval U. If NUMERIC, they must be numbers.
   if idp u and stored_value u then revalnuminterval(plain_value stored_value u, numeric)
   else if eqcar(u, '!*interval!*) and length u = 3 then
      {interval_end(cadr u, numeric), interval_end(caddr u, numeric)}
   else typerr(u, "interval");

mkop '!*interval!*;
