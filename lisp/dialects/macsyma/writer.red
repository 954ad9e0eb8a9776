% Writing values, in one dimension or in two.
%
% A value is first formatted as a tree of written arithmetic. A part of it gets brackets when an
% operator beside it binds at least as tightly as its own: LEFT and RIGHT are the powers of those.
% In two dimensions, the arithmetic is left to REDUCE's printer.

exports macsyma_text, macsyma_display, formatted_form, as_written;

fluid '(the_syntax!* two_dimensions!* !*nat !*ratpri !*mcd !*list !*revpri !*fort outputhandler!*
        may_simplify!* sums_decide!* operator_rank!*
        written_pieces!*);   % the text so far, last piece first; t while drawing

% Formatting.

deflist('((plus !*plus!*) (times !*times!*) (expt !*expt!*)), 'written_head);
deflist('((!*plus!* plus) (!*times!* times) (!*expt!* expt)), 'simplified_head);

symbolic procedure as_written(u, turning);
   % The prefix form U with the heads of written arithmetic. If TURNING, a sum of two terms is
   % turned round to avoid a leading minus.
   if atom u then u
   else if turning and car u eq 'plus and length u = 3 and eqcar(cadr u, 'minus)
         and not eqcar(caddr u, 'minus) then as_written({'plus, caddr u, cadr u}, t)
   else (get(car u, 'written_head) or car u)
      . for each arg in cdr u collect as_written(arg, turning);

symbolic procedure in_display_order call;
   if (car call eq 'plus or car call neq 'times and flagp(car call, 'symmetric))
         and smemq('plus, cdr call)
      then car call . (general_sort append(cdr call, nil)
                          where sums_decide!* = t, operator_rank!* = 'macsyma_rank)
   else call;

symbolic procedure with_special_formats u;
   if is_general_leaf u or is_program u then u
   else if get(car u, 'format_fn) then apply1(get(car u, 'format_fn), u)
   else car u . mapcar(cdr(if may_simplify!* then in_display_order u else u),
                       function with_special_formats);

symbolic procedure formatted_form u;
   % The tree that the value U is written as.
   as_written(general_prefix with_special_formats u, t);

% Atoms.

symbolic procedure float_digits x;
   % The pair of up to 16 significant digits of the positive X, and how many go before the point.
   begin scalar mantissa, exponent, excess;
      mantissa := cadr float_decimal x;
      exponent := cddr float_decimal x;
      if (excess := lengthc mantissa - 16) > 0 then <<
         mantissa := (2*mantissa + 10^excess)/(2*10^excess);
         exponent := exponent + excess >>;
      exponent := exponent + lengthc mantissa;
      while remainder(mantissa, 10) = 0 do mantissa := mantissa/10;
      return explode2 mantissa . exponent
   end;

symbolic procedure with_point(digits, whole);
   if whole < 1 then with_point(append(nlist('!0, 1 - whole), digits), 1)
   else if length digits <= whole then with_point(append(digits, '(!0)), whole)
   else list2string append(first_items(digits, whole), '!. . pnth(digits, whole + 1));

symbolic procedure float_text x;
   if x = 0.0 then "0.0"
   else if not(x < 1.7976931348623157e308) then concat x
   else (if x >= 0.001 and x <= 1.0e7 then with_point(car found, cdr found)
         else concat(with_point(car found, 1), if cdr found > 0 then "E+" else "E", cdr found - 1))
      where found = float_digits x;

symbolic procedure string_text u;
   list2string('!" . nconc(for each letter in explode2 u join
                              if letter memq '(!" !\) then {'!\, letter} else {letter}, {'!"}));

symbolic procedure atom_text u;
   if floatp u then float_text u
   else if stringp u then string_text u
   else if idp u then name_spelling(get(u, 'verb) or u)
   else concat u;

% Trees.

symbolic procedure emit text;
   if written_pieces!* eq t then prin2!* text else written_pieces!* := text . written_pieces!*;

symbolic procedure emit_items(opener, items, closer);
   <<emit opener;
     for each rest on items do <<emit_tree(car rest, 0, 0); if cdr rest then emit ",">>;
     emit closer >>;

flag('(!*plus!* minus !*times!* quotient !*expt!* !*dotpower!* factorial !*assign!* !*set!*
       !*define!* !*double!*),
     'written_tight);

deflist('((minus (prefix "-" 100 100)) (!*dot!* (nary "." 130 129)) (!*if!* (words nil 25 25))
          (!*loop!* (words nil 25 25)) (!*quote!* (prefix "'" nil 190))
          (!*sum!* (noun nil nil 110)) (!*product!* (noun nil nil 110))
          (!*integrate!* (noun nil nil 110)) (!*limit!* (noun nil 110 110))),
        'written_syntax);

flag('(!*quote!*), 'written_tight);
put('list, 'macsyma_brackets, '("[" "]"));
put('!*group!*, 'macsyma_brackets, '("(" ")"));

symbolic procedure suits(entry, count);
   if car entry memq '(prefix postfix) then count = 1
   else if car entry eq 'infix then count = 2
   else count > 1 or car entry eq 'words;

symbolic procedure syntax_for u;
   % The entry (kind spelling left right) by which U is written with an operator, or nil.
   find_item(entry, if get(car u, 'written_syntax) then {get(car u, 'written_syntax)}
                    else if is_dialect_name car u then reverse operator_syntax car u
                    else operator_syntax car u,
             suits(entry, length cdr u));

symbolic procedure emit_tree(u, left, right);
   begin scalar entry;
      if atom(u := unsigned_number u) then return emit atom_text u;
      entry := syntax_for u;
      if null entry then emit_call u
      else if caddr entry and caddr entry <= left or cadddr entry and cadddr entry <= right then
         emit_items("(", {u}, ")")
      else if car entry eq 'noun then emit_call u
      else if written_pieces!* eq t and is_arithmetic u then maprint(drawn_form u, 0)
      else if get(car u, 'macsyma_writer) then
         apply3(get(car u, 'macsyma_writer), cdr u, left, right)
      else emit_operation(u, entry, left, right)
   end;

symbolic procedure emit_operation(u, entry, left, right);
   begin scalar gap;
      gap := if flagp(car u, 'written_tight) then "" else " ";
      if car entry eq 'prefix then <<emit concat(cadr entry, gap); left := cadddr entry>>;
      for each rest on cdr u do <<
         emit_tree(car rest, left,
                   if cdr rest or car entry eq 'postfix then caddr entry else right);
         if cdr rest then emit concat(gap, cadr entry, gap);
         left := cadddr entry >>;
      if car entry eq 'postfix then emit concat(gap, cadr entry)
   end;

symbolic procedure emit_call u;
   if get(car u, 'macsyma_brackets) then
      emit_items(car get(car u, 'macsyma_brackets), cdr u, cadr get(car u, 'macsyma_brackets))
   else if car u memq '(!*apply!* !*index!*) then <<
      emit_tree(cadr u, 0, 200);
      if car u eq '!*apply!* then emit_items("(", cddr u, ")") else emit_items("[", cddr u, "]") >>
   else if get(car u, 'subscripts_of) then emit_items(name_spelling car u, cdr u, "]")
   else emit_items(concat(if operator_syntax car u then string_text cadar operator_syntax car u
                          else name_spelling car u, "("),
                   cdr u, ")");

symbolic procedure emit_sum(terms, left, right);
   for each rest on terms do begin scalar term;
      term := unsigned_number car rest;
      if rest eq terms then nil
      else if eqcar(term, 'minus) then <<emit "-"; term := cadr term>>
      else emit "+";
      emit_tree(term, if rest eq terms then left else 100, if cdr rest then 100 else right)
   end;

symbolic procedure emit_power(args, left, right);
   begin scalar exponent;
      emit_tree(car args, left, 140);
      exponent := unsigned_number cadr args;
      emit if eqcar(exponent, 'minus) then "^-" else "^";
      emit_tree(if eqcar(exponent, 'minus) then cadr exponent else exponent, 139, right)
   end;

symbolic procedure emit_conditional(parts, left, right);
   begin scalar word;
      word := "if ";
      while parts and cdr parts do <<
         emit word;
         emit_tree(car parts, 45, 0);
         emit " then ";
         emit_tree(cadr parts, 25, right);
         word := " elseif ";
         parts := cddr parts >>;
      if parts then <<emit " else "; emit_tree(car parts, 25, right)>>
   end;

symbolic procedure emit_loop(clauses, left, right);
   for each rest on clauses do <<
      emit concat(name_spelling caar rest, " ");
      emit_tree(cadar rest, if cdr rest or eqcar(cadar rest, '!*loop!*) then 45 else 5, 0);
      if cdr rest then emit " " >>;

deflist('((!*plus!* emit_sum) (!*expt!* emit_power) (!*if!* emit_conditional) (!*loop!* emit_loop)),
        'macsyma_writer);

% Two dimensions.

symbolic procedure is_arithmetic u;
   pairp u and (get(car u, 'simplified_head) or car u memq '(minus quotient)) and syntax_for u;

symbolic procedure drawn_form u;
   if is_arithmetic u then
      (get(car u, 'simplified_head) or car u) . mapcar(cdr u, function drawn_form)
   else if fixp u then u
   else if minusp u then {'minus, drawn_form(-u)}
   else {'!*drawn!*, u};

symbolic procedure draw_part(u, level);
   (emit_tree(cadr u, power, power))
      where power = (if level = 0 then 0 else if level < operator_level 'times then 100
                     else if level < operator_level 'expt then 120 else 140);

put('!*drawn!*, 'pprifn, function draw_part);

symbolic procedure emit_values(values, quoting);
   for each rest on values do <<
      if stringp car rest and (cdr rest or not quoting) then emit car rest
      else emit_tree(formatted_form car rest, 0, 0);
      if cdr rest then emit " " >>;

symbolic procedure line_text(values, quoting);
   begin scalar written_pieces!*;
      emit_values(values, quoting);
      return joined_text(reversip written_pieces!*, "")
   end;

symbolic procedure macsyma_text u;
   % The value U as one line of Macsyma's input.
   line_text({u}, t) where the_syntax!* = 'macsyma;

symbolic procedure draw_values(values, quoting);
   begin scalar written_pieces!*, !*nat, !*ratpri, !*mcd, !*list, !*revpri, !*fort, outputhandler!*;
      written_pieces!* := !*nat := !*ratpri := !*mcd := t;
      unwind!-protect(<<emit_values(values, quoting); terpri!* nil>>, discard_line())
   end;

symbolic procedure macsyma_display(values, quoting);
   % Prints VALUES side by side on a line. Only if QUOTING does a string at the end have its quotes.
   <<fresh_line();
     if two_dimensions!* then draw_values(values, quoting) else prin2t line_text(values, quoting) >>
      where the_syntax!* = 'macsyma;
