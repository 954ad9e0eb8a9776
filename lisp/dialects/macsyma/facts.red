% The commands for facts and contexts.

fluid '(fact_context!* active_contexts!* fact_contexts!*);

symbolic procedure stated_relations(name, tree);
   % The relations in an argument of assume or forget. They are not decided as they are read.
   if eqcar(tree, 'and) or eqcar(tree, 'list) then
      for each part in cdr tree join stated_relations(name, part)
   else if eqcar(tree, 'not) and length stated_relations(name, cadr tree) = 1 then
      {opposite_predicate car stated_relations(name, cadr tree)}
   else (if eqcar(u, 'list) and u neq tree then
            for each item in cdr u join stated_relations(name, {'!*quote!*, item})
         else if name = "forget" and eqcar(u, macsyma_name "kind") then nil
         else if is_macsyma_relation u and not(car u memq '(equal neq)) then {u}
         else macsyma_needs(name, u, "an inequality, equal(a,b) or notequal(a,b)"))
      where u = plain_general macsyma_eval tree;

symbolic procedure shown_fact fact;
   (get(car fact, 'relation_on_values) or car fact) . cdr fact;

symbolic procedure shown_outcome fact;
   if atom fact then macsyma_name id2string fact
   else if car fact memq '(greaterp geq) and is_general_number cadr fact then
      {if car fact eq 'geq then 'leq else 'lessp, caddr fact, cadr fact}
   else shown_fact fact;

symbolic procedure change_facts(name, trees, change);
   'list . for each u in stated_relations(name, 'list . trees) collect
      shown_outcome apply1(change, as_fact u);

symbolic procedure evaluate_assume trees;
   change_facts("assume", trees, function assume_fact);

symbolic procedure evaluate_forget trees;
   change_facts("forget", trees, function forget_fact);

symbolic procedure all_facts context;
   append(kinds_in context, mapcar(context_facts context, function shown_fact));

symbolic procedure list_facts args;
   'list . if null args then all_facts fact_context!*
      else if is_context car args then all_facts car args
      else for each fact in mapcan(visible_contexts(), function all_facts) join
         not is_free_of(fact, car args) and {fact};

% Contexts.

symbolic procedure known_context name;
   if is_context name then name else rederr {"There is no context", macsyma_text name};

symbolic procedure note_contexts();
   <<put(macsyma_name "contexts", 'macsyma_value, 'list . fact_contexts!*);
     put(macsyma_name "activecontexts", 'macsyma_value, 'list . active_contexts!*);
     macsyma_done() >>;

symbolic procedure contexts_changed();
   <<show_visible_kinds(); note_contexts()>>;

symbolic procedure enter_context(name, parent);
   <<if not idp name then macsyma_needs("A context", name, "a name");
     new_context(name, parent);
     note_contexts();
     set_variable(macsyma_name "context", name) >>;

symbolic procedure start_context name;
   enter_context(name, 'global);

symbolic procedure start_subcontext args;
   enter_context(car args, if cdr args then known_context cadr args else fact_context!*);

symbolic procedure activate_contexts names;
   <<active_contexts!* := union(mapcar(names, function known_context), active_contexts!*);
     contexts_changed() >>;

symbolic procedure deactivate_contexts names;
   <<active_contexts!* := setdiff(active_contexts!*, mapcar(names, function known_context));
     contexts_changed() >>;

symbolic procedure kill_contexts names;
   <<for each name in names do <<
        if known_context name memq active_contexts!* then
           rederr {"The context", macsyma_text name, "is active: deactivate it first"};
        if name eq fact_context!* then set_variable(macsyma_name "context",
           get(name, 'context_parent) neq 'global and get(name, 'context_parent));
        drop_kinds function(lambda entry; car entry eq name);
        kill_context name >>;
     contexts_changed() >>;

note_contexts();

macsyma_specials '(("assume" evaluate_assume 0) ("forget" evaluate_forget 0));

macsyma_builtins '(("facts" list_facts 0 1) ("newcontext" start_context 1 1)
   ("supcontext" start_subcontext 1 2) ("activate" activate_contexts 0)
   ("deactivate" deactivate_contexts 0) ("killcontext" kill_contexts 0));
