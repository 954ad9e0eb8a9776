define_switch('taylorautocombine, t, "Combine the Taylor series in an expression into one.");
define_switch('taylorautoexpand, nil, "Accepted for REDUCE's programs: it is always so.");
define_switch('taylorkeeporiginal, nil, "Keep what a Taylor series is of, for taylororiginal.");
define_switch('taylorprintorder, t, "Print the order term of a Taylor series.");

global '(taylorprintterms);
taylorprintterms := 5;
flag('(taylorprintterms), 'share);

autoload_operators('taylor, '(taylor taylor!* taylortostandard taylorcombine taylororiginal
   taylortemplate taylorcoefflist taylorrevert inverse_taylor implicit_taylor));
autoload_functions('taylor, '((taylorseriesp 1)));
flag('(taylorseriesp), 'boolean);
