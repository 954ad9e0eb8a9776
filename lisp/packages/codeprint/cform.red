% C with <math.h>: on cform.

exports write_c;

symbolic procedure write_c(u, targets, place);
   % Prints a value as assgnpri does, in C.
   write_code('c_language, u, targets, place);

flag('(auto break case char const continue default do double else enum extern float for goto if
       inline int long register restrict return short signed sizeof static struct switch typedef
       union unsigned void volatile while),
     'c_keyword);

deflist('((e "M_E") (pi "M_PI") (i "I") (infinity "INFINITY")), 'c_constant);
deflist('((abs "fabs") (ceiling "ceil") (fix "trunc") (gamma "tgamma") (max "fmax") (min "fmin")),
        'c_function);
deflist('((sec cos) (csc sin) (cot tan) (sech cosh) (csch sinh) (coth tanh)), 'c_reciprocal);

symbolic procedure c_identifier name;
   if flagp(name, 'c_keyword) then concat(name, "_") else plain_name name;

symbolic procedure c_name name;
   {get(name, 'c_constant) or c_identifier name};

symbolic procedure c_string text;
   {list2string('!" . aconc(for each letter in explode2 text join
                               if letter eq !$eol!$ then {'!\, 'n}
                               else if letter memq '(!" !\) then {'!\, letter}
                               else {letter},
                            '!"))};

symbolic procedure c_power(base, exponent, level);
   bracketed_tokens("pow", {code_tokens(base, 0), whole_tokens(exponent, 0)});

symbolic procedure c_call u;
   if get(car u, 'c_reciprocal) then
      code_tokens({'quotient, 1, get(car u, 'c_reciprocal) . cdr u}, operator_level 'quotient)
   else if car u memq '(max min) and length u > 3 then c_call {car u, cadr u, car u . cddr u}
   else bracketed_tokens(get(car u, 'c_function) or c_identifier car u,
                         for each arg in cdr u collect code_tokens(arg, 0));

symbolic procedure target_tokens target;
   % Subscripts keep their values, so that they agree with those of an array.
   if atom target then {c_identifier target}
   else c_identifier car target .
      for each index in cdr target join "[" . aconc(whole_tokens(index, 0), "]");

symbolic procedure print_all tokens;
   for each token in tokens do <<
      if posn() > 4 and posn() + string!-length token > linelength nil then <<terpri(); spaces 4>>;
      prin2 token >>;

symbolic procedure print_assignment(target, u);
   <<fresh_line();
     print_all nconc(target_tokens target, " = " . aconc(code_tokens(u, 0), ";"));
     terpri()>>;

for each entry in '((name_tokens . c_name) (string_tokens . c_string) (power_tokens . c_power)
                    (call_tokens . c_call) (print_text . prin2) (print_tokens . print_all)
                    (print_statement . print_assignment))
   do put('c_language, car entry, cdr entry);
