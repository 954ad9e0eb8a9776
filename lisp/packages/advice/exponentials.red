% The switches demoivre and exponentialize. Each is a set of rules that hold while it is on.

exports exponential_formula, add_exponential_rules;

fluid '(!*demoivre !*exponentialize);

symbolic procedure ratio_formula(name, odd, even, unit);
   % The function NAME in terms of twice the hyperbolic sine and cosine. UNIT turns that sine.
   if name memq '(sin sinh) then {'quotient, {'times, unit, odd}, 2}
   else if name memq '(cos cosh) then {'quotient, even, 2}
   else if name memq '(tan tanh) then {'quotient, {'times, unit, odd}, even}
   else if name memq '(cot coth) then {'quotient, even, {'times, unit, odd}}
   else if name memq '(sec sech) then {'quotient, 2, even}
   else {'quotient, 2, {'times, unit, odd}};

symbolic procedure exponential_formula(name, u);
   % The prefix form in powers of e for the circular or hyperbolic function NAME at U.
   begin scalar is_circular, up, down;
      is_circular := name memq '(sin cos tan cot sec csc);
      if is_circular then u := {'times, 'i, u};
      up := {'expt, 'e, u};
      down := {'expt, 'e, {'minus, u}};
      return ratio_formula(name, {'difference, up, down}, {'plus, up, down},
                           if is_circular then '(minus i) else 1)
   end;

symbolic procedure imaginary_part exponent;
   % The coefficient of i above the bar of EXPONENT, if demoivre is to act on it.
   !*demoivre and not !*exponentialize and smemq('i, exponent) and
      ((not smemq('i, prepf denr q) and part neq 0 and part)
          where part = reval {'quotient, {'coeffn, prepf numr q, 'i, 1}, prepf denr q})
         where q = plain_quotient exponent;

symbolic procedure simp_turned args;
   (simp {'times, {'expt, 'e, {'difference, car args, {'times, 'i, angle}}},
          {'plus, {'cos, angle}, {'times, 'i, {'sin, angle}}}})
      where angle = imaginary_part car args;

put('!*turned!*, 'simpfn, function simp_turned);

symbolic procedure add_rule(name, pattern, condition, replacement);
   put(name, 'opmtch, pushed_rule(make_rule(pattern, nil, condition, replacement),
                                  get(name, 'opmtch)));

symbolic procedure add_exponential_rules switch_name;
   % Makes the rules that the switch demoivre or exponentialize needs.
   begin scalar x;
      x := pattern_variable 'x;
      if switch_name eq 'demoivre then
         add_rule('expt, {'e, x}, {'imaginary_part, mkquote x}, {'!*turned!*, x})
      else for each name in '(sin cos tan cot sec csc sinh cosh tanh coth sech csch) do
         add_rule(name, {x}, '!*exponentialize, exponential_formula(name, x));
      rmsubs()
   end;
