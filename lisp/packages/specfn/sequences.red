% Bernoulli's, Euler's, Stirling's and Fibonacci's numbers, and the polynomials of the first two.

exports bernoulli_number;

symbolic procedure nearest_whole(tree, bits);
   % The integer that TREE is known to be, and that has fewer than BITS.
   <<check!-room(50*bits);
     lshift(car x, cdr x)
        where x = car tree_value({'floor, {'plus, tree, '(1 . -1)}}, nil, bits + 64)>>;

symbolic procedure bernoulli_denominator n;
   % By von Staudt and Clausen, the product of the primes p for which p - 1 divides N.
   for k := 1:n product if remainder(n, k) = 0 and primep(k + 1) then k + 1 else 1;

symbolic procedure bernoulli_number n;
   % The prefix form of Bernoulli's number of the natural index N.
   if n < 2 then {'quotient, (-1)^n, n + 1}
   else if not evenp n then 0
   else <<
      check!-room(50*n*integer!-length n);
      {'quotient, nearest_whole({'times, -n*below, {'zeta, 1 - n}},
                                n*integer!-length n + integer!-length below), below}
         where below = bernoulli_denominator n >>;

symbolic procedure bernoulli_value n;
   is_natural n and bernoulli_number n;

symbolic procedure bernoulli_polynomial(n, x);
   is_natural n and <<
      check!-room(n*n);
      replus for k := 0:n collect
         {'times, {'binomial, n, k}, bernoulli_number k, if k = n then 1 else {'expt, x, n - k}} >>;

symbolic procedure euler_polynomial(n, x);
   is_natural n and
      {'times, {'quotient, 2, n + 1},
       {'difference, bernoulli_polynomial(n + 1, x),
        {'times, 2^(n + 1), bernoulli_polynomial(n + 1, {'quotient, x, 2})}}};

symbolic procedure euler_number n;
   is_natural n and {'times, 2^n, euler_polynomial(n, '(quotient 1 2))};

symbolic procedure stirling_number(n, k, weight);
   % From the triangle in which entry (m + 1, j) is entry (m, j - 1) + WEIGHT(m, j)*entry (m, j).
   begin scalar row;
      if not(is_natural n and is_natural k) then return nil;
      if k > n then return 0;
      check!-room(n*(k + 1));
      row := list2vector(1 . nlist(0, k));
      for m := 0:n - 1 do for j := k step -1 until 0 do
         putv(row, j, apply2(weight, m, j)*getv(row, j) + (if j > 0 then getv(row, j - 1) else 0));
      return getv(row, k)
   end;

symbolic procedure first_stirling(n, k);
   stirling_number(n, k, function(lambda(m, j); -m));

symbolic procedure second_stirling(n, k);
   stirling_number(n, k, function(lambda(m, j); j));

symbolic procedure fibonacci_pair n;
   % Numbers N and N + 1, by doubling.
   begin scalar half, even, odd;
      if n = 0 then return 0 . 1;
      half := fibonacci_pair(n/2);
      even := car half*(2*cdr half - car half);
      odd := car half^2 + cdr half^2;
      return if evenp n then even . odd else odd . (even + odd)
   end;

symbolic procedure fibonacci_number n;
   fixp n and <<check!-room abs n; (if n < 0 and evenp n then -1 else 1)*car fibonacci_pair abs n>>;

symbolic procedure fibonacci_polynomial(n, x);
   is_natural n and replus for k := 0:(n + 1)/2 - 1 collect
      {'times, {'binomial, n - k - 1, k}, if n = 2*k + 1 then 1 else {'expt, x, n - 2*k - 1}};

symbolic procedure motzkin_number n;
   begin scalar earlier, latest;
      if not is_natural n then return nil;
      check!-room n;
      earlier := latest := 1;
      for k := 2:n do
         latest := prog1(((2*k + 1)*latest + (3*k - 3)*earlier)/(k + 2), earlier := latest);
      return latest
   end;

special_functions '(
   ((bernoulli n) "Bernoulli's number; bernoulli(1) is -1/2." (exact bernoulli_value))
   ((bernoullip n x) "Bernoulli's polynomial."
      (exact bernoulli_polynomial) (slopes nil (times n (bernoullip (plus n -1) x))))
   ((euler n) "Euler's number." (exact euler_number))
   ((eulerp n x) "Euler's polynomial."
      (exact euler_polynomial) (slopes nil (times n (eulerp (plus n -1) x))))
   ((stirling1 n k) "Stirling's signed number of the first kind." (exact first_stirling))
   ((stirling2 n k) "Stirling's number of the second kind." (exact second_stirling))
   ((fibonacci n) "Fibonacci's number." (exact fibonacci_number))
   ((fibonaccip n x) "Fibonacci's polynomial." (exact fibonacci_polynomial))
   ((motzkin n) "Motzkin's number." (exact motzkin_number)));
