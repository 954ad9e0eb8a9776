% The tables of the representations expanded, general and none.

exports tree_derivative;

fluid '(!*sub2);

% Expanded: standard quotients. This table is used only when there are rules that match trees.

symbolic procedure unchanged u;
   u;

symbolic procedure closed_quotient q;
   mk!*sq(finish_quotient q where !*sub2 = t);

symbolic procedure quotient_power(q, n);
   simp {'expt, mk!*sq q, n};

define_representation('expanded,
   {'number . function simp, 'kernel . function simp, 'standard . function unchanged,
    'plus . function sum_quotients, 'times . function product_quotients,
    'quotient . function simp_divide, 'expt . function quotient_power,
    'prefix . function closed_quotient});

% General.

symbolic procedure is_plain_operator name;
   get(name, 'simpfn) eq 'simpiden and null get(name, 'valuefn) and null get(name, 'partials) and
      (get(name, 'features) or
          not find_item(mark, '(odd even linear symmetric antisymmetric), flagp(name, mark)));

symbolic procedure tree_derivative call;
   % The internal value of the CALL of df, with nothing multiplied out; nil if it is no simple one.
   begin scalar u;
      if not eqcar(call, 'df) or length call < 3 or get('df, 'opmtch)
            or not every_item(listed_variables cddr call, function idp)
            or find_item(count, cddr call, minusp count) then return nil;
      u := general_simplify cadr call;
      for each variable in listed_variables cddr call do
         u := general_derivative(u, variable, function(lambda part;
                                                  through_reduce {'df, part, variable}));
      return assembled_value general_prefix u
   end;

symbolic procedure general_operator call;
   % A call that has changed is evaluated again, since the user's rules may apply to what it gave.
   begin scalar args, value;
      if not(get(car call, 'general_simplifier) or is_plain_operator car call) then
         return tree_derivative call;
      args := mapcar(cdr call, function general_simplify);
      value := general_call(car call, args);
      return if car call memq '(expt sqrt exp) or value = car call . args then value
         else internal_value general_prefix value
   end;

define_representation('general,
   {'number . function unchanged, 'kernel . function general_simplify,
    'plus . function general_sum, 'times . function general_product,
    'expt . function general_power, 'call . function general_operator,
    'prefix . function general_prefix});

% None: the parse tree.

symbolic procedure written_sum terms;
   written_operation('plus, terms);

symbolic procedure written_product factors;
   written_operation('times, factors);

symbolic procedure written_negative u;
   if fixp u and u > 0 then -u else {'minus, u};

symbolic procedure written_quotient(a, b);
   {'quotient, a, b};

symbolic procedure written_power(base, n);
   {'expt, base, n};

define_representation('none,
   {'number . function unchanged, 'kernel . function unchanged, 'call . function unchanged,
    'plus . function written_sum, 'times . function written_product,
    'minus . function written_negative, 'quotient . function written_quotient,
    'expt . function written_power, 'prefix . function unchanged, 'literal . t});
