define_switch('ideal, nil, "Keep rules without free variables as a Groebner basis.");

autoload_functions('ideal, '((change_ideal_rule 2)));
