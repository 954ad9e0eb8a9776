% From one term order to another by linear algebra, after Faugere, Gianni, Lazard and Mora,
% "Efficient computation of zero-dimensional Groebner bases by change of ordering".
%
% The monomials are visited by rising key in the new order. A row is the normal form of a
% combination of them, followed by that combination itself with its new keys moved below zero.

exports is_zero_dimensional, converted_basis;

fluid '(key_units!* key_guards!* key_reversed!* ring_prime!* current_sugar!*);

symbolic procedure is_zero_dimensional basis;
   % True if a power of each variable is among the leading monomials of BASIS.
   not find_item(unit, key_units!*,
                 not find_item(terms, basis, caar terms = key_degree caar terms*unit));

symbolic procedure eliminated(terms, rows);
   % TERMS less multiples of the ROWS, a table by leading key, for as long as one applies.
   begin scalar header;
      header := nil . terms;
      while gethash(caadr header, rows) do <<
         cancel_term(header, header, gethash(caadr header, rows));
         if null ring_prime!* then primitive_terms cdr header >>;
      return primitive_terms cdr header
   end;

symbolic procedure with_label(normal, label);
   for each term in normal collect (if car term < 0 then label else car term) . cdr term;

symbolic procedure with_successors(waiting, key, normal, packing);
   % An entry that is waiting is (new key, old key of a variable, normal form of the cofactor).
   begin
      for each units in pair(car packing, key_units!*) do
         if not assoc(key + car units, waiting) then
            waiting := {key + car units, cdr units, normal} . waiting;
      return sort(waiting, function(lambda(a, b); car a < car b))
   end;

symbolic procedure is_new(key, found, packing);
   with_packing(packing, function(lambda();
      <<check_key key; not find_item(terms, found, key_divides(caar terms, key))>>));

symbolic procedure converted_basis(basis, packing);
   % The reduced basis, with the keys of PACKING, of the zero-dimensional ideal that has BASIS.
   begin scalar current_sugar!*, reducer, rows, waiting, found, next, normal, row, offset;
      reducer := make_reducer for each terms in basis collect make_divisor(terms, 0);
      rows := mkhash(0, 3, 0);
      offset := 2^caddr packing*(1 + for each unit in car packing sum unit);
      waiting := {{0, 0, {0 . 1, (-1) . 1}}};
      while waiting do <<
         next := car waiting;
         waiting := cdr waiting;
         if is_new(car next, found, packing) then <<
            normal := primitive_terms reduced_terms(shifted_terms(caddr next, cadr next), reducer);
            row := eliminated(with_label(normal, car next - offset), rows);
            if caar row < 0 then
               found := (for each term in row collect (car term + offset) . cdr term) . found
            else <<
               puthash(caar row, rows, row);
               waiting := with_successors(waiting, car next, normal, packing) >> >> >>;
      return found
   end;
