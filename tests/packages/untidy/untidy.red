MODULE UNTIDY;  % A package in the manner of the 1980s.

COMMENT This is the main file. It's got a quote, a "string and
   a % sign in its comment;

CREATE!-PACKAGE('(UNTIDY UNTSYN UNTALG UNTINL),'(CONTRIB UNTIDY))$

IMPORTS ADDSQ, MULTSQ, !*K2Q;  EXPORTS OLDSUM, DEPTH$
LOAD_PACKAGE(MATRIX); LOAD!-PACKAGE 'EZGCD;

GLOBAL '(COUNTER!* !*NAT);  FLUID '(HIPOW!* COUNTER!* LOG!*);
SWITCH UNTTRACE, UNTFAST=ON;
COUNTER!* := 0;

SYMBOLIC PROCEDURE OLDSUM L;
   BEGIN SCALAR S,L1; INTEGER N;
      COMMENT add them up; S := 0;
 TOP: IF NULL L THEN GO TO EXIT
       ELSE IF NOT NUMBERP CAR L THEN GOTO ERROR;
      S := S + CAR L;  N := N+1;
 ERROR: LOOP: L := CDR L;
      GO TOP;
 EXIT: RETURN LIST(S,N)
   END OF OLDSUM - AT LAST 2;

LISP PROCEDURE DEPTH1; LEVEL + 1$   % LEVEL is nowhere declared

SYMBOLIC PROCEDURE DEPTH U;
   BEGIN; SCALAR LEVEL; ; LEVEL := LENGTH U;; RETURN DEPTH1(); END;

SYMBOLIC PROCEDURE DEADPATH U;
   IF U EQ 'NEVER THEN << NOSUCHFUNCTION(U,1); OLDSUM(U,U,U); CAR(U,U); CONS U >>
    ELSE IF U EQ 'NOR THEN NOSUCHVARIABLE ELSE COMMENT the usual case; U . U;

SYMBOLIC PROCEDURE STRAY U; BEGIN IF U THEN GO TO NOWHERE END;

SYMBOLIC PROCEDURE REBIND;
   (BEGIN SCALAR HIPOW!*; HIPOW!* := 7; RETURN LIST(PEEK(), !*NAT) END) WHERE !*NAT = NIL;
SYMBOLIC PROCEDURE PEEK; HIPOW!*;

