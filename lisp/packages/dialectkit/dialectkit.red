% What the dialects share: names of their own, a reader driven by a table, and the way an
% expression passes from one language to another.
%
% A syntax is a name, usually the dialect's. Everything here works on the one in the_syntax*.
%
% Each spelling has a symbol that belongs to its syntax alone, so a dialect's x, e or nil is not
% REDUCE's and has none of its values or properties. A spelling of the vocabulary stands for one of
% REDUCE's names instead, as %pi does for pi.

create!-package('(dialectkit lexemes reader), nil);

exports spelling_symbol, dialect_name, name_spelling, define_vocabulary, is_dialect_name,
   shared_form, native_form, offer_result, foreign_result;

fluid '(the_syntax!*);
global '(ws_value!*);

symbolic procedure spelling_symbol spelling;
   % The symbol of the current syntax for SPELLING, a string. It prints and sorts as that text.
   begin scalar symbol;
      symbol := intern concat(the_syntax!*, ":", spelling);
      if null get(symbol, 'own_syntax) then <<
         put(symbol, 'own_syntax, the_syntax!*);
         put(symbol, 'oldnam, concat spelling);
         put(symbol, 'order_name, uninterned concat spelling) >>;
      return symbol
   end;

symbolic procedure is_dialect_name u;
   % True if U is a name that belongs to a dialect, and not to REDUCE.
   get(u, 'own_syntax);

symbolic procedure dialect_name spelling;
   % The name that SPELLING stands for in expressions.
   (get(symbol, 'stands_for) or symbol) where symbol = spelling_symbol spelling;

symbolic procedure name_spelling name;
   % The string that NAME is written as in the current syntax.
   if get(name, the_syntax!*) then get(get(name, the_syntax!*), 'oldnam)
   else if is_dialect_name name then get(name, 'oldnam)
   else id2string name;

symbolic procedure define_vocabulary entries;
   % Makes each entry (spelling name) a way to write NAME. The first for a name is printed.
   for each entry in entries do <<
      put(spelling_symbol car entry, 'stands_for, cadr entry);
      if null get(cadr entry, the_syntax!*) then
         put(cadr entry, the_syntax!*, spelling_symbol car entry) >>;

% Passing expressions. The last result of any language is REDUCE's ws.

symbolic procedure is_taken_operator name;
   get(name, 'simpfn) and get(name, 'simpfn) neq 'simpiden or get(name, 'psopfn)
      or get(name, 'polyfn) or get(name, 'autoload) or get(name, 'valuefn) or get(name, 'infix)
      or flagp(name, 'opfn) or get(name, 'rtypefn);

symbolic procedure shared_name(name, is_operator);
   if not is_dialect_name name then name
   else (if plain memq '(e i pi infinity nil) or is_operator and
               (plain eq t or is_taken_operator plain) then name else plain)
      where plain = intern get(name, 'oldnam);

symbolic procedure shared_form u;
   % The prefix form U with REDUCE's names for a dialect's, except those that REDUCE has a use for.
   if atom u then shared_name(u, nil)
   else if get(car u, 'dname) or decimalp u then u
   else shared_name(car u, t) . mapcar(cdr u, function shared_form);

symbolic procedure native_name name;
   if not idp name or get(name, the_syntax!*) or flagp(name, 'typed_by_operands) then name
   else spelling_symbol name_spelling name;

symbolic procedure native_form u;
   % The prefix form U with the current syntax's own names for all that its vocabulary lacks.
   if atom u then native_name u
   else if car u eq '!*sq then native_form prepsq cadr u
   else if get(car u, 'dname) or decimalp u then u
   else if car u eq 'mat then 'mat . for each row in cdr u collect mapcar(row, function native_form)
   else (if car u memq '(list equal sqrt) then car u else native_name car u)
      . mapcar(cdr u, function native_form);

symbolic procedure offer_result converter;
   % Makes ws the dialect's last result. CONVERTER gives its prefix form, if it is ever asked for.
   ws_value!* := {'!*offered!*, {'quote, the_syntax!*, converter}};

symbolic procedure offered_value args;
   aeval shared_form funcall caddar args;

put('!*offered!*, 'psopfn, 'offered_value);

symbolic procedure foreign_result();
   % The last result as a prefix form with native names, if another language gave it; else nil.
   if not eqcar(ws_value!*, '!*offered!*) then ws_value!* and native_form ws_value!*
   else cadr cadr ws_value!* neq the_syntax!* and native_form funcall caddr cadr ws_value!*;
