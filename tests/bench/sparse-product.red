% A sparse product with 600,000 terms.
f := (1 + x + y + 2*z^2 + 3*u^3 + 5*v^5)^8$
g := (1 + v + u + 2*z^2 + 3*y^3 + 5*x^5)^8$
write length(f*g);
end;
