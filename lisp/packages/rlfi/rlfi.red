% Results as LaTeX formulas: on latex. Matrices need the amsmath package.
%
% An operator's latex_printer prints its calls. Its latex_sign is its symbol if it is infix, and
% the latex_name of an identifier is what stands for it.

create!-package('(rlfi), nil);

exports write_latex, mathstyle;

fluid '(!*revpri math_style!*);

math_style!* := 'displaymath;

symbolic procedure mathstyle names;
   % mathstyle name: puts LaTeX formulas in that environment: math, displaymath or equation.
   if carx(names, 'mathstyle) memq '(math displaymath equation)
      then <<math_style!* := car names; nil>>
   else typerr(car names, "math, displaymath or equation");

rlistat '(mathstyle);

for each name in '(alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho
                   sigma tau upsilon phi chi psi omega !Gamma !Delta !Theta !Lambda !Xi !Pi !Sigma
                   !Upsilon !Phi !Psi !Omega sin cos tan cot sec csc sinh cosh tanh coth exp log
                   max min det gcd)
   do put(name, 'latex_name, concat("\", name));

deflist('((infinity "\infty") (asin "\arcsin") (acos "\arccos") (atan "\arctan")), 'latex_name);
deflist('((times "\,") (cons "\cdot ") (neq "\neq ") (leq "\leq ") (geq "\geq ") (and "\land ")
          (or "\lor ") (replaceby "\Rightarrow ") (!*interval!* "\ldots ")),
        'latex_sign);

symbolic procedure emit text;
   % A line may end between any two pieces of a formula.
   <<if posn() > 0 and posn() + lengthc text > linelength nil then terpri(); prin2 text>>;

symbolic procedure escaped text;
   joined_text(for each letter in explode2 text collect
                  if letter memq '(!# !$ !% !& !_ !{ !}) then concat("\", letter)
                  else if letter eq '!\ then "\textbackslash{}"
                  else if letter eq '!^ then "\textasciicircum{}"
                  else if letter eq '!~ then "\textasciitilde{}"
                  else letter,
               "");

symbolic procedure name_text name;
   % Digits at the end of a name are its subscript.
   begin scalar stem, digits;
      stem := reverse explode2 name;
      while stem and cdr stem and digit car stem do <<
         digits := car stem . digits;
         stem := cdr stem >>;
      stem := reversip stem;
      return if get(name, 'latex_name) then get(name, 'latex_name)
         else if digits then
            concat("{", name_text intern list2string stem, "_{", list2string digits, "}}")
         else if not every_item(stem, function liter) then concat("\textit{", escaped name, "}")
         else if stem and null cdr stem then name
         else concat("\mathit{", name, "}")
   end;

symbolic procedure emit_between(opener, u, closer);
   <<emit opener; emit_form(u, 0); emit closer>>;

symbolic procedure emit_separated(items, sign, level);
   for each rest on items do <<emit_form(car rest, level); if cdr rest then emit sign>>;

symbolic procedure emit_sum terms;
   <<emit_form(car terms, operator_level 'plus);
     for each term in cdr terms do <<
        if not eqcar(unsigned_number term, 'minus) then emit "+";
        emit_form(term, operator_level 'plus) >> >>;

symbolic procedure emit_product factors;
   % Two numbers side by side would read as one.
   <<emit_form(car factors, operator_level 'times);
     for each item in cdr factors do <<
        emit(if numberp item or eqcar(item, 'quotient) or eqcar(item, 'expt) and numberp cadr item
                then "\cdot " else "\,");
        emit_form(item, operator_level 'times) >> >>;

symbolic procedure emit_operation(op, operands);
   if op eq 'plus then emit_sum(if !*revpri then reverse operands else operands)
   else if op eq 'times then emit_product operands
   else if op eq 'minus then <<emit "-"; emit_form(car operands, operator_level op)>>
   else if op eq 'quotient then
      <<emit_between("\frac{", car operands, "}"); emit_between("{", cadr operands, "}")>>
   else if op eq 'expt then
      <<emit_form(car operands, operator_level op); emit_between("^{", cadr operands, "}")>>
   else emit_separated(operands, operator_sign op, operator_level op);

symbolic procedure operator_sign op;
   get(op, 'latex_sign) or
      if op memq '(difference equal lessp greaterp setq) then get(op, 'prtch)
      else concat("\;\textrm{", escaped(get(op, 'prtch) or op), "}\;");

symbolic procedure emit_number element;
   begin scalar parts;
      parts := split_text(linear_text(element, 2^50), 'e);
      emit car parts;
      if cdr parts then emit concat("\cdot 10^{", compress delete('!+, explode2 cadr parts), "}")
   end;

symbolic procedure emit_form(u, level);
   begin
      u := unsigned_number printed_form u;
      if pairp u and get(car u, 'dname) then u := prepd u;
      if stringp u then emit concat("\textrm{", escaped u, "}")
      else if atom u then emit(if idp u then name_text u else u)
      else if get(car u, 'dname) then
         <<if level >= operator_level 'expt then emit "\left(";
           emit_number u;
           if level >= operator_level 'expt then emit "\right)">>
      else if get(car u, 'latex_printer) and apply1(get(car u, 'latex_printer), cdr u) then nil
      else if null operator_level car u or null cdr u then emit_call u
      else if operator_level car u > level then emit_operation(car u, cdr u)
      else emit_between("\left(", u, "\right)")
   end;

symbolic procedure emit_call u;
   <<emit name_text car u; emit "\left("; emit_separated(cdr u, ",", 0); emit "\right)">>;

% Operators with a notation of their own. Each printer is true unless it declines.

symbolic procedure emit_root args;
   length args = 1 and emit_between("\sqrt{", car args, "}");

symbolic procedure emit_absolute args;
   length args = 1 and emit_between("\left|", car args, "\right|");

symbolic procedure emit_free_variable args;
   length args = 1 and emit_between("\tilde{", car args, "}");

symbolic procedure emit_list items;
   <<emit "\left\{"; emit_separated(items, ",", 0); emit "\right\}">>;

symbolic procedure emit_matrix rows;
   <<emit "\begin{pmatrix}";
     for each rest on rows do <<emit_separated(car rest, " & ", 0); if cdr rest then emit " \\ ">>;
     emit "\end{pmatrix}">>;

symbolic procedure variable_counts args;
   % The (variable . count) pairs for the arguments of df after the first.
   if null args then nil
   else if cdr args and fixp cadr args then (car args . cadr args) . variable_counts cddr args
   else (car args . 1) . variable_counts cdr args;

symbolic procedure emit_derivative args;
   begin scalar counts, total;
      counts := variable_counts cdr args;
      total := for each entry in counts sum cdr entry;
      emit(if total = 1 then "{\frac{\partial " else concat("{\frac{\partial^{", total, "} "));
      emit_form(car args, operator_level 'times);
      emit "}{";
      for each entry in counts do <<
         emit "\partial ";
         emit_form(if cdr entry = 1 then car entry else {'expt, car entry, cdr entry}, 0) >>;
      return emit "}}"
   end;

symbolic procedure emit_integral args;
   length args = 2 and <<emit "\left(\int "; emit_form(car args, operator_level 'minus);
                         emit_between("\,d ", cadr args, "\right)")>>;

deflist('((sqrt emit_root) (abs emit_absolute) (!~ emit_free_variable) (list emit_list)
          (mat emit_matrix) (df emit_derivative) (int emit_integral)),
        'latex_printer);

symbolic procedure emit_environment word;
   <<fresh_line(); prin2t concat("\", word, "{", math_style!*, "}")>>;

symbolic procedure write_latex(u, targets, place);
   % Prints a value as assgnpri does, in LaTeX.
   <<if starts_statement_output place then <<terpri!* nil; emit_environment "begin">>;
     for each target in targets do <<emit_form(target, 0); emit "=">>;
     emit_form(u, 0);
     if ends_statement_output place then emit_environment "end">>;
