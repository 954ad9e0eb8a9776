% Functions of PSL and CSL, the two Lisps under REDUCE, that packages take for granted.

create!-package('(portable), nil);

exports fourth, fifth, last, nthcdr, consp, endp, ncons, xcons, acons, adjoin, list4, list5,
   nreverse, totalcopy, delq, deleq, delqip, deletip, delatq, delascip, qcar, qcdr, vector2list,
   vector!-to!-list, list!-to!-vector, qgetv, qputv, symbolp, symbol!-name, symbol!-value,
   unboundp, fboundp, funboundp, gensymp, gensym1, flag1, remflag1, apply0, apply4, load!-module,
   evload, explodec, explode2lc, explode2uc, exploden, explodecn, explode2n, char!-code,
   code!-char, char!-downcase, char!-upcase, string!-downcase, string!-upcase, string!-equal,
   string!=, string!-lessp, string!-concat, list!-to!-string, list2widestring, widestring2list,
   flatsize, flatsize2, prin, tab, integerp, plusp, oddp, isqrt, logand, logor, logxor, lognot,
   lnot, ash, leftshift, rightshift, ileq, igeq, ineq, iminusp, ionep, imin, imax;

% Pairs and lists.

symbolic procedure fourth items;
   % The fourth of ITEMS.
   cadddr items;

symbolic procedure fifth items;
   % The fifth of ITEMS.
   car cddddr items;

symbolic procedure last items;
   % The same as lastcar.
   lastcar items;

symbolic procedure nthcdr(n, items);
   % ITEMS without the first N.
   if n = 0 or null items then items else nthcdr(n - 1, cdr items);

symbolic procedure consp u;
   % The same as pairp.
   pairp u;

symbolic procedure endp items;
   % True if ITEMS has no more items.
   atom items;

symbolic procedure ncons u;
   % The list of U alone.
   {u};

symbolic procedure xcons(tail, head);
   % As cons, with its arguments exchanged.
   head . tail;

symbolic procedure acons(key, value, pairs);
   % PAIRS with (KEY . VALUE) in front.
   (key . value) . pairs;

symbolic procedure adjoin(item, items);
   % ITEMS, with ITEM in front unless it is among them.
   if item member items then items else item . items;

symbolic procedure list4(a, b, c, d);
   % The list of the four.
   {a, b, c, d};

symbolic procedure list5(a, b, c, d, e);
   % The list of the five.
   {a, b, c, d, e};

symbolic procedure nreverse items;
   % The same as reversip.
   reversip items;

symbolic procedure totalcopy tree;
   % The same as copy.
   copy tree;

symbolic procedure delq(item, items);
   % ITEMS without the first that is eq to ITEM.
   if item memq items then remove(items, 1 + length items - length(item memq items)) else items;

symbolic procedure deleq(item, items);
   % The same as delq.
   delq(item, items);

symbolic procedure delqip(item, items);
   % The same as delq.
   delq(item, items);

symbolic procedure deletip(item, items);
   % The same as delete.
   delete(item, items);

symbolic procedure delatq(key, pairs);
   % PAIRS without the first whose car is eq to KEY.
   if atsoc(key, pairs) then delq(atsoc(key, pairs), pairs) else pairs;

symbolic procedure delascip(key, pairs);
   % The same as delasc.
   delasc(key, pairs);

symbolic procedure qcar u;
   % The same as car.
   car u;

symbolic procedure qcdr u;
   % The same as cdr.
   cdr u;

% Vectors.

symbolic procedure vector2list items;
   % The list of the items of a vector.
   for n := 0:upbv items collect getv(items, n);

symbolic procedure vector!-to!-list items;
   % The same as vector2list.
   vector2list items;

symbolic procedure list!-to!-vector items;
   % The same as list2vector.
   list2vector items;

symbolic procedure qgetv(items, n);
   % The same as getv.
   getv(items, n);

symbolic procedure qputv(items, n, u);
   % The same as putv.
   putv(items, n, u);

% Identifiers and functions.

symbolic procedure symbolp u;
   % The same as idp.
   idp u;

symbolic procedure symbol!-name id;
   % The same as id2string.
   id2string id;

symbolic procedure symbol!-value id;
   % The value of the variable ID.
   eval id;

symbolic procedure unboundp id;
   % True if the variable ID has no value.
   not boundp id;

symbolic procedure fboundp id;
   % True if ID is a function.
   getd id and t;

symbolic procedure funboundp id;
   % True unless ID is a function.
   null getd id;

symbolic procedure gensymp u;
   % True if U is an identifier that the reader cannot give.
   idp u and not internp u;

symbolic procedure gensym1 prefix;
   % A new identifier whose name starts with PREFIX.
   uninterned concat(prefix, gensym());

symbolic procedure flag1(id, key);
   % Gives ID the flag KEY.
   flag({id}, key);

symbolic procedure remflag1(id, key);
   % Takes the flag KEY from ID.
   remflag({id}, key);

symbolic procedure apply0 fn;
   % Calls FN on no arguments.
   funcall fn;

symbolic procedure apply4(fn, a, b, c, d);
   % Calls FN on four arguments.
   funcall(fn, a, b, c, d);

symbolic procedure load!-module name;
   % The same as load-package.
   load!-package name;

symbolic procedure evload names;
   % Loads the packages NAMES.
   mapc(names, function load!-package);

% Characters and strings.

symbolic procedure explodec u;
   % The same as explode2.
   explode2 u;

symbolic procedure explode2lc u;
   % As explode2, in small letters.
   mapcar(explode2 u, function char!-downcase);

symbolic procedure explode2uc u;
   % As explode2, in capitals.
   mapcar(explode2 u, function char!-upcase);

symbolic procedure exploden u;
   % The codes of the characters that explode gives.
   mapcar(explode u, function id2int);

symbolic procedure explodecn u;
   % The codes of the characters that explode2 gives.
   mapcar(explode2 u, function id2int);

symbolic procedure explode2n u;
   % The same as explodecn.
   explodecn u;

symbolic procedure char!-code letter;
   % The same as id2int.
   id2int letter;

symbolic procedure code!-char code;
   % The same as int2id.
   int2id code;

symbolic procedure char!-downcase letter;
   % The small letter for a capital from A to Z; any other LETTER itself.
   if id2int letter >= 65 and id2int letter <= 90 then int2id(id2int letter + 32) else letter;

symbolic procedure char!-upcase letter;
   % The capital for a letter from a to z; any other LETTER itself.
   if id2int letter >= 97 and id2int letter <= 122 then int2id(id2int letter - 32) else letter;

symbolic procedure string!-downcase text;
   % TEXT in small letters.
   list2string explode2lc text;

symbolic procedure string!-upcase text;
   % TEXT in capitals.
   list2string explode2uc text;

symbolic procedure string!-equal(a, b);
   % True if two strings or names are the same but for case.
   explode2lc a = explode2lc b;

symbolic procedure string!=(a, b);
   % True if two strings or names are the same.
   explode2 a = explode2 b;

symbolic procedure string!-lessp(a, b);
   % True if the string A comes before B.
   not string!=(a, b) and orderp(uninterned a, uninterned b);

symbolic procedure string!-concat(a, b);
   % The same as concat.
   concat(a, b);

symbolic procedure list!-to!-string characters;
   % The same as list2string.
   list2string characters;

symbolic procedure list2widestring codes;
   % The same as list2string.
   list2string codes;

symbolic procedure widestring2list text;
   % The codes of the characters of TEXT.
   explodecn text;

symbolic procedure flatsize u;
   % The number of characters that prin1 prints for U.
   length explode u;

symbolic procedure flatsize2 u;
   % The number of characters that prin2 prints for U.
   length explode2 u;

symbolic procedure prin u;
   % The same as prin1.
   prin1 u;

symbolic procedure tab column;
   % The same as ttab.
   ttab column;

% Numbers.

symbolic procedure integerp u;
   % The same as fixp.
   fixp u;

symbolic procedure plusp u;
   % True if U is a number above zero.
   numberp u and u > 0;

symbolic procedure oddp n;
   % True if the integer N is odd.
   not evenp n;

symbolic procedure isqrt n;
   % The integer part of the square root of N.
   integer!-root(n, 2);

symbolic procedure logand(m, n);
   % The same as land.
   land(m, n);

symbolic procedure logor(m, n);
   % The same as lor.
   lor(m, n);

symbolic procedure logxor(m, n);
   % The same as lxor.
   lxor(m, n);

symbolic procedure lognot n;
   % N with every bit inverted.
   -n - 1;

symbolic procedure lnot n;
   % The same as lognot.
   lognot n;

symbolic procedure ash(n, places);
   % The same as lshift.
   lshift(n, places);

symbolic procedure leftshift(n, places);
   % The same as lshift.
   lshift(n, places);

symbolic procedure rightshift(n, places);
   % N shifted to the right.
   lshift(n, -places);

symbolic procedure ileq(m, n);
   % M <= N.
   m <= n;

symbolic procedure igeq(m, n);
   % M >= N.
   m >= n;

symbolic procedure ineq(m, n);
   % True if M and N differ.
   m neq n;

symbolic procedure iminusp n;
   % N < 0.
   n < 0;

symbolic procedure ionep n;
   % N = 1.
   n = 1;

symbolic procedure imin(m, n);
   % The same as min2.
   min2(m, n);

symbolic procedure imax(m, n);
   % The same as max2.
   max2(m, n);
