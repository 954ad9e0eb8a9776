autoload_operators('limits, '(limit limit!+ limit!-));
autoload_functions('limits, '((limit_of 4)));
