% Tools for writing packages: help, tracing, backtraces, the profiler and two checkers.
%
% Their statements are contextual: the words stay free for users' own variables and operators.

create!-package('(tools wrappers forms trace rules paths stack sources glossary help reference),
                nil);

exports parse_tool;

global '(cursym!*);

symbolic procedure parse_tool_words();
   % Tokens, whatever else they may mean, with or without commas between them.
   begin scalar words;
      while not(next_token() memq {'!*semicol!*, '!*rsqbkt!*, !$eof!$}
                or words and cursym!* memq '(else end)) do
         if cursym!* neq '!*comma!* then
            words := (if eqcar(cursym!*, 'quote) then cadr cursym!* else cursym!*) . words;
      return reversip words
   end;

symbolic procedure parse_tool();
   % Parses a statement of the tools. Its word has the property tool, the function that runs it.
   begin scalar word;
      word := cursym!*;
      if word eq 'profile then return {'!*profile!*, <<next_token(); parse_expression()>>};
      return '!*tool!* . word . parse_tool_words()
   end;

symbolic procedure translate_tool(tree, vars, mode);
   {'progn, {'apply1, {'get, mkquote cadr tree, ''tool}, mkquote cddr tree}, nil};

put('!*tool!*, 'formfn, 'translate_tool);
flag('(!*tool!* !*profile!*), 'evaluated);
