% What depends on what. depl* has an entry (kernel other ...) for each declaration.

exports depends, ldepends, depend1, freeof;

fluid '(depl!*);

symbolic procedure depend1(u, variable, adding);
   % Declares that U depends on VARIABLE or, unless ADDING, takes that back.
   begin scalar others;
      u := kernel_argument('depend, u);
      variable := kernel_argument('depend, variable);
      others := assoc(u, depl!*) and delete(variable, cdr assoc(u, depl!*));
      if adding then others := variable . others;
      depl!* := append(others and {u . others}, delasc(u, depl!*));
      rmsubs()
   end;

symbolic procedure declared_to_depend(u, variable);
   % Each entry is used once on the way down, so that circular declarations end.
   (entry and (ldepends(cdr entry, variable) where depl!* = delete(entry, depl!*)))
      where entry = assoc(u, depl!*);

symbolic procedure depends(u, variable);
   % True if the prefix form U holds the kernel VARIABLE or is declared to depend on it.
   u = variable or depl!* and declared_to_depend(u, variable) or
      pairp u and
         (if get(car u, 'dname) then
             get(car u, 'domain!-depends!-fn)
                and apply2(get(car u, 'domain!-depends!-fn), u, variable)
          else if car u eq '!*sq then ldepends(kernels_of_all {numr cadr u, denr cadr u}, variable)
          else if sfp u then ldepends(kernels u, variable)
          else if car u eq 'mat then ldepends(mapcons(cdr u, 'list), variable)
          else if car u eq 'sqrt then depends({'expt, cadr u, '(quotient 1 2)}, variable)
          else depl!* and declared_to_depend(car u, variable) or ldepends(cdr u, variable));

symbolic procedure ldepends(forms, variable);
   % True if any of the prefix FORMS depends on VARIABLE.
   pairp forms and (depends(car forms, variable) or ldepends(cdr forms, variable));

symbolic procedure freeof(u, part);
   % True if PART does not occur in the prefix form U, and U does not depend on it.
   if eqcar(part, 'list) then every_item(cdr part, function(lambda item; freeof(u, item)))
   else not(smember(part, u) or depends(u, part));
