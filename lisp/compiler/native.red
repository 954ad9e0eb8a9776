% Users' procedures as native code: those of a package, and those defined under `on comp`.
%
% Procedures are compiled in batches, by another process. A small batch is waited for. While a large
% one is being compiled, each of its procedures is a stand-in that runs the interpreted code and now
% and then looks whether the library is there. Under `on comp` a definition begins as a stand-in,
% and the first call of one makes a batch of all that are waiting.
%
% A procedure is (name lambda-list installed . code), where installed is what its function cell was
% last given, and code is nil until its batch has started.
% A batch is (process library constants procedure ...).

exports code_to_run, compile_waiting, compile_definitions, finish_compiling;

fluid '(compile_hook!* package_compiler!* waiting_procedures!*
        running_batches!*
        calls_to_go!*);   % until the next look at the running batches

calls_to_go!* := 0;

symbolic procedure reinstall(entry, body);
   % Gives the procedure ENTRY a new BODY, unless it has been defined again.
   begin scalar name;
      name := car entry;
      if getd!-system name and cdr getd!-system name eq caddr entry then putd(name, 'expr, body)
      else if getd name and cdr getd name eq caddr entry then putd!-user(name, 'expr, body)
      else if get(name, 'wrapped) and cdr get(name, 'wrapped) eq caddr entry then
         return cdr get(name, 'wrapped) := caddr entry := body
      else return nil;
      caddr entry := cdr getd name
   end;

symbolic procedure stand_in entry;
   {'lambda, parameters, 'funcall . {'code_to_run, mkquote entry} . parameters}
      where parameters = (for each parameter in cadr cadr entry collect gensym());

symbolic procedure install_library(library, constants, procedures);
   % True if LIBRARY could be loaded. One that cannot is removed, to be made again.
   begin scalar code; integer number;
      if not filep library then return nil;
      if null(code := attempt load!-library(library, constants)) then
         return <<delete!-file library; nil>>;
      for each entry in procedures do <<
         reinstall(entry, cdddr entry := getv(car code, number));
         number := number + 1 >>;
      return t
   end;

symbolic procedure analysed entry;
   % Interpreted code that, as compiled code does, follows the declarations made so far.
   (if code then car code else cadr entry) where code = attempt eval {'function, cadr entry};

symbolic procedure interpret_all procedures;
   for each entry in procedures do reinstall(entry, cdddr entry := analysed entry);

symbolic procedure collect_batches wait;
   for each batch in running_batches!* do
      if process!-ended(car batch, wait) then <<
         running_batches!* := delasc(car batch, running_batches!*);
         apply(function install_library, cdr batch) or interpret_all cadddr batch >>;

symbolic procedure finish_compiling();
   % Compiles what was defined under on comp, and waits for all that is being compiled.
   <<compile_waiting(); collect_batches t>>;

symbolic procedure with_stray_jumps(procedures, closures);
   % A jump that leads nowhere is left to the interpreter, which reports it if it is ever called.
   for each entry in pair(procedures, closures) join stray_jumps(cddr entry, nil) and {car entry};

symbolic procedure start_batch(procedures, closures, library, digest);
   begin scalar process;
      process := has_compiler() and detach!-call function(lambda();
         build_library(library, compile_procedures(closures, caddr digest)));
      if null process then return interpret_all procedures;
      for each entry in procedures do <<
         cdddr entry := analysed entry;
         reinstall(entry, stand_in entry) >>;
      running_batches!* := {process, library, caddr digest, procedures} . running_batches!*;
      if cadr digest < 8000 then <<process!-ended(process, t); collect_batches nil>>
   end;

symbolic procedure compile_batch procedures;
   begin scalar chosen, closures, closure, digest, library, faulty;
      for each entry in reverse procedures do
         if closure := attempt expand_lambda cadr entry then <<
            chosen := entry . chosen;
            closures := (car entry . car closure) . closures >>
         else interpret_all {entry};
      digest := code!-digest closures;
      library := chosen and cached_library car digest;
      if null library then interpret_all chosen
      else if install_library(library, caddr digest, chosen) then nil
      else if faulty := with_stray_jumps(chosen, closures) then <<
         interpret_all faulty;
         compile_batch for each entry in chosen join not(entry memq faulty) and {entry} >>
      else start_batch(chosen, closures, library, digest)
   end;

symbolic procedure compile_definitions definitions;
   % Compiles DEFINITIONS, each (name . lambda-list), which are in force as interpreted code.
   compile_batch(for each entry in definitions collect {car entry, cdr entry, cdr entry});

symbolic procedure compile_waiting();
   % Compiles the procedures that were defined under on comp and have not been called yet.
   begin scalar procedures;
      procedures := reverse waiting_procedures!*;
      for each entry in procedures do cdddr entry := cadr entry;
      waiting_procedures!* := nil;
      compile_batch procedures
   end;

symbolic procedure code_to_run entry;
   % The function that the stand-in for the procedure ENTRY calls.
   <<if null cdddr entry then compile_waiting();
     if (calls_to_go!* := calls_to_go!* - 1) < 0 then <<calls_to_go!* := 500; collect_batches nil>>;
     cdddr entry >>;

symbolic procedure wait_for_call(name, definition);
   begin scalar entry;
      entry := {name, definition, nil};
      waiting_procedures!* := entry . waiting_procedures!*;
      return caddr entry := stand_in entry
   end;

package_compiler!* := 'compile_definitions;
compile_hook!* := 'wait_for_call;
