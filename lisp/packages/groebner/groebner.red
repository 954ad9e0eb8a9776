% Groebner bases.
%
%     key          a monomial as one integer: keys compare as the term order, and add to multiply
%     term         (key . coefficient), where the coefficient is a standard form in the parameters
%     polynomial   a list of terms by falling key
%     order        lex, gradlex, revgradlex, or (name parameter ...) for one of those in keys.red
%
% Polynomials stand for themselves only up to a constant factor, so no fractions arise. To follow
% that factor, a polynomial is given a last term with a negative key, which nothing divides.

create!-package('(groebner keys reduction buchberger fglm ideals commands), nil);
