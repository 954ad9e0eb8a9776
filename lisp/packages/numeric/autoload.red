autoload_operators('numeric, '(num_solve num_min num_int));
