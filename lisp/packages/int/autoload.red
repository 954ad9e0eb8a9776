package_alias('(algint), 'int);

autoload_operators('int, '(int root_sum));
autoload_functions('int, '((simpint 1)));

define_switch('trint, nil, "Show the methods that int tries.");
define_switch('algint, nil, "Accepted for REDUCE's programs; int always tries roots.");
