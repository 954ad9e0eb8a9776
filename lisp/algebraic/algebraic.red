% Algebraic mode: its translation to Lisp, its values and its statements.

create!-package('(algebraic translate iteration procedures results values lists equations arrays
                  declarations rules rulesyntax endless coefficients polynomials factorize parts),
                  nil);
