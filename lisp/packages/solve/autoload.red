define_switch('fullroots, nil, "Make solve use the formulas for cubics and quartics.");
define_switch('trigform, t, "Under fullroots, write three real roots of a cubic with cosines.");
define_switch('multiplicities, nil, "Make solve repeat each root as often as it occurs.");
define_switch('allbranch, t, "Make solve give every period of a solution, with arbint.");
define_switch('arbvars, t, "Make solve write arbcomplex for an unknown that is free.");
define_switch('solvesingular, t, "Let solve give solutions in which an unknown is free.");

global '(multiplicities!*);
multiplicities!* := '(list);
flag('(multiplicities!*), 'share);
put('root_multiplicities, 'newnam, 'multiplicities!*);

autoload_operators('solve, '(solve root_of one_of expand_cases arbint arbcomplex));
autoload_functions('solve, '((solveeval 1)));
