% What the features of an operator make of a call.
%
% Each representation has its own idea of terms, factors and signs. It supplies them as a view:
% the list of three functions, for the terms of an argument, its factors, and whether it is
% negative.

exports rewrite_by_features, rewrite_expanded_call, watch_whole_turns, nested_operands;

symbolic procedure with_first(call, argument);
   car call . argument . cddr call;

symbolic procedure spread_over(name, parts, call);
   cdr parts and name . for each part in parts collect with_first(call, part);

symbolic procedure moves_out(factor, call);
   % An operator with a second argument treats all that is free of it as constant.
   if cddr call then is_free_of(factor, caddr call) and not depends(factor, caddr call)
   else is_constant_valued factor;

symbolic procedure constants_out(factors, call);
   begin scalar outside;
      outside := for each factor in factors join
         factor neq 1 and moves_out(factor, call) and {factor};
      return outside and
         'times . append(outside, {with_first(call, retimes setdiff(factors, outside))})
   end;

symbolic procedure sign_out(call, is_negative);
   <<check_arity(car call, cdr call, 1);
     if cadr call = 0 then has_feature(car call, 'oddfun) and 0
     else apply1(is_negative, cadr call) and
        {'times, if has_feature(car call, 'oddfun) then -1 else 1,
         {car call, {'minus, cadr call}}} >>;

symbolic procedure nested_operands(name, args);
   % ARGS with the arguments of each call of NAME in its place, at any depth.
   for each arg in args join if eqcar(arg, name) then nested_operands(name, cdr arg) else {arg};

symbolic procedure grouped_leftwards(name, operands);
   if cddr operands then
      grouped_leftwards(name, {name, car operands, cadr operands} . cddr operands)
   else name . operands;

symbolic procedure regrouped call;
   begin scalar name, operands, result;
      name := car call;
      operands := nested_operands(name, cdr call);
      result := if has_feature(name, 'nary) or length operands < 3 then name . operands
         else if has_feature(name, 'lassociative) then grouped_leftwards(name, operands)
         else expand(operands, name);
      return result neq call and result
   end;

symbolic procedure rewrite_by_features(call, view);
   % The prefix form, not simplified, that the features of its operator make of CALL; or nil.
   % Symmetry is left to the caller.
   cdr call and
      (has_feature(name, 'additive) and spread_over('plus, apply1(car view, cadr call), call)
       or has_feature(name, 'outative) and constants_out(apply1(cadr view, cadr call), call)
       or (has_feature(name, 'oddfun) or has_feature(name, 'evenfun)) and sign_out(call, caddr view)
       or has_feature(name, 'multiplicative)
          and spread_over('times, apply1(cadr view, cadr call), call)
       or (has_feature(name, 'nary) or not flagp(name, 'symmetric)
              and (has_feature(name, 'lassociative) or has_feature(name, 'rassociative)))
          and regrouped call)
      where name = car call;

% The view of standard quotients.

symbolic procedure expanded_terms u;
   if getrtype u or u = 0 then {u}
   else (for each monomial in monomials numr q collect
            prepsqxx cancel(monomial_form monomial ./ denr q)) where q = simp!* u;

symbolic procedure form_factors form;
   % The number and the powers that all terms of FORM share, and then the rest of it.
   begin scalar common, monomial;
      common := if minusf form then negf absf ckrn form else absf ckrn form;
      monomial := car monomials common;
      return delete(1, delete(1, negnumberchk prepd car monomial .
                       append(join_powers cdr monomial, {prepf quotf!*(form, common)})))
   end;

symbolic procedure expanded_factors u;
   if getrtype u or fixp u then {u}
   else (append(form_factors numr q,
                for each factor in form_factors denr q collect {'quotient, 1, factor}) or {u})
      where q = simp!* u;

symbolic procedure rewrite_expanded_call call;
   % The rewritefn of an operator that has features.
   rewrite_by_features(call, {function expanded_terms, function expanded_factors,
                              function is_negative_prefix});

% Multiples of pi by names that are declared integers.

symbolic procedure without_half_turns call;
   begin scalar count;
      if length call neq 2 or is_free_of(cadr call, 'pi) then return nil;
      count := replus for each term in expanded_terms cadr call join
         (not fixp k and is_integer_valued k and {k}) where k = reval {'quotient, term, 'pi};
      return count neq 0 and
         {'times, if car call memq '(tan cot) then 1 else sign_power count,
          {car call, {'difference, cadr call, {'times, count, 'pi}}}}
   end;

symbolic procedure sign_power count;
   % -1 to the power COUNT.
   if parity_of count eq 'even then 1 else if parity_of count eq 'odd then -1
   else {'expt, -1, count};

symbolic procedure parity_rule(test, value);
   make_rule({-1, exponent}, nil, {'condition_holds, mkquote {test, exponent}}, value)
      where exponent = pattern_variable 'n;

symbolic procedure watch_whole_turns();
   % Makes the trigonometric functions look for multiples of pi by declared integers.
   % Powers of -1 get a rule for the exponents that are known to be even or odd.
   if null get('sin, 'rewritefn) then <<
      for each name in '(sin cos tan cot sec csc) do
         if null get(name, 'rewritefn) then put(name, 'rewritefn, function without_half_turns);
      put('expt, 'opmtch, append(get('expt, 'opmtch),
                                 {parity_rule('is_known_even, 1),
                                  parity_rule('is_known_odd, -1)})) >>;
