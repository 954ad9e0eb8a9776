% The statements declare, mode and representation.
%
% The three words are not reserved. Each starts a statement only in front of a name, and only while
% the user has no procedure or operator that is so called.

global '(cursym!*);
fluid '(local_names!* token_is_sign!* closing_words!*);

symbolic procedure before_name();
   next_token() and idp cursym!* and not(token_is_sign!* or at_closer() or get(cursym!*, 'infix));

symbolic procedure statement_or_name parser;
   begin scalar word;
      word := cursym!*;
      return if getd word or get(word, 'simpfn) or not look_ahead function before_name
            then parse_operand() where local_names!* = word . local_names!*
         else <<next_token(); {'symbolic, funcall parser}>>
   end;

symbolic procedure comma_separated parser;
   begin scalar items;
      repeat items := funcall parser . items until not accept_token '!*comma!*;
      return reversip items
   end;

symbolic procedure bracketed parser;
   <<expect_token '!*lpar!*; prog1(comma_separated parser, expect_token '!*rpar!*)>>;

symbolic procedure read_mode();
   (if word eq 'list then <<expect_token 'of; {'list, read_mode()}>>
    else if word eq 'union then 'union . bracketed function read_mode
    else if word eq 'struct then 'struct . bracketed function read_field
    else word) where word = take_name "a mode";

symbolic procedure read_field();
   % The name of a field may be left out.
   (if accept_token '!*colon!* then first . read_mode() else nil . first) where first = read_mode();

symbolic procedure read_declaration();
   begin scalar names, mode;
      names := comma_separated function(lambda(); take_name "a name to declare");
      expect_token '!*colon!*;
      mode := read_mode();
      return for each name in names collect name . mode
   end;

symbolic procedure read_definition();
   (<<expect_token 'equal; name . read_mode()>>) where name = take_name "the name of a mode";

symbolic procedure parse_declare();
   % declare a, b: mode, f: property, ...: gives names modes, and names and operators properties.
   statement_or_name function(lambda();
      {'declare_modes,
       mkquote for each group in comma_separated function read_declaration join group});

symbolic procedure parse_modes();
   % mode name = struct(field: mode, ...), name = union(mode, ...), name = list of mode, ...:
   % defines modes, with a constructor for each name and a selector for each field.
   statement_or_name function(lambda();
      {'define_modes, mkquote comma_separated function read_definition});

symbolic procedure parse_representation();
   % representation name: computes from now on in expanded, factored or general form, or in none.
   statement_or_name function(lambda();
      {'set_representation, mkquote take_name "the name of a representation"});

deflist('((declare parse_declare) (mode parse_modes) (representation parse_representation)), 'stat);

flag('(declare_modes define_modes set_representation), 'run_time);
