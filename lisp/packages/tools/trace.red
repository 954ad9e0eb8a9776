% Tracing procedures: tr and untr.

exports trace_line, math_text;

fluid '(traced_names!* trace_depth!*
        showing_trace!*);   % true while a line is made, which may call traced procedures

trace_depth!* := 0;

symbolic procedure math_text u;
   % The prefix form U on one line.
   linear_text(u, 1000);

symbolic procedure is_form u;
   null shape_fault u;

symbolic procedure form_text form;
   concat("<", math_text prepf form, ">");

symbolic procedure lisp_text u;
   % U as prin1 shows it, but with standard forms and quotients as mathematics in angle brackets.
   if atom u then list2string explode u
   else if car u eq '!*sq and pairp cdr u then concat("(!*sq ", lisp_text cadr u, ")")
   else if not domainp u and is_form u then form_text u
   else if cdr u and is_form car u and is_form cdr u and not(domainp car u and domainp cdr u)
      then concat(form_text numr u, " ./ ", form_text denr u)
   else concat("(", joined_text(item_texts(u, 50), " "), ")");

symbolic procedure item_texts(items, most);
   if null items then nil
   else if atom items then {".", lisp_text items}
   else if most = 0 then {"..."}
   else lisp_text car items . item_texts(cdr items, most - 1);

symbolic procedure value_text(name, u);
   (if text then car text else "?")
      where text = attempt(if flagp(name, 'opfn) and u then math_text u else lisp_text u);

symbolic procedure trace_line describer;
   % Prints the text that the function DESCRIBER makes, indented by the depth of the trace.
   if not showing_trace!* then
      begin scalar showing_trace!*;
         showing_trace!* := t;
         fresh_line();
         spaces(2*min(trace_depth!*, 20));
         prin2t funcall describer
      end;

symbolic procedure call_text(name, args);
   concat(name, "(", joined_text(for each arg in args collect value_text(name, arg), ", "), ")");

symbolic procedure traced_call(name, args, proceed);
   begin scalar result;
      trace_line function(lambda(); concat("Enter ", call_text(name, args)));
      unwind!-protect(
         result := {funcall proceed where trace_depth!* = trace_depth!* + 1},
         trace_line function(lambda();
            concat("Leave ", name, if result then " = " else " with no value",
                   if result then value_text(name, car result) else "")));
      return car result
   end;

symbolic procedure trace_procedure name;
   begin
      if get(name, 'home_package) then load_builtin get(name, 'home_package);
      if not eqcar(getd name, 'expr) then rederr {name, "is not a procedure that can be traced"};
      if code!-kind cdr getd name eq 'primitive then
         rederr {name, "is a primitive, and cannot be traced"};
      if get(name, 'inline) then lprim {name, "is inline: calls that were expanded are not traced"};
      wrap_procedure(name, function traced_call);
      traced_names!* := union({name}, traced_names!*)
   end;

symbolic procedure start_tracing names;
   % tr f, g: prints the arguments and the value of each call of these procedures.
   mapc(names, function trace_procedure);

symbolic procedure stop_tracing names;
   % untr f, g: stops tracing these procedures; with no name, all of them.
   for each name in names or traced_names!* do <<
      if name memq traced_names!* then unwrap_procedure(name, function traced_call)
      else lprim {name, "is not traced"};
      traced_names!* := delete(name, traced_names!*) >>;

deflist('((tr start_tracing) (untr stop_tracing)), 'tool);
