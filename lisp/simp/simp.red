% The simplifier: from prefix forms to standard quotients, and to values of other types.

create!-package('(simp dispatch evaluate conditions operators arithmetic powers rewriting closing unexpanded
                  substitution dependence derivatives elementary), nil);
