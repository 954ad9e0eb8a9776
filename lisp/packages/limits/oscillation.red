% Bounded oscillation. The sine of something unbounded is replaced by a name, an oscillator, of
% which nothing is known but that it stays in [-1, 1]. What holds for all such values holds for the
% sine.

exports oscillator_for, is_oscillating, leading_sign;

fluid '(bounded_parts!*);

symbolic procedure oscillator_for u;
   % The oscillator that stands for the prefix form U.
   <<if not assoc(u, bounded_parts!*) then
      bounded_parts!* := (u . unique_kernel gensym()) . bounded_parts!*;
     cdr assoc(u, bounded_parts!*) >>;

symbolic procedure oscillators_in u;
   for each entry in bounded_parts!* join smemq(cdr entry, u) and {cdr entry};

symbolic procedure is_oscillating u;
   % True if the prefix form or quotient U holds an oscillator.
   oscillators_in u;

symbolic procedure piece_of_range(k, count);
   % A tree whose enclosure covers piece K of COUNT of [-1, 1]. At low precision that of the sine of
   % a huge number is the whole range.
   {'quotient, {'plus, 2*k - 1 - count, '(sin (exp 1000))}, count};

symbolic procedure enclosure_sign z;
   z and caadr z = 0 and null cddr z and caaar z neq 0
      and (null cdar z or cdar z + 1 < integer!-length caaar z + cdaar z)
      and (if caaar z > 0 then 1 else -1);

symbolic procedure range_sign(tree, names, count, bindings);
   % The sign that TREE has for all values of the oscillators NAMES, or nil.
   if null names then <<charge_work 5; enclosure_sign arb!-enclosure(tree, bindings, 64)>>
   else begin scalar sign, next;
      for k := 1:count do <<
         next := range_sign(tree, cdr names, count,
                            (car names . piece_of_range(k, count)) . bindings);
         if null next or sign and next neq sign then return sign := nil;
         sign := next >>;
      return sign
   end;

symbolic procedure leading_sign q;
   % The sign of the constant Q, which if it holds oscillators must keep away from zero; or nil.
   begin scalar names, tree;
      if null(names := oscillators_in q) then return generic_sign prepsq q;
      tree := length names < 4 and numeric_tree(prepsq q, names);
      return tree and range_sign(tree, names, nth('(256 64 16), length names), nil)
   end;
