% Matrices.
%
% As a value a matrix is (mat row ...), each row a list of scalar values. A value is never changed
% in place, so names may share one. The algorithms work on a matrix form: a list of rows of
% quotients. None of them changes its arguments.

create!-package('(matrix arithmetic minors elimination library methods determinants linear
                  values operators eigen), nil);
