autoload_functions('balls, '((numeric_value 3) (numeric_sign 1) (numeric_tree 2) (tree_value 3)));
