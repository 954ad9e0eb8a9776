% Sums and products in closed form.
%
% A term is an expanded quotient in the index, which is the kernel K throughout. A method gives nil,
% or abandons the work, where it finds nothing.

create!-package('(sum shifts gosper indefinite reflection hypergeometric infinite definite
                  products), nil);

load_builtin 'series;
load_builtin 'limits;
load_builtin 'matrix;

exports closed_sum, closed_product;

fluid '(subfg!* dmode!* depl!*
        whole_names!*);   % the index and the names in the limits

symbolic procedure closed_form(indefinite, definite, u, k, low, high);
   not smemq('infinity, u)
      and not find_item(entry, depl!*, smember(car entry, u) and depends(car entry, k))
      and with_exact_algebra(400000, function(lambda();
         begin scalar q, whole_names!*;
            whole_names!* := k . (low and limit_names {'plus, low, high});
            q := if low then apply(definite, {closed_value u, k, low, high})
               else apply2(indefinite, closed_value u, k);
            return q and unless_misread(prepsq with_plain_signs closed_quotient q, u)
         end));

symbolic procedure with_plain_signs q;
   % Q with the square of (-1)^n taken as 1, for the names that are whole numbers.
   <<for each name in whole_names!* do
        q := quotsq(odd_part(numr q, mvar numr simp {'expt, -1, name}),
                    odd_part(denr q, mvar numr simp {'expt, -1, name}));
     q >>;

symbolic procedure odd_part(form, sign);
   sum_quotients for each entry in form and coefficients_in(form, sign) collect
      multsq(cdr entry ./ 1, exptsq(!*k2q sign, remainder(car entry, 2)));

symbolic procedure closed_sum(u, k, low, high);
   % The sum of U for the kernel K from LOW to HIGH, or the indefinite one if those are nil. All are
   % simplified prefix forms. It is nil if no closed form is found.
   closed_form(function indefinite_sum, function definite_sum, u, k, low, high);

symbolic procedure closed_product(u, k, low, high);
   % As closed_sum, for the product.
   closed_form(function indefinite_product, function definite_product, u, k, low, high);

% The operators.

symbolic procedure index_name u;
   % An index is bound, so that a constant or a name with a value may be one: it gets a new name.
   if idp u and (flagp(u, 'constant) or stored_value u and not idp reval u)
      then unused_variant(mkid(u, '!_), nil)
   else variable_argument('sum, u);

symbolic procedure term_count(low, high);
   % The number of terms, if the limits are a whole number apart.
   not smemq('infinity, {low, high}) and
      ((fixp gap and max2(gap + 1, 0)) where gap = order_gap(low, high));

symbolic procedure order_gap(low, high);
   prepsqxx plain_quotient {'difference, high, low};

symbolic procedure term_by_term(name, u, k, low, count);
   % U may be any prefix form: it is evaluated only when the index has its value.
   <<check!-room(200*count);
     aeval(get(name, 'combiner) . get(name, 'neutral) . for j := 0:count - 1 collect
        apply2(if getrtype u then function subeval1 else function evaluated_at,
               {k . exact_value {'plus, low, j}}, u)) >>;

symbolic procedure evaluated_at(pairs, u);
   aeval subsublis(pairs, u);

symbolic procedure evaluated_term(u, k, written);
   % The value of U, in which the index WRITTEN is K; nil if it has none until the index does.
   (value and if idp written then subst(k, written, car value) else car value)
      where value = attempt(if getrtype u then reval u else exact_prefix u);

symbolic procedure evaluate_series(name, args);
   % A name that has become an array or a matrix gives up this meaning.
   if get(name, 'rtype) memq '(array matrix) then <<remprop(name, 'psopfn); aeval(name . args)>>
   else series_value(name, args);

symbolic procedure series_value(name, args);
   begin scalar k, u, value, limits, count, call;
      if not(length args memq '(2 3 4)) then
         rederr {name, "needs a term and an index, and perhaps two limits"};
      k := index_name cadr args;
      u := if idp cadr args and k neq cadr args then subst(k, cadr args, car args) else car args;
      limits := mapcar(cddr args, function exact_prefix);
      if length limits = 1 then limits := {car limits, k};
      count := limits and term_count(car limits, cadr limits);
      value := evaluated_term(u, k, cadr args);
      if count and (count <= 200 or null value or getrtype value) then
         return term_by_term(name, value or u, k, car limits, count);
      call := name . (value or reval u) . k . limits;
      if rlistp cadr call then
         return aeval makelist for each item in cdadr call collect name . item . cddr call;
      if value := subfg!* and opmtch call or not was_held call and closed_call call then
         return aeval value;
      return if count and count <= 100000 then term_by_term(name, cadr call, k, car limits, count)
         else mk!*sq held_call call
   end;

symbolic procedure closed_call call;
   if getrtype cadr call then wrong_argument(car call, cadr call, "a scalar term")
   else not any_kernel(numr simp!* cadr call, function noncomp) and
      apply(get(car call, 'closed_form), first_items(append(cdr call, '(nil nil)), 4));

symbolic procedure evaluate_sum args;
   % sum(u, k, a, b): the sum of U for K from A to B, which may be infinite. sum(u, k): an S for
   % which S(k) - S(k - 1) is U.
   evaluate_series('sum, args);

symbolic procedure evaluate_product args;
   % prod(u, k, a, b): the product of U for K from A to B. prod(u, k): a P for which P(k)/P(k - 1)
   % is U.
   evaluate_series('prod, args);

symbolic procedure is_users_call call;
   % True if the user has taken the name for an operator of their own.
   null get(car call, 'psopfn) or length call < 3;

symbolic procedure substitute_in_sum(pairs, call);
   % The index of an indefinite sum is free, and anything but a new name for it is held.
   begin scalar entry, inner;
      if is_users_call call then
         return car call . for each u in cdr call collect subsublis(pairs, u);
      entry := assoc(caddr call, pairs);
      if cdddr call or null entry then return substitute_bound(pairs, call);
      inner := substitute_bound(delete(entry, pairs), call);
      entry := reval cdr entry;
      return if entry = caddr inner then inner
         else if idp entry and not constant_exprp entry and not smemq(entry, inner)
            then subst(entry, caddr inner, inner)
         else if inner = call then mk!*sq mksq({'sub, {'equal, caddr call, entry}, call}, 1)
         else {'sub, {'equal, caddr inner, entry}, inner}
   end;

symbolic procedure sum_derivative(call, x, degree);
   % Between limits that do not vary, a sum is differentiated term by term.
   multsq(multsq(simp degree, exptsq(!*k2q call, degree - 1)),
          if is_users_call call then
             (if depends(call, x) then mksq({'df, call, x}, 1) else nil ./ 1)
          else if not depends(call, x)
             or cdddr call and x eq caddr call and not ldepends(cdddr call, x)
             then nil ./ 1
          else if car call eq 'sum and not ldepends(cddr call, x)
             then simp('sum . {'df, cadr call, x} . cddr call)
          else mksq({'df, call, x}, 1));

for each row in {{'sum, function evaluate_sum, 'closed_sum, 'plus, 0},
                 {'prod, function evaluate_product, 'closed_product, 'times, 1}} do
   if is_free_name car row then <<
      flag({car row}, 'gives_way);
      put(car row, 'subfunc, function substitute_in_sum);
      put(car row, 'dfform, function sum_derivative);
      for each entry in pair('(psopfn closed_form combiner neutral), cdr row) do
         put(car row, car entry, cdr entry) >>;
