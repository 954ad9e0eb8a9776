create!-package('(algebraic), nil);
