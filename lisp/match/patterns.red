% Patterns: prefix forms with variables in them.
%
% The variable written ~x, or named after `for all`, is the identifier =x. Where it may be absent
% it stands as (~~ =x), and where it takes any number of arguments as (~~~ =x), or (~~~ =x n) for at
% least n. Among terms or factors these stand for a sum or a product; (*single* =x) takes just one.
% (*provided* pattern test) matches if the function TEST accepts the subject and the bindings.

exports pattern_variable, is_pattern_variable, variable_name, has_variables, is_optional,
   is_sequence, marked_variables, mark_variables, show_variables, instantiate, untested,
   pattern_variables, adopt_variables;

fluid '(frlis!*
        adopted_variables!*);   % frlis* as adopt_variables last saw it

symbolic inline procedure is_pattern_variable u;
   % True if U is the variable of a pattern.
   get(u, 'pattern_name);

symbolic inline procedure is_optional pattern;
   % True if PATTERN is a variable that may be absent.
   eqcar(pattern, '!~!~);

symbolic inline procedure is_sequence pattern;
   % True if PATTERN is a variable that takes any number of arguments.
   eqcar(pattern, '!~!~!~);

symbolic procedure untested pattern;
   % PATTERN without the tests around it.
   if eqcar(pattern, '!*provided!*) then untested cadr pattern else pattern;

symbolic procedure pattern_variable name;
   % The pattern variable for the user's NAME.
   begin scalar variable;
      if is_pattern_variable name then return name;
      if not idp name then typerr(name, "the name of a free variable");
      variable := intern concat("=", name);
      if not is_pattern_variable variable then <<
         put(variable, 'pattern_name, name);
         put(variable, 'oldnam, name);
         frlis!* := variable . frlis!* >>;
      return variable
   end;

symbolic procedure adopt_variables();
   % Makes pattern variables of the names such as =x that a package has put on frlis* itself.
   if not(frlis!* eq adopted_variables!*) then
      for each name in adopted_variables!* := frlis!* do
         if idp name and not is_pattern_variable name and eqcar(explode2 name, '!=) then
            put(name, 'pattern_name, intern list2string cdr explode2 name);

symbolic procedure variable_name variable;
   % The user's name for a pattern VARIABLE.
   get(variable, 'pattern_name);

symbolic procedure has_variables pattern;
   % True if PATTERN has a variable in it.
   if atom pattern then is_pattern_variable pattern
   else has_variables car pattern or has_variables cdr pattern;

symbolic procedure variables_in(u, found);
   if pairp u then variables_in(cdr u, variables_in(car u, found))
   else if is_pattern_variable u then union({u}, found)
   else found;

symbolic procedure pattern_variables u;
   % The variables in the pattern U, each once.
   variables_in(u, nil);

symbolic procedure marked_variables u;
   % The pairs (name . variable) for the names that have a ~ in front somewhere in U.
   if atom u or car u eq '!*sq then nil
   else if car u eq '!~ and not eqcar(cadr u, '!~) then
      union({kernel_head cadr u . pattern_variable kernel_head cadr u}, marked_variables cadr u)
   else union(marked_variables car u, marked_variables cdr u);

symbolic procedure mark_variables(u, variables);
   % U as a pattern, with the names that VARIABLES pairs replaced and the marks ~ taken off.
   if atom u then (if atsoc(u, variables) then cdr atsoc(u, variables) else u)
   else if car u eq '!*sq or get(car u, 'dname) or decimalp u then u
   else if car u neq '!~ then for each part in u collect mark_variables(part, variables)
   else if not eqcar(cadr u, '!~) then mark_variables(cadr u, variables)
   else if eqcar(cadadr u, '!~) then {'!~!~!~, mark_variables(cadadr u, variables)}
   else {'!~!~, mark_variables(cadr u, variables)};

symbolic procedure show_variables(pattern, marked);
   % PATTERN with the user's names for its variables, each with its ~ if MARKED.
   if is_pattern_variable pattern then
      (if marked then {'!~, variable_name pattern} else variable_name pattern)
   else if atom pattern or not has_variables pattern then pattern
   else if is_optional pattern then {'!~, show_variables(cadr pattern, t)}
   else if is_sequence pattern then {'!~, {'!~, show_variables(cadr pattern, t)}}
   else show_variables(car pattern, nil) .
      for each part in cdr pattern collect show_variables(part, marked);

symbolic procedure instantiate(u, bindings);
   % U with the values in BINDINGS for its variables. A sequence, (*sequence* item ...), is spliced.
   if atom u then (if is_pattern_variable u and atsoc(u, bindings) then cdr atsoc(u, bindings)
                   else u)
   else if car u eq '!*sq or get(car u, 'dname) or decimalp u then u
   else if car u memq '(!~!~ !~!~!~ !*single!* !*provided!*) then instantiate(cadr u, bindings)
   else instantiate_items(u, bindings);

symbolic procedure instantiate_items(items, bindings);
   begin scalar head, last;
      for each item in items do <<
         item := instantiate(item, bindings);
         if eqcar(item, '!*sequence!*) then for each part in cdr item do add_term(head, last, part)
         else add_term(head, last, item) >>;
      return head
   end;
