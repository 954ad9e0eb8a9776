% Monomials packed into integers.
%
% From the top, a key holds the weighted degrees that its order compares first, and then a field for
% each exponent. The top bit of a field stays clear, so a subtraction tests divisibility. In a
% reverse order the exponents are subtracted, with the last variable's uppermost.

exports make_packing, with_packing, packed_key, key_exponents, key_degree, key_divides, key_lcm,
   check_key, order_rows;

fluid '(key_units!*       % the key of each variable
        key_guards!*      % the top bits of the exponent fields
        key_width!*       % the bits in such a field
        key_reversed!*);

symbolic procedure ones_between(first, last, count);
   for n := 1:count collect if first <= n and n <= last then 1 else 0;

symbolic procedure lex_rows(first, last, count);
   for n := first:last collect ones_between(n, n, count);

symbolic procedure block_rows(order, size, count);
   % The rows that order the first SIZE variables, and then the others.
   if order eq 'gradlexgradlex or order eq 'gradlexrevgradlex then
      ones_between(1, size, count) . aconc(lex_rows(1, size - 1, count),
                                           ones_between(size + 1, count, count))
   else aconc(lex_rows(1, size, count), ones_between(size + 1, count, count));

symbolic procedure order_rows(order, count);
   % The rows of weights that ORDER compares before the exponents of its COUNT variables. The order
   % (*homogeneous* . order) has one more variable, and compares total degrees first.
   if order eq 'lex then nil
   else if order memq '(gradlex revgradlex) then {ones_between(1, count, count)}
   else if eqcar(order, '!*homogeneous!*) then
      ones_between(1, count, count) . for each row in order_rows(cdr order, count - 1) collect
         append(row, '(0))
   else if eqcar(order, 'weighted) then {first_items(append(cdr order, nlist(1, count)), count)}
   else if pairp order and cdr order and null cddr order
         and car order memq '(gradlexgradlex gradlexrevgradlex lexgradlex lexrevgradlex)
      then block_rows(car order, cadr order, count)
   else typerr(order, "term order");

symbolic procedure is_reversed order;
   if eqcar(order, '!*homogeneous!*) then is_reversed cdr order
   else kernel_head order memq '(revgradlex gradlexrevgradlex lexrevgradlex);

symbolic procedure make_packing(order, count, width);
   % The layout of keys for COUNT variables under ORDER, with WIDTH bits for an exponent.
   begin scalar reversed, units, place;
      reversed := is_reversed order;
      units := for n := 1:count collect
         if reversed then -(2^(width*(n - 1))) else 2^(width*(count - n));
      place := 2^(width*count);
      for each row in reverse order_rows(order, count) do <<
         units := for each entry in pair(row, units) collect car entry*place + cdr entry;
         place := place*2^(width + integer!-length(for each weight in row sum weight)) >>;
      return {units, for n := 1:count sum 2^(width*n - 1), width, reversed}
   end;

symbolic procedure with_packing(packing, action);
   % Calls ACTION with keys laid out by PACKING.
   funcall action where key_units!* = car packing, key_guards!* = cadr packing,
                        key_width!* = caddr packing, key_reversed!* = cadddr packing;

symbolic inline procedure key_divides(a, b);
   % True if the monomial with key A divides that with key B.
   land(if key_reversed!* then a - b else b - a, key_guards!*) = 0;

symbolic inline procedure check_key key;
   % Throws to key_overflow if an exponent of KEY has outgrown its field.
   if not key_divides(0, key) then throw('key_overflow, nil);

symbolic procedure packed_key exponents;
   % The key of the monomial with the list of EXPONENTS.
   for each entry in pair(exponents, key_units!*) sum
      if integer!-length car entry < key_width!* or car entry = 0 then car entry*cdr entry
      else throw('key_overflow, nil);

symbolic procedure key_exponents key;
   % The list of the exponents in KEY.
   begin scalar mask, exponents;
      mask := 2^key_width!* - 1;
      if key_reversed!* then key := -key;
      for each unit in key_units!* do <<
         exponents := land(key, mask) . exponents;
         key := lshift(key, -key_width!*) >>;
      return if key_reversed!* then reversip exponents else exponents
   end;

symbolic procedure key_degree key;
   % The total degree of KEY.
   for each exponent in key_exponents key sum exponent;

symbolic procedure key_lcm(a, b);
   % The key of the least common multiple of two monomials.
   packed_key for each entry in pair(key_exponents a, key_exponents b) collect
      max2(car entry, cdr entry);
