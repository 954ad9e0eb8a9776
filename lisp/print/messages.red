% Prefix forms as one line of text.

exports linear_text;

fluid '(!*nat !*fort !*list !*pri !*revpri !*horner pline!* posn!* orig!* ycoord!* ymax!* ymin!*
        testing!-width!* overflowed!* outputhandler!* trial_margin!* one_line!*
        expression_writer!*);

symbolic procedure linear_text(u, trial_margin!*);
   % The prefix form U as a string, which ends in dots once it is longer than the second argument.
   begin scalar !*nat, !*fort, !*list, pline!*, posn!*, orig!*, ycoord!*, ymax!*, ymin!*,
         testing!-width!*, overflowed!*, outputhandler!*, one_line!*, texts;
      posn!* := orig!* := ycoord!* := ymax!* := ymin!* := 0;
      testing!-width!* := one_line!* := t;
      maprint(u, 0);
      if overflowed!* then texts := {" ..."};
      for each mark in pline!* do texts := cdr mark . texts;
      if first_items(texts, 3) = '(" " "-" " ") then texts := "-" . cdddr texts;
      return joined_text(texts, "")
   end;

symbolic procedure message_form u;
   % What is no prefix form is shown as Lisp data.
   begin scalar text;
      text := attempt linear_text(u, 180);
      return if text then car text else u
   end;

expression_writer!* := 'message_form;
