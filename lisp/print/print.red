create!-package('(print), nil);
