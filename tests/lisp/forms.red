% The ring laws and the normal form of standard forms and quotients, and RLISP against FLINT.

fluid '(variables!*);
variables!* := for each u in '(a b x (sin x) (f 1)) collect mvar !*kk2f u;

symbolic procedure random_monomial();
   multd(from_integer random_item {1, -1, 2, 3, -6, 10^20 + 39},
         product_forms for each kernel in variables!* join
            random 3 = 0 and {!*p2f(kernel .^ random_between(1, 3))});

symbolic procedure random_form size;
   sum_forms for n := 1:random(size + 1) collect random_monomial();

symbolic procedure nonzero_form size;
   random_form size or nonzero_form size;

symbolic procedure random_quotient size;
   cancel(random_form size ./ nonzero_form size);

symbolic procedure goes_after(form, kernel);
   domainp form or not(mvar form eq kernel) and ordop(kernel, mvar form);

symbolic procedure is_normal form;
   if domainp form then form neq 0
   else lc form and ldeg form > 0 and mvar form eq unique_kernel mvar form
      and is_normal lc form and goes_after(lc form, mvar form) and is_normal red form
      and (goes_after(red form, mvar form) or degr(red form, mvar form) > 0
                                              and ldeg red form < ldeg form);

symbolic procedure is_lowest q;
   is_normal numr q and is_normal denr q and not minusf denr q and gcdf(numr q, denr q) = 1;

symbolic procedure check_law(name, trials, maker, size, law);
   % LAW must hold of three values that MAKER makes.
   check_property(name, trials, function(lambda();
      (not apply(law, values) and values) where values = for n := 1:3 collect apply1(maker, size)));

symbolic procedure check_ring_laws domain;
   for each entry in {
      "sums commute" . function(lambda(f, g, h); addf(f, g) = addf(g, f)),
      "sums associate" . function(lambda(f, g, h); addf(addf(f, g), h) = addf(f, addf(g, h))),
      "negatives cancel" . function(lambda(f, g, h); null addf(f, negf f)),
      "products commute" . function(lambda(f, g, h); multf(f, g) = multf(g, f)),
      "products associate" . function(lambda(f, g, h);
         multf(multf(f, g), h) = multf(f, multf(g, h))),
      "products distribute" .
         function(lambda(f, g, h); multf(f, addf(g, h)) = addf(multf(f, g), multf(f, h))),
      "powers are products" . function(lambda(f, g, h); exptf(f, 4) = product_forms nlist(f, 4)),
      "results are normal" . function(lambda(f, g, h); is_normal subtrf(multf(f, g), h)),
      "division undoes products" . function(lambda(f, g, h); null g or quotf(multf(f, g), g) = f),
      "remainders make up the rest" . function(lambda(f, g, h);
         null g or (addf(multf(car parts, g), cdr parts) = f where parts = qremf(f, g))),
      "prefix forms simplify back" . function(lambda(f, g, h); simp prepf f = (f ./ 1))}
   do check_law(concat(car entry, " over ", domain), 60, function random_form, 6, cdr entry);

check_ring_laws "the integers";
on rational;
check_ring_laws "the rationals";
off rational;

check_law("reordering keeps the value", 60, function random_form, 8, function(lambda(f, g, h);
   reorder(multf(reorder f, reorder g) where kord!* = reverse variables!*) = multf(f, g)));

check_law("the coefficients in a kernel rebuild the form", 60, function random_form, 12,
   function(lambda(f, g, h); f = sum_forms for each entry in coefficients_in(f, 'b) collect
      multf(exptf(!*k2f 'b, car entry), cdr entry)));

check_law("a gcd holds every common factor", 40, function nonzero_form, 4, function(lambda(f, g, h);
   gcdf(multf(f, h), multf(g, h)) = absf multf(gcdf(f, g), h)));

check_law("square-free parts multiply back", 30, function nonzero_form, 3, function(lambda(f, g, h);
   (whole = product_forms for each part in sqfrf whole collect exptf(car part, cdr part))
      where whole = multf(f, exptf(g, 2))));

check_law("what cancels with gcd off is a common divisor", 60, function nonzero_form, 4,
   function(lambda(f, g, h);
      quotf(multf(gcdf(f, g), h), cancelling_gcd(multf(f, h), multf(g, h)))));

on gcd;
for each entry in {
   "quotients add in any order" .
      function(lambda(p, q, r); addsq(addsq(p, q), r) = addsq(p, addsq(r, q))),
   "quotients distribute" .
      function(lambda(p, q, r); multsq(p, addsq(q, r)) = addsq(multsq(p, q), multsq(p, r))),
   "quotients invert" . function(lambda(p, q, r); null numr q or quotsq(multsq(p, q), q) = p),
   "quotients are in lowest terms" .
      function(lambda(p, q, r);
         is_lowest subtrsq(multsq(p, q), r) or null numr subtrsq(multsq(p, q), r))}
do check_law(car entry, 40, function random_quotient, 3, cdr entry);
off gcd;

symbolic procedure check_against_flint(name, size, operation);
   check_law(concat(name, " agree with FLINT's"), 25, function nonzero_form, size,
      function(lambda(f, g, h);
         apply3(operation, f, g, h) = (apply3(operation, f, g, h) where !*flint = nil)));

check_against_flint("products", 60, function(lambda(f, g, h); multf(f, g)));
check_against_flint("powers", 8, function(lambda(f, g, h); exptf(f, 5)));
check_against_flint("quotients", 20, function(lambda(f, g, h);
   {quotf(multf(f, g), g), quotf(addf(multf(f, g), h), g)}));
check_against_flint("gcds", 4, function(lambda(f, g, h); gcdf(multf(f, h), multf(g, h))));
check_against_flint("resultants", 4, function(lambda(f, g, h); resultant(f, g, 'x)));

% Truncation while multiplying gives what truncating afterwards does.

symbolic procedure truncates_alike(f, g, h);
   multf(truncate_form f, truncate_form g) = truncate_form(multf(f, g) where subfg!* = nil);

check_law("limits on powers", 60, function random_form, 60, function(lambda(f, g, h);
   truncates_alike(f, g, h) where asymplis!* = '((x . 3) (b . 2))));
check_law("weights", 60, function random_form, 12, function(lambda(f, g, h);
   truncates_alike(f, g, h) where wtl!* = '((a . 1) (x . 2)), weight_level!* = 4));

% Noncommuting kernels.

noncom1 'p;
variables!* := for each u in '((p 2) x (p 1) a (p 3)) collect mvar !*kk2f u;

symbolic procedure random_words size;
   addf(multf(random_form size, random_form size), random_form size);

check_law("noncommuting products associate", 40, function random_words, 2, function(lambda(f, g, h);
   multf(multf(f, g), h) = multf(f, multf(g, h))));
check_law("noncommuting products distribute", 40, function random_words, 2,
          function(lambda(f, g, h);
   multf(addf(f, g), h) = addf(multf(f, h), multf(g, h))));
check_equal("noncommuting kernels keep their order",
            prepf multf(!*kk2f '(p 1), multf(!*k2f 'x, !*kk2f '(p 2))), '(times x (p 1) (p 2)));
