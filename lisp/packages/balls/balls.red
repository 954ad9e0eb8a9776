% Numerical values with every digit right, from Arb's enclosures and not from the simplifier.
%
% A prefix form is translated to a tree that arb-enclosure evaluates, at rising precision until the
% enclosure is narrow. A function's property numeric_definitions lists (parameters tree) for each
% number of arguments, and a constant's numeric_constant is its tree. A value is (re . im), and
% each part is a machine float or a pair (m . e) for m*2^e, as mpfr-round gives it.

create!-package('(balls), nil);

exports define_numeric, define_direct, numeric_tree, tree_value, nonzero_value, numeric_value,
   numeric_sign, enclosure_value, is_zero_datum, is_negative_datum;

symbolic procedure define_numeric definitions;
   % Defines numerical functions, each as ((name parameter ...) tree) in the functions of Arb.
   for each entry in definitions do
      put(caar entry, 'numeric_definitions,
          (cdar entry . cdr entry) . get(caar entry, 'numeric_definitions));

symbolic procedure define_direct(names, count);
   % Defines NAMES as Arb's functions of the same names, with COUNT arguments.
   define_numeric for each name in names collect
      ({call, call} where call = name . first_items('(w x y z), count));

symbolic procedure translate_call(name, args, variables);
   % The property numeric_rewrite gives a call of Arb's function, or nil, from prefix arguments.
   begin scalar found;
      autoload name;
      if name memq '(plus times) then return name . translate_all(args, variables);
      if get(name, 'numeric_rewrite) then <<
         found := apply1(get(name, 'numeric_rewrite), args) or no_tree();
         return car found . translate_all(cdr found, variables) >>;
      found := find_item(entry, get(name, 'numeric_definitions), length car entry = length args)
         or no_tree();
      return subla(pair(car found, translate_all(args, variables)), cadr found)
   end;

symbolic procedure no_tree();
   throw('numeric_tree, nil);

symbolic procedure translate_all(forms, variables);
   for each u in forms collect translate_form(u, variables);

symbolic procedure translate_form(u, variables);
   if numberp u or u memq variables then u
   else if null u then 0
   else if atom u then get(u, 'numeric_constant) or no_tree()
   else if car u eq '!*sq then translate_form(prepsq cadr u, variables)
   else if car u eq '!:rd!: then cdr u
   else if decimalp u then {'times, cadr u, {'expt, 10, cddr u}}
   else if get(car u, 'dname) and prepd u neq u then translate_form(prepd u, variables)
   else if car u eq 'expt and cadr u eq 'e then 'exp . translate_all(cddr u, variables)
   else translate_call(car u, cdr u, variables);

symbolic procedure numeric_tree(u, variables);
   % The tree for the prefix form U in the identifiers VARIABLES; nil if anything else is unknown.
   catch('numeric_tree, translate_form(u, variables));

% Parts of enclosures, ((m . e) . r).

symbolic procedure top_bit part;
   % The magnitude of the middle of PART is below 2 to this power, and at least half that.
   integer!-length caar part + cdar part;

symbolic procedure is_narrow(part, bits);
   null cdr part or caar part neq 0 and cdr part + bits + 2 < top_bit part;

symbolic procedure may_be_zero part;
   caar part = 0 or cdr part and cdr part + 1 >= top_bit part;

symbolic procedure part_value(part, other, bits);
   % A PART that may be zero is so, once it is far below the last bit of the OTHER.
   if is_narrow(part, bits) then mpfr!-round(car part, bits)
   else may_be_zero part and not may_be_zero other and cdr part + 2*bits < top_bit other
      and mpfr!-round(0, bits);

symbolic procedure enclosure_value(z, bits);
   % The value to BITS that the enclosure Z holds, or nil if it is too wide to tell.
   z and (re and im and re . im) where re = (z and part_value(car z, cdr z, bits)),
                                       im = (z and part_value(cdr z, car z, bits));

symbolic procedure is_vanishing(z, bits);
   z and every_item({car z, cdr z}, function(lambda part;
      may_be_zero part and (null cdr part or cdr part < -bits)));

symbolic procedure is_beyond_range z;
   % True if the enclosure Z is too near zero for any rounded number.
   z and every_item({car z, cdr z}, function(lambda part;
      (caar part = 0 or top_bit part < -2^59) and (null cdr part or cdr part < -2^59)));

symbolic procedure refined_value(tree, bindings, bits, limit, zero);
   % ZERO is the result if the enclosure still holds zero, and is tiny, when LIMIT bits are used.
   begin scalar z, value; integer working;
      working := bits + 11;
      repeat <<
         z := arb!-enclosure(tree, bindings, working);
         value := zero and is_beyond_range z and zero or enclosure_value(z, bits);
         working := 2*working + 40 >>
      until value or working > limit;
      return value or is_vanishing(z, working/8) and zero
   end;

symbolic procedure tree_value(tree, bindings, bits);
   % The value of TREE to BITS, with BINDINGS ((variable . tree) ...); nil if none is found. What is
   % not told from zero with a thousand bits more is taken to be zero.
   refined_value(tree, bindings, bits, 8*bits + 2000, mpfr!-round(0, bits) . mpfr!-round(0, bits));

symbolic procedure nonzero_value(tree, bits, effort);
   % As tree_value, with up to EFFORT bits more, and giving nil for a zero that is not exact.
   refined_value(tree, nil, bits, 8*bits + effort, nil);

symbolic procedure numeric_value(u, bindings, bits);
   % The value (re . im) of the prefix form U to BITS, with BINDINGS ((variable . prefix) ...), or
   % nil if it has none. At 53 bits the parts are machine floats, unless they are beyond that range.
   begin scalar tree;
      tree := numeric_tree(u, mapovercar bindings);
      bindings := for each entry in bindings collect car entry . numeric_tree(cdr entry, nil);
      return tree and every_item(bindings, function cdr) and tree_value(tree, bindings, bits)
   end;

symbolic procedure is_zero_datum x;
   % True if X, a machine float or a pair (m . e), is zero.
   zerop(if atom x then x else car x);

symbolic procedure is_negative_datum x;
   % True if X, a machine float or a pair (m . e), is negative.
   minusp(if atom x then x else car x);

symbolic procedure numeric_sign u;
   % The sign, -1 or 1, of the constant prefix form U; nil if it may be zero or is not real.
   (value and is_zero_datum cdr value and not is_zero_datum car value
       and (if is_negative_datum car value then -1 else 1))
      where value = numeric_value(u, nil, 53);

deflist('((pi (pi)) (e (exp 1)) (i (i)) (euler_gamma (euler_gamma)) (catalan (catalan))
          (khinchin (khinchin)) (golden_ratio (quotient (plus 1 (sqrt 5)) 2))),
        'numeric_constant);

define_direct('(minus sqrt exp log sin cos tan cot sinh cosh tanh asin acos atan asinh acosh atanh
                abs arg sign conj repart impart floor erf), 1);
define_direct('(difference quotient expt atan2 max), 2);

define_numeric '(
   ((recip x) (quotient 1 x))
   ((sec x) (quotient 1 (cos x)))
   ((csc x) (quotient 1 (sin x)))
   ((sech x) (quotient 1 (cosh x)))
   ((csch x) (quotient 1 (sinh x)))
   ((coth x) (quotient 1 (tanh x)))
   ((acot x) (difference (quotient (pi) 2) (atan x)))
   ((asec x) (acos (quotient 1 x)))
   ((acsc x) (asin (quotient 1 x)))
   ((acoth x) (atanh (quotient 1 x)))
   ((asech x) (acosh (quotient 1 x)))
   ((acsch x) (asinh (quotient 1 x)))
   ((ln x) (log x))
   ((log10 x) (quotient (log x) (log 10)))
   ((logb x y) (quotient (log x) (log y)))
   ((cbrt x) (cbrt x))
   ((hypot x y) (sqrt (plus (times x x) (times y y))))
   ((ceiling x) (minus (floor (minus x))))
   ((min x y) (minus (max (minus x) (minus y))))
   ((factorial x) (gamma (plus x 1))));
