% The declarations order and factor, and their effect on the arguments of operators.

exports order, factor, remfac, prepreform;

global '(ordl!*       % the kernels named by order, in the order of printing
         factors!*);  % the kernels and operators named by factor

symbolic procedure named_kernels(statement, names);
   % The kernels and operators for NAMES, the arguments of STATEMENT, some of which may be lists.
   for each name in names join
      if getrtype name eq 'list then named_kernels(statement, cdr reval name)
      else if get(name, 'simpfn) or name memq factors!* then {name}
      else {kernel_argument(statement, name)};

symbolic procedure with_last(declared, statement, names);
   % DECLARED with the kernels for NAMES moved or added to its end; nil if there are no names.
   if delete(nil, names) then <<
      for each kernel in named_kernels(statement, names) do
         declared := append(delete(kernel, declared), {kernel});
      declared >>;

symbolic procedure order names;
   % order x, y: prints these kernels first, after any named earlier. order nil forgets them all.
   <<ordl!* := with_last(ordl!*, 'order, names); nil>>;

symbolic procedure factor names;
   % factor x, f: prints terms in groups, by their powers of the kernel x and of each call of f.
   <<factors!* := with_last(factors!*, 'factor, names); nil>>;

symbolic procedure remfac names;
   % remfac x, f: takes back what factor declared.
   <<factors!* := setdiff(factors!*, named_kernels('remfac, names)); nil>>;

rlistat '(order factor remfac);

symbolic procedure degree_in(u, kernel);
   % The degree in KERNEL of the prefix term U.
   if u = kernel or eqcar(u, kernel) then 1
   else if eqcar(u, 'minus) or eqcar(u, 'times) then
      for each item in cdr u sum degree_in(item, kernel)
   else if eqcar(u, 'expt) and fixp caddr u then degree_in(cadr u, kernel)*caddr u
   else 0;

symbolic procedure prints_before(u, v, declared);
   declared and
      if degree_in(u, car declared) = degree_in(v, car declared)
         then prints_before(u, v, cdr declared)
      else degree_in(u, car declared) > degree_in(v, car declared);

symbolic procedure is_plain_number u;
   numberp u or pairp u and (get(car u, 'dname) or car u eq 'quotient and numlis cdr u);

symbolic procedure commutes u;
   atom u or not flagp(car u, 'noncom) and (car u neq 'expt or commutes cadr u);

symbolic procedure sorted_form(u, declared);
   % U with the terms of each sum and the factors of each product in the DECLARED order.
   begin scalar operands;
      if atom u or get(car u, 'dname) or car u eq '!*sq or not listp u then return u;
      operands := for each operand in cdr u collect sorted_form(operand, declared);
      if car u eq 'plus or car u eq 'times and every_item(operands, function commutes) then
         operands := sort(operands, function(lambda(a, b);
            not(car u eq 'times and is_plain_number b) and prints_before(a, b, declared)));
      return car u . operands
   end;

symbolic procedure reformed(u, declared);
   if atom u then u
   else if car u memq '(plus minus times quotient) then
      car u . for each operand in cdr u collect reformed(operand, declared)
   else if car u eq 'expt and fixp caddr u then {'expt, reformed(cadr u, declared), caddr u}
   else sorted_form(u, declared);

symbolic procedure prepreform u;
   % The prefix form U with the arguments of its operators in the order set by order and factor.
   if factors!* or ordl!* then reformed(u, append(factors!*, ordl!*)) else u;
