% Errors and warnings. Both go to standard error, after whatever has been printed so far.

exports rederr, rerror, typerr, msgpri, errpri2, parterr, errach, lprim, lprie, error1,
   expression_text, check_arity, yesp, terminalp;

fluid '(!*msg !*protfg errmsg!* ifl!*);
global '(erfg!*);

fluid '(statement_place!*      % (file . line) of the statement being run from a file
        expression_writer!*);  % the function that gives a prefix form as one line of text

!*msg := t;

symbolic procedure message_text message;
   if atom message then concat message else joined_text(message, " ");

symbolic procedure report(stars, message);
   begin scalar previous;
      previous := wrs nil;
      fresh_line();
      wrs error!-channel();
      prin2 stars;
      if statement_place!* then
         prin2 concat(car statement_place!*, ":", cdr statement_place!*, ": ");
      prin2t message_text message;
      wrs previous
   end;

symbolic procedure lprim message;
   % Prints MESSAGE, a string or a list, as a warning unless msg is off.
   if !*msg then report("*** ", message);

symbolic procedure lprie message;
   % Prints MESSAGE, a string or a list, as an error, and goes on.
   <<erfg!* := t; report("***** ", message)>>;

symbolic procedure error1();
   % Unwinds to the nearest errorset with no message.
   error(99, nil);

symbolic procedure rederr message;
   % Signals an error. MESSAGE is a string, or a list that is printed without its brackets.
   <<errmsg!* := message; if not !*protfg then lprie message; error1()>>;

symbolic procedure rerror(package, number, message);
   % As rederr. PACKAGE and NUMBER identify the error, and are not printed.
   rederr message;

symbolic procedure expression_text u;
   % The prefix form U as a string for a message, cut short if it is long.
   begin scalar text;
      text := concat(if pairp u and expression_writer!* then apply1(expression_writer!*, u) else u);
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
   begin scalar answer;
      if not terminalp() then return t;
      while not(answer memq {'y, 'yes, 'n, 'no, !$eof!$}) do <<
         setpchar concat(message_text question, " (y or n) ");
         answer := read() >>;
      return answer memq '(y yes) and t
   end;
