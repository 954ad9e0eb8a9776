% Special functions, each defined by a row: ((name parameter ...) help (key item ...) ...).
%
%     at        (arguments value): a special value; a parameter's name stands for any argument
%     exact     a procedure of the arguments that gives the prefix form of a value, or nil
%     slopes    the partial derivatives, with nil for one that is not known
%     arb       the tree that gives the numerical value (see the package balls)
%     flags     such as odd, or exact_at_integers
%
% A name has a row for each number of arguments. One that the user has declared is left alone.

create!-package('(specfn gamma sequences integrals bessel hypergeometric orthogonal elliptic
                  angles), nil);

load_builtin 'balls;

exports special_functions, is_free_name, fraction_value, is_natural, is_nonpositive, pole_of,
   is_half_odd, rising_prefix;

symbolic procedure is_free_name name;
   % True if the user has given NAME no meaning as an operator, an array or a procedure.
   get(name, 'special_rows) or not(get(name, 'simpfn) or get(name, 'rtype) or flagp(name, 'opfn));

symbolic procedure row_items(row, key);
   (entry and cdr entry) where entry = atsoc(key, cddr row);

symbolic procedure row_for call;
   find_item(row, get(car call, 'special_rows), length car row = length call);

symbolic procedure fraction_value u;
   % The integers (n . d) if the simplified prefix form U is N/D; otherwise nil.
   if fixp u then u . 1
   else if eqcar(u, 'minus) then (q and (-car q) . cdr q) where q = fraction_value cadr u
   else eqcar(u, 'quotient) and fixp caddr u and fixp negnumberchk cadr u
      and negnumberchk cadr u . caddr u;

symbolic procedure plain_argument u;
   % A number in one form, whatever the domain. A rounded one that is whole counts as an integer.
   begin scalar q;
      q := if eqcar(u, '!:rd!:) then is_whole_datum cdr u and exact_number u
         else if eqcar(u, 'minus) then fraction_value {'minus, plain_argument cadr u}
         else fraction_value u;
      return if null q then u else if cdr q = 1 then car q else {'quotient, car q, cdr q}
   end;

symbolic procedure is_whole_datum x;
   if floatp x then abs x < 1.0e9 and x - fix x = 0.0 else cdr x >= 0 and cdr x < 30;

symbolic procedure listed_value(row, args);
   begin scalar bindings, found;
      bindings := pair(cdar row, args);
      found := find_item(entry, row_items(row, 'at), subla(bindings, car entry) = args);
      return found and subla(bindings, cadr found)
   end;

symbolic procedure special_value(name, args);
   % Greek letters are used for many things, so other numbers of arguments are no error for them.
   begin scalar row, value;
      row := row_for(name . args);
      if null row then return if not(name memq '(gamma beta psi zeta)) then
         check_arity(name, args, length cdaar get(name, 'special_rows));
      args := mapcar(args, function plain_argument);
      value := listed_value(row, args)
         or row_items(row, 'exact) and apply(car row_items(row, 'exact), args);
      if value eq 'pole!* then pole_of(name . args);
      return value and simp value
   end;

symbolic procedure special_partials call;
   (row and row_items(row, 'slopes) and cdar row . row_items(row, 'slopes))
      where row = row_for call;

symbolic procedure define_row row;
   begin scalar name;
      name := caar row;
      put(name, 'special_rows, append(get(name, 'special_rows), {row}));
      put(name, 'simpfn, 'simpiden);
      put(name, 'valuefn, function(lambda args; special_value(name, args)));
      put(name, 'operator_help,
          joined_text(mapcar(get(name, 'special_rows), function row_help), " "));
      put(name, 'partialsfn, 'special_partials);
      if row_items(row, 'arb) then define_numeric {car row . row_items(row, 'arb)};
      for each property in row_items(row, 'flags) do flag({name}, property)
   end;

symbolic procedure row_help row;
   concat(caar row, "(", joined_text(cdar row, ", "), "): ", cadr row);

symbolic procedure special_functions rows;
   % Defines the functions that ROWS describe. The value pole* stands for a pole.
   for each row in rows do if is_free_name caar row then define_row row;

symbolic procedure pole_of call;
   % Signals that CALL is infinite.
   rederr {expression_text call, "is infinite"};

symbolic procedure is_natural u;
   % True if U is an integer that is not negative.
   fixp u and u >= 0;

symbolic procedure is_nonpositive u;
   % True if U is an integer that is not positive.
   fixp u and u <= 0;

symbolic procedure is_half_odd u;
   % True if the prefix form U is half an odd integer.
   (q and cdr q = 2) where q = fraction_value u;

symbolic procedure rising_prefix(a, n);
   % The prefix form of a*(a + 1)*...*(a + n - 1), which for negative N is 1/((a - 1)*...*(a + n)).
   if n < 0 then {'quotient, 1, rising_prefix({'plus, a, n}, -n)}
   else <<check!-room(200*n); 'times . 1 . for k := 0:n - 1 collect {'plus, a, k}>>;
