autoload_functions('logarithms, '((expand_logarithm 1) (combine_logarithms 1)));
