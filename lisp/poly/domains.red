% Coefficient domains.
%
% A tag's properties are its domain's table: i2d, plus, difference, times, quotient, zerop, onep,
% minusp, prepfn and the others that docs/interface.md lists. The property named by another tag
% converts to that domain. The flag field says that division is always possible, and convert that
% integers do not stay integers. dmode* is the tag of the current domain, or nil for the integers.
% The table of a tag with the property domain_package is filled in when it is first needed.

exports dcombine, adddm, multdm, !:plus, !:difference, !:times, !:minus, !:recip, !:expt, !:zerop,
   !:onep, !:minusp, int!-equiv!-chk, fieldp, mkdmoderr, setdmode, initdmode, prepd,
   domain_quotient, domain_gcd, domain_divide, from_integer, tidy_element, tagged, declare_domain,
   fill_domain, complex_parts, convert_to, element_entry;

fluid '(dmode!* !*roundall !*noequiv);
global '(domainlist!*);

define_switch('noequiv, nil, "Leave a domain element tagged when it is equal to an integer.");

symbolic procedure tagged element;
   % ELEMENT, with a fraction (p . q) in the way of Abi-Ezzi's paper made a tagged rational.
   if pairp element and fixp car element then mkrn(car element, cdr element) else element;

symbolic procedure load_table tag;
   if get(tag, 'domain_package) then load_builtin get(tag, 'domain_package);

symbolic procedure table_entry(tag, operation);
   get(tag, operation) or <<load_table tag; get(tag, operation)>>
      or rederr {"The domain", get(tag, 'dname) or tag, "has no", operation};

symbolic procedure element_entry(element, operation);
   % The entry OPERATION of the table of the tagged ELEMENT, applied to it.
   apply1(table_entry(car element, operation), element) where element = tagged element;

symbolic procedure !:zerop element;
   % True if the domain ELEMENT is zero.
   if atom element then null element or zerop element else element_entry(element, 'zerop);

symbolic procedure !:onep element;
   % True if the domain ELEMENT is one.
   if atom element then onep element else element_entry(element, 'onep);

symbolic procedure !:minusp element;
   % True if the domain ELEMENT is negative.
   if atom element then minusp element else element_entry(element, 'minusp);

symbolic procedure int!-equiv!-chk element;
   % The integer, or nil, that ELEMENT is equal to if there is one, and otherwise ELEMENT.
   if atom element or !*noequiv or null get(car element, 'intequivfn) then element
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

symbolic procedure complex_parts element;
   % The pair of the real and the imaginary part of a domain ELEMENT, as domain elements.
   if pairp element and flagp(car element, 'complex_domain) then element_entry(element, 'partsfn)
   else element . nil;

symbolic procedure can_convert(element, tag);
   atom element or car element eq tag or get(car element, tag)
      or <<load_table car element; load_table tag; get(car element, tag)>>;

symbolic procedure common_tag(a, b);
   if atom a then (if atom b then dmode!* else car b)
   else if can_convert(b, car a) and not(pairp b and car b eq dmode!* and can_convert(a, dmode!*))
      then car a
   else if can_convert(a, car b) then car b
   else if dmode!* and can_convert(a, dmode!*) and can_convert(b, dmode!*) then dmode!*
   else if flagp(car b, 'complex_domain) and get(car a, 'complex_tag) then
      common_tag(convert_to(get(car a, 'complex_tag), a), b)
   else if flagp(car a, 'complex_domain) and get(car b, 'complex_tag) then common_tag(b, a)
   else no_conversion(car a, car b);

symbolic procedure no_conversion(from, to);
   rederr {"There is no conversion between", get(from, 'dname), "and", get(to, 'dname), "numbers"};

symbolic procedure mkdmoderr(from, to);
   % A conversion function between two tags that only signals an error.
   {'lambda, '(element), {'no_conversion, mkquote from, mkquote to}};

symbolic procedure convert_to(tag, element);
   % The domain ELEMENT as one with that TAG.
   if atom element then apply1(table_entry(tag, 'i2d), element or 0)
   else if car element eq tag then element
   else if can_convert(element, tag) then convert_to(tag, apply1(get(car element, tag), element))
   else no_conversion(car element, tag);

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
   if pairp element and get(car element, 'minus) then tidy_element element_entry(element, 'minus)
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
   else if stay_integers(a, b) and flagp(dmode!*, 'approximate) and not !*roundall then mkrn(a, b)
   else if flagp(dmode!*, 'field) and can_convert(b, dmode!*) and not fieldp b
      then dcombine(a, convert_to(dmode!*, b), 'quotient)
   else if pairp a or pairp b then dcombine(a, b, 'quotient);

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
   else if pairp element then signed_prefix element_entry(element, 'prepfn)
   else signed_prefix element;

symbolic procedure signed_prefix u;
   if minusp u then {'minus, -u} else u;

% The switch complex combines with others: a tag's property complex_tag is that of the domain with i
% adjoined, which has it as its real_tag. The Gaussian integers belong to no tag.

symbolic procedure real_domain tag;
   if flagp(tag, 'complex_domain) then get(tag, 'real_tag) else tag;

symbolic procedure complex_domain_of tag;
   if tag then get(tag, 'complex_tag) else '!:gi!:;

symbolic procedure switch_off tag;
   if tag then set(switch_variable get(tag, 'dname), nil);

symbolic procedure with_domain tag;
   % The domain after selecting TAG. Switches that do not go with it are turned off.
   begin scalar base;
      base := real_domain dmode!*;
      if tag eq '!:gi!: and complex_domain_of base then return complex_domain_of base;
      if not(base eq real_domain tag) then switch_off base;
      if not flagp(dmode!*, 'complex_domain) or flagp(tag, 'complex_domain) then return tag;
      return complex_domain_of tag or <<switch_off '!:gi!:; tag>>
   end;

symbolic procedure without_domain tag;
   if tag eq dmode!* then nil
   else if tag eq '!:gi!: then real_domain dmode!*
   else if tag eq real_domain dmode!* then '!:gi!:
   else dmode!*;

symbolic procedure setdmode(name, selecting);
   % Selects the domain NAME, or leaves it. Returns the name of the domain before, or nil.
   begin scalar tag, previous;
      tag := get(name, 'tag) or typerr(name, "coefficient domain");
      previous := get(dmode!*, 'dname);
      if selecting then load_table tag;
      dmode!* := if selecting then with_domain tag else without_domain tag;
      rmsubs();
      return previous
   end;

symbolic procedure attach_switch name;
   <<domainlist!* := union({get(name, 'tag)}, domainlist!*);
     put(name, 'simpfg, for each setting in '(t nil) collect
                           {setting, {'setdmode, mkquote name, setting}}) >>;

symbolic procedure declare_domain(name, tag, package);
   % Makes NAME select the domain TAG, whose table the built-in PACKAGE, if any, fills in.
   <<put(name, 'tag, tag);
     put(tag, 'dname, name);
     if package then put(tag, 'domain_package, package);
     attach_switch name >>;

symbolic procedure fill_domain(tag, entries);
   % Puts the ENTRIES, each (operation function), into the table of TAG.
   for each entry in entries do put(tag, car entry, cadr entry);

symbolic procedure initdmode name;
   % Checks the table of a new domain, and makes the switch NAME select it.
   begin scalar tag;
      tag := get(name, 'tag) or typerr(name, "coefficient domain");
      for each operation in '(i2d plus difference times quotient zerop onep minusp prepfn) do
         table_entry(tag, operation);
      attach_switch name
   end;
