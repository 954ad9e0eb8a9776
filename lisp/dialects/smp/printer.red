% Expressions as one line of input syntax, or in the output forms that the user has assigned.
%
% A layout is (power . text), where POWER is the binding power of its loosest operator (see
% syntax.red). A text is a string or a list of texts.

exports smp_text, smp_plain_text, smp_brief, smp_prefix_text;

fluid '(the_syntax!*
        smp_forms_used!*   % how many output forms enclose this part; nil if none may be used
        smp_pieces!*);

symbolic procedure add_pieces text;
   if pairp text then mapc(text, function add_pieces)
   else if text then smp_pieces!* := text . smp_pieces!*;

symbolic procedure text_string text;
   begin scalar smp_pieces!*;
      add_pieces text;
      return joined_text(reversip smp_pieces!*, "")
   end;

symbolic procedure operand_text(u, power);
   % The text for U where it must bind more tightly than POWER.
   (if car layout > power then cdr layout else {"(", cdr layout, ")"}) where layout = layout_of u;

symbolic procedure separated(items, separator, power);
   items and operand_text(car items, power) .
      for each u in cdr items collect {separator, operand_text(u, power)};

symbolic procedure first_letter text;
   if pairp text then first_true(text, function first_letter)
   else text and text neq "" and car explode2 text;

% Numbers and texts.

