% Sums over the zeros of a polynomial, for the logarithms that radicals cannot express.
%
% The kernel is (root_sum term r polynomial), and it binds the variable r.

exports logarithm_sum;

fluid '(kord!* !*gcd);

symbolic procedure logarithm_sum(residue, v, x);
   % The prefix form for the sum of RESIDUE times log(x - z) over the zeros z of V.
   begin scalar r;
      r := 'r_;
      while smemq(r, {x, residue, v}) or stored_value r do r := mkid(r, '!_);
      return {'root_sum, {'times, subst(r, x, prepsq residue), {'log, {'difference, x, r}}},
              r, subst(r, x, prepsq v)}
   end;

symbolic procedure rational_sum(term, r, polynomial);
   % The sum of a TERM that is rational in R: the residue at infinity of term*p'/p.
   begin scalar p, inverse, rest, kord!*, !*gcd;
      kord!* := {r};
      !*gcd := t;
      p := simp!* polynomial;
      term := simp!* term;
      inverse := inverse_modulo(polynomial_remainder(denr term ./ 1, p, r), p, r)
         or rederr "root_sum has a term with a pole at one of the zeros";
      rest := polynomial_remainder(product_quotients {numr term ./ 1, inverse, diffsq(p, r)}, p, r);
      return prepsq quotsq(sq_coefficient(rest, r, ldeg numr p - 1),
                           sq_coefficient(p, r, ldeg numr p))
   end;

symbolic procedure numerical_sum(term, r, polynomial);
   replus for each equation in cdr reval {'roots_at_prec, polynomial} collect
      subsublis({r . caddr equation}, term);

symbolic procedure simp_root_sum args;
   % root_sum(u, r, p): the sum of U over the zeros R of the polynomial P, which has no repeated
   % one.
   begin scalar r, p;
      check_arity('root_sum, args, 3);
      r := kernel_argument('root_sum, cadr args);
      args := {reval car args, r, reval caddr args};
      p := plain_quotient caddr args;
      if memq(polynomial_degree(p, r), '(nil 0)) then
         wrong_argument('root_sum, caddr args, "a polynomial in its variable");
      return if is_rational_in(plain_quotient car args, r) then
            simp with_plain_forms function(lambda(); apply(function rational_sum, args))
         else if is_inexact() and kernels numr p = {r} then simp apply(function numerical_sum, args)
         else mksq('root_sum . args, 1)
   end;

symbolic procedure moving_term(term, r, p, variable);
   % The derivative of TERM, whose zero R moves with the coefficients of its polynomial P.
   {'difference, {'df, term, variable},
    {'quotient, {'times, {'df, term, r}, {'df, p, variable}}, {'df, p, r}}};

symbolic procedure root_sum_slope(kernel, variable, degree);
   if variable eq caddr kernel then nil ./ 1
   else multsq(multsq(degree ./ 1, exptsq(!*k2q kernel, degree - 1)),
               simp('root_sum . moving_term(cadr kernel, caddr kernel, cadddr kernel, variable)
                       . cddr kernel));

symbolic procedure substitute_in_root_sum(pairs, u);
   'root_sum . for each arg in cdr u collect subsublis(delasc(caddr u, pairs), arg);

put('root_sum, 'simpfn, 'simp_root_sum);
put('root_sum, 'dfform, 'root_sum_slope);
put('root_sum, 'subfunc, 'substitute_in_root_sum);
