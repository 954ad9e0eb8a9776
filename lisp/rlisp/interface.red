% The public interface: the procedures that packages may rely on.
%
% A group is (title replaceable name ...). A user's definition of a name in a replaceable group
% patches the system. docs/interface.md is made from this list.

fluid '(public_names!*);

public_names!* := '(
   ("The Lisp" nil
    atom codep constantp eq eqn equal fixp floatp idp minusp null numberp onep pairp stringp
    vectorp zerop car cdr caar cadr cdar cddr caddr cdddr cadddr cons list rplaca rplacd append
    assoc deflist delete digit length liter member memq nconc pair reverse sassoc sublis subst
    compress explode gensym intern remob flag flagp get put remflag remprop de df dm getd putd
    remd fluid fluidp global globalp set setq unfluid and cond go not or prog progn prog2 return
    error errorset apply eval evlis expand function quote map mapc mapcan mapcar mapcon maplist
    getv mkvect putv upbv abs add1 difference divide expt fix float greaterp lessp max max2 min
    min2 minus plus plus2 quotient remainder sub1 times times2 close eject linelength lposn open
    pagelength posn princ print prin1 prin2 rds read readch terpri wrs quit neq leq geq first
    second third rest lastpair lastcar eqcar atsoc rassoc reversip reversip!* reversip2 copy
    list2 list3 list!* apply1 apply2 apply3 idapply lispeval lispapply copyd boundp catch throw
    unwind!-protect explode2 lengthc flatsizec id2string list2string string2list id2int int2id
    concat string!-length bldmsg printf prin2t printc spaces ttab prettyprint orderp gcdn evenp
    factorial mod setcar setcdr land lor lxor lshift iplus2 itimes2 iadd1 isub1 igreaterp ilessp
    iremainder igetv iputv floor ceiling round sqrt exp log sin cos tan asin acos atan sinh cosh
    tanh random random_new_seed mkhash puthash gethash remhash clrhash time gctime getenv system
    filep oblist prop cot sec csc coth sech csch acot asec acsc asinh acosh atanh acoth asech
    acsch log10 ln idifference list2vector attempt funcall plist)
   ("Lists and sets" nil
    nth pnth union intersection setdiff subsetp xnp sort idsort listp aconc aconc!* nconc!* nlist
    remove delasc assoc2 subla smember smemq smemqlp repeats permp permutations comb mapcons
    mapovercar numlis atomlis alistp add1lis revpr carx mkquote mkid flagpcar treesizep primep
    nextprime)
   ("Evaluating prefix forms" t
    reval aeval aeval!* reval1 revlis ieval listeval simp simp!* simpcar simpatom simp0 simpiden
    simpexpt simpdf simptimes simprecip resimp subs2 prepsq prepf prepd prepsq!* prepsqxx sqchk
    mk!*sq !*q2a !*f2a !*q2a1 replus retimes negnumberchk makelist getrlist rlistp eqexpr lhs rhs
    !*eqn2a getrtype getrtypeor gettype evalequal evalgreaterp evallessp evalnumberp freeof
    constant_exprp realvaluedp adomainp arglength subeval subeval1 subsublis deg coeffn lcof
    lterm reduct mainvar num den coeffeval coeff1 factorize old_factorize makearbcomplex
    revalnuminterval simpminus simpint !*ff2a mcharg getrtype1)
   ("Selectors and constructors" t
    numr denr domainp lt red lpow lc mvar ldeg tpow tc tvar tdeg pdeg mksp mksq !*k2f !*k2q
    !*kk2f !*kk2q !*p2f !*p2q !*t2f !*t2q !*f2q !*n2f !*d2q !*q2f !*a2f !*a2k !*a2kwoweight
    !*k2pf lowerind !*q2k)
   ("Standard forms" t
    addf negf subtrf multf multd addd multpf exptf quotf quotf1 quotf!* quotf!-fail qremf qremd
    gcdf gcdf!* lcm minusf absf lnc degr numrdeg kernels termsf kernlp sfp comfac ckrn fctrf
    factorf difff diffp subf subf1 resultant comfac!-to!-poly)
   ("Standard quotients" t
    addsq subtrsq negsq multsq multpq quotsq invsq exptsq cancel diffsq subsq kernp rationalizesq)
   ("Kernels, order and dependence" t
    setkorder updkorder reorder ordop ordp ordpp ordn fkern remklist resetklist mkop noncom1
    noncomp depends ldepends depend1 formlnr)
   ("Values, rules, arrays and switches" t
    setk let2 let0 typelet rule!-list opmtch evalletsub evalwhereexp rmsubs on1 off1 onoff getel
    setel arrayp mkarray1 argnochk)
   ("Domains and floats" t
    setdmode initdmode !:plus !:difference !:times !:minus !:recip !:expt !:zerop !:onep !:minusp
    dcombine int!-equiv!-chk mkdmoderr valuechk mkrn !*i2rn mkratnum rnplus!: rndifference!:
    rntimes!: rnquotient!: rnminus!: rnminusp!: rnzerop!: rnprep!: setmod modular!-number
    modular!-plus modular!-times modular!-reciprocal modular!-expt set!-modulus precision precmsg
    mkround make!:rd i2rd!* !*rn2rd retag rd!:plus rd!:difference rd!:times rd!:zerop rd!:minusp
    rd!:prin rd!:explode i2bf!: bfloat make!:ibf decimal2internal bf2flr conv!:bf2i realrat
    plus!: difference!: times!: minus!: abs!: plubf difbf timbf divbf bfsqrt exptbf divide!:
    round!:mt exp!: log!: greaterp!: lessp!: equal!: bfzerop!: msd!: preci!: order!: gfrl gfim
    gfplus gfdiffer gftimes gfquotient pi!* rdpi!* adddm multdm fieldp)
   ("Matrices" t
    matsm detq tp1 multm lnrsolve generateident tp matlength matpri setmatelem)
   ("Printing" t
    mathprint maprin maprint prin2!* terpri!* inprint oprin sqprint printsq printsf assgnpri
    writepri lpri prepreform sqhorner!*)
   ("Errors and messages" t
    rederr rerror typerr msgpri errpri2 parterr errach symerr lprim lprie error1 errorset!*
    errorset2 errorp yesp terminalp)
   ("Parsing and translation" t
    scan xread xread1 remcomma form1 formc form formlis formbool rlistat rlis newtok)
   ("Modules and declarations" t
    module endmodule create!-package load_package load!-package load packages_to_load exports
    imports fluid global switch share operator on off let clear clearrules depend nodepend factor
    korder order noncom array matrix out shut define infix precedence accessors compiletime
    loadtime bothtimes)
   ("Conveniences" nil
    pp sqfrf rank diff setcoeff check_arity polynomial_argument kernel_argument integer_argument
    wrong_argument map_coefficients coefficients_in find_item every_item first_items
    define_switch finish_compiling));
