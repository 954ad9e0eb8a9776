% The canonical order of general forms.
%
% Numbers come first, then constants and then other names. A product compares by its factors and a
% sum by its terms, from the greatest down; a power by its base, and then its exponent; a call by
% its arguments. A power of a constant with a varying exponent counts as a call on the main name in
% that exponent.
%
% Between a sum and a power, Macsyma goes by the sum's terms, so that x + 1 is before x^2. That is
% no total order, and serves only for display.

exports general_compare, general_less, general_sort;

fluid '(operator_rank!*   % nil, or the indicator of a number that orders operators before names do
        sums_decide!*);   % true for Macsyma's order between a sum and a power

symbolic procedure compare_numbers_by_value(a, b);
   % Of an exact number and a float that are equal, the exact one is first.
   (if sign neq 0 then sign else if floatp a eq floatp b then 0 else if floatp a then 1 else -1)
      where sign = number_sign number_sum(a, number_product(-1, b));

symbolic procedure name_rank name;
   if name memq '(e i pi) then 0
   else if null get(name, 'features) then 3
   else if has_feature(name, 'constant) then 1
   else if has_feature(name, 'scalar) then 2
   else 3;

symbolic procedure compare_spellings(a, b);
   begin scalar left, right;
      left := get(a, 'order_name) or a;
      right := get(b, 'order_name) or b;
      return if a = b then 0
         else if pairp a or pairp b then general_compare(a, b)
         else if not orderp(left, right) then 1
         else if not orderp(right, left) or ordp(a, b) then -1
         else 1
   end;

symbolic procedure compare_names(a, b);
   if name_rank a = name_rank b then compare_spellings(a, b) else name_rank a - name_rank b;

symbolic procedure rank_of name;
   operator_rank!* and get(name, operator_rank!*) or 0;

symbolic procedure compare_operators(a, b);
   if rank_of a = rank_of b then compare_spellings(a, b) else rank_of a - rank_of b;

symbolic procedure compare_lists(left, right, missing);
   % A list that runs out goes on with MISSING, or is the lesser if that is nil.
   begin integer order;
      while order = 0 and left and right do <<
         order := general_compare(car left, car right);
         left := cdr left;
         right := cdr right >>;
      return if order neq 0 or null left and null right then order
         else if null missing then (if left then 1 else -1)
         else if left then general_compare(car left, missing)
         else general_compare(missing, car right)
   end;

symbolic procedure descending(u, name);
   if eqcar(u, name) then reverse cdr u else {u};

symbolic procedure is_exponential u;
   eqcar(u, 'expt) and (is_general_number cadr u or cadr u memq '(e pi))
      and not is_constant_valued caddr u;

symbolic procedure is_power u;
   eqcar(u, 'expt) and not is_exponential u;

symbolic procedure as_power u;
   if is_power u then cdr u else {u, 1};

symbolic procedure leading_part u;
   if is_general_leaf u or null cdr u then u
   else if car u memq '(plus times) or is_exponential u then leading_part lastcar u
   else leading_part cadr u;

symbolic procedure sorting_argument call;
   if car call eq 'expt then leading_part caddr call else cadr call;

symbolic procedure compare_calls(a, b);
   begin scalar sign;
      if null cdr a or null cdr b or car a neq 'expt and car b neq 'expt then <<
         sign := compare_lists(cdr a, cdr b, nil);
         return if sign neq 0 then sign else compare_operators(car a, car b) >>;
      sign := general_compare(sorting_argument a, sorting_argument b);
      return if sign neq 0 then sign
         else if car a eq car b then compare_lists(reverse cdr a, reverse cdr b, nil)
         else if car a eq 'expt then -1
         else 1
   end;

symbolic procedure compare_call_with_name(call, name);
   if name_rank name = 0 then 1
   else if null cdr call or general_compare(sorting_argument call, name) < 0 then -1
   else 1;

symbolic procedure general_compare(a, b);
   % An integer that is negative if the general form A goes before B, and zero if they are equal.
   if a eq b then 0
   else if is_general_number a then
      (if is_general_number b then compare_numbers_by_value(a, b) else -1)
   else if is_general_number b then 1
   else if atom a and atom b then compare_names(a, b)
   else if eqcar(a, 'times) or eqcar(b, 'times) then
      compare_lists(descending(a, 'times), descending(b, 'times), 1)
   else if (is_power a or is_power b)
         and not(sums_decide!* and (eqcar(a, 'plus) or eqcar(b, 'plus)))
      then compare_lists(as_power a, as_power b, nil)
   else if eqcar(a, 'plus) or eqcar(b, 'plus) then
      compare_lists(descending(a, 'plus), descending(b, 'plus), 0)
   else if atom b then compare_call_with_name(a, b)
   else if atom a then -compare_call_with_name(b, a)
   else compare_calls(a, b);

symbolic procedure general_less(a, b);
   % True if the general form A goes before B.
   general_compare(a, b) < 0;

symbolic procedure general_sort forms;
   % The general FORMS in ascending order.
   sort(forms, function general_less);
