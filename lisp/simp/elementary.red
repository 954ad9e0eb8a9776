% The table of elementary functions, and the values of all but the circular ones.
%
% A function's values come from its valuefn, which looks at the shape of the argument before it
% computes anything: it is called whenever a stored value that holds the function is used again.

exports define_function, no_value, valuefn_with;

fluid '(!*expandlogs !*combinelogs);

symbolic procedure define_function(name, flags, valuefn, partials, help);
   % Makes NAME a built-in function. PARTIALS is ((parameter ...) derivative ...), where the
   % derivatives may be left out.
   <<put(name, 'simpfn, 'simpiden);
     put(name, 'number!-of!-args, length car partials);
     put(name, 'operator_help, help);
     for each indicator in flags do flag({name}, indicator);
     if valuefn then put(name, 'valuefn, valuefn);
     if cdr partials then put(name, 'partials, partials) >>;

symbolic procedure valuefn_with(fn, datum);
   % The valuefn that calls the function named FN on DATUM and the list of arguments.
   {'lambda, '(args), {fn, mkquote datum, 'args}};

symbolic procedure no_value(name, args);
   % Signals that the function NAME has a singularity at ARGS.
   rederr {expression_text(name . args), "is undefined"};

% Logarithms.

algebra_switch('expandlogs, nil, "Split logarithms of products, quotients and powers.");
algebra_switch('combinelogs, nil, "Join sums of logarithms.");

closing_step('!*combinelogs, 'combine_logarithms);

symbolic procedure exponent_in(u, base);
   % The real exponent, as a prefix form, to which BASE must be raised to give U; or nil.
   if u = base then 1
   else if u = 1 then 0
   else if fixp u then fixp base and base > 1 and u > 1 and whole_exponent(u, base)
   else if atom u then nil
   else if car u memq '(expt sqrt times quotient) then exponent_in_call(u, base);

symbolic procedure whole_exponent(n, base);
   begin integer count;
      while remainder(n, base) = 0 do <<n := n/base; count := count + 1>>;
      return n = 1 and count
   end;

symbolic procedure exponent_in_call(u, base);
   begin scalar inner;
      inner := for each part in (if car u eq 'expt then {cadr u} else cdr u) collect
         exponent_in(part, base);
      return if nil memq inner then nil
         else if car u eq 'expt then counts_as_real caddr u and {'times, car inner, caddr u}
         else if car u eq 'sqrt then {'quotient, car inner, 2}
         else (if car u eq 'times then 'plus else 'difference) . inner
   end;

symbolic procedure log_value args;
   begin scalar u, exponent;
      u := car args;
      return if u = 0 then no_value('log, args)
         else if exponent := exponent_in(u, 'e) then simp exponent
         else if eqcar(u, 'quotient) and cadr u = 1 and fixp caddr u then negsq simp {'log, caddr u}
         else !*expandlogs and apply1('expand_logarithm, u)
   end;

symbolic procedure logb_value args;
   if car args = 0 or cadr args memq '(0 1) then no_value('logb, args)
   else if car args = cadr args then 1 ./ 1
   else if cadr args eq 'e then simp {'log, car args}
   else (exponent and simp exponent) where exponent =
      ((car args = 1 or generic_sign cadr args neq -1 and counts_as_real cadr args)
          and exponent_in(car args, cadr args));

symbolic procedure log10_value args;
   if car args = 0 then no_value('log10, args) else logb_value {car args, 10};

define_function('log, nil, function log_value, '((x) (quotient 1 x)),
                "log(x): the principal natural logarithm of X.");
define_function('log10, nil, function log10_value, '((x) (quotient 1 (times x (log 10)))),
                "log10(x): the logarithm of X to the base 10.");
define_function('logb, nil, function logb_value,
                '((x b) (quotient 1 (times x (log b)))
                        (minus (quotient (logb x b) (times b (log b))))),
                "logb(x, b): the logarithm of X to the base B.");

% Names for other expressions. The user's rules for them come first, and `clear` frees the name.

symbolic procedure synonym_value(definition, args);
   simp subla(pair(car definition, args), cdr definition);

symbolic procedure define_synonym(name, parameters, meaning, help);
   define_function(name, '(synonym), valuefn_with('synonym_value, parameters . meaning),
                   {parameters}, help);

define_synonym('exp, '(x), '(expt e x), "exp(x): e^x.");
define_synonym('ln, '(x), '(log x), "ln(x): the same as log(x).");
define_synonym('hypot, '(x y), '(sqrt (plus (expt x 2) (expt y 2))),
               "hypot(x, y): sqrt(x^2 + y^2).");

% Others.

symbolic procedure cbrt_value args;
   generic_sign car args = 1 and simp {'expt, car args, '(quotient 1 3)}
      or generic_sign car args = -1 and negsq simp {'expt, {'minus, car args}, '(quotient 1 3)};

symbolic procedure erf_value args;
   car args eq 'infinity and 1 ./ 1;

define_function('cbrt, '(odd keeps_real), function cbrt_value,
                '((x) (quotient (cbrt x) (times 3 x))), "cbrt(x): the real cube root of X.");
define_function('erf, '(odd keeps_real), function erf_value,
                '((x) (quotient (times 2 (sqrt pi)) (times pi (expt e (expt x 2))))),
                "erf(x): the error function.");
