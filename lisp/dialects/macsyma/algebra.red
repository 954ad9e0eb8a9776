% The algebraic simplifiers that are called by name, and solve.
%
% (*rat* u) is the result U of ratsimp, which stays so in arithmetic. (*factors* n) is a number
% that is written as a product of powers of primes.

exports rational_form, macsyma_expand;

fluid '(expand_above!* expand_below!* may_simplify!* macsyma_demoivre!* macsyma_exponentialize!*);

symbolic procedure macsyma_expand u;
   % U multiplied out, products that do not commute included.
   general_expand(if smemqlp('(!*dot!* !*dotpower!*), u) then with_dots_expanded u else u);

symbolic procedure expanded args;
   if null cdr args then macsyma_expand car args
   else with_variables({macsyma_name "expop" . cadr args,
                        macsyma_name "expon" . if cddr args then caddr args else 0},
                       function(lambda(); resimplified car args));

symbolic procedure one_fraction u;
   mapped_over_bundles(u, function general_ratsimp);

symbolic procedure rational_form u;
   % The value of rat(U).
   mapped_over_bundles(u, function(lambda part;
      (if is_general_number value then value else note_special_form {'!*rat!*, value})
         where value = general_ratsimp part));

symbolic procedure held_value u;
   cadr u;

symbolic procedure format_rational u;
   as_written(general_prefix cadr u, nil);

symbolic procedure same_value u;
   u;

symbolic procedure factored u;
   mapped_over_bundles(u, function(lambda part;
      if is_general_rational part and part neq 0 then note_special_form {'!*factors!*, part}
      else general_factored part));

symbolic procedure prime_powers n;
   (if null powers then 1 else if cdr powers then '!*times!* . powers else car powers)
      where powers = (n > 1 and for each power in cdr reduce_value {'factorize, n} collect
         if caddr power = 1 then cadr power else '!*expt!* . cdr power);

symbolic procedure format_factors u;
   if number_sign cadr u < 0 then {'minus, format_factors {car u, number_product(-1, cadr u)}}
   else if fixp cadr u then prime_powers cadr u
   else {'quotient, prime_powers number_above cadr u, prime_powers number_below cadr u};

deflist('((!*rat!* held_value) (!*factors!* held_value)), 'plain_fn);
deflist('((!*rat!* format_rational) (!*factors!* format_factors)), 'format_fn);

symbolic procedure radical_form u;
   mapped_over_bundles(u, function(lambda part; general_ratsimp by_reduce {'radcan, part}));

symbolic procedure with_demoivre u;
   resimplified u where macsyma_demoivre!* = t, macsyma_exponentialize!* = nil;

symbolic procedure with_exponentials u;
   resimplified u where macsyma_exponentialize!* = t;

symbolic procedure floated u;
   with_floats(u, t);

symbolic procedure coefficient args;
   % Of the terms as they stand: nothing is multiplied out.
   mapped_over_bundles(car args, function(lambda u;
      general_sum for each term in general_terms u join begin scalar power;
         if cddr args and caddr args = 0 then return is_free_of(term, cadr args) and {term};
         power := general_power(cadr args, if cddr args then caddr args else 1);
         return power member general_factors term
            and {general_product delete(power, general_factors term)}
      end));

symbolic procedure common_divisor(a, b);
   if fixp a and fixp b then gcdn(a, b) else general_ratsimp by_reduce {'gcd, a, b};

symbolic procedure partial_fractions(u, x);
   general_sum for each term in cdr by_reduce {'pf, u, x} collect general_factored term;

symbolic procedure complex_part(name, u);
   % REDUCE takes a name to be real only if it is flagged so.
   begin scalar names;
      names := for each x in user_names_in u join is_general_real x and {x};
      flag(names, 'realvalued);
      rmsubs();
      return unwind!-protect(mapped_over_bundles(u, function(lambda part;
                                general_expand by_reduce {name, part})),
                             remflag(names, 'realvalued))
   end;

symbolic procedure real_part u;
   complex_part('repart, u);

symbolic procedure imaginary_part u;
   complex_part('impart, u);

symbolic procedure rectangular_form u;
   general_sum {real_part u, general_product {'i, imaginary_part u}};

symbolic procedure without_roots u;
   % A root that has no closed form is left as the equation that it satisfies.
   if eqcar(u, 'list) then 'list . mapcar(cdr u, function without_roots)
   else if eqcar(u, 'equal) and eqcar(caddr u, 'root_of) then
      {'equal, subst(cadr u, caddr caddr u, cadr caddr u), 0}
   else u;

symbolic procedure solutions args;
   if '(list) member args then {'list}
   else 'list . general_sort cdr one_fraction from_reduce without_roots reduce_value('solve . args);

macsyma_builtins '(("expand" expanded 1 3) ("ratsimp" one_fraction 1 1) ("rat" rational_form 1 1)
   ("fullratsimp" one_fraction 1 1) ("ratdisrep" same_value 1 1) ("factor" factored 1 1)
   ("radcan" radical_form 1 1) ("demoivre" with_demoivre 1 1) ("float" floated 1 1)
   ("exponentialize" with_exponentials 1 1) ("coeff" coefficient 2 3) ("gcd" common_divisor 2 2)
   ("partfrac" partial_fractions 2 2) ("realpart" real_part 1 1)
   ("imagpart" imaginary_part 1 1) ("rectform" rectangular_form 1 1) ("solve" solutions 1 2));
