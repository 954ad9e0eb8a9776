% Coefficient domains.
%
% A tag's properties are its domain's table: i2d, plus, difference, times, quotient, zerop, onep,
% minusp, prepfn and the others that docs/interface.md lists. The property named by another tag
% converts to that domain. The flag field says that division is always possible, and convert that
% integers do not stay integers. dmode* is the tag of the current domain, or nil for the integers.

exports dcombine, adddm, multdm, !:plus, !:difference, !:times, !:minus, !:recip, !:expt, !:zerop,
   !:onep, !:minusp, int!-equiv!-chk, fieldp, mkdmoderr, setdmode, initdmode, prepd, domain_quotient,
   domain_gcd, domain_divide, from_integer, tidy_element, tagged;

fluid '(dmode!*);
global '(domainlist!*);

symbolic procedure tagged element;
   % ELEMENT, with a fraction (p . q) in the way of Abi-Ezzi's paper made a tagged rational.
   if pairp element and fixp car element then mkrn(car element, cdr element) else element;

symbolic procedure table_entry(tag, operation);
   get(tag, operation) or rederr {"The domain", get(tag, 'dname) or tag, "has no", operation};

symbolic procedure test_element(element, operation);
   apply1(table_entry(car element, operation), element) where element = tagged element;

symbolic procedure !:zerop element;
   % True if the domain ELEMENT is zero.
   if atom element then null element or zerop element else test_element(element, 'zerop);

symbolic procedure !:onep element;
   % True if the domain ELEMENT is one.
   if atom element then onep element else test_element(element, 'onep);

symbolic procedure !:minusp element;
   % True if the domain ELEMENT is negative.
   if atom element then minusp element else test_element(element, 'minusp);

symbolic procedure int!-equiv!-chk element;
   % The integer, or nil, that ELEMENT is equal to if there is one, and otherwise ELEMENT.
   if atom element or null get(car element, 'intequivfn) then element
   else (if whole then !*n2f whole else element)
      where whole = apply1(get(car element, 'intequivfn), element);

symbolic procedure tidy_element element;
   % The result of a domain's operation as a form: zero is nil, and one and integers are untagged.
   if atom element then !*n2f element
   else if !:zerop element then nil
   else if !:onep element then 1
   else int!-equiv!-chk element;

symbolic procedure from_integer n;
   % The form of the integer N in the current domain.
   if dmode!* and flagp(dmode!*, 'convert) then tidy_element apply1(get(dmode!*, 'i2d), n)
   else !*n2f n;

symbolic procedure can_convert(element, tag);
   atom element or car element eq tag or get(car element, tag);

symbolic procedure common_tag(a, b);
   if atom a then (if atom b then dmode!* else car b)
   else if can_convert(b, car a) and not(pairp b and car b eq dmode!* and can_convert(a, dmode!*))
      then car a
   else if can_convert(a, car b) then car b
   else if dmode!* and can_convert(a, dmode!*) and can_convert(b, dmode!*) then dmode!*
   else no_conversion(car a, car b);

symbolic procedure no_conversion(from, to);
   rederr {"There is no conversion between", get(from, 'dname), "and", get(to, 'dname), "numbers"};

symbolic procedure mkdmoderr(from, to);
   % A conversion function between two tags that only signals an error.
   {'lambda, '(element), {'no_conversion, mkquote from, mkquote to}};

symbolic procedure convert_to(tag, element);
   if atom element then apply1(table_entry(tag, 'i2d), element or 0)
   else if car element eq tag then element
   else convert_to(tag, apply1(get(car element, tag), element));

symbolic procedure apply_entry(a, b, operation);
   begin scalar tag;
      a := tagged a;
      b := tagged b;
      tag := common_tag(a, b);
      return if null tag then apply2(operation, a or 0, b or 0)
         else apply2(table_entry(tag, operation), convert_to(tag, a), convert_to(tag, b))
   end;

symbolic procedure dcombine(a, b, operation);
   % The table entry OPERATION applied to two domain elements, after converting them to one domain.
   tidy_element apply_entry(a, b, operation);

symbolic procedure stay_integers(a, b);
   fixp a and fixp b and not flagp(dmode!*, 'convert);

symbolic procedure adddm(a, b);
   % The sum of two domain elements that are not zero.
   if stay_integers(a, b) then !*n2f(a + b) else dcombine(a, b, 'plus);

symbolic procedure multdm(a, b);
   % The product of two domain elements that are not zero.
   if stay_integers(a, b) then a*b else dcombine(a, b, 'times);

symbolic procedure !:plus(a, b);
   % The sum of two domain elements.
   if null a then b else if null b then a else adddm(a, b);

symbolic procedure !:times(a, b);
   % The product of two domain elements.
   a and b and !*n2f multdm(a, b);

symbolic procedure !:minus element;
   % The negative of a domain element.
   if pairp element and get(car element, 'minus) then tidy_element test_element(element, 'minus)
   else !:times(-1, element);

symbolic procedure !:difference(a, b);
   % The difference of two domain elements.
   if pairp a or pairp b then dcombine(a, b, 'difference) else !:plus(a, !:minus b);

symbolic procedure fieldp element;
   % True if the domain ELEMENT is tagged as belonging to a field.
   pairp element and flagp(car tagged element, 'field);

symbolic procedure in_field(a, b);
   flagp(dmode!*, 'field) or fieldp a or fieldp b;

symbolic procedure domain_quotient(a, b);
   % The quotient of two domain elements that are not zero; nil if there is none in their domain.
   if stay_integers(a, b) and remainder(a, b) = 0 then a/b
   else if pairp a or pairp b or flagp(dmode!*, 'field) then dcombine(a, b, 'quotient);

symbolic procedure domain_divide(a, b);
   % The pair of the quotient and the remainder of two domain elements that are not zero.
   if in_field(a, b) then domain_quotient(a, b) . nil
   else (tidy_element car result . tidy_element cdr result)
      where result = if fixp a and fixp b then divide(a, b) else apply_entry(a, b, 'divide);

symbolic procedure domain_gcd(a, b);
   % A greatest common divisor of two domain elements that are not zero; 1 in a field.
   if null dmode!* and fixp a and fixp b then gcdn(a, b)
   else if in_field(a, b) then 1
   else dcombine(a, b, 'gcd);

symbolic procedure !:recip element;
   % The reciprocal of a domain element, as a rational if it is an integer in no field.
   if !:zerop element then rederr "Zero divisor"
   else domain_quotient(1, element) or dcombine(mkrn(1, 1), element, 'quotient);

symbolic procedure !:expt(element, n);
   % A domain element to the integer power N.
   if n < 0 then !:recip !:expt(element, -n)
   else if n = 0 then 1
   else if n = 1 or null element then element
   else if stay_integers(element, n) then element^n
   else if pairp element and get(car element, 'expt)
      then tidy_element apply2(get(car element, 'expt), element, n)
   else if evenp n then !:expt(!:times(element, element), n/2)
   else !:times(element, !:expt(element, n - 1));

symbolic procedure prepd element;
   % The prefix form of a domain element.
   if null element then 0
   else if pairp element then signed_prefix test_element(element, 'prepfn)
   else signed_prefix element;

symbolic procedure signed_prefix u;
   if minusp u then {'minus, -u} else u;

symbolic procedure setdmode(name, selecting);
   % Selects the domain NAME, or leaves it. Returns the name of the domain before, or nil.
   % The tag's property combinefn, if any, gives the new tag from the current one and SELECTING.
   begin scalar tag, previous;
      tag := get(name, 'tag) or typerr(name, "coefficient domain");
      previous := get(dmode!*, 'dname);
      dmode!* := if get(tag, 'combinefn) then apply2(get(tag, 'combinefn), dmode!*, selecting)
         else if selecting then replace_domain tag
         else if not(dmode!* eq tag) then dmode!*;
      rmsubs();
      return previous
   end;

symbolic procedure replace_domain tag;
   <<if dmode!* and not(dmode!* eq tag) then set(switch_variable get(dmode!*, 'dname), nil); tag>>;

symbolic procedure initdmode name;
   % Checks the table of a new domain, and makes the switch NAME select it.
   begin scalar tag;
      tag := get(name, 'tag) or typerr(name, "coefficient domain");
      for each operation in '(i2d plus difference times quotient zerop onep minusp prepfn) do
         table_entry(tag, operation);
      domainlist!* := union({tag}, domainlist!*);
      put(name, 'simpfg, for each setting in '(t nil) collect
                            {setting, {'setdmode, mkquote name, setting}})
   end;
