% Units of compilation: the constants, links and code of one module, and the C file that holds them.
%
% A unit's data is (constants links form ...), as the kernel starts a module from it. Its forms are
% those of the source, with compiled code in place of each procedure's lambda list.

exports compile_module, compile_procedures, unit_text, constant_index, link_index, private_entry,
   entry_name, reserve_code, define_code, library_text;

fluid '(compiling_system!*
        unit_constants!* unit_links!*   % tables from each to its index
        unit_code!*                     % from a function's number to (name arity body)
        unit_private!*);                % from a private procedure's name to its number

symbolic procedure index_in(key, table);
   gethash(key, table) or puthash(key, table, hash!-count table);

symbolic procedure keys_in_order table;
   mapovercar sort(hashcontents table, function(lambda(a, b); cdr a < cdr b));

symbolic procedure constant_index value;
   % Where the unit keeps the constant VALUE.
   index_in(value, unit_constants!*);

symbolic procedure link_index(name, arity);
   % The unit's link for calling NAME with ARITY arguments.
   index_in(name . arity, unit_links!*);

symbolic procedure reserve_code(name, arity);
   % The number of a new C function for the procedure NAME, or for a closure inside it.
   <<puthash(hash!-count unit_code!*, unit_code!*, {name, arity, nil});
     hash!-count unit_code!* - 1>>;

symbolic procedure define_code(number, body);
   % Gives the C function NUMBER its BODY.
   caddr gethash(number, unit_code!*) := body;

symbolic procedure plain_letters name;
   list2string for each letter in explode2 name collect
      if digit letter or liter letter and id2int letter < 128 then letter else '!_;

symbolic procedure entry_name number;
   % The name of a C function. The system's carry the procedure's name, for profilers and debuggers.
   {"f", number,
    compiling_system!* and {"_", plain_letters car gethash(number, unit_code!*)}};

symbolic procedure private_entry(name, arity);
   % The C function to call directly for NAME with ARITY arguments, if the unit has one.
   (number and cadr gethash(number, unit_code!*) = arity and entry_name number)
      where number = gethash(name, unit_private!*);

symbolic procedure reserve_procedure code;
   % The number for the procedure that the top-level form CODE defines, if it defines one.
   begin scalar parts, number;
      if null(parts := definition_parts code) then return nil;
      number := reserve_code(car parts, length cadr caddr parts);
      if compiling_system!* and not internp car parts then
         puthash(car parts, unit_private!*, number);
      return number
   end;

symbolic procedure compile_form(code, number);
   begin scalar parts;
      if null number then return code;
      parts := definition_parts code;
      define_code(number, generate_function(car parts, number, expand_lambda caddr parts));
      return {car code, cadr code, caddr code, {'getv, 'module!-code!*, number}}
   end;

symbolic procedure signature number;
   begin scalar arity;
      arity := cadr gethash(number, unit_code!*);
      return {"static Value ", entry_name number, "(",
              if arity > 6 then "int count,const Value *arguments"
              else if arity = 0 then "void"
              else separated(for n := 1:arity collect {"Value p", n}, ","), ")"}
   end;

symbolic procedure code_text();
   begin scalar numbers;
      numbers := for n := 0:hash!-count unit_code!* - 1 collect n;
      return {for each n in numbers collect {signature n, ";", !$eol!$},
              for each n in numbers collect {signature n, caddr gethash(n, unit_code!*), !$eol!$},
              "static const Code code[]={",
              for each n in numbers collect
                 {"{(Entry)", entry_name n, ",", cadr gethash(n, unit_code!*), ",",
                  string_literal id2string car gethash(n, unit_code!*), "},", !$eol!$},
              "{0}};", !$eol!$}
   end;

symbolic procedure make_unit(compiler, compiling_system!*);
   % The unit for the code that the function COMPILER defines and the forms that it returns.
   begin scalar unit_constants!*, unit_links!*, unit_code!*, unit_private!*, forms;
      unit_constants!* := mkhash(0, 0, 0);
      unit_links!* := mkhash(0, 3, 0);
      unit_code!* := mkhash(0, 0, 0);
      unit_private!* := mkhash(0, 0, 0);
      forms := funcall compiler;
      return {keys_in_order unit_constants!* . keys_in_order unit_links!* . forms, code_text(),
              hash!-count unit_code!*, compiling_system!*}
   end;

symbolic procedure compile_module forms;
   % The unit for the top-level Lisp FORMS of a module of the system.
   make_unit(function(lambda();
      <<forms := top_level_forms forms;
        for each entry in pair(forms, mapcar(forms, function reserve_procedure)) collect
           compile_form(car entry, cdr entry) >>), t);

symbolic procedure compile_procedures(procedures, constants);
   % The unit for users' PROCEDURES, each (name . closure), whose code is numbered in their order.
   % Its first constants are left blank, for the loader to fill with CONSTANTS.
   begin scalar unit; integer number;
      unit := make_unit(function(lambda();
         <<mapc(constants, function constant_index);
           for each entry in procedures do reserve_code(car entry, length caddr entry);
           for each entry in procedures do <<
              define_code(number, generate_function(car entry, number, cdr entry));
              number := number + 1 >> >>), nil);
      for each place on caar unit do
         if constants then <<car place := nil; constants := cdr constants>>;
      return unit
   end;

symbolic procedure unit_data unit;
   car unit;

symbolic procedure print_leaves text;
   if pairp text then (for each part in text do print_leaves part) else if text then prin2 text;

symbolic procedure flat_text text;
   begin scalar channel, previous;
      channel := open!-text nil;
      previous := wrs channel;
      unwind!-protect(print_leaves text, wrs previous);
      return close channel
   end;

symbolic procedure string_literal bytes;
   % C text for the string BYTES, with all but letters escaped.
   {"""", for each byte in string!-bytes bytes collect
       if byte >= 97 and byte <= 122 then int2id byte
       else {"\", byte/64, remainder(byte/8, 8), remainder(byte, 8)}, """"};

symbolic procedure unit_text(unit, name);
   % The C file for UNIT, as a string. It defines the Module called module_NAME.
   begin scalar data, constants, links, body;
      data := serialize unit_data unit;
      constants := length car unit_data unit;
      links := length cadr unit_data unit;
      body := flat_text {"#include ""runtime.h""", !$eol!$,
         "#define MODULE module_", plain_letters name, !$eol!$, "extern const Module MODULE;",
         "static Value constants[", constants + 1, "];static Link links[", links + 1, "];", !$eol!$,
         cadr unit, "static const char data[]=", string_literal data, ";", !$eol!$};
      return flat_text {body, "const Module MODULE={", string_literal name, ",", string!-hash body,
         "u,data,sizeof data-1,constants,", constants, ",links,", links, ",code,", caddr unit, ",",
         if cadddr unit then 1 else 0, "};", !$eol!$}
   end;

symbolic procedure library_text(array_name, names);
   % C text for an array of the modules NAMES, in the order in which they start.
   flat_text {"#include ""runtime.h""", !$eol!$,
              for each name in names collect
                 {"extern const Module module_", plain_letters name, ";", !$eol!$},
              "const Module *const ", array_name, "[]={",
              for each name in names collect {"&module_", plain_letters name, ","}, "0};", !$eol!$};
