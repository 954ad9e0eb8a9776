% Indefinite integrals.
%
% An integrand is an expanded quotient over the integers, in lowest terms, and X is its variable.
% A method takes the two and gives an antiderivative or nil. The module search tries the methods in
% turn, and believes none of them until the module check has differentiated the answer.

create!-package('(int forms check zeros rational logarithmic rootsum tower primitives squareroots
                  specials norman substitution trigonometric radicals parts tidy search operator),
                nil);

load_builtin 'balls;
load_builtin 'matrix;
load_builtin 'surds;
load_builtin 'specfn;
load_builtin 'polytools;
load_builtin 'trigsimp;
