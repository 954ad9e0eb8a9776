% The values of names, their dynamic binding, and the option variables.
%
% An option has the property macsyma_option, (fluid . choices), where the choices pair each word
% that it may be with the fluid's value. They are count for a natural number, and context.

exports set_variable, with_variables, with_macsyma_options, note_user_name, user_names,
   is_switch_option;

fluid '(may_simplify!* macsyma_demoivre!* macsyma_exponentialize!* is_numerical!* half_angles!*
        expanding_angles!* closing_sums!* scalars_leave_dots!* predicate_errors!* expand_above!*
        expand_below!* two_dimensions!* exponential_values!* log_expansion!* root_expansion!*
        distribute_over_sum!* trig_signs!* trig_turns!* trig_imaginary!* trig_inverses!*
        real_domain!* fact_context!* the_syntax!*
        written_values!*   % true once a value may be unsimplified
        macsyma_options!* user_names!*);

symbolic procedure note_user_name name;
   % Notes that the user has given NAME a value or a property, for kill(all).
   if not flagp(name, 'macsyma_user) then <<
      flag({name}, 'macsyma_user);
      user_names!* := name . user_names!* >>;

symbolic procedure user_names();
   % The names that the user has given a value or a property, oldest first.
   reverse user_names!*;

symbolic procedure option_setting(name, value);
   (if choices eq 'count then
       (if fixp value and value >= 0 then value
        else macsyma_needs(name_spelling name, value, "a natural number"))
    else if choices eq 'context then
       (if not idp value then macsyma_needs("context", value, "a name")
        else <<if not is_context value then new_context(value, 'global); value>>)
    else if atsoc(macsyma_word value, choices) then cdr atsoc(macsyma_word value, choices)
    else macsyma_needs(name_spelling name, value, joined_text(mapovercar choices, " or ")))
      where choices = cdr get(name, 'macsyma_option);

symbolic procedure store_variable(name, value);
   begin scalar option;
      if value and (option := get(name, 'macsyma_option)) then <<
         set(car option, option_setting(name, value));
         put(name, 'option_setting, eval car option);
         if cdr option eq 'context then show_visible_kinds();
         if not may_simplify!* then written_values!* := t >>;
      put(name, 'macsyma_value, value)
   end;

symbolic procedure checked_variable name;
   if idp name and not(name memq '(e i pi true false infinity !*minf!* euler_gamma)) then name
   else rederr {"Cannot assign to", macsyma_text name};

symbolic procedure set_variable(name, value);
   % Gives NAME the VALUE, which it returns. If that is nil, NAME has none unless it is an option.
   <<store_variable(checked_variable name, value or get(name, 'option_default));
     note_user_name name;
     value >>;

symbolic procedure with_variables(bindings, action);
   % The value of the function ACTION while the names in the pairs BINDINGS have those values.
   begin scalar saved;
      for each entry in bindings do
         saved := (checked_variable car entry . get(car entry, 'macsyma_value)) . saved;
      return unwind!-protect(
         <<for each entry in bindings do
              if cdr entry or null get(car entry, 'macsyma_option) then
                 store_variable(car entry, cdr entry);
           funcall action >>,
         for each entry in saved do store_variable(car entry, cdr entry))
   end;

symbolic procedure with_options_bound(names, action);
   if null names then funcall action
   else bind!-call(car get(car names, 'macsyma_option), get(car names, 'option_setting),
                   function(lambda(); with_options_bound(cdr names, action)));

symbolic procedure with_macsyma_options action;
   % The value of the function ACTION while the fluids of the options are as the user has set them.
   with_options_bound(macsyma_options!*, action);

symbolic procedure is_switch_option name;
   % True if NAME is an option that can be true.
   get(name, 'macsyma_option) and pairp cdr get(name, 'macsyma_option)
      and atsoc('true, cdr get(name, 'macsyma_option));

symbolic procedure add_option(spelling, variable, initial, choices);
   begin scalar name, the_syntax!*;
      the_syntax!* := 'macsyma;
      name := dialect_name spelling;
      if stringp initial then initial := dialect_name initial;
      put(name, 'macsyma_option, variable . choices);
      put(name, 'option_default, put(name, 'macsyma_value, initial));
      put(name, 'option_setting, option_setting(name, initial));
      macsyma_options!* := name . macsyma_options!*
   end;

for each entry in '(("simp" may_simplify!* true) ("demoivre" macsyma_demoivre!* false)
      ("exponentialize" macsyma_exponentialize!* false) ("numer" is_numerical!* false)
      ("halfangles" half_angles!* false) ("trigexpand" expanding_angles!* false)
      ("simpsum" closing_sums!* false) ("dotscrules" scalars_leave_dots!* false)
      ("prederror" predicate_errors!* false) ("%emode" exponential_values!* true)
      ("negdistrib" distribute_over_sum!* true) ("trigsign" trig_signs!* true)
      ("%piargs" trig_turns!* true) ("%iargs" trig_imaginary!* true)
      ("logexpand" log_expansion!* true all super) ("radexpand" root_expansion!* true all)
      ("triginverses" trig_inverses!* true all)) do
   add_option(car entry, cadr entry, caddr entry,
              '(true . t) . '(false) . pair(cdddr entry, cdddr entry));

add_option("display2d", 'two_dimensions!*, macsyma_boolean interactivep(), '((true . t) (false)));
add_option("domain", 'real_domain!*, "real", '((real . t) (complex)));
add_option("expop", 'expand_above!*, 0, 'count);
add_option("expon", 'expand_below!*, 0, 'count);
add_option("context", 'fact_context!*, 'initial, 'context);
