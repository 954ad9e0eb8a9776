algebra_switch('specificfirst, nil, "Try the more specific of two rules first, as SMP does.");

autoload_functions('specificity, '((specific_operator_rules 1) (specific_monomial_rules 1)
                                   (specific_tree_rules 1)));
