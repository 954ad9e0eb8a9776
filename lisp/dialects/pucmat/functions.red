% What a name may stand for besides a set that is defined: a function, or a set in a library.
%
% A function takes a list of values and gives one. A value is an expression, (list expression ...)
% or (path item ...).

exports is_list_or_path, expression_only, listed_values, named_function, invoked_function,
   library_set;

fluid '(pucmat_scopes!* pucmat_variables!*
        pucmat_library!*);   % the labels of the libraries that are being read

symbolic procedure is_list_or_path value;
   % True if VALUE is no expression.
   eqcar(value, 'list) or eqcar(value, 'path);

symbolic procedure expression_only(name, value);
   % VALUE, which NAME gave, if it is an expression.
   if is_list_or_path value then
      rederr {name, "gives a", car value, "where an expression is needed"}
   else value;

symbolic procedure listed_values value;
   % The members of VALUE, if it is a list. An expression is the only member, unless it is empty.
   if eqcar(value, 'list) then cdr value
   else if eqcar(value, 'path) then rederr {"The path", pucmat_text value, "is no list"}
   else not is_empty_string value and {value};

symbolic procedure member_table members;
   begin scalar table;
      table := mkhash(0, 3, 0);
      count_effort(10*length members);
      for each u in members do puthash(u, table, t);
      return table
   end;

symbolic procedure list_without_repeats members;
   begin scalar waiting;
      waiting := member_table members;
      return 'list . for each u in members join gethash(u, waiting) and <<remhash(u, waiting); {u}>>
   end;

symbolic procedure members_if(wanted, a, b);
   % The list of the members of A that are in B, or, unless WANTED, that are not.
   list_without_repeats(for each u in listed_values a join gethash(u, table) eq wanted and {u})
      where table = member_table listed_values b;

symbolic procedure list_union(a, b);
   list_without_repeats append(listed_values a, listed_values b);

symbolic procedure list_intersection(a, b);
   members_if(t, a, b);

symbolic procedure list_difference(a, b);
   members_if(nil, a, b);

symbolic procedure last_member a;
   lastcar(listed_values a or rederr "LAST needs a list that is not empty");

symbolic procedure count_choices(n, k);
   begin scalar count;
      if not(fixp n and fixp k) then
         rederr {"COMB needs two integers but got", pucmat_text {'list, n, k}};
      count := if k > n then 0 else 1;
      for j := 1:min(k, n - k) do count := (count*(n + 1 - j))/j;
      return count
   end;

symbolic procedure are_equal(a, b);
   if same_formula(a, b) then '!T!R!U!E else '!F!A!L!S!E;

for each entry in '(("UNION" list_union 2) ("INTERSECTION" list_intersection 2)
                    ("DIFFERENCE" list_difference 2) ("LAST" last_member 1)
                    ("COMB" count_choices 2) ("EQUAL" are_equal 2))
   do put(intern car entry, 'pucmat_function, cdr entry);

symbolic procedure named_function name;
   % The function that NAME stands for in an extension statement: PUCMAT's, or the user's; or nil.
   (if null entry then host_procedure name
    else function(lambda args; <<check_arity(name, args, cadr entry); apply(car entry, args)>>))
      where entry = get(name, 'pucmat_function);

symbolic procedure invoked_function name;
   % As named_function, in a skeleton. There REDUCE's operators serve too, unless a library does.
   named_function name or not library_set name and host_operator name;

symbolic procedure library_file label;
   find_item(file, for each folder in search_folders() join
                      for each name in {label, other_case label} collect
                         concat(folder, "/", name, ".pucmat"),
             filep file);

symbolic procedure library_set label;
   % The set LABEL, after reading its file; or nil. The file has its own variables and classes, and
   % sees the program's classes where it defines none.
   begin scalar file;
      file := not(label memq pucmat_library!*) and library_file label;
      if file then
         run_package_file file where pucmat_library!* = label . pucmat_library!*,
            pucmat_scopes!* = {nil} . lastpair pucmat_scopes!*, pucmat_variables!* = nil;
      return get(label, 'pucmat_set)
   end;
