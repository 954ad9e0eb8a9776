% Predicates and conditionals.
%
% The truth of a predicate is true, false, or the predicate with what is known taken out of it.

exports macsyma_truth, must_hold, is_macsyma_relation, as_fact, opposite_predicate;

fluid '(predicate_errors!*);

deflist('((greaterp leq) (leq greaterp) (lessp geq) (geq lessp) (equal neq) (neq equal)
          (!*equal!* !*notequal!*) (!*notequal!* !*equal!*)),
        'macsyma_opposite);

deflist('((!*equal!* equal) (!*notequal!* neq)), 'fact_relation);
deflist('((equal !*equal!*) (neq !*notequal!*)), 'relation_on_values);

symbolic procedure is_macsyma_relation u;
   % True if U compares two values.
   pairp u and get(car u, 'macsyma_opposite) and length u = 3;

symbolic procedure as_fact u;
   % The relation U on values, as the package assume writes it.
   (get(car u, 'fact_relation) or car u) . cdr u;

symbolic procedure infinite_rank u;
   if u eq 'infinity then 1 else if u eq '!*minf!* or u = '(times -1 infinity) then -1 else 0;

symbolic procedure equal_lists(a, b);
   if length a neq length b then 'false
   else connected('and, for each both in pair(a, b) collect {'!*equal!*, car both, cdr both},
                  function macsyma_truth);

symbolic procedure relation_value(head, a, b);
   if head memq '(equal neq) then macsyma_boolean((a = b) eq (head eq 'equal))
   else if fixp a and fixp b then
      macsyma_boolean(number_sign(a - b) member get(car as_fact {head}, 'relation_signs))
   else if infinite_rank a neq infinite_rank b then
      relation_value(head, infinite_rank a, infinite_rank b)
   else if head eq '!*equal!* and eqcar(a, 'list) and eqcar(b, 'list) then equal_lists(cdr a, cdr b)
   else not(eqcar(a, 'list) or eqcar(b, 'list)) and relation_truth as_fact {head, a, b}
      or {head, a, b};

symbolic procedure opposite_predicate u;
   % The predicate that is true where U is false.
   if u memq '(true false) then macsyma_boolean(u eq 'false)
   else if is_macsyma_relation u then get(car u, 'macsyma_opposite) . cdr u
   else if eqcar(u, 'not) then cadr u
   else if eqcar(u, 'and) or eqcar(u, 'or) then
      (if car u eq 'and then 'or else 'and) . mapcar(cdr u, function opposite_predicate)
   else {'not, u};

symbolic procedure connected(head, parts, judge);
   % The truth of and or or on PARTS. The function JUDGE gives theirs, until one decides it.
   begin scalar decisive, truth, open;
      decisive := macsyma_boolean(head eq 'or);
      while parts and (truth := apply1(judge, car parts)) neq decisive do <<
         if truth neq opposite_predicate decisive then
            open := append_reversed(if eqcar(truth, head) then cdr truth else {truth}, open);
         parts := cdr parts >>;
      return if parts then decisive else if null open then opposite_predicate decisive
         else if cdr open then head . reversip open else car open
   end;

symbolic procedure macsyma_truth u;
   % The truth of the value U.
   if is_macsyma_relation u then
      relation_value(car u, simplified_value cadr u, simplified_value caddr u)
   else if eqcar(u, 'and) or eqcar(u, 'or) then connected(car u, cdr u, function macsyma_truth)
   else if eqcar(u, 'not) then opposite_predicate macsyma_truth cadr u
   else u;

symbolic procedure simplify_connective call;
   % The simplifier decides no relation.
   if car call eq 'not then opposite_predicate carx(cdr call, 'not)
   else connected(car call, cdr call, function(lambda part; part));

for each head in '(and or not) do put(head, 'macsyma_simplifier, 'simplify_connective);

symbolic procedure decided truth;
   if truth memq '(true false) then truth
   else rederr {"Cannot decide whether", macsyma_text truth, "is true"};

symbolic procedure tree_truth tree;
   (if predicate_errors!* then decided truth else truth)
      where truth = macsyma_truth macsyma_eval tree;

symbolic procedure must_hold tree;
   % Whether the predicate TREE holds. It is an error if that cannot be told.
   decided tree_truth tree eq 'true;

symbolic procedure evaluate_and trees;
   connected('and, trees, function tree_truth);

symbolic procedure evaluate_or trees;
   connected('or, trees, function tree_truth);

symbolic procedure evaluate_not tree;
   opposite_predicate tree_truth tree;

symbolic procedure evaluate_is tree;
   (if truth memq '(true false) then truth else macsyma_name "unknown")
      where truth = tree_truth tree;

symbolic procedure evaluate_maybe tree;
   evaluate_is tree where predicate_errors!* = nil;

symbolic procedure evaluate_conditional parts;
   % The branches of one that stays get the values of their variables, but nothing in them runs.
   if null parts then 'false
   else if null cdr parts then macsyma_eval car parts
   else (if truth eq 'true then macsyma_eval cadr parts
         else if truth eq 'false then evaluate_conditional cddr parts
         else '!*if!* . truth . for each part in cdr parts collect
            quoted_value values_put_in(part, nil))
      where truth = tree_truth car parts;

symbolic procedure sign_word u;
   if is_general_real u or not smemq('i, u) then
      macsyma_name id2string sign_name(if infinite_rank u = 0 then deduced_signs u
                                       else {infinite_rank u})
   else macsyma_needs("sign", u, "a real value");

macsyma_specials '((and evaluate_and 0) (or evaluate_or 0) (not evaluate_not 1 1)
                   (!*if!* evaluate_conditional 2) ("is" evaluate_is 1 1)
                   ("maybe" evaluate_maybe 1 1));

macsyma_builtins '(("sign" sign_word 1 1));

flag({'and, 'or, 'not, '!*if!*, '!*group!*, macsyma_name "is"}, 'binds_nothing);
