% The operators dot, eps and g, and their kernels.

exports is_index, dot_of, eps_of, gamma_of, is_gamma5, is_four_dimensional, claim_tensor_names;

fluid '(ndims!*             % the dimension, as a prefix form
        lasting_tensors!*); % true once a value may hold a kernel that reacts in a product
global '(mul!*);

ndims!* := 4;

symbolic procedure is_index name;
   % True if NAME is summed over where it occurs twice.
   flagp(name, 'vector_index);

symbolic procedure is_gamma5 u;
   % True if U, as an argument of g, is gamma5.
   u eq 'a and not is_vector u;

symbolic procedure is_four_dimensional();
   % True unless vecdim has changed the dimension.
   ndims!* = 4 or exact_value ndims!* = 4;

symbolic procedure contract_later();
   if not('contract_tensors memq mul!*) then mul!* := 'contract_tensors . mul!*;

symbolic procedure dot_of(p, q);
   % The quotient for the scalar product of two names.
   if p eq q and is_index p then simp ndims!* else simpiden {'cons, p, q};

symbolic procedure eps_of names;
   % The quotient for eps of four NAMES.
   <<lasting_tensors!* := t; simpiden('eps . names)>>;

symbolic procedure gamma_of(line, word);
   % The quotient for the product of the Dirac matrices of the names in WORD.
   if word then mksq('g . line . word, 1) else 1 ./ 1;

symbolic procedure simp_dot args;
   % p . q: the scalar product of two vectors.
   <<check_arity('cons, args, 2);
     if rlistp cadr args or getrtype cadr args eq 'list then typerr('cons . args, "scalar");
     multilinear(mapcar(args, function vector_combination), function(lambda names; <<
        if is_index car names or is_index cadr names then contract_later();
        dot_of(car names, cadr names) >>)) >>;

symbolic procedure simp_eps args;
   % eps(p, q, r, s): the antisymmetric tensor, contracted with four vectors.
   <<check_arity('eps, args, 4);
     contract_later();
     multilinear(mapcar(args, function vector_combination), function eps_of) >>;

symbolic procedure line_name u;
   (if idp name then name else wrong_argument('g, name, "the name of a line first"))
      where name = (if idp u then u else reval u);

symbolic procedure simp_gamma args;
   % g(line, p, ...): a product of Dirac matrices, in which a is gamma5. A quarter of its trace is
   % taken, unless the line is declared nospur.
   begin scalar line;
      line := line_name if args then car args else 0;
      contract_later();
      return multilinear(for each u in cdr args collect
                            if is_gamma5 u then {u . (1 ./ 1)} else vector_combination u,
                         function(lambda word; gamma_of(line, word)))
   end;

symbolic procedure gamma_target u;
   1 . u;

symbolic procedure tensor_target u;
   % The sign and the kernel for a dot or eps on the left of a rule.
   sorted_call(car u . for each arg in cdr u collect
      (if combination and null cdr combination and cdar combination = (1 ./ 1) then caar combination
       else wrong_argument("The left side of a rule", arg, "a single vector"))
          where combination = vector_combination arg);

% The dot also puts an item in front of a list, so its type depends on its right side.

symbolic procedure dot_type args;
   begin scalar right;
      right := length args = 2 and value_type cadr args;
      return if right eq 'yetunknowntype then right
         else if right eq 'hvector or null right and is_vector_or_zero car args or args = '(0 0)
            then nil
         else 'list
   end;

symbolic procedure is_vector_or_zero u;
   getrtype u eq 'hvector or idp u and stored_value u = 0;

if get('cons, 'psopfn) then
   put('cons, 'listfn, (function(lambda(args, plain); apply1(with_item, args))
                           where with_item = get('cons, 'psopfn)));
remprop('cons, 'psopfn);
put('cons, 'rtypefn, 'dot_type);
put('cons, 'simpfn, 'simp_dot);
put('cons, 'lhsfn, 'tensor_target);
flag('(cons), 'symmetric);

symbolic procedure is_available name;
   % True unless the user has made NAME something that takes arguments.
   not(get(get(name, 'rtype), 'getelemfn) or flagp(name, 'opfn) or get(name, 'kvalue)
       or get(name, 'opmtch));

symbolic procedure claim_name(name, simpfn, lhsfn, property);
   if flagp(name, 'tensor_name) then nil
   else if is_available name then <<
      put(name, 'simpfn, simpfn);
      put(name, 'lhsfn, lhsfn);
      flag({name}, 'tensor_name);
      if property eq 'noncom then noncom1 name else flag({name}, property) >>
   else lprim {name, "is in use, so it does not get its meaning in physics"};

symbolic procedure claim_tensor_names();
   % Gives g and eps their meanings in physics, unless the user's own are in use.
   <<claim_name('g, 'simp_gamma, 'gamma_target, 'noncom);
     claim_name('eps, 'simp_eps, 'tensor_target, 'antisymmetric) >>;
