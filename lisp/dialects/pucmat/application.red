% Applying sets of rules.
%
% A set is (label scopes rule ...), the property pucmat_set of its label. A rule is (number success
% failure pattern skeleton), where an exit is a number or nil and the last two are templates. The
% nodes of a graph are rules without them. A path is a list of paths and of steps (label . number).
% An outcome is (expression . path).
%
% Whether a set stops cannot be decided. So all that walks an expression counts its work, and an
% application that has done more than pucmat_limit* is an error.

exports count_effort, is_path_step, define_rule_set, required_rule_set, apply_rule_set, built_from,
   with_users_canon;

fluid '(pucmat_limit!* pucmat_scopes!* pucmat_library!*
        pucmat_work!*       % how much is left to spend, during an application
        pucmat_depth!*      % the number of sets that are running
        pucmat_step!*       % the rule being tried
        pucmat_graph!*      % (label node ...) if a graph directs that set
        pucmat_paths!*      % those of the invocations made so far in a skeleton, latest first
        pucmat_in_canon!*); % true while the user's CANON runs

pucmat_limit!* := 5*10^7;
pucmat_depth!* := 0;

symbolic procedure endless_set reason;
   rederr {"The set", car pucmat_step!*, "does not stop: at rule", cdr pucmat_step!*, reason};

symbolic procedure count_effort amount;
   % Counts that AMOUNT of work against the limit of the application, if one is running.
   if pucmat_step!* and (pucmat_work!* := pucmat_work!* - amount) < 0 then
      endless_set "it has used up pucmat_limit!*";

symbolic procedure is_path_step item;
   % True if this ITEM of a path is a step and not a path.
   pairp item and fixp cdr item;

% Finding sets.

symbolic procedure is_graph_only set;
   null cdddr caddr set;

symbolic procedure define_rule_set(label, rules);
   % Defines a set or a graph, whose RULES hold expressions as they were read. A library does not
   % replace one.
   if not(pucmat_library!* and get(label, 'pucmat_set)) then <<
      put(label, 'pucmat_set, label . pucmat_scopes!* . for each rule in rules collect
         append(first_items(rule, 3), mapcar(cdddr rule, function make_template)));
      if cdddr car rules then offer_as_operator label >>;

symbolic procedure required_rule_set label;
   % The set or the graph LABEL, from a library if need be.
   get(label, 'pucmat_set) or library_set label
      or rederr {"The set", label, "is not defined, and there is no", concat(label, ".pucmat"),
                 "in", joined_text(search_folders(), " or ")};

symbolic procedure numbered_rule(number, set);
   assoc(number, cddr set) or rederr {car set, "has no rule", number};

% Skeletons.

symbolic procedure built_part(u, bindings);
   filled_in(u, function(lambda part;
      if atom part then (known and cdr known) where known = atsoc(part, bindings)
      else car part eq 'invoke and expression_only(cadr part, invoked_value(part, bindings))));

symbolic procedure function_argument(u, bindings);
   if eqcar(u, 'invoke) then invoked_value(u, bindings)
   else not atsoc(u, bindings) and enumerated_members u or built_part(u, bindings);

symbolic procedure invoked_value(u, bindings);
   (if fn then apply1(fn, for each arg in cddr u collect function_argument(arg, bindings))
    else invoked_set(required_rule_set cadr u, cddr u, bindings))
      where fn = (not get(cadr u, 'pucmat_set) and invoked_function cadr u);

symbolic procedure invoked_set(set, args, bindings);
   begin scalar inner, outcome;
      if length args > 1 then rederr {"The set", car set, "takes one argument, not", length args};
      inner := built_from(if args then car args else empty_string(), bindings);
      outcome := run_set(set, car inner);
      pucmat_paths!* := nconc(cdr inner, cdr outcome) . pucmat_paths!*;
      return car outcome
   end;

symbolic procedure built_from(skeleton, bindings);
   % The outcome of filling in SKELETON. Its path holds one path for each outermost invocation.
   begin scalar pucmat_paths!*, result;
      result := with_users_canon built_part(skeleton, bindings);
      return result . reversip pucmat_paths!*
   end;

symbolic procedure with_users_canon u;
   % The expression U as the user's CANON leaves it: a set with that label, or a procedure.
   if pucmat_in_canon!* then u
   else if get('!C!A!N!O!N, 'pucmat_set) then car apply_rule_set('!C!A!N!O!N, nil, u)
   else if host_procedure '!C!A!N!O!N then
      (expression_only('!C!A!N!O!N, apply1(host_procedure '!C!A!N!O!N, {u}))
          where pucmat_in_canon!* = t)
   else u;

% Rules. They change a state, which is an outcome with its path in reverse.

symbolic procedure rule_succeeds(label, rule, state);
   begin scalar found, outcome;
      pucmat_step!* := label . car rule;
      count_effort 30;
      car state := with_indexed_members car state;
      found := first_pucmat_match(with_users_canon template_expression cadddr rule, car state);
      if null found then return nil;
      if not pucmat_in_canon!* then collect_members car found;
      outcome := built_from(template_expression lastcar rule, car found);
      if same_formula(car outcome, car state) then return nil;
      count_effort 100;
      car state := car outcome;
      cdr state := reversip2(cdr outcome, pucmat_step!* . cdr state);
      return t
   end;

symbolic procedure follow_exits(set, state);
   begin scalar graph, number, node;
      graph := if eqcar(pucmat_graph!*, car set) then cdr pucmat_graph!* else set;
      number := caaddr graph;
      while number do <<
         node := numbered_rule(number, graph);
         number := if rule_succeeds(car set, numbered_rule(number, set), state) then cadr node
            else caddr node >>
   end;

symbolic procedure follow_numbers(set, numbers, state);
   find_item(number, numbers, not rule_succeeds(car set, numbered_rule(number, set), state));

symbolic procedure run_set(set, u);
   run_directed(set, nil, u, pucmat_depth!* + 1, pucmat_step!*, cadr set,
                pucmat_in_canon!* or car set eq '!C!A!N!O!N);

symbolic procedure run_directed(set, numbers, u, pucmat_depth!*, pucmat_step!*, pucmat_scopes!*,
                                pucmat_in_canon!*);
   begin scalar state;
      if is_graph_only set then rederr {car set, "is a graph, not a set of rules"};
      if pucmat_depth!* > 50000 then endless_set "invocations are nested 50000 deep";
      state := u . nil;
      if numbers then follow_numbers(set, cdr numbers, state) else follow_exits(set, state);
      return car state . reversip cdr state
   end;

symbolic procedure directed_outcome(set, direction, u, pucmat_graph!*);
   begin scalar is_canon;
      is_canon := car set eq '!C!A!N!O!N;
      return run_directed(set, eqcar(direction, 'numbers) and direction,
                          if is_canon then u else with_users_canon u, pucmat_depth!* + 1,
                          pucmat_step!*, cadr set, pucmat_in_canon!* or is_canon)
   end;

symbolic procedure apply_rule_set(label, direction, u);
   % The outcome of the set LABEL on U. DIRECTION is nil, (graph label) or (numbers n ...).
   <<if null pucmat_step!* then pucmat_work!* := pucmat_limit!*;
     directed_outcome(required_rule_set label, direction, u,
                      eqcar(direction, 'graph) and label . required_rule_set cadr direction) >>;
