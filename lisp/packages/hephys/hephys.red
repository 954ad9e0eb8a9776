% High-energy physics: vectors, their scalar products, Dirac matrices and the tensor eps.
%
% There are three kinds of kernel, whose vectors are all names: (cons p q), (eps p q r s), and
% (g line p ...), which does not commute and in which the name a is gamma5. simp only expands
% products into such kernels. Traces and sums over indices wait for the end of simp*, when all the
% factors of a term are known.

create!-package('(hephys vectors tensors dirac contraction declarations), nil);
