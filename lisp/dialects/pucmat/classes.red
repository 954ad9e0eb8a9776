% The classes for which prototypes stand.
%
% A defined class is (criterion members commutes items). Its members are kept latest first, and it
% has no criterion if it is a mere enumeration. Its items are the templates that COLLECT fills in.
% A criterion is (among u ...), (has u ...), (freeof u ...), (test name u ...), or and, or or not on
% criteria. A scope is a list whose cdr has (letter . class): a library has one of its own.
%
% How a rule reads depends on which classes hold operators, so it is kept as a template,
% (source era . expression), and read again when the era has changed.

exports is_builtin_class, class_level, class_commutes, is_in_class, is_call_name_in_class,
   enumerated_members, define_class, assign_members, with_indexed_members, make_template,
   template_expression, collect_members;

fluid '(pucmat_scopes!*   % those in force, innermost first
        pucmat_era!* pucmat_indexes!*);

pucmat_scopes!* := {{nil}};
pucmat_era!* := 0;

symbolic procedure defined_class letter;
   for each scope in pucmat_scopes!* do
      if atsoc(letter, cdr scope) then return cdr atsoc(letter, cdr scope);

symbolic procedure is_builtin_class letter;
   % True if LETTER names one of PUCMAT's own classes, and has not been defined anew.
   letter memq '(universal !V !C !A !O !E !F) and not defined_class letter;

symbolic procedure class_commutes letter;
   % True if the class LETTER was defined with COMMUT.
   (class and caddr class) where class = defined_class letter;

% Membership.

symbolic procedure is_listed(u, members);
   find_item(other, members, <<count_effort 1; same_formula(u, other)>>);

symbolic procedure occurs_now(part, u);
   occurs_in_formula(with_indexed_members part, u);

symbolic procedure meets_criterion(u, criterion);
   (if kind eq 'among then is_listed(u, parts)
    else if kind eq 'has then not find_item(part, parts, not occurs_now(part, u))
    else if kind eq 'freeof then not find_item(part, parts, occurs_now(part, u))
    else if kind eq 'and then meets_criterion(u, car parts) and meets_criterion(u, cadr parts)
    else if kind eq 'or then meets_criterion(u, car parts) or meets_criterion(u, cadr parts)
    else if kind eq 'not then not meets_criterion(u, car parts)
    else host_predicate_holds(car parts, u . cdr parts))
      where kind = car criterion, parts = cdr criterion;

symbolic procedure is_member(u, class);
   is_listed(u, cadr class) or car class and meets_criterion(u, car class);

symbolic procedure are_operators members;
   members and every_item(members, function is_pucmat_operator);

symbolic procedure lists_operators criterion;
   if car criterion eq 'among then are_operators cdr criterion
   else if car criterion eq 'or then every_item(cdr criterion, function lists_operators)
   else car criterion eq 'and and find_item(part, cdr criterion, lists_operators part);

symbolic procedure is_operator_class class;
   if car class then lists_operators car class else are_operators cadr class;

symbolic procedure class_level letter;
   % The level of the loosest member, if the class LETTER lists only operators; otherwise nil.
   (if null class then letter eq '!O and 2
    else is_operator_class class
       and get(find_item(operator, '(!= !+ !- !* !/ !*!*), is_member(operator, class)) or '!+,
               'pucmat_level))
      where class = defined_class letter;

symbolic procedure is_plain_name u;
   idp u and not(is_pucmat_operator u or prototype_class u);

symbolic procedure is_in_class(u, letter);
   % True if the expression U, which is not empty, is in the class LETTER.
   (if class then (if is_operator_class class then is_pucmat_operator u else not is_pucmat_string u)
       and is_member(u, class)
    else if letter eq 'universal then t
    else if letter eq '!V then is_plain_name u
    else if letter eq '!C then fixp u
    else if letter eq '!A then fixp u or is_plain_name u
    else if letter eq '!O then is_pucmat_operator u
    else if letter eq '!E then not is_pucmat_string u
    else letter neq '!F and rederr {"The class", concat("$", letter), "is not defined"})
      where class = defined_class letter;

symbolic procedure is_call_name_in_class(name, letter);
   % As is_in_class, for the NAME in a call.
   if letter eq '!F and is_builtin_class letter then is_plain_name name
   else is_in_class(name, letter);

symbolic procedure enumerated_members u;
   % (list member ...) if U is a prototype of an enumerated class, and otherwise nil.
   (class and null car class and 'list . reverse cadr class)
      where class = (prototype_class u and defined_class prototype_class u);

symbolic procedure indexed_member u;
   begin scalar class;
      class := eqcar(u, 'index) and defined_class prototype_class cadr u;
      if null class then return nil;
      count_effort length cadr class;
      return caddr u >= 1 and caddr u <= length cadr class
         and nth(cadr class, length cadr class + 1 - caddr u)
   end;

symbolic procedure has_index u;
   pairp u and <<count_effort 1; car u eq 'index or find_item(part, cdr u, has_index part)>>;

symbolic procedure with_indexed_members u;
   % The expression U with the current member for each indexed prototype that has one.
   if pucmat_indexes!* and has_index u then filled_in(u, function indexed_member) else u;

% Changing classes.

symbolic procedure store_class(letter, class);
   <<cdr car pucmat_scopes!* := append(delasc(letter, cdar pucmat_scopes!*), {letter . class});
     pucmat_era!* := pucmat_era!* + 1 >>;

symbolic procedure canon_members sources;
   for each source in sources collect with_users_canon canon_source source;

symbolic procedure canon_criterion criterion;
   car criterion .
      (if car criterion memq '(and or not) then mapcar(cdr criterion, function canon_criterion)
       else if car criterion eq 'test then cadr criterion . canon_members cddr criterion
       else canon_members cdr criterion);

symbolic procedure define_class(letter, criterion, commutes, items);
   % Defines the class LETTER. The expressions in CRITERION, and the ITEMS, are as they were read.
   <<criterion := canon_criterion criterion;
     store_class(letter, {car criterion neq 'among and criterion,
                          car criterion eq 'among and reverse cdr criterion,
                          commutes, mapcar(items, function make_template)}) >>;

symbolic procedure assign_members(letter, members);
   % Makes the class LETTER the enumeration of MEMBERS. It keeps its COMMUT and COLLECT.
   store_class(letter, nil . reverse members . (if class then cddr class else {nil, nil}))
      where class = defined_class letter;

symbolic procedure make_template source;
   % A template for the expression that was read as SOURCE.
   source . nil . nil;

symbolic procedure template_expression template;
   % What TEMPLATE stands for now, with its indexed prototypes replaced.
   <<if cadr template neq pucmat_era!* then
        cdr template := pucmat_era!* . canon_source car template;
     with_indexed_members cddr template >>;

symbolic procedure has_unbound(u, bindings);
   if atom u then prototype_class u and not atsoc(u, bindings)
   else car u neq 'index and find_item(part, cdr u, has_unbound(part, bindings));

symbolic procedure add_member(class, u);
   begin scalar before;
      before := cadr class and car cadr class;
      cadr class := u . cadr class;
      if is_pucmat_operator u or is_pucmat_operator before then pucmat_era!* := pucmat_era!* + 1
   end;

symbolic procedure collect_members bindings;
   % Adds to its class each COLLECT item whose prototypes are all among the BINDINGS of a match.
   for each entry in cdar pucmat_scopes!* do
      for each template in lastcar entry do
         (not has_unbound(item, bindings) and add_member(cdr entry, car built_from(item, bindings)))
            where item = template_expression template;
