% The factored representation, after Brown's "On Computing with Factored Rational Expressions".
%
% A value is (number . powers), with a general number. A power is (base . exponent), and the
% exponent may be negative. A base is a standard form: a kernel, or a primitive sum with a positive
% leading number and no kernel as a factor. No two bases have a common factor, so whatever can
% cancel does. Nothing is multiplied out but what remains of terms once their common factor is out.

fluid '(!*sub2);

symbolic procedure is_kernel_base base;
   null red base;

symbolic procedure common_factor(a, b);
   if a = b then a else if is_kernel_base a or is_kernel_base b then 1 else absf gcdf!*(a, b);

symbolic procedure with_power(base, n, powers);
   % POWERS times BASE^N. Two bases that share a factor are split.
   begin scalar common, other;
      if base = 1 or n = 0 then return powers;
      other := assoc(base, powers);
      if other then common := base
      else other := find_item(power, powers, (common := common_factor(base, car power)) neq 1);
      if null other then return (base . n) . powers;
      return with_power(quotf!*(base, common), n,
                        with_power(quotf!*(car other, common), cdr other,
                                   with_power(common, n + cdr other, delete(other, powers))))
   end;

symbolic procedure times_factored(a, b);
   begin scalar powers;
      if car a = 0 or car b = 0 then return {0};
      powers := cdr a;
      for each power in cdr b do powers := with_power(car power, cdr power, powers);
      return number_product(car a, car b) . powers
   end;

symbolic procedure raised(value, n);
   if n = 0 then (if car value = 0 then rederr "0^0 formed" else {1})
   else number_power(car value, n) . for each power in cdr value collect car power . (n*cdr power);

symbolic procedure over(a, b);
   times_factored(a, raised(b, -1));

symbolic procedure form_factored form;
   begin scalar common, monomial;
      if domainp form then return {form or 0};
      common := if minusf form then negf absf ckrn form else absf ckrn form;
      monomial := car monomials common;
      return car monomial . with_power(quotf!*(form, common), 1,
                                       for each power in cdr monomial collect
                                          !*k2f car power . pdeg power)
   end;

symbolic procedure quotient_factored q;
   over(form_factored numr q, form_factored denr q);

symbolic procedure multiplied_out value;
   product_quotients((!*n2f number_above car value ./ number_below car value) .
                     for each power in cdr value collect exptsq(car power ./ 1, cdr power));

symbolic procedure with_rules_applied value;
   % VALUE after the rules for powers and products of its kernels, such as i^2 = -1.
   begin scalar kernels, q, closed;
      kernels := for each power in cdr value join is_kernel_base car power and {power};
      q := multiplied_out(1 . kernels);
      closed := (subs2 q where !*sub2 = t);
      return if closed = q and length kernels = length kernels_of_all {numr q, denr q} then value
         else times_factored(car value . setdiff(cdr value, kernels), quotient_factored closed)
   end;

symbolic procedure factored_product values;
   with_rules_applied merge_all(values, function times_factored);

symbolic procedure factored_power(value, n);
   with_rules_applied raised(value, n);

symbolic procedure shared_part(a, b);
   % Each base to the lesser of its exponents in A and B.
   over(1 . cdr a, 1 . for each power in cdr over(a, b) join cdr power > 0 and {power});

symbolic procedure factored_sum values;
   begin scalar common, total;
      values := for each value in values join car value neq 0 and {value};
      if null values or null cdr values then return values and car values or {0};
      common := merge_all(values, function shared_part);
      total := sum_quotients for each value in values collect multiplied_out over(value, common);
      return factored_product {common, quotient_factored(subs2 total where !*sub2 = t)}
   end;

symbolic procedure base_before(a, b);
   if is_kernel_base car a neq is_kernel_base car b then is_kernel_base car a
   else ordp(car a, car b);

symbolic procedure product_prefix(number, powers);
   retimes(prepd number .
           for each power in sort(powers, function base_before) collect
              if is_kernel_base car power then prepf !*p2f(mvar car power .^ abs cdr power)
              else if abs cdr power = 1 then prepf car power
              else {'expt, prepf car power, abs cdr power});

symbolic procedure factored_prefix value;
   begin scalar above, below;
      if null cdr value and fixp car value then return car value;
      for each power in cdr value do
         if cdr power > 0 then above := power . above else below := power . below;
      above := product_prefix(number_above car value, above);
      below := product_prefix(number_below car value, below);
      return if below = 1 then above else {'quotient, above, below}
   end;

symbolic procedure factored_number n;
   {n};

define_representation('factored,
   {'number . function factored_number, 'kernel . function builtin_value,
    'standard . function quotient_factored, 'plus . function factored_sum,
    'times . function factored_product, 'expt . function factored_power,
    'call . function tree_derivative, 'prefix . function factored_prefix});
