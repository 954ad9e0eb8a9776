fluid '(current!-modulus);

current!-modulus := 1;
define_switch('modular, nil, "Reduce coefficients by the modulus that setmod sets.");
algebra_switch('balanced_mod, nil, "Keep modular coefficients around zero.");
declare_domain('modular, '!:mod!:, 'modular);
flag('(!:mod!:), 'field);
flag('(!:mod!:), 'convert);

autoload_operators('modular, '(setmod));
autoload_functions('modular, '((setmod 1) (set!-modulus 1) (modular!-number 1) (modular!-plus 2)
   (modular!-difference 2) (modular!-minus 1) (modular!-times 2) (modular!-quotient 2)
   (modular!-reciprocal 1) (modular!-expt 2)));
