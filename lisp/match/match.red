create!-package('(match), nil);
