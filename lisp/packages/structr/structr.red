% structr: the skeleton of an expression, with a name for each compound kernel.

create!-package('(structr), nil);

fluid '(!*savestructr !*fort !*cform !*exp posn!* varnam!*
        next_name!*     % gives the name for the next part
        part_names!*    % a table from each kernel that has been named to its name
        named_parts!*); % (name . prefix form) for each part, the latest first

symbolic procedure with_names u;
   % The prefix form U with the parts that have names replaced by them.
   gethash(u, part_names!*) or
      if atom u or get(car u, 'dname) then u
      else car u . for each arg in cdr u collect with_names arg;

symbolic procedure part_name kernel;
   begin scalar key, meaning;
      if atom kernel then return kernel;
      key := if sfp kernel then prepf kernel else kernel;
      if gethash(key, part_names!*) then return gethash(key, part_names!*);
      meaning := if sfp kernel then prepsq!*(form_skeleton kernel ./ 1) else with_names kernel;
      named_parts!* := (funcall next_name!* . meaning) . named_parts!*;
      return puthash(key, part_names!*, caar named_parts!*)
   end;

symbolic procedure form_skeleton form;
   % FORM with names for its kernels. They keep their places, so it is only fit for printing.
   begin scalar terms, name;
      while not domainp form do <<
         name := part_name mvar form;
         terms := (name .** ldeg form .* form_skeleton lc form) . terms;
         form := red form >>;
      return reversip2(terms, form)
   end;

symbolic procedure quotient_skeleton q;
   % With exp off a sum is a part like any other.
   if not !*exp and denr q = 1 and numr q and not kernlp numr q
      then part_name numr q
   else begin scalar numerator;
      numerator := form_skeleton numr q;
      return prepsq!*(numerator ./ form_skeleton denr q)
   end;

symbolic procedure value_skeleton u;
   if eqcar(u, '!*sq) then quotient_skeleton cadr u
   else if eqcar(u, 'mat) then
      'mat . for each row in cdr u collect for each entry in row collect value_skeleton entry
   else if eqcar(u, 'list) or eqcar(u, 'equal) then
      car u . for each item in cdr u collect value_skeleton item
   else u;

symbolic procedure element_supply name;
   % As name_supply, for the elements of the array NAME.
   begin scalar last;
      last := {0};
      return function(lambda(); unique_kernel {name, car last := car last + 1})
   end;

symbolic procedure print_structure skeleton;
   <<assgnpri(skeleton, nil, 'only);
     if named_parts!* then <<prin2!* "   where"; terpri!* t>>;
     for each entry in named_parts!* do <<
        prin2!* "      ";
        assgnpri(cdr entry, {car entry}, 'last) >> >>;

symbolic procedure print_program(skeleton, name);
   <<for each entry in reverse named_parts!* do assgnpri(cdr entry, {car entry}, 'only);
     assgnpri(skeleton, {name}, 'only)>>;

put('structr, 'psopfn, 'evaluate_structr);

symbolic procedure evaluate_structr args;
   % structr(u) or structr(u, name): prints U with names, made from NAME, for its compound parts.
   begin scalar u, name, next_name!*, part_names!*, named_parts!*;
      if null args or length args > 2 then
         rederr {"structr takes 1 or 2 arguments, not", length args};
      name := if cdr args then cadr args else varnam!*;
      if not idp name then typerr(name, "the name for the parts in structr");
      u := aeval car args;
      next_name!* := if get(name, 'dimension) then element_supply name else name_supply(name, u);
      part_names!* := mkhash(0, 3, 0);
      u := value_skeleton u;
      if !*savestructr then
         return 'list . u . for each entry in reverse named_parts!* collect
            {'equal, car entry, cdr entry};
      if !*fort or !*cform then print_program(u, name) else print_structure u
   end;
