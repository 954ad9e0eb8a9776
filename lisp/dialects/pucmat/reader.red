% Reading PUCMAT's statements.
%
% A statement is read whole, as a list of (token . position), and then parsed. A token is an
% integer, a name, an operator, a prototype, or a string for any other sign. An expression is read
% as its source, a list of atoms and of (group source), (list source ...), (call name source ...),
% (invoke label source ...) and (variable name).

exports skip_pucmat_blanks, take_control_card, skip_pucmat_statement, read_pucmat_statement,
   read_pucmat_text, in_capitals;

fluid '(pucmat_tokens!*     % those of the statement that are still to be parsed
        pucmat_dots!*       % what a dotted name is here: invoke, variable, or nil for an error
        pucmat_commut!* pucmat_collect!*);   % the attributes of the class being defined

% Tokens.

symbolic procedure skip_pucmat_comment start;
   while not take_characters '(!* !/) do
      if readch() eq !$eof!$ then syntax_error_at(start, {"this comment is not closed"});

symbolic procedure skip_pucmat_blanks();
   % Reads past white space and comments.
   while blankp peekch() and readch()
      or take_characters '(!/ !*) and <<skip_pucmat_comment(input!-position() - 2); t>> do nil;

symbolic procedure in_capitals text;
   % The name that PUCMAT reads for the string TEXT.
   intern list2string for each code in string2list text collect
      if code >= 97 and code <= 122 then code - 32 else code;

symbolic procedure take_while test;
   begin scalar letters;
      while peekch() neq !$eof!$ and apply1(test, peekch()) do letters := readch() . letters;
      return reversip letters
   end;

