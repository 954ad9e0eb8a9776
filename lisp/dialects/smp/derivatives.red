% Derivatives. One that is not known stays as D[e,x,...], or as D[e,{x,n,a}] at a point.

exports smp_is_free, smp_own_function;

fluid '(distribute_over_sum!*);

symbolic procedure smp_is_free(u, x);
   % True if U does not depend on the variable X.
   if smp_bound_variable u = x then is_free_of('list . cddr caddr u, x)
   else u neq x and not find_item(part, smp_values u, not smp_is_free(part, x));

symbolic procedure smp_own_function(u, x);
   % An outermost projection in U that is from one of the user's symbols and depends on X.
   if smp_is_leaf u or u = x or smp_is_free(u, x) then nil
   else if smp_is_user car u then u
   else first_true(smp_values u, function(lambda part; smp_own_function(part, x)));

symbolic procedure derivative_of(u, x);
   % The derivative of U by the variable X. It is not evaluated, and so a number need not yet go
   % into a sum that has more factors to come.
   if smp_is_free(u, x) and not smp_is_list u then 0
   else (general_derivative(u, x, function(lambda part; other_derivative(part, x)))
            where distribute_over_sum!* = nil);

symbolic procedure assigned_partial(call, n);
   % The derivative of CALL by its filter N, if a value is assigned for that.
   begin scalar variable, general, found;
      variable := smp_symbol "#d";
      general := car call . append(first_items(cdr call, n - 1), variable . cdr pnth(cdr call, n));
      found := smp_found('!D, {general, {'list, variable, 1, variable}})
         or smp_found('!D, {general, variable});
      return found and
         (smp_substituted(smp_eval found, variable, nth(cdr call, n))
             where distribute_over_sum!* = 'number)
   end;

symbolic procedure special_partial(call, n);
   % The derivative of a special function by its filter N, if the package specfn knows it.
   (table and nth(cdr table, n) and general_simplify subla(pair(car table, cdr call),
                                                           nth(cdr table, n)))
      where table = (get(car call, 'partialsfn) and apply1(get(car call, 'partialsfn), call));

symbolic procedure by_chain_rule(call, x);
   (not(nil memq terms) and general_sum terms)
      where terms = (for each entry in smp_entries call join not smp_is_free(cdr entry, x) and
         {(partial and general_product {partial, derivative_of(cdr entry, x)})
             where partial = (assigned_partial(call, car entry)
                                 or special_partial(call, car entry))});

symbolic procedure at_moving_point(u, x);
   % U is D[e,{y,n,a}], and only A may depend on X.
   (eqcar(u, '!D) and (y = x or smp_is_free(cadr u, x)) and smp_is_free(n, x) and general_product
       {{'!D, cadr u, {'list, y, general_sum {n, 1}, a}}, derivative_of(a, x)})
      where y = nth(caddr u, 2), n = nth(caddr u, 3), a = nth(caddr u, 4);

symbolic procedure at_moving_bounds(u, x);
   % U is Int[e,{y,a,b}], and only A and B may depend on X.
   (eqcar(u, '!Int) and (y = x or smp_is_free(cadr u, x)) and
       general_difference(at_bound(cadr u, y, nth(caddr u, 4), x),
                          at_bound(cadr u, y, nth(caddr u, 3), x)))
      where y = nth(caddr u, 2);

symbolic procedure at_bound(u, y, bound, x);
   if smp_is_free(bound, x) then 0
   else general_product {smp_substituted(u, y, bound), derivative_of(bound, x)};

symbolic procedure is_staying_derivative u;
   eqcar(u, '!D) and cdr u and cddr u and every_item(cddr u, function smp_is_variable);

symbolic procedure other_derivative(u, x);
   if smp_is_list u or eqcar(u, 'equal) then
      smp_with_values(u, for each part in smp_values u collect derivative_of(part, x))
   else if smp_is_free(u, x) then 0
   else if is_staying_derivative u then '!D . cadr u . smp_sort(x . cddr u)
   else if eqcar(u, '!Int) and cddr u = {x} then cadr u
   else (if smp_bound_variable u then at_moving_point(u, x) or at_moving_bounds(u, x)
         else by_chain_rule(u, x))
      or {'!D, u, x};

symbolic procedure derivative_by(u, spec);
   % SPEC is x, {x,n} or {x,n,a}. The result is nil for any other.
   begin scalar x, count;
      if not eqcar(spec, 'list) then return smp_is_variable spec and derivative_of(u, spec);
      if not(length spec member '(3 4)) then return nil;
      x := cadr spec;
      count := caddr spec;
      if not(smp_is_variable x and fixp count and count >= 0) then return nil;
      while (count := count - 1) >= 0 and u neq 0 do u := derivative_of(u, x);
      return if null cdddr spec or cadddr spec = x then u else at_point(u, spec)
   end;

symbolic procedure at_point(u, spec);
   % A derivative that has stayed is written at the point as it is, and not taken again.
   if is_staying_derivative u and cddr u = nlist(cadr spec, caddr spec) then {'!D, cadr u, spec}
   else smp_substituted(u, cadr spec, cadddr spec);

symbolic procedure derivative_value filters;
   begin scalar u;
      u := car filters;
      for each spec in cdr filters do u := u and derivative_by(u, spec);
      return u and u neq ('!D . filters) and smp_eval u
   end;

smp_procedures '((!D derivative_value 2 nil));
