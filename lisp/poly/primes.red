% The prime factors of integers: trial division, and then Pollard's rho method in Brent's form.

exports zfactor, quick_factors;

fluid '(in_haste!*);   % true if a composite that resists may be left whole

symbolic procedure rho_divisor(n, shift);
   % A proper divisor of the composite N, from the cycle of x^2 + SHIFT. The differences are
   % multiplied in batches, to save gcds.
   begin scalar fixed, moving, product, common; integer span, steps, batch;
      fixed := moving := 2;
      span := product := common := 1;
      batch := if n < 2^40 then 1 else 64;
      while common = 1 do <<
         moving := remainder(moving*moving + shift, n);
         product := remainder(product*(moving - fixed), n);
         if remainder(steps := steps + 1, batch) = 0 then common := gcdn(product, n);
         if steps = span then <<fixed := moving; span := 2*span>>;
         if in_haste!* and steps*integer!-length n > 2000000 then common := 0;
         if steps > 100000000 then rederr {"The prime factors of", n, "are too large to find"} >>;
      return if common < n then common > 0 and common else rho_divisor(n, shift + 1)
   end;

symbolic procedure large_primes n;
   % The primes of N, with repeats. None of them is small.
   begin scalar degree;
      if n = 1 or primep n then return n > 1 and {n};
      degree := find_item(k, for k := 2:integer!-length n/9 collect k, integer!-root(n, k)^k = n);
      return ((if divisor then append(large_primes divisor, large_primes(n/divisor)) else {n})
                 where divisor = if degree then integer!-root(n, degree) else rho_divisor(n, 1))
   end;

symbolic procedure zfactor n;
   % The pairs (prime . multiplicity) of the positive integer N, by rising prime.
   begin scalar primes, pairs; integer trial;
      trial := 2;
      while trial < 5000 and trial*trial <= n do
         if remainder(n, trial) = 0 then <<primes := trial . primes; n := n/trial>>
         else trial := trial + (if trial = 2 then 1 else 2);
      for each prime in append(sort(large_primes n, function greaterp), primes) do
         if pairs and caar pairs = prime then cdar pairs := cdar pairs + 1
         else pairs := (prime . 1) . pairs;
      return pairs
   end;

symbolic procedure quick_factors n;
   % As zfactor, but a factor whose primes would take long to find is left whole.
   zfactor n where in_haste!* = t;
