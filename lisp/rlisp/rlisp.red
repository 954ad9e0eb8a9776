% RLISP: the rest of Standard Lisp, the reader, the translation to Lisp, and the top loop.
%
% The modules from lists to modules are first read by boot/reader.lsp, and keep to its subset of the
% language: no where, no labels, no counted loops, and assignment only to variables.

create!-package('(rlisp lists text control errors tokens parser statements translate loops
                  procedures modules
                  sets numbers switches declarations interface packages
                  spelling paths languages failures completion console toploop commands files
                  options session), nil);
