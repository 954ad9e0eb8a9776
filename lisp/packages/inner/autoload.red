autoload_functions('inner,
   '((getrtypecar 1) (getrtypecadr 1) (quotelist 1) (quotematrix 1) (quoteequation 1)
     (quotescalar 1) (quoteunknown 1) (reval2 2) (revop1 1) (prepsqx 1) (boolvalue!* 1)
     (evalmember 2) (mksqrt 1) (remf 2) (quotfx 2) (subs2q 1) (subs2f 1) (reordsq 1) (simpsqrt 1)
     (simpabs 1) (repartsq 1) (impartsq 1) (conjsq 1) (!:quotient 2) (noncomfp 1) (ord2 2)
     (ordad 2) (smemql 2) (deleteall 2) (delallasc 2) (stable!-sort 2) (rplacw 2) (mkprog 2)
     (mksetq 2) (lpriw 2) (redmsg 2) (varpri 3) (matsm!* 2) (addm 2) (multsm 2)));
