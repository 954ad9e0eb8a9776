autoload_functions('assume, '((assume_relations 1) (forget_relations 1) (parse_assumption 0)));

deflist('((assume parse_assumption) (forget parse_assumption)), 'stat);
flag('(parse_assumption), 'contextual);
flag('(assume forget), 'takes_brackets);
