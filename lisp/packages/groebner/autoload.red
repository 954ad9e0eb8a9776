autoload_operators('groebner, '(groebner torder preduce gvars gspoly gsort gsplit gdimension
                                gzerodim!? glexconvert idealquotient));

autoload_functions('groebner, '((groebner_basis 3) (groebner_normal_form 4)));
