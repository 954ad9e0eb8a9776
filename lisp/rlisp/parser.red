% Expressions, by operator precedence.
%
% The properties of a token say how it parses: infix is its precedence, unary the operator that it
% stands for in front of an operand, and stat the function that reads what it starts. The flags
% right and nary give the grouping, and delim marks a token that ends an expression. Every parsing
% function starts at the current token and leaves current the first one that it did not use.

exports xread, xread1, remcomma, parse_expression, parse_until, parse_items, parse_operand,
   accept_token, expect_token, at_closer, token_text, rank_operator, take_name;

global '(cursym!* preclis!*);
fluid '(token_is_sign!* previous_token!* token_start!*
        nesting_depth!*  % how many operands enclose the one being read
        in_procedure!*   % true while the body of a procedure is read or translated
        closing_words!*  % words that end an expression just here, as do does after while
        local_names!*);  % names of variables, which are no keywords inside their scope

nesting_depth!* := 0;

symbolic procedure number_operators();
   begin scalar level;
      level := 0;
      for each name in preclis!* do put(name, 'infix, level := level + 1)
   end;

preclis!* := '(where setq replaceby when or and member memq equal neq eq geq greaterp leq lessp
               iequal igreaterp ilessp freeof !*interval!* !.!/ !.!+ !.!* !.!^ plus iplus2
               difference idifference times itimes2 quotient iquotient slash mod expt cons);
number_operators();

