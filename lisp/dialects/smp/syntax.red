% SMP's input syntax, as a table for the reader of the package dialectkit.
%
% The binding powers, from loose to tight:
%
%     10 ;    20 : :: _:    30 -> -->    40 _=    50 |    60 &    70 ~    80 relations
%     85 the user's infix operators    90 + -    100 * /    110 a sign    120 .    130 **    140 ^
%     150 the user's prefix and postfix operators    160 projection and !

exports smp_negated;

fluid '(the_syntax!* the_lexeme!* lexeme_kind!*);

symbolic procedure smp_negated u;
   % The negative of U, not evaluated. The sign joins a product rather than multiplying it out.
   if is_general_number u then number_product(-1, u)
   else if not(eqcar(u, 'times) and cdr u) then {'times, -1, u}
   else if is_general_number cadr u then 'times . smp_negated cadr u . cddr u
   else 'times . (-1) . cdr u;

symbolic procedure read_term sign;
   if sign eq 'minus then smp_negated read_tree 90 else read_tree 90;

symbolic procedure read_sum(left, sign);
   begin scalar terms;
      terms := {left};
      repeat terms := read_term sign . terms
      until null(sign := take_spelling "+" and 'plus or take_spelling "-" and 'minus);
      return 'plus . reversip terms
   end;

symbolic procedure next_in_product();
   if take_spelling "/" then 'below
   else (take_spelling "*" or starts_operand() and null get(the_lexeme!*, 'follower_reader))
      and 'above;

symbolic procedure read_product(left, place);
   begin scalar factors;
      factors := if eqcar(left, 'times) and cdr left and cadr left = -1 then reverse cdr left
         else {left};
      repeat factors := (if place eq 'below then {'expt, read_tree 100, -1} else read_tree 100)
                           . factors
      until null(place := next_in_product());
      return 'times . reversip factors
   end;

symbolic procedure relation_table();
   '(("=" . equal) ("~=" . neq) ("<" . lessp) ("<=" . leq) (">" . greaterp) (">=" . geq));

symbolic procedure read_relations(left, name);
   % a<b<c is a<b & b<c.
   begin scalar relations, next;
      repeat <<
         relations := {name, left, left := read_tree 80} . relations;
         next := find_item(entry, relation_table(), take_spelling car entry);
         name := next and cdr next >>
      until null next;
      return if cdr relations then 'and . reversip relations else car relations
   end;

symbolic procedure read_steps left;
   % What follows the last semicolon may be nothing, which is Null.
   begin scalar steps;
      steps := {left};
      repeat steps := (if starts_operand() then read_tree 10 else '!Null) . steps
      until not take_spelling ";";
      return '!Proc . reversip steps
   end;

symbolic procedure read_projection left;
   % f[i][j] is f[i,j], unless f is the system's.
   (if pairp left and smp_is_user car left then append(left, filters) else smp_call(left, filters))
      where filters = read_items("]", 0);

symbolic procedure is_entry u;
   pairp u and car u memq '(!Set !Setd) and length u = 3 and eqcar(cadr u, '!*sequence!*);

symbolic procedure entry_for(u, position);
   if not is_entry u then {'!*entry!*, position, u}
   else {'!*entry!*, if length cadr u = 2 then cadadr u else cadr u,
         if car u eq '!Setd then {'!*delayed!*, caddr u} else caddr u};

symbolic procedure read_list();
   begin scalar items; integer position;
      items := read_items("}", 0);
      return if null find_item(u, items, is_entry u) then 'list . items
         else '!*table!* . for each u in items collect entry_for(u, position := position + 1)
   end;

symbolic procedure read_generic mark;
   if lexeme_kind!* eq 'word or fixp the_lexeme!* then
      prog1(smp_generic(mark, get(the_lexeme!*, 'oldnam) or the_lexeme!*), next_lexeme())
   else lexeme_error {"expected a name after", concat("`", mark, "`")};

symbolic procedure read_properties();
   (if idp u and not get(u, 'smp_generic) then smp_property_symbol u else {'!Prop, u})
      where u = read_tree 160;

symbolic procedure define_assignment(spelling, head);
   % With nothing on the right, it removes a value.
   <<infix_operator(spelling, head, 20, 19);
     infix_reader(spelling, 20, function(lambda left;
        head . left . (starts_operand() and {read_tree 19}))) >>;

symbolic procedure define_relation(spelling, head);
   <<infix_operator(spelling, head, 80, 80);
     infix_reader(spelling, 80, function(lambda left; read_relations(left, head))) >>;

symbolic procedure define_operands();
   <<bracket_pair("(", ")");
     bracket_pair("[", "]");
     bracket_pair("{", "}");
     prefix_reader("(", function(lambda(); prog1(read_tree 0, expect_spelling ")")));
     prefix_reader("[", function(lambda(); '!*sequence!* . read_items("]", 0)));
     prefix_reader("{", function read_list);
     prefix_reader("$", function(lambda(); read_generic "$"));
     prefix_reader("$$", function(lambda(); read_generic "$$"));
     prefix_reader("_", function read_properties);
     prefix_reader("%", function(lambda(); {'!*last!*}));
     infix_reader("[", 160, function read_projection) >>;

symbolic procedure define_arithmetic();
   <<infix_reader("+", 90, function(lambda left; read_sum(left, 'plus)));
     infix_reader("-", 90, function(lambda left; read_sum(left, 'minus)));
     infix_reader("*", 100, function(lambda left; read_product(left, 'above)));
     infix_reader("/", 100, function(lambda left; read_product(left, 'below)));
     prefix_reader("-", function(lambda(); smp_negated read_tree 110));
     prefix_reader("+", function(lambda(); read_tree 110));
     nary_operator(".", '!Dot, 120);
     nary_operator("**", '!Omult, 130);
     infix_operator("^", 'expt, 140, 139);
     postfix_operator("!", 'factorial, 160) >>;

symbolic procedure define_statements();
   <<nary_operator(";", '!Proc, 10);
     infix_reader(";", 10, function read_steps);
     define_assignment(":", '!Set);
     define_assignment("::", '!Setd);
     infix_operator("_:", '!Tyset, 20, 19);
     infix_operator("->", 'replaceby, 30, 30);
     infix_operator("-->", '!Repd, 30, 30);
     infix_operator("_=", '!Cond, 40, 40);
     nary_operator("|", 'or, 50);
     nary_operator("&", 'and, 60);
     prefix_operator("~", 'not, 70);
     for each entry in relation_table() do define_relation(car entry, cdr entry) >>;

define_syntax('smp, {{'terminators, {!$eol!$}}, '(juxtaposition "*"), '(no_exponents t)});

<<define_operands(); define_arithmetic(); define_statements()>> where the_syntax!* = 'smp;

% The user's operators. They are for input only, so the printer is not told of them.

symbolic procedure check_spelling spelling;
   if spelling = "" or digit car explode2 spelling or spelling member '("$" "$$" ";" ":") or
         find_item(letter, explode2 spelling, blankp letter or letter memq explode2 "()[]{},""")
      then rederr {smp_brief spelling, "cannot be an operator"};

symbolic procedure set_syntax(spelling, head, kind);
   stringp spelling and kind member '(1 2 3) and <<
      check_spelling spelling;
      if kind = 1 then prefix_reader(spelling, function(lambda(); smp_call(head, {read_tree 150})))
      else if kind = 2 then infix_reader(spelling, 150, function(lambda u; smp_call(head, {u})))
      else infix_reader(spelling, 85, function(lambda u; smp_call(head, {u, read_tree 85})));
      '!Null >>;

smp_procedures '((!Sxset set_syntax 3 3 t nil t));
