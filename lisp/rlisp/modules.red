% The system's own modules, loaded from source.
%
% A layer or a built-in package is a folder whose main file lists its modules with create-package.
% A module is parsed whole before any of it runs, so that the procedures it does not export can be
% given uninterned names. It therefore cannot use syntax that it defines itself.

exports create!-package, load_folder, parse_command, module_name, module_forms;

global '(cursym!*);
fluid '(!*mode !*comp !*raise !*lower statement_place!* token_start!* closing_words!*
        local_names!* local_mode!*
        reading_system!*     % true while a module of the system is being translated
        package_modules!*    % what create-package last listed
        source_folders!*);   % an entry (name module ...) for each folder loaded from source

symbolic procedure module_name module;
   % The name of a module that load_folder returned: its folder and file, joined by a slash.
   car module;

symbolic procedure module_forms module;
   % The Lisp forms that were run to load MODULE, other than its list of modules.
   for each code in cdr module join not eqcar(code, 'create!-package) and {code};

symbolic procedure create!-package(modules, path);
   % Lists the modules of the package being loaded, itself first. PATH is not used.
   <<package_modules!* := modules; modules and car modules>>;

symbolic procedure parse_command();
   % Parses the statement that starts at the current token, up to its terminator.
   begin scalar tree, closing_words!*, local_names!*, local_mode!*;
      tree := xread1 t;
      if not(cursym!* memq {'!*semicol!*, !$eof!$}) then
         syntax_error {token_text cursym!*, "closes nothing"};
      return tree
   end;

symbolic procedure parse_file file;
   % The statements of FILE, each as (line . tree).
   begin scalar channel, previous, statements;
      channel := open(file, 'input);
      previous := rds channel;
      unwind!-protect(
         while not(next_token() memq {!$eof!$, 'end}) do
            statements := (input!-line token_start!* . parse_command()) . statements,
         <<rds previous; close channel>>);
      return reversip statements
   end;

symbolic procedure defined_name tree;
   if eqcar(tree, 'procedure) then cadr tree
   else if pairp tree and car tree memq '(symbolic algebraic) and cdr tree
      then defined_name cadr tree;

symbolic procedure private_names statements;
   % A new uninterned name for each procedure that STATEMENTS define and do not export.
   begin scalar public, name;
      public := for each statement in statements join
         eqcar(cdr statement, 'exports) and cddr statement;
      return for each statement in statements join
         (name := defined_name cdr statement) and not(name memq public) and {name . uninterned name}
   end;

symbolic procedure translate_system tree;
   begin scalar reading_system!*;
      reading_system!* := t;
      return form tree
   end;

symbolic procedure run_system_statement(file, statement);
   begin scalar statement_place!*, code;
      statement_place!* := file . car statement;
      code := errorset!-call(function(lambda(); translate_system cdr statement), t);
      if errorp code or errorp errorset(car code, t, nil) then error1();
      return car code
   end;

symbolic procedure load_module(parent, folder, name);
   begin scalar file, statements, statement_place!*, !*mode, !*comp, !*raise, !*lower;
      file := concat(parent, "/", folder, "/", name, ".red");
      statement_place!* := file . 1;
      !*mode := 'symbolic;
      !*lower := t;
      statements := parse_file file;
      return concat(folder, "/", name) .
         for each statement in subla(private_names statements, statements) collect
            run_system_statement(file, statement)
   end;

symbolic procedure load_folder(parent, name);
   % Loads the layer or package NAME from its folder in PARENT, once. Returns its modules.
   begin scalar package_modules!*, modules;
      if atsoc(name, source_folders!*) then return cdr atsoc(name, source_folders!*);
      modules := {load_module(parent, name, name)};
      for each other in package_modules!* and cdr package_modules!* do
         modules := aconc(modules, load_module(parent, name, other));
      source_folders!* := (name . modules) . source_folders!*;
      return modules
   end;