symbolic procedure read_name();
   in_capitals list2string take_while function(lambda c; liter c or digit c or c eq '!_);

symbolic procedure take_control_card();
   % Reads *BEGMAT or *ENDMAT if one comes next, and gives its text; otherwise nil.
   begin scalar start, word;
      start := input!-position();
      word := take_characters '(!*) and concat("*", read_name());
      if word member '("*BEGMAT" "*ENDMAT") then return word;
      input!-seek start
   end;

symbolic procedure read_prototype();
   begin scalar letter;
      letter := if peekch() memq '(!Ø !ø !∅) then readch() and '!O
         else peekch() neq !$eof!$ and liter peekch() and in_capitals concat readch();
      return make_prototype(letter, take_while function digit)
   end;

symbolic procedure read_sign();
   if take_characters '(!- !>) or take_characters '(!→) then "->"
   else if take_characters '(!< !-) or take_characters '(!←) then "<-"
   else if take_characters '(!/ !/) then "//"
   else if take_characters '(!* !*) then '!*!*
   else if is_pucmat_operator peekch() then readch()
   else concat readch();

symbolic procedure read_pucmat_token();
   % The end of the input, or of a block, is the empty string, and is not read.
   begin scalar start, token;
      skip_pucmat_blanks();
      start := input!-position();
      token := if peekch() eq !$eof!$ then ""
         else if take_control_card() then <<input!-seek start; "">>
         else if digit peekch() then compress take_while function digit
         else if liter peekch() then read_name()
         else if take_characters '(!$) then read_prototype()
         else read_sign();
      return token . start
   end;

symbolic procedure statement_tokens();
   begin scalar tokens;
      repeat tokens := read_pucmat_token() . tokens until caar tokens member '(";" "");
      return reversip tokens
   end;

symbolic procedure skip_pucmat_statement start;
   % Reads to the end of the statement that began at the position START.
   <<input!-seek start; attempt statement_tokens()>>;

symbolic procedure this_token();
   caar pucmat_tokens!*;

symbolic procedure following_token();
   cdr pucmat_tokens!* and caadr pucmat_tokens!*;

symbolic procedure take_token();
   prog1(this_token(), pucmat_tokens!* := cdr pucmat_tokens!*);

symbolic procedure take_if token;
   this_token() = token and take_token();

symbolic procedure fault_here words;
   syntax_error_at(cdar pucmat_tokens!*, words);

symbolic procedure fault_expecting what;
   fault_here {"expected", what, "before",
               if this_token() = "" then "the end" else concat("`", this_token(), "`")};

symbolic procedure take_sign sign;
   take_if sign or fault_expecting concat("`", sign, "`");

symbolic procedure is_name_token token;
   token and idp token and not(is_pucmat_operator token or prototype_class token);

symbolic procedure take_identifier what;
   if is_name_token this_token() then take_token() else fault_expecting what;

symbolic procedure separated_items parser;
   funcall parser . (take_if "," and separated_items parser);

% Expressions.

symbolic procedure parse_sources();
   % What stands between brackets, separated by commas.
   <<take_sign "(";
     not take_if ")" and prog1(separated_items function parse_source, take_sign ")") >>;

symbolic procedure parse_dotted_name();
   <<take_sign "."; prog1(take_identifier "a name", take_sign ".")>>;

symbolic procedure parse_brackets();
   if pucmat_dots!* eq 'variable then
      (if sources and cdr sources then 'list . sources else {'group, sources and car sources})
         where sources = parse_sources()
   else <<take_sign "(";
          {'group, not take_if ")" and prog1(parse_source(), take_sign ")")} >>;

symbolic procedure parse_item();
   if this_token() = "(" then parse_brackets()
   else if this_token() = "." then
      if null pucmat_dots!* then fault_here {"a name between dots cannot stand here"}
      else pucmat_dots!* . parse_dotted_name() . (pucmat_dots!* eq 'invoke and parse_sources())
   else if following_token() = "(" and idp this_token() and not is_pucmat_operator this_token() then
      'call . take_token() . parse_sources()
   else take_token();

symbolic procedure parse_source();
   begin scalar items;
      while not stringp this_token() or this_token() member '("(" ".") do
         items := parse_item() . items;
      return reversip items or fault_expecting "an expression"
   end;

symbolic procedure parse_source_with pucmat_dots!*;
   parse_source();

% DEFINE.

symbolic procedure parse_combination(word, kind, parser);
   begin scalar criterion;
      criterion := funcall parser;
      while take_if intern word do criterion := {kind, criterion, funcall parser};
      return criterion
   end;

symbolic procedure parse_criterion();
   parse_combination("OR", 'or, function(lambda();
      parse_combination("AND", 'and, function parse_negation)));

symbolic procedure parse_negation();
   if take_if intern "NOT" then {'not, parse_negation()}
   else prog1(parse_primary(), parse_attributes());

symbolic procedure parse_attributes();
   if take_if intern "COMMUT" then <<pucmat_commut!* := t; parse_attributes()>>
   else if take_if intern "COLLECT" then <<
      pucmat_collect!* := append(pucmat_collect!*, (parse_sources() where pucmat_dots!* = 'invoke));
      parse_attributes() >>;

symbolic procedure parse_primary();
   if take_if intern "HAS" then 'has . parse_sources()
   else if take_if intern "FREEOF" then 'freeof . parse_sources()
   else if this_token() = "(" then bracketed_criterion() or 'among . parse_sources()
   else 'test . take_identifier "a list of members or a predicate" . parse_sources();

symbolic procedure bracketed_criterion();
   % The criterion in the brackets that come next, or nil if they hold members. (F(X)) does.
   begin scalar start, found;
      start := pucmat_tokens!*;
      found := attempt <<take_sign "("; prog1(parse_criterion(), take_sign ")")>>;
      if found and caar found neq 'test then return car found;
      pucmat_tokens!* := start
   end;

symbolic procedure take_class_name();
   if prototype_class this_token() memq '(nil universal) then
      fault_expecting "a prototype with a letter"
   else take_token();

symbolic procedure parse_definition();
   begin scalar letter, criterion, pucmat_commut!*, pucmat_collect!*;
      letter := prototype_class take_class_name();
      criterion := parse_criterion();
      return {letter, criterion, pucmat_commut!*, pucmat_collect!*}
   end;

% Sets of rules.

symbolic procedure parse_exit();
   if fixp this_token() then take_token()
   else not take_if '!* and fault_expecting "the number of a rule or `*`";

symbolic procedure parse_rule earlier;
   begin scalar number, sides;
      if not fixp this_token() then fault_expecting "the number of a rule";
      if assoc(this_token(), earlier) then fault_here {"there is a rule", this_token(), "already"};
      number := take_token();
      take_sign ".";
      if (if earlier then cdddr car earlier else this_token() neq "//") then
         sides := {prog1(parse_source(), take_sign "->"), parse_source_with 'invoke};
      take_sign "//";
      return number
         . append(if take_if '!*!* then '(nil nil) else {parse_exit(), parse_exit()}, sides)
   end;

symbolic procedure parse_rules();
   begin scalar rules;
      repeat rules := parse_rule rules . rules until not take_if ",";
      return reversip rules
   end;

% Statements.

symbolic procedure parse_application name;
   begin scalar path, label, direction, source;
      path := take_identifier "a name for the path";
      take_sign "<-";
      label := take_identifier "the label of a set of rules";
      direction := take_if '!/ and (if this_token() = "." then {'variable, parse_dotted_name()}
                                    else {'graph, take_identifier "the label of a graph"});
      take_sign "(";
      source := this_token() neq ")" and parse_source_with 'variable;
      take_sign ")";
      return {'application, name, path, label, direction, source}
   end;

symbolic procedure parse_statement();
   begin scalar name;
      if following_token() = ":" then
         return 'rules . prog1(take_identifier "a label", take_token()) . parse_rules();
      if this_token() eq intern "DEFINE" and not(following_token() member '("," "<-")) then
         return take_token() and 'definitions . separated_items function parse_definition;
      name := if prototype_class this_token() then take_class_name()
         else take_identifier "a statement";
      if take_if "," then return parse_application name;
      take_sign "<-";
      return 'extension . name . separated_items function(lambda(); parse_source_with 'variable)
   end;

symbolic procedure read_pucmat_statement();
   % The next statement: (definitions definition ...), (rules label rule ...), (extension name
   % source ...), (application name path label direction source), or nil for an empty one.
   begin scalar pucmat_tokens!*, pucmat_dots!*;
      pucmat_tokens!* := statement_tokens();
      return this_token() neq ";" and prog1(parse_statement(), take_sign ";")
   end;

symbolic procedure read_pucmat_text text;
   % The source of the expression in the string TEXT.
   begin scalar channel, previous, pucmat_tokens!*, source;
      channel := open!-text text;
      previous := rds channel;
      source := unwind!-protect(
         attempt <<pucmat_tokens!* := statement_tokens();
                   prog1(this_token() neq "" and parse_source_with nil, take_sign "") >>,
         <<close channel; rds previous>>);
      return car(source or typerr(text, "an expression of PUCMAT"))
   end;
