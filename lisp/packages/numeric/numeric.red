% Numerical methods, and what they share.
%
% They compute with domain elements, under complex rounded at a raised precision, whatever the
% switches. Their results are rounded numbers.

create!-package('(numeric newton quadrature), nil);

load_builtin 'rounded;

exports exact_arguments, split_options, numeric_function, at_bits, magnitude, is_smaller,
   power_of_two, rounded_element, result_prefix, is_interval;

fluid '(dmode!* !:bprec!: !*roundall !*numval !*resimp);

symbolic procedure exact_arguments args;
   % ARGS evaluated, with both sides of equations, and with no constant or fraction rounded.
   for each u in args collect
      if pairp u and car u memq '(list equal !*interval!*) then car u . exact_arguments cdr u
      else ((if pairp value and car value memq '(list equal) then car exact_arguments {value}
             else value)
               where value = (reval u where dmode!* = nil, !*resimp = t));

symbolic procedure is_interval u;
   % True if U is a .. b.
   eqcar(u, '!*interval!*) and length u = 3;

symbolic procedure split_options(name, args);
   % The list (digits iterations argument ...) for the ARGS of the operator NAME, with their lists
   % spread out. The options accuracy = n and iterations = n give the first two, or they are nil.
   begin scalar options, others;
      for each u in args do for each item in (if eqcar(u, 'list) then cdr u else {u}) do
         if eqcar(item, 'equal) and cadr item memq '(accuracy iterations) then
            if fixp caddr item and caddr item > 0 then options := (cadr item . caddr item) . options
            else wrong_argument(name, item, "a positive integer")
         else others := item . others;
      return append(for each key in '(accuracy iterations) collect
                       atsoc(key, options) and cdr atsoc(key, options),
                    reversip others)
   end;

symbolic procedure at_bits(bits, action);
   % The value of the function ACTION, with rounded numbers of that many BITS.
   begin scalar dmode!*, !*roundall, !*numval, !*resimp;
      dmode!* := '!:cr!:;
      !*roundall := !*numval := !*resimp := t;
      return funcall action where !:bprec!: = bits
   end;

symbolic procedure simplified_value(name, u, bindings);
   % For what only the user's rules can evaluate.
   begin scalar q;
      q := simp!* sublis(for each entry in bindings collect
                            car entry . (value_element tree_value(cdr entry, nil, !:bprec!:) or 0),
                        u);
      return if is_number_quotient q then numr q or 0
         else wrong_argument(name, prepsq q, "a number at each point")
   end;

symbolic procedure numeric_function(name, u, variables);
   % A function from a list of trees for the kernels VARIABLES to the value of the prefix form U
   % there: a domain element, 0 for zero, or nil if there is none. NAME is the operator.
   begin scalar names, tree;
      names := for each variable in variables collect gensym();
      tree := numeric_tree(sublis(pair(variables, names), u), names);
      return function(lambda point;
         if null tree then simplified_value(name, u, pair(variables, point))
         else (value and (value_element value or 0))
            where value = tree_value(tree, pair(names, point), !:bprec!:))
   end;

symbolic procedure magnitude element;
   % The sum of the absolute values of the parts of a domain ELEMENT.
   !:plus(absf car parts, absf cdr parts) where parts = complex_parts tidy_element(element or 0);

symbolic procedure is_smaller(a, b);
   % True if A < B, for real domain elements.
   !:minusp !:difference(a, b);

symbolic procedure power_of_two n;
   % 2^N as a rounded number.
   '!:rd!: . 1 . n;

symbolic procedure rounded_element element;
   % A domain ELEMENT rounded to the current precision.
   value_element(mpfr!-round(real_datum car parts, !:bprec!:)
                    . mpfr!-round(real_datum cdr parts, !:bprec!:))
      where parts = complex_parts element;

symbolic procedure result_prefix element;
   % The prefix form of a domain ELEMENT at the user's precision.
   prepd rounded_element element;

if null get('!*interval!*, 'simpfn) then mkop '!*interval!*;
