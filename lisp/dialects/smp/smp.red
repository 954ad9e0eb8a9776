% The language of Cole and Wolfram's "SMP - A Symbolic Manipulation Program".
%
% An expression is a general form (see the package general). The projection f[a,b] is (f a b), and
% one whose projector is no symbol is (Proj projector a b). A system symbol is REDUCE's name for the
% same thing if there is one, as plus is for Plus, and otherwise the identifier that is spelt like
% it. The user's symbols are the dialect's own (see the package dialectkit). The other forms are
%
%     (list value ...)                       a contiguous list
%     (*table* (*entry* index value) ...)    any other list
%     (*sequence* item ...)                  [a,b], which is spliced into what is around it
%     (*delayed* value)                      what :: stores
%     (*long* fraction digits)               an inexact number that is no machine float
%
% No expression is nil, so nil says throughout that nothing was found or that nothing can be done.

create!-package('(smp symbols lists patterns values evaluate assign properties numbers arithmetic
                  logic control structure templates replace bridge polynomials derivatives calculus
                  equations matrices syntax printer library graph session), nil);

load_builtin 'dialectkit;
load_builtin 'general;
load_builtin 'specificity;
