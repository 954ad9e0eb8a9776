autoload_operators('cartesian, '(repart impart conj));
autoload_functions('cartesian, '((complex_magnitude 1) (realvalued 1) (notrealvalued 1)
                                 (selfconjugate 1) (complex_conjugates 1)));

rlistat '(realvalued notrealvalued selfconjugate complex_conjugates);
