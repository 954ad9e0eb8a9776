% Evaluation: the filters, then the system's procedure, the canonical form and assigned values.
%
% Recursion goes by passes. The projections from f among the terms and factors of a value for f
% wait while that value is simplified, and each later pass takes all of them one step.

exports smp_eval, smp_filters, smp_project, smp_assigned, smp_by_values, smp_returning,
   smp_check_passes;

fluid '(smp_depth!*        % how many values are under evaluation
        smp_waiting!*      % whether this pass has left a projection waiting
        smp_work!*         % how many parts the passes have visited so far
        smp_work_limit!*);

smp_depth!* := 0;
smp_work_limit!* := 5000000;

symbolic procedure smp_eval u;
   % The value of the expression U.
   if atom u then (if get(u, 'smp_value) then symbol_value u else u)
   else if smp_is_leaf u then u
   else smp_project(car u, smp_filters(car u, cdr u));

symbolic procedure deeper name;
   if smp_depth!* < 10000 then smp_depth!* + 1
   else rederr {"The values of", smp_spelling name, "are nested more than 10000 deep"};

symbolic procedure symbol_value name;
   (if numberp stored or get(name, 'smp_owner) then stored
    else if stored eq name or not smp_is_user name then name
    else (smp_eval stored where smp_depth!* = deeper name)) where stored = get(name, 'smp_value);

symbolic procedure smp_filters(name, filters);
   % The FILTERS of NAME, evaluated unless it keeps them as they are, with sequences spliced in.
   begin scalar wanted;
      wanted := get(name, 'smp_evaluated);
      if null wanted then return smp_spliced mapcar(filters, function smp_eval);
      if flagp(name, 'smp_unspliced) then return filters;
      return smp_spliced for each filter in smp_spliced filters collect
         prog1(if car wanted then smp_eval filter else filter, wanted := cdr wanted or wanted)
   end;

symbolic procedure by_procedure(name, filters);
   begin scalar row; integer count;
      if null(row := get(name, 'smp_procedure)) then return nil;
      count := length filters;
      return if count < cadr row then nil
         else if null caddr row then apply1(car row, filters)
         else count <= caddr row and apply(car row, append(filters, nlist(nil, caddr row - count)))
   end;

symbolic procedure projected(name, filters, finish);
   % The function FINISH gives the value of a projection in canonical form.
   smp_distributed(name, filters) or smp_declared_test(name, filters) or by_procedure(name, filters)
      or smp_in_canonical_form(name, filters, finish);

symbolic procedure smp_project(name, filters);
   % The value of the projection from the symbol NAME whose FILTERS have been evaluated.
   projected(name, filters, function smp_assigned);

symbolic procedure smp_assigned call;
   % The value that is assigned for the projection CALL, or else CALL.
   get(car call, 'smp_value) and smp_by_values call or call;

symbolic procedure smp_by_values call;
   % The value that is assigned for the projection CALL, or nil.
   begin scalar found;
      found := smp_found(car call, cdr call);
      return (if null found then smp_by_prefix(car call, cdr call)
              else if found = call then nil
              else if smp_is_user car call then by_passes(call, found)
              else smp_eval found) where smp_depth!* = deeper car call
   end;

symbolic procedure smp_returning action;
   % The value of the function ACTION, which evaluates a delayed value; Ret may leave it.
   (if car exit > 1 then throw('smp_return, (car exit - 1) . cdr exit) else cdr exit)
      where exit = catch('smp_return, 1 . funcall action);

% Passes.

symbolic procedure left_waiting call;
   <<smp_waiting!* := t; call>>;

symbolic procedure combined(name, operands);
   % A projection that meets a list cannot wait, as its value may be a list too.
   smp_project(name, smp_spliced(if find_item(operand, operands, smp_is_list operand)
                                    then mapcar(operands, function smp_eval) else operands));

symbolic procedure with_waiting(u, name);
   % The value of U, except that the projections from NAME among its terms and factors wait.
   if atom u then smp_eval u
   else if car u eq name then projected(name, smp_filters(name, cdr u), function left_waiting)
   else if car u memq '(plus times) then
      combined(car u, for each operand in cdr u collect with_waiting(operand, name))
   else if car u eq '!*delayed!* then smp_returning function(lambda(); with_waiting(cadr u, name))
   else smp_eval u;

symbolic procedure one_step call;
   % A step costs as much as visiting several parts, if its filters must be simplified.
   begin scalar found;
      if not numlis cdr call then smp_work!* := smp_work!* + 10;
      found := smp_found(car call, cdr call);
      return if found then with_waiting(found, car call)
         else smp_by_prefix(car call, cdr call) or call
   end;

symbolic procedure next_pass(u, name);
   <<smp_work!* := smp_work!* + 1;
     if atom u then u
     else if car u eq name then one_step u
     else if not(car u memq '(plus times expt)) then u
     else ((if operands = cdr u then u else combined(car u, operands))
              where operands = (for each operand in cdr u collect next_pass(operand, name))) >>;

symbolic procedure smp_check_passes(passes, name);
   % Signals an error if PASSES, or the work in them, are too many for what NAME is doing.
   if passes > 10000 then rederr {smp_spelling name, "does not end within 10000 passes"}
   else if smp_work!* > smp_work_limit!* then
      rederr {smp_spelling name, "does not end within", passes, "passes over", smp_work_limit!*,
              "parts in all"};

symbolic procedure by_passes(call, found);
   begin scalar smp_waiting!*, value, earlier; integer passes, smp_work!*;
      earlier := call;
      value := with_waiting(found, car call);
      while smp_waiting!* and value neq earlier do <<
         smp_check_passes(passes := passes + 1, car call);
         smp_waiting!* := nil;
         earlier := value;
         value := next_pass(value, car call) >>;
      return value
   end;

% The forms that are no ordinary projections.

symbolic procedure delayed_value u;
   smp_returning function(lambda(); smp_eval u);

symbolic procedure lone_item items;
   null cdr items and car items;

symbolic procedure tidied u;
   % U with its arithmetic in canonical form, but no values used and no procedures run.
   if smp_is_leaf u then u
   else if car u eq '!Cond and cdr u then car u . tidied cadr u . cddr u
   else if get(car u, 'smp_evaluated) and car u neq '!*table!* then u
   else car(attempt smp_plain_projection(car u, mapcar(cdr u, function tidied)) or {u});

symbolic procedure table_value entries;
   % The value of an entry for a pattern is evaluated only once it is selected.
   smp_list for each entry in entries collect
      if smp_has_generics cadr entry then tidied cadr entry . tidied caddr entry
      else smp_eval cadr entry . smp_eval caddr entry;

symbolic procedure projection_value filters;
   % Proj[e,i,...] is e[i,...].
   smp_select(car filters, cdr filters) or pairp car filters and smp_is_user caar filters
      and not fixp cadr filters and smp_project(caar filters, append(cdar filters, cdr filters));

smp_procedures '((!*delayed!* delayed_value 1 1 nil) (!*sequence!* lone_item 1 nil)
                 (!*table!* table_value 0 nil nil) (!Proj projection_value 2 nil));

flag('(!*delayed!*), 'smp_unspliced);
