% Errors and warnings. Both go to standard error, after whatever has been printed so far.

exports rederr, rerror, typerr, msgpri, errpri2, parterr, errach, lprim, lprie, error1,
   expression_text, check_arity, yesp, terminalp, message_text, report_line, syntax_error_at;

fluid '(!*msg !*protfg errmsg!* ifl!* !*backtrace);
global '(erfg!*);

fluid '(statement_place!*      % (file . line) of the statement being run from a file
        can_ask!*              % whether there is a person to answer questions
        backtrace_hook!*       % under on backtrace, shows the names of the running procedures
        expression_writer!*);  % the function that gives a prefix form as one line of text

!*msg := t;

symbolic procedure message_text message;
   % MESSAGE, an atom or a list of words, as a string.
   if atom message then concat message else joined_text(message, " ");

symbolic procedure coloured(text, colour);
   if colourp() then concat(int2id 27, "[", colour, "m", text, int2id 27, "[0m") else text;

symbolic procedure report_line text;
   % Prints TEXT on standard error, as a line of its own.
   begin scalar previous;
      previous := wrs nil;
      fresh_line();
      wrs error!-channel();
      prin2t text;
      wrs previous
   end;

symbolic procedure place_text();
   if statement_place!* then concat(car statement_place!*, ":", cdr statement_place!*, ": ")
   else "";

symbolic procedure report(stars, colour, place, message);
   report_line concat(coloured(stars, colour), " ", place, message_text message);

symbolic procedure lprim message;
   % Prints MESSAGE, a string or a list, as a warning unless msg is off.
   if !*msg then report("***", 33, place_text(), message);

symbolic procedure lprie message;
   % Prints MESSAGE, a string or a list, as an error, and goes on.
   <<erfg!* := t; report("*****", 31, place_text(), message)>>;

symbolic procedure error1();
   % Unwinds to the nearest errorset with no message.
   error(99, nil);

symbolic procedure rederr message;
   % Signals an error. MESSAGE is a string, or a list that is printed without its brackets.
   <<errmsg!* := message;
     if not !*protfg then lprie message;
     if not !*protfg and !*backtrace and backtrace_hook!* then
        apply1(backtrace_hook!*, call!-stack 2000);
     error1() >>;

symbolic procedure printable text;
   list2string(for each letter in explode2 text collect if blankp letter then " " else letter);

symbolic procedure show_syntax_error(position, message);
   begin scalar excerpt, before, place;
      excerpt := input!-excerpt position;
      before := printable cadr excerpt;
      if string!-length before < car excerpt - 1 then before := concat("...", before);
      place := if terminalp() and null statement_place!* then ""
         else concat(if statement_place!* then car statement_place!* else "standard input", ":",
                     input!-line position, ":", car excerpt, ": ");
      erfg!* := t;
      report("*****", 31, place, message);
      report_line concat("   ", before, printable caddr excerpt);
      report_line concat(list2string nlist(" ", 3 + string!-length before), coloured("^", 31))
   end;

symbolic procedure syntax_error_at(position, message);
   % Signals a syntax error, described by the list MESSAGE, at a POSITION in the current input.
   <<errmsg!* := "Syntax error:" . message;
     if not !*protfg then show_syntax_error(position or input!-position(), errmsg!*);
     error1() >>;

symbolic procedure rerror(package, number, message);
   % As rederr. PACKAGE and NUMBER identify the error, and are not printed.
   rederr message;

symbolic procedure expression_text u;
   % The prefix form U as a string for a message, cut short if it is long.
   begin scalar text;
      text := concat(if pairp u and expression_writer!* then apply1(expression_writer!*, u)
                     else get(u, 'oldnam) or u);
      return if string!-length text <= 200 then text
         else concat(list2string first_items(explode2 text, 200), " ...")
   end;

symbolic procedure typerr(u, what);
   % Signals that the prefix form U is not what was wanted.
   rederr {expression_text u, "invalid as", message_text what};

symbolic procedure msgpri(text1, form1, text2, form2, severity);
   % Prints texts and prefix forms in turn, skipping nil. It is a warning if SEVERITY is nil, an
   % error that does not unwind if it is hold, and otherwise an error.
   begin scalar words;
      words := for each word in {text1 and message_text text1, form1 and expression_text form1,
                                 text2 and message_text text2, form2 and expression_text form2}
         join word and {word};
      if null severity then lprim words else if severity eq 'hold then lprie words else rederr words
   end;

symbolic procedure errpri2(u, severity);
   % Reports that the prefix form U is ill-formed. SEVERITY is as for msgpri.
   msgpri("Syntax error:", u, "invalid", nil, severity);

symbolic procedure parterr(u, n);
   % Signals that the prefix form U has no part N.
   msgpri("Expression", u, "does not have part", n, t);

symbolic procedure errach message;
   % Signals that something that should be impossible has happened.
   rederr {"Internal error:", message_text message};

symbolic procedure check_arity(name, args, count);
   % Signals an error unless ARGS, the arguments of NAME, are COUNT in number.
   if length args neq count then
      rederr {name, "takes", count, if count = 1 then "argument," else "arguments,", "not",
              length args};

symbolic procedure terminalp();
   % True if statements are being typed at a terminal.
   null ifl!* and interactivep();

symbolic procedure yesp question;
   % Asks QUESTION at the terminal; true if the answer is yes. Elsewhere it is true unasked.
   begin scalar answer, previous;
      if not(can_ask!* and null ifl!*) then return t;
      previous := rds nil;
      unwind!-protect(
         while not(answer memq {'y, 'yes, 'n, 'no, !$eof!$}) do <<
            report_line concat(message_text question, " (y or n)");
            answer := read() >>,
         rds previous);
      return answer memq '(y yes) and t
   end;
