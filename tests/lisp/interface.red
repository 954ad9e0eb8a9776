% Every name of the public interface is there, and everything that users can call has help.

fluid '(public_names!* help_glossary!* topics!* stubs!*);

stubs!* := for each name in oblist() join get(name, 'home_package) and {name . cdr getd name};

for each name in builtin_packages() do load_builtin name;

check_equal("each function that loads a package is replaced by one with as many parameters",
            for each stub in stubs!* join
               (cdr getd car stub eq cdr stub
                or code!-arity cdr getd car stub neq code!-arity cdr stub)
                  and {car stub},
            nil);

topics!* := all_topics();

symbolic procedure is_special name;
   name memq '(quote function and or cond setq progn prog go return exports imports);

symbolic procedure has_topic(name, kinds);
   find_item(topic, gethash(name, topics!*), cadr topic memq kinds and cadddr topic neq "");

symbolic procedure names_without(names, test);
   idsort for each name in names join not apply1(test, name) and {name};

symbolic procedure interface_names();
   for each group in public_names!* join cddr group;

check_equal("the interface is defined",
            names_without(interface_names(), lambda name;
               getd!-system name or is_special name or get(name, 'stat) or name memq '(num den)),
            nil);

check_equal("the interface has help",
            names_without(interface_names(), lambda name;
               has_topic(name, '(procedure statement operator))),
            nil);

check_equal("its variables are declared",
            names_without(for each entry in cddr assoc("Variables", help_glossary!*) join
                             idp car entry and {car entry},
                          lambda name; fluidp name or globalp name),
            nil);

check_equal("the globals are global",
            names_without('(domainlist!* !*sqvar!* mul!* mcond!* hipow!* lowpow!* !!nfpd !!nbfpd
                            rd!-tolerance!* bfz!* bfone!* bftwo!* bfhalf!* !!arbint erfg!* cursym!*
                            nxtsym!* spare!* ofl!* statcounter inputbuflis!* simplimit!*),
                          function globalp),
            nil);

check_equal("the switches that packages bind are declared",
            names_without('(exp msg nat complex rounded factor precise gcd lower backtrace mcd
                            allfac ezgcd modular fort echo rational evallhseqp ratarg ifactor
                            fullroots nopowers combinelogs comp raise expandlogs cramer time nero
                            list sqfree rationalize div savestructr combineexpt arbvars
                            limitedfactors resubs period roundbf compxroots balanced_mod usermode
                            utf8 fancy revpri nosubs algint intstr defn expanddf allowdfint
                            multiplicities nosq match int noequiv trroot multiroot varopt output
                            batch_mode),
                          lambda name; fluidp switch_variable name),
            nil);

check_equal("every exported procedure has help",
            names_without(oblist(), lambda name;
               null getd!-system name or gethash(name, topics!*)),
            nil);

check_equal("every operator and statement has help",
            names_without(oblist(), lambda name;
               not(liter car explode2 name and
                   find_item(hook, '(simpfn psopfn polyfn stat), get(name, hook)))
                  or gethash(name, topics!*)),
            nil);

check_equal("every switch has help",
            names_without(oblist(), lambda name;
               not flagp(name, 'switch) or has_topic(name, '(switch))),
            nil);

% Names that no transcript shows.

check_equal("intervals", revalnuminterval('(!*interval!* (minus 1) (plus 1 1)), t), '(-1 2));
check_equal("an interval that is not numeric",
            attempt revalnuminterval('(!*interval!* 1 x), t), nil);
check_equal("one form over another", reval !*ff2a(numr simp '(times 2 x), 4), '(quotient x 2));
check_equal("nosq", (!*q2a simp 'x where !*nosq = t), 'x);
check_equal("sums of domain elements", {adddm(1, -1), multdm(2, 3), fieldp 2}, '(nil 6 nil));

check_equal("functions of PSL and CSL",
            {nthcdr(1, '(a b)), delatq('a, '((a . 1) (b . 2))), vector2list '[1 2], explode2uc 'a1,
             string!-lessp("a", "b"), string!-lessp("a", "a"), isqrt 17, lognot 5, rightshift(9, 1),
             gensymp gensym1 'a, flatsize "a"},
            '((b) ((b . 2)) (1 2) (!A !1) t nil 4 -6 4 t 3));
