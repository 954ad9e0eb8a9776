% Vectors and matrices, which are lists and lists of lists.

symbolic procedure is_row u;
   eqcar(u, 'list);

symbolic procedure mapped_leaves(u, fn);
   if smp_is_list u then
      smp_with_values(u, for each value in smp_values u collect mapped_leaves(value, fn))
   else apply1(fn, u);

symbolic procedure outer_product(a, b);
   mapped_leaves(a, function(lambda value; smp_product {value, b}));

symbolic procedure check_lengths(a, b);
   if length a neq length b then
      rederr {"An inner product needs lists of one length, not", length cdr a, "and", length cdr b};

symbolic procedure inner_product(a, b);
   % The last index of A goes with the first of B.
   if cdr a and every_item(cdr a, function is_row) then
      'list . for each row in cdr a collect inner_product(row, b)
   else <<
      check_lengths(a, b);
      for each row in cdr b do if is_row row and is_row cadr b then check_lengths(row, cadr b);
      smp_sum for each both in pair(cdr a, cdr b) collect smp_product {car both, cdr both} >>;

symbolic procedure with_neighbours_joined(name, operands, multiply);
   % The function MULTIPLY joins two neighbouring lists.
   begin scalar done;
      for each u in nested_operands(name, operands) do
         done := if done and is_row car done and is_row u
            then apply2(multiply, car done, u) . cdr done
            else u . done;
      return if null cdr done then car done
         else length done < length nested_operands(name, operands)
            and smp_project(name, reversip done)
   end;

symbolic procedure dot_value operands;
   with_neighbours_joined('!Dot, operands, function inner_product);

symbolic procedure outer_value operands;
   with_neighbours_joined('!Omult, operands, function outer_product);

symbolic procedure is_matrix u;
   is_row u and cdr u and
      not find_item(row, cdr u, not(is_row row and cdr row and length row = length cadr u));

symbolic procedure transposed_value u;
   is_matrix u and 'list . for n := 2:length cadr u collect
      'list . for each row in cdr u collect nth(row, n);

symbolic procedure by_matrix_package(u, action);
   % The function ACTION gets the square matrix U as REDUCE's.
   is_matrix u and length u = length cadr u and
      smp_in_reduce(for each row in cdr u join append(cdr row, nil), nil, function(lambda entries;
         apply1(action, 'mat . for k := 0:length u - 2 collect
                           first_items(pnth(entries, 1 + k*length cdr u), length cdr u))));

symbolic procedure determinant_value u;
   by_matrix_package(u, function(lambda m; smp_from_reduce reval {'det, m}));

symbolic procedure inverse_value u;
   by_matrix_package(u, function(lambda m;
      'list . for each row in cdr reval {'expt, m, -1} collect smp_from_reduce('list . row)))
   or determinant_value u = 0 and rederr "A singular matrix has no inverse";

smp_procedures '((!Dot dot_value 1 nil) (!Omult outer_value 1 nil) (!Trans transposed_value 1 1)
                 (!Det determinant_value 1 1) (!Minv inverse_value 1 1));
smp_declare('(!Dot !Omult), '!Flat);
