% PUCMAT as a module of REDUCE: expressions, sets and procedures pass from each to the other.
%
% A name changes its case on the way. A string, which has no prefix form, passes as its text.

exports other_case, host_value, host_procedure, host_operator, host_predicate_holds,
   offer_as_operator;

fluid '(dmode!* !*resimp the_language!* rule_path!*);

symbolic procedure other_case name;
   % NAME with small letters for capitals, and capitals for small ones.
   intern list2string for each code in string2list id2string name collect
      if code >= 65 and code <= 90 or code >= 97 and code <= 122 then lxor(code, 32) else code;

deflist('((!= equal) (!+ plus) (!- difference) (!* times) (!/ quotient) (!*!* expt)), 'host_name);
deflist('((equal !=) (plus !+) (difference !-) (times !*) (quotient !/) (expt !*!*)), 'pucmat_name);

% To prefix forms.

symbolic procedure prefix_name name;
   if not idp name then rederr {pucmat_text name, "is no name for an operator of REDUCE"}
   else if prototype_class name then name
   else other_case name or rederr "NIL is no name in REDUCE";

symbolic procedure prefix_path path;
   'list . for each item in path collect
      if is_path_step item then mkid(other_case car item, cdr item) else prefix_path item;

symbolic procedure prefix_head u;
   if car u eq 'sign and cadr u eq '!- then 'minus
   else get(cadr u, 'host_name) or prefix_name cadr u;

symbolic procedure as_prefix u;
   <<count_effort 2;
     if fixp u then u
     else if is_pucmat_string u or eqcar(u, 'index) then pucmat_text u
     else if atom u then prefix_name u
     else if car u eq 'path then prefix_path cdr u
     else if car u eq 'list then 'list . mapcar(cdr u, function as_prefix)
     else prefix_head u . mapcar(cddr u, function as_prefix) >>;

symbolic procedure is_host_operator name;
   flagp(name, 'opfn) or find_item(key, '(simpfn psopfn autoload rtype rtypefn), get(name, key));

symbolic procedure with_operators u;
   % The prefix form U, after declaring the operators in it that are new.
   <<if pairp u then <<
        if not is_host_operator car u then mkop car u;
        mapc(cdr u, function with_operators) >>;
     u >>;

% From prefix forms.

symbolic procedure joined_operands(operator, operands);
   begin scalar formula;
      formula := as_formula car operands;
      for each u in cdr operands do
         formula := if operator eq '!+ and eqcar(u, 'minus) then
               {'infix, '!-, formula, as_formula cadr u}
            else {'infix, operator, formula, as_formula u};
      return formula
   end;

symbolic procedure as_formula u;
   if null u then empty_string()
   else if fixp u then (if u < 0 then {'sign, '!-, -u} else u)
   else if stringp u then canon_source read_pucmat_text u
   else if idp u then (if prototype_class u then u else other_case u)
   else if eqcar(u, '!*sq) then as_formula exactly_evaluated u
   else if atom u or not idp car u or not listp u or car u eq 'mat then
      typerr(u, "a formula of PUCMAT")
   else if car u eq 'minus and length u = 2 then {'sign, '!-, as_formula cadr u}
   else if get(car u, 'pucmat_name) and cdr u then joined_operands(get(car u, 'pucmat_name), cdr u)
   else if prototype_class car u and class_level prototype_class car u then
      (if cddr u then 'infix else 'sign) . car u . mapcar(cdr u, function as_formula)
   else 'call . mapcar(u, function as_formula);

symbolic procedure as_value u;
   if eqcar(u, 'list) then 'list . mapcar(cdr u, function as_formula) else as_formula u;

symbolic procedure exactly_evaluated u;
   % PUCMAT's only numbers are integers.
   reval u where dmode!* = nil, !*resimp = t;

symbolic procedure host_value name;
   % The value that REDUCE has for PUCMAT's NAME, or nil.
   stored_value other_case name and as_value exactly_evaluated other_case name;

% REDUCE's procedures in PUCMAT.

symbolic procedure host_call(name, args);
   if not is_host_operator name then apply(name, mapcar(args, function as_prefix))
   else exactly_evaluated with_operators(name . mapcar(args, function as_prefix));

symbolic procedure as_function name;
   function(lambda args; as_value host_call(name, args));

symbolic procedure is_users name;
   getd name and (null getd!-system name or not(cdr getd name eq cdr getd!-system name));

symbolic procedure kept_other_case name;
   get(name, 'host_spelling) or put(name, 'host_spelling, other_case name);

symbolic procedure host_procedure name;
   % The function for the user's procedure that PUCMAT calls NAME, or nil.
   is_users kept_other_case name and as_function kept_other_case name;

symbolic procedure host_operator name;
   % The function for REDUCE's operator NAME, if that does anything; or nil.
   (is_host_operator own and (get(own, 'simpfn) neq 'simpiden or get(own, 'valuefn)
                                 or get(own, 'opmtch) or get(own, 'kvalue))
       and as_function own)
      where own = other_case name;

symbolic procedure host_predicate_holds(name, args);
   % True if the procedure that PUCMAT calls NAME gives neither nil nor 0 for ARGS.
   (if is_users own then not(host_call(own, args) member '(nil 0))
    else if flagp(own, 'boolean) or get(own, 'boolfn) then
       condition_holds(own . for each u in args collect with_operators as_prefix u)
    else rederr {"The predicate", name, "is not defined"})
      where own = kept_other_case name;

% PUCMAT's sets in REDUCE.

symbolic procedure step_number(label, item);
   % For a number, or a name such as der4.
   if fixp item then item
   else car(find_item(rule, cddr required_rule_set label, mkid(other_case label, car rule) eq item)
               or typerr(item, {"a rule of", label}));

symbolic procedure given_direction(label, u);
   if idp u and not stored_value u then {'graph, other_case u}
   else 'numbers . for each item in revlis list_argument('pucmat, u) join
      not eqcar(item, 'list) and {step_number(label, item)};

symbolic procedure apply_from_host(label, args);
   begin scalar outcome;
      if not(length args member '(1 2)) then
         rederr {"The set", label, "takes an expression, and perhaps a graph or a path"};
      outcome := apply_rule_set(label, cdr args and given_direction(label, cadr args),
                                as_formula(exactly_evaluated car args or 0));
      if rule_path!* then apply1(rule_path!*, cdr prefix_path cdr outcome);
      return aeval with_operators as_prefix car outcome
   end;

symbolic procedure offer_as_operator label;
   % Makes the set LABEL an operator of algebraic mode, unless the name is taken there.
   begin scalar name;
      name := other_case label;
      if flagp(name, 'pucmat_operator) then return nil;
      if null name or is_host_operator name or get(name, 'stat) or get(name, 'infix) then
         return the_language!* eq 'pucmat_block and
            lprim {"The name", name, "is taken: apply this set as",
                   concat("pucmat(", name, ", u)")};
      flag({name}, 'pucmat_operator);
      put(name, 'psopfn, function(lambda args; apply_from_host(label, args)))
   end;

symbolic procedure evaluate_pucmat args;
   % pucmat(set, u), pucmat(set, u, graph), pucmat(set, u, path): applies a set of PUCMAT's rules to
   % U. pucmat(name) is the value of a formal variable.
   if null args or not(idp car args or stringp car args) then
      rederr "pucmat needs the name of a set of rules or of a formal variable"
   else (if cdr args then apply_from_host(name, cdr args)
         else aeval with_operators as_prefix formal_value name)
      where name = (if idp car args then other_case car args else in_capitals car args);

put('pucmat, 'psopfn, 'evaluate_pucmat);
