autoload_functions('representations, '((change_tree_rule 4)));
