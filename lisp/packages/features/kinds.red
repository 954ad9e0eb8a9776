% What the features of its names tell about an expression: a prefix form, or a general one.

exports parity_of, is_integer_valued, is_known_even, is_known_odd, is_real_valued,
   is_constant_valued, is_free_of;

symbolic procedure is_leaf u;
   atom u or get(car u, 'dname);

symbolic procedure name_parity name;
   if has_feature(name, 'even) then 'even
   else if has_feature(name, 'odd) then 'odd
   else has_feature(name, 'integer) and 'integer;

symbolic procedure sum_parity parities;
   if 'integer memq parities then 'integer
   else if evenp(for each parity in parities sum if parity eq 'odd then 1 else 0) then 'even
   else 'odd;

symbolic procedure product_parity parities;
   if 'even memq parities then 'even else if 'integer memq parities then 'integer else 'odd;

symbolic procedure parity_of u;
   % even or odd if U is known to be so, integer if it is known to be one of them, or else nil.
   if fixp u then (if evenp u then 'even else 'odd)
   else if is_leaf u then idp u and name_parity u
   else if car u eq 'expt then fixp caddr u and caddr u > 0 and parity_of cadr u
   else if car u memq '(minus abs) then parity_of cadr u
   else if car u eq 'quotient then is_half_of_even(cadr u, caddr u) and 'integer
   else if car u eq 'times and eqcar(cadr u, '!:rn!:) then
      is_half_of_even('times . cddr u, cddadr u) and 'integer
   else if car u memq '(plus difference times) then
      (not(nil memq parities) and
          (if car u eq 'times then product_parity parities else sum_parity parities))
         where parities = mapcar(cdr u, function parity_of)
   else name_parity car u or flagp(car u, 'integer_valued) and 'integer;

symbolic procedure is_half_of_even(above, below);
   below = 2 and parity_of above eq 'even;

symbolic procedure is_integer_valued u;
   % True if U is known to be an integer.
   parity_of u and t;

symbolic procedure is_known_even u;
   % True if U is known to be an even integer.
   parity_of u eq 'even;

symbolic procedure is_known_odd u;
   % True if U is known to be an odd integer.
   parity_of u eq 'odd;

flag('(is_known_even is_known_odd), 'boolean);

symbolic procedure is_real_name(name, by_default);
   name memq '(e pi) or has_feature(name, 'real) or by_default and
      not(name eq 'i or has_feature(name, 'complex) or has_feature(name, 'imaginary));

symbolic procedure is_real_valued(u, by_default);
   % True if U is known to be real. If BY_DEFAULT, so is any name or function not declared
   % otherwise.
   if is_leaf u then numberp u or eqcar(u, '!:rn!:) or idp u and is_real_name(u, by_default)
   else if car u eq 'abs or has_feature(car u, 'real) then t
   else if car u eq 'expt and not is_integer_valued caddr u then
      is_real_valued(caddr u, by_default) and
         (cadr u memq '(e pi) or numberp cadr u and cadr u > 0
          or by_default and not is_constant_valued cadr u and is_real_valued(cadr u, t))
   else (car u memq '(plus minus difference times quotient expt sin cos tan atan sinh cosh tanh)
            or is_real_name(car u, by_default))
      and not find_item(arg, cdr u, not is_real_valued(arg, by_default));

symbolic procedure is_constant_valued u;
   % True if U is made of numbers and constants by arithmetic and known functions.
   if is_leaf u then not idp u or flagp(u, 'constant) or has_feature(u, 'constant)
   else (car u memq '(plus minus difference times quotient expt sqrt abs)
            or get(car u, 'general_simplifier) or get(car u, 'partials)
            or has_feature(car u, 'constant))
      and every_item(cdr u, function is_constant_valued);

symbolic procedure is_free_of(u, part);
   % True if PART is neither U nor an argument at any depth in it.
   u neq part and (is_leaf u or not find_item(arg, cdr u, not is_free_of(arg, part)));
