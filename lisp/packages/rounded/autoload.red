fluid '(!:prec!: !:bprec!: print_precision!*);
global '(!!nfpd !!nbfpd rd!-tolerance!* bfz!* bfone!* bftwo!* bfhalf!*);

!:prec!: := 14;
!:bprec!: := !!nbfpd := 53;
!!nfpd := 15;
rd!-tolerance!* := '(!:rd!: 1 . -47);
bfz!* := '(!:rd!: 0 . 0);
bfone!* := '(!:rd!: 1 . 0);
bftwo!* := '(!:rd!: 1 . 1);
bfhalf!* := '(!:rd!: 1 . -1);

define_switch('rounded, nil, "Use floating-point coefficients, and evaluate functions of numbers.");
define_switch('roundbf, nil, "Use no machine floats for rounded numbers.");
define_switch('adjprec, nil, "Raise the precision to hold every digit of a decimal that is read.");
define_switch('bfspace, nil, "Print the digits of rounded numbers in groups of five.");
algebra_switch('roundall, t, "With rounded on, round fractions too.");
algebra_switch('numval, t, "With rounded on, evaluate constants and functions of numbers.");
put('roundbf, 'simpfg, '((t (use_machine_floats nil)) (nil (use_machine_floats t))));

declare_domain('rounded, '!:rd!:, 'rounded);
declare_domain('complex!-rounded, '!:cr!:, 'rounded);
flag('(!:rd!: !:cr!:), 'field);
flag('(!:rd!: !:cr!:), 'approximate);
flag('(!:cr!:), 'complex_domain);
flag('(!:cr!:), 'unordered);
put('!:rd!:, 'complex_tag, '!:cr!:);
put('!:cr!:, 'real_tag, '!:rd!:);

autoload_operators('rounded, '(precision print_precision scientific_notation));
autoload_functions('rounded, '((precision 1) (precmsg 1) (print_precision 1) (use_machine_floats 1)
   (mkround 1) (make!:rd 1) (i2rd!* 1) (!*rn2rd 1) (retag 1) (rd!:plus 2) (rd!:difference 2)
   (rd!:times 2) (rd!:quotient 2) (rd!:minus 1) (rd!:zerop 1) (rd!:onep 1) (rd!:minusp 1)
   (rd!:prin 1) (rd!:explode 1) (rdpi!* 0) (rounded_value 2)));
