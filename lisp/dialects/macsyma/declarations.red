% declare, featurep, remove and kill.
%
% The kind of a name, unlike the properties of an operator, belongs to the context in which it was
% declared. The name has that feature only while the context can be seen.

exports show_visible_kinds, kinds_in, drop_kinds;

fluid '(fact_context!*
        declared_kinds!*);   % (context name feature), latest first

symbolic procedure show_visible_kinds();
   % Gives names the features of the contexts that can be seen, and takes the others away.
   begin
      for each entry in declared_kinds!* do remove_feature(cadr entry, caddr entry);
      for each entry in reverse declared_kinds!* do
         if car entry memq visible_contexts() then attempt declare_feature(cadr entry, caddr entry)
   end;

symbolic procedure kinds_in context;
   % The list of kind(name, feature) for what was declared in CONTEXT.
   for each entry in reverse declared_kinds!* join car entry eq context
      and {{macsyma_name "kind", cadr entry, macsyma_name id2string caddr entry}};

symbolic procedure drop_kinds test;
   % Takes back the declarations (context name feature) that the function TEST accepts.
   for each entry in declared_kinds!* do if apply1(test, entry) then <<
      remove_feature(cadr entry, caddr entry);
      declared_kinds!* := delete(entry, declared_kinds!*) >>;

symbolic procedure declare_property(name, feature);
   begin
      if name memq '(plus times expt minus quotient list e i pi true false) then
         rederr "The properties of what is built in cannot be changed";
      declare_feature(name, feature);
      note_user_name name;
      if not(is_operator_feature feature or feature memq '(scalar nonscalar)) then
         declared_kinds!* := union({{fact_context!*, name, feature}}, declared_kinds!*)
   end;

symbolic procedure take_back(name, feature);
   <<drop_kinds function(lambda entry; cadr entry eq name and feature memq {nil, caddr entry});
     if declared_features name then remove_feature(name, feature) >>;

symbolic procedure declared_names(command, tree);
   if eqcar(tree, 'list) then for each item in cdr tree join declared_names(command, item)
   else if idp tree or stringp tree then {get(head, 'simplified_head) or head}
      where head = macsyma_head tree
   else if eqcar(tree, macsyma_name "nounify") then {macsyma_eval tree}
   else macsyma_needs(command, tree, "a name");

symbolic procedure for_each_property(command, trees, action);
   % TREES are names and properties in turn, or lists of them.
   <<if not evenp length trees then rederr {command, "takes names and their properties in pairs"};
     while trees do <<
        for each name in declared_names(command, car trees) do
           for each word in declared_names(command, cadr trees) do apply2(action, name, word);
        trees := cddr trees >>;
     macsyma_done() >>;

symbolic procedure feature_named(command, word);
   if is_feature macsyma_word word then macsyma_word word
   else macsyma_needs(command, word, "a known property");

symbolic procedure evaluate_declare trees;
   for_each_property("declare", trees, function(lambda(name, word);
      declare_property(name, feature_named("declare", word))));

deflist('((value (macsyma_value)) (function (macsyma_function))
          (array (macsyma_elements element_function)) (matchdeclare (macsyma_predicate))
          (dependency (macsyma_depends))),
        'macsyma_indicators);

symbolic procedure remove_property(name, word);
   if macsyma_word word eq 'op then remove_syntax name
   else if macsyma_word word eq 'value then set_variable(name, nil)
   else if get(macsyma_word word, 'macsyma_indicators) then
      for each indicator in get(macsyma_word word, 'macsyma_indicators) do remprop(name, indicator)
   else take_back(name, feature_named("remove", word));

symbolic procedure evaluate_remove trees;
   for_each_property("remove", trees, function remove_property);

symbolic procedure has_kind(u, feature);
   if feature eq 'integer then is_integer_valued u
   else if feature memq '(even odd) then parity_of u eq feature
   else if is_operator_feature feature then feature memq declared_features macsyma_head u
   else if feature eq 'constant then is_constant_valued u
   else if u memq '(e pi) then feature memq '(irrational noninteger real)
   else if u eq 'i then feature memq '(imaginary complex)
   else if idp u or stringp u then has_feature(macsyma_head u, feature)
      or feature eq 'complex and has_feature(u, 'imaginary)
   else if feature eq 'rational then is_general_rational u or is_integer_valued u
   else if feature eq 'noninteger then eqcar(u, '!:rn!:)
   else feature eq 'real and is_real_valued(u, nil);

symbolic procedure test_feature(u, word);
   macsyma_boolean has_kind(u, feature_named("featurep", word));

symbolic procedure kill_name name;
   % An option keeps its value.
   begin
      if null get(name, 'macsyma_option) then remprop(name, 'macsyma_value);
      for each indicator in '(macsyma_function macsyma_elements element_function macsyma_predicate
                              macsyma_depends) do remprop(name, indicator);
      take_back(name, nil);
      remove_syntax name;
      remove_all_rules name;
      for each fact in context_facts fact_context!* do
         if smemq(name, cdr fact) then forget_fact fact
   end;

symbolic procedure kill_item tree;
   if macsyma_word tree eq 'all then <<
      mapc(user_names(), function kill_name);
      mapc(context_facts fact_context!*, function forget_fact) >>
   else if macsyma_word tree memq '(values functions) then
      for each name in user_names() do get(name, 'macsyma_option) or
         remprop(name, if macsyma_word tree eq 'values then 'macsyma_value else 'macsyma_function)
   else if pairp tree and get(get(car tree, 'subscripts_of), 'macsyma_elements) then
      remhash(mapcar(cdr tree, function macsyma_eval),
              get(get(car tree, 'subscripts_of), 'macsyma_elements))
   else mapc(declared_names("kill", tree), function kill_name);

symbolic procedure evaluate_kill trees;
   <<mapc(trees, function kill_item); macsyma_done()>>;

macsyma_specials '(("declare" evaluate_declare 0) ("remove" evaluate_remove 0)
                   ("kill" evaluate_kill 0));

macsyma_builtins '(("featurep" test_feature 2 2));
