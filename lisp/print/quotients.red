% Printing standard quotients, and the (*sq quotient flag) forms that hold them.

exports sqprint, printsq, printsf, printed_form;

fluid '(!*pri !*nosplit flush_left!* one_line!*
        terms_left!*);   % how many more terms a message has room for

symbolic procedure is_integer q;
   denr q = 1 and (null numr q or fixp numr q);

symbolic procedure printed_form u;
   % The value U with a prefix form, arranged for printing, in place of a *sq form at its top.
   if not eqcar(u, '!*sq) then u
   else if is_integer cadr u then numr cadr u or 0
   else prepreform prepsq!* cadr u;

symbolic procedure first_terms form;
   if domainp form then <<terms_left!* := terms_left!* - 1; form>>
   else begin scalar coefficient;
      coefficient := first_terms lc form;
      return lpow form .* coefficient .+ (terms_left!* > 0 and first_terms red form)
   end;

symbolic procedure abridged form;
   % Enough of FORM to overflow a message, if it is that long.
   (first_terms form where terms_left!* = 100);

symbolic procedure print_as_stored q;
   begin scalar !*nosplit, flush_left!*;
      flush_left!* := t;
      if denr q = 1 then return maprint(prepsq!* q, 0);
      maprint(prepsq!*(numr q ./ 1), operator_level 'plus);
      prin2!* " / ";
      maprint(prepsq!*(denr q ./ 1), operator_level 'quotient)
   end;

put('!*sq, 'pprifn, 'print_sq_form);

symbolic procedure print_sq_form(u, level);
   if one_line!* then maprint(prepsq(abridged numr cadr u ./ abridged denr cadr u), level)
   else if !*pri or is_integer cadr u then maprint(printed_form u, level)
   else if kernp cadr u then print_as_stored cadr u
   else print_at_level('plus, level, function(lambda(); print_as_stored cadr u));

symbolic procedure sqprint q;
   % Adds the standard quotient Q to the line of algebraic output.
   maprin {'!*sq, q, nil};

symbolic procedure printsq q;
   % Prints the standard quotient Q on lines of its own, and returns it.
   <<mathprint {'!*sq, q, nil}; q>>;

symbolic procedure printsf form;
   % Prints the standard FORM on lines of its own, nested as it is stored, and returns it.
   <<(printsq(form ./ 1) where !*pri = nil); form>>;
