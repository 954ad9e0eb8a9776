% Kernels: their uniqueness and their order.
%
% Each compound kernel has a record (kernel nil), found through one hash table and also listed, in
% the order of ordp, in its operator's klist. A skip list over the klist keeps insertion cheap: its
% upper levels hold items (kernel . cell-below), and each level starts with a header cell.

exports fkern, unique_kernel, known_kernel, remklist, resetklist, mksp, !*kk2f, !*kk2q, ordop,
   ordpp, ordn, setkorder, updkorder, noncomp, noncom1, kernel_head;

fluid '(kord!* ncmp!* !*ncmp kernel_records!*);

kernel_records!* := mkhash(0, 3, 0);

symbolic procedure empty_levels(depth, bottom);
   if depth = 0 then bottom else {nil . empty_levels(depth - 1, bottom)};

symbolic procedure insert_record(cell, depth, record);
   % Enters RECORD after CELL and on the levels below. Returns its cell on this level, if any.
   begin scalar below;
      while cdr cell and ordp(caadr cell, car record) do cell := cdr cell;
      if depth = 0 then return cdr cell := record . cdr cell;
      below := insert_record(cdar cell, depth - 1, record);
      return below and remainder(identity!-hash below, 8) = 0 and
         (cdr cell := (car record . below) . cdr cell)
   end;

symbolic procedure list_record(name, record);
   begin scalar index;
      index := get(name, 'klist_index);
      if null index or not(cdar index eq get(name, 'klist)) then <<
         index := nil . get(name, 'klist);
         index := put(name, 'klist_index, index . empty_levels(6, index)) >>;
      insert_record(cdr index, 6, record);
      put(name, 'klist, cdar index)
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
   % True if KERNEL does not commute with others of its kind.
   !*ncmp and pairp kernel and flagp(car kernel, 'noncom);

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
