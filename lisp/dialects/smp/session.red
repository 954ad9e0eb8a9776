% SMP as a language of the top loop, and the projections that read and print.

fluid '(the_syntax!* !*output signed_numbers!* before_simplifier!* own_simplifier!*
        after_simplifier!* distribute_over_sum!* real_domain!* root_expansion!* log_expansion!*
        exponential_values!* trig_signs!* trig_turns!* trig_imaginary!* trig_inverses!* known_sign!*
        expression_writer!*
        smp_last!*);  % the last value that was printed

symbolic procedure in_smp action;
   % The value of the function ACTION, with the general simplifier set to do as little as SMP does.
   begin scalar before_simplifier!*, real_domain!*, root_expansion!*, log_expansion!*, trig_signs!*,
         trig_turns!*, trig_imaginary!*, trig_inverses!*, known_sign!*;
      return funcall action
         where the_syntax!* = 'smp, signed_numbers!* = t, exponential_values!* = t,
               own_simplifier!* = 'smp_simplifier, after_simplifier!* = 'smp_after,
               distribute_over_sum!* = 'number, expression_writer!* = function smp_prefix_text
   end;

symbolic procedure read_line();
   (statement and car statement) where statement = in_smp function read_dialect_statement;

symbolic procedure skip_layout();
   skip_dialect_blanks() where the_syntax!* = 'smp;

symbolic procedure skip_bad_line start;
   skip_dialect_statement start where the_syntax!* = 'smp;

symbolic procedure evaluate_line u;
   % A line is a procedure, for Lcl, and Ret leaves it at the latest.
   in_smp function(lambda(); cdr catch('smp_return, 1 . smp_eval {'!Proc, u}));

symbolic procedure print_line text;
   <<fresh_line(); prin2t text>>;

symbolic procedure print_value(u, value);
   if !*output and value neq '!Null then <<
      smp_last!* := value;
      in_smp function(lambda();
         <<offer_result function(lambda(); general_prefix without_long_numbers value);
           catch('smp_return, print_line smp_text value) >>) >>;

symbolic procedure without_long_numbers u;
   if eqcar(u, '!*long!*) then cadr u
   else if smp_is_leaf u then u
   else car u . mapcar(cdr u, function without_long_numbers);

symbolic procedure input_prompt number;
   concat("#I[", number, "]:: ");

define_language('smp, '((reader read_line) (evaluator evaluate_line) (printer print_value)
                        (prompt input_prompt) (skipper skip_layout) (recovery skip_bad_line)));

symbolic procedure last_value();
   % The value of %, which may be the result of another language.
   (if eqcar(foreign, 'mat) then
       smp_eval general_simplify('list . for each row in cdr foreign collect 'list . row)
    else if foreign then smp_eval general_simplify foreign
    else smp_last!* and smp_eval smp_last!*) where foreign = foreign_result();

symbolic procedure print_filters filters;
   <<print_line joined_text(mapcar(filters, function smp_plain_text), " ");
     if filters then lastcar filters else '!Null >>;

symbolic procedure get_file name;
   stringp name and <<run_package_file expanded_path name where signed_numbers!* = nil; '!Null>>;

smp_procedures '((!*last!* last_value 0 0) (!Pr print_filters 0 nil) (!Get get_file 1 1));
