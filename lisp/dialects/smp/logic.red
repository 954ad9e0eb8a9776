% Relations, logical operations and tests. False is 0, and any other number is true.

exports smp_is_polynomial;

fluid '(smp_unknowns!*);   % the symbols that stand for values to come, such as a sum's index

symbolic procedure truth holds;
   if holds then 1 else 0;

symbolic procedure sign_between(a, b);
   % The sign of A - B, or nil unless that simplifies to a number.
   if fixp a and fixp b then number_sign(a - b)
   else not(smp_is_list a or smp_is_list b) and
      ((gap and number_sign gap) where gap = smp_number smp_difference(a, b));

symbolic procedure relation_value(a, b, signs);
   % SIGNS are those of A - B for which the relation holds.
   (sign and truth(sign member signs))
      where sign = (if a = b and signs member '((0) (-1 1)) then 0 else sign_between(a, b));

symbolic procedure define_relation(name, signs);
   smp_procedures {{name, function(lambda(a, b); relation_value(a, b, signs)), 2, 2}};

for each entry in '((equal 0) (neq -1 1) (lessp -1) (leq -1 0) (greaterp 1) (geq 0 1)) do
   define_relation(car entry, cdr entry);

symbolic procedure not_value u;
   smp_number u and truth not smp_is_true u;

symbolic procedure connective_value(name, operands, decisive);
   % The OPERANDS are evaluated only up to the first whose truth is DECISIVE, 0 or 1.
   begin scalar undecided, value;
      while operands do <<
         value := smp_eval car operands;
         if null smp_number value then undecided := value . undecided
         else if truth smp_is_true value = decisive then return nil;
         operands := cdr operands >>;
      return if operands then decisive
         else if null undecided then 1 - decisive
         else if cdr undecided then smp_assigned(name . nested_operands(name, reversip undecided))
         else car undecided
   end;

symbolic procedure and_value operands;
   connective_value('and, operands, 0);

symbolic procedure or_value operands;
   connective_value('or, operands, 1);

smp_procedures '((not not_value 1 1) (and and_value 0 nil nil) (or or_value 0 nil nil));

% Tests.

symbolic procedure is_natural_number u;
   fixp u and u > 0;

symbolic procedure is_whole_number u;
   fixp u or find_item(test, '(!Natp !Evenp !Oddp), smp_has_property(u, test));

symbolic procedure is_even_number u;
   fixp u and evenp u;

symbolic procedure is_odd_number u;
   fixp u and not evenp u;

symbolic procedure is_any_list u;
   smp_is_list u;

symbolic procedure define_test(name, test);
   smp_procedures {{name, function(lambda u;
                       not(smp_unknowns!* and smemqlp(smp_unknowns!*, u))
                          and truth apply1(test, u)), 1, 1}};

for each entry in '((!Natp is_natural_number) (!Intp is_whole_number) (!Evenp is_even_number)
                    (!Oddp is_odd_number) (!Numbp smp_number) (!Symbp idp) (!Listp is_any_list)
                    (!P smp_is_true)) do define_test(car entry, cadr entry);

symbolic procedure smp_is_polynomial(u, x);
   % True if U is a polynomial in X, expanded or not.
   u = x or is_free_of(u, x) or
      (if car u eq 'expt then is_natural_number caddr u and smp_is_polynomial(cadr u, x)
       else car u memq '(plus times)
          and not find_item(part, cdr u, not smp_is_polynomial(part, x)));

symbolic procedure polynomial_test(u, variables);
   truth not find_item(x, nested_operands('list, {variables}), not smp_is_polynomial(u, x));

smp_procedures '((!Polyp polynomial_test 2 2));
