load_package untidy;
symbolic$
oldsum '(1 a 2 3);
depth '(a b);
deadpath 1;
errorp errorset('(deadpath 'never), nil, nil);
errorp errorset('(stray t), nil, nil);
rebind();
mapping '(1 2 3);
keywords(1, 2, 3);
prefixes(2, 6);
twice(1, 2);
{jumps '(1 2), jumps '(1 3)};
seven(2, 1, 2, 3, 4, 5, 6);
typed(1, nil);
odd!"name!*!/!\();
which();
library();
{tagged 1, monomials(1, 2), concat 1, union(1, 2), sum_forms 1, call_simpfn 1};
places();
laziness();
qualifiers '(1);
loopwords('(3 4), 2);
{thrice 1, statements!-read!*, !*untfast, !*unttrace};
algebraic$
off nat$
operator fresh;
lisp {car log!*, cadr log!*};
1 <=> 2*x;
mark p, q + 1;
lisp marked!*;
n := 1$ dotimes 2 over n := n*dozen$ n;
{sq(y)^3, sq 1, df(sq z, z), unttab 3, late 4};
{horner!-at(x^2 + 1, x, 3), horner!-at(x - 1, x, 1), fact 20};
split tr(a + b);
{double(x + 1), mixed(x^3), sq 0};
{image_gcd(x, x), modular_image(7*x, 5), image_gcd(x, x)};
(x + y)^2/(x + y);
