% What is known of a value without computing it: whether it is constant or real, and its sign.
%
% For signs, names count as real, and as lying where the functions applied to them are real. A sign
% is generic: a^2 is positive, although it is zero at one point.

exports constant_exprp, adomainp, realvaluedp, counts_as_real, generic_sign, certain_sign,
   with_plain_forms, plain_quotient, quotient_again, is_inexact, quotient_number;

fluid '(dmode!* !*exp !*mcd !*factor !*resimp sign_finder!*
        assumed_sign!*);   % nil, or a function that gives -1, 0, 1 or nil for a prefix form

symbolic procedure is_inexact();
   % True if numbers are being rounded.
   dmode!* memq '(!:rd!: !:cr!:);

symbolic procedure with_plain_forms action;
   % The value of the function ACTION while quotients are expanded, with integers in them unless
   % numbers are being rounded. ACTION should take and give prefix forms.
   if !*exp and !*mcd and not !*factor and (null dmode!* or is_inexact()) then funcall action
   else (funcall action where dmode!* = (is_inexact() and dmode!*), !*exp = t, !*mcd = t,
                              !*factor = nil, !*resimp = t);

symbolic procedure plain_quotient u;
   % The expanded quotient over the integers for the prefix form U, whatever the switches.
   if !*exp and !*mcd and not !*factor and null dmode!* then simp!* u
   else (simp!* u where dmode!* = nil, !*exp = t, !*mcd = t, !*factor = nil, !*resimp = t);

symbolic procedure quotient_again u;
   % As simp*, for a prefix form U that has been simplified before.
   recalled('simp!*, u);

symbolic procedure quotient_number q;
   % The quotient Q as the pair of two integers, if it is a fraction; otherwise nil.
   atom numr q and atom denr q and (numr q or 0) . denr q;

% Constants and real values.

symbolic procedure adomainp u;
   % True if the prefix form U is a plain number.
   numberp u or pairp u and (car u eq 'minus and adomainp cadr u or get(car u, 'dname) and t);

symbolic procedure constant_exprp u;
   % True if the prefix form U is built of numbers, known constants and known functions.
   if atom u then numberp u or flagp(u, 'constant)
   else if car u eq '!*sq or sfp u then constant_exprp sqchk u
   else if get(car u, 'dname) or decimalp u then t
   else (flagp(car u, 'typed_by_operands) or car u eq 'sqrt or get(car u, 'valuefn))
      and every_item(cdr u, function constant_exprp);

flag('(plus difference minus times quotient recip), 'keeps_real);

symbolic procedure is_real_number element;
   not(car element memq '(!:gi!: !:crn!: !:cr!:)) or not smemq('i, prepd element);

symbolic procedure is_real(u, lenient);
   if atom u then u neq 'i and (lenient or constant_exprp u or flagp(u, 'realvalued))
   else if car u eq '!*sq or sfp u then is_real(sqchk u, lenient)
   else if get(car u, 'dname) then is_real_number u
   else if flagp(car u, 'realvalued) or decimalp u then t
   else every_item(cdr u, function(lambda arg; is_real(arg, lenient))) and
      (flagp(car u, 'keeps_real) or is_real_call(u, lenient));

symbolic procedure is_real_call(u, lenient);
   % U is a call with real arguments, of a function that is not real everywhere.
   if car u eq 'expt and fixp negnumberchk caddr u then t
   else if car u memq '(expt sqrt log log10) then
      (if lenient then generic_sign cadr u neq -1
       else generic_sign cadr u = 1 or car u eq 'expt and fixp caddr u)
   else if constant_exprp u then constant_sign u
   else lenient;

symbolic procedure realvaluedp u;
   % True if the prefix form U is known to be real, with only the names declared realvalued so.
   is_real(u, nil) and t;

symbolic procedure seems_real u;
   is_real(u, t);

symbolic procedure counts_as_real u;
   % True unless the prefix form U is visibly complex.
   recalled('seems_real, u);

% Signs. An operator's property signfn gives the sign of a call from its arguments.

symbolic procedure generic_sign u;
   % The sign, -1, 0 or 1, that the simplified prefix form U has almost everywhere; or nil.
   recalled('find_sign, u);

symbolic procedure find_sign u;
   if numberp u then (if u > 0 then 1 else if u < 0 then -1 else 0)
   else if u memq '(e pi infinity) then 1
   else if pairp u and (car u eq '!*sq or sfp u) then generic_sign sqchk u
   else if pairp u and get(car u, 'dname) then element_sign u
   else pairp u and get(car u, 'signfn) and apply1(get(car u, 'signfn), cdr u)
      or pairp u and constant_exprp u and constant_sign u
      or assumed_sign!* and apply1(assumed_sign!*, u) or sign_by_rule u;

symbolic procedure sign_by_rule u;
   % What a rule such as sign(a) => 1 says. Any other right side might ask for the sign again.
   (if value = 1 then 1 else value member '(-1 (minus 1)) and -1)
      where value = ((get('sign, 'opmtch) or get('sign, 'kvalue))
                        and (assigned_value {'sign, u} or opmtch {'sign, u}));

symbolic procedure constant_sign u;
   (found and car found) where found = attempt apply1('numeric_sign, u);

symbolic procedure element_sign element;
   if flagp(car element, 'unordered) or not is_real_number element then nil
   else if !:zerop element then 0
   else if !:minusp element then -1
   else 1;

symbolic procedure product_sign factors;
   if null factors then 1
   else (sign and (others and sign*others) where others = product_sign cdr factors)
      where sign = generic_sign car factors;

symbolic procedure negation_sign args;
   product_sign((-1) . args);

symbolic procedure sum_sign terms;
   (sign and null find_item(term, cdr terms, generic_sign term neq sign) and sign)
      where sign = generic_sign car terms;

symbolic procedure power_sign args;
   if not fixp cadr args then generic_sign car args = 1 and counts_as_real cadr args and 1
   else if evenp cadr args then counts_as_real car args and 1
   else generic_sign car args;

symbolic procedure root_sign args;
   generic_sign car args = 1 and 1;

deflist('((plus sum_sign) (minus negation_sign) (times product_sign) (quotient product_sign)
          (expt power_sign) (sqrt root_sign)), 'signfn);

symbolic procedure certain_sign u;
   % As generic_sign, for a sign that holds everywhere: that of a constant, or an assumed one.
   if constant_exprp u or u = 'infinity or u = '(minus infinity) then generic_sign u
   else assumed_sign!* and apply1(assumed_sign!*, u);

symbolic procedure quotient_sign q;
   certain_sign prepsq q;

sign_finder!* := function quotient_sign;

flag('(e i pi infinity t nil), 'reserved);
flag('(e i pi), 'constant);
