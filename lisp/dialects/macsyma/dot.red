% The product a . b that does not commute, and its powers a^^n.
%
% A simplified product is flat, has no constant factor, and has no two neighbours with one base.

exports with_dots_expanded, is_scalar_valued;

fluid '(scalars_leave_dots!*);

symbolic procedure is_scalar_valued u;
   % True if U is made of constants and of names that are declared scalar.
   if is_general_leaf u then is_constant_valued u or has_feature(u, 'scalar)
   else has_feature(get(car u, 'subscripts_of) or car u, 'scalar) or
      (is_constant_valued {car u} and every_item(cdr u, function is_scalar_valued));

symbolic procedure scalar_split u;
   % The pair of the list of the factors of U that commute with all, and the product of the others.
   begin scalar free;
      free := for each factor in general_factors u join
         (is_constant_valued factor or scalars_leave_dots!* and is_scalar_valued factor)
            and {factor};
      return free . if free then general_product setdiff(general_factors u, free) else u
   end;

symbolic procedure as_dot_power u;
   if eqcar(u, '!*dotpower!*) then cdr u else {u, 1};

symbolic procedure dot_power(base, exponent);
   general_call('!*dotpower!*, {base, exponent});

symbolic procedure dot_product operands;
   general_call('!*dot!*, operands);

symbolic procedure inner_product(a, b);
   if length a neq length b then rederr {"Lists of", length a, "and of", length b, "do not combine"}
   else general_sum for each both in pair(a, b) collect general_product {car both, cdr both};

symbolic procedure merged_neighbours(a, b);
   if eqcar(a, 'list) and eqcar(b, 'list) then inner_product(cdr a, cdr b)
   else car as_dot_power a = car as_dot_power b and
      dot_power(car as_dot_power a, general_sum {cadr as_dot_power a, cadr as_dot_power b});

symbolic procedure simplify_dot call;
   begin scalar waiting, scalars, kept, parts, merged;
      waiting := cdr call;
      while waiting do <<
         parts := scalar_split car waiting;
         scalars := append(car parts, scalars);
         waiting := cdr waiting;
         if eqcar(cdr parts, '!*dot!*) then waiting := append(cddr parts, waiting)
         else if cdr parts = 1 then nil
         else if merged := kept and merged_neighbours(car kept, cdr parts) then <<
            waiting := merged . waiting;
            kept := cdr kept >>
         else kept := cdr parts . kept >>;
      return general_product append(if kept and cdr kept then {'!*dot!* . reversip kept} else kept,
                                    scalars)
   end;

symbolic procedure simplify_dot_power call;
   begin scalar base, exponent, parts;
      check_arity("^^", cdr call, 2);
      base := cadr call;
      exponent := caddr call;
      parts := scalar_split base;
      return if exponent = 1 then base
         else if cdr parts = 1 or exponent = 0 then general_power(base, exponent)
         else if not fixp exponent then nil
         else if car parts then general_product {general_power(general_product car parts, exponent),
                                                 dot_power(cdr parts, exponent)}
         else eqcar(base, '!*dotpower!*) and
            dot_power(cadr base, general_product {caddr base, exponent})
   end;

deflist('((!*dot!* simplify_dot) (!*dotpower!* simplify_dot_power)), 'macsyma_simplifier);

symbolic procedure distributed_dot(a, b);
   general_sum for each left in general_terms a join for each right in general_terms b collect
      dot_product {left, right};

symbolic procedure with_dots_expanded u;
   % U with its products that do not commute multiplied out, and so their powers.
   begin scalar inner;
      inner := general_map(u, function with_dots_expanded);
      return if eqcar(inner, '!*dot!*) then
            merge_all(mapcar(cdr inner, function general_expand), function distributed_dot)
         else if eqcar(inner, '!*dotpower!*) and fixp caddr inner and caddr inner > 1
               and eqcar(general_expand cadr inner, 'plus) then
            merge_all(nlist(general_expand cadr inner, caddr inner), function distributed_dot)
         else inner
   end;
