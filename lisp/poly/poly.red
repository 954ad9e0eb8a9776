% Polynomials and rational functions.
%
%     kernel              an identifier, or a simplified call such as (sin x); equal kernels are eq
%     power               (kernel . degree)
%     term                (power . form), and the form is not nil
%     domain element      nil for zero, any other integer, or (tag . data)
%     (standard) form     a domain element, or (term . form)
%     (standard) quotient (form . form), whose denominator's leading number is positive
%
% Along a form the degrees of one kernel fall, and then come terms in later kernels. A coefficient
% holds only kernels later than that of its power, unless the kernels do not commute.

create!-package('(poly selectors validity domains rational kernels structure flint sums noncommuting
                  products division gcd recurring quotients prefix primes factors), nil);
