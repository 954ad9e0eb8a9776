% Symbols, and the table of the system's projections.

exports smp_symbol, smp_spelling, smp_vocabulary, smp_procedures, smp_generic, smp_is_user,
   smp_is_leaf, smp_generics, smp_has_generics;

fluid '(the_syntax!*);

symbolic procedure smp_symbol spelling;
   % The symbol that is written as the string SPELLING.
   dialect_name spelling where the_syntax!* = 'smp;

symbolic procedure smp_spelling symbol;
   % The string that SYMBOL is written as.
   name_spelling symbol where the_syntax!* = 'smp;

symbolic procedure smp_vocabulary entries;
   % Makes system symbols. An entry is (spelling name), or a name that is spelt as itself.
   define_vocabulary(for each entry in entries collect
                        if atom entry then {id2string entry, entry} else entry)
      where the_syntax!* = 'smp;

symbolic procedure smp_procedures rows;
   % Defines system projections by rows (name procedure least most evaluated ...). The procedure
   % takes MOST filters, with nil for those left out, or the list of them all if MOST is nil. It
   % gives the value, or nil if the projection stays. Each EVALUATED says whether a filter is
   % evaluated beforehand, and the last holds for all that follow.
   for each row in rows do <<
      if null get(car row, 'smp) then smp_vocabulary {car row};
      put(car row, 'smp_procedure, cdr row);
      put(car row, 'smp_evaluated, cddddr row) >>;

symbolic procedure smp_generic(mark, spelling);
   % The generic symbol that is written as MARK, "$" or "$$", and then SPELLING.
   begin scalar symbol;
      symbol := smp_symbol concat(mark, spelling);
      put(symbol, 'smp_generic, if mark = "$" then 'single else 'multi);
      return symbol
   end;

symbolic inline procedure smp_is_user u;
   % True if U is a symbol, but not one of the system's.
   is_dialect_name u;

symbolic inline procedure smp_is_leaf u;
   % True if U is a symbol, a text or a number.
   atom u or car u eq '!:rn!: or car u eq '!*long!*;

symbolic procedure generics_in(u, found);
   if atom u then (if get(u, 'smp_generic) then u . found else found)
   else if smp_is_leaf u then found
   else <<for each part in u do found := generics_in(part, found); found>>;

symbolic procedure smp_generics u;
   % The generic symbols in U, each as often as it occurs.
   generics_in(u, nil);

symbolic procedure smp_has_generics u;
   % True if a generic symbol occurs in U, an expression or a list of them.
   if atom u then get(u, 'smp_generic)
   else not smp_is_leaf u and find_item(part, u, smp_has_generics part);

smp_vocabulary '(("Plus" plus) ("Mult" times) ("Pow" expt) ("List" list) ("E" e) ("I" i) ("Pi" pi)
                 ("Inf" infinity) ("Eq" equal) ("Uneq" neq) ("Lt" lessp) ("Le" leq) ("Gt" greaterp)
                 ("Ge" geq) ("Not" not) ("And" and) ("Or" or) ("Rep" replaceby) !Null);
