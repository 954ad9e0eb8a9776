% Gcds with a polynomial that recurs, as the denominators of a long calculation do.
%
% After a few gcds it is factored. From then on, the values of its factors at one integer point show
% which of them can divide another polynomial. Most often none can, and otherwise one division
% confirms it.

exports recurring_gcd;

fluid '(recurring_forms!*);   % a table from a form to its count of gcds, or to its factors

recurring_forms!* := mkhash(0, 3, 0);

symbolic procedure value_at_point form;
   begin scalar total, kernel, point; integer degree;
      if domainp form then return form or 0;
      kernel := mvar form;
      point := 101 + remainder(identity!-hash kernel, 397);
      total := 0;
      degree := ldeg form;
      while continues_in(form, kernel) do <<
         total := total*point^(degree - ldeg form) + value_at_point lc form;
         degree := ldeg form;
         form := red form >>;
      return total*point^degree + value_at_point form
   end;

symbolic procedure has_low_degrees form;
   domainp form or ldeg form <= 40 and has_low_degrees lc form and has_low_degrees red form;

symbolic procedure factor_record(form, variables);
   % (variables content (factor multiplicity value) ...), with the VARIABLES that FORM has.
   (intersection(variables, kernels form) . abs car found .
       for each entry in cdr found collect {car entry, cdr entry, value_at_point car entry})
      where found = flint!-factors(variables, form);

symbolic procedure is_in_order(kernels, variables);
   null kernels or
      (variables := car kernels memq variables) and is_in_order(cdr kernels, variables);

symbolic procedure known_factors(form, variables);
   % The content and the factors of FORM, if it has now been seen often enough.
   begin scalar known;
      known := gethash(form, recurring_forms!*) or 0;
      if pairp known then return is_in_order(car known, variables) and cdr known;
      if hash!-count recurring_forms!* > 500 then clrhash recurring_forms!*;
      puthash(form, recurring_forms!*,
              if known < 8 then known + 1 else factor_record(form, variables));
      return nil
   end;

symbolic procedure possible_power(factor, value);
   % The highest power of a FACTOR that can divide a polynomial with that VALUE.
   begin integer degree;
      while degree < cadr factor and (value = 0 or caddr factor neq 0
                                      and remainder(value, caddr factor) = 0) do <<
         if value neq 0 then value := value/caddr factor;
         degree := degree + 1 >>;
      return exptf(car factor, degree)
   end;

symbolic procedure recurring_gcd(variables, f, g);
   % The gcd of two forms over the integers in those VARIABLES, or nil unless G recurs.
   begin scalar known, value, divisor;
      known := not has_terms(g, 150) and has_low_degrees g and known_factors(g, variables);
      if null known or not has_low_degrees f then return nil;
      value := value_at_point f;
      divisor := product_forms for each factor in cdr known collect possible_power(factor, value);
      return (divisor = 1 or quotf(f, divisor)) and
         multd(if car known = 1 then 1 else gcdn(car known, numeric_content f), divisor)
   end;
