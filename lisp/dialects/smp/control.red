% Conditionals, loops, procedures and the ways out of them.
%
% A local symbol's value is set aside and put back later, so the procedures called meanwhile see
% the local one. Each running Proc has a frame (steps saved ...), which is also the tag for jumps.

exports smp_locally, smp_range;

fluid '(smp_frames!*);

symbolic procedure conditional_value(test, yes, no, undecided);
   if smp_is_true test then smp_eval yes
   else if smp_number test then smp_eval(no or '!Null)
   else undecided and smp_eval undecided;

symbolic procedure switch_value filters;
   if null filters then '!Null
   else cdr filters and
      ((if smp_is_true test then smp_eval cadr filters
        else smp_number test and switch_value cddr filters) where test = smp_eval car filters);

% Local symbols.

symbolic procedure set_aside name;
   % Takes the value from the symbol NAME, and gives what put_back needs.
   if not smp_is_user name then rederr {smp_brief name, "cannot be a local symbol"}
   else prog1({name, get(name, 'smp_value), get(name, 'smp_history)},
              smp_set_value(name, nil, nil));

symbolic procedure put_back saved;
   apply(function smp_set_value, saved);

symbolic procedure smp_locally(name, action);
   % The value of the function ACTION, for which the symbol NAME starts with no value.
   unwind!-protect(funcall action, put_back saved) where saved = set_aside name;

symbolic procedure make_local names;
   <<for each name in names do cdar smp_frames!* := set_aside name . cdar smp_frames!*; '!Null>>;

% Loops.

symbolic procedure smp_range(low, high, stride);
   % The pair of the number of values from LOW to HIGH by STRIDE, and the function that gives value
   % k, from 0. It is nil if their number is not known.
   begin scalar span;
      if zerop stride then rederr "A range has a step of 0";
      span := smp_number smp_exact smp_product {smp_difference(high, low),
                                                smp_project('expt, {stride, -1})};
      return span and max2(0, number_floor span + 1) .
         function(lambda k; smp_sum {low, smp_product {k, stride}})
   end;

symbolic procedure counted_loop filters;
   % Do[i,low,high,step,e], where LOW and STEP may be left out.
   begin scalar bounds, range, value;
      if length filters > 5 then return nil;
      bounds := mapcar(first_items(cdr filters, length filters - 2), function smp_eval);
      if null cdr bounds then bounds := 1 . bounds;
      range := smp_range(car bounds, cadr bounds, if cddr bounds then caddr bounds else 1);
      value := '!Null;
      return range and smp_locally(car filters, function(lambda();
         <<for k := 0:car range - 1 do <<
              smp_set_value(car filters, apply1(cdr range, k), nil);
              value := smp_eval lastcar filters >>;
           value >>))
   end;

symbolic procedure tested_loop(start, test, next, body);
   begin scalar value;
      value := '!Null;
      smp_eval start;
      while smp_condition_holds test do <<value := smp_eval(body or '!Null); smp_eval next>>;
      return value
   end;

symbolic procedure repeated_loop(body, count);
   begin scalar value;
      value := '!Null;
      if not fixp(count := count or 1) then return nil;
      for k := 1:count do value := smp_eval body;
      return value
   end;

% Procedures.

symbolic procedure run_steps steps;
   % The pair of nil, for no steps left, and the last value.
   begin scalar value;
      value := '!Null;
      for each u in steps do value := smp_eval u;
      return nil . value
   end;

symbolic procedure run_frame frame;
   begin scalar state;
      state := car frame . '!Null;
      while car state do state := catch(frame, run_steps car state);
      return cdr state
   end;

symbolic procedure procedure_value steps;
   (unwind!-protect(run_frame car smp_frames!*, mapc(cdar smp_frames!*, function put_back)))
      where smp_frames!* = {steps} . smp_frames!*;

symbolic procedure label_value label;
   '!Null;

symbolic procedure jump_to label;
   for each frame in smp_frames!* do
      (if steps then throw(frame, steps . '!Null)) where steps = ({'!Lbl, label} member car frame);

symbolic procedure jump_value label;
   <<jump_to label;
     jump_to smp_eval label;
     rederr {"No running procedure has the label", smp_brief label} >>;

symbolic procedure return_value(value, count);
   (null count or fixp count and count > 0)
      and throw('smp_return, (count or 1) . (value or '!Null));

smp_procedures '((!If conditional_value 2 4 t nil) (!Swtch switch_value 0 nil nil)
                 (!Do counted_loop 3 nil nil) (!For tested_loop 3 4 nil)
                 (!Rpt repeated_loop 1 2 nil t) (!Proc procedure_value 0 nil nil)
                 (!Lcl make_local 0 nil nil) (!Lbl label_value 1 1 nil) (!Jmp jump_value 1 1 nil)
                 (!Ret return_value 0 2));
