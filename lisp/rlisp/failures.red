% What the top level does when a statement fails.
%
% An error only unwinds. An interrupt, the time limit and exhausted memory abandon the statement at
% any point, so the settings that it changed are put back as well.

exports guarded, restore_after_abandoning, current_settings;

fluid '(any_error!*       % whether an error has reached the top level
        why_abandoned!*   % why the last guarded action was abandoned, if it was
        is_guarded!*      % true inside a guarded action
        setting_savers!*  % functions that each give a function to restore some setting
        last_settings!* all_switches!* emsg!* !*backtrace backtrace_hook!*);

symbolic procedure restore_after_abandoning saver;
   % SAVER is called before each statement. If that is abandoned, so is the function that it gave.
   setting_savers!* := saver . setting_savers!*;

symbolic procedure current_settings();
   % A list of functions that put the settings back as they are now.
   for each saver in setting_savers!* collect funcall saver;

symbolic procedure is_unchanged setting;
   eval cadr setting eq cddr setting;

symbolic procedure switch_settings();
   % An entry (name variable . value) for each switch. The list is made anew only after a change.
   if length last_settings!* = length all_switches!* and
         every_item(last_settings!*, function is_unchanged) then last_settings!*
   else last_settings!* := for each name in all_switches!* collect
      name . get(name, 'switch_variable) . eval get(name, 'switch_variable);

symbolic procedure switch_restorer();
   (function(lambda();
       for each setting in settings do
          if not is_unchanged setting then attempt onoff(car setting, cddr setting)))
      where settings = switch_settings();

restore_after_abandoning 'switch_restorer;

symbolic procedure fault_advice fault;
   if fault and car fault = "%p is an undefined function" then
      suggestion(cadr fault, for each name in oblist() join getd name and {name});

symbolic procedure operator_functions name;
   for each code in {get(name, 'simpfn), get(name, 'psopfn), flagp(name, 'opfn) and name} join
      code and idp code and {id2string code};

symbolic procedure running_operator callers;
   % The innermost operator with a function of its own among CALLERS. Arithmetic does not count.
   begin scalar operators, owners;
      operators := for each name in oblist() join
         operator_functions name and not get(name, 'infix) and liter car explode2 name and {name};
      return for each caller in callers do <<
         owners := for each name in operators join
            id2string caller member operator_functions name and {name};
         if owners and null cdr owners then return car owners >>
   end;

symbolic procedure report_lisp_error(callers, fault);
   begin scalar name;
      name := running_operator callers;
      lprie append(name and {concat("In ", name, ":")}, message_text emsg!* . fault_advice fault);
      if !*backtrace and backtrace_hook!* then apply1(backtrace_hook!*, callers)
   end;

symbolic procedure abandon_advice reason;
   if reason = "Out of memory" then
      {concat("(the limit is ", memory!-limit nil/2^20, " MB; --memory sets it)")};

symbolic procedure run_guarded action;
   begin scalar is_guarded!*, result;
      is_guarded!* := t;
      result := errorset!-call(action, nil);
      if atom result and emsg!* then report_lisp_error(car last!-fault(), cdr last!-fault());
      return {pairp result and result}
   end;

symbolic procedure guarded(action, settings);
   % The list of the value of the function ACTION, or nil if it failed and that has been reported.
   % If it is abandoned, SETTINGS are restored. An interrupt ends the enclosing actions too.
   begin scalar result;
      result := catch('!*top!-level!*, run_guarded action);
      why_abandoned!* := atom result and result;
      if pairp result and car result then return car result;
      any_error!* := t;
      run!-clock nil;
      if why_abandoned!* and why_abandoned!* neq 'reported then <<
         for each restorer in settings do funcall restorer;
         if settings or not terminalp() then lprie(result . abandon_advice id2string result) >>;
      recover!-memory();
      if is_guarded!* and why_abandoned!* memq '(!Interrupted reported) then
         throw('!*top!-level!*, 'reported)
   end;
