% What the call stack tells: backtraces and profiles.

exports show_backtrace, profile_call;

symbolic procedure defined_at name;
   % Where the user's procedure NAME was defined, after a blank; or nothing.
   (if place and is_users_procedure name then concat(" (", car place, ":", cdr place, ")") else "")
      where place = get(name, 'source_place);

symbolic procedure statement_frames names;
   % NAMES up to the top loop, without those that only signal the error or belong to a tool.
   for each name in first_items(names, length names - length('run_tree memq names)) join
      not(name memq '(rederr rerror typerr msgpri lprie wrong_argument check_arity wrapped_call
                      call_through traced_call checked_call report_fault)) and {name};

symbolic procedure counted_runs names;
   % (name . count) for each run of one name.
   begin scalar runs;
      for each name in names do
         if runs and caar runs eq name then cdar runs := cdar runs + 1
         else runs := (name . 1) . runs;
      return reversip runs
   end;

symbolic procedure system_line names;
   concat("  in the system: ", joined_text(first_items(reverse names, 5), ", "),
          if length names > 5 then ", ..." else "");

symbolic procedure backtrace_lines runs;
   % A line for each procedure of the user's, and one for each stretch of the system's.
   begin scalar lines, pending;
      for each run in runs do
         if is_users_procedure car run then <<
            lines := concat("  in ", car run, defined_at car run,
                            if cdr run > 1 then concat(", ", cdr run, " deep") else "")
               . if pending then system_line pending . lines else lines;
            pending := nil >>
         else pending := car run . pending;
      return reversip(if pending then system_line pending . lines else lines)
   end;

symbolic procedure show_backtrace names;
   % Prints NAMES, the procedures that were running at an error, innermost first.
   (mapc(if length lines > 30 then aconc(first_items(lines, 30), "  ...") else lines,
         function report_line))
      where lines = backtrace_lines counted_runs statement_frames names;

symbolic procedure print_share(count, samples);
   (<<spaces(6 - string!-length text); prin2 text>>) where text = concat((100*count)/samples, "%");

symbolic procedure print_row(row, samples);
   <<print_share(cadr row, samples);
     print_share(caddr row, samples);
     printf("  %w%w%n", car row, defined_at car row) >>;

symbolic procedure merged_rows rows;
   % One row for each name, since a procedure may have run both interpreted and compiled.
   for each name in union(mapovercar rows, nil) collect
      {name, for each row in rows sum if car row eq name then cadr row else 0,
       apply('max, for each row in rows collect if car row eq name then caddr row else 0)};

symbolic procedure costlier(a, b);
   cadr a > cadr b or cadr a = cadr b and caddr a > caddr b;

symbolic procedure print_profile(samples, rows, milliseconds);
   % The fifteen procedures that took most time themselves, and all the user's that were seen.
   begin integer rank;
      fresh_line();
      printf("Profile: %w ms, %w samples%n", milliseconds, samples);
      if samples > 0 then prin2t "   own total  procedure";
      for each row in sort(merged_rows rows, function costlier) do
         if (rank := rank + 1) <= 15 and cadr row > 0 or is_users_procedure car row then
            print_row(row, samples)
   end;

symbolic procedure profile_call action;
   % The value of the function ACTION. However it ends, prints where its time went.
   begin scalar start;
      start := time();
      start!-sampling();
      return unwind!-protect(funcall action,
                             (print_profile(car result, cdr result, time() - start)
                                 where result = stop!-sampling()))
   end;

symbolic procedure translate_profile(tree, vars, mode);
   % profile statement: runs the statement, and prints the share of each procedure in its time.
   {'profile_call, thunk_of {formc(cadr tree, vars, mode)}};

put('!*profile!*, 'formfn, 'translate_profile);
put('profile, 'tool, 'translate_profile);