symbolic procedure with_point(digits, whole);
   % The list of DIGITS with WHOLE of them before the point.
   if whole <= 0 then '!0 . '!. . append(nlist('!0, -whole), digits)
   else if whole >= length digits then append(digits, nlist('!0, whole - length digits))
   else append(first_items(digits, whole), '!. . pnth(digits, whole + 1));

symbolic procedure inexact_layout(n, count);
   begin scalar decimal, digits; integer whole;
      if zerop n then return 200 . "0";
      decimal := smp_decimal(n, count);
      digits := reversip explode2 abs car decimal;
      whole := length digits + cdr decimal;
      while car digits eq '!0 do digits := cdr digits;
      digits := reversip digits;
      return if whole > -10 and whole <= max2(count, 21) then 200 . with_point(digits, whole)
         else 100 . {with_point(digits, 1), null cdr digits and ".0", "*10^", whole - 1}
   end;

symbolic procedure number_layout u;
   if is_negative u then
      ((min2(car layout, 110) . {"-", cdr layout}) where layout = number_layout unsigned u)
   else if fixp u then 200 . u
   else if floatp u then inexact_layout(u, 6)
   else if car u eq '!*long!* then inexact_layout(cadr u, caddr u)
   else 100 . {cadr u, "/", cddr u};

symbolic procedure quoted text;
   {"""", for each letter in explode2 text collect {letter memq '(!" !\) and "\", concat letter},
    """"};

% Sums and products.

symbolic procedure is_negative u;
   if smp_number u then number_sign smp_number u < 0
   else eqcar(u, 'times) and length u > 2 and find_item(factor, cdr u, smp_number factor)
      and is_negative find_item(factor, cdr u, smp_number factor);

symbolic procedure unsigned u;
   if eqcar(u, '!*long!*) then {car u, smp_negated cadr u, caddr u}
   else if smp_number u then smp_negated u
   else (('times . unsigned number . delete(number, cdr u))
            where number = find_item(factor, cdr u, smp_number factor));

symbolic procedure sum_layout terms;
   90 . operand_text(car terms, 90) . for each term in cdr terms collect
      if is_negative term then {"-", operand_text(unsigned term, 90)}
      else {"+", operand_text(term, 90)};

symbolic procedure is_divisor u;
   eqcar(u, 'expt) and length u = 3 and is_general_number caddr u and is_negative caddr u;

symbolic procedure as_divisor u;
   if caddr u = -1 then cadr u else {'expt, cadr u, unsigned caddr u};

symbolic procedure factors_text factors;
   % A number needs no space after it, and a sign must part it from a number that follows.
   begin scalar earlier, text;
      return for each factor in factors collect <<
         text := operand_text(factor, if smp_number factor and null earlier then 99 else 110);
         prog1({earlier and (if digit first_letter text or first_letter text eq '![ then "*"
                             else not smp_number earlier and " "), text},
               earlier := factor) >>
   end;

symbolic procedure divisors_text divisors;
   % A number is kept from a lone sum, into which it would be multiplied when read again.
   if null divisors then nil
   else if null cdr divisors or null cddr divisors and fixp car divisors
         and eqcar(cadr divisors, 'plus)
      then for each divisor in divisors collect {"/", operand_text(divisor, 110)}
   else {"/(", factors_text divisors, ")"};

symbolic procedure product_layout factors;
   begin scalar above, below;
      for each factor in append(for each u in factors join smp_number u and {u},
                                for each u in factors join null smp_number u and {u}) do
         if is_divisor factor then below := as_divisor factor . below
         else if eqcar(factor, '!:rn!:) then <<
            above := cadr factor . above;
            below := cddr factor . below >>
         else above := factor . above;
      above := reversip above;
      if above and cdr above and onep car above then above := cdr above;
      return if null below and null cdr above then layout_of car above
         else 100 . {factors_text(above or '(1)), divisors_text reversip below}
   end;

symbolic procedure signed_layout u;
   % The sign of -(a+b) c binds as the product does, but that of -x more tightly.
   (min2(car layout, 110) . {"-", cdr layout})
      where layout = ((if car inner > 90 then inner else 200 . {"(", cdr inner, ")"})
                         where inner = product_layout cdr unsigned u);

symbolic procedure power_layout(base, exponent);
   140 . {operand_text(base, 140), "^",
          (if car layout = 110 then cdr layout else operand_text(exponent, 139))
             where layout = (if is_negative exponent then layout_of exponent else '(0))};

% Other operators, projections and lists.

symbolic procedure operator_layout(u, kind, spelling, left, right);
   if kind eq 'nary then
      length u > 2 and left . separated(cdr u, if car u eq '!Dot and
         find_item(part, cdr u, smp_number part) then " . " else spelling, left)
   else if kind eq 'infix then
      length u = 3 and left . {operand_text(cadr u, if left = 80 or right < left then left
                                                    else left - 1),
                               spelling, operand_text(caddr u, right)}
   else if length u neq 2 then nil
   else if kind eq 'prefix then right . {spelling, operand_text(cadr u, right - 1)}
   else left . {operand_text(cadr u, left - 1), spelling};

symbolic procedure entry_text entry;
   {"[", cdr layout_of cadr entry, "]",
    if eqcar(caddr entry, '!*delayed!*) then {"::", operand_text(cadr caddr entry, 19)}
    else {":", operand_text(caddr entry, 19)}};

symbolic procedure bracketed(opener, items, closer);
   200 . {opener, separated(items, ",", 0), closer};

symbolic procedure special_layout u;
   if car u eq 'list then bracketed("{", cdr u, "}")
   else if car u eq '!*table!* then
      200 . {"{", cdr u and {entry_text cadr u,
                             for each entry in cddr u collect {",", entry_text entry}}, "}"}
   else if car u eq '!*sequence!* then bracketed("[", cdr u, "]")
   else if car u eq '!*delayed!* then layout_of cadr u
   else if car u eq '!*last!* then 200 . "%"
   else if car u eq '!Fmt then 200 . mapcar(cdr u, function plain_piece)
   else if length u < 3 then car u eq '!Prop and cdr u and 200 . {"_", operand_text(cadr u, 160)}
   else if car u eq '!Proj then bracketed({operand_text(cadr u, 159), "["}, cddr u, "]")
   else if car u eq 'plus then sum_layout cdr u
   else if car u eq 'times then (if is_negative u then signed_layout u else product_layout cdr u)
   else if is_divisor u then product_layout {u}
   else car u eq 'expt and null cdddr u and power_layout(cadr u, caddr u);

symbolic procedure assigned_form u;
   % The output form for U. Too few filters would select an inner list, which is none.
   begin scalar symbol, found;
      symbol := smp_forms_used!* and get(if atom u then u else car u, 'smp_property_symbol);
      found := symbol and smp_found(symbol, '!Pr . (pairp u and cdr u));
      if null found or smp_is_list found then return nil;
      if smp_forms_used!* > 1000 then
         rederr {"The output form of", smp_brief u, "contains itself without end"};
      return (if stringp form then 200 . form else layout_of form)
         where form = smp_eval found, smp_forms_used!* = smp_forms_used!* + 1
   end;

symbolic procedure layout_of u;
   if smp_number u then number_layout u
   else if stringp u then 200 . quoted u
   else assigned_form u or
      (if atom u then 200 . smp_spelling u
       else special_layout u
          or operator_syntax car u
             and apply(function operator_layout, u . car operator_syntax car u)
          or bracketed({smp_spelling car u, "["}, cdr u, "]"));

symbolic procedure plain_piece u;
   if stringp u then u else cdr layout_of u;

symbolic procedure smp_text u;
   % The string that shows the expression U.
   text_string cdr layout_of u where the_syntax!* = 'smp, smp_forms_used!* = 0;

symbolic procedure smp_plain_text u;
   % As smp_text, but a text has no quotation marks.
   if stringp u then u else smp_text u;

symbolic procedure smp_brief u;
   % The expression U for a message: in input syntax, and cut short if it is long.
   expression_text smp_prefix_text u;

symbolic procedure from_prefix u;
   if smp_is_leaf u or get(car u, 'dname) or decimalp u then
      (if atom u or car u eq '!*long!* then u else general_simplify u)
   else if car u eq '!*sq then from_prefix prepsq cadr u
   else if car u eq 'minus then smp_negated from_prefix cadr u
   else if car u eq 'difference then from_prefix {'plus, cadr u, {'minus, caddr u}}
   else if car u eq 'quotient then from_prefix {'times, cadr u, {'expt, caddr u, -1}}
   else car u . mapcar(cdr u, function from_prefix);

symbolic procedure smp_prefix_text u;
   % The string for U, which may be REDUCE's prefix form, in SMP's input syntax.
   text_string cdr layout_of from_prefix u where the_syntax!* = 'smp, smp_forms_used!* = nil;

smp_vocabulary '(!Fmt);
