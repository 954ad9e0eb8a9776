% Conditions. A relation has a boolfn, which gets its operands as aeval gives them; a predicate is
% flagged boolean, and gets them as reval does. Any other value is true unless it is zero.

exports condition_holds, is_true, evalequal, evalneq, evalgreaterp, evalgeq, evallessp, evalleq,
   evalnumberp, compare_values, is_number_quotient;

symbolic procedure is_true value;
   % True unless the evaluated VALUE is zero or nil.
   value and value neq 0;

symbolic procedure condition_holds u;
   % The truth of the condition U, a prefix form.
   if atom u then is_true aeval u
   else if car u eq 'and then every_item(cdr u, function condition_holds)
   else if car u eq 'or then find_item(part, cdr u, condition_holds part) and t
   else if car u memq '(not null) then not condition_holds carx(cdr u, car u)
   else if flagp(car u, 'opfn) and not flagp(car u, 'boolean) then is_true aeval u
   else if get(car u, 'boolfn) then apply(get(car u, 'boolfn), mapcar(cdr u, function aeval))
   else if flagp(car u, 'boolean) then apply(car u, revlis cdr u)
   else is_true aeval u;

symbolic procedure same_items(a, b);
   if null a or null b then a eq b else evalequal(car a, car b) and same_items(cdr a, cdr b);

symbolic procedure evalequal(a, b);
   % True if two evaluated values are equal.
   if a = b then t
   else if fixp a and fixp b or stringp a or stringp b or eqcar(a, 'replaceby) then nil
   else if null getrtype a and null getrtype b then null numr simp!* {'difference, a, b}
   else if atom a or atom b or not(car a eq car b) then nil
   else if car a eq 'mat then same_items(mapcons(cdr a, 'list), mapcons(cdr b, 'list))
   else same_items(cdr a, cdr b);

symbolic procedure evalneq(a, b);
   % True unless two evaluated values are equal.
   not evalequal(a, b);

symbolic procedure is_number_quotient q;
   % True if the quotient Q has no kernel.
   domainp numr q and domainp denr q;

symbolic procedure evalnumberp u;
   % True if the evaluated value U is a number: an integer, a fraction or a domain element.
   numberp u or pairp u and null getrtype u and is_number_quotient simp u;

fluid '(sign_finder!*);   % gives -1, 0 or 1 for a quotient that is no plain number, or nil

symbolic procedure compare_values(a, b);
   % A number with the sign of A - B, for two evaluated values. An error if they cannot be ordered.
   begin scalar q;
      if fixp a and fixp b then return a - b;
      q := simp!* {'difference, a, b};
      if is_number_quotient q and not flagpcar(numr q, 'unordered) then
         return if null numr q then 0 else if minusf numr q then -1 else 1;
      return sign_finder!* and apply1(sign_finder!*, q) or
         rederr {"Cannot compare", expression_text a, "with", expression_text b, "as real numbers"}
   end;

symbolic procedure evalgreaterp(a, b);
   % True if A > B, for two evaluated values.
   compare_values(a, b) > 0;

symbolic procedure evalgeq(a, b);
   % True if A >= B, for two evaluated values.
   compare_values(a, b) >= 0;

symbolic procedure evallessp(a, b);
   % True if A < B, for two evaluated values.
   compare_values(a, b) < 0;

symbolic procedure evalleq(a, b);
   % True if A <= B, for two evaluated values.
   compare_values(a, b) <= 0;

symbolic procedure is_even_value u;
   fixp u and evenp u;

symbolic procedure is_prime_value u;
   fixp u and primep u;

symbolic procedure is_member(u, items);
   if eqcar(items, 'list) then find_item(item, cdr items, evalequal(u, item)) and t
   else wrong_argument('member, items, "a list");

deflist('((equal evalequal) (eq evalequal) (neq evalneq) (greaterp evalgreaterp) (geq evalgeq)
          (lessp evallessp) (leq evalleq) (numberp evalnumberp) (evenp is_even_value)
          (primep is_prime_value) (member is_member) (memq is_member)),
        'boolfn);

flag('(fixp ordp freeof stringp idp atom and or not), 'boolean);
