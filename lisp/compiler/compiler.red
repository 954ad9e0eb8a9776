% The compiler: from Lisp to C, and from C to running code.

create!-package('(compiler expand check primitives generate units cache native topics build), nil);
