% The simplifier: from prefix forms to standard quotients, and to values of other types.

create!-package('(simp representations dispatch evaluate conditions operators arithmetic rewriting
                  closing unexpanded substitution dependence derivatives recall signs bases powers
                  roots elementary circular magnitudes), nil);
