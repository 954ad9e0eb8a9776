% Generalised power series: the engine of taylor and limit.
%
% A series is (precision . terms), in a small positive quantity w. A term is (exponent . quotient),
% the exponents rise, and what is left out is O(w^precision); a precision of nil leaves out nothing.
% An exponent is an integer or else a real quotient. A coefficient may vary, if more slowly than any
% power of w does.

create!-package('(series arithmetic elementary expansion special), nil);

load_builtin 'specfn;
load_builtin 'solve;

exports with_exact_algebra, exact_prefix, abandon_work, charge_work, unless_abandoned,
   closed_quotient, closed_value, quotient_vanishes, held_call, was_held, variable_argument,
   substitute_bound, unused_variant, some_square_root, is_system_function,
   unless_misread;

global '(!*sqvar!*);
fluid '(dmode!* !*resimp !*sub2
        combining_series!*   % true if the closing work is to combine Taylor series
        work_allowed!*       % how many more products of terms may be made
        held_calls!*);       % a table from a call to a value that lasts as long as the rules do

held_calls!* := mkhash(0, 3, 0);

symbolic procedure in_exact_setting action;
   with_standard_algebra action where combining_series!* = nil;

symbolic procedure with_exact_algebra(work, action);
   % The value of the function ACTION, or nil if it fails or needs more than WORK. Its quotients are
   % exact and in lowest terms, and no rule of the user's for powers or products applies.
   in_exact_setting function(lambda(); unless_abandoned action where work_allowed!* = work);

symbolic procedure unless_abandoned action;
   % The value of the function ACTION, or nil if it calls abandon_work or meets an error.
   catch('abandoned, (value and car value) where value = attempt funcall action);

symbolic procedure abandon_work();
   % Gives up the computation at hand.
   throw('abandoned, nil);

symbolic procedure charge_work amount;
   % Counts AMOUNT against the work that is allowed, and gives up when none is left.
   if (work_allowed!* := work_allowed!* - amount) < 0 then abandon_work();

symbolic procedure exact_prefix u;
   % The scalar U, as the user wrote it, simplified as with_exact_algebra would.
   if fixp u then u
   else in_exact_setting function(lambda(); prepsq(simp!* u where !*resimp = t));

symbolic procedure variable_argument(name, u);
   % The kernel for U, an argument of the operator NAME that must be a variable.
   (if constant_exprp x or x eq 'infinity then wrong_argument(name, x, "a variable") else x)
      where x = (kernel_argument(name, u) where dmode!* = nil);

symbolic procedure closed_quotient q;
   % The quotient Q with the powers of its roots and of i reduced.
   if atom numr q and atom denr q then q else (subs2 q where !*sub2 = t);

symbolic procedure closed_value u;
   % The quotient for the prefix form U, with the powers of its roots and of i reduced.
   closed_quotient simp!* u;

symbolic procedure quotient_vanishes q;
   % True if the quotient Q is zero, perhaps only by an identity that the simplifier does not apply.
   form_vanishes numr q;

% A user may have taken the name of a special function, such as psi, for an operator of their own.

symbolic procedure is_system_function name;
   % True if NAME has its built-in meaning.
   get(name, 'valuefn) or get(name, 'simpfn) and get(name, 'simpfn) neq 'simpiden;

symbolic procedure brings_taken_name(result, u);
   pairp result and not get(car result, 'dname) and
      (car result memq '(gamma psi polygamma zeta polylog dilog erfi hypergeometric igamma besselj
                         bessely besseli besselk airy_ai airy_bi)
          and not is_system_function car result and not smemq(car result, u)
       or find_item(arg, cdr result, brings_taken_name(arg, u)));

symbolic procedure unless_misread(result, u);
   % The prefix form RESULT, unless it has a taken name that is not in U, from which it came.
   not brings_taken_name(result, u) and result;

% A call that is left unevaluated is simplified again and again, and should be tried only once.

symbolic procedure was_held call;
   % True if CALL has been left unevaluated under the rules now in force.
   (value and (is_current value or only_values_changed value))
      where value = gethash(call, held_calls!*);

symbolic procedure held_call call;
   % The quotient for CALL left unevaluated.
   <<if hash!-count held_calls!* > 5000 then clrhash held_calls!*;
     puthash(call, held_calls!*, '!*sq . nil . !*sqvar!*);
     mksq(call, 1) >>;

symbolic procedure unused_variant(x, u);
   % The name X, with as many underscores after it as make it new to U and free of any value.
   if smemq(x, u) or stored_value x then unused_variant(mkid(x, '!_), u) else x;

symbolic procedure substitute_bound(pairs, call);
   % The subfunc of a CALL (name u x limit ...) that binds X in U. X is renamed if it would capture.
   begin scalar x, inner;
      x := caddr call;
      inner := for each entry in delasc(x, pairs) join
         smember(car entry, cadr call) and {car entry . reval cdr entry};
      if idp x and smemq(x, inner) then inner := (x . unused_variant(x, call . inner)) . inner;
      return car call . subsublis(inner, cadr call) . subsublis(inner, x) .
         for each u in cdddr call collect subsublis(pairs, u)
   end;

symbolic procedure form_square_root form;
   begin scalar factors;
      factors := fctrf form;
      return closed_value retimes(
         {'sqrt, retimes(car factors . for each factor in cdr factors join
                            not evenp cdr factor and {prepf car factor})} .
         for each factor in cdr factors join
            cdr factor > 1 and {{'expt, prepf car factor, cdr factor/2}})
   end;

symbolic procedure some_square_root q;
   % One of the square roots of the quotient Q, with its square factors taken out as they are.
   if null numr q then q
   else closed_quotient quotsq(form_square_root multf(numr q, denr q), denr q ./ 1);
