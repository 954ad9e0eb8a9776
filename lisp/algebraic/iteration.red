% What algebraic loops count and accumulate with.
%
% A sum is gathered as a list of (count . value) with counts that are growing powers of two, so
% that only values of like size are added: the whole costs little more than sorting its terms.

exports value_past_limit, next_value, loop_items, add_to_total, finish_total, multiply_total,
   collect_value, join_value, finish_collection;

fluid '(dmode!*);

symbolic procedure value_past_limit(counter, increment, bound);
   % True if an algebraic loop's COUNTER has gone beyond BOUND.
   if fixp counter and fixp increment and fixp bound then past_limit(counter, increment, bound)
   else if compare_values(exact_value increment, 0) < 0 then evallessp(counter, bound)
   else evalgreaterp(counter, bound);

symbolic procedure next_value(counter, increment);
   % The value of an algebraic loop's COUNTER on its next turn.
   if fixp counter and fixp increment then counter + increment
   else exact_value {'plus, counter, increment};

symbolic procedure loop_items value;
   % The items of VALUE, which must be a list.
   list_argument("for each", value);

symbolic procedure add_values(a, b);
   if fixp a and fixp b and null dmode!* then a + b else aeval {'plus, a, b};

symbolic procedure add_to_total(value, parts);
   % The gathered sum PARTS with one more VALUE.
   begin integer count;
      if null value then return parts;
      count := 1;
      while parts and (caar parts = count or fixp value and fixp cdar parts) do <<
         value := add_values(cdar parts, value);
         count := count + (if fixp value then 0 else caar parts);
         parts := cdr parts >>;
      return (count . value) . parts
   end;

symbolic procedure finish_total parts;
   % The value of the gathered sum PARTS.
   begin scalar total;
      for each part in parts do total := if total then add_values(cdr part, total) else cdr part;
      return total or 0
   end;

symbolic procedure multiply_total(value, total);
   % The product of the TOTAL so far and one more VALUE.
   if fixp value and fixp total and null dmode!* then total*value else aeval {'times, total, value};

symbolic procedure collect_value(value, items);
   % The ITEMS collected so far, last first, with one more VALUE.
   (value or 0) . items;

symbolic procedure join_value(value, items);
   % The ITEMS collected so far, last first, with those of the list VALUE.
   if null value then items else append_reversed(list_argument('join, value), items);

symbolic procedure finish_collection items;
   % The list of the ITEMS collected.
   'list . reversip items;

put('algebraic, 'loop_actions,
    '((sum nil add_to_total finish_total) (product 1 multiply_total progn)
      (collect nil collect_value finish_collection) (join nil join_value finish_collection)));

put('algebraic, 'loop_steps, '(value_past_limit next_value loop_items));
put('algebraic, 'range_evaluator, 'exact_value);

flag('(value_past_limit next_value loop_items add_to_total finish_total multiply_total collect_value
       join_value finish_collection exact_value), 'run_time);
