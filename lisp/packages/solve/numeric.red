% Values at sample points, in Arb's interval arithmetic.
%
% A point is a list of pairs (name or call . prefix form). Anything else that has no numerical value
% is a parameter, and gets a fraction that depends on the number of the sample.

exports at_each_choice, with_sample, zero_verdict, form_vanishes, approximate_value, near_fraction,
   has_parameters, with_chosen_roots, bits_to_tell;

fluid '(check_bits!*       % the precision of enclosures
        sample_number!*    % from 1 up; a negative number asks for negative parameters
        known_roots!*      % a table of the roots that have been found
        is_snapping!*      % true while arguments are put on the axes
        sampled_any!*      % set when a parameter is met
        sample_values!*);  % the pairs (parameter . fraction) so far

check_bits!* := 320;
sample_number!* := 1;

symbolic procedure with_sample(number, action);
   % Calls ACTION with the parameters of the sample NUMBER.
   funcall action where sample_number!* = number, sample_values!* = nil;

symbolic procedure new_sample index;
   % Between 0.2 and 1.5, but larger in the fourth sample and smaller in the fifth.
   {'quotient,
    (2003 + power!-modulo(7919, 11*index + 397*abs sample_number!*, 12983))
       *(if sample_number!* > 0 then 1 else -1),
    if abs sample_number!* = 4 then 1009 else if abs sample_number!* = 5 then 100003 else 10007};

symbolic procedure sample_for parameter;
   (sampled_any!* := t) and cdr(assoc(parameter, sample_values!*) or
       car(sample_values!* := (parameter . new_sample(1 + length sample_values!*)) .
              sample_values!*));

