% Names for results and their parts, in Fortran and in structr.

exports name_supply;

fluid '(varnam!*);

varnam!* := 'ans;

put('varname, 'psopfn, 'evaluate_varname);

symbolic procedure evaluate_varname args;
   % varname name: sets the name for results that have none, and the stem of names for parts.
   % Its value is a string, which every notation prints as it is.
   if carx(args, 'varname) and idp car args then concat(varnam!* := car args)
   else typerr(car args, "the name for varname");

symbolic procedure note_names(u, table);
   <<while pairp u do <<note_names(car u, table); u := cdr u>>;
     if idp u then puthash(u, table, t)>>;

symbolic procedure name_supply(stem, u);
   % A function that gives STEM1, STEM2 and so on in turn, passing over the names in the tree U.
   begin scalar taken, last;
      taken := mkhash(0, 0, 0);
      note_names(u, taken);
      last := {0};
      return function(lambda();
         <<repeat car last := car last + 1 until not gethash(mkid(stem, car last), taken);
           mkid(stem, car last)>>)
   end;
