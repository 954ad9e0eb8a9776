% Continued fractions of real numbers. A convergent is the pair of two integers.

fluid '(dmode!* !:prec!:);

symbolic procedure convergent_error(u, convergent);
   reval {'difference, {'times, cdr convergent, u}, car convergent};

symbolic procedure next_term(u, earlier, latest);
   % The term of U after the convergents EARLIER and LATEST, or nil if that is U itself.
   begin scalar term;
      if convergent_error(u, latest) = 0 then return nil;
      term := reval {'floor, {'quotient, {'minus, convergent_error(u, earlier)},
                              convergent_error(u, latest)}};
      return if fixp term then term else wrong_argument('continued_fraction, u, "a real number")
   end;

symbolic procedure expansion(u, bound);
   % The pair of the last convergent of U whose denominator is within BOUND, if any, and its terms.
   begin scalar earlier, latest, next, term, terms;
      earlier := 0 . 1;
      latest := 1 . 0;
      while (term := next_term(u, earlier, latest)) and
            <<next := (term*car latest + car earlier) . (term*cdr latest + cdr earlier);
              null bound or cdr next <= bound>> do <<
         earlier := latest;
         latest := next;
         terms := term . terms >>;
      return latest . reversip terms
   end;

symbolic procedure evaluate_continued_fraction args;
   % continued_fraction(u, n): the list of a fraction near the real number U, with a denominator of
   % at most N, and of the terms of its continued fraction. N is optional.
   begin scalar u, bound, found, dmode!*;
      if length args neq 2 then check_arity('continued_fraction, args, 1);
      u := prepsq plain_quotient car args;
      bound := if cdr args then integer_argument('continued_fraction, cadr args)
         else not evalnumberp u and 10^(!:prec!:/2 - 1);
      if bound and bound < 1 then wrong_argument('continued_fraction, bound, "a positive bound");
      found := expansion(u, bound);
      return makelist {aeval {'quotient, caar found, cdar found}, makelist cdr found}
   end;

put('continued_fraction, 'psopfn, 'evaluate_continued_fraction);
