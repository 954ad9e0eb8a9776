% Arithmetic that is defined by other arithmetic.

exports mod, lcmn, iplus2, idifference, itimes2, iquotient, iremainder, iadd1, isub1, iminus,
   ilessp, igreaterp, iequal, izerop, igetv, iputv, ln, cot, sec, csc, coth, sech, csch, acot, asec,
   acsc, acoth, asech, acsch;

symbolic procedure mod(m, n);
   % The remainder of M divided by N that has the sign of N.
   begin scalar residue;
      residue := remainder(m, n);
      return if residue neq 0 and (residue < 0) neq (n < 0) then residue + n else residue
   end;

symbolic procedure lcmn(m, n);
   % The least common multiple of two integers; never negative.
   if m = 0 or n = 0 then 0 else abs(m*(n/gcdn(m, n)));

% Small integers need no operations of their own, so these are the ordinary ones.

symbolic inline procedure iplus2(m, n);
   % M + N, also written m #+ n.
   m + n;

symbolic inline procedure idifference(m, n);
   % M - N, also written m #- n.
   m - n;

symbolic inline procedure itimes2(m, n);
   % M*N, also written m #* n.
   m*n;

symbolic inline procedure iquotient(m, n);
   % M/N, also written m #/ n.
   m/n;

symbolic inline procedure iremainder(m, n);
   % The same as remainder.
   remainder(m, n);

symbolic inline procedure iadd1 n;
   % N + 1.
   n + 1;

symbolic inline procedure isub1 n;
   % N - 1.
   n - 1;

symbolic inline procedure iminus n;
   % -N.
   -n;

symbolic inline procedure ilessp(m, n);
   % M < N, also written m #< n.
   m < n;

symbolic inline procedure igreaterp(m, n);
   % M > N, also written m #> n.
   m > n;

symbolic inline procedure iequal(m, n);
   % M = N, also written m #= n.
   m = n;

symbolic inline procedure izerop n;
   % N = 0.
   n = 0;

symbolic inline procedure igetv(items, n);
   % The same as getv.
   getv(items, n);

symbolic inline procedure iputv(items, n, u);
   % The same as putv.
   putv(items, n, u);

symbolic procedure ln x;
   % The natural logarithm of the number X, as a float.
   log x;

symbolic procedure cot x;
   % The cotangent of the number X, as a float.
   1/tan x;

symbolic procedure sec x;
   % The secant of the number X, as a float.
   1/cos x;

symbolic procedure csc x;
   % The cosecant of the number X, as a float.
   1/sin x;

symbolic procedure coth x;
   % The hyperbolic cotangent of the number X, as a float.
   1/tanh x;

symbolic procedure sech x;
   % The hyperbolic secant of the number X, as a float.
   1/cosh x;

symbolic procedure csch x;
   % The hyperbolic cosecant of the number X, as a float.
   1/sinh x;

symbolic procedure acot x;
   % The inverse cotangent of the number X, as a float.
   atan2(1, x);

symbolic procedure asec x;
   % The inverse secant of the number X, as a float.
   acos(1.0/x);

symbolic procedure acsc x;
   % The inverse cosecant of the number X, as a float.
   asin(1.0/x);

symbolic procedure acoth x;
   % The inverse hyperbolic cotangent of the number X, as a float.
   atanh(1.0/x);

symbolic procedure asech x;
   % The inverse hyperbolic secant of the number X, as a float.
   acosh(1.0/x);

symbolic procedure acsch x;
   % The inverse hyperbolic cosecant of the number X, as a float.
   asinh(1.0/x);