flag('(setq cons !.!+ !.!*), 'right);
flag('(or and plus times), 'nary);
deflist('((plus plus) (difference minus) (quotient recip)), 'unary);
deflist('((minus plus) (recip times)), 'alt);
flag(!$eof!$ . '(!*semicol!* !*comma!* !*colon!* !*rpar!* !*rcbkt!* !*rsqbkt!* then else end),
     'delim);

symbolic procedure rank_operator(name, below);
   % Makes NAME an infix operator that binds just more tightly than BELOW.
   begin
      if name eq below or not(below memq preclis!*) then typerr(below, "infix operator");
      preclis!* := for each other in delete(name, preclis!*) join
         if other eq below then {other, name} else {other};
      number_operators()
   end;

symbolic procedure hexadecimal_text(n, width);
   if n = 0 and width <= 0 then ""
   else concat(hexadecimal_text(n/16, width - 1),
               nth(explode2 "0123456789ABCDEF", remainder(n, 16) + 1));

symbolic procedure token_text token;
   % TOKEN as it is written, for a message.
   if token eq !$eof!$ then "the end of the input"
   else if decimalp token then "a number"
   else if idp token and lengthc token = 1 and id2int token > 127 and not liter token then
      concat("`", token, "` (U+", hexadecimal_text(id2int token, 4), ")")
   else concat("`", get(token, 'prtch) or token, "`");

symbolic procedure accept_token token;
   % Moves on if the current token is TOKEN; true if it was.
   cursym!* eq token and <<next_token(); t>>;

symbolic procedure expect_token token;
   % Moves past TOKEN, which must be current.
   accept_token token or syntax_error {"expected", token_text token, "before", token_text cursym!*};

symbolic procedure take_name what;
   % The current token, which must be an identifier, and moves on. WHAT says what it names.
   if not idp cursym!* or token_is_sign!* or flagp(cursym!*, 'delim)
      then syntax_error {"expected", what, "before", token_text cursym!*}
   else <<next_token(); previous_token!*>>;

symbolic procedure at_closer();
   % True if the current token ends an expression.
   flagp(cursym!*, 'delim) or cursym!* memq closing_words!*;

symbolic procedure finds_comma();
   % True if the brackets that come next hold a list of expressions.
   begin scalar depth;
      next_token();
      depth := 1;
      while depth > 0 and not(cursym!* eq !$eof!$) and not(depth = 1 and
            (cursym!* memq '(!*comma!* where) or get(cursym!*, 'stat) and not token_is_sign!*
             or cursym!* eq '!*lsqbkt!*)) do
         if next_token() memq '(!*lpar!* !*lcbkt!*) then depth := depth + 1
         else if cursym!* memq '(!*rpar!* !*rcbkt!*) then depth := depth - 1;
      return cursym!* eq '!*comma!*
   end;

symbolic procedure at_operand();
   % An infix word is an operand if nothing follows it, as in `function lessp`, or if several
   % arguments do, as in `not and(a, b)`.
   not at_closer() and
      (null get(cursym!*, 'infix) or not token_is_sign!* and
         (flagp(peek_token(), 'delim) or peek_token() memq closing_words!*
          or cursym!* memq local_names!* and get(peek_token(), 'infix)
             and not get(peek_token(), 'unary)
          or peek_token() eq '!*lpar!* and look_ahead function finds_comma));

symbolic procedure parse_items closer;
   % The expressions, separated by commas, between the current token and CLOSER.
   begin scalar opener, start, items, closing_words!*;
      opener := cursym!*;
      start := token_start!*;
      next_token();
      if not(cursym!* eq closer) then items := parse_list 0;
      accept_token closer or
         syntax_error {"expected", token_text closer, "before", token_text cursym!*, "to close the",
                       token_text opener, "on line", input!-line start, "at column",
                       car input!-excerpt start};
      return items
   end;

symbolic procedure parse_list level;
   begin scalar items;
      items := {parse_above level};
      while accept_token '!*comma!* do items := parse_above level . items;
      return reversip items
   end;

symbolic procedure parse_argument head;
   % sin x^2 is a power of the sine, but nobody means that by precision 10^3.
   if flagp(head, 'takes_power) then parse_above(get('expt, 'infix) - 1) else parse_operand();

flag('(precision), 'takes_power);

symbolic procedure parse_application head;
   % HEAD, applied to whatever arguments follow it.
   if cursym!* eq '!*lpar!* then head . parse_items '!*rpar!*
   else if at_operand() then {head, parse_argument head}
   else head;

symbolic procedure parse_brackets();
   begin scalar items;
      items := parse_items '!*rpar!*;
      return if null items then nil
         else if cdr items then '!*comma!* . items
         else if eqcar(car items, 'lambda) then parse_application car items
         else car items
   end;

symbolic procedure has_meaning word;
   getd word or boundp word or
      (for each key in '(avalue rtype simpfn psopfn) do if get(word, key) then return t);

symbolic procedure is_free_for_command word;
   % A statement whose parser is flagged contextual takes no name away from users. It must start a
   % statement outside any procedure, and not look like a call unless it is flagged takes_brackets.
   not(in_procedure!* or has_meaning word or get(peek_token(), 'infix)) and
      previous_token!* memq !$eof!$ . '(nil !*semicol!* !*lsqbkt!* begin then else do symbolic lisp
                                        algebraic) and
      (peek_token() neq '!*lpar!* or flagp(word, 'takes_brackets));

symbolic procedure starts_statement word;
   % True if the current token WORD is a keyword here, rather than the name of something.
   begin scalar following;
      if null get(word, 'stat) or word memq local_names!* then return nil;
      if token_is_sign!* or flagp(word, 'keyword) then return t;
      if flagp(get(word, 'stat), 'contextual) and not is_free_for_command word then return nil;
      following := peek_token();
      if flagp(get(word, 'stat), 'qualifier) then return following eq 'procedure;
      return not(get(following, 'infix) and (get(word, 'avalue) or not get(following, 'unary))
                 or following memq '(!*comma!* !*rpar!* !*rcbkt!*))
   end;

symbolic procedure parse_operand();
   % An expression with no infix operator at its top.
   parse_nested_operand deeper_nesting();

symbolic procedure deeper_nesting();
   if nesting_depth!* > 50000 then syntax_error {"the nesting is deeper than 50000 levels"}
   else nesting_depth!* + 1;

symbolic procedure parse_nested_above(level, nesting_depth!*);
   parse_above level;

symbolic procedure is_named_sign token;
   % True if the sign TOKEN stands for a name here: an infix one next to a bracket, one that newtok
   % made, or one that is being or has been declared an operator.
   if get(token, 'infix) then peek_token() memq '(!*lpar!* !*rpar!*)
   else get(token, 'prtch) or has_meaning token or previous_token!* eq 'operator;

symbolic procedure parse_nested_operand nesting_depth!*;
   begin scalar token;
      token := cursym!*;
      if token eq '!*lpar!* then return parse_brackets();
      if starts_statement token then return funcall get(token, 'stat);
      if flagp(token, 'delim) then syntax_error {"expected an expression before", token_text token};
      if token_is_sign!* and not is_named_sign token then
         syntax_error {token_text token, "cannot start an expression"};
      next_token();
      return if idp token then parse_application token else token
   end;

symbolic procedure parse_signed level;
   % An operand, or a sign and all that binds more tightly than both it and LEVEL.
   begin scalar sign, operand;
      sign := cursym!*;
      if not(token_is_sign!* and get(sign, 'unary)) then return parse_operand();
      next_token();
      operand := parse_nested_above(max2(level, get(sign, 'infix)), deeper_nesting());
      return if eqcar(operand, '!*comma!*) then sign . cdr operand
         else if sign eq 'plus then operand
         else {get(sign, 'unary), operand}
   end;

symbolic procedure current_operator();
   % The infix operator that comes next. A name or a bracket after a number implies times.
   if at_closer() then nil
   else if get(cursym!*, 'infix) then cursym!*
   else if (numberp previous_token!* or decimalp previous_token!*)
         and (cursym!* eq '!*lpar!* or idp cursym!* and not token_is_sign!*)
      then 'times;

symbolic procedure parse_right_operands name;
   % What follows the infix operator NAME: one operand, or all of a chain if it is nary.
   begin scalar level, operands;
      level := get(name, 'infix);
      accept_token name;
      if name eq 'where then return parse_list level;
      operands := {parse_above(if flagp(name, 'right) then level - 1 else level)};
      while flagp(name, 'nary) and current_operator() eq name do <<
         accept_token name;
         operands := parse_above level . operands >>;
      return reversip operands
   end;

symbolic procedure parse_above level;
   % An expression whose infix operators all have a precedence above LEVEL.
   begin scalar tree, name;
      tree := parse_signed level;
      while (name := current_operator()) and get(name, 'infix) > level do
         tree := name . tree . parse_right_operands name;
      return tree
   end;

symbolic procedure parse_expression();
   % The expression that starts at the current token, or nil if there is none.
   if flagp(cursym!*, 'delim) then nil else parse_above 0;

symbolic procedure parse_until closing_words!*;
   % As parse_expression, with some more words that end it.
   parse_expression();

symbolic procedure xread1 single;
   % Parses from the current token up to a terminator or delimiter, which stays in cursym*.
   % Unless SINGLE, commas are read too, and give (*comma* item ...).
   begin scalar items;
      if flagp(cursym!*, 'delim) then return nil;
      items := if single then {parse_above 0} else parse_list 0;
      if not at_closer() then syntax_error {"expected an operator before", token_text cursym!*};
      return if cdr items then '!*comma!* . items else car items
   end;

symbolic procedure xread single;
   % As xread1, starting at the next token.
   <<next_token(); xread1 single>>;

symbolic procedure remcomma tree;
   % The items of a parsed (*comma* item ...), or the list of the one item TREE.
   if eqcar(tree, '!*comma!*) then cdr tree else {tree};
