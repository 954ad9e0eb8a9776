% Loops. Each becomes a prog of its own, so return leaves the loop and gives its value.
%
% A mode's property loop_actions has an entry (action start combine finish) for sum, product,
% collect and join: the total begins as start, becomes combine(value, total) for each value, and
% goes through finish at the end. Its property loop_steps names three functions: whether a counter
% is past its bound, the counter's next value, and the items of a list. Outside symbolic mode
% its range_evaluator evaluates a counter's start, step and bound.

exports past_limit;

put('symbolic, 'loop_actions,
    '((sum 0 plus progn) (product 1 times progn) (collect nil cons reversip)
      (join nil append_reversed reversip)));

put('symbolic, 'loop_steps, '(past_limit plus progn));

symbolic procedure past_limit(counter, increment, bound);
   % True if COUNTER has gone beyond BOUND in the direction of INCREMENT.
   if increment < 0 then counter < bound else counter > bound;

symbolic procedure loop_form(finished, action, body, advance, mode);
   % Until FINISHED: does ACTION with the value of BODY, and then ADVANCE.
   begin scalar entry, total, again;
      entry := atsoc(action, get(mode, 'loop_actions));
      total := gensym();
      again := gensym();
      if entry then body := {'setq, total, {caddr entry, body, total}};
      return {{'lambda, {total},
               {'prog, nil, again,
                {'cond, {finished, {'return, entry and {cadddr entry, total}}}},
                {'progn, body, advance},
                {'go, again}}},
              entry and cadr entry}
   end;

symbolic procedure bound_test(name, increment, bound, mode);
   if mode eq 'symbolic and numberp increment
      then {'null, {if increment < 0 then 'geq else 'leq, name, bound}}
   else {car get(mode, 'loop_steps), name, increment, bound};

symbolic procedure range_code(tree, vars, mode);
   if mode eq 'symbolic or fixp tree then form1(tree, vars, mode)
   else {get(mode, 'range_evaluator), form1(tree, vars, mode)};

symbolic procedure body_code(action, tree, vars, mode);
   if action eq 'do then form_effect(tree, vars, mode) else formc(tree, vars, mode);

symbolic procedure translate_for(tree, vars, mode);
   begin scalar name, range, advance, body;
      name := local_name(cadr tree, mode);
      range := for each part in caddr tree collect range_code(part, vars, mode);
      advance := {'setq, name, {cadr get(mode, 'loop_steps), name, cadr range}};
      body := body_code(cadddr tree, car cddddr tree, declare_locals({cadr tree}, vars), mode);
      return {{'lambda, {name},
               loop_form(bound_test(name, cadr range, caddr range, mode), cadddr tree, body,
                         advance, mode)},
              car range}
   end;

symbolic procedure translate_for_each(tree, vars, mode);
   begin scalar name, remaining, item, body;
      name := cadr tree;
      remaining := gensym();
      item := if caddr tree eq 'in then {'car, remaining}
         else if mode eq 'symbolic then remaining
         else {'cons, ''list, remaining};
      body := {{'lambda, {local_name(name, mode)},
                body_code(car cddddr tree, lastcar tree, declare_locals({name}, vars), mode)},
               item};
      return {{'lambda, {remaining},
               loop_form({'null, remaining}, car cddddr tree, body,
                         {'setq, remaining, {'cdr, remaining}}, mode)},
              {caddr get(mode, 'loop_steps), formc(cadddr tree, vars, mode)}}
   end;

symbolic procedure translate_while(tree, vars, mode);
   loop_form({'null, formbool(cadr tree, vars, mode)}, 'do, form_effect(caddr tree, vars, mode),
             nil, mode);

symbolic procedure translate_repeat(tree, vars, mode);
   loop_form(nil, 'do, form_effect(cadr tree, vars, mode),
             {'cond, {formbool(caddr tree, vars, mode), '(return nil)}}, mode);

deflist('((for translate_for) (foreach translate_for_each) (while translate_while)
          (repeat translate_repeat)),
        'formfn);

flag('(past_limit append_reversed), 'run_time);
