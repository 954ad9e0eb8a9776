% Knowing whether a simplified value is still simplified.
%
% A value is (*sq quotient flag). All current values share the list *sqvar* as their last cell, so
% one assignment puts them all out of date. When only a name or a call has been given a value or a
% rule, the old cell is remembered: a value that ends in it is still good if none of its kernels has
% changed. After a new rule for powers or products, none of them may be named by such a rule either.

exports mk!*sq, rmsubs, values_changed, products_changed, same_product_rules,
   only_values_changed, is_current, renew, algebra_switch,
   is_expanding;

global '(!*sqvar!*);
fluid '(alglist!* !*resimp !*uncached !*exp !*mcd
        product_changes!*  % how often the rules for powers and products have changed
        recent_cells!*);   % each cell current since the last rmsubs, with that count in its time

!*sqvar!* := {t};
alglist!* := nil . nil;
product_changes!* := 0;
recent_cells!* := mkhash(0, 0, 0);

symbolic inline procedure is_expanding();
   % True unless exp or mcd is off. Only then are values current.
   !*exp and !*mcd;

symbolic procedure mk!*sq q;
   % The simplified quotient Q as a value: an integer, or a form that is legal in any prefix form.
   if denr q = 1 and atom numr q then numr q or 0
   else '!*sq . q . (if is_expanding() then !*sqvar!* else {nil});

symbolic inline procedure is_current value;
   % True if the *sq form VALUE is known to be simplified.
   caddr value and not !*resimp;

symbolic procedure renew value;
   % Records that the *sq form VALUE has been found to be simplified after all.
   if is_expanding() then cddr value := !*sqvar!*;

symbolic procedure outdate();
   <<car !*sqvar!* := nil; !*sqvar!* := {t}; nil>>;

symbolic procedure rmsubs();
   % Declares every stored value out of date. Call it after changing anything that simplification
   % depends on.
   <<clrhash recent_cells!*; outdate()>>;

symbolic procedure values_changed();
   % As rmsubs, when all that has changed is what some kernels evaluate to.
   <<if hash!-count recent_cells!* > 10000 then clrhash recent_cells!*;
     puthash(!*sqvar!*, recent_cells!*, product_changes!*);
     outdate() >>;

symbolic procedure products_changed();
   % As rmsubs, when all that has changed is the rules for powers and products.
   <<values_changed(); product_changes!* := product_changes!* + 1; nil>>;

symbolic procedure same_product_rules value;
   % True if the rules for powers and products are as they were when VALUE was simplified.
   gethash(cddr value, recent_cells!*) = product_changes!*;

symbolic procedure only_values_changed value;
   % True if only values and rules have changed since the *sq form VALUE was simplified.
   not !*resimp and gethash(cddr value, recent_cells!*);

symbolic procedure algebra_switch(name, initial, help);
   % As define_switch, for a switch that simplification depends on.
   <<define_switch(name, initial, help); put(name, 'simpfg, '((t (rmsubs)) (nil (rmsubs))))>>;

algebra_switch('exp, t, "Multiply out products and powers of sums.");
algebra_switch('mcd, t, "Put sums over a common denominator.");
algebra_switch('lcm, t, "Use the least common denominator.");
algebra_switch('gcd, nil, "Cancel every common factor of a numerator and its denominator.");
algebra_switch('ezgcd, nil, "Accepted for REDUCE's programs: gcds are always found the fast way.");
algebra_switch('factor, nil, "Keep results in factored form. It turns exp off.");
define_switch('flint, t, "Pass large polynomial operations to FLINT.");
