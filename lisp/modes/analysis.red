% Static analysis of algebraic loops and procedures, after section 4 of Hearn's "A New Reduce Model
% for Algebraic Simplification".
%
% Algebraic mode translates an expression into (aeval code), where the code builds a prefix form.
% Here that becomes code which fetches the operands and does the arithmetic directly. Nothing is
% assumed about what the rest of the program does: each time, the new code first checks that the
% arithmetic is plain and that every operand is ready. Up to there it has had no effects, so if a
% check fails it falls back on aeval. Procedures are called beforehand, in order, as aeval does.
%
% An expression is (operator expression ...), an integer, or (leaf code). Its mode is integer if it
% is built from integers and from the counters of loops, and otherwise that of an operand.

exports analysed_code;

fluid '(!*analysis !*showanalysis reading_system!* analyser_fn!*
        integer_vars!*       % the variables in scope that can hold nothing but integers
        operand_fetches!*);  % (code fetcher variable) for each operand of the expression at hand

define_switch('analysis, t, "Analyse algebraic loops and procedures, to make them faster.");
define_switch('showanalysis, nil, "Print the Lisp that each loop and procedure is analysed into.");

% From the code that builds a prefix form to an expression.

symbolic procedure is_builder code;
   % True if CODE only puts constants and lexical variables together.
   if atom code then not(fluidp code or globalp code)
   else car code eq 'quote or car code eq 'list and every_item(cdr code, function is_builder);

symbolic procedure built_call code;
   % The operator of the call that CODE builds, and the code for each argument; or nil.
   if eqcar(code, 'list) then
      cdr code and eqcar(cadr code, 'quote) and idp cadadr code and cadadr code . cddr code
   else eqcar(code, 'quote) and pairp cadr code and idp caadr code and listp cadr code
      and caadr code . for each arg in cdadr code collect if fixp arg then arg else mkquote arg;

symbolic procedure is_operation call;
   call and (car call memq '(plus times) and length call > 2
             or car call eq 'minus and length call = 2
             or car call memq '(difference quotient expt) and length call = 3);

symbolic procedure expression_of code;
   (if fixp code then code
    else if is_operation call then car call . mapcar(cdr call, function expression_of)
    else {'leaf, code}) where call = built_call code;

symbolic procedure map_leaves(u, fn);
   if atom u then u
   else if car u eq 'leaf then {'leaf, apply1(fn, cadr u)}
   else car u . for each part in cdr u collect map_leaves(part, fn);

symbolic procedure builder_of u;
   if atom u then u
   else if car u eq 'leaf then cadr u
   else 'list . mkquote car u . mapcar(cdr u, function builder_of);

symbolic procedure leaves_of u;
   pairp u and (if car u eq 'leaf then {cadr u} else mapcan(cdr u, function leaves_of));

symbolic procedure is_whole(u, test);
   % True if U is an integer whenever the leaves that pass TEST are.
   atom u or (if car u eq 'leaf then apply1(test, cadr u)
              else car u memq '(plus difference minus times)
                 and not find_item(part, cdr u, not is_whole(part, test)));

symbolic procedure is_counter code;
   code memq integer_vars!*;

symbolic procedure has_whole_exponents u;
   atom u or car u eq 'leaf or every_item(cdr u, function has_whole_exponents) and
      (car u neq 'expt or is_whole(caddr u, function(lambda code; null built_call code)));

% The arithmetic.

symbolic procedure fetched(code, fetcher);
   % The variable that will hold what FETCHER makes of the leaf CODE.
   begin scalar entry;
      entry := find_item(known, operand_fetches!*, car known = code and cadr known eq fetcher);
      if null entry then
         operand_fetches!* := (entry := {code, fetcher, gensym()}) . operand_fetches!*;
      return caddr entry
   end;

symbolic procedure integer_code u;
   if atom u then u
   else if car u neq 'leaf then car u . mapcar(cdr u, function integer_code)
   else if is_counter cadr u then cadr u
   else fetched(cadr u, 'integer_operand);

symbolic procedure term_codes(u, negative);
   % The terms of a sum, taken apart as simp takes them.
   if eqcar(u, 'plus) then for each term in cdr u join term_codes(term, negative)
   else if eqcar(u, 'difference) then
      append(term_codes(cadr u, negative), term_codes(caddr u, not negative))
   else {operand_code if negative then {'minus, u} else u};

symbolic procedure chain_code(codes, of_two, of_many);
   if cddr codes then {of_many, 'list . codes} else of_two . codes;

symbolic procedure leaf_code code;
   (if eqcar(call, 'df) and length call = 3
       then {'operand_derivative, fetched(code, 'differentiable_operand), caddr call}
    else fetched(code, 'operand)) where call = built_call code;

symbolic procedure operand_code u;
   if eqcar(u, 'minus) and fixp cadr u then -cadr u
   else if is_whole(u, function is_counter) then integer_code u
   else if car u eq 'leaf then leaf_code cadr u
   else if car u eq 'minus then {'operand_negative, operand_code cadr u}
   else if car u eq 'expt then {'operand_power, operand_code cadr u, integer_code caddr u}
   else if car u eq 'quotient then 'operand_quotient . mapcar(cdr u, function operand_code)
   else if car u eq 'times then
      chain_code(mapcar(cdr u, function operand_code), 'operand_product, 'product_of_operands)
   else chain_code(term_codes(u, nil), 'operand_sum, 'sum_of_operands);

symbolic procedure direct_code u;
   % The code that gives the value of the expression U, or nil if a check fails.
   begin scalar operand_fetches!*, code, variables;
      if is_whole(u, function is_counter) then
         return {'and, '(is_plain_arithmetic), integer_code u};
      code := {'operand_value, operand_code u};
      operand_fetches!* := reverse operand_fetches!*;
      variables := for each entry in operand_fetches!* collect caddr entry;
      code := 'and . '(is_plain_arithmetic) . append(for each entry in operand_fetches!* collect
                        {'setq, caddr entry, {cadr entry, car entry}}, {code});
      return {'lambda, '!*sub2 . variables, code} . nlist(nil, length variables + 1)
   end;

% Calls.

symbolic procedure may_be_computed code;
   % True if CODE builds a call that is not known to be that of an operator.
   (call and not(get(car call, 'simpfn) or get(car call, 'rtypefn) or get(car call, 'dname)
                 or car call eq '!*sq)) where call = built_call code;

symbolic procedure call_code(code, otherwise);
   % The code for the value of a call, if it is that of a procedure, an array or sub when it runs.
   (if clause then {'cond, clause, {t, {otherwise, code}}} else {otherwise, code})
      where clause = (may_be_computed code and call_clause built_call code);

symbolic procedure call_clause call;
   if car call eq 'sub then
      cdr call and substitution_clause(reverse cdr reverse cdr call, lastcar call)
   else null get(car call, 'psopfn) and
      {{'wants_values, mkquote car call},
       {'call_on_values, mkquote car call, 'list . mapcar(cdr call, function value_code)}};

symbolic procedure substitution_clause(equations, code);
   <<equations := mapcar(equations, function built_call);
     every_item(equations, function(lambda call; eqcar(call, 'equal) and length call = 3)) and
        {'(is_plain_substitution),
         {'subeval1, 'list . for each call in equations collect
                        {'cons, {'kernel_to_replace, cadr call}, value_code caddr call},
          value_code code}} >>;

symbolic procedure calls_first_code u;
   begin scalar variables, codes;
      u := map_leaves(u, function(lambda code; if is_counter code then code else <<
         codes := call_code(code, 'resolve_calls) . codes;
         car(variables := gensym() . variables) >>));
      return {'lambda, reverse variables, {'or, direct_code u, {'resolved_value, builder_of u}}}
         . reverse codes
   end;

symbolic procedure value_code code;
   % The analysed form of (aeval CODE).
   (if is_counter code or fixp code then {'integer_value, code}
    else if car u eq 'leaf then call_code(code, 'aeval)
    else if not has_whole_exponents u then {'aeval, code}
    else if find_item(leaf, leaves_of u, may_be_computed leaf) then calls_first_code u
    else {'or, direct_code u, {'aeval, code}}) where u = expression_of code;

symbolic procedure limit_code code;
   % The analysed form of (exact_value CODE), which is aeval where the arithmetic is plain.
   (if pairp u and car u neq 'leaf and has_whole_exponents u
          and not find_item(leaf, leaves_of u, may_be_computed leaf)
       then {'or, direct_code u, {'exact_value, code}}
    else {'exact_value, code}) where u = expression_of code;

% Whole loops and procedures.

symbolic procedure only_counts(name, code);
   % True if CODE assigns nothing to the variable NAME but its next value in steps of an integer.
   atom code or car code eq 'quote or
      (if car code eq 'setq and pairp cdr code and cadr code eq name then
          eqcar(caddr code, 'next_value) and cadr caddr code eq name and fixp caddr caddr code
       else not listp code or not find_item(part, code, not only_counts(name, part)));

symbolic procedure analysed_scope(code, values);
   % CODE is a lambda or a prog, whose variables start with the VALUES of these codes.
   begin scalar counters;
      counters := setdiff(integer_vars!*, cadr code);
      if length values = 1 and fixp car values and is_builder caadr code
            and only_counts(caadr code, cddr code) then counters := caadr code . counters;
      return car code . cadr code .
         (mapcar(cddr code, function analysed_form) where integer_vars!* = counters)
   end;

symbolic procedure analysed_form code;
   if atom code or car code eq 'quote or not listp code then code
   else if car code memq '(lambda prog) then analysed_scope(code, nil)
   else if eqcar(car code, 'lambda) then
      analysed_scope(car code, cdr code) . mapcar(cdr code, function analysed_form)
   else if car code memq '(aeval exact_value) and length code = 2 and is_builder cadr code then
      if car code eq 'aeval then value_code cadr code else limit_code cadr code
   else mapcar(code, function analysed_form);

symbolic procedure analysed_code code;
   % The Lisp form CODE, from algebraic mode, analysed. It has the same effects and the same value.
   if not !*analysis or reading_system!* then code
   else (<<if !*showanalysis and result neq code then prettyprint result; result>>)
      where result = analysed_form code;

analyser_fn!* := function analysed_code;
