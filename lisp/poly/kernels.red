% Kernels: their uniqueness and their order.
%
% Each compound kernel has a record (kernel nil), found through one hash table. Packages expect it
% in its operator's klist too, in the order of ordp. That order is kept for an operator's first 500
% kernels; later ones, and huge ones, just go in front, so that making a kernel stays cheap.

exports fkern, unique_kernel, known_kernel, remklist, resetklist, mksp, !*kk2f, !*kk2q, ordop,
   ordpp, ordn, setkorder, updkorder, noncomp, noncom1, kernel_head;

fluid '(kord!* ncmp!* !*ncmp kernel_records!*);

kernel_records!* := mkhash(0, 3, 0);

symbolic procedure list_record(name, record);
   begin scalar header, cell; integer count;
      header := cell := nil . get(name, 'klist);
      if cdr header then count := get(name, 'kernel_count) or 0;
      put(name, 'kernel_count, count + 1);
      if count < 500 and not treesizep(car record, 500) then
         while cdr cell and ordp(caadr cell, car record) do cell := cdr cell;
      cdr cell := record . cdr cell;
      put(name, 'klist, cdr header)
   end;

symbolic procedure enter_kernel kernel;
   begin scalar record;
      record := puthash(kernel, kernel_records!*, {kernel, nil});
      if idp car kernel then list_record(car kernel, record);
      return record
   end;

symbolic procedure fkern kernel;
   % The record of a KERNEL, entered if it is new. Its car is the unique copy.
   if atom kernel then {kernel, nil}
   else if get(car kernel, 'fkernfn) then apply1(get(car kernel, 'fkernfn), kernel)
   else gethash(kernel, kernel_records!*) or enter_kernel kernel;

symbolic procedure known_kernel kernel;
   % True if a stored value may hold KERNEL.
   if atom kernel then flagp(kernel, 'used!*) else gethash(kernel, kernel_records!*);

symbolic procedure noncomp kernel;
   % True if KERNEL does not commute with others of its kind: it is a call of a noncom operator,
   % or a call other than a power that has one among its arguments.
   !*ncmp and pairp kernel and
      (flagp(car kernel, 'noncom) or
       idp car kernel and car kernel neq 'expt and holds_noncom_call cdr kernel);

symbolic procedure holds_noncom_call forms;
   pairp forms and
      (pairp car forms and (flagp(caar forms, 'noncom) or holds_noncom_call cdar forms)
          or holds_noncom_call cdr forms);

symbolic procedure unique_kernel kernel;
   % The copy of KERNEL that standard forms use.
   if atom kernel then <<if not flagp(kernel, 'used!*) then flag({kernel}, 'used!*); kernel>>
   else <<if noncomp kernel then ncmp!* := t; car fkern kernel>>;

symbolic procedure kernel_head kernel;
   % The operator of a compound KERNEL; an identifier is its own head.
   if atom kernel then kernel else car kernel;

symbolic procedure resetklist(name, records);
   % Makes RECORDS the known kernels of the operator NAME.
   begin
      for each record in get(name, 'klist) do remhash(car record, kernel_records!*);
      for each record in records do puthash(car record, kernel_records!*, record);
      if records then put(name, 'klist, records) else remprop(name, 'klist);
      rmsubs()
   end;

symbolic procedure remklist name;
   % Forgets the kernels of the operator NAME.
   resetklist(name, nil);

symbolic procedure mksp(kernel, degree);
   % A power of KERNEL, which is made unique. No rule is applied.
   unique_kernel kernel .^ degree;

symbolic procedure !*kk2f kernel;
   % The form of KERNEL, which is made unique.
   !*p2f mksp(kernel, 1);

symbolic procedure !*kk2q kernel;
   % The quotient of KERNEL, which is made unique.
   !*p2q mksp(kernel, 1);

symbolic procedure noncom1 name;
   % Declares that the calls of the operator NAME do not commute.
   <<flag({name}, 'noncom); !*ncmp := t; rmsubs()>>;

symbolic procedure order_by_list(a, b, leaders);
   if null leaders then ordp(a, b)
   else a eq car leaders or not(b eq car leaders) and order_by_list(a, b, cdr leaders);

symbolic procedure ordop(a, b);
   % True unless the kernel A goes after B. Those in kord* come first and noncommuting ones last.
   if ncmp!* and null noncomp a neq null noncomp b then noncomp b
   else if kord!* then order_by_list(a, b, kord!*)
   else ordp(a, b);

% Sums take a short cut past ordop unless ncmp* is true.
put('ordop, 'redefinition_hook, '(lambda (name) (setq ncmp!* t)));

symbolic procedure ordpp(a, b);
   % True if the power A goes before B.
   if car a eq car b then pdeg a > pdeg b else ordop(car a, car b);

symbolic procedure ordn items;
   % ITEMS sorted by ordp.
   sort(items, function ordp);

symbolic procedure setkorder leaders;
   % Makes the kernels LEADERS come first, and returns the list before. No form is changed.
   begin scalar previous;
      previous := kord!*;
      kord!* := leaders;
      return previous
   end;

symbolic procedure updkorder kernel;
   % Makes KERNEL the very first, and returns the list before.
   setkorder(kernel . delete(kernel, kord!*));
