% The lexemes of a dialect.
%
% A lexeme is of the kind literal (an integer, a machine float or a string), word or sign (each the
% symbol for its spelling), or end (the character that ended the statement). Nothing is read beyond
% the current lexeme. Comments are /* ... */, and they nest.

exports define_syntax, define_sign, next_lexeme, first_lexeme, skip_dialect_blanks,
   skip_dialect_statement, lexeme_text, lexeme_error;

fluid '(the_syntax!* the_lexeme!* lexeme_kind!*
        lexeme_start!*      % the input position of the current lexeme
        open_brackets!*);   % how many brackets are open after it

symbolic procedure define_syntax(name, options);
   % Defines the syntax NAME by a list of (option value). name_letters are the characters besides
   % letters that names may have; terminators, those that end a statement (an end of line does so
   % only outside brackets); juxtaposition, the spelling of the operator between two operands;
   % no_exponents, true if 2e3 is no number.
   for each option in options do put(name, mkid('syntax_, car option), cadr option);

symbolic procedure is_name_letter letter;
   letter neq !$eof!$ and (liter letter or letter memq get(the_syntax!*, 'syntax_name_letters));

symbolic procedure define_sign spelling;
   % The symbol for SPELLING, whose characters are from now on read as one lexeme.
   begin scalar letters, initial;
      letters := explode2 spelling;
      if cdr letters and find_item(letter, letters, not(is_name_letter letter or digit letter))
         then <<
            initial := spelling_symbol car letters;
            put(initial, 'longer_signs,
                sort(union({letters}, get(initial, 'longer_signs)),
                     function(lambda(a, b); length a > length b))) >>;
      return spelling_symbol spelling
   end;

symbolic procedure lexeme_error message;
   % Signals a syntax error, described by the list MESSAGE, at the current lexeme.
   syntax_error_at(lexeme_start!*, message);

symbolic procedure lexeme_text();
   % The current lexeme, for a message.
   if the_lexeme!* eq !$eof!$ then "the end of the input"
   else if the_lexeme!* eq !$eol!$ then "the end of the line"
   else concat("`", get(the_lexeme!*, 'oldnam) or the_lexeme!*, "`");

symbolic procedure skip_comment start;
   while not take_characters '(!* !/) do
      if take_characters '(!/ !*) then skip_comment start
      else if readch() eq !$eof!$ then syntax_error_at(start, {"this comment is not closed"});

symbolic procedure is_terminator letter;
   letter eq !$eof!$ or letter memq get(the_syntax!*, 'syntax_terminators)
      and not(letter eq !$eol!$ and open_brackets!* > 0);

symbolic procedure skip_layout();
   while t do
      if blankp peekch() and not is_terminator peekch() then readch()
      else if peekch() eq '!/ and take_characters '(!/ !*) then skip_comment(input!-position() - 2)
      else return nil;

symbolic procedure skip_dialect_blanks();
   % Reads past the white space and comments between two statements.
   skip_layout() where open_brackets!* = 1;

symbolic procedure digit_run();
   begin scalar digits;
      while digit peekch() do digits := readch() . digits;
      return reversip digits
   end;

symbolic procedure digits_after marks;
   % The list of the characters MARKS and the digits after them, if they all come next.
   begin scalar start;
      start := input!-position();
      if take_characters marks and digit peekch() then return append(marks, digit_run());
      input!-seek start
   end;

symbolic procedure exponent_part();
   (found and 'e . cdr found) where found = (peekch() memq '(e !E) and
      (digits_after {peekch()} or digits_after {peekch(), '!-} or digits_after {peekch(), '!+}));

symbolic procedure number_from(whole, fraction);
   (if fraction or exponent then compress append(whole, append(fraction or '(!. !0), exponent))
    else compress whole)
      where exponent = (not get(the_syntax!*, 'syntax_no_exponents) and exponent_part());

symbolic procedure escaped_character();
   (if letter eq '!\ then readch() else letter) where letter = readch();

symbolic procedure string_lexeme();
   begin scalar letters;
      readch();
      while not(peekch() memq {'!", !$eof!$}) do letters := escaped_character() . letters;
      if readch() eq !$eof!$ then lexeme_error {"this string is not closed"};
      return list2string reversip letters
   end;

symbolic procedure word_lexeme();
   begin scalar letters;
      while is_name_letter peekch() or digit peekch() do letters := escaped_character() . letters;
      return spelling_symbol list2string reversip letters
   end;

symbolic procedure longer_sign();
   (letters and spelling_symbol list2string letters)
      where letters = find_item(letters, get(spelling_symbol peekch(), 'longer_signs),
                                take_characters letters);

symbolic procedure found_lexeme(kind, lexeme);
   <<lexeme_kind!* := kind;
     open_brackets!* := open_brackets!* + (get(lexeme, 'bracket_step) or 0);
     the_lexeme!* := lexeme >>;

symbolic procedure next_lexeme();
   % Reads the next lexeme into the_lexeme*, and returns it.
   begin scalar found;
      skip_layout();
      lexeme_start!* := input!-position();
      return if is_terminator peekch() then found_lexeme('end, readch())
         else if found := digit_run() then
            found_lexeme('literal, number_from(found, digits_after '(!.)))
         else if found := digits_after '(!.) then found_lexeme('literal, number_from('(!0), found))
         else if peekch() eq '!" then found_lexeme('literal, string_lexeme())
         else if found := longer_sign() then found_lexeme('sign, found)
         else if is_name_letter peekch() then found_lexeme('word, word_lexeme())
         else found_lexeme('sign, spelling_symbol readch())
   end;

symbolic procedure first_lexeme();
   % Reads the first lexeme of a statement.
   <<open_brackets!* := 0; next_lexeme()>>;

symbolic procedure skip_dialect_statement start;
   % Reads on to the end of the statement that began at START, after a syntax error in it.
   begin scalar reached;
      reached := input!-position();
      input!-seek start;
      open_brackets!* := 0;
      attempt repeat next_lexeme() until the_lexeme!* eq !$eof!$
         or lexeme_kind!* eq 'end and input!-position() >= reached
   end;
