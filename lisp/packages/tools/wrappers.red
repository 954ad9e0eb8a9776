% Putting a tool between a procedure and its callers.
%
% A wrapped name has the property wrapper, the lambda list in its function cell, and the property
% wrapped, which is (kind . body) as getd gave it. Its wrapper_tools are functions of the name, the
% arguments and a function that goes on with the call.

exports wrap_procedure, unwrap_procedure, wrapped_call, is_users_procedure;

symbolic procedure call_through(tools, name, args);
   if null tools then apply(cdr get(name, 'wrapped), args)
   else apply3(car tools, name, args, function(lambda(); call_through(cdr tools, name, args)));

symbolic procedure wrapped_call(name, args);
   % What the wrapper of NAME does.
   call_through(get(name, 'wrapper_tools), name, args);

symbolic procedure is_wrapped name;
   get(name, 'wrapper) and getd name and cdr getd name eq get(name, 'wrapper);

symbolic procedure replace_body(name, body);
   % The system's calls change too, unless it has a function of its own by that name.
   if getd!-system name and cdr getd!-system name eq cdr getd name then putd(name, 'expr, body)
   else putd!-user(name, 'expr, body);

symbolic procedure install_wrapper name;
   begin scalar body, parameters;
      if is_wrapped name or not eqcar(getd name, 'expr) then return nil;
      body := cdr put(name, 'wrapped, getd name);
      parameters := for n := 1:(if codep body then code!-arity body else length cadr body) collect
         gensym();
      replace_body(name, put(name, 'wrapper,
         {'lambda, parameters, {'wrapped_call, mkquote name, 'list . parameters}}))
   end;

symbolic procedure wrap_procedure(name, tool);
   % Makes calls of NAME go through the function TOOL, also after NAME is defined again.
   <<put(name, 'wrapper_tools, union({tool}, get(name, 'wrapper_tools)));
     put(name, 'redefinition_hook, 'install_wrapper);
     install_wrapper name >>;

symbolic procedure unwrap_procedure(name, tool);
   % Takes back wrap_procedure.
   if null put(name, 'wrapper_tools, delete(tool, get(name, 'wrapper_tools))) then <<
      if is_wrapped name then replace_body(name, cdr get(name, 'wrapped));
      for each key in '(wrapper redefinition_hook wrapper_tools) do remprop(name, key) >>;

symbolic procedure is_users_procedure name;
   % True if the function NAME is not the system's own.
   getd name and (null getd!-system name or not(cdr getd!-system name eq cdr getd name));
