autoload_functions('defint, '((definite_integral 4) (is_proper_integral 4)));
