autoload_operators('declare, '(lop args head tail));
autoload_functions('declare, '((declare_modes 1) (define_modes 1) (meval 1)));
