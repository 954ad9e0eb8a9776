fluid '(card_no fort_width);

card_no := 20;
fort_width := 70;
flag('(card_no fort_width), 'share);
deflist('((cardno!* card_no) (fortwidth!* fort_width)), 'newnam);

define_switch('period, t, "Write whole numbers with a decimal point in Fortran and C.");
define_switch('fortupper, nil, "Write Fortran in capital letters.");
define_switch('cform, nil, "Print results as C statements.");

autoload_functions('codeprint, '((write_fortran 3) (write_c 3)));
define_notation('fort, 'write_fortran);
define_notation('cform, 'write_c);
