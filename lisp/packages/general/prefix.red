% Between general forms and REDUCE's prefix forms.

exports general_prefix, general_element, through_reduce;

symbolic procedure general_element element;
   % The general form for a domain ELEMENT of REDUCE's. A rounded number becomes a machine float.
   if floatp cdr element then cdr element
   else if car element eq '!:rd!: then scale!-float(float lshift(cadr element, -excess),
                                                    cddr element + excess)
      where excess = max2(integer!-length abs cadr element - 100, 0)
   else if prepd element = element then typerr(element, "a number of a general form")
   else general_simplify prepd element;

symbolic procedure goes_below factor;
   eqcar(factor, 'expt) and (cadr factor neq 'e or caddr factor = mkrn(-1, 2))
      and not eqcar(caddr factor, 'plus) and looks_negative caddr factor;

symbolic procedure negated_term u;
   % As general_negative, but it runs no hook.
   begin scalar number, others;
      number := number_product(-1, general_coefficient u);
      others := general_factors u;
      if is_general_number car others then others := cdr others;
      if number neq 1 or null others then others := number . others;
      return if cdr others then 'times . others else car others
   end;

symbolic procedure power_form(base, exponent);
   if exponent = 1 then general_prefix base
   else if exponent = mkrn(1, 2) then {'sqrt, general_prefix base}
   else {'expt, general_prefix base, general_prefix exponent};

symbolic procedure plain_product factors;
   if null factors then 1 else if cdr factors then 'times . reverse factors else car factors;

symbolic procedure term_form u;
   begin scalar above, below;
      if looks_negative u then return {'minus, term_form negated_term u};
      for each factor in general_factors u do
         if eqcar(factor, '!:rn!:) then <<
            if cadr factor neq 1 then above := {cadr factor};
            below := {cddr factor} >>
         else if goes_below factor then
            below := power_form(cadr factor, negated_term caddr factor) . below
         else above := (if numberp factor then factor
                        else power_form(general_base factor, general_exponent factor)) . above;
      return if below then {'quotient, plain_product above, plain_product below}
         else plain_product above
   end;

symbolic procedure general_prefix u;
   % The prefix form that displays the general form U. Its terms descend, a sign is minus, and
   % negative powers other than those of e go below a quotient. Floats stay floats.
   if atom u then u
   else if car u eq 'plus then
      'plus . for each term in reverse cdr u collect unsigned_number general_prefix term
   else if car u memq '(times expt !:rn!:) then term_form u
   else car u . mapcar(cdr u, function general_prefix);

symbolic procedure through_reduce u;
   % The general form for what algebraic mode makes of U, in the expanded representation.
   general_simplify standard_value general_prefix u;
