% Computation by homomorphic images, after Abi-Ezzi, "Clarifications to the Symbolic Mode in
% REDUCE".
%
% A problem about polynomials is mapped to many small ones, by reducing the coefficients modulo
% primes and by giving values to the variables. Their answers are put together again by Chinese
% remaindering and by interpolation. The package uses only the public interface, and
% docs/packages.md explains it.

create!-package('(cbhi images quotient gcd determinant operators), nil);
