% The results of statements: printing them, write, and the workspace.
%
% A result is (value target ...), with the targets of the assignments that the statement made.

exports shown_code, write_results, saveas;

fluid '(analyser_fn!* !*nero frasc!*);
global '(statcounter inputbuflis!* ws_value!* past_results!*);

symbolic procedure shown_code(tree, vars);
   % The Lisp form that gives the result of TREE.
   if eqcar(tree, 'algebraic) and cdr tree then shown_code(cadr tree, vars)
   else if not eqcar(tree, 'setq) or length tree neq 3
      or pairp cadr tree and get(caadr tree, 'replacefn)
      then {'list, formc(tree, vars, 'algebraic)}
   else {{'lambda, '(inner!-result),
          {'list!*, '(car inner!-result), store_code(cadr tree, '(car inner!-result), vars),
           '(cdr inner!-result)}},
         shown_code(caddr tree, vars)};

symbolic procedure statement_code tree;
   if smemqlp('(for foreach while repeat go), tree) then
      apply1(analyser_fn!*, shown_code(tree, nil))
   else shown_code(tree, nil);

symbolic procedure print_result(result, place);
   assgnpri(car result or 0, delete(nil, cdr result), place);

symbolic procedure handle_result(result, printing);
   begin
      if null car result then return nil;
      ws_value!* := car result;
      past_results!* := (statcounter . car result) . past_results!*;
      if printing then print_result(result, 'only)
   end;

put('algebraic, 'statement_translator, 'statement_code);
put('algebraic, 'result_handler, 'handle_result);

symbolic procedure write_results results;
   % Prints RESULTS side by side, as write does.
   for each rest on results do
      print_result(car rest, if rest eq results then (if cdr rest then 'first else 'only)
                             else null cdr rest and 'last);

symbolic procedure write_code(tree, vars);
   {'write_results, 'list . for each item in cdr tree collect shown_code(item, vars)};

put('write, 'algebraic_formfn, 'write_code);

symbolic procedure signal_error args;
   % rederr(u, ...): signals an error whose message is made of the values, or of the items of a
   % list.
   rederr for each arg in revlis args join
      mapcar(if eqcar(arg, 'list) then cdr arg else {arg}, function expression_text);

put('rederr, 'psopfn, 'signal_error);

symbolic procedure past_result args;
   % ws is the last value, and ws n that of statement n.
   if null args then aeval(ws_value!* or 0)
   else (if entry then aeval cdr entry else rederr {"Statement", reval car args, "has no value"})
      where entry = assoc(integer_argument('ws, carx(args, 'ws)), past_results!*);

symbolic procedure past_input args;
   % input n evaluates statement n again.
   (if entry then eval formc(caddr entry, nil, cadr entry)
    else rederr {"There is no statement", reval car args})
      where entry = assoc(integer_argument('input, carx(args, 'input)), inputbuflis!*);

symbolic procedure parse_workspace();
   <<next_token(); 'ws . if at_closer() or get(cursym!*, 'infix) then nil else {parse_operand()}>>;

global '(cursym!*);

define_keywords '((ws parse_workspace));
put('ws, 'psopfn, 'past_result);
put('ws, 'inline, '(lambda nil ws_value!*));
put('input, 'psopfn, 'past_input);

symbolic procedure saveas targets;
   % saveas x: assigns the last value to x. After `for all` it makes a rule.
   for each target in targets do
      if frasc!* then let2(target, subla(frasc!*, reval(ws_value!* or 0)), nil, t)
      else setk(target, aeval(ws_value!* or 0));

rlistat '(saveas);
