% PUCMAT's expressions, and the built-in CANON that makes them from sequences of elements.
%
% An atom is an integer, or an identifier that is a name, an operator or a prototype. The others:
%
%    (infix operator left right)   (sign operator operand)   formulas
%    (string element ...)          any other sequence; a lone operator counts as a string too
%    (call name argument ...)      (invoke label argument ...)
%    (index prototype number)      (variable name)
%
% An element is an atom, one of the last four, or (group expression). Expressions are never changed.

exports make_prototype, prototype_class, is_optional_prototype, is_pucmat_operator, empty_string,
   is_empty_string, is_pucmat_string, ungrouped, canon_elements, canon_source, written_elements,
   filled_in, same_formula, occurs_in_formula, pucmat_text;

fluid '(pucmat_elements!*    % those that CANON has still to read
        pucmat_indexes!*);   % true once there has been an indexed prototype

deflist('((!= 1) (!+ 2) (!- 2) (!* 3) (!/ 3) (!*!* 5)), 'pucmat_level);

symbolic procedure make_prototype(letter, digits);
   % The prototype with a LETTER, or nil for the universal one, and a list of DIGITS.
   begin scalar prototype;
      prototype := intern concat("$", letter or "", list2string digits);
      put(prototype, 'pucmat_class, letter or 'universal);
      if eqcar(digits, '!0) then flag({prototype}, 'pucmat_optional);
      return prototype
   end;