symbolic procedure mapping l;
   list(mapcar(l, function add1), mapcar(l, function(lambda x; x*x)),
        mapcar(l, function lambda j; -j), mapcar(l, '(lambda (y) (plus y 10))),
        (lambda(a,b); a . b)(car l, cadr l), (lambda z; z+1) car l,
        for each x in l conc if evenp x then list(x,x),
        foreach x on l collect length x,
        for each x in l sum x, for i:=length l step -1 until 1 product i,
        sort(append(l,nil), function greaterp), apply(function times, l));

symbolic procedure keywords(order, factor, in);
   begin scalar matrix, array, out, depend, tr, help, on, operator, let, share, mod, write, profile;
      matrix := order + factor; array := in; out := matrix . array; tr := car out; help := tr - 1;
      on := list(order, in); operator := cdr on; let := 1; share := let + 1; mod := 5;
      depend := if order then factor else in; write := 3; profile := write*2;
      return list(matrix, array, out, tr, help, on, operator, share, mod, depend, profile)
   end;

symbolic procedure prefixes(a, b);
   list(and(a,b), or(nil,b), not(eq(a,b)), equal(a,a), cons(a,b), plus(a,b,1), difference(a,b),
        member(a,list(b,a)), null memq(a,nil), lessp(a,b), minus a, quotient(b,a), times(a,b),
        prog2(a,b), a #+ b, 2**b, - a - - b, (a . b) . nil, quote x);

symbolic procedure twice(x, x1);
   begin scalar x, y, y; y := x1; return list(x, y) end;

symbolic procedure jumps l;
   begin scalar r;
      for each x in l do << while t do if x > 2 then go to out else return nil; r := x . r >>;
      return 'fell . r;
 out: repeat r := 0 . r until length r > 3;
      r := (if null r then return 'never else r);
      << if car r = 0 then return r; >>;
 last: end;

symbolic procedure seven(a,b,c,d,e,f,g);
 if a = 0 then list(b,c,d,e,f,g) else seven(a-1,c,d,e,f,g,b);

symbolic procedure typed(n: integer, l: list): list; n . l;

symbolic procedure odd!"name!*!/!\ ();
   list("a ""quoted"" \ string */ ??/", '!}!;, 1.5e2, 12345678901234567890123, '[1 b], '(a . -3));

!#if (memq 'psl lispsystem!*)
symbolic procedure which; 'psl;
!#elif (memq 'csl lispsystem!*)
symbolic procedure which; 'csl;
!#else
symbolic procedure which;
#if t
   'other
#endif
   ;
!#endif

symbolic procedure library();
   list(lastpair '(1 2), explodec 'ab, explode2lc "AB", symbol!-name 'ab, list2vector '(1 2),
        string!-equal("Ab","aB"), fourth '(1 2 3 4), delq('a,'(b a c)), iplus(1,2,3),
        compress('!" . append(explode2 'k, '(!"))), intern compress append(explode 'v, explode 2));

% Names that the system happens to use too.
symbolic procedure tagged u; 'mine;
symbolic procedure monomials(u, v); 'mine;
symbolic procedure concat u; 'mine;
symbolic procedure union(u, v); 'mine;
symbolic procedure sum_forms u; 'mine;
symbolic procedure call_simpfn u; 'mine;

% A patch of the core.
REMFLAG('(MKOP),'LOSE);
IF NOT GETD 'OLDMKOP THEN COPYD('OLDMKOP,'MKOP);
SYMBOLIC PROCEDURE MKOP U; <<LOG!* := U . LOG!*; OLDMKOP U>>;
FLAG('(MKOP),'LOSE);
SYMBOLIC PROCEDURE MKOP U; REDERR "this one is lost";

ENDMODULE;

MODULE UNTINL;   % listed above, but with no file of its own

smacro procedure keyof u; car u;
smacro procedure slot(v, n); getv(v, n + 1);
symbolic smacro procedure bump; total := total + 1;
symbolic smacro procedure pushon(x, l); l := x . l;
inline procedure square x; x*x;
symbolic inline procedure info u; cadr get(u, 'unt!-info);
symbolic macro procedure unless!* u; list('cond, list(list('null, cadr u), caddr u));
symbolic macro procedure lefthalf u; list('car, cadr u);
accessors (name!-of . age!-of) . friends!-of;

smacro procedure when!-loud(loud, action); if loud then action;
inline procedure both(test, value); if test then value;

symbolic procedure laziness();
   begin scalar l;
      when!-loud(nil, push('smacro, l));  both(nil, push('inline, l));
      repeat until t;
      return list(pop l, l)
   end;

symbolic procedure loopwords(sum, step); for each x in sum collect for i := step:x product i;

symbolic procedure real u; car u;
symbolic procedure qualifiers expr; real expr . expr;

% A statement of the core, wrapped.
remprop('off, 'stat);  copyd('oldoff, 'off);
symbolic procedure off u; <<log!* := u . log!*; oldoff u>>;
put('off, 'stat, 'rlis);

symbolic procedure places();
   begin scalar total, p, v, l, a, b, c;
      total := 0; p := list(1, 2, 3); v := list mkvect 3;
      bump(); bump();
      keyof p := square(total := total + 1);
      slot(car v, length p - 2) := 'here;
      caddr p := 'c;  lefthalf cdr p := 'b;
      put('k, 'unt!-info, list(1, 2));  info car '(k) := 5;
      pushon(1, l); pushon(2, l);
      a . b := l;  {c, a} := p;
      return list(total, p, car v, get('k, 'unt!-info), a, b, c, unless!*(nil, 'ran),
                  age!-of '((n . 4)))
   end;

ENDMODULE;

;END;

Anything at all may follow the end ( " '
