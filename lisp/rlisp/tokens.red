% Tokens.
%
% A token is a number, a string, a quoted form, a decimal (!:dn!: mantissa . exponent) or an
% identifier. Signs are read as the identifiers that newtok gave them: + is plus and ( is *lpar*.
% Nothing is read beyond the current token, so a statement runs as soon as its terminator arrives.

exports scan, next_token, peek_token, look_ahead, newtok, skip_blanks, skip_comments,
   leading_comment, take_characters, symerr, syntax_error, decimalp;

global '(cursym!* nxtsym!*);
fluid '(semic!*          % the last terminator, ; or $
        curline!*
        token_start!*    % the input position of the current token
        token_is_sign!*  % whether it was written with signs rather than letters
        previous_token!*);

symbolic procedure newtok spec;
   % newtok '((character ...) name): makes the characters read and print as NAME.
   begin scalar characters, known;
      characters := car spec;
      known := delasc(cdr characters, get(car characters, 'longer_tokens));
      put(car characters, 'longer_tokens,
          sort((cdr characters . cadr spec) . known,
               function(lambda(a, b); length car a > length car b)));
      put(cadr spec, 'prtch, intern list2string characters)
   end;

for each spec in '(((!+) plus) ((!-) difference) ((!*) times) ((!/) quotient) ((!^) expt)
                   ((!* !*) expt) ((!.) cons) ((!=) equal) ((!<) lessp) ((!>) greaterp)
                   ((!< !=) leq) ((!> !=) geq) ((!: !=) setq) ((!= !>) replaceby)
                   ((!/ !/) slash) ((!. !.) !*interval!*) ((!,) !*comma!*) ((!:) !*colon!*)
                   ((!() !*lpar!*) ((!)) !*rpar!*) ((!{) !*lcbkt!*) ((!}) !*rcbkt!*)
                   ((!< !<) !*lsqbkt!*) ((!> !>) !*rsqbkt!*) ((!$) !*semicol!*) ((!;) !*semicol!*)
                   ((!. !+) !.!+) ((!. !*) !.!*) ((!. !/) !.!/) ((!. !^) !.!^) ((!. !* !*) !.!^)
                   ((!# !+) iplus2) ((!# !-) idifference) ((!# !*) itimes2) ((!# !/) iquotient)
                   ((!# !<) ilessp) ((!# !>) igreaterp) ((!# !=) iequal))
   do newtok spec;

% Signs that come with text pasted from a document.
deflist('((!− difference) (!– difference) (!× times) (!· times) (!⋅ times) (!∗ times) (!÷ quotient)
          (!∕ quotient) (!≤ leq) (!≥ geq) (!≠ neq) (!≔ setq) (!⇒ replaceby)),
        'plain_sign);

symbolic inline procedure decimalp u;
   % True if U is a number with a point or an exponent, as the reader gives it.
   eqcar(u, '!:dn!:);

symbolic procedure syntax_error message;
   % Signals a syntax error at the current token.
   syntax_error_at(token_start!*, message);

symbolic procedure symerr(name, flag);
   % Signals a syntax error in the statement or construction NAME.
   syntax_error(if idp name then {"improper", name, "statement"} else {name});

symbolic procedure take_characters characters;
   % Reads CHARACTERS if they come next, and otherwise nothing.
   begin scalar start;
      start := input!-position();
      while characters and peekch() eq car characters do <<readch(); characters := cdr characters>>;
      if characters then input!-seek start;
      return null characters
   end;

symbolic procedure skip_past closers;
   % Reads up to and including one of the characters CLOSERS, or to the end of input.
   while not(peekch() eq !$eof!$ or readch() memq closers) do nil;

symbolic procedure skip_bracketed_comment start;
   while not take_characters '(!* !/) do
      if readch() eq !$eof!$ then syntax_error_at(start, {"this comment is not closed"});

symbolic procedure skip_blanks();
   % Reads past white space and the comments that start with % or /*.
   while next!-mark() eq '!/ and take_characters '(!/ !*) do
      skip_bracketed_comment(input!-position() - 2);

symbolic procedure skip_comments();
   % As skip_blanks, and also reads past the statements that start with the word comment.
   begin scalar start;
      skip_blanks();
      start := input!-position();
      while peekch() memq '(c !C) and read() eq 'comment do <<
         skip_past '(!; !$);
         skip_blanks();
         start := input!-position() >>;
      input!-seek start
   end;

symbolic procedure leading_comment();
   % The text of the % comments that come next, as one string, or nil if there are none.
   begin scalar lines, start;
      while blankp peekch() or peekch() eq '!% do
         if readch() eq '!% then <<
            while peekch() memq '(!% ! ) do readch();
            start := input!-position();
            while not(peekch() memq {!$eol!$, !$eof!$}) do readch();
            lines := input!-text(start, input!-position()) . lines >>;
      return lines and joined_text(reversip lines, " ")
   end;

symbolic procedure read_digits();
   % A long number is printed with a backslash at the end of each line that it goes on from.
   begin scalar digits;
      while digit peekch() do <<
         digits := readch() . digits;
         if peekch() eq '!\ then take_characters {'!\, !$eol!$} >>;
      return reversip digits
   end;

symbolic procedure digits_value digits;
   begin scalar value;
      if length digits > 18 then return compress digits;
      value := 0;
      for each letter in digits do value := 10*value + id2int letter - 48;
      return value
   end;

symbolic procedure read_exponent();
   % The exponent of a decimal, or nil if none comes next.
   begin scalar start, sign;
      if not(peekch() memq '(e !E)) then return nil;
      start := input!-position();
      readch();
      sign := peekch() memq '(!+ !-) and {readch()};
      if digit peekch() then return compress append(sign, read_digits());
      input!-seek start
   end;

symbolic procedure hexadecimal_digit letter;
   % The value of LETTER as a digit to base 16, or nil.
   if digit letter then id2int letter - 48
   else if letter memq '(a b c d e f !A !B !C !D !E !F) then 9 + remainder(id2int letter, 32);

symbolic procedure read_hexadecimal();
   % The number after 0x. With no digit there, the x starts a name.
   begin scalar value;
      value := 0;
      if null hexadecimal_digit peekch() then input!-seek(input!-position() - 1)
      else while hexadecimal_digit peekch() do value := 16*value + hexadecimal_digit readch();
      return value
   end;

symbolic procedure take_point();
   % Reads a decimal point, but not the first of two dots.
   peekch() eq '!. and
      if take_characters '(!. !.) then <<input!-seek(input!-position() - 2); nil>> else readch();

symbolic procedure read_number();
   begin scalar whole, point, fraction, exponent, mantissa;
      if take_characters '(!0 x) or take_characters '(!0 !X) then return read_hexadecimal();
      whole := read_digits();
      point := take_point();
      fraction := point and read_digits();
      exponent := read_exponent();
      mantissa := digits_value nconc(whole, fraction);
      return if point or exponent then '!:dn!: . mantissa . ((exponent or 0) - length fraction)
         else mantissa
   end;

symbolic procedure point_starts_number();
   % True before .5, unless the dot follows an operand and so builds a list.
   begin scalar follows;
      readch();
      follows := digit peekch();
      input!-seek token_start!*;
      return follows and idp cursym!* and not(cursym!* memq '(!*rpar!* !*rcbkt!* !*rsqbkt!*))
         and (token_is_sign!* or get(cursym!*, 'infix) or get(cursym!*, 'stat)
              or cursym!* memq '(then else do step until sum product collect))
   end;

symbolic procedure read_sign();
   begin scalar initial, found;
      initial := readch();
      found := for each entry in get(initial, 'longer_tokens) do
         if take_characters car entry then return entry;
      if found and cdr found eq '!*semicol!* then semic!* := initial;
      token_is_sign!* := t;
      return if found then cdr found else get(initial, 'plain_sign) or initial
   end;

symbolic procedure read_curly_string();
   begin scalar letters;
      readch();
      while not(peekch() memq {'!”, '!“, '!", !$eof!$}) do letters := readch() . letters;
      if readch() eq !$eof!$ then syntax_error {"the string that `“` opens is not closed"};
      return list2string reversip letters
   end;

symbolic procedure read_raw_token();
   begin scalar initial, is_number;
      token_start!* := input!-position();
      initial := peekch();
      is_number := digit initial or initial eq '!. and point_starts_number();
      token_is_sign!* := nil;
      return if is_number then read_number()
         else if liter initial or initial memq '(!! !" !') then read()
         else if initial eq '!_ then
            (if look_ahead function read_sign eq '!_ then read() else read_sign())
         else if initial memq '(!“ !„) then read_curly_string()
         else if initial memq '(!‘ !’) then readch() and mkquote read()
         else read_sign()
   end;

% Directives: #if, #elif, #else, #endif, #define and #eval. The # may be escaped.

symbolic procedure take_directive();
   % Reads a directive's word if one comes next, and otherwise nothing.
   begin scalar start, word;
      if not(peekch() memq '(!# !!)) then return nil;
      start := input!-position();
      word := (take_characters '(!#) or take_characters '(!! !#)) and liter peekch() and read();
      if word memq '(if elif else endif define eval) then return word;
      input!-seek start
   end;

symbolic procedure condition_holds();
   begin scalar result;
      result := errorset2 read();
      return pairp result and car result
   end;

symbolic procedure next_directive start;
   % Skipped text need not be made of tokens, so a string in it ends with its line.
   begin scalar word, letter;
      while null(word := take_directive()) do <<
         letter := readch();
         if letter eq !$eof!$ then syntax_error_at(start, {"this #if has no #endif"})
         else if letter eq '!! then readch()
         else if letter eq '!% then skip_past {!$eol!$}
         else if letter eq '!" then skip_past {'!", !$eol!$} >>;
      return word
   end;

symbolic procedure skip_branch(seeking, start);
   % Reads to the matching #endif or, if SEEKING, to the next branch that applies.
   begin scalar word;
      while t do <<
         word := next_directive start;
         if word eq 'if then skip_branch(nil, start)
         else if word eq 'endif or
            seeking and (word eq 'else or word eq 'elif and condition_holds()) then return nil >>
   end;

symbolic procedure obey_directive();
   % Reads up to the next token, or else through the next directive, whose word it returns.
   begin scalar start, word;
      skip_blanks();
      if not(peekch() memq '(!# !!)) then return nil;
      start := input!-position();
      word := take_directive();
      if word eq 'if then (if not condition_holds() then skip_branch(t, start))
      else if word memq '(elif else) then skip_branch(nil, start)
      else if word eq 'define then put(read(), 'newnam, read())
      else if word eq 'eval then eval read();
      return word
   end;

symbolic procedure read_token();
   begin scalar token;
      token := 'comment;
      while token eq 'comment do <<
         while obey_directive() do nil;
         token := read_raw_token();
         if token eq 'comment then skip_past '(!; !$) >>;
      return get(token, 'newnam) or token
   end;

symbolic procedure next_token();
   % Reads the next token into cursym*, and returns it.
   <<previous_token!* := cursym!*; cursym!* := read_token()>>;

symbolic procedure look_ahead reader;
   % The value of the function READER, after which the tokens that it read are unread.
   begin scalar state, value;
      state := {input!-position(), cursym!*, previous_token!*, token_start!*, token_is_sign!*,
                semic!*};
      value := funcall reader;
      input!-seek car state;
      cursym!* := cadr state;
      previous_token!* := caddr state;
      token_start!* := cadddr state;
      token_is_sign!* := car cddddr state;
      semic!* := cadr cddddr state;
      return value
   end;

symbolic procedure peek_token();
   % The token after the current one, which stays current.
   look_ahead function read_token;

symbolic procedure scan();
   % Reads the next token into cursym* and returns it. Sets nxtsym* and curline* too.
   <<next_token();
     curline!* := input!-line token_start!*;
     nxtsym!* := if cursym!* eq '!*semicol!* then cursym!* else peek_token();
     cursym!* >>;
