define_switch('cramer, nil, "Solve linear systems and invert matrices by Cramer's rule.");

autoload_operators('matrix, '(mat tp det trace rank nullspace cofactor mateigen));
autoload_functions('matrix, '((matsm 1) (detq 1) (tp1 1) (multm 2) (lnrsolve 2) (generateident 1)
                              (tp 1) (matlength 1) (setmatelem 2) (matrix 1) (matrix_code 3)
                              (makearbcomplex 0)));
rlistat '(matrix);
put('matrix, 'formfn, 'matrix_code);

global '(!!arbint);

!!arbint := 0;

% A package may store a matrix under avalue before any has been used.
autoload_hooks('matrix, 'matrix, '((evfn 2) (getelemfn 1) (setelemfn 2)));
