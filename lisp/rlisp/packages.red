% Loading packages, by name or on first use.
%
% A built-in package is a shared library in the library folder. Its autoload.red, which is part of
% the image, names the operators and functions that bring it in.

exports module, endmodule, load_package, load!-package, load, packages_to_load, load_builtin,
   autoload_operators, autoload_functions, autoload_hooks, autoload, package_alias,
   builtin_packages, search_folders, is_users_function;

fluid '(!*mode !*comp lispsystem!* package_modules!* made_definitions!* !*echo !*output !*errcont
        stop_on_error!* any_error!*
        package_compiler!*  % the function that compiles the definitions of a user's package
        modules_seen!*      % those that the package being loaded has started
        package_sources!*   % the folders to load built-in packages from, instead of the libraries
        outer_modes!*);     % the mode to return to at each endmodule

global '(loaded!-packages!*);

lispsystem!* := '(redstart);

symbolic procedure module names;
   % module name: starts a module, in symbolic mode.
   <<modules_seen!* := union(names, modules_seen!*);
     outer_modes!* := !*mode . outer_modes!*;
     !*mode := 'symbolic;
     nil >>;

symbolic procedure parse_module();
   % The statement is symbolic, as the mode is by the time its value is printed.
   {'symbolic, funcall get('exports, 'stat)};

symbolic procedure endmodule();
   % endmodule: ends a module, and returns to the mode before it.
   if outer_modes!* then <<!*mode := car outer_modes!*; outer_modes!* := cdr outer_modes!*; nil>>;

put('endmodule, 'stat, 'endstat);

symbolic procedure package_alias(names, package);
   % Makes loading any of NAMES load PACKAGE, or nothing if that is nil because the core has it.
   for each name in names do put(name, 'package_alias, {package});

symbolic procedure library_file name;
   concat(library!-folder(), "/packages/", name, ".so");

symbolic procedure source_parent name;
   find_item(parent, package_sources!*, filep concat(parent, "/", name, "/", name, ".red"));

symbolic procedure is_builtin name;
   if package_sources!* then source_parent name else filep library_file name;

symbolic procedure load_once(name, loader);
   % Calls LOADER unless the package NAME is loaded or loading. A failure leaves it unloaded.
   begin scalar finished;
      if name member loaded!-packages!* then return nil;
      loaded!-packages!* := name . loaded!-packages!*;
      unwind!-protect(<<funcall loader; finished := t>>,
                      if not finished then loaded!-packages!* := delete(name, loaded!-packages!*))
   end;

symbolic procedure evaluation_hooks name;
   for each indicator in '(simpfn psopfn polyfn rtypefn prifn) collect
      {name, indicator, get(name, indicator)};

symbolic procedure is_users_function fn;
   % True if FN is a lambda list, or a name that a user has defined.
   pairp fn or idp fn and internp fn and getd fn and getd fn neq getd!-system fn;

symbolic procedure users_hooks name;
   % (name indicator value) for each hook of the operator NAME, if the user has made it theirs.
   find_item(entry, evaluation_hooks name, is_users_function caddr entry) and evaluation_hooks name;

symbolic procedure restore_hook entry;
   if caddr entry then apply('put, entry) else remprop(car entry, cadr entry);

symbolic procedure load_builtin name;
   % Loads the built-in package NAME, unless it is loaded.
   load_once(name, function(lambda();
      begin scalar !*comp, package_modules!*, made_definitions!*, kept;
         kept := for each word in get(name, 'autoloaded_operators) join users_hooks word;
         for each word in get(name, 'autoloaded_operators) do remprop(word, 'autoload);
         if package_sources!* then
            look_ahead function(lambda(); load_folder(source_parent name, name))
         else load!-library(library_file name, nil);
         mapc(kept, function restore_hook)
      end));

symbolic procedure search_folders();
   % The folders in which users' packages and libraries are looked for.
   "." . (getenv "REDSTART_PATH" and delete("", split_text(getenv "REDSTART_PATH", '!:)));

symbolic procedure folder_holding name;
   % The folder of the user's file NAME.red.
   find_item(folder, for each place in search_folders() join {place, concat(place, "/", name)},
             filep concat(folder, "/", name, ".red"));

symbolic procedure run_module(folder, name);
   % An error in one statement does not keep the others from running.
   begin scalar file, !*echo, !*output, stop_on_error!*, !*errcont, outer_modes!*, !*mode;
      file := concat(folder, "/", name, ".red");
      if not filep file then rederr {"The module", name, "has no file", file};
      stop_on_error!* := !*errcont := t;
      !*mode := 'algebraic;
      modules_seen!* := name . modules_seen!*;
      run_file file
   end;

symbolic procedure load_source(folder, name);
   % The source is read every time, so that all it does is done; only the native code is cached.
   begin scalar package_modules!*, modules_seen!*, made_definitions!*, any_error!*;
      made_definitions!* := {nil};
      run_module(folder, name);
      for each other in package_modules!* do
         if not(other memq modules_seen!*) then run_module(folder, other);
      apply1(package_compiler!*, reverse cdr made_definitions!*);
      if any_error!* then rederr {"The package", name, "was loaded with errors"}
   end;

symbolic procedure builtin_packages();
   % The names of the built-in packages.
   for each file in folder!-entries concat(library!-folder(), "/packages") join
      (cdr parts = '("so") and {intern car parts}) where parts = split_text(file, '!.);

symbolic procedure load_path file;
   % A name with a folder in it, or with .red at its end, says where the package is.
   begin scalar parts, name, folder;
      parts := reverse split_text(file, '!/);
      name := intern car split_text(car parts, '!.);
      if null cdr parts then return load!-package name;
      folder := joined_text(reverse cdr parts, "/");
      load_once({name}, function(lambda(); load_source(folder, name)))
   end;

symbolic procedure load!-package name;
   % Loads the package NAME, unless it is loaded: the user's if there is one, else the built-in one.
   if stringp name then load_path name
   else if eqcar(name, 'quote) then load!-package cadr name
   else if not idp name then typerr(name, "the name of a package")
   else if {name} member loaded!-packages!* then nil
   else if folder_holding name then
      load_once({name}, function(lambda(); load_source(folder_holding name, name)))
   else if is_builtin name then load_builtin name
   else if get(name, 'package_alias) then
      (if car get(name, 'package_alias) then load_builtin car get(name, 'package_alias))
   else if name memq modules_seen!* then nil
   else rederr append({"There is no package", name, "built in, and no", concat(name, ".red"), "or",
                       concat(name, "/", name, ".red"), "in",
                       joined_text(search_folders(), " or ")},
                      suggestion(name, builtin_packages()));

symbolic procedure load_package names;
   % load_package a, b: loads packages.
   for each name in names do load!-package name;

symbolic procedure load names;
   % load a, b: the same as load_package.
   for each name in names do load!-package name;

symbolic procedure packages_to_load names;
   % packages_to_load a, b: the same as load_package.
   for each name in names do load!-package name;

for each word in '(module load_package load packages_to_load) do <<
   put(word, 'stat, get('exports, 'stat));
   put(word, 'formfn, get('infix, 'formfn)) >>;

put('module, 'stat, 'parse_module);

% REDUCE's names for what is always here.
package_alias('(rlisp support alg poly arith mathpr entry factor ezgcd polydiv misc pretty
                compiler), nil);

symbolic procedure autoload_operators(package, names);
   % Makes the first evaluation of any of the operators NAMES load the built-in PACKAGE.
   <<put(package, 'autoloaded_operators, append(names, get(package, 'autoloaded_operators)));
     for each name in names do put(name, 'autoload, package) >>;

symbolic inline procedure autoload name;
   % Loads the package that defines the operator NAME, if that is still to be done.
   if get(name, 'autoload) then load_builtin get(name, 'autoload);

symbolic procedure loading_stub(package, arity, start);
   % A lambda list that loads PACKAGE, and then makes the call that starts as the list START.
   {'lambda, parameters, {'load_builtin, mkquote package}, append(start, parameters)}
      where parameters = (for n := 1:arity collect mkid('argument, n));

symbolic procedure autoload_functions(package, entries);
   % For each entry (name arity), makes the first call of that function load the built-in PACKAGE.
   for each entry in entries do <<
      put(car entry, 'home_package, package);
      putd!-system(car entry, 'expr, loading_stub(package, cadr entry, {car entry})) >>;

symbolic procedure autoload_hooks(package, name, entries);
   % For each entry (indicator arity), makes the first use of that hook of NAME load PACKAGE.
   for each entry in entries do
      put(name, car entry,
          loading_stub(package, cadr entry, {'funcall, {'get, mkquote name, mkquote car entry}}));
