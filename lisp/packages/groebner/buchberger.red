% Buchberger's algorithm, with the criteria of Gebauer and Moeller, "On an installation of
% Buchberger's algorithm", and the choice of pairs of Giovini and others, "One sugar cube, please".
%
% A pair is (sugar lcm divisor . divisor). An input polynomial waits among the pairs, with nil for
% its second divisor.

exports reduced_basis, interreduced;

fluid '(key_guards!* key_reversed!* current_sugar!*);

symbolic inline procedure lead_of divisor;
   caaar divisor;

symbolic inline procedure pair_lcm pair;
   cadr pair;

symbolic procedure make_pair(f, g);
   begin scalar key;
      key := key_lcm(lead_of f, lead_of g);
      return max2(cadr f + key_degree(key - lead_of f), cadr g + key_degree(key - lead_of g))
         . key . f . g
   end;

symbolic procedure goes_sooner(a, b);
   car a < car b or car a = car b and pair_lcm a < pair_lcm b;

symbolic procedure is_coprime pair;
   pair_lcm pair = lead_of caddr pair + lead_of cdddr pair;

symbolic procedure has_lower_lcm(a, b);
   pair_lcm a < pair_lcm b or pair_lcm a = pair_lcm b and is_coprime a and not is_coprime b;

symbolic procedure new_pairs(new, basis);
   % Of pairs whose lcms divide one another only the least is needed, and none if one is coprime.
   begin scalar kept;
      for each pair in sort(for each old in basis collect make_pair(new, old),
                            function has_lower_lcm) do
         if not find_item(other, kept, key_divides(pair_lcm other, pair_lcm pair)) then
            kept := pair . kept;
      return for each pair in kept join not is_coprime pair and {pair}
   end;

symbolic procedure is_chained(pair, key);
   % True if the pairs with a new polynomial, whose leading KEY is given, make PAIR needless.
   cdddr pair and key_divides(key, pair_lcm pair)
      and key_lcm(key, lead_of caddr pair) neq pair_lcm pair
      and key_lcm(key, lead_of cdddr pair) neq pair_lcm pair;

symbolic procedure updated_pairs(pairs, new, basis);
   sort(nconc(for each pair in pairs join not is_chained(pair, lead_of new) and {pair},
              new_pairs(new, basis)),
        function goes_sooner);

symbolic procedure reduce_tail(divisor, reducer);
   begin scalar current_sugar!*, terms;
      terms := shifted_terms(car divisor, 0);
      car divisor := primitive_terms reduce_after(nil . terms, terms, reducer);
      cdr divisor := cdr make_divisor(car divisor, cadr divisor)
   end;

symbolic procedure updated_reducer(basis, new);
   % The divisors stay reduced by one another, and the cheapest comes first.
   begin scalar reducer;
      basis := for each old in basis join not key_divides(lead_of new, lead_of old) and {old};
      reducer := make_reducer sort(new . basis, function(lambda(a, b); cddr a < cddr b));
      for each old in basis do
         if find_item(term, cdar old, key_divides(lead_of new, car term)) then
            reduce_tail(old, reducer);
      return reducer
   end;

symbolic procedure reduced_pair(pair, reducer);
   % The new divisor that PAIR gives, or nil.
   begin scalar current_sugar!*, terms;
      current_sugar!* := car pair;
      terms := if cdddr pair then s_polynomial(caaddr pair, car cdddr pair) else caaddr pair;
      terms := primitive_terms reduced_terms(terms, reducer);
      return terms and make_divisor(terms, current_sugar!*)
   end;

symbolic procedure largest(terms, measure);
   begin integer most;
      for each term in terms do most := max2(most, apply1(measure, term));
      return most
   end;

symbolic procedure terms_degree terms;
   largest(terms, function(lambda term; key_degree car term));

symbolic procedure terms_height terms;
   largest(terms, function(lambda term; if fixp cdr term then integer!-length cdr term else 0));

symbolic procedure input_pair terms;
   {degree, caar terms, make_divisor(shifted_terms(terms, 0), degree)}
      where degree = terms_degree terms;

symbolic procedure check_swelling(divisor, limit);
   % Once degrees have fallen, coefficients can grow far beyond those of the result.
   if terms_height car divisor > limit and terms_degree car divisor < cadr divisor then
      throw('swelling, nil);

symbolic procedure by_falling_lead basis;
   sort(mapcar(basis, function car), function(lambda(f, g); caar f > caar g));

symbolic procedure interreduced polynomials;
   % The reduced basis, by falling leading key, for POLYNOMIALS that are a Groebner basis.
   begin scalar basis, current_sugar!*;
      for each terms in sort(polynomials, function(lambda(f, g); caar f < caar g)) do
         if not find_item(old, basis, key_divides(lead_of old, caar terms)) then <<
            terms := primitive_terms reduced_terms(terms, make_reducer basis);
            basis := aconc(basis, make_divisor(terms, 0)) >>;
      return by_falling_lead basis
   end;

symbolic procedure reduced_basis polynomials;
   % The reduced Groebner basis of POLYNOMIALS, by falling leading key. It may throw to swelling,
   % unless they are homogeneous.
   begin scalar pairs, reducer, new, limit;
      reducer := make_reducer nil;
      limit := 256 + 8*largest(polynomials, function terms_height);
      pairs := sort(for each terms in polynomials join terms and {input_pair terms},
                    function goes_sooner);
      while pairs do <<
         new := reduced_pair(car pairs, reducer);
         pairs := cdr pairs;
         if new then <<
            check_swelling(new, limit);
            pairs := lead_of new > 0 and updated_pairs(pairs, new, cdr reducer);
            reducer := updated_reducer(cdr reducer, new) >> >>;
      return by_falling_lead cdr reducer
   end;
