% Modes: the statements that declare them, and the analysis of loops and procedures.

create!-package('(modes syntax operands analysis), nil);
