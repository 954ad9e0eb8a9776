% Groebner bases of random ideals meet their definition.

symbolic procedure random_polynomial();
   !*a2f('plus . for n := 1:random_between(2, 4) collect
      {'times, random_item '(1 -1 2 3 -5), random_item '(1 x y z), random_item '(1 x y z)})$

symbolic procedure reduces_to_zero(form, basis, order);
   null numr groebner_normal_form(form, basis, '(x y z), order)$

symbolic procedure basis_trial order;
   begin scalar forms, basis, other;
      forms := for n := 1:random_between(2, 3) collect random_polynomial();
      basis := groebner_basis(forms, '(x y z), order);
      other := groebner_basis(reverse forms, '(z x y), 'revgradlex);
      return (find_item(form, forms, not reduces_to_zero(form, basis, order))
              or find_item(form, basis,
                           numr groebner_normal_form(form, other, '(z x y), 'revgradlex))
              or find_item(f, basis, not reduces_to_zero(f, {f}, order) or find_item(g, basis,
                    not reduces_to_zero(groebner_s_form(f, g, '(x y z), order), basis, order)))
              or groebner_basis(append(other, forms), '(x y z), order) neq basis)
         and mapcar(forms, function prepf)
   end$

for each order in '(lex gradlex revgradlex (weighted 1 2 3) (lexrevgradlex 1) (gradlexgradlex 2)) do
   check_property(bldmsg("bases under %w", order), 15, function(lambda(); basis_trial order))$

algebraic <<setmod 7; on modular>>$

for each order in '(lex revgradlex) do
   check_property(bldmsg("bases modulo 7 under %w", order), 15,
                  function(lambda(); basis_trial order))$
