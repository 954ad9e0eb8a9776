% The algorithms by homomorphic images agree with the direct ones.

load_package cbhi, matrix;

symbolic procedure random_polynomial(names, terms, size);
   % A standard form with at most TERMS terms, and coefficients up to SIZE.
   numr simp('plus . for n := 1:terms collect
                'times . random_between(-size, size) .
                   for each name in names collect {'expt, name, random 3});

symbolic procedure random_factor();
   random_polynomial(random_item '(() (x) (y) (x y) (x z) (x y z) (x (sin y))),
                     random_between(1, 4), random_item {1, 3, 100, 10^12});

symbolic procedure by_operator(name, forms);
   numr simp!*(name . for each form in forms collect prepf form);

check_property("exact quotients", 100, lambda();
   begin scalar a, b;
      a := random_factor();
      b := random_factor() or 2;
      return by_operator('image_quotient, {multf(a, b), b}) neq quotf(multf(a, b), b) and {a, b}
   end);

check_property("inexact quotients", 100, lambda();
   begin scalar a, b;
      b := random_factor() or 2;
      a := addf(multf(random_factor(), b), random_factor()) or 1;
      return quotient_by_images(a, b) neq quotf(a, b) and {a, b}
   end);

check_property("greatest common divisors", 150, lambda();
   begin scalar common, a, b;
      common := random_factor();
      a := multf(common, random_factor());
      b := multf(common, random_factor());
      return by_operator('image_gcd, {a, b}) neq absf gcdf(a, b) and {a, b}
   end);

check_property("determinants", 40, lambda();
   begin scalar size, m;
      size := random_between(1, 3);
      m := 'mat . for i := 1:size collect for j := 1:size collect prepf random_factor();
      return reval {'image_det, m} neq reval {'det, m} and m
   end);

check_property("remaindering undoes modular images", 50, lambda();
   begin scalar p, moduli;
      p := prepf random_polynomial('(x y), 4, 100);
      moduli := '(8 9 25);
      return reval {'chinese_remainder,
                    makelist(for each m in moduli collect {'modular_image, p, m}),
                    makelist moduli} neq p and p
   end);

check_property("interpolation undoes evaluation", 50, lambda();
   begin scalar p, points;
      p := prepf random_polynomial('(x y z), 4, 100);
      points := '(-1 0 5);
      return reval {'interpolation,
                    makelist(for each n in points collect {'evaluation_image, p, 'y, n}),
                    'y, makelist points, 101} neq reval {'modular_image, p, 101} and p
   end);

symbolic procedure check_gcd(name, a, b, wanted);
   check_equal(name, reval {'image_gcd, a, b}, reval wanted);

fluid '(prime!*);
prime!* := nextprime first_prime();

check_gcd("an unlucky prime", '(times (plus x 1) x), {'times, '(plus x 1), {'plus, 'x, prime!*}},
          '(plus x 1));
check_gcd("a prime in the leading coefficient", {'times, 'y, {'plus, {'times, prime!*, 'x}, 1}},
          {'plus, {'times, prime!*, 'x}, 1}, {'plus, {'times, prime!*, 'x}, 1});
check_gcd("equal points are unlucky", '(plus x y (minus z)), 'x, 1);
