% trigexpand, trigreduce, trigsimp and Poisson series, by REDUCE's operators of the same names.
%
% Those look into every argument. Where Macsyma's do not, an angle goes to them as a new name.

exports expanded_angle;

fluid '(expanding_angles!* half_angles!* macsyma_exponentialize!*);

symbolic procedure is_trig u;
   pairp u and get(car u, 'trig_facts);

symbolic procedure stand_ins forms;
   % The pairs (name . form) with a new name for each of FORMS.
   for each n in (for k := 1:length forms collect k) collect
      macsyma_name concat("#", n) . nth(forms, n);

symbolic procedure plainly action;
   funcall action
      where expanding_angles!* = nil, half_angles!* = nil, macsyma_exponentialize!* = nil;

symbolic procedure formula_for(name, angle);
   % A denominator that has a constant term has it positive.
   begin scalar parts, sign;
      parts := general_quotient_parts by_reduce {'trigexpand, {name, angle}};
      sign := if car general_terms general_expand cdr parts = -1 then -1 else 1;
      return general_quotient(general_expand general_product {sign, car parts},
                              general_expand general_product {sign, cdr parts})
   end;

symbolic procedure expanded_angle call;
   % The function CALL of a sum or of a whole multiple, written out; nil for any other argument.
   begin scalar u, names, angle;
      u := cadr call;
      if eqcar(u, 'plus) then angle := 'plus . mapovercar(names := stand_ins cdr u)
      else if eqcar(u, 'times) and fixp cadr u and abs cadr u > 1 then
         angle := {'times, cadr u, caar(names := stand_ins {general_product cddr u})}
      else return nil;
      return general_substitute(names, plainly function(lambda(); formula_for(car call, angle)))
   end;

symbolic procedure with_angles_expanded u;
   (is_trig inner and expanded_angle inner or inner)
      where inner = general_map(u, function with_angles_expanded);

symbolic procedure over_one_bar u;
   general_quotient(general_expand car parts, cdr parts) where parts = general_quotient_parts u;

symbolic procedure has_trig u;
   is_trig u or not is_general_leaf u and find_item(arg, cdr u, has_trig arg);

symbolic procedure reduced_term u;
   % Powers of the functions of one angle come out over one bar, and all else term by term.
   (if length angles_in u = 1
          and not find_item(arg, general_factors u, not is_trig general_base arg)
       then over_one_bar value else general_expand value)
      where value = by_reduce {'trigreduce, u};

symbolic procedure with_products_reduced u;
   mapped_over_bundles(u, function(lambda part;
      if not has_trig part or is_trig part and not has_trig cadr part then part
      else if eqcar(part, 'plus)
            and length(for each term in cdr part join has_trig term and {t}) = 1
         then general_map(part, function with_products_reduced)
      else reduced_term part));

symbolic procedure angles_in u;
   if is_trig u then {cadr u}
   else if is_general_leaf u then nil
   else (<<for each arg in cdr u do found := union(angles_in arg, found); found>>)
      where found = nil;

symbolic procedure with_named_angles(u, names);
   if is_trig u then {car u, car rassoc(cadr u, names)}
   else general_map(u, function(lambda arg; with_named_angles(arg, names)));

symbolic procedure size_of u;
   % A leading minus counts for a little.
   if is_general_leaf u then 2
   else (if looks_negative u then 1 else 0) + for each arg in u sum size_of arg;

symbolic procedure simplest_form u;
   % The shorter of the forms with no square of a cosine, and with none of a sine.
   begin scalar names, best, form;
      names := stand_ins angles_in u;
      u := with_named_angles(u, names);
      for each kept in '((sin sinh) (cos cosh) (sin cosh) (cos sinh)) do <<
         form := general_ratsimp general_substitute(names, by_reduce('trigsimp . u . kept));
         if null best or size_of form < size_of best then best := form >>;
      return best
   end;

symbolic procedure with_squares_simplified u;
   plainly function(lambda(); mapped_over_bundles(u, function simplest_form));

macsyma_builtins '(("trigexpand" with_angles_expanded 1 1) ("trigreduce" with_products_reduced 1 1)
                   ("trigsimp" with_squares_simplified 1 1));

% A Poisson series is a general form with one term for each sine or cosine.

symbolic procedure by_harmonics u;
   begin scalar groups, harmonic;
      for each term in general_terms general_expand u do <<
         harmonic := find_item(factor, general_factors term, is_trig factor) or 1;
         if null assoc(harmonic, groups) then groups := {harmonic} . groups;
         nconc(assoc(harmonic, groups), {general_quotient(term, harmonic)}) >>;
      return general_sum for each group in groups collect
         general_product {car group, general_sum cdr group}
   end;

symbolic procedure define_poisson(spelling, name, least, most);
   macsyma_builtins {{spelling, function(lambda args; <<
      if length args > most then check_arity(spelling, args, most);
      by_harmonics by_reduce(name . args) >>), least}};

for each entry in '(("intopois" poissimp 1 1) ("outofpois" poissimp 1 1) ("poissimp" poissimp 1 1)
      ("poisplus" poisplus 2 2) ("poistimes" poistimes 2 2) ("poisexpt" poisexpt 2 2)
      ("poisdiff" poisdiff 2 2) ("poisint" poisint 2 2) ("poissubst" poissubst 3 5)) do
   apply(function define_poisson, entry);
