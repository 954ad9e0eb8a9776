autoload_operators('sum, '(sum prod));
autoload_functions('sum, '((closed_sum 4) (closed_product 4)));
