% The general representation: the tree simplifier of Fateman's "MACSYMA's General Simplifier:
% Philosophy and Operation". Like terms and factors are collected, and nothing is multiplied out.
%
% A general form is one of
%
%     a number            an integer, a machine float, or (:rn: numerator . denominator)
%     a name or a string  e, i and pi are the constants
%     (plus a b ...)      terms in ascending order, so that a number is first
%     (times a b ...)     factors likewise: -x is (times -1 x), x/y is (times x (expt y -1))
%     (expt base power)   also for sqrt and exp
%     (name argument ...) any other call; functions have REDUCE's names
%
% Building forms. general_simplify takes any tree, with minus, difference, quotient, sqrt and exp
% too. An evaluator that has simplified the arguments already calls general_call(name, args), or
% general_sum, general_product, general_power, general_negative and general_quotient. None of
% these looks at REDUCE's values or rules. Equal forms are `equal`; general_less orders them.
%
% Dispatch. general_call tries, in turn, the operator's hook before; its declared features (see the
% package features); its own simplifier; and, if the result is still a call of it, its hook after.
% Each is a function of the whole call that gives a general form, or nil to decline. A dialect
% keeps them on the operators' property lists under indicators of its own, and binds
% before_simplifier*, own_simplifier* and after_simplifier* to those indicators. Where its own
% simplifier declines, the built-in one (the property general_simplifier) runs. Sums, products and
% powers go the same way, also those that the simplifier makes itself.
%
% Options are the fluids below. A dialect that spells names its own way gives each the property
% order_name, the text by which it sorts.
%
% Matching. The matcher takes general forms as they are while signed_numbers* is true. Pass what
% instantiate gives through general_simplify.
%
% REDUCE's packages. general_prefix gives the prefix form as it would be displayed, which is also
% what a printer wants. general_simplify takes REDUCE's values back, *sq forms included, and
% through_reduce does the round trip. See also general_sign, general_expand, general_substitute,
% general_derivative, general_float, general_ratsimp and general_factored.

create!-package('(general numbers order sums signs powers functions trigonometry prefix calculus
                  rational),
                nil);

load_builtin 'features;

exports general_simplify, general_call, general_builtin, general_sum, general_product,
   general_power, general_negative, general_quotient, general_difference, is_general_leaf,
   without_hooks;

fluid '(before_simplifier!* own_simplifier!* after_simplifier!*
        distribute_over_sum!*   % what multiplies into a lone sum: sign (-1), number (any), or nil
        real_domain!*           % whether names are real unless declared otherwise
        root_expansion!*        % nil: only what always holds; t: as for real roots; all: always
        log_expansion!*         % nil; t: powers; all: products too; super: fractions too
        exponential_values!*    % whether e^(i*pi*r) is evaluated
        trig_signs!*            % whether sin(-x) is -sin(x)
        trig_turns!*            % whether multiples of pi are taken out of arguments
        trig_imaginary!*        % whether sin(i*x) is i*sinh(x)
        trig_inverses!*         % nil; t: sin(asin(x)) is x; all: asin(sin(x)) too
        known_sign!*);          % nil, or a function that gives a form's sign from facts, or nil

distribute_over_sum!* := 'sign;
real_domain!* := root_expansion!* := log_expansion!* := exponential_values!* := t;
trig_signs!* := trig_turns!* := trig_imaginary!* := trig_inverses!* := t;

symbolic inline procedure is_general_leaf u;
   % True if the general form U has no arguments: it is a number, a name or a string.
   atom u or car u eq '!:rn!:;

symbolic procedure general_simplify u;
   % The general form for the tree or REDUCE value U.
   if atom u then u
   else if car u eq '!:rn!: then general_fraction(cadr u, cddr u)
   else if car u eq '!*sq then general_simplify prepsq cadr u
   else if decimalp u then decimal_float u
   else if get(car u, 'dname) then general_element u
   else general_call(car u, for each arg in cdr u collect general_simplify arg);

symbolic procedure by_hook(indicator, call);
   indicator and get(car call, indicator) and apply1(get(car call, indicator), call);

symbolic procedure general_call(name, args);
   % The general form for the operator NAME on the general forms ARGS.
   begin scalar call, result;
      call := name . args;
      if result := by_hook(before_simplifier!*, call) then return result;
      if get(name, 'features) and (result := by_features call) then return result;
      result := by_hook(own_simplifier!*, call) or general_builtin call;
      return after_simplifier!* and eqcar(result, name) and by_hook(after_simplifier!*, result)
         or result
   end;

symbolic procedure without_hooks action;
   % The value of the function ACTION while only the built-in simplifiers run.
   begin scalar before_simplifier!*, own_simplifier!*, after_simplifier!*;
      return funcall action
   end;

symbolic procedure general_builtin call;
   % What the built-in simplifier alone makes of CALL, whose arguments are general forms.
   by_hook('general_simplifier, call) or call;

symbolic procedure by_features call;
   (if new then general_simplify new else by_symmetry call)
      where new = rewrite_by_features(call, {function general_terms, function general_factors,
                                             function looks_negative});

symbolic procedure by_symmetry call;
   begin scalar sorted, result;
      if not(flagp(car call, 'symmetric) or flagp(car call, 'antisymmetric)) then return nil;
      if flagp(car call, 'antisymmetric) and repeats cdr call then return 0;
      sorted := general_sort cdr call;
      if sorted = cdr call then return nil;
      result := general_call(car call, sorted);
      return if flagp(car call, 'symmetric) or permp(cdr call, sorted) then result
         else general_negative result
   end;

symbolic procedure general_sum terms;
   % The sum of a list of general forms.
   if null terms then 0 else if cdr terms then general_call('plus, terms) else car terms;

symbolic procedure general_product factors;
   % The product of a list of general forms.
   if null factors then 1 else if cdr factors then general_call('times, factors) else car factors;

symbolic procedure general_power(base, exponent);
   % One general form to the power of another.
   general_call('expt, {base, exponent});

symbolic procedure general_negative u;
   % The negative of a general form.
   general_product {-1, u};

symbolic procedure general_difference(a, b);
   % The difference of two general forms.
   general_sum {a, general_negative b};

symbolic procedure general_quotient(a, b);
   % The quotient of two general forms.
   if a = 1 then general_power(b, -1) else general_product {a, general_power(b, -1)};

% The operators that are written in terms of others.

symbolic procedure simplify_minus call;
   general_negative carx(cdr call, 'minus);

symbolic procedure simplify_difference call;
   <<check_arity('difference, cdr call, 2); general_difference(cadr call, caddr call)>>;

symbolic procedure simplify_quotient call;
   <<check_arity('quotient, cdr call, 2); general_quotient(cadr call, caddr call)>>;

symbolic procedure simplify_recip call;
   general_power(carx(cdr call, 'recip), -1);

symbolic procedure simplify_sqrt call;
   general_power(carx(cdr call, 'sqrt), mkrn(1, 2));

symbolic procedure simplify_exp call;
   general_power('e, carx(cdr call, 'exp));

deflist('((minus simplify_minus) (difference simplify_difference) (quotient simplify_quotient)
          (recip simplify_recip) (sqrt simplify_sqrt) (exp simplify_exp)),
        'general_simplifier);
