% The primitives that become C expressions instead of calls.
%
% An entry is (name arity kind piece ...). A piece that is a number stands for that argument. The
% kind is test for a C truth value, pure for a Lisp value, and effect if it changes something.

exports open_coding, simplified_call, is_primitive, is_immediate;

for each entry in
   '((car 1 pure "car(" 1 ")") (cdr 1 pure "cdr(" 1 ")")
     (caar 1 pure "car(car(" 1 "))") (cadr 1 pure "car(cdr(" 1 "))")
     (cdar 1 pure "cdr(car(" 1 "))") (cddr 1 pure "cdr(cdr(" 1 "))")
     (cons 2 pure "cons(" 1 "," 2 ")") (get 2 pure "get(" 1 "," 2 ")")
     (setcar 2 effect "set_car(" 1 "," 2 ")") (setcdr 2 effect "set_cdr(" 1 "," 2 ")")
     (plus2 2 pure "plus(" 1 "," 2 ")") (difference 2 pure "difference(" 1 "," 2 ")")
     (times2 2 pure "times(" 1 "," 2 ")") (quotient 2 pure "quotient(" 1 "," 2 ")")
     (remainder 2 pure "remainder_of(" 1 "," 2 ")") (minus 1 pure "difference(SMALL(0)," 1 ")")
     (add1 1 pure "plus(" 1 ",SMALL(1))") (sub1 1 pure "difference(" 1 ",SMALL(1))")
     (atom 1 test "!is_pair(" 1 ")") (pairp 1 test "is_pair(" 1 ")")
     (idp 1 test "is_symbol(" 1 ")") (numberp 1 test "is_number(" 1 ")")
     (fixp 1 test "is_integer(" 1 ")") (flagp 2 test "flagp(" 1 "," 2 ")")
     (eq 2 test "(" 1 "==" 2 ")") (equal 2 test "equal(" 1 "," 2 ")")
     (eqcar 2 test "eqcar(" 1 "," 2 ")") (null 1 test "!" 1)
     (lessp 2 test "lessp(" 1 "," 2 ")") (greaterp 2 test "lessp(" 2 "," 1 ")")
     (leq 2 test "!lessp(" 2 "," 1 ")") (geq 2 test "!lessp(" 1 "," 2 ")"))
   do put(car entry, 'open_coding, cdr entry);

symbolic procedure is_primitive name;
   % True unless the user has redefined the primitive NAME.
   (definition and code!-kind cdr definition eq 'primitive and code!-name cdr definition eq name)
      where definition = called_definition name;

symbolic procedure open_coding code;
   % The entry (kind piece ...) for the expanded call CODE, or nil if it must be a real call.
   (entry and car entry = length cddr code and is_primitive cadr code and cdr entry)
      where entry = get(cadr code, 'open_coding);

symbolic procedure is_immediate code;
   % True for a constant that is equal only to itself.
   eqcar(code, 'quote) and (idp cadr code or fixp cadr code and abs cadr code < 2^60);

symbolic procedure chain_left(name, args);
   if cdr args then chain_left(name, {'call, name, car args, cadr args} . cddr args) else car args;

symbolic procedure chain_pairs args;
   if cdr args then {'call, 'cons, car args, chain_pairs cdr args} else car args;

symbolic procedure simplified_call code;
   % The expanded call CODE in terms of fewer primitives, or nil if it is as simple as it gets.
   begin scalar name, args;
      name := cadr code;
      args := cddr code;
      return if not is_primitive name then nil
         else if name eq 'not then 'call . 'null . args
         else if name eq 'neq then {'call, 'null, 'call . 'equal . args}
         else if name eq 'equal and find_item(arg, args, is_immediate arg) then 'call . 'eq . args
         else if name eq 'plus and length args > 1 then chain_left('plus2, args)
         else if name eq 'times and length args > 1 then chain_left('times2, args)
         else if name eq 'list and length args < 4 then chain_pairs append(args, {''nil})
         else if name eq 'list!* and args then chain_pairs args
         else if name memq '(apply1 apply2 apply3) then 'call . 'funcall . args
         else if name eq 'apply and length args = 2 and eqcar(cadr args, 'call)
               and cadadr args eq 'list and is_primitive 'list
            then 'call . 'funcall . car args . cddadr args
   end;
