% The choice of the representation in which algebraic mode computes.
%
% A representation is a table, which the package representations reads. Standard quotients need
% none of that: unless something asks for more, evaluator_fn* is nil and evaluation goes straight to
% simp. Otherwise it is a function of a prefix form, its type and reval1's PLAIN. Within simp, and
% within the built-in operators other than those flagged keeps_representation, it is not used.

exports define_representation, set_representation, choose_evaluator, standard_value,
   is_represented;

fluid '(evaluator_fn!* the_representation!* !*rulesfirst
        standard_only!* % true where evaluator_fn* is not used
        tree_rules!*    % the rules that match sums and products as they are displayed
        real_names!*);  % the names declared real

the_representation!* := 'expanded;

define_switch('rulesfirst, nil, "Try the user's rules before the built-in arithmetic.");

flag('(first second third rest reverse append cons part arglength map select sort lhs rhs sub ws
       mkid set !*deferred!*),
     'keeps_representation);

symbolic inline procedure is_represented();
   % True if evaluation goes through evaluator_fn* just now.
   evaluator_fn!* and not standard_only!*;

symbolic procedure define_representation(name, table);
   % Makes NAME a representation. TABLE pairs number, kernel, plus, times, expt and prefix with
   % functions; docs/representations.md describes them, and the optional entries.
   <<for each entry in '(number kernel plus times expt prefix) do
        if null atsoc(entry, table) then rederr {"The representation", name, "has no entry", entry};
     put(name, 'representation_table, table);
     rmsubs() >>;

symbolic procedure choose_evaluator();
   % Sets evaluator_fn*, after a change to anything that it depends on.
   <<set_undoably('evaluator_fn!*,
                  real_names!* and get('real, 'mode_evaluator)
                     or (tree_rules!* or the_representation!* neq 'expanded)
                        and 'evaluate_represented);
     rmsubs() >>;

symbolic procedure set_representation name;
   % representation name: computes from now on in expanded, factored or general form, or in none.
   begin
      if name neq 'expanded then load_builtin 'representations;
      if name neq 'expanded and null get(name, 'representation_table) then
         rederr {"There is no representation", name, "(try expanded, factored, general or none)"};
      the_representation!* := name;
      choose_evaluator()
   end;

symbolic procedure standard_value u;
   % As aeval, with standard quotients whatever the representation.
   aeval u where standard_only!* = t;
