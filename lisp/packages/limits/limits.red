% Limits. Each is turned into one as the variable goes to infinity, which the module growth finds
% once the module germs has rewritten the functions that have no series there.

create!-package('(limits oscillation growth germs asymptotics), nil);

load_builtin 'series;

exports limit_of;

fluid '(assumed_sign!* subfg!* depl!* shown_variable!* two_sided!* coefficient_field!*
        growing_var!*      % the variable that goes to infinity
        known_growth!*     % a table of what has been found about germs
        bounded_parts!*);  % (prefix-form . name) for each quantity known only to lie in [-1, 1]

growing_var!* := unique_kernel gensym();

symbolic procedure limit_prefix limit;
   if car limit eq 'finite then prepsq cdr limit
   else if leading_sign cdr limit = 1 then 'infinity
   else if leading_sign cdr limit = -1 then '(minus infinity)
   else abandon_work();

symbolic procedure limit_along(u, x, path);
   % The limit of U where X is PATH, a function of the growing variable.
   begin scalar bounded_parts!*, value;
      value := limit_prefix germ_limit tamed_germ(u, x, path)
         where known_growth!* = mkhash(0, 3, 0);
      return if is_oscillating value then abandon_work() else value
   end;

symbolic procedure is_regular_at(u, x, point);
   % True if U is a rational function of X that has no pole at POINT.
   not smemq('infinity, point) and not depends(point, x) and
      ((not find_item(kernel, delete(x, kernels_of_all {numr q, denr q}), depends(kernel, x))
           and not quotient_vanishes closed_quotient subf(denr q, {x . point})) where q = simp!* u);

symbolic procedure sided_limit(u, x, point, side);
   if is_regular_at(u, x, point) then prepsq closed_quotient subsq(simp!* u, {x . point})
   else if point eq 'infinity then limit_along(u, x, growing_var!*)
   else if point = '(minus infinity) then limit_along(u, x, {'minus, growing_var!*})
   else if smemq('infinity, point) or depends(point, x) then nil
   else if side neq 0 then limit_along(u, x, {'plus, point, {'quotient, side, growing_var!*}})
   else begin scalar above, below;
      above := sided_limit(u, x, point, 1);
      below := sided_limit(u, x, point, -1);
      return (above = below or not smemq('infinity, {above, below})
                 and quotient_vanishes closed_value {'difference, above, below}) and above
   end;

symbolic procedure limit_of(u, x, point, side);
   % The limit of U as the kernel X goes to POINT: from above if SIDE is 1, from below if it is -1,
   % and from both sides if it is 0. All are simplified prefix forms. It is nil if none is found.
   if not depends(u, x) then u
   else if smemq('infinity, u) then nil
   else begin scalar earlier, two_sided!*;
      earlier := assumed_sign!*;
      return with_exact_algebra(1500000, function(lambda();
                unless_misread(sided_limit(u, x, point, side), {u, point})))
         where shown_variable!* = x, coefficient_field!* = 'germ_field,
               assumed_sign!* = function(lambda v;
                  if v eq growing_var!* then 1 else earlier and apply1(earlier, v))
   end;

symbolic procedure simp_limit call;
   % limit(u, x, a): the limit of U as X goes to A, which may be infinity or -infinity.
   begin scalar x, value;
      check_arity(car call, cdr call, 3);
      x := variable_argument(car call, caddr call);
      call := {car call, exact_prefix cadr call, x, exact_prefix cadddr call};
      if value := subfg!* and (assigned_value call or opmtch call) then
         return simp_value_of(call, value);
      value := not was_held call
         and limit_of(cadr call, x, cadddr call, get(car call, 'limit_side));
      return if value then simp value else held_call call
   end;

for each entry in '((limit . 0) (limit!+ . 1) (limit!- . -1)) do <<
   put(car entry, 'simpfn, function simp_limit);
   put(car entry, 'limit_side, cdr entry);
   put(car entry, 'subfunc, 'substitute_bound);
   flag({car entry}, 'full);
   flag({car entry}, 'typed_by_first) >>;

put('limit!+, 'operator_help, "limit!+(u, x, a): the limit of U as X goes to A from above.");
put('limit!-, 'operator_help, "limit!-(u, x, a): the limit of U as X goes to A from below.");
