% Switches. `on name` runs the forms in the name's simpfg property and sets the fluid *name.

exports switch, on, off, onoff, on1, off1, switch_variable, define_switch;

global '(cursym!*);
fluid '(all_switches!*);

symbolic procedure switch_variable name;
   % The fluid that holds the switch NAME.
   intern concat("*", name);

symbolic procedure declare_switch name;
   begin
      if not idp name then typerr(name, "the name of a switch");
      if not globalp switch_variable name then fluid {switch_variable name};
      if not flagp(name, 'switch) then all_switches!* := name . all_switches!*;
      put(name, 'switch_variable, switch_variable name);
      flag({name}, 'switch)
   end;

symbolic procedure define_switch(name, initial, help);
   % Declares the switch NAME, with its INITIAL setting and a sentence of HELP.
   <<declare_switch name; set(switch_variable name, initial); put(name, 'switch_help, help)>>;

symbolic procedure switch declarations;
   % switch a, b = on: declares switches, and their fluids *a and *b.
   for each item in declarations do
      if eqcar(item, 'equal) then <<
         declare_switch cadr item;
         set(switch_variable cadr item, caddr item memq '(on t) and t) >>
      else declare_switch item;

symbolic procedure parse_switch();
   % The words on and off are no statements here.
   begin scalar items, name;
      repeat <<
         next_token();
         name := take_name "the name of a switch";
         items := (if accept_token 'equal then {'equal, name, take_name "on or off"} else name)
            . items >>
      until not(cursym!* eq '!*comma!*);
      return {'switch, mkquote reversip items}
   end;

symbolic procedure translate_switch(tree, vars, mode);
   % The fluids must be known before the code that follows is translated.
   <<eval tree; tree>>;

put('switch, 'stat, 'parse_switch);
put('switch, 'formfn, 'translate_switch);

symbolic procedure onoff(name, setting);
   % Sets the switch NAME, after running its actions.
   begin scalar actions;
      if not(flagp(name, 'switch) or get(name, 'simpfg)
             or idp name and fluidp switch_variable name) then
         rederr(expression_text name . "is not a switch" . suggestion(name, all_switches!*));
      setting := setting and t;
      actions := atsoc(setting, get(name, 'simpfg));
      if actions then evlis cdr actions;
      set(switch_variable name, setting)
   end;

symbolic procedure on1 name;
   % Turns the switch NAME on.
   onoff(name, t);

symbolic procedure off1 name;
   % Turns the switch NAME off.
   onoff(name, nil);

symbolic procedure on names;
   % on a, b: turns switches on.
   for each name in names do on1 name;

symbolic procedure off names;
   % off a, b: turns switches off.
   for each name in names do off1 name;

symbolic procedure parse_switch_names();
   % A switch may have the name of a statement, as factor has.
   begin scalar word, names, bracketed;
      word := cursym!*;
      bracketed := next_token() eq '!*lpar!*;
      if bracketed then next_token();
      repeat names := take_name "the name of a switch" . names until not accept_token '!*comma!*;
      if bracketed then expect_token '!*rpar!*;
      return {word, mkquote reversip names}
   end;

symbolic procedure translate_setting(tree, vars, mode);
   % A package that has redefined the statement leaves it with the syntax of rlis, or with none.
   if get(car tree, 'stat) eq 'rlis then {car tree, mkquote cdr tree}
   else if vars and eqcar(cadr tree, 'quote) then
      {car tree, 'list . for each name in cadadr tree collect setting_code(name, vars)}
   else car tree . formlis(cdr tree, vars, 'symbolic);

symbolic procedure setting_code(name, vars);
   % A local variable may hold the name of a switch.
   if atsoc(name, vars) and not flagp(name, 'switch) then {'funcall, ''plain_value, name}
   else mkquote name;

for each word in '(on off) do <<
   put(word, 'stat, 'parse_switch_names);
   put(word, 'formfn, 'translate_setting) >>;

define_switch('msg, t, "Print warnings.");
define_switch('redefmsg, t, "Warn when a procedure is defined again.");
define_switch('comp, nil, "Compile the procedures that are defined from now on to native code.");
define_switch('raise, nil, "Read letters in one case, as lower does.");
define_switch('lower, t, "Read capital letters as small ones.");
define_switch('backtrace, nil, "After an error, show the procedures that were running.");
define_switch('echo, nil, "Print each statement that is read from a file.");
define_switch('output, t, "Print the values of statements that end in a semicolon.");
define_switch('time, nil, "Print the time that each statement takes.");
define_switch('defn, nil, "Print the Lisp for each statement instead of running it.");
define_switch('int, nil, "Accepted for REDUCE's programs; it has no effect.");
define_switch('gc, nil, "Accepted for REDUCE's programs; it has no effect.");
define_switch('errcont, nil, "Go on after an error in a file named on the command line.");
