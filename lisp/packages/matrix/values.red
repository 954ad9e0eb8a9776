% Matrices as values: their declaration, their elements, and expressions made of them.
%
% Within an expression a scalar is a 1 by 1 matrix form, and such a form multiplies as a scalar.

exports matsm, tp, matrix, matrix_code, zero_matrix, matlength, setmatelem, matrix_value,
   matrix_argument, check_rectangular;

fluid '(!*sub2);
global '(mul!*);

% Declarations.

symbolic procedure zero_matrix sizes;
   % The matrix of zeros whose numbers of rows and columns are the prefix forms SIZES.
   begin
      if length sizes neq 2 then rederr "matrix needs two sizes, as in matrix m(2, 3)";
      sizes := for each size in sizes collect
         (if n > 0 then n else wrong_argument('matrix, n, "a positive size"))
            where n = integer_argument('matrix, size);
      check!-room(16*car sizes*cadr sizes);
      return 'mat . for j := 1:car sizes collect nlist(0, cadr sizes)
   end;

symbolic procedure declare_matrix(name, value);
   begin
      if not idp name then wrong_argument('matrix, name, "a name");
      if get(name, 'simpfn) or flagp(name, 'opfn) then rederr {name, "is already an operator"};
      if value and get(name, 'rtype) eq 'matrix and stored_value name then
         lprim {"matrix", name, "redefined"};
      if value or get(name, 'rtype) neq 'matrix then typelet(name, value, nil, t, 'matrix)
   end;

symbolic procedure matrix items;
   % matrix m(rows, columns), n: declares matrices. One with sizes starts as zeros.
   for each item in items do declare_matrix(kernel_head item, pairp item and zero_matrix cdr item);

symbolic procedure matrix_code(tree, vars, mode);
   % The Lisp form for a matrix statement. A local variable gets the matrix as its value.
   'progn . append(for each item in cdr tree collect
      if mode eq 'symbolic or not atsoc(kernel_head item, vars) then
         {'matrix, {'list, form1(item, vars, 'algebraic)}}
      else pairp item and {'setq, local_name(car item, mode),
                           {'zero_matrix, 'list . formlis(cdr item, vars, mode)}}, {nil});

% Elements.

symbolic procedure stored_rows name;
   if eqcar(stored_value name, 'mat) then cdr stored_value name
   else rederr {"The matrix", name, "has no size or value yet"};

symbolic procedure tail_at(items, index, call);
   begin
      if fixp index and index > 0 then
         while items and (index := index - 1) > 0 do items := cdr items
      else items := nil;
      return items or rederr {expression_text call,
                              "is outside the matrix, or has an index that is no integer"}
   end;

symbolic procedure with_indices call;
   <<check_arity(car call, cdr call, 2);
     {car call, exact_value cadr call, exact_value caddr call} >>;

symbolic procedure matrix_element call;
   <<call := with_indices call;
     car tail_at(car tail_at(stored_rows car call, cadr call, call), caddr call, call) >>;

symbolic procedure replaced_at(items, tail, item);
   % A list like ITEMS with ITEM in place of the first of their TAIL.
   begin scalar head, last;
      while not(items eq tail) do <<add_term(head, last, car items); items := cdr items>>;
      return end_terms(head, last, item . cdr tail)
   end;

symbolic procedure setmatelem(call, value);
   % Stores the scalar VALUE in the element CALL, which is (name row column).
   begin scalar rows, tail, row;
      call := with_indices call;
      if pairp value and getrtype value or stringp value then typerr(value, "an entry of a matrix");
      rows := stored_rows car call;
      tail := tail_at(rows, cadr call, call);
      row := replaced_at(car tail, tail_at(car tail, caddr call, call), value or 0);
      put_undoably(car call, 'avalue, {'matrix, 'mat . replaced_at(rows, tail, row)});
      return value
   end;

symbolic procedure matlength u;
   % The list of the numbers of rows and columns of the matrix U, (mat row ...).
   {'list, length cdr u, length cadr u};

% Expressions.

symbolic procedure check_rectangular rows;
   % ROWS, which must be lists of one length.
   if rows and every_item(rows, function(lambda row; pairp row and length row = length car rows))
      then rows
   else rederr "A matrix needs rows of one length, and at least one entry";

symbolic procedure listed_entries rows;
   map_entries(check_rectangular rows, function simp!*);

symbolic procedure operand_rows u;
   if getrtype u then matsm u else {{simp!* u}};

symbolic procedure is_single rows;
   null cdr rows and null cdar rows;

symbolic procedure matrix_sum terms;
   % A scalar term that is zero stands for a zero matrix of any size.
   begin scalar total, scalars;
      total := merge_all(for each u in terms join getrtype u and {matsm u}, function add_matrices);
      scalars := simp!*('plus . 0 . for each u in terms join null getrtype u and {u});
      return if null numr scalars then total
         else if is_single total then add_matrices(total, {{scalars}})
         else rederr {"Cannot add the scalar", expression_text prepsq scalars, "to a matrix"}
   end;

symbolic procedure times_rows(a, b);
   if is_single a then map_entries(b, function(lambda q; closed_entry multsq(caar a, q)))
   else if is_single b then map_entries(a, function(lambda q; closed_entry multsq(q, caar b)))
   else multm(a, b);

symbolic procedure inverse_times(u, b);
   % The inverse of the operand U, times B.
   begin scalar a;
      a := operand_rows u;
      return if null getrtype u then times_rows({{simp!* {'quotient, 1, mk!*sq caar a}}}, b)
         else if is_single a or is_single b then times_rows(lnrsolve(a, generateident length a), b)
         else lnrsolve(a, b)
   end;

symbolic procedure times_operand(u, b);
   if not getrtype u then times_rows(operand_rows u, b)
   else if eqcar(u, 'quotient) then times_operand(cadr u, inverse_times(caddr u, b))
   else if eqcar(u, 'recip) or eqcar(u, 'expt) and caddr u member '(-1 (minus 1)) then
      inverse_times(cadr u, b)
   else if b = '(((1 . 1))) then matsm u
   else times_rows(matsm u, b);

symbolic procedure matrix_product factors;
   % From the right, so that an inverse can be applied without being formed.
   begin scalar product;
      product := generateident 1;
      for each u in reverse factors do product := times_operand(u, product);
      return product
   end;

symbolic procedure raised_matrix(base, exponent);
   begin scalar n, rows;
      n := integer_argument("A power with a matrix", exponent);
      rows := check_square("A power", operand_rows base);
      return matrix_power(if n < 0 then lnrsolve(rows, generateident length rows) else rows, abs n)
   end;

symbolic procedure entry_by_entry u;
   % The call U made for each entry of its first argument.
   map_entries(matsm cadr u, function(lambda q; simp!*(car u . mk!*sq q . cddr u)));

symbolic procedure matrix_call u;
   if car u eq 'mat then listed_entries cdr u
   else if car u eq 'plus then matrix_sum cdr u
   else if car u eq 'difference then matrix_sum {cadr u, {'minus, caddr u}}
   else if car u eq 'minus then map_entries(matsm cadr u, function negsq)
   else if car u eq 'times then matrix_product cdr u
   else if car u memq '(quotient recip) then matrix_product {u}
   else if car u eq 'expt then raised_matrix(cadr u, caddr u)
   else if car u eq 'tp then tp carx(cdr u, 'tp)
   else if get(car u, 'psopfn) then matsm call_operator(u, nil)
   else if get(car u, 'rtypefn) and getd car u then apply(car u, cdr u)
   else entry_by_entry u;

symbolic procedure matrix_argument(name, u);
   % The matrix form for U, an argument of the operator NAME that must be a matrix.
   begin
      if value_type u eq 'yetunknowntype then u := resolve_calls u;
      return if getrtype u neq 'matrix then wrong_argument(name, u, "a matrix")
         else if atom u then matsm('mat . stored_rows u)
         else matrix_call u
   end;

symbolic procedure matsm u;
   % The matrix form for the prefix form U, whose value must be a matrix.
   matrix_argument("Matrix arithmetic", u);

symbolic procedure tp u;
   % tp m: the transpose of M. From Lisp, the result is a matrix form.
   tp1 matrix_argument('tp, u);

symbolic procedure matrix_value rows;
   % The matrix form ROWS as a value.
   'mat . map_entries(rows, function(lambda q;
      mk!*sq(finish_quotient q where !*sub2 = nil, mul!* = nil)));

symbolic procedure evaluate_matrix(u, plain);
   if atom u then evaluate_matrix('mat . stored_rows u, plain)
   else if car u eq 'mat then 'mat . map_entries(check_rectangular cdr u, function entry_value)
   else matrix_value matsm u;

symbolic procedure entry_value u;
   if eqcar(u, '!*sq) and is_current u then u else mk!*sq simp!* u;

symbolic procedure substitute_in_matrix(pairs, u);
   'mat . map_entries(cdr aeval u, function(lambda entry; subeval1(pairs, entry)));

symbolic procedure matrix_type args;
   'matrix;

deflist('((mat matrix_type) (tp matrix_type)), 'rtypefn);
put('mat, 'operator_help, "mat((a, b), (c, d)): the matrix with those rows.");
put('matrix, 'tag, 'mat);
put('matrix, 'evfn, 'evaluate_matrix);
put('matrix, 'getelemfn, 'matrix_element);
put('matrix, 'setelemfn, 'setmatelem);
put('matrix, 'subfn, 'substitute_in_matrix);
put('matrix, 'lengthfn, 'matlength);
