% Handing general forms to REDUCE's packages, and taking their results back.
%
% A call that REDUCE would misread, such as a noun, goes as a new operator on its variables.

exports reduce_value, by_reduce, from_reduce, rounded_by_reduce, offered_prefix, user_names_in;

fluid '(dmode!* standard_only!* !*msg !*gcd !*demoivre !*exponentialize !*rationalize !*expandlogs
        !*combinelogs !*precise !*rounded closing_sums!* the_syntax!*
        hidden_calls!*);   % (call operator variable ...) for each call that is hidden

symbolic procedure user_names_in u;
   % The user's names in the general form U.
   if is_general_leaf u then is_dialect_name u and {u}
   else (<<for each arg in cdr u do found := union(user_names_in arg, found); found>>)
      where found = nil;

symbolic procedure hidden_call u;
   begin scalar entry;
      if entry := assoc(u, hidden_calls!*) then return cdr entry;
      entry := uninterned concat("hidden", length hidden_calls!*) . user_names_in u;
      put(car entry, 'simpfn, 'simpiden);
      put(car entry, 'hidden_call, u . cdr entry);
      hidden_calls!* := (u . entry) . hidden_calls!*;
      return entry
   end;

symbolic procedure is_understood call;
   if is_dialect_name car call then
      not(get(car call, 'verb) or get(car call, 'features) or get(car call, 'subscripts_of))
   else car explode2 car call neq '!* and not(car call memq '(and or not))
      and not(flagp(car call, 'macsyma_relation) and car call neq 'equal);

symbolic procedure reduce_form u;
   % U is a prefix form with the dialect's operators. Those that only REDUCE has pass as they are.
   if u eq '!*minf!* then '(minus infinity)
   else if stringp u then hidden_call u
   else if is_general_leaf u then (if atom u then u else {'quotient, cadr u, cddr u})
   else if not is_understood u then hidden_call u
   else <<
      if is_dialect_name car u then put(car u, 'simpfn, 'simpiden);
      car u . mapcar(cdr u, function reduce_form) >>;

symbolic procedure reduce_value u;
   % The prefix form that algebraic mode makes of U, under the default switches. U is a general
   % form, or a call of one of REDUCE's operators on general forms.
   begin scalar hidden_calls!*, dmode!*, standard_only!*, !*msg, !*gcd, !*demoivre,
         !*exponentialize, !*rationalize, !*expandlogs, !*combinelogs, !*precise;
      standard_only!* := !*gcd := t;
      !*precise := not eqcar(u, 'radcan);
      return without_hooks function(lambda();
         with_plain_forms function(lambda(); reval reduce_form u))
   end;

symbolic procedure rounded_by_reduce call;
   % The float for CALL, whose arguments are constants, or nil.
   begin scalar was_rounded, value, hidden_calls!*, !*msg;
      was_rounded := !*rounded;
      value := unwind!-protect(<<onoff('rounded, t); reval reduce_form call>>,
                               onoff('rounded, was_rounded));
      return not smemq(car call, value) and with_floats(from_reduce value, t)
   end;

deflist('((int "integrate") (sum "sum") (prod "product") (limit "limit") (df "diff")
          (repart "realpart") (impart "imagpart")),
        'macsyma_verb);

symbolic procedure unhidden(head, args);
   (substituted_pairs(pair(cdr entry, args), car entry)) where entry = get(head, 'hidden_call);

symbolic procedure call_from_reduce(head, args);
   if get(head, 'hidden_call) then unhidden(head, args)
   else if head eq 'minus and args = '(infinity) then '!*minf!*
   else if head eq 'df then macsyma_derivative(car args, with_orders cdr args)
   else if head eq 'sub then
      general_call(macsyma_noun macsyma_name "at",
                   {lastcar args, if cddr args then 'list . reverse cdr reverse args else car args})
   else if head memq '(limit!+ limit!-) then
      call_from_reduce('limit,
         append(args, {macsyma_name if head eq 'limit!+ then "plus" else "minus"}))
   else if get(head, 'macsyma_verb) then
      (general_call(macsyma_noun macsyma_name get(head, 'macsyma_verb), args)
          where closing_sums!* = nil)
   else if head eq 'mat then 'list . args
   else general_call(car native_form {head}, args);

symbolic procedure with_orders args;
   % REDUCE leaves out an order of 1.
   args and if cdr args and fixp cadr args then car args . cadr args . with_orders cddr args
      else car args . 1 . with_orders cdr args;

symbolic procedure from_reduce u;
   % The value for REDUCE's prefix form U.
   if atom u then (if is_dialect_name u or not idp u then u else native_form u)
   else if car u eq '!*sq then from_reduce prepsq cadr u
   else if get(car u, 'dname) or decimalp u then general_simplify u
   else if car u eq 'taylor!* then series_from_reduce u
   else if car u eq 'mat then from_reduce('list . mapcons(cdr u, 'list))
   else call_from_reduce(car u, mapcar(cdr u, function from_reduce));

symbolic procedure by_reduce u;
   % The value that algebraic mode gives for U, which is as for reduce_value.
   from_reduce reduce_value u;

symbolic procedure with_verbs u;
   % A derivative stays a noun unless REDUCE can see that it is not zero.
   if u eq '!*minf!* then '(minus infinity)
   else if atom u then u
   else if car u eq macsyma_noun macsyma_name "diff" and is_free_of(cadr u, caddr u) then u
   else (find_item(name, '(int sum prod limit df),
                   get(car u, 'verb) eq macsyma_name get(name, 'macsyma_verb))
            or get(car u, 'subscripts_of) or car u)
      . mapcar(cdr u, function with_verbs);

symbolic procedure offered_prefix value;
   % The prefix form in which VALUE passes to another language.
   with_verbs general_prefix without_hooks function(lambda(); general_simplify plain_general value)
      where the_syntax!* = 'macsyma;
