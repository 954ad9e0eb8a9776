% Arrays. The name's avalue holds nested vectors, and its property dimension lists their sizes.

exports declare_array, mkarray1, arrayp, getel, setel, setcoeff;

symbolic procedure mkarray1(sizes, mode);
   % Nested vectors of the given SIZES, filled with nil in symbolic MODE and otherwise with 0.
   begin scalar cells;
      if null sizes then return mode neq 'symbolic and 0;
      cells := mkvect(car sizes - 1);
      for n := 0:car sizes - 1 do putv(cells, n, mkarray1(cdr sizes, mode));
      return cells
   end;

symbolic procedure arrayp name;
   % True if NAME is an array.
   get(name, 'rtype) eq 'array;

symbolic procedure declare_array(call, mode);
   % Makes the name in CALL an array, whose upper bounds are the arguments.
   begin scalar name, sizes;
      if atom call or null cdr call then wrong_argument('array, call, "a name with bounds");
      name := car call;
      if get(name, 'simpfn) or flagp(name, 'opfn) then rederr {name, "is already an operator"};
      sizes := for each bound in cdr call collect
         (if n >= 0 then n + 1 else wrong_argument('array, n, "a bound that is not negative"))
            where n = integer_argument('array, bound);
      check!-room(8*apply(function times, sizes));
      if arrayp name then <<lprim {"array", name, "redefined"}; clear_value name>>;
      remprop(name, 'autoload);
      typelet(name, mkarray1(sizes, mode), nil, t, 'array);
      put(name, 'dimension, sizes);
      return nil
   end;

symbolic procedure array_code(tree, vars, mode);
   % array a(m, ...), ...: declares arrays, whose indices go from 0 to these bounds.
   naming_code(mode neq 'symbolic and cdr tree, vars, 'progn . for each call in cdr tree collect
      {'declare_array,
       if mode eq 'symbolic and pairp call then
          <<flag({car call}, 'lisp_array);
            'list . mkquote car call . formlis(cdr call, vars, mode) >>
       else form1(call, vars, 'algebraic),
       mkquote mode});

rlistat '(array);
put('array, 'formfn, 'array_code);

symbolic procedure element_place call;
   % The pair of the vector and the index in it of the element CALL, whose indices are integers.
   begin scalar cells, indices;
      if not arrayp car call then typerr(car call, "array");
      check_arity(car call, cdr call, length get(car call, 'dimension));
      cells := stored_value car call;
      for each rest on cdr call do <<
         if not fixp car rest or car rest < 0 or car rest > upbv cells then
            rederr {expression_text call,
                    "is outside the array, or has an index that is no integer"};
         if cdr rest then cells := getv(cells, car rest) else indices := rest >>;
      return cells . car indices
   end;

symbolic procedure getel call;
   % The array element CALL, which is (name index ...).
   getv(car place, cdr place) where place = element_place call;

symbolic procedure setel(call, value);
   % Stores VALUE in the array element CALL, and returns it.
   putv(car place, cdr place, value) where place = element_place call;

symbolic procedure setcoeff(entries, name);
   % For each pair (index . value) of ENTRIES, stores the value in that element of the array NAME.
   for each entry in entries do setel({name, car entry}, cdr entry);

symbolic procedure element_value call;
   getel(car call . for each index in cdr call collect exact_value index) or 0;

symbolic procedure evaluate_array(u, plain);
   if idp u then u else rederr {"An array cannot be used whole in", expression_text u};

symbolic procedure array_sizes name;
   makelist get(name, 'dimension);

put('array, 'evfn, 'evaluate_array);
put('array, 'getelemfn, 'element_value);
put('array, 'setelemfn, 'setel);
put('array, 'lengthfn, 'array_sizes);
