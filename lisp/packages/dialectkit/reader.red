% Expressions of a dialect, by binding powers, as in Pratt's "Top Down Operator Precedence".
%
% The symbol for a spelling may have a reader for when it starts an operand, and a left binding
% power and a reader for when it follows one. A reader starts at the lexeme after its own, and
% leaves current the first one that it did not use. Users may add operators at any time.

exports prefix_reader, infix_reader, prefix_operator, infix_operator, nary_operator,
   postfix_operator, bracket_pair, reserve_words, forget_operator, operator_syntax, at_spelling,
   take_spelling, expect_spelling, starts_operand, read_tree, read_items, read_dialect_statement;

fluid '(the_syntax!* the_lexeme!* lexeme_kind!* lexeme_start!*);

% The table.

symbolic procedure prefix_reader(spelling, reader);
   % Makes the function READER, of no arguments, read the operands that start with SPELLING.
   put(define_sign spelling, 'operand_reader, reader);

symbolic procedure infix_reader(spelling, left, reader);
   % Makes the function READER of the left operand read on from SPELLING, which binds by LEFT.
   <<put(define_sign spelling, 'left_power, left);
     put(define_sign spelling, 'follower_reader, reader)>>;

symbolic procedure note_operator(head, entry);
   put(head, mkid(the_syntax!*, '_operator), append(operator_syntax head, {entry}));

symbolic procedure operator_syntax head;
   % The ways to write HEAD as an operator, oldest first. Each is (kind spelling left right), where
   % the kind is prefix, infix, nary or postfix.
   get(head, mkid(the_syntax!*, '_operator));

symbolic procedure prefix_operator(spelling, head, right);
   % Makes `SPELLING a` read as (HEAD a).
   <<note_operator(head, {'prefix, spelling, nil, right});
     prefix_reader(spelling, function(lambda(); {head, read_tree right})) >>;

symbolic procedure infix_operator(spelling, head, left, right);
   % Makes `a SPELLING b` read as (HEAD a b). It groups to the right if RIGHT is below LEFT.
   <<note_operator(head, {'infix, spelling, left, right});
     infix_reader(spelling, left, function(lambda tree; {head, tree, read_tree right})) >>;

symbolic procedure later_operands(symbol, power);
   begin scalar operands;
      operands := {read_tree power};
      while current_follower() eq symbol do <<
         if the_lexeme!* eq symbol then next_lexeme();
         operands := read_tree power . operands >>;
      return reversip operands
   end;

symbolic procedure nary_operator(spelling, head, power);
   % Makes `a SPELLING b SPELLING c` read as (HEAD a b c).
   <<note_operator(head, {'nary, spelling, power, power});
     infix_reader(spelling, power, function(lambda tree;
        head . tree . later_operands(spelling_symbol spelling, power))) >>;

symbolic procedure postfix_operator(spelling, head, left);
   % Makes `a SPELLING` read as (HEAD a).
   <<note_operator(head, {'postfix, spelling, left, nil});
     infix_reader(spelling, left, function(lambda tree; {head, tree})) >>;

symbolic procedure bracket_pair(opener, closer);
   % Declares two spellings to be brackets. What they enclose is up to the readers of OPENER.
   <<put(define_sign opener, 'bracket_step, 1); put(define_sign closer, 'bracket_step, -1)>>;

symbolic procedure reserve_words spellings;
   % Makes SPELLINGS, such as then and else, no names.
   flag(mapcar(spellings, function define_sign), 'reserved_word);

symbolic procedure forget_operator(spelling, head);
   % Makes SPELLING no longer an operator, and HEAD no longer written as one.
   <<for each key in '(operand_reader left_power follower_reader) do
        remprop(spelling_symbol spelling, key);
     remflag({spelling_symbol spelling}, 'reserved_word);
     remprop(head, mkid(the_syntax!*, '_operator)) >>;

% Reading.

symbolic procedure at_spelling spelling;
   % True if the current lexeme is the word or sign SPELLING.
   the_lexeme!* eq spelling_symbol spelling;

symbolic procedure take_spelling spelling;
   % Moves on if the current lexeme is SPELLING; true if it was.
   at_spelling spelling and <<next_lexeme(); t>>;

symbolic procedure expect_spelling spelling;
   % Moves past SPELLING, which must be current.
   take_spelling spelling or
      lexeme_error {"expected", concat("`", spelling, "`"), "before", lexeme_text()};

symbolic procedure starts_operand();
   % True if an operand can start with the current lexeme.
   lexeme_kind!* eq 'literal or get(the_lexeme!*, 'operand_reader) or lexeme_kind!* eq 'word
      and not(flagp(the_lexeme!*, 'reserved_word) or get(the_lexeme!*, 'follower_reader));

symbolic procedure read_operand();
   begin scalar lexeme;
      lexeme := the_lexeme!*;
      if not starts_operand() then lexeme_error {"expected an expression before", lexeme_text()};
      next_lexeme();
      return if get(lexeme, 'operand_reader) then funcall get(lexeme, 'operand_reader)
         else get(lexeme, 'stands_for) or lexeme
   end;

symbolic procedure current_follower();
   if get(the_lexeme!*, 'follower_reader) then the_lexeme!*
   else get(the_syntax!*, 'syntax_juxtaposition) and starts_operand()
      and spelling_symbol get(the_syntax!*, 'syntax_juxtaposition);

symbolic procedure read_tree power;
   % The expression at the current lexeme, up to an operator that binds by POWER or less.
   begin scalar tree, symbol;
      tree := read_operand();
      while (symbol := current_follower()) and get(symbol, 'left_power) > power do <<
         if the_lexeme!* eq symbol then next_lexeme();
         tree := apply1(get(symbol, 'follower_reader), tree) >>;
      return tree
   end;

symbolic procedure read_items(closer, power);
   % The expressions that bind more tightly than POWER, with commas between them, up to CLOSER.
   begin scalar items;
      if take_spelling closer then return nil;
      repeat items := read_tree power . items until not take_spelling ",";
      expect_spelling closer;
      return reversip items
   end;

symbolic procedure read_dialect_statement();
   % The next statement as (tree . terminator), or nil if it is empty.
   begin scalar tree;
      first_lexeme();
      if lexeme_kind!* eq 'end then return nil;
      tree := read_tree 0;
      if lexeme_kind!* neq 'end then lexeme_error {"expected an operator before", lexeme_text()};
      return tree . the_lexeme!*
   end;
