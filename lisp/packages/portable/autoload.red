autoload_functions('portable,
   '((fourth 1) (fifth 1) (last 1) (nthcdr 2) (consp 1) (endp 1) (ncons 1) (xcons 2) (acons 3)
     (adjoin 2) (list4 4) (list5 5) (nreverse 1) (totalcopy 1) (delq 2) (deleq 2) (delqip 2)
     (deletip 2) (delatq 2) (delascip 2) (qcar 1) (qcdr 1) (vector2list 1) (vector!-to!-list 1)
     (list!-to!-vector 1) (qgetv 2) (qputv 3) (symbolp 1) (symbol!-name 1) (symbol!-value 1)
     (unboundp 1) (fboundp 1) (funboundp 1) (gensymp 1) (gensym1 1) (flag1 2) (remflag1 2)
     (apply0 1) (apply4 5) (load!-module 1) (evload 1) (explodec 1) (explode2lc 1) (explode2uc 1)
     (exploden 1) (explodecn 1) (explode2n 1) (char!-code 1) (code!-char 1) (char!-downcase 1)
     (char!-upcase 1) (string!-downcase 1) (string!-upcase 1) (string!-equal 2) (string!= 2)
     (string!-lessp 2) (string!-concat 2) (list!-to!-string 1) (list2widestring 1)
     (widestring2list 1) (flatsize 1) (flatsize2 1) (prin 1) (tab 1) (integerp 1) (plusp 1)
     (oddp 1) (isqrt 1) (logand 2) (logor 2) (logxor 2) (lognot 1) (lnot 1) (ash 2) (leftshift 2)
     (rightshift 2) (ileq 2) (igeq 2) (ineq 2) (iminusp 1) (ionep 1) (imin 2) (imax 2)));

macro procedure iplus call;
   % iplus(n, ...): the same as plus.
   'plus . cdr call;

macro procedure itimes call;
   % itimes(n, ...): the same as times.
   'times . cdr call;

macro procedure push call;
   % push(item, name): puts ITEM in front of the list in the variable NAME.
   {'setq, caddr call, {'cons, cadr call, caddr call}};

macro procedure pop call;
   % pop name: takes the first item off the list in the variable NAME, and returns it.
   {'prog1, {'car, cadr call}, {'setq, cadr call, {'cdr, cadr call}}};

for each name in '(iplus itimes push pop) do <<
   putd!-system(name, 'macro, cdr remd name);
   remprop(name, 'source_place) >>;

% Switches that packages and programs set, for parts of REDUCE that have no counterpart here.
for each name in '(algint allowdfint batch_mode bezout break commutedf compxroots cref dfint
                   failhard fancy fast_la fastfor fullprec fullprecision gltbasis groebopt heugcd
                   keepsqrt lessspace limitedfactors nocommutedf noconvert noequiv nolnr
                   overview pgwd plap plotkeep precise_complex pret pwrds quotenewnam ratroot
                   rootmsg savedef savesfs simpnoncomdf sqfree timings tra trallfac trfac
                   trgroeb trnonlnr trnumeric trode trroot trsolve trsum usermode utf8 varopt) do
   if not flagp(name, 'switch) then
      define_switch(name, nil, "Accepted for REDUCE's programs; it has no effect.");
