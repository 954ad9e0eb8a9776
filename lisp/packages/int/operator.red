% The operator int: the user's rules, what is left unsolved, and df and sub on what is left.

exports simpint;

global '(!*sqvar!*);
fluid '(dmode!* !*resimp !*exp !*mcd !*factor subfg!* depl!* search_work!*
        is_settling!*         % true while a result is simplified: its integrals are not tried again
        failed_integrals!*);  % a table from a call to a value that lasts as long as the rules do

failed_integrals!* := mkhash(0, 3, 0);

symbolic procedure in_user_algebra u;
   % The quotient for the prefix form U, in which integrals stay; nil if the user's rules and
   % switches give it no value.
   (value and car value) where value = (attempt simp!* u where is_settling!* = t);

symbolic procedure rule_for call;
   subfg!* and (assigned_value call or opmtch call);

symbolic procedure has_ruled_piece(f, x);
   (get('int, 'opmtch) or get('int, 'kvalue)) and numr f and
      (rule_for {'int, prepsq moving_part(f, x), x} or
          find_item(piece, linear_pieces(f, x), has_ruled_piece(piece, x)));

symbolic procedure unsolved_term(f, x);
   {'times, prepsq quotsq(f, part), {'int, prepsq part, x}} where part = moving_part(f, x);

symbolic procedure solved_in_part(f, x, allowance);
   % The prefix form of the integral of F, with calls of int for the pieces that are not solved. The
   % pieces share the ALLOWANCE of work, but each has enough for a simple case.
   begin scalar found;
      found := not has_ruled_piece(f, x) and with_plain_algebra function(lambda(); <<
         search_work!* := min2(search_work!*, max2(allowance, 20));
         antiderivative_of(f, x) >>);
      if found then return prepsq found;
      found := allowance > 0.01 and not rule_for {'int, prepsq moving_part(f, x), x}
         and linear_pieces(f, x);
      return if null found then unsolved_term(f, x)
         else replus for each piece in found collect
            solved_in_part(piece, x, allowance/length found)
   end;

symbolic procedure integral_prefix(u, x);
   % Noncommuting factors would change places. A variable that is a call is given a name.
   with_plain_algebra function(lambda();
      if any_kernel(numr simp!* u, function noncomp) then ordered_terms(simp!* u, x)
      else if atom x then solved_in_part(simp!* u, x, 800.0)
      else (subst(x, name, solved_in_part(simp!* subsublis({x . name}, u), name, 800.0))
               where name = spare_variable('call, 0)));

symbolic procedure ordered_terms(f, x);
   % The noncommuting part of each term is kept whole.
   replus for each group in monomials numr f collect
      begin scalar word, rest;
         word := for each power in cdr group join noncomp car power and {power};
         rest := cancel(monomial_form(car group . setdiff(cdr group, word)) ./ denr f);
         word := prepf monomial_form(1 . word);
         return if not depends(word, x) then {'times, solved_in_part(rest, x, 800.0), word}
            else {'int, {'times, prepsq rest, word}, x}
      end;

symbolic procedure has_failed call;
   (value and (is_current value or only_values_changed value))
      where value = gethash(call, failed_integrals!*);

symbolic procedure unevaluated call;
   <<if hash!-count failed_integrals!* > 5000 then clrhash failed_integrals!*;
     puthash(call, failed_integrals!*, '!*sq . nil . !*sqvar!*);
     mksq(call, 1) >>;

symbolic procedure simpint args;
   % int(f, x): an antiderivative of F by X. int(f, x, a, b): the integral of F from A to B.
   begin scalar call, found;
      if length args neq 2 and length args neq 4 then
         rederr "int needs an expression and a variable, and perhaps two limits";
      call := 'int . reval car args . kernel_argument('int, cadr args) . revlis cddr args;
      if constant_exprp caddr call then wrong_argument('int, caddr call, "a variable");
      if found := rule_for call then return (simp_value_of(call, found) where is_settling!* = nil);
      if is_settling!* or has_failed call then return unevaluated call;
      found := if cddr args then apply('definite_integral, unrounded_arguments(args, call))
         else apply(function integral_prefix, unrounded_arguments(args, call));
      found := found and in_user_algebra found;
      return not(found and domainp numr found) and by_quadrature call or found or unevaluated call
   end;

symbolic procedure by_quadrature call;
   % With rounded on, a definite integral that is a number can always be tried numerically.
   is_inexact() and cdddr call and
      apply('is_proper_integral, unrounded_arguments(cdr call, call)) and
      in_user_algebra {'num_int, cadr call, {'equal, caddr call, '!*interval!* . cdddr call}};

symbolic procedure unrounded_arguments(args, call);
   % The arguments of CALL over the integers. Constants such as pi are kept exact by going back to
   % the ARGS that the user wrote.
   if null dmode!* then cdr call
   else for each arg in (if is_inexact() then args else cdr call) collect
      (prepsq simp!* arg where dmode!* = nil, !*resimp = t, !*exp = t, !*mcd = t, !*factor = nil);

put('int, 'simpfn, 'simpint);
flag('(int), 'typed_by_first);

% Integrals that are left.

symbolic procedure at_limit(call, limit, variable);
   if depends(limit, variable)
      then {'times, {'sub, {'equal, caddr call, limit}, cadr call}, {'df, limit, variable}} else 0;

symbolic procedure integral_slope(call, variable);
   if null cdddr call and variable eq caddr call then cadr call
   else {'plus, if variable eq caddr call or not depends(cadr call, variable) then 0
                else 'int . {'df, cadr call, variable} . cddr call,
         if null cdddr call then 0
         else {'difference, at_limit(call, nth(call, 5), variable),
               at_limit(call, nth(call, 4), variable)}};

symbolic procedure integral_power_slope(call, variable, degree);
   multsq(simp {'times, degree, integral_slope(call, variable)}, exptsq(!*k2q call, degree - 1));

symbolic procedure unused_name(x, u);
   if smemq(x, u) or stored_value x then unused_name(mkid(x, '!_), u) else x;

symbolic procedure substitute_in_integral(pairs, call);
   % The variable of a definite integral is bound, and is renamed if a replacement holds it. For
   % that of an indefinite one, only a new name can be put; anything else is held.
   begin scalar x, entry, others;
      x := caddr call;
      entry := assoc(x, pairs);
      others := for each other in delasc(x, pairs) collect car other . reval cdr other;
      if cdddr call then <<
         if idp x and smemq(x, others) then others := (x . unused_name(x, call . others)) . others;
         return 'int . subsublis(others, cadr call) . subsublis(others, x) .
            for each limit in cdddr call collect subsublis(pairs, limit) >>;
      if null entry or (entry := reval cdr entry) = x then
         return {'int, subsublis(others, cadr call), x};
      if is_new_name(entry, call, others) then
         return {'int, subsublis((x . entry) . others, cadr call), entry};
      return if subsublis(others, cadr call) = cadr call
         then mk!*sq mksq({'sub, {'equal, x, entry}, call}, 1)
      else {'sub, {'equal, x, entry}, {'int, subsublis(others, cadr call), x}}
   end;

symbolic procedure is_new_name(u, call, others);
   % What is declared to depend on the old variable would not depend on the new one.
   idp u and free_names u and not(depends(call, u) or smemq(u, others)) and
      not ldepends(delete(caddr call, free_names call), caddr call);

put('int, 'dfform, 'integral_power_slope);
put('int, 'subfunc, 'substitute_in_integral);
