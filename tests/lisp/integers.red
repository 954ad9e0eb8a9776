% Small-integer arithmetic, interpreted and compiled, against GMP's on the edges of overflow.
% Scaling both operands by a huge factor sends the same operation through GMP.

symbolic procedure edge_integer();
   random_item '(1 -1)*(2^random_item '(0 1 30 31 32 60 61 62 63 64) + random_between(-2, 2));

symbolic procedure through_gmp(a, b);
   begin scalar huge, big_a, big_b;
      huge := 2^200;
      big_a := a*huge;
      big_b := b*huge;
      return {(big_a + big_b)/huge, (big_a - big_b)/huge, (big_a*big_b)/(huge*huge), (-big_a)/huge,
              b neq 0 and big_a/big_b, b neq 0 and remainder(big_a, big_b)/huge,
              big_a < big_b, big_a >= big_b, big_a = big_b, (big_a + huge)/huge,
              (big_a - huge)/huge,
              gcdn(big_a, big_b)/huge, abs big_a/huge}
   end;

symbolic procedure interpreted_results(a, b);
   {a + b, a - b, a*b, -a, b neq 0 and a/b, b neq 0 and remainder(a, b), a < b, a >= b, a = b,
    add1 a, sub1 a, gcdn(a, b), abs a};

on comp;
putd('compiled_results, 'expr,
     apply2(compile_hook!*, 'compiled_results, cdr getd 'interpreted_results));
off comp;

for each fn in '(interpreted_results compiled_results) do
   check_property(fn, 3000, function(lambda();
      (apply2(fn, a, b) neq through_gmp(a, b) and {a, b})
         where a = edge_integer(), b = edge_integer()));

check_equal("the operations were compiled", code!-kind cdr getd 'compiled_results, 'compiled);

check_property("an integer reads back as it prints", 500, function(lambda();
   (compress explode n neq n and n) where n = edge_integer()));

check_property("a small result of large operands is small", 500, function(lambda();
   (not((n + 5) - n eq 5) and n) where n = edge_integer()));
