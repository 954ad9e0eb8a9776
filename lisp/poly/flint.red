% Passing work to FLINT, which needs positive degrees and kernels that commute and are not too many
% for its dense exponent vectors.
%
% Its polynomials have integer coefficients. Fractions are cleared first, and residues are lifted.

exports flint_variables, flint_kernels, is_integral, cleared_form, lifted_form, reduced_form,
   flint_product, flint_power, flint_quotient, flint_gcd, flint_resultant;

fluid '(!*flint dmode!* ncmp!* current!-modulus);

symbolic procedure is_polynomial_over(tag, form);
   % True if the numbers in FORM are integers or have that TAG, and its degrees suit FLINT.
   if domainp form then atom form or car form eq tag
   else ldeg form > 0 and ldeg form < 1000000000 and is_polynomial_over(tag, lc form)
      and is_polynomial_over(tag, red form);

symbolic procedure is_integral form;
   % True if all the numbers in FORM are integers, and all its degrees are positive and small.
   is_polynomial_over(nil, form);

symbolic procedure variables_over(tag, forms);
   begin scalar variables;
      if not !*flint or find_item(form, forms, not is_polynomial_over(tag, form)) then return nil;
      variables := kernels_of_all forms;
      if length variables > 200 or ncmp!* and find_item(kernel, variables, noncomp kernel) then
         return nil;
      return sort(variables, function ordop)
   end;

symbolic procedure flint_variables forms;
   % The kernels of FORMS in order, if FLINT can compute with them as they are; otherwise nil.
   not flagp(dmode!*, 'convert) and variables_over(nil, forms);

symbolic procedure flint_kernels(forms, dividing);
   % As flint_variables, for the procedures below, which also take fractions and residues. DIVIDING
   % says that the work needs the divisions of the current domain.
   if dmode!* eq '!:rn!: then variables_over(dmode!*, forms)
   else if dmode!* eq '!:mod!: then
      (not dividing or primep current!-modulus) and variables_over(dmode!*, forms)
   else (not dividing or dmode!* memq '(nil !:gi!:)) and flint_variables forms;

symbolic procedure common_denominator(form, denominator);
   if not domainp form then common_denominator(red form, common_denominator(lc form, denominator))
   else if eqcar(tagged form, '!:rn!:) then lcmn(denominator, cddr tagged form)
   else denominator;

symbolic procedure cleared_form form;
   % The pair of an integer d and d*FORM, in which no rational coefficient is left.
   (denominator . multd(denominator, form)) where denominator = common_denominator(form, 1);

symbolic procedure lifted_form form;
   % FORM with integers in place of its residues.
   map_coefficients(form, function(lambda number; if atom number then number else cdr number));

symbolic procedure reduced_form form;
   % FORM, which has integer coefficients, in the current domain.
   map_coefficients(form, function from_integer);

symbolic procedure integer_image form;
   % The pair of a denominator and a form over the integers that stand for FORM.
   if dmode!* eq '!:rn!: then cleared_form form
   else 1 . (if dmode!* eq '!:mod!: then lifted_form form else form);

symbolic procedure from_image(form, above, below);
   % FORM*ABOVE/BELOW in the current domain.
   if dmode!* eq '!:mod!: then reduced_form form
   else if above = below then form
   else map_coefficients(form, function(lambda n; tidy_element mkrn(n*above, below)));

symbolic procedure flint_product(variables, f, g);
   % F*G, where VARIABLES are from flint_kernels.
   from_image(flint!-product(variables, cdr u, cdr v), 1, car u*car v)
      where u = integer_image f, v = integer_image g;

symbolic procedure flint_power(variables, form, n);
   % FORM^N, where VARIABLES are from flint_kernels.
   from_image(flint!-power(variables, cdr u, n), 1, car u^n) where u = integer_image form;

symbolic procedure flint_quotient(variables, f, g);
   % F/G or nil, where VARIABLES are from flint_kernels.
   begin scalar content;
      f := integer_image f;
      g := integer_image g;
      if dmode!* eq '!:mod!: then
         return reduced_form flint!-modular!-quotient(variables, cdr f, cdr g, current!-modulus);
      content := if dmode!* eq '!:rn!: then (numeric_content cdr g where dmode!* = nil) else 1;
      return from_image(flint!-quotient(variables, cdr f, quotf(cdr g, content)),
                        car g, car f*content)
   end;

symbolic procedure flint_gcd(variables, f, g);
   % A gcd of F and G, or nil if it is too large. VARIABLES are from flint_kernels.
   if dmode!* eq '!:mod!: then
      reduced_form flint!-modular!-gcd(variables, lifted_form f, lifted_form g, current!-modulus)
   else flint!-gcd(variables, cdr integer_image f, cdr integer_image g);

symbolic procedure flint_resultant(variables, f, g);
   % The resultant in the main variable of F and G, where VARIABLES are from flint_kernels.
   from_image(if dmode!* eq '!:mod!:
                 then flint!-modular!-resultant(variables, cdr u, cdr v, current!-modulus)
              else flint!-resultant(variables, cdr u, cdr v),
              1, car u^ldeg g*car v^ldeg f)
      where u = integer_image f, v = integer_image g;
