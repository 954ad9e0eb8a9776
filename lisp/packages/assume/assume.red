% Facts about the order of real values, kept in contexts, and the signs that follow from them.
%
% A fact is (relation left right) on general forms, where the relation is greaterp, geq, equal or
% neq. A context is a name with the properties facts_assumed, oldest first, and context_parent.
% The facts in force are those of fact_context* and of the active contexts, and of all above them.

create!-package('(assume linear deduction statements), nil);

load_builtin 'general;

exports assume_fact, forget_fact, facts_in_force, context_facts, new_context, kill_context,
   is_context, visible_contexts;

fluid '(fact_context!* active_contexts!* fact_contexts!*);

fact_context!* := 'initial;
fact_contexts!* := '(initial global);
put('initial, 'context_parent, 'global);

symbolic procedure is_context name;
   % True if NAME is a context.
   name memq fact_contexts!*;

symbolic procedure context_facts name;
   % The facts that were assumed in the context NAME.
   get(name, 'facts_assumed);

symbolic procedure set_facts(name, facts);
   <<put(name, 'facts_assumed, facts); rmsubs()>>;

symbolic procedure new_context(name, parent);
   % Makes NAME a context that sees the facts of PARENT.
   if is_context name then rederr {"There is already a context", expression_text name}
   else <<fact_contexts!* := name . fact_contexts!*; put(name, 'context_parent, parent)>>;

symbolic procedure kill_context name;
   % Removes the context NAME with its facts. Those below it then see what it saw.
   begin
      set_facts(name, nil);
      if name memq '(initial global) then return nil;
      fact_contexts!* := delete(name, fact_contexts!*);
      active_contexts!* := delete(name, active_contexts!*);
      for each other in fact_contexts!* do if get(other, 'context_parent) eq name then
         put(other, 'context_parent, get(name, 'context_parent))
   end;

symbolic procedure visible_contexts();
   % The contexts whose facts are in force.
   begin scalar found;
      for each name in fact_context!* . active_contexts!* do
         while name and not(name memq found) do <<
            found := name . found;
            name := get(name, 'context_parent) >>;
      return found
   end;

symbolic procedure facts_in_force();
   % The facts of all the contexts that can be seen.
   for each name in visible_contexts() join append(context_facts name, nil);

symbolic procedure term_form(entry, sign);
   general_product {sign, cdr entry, car entry};

symbolic procedure sides_of(form, relation);
   % One term is compared with a number, or with one other term; and any other sum with zero.
   begin scalar terms, number;
      terms := linear_terms form;
      if terms and number_sign cdar terms < 0 then terms := reverse terms;
      if length terms = 1 then <<
         number := general_quotient(linear_amount(form, 1), general_negative cdar terms);
         return if number_sign cdar terms > 0 then {caar terms, number}
            else {number, caar terms} >>;
      return if length form = 2 and number_sign cdar terms > 0 and number_sign cdadr terms < 0
         then {term_form(car terms, 1), term_form(cadr terms, -1)}
         else {general_difference(cadr relation, caddr relation), 0}
   end;

symbolic procedure normal_fact relation;
   if car relation memq '(equal neq) then relation
   else if car relation memq '(lessp leq) then
      normal_fact {if car relation eq 'lessp then 'greaterp else 'geq,
                   caddr relation, cadr relation}
   else car relation . sides_of(linear_difference(cadr relation, caddr relation), relation);

symbolic procedure assume_fact relation;
   % Adds RELATION, which may also be lessp or leq, to the current context. Returns it as a fact,
   % or else redundant or inconsistent, and then adds nothing.
   begin scalar truth, fact;
      truth := relation_truth relation;
      if truth then return if truth eq 'true then 'redundant else 'inconsistent;
      fact := normal_fact relation;
      set_facts(fact_context!*, append(context_facts fact_context!*, {fact}));
      return fact
   end;

symbolic procedure forget_fact relation;
   % Removes RELATION from the current context. Returns it as a fact.
   begin scalar fact;
      fact := normal_fact relation;
      set_facts(fact_context!*, setdiff(context_facts fact_context!*,
         if car fact memq '(equal neq) then {fact, {car fact, caddr fact, cadr fact}} else {fact}));
      return fact
   end;
