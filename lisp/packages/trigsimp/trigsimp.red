% Simplifiers for circular and hyperbolic functions that are called by name.

create!-package('(trigsimp angles harmonics squares), nil);

exports simplify_trig, expand_trig, reduce_trig;

fluid '(dmode!*);

symbolic procedure with_plain_value(u, fn);
   % The quotient that the function FN makes of that for the prefix form U, and of its arguments.
   % FN works on expanded quotients over the integers.
   begin
      u := reval u;
      u := (with_plain_forms function(lambda(); prepsq inner_first(fn, simp!* u))
               where dmode!* = nil);
      return simp u
   end;

% Exponentials.

symbolic procedure is_exponential kernel;
   eqcar(kernel, 'expt) and cadr kernel eq 'e and not evalnumberp caddr kernel;

symbolic procedure without_exponentials q;
   replace_calls('(expt), q, function(lambda call;
      if is_exponential call then simp {'plus, {'cosh, caddr call}, {'sinh, caddr call}}
      else !*k2q call));

symbolic procedure with_exponentials q;
   replace_calls('(sin cos sinh cosh), q, function(lambda call;
      simp subst(cadr call, 'x, get(car call, 'exponential_form))));

deflist('((sin (quotient (difference (expt e (times i x)) (expt e (times -1 i x))) (times 2 i)))
          (cos (quotient (plus (expt e (times i x)) (expt e (times -1 i x))) 2))
          (sinh (quotient (difference (expt e x) (expt e (minus x))) 2))
          (cosh (quotient (plus (expt e x) (expt e (minus x))) 2))),
        'exponential_form);

symbolic procedure mixes_exponentials q;
   % True if Q has exponentials beside functions of the kind that they can be written in.
   find_item(call, calls_of('(expt), q), is_exponential call and
      calls_of(if smemq('i, caddr call) then '(sin cos) else '(sinh cosh), q));

% The forms that trigsimp can give.

symbolic procedure has_constant_angle q;
   find_item(call, calls_of('(sin cos sinh cosh), q), constant_exprp cadr call);

symbolic procedure normal_form(q, victims);
   % The squares go first from the angles as they stand, which often leaves less to expand.
   begin scalar combined;
      if kernlp denr q then q := without_squares(q, victims);
      q := without_squares(expanded_angles(q, t), victims);
      combined := has_constant_angle q and combined_angles q;
      return if combined and null calls_of('(sin cos sinh cosh), combined) then combined else q
   end;

symbolic procedure expanded_form(q, victims);
   if mixes_exponentials q then
      smallest_quotient {normal_form(q, victims), normal_form(without_exponentials q, victims),
                         with_exponentials q}
   else normal_form(q, victims);

symbolic procedure combined_form(q, victims);
   combined_angles(if calls_of('(sin cos sinh cosh), denr q ./ 1) or mixes_exponentials q
                      then expanded_form(q, victims) else q);

symbolic procedure shortest_form q;
   begin scalar plain, forms;
      plain := in_sines_and_cosines q;
      forms := {expanded_form(plain, '(cos cosh)), expanded_form(plain, '(sin sinh)),
                without_squares(plain, '(cos cosh)), combined_angles plain};
      if not has_terms(numr car forms, 40) then forms := aconc(forms, combined_angles car forms);
      return smallest_quotient(q . append(forms, mapcar(forms, function with_reciprocals)))
   end;

symbolic procedure chosen_form(q, options);
   begin scalar victims;
      if 'compact memq options then return shortest_form q;
      victims := {if 'cos memq options then 'sin else 'cos,
                  if 'cosh memq options then 'sinh else 'cosh};
      q := in_sines_and_cosines q;
      if 'expon memq options then return with_exponentials q;
      if xnp('(hyp trig), options) then q := without_exponentials q;
      if 'combine memq options then return combined_form(q, victims);
      return if not('keepalltrig memq options) then expanded_form(q, victims)
         else smallest_quotient {with_reciprocals expanded_form(q, victims),
                                 with_reciprocals expanded_form(q, '(sin sinh))}
   end;

symbolic procedure check_options options;
   begin scalar groups;
      groups := '((sin cos) (sinh cosh) (expand combine compact) (hyp trig expon) (keepalltrig)
                  (tan) (tanh));
      for each option in options do
         if null find_item(group, groups, option memq group) then
            wrong_argument('trigsimp, option,
                           concat("one of ", joined_text(mapcan(groups, function copy), ", ")));
      for each group in groups do
         if length intersection(group, options) > 1 then
            rederr {"trigsimp takes only one of", joined_text(group, ", ")}
   end;

symbolic procedure simplify_trig(u, options);
   % The quotient that trigsimp gives for the prefix form U and a list of OPTIONS.
   <<check_options options;
     with_plain_value(u, function(lambda q;
        <<q := chosen_form(q, options);
          for each kind in trig_kinds() do
             if nth(kind, 3) memq options then q := with_tangents(q, kind);
          q >>)) >>;

symbolic procedure expand_trig u;
   % The quotient that trigexpand gives for the prefix form U.
   with_plain_value(u, function(lambda q; expanded_angles(q, nil)));

symbolic procedure reduce_trig u;
   % The quotient that trigreduce gives for the prefix form U.
   with_plain_value(u, function combined_angles);

symbolic procedure simp_trigsimp args;
   % trigsimp(u, option, ...): U in sines and cosines of simple angles, with no square of a cosine.
   % The options are sin or cos, sinh or cosh, expand or combine or compact, hyp or trig or expon,
   % keepalltrig, tan and tanh.
   if null args then rederr "trigsimp needs an expression" else simplify_trig(car args, cdr args);

symbolic procedure simp_trigexpand args;
   % trigexpand(u): U with the functions of sums and multiples of angles written out.
   expand_trig carx(args, 'trigexpand);

symbolic procedure simp_trigreduce args;
   % trigreduce(u): U with products and powers of sines and cosines turned into sums.
   reduce_trig carx(args, 'trigreduce);

deflist('((trigsimp simp_trigsimp) (trigexpand simp_trigexpand) (trigreduce simp_trigreduce)),
        'simpfn);

flag('(trigsimp trigexpand trigreduce), 'typed_by_first);
