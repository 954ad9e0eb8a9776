autoload_functions('hephys, '((vector 1) (mass 1) (mshell 1) (index 1) (remind 1) (vecdim 1)
                              (nospur 1) (spur 1)));
rlistat '(vector mass mshell index remind vecdim nospur spur);
