% The cache of users' native code: one shared library for each batch of procedures.
%
% A library is named by the digest of its expanded Lisp, which covers the build and all else that
% the C depends on, so no entry is ever out of date. It is made in a folder of its own and then
% renamed, so that other processes see all of it or nothing.

exports cached_library, build_library, has_compiler, write_file, file_text;

symbolic procedure write_file(name, text);
   % Makes TEXT the contents of the file NAME.
   begin scalar channel, previous;
      channel := open(name, 'output);
      previous := wrs channel;
      unwind!-protect(prin2 text, <<wrs previous; close channel>>)
   end;

symbolic procedure file_text name;
   % The contents of the file NAME, as a string.
   begin scalar channel, previous;
      channel := open(name, 'input);
      previous := rds channel;
      return unwind!-protect(read!-rest(), <<rds previous; close channel>>)
   end;

symbolic procedure setting name;
   (value neq "" and value) where value = getenv name;

symbolic procedure private_folder(parent, name);
   make!-folder parent and make!-folder concat(parent, name)
      and private!-folderp concat(parent, name) and concat(parent, name);

symbolic procedure cache_folder();
   begin scalar home;
      home := setting "XDG_CACHE_HOME" or setting "HOME" and concat(setting "HOME", "/.cache");
      return home and private_folder(home, "/redstart")
         or private_folder(setting "TMPDIR" or "/tmp", concat("/redstart-", user!-number()))
   end;

symbolic procedure cached_library key;
   % The file for the library with the digest KEY, or nil if there is nowhere to keep it.
   (folder and concat(folder, "/", key, "-",
                      string!-hash file_text concat(library!-folder(), "/runtime.h"), ".so"))
      where folder = cache_folder();

symbolic procedure has_compiler();
   % True if there is a cc on the path.
   setting "PATH" and
      find_item(folder, split_text(setting "PATH", '!:), filep concat(folder, "/cc")) and t;

symbolic procedure run_cc(source, library);
   run!-program({"cc", "-O1", "-w", "-pipe", "-fPIC", "-shared", "-nostdlib", "-fno-plt",
                 "-fno-strict-aliasing", "-fno-optimize-sibling-calls", "-I", library!-folder(),
                 "-o", library, source},
                t) = 0;

symbolic procedure entries_by_use(folder, pieces);
   % (idle-time . path) for each library in FOLDER whose name has that many PIECES between its dots,
   % the latest used first. A folder in which one is being made has three.
   sort(for each name in folder!-entries folder join
           ((length parts = pieces and cadr parts = "so" and {(idle!-time path or 0) . path})
               where parts = split_text(name, '!.), path = concat(folder, "/", name)),
        function(lambda(a, b); car a < car b));

symbolic procedure prune_cache folder;
   % Keeps the 200 libraries that were used last, but none that has been idle for 30 days; and
   % removes what a compilation that was killed more than a day ago has left.
   begin integer count;
      for each entry in entries_by_use(folder, 2) do
         if (count := count + 1) > 200 or car entry > 30*86400 then delete!-file cdr entry;
      for each entry in entries_by_use(folder, 3) do
         if car entry > 86400 then remove_workshop cdr entry
   end;

symbolic procedure remove_workshop folder;
   for each part in '("/code.c" "/code.so" "") do delete!-file concat(folder, part);

symbolic procedure build_library(file, unit);
   % Compiles UNIT into the shared library FILE, and prunes the cache.
   begin scalar folder, source, library;
      if null(folder := make!-temporary!-folder concat(file, ".")) then return nil;
      source := concat(folder, "/code.c");
      library := concat(folder, "/code.so");
      unwind!-protect(
         <<write_file(source, concat(unit_text(unit, "user"),
                                     library_text("library_modules", {"user"})));
           if run_cc(source, library) then rename!-file(library, file) >>,
         remove_workshop folder);
      prune_cache folder_of file
   end;
