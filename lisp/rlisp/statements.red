% The syntax of statements. Each parser is called with its keyword as the current token.
%
%     (cond (test value) (t value))          (progn statement ...)
%     (rblock ((name . type) ...) statement-or-label ...)
%     (for name (start step bound) action body)     (foreach name in-or-on list action body)
%     (forall (name ...) condition statement)       (while test body)     (repeat body test)
%     (procedure name mode kind (parameter ...) body help line)

exports rlis, rlistat, endstat, define_keywords;

global '(cursym!*);
fluid '(closing_words!* local_names!* token_start!* token_is_sign!* previous_token!* !*mode
        in_procedure!*
        local_mode!*);   % the mode that a word in front of the current expression asks for

symbolic procedure reading_mode();
   local_mode!* or !*mode;

symbolic procedure define_keywords table;
   % For each (word parser) of TABLE, makes the word start a statement wherever it stands.
   flag(deflist(table, 'stat), 'keyword);

symbolic procedure rlis();
   % Parses `word a, b, c` as (word a b c).
   begin scalar word, items;
      word := cursym!*;
      items := xread nil;
      return word . (items and remcomma items)
   end;

symbolic procedure rlistat words;
   % Makes `word a, b, c` call the function word with the list of the three prefix forms.
   for each word in words do put(word, 'stat, 'rlis);

symbolic procedure endstat();
   % Parses a word that is a statement by itself.
   begin scalar word;
      word := cursym!*;
      if next_token() eq '!*lpar!* then <<next_token(); expect_token '!*rpar!*>>;
      return {word}
   end;

symbolic procedure parse_next();
   <<next_token(); parse_expression()>>;

symbolic procedure parse_if();
   begin scalar test, consequent;
      test := parse_next();
      expect_token 'then;
      consequent := parse_expression();
      return 'cond . {test, consequent} . (accept_token 'else and {{t, parse_expression()}})
   end;

symbolic procedure end_statement(closer, opener, start);
   % Moves past a terminator inside the construction that OPENER began at the position START.
   accept_token '!*semicol!* or cursym!* eq closer or
      syntax_error {"expected `;` or", token_text closer, "before", token_text cursym!*, "in the",
                    token_text opener, "that opens on line", input!-line start};

