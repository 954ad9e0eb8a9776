% Algebraic procedures.
%
% One is a Lisp function flagged opfn. Unless its body reaches users' Lisp, which expects plain
% prefix forms, it has the property takes_values and gets its arguments as aeval gives them.

exports integer_result, remember, remembered_value;

global '(cursym!*);
fluid '(analyser_fn!*);   % gives a faster Lisp form that does the same as its argument

symbolic procedure procedure_body tree;
   cadr cddddr tree;

symbolic procedure procedure_lambda tree;
   begin scalar parameters, body;
      parameters := car cddddr tree;
      body := formc(procedure_body tree, declare_locals(parameters, nil), 'algebraic);
      if caddr tree eq 'integer then body := {'integer_result, mkquote cadr tree, body};
      return {'lambda, for each name in parameters collect local_name(name, 'algebraic),
              apply1(analyser_fn!*, body)}
   end;

symbolic procedure integer_result(name, value);
   % VALUE, which the integer procedure NAME is about to return.
   if null value or fixp value then value
   else rederr {"The integer procedure", name, "gave", expression_text value};

symbolic procedure algebraic_notes tree;
   {{'flag, mkquote {cadr tree}, ''opfn},
    {'put, mkquote cadr tree, ''takes_values, not needs_prefix procedure_body tree}};

symbolic procedure needs_prefix tree;
   % True if TREE has a symbolic part, or hands unevaluated arguments to a user's Lisp.
   pairp tree and (car tree eq 'symbolic or has_users_hook car tree
                   or needs_prefix car tree or needs_prefix cdr tree);

put('algebraic, 'procedure_translator, 'procedure_lambda);
put('algebraic, 'notes_translator, 'algebraic_notes);

symbolic procedure parse_typed_procedure();
   % matrixproc f(x); body: the same as procedure, whose value may have any type.
   <<cursym!* := 'procedure; apply(get('procedure, 'stat), nil)>>;

define_keywords '((matrixproc parse_typed_procedure) (listproc parse_typed_procedure));
put('listproc, 'operator_help, "listproc f(x); body: the same as procedure.");

symbolic procedure remembered_value(table, definition, args);
   % The value of the function DEFINITION on ARGS, computed only the first time.
   begin scalar key;
      key := mapcar(args, function plain_value);
      return gethash(key, table) or puthash(key, table, apply(definition, args))
   end;

symbolic procedure remember names;
   % remember f: makes the procedure f keep the value for each set of arguments.
   for each name in names do
      begin scalar parameters;
         if not(getd name and get(name, 'number!-of!-args)) then
            wrong_argument('remember, name, "a procedure");
         parameters := for n := 1:get(name, 'number!-of!-args) collect gensym();
         putd!-user(name, 'expr, {'lambda, parameters,
                                  {'remembered_value, mkhash(0, 3, 0), mkquote cdr getd name,
                                   'list . parameters}})
      end;

rlistat '(remember);
