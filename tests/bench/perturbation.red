% Kepler's equation and a quintic, solved by iteration with high powers of a small quantity dropped.
let small^26 = 0$
u := 0$
for k := 1:25 do u := small*(a + b*u + c*u^2 + u^5)$
let cos(~x)*cos(~y) => (cos(x + y) + cos(x - y))/2, sin(~x)*sin(~y) => (cos(x - y) - cos(x + y))/2,
    cos(~x)*sin(~y) => (sin(x + y) - sin(x - y))/2,
    cos(~x)^2 => (1 + cos(2*x))/2, sin(~x)^2 => (1 - cos(2*x))/2, ecc^13 = 0$
v := 0$
for k := 1:12 do
   v := ecc*(sin m*(for n := 0:6 sum if n = 0 then 1 else (-1)^n*v^(2*n)/factorial(2*n))
             + cos m*(for n := 0:5 sum (-1)^n*v^(2*n + 1)/factorial(2*n + 1)))$
write length u, " ", length num v;
end;
