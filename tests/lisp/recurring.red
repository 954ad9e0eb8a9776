% Gcds with a recurring polynomial agree with those found without FLINT.

fluid '(!*flint)$

symbolic procedure random_factor();
   !*a2f {'plus, {'times, random_between(1, 3), random_item '(x y z), random_item '(1 x y)},
          random_item '(x y z 1 -2 3), random_between(0, 1)}$

symbolic procedure random_product factors;
   product_forms(random_between(1, 6) . for each f in factors collect exptf(f, random 3))$

check_property("a recurring gcd is the greatest", 15, function(lambda();
   begin scalar factors, f, g, failure;
      factors := for n := 1:3 collect random_factor();
      g := random_product factors;
      for n := 1:20 do <<
         f := multf(random_factor(), random_product factors);
         if gcdf(f, g) neq (gcdf(f, g) where !*flint = nil) then failure := {prepf f, prepf g} >>;
      return failure
   end))$