symbolic procedure prototype_class u;
   % The letter of the prototype U, or universal; nil if U is no prototype.
   get(u, 'pucmat_class);

symbolic procedure is_optional_prototype u;
   % True if U is a prototype that may match nothing.
   flagp(u, 'pucmat_optional);

symbolic procedure is_pucmat_operator u;
   % True if U is one of the six operators.
   get(u, 'pucmat_level);

symbolic procedure binding_level u;
   % How tightly U binds if it acts as an operator, and otherwise nil. A sign binds at level 4.
   get(u, 'pucmat_level) or prototype_class u and class_level prototype_class u;

symbolic procedure acts_as_sign u;
   u memq '(!+ !-) or prototype_class u and binding_level u;

symbolic procedure empty_string();
   % The expression with no elements.
   '(string);

symbolic procedure is_empty_string u;
   % True if the expression U has no elements.
   eqcar(u, 'string) and null cdr u;

symbolic procedure is_pucmat_string u;
   % True if the expression U is no formula.
   eqcar(u, 'string) or is_pucmat_operator u;

symbolic procedure ungrouped element;
   % The expression for which ELEMENT stands.
   if eqcar(element, 'group) then cadr element else element;

% CANON. The procedures that take elements give nil where those do not read as infix.

symbolic procedure take_element();
   prog1(car pucmat_elements!*, pucmat_elements!* := cdr pucmat_elements!*);

symbolic procedure take_operand is_exponent;
   begin scalar element, operand;
      if null pucmat_elements!* then return nil;
      element := take_element();
      if not acts_as_sign element then return not is_pucmat_operator element and ungrouped element;
      operand := if is_exponent then take_operand t else take_above 4;
      return operand and {'sign, element, operand}
   end;

symbolic procedure take_above level;
   begin scalar left, next, operator, right;
      left := take_operand nil;
      while left and pucmat_elements!* and (next := binding_level car pucmat_elements!*)
            and next > level do <<
         operator := take_element();
         right := if next = 5 then take_operand t else take_above next;
         left := right and {'infix, operator, left, right} >>;
      return left
   end;

symbolic procedure canon_elements elements;
   % The formula that the list ELEMENTS reads as, or else their string.
   if elements and null cdr elements then ungrouped car elements
   else begin scalar pucmat_elements!*, formula;
      count_effort(4*length elements);
      pucmat_elements!* := elements;
      formula := take_above 0;
      return if formula and null pucmat_elements!* then formula else 'string . elements
   end;

symbolic procedure applied_prototype(prototype, args);
   % The elements that a prototype and the brackets after it make. That depends on its class.
   begin scalar class;
      class := prototype_class prototype;
      if length args = 1 and fixp car args and not is_builtin_class class then
         <<pucmat_indexes!* := t; return {{'index, prototype, car args}}>>;
      return if cdr args or not binding_level prototype
            and (class eq '!F or not is_builtin_class class) then {'call . prototype . args}
         else {prototype, {'group, car args}}
   end;

symbolic procedure source_elements item;
   if atom item or car item eq 'variable then {item}
   else if car item eq 'group then {{'group, canon_source cadr item}}
   else if car item eq 'list then {'list . mapcar(cdr item, function canon_source)}
   else if prototype_class cadr item then
      applied_prototype(cadr item, mapcar(cddr item or '(nil), function canon_source))
   else {car item . cadr item . mapcar(cddr item, function canon_source)};

symbolic procedure canon_source items;
   % The expression for ITEMS as they were read, under the classes that are defined now.
   canon_elements mapcan(items, function source_elements);

% The written form, with the fewest brackets that read back as the same tree.

symbolic procedure formula_level u;
   if eqcar(u, 'infix) then binding_level cadr u or 2
   else if eqcar(u, 'sign) then 4
   else if is_pucmat_string u then 0
   else 6;

symbolic procedure push_operand(u, least, tail);
   if formula_level u < least then {'group, u} . tail else push_elements(u, tail);

symbolic procedure push_exponent(u, tail);
   if eqcar(u, 'sign) then cadr u . push_exponent(caddr u, tail) else push_operand(u, 6, tail);

symbolic procedure push_elements(u, tail);
   <<count_effort 4;
     if eqcar(u, 'string) then <<count_effort(4*length u); append(cdr u, tail)>>
     else if eqcar(u, 'sign) then cadr u . push_operand(caddr u, 4, tail)
     else if not eqcar(u, 'infix) then u . tail
     else (push_operand(caddr u, level, cadr u . (if level = 5 then push_exponent(cadddr u, tail)
                                                   else push_operand(cadddr u, level + 1, tail)))
              where level = formula_level u) >>;

symbolic procedure written_elements u;
   % A new list of the elements of the expression U as it is printed.
   push_elements(u, nil);

symbolic procedure list_text(texts, separator);
   concat("(", joined_text(texts, separator), ")");

symbolic procedure path_text path;
   list_text(for each item in path collect
                if is_path_step item then concat(car item, cdr item) else path_text item, " ");

symbolic procedure element_text u;
   if atom u then concat u
   else if car u eq 'group then
      (if is_empty_string cadr u then "()" else concat("(", pucmat_text cadr u, ")"))
   else concat(element_text unit_element cadr u,
               list_text(mapcar(cddr u, function pucmat_text), ", "));

symbolic procedure formula_text elements;
   % No blank follows a sign, unless another sign does.
   begin scalar is_operand_due, is_sign;
      is_operand_due := t;
      return list2string for each rest on elements join <<
         is_sign := is_operand_due and binding_level car rest;
         is_operand_due := binding_level car rest;
         element_text car rest
            . (cdr rest and (not is_sign or binding_level cadr rest) and {" "}) >>
   end;

symbolic procedure pucmat_text u;
   % The printed form of U: an expression, (list expression ...) or (path item ...).
   if eqcar(u, 'list) then list_text(mapcar(cdr u, function pucmat_text), ", ")
   else if eqcar(u, 'path) then path_text cdr u
   else if is_empty_string u then "()"
   else if eqcar(u, 'string) then joined_text(mapcar(cdr u, function element_text), " ")
   else formula_text written_elements u;

% Putting values in.

symbolic procedure unit_element u;
   if formula_level u < 6 then {'group, u} else u;

symbolic procedure without_empty(left, operator, right);
   % What is left of a formula when its empty parts have vanished.
   canon_elements for each element in {unit_element left, operator, unit_element right} join
      not is_empty_string ungrouped element and {element};

symbolic procedure filled_formula(u, replacer);
   begin scalar left, operator, right;
      left := if car u eq 'sign then empty_string() else filled_in(caddr u, replacer);
      operator := apply1(replacer, cadr u) or cadr u;
      right := filled_in(lastcar u, replacer);
      return if is_empty_string left or is_empty_string right or not binding_level operator then
            without_empty(left, if binding_level operator then operator else unit_element operator,
                          right)
         else {'infix, operator, left, right}
   end;

symbolic procedure filled_element(element, replacer);
   (if value then written_elements value else {filled_parts(element, replacer)})
      where value = apply1(replacer, element);

symbolic procedure filled_parts(u, replacer);
   if atom u or car u memq '(index variable) then u
   else if car u memq '(infix sign) then filled_formula(u, replacer)
   else if car u eq 'string then
      canon_elements for each element in cdr u join filled_element(element, replacer)
   else car u . for each part in cdr u collect filled_in(part, replacer);

symbolic procedure filled_in(u, replacer);
   % The expression U with the value of the function REPLACER, from left to right, for each part on
   % which that is not nil. A value is spliced into a string, and elsewhere goes in as a unit.
   <<count_effort 2; apply1(replacer, u) or filled_parts(u, replacer)>>;

% Comparing. Shared parts can make an expression far larger than its memory, so the work is counted.

symbolic procedure same_formula(u, v);
   % True if U and V are equal.
   begin
      while pairp u and pairp v and not(u eq v) and same_formula(car u, car v) do
         <<count_effort 1; u := cdr u; v := cdr v>>;
      return u eq v or atom u and u = v
   end;

symbolic procedure occurs_in_formula(part, u);
   % True if PART is a subtree, a function name or an operator of the expression U.
   <<count_effort 1;
     same_formula(part, u) or pairp u and car u neq 'index
        and find_item(inner, cdr u, occurs_in_formula(part, inner)) >>;