symbolic procedure parse_group();
   begin scalar start, statements, closing_words!*;
      start := token_start!*;
      statements := {parse_next()};
      while not(cursym!* eq '!*rsqbkt!*) do <<
         end_statement('!*rsqbkt!*, '!*lsqbkt!*, start);
         statements := parse_expression() . statements >>;
      next_token();
      return 'progn . reversip statements
   end;

symbolic procedure parse_locals();
   % After scalar, integer or real: a list of (name type initial-value).
   begin scalar kind, locals, name;
      kind := cursym!*;
      while null locals or cursym!* eq '!*comma!* do <<
         next_token();
         name := take_name "the name of a variable";
         local_names!* := name . local_names!*;
         locals := {name, kind, accept_token 'setq and parse_expression()} . locals >>;
      return reversip locals
   end;

symbolic procedure at_declaration();
   cursym!* memq '(scalar integer real) and not(cursym!* memq local_names!*)
      and idp peek_token() and not(peek_token() eq 'procedure or get(peek_token(), 'infix));

symbolic procedure before_colon();
   <<skip_blanks(); peekch() eq '!: and peek_token() eq '!*colon!*>>;

symbolic procedure parse_block_body start;
   % The statements and labels up to end.
   begin scalar statements, statement;
      while not(cursym!* eq 'end) do
         if (idp cursym!* and not token_is_sign!* or fixp cursym!*) and before_colon()
            then <<statements := cursym!* . statements; next_token(); next_token()>>
         else <<
            statement := parse_expression();
            if pairp statement then statements := statement . statements;
            end_statement('end, 'begin, start) >>;
      return reversip statements
   end;

symbolic procedure parse_block();
   begin scalar start, outer_names, locals, body, closing_words!*;
      start := token_start!*;
      outer_names := local_names!*;
      next_token();
      while accept_token '!*semicol!* or at_declaration() do
         if at_declaration() then locals := append(locals, parse_locals());
      body := parse_block_body start;
      local_names!* := outer_names;
      next_token();
      return 'rblock . (for each local in locals collect car local . cadr local) .
         append(for each local in locals join caddr local and {{'setq, car local, caddr local}},
                body)
   end;

symbolic procedure parse_begin();
   % A block. Words after its end are a comment.
   begin scalar block;
      block := parse_block();
      if idp cursym!* and not(token_is_sign!* or get(cursym!*, 'infix)) then
         while not at_closer() do next_token();
      return block
   end;

symbolic procedure parse_return();
   {'return, <<next_token(); not at_closer() and parse_expression()>>};

symbolic procedure parse_go();
   <<if next_token() eq 'to then next_token(); next_token(); {'go, previous_token!*}>>;

symbolic procedure parse_while();
   <<next_token(); {'while, parse_until '(do), <<expect_token 'do; parse_expression()>>}>>;

symbolic procedure parse_repeat();
   {'repeat, next_token() neq 'until and parse_until '(until),
    <<expect_token 'until; parse_expression()>>};

symbolic procedure loop_actions();
   '(do sum product collect join conc);

symbolic procedure parse_scope(names, parser);
   % What PARSER reads while NAMES are variables.
   bind!-call('local_names!*, append(names, local_names!*), parser);

symbolic procedure parse_action name;
   % The list of the action and the body of a loop over the variable NAME.
   if not(cursym!* memq loop_actions())
      then syntax_error {"expected do, sum, product, collect or join before", token_text cursym!*}
   else {if cursym!* eq 'conc then 'join else cursym!*, parse_scope({name}, function parse_next)};

symbolic procedure parse_for_each();
   begin scalar name, kind;
      next_token();
      name := take_name "the loop's variable";
      kind := cursym!*;
      if not accept_token 'on then expect_token 'in;
      return 'foreach . name . kind . parse_until loop_actions() . parse_action name
   end;

symbolic procedure parse_range();
   begin scalar start, increment;
      start := parse_until '(step until);
      increment := 1;
      if accept_token 'step then <<increment := parse_until '(until); expect_token 'until>>
      else if not accept_token 'until then expect_token '!*colon!*;
      return {start, increment, parse_until loop_actions()}
   end;

symbolic procedure parse_names();
   begin scalar names;
      names := {take_name "a name"};
      while accept_token '!*comma!* do names := take_name "a name" . names;
      return reversip names
   end;

symbolic procedure parse_for_all();
   begin scalar names, condition;
      next_token();
      names := parse_names();
      if accept_token 'such then <<
         expect_token 'that;
         condition := parse_until '(let match clear saveas for forall) >>;
      return {'forall, names, condition, parse_expression()}
   end;

symbolic procedure parse_for();
   begin scalar name;
      if next_token() eq 'each then return parse_for_each();
      if cursym!* eq 'all then return parse_for_all();
      name := take_name "the loop's variable";
      if not accept_token 'equal then expect_token 'setq;
      return 'for . name . parse_range() . parse_action name
   end;

symbolic procedure skip_type();
   % A parameter, or a heading, may be followed by a colon and a type, which is only a remark.
   if accept_token '!*colon!* then parse_operand();

symbolic procedure parse_parameters();
   % Names, with or without brackets, up to a terminator.
   begin scalar bracketed, names;
      bracketed := accept_token '!*lpar!*;
      while if names then accept_token '!*comma!* else not flagp(cursym!*, 'delim) do <<
         names := take_name "a name" . names;
         skip_type() >>;
      if bracketed then expect_token '!*rpar!*;
      skip_type();
      if not(cursym!* eq '!*semicol!*) then expect_token '!*semicol!*;
      return reversip names
   end;

symbolic procedure parse_lambda();
   % In algebraic mode lambda is an ordinary name.
   begin scalar names;
      next_token();
      if reading_mode() neq 'symbolic then
         return if cursym!* eq '!*lpar!* then 'lambda . parse_items '!*rpar!* else 'lambda;
      names := parse_parameters();
      return {'lambda, names, parse_scope(names, function parse_next)}
   end;

symbolic procedure parse_heading();
   % The name and the parameters of a procedure, which may be written with an infix operator.
   begin scalar name;
      name := cursym!*;
      if not idp name or flagp(name, 'delim) then take_name "the name of the procedure";
      if not get(next_token(), 'infix) or flagp(peek_token(), 'delim) then
         return name . parse_parameters();
      next_token();
      return previous_token!* . name . parse_parameters()
   end;

symbolic procedure parse_definition(mode, kind);
   begin scalar line, heading, help, in_procedure!*;
      in_procedure!* := t;
      line := input!-line token_start!*;
      expect_token 'procedure;
      heading := parse_heading();
      help := leading_comment();
      return {'procedure, car heading, mode, kind, cdr heading,
              parse_scope(cdr heading, function parse_next), help, line}
   end;

symbolic procedure parse_procedure();
   parse_definition(nil, 'expr);

symbolic procedure parse_qualified();
   % A word such as inline or integer, which is special only in front of procedure.
   begin scalar word;
      word := cursym!*;
      next_token();
      return if word memq '(integer real) then parse_definition(word, 'expr)
         else if word eq 'expr or word memq '(inline smacro) and reading_mode() neq 'symbolic
            then parse_definition(nil, 'expr)
         else bind!-call('local_mode!*, 'symbolic, function(lambda(); parse_definition(nil, word)))
   end;

symbolic procedure parse_mode();
   begin scalar mode;
      mode := if cursym!* eq 'lisp then 'symbolic else cursym!*;
      next_token();
      return if at_closer() then {mode}
         else {mode, bind!-call('local_mode!*, mode, function parse_expression)}
   end;

symbolic procedure parse_braces();
   'list . parse_items '!*rcbkt!*;

symbolic procedure parse_free_variable();
   % ~x. In ~f(x) the mark is on the name of the operator.
   <<next_token(); {'!~, parse_operand()}>>;

symbolic procedure parse_name_list();
   begin scalar word;
      word := cursym!*;
      next_token();
      if not accept_token '!*lpar!* then return word . (not at_closer() and parse_any_names());
      return prog1(word . parse_any_names(), expect_token '!*rpar!*)
   end;

symbolic procedure parse_any_names();
   % Tokens separated by commas, whatever else they may mean.
   begin scalar names;
      while null names or accept_token '!*comma!* do <<names := cursym!* . names; next_token()>>;
      return reversip names
   end;

define_keywords '((if parse_if) (!*lsqbkt!* parse_group) (begin parse_begin) (return parse_return)
                  (go parse_go) (goto parse_go) (while parse_while) (repeat parse_repeat)
                  (for parse_for) (foreach parse_for_each) (forall parse_for_all)
                  (procedure parse_procedure) (symbolic parse_mode) (lisp parse_mode)
                  (algebraic parse_mode) (!*lcbkt!* parse_braces) (!~ parse_free_variable));

put('lambda, 'stat, 'parse_lambda);
for each word in '(expr inline smacro macro fexpr integer real) do
   put(word, 'stat, 'parse_qualified);
flag('(parse_qualified), 'qualifier);
define_keywords(for each word in '(exports imports infix precedence) collect
                   {word, 'parse_name_list});
rlistat '(write);
