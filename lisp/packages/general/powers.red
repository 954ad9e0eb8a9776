% Powers of general forms.

fluid '(real_domain!* root_expansion!* exponential_values!*);

symbolic procedure simplify_power call;
   begin scalar base, exponent;
      check_arity('expt, cdr call, 2);
      base := cadr call;
      exponent := caddr call;
      return if zerop base then power_of_zero(base, exponent)
         else if zerop exponent then (if floatp base or floatp exponent then 1.0 else 1)
         else if exponent = 1 or base = 1 then base
         else if is_general_number base and is_general_number exponent
            then numerical_power(base, exponent)
         else if base = -1 then power_of_minus_one exponent
         else if fixp base and base < 0 and parity_of exponent memq '(even odd) then
            general_product {power_of_minus_one exponent, general_power(-base, exponent)}
         else if base eq 'i then general_power(-1, general_product {mkrn(1, 2), exponent})
         else if base eq 'e then exponential exponent
         else if atom base then nil
         else if car base eq '!:rn!: then power_of_fraction(base, exponent)
         else if car base eq 'expt then power_of_power(cadr base, caddr base, exponent)
         else if car base eq 'times then power_of_product(cdr base, exponent)
         else car base eq 'abs and parity_of exponent eq 'even and is_general_real cadr base
            and general_power(cadr base, exponent)
   end;

put('expt, 'general_simplifier, 'simplify_power);

symbolic procedure power_of_zero(zero, exponent);
   (if sign eq 'zero then rederr "0^0 formed"
    else if sign eq 'neg then rederr "Zero divisor"
    else sign eq 'pos and zero) where sign = general_sign exponent;

symbolic procedure power_of_i n;
   nth('(1 i -1 (times -1 i)), 1 + mod(n, 4));

symbolic procedure power_of_minus_one exponent;
   % The terms of EXPONENT that are known to be even or odd go out as a sign.
   begin scalar known;
      known := for each term in general_terms exponent join
         parity_of term memq '(even odd) and {term};
      return known and general_product
         {if parity_of('plus . known) eq 'even then 1 else -1,
          general_power(-1, general_sum setdiff(general_terms exponent, known))}
   end;

% Numbers.

symbolic procedure numerical_power(base, exponent);
   if fixp exponent then number_power(base, exponent)
   else if floatp exponent and exponent = float fix exponent
      then number_power(number_float base, fix exponent)
   else if base = -1 then root_of_minus_one exponent
   else if number_sign base < 0 then
      general_product {general_power(-1, exponent),
                       general_power(number_product(-1, base), exponent)}
   else if floatp base or floatp exponent then number_float base^number_float exponent
   else if fixp base then integer_surd(base, cadr exponent, cddr exponent)
   else power_of_fraction(base, exponent);

symbolic procedure root_of_minus_one exponent;
   if floatp exponent then 2*exponent = float fix(2*exponent) and power_of_i fix(2*exponent)
   else if cddr exponent = 2 then power_of_i cadr exponent
   else if real_domain!* and not evenp cddr exponent then (if evenp cadr exponent then 1 else -1)
   else number_floor exponent neq 0 and
      general_product {number_power(-1, number_floor exponent),
                       {'expt, -1, number_sum(exponent, -number_floor exponent)}};

symbolic procedure power_of_fraction(base, exponent);
   general_product {general_power(cadr base, exponent),
                    general_power(cddr base, general_negative exponent)};

symbolic procedure exact_root(n, degree);
   degree <= integer!-length n and ((root^degree = n and root)
      where root = integer!-root(n, degree));

symbolic procedure largest_root(n, degree);
   % An integer whose power DEGREE divides N. It has every small prime that it can have.
   begin scalar root, prime, count;
      root := 1;
      prime := 2;
      while prime < 4000 and prime*prime <= n do <<
         count := 0;
         while remainder(n, prime) = 0 do <<n := n/prime; count := count + 1>>;
         root := root*prime^(count/degree);
         prime := prime + (if prime = 2 then 1 else 2) >>;
      return root*(exact_root(n, degree) or 1)
   end;

symbolic procedure integer_surd(n, above, below);
   % N to the power ABOVE/BELOW, or nil if no root can be taken.
   begin scalar root;
      for degree := 2:min2(below, integer!-length n) do
         if remainder(below, degree) = 0 and (root := exact_root(n, degree)) then
            return root := general_power(root, general_fraction(above*degree, below));
      if root then return root;
      root := largest_root(n, below);
      return root > 1 and general_product {number_power(root, above),
                                           general_power(n/root^below, mkrn(above, below))}
   end;

% Powers of powers and of products.

symbolic procedure is_odd_root exponent;
   eqcar(exponent, '!:rn!:) and not evenp cddr exponent;

symbolic procedure takes_real_roots base;
   root_expansion!* and real_domain!* and is_general_real base;

symbolic procedure power_of_power(base, inner, outer);
   if is_integer_valued outer or root_expansion!* eq 'all
         or is_nonnegative base and is_general_real inner
         or eqcar(inner, '!:rn!:) and abs cadr inner < cddr inner
      then general_power(base, general_product {inner, outer})
   else if not(takes_real_roots base and is_general_rational inner) then nil
   else if evenp number_above inner and not is_odd_root outer then
      general_power(general_call('abs, {base}), general_product {inner, outer})
   else (is_general_rational outer or inner = -1) and
      general_power(base, general_product {inner, outer});

symbolic procedure power_of_product(factors, exponent);
   % A factor that is not negative can always be raised by itself.
   begin scalar apart, together;
      if is_integer_valued exponent or root_expansion!* eq 'all
            or is_odd_root exponent and takes_real_roots('times . factors) then
         return general_product for each factor in factors collect general_power(factor, exponent);
      if is_general_number car factors and number_sign car factors < 0 and car factors neq -1 then
         factors := (-1) . number_product(-1, car factors) . cdr factors;
      for each factor in factors do
         if is_nonnegative factor then apart := general_power(factor, exponent) . apart
         else together := factor . together;
      return apart and general_product(general_power(general_product together, exponent) . apart)
   end;

% Powers of e.

symbolic procedure exponential exponent;
   if floatp exponent then exp exponent
   else first_true(general_terms exponent, function(lambda term;
      (value and general_product
          {value, general_power('e, general_sum delete(term, general_terms exponent))})
         where value = exponential_of_term term));

symbolic procedure exponential_of_term term;
   % e to the power TERM, if that is a multiple of a logarithm or a suitable one of i*pi.
   begin scalar factors, turns;
      factors := general_factors term;
      if is_general_number car factors then factors := cdr factors;
      if length factors = 1 and eqcar(car factors, 'log) then
         return general_power(cadar factors, general_coefficient term);
      if not(exponential_values!* and 'i memq factors and 'pi memq factors) then return nil;
      turns := general_product delete('i, delete('pi, general_factors term));
      return if is_integer_valued turns then general_power(-1, turns)
         else if not eqcar(turns, '!:rn!:) then nil
         else if cddr turns = 2 then power_of_i cadr turns
         else if cddr turns member '(3 4 6) then
            general_sum {sine_of_turns number_sum(turns, mkrn(1, 2)),
                         general_product {'i, sine_of_turns turns}}
         else abs cadr turns > cddr turns and general_power('e, general_product
            {mkrn(mod(cadr turns + cddr turns, 2*cddr turns) - cddr turns, cddr turns), 'i, 'pi})
   end;
