% Rules as an ideal, as the end of section 3 of Hearn's "A New Reduce Model for Algebraic
% Simplification" proposes. Every value is reduced by the Groebner basis of the rules. The term
% order goes by degree and depends on the kernels alone, so the order of the rules does not matter.

create!-package('(ideal), nil);

load_builtin 'groebner;

exports change_ideal_rule;

global '(!*sqvar!*);
fluid '(!*sub2 subfg!*
        ideal_rules!*    % the pairs (left . right), as they were written
        known_basis!*);  % (sqvar generators variables . basis), as they last were

symbolic procedure plain_quotient u;
   expanded_value u where ideal_rules!* = nil;

symbolic procedure generators rules;
   for each rule in rules join
      (form and {form}) where form = numr plain_quotient {'difference, car rule, cdr rule};

symbolic procedure basis_of forms;
   % The pair of the kernels in FORMS and their basis.
   begin scalar variables;
      variables := ordn kernels_of_all forms;
      if 'i memq variables then forms := (('i .^ 2 .* 1) .+ 1) . forms;
      return variables . (forms and if find_item(form, forms, domainp form) then '(1)
                                    else groebner_basis(forms, variables, 'revgradlex))
   end;

symbolic procedure is_contradictory rules;
   % True if the RULES have no solution at which their denominators are not zero.
   begin scalar below, forms;
      below := product_forms for each rule in rules join
         {denr plain_quotient car rule, denr plain_quotient cdr rule};
      forms := generators rules;
      if not domainp below then forms := addf(multf(!*kk2f '!*inverse!*, below), -1) . forms;
      return cdr basis_of forms = '(1)
   end;

symbolic procedure current_basis();
   % Names in the rules may have been given values since the basis was found.
   begin scalar forms;
      if known_basis!* and car known_basis!* eq !*sqvar!* then return cddr known_basis!*;
      forms := generators ideal_rules!*;
      known_basis!* := !*sqvar!* . forms .
         if known_basis!* and cadr known_basis!* = forms then cddr known_basis!*
         else basis_of forms;
      return cddr known_basis!*
   end;

symbolic procedure normal_form(form, ring);
   if xnp(kernels form, car ring)
      then subs2 groebner_normal_form(form, cdr ring, car ring, 'revgradlex) where !*sub2 = t
   else form ./ 1;

symbolic procedure reduced_quotient q;
   begin scalar ring, next;
      if null subfg!* or is_number_quotient q then return q;
      ring := current_basis();
      if cdr ring = '(1) then
         rederr "The rules of the ideal contradict the values now assigned: clear one of them";
      next := quotsq(normal_form(numr q, ring), normal_form(denr q, ring));
      return if next = q or denr next = 1 then next else reduced_quotient next
   end;

closing_step('ideal_rules!*, function reduced_quotient);

symbolic procedure is_same_side(a, b);
   a = b or simp0 a = simp0 b;

symbolic procedure change_ideal_rule(left, right);
   % Adds the rule LEFT = RIGHT to the ideal, or removes those for LEFT if RIGHT is nil. It is true
   % if it did. A rule for a single kernel is checked, and then left to be made in the usual way.
   begin scalar rules;
      if getrtype left or getrtype right or null right and not flagpcar(left, 'typed_by_operands)
         then return nil;
      if null right then rules := for each rule in ideal_rules!* join
         not is_same_side(car rule, left) and {rule}
      else rules := (left . right) . ideal_rules!*;
      if right and (flagpcar(left, 'typed_by_operands) or kernp plain_quotient left)
            and is_contradictory rules then
         rederr {"The rule", expression_text {'equal, left, right}, "contradicts the earlier ones"};
      if rules = ideal_rules!* or not flagpcar(left, 'typed_by_operands) then return nil;
      set_undoably('ideal_rules!*, rules);
      rmsubs();
      return t
   end;
