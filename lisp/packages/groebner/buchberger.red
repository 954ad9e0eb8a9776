% Buchberger's algorithm, with the criteria of Gebauer and Moeller, "On an installation of
% Buchberger's algorithm", and the choice of pairs of Giovini and others, "One sugar cube, please".
%
% A pair is (sugar lcm divisor . divisor). An input polynomial waits among the pairs, with nil for
% its second divisor.

exports reduced_basis;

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

symbolic procedure new_pairs(new, basis);
   % Of pairs whose lcms divide one another only the least is needed, and none if one is coprime.
   begin scalar kept;
      for each pair in sort(for each old in basis collect make_pair(new, old),
                            function(lambda(a, b); pair_lcm a < pair_lcm b or pair_lcm a = pair_lcm b
                                        and is_coprime a and not is_coprime b)) do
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

symbolic procedure reduce_tail(divisor, divisors);
   % Reduces all but the leading term of DIVISOR, which is one of DIVISORS.
   begin scalar current_sugar!*, terms;
      terms := reduced_terms(shifted_terms(car divisor, 0), delq(divisor, divisors));
      car divisor := primitive_terms terms;
      cdr divisor := cdr make_divisor(car divisor, cadr divisor)
   end;

symbolic procedure delq(item, items);
   for each other in items join not(other eq item) and {other};

symbolic procedure updated_basis(basis, new);
   % The divisors stay reduced by one another, and the cheapest comes first.
   begin
      basis := new . for each old in basis join not key_divides(lead_of new, lead_of old) and {old};
      for each old in cdr basis do
         if find_item(term, cdar old, key_divides(lead_of new, car term)) then
            reduce_tail(old, basis);
      return sort(basis, function(lambda(a, b); cddr a < cddr b))
   end;

symbolic procedure reduced_pair(pair, basis);
   % The new divisor that PAIR gives, or nil.
   begin scalar current_sugar!*, terms;
      current_sugar!* := car pair;
      terms := if cdddr pair then s_polynomial(caaddr pair, car cdddr pair) else caaddr pair;
      terms := primitive_terms reduced_terms(terms, basis);
      return terms and make_divisor(terms, current_sugar!*)
   end;

symbolic procedure input_pair terms;
   begin integer degree;
      for each term in terms do degree := max2(degree, key_degree car term);
      return {degree, caar terms, make_divisor(shifted_terms(terms, 0), degree)}
   end;

symbolic procedure reduced_basis polynomials;
   % The reduced Groebner basis of POLYNOMIALS, by falling leading key.
   begin scalar pairs, basis, new;
      pairs := sort(for each terms in polynomials join terms and {input_pair terms},
                    function goes_sooner);
      while pairs do <<
         new := reduced_pair(car pairs, basis);
         pairs := cdr pairs;
         if new then <<
            pairs := lead_of new > 0 and updated_pairs(pairs, new, basis);
            basis := updated_basis(basis, new) >> >>;
      return sort(mapcar(basis, function car), function(lambda(f, g); caar f > caar g))
   end;
