% The list functions of Standard Lisp that the kernel does not have, and the usual extensions.

exports first, second, third, rest, lastcar, nth, pnth, listp, list2, list3, copy, remove, delete,
   delasc, pair, sassoc, rassoc, assoc2, subst, sublis, subla, deflist, aconc, aconc!*, nconc!*,
   reversip!*, append_reversed, nlist, map, mapc, mapcan, mapcar, mapcon, maplist, mapcons,
   mapovercar, revpr, carx, mkquote, flagpcar, constantp, expand, sort, first_items;

symbolic procedure define_selector(outer, inner);
   % Defines the composition of car or cdr, as OUTER is a or d, with the selector INNER.
   begin scalar name, body;
      name := intern list2string('c . outer . cdr explode2 inner);
      body := {'lambda, '(u), {if outer eq 'a then 'car else 'cdr, {inner, 'u}}};
      if lengthc inner > 4 then setcar(cdar cddr body, car cddr get(inner, 'inline));
      putd!-system(name, 'expr, body);
      put(name, 'inline, body);
      put(name, 'help, '(u) . "A composition of car and cdr, named by its middle letters.");
      return name
   end;

for each inner in '(caar cadr cdar cddr) do
   for each outer in '(a d) do
      begin scalar longer;
         longer := define_selector(outer, inner);
         for each outermost in '(a d) do define_selector(outermost, longer)
      end;

symbolic inline procedure first items;
   % The first of ITEMS.
   car items;

symbolic inline procedure second items;
   % The second of ITEMS.
   cadr items;

symbolic inline procedure third items;
   % The third of ITEMS.
   caddr items;

symbolic inline procedure rest items;
   % ITEMS without the first.
   cdr items;

symbolic inline procedure mkquote u;
   % The Lisp form whose value is U.
   {'quote, u};

symbolic procedure lastcar items;
   % The last of ITEMS.
   car lastpair items;

symbolic procedure pnth(items, n);
   % The tail of ITEMS that starts at item N, counting from 1.
   if atom items or n < 1 then rederr "Index out of range"
   else if n = 1 then items
   else pnth(cdr items, n - 1);

symbolic procedure nth(items, n);
   % Item N of ITEMS, counting from 1.
   car pnth(items, n);

put('nth, 'setqfn, '(lambda (items n value) (setcar (pnth items n) value)));

symbolic procedure first_items(items, count);
   % A list of the first COUNT of ITEMS, or of all if there are fewer.
   begin scalar taken;
      while items and count > 0 do <<
         taken := car items . taken;
         items := cdr items;
         count := count - 1 >>;
      return reversip taken
   end;

symbolic procedure listp u;
   % True if U is nil or a list that ends in nil.
   null u or pairp u and null cdr lastpair u;

symbolic procedure list2(a, b);
   % The list of A and B.
   {a, b};

symbolic procedure list3(a, b, c);
   % The list of A, B and C.
   {a, b, c};

symbolic procedure nlist(item, count);
   % A list of COUNT times ITEM.
   begin scalar items;
      while count > 0 do <<items := item . items; count := count - 1>>;
      return items
   end;

symbolic procedure append_reversed(items, tail);
   % ITEMS in the opposite order, in front of TAIL.
   if atom items then tail else append_reversed(cdr items, car items . tail);

symbolic procedure reversip!* items;
   % The same as reversip.
   reversip items;

symbolic procedure aconc(items, item);
   % ITEMS, changed to end with ITEM.
   nconc(items, {item});

symbolic procedure aconc!*(items, item);
   % ITEMS followed by ITEM. It may change ITEMS.
   nconc(items, {item});

symbolic procedure nconc!*(front, back);
   % The same as nconc.
   nconc(front, back);

symbolic procedure without_cell(items, cell);
   % ITEMS without the item in CELL, sharing what follows it; ITEMS itself if CELL is nil.
   begin scalar before;
      if null cell then return items;
      while not(items eq cell) do <<before := car items . before; items := cdr items>>;
      return reversip2(before, cdr cell)
   end;

symbolic procedure remove(items, n);
   % ITEMS without item N, counting from 1.
   without_cell(items, pnth(items, n));

symbolic procedure delete(item, items);
   % ITEMS without the first that is equal to ITEM.
   without_cell(items, item member items);

symbolic procedure delasc(key, pairs);
   % PAIRS without the first whose car is equal to KEY.
   if assoc(key, pairs) then without_cell(pairs, assoc(key, pairs) memq pairs) else pairs;

symbolic procedure pair(keys, values);
   % The list of each of KEYS paired with the corresponding one of VALUES.
   if length keys neq length values then rederr "pair needs two lists of one length"
   else for each key in keys collect
      begin scalar value;
         value := car values;
         values := cdr values;
         return key . value
      end;

symbolic procedure sassoc(key, pairs, otherwise);
   % As assoc, but the value of the function OTHERWISE if KEY is not there.
   assoc(key, pairs) or funcall otherwise;

symbolic procedure rassoc(value, pairs);
   % The first of PAIRS whose cdr is equal to VALUE.
   for each entry in pairs do if pairp entry and cdr entry = value then return entry;

symbolic procedure assoc2(value, pairs);
   % The same as rassoc.
   rassoc(value, pairs);

symbolic procedure revpr u;
   % The pair U with its car and cdr exchanged.
   cdr u . car u;

symbolic procedure copy tree;
   % TREE with all its pairs made anew.
   sublis(nil, tree);

symbolic procedure sublis(pairs, tree);
   % A copy of TREE in which each part that is the car of one of PAIRS is its cdr.
   begin scalar found, before;
      while null(found := assoc(tree, pairs)) and pairp tree do <<
         before := sublis(pairs, car tree) . before;
         tree := cdr tree >>;
      return reversip2(before, if found then cdr found else tree)
   end;

symbolic procedure subst(new, old, tree);
   % A copy of TREE with NEW for each part, other than nil, that is equal to OLD.
   sublis(old and {old . new}, tree);

symbolic procedure subla(pairs, tree);
   % TREE with each atom that is the car of one of PAIRS replaced by its cdr.
   begin scalar found, before;
      if null pairs then return tree;
      while pairp tree do <<before := subla(pairs, car tree) . before; tree := cdr tree>>;
      found := tree and atsoc(tree, pairs);
      return reversip2(before, if found then cdr found else tree)
   end;

symbolic procedure deflist(entries, indicator);
   % For each entry (id value), gives id that value under INDICATOR. Returns the ids.
   for each entry in entries collect <<put(car entry, indicator, cadr entry); car entry>>;

symbolic procedure mapc(items, fn);
   % Calls FN on each of ITEMS.
   for each item in items do apply1(fn, item);

symbolic procedure mapcar(items, fn);
   % The list of the values of FN on each of ITEMS.
   for each item in items collect apply1(fn, item);

symbolic procedure mapcan(items, fn);
   % The lists that FN gives for each of ITEMS, joined.
   for each item in items join apply1(fn, item);

symbolic procedure tails items;
   begin scalar all;
      while items do <<all := items . all; items := cdr items>>;
      return reversip all
   end;

symbolic procedure map(items, fn);
   % Calls FN on each tail of ITEMS.
   mapc(tails items, fn);

symbolic procedure maplist(items, fn);
   % The list of the values of FN on each tail of ITEMS.
   mapcar(tails items, fn);

symbolic procedure mapcon(items, fn);
   % The lists that FN gives for each tail of ITEMS, joined.
   mapcan(tails items, fn);

symbolic procedure mapcons(lists, item);
   % Each of LISTS with ITEM in front.
   for each items in lists collect item . items;

symbolic procedure mapovercar pairs;
   % The car of each of PAIRS.
   for each entry in pairs collect car entry;

symbolic procedure carx(args, name);
   % The only one of ARGS, which are the arguments of NAME.
   if args and null cdr args then car args
   else rederr {name, "takes 1 argument, not", length args};

symbolic procedure flagpcar(u, indicator);
   % True if U is a pair whose car has the flag.
   pairp u and flagp(car u, indicator);

symbolic procedure constantp u;
   % True if U is neither a pair nor an identifier, and so evaluates to itself.
   not(pairp u or idp u);

symbolic procedure expand(forms, name);
   % FORMS combined from the right by calls of the binary function NAME.
   if null cdr forms then car forms else {name, car forms, expand(cdr forms, name)};

symbolic procedure merge_sorted(early, late, before);
   begin scalar merged;
      while early and late do
         if apply2(before, car late, car early) and not apply2(before, car early, car late)
            then <<merged := car late . merged; late := cdr late>>
         else <<merged := car early . merged; early := cdr early>>;
      return reversip2(merged, early or late)
   end;

symbolic procedure sort_front(items, count, before);
   if count = 1 then {car items}
   else merge_sorted(sort_front(items, count/2, before),
                     sort_front(pnth(items, count/2 + 1), count - count/2, before), before);

symbolic procedure sort(items, before);
   % A copy of ITEMS in which x precedes y if BEFORE(x, y). Ties keep their order.
   items and sort_front(items, length items, before);
