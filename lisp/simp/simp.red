create!-package('(simp), nil);
