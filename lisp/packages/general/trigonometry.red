% The general simplifiers of the circular and hyperbolic functions and their inverses.
%
% A function's property trig_facts is (parity inverse partner factor cofunction sign), where
% f(i*x) is factor*partner(x), and f(x + pi/2) is sign*cofunction(x). Angles count half turns.

exports sine_of_turns;

fluid '(trig_signs!* trig_turns!* trig_imaginary!* trig_inverses!*);

for each entry in '((sin odd asin sinh i cos 1) (cos even acos cosh 1 sin -1)
                    (tan odd atan tanh i cot -1) (cot odd acot coth (times -1 i) tan -1)
                    (sec even asec sech 1 csc -1) (csc odd acsc csch (times -1 i) sec 1)
                    (sinh odd asinh sin i) (cosh even acosh cos 1) (tanh odd atanh tan i)
                    (coth odd acoth cot (times -1 i)) (sech even asech sec 1)
                    (csch odd acsch csc (times -1 i))) do <<
   put(car entry, 'trig_facts, cdr entry);
   put(car entry, 'general_simplifier, 'simplify_trig);
   put(caddr entry, 'inverse_of, car entry);
   put(caddr entry, 'general_simplifier, 'simplify_inverse) >>;

symbolic procedure trig_fact(name, n);
   nth(get(name, 'trig_facts), n);

symbolic procedure is_circular name;
   length get(name, 'trig_facts) > 4;

symbolic procedure sine_of_turns turns;
   % The sine of pi times the exact number TURNS, if that is a multiple of 1/4 or of 1/6.
   begin scalar twelfths, value;
      twelfths := number_product(turns, 12);
      if not fixp twelfths then return nil;
      value := assoc(6 - abs(6 - mod(twelfths, 12)),
                     '((0 0) (2 (quotient 1 2)) (3 (recip (sqrt 2))) (4 (quotient (sqrt 3) 2))
                       (6 1)));
      return value and
         general_simplify {'times, if mod(twelfths, 24) < 12 then 1 else -1, cadr value}
   end;

symbolic procedure ratio_of(name, sine, cosine);
   % The pair of the numerator and the denominator of the function NAME.
   if name memq '(sin sinh) then sine . 1
   else if name memq '(cos cosh) then cosine . 1
   else if name memq '(tan tanh) then sine . cosine
   else if name memq '(cot coth) then cosine . sine
   else if name memq '(sec sech) then 1 . cosine
   else 1 . sine;

symbolic procedure value_at_turns(name, turns);
   % The function NAME at pi*TURNS: its value, pole, or nil if it has no simple one.
   sine_of_turns turns and
      ((if cdr ratio = 0 then 'pole else general_quotient(car ratio, cdr ratio))
          where ratio = ratio_of(name, sine_of_turns turns,
                                 sine_of_turns number_sum(turns, mkrn(1, 2))));

symbolic procedure special_value(call, turns);
   (if value eq 'pole then rederr {expression_text general_prefix call, "is undefined"} else value)
      where value = value_at_turns(car call, turns);

symbolic procedure turns_in u;
   % The terms of the multiple of pi in U.
   for each term in general_terms u join
      'pi memq general_factors term
         and general_terms general_product delete('pi, general_factors term);

symbolic procedure with_turns(u, turns);
   % U with the list of terms TURNS as its multiple of pi.
   general_sum(general_product {'pi, general_sum turns} .
               for each term in general_terms u join not('pi memq general_factors term) and {term});

symbolic procedure after_quarter_turns(name, count, u);
   if count = 0 then general_call(name, {u})
   else general_product {trig_fact(name, 6), after_quarter_turns(trig_fact(name, 5), count - 1, u)};

symbolic procedure without_turns call;
   begin scalar turns, part, others;
      turns := turns_in cadr call;
      if turns and every_item(turns, function is_integer_valued) then turns := {general_sum turns};
      part := find_item(term, turns, is_general_rational term or is_integer_valued term);
      if null part then return nil;
      others := with_turns(cadr call, delete(part, turns));
      return if not is_general_number part then
            general_product {if car call memq '(tan cot) then 1 else general_power(-1, part),
                             general_call(car call, {others})}
         else if others = 0 then special_value(call, part)
         else number_below part <= 2 and
            after_quarter_turns(car call, mod(number_product(part, 2), 4), others)
   end;

symbolic procedure without_sign(name, parity, u);
   trig_signs!* and looks_negative u and general_product
      {if parity eq 'odd then -1 else 1,
       general_call(name, {general_sum mapcar(general_terms u, function general_negative)})};

symbolic procedure is_imaginary u;
   trig_imaginary!* and 'i memq general_factors u;

symbolic procedure by_partner(name, partner, u);
   general_product {trig_fact(name, 4),
                    general_call(partner, {general_product delete('i, general_factors u)})};

% The sides of an inverse at x are its sine and its cosine, times the third.
deflist('((asin (x (sqrt (difference 1 (expt x 2))) 1))
          (acos ((sqrt (difference 1 (expt x 2))) x 1))
          (atan (x 1 (sqrt (plus 1 (expt x 2)))))
          (asinh (x (sqrt (plus 1 (expt x 2))) 1))
          (acosh ((times (sqrt (plus x -1)) (sqrt (plus x 1))) x 1))
          (atanh (x 1 (times (sqrt (difference 1 x)) (sqrt (plus x 1)))))),
        'inverse_sides);

symbolic procedure is_related_inverse(name, u);
   pairp u and get(car u, 'inverse_sides)
      and is_circular name eq is_circular get(car u, 'inverse_of);

symbolic procedure of_other_inverse(name, u);
   begin scalar sides, ratio;
      sides := for each side in get(car u, 'inverse_sides) collect
         general_instance(side, {'x . cadr u});
      ratio := ratio_of(name, general_quotient(car sides, caddr sides),
                        general_quotient(cadr sides, caddr sides));
      return general_quotient(car ratio, cdr ratio)
   end;

symbolic procedure simplify_trig call;
   begin scalar name, u;
      name := car call;
      u := carx(cdr call, name);
      return if u = 0 then special_value(call, 0)
         else if floatp u then general_float call
         else if trig_inverses!* and eqcar(u, trig_fact(name, 2)) then cadr u
         else if trig_inverses!* and is_related_inverse(name, u) then of_other_inverse(name, u)
         else if is_imaginary u then by_partner(name, trig_fact(name, 3), u)
         else trig_turns!* and is_circular name and without_turns call
            or without_sign(name, trig_fact(name, 1), u)
   end;

symbolic procedure inverse_value(name, u);
   % The principal angle at which the function NAME is the constant U, if it is a simple one.
   first_true(if not is_circular name then '(0)
              else if trig_fact(name, 1) eq 'odd then '(0 2 3 4 6)
              else '(0 2 3 4 6 8 9 10 12),
              function(lambda twelfths;
                 value_at_turns(name, general_fraction(twelfths, 12)) = u
                    and general_product {general_fraction(twelfths, 12), 'pi}));

symbolic procedure simplify_inverse call;
   begin scalar name, u;
      name := get(car call, 'inverse_of);
      u := carx(cdr call, car call);
      return if floatp u then general_float call
         else if trig_inverses!* eq 'all and eqcar(u, name) then cadr u
         else if name eq 'tanh and u member '(1 -1) then
            rederr {expression_text general_prefix call, "is undefined"}
         else if name memq '(sin tan sinh tanh) and is_imaginary u then
            by_partner(name, trig_fact(trig_fact(name, 3), 2), u)
         else if name eq 'tan and u eq 'infinity then general_quotient('pi, 2)
         else (trig_turns!* or u = 0) and is_constant_valued u and inverse_value(name, u)
            or trig_fact(name, 1) eq 'odd and without_sign(car call, 'odd, u)
            or car call eq 'acos and trig_signs!* and looks_negative u
               and general_difference('pi, without_sign('acos, 'even, u))
   end;
