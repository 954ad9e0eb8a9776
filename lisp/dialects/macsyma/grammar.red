% Macsyma's syntax, and the operators that users add to it.
%
% A conditional is (*if* test value ... otherwise), where the last may be missing. A loop is
% (*loop* (word expression) ...), with a clause for each of its words.

exports macsyma_head, macsyma_noun, subscripted_head, remove_syntax;

fluid '(the_syntax!* the_lexeme!* lexeme_kind!*);

symbolic procedure macsyma_head u;
   % The operator that U names: it may be the string that an operator is written with.
   if not stringp u then u else get(spelling_symbol u, 'operator_head) or dialect_name u;

symbolic procedure derived_head(name, spelling, indicator);
   begin scalar head;
      head := dialect_name spelling;
      put(head, indicator, name);
      if indicator eq 'verb then put(head, 'macsyma_rank, 1);
      put(head, 'order_name, get(name, 'order_name) or name);
      return head
   end;

symbolic procedure macsyma_noun name;
   % The operator that stands for the function NAME and does not call it.
   if get(name, 'verb) or not is_dialect_name name or operator_syntax name then name
   else derived_head(name, concat("'", name_spelling name), 'verb);

symbolic procedure subscripted_head name;
   % The operator whose calls are NAME with subscripts.
   get(name, 'subscripted_head)
      or put(name, 'subscripted_head,
             derived_head(name, concat(name_spelling name, "["), 'subscripts_of));

% Readers.

symbolic procedure read_group();
   (if null items then lexeme_error {"the brackets before this are empty"}
    else if cdr items then '!*group!* . items
    else car items) where items = read_items(")", 10);

symbolic procedure read_call head;
   if numberp head then lexeme_error {"expected an operator between a number and `(`"}
   else if stringp head then written_call(macsyma_head head, read_items(")", 10))
   else if atom head then head . read_items(")", 10)
   else '!*apply!* . head . read_items(")", 10);

symbolic procedure written_call(head, args);
   if head eq 'minus and length args = 2 then {'!*plus!*, car args, {'minus, cadr args}}
   else head . args;

symbolic procedure read_subscripts base;
   if idp base then subscripted_head base . read_items("]", 10)
   else '!*index!* . base . read_items("]", 10);

symbolic procedure read_list();
   'list . read_items("]", 10);

symbolic procedure read_quoted();
   begin scalar bracketed, tree;
      if take_spelling "'" then return {'!*twice!*, read_tree 190};
      bracketed := at_spelling "(";
      tree := read_tree 190;
      return if bracketed or atom tree or get(car tree, 'subscripts_of) or car tree eq 'list
            or car tree memq '(!*apply!* !*index!* !*lambda!*) then {'!*quote!*, tree}
         else macsyma_noun car tree . cdr tree
   end;

symbolic procedure read_term subtracted;
   if subtracted then {'minus, read_tree 100} else read_tree 100;

symbolic procedure read_sum(first, subtracted);
   begin scalar terms;
      terms := {read_term subtracted, first};
      while (subtracted := take_spelling "-") or take_spelling "+" do
         terms := read_term subtracted . terms;
      return '!*plus!* . reversip terms
   end;

symbolic procedure read_relation(head, left);
   begin scalar tree;
      tree := {head, left, read_tree 80};
      if flagp(get(the_lexeme!*, 'operator_head), 'macsyma_relation) then
         lexeme_error {"relations do not chain: join them with `and`"};
      return tree
   end;

symbolic procedure read_conditional();
   begin scalar parts;
      repeat <<
         parts := read_tree 45 . parts;
         expect_spelling "then";
         parts := read_tree 25 . parts >>
      until not take_spelling "elseif";
      if take_spelling "else" then parts := read_tree 25 . parts;
      return '!*if!* . reversip(if car parts eq 'false and not evenp length parts then cdr parts
                                else parts)
   end;

deflist('((!*for!* 200) (!*in!* 95) (!*from!* 95) (!*step!* 95) (!*next!* 45) (!*thru!* 95)
          (!*while!* 45) (!*unless!* 45) (!*do!* 25)),
        'clause_power);

symbolic procedure next_clause clauses;
   % Moves past the word that starts a clause, and returns it.
   begin scalar word;
      word := if at_spelling ":" then '!*from!* else get(the_lexeme!*, 'stands_for);
      if null get(word, 'clause_power) then lexeme_error {"expected `do` before", lexeme_text()};
      if atsoc(word, clauses) and not(word memq '(!*while!* !*unless!*))
            or word memq '(!*step!* !*next!*) and xnp('(!*step!* !*next!*), mapovercar clauses) then
         lexeme_error {lexeme_text(), "conflicts with an earlier part of the loop"};
      next_lexeme();
      return word
   end;

symbolic procedure read_loop word;
   begin scalar clauses;
      while <<clauses := {word, read_tree get(word, 'clause_power)} . clauses; word neq '!*do!*>> do
         word := next_clause clauses;
      return '!*loop!* . sort(delete('(!*from!* 1), delete('(!*step!* 1), reversip clauses)),
         function(lambda(a, b); car b memq cdr memq(car a, loop_words())))
   end;

symbolic procedure loop_words();
   '(!*for!* !*in!* !*from!* !*step!* !*next!* !*thru!* !*while!* !*unless!* !*do!*);

% The table.

symbolic procedure define_operator(kind, spelling, head, left, right);
   <<if kind eq 'infix then infix_operator(spelling, head, left, right)
     else if kind eq 'nary then nary_operator(spelling, head, left)
     else if kind eq 'prefix then prefix_operator(spelling, head, right)
     else postfix_operator(spelling, head, left);
     put(spelling_symbol spelling, 'operator_head, head) >>;

symbolic procedure define_relation(spelling, head);
   <<define_operator('infix, spelling, head, 80, 80);
     flag({head}, 'macsyma_relation);
     infix_reader(spelling, 80, function(lambda left; read_relation(head, left))) >>;

symbolic procedure define_loop_word word;
   (<<define_vocabulary {{spelling, word}};
      reserve_words {spelling};
      if word neq '!*in!* then prefix_reader(spelling, function(lambda(); read_loop word)) >>)
      where spelling = list2string delete('!*, delete('!*, explode2 word));

symbolic procedure define_grammar the_syntax!*;
   begin
      define_syntax(the_syntax!*, '((name_letters (!% !_ !\)) (terminators (!; !$))));
      for each entry in '((infix ":" !*assign!* 180 20) (infix "::" !*set!* 180 20)
            (infix ":=" !*define!* 180 20) (postfix "!" factorial 160 nil)
            (postfix "!!" !*double!* 160 nil)
            (infix "^" !*expt!* 140 139) (infix "**" !*expt!* 140 139)
            (infix "^^" !*dotpower!* 140 139) (infix "." !*dot!* 130 129)
            (nary "*" !*times!* 120 120) (infix "/" quotient 120 120) (prefix "-" minus nil 134)
            (nary "+" !*plus!* 100 100) (prefix "not" not nil 70) (nary "and" and 65 65)
            (nary "or" or 60 60) (infix "->" !*arrow!* 80 80)) do
         apply(function define_operator, entry);
      for each entry in '(("=" equal) ("#" neq) ("<" lessp) ("<=" leq) (">" greaterp) (">=" geq)) do
         apply(function define_relation, entry);
      nary_operator(",", dialect_name "ev", 10);
      remprop(dialect_name "ev", 'macsyma_operator);
      infix_reader("+", 100, function(lambda left; read_sum(left, nil)));
      infix_reader("-", 100, function(lambda left; read_sum(left, t)));
      infix_reader("(", 200, function read_call);
      infix_reader("[", 200, function read_subscripts);
      prefix_reader("+", function(lambda(); read_tree 134));
      prefix_reader("?", function(lambda(); read_tree 200));
      for each entry in '(("(" read_group) ("[" read_list) ("'" read_quoted)
                          ("if" read_conditional))
         do prefix_reader(car entry, cadr entry);
      put(spelling_symbol "[", 'operator_head, 'list);
      reserve_words '("then" "else" "elseif");
      mapc(loop_words(), function define_loop_word)
   end;

define_grammar 'macsyma;

% The user's operators. The head of each is the symbol for its spelling.

symbolic procedure new_spelling(what, u);
   begin scalar symbol;
      if idp u then u := name_spelling u;
      if not stringp u or u = "" or digit car explode2 u or find_item(letter, explode2 u,
            blankp letter or letter memq '(!; !$ !" !, !( !))) then
         macsyma_needs(what, u, "the spelling of an operator");
      symbol := spelling_symbol u;
      if get(symbol, 'operator_head) neq symbol and (get(symbol, 'operand_reader)
            or get(symbol, 'follower_reader) or get(symbol, 'stands_for) or u = "]"
            or flagp(symbol, 'reserved_word)) then
         rederr {"The meaning of", u, "is built in, and cannot be changed"};
      note_user_name symbol;
      return u
   end;

symbolic procedure binding_power(what, powers);
   if null powers then 180
   else if fixp car powers and car powers > 0 then car powers
   else macsyma_needs(what, car powers, "a positive binding power");

symbolic procedure add_operator(kind, args);
   begin scalar spelling, left;
      spelling := new_spelling(kind, car args);
      left := binding_power(kind, cdr args);
      define_operator(kind, spelling, spelling_symbol spelling, kind neq 'prefix and left,
         if kind eq 'infix then binding_power(kind, cdr args and cddr args)
         else kind neq 'postfix and left);
      return spelling
   end;

symbolic procedure define_declarer kind;
   macsyma_builtins {{id2string kind, function(lambda args; add_operator(kind, args)), 1,
                      if kind eq 'infix then 3 else 2}};

mapc('(infix nary prefix postfix), function define_declarer);

symbolic procedure add_brackets(opener, closer);
   begin scalar head;
      head := spelling_symbol(opener := new_spelling("matchfix", opener));
      closer := if idp closer then name_spelling closer else closer;
      if not stringp closer or closer = "" then macsyma_needs("matchfix", closer, "a spelling");
      put(head, 'operator_head, head);
      put(head, 'macsyma_brackets, {opener, closer});
      reserve_words {closer};
      prefix_reader(opener, function(lambda(); head . read_items(closer, 10)));
      return opener
   end;

macsyma_builtins '(("matchfix" add_brackets 2 2));

symbolic procedure remove_syntax name;
   % Makes NAME no longer an operator, if the user has made it one.
   if get(name, 'operator_head) eq name then <<
      forget_operator(name_spelling name, name);
      remprop(name, 'macsyma_brackets);
      remprop(name, 'operator_head) >>;
