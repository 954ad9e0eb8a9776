% What the RLISP tests use. It is read before each of them, and leaves symbolic mode on.

symbolic$
off output$

symbolic procedure check_equal(name, got, wanted);
   % One test: GOT must be equal to WANTED.
   <<fresh_line();
     if got = wanted then printf("ok %w%n", name)
     else printf("FAILED %w: got %p, wanted %p%n", name, got, wanted) >>$

symbolic procedure check_property(name, trials, trial);
   % One test, of TRIALS seeded trials. The function TRIAL gives nil if the property held, and
   % otherwise something that shows the counterexample.
   begin scalar failure;
      random_new_seed 1;
      for n := 1:trials do if failure := funcall trial then return nil;
      check_equal(name, failure, nil)
   end$

symbolic procedure random_between(low, high);
   low + random(high - low + 1)$

symbolic procedure random_item items;
   nth(items, 1 + random length items)$
