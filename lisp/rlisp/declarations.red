% Declarations that change how later input is read or translated.

exports infix, precedence, define, accessors, compiletime, loadtime, bothtimes;

global '(cursym!*);
fluid '(previous_token!*);

symbolic procedure infix names;
   % infix a, b: declares infix operators, binding just more tightly than :=.
   for each name in names do if not get(name, 'infix) then rank_operator(name, 'setq);

symbolic procedure precedence names;
   % precedence op, other: makes op bind just more tightly than other.
   <<check_arity('precedence, names, 2); rank_operator(car names, cadr names)>>;

symbolic procedure translate_quoted(tree, vars, mode);
   {car tree, mkquote cdr tree};

symbolic procedure define pairs;
   % define name = meaning: from now on the name is read as the meaning, a token or an expression.
   for each entry in pairs do put(car entry, 'newnam, cdr entry);

symbolic procedure parse_meaning();
   if peek_token() memq '(!*comma!* !*semicol!*) then <<next_token(); previous_token!*>>
   else parse_expression();

symbolic procedure parse_define();
   begin scalar pairs, name;
      repeat <<
         next_token();
         name := take_name "the name to define";
         expect_token 'equal;
         pairs := (name . parse_meaning()) . pairs >>
      until not(cursym!* eq '!*comma!*);
      return 'define . reversip pairs
   end;

put('define, 'stat, 'parse_define);

symbolic procedure define_accessors(pattern, path);
   % Makes each name in PATTERN select its own position from what the Lisp form PATH selects.
   if eqcar(pattern, 'cons) then <<
      define_accessors(cadr pattern, {'car, path});
      define_accessors(caddr pattern, {'cdr, path}) >>
   else if eqcar(pattern, 'list) and cdr pattern then
      define_accessors({'cons, cadr pattern, 'list . cddr pattern}, path)
   else if idp pattern and not(pattern memq '(nil !_)) then
      define_procedure(pattern, 'expr, put(pattern, 'inline, {'lambda, '(u), path}));

symbolic procedure accessors patterns;
   % accessors a . (b . c): defines a, b and c as selectors for those positions.
   for each pattern in patterns do define_accessors(pattern, 'u);

rlistat '(accessors);

for each word in '(infix precedence define accessors) do put(word, 'formfn, 'translate_quoted);

symbolic procedure compiletime value;
   % compiletime form: runs the form.
   value;

symbolic procedure loadtime value;
   % loadtime form: runs the form.
   value;

symbolic procedure bothtimes value;
   % bothtimes form: runs the form.
   value;

symbolic procedure parse_timed();
   <<next_token(); parse_expression()>>;

for each word in '(compiletime loadtime bothtimes) do put(word, 'stat, 'parse_timed);
