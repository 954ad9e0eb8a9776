autoload_functions('defint, '((definite_integral 4)));
