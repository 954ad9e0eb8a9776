% Users' procedures under `on comp`.
%
% A definition first installs a stand-in. The first call of any stand-in compiles all that are
% waiting, in one run of cc. Without a C compiler they are interpreted.
% A waiting procedure is (name lambda-list stand-in . function); the function is nil until known.

exports compiled_function, compile_waiting, write_file;

fluid '(compile_hook!* waiting_procedures!* batch_count!*);

batch_count!* := 0;

symbolic procedure write_file(name, text);
   % Makes TEXT the contents of the file NAME.
   begin scalar channel, previous;
      channel := open(name, 'output);
      previous := wrs channel;
      unwind!-protect(prin2 text, <<wrs previous; close channel>>)
   end;

symbolic procedure run_cc(source, library);
   run!-program({"cc", "-O1", "-w", "-pipe", "-fPIC", "-shared", "-nostdlib", "-fno-plt",
                 "-fno-optimize-sibling-calls", "-I", library!-folder(), "-o", library, source},
                t) = 0;

symbolic procedure load_text(text, data);
   % Compiles the C TEXT of a library and starts it with DATA. Returns its code, or nil.
   begin scalar folder, source, library;
      folder := make!-temporary!-folder concat(getenv "TMPDIR" or "/tmp", "/redstart");
      if null folder then return nil;
      source := concat(folder, "/code.c");
      library := concat(folder, "/code.so");
      return unwind!-protect(
         <<write_file(source, text); run_cc(source, library) and load!-library(library, data)>>,
         for each file in {source, library, folder} do delete!-file file)
   end;

symbolic procedure compile_batch procedures;
   % The vector of the native code of PROCEDURES, in their order, or nil.
   begin scalar name, unit;
      name := concat("batch", batch_count!* := batch_count!* + 1);
      unit := compile_unit(for each entry in procedures collect
                              {'define_procedure, mkquote car entry, ''expr, mkquote cadr entry},
                           nil);
      return load_text(concat(unit_text(unit, name, nil), library_text("library_modules", {name})),
                       first_items(unit_data unit, 2))
   end;

symbolic procedure replace_stand_in entry;
   if getd car entry and cdr getd car entry eq caddr entry then
      putd!-user(car entry, 'expr, cdddr entry);

symbolic procedure compile_waiting();
   % Compiles the procedures that were defined under on comp and have not been called yet.
   begin scalar procedures, code; integer number;
      procedures := reverse waiting_procedures!*;
      code := procedures and attempt compile_batch procedures;
      waiting_procedures!* := nil;
      for each entry in procedures do <<
         cdddr entry := if code and car code then getv(car code, number) else cadr entry;
         replace_stand_in entry;
         number := number + 1 >>
   end;

symbolic procedure compiled_function entry;
   % The function that the stand-in of the waiting procedure ENTRY calls.
   cdddr entry or <<compile_waiting(); cdddr entry>>;

symbolic procedure stand_in(name, definition);
   begin scalar entry, parameters;
      entry := {name, definition, nil};
      parameters := for each parameter in cadr definition collect gensym();
      waiting_procedures!* := entry . waiting_procedures!*;
      return caddr entry :=
         {'lambda, parameters, 'funcall . {'compiled_function, mkquote entry} . parameters}
   end;

compile_hook!* := 'stand_in;
