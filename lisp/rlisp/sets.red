% Lists as sets and as arrangements, and searches in trees.

exports union, intersection, setdiff, subsetp, xnp, repeats, idsort, permp, permutations, comb,
   numlis, atomlis, alistp, add1lis, smember, smemq, smemqlp, treesizep, find_item, every_item;

symbolic macro procedure find_item call;
   % find_item(x, list, test): the first x in the list for which the test holds, or nil.
   {'prog, '(remaining!-items), {'setq, 'remaining!-items, caddr call},
    'again, '(cond ((null remaining!-items) (return nil))),
    {'cond, {{{'lambda, {cadr call}, cadddr call}, '(car remaining!-items)},
             '(return (car remaining!-items))}},
    '(setq remaining!-items (cdr remaining!-items)), '(go again)};

symbolic procedure union(a, b);
   % B, with the items of A that it lacks put in front one by one.
   if null a then b else union(cdr a, if car a member b then b else car a . b);

symbolic procedure intersection(a, b);
   % The items of A that are in B, in the order of A.
   for each item in a join item member b and <<b := delete(item, b); {item}>>;

symbolic procedure setdiff(a, b);
   % A without one occurrence of each item of B.
   if null b then a else setdiff(delete(car b, a), cdr b);

symbolic procedure subsetp(a, b);
   % True if every item of A is in B.
   null a or car a member b and subsetp(cdr a, b);

symbolic procedure xnp(a, b);
   % True if A and B have an item in common, by eq.
   a and (car a memq b or xnp(cdr a, b));

symbolic procedure repeats items;
   % The ITEMS that occur again later.
   for each tail on items join car tail member cdr tail and {car tail};

symbolic procedure idsort names;
   % The identifiers NAMES in alphabetical order.
   sort(names, function orderp);

symbolic procedure permp(a, b);
   % True if B is an even permutation of A.
   begin integer moves;
      for each item in a do <<
         moves := moves + length b - length(item member b);
         b := delete(item, b) >>;
      return evenp moves
   end;

symbolic procedure permutations items;
   % Every ordering of ITEMS.
   if null items then {nil}
   else for n := 1:length items join mapcons(permutations remove(items, n), nth(items, n));

symbolic procedure comb(items, count);
   % Every choice of COUNT of ITEMS, each in their order.
   if count = 0 then {nil}
   else if length items < count then nil
   else nconc(mapcons(comb(cdr items, count - 1), car items), comb(cdr items, count));

symbolic procedure every_item(items, test);
   % True if the function TEST holds for all ITEMS.
   null items or apply1(test, car items) and every_item(cdr items, test);

symbolic procedure numlis items;
   % True if all ITEMS are numbers.
   every_item(items, function numberp);

symbolic procedure atomlis items;
   % True if all ITEMS are atoms.
   every_item(items, function atom);

symbolic procedure alistp items;
   % True if ITEMS is a list of pairs.
   listp items and every_item(items, function pairp);

symbolic procedure add1lis numbers;
   % Each of NUMBERS plus 1.
   for each n in numbers collect n + 1;

symbolic procedure smember(part, tree);
   % True if PART is equal to TREE or to anything in it.
   part = tree or pairp tree and (smember(part, car tree) or smember(part, cdr tree));

symbolic procedure smemq(name, tree);
   % True if the atom NAME occurs in TREE outside quote.
   if atom tree then name eq tree
   else not(car tree eq 'quote) and smemq_in_items(name, tree);

symbolic procedure smemq_in_items(name, items);
   if atom items then name eq items else smemq(name, car items) or smemq_in_items(name, cdr items);

symbolic procedure smemqlp(names, tree);
   % True if any of the atoms NAMES occurs in TREE outside quote.
   names and (smemq(car names, tree) or smemqlp(cdr names, tree));

symbolic procedure atoms_missing(tree, wanted);
   if wanted <= 0 then 0
   else if atom tree then wanted - 1
   else atoms_missing(cdr tree, atoms_missing(car tree, wanted));

symbolic procedure treesizep(tree, count);
   % True if TREE has at least COUNT atoms, counting the nil that ends each list.
   atoms_missing(tree, count) = 0;
