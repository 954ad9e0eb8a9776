% The elementary functions.

for each entry in '((sin odd (cos x)) (cos even (minus (sin x)))
                    (tan odd (plus 1 (expt (tan x) 2))) (log nil (quotient 1 x))) do <<
   put(car entry, 'simpfn, 'simpiden);
   if cadr entry then flag({car entry}, cadr entry);
   put(car entry, 'partials, {'(x), caddr entry}) >>;

put('expt, 'partials,
    '((x y) (times y (quotient (expt x y) x)) (times (log x) (expt x y))));

symbolic procedure cosine_value args;
   args = '(0) and (1 ./ 1);

symbolic procedure logarithm_value args;
   if args = '(1) then nil ./ 1 else args = '(e) and (1 ./ 1);

deflist('((cos cosine_value) (log logarithm_value)), 'valuefn);

flag('(e i pi infinity t nil), 'reserved);
flag('(e i pi), 'constant);
