% ev: evaluating once more, with some variables, options and functions set for the time being.
%
% The later arguments are read as a list of requests: (bind name . value), (replace old . new),
% (define . definition), (verb . name), (finish . function), and the words nouns, eval and noeval.

fluid '(verbs_wanted!* is_numerical!*);

flag(mapcar('("expand" "factor" "ratsimp" "fullratsimp" "radcan" "trigreduce" "trigsimp" "rectform"
              "float" "rat"),
            function macsyma_name),
     'finishes_ev);

symbolic procedure name_requests name;
   if is_switch_option name then {'bind . name . 'true}
   else if flagp(name, 'finishes_ev) then {'finish . name}
   else if macsyma_word name memq '(nouns eval infeval noeval pred) then {{macsyma_word name}}
   else if eqcar(macsyma_eval name, 'list) or eqcar(macsyma_eval name, 'equal) then
      value_requests macsyma_eval name
   else {'verb . name};

symbolic procedure equation_request(left, right);
   {(if idp left then 'bind else 'replace) . left . right};

symbolic procedure value_requests u;
   if eqcar(u, 'list) then mapcan(cdr u, function value_requests)
   else if eqcar(u, 'equal) then equation_request(cadr u, caddr u)
   else macsyma_needs("ev", u, "an option, an equation or the name of a function");

symbolic procedure requests_of tree;
   if idp tree then name_requests tree
   else if eqcar(tree, 'list) then mapcan(cdr tree, function requests_of)
   else if eqcar(tree, 'equal) or eqcar(tree, '!*assign!*) then
      equation_request(if idp cadr tree then cadr tree else macsyma_eval cadr tree,
                       macsyma_eval caddr tree)
   else if eqcar(tree, '!*define!*) and pairp cadr tree then {'define . tree}
   else value_requests macsyma_eval tree;

symbolic procedure requested(kind, requests);
   for each request in requests join car request eq kind and {cdr request};

symbolic procedure with_definitions(definitions, action);
   begin scalar saved;
      saved := for each tree in definitions collect caadr tree . get(caadr tree, 'macsyma_function);
      return unwind!-protect(<<mapc(definitions, function macsyma_eval); funcall action>>,
                             for each entry in saved do
                                put(car entry, 'macsyma_function, cdr entry))
   end;

symbolic procedure until_settled u;
   begin scalar earlier;
      for count := 1:1000 do if u neq earlier then u := macsyma_eval(earlier := u);
      return if u = earlier then u else rederr "infeval does not come to an end"
   end;

symbolic procedure evaluated_again(tree, requests);
   begin scalar u;
      u := if atsoc('noeval, requests) then resimplified tree else macsyma_eval tree;
      for each request in requested('eval, requests) do u := macsyma_eval u;
      if atsoc('infeval, requests) then u := until_settled u;
      if is_numerical!* then u := with_floats(u, nil);
      if atsoc('replace, requests) then
         u := substituted_pairs(requested('replace, requests), plain_general u);
      for each name in requested('finish, requests) do u := macsyma_apply(name, {u});
      return if atsoc('pred, requests) then macsyma_truth u else u
   end;

symbolic procedure evaluate_ev trees;
   % The variables that no request binds get their values first, so that those are evaluated too.
   begin scalar requests, bindings, tree;
      requests := mapcan(cdr trees, function requests_of);
      if eqcar(car trees, macsyma_name "ev") then requests := '(eval) . requests;
      bindings := requested('bind, requests);
      tree := if eqcar(car trees, '!*quote!*) then cadar trees
         else values_put_in(car trees, mapovercar bindings);
      return with_variables(bindings, function(lambda();
         with_definitions(requested('define, requests), function(lambda();
            evaluated_again(tree, requests)))))
         where verbs_wanted!* = (atsoc('nouns, requests) and t or requested('verb, requests))
   end;

macsyma_specials '(("ev" evaluate_ev 1));
