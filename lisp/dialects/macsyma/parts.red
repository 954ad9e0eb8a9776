% Taking expressions apart as they are displayed, substituting in them, and testing them.

exports shown_arguments, rebuilt_like, substituted_pairs, macsyma_substitute;

fluid '(before_simplifier!* after_simplifier!*);

symbolic procedure part_value tree;
   resimplified tree where before_simplifier!* = nil, after_simplifier!* = nil;

symbolic procedure shown_call(name, u);
   % The operator of U as it is displayed, and the values of its arguments.
   if atom u and not minusp u then macsyma_needs(name, u, "an expression with parts")
   else if pairp u and not(car u memq '(plus times expt !:rn!:) or get(car u, 'plain_fn)) then u
   else (car tree . mapcar(cdr tree, function part_value))
      where tree = unsigned_number formatted_form u;

symbolic procedure shown_arguments(name, u);
   % The parts of U as it is displayed. NAME is the function that needs them.
   cdr shown_call(name, u);

symbolic procedure rebuilt_like(name, u, args);
   % The value with the operator that U is displayed with, and with the values ARGS.
   macsyma_call(car shown_call(name, u), args);

symbolic procedure operator_of u;
   (if head eq 'list then "[" else if head neq 'factorial and operator_syntax head
       then cadar operator_syntax head
    else get(head, 'subscripts_of) or head) where head = car shown_call("op", u);

symbolic procedure arguments_of u;
   'list . shown_arguments("args", u);

symbolic procedure count_of u;
   length shown_arguments("length", u);

symbolic procedure part_of args;
   if null cdr args then car args
   else if cadr args = 0 then part_of(operator_of car args . cddr args)
   else (if fixp cadr args and cadr args > 0 and cadr args <= length parts
            then part_of(nth(parts, cadr args) . cddr args)
         else rederr {macsyma_text car args, "has no part", macsyma_text cadr args})
      where parts = shown_arguments("part", car args);

symbolic procedure left_side u;
   if flagpcar(u, 'macsyma_relation) or eqcar(u, '!*define!*) then cadr u else u;

symbolic procedure right_side u;
   if flagpcar(u, 'macsyma_relation) or eqcar(u, '!*define!*) then caddr u else 0;

symbolic procedure fraction_parts u;
   (if eqcar(tree, 'quotient) then part_value cadr tree . part_value caddr tree
    else if eqcar(tree, 'minus) and eqcar(cadr tree, 'quotient) then
       general_negative part_value cadr cadr tree . part_value caddr cadr tree
    else u . 1) where tree = formatted_form u;

symbolic procedure numerator_of u;
   car fraction_parts u;

symbolic procedure denominator_of u;
   cdr fraction_parts u;

% Substitution.

symbolic procedure binds_name(call, name);
   % True if CALL is a noun with NAME as its own variable, in its first two arguments.
   length call > get(car call, 'binds_beyond) and caddr call eq name;

symbolic procedure replaced_call(pairs, head, args, u);
   begin scalar entry;
      entry := atsoc(get(head, 'subscripts_of) or head, pairs)
         or find_item(entry, pairs, stringp car entry and macsyma_head car entry
                                       eq (get(head, 'written_head) or head));
      return if null entry
            or not(idp cdr entry or stringp cdr entry or eqcar(cdr entry, '!*lambda!*))
            then (if args = cdr u then u else if is_program u then head . args
                  else macsyma_call(head, args))
         else if pairp cdr entry then macsyma_apply(cdr entry, args)
         else if get(head, 'subscripts_of) then subscripted_head macsyma_head cdr entry . args
         else macsyma_call(macsyma_head cdr entry, args)
   end;

symbolic procedure substituted_pairs(pairs, u);
   % U with the cdr of each of PAIRS for its car, which is a part or an operator; all at once.
   begin scalar entry;
      if entry := assoc(u, pairs) then return cdr entry;
      if is_general_leaf u then return u;
      if eqcar(u, 'expt) and is_general_number caddr u and
            (entry := assoc({'expt, cadr u, number_product(-1, caddr u)}, pairs)) then
         return general_power(cdr entry, -1);
      entry := get(car u, 'binds_beyond) and find_item(entry, pairs, binds_name(u, car entry));
      return replaced_call(pairs, car u, for n := 1:length cdr u collect
         substituted_pairs(if entry and n <= 2 then delete(entry, pairs) else pairs,
                           nth(cdr u, n)), u)
   end;

symbolic procedure substitution_pairs(name, u);
   if eqcar(u, 'list) then for each item in cdr u join substitution_pairs(name, item)
   else if eqcar(u, 'equal) then {cadr u . caddr u}
   else macsyma_needs(name, u, "an equation or a list of them");

symbolic procedure macsyma_substitute args;
   % For ARGS (new old u) or (equations u), the value of subst. Equations apply one after another.
   begin scalar u;
      u := lastcar args;
      for each entry in if cddr args then {cadr args . car args}
                        else substitution_pairs("subst", car args) do
         u := substituted_pairs({entry}, u);
      return u
   end;

symbolic procedure substitute_together(equations, u);
   substituted_pairs(substitution_pairs("sublis", equations), u);

symbolic procedure value_at(u, equations);
   % A derivative by a variable that gets a value stays within the noun.
   (if find_item(entry, pairs, has_derivative_by(u, car entry))
       then general_call(macsyma_noun macsyma_name "at", {u, equations})
    else substituted_pairs(pairs, u)) where pairs = substitution_pairs("at", equations);

symbolic procedure has_derivative_by(u, name);
   not is_general_leaf u and (car u eq '!*diff!* and name member cddr u
                              or find_item(arg, cdr u, has_derivative_by(arg, name)));

% Tests.

symbolic procedure occurs_in(part, u);
   if u = part then t
   else if is_general_leaf u then nil
   else (get(car u, 'subscripts_of) or car u) eq part or find_item(arg,
      if get(car u, 'binds_beyond) and binds_name(u, part) then cdddr u else cdr u,
      occurs_in(part, arg));

symbolic procedure test_freeof args;
   macsyma_boolean not find_item(part, cdr reverse args, occurs_in(part, lastcar args));

symbolic procedure is_odd_integer u;
   fixp u and not evenp u;

symbolic procedure is_even_integer u;
   fixp u and evenp u;

symbolic procedure is_prime_integer u;
   fixp u and primep abs u;

symbolic procedure is_list u;
   eqcar(u, 'list);

symbolic procedure is_number u;
   is_general_number u;

symbolic procedure is_exact_number u;
   is_general_rational u;

symbolic procedure is_nonscalar u;
   if is_general_leaf u then has_feature(u, 'nonscalar)
   else car u eq 'list or find_item(arg, cdr u, is_nonscalar arg);

symbolic procedure is_constant u;
   not stringp u and is_constant_valued u;

symbolic procedure define_test(spelling, test);
   macsyma_builtins {{spelling, function(lambda u; macsyma_boolean apply1(test, u)), 1, 1}};

for each entry in '(("atom" atom) ("integerp" fixp) ("floatnump" floatp) ("symbolp" idp)
      ("stringp" stringp) ("numberp" is_number) ("ratnump" is_exact_number) ("listp" is_list)
      ("oddp" is_odd_integer) ("evenp" is_even_integer) ("primep" is_prime_integer)
      ("constantp" is_constant) ("scalarp" is_scalar_valued) ("nonscalarp" is_nonscalar)) do
   define_test(car entry, cadr entry);

macsyma_builtins '(("op" operator_of 1 1) ("args" arguments_of 1 1) ("length" count_of 1 1)
   ("part" part_of 1) ("lhs" left_side 1 1) ("rhs" right_side 1 1) ("num" numerator_of 1 1)
   ("denom" denominator_of 1 1) ("subst" macsyma_substitute 2 3) ("sublis" substitute_together 2 2)
   ("at" value_at 2 2) ("freeof" test_freeof 1));

flag(mapcar('("op" "args" "length" "part" "lhs" "rhs"), function macsyma_name), 'takes_any_form);
