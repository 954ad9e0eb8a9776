% Complex coefficients.
%
% Every complex domain has the same arithmetic, done on the parts of its elements as real domain
% elements. Its partsfn takes an element apart, and its joinfn makes one from two parts. A result
% that is real belongs to the real domain.

create!-package('(complex gaussian factors), nil);

exports define_complex_domain, complex_number, conjugate_number, conjugate_form, squared_modulus;

fluid '(dmode!*);

symbolic procedure complex_number(tag, re, im);
   % The element RE + IM*i of the complex domain TAG, or RE if IM is zero.
   if im then apply2(get(tag, 'joinfn), re, im) else re or 0;

symbolic procedure by_parts(fn, a, b);
   complex_number(car a, apply2(fn, car u, car v), apply2(fn, cdr u, cdr v))
      where u = complex_parts a, v = complex_parts b;

symbolic procedure complex_sum(a, b);
   by_parts(function !:plus, a, b);

symbolic procedure complex_difference(a, b);
   by_parts(function !:difference, a, b);

symbolic procedure complex_product(a, b);
   complex_number(car a, !:difference(!:times(car u, car v), !:times(cdr u, cdr v)),
                  !:plus(!:times(car u, cdr v), !:times(cdr u, car v)))
      where u = complex_parts a, v = complex_parts b;

symbolic procedure conjugate_number element;
   % The complex conjugate of a domain ELEMENT.
   (if cdr u then complex_number(car element, car u, !:minus cdr u) else element)
      where u = complex_parts element;

symbolic procedure conjugate_form form;
   % FORM with its numbers conjugated.
   map_coefficients(form, function conjugate_number);

symbolic procedure squared_modulus element;
   % The product of a domain ELEMENT and its conjugate.
   !:plus(!:times(car u, car u), !:times(cdr u, cdr u)) where u = complex_parts element;

symbolic procedure complex_quotient(a, b);
   % In a field. The divisor is in the real field of the domain, however whole it is.
   begin scalar divisor, u;
      if is_complex_zero b then rederr "Zero divisor";
      divisor := convert_to(get(car a, 'real_tag), squared_modulus b);
      u := complex_parts tidy_element complex_product(a, conjugate_number b);
      return complex_number(car a, dcombine(car u, divisor, 'quotient),
                            dcombine(cdr u, divisor, 'quotient))
   end;

symbolic procedure is_complex_zero a;
   complex_parts a = '(nil);

symbolic procedure is_complex_one a;
   complex_parts a = '(1);

symbolic procedure is_complex_negative a;
   % The first part that is printed has a minus sign.
   !:minusp(car u or cdr u) where u = complex_parts a;

symbolic procedure whole_complex a;
   (null cdr u and atom car u and (car u or 0)) where u = complex_parts a;

symbolic procedure signed_term(number, factors);
   if !:minusp number then {'minus, signed_term(!:minus number, factors)}
   else retimes(prepd number . factors);

symbolic procedure complex_prefix a;
   replus append(car u and {signed_term(car u, nil)}, cdr u and {signed_term(cdr u, '(i))})
      where u = complex_parts a;

symbolic procedure define_complex_domain(tag, parts, join, sources);
   % Fills in the table of TAG from its functions PARTS and JOIN. The tags SOURCES convert to it.
   begin scalar conversion;
      conversion := function(lambda element;
         (apply2(join, car u, cdr u) where u = complex_parts element));
      fill_domain(tag, '((plus complex_sum) (difference complex_difference) (times complex_product)
                         (quotient complex_quotient) (zerop is_complex_zero) (onep is_complex_one)
                         (minusp is_complex_negative) (intequivfn whole_complex)
                         (prepfn complex_prefix)));
      fill_domain(tag, {{'partsfn, parts}, {'joinfn, join}, {'i2d, conversion}});
      for each source in sources do put(source, tag, conversion)
   end;

symbolic procedure imaginary_unit name;
   % Beside rounded numbers i is exact, as the integers are.
   if dmode!* eq '!:crn!: then complex_number(dmode!*, nil, 1) ./ 1
   else if flagp(dmode!*, 'complex_domain) then complex_number('!:gi!:, nil, 1) ./ 1
   else mksq(name, 1);

put('i, 'idvalfn, 'imaginary_unit);

% Complex rationals, (:crn: (n . d) . (n . d)).

symbolic procedure rational_parts a;
   tidy_element('!:rn!: . cadr a) . tidy_element('!:rn!: . cddr a);

symbolic procedure join_rationals(re, im);
   '!:crn!: . cdr mkratnum re . cdr mkratnum im;

define_complex_domain('!:crn!:, 'rational_parts, 'join_rationals, '(!:rn!: !:gi!:));
