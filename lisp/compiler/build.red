% The system's own build: its layers and packages, checked and written out as C.

exports build_core, build_package;

fluid '(compiling_system!* package_sources!* source_folders!*);

symbolic procedure check_modules modules;
   % Reports the faults in MODULES, which must be loaded, and fails if there is one.
   begin scalar faulty, compiling_system!*;
      compiling_system!* := t;
      for each unit in modules do
         for each problem in code_problems module_forms unit do
            faulty := lprie(concat(module_name unit, ".red:") . problem) or t;
      if faulty then error1()
   end;

symbolic procedure update_file(name, text);
   % Writes the file NAME only if it would change, so that make compiles no more than it must.
   if not(filep name and file_text name = text) then write_file(name, text);

symbolic procedure without_help forms;
   % Help is kept in files of its own, to keep the image small.
   for each code in top_level_forms forms join
      not(car code memq '(put remprop) and caddr code member '('help 'source_place)) and {code};

symbolic procedure write_modules(modules, folder);
   for each unit in modules do
      update_file(concat(folder, "/", module_name unit, ".c"),
                  unit_text(compile_module without_help module_forms unit,
                            module_name unit));

symbolic procedure build_core(parent, layers, folder);
   % Loads LAYERS from PARENT, each checked before the next is there, and writes their C to FOLDER.
   begin scalar modules;
      for each layer in layers do <<
         check_modules load_folder(parent, layer);
         modules := append(modules, load_folder(parent, layer)) >>;
      write_modules(modules, folder);
      write_file(help_file 'core, serialize live_topics());
      update_file(concat(folder, "/system.c"),
                  library_text("system_modules", mapcar(modules, function module_name)));
      use_sources parent
   end;

symbolic procedure use_sources parent;
   package_sources!* := {concat(parent, "/packages"), concat(parent, "/dialects")};

symbolic procedure build_package(parent, name, folder);
   % Loads the built-in package NAME from below PARENT, checks it, and writes its C to FOLDER.
   begin scalar modules, before;
      use_sources parent;
      before := live_topics();
      load_builtin name;
      modules := cdr atsoc(name, source_folders!*);
      check_modules modules;
      write_modules(modules, folder);
      write_file(help_file name, serialize setdiff(live_topics(), before));
      update_file(concat(folder, "/", name, "/library_modules.c"),
                  library_text("library_modules", mapcar(modules, function module_name)))
   end;
