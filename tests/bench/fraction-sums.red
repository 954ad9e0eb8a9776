% Sums of fractions in several variables, with and without the switch gcd.
total := for j := 1:6 sum for k := 1:5 sum (x + j*z)/((x + j*y + k)*(y + k*z))$
on gcd$
telescoped := for j := 1:40 sum (y - z)/((x + j*(y - z))*(x + (j + 1)*(y - z)))$
write length num total, " ", length den telescoped;
end;
