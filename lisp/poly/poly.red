create!-package('(poly), nil);
