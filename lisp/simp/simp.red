% The simplifier: from prefix forms to standard quotients, and to values of other types.

create!-package('(simp dispatch evaluate conditions operators arithmetic rewriting closing
                  unexpanded substitution dependence derivatives signs bases powers roots
                  elementary circular magnitudes), nil);