symbolic procedure is_numeric_function name;
   <<autoload name; name memq '(plus times) or get(name, 'numeric_definitions)
                       or get(name, 'numeric_rewrite)>>;

symbolic procedure sampled(u, point);
   % The constant prefix form for U at POINT. An unknown function is a parameter for each argument.
   if fixp u then u
   else if assoc(u, point) then sampled(cdr assoc(u, point), point)
   else if atom u then (if idp u and get(u, 'numeric_constant) then u else sample_for u)
   else if car u eq '!*sq then sampled(prepsq cadr u, point)
   else if car u eq 'root_of then throw('open_choice, u . roots_at(cadr u, caddr u, point))
   else if is_numeric_function car u then car u . for each arg in cdr u collect
      if is_snapping!* then on_axis sampled(arg, point) else sampled(arg, point)
   else sample_for(car u . for each arg in cdr u collect
                      numeric_value(sampled(arg, point), nil, 53));

symbolic procedure on_axis u;
   % A value that cannot be told from a real or an imaginary one is made so. Otherwise its interval
   % could lie across a branch cut.
   (if null z then u
    else if is_negligible(cdr z, check_bits!*) then {'repart, u}
    else if is_negligible(car z, check_bits!*) then {'times, 'i, {'impart, u}}
    else u)
      where z = arb!-enclosure(numeric_tree(u, nil) or give_up_solving(), nil, check_bits!*);

symbolic procedure enclosure_at(u, point, bits);
   arb!-enclosure(numeric_tree(sampled(u, point), nil) or give_up_solving(), nil, bits);

symbolic procedure has_parameters u;
   % True unless U is made of numbers, known functions and root_of.
   if atom u then idp u and not get(u, 'numeric_constant)
   else if car u eq '!*sq then has_parameters prepsq cadr u
   else if car u eq 'root_of then has_parameters subst(0, caddr u, cadr u)
   else not is_numeric_function car u or find_item(arg, cdr u, has_parameters arg);

symbolic procedure bits_to_tell u;
   % The bits in the largest number that is written in the prefix form U.
   if atom u then (if fixp u then integer!-length u else 0)
   else if car u eq 'expt and cadr u memq '(e pi) and fixp caddr u then 2*abs caddr u
   else apply('max, 0 . mapcar(cdr u, function bits_to_tell));

% The parts of an enclosure are ((m . e) . r), within 2^r of m*2^e.

symbolic procedure part_size part;
   integer!-length caar part + cdar part;

symbolic procedure holds_zero part;
   caar part = 0 or cdr part and cdr part + 1 >= part_size part;

symbolic procedure is_negligible(part, bits);
   holds_zero part and (null cdr part or cdr part < -bits/5);

symbolic procedure verdict_to(u, point, bits);
   begin scalar z;
      z := enclosure_at(u, point, bits);
      return if z and not(holds_zero car z and holds_zero cdr z) then 'nonzero
         else if z and is_negligible(car z, bits) and is_negligible(cdr z, bits) then 'zero
         else if bits < 4*check_bits!* then verdict_to(u, point, 2*bits)
         else if z then 'unknown
         else 'undefined
   end;

symbolic procedure zero_verdict(u, point);
   % What U is at POINT: zero, nonzero, undefined or unknown.
   (if verdict eq 'unknown then (verdict_to(u, point, check_bits!*) where is_snapping!* = t)
    else verdict)
      where verdict = verdict_to(u, point, check_bits!*);

symbolic procedure vanishes_in_sample(u, number);
   with_sample(number, function(lambda();
      catch('open_choice, catch('unsolved, zero_verdict(u, nil))) eq 'zero))
      where check_bits!* = check_bits!* + 4*bits_to_tell u;

symbolic procedure form_vanishes form;
   % True if FORM is zero, perhaps only by an identity that the simplifier does not apply.
   null form or not kernlp form and any_kernel(form, function is_known_call) and
      not find_item(number, '(1 4 -2), not vanishes_in_sample(prepf form, number));

symbolic procedure is_known_call kernel;
   pairp kernel and is_numeric_function car kernel;

symbolic procedure part_prefix part;
   if holds_zero part then 0
   else if cdar part >= 0 then caar part*2^cdar part
   else {'quotient, caar part, 2^(-cdar part)};

symbolic procedure enclosure_prefix z;
   if holds_zero cdr z then part_prefix car z
   else {'plus, part_prefix car z, {'times, 'i, part_prefix cdr z}};

symbolic procedure approximate_value(u, point);
   % A prefix form made of fractions and i that is very near U at POINT.
   enclosure_prefix(enclosure_at(u, point, check_bits!*) or give_up_solving());

symbolic procedure scaled_part(part, shift);
   if holds_zero part then 0 else lshift(caar part, cdar part + shift);

symbolic procedure near_fraction(u, point);
   % The fraction with a small denominator that cannot be told from U at POINT, or nil.
   begin scalar z, guess;
      z := enclosure_at({'times, 720720, u}, point, check_bits!*);
      if null z or part_size car z > 60 then return nil;
      guess := {'quotient, lshift(scaled_part(car z, 1) + 1, -1), 720720};
      return zero_verdict({'difference, u, guess}, point) eq 'zero and guess
   end;

% The roots that a root_of stands for. They are found far more precisely than they are used, so
% that the rounding of the arithmetic on them covers their error.

symbolic procedure integer_roots form;
   for each part in sqfrf form join not domainp car part and
      mapcar(arb!-roots(main_coefficients(car part, mvar car part), 6*check_bits!*),
             function enclosure_prefix);

symbolic procedure scaled_polynomial(enclosures, select, x);
   % The integer form in X whose coefficients are parts of ENCLOSURES, which go with their degrees.
   begin integer shift;
      for each entry in enclosures do for each part in {cadr entry, cddr entry} do
         if not holds_zero part then shift := max2(shift, -cdar part);
      return sum_forms for each entry in enclosures collect
         multd(!*n2f scaled_part(apply1(select, cdr entry), shift), exptf(!*k2f x, car entry))
   end;

symbolic procedure residual_size(u, x, root);
   (max2(if caaar z = 0 then cdar z or 0 else part_size car z,
         if caadr z = 0 then cddr z or -100000 else part_size cdr z))
      where z = enclosure_at(u, {x . root}, check_bits!*);

symbolic procedure complex_roots(real, imaginary, x, count);
   % The roots of REAL + i*IMAGINARY are among those of its product with its conjugate.
   begin scalar u, roots;
      u := {'plus, prepf real, {'times, 'i, prepf imaginary}};
      roots := for each root in integer_roots addf(multf(real, real), multf(imaginary, imaginary))
         collect residual_size(u, x, root) . root;
      return mapcar(first_items(sort(roots, function(lambda(a, b); car a < car b)), count),
                    function cdr)
   end;

symbolic procedure numeric_roots(u, x, point);
   begin scalar form, enclosures, real, imaginary;
      form := equation_form u;
      if varying_kernels(form, {x}) neq {x} then give_up_solving();
      if kernels form = {x} then return integer_roots form;
      enclosures := for each entry in coefficients_in(form, x) collect
         car entry . (enclosure_at(prepf cdr entry, point, 12*check_bits!*) or give_up_solving());
      real := scaled_polynomial(enclosures, function car, x);
      imaginary := scaled_polynomial(enclosures, function cdr, x);
      return if real and imaginary then complex_roots(real, imaginary, x, caar enclosures)
         else integer_roots(real or imaginary or give_up_solving())
   end;

symbolic procedure roots_at(u, x, point);
   begin scalar key;
      key := {check_bits!*, u, sampled(u, (x . 0) . point)};
      return gethash(key, known_roots!*) or puthash(key, known_roots!*, numeric_roots(u, x, point))
   end;

symbolic procedure with_chosen_roots(u, point);
   % The prefix form U with the values of POINT put in, and a number for each root_of that has one.
   if assoc(u, point) then with_chosen_roots(cdr assoc(u, point), point)
   else if atom u then u
   else if car u eq '!*sq then with_chosen_roots(prepsq cadr u, point)
   else (if car u eq 'root_of and not has_parameters call then sampled(u, point) else call)
      where call = car u . for each arg in cdr u collect with_chosen_roots(arg, point);

symbolic procedure at_each_choice(point, action);
   % The list of the values of the function ACTION at POINT, extended by each choice of a root for
   % every root_of that it comes to need.
   begin scalar result;
      result := catch('open_choice, nil . apply1(action, point));
      return if null car result then {cdr result}
         else for each root in cdr result join at_each_choice((car result . root) . point, action)
   end;
