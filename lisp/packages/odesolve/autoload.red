global '(!!arbconst);
!!arbconst := 0;

autoload_operators('odesolve, '(odesolve arbconst));
