% What the fuzzer tries. An input may give any value or any error, but no crash and no hang.

symbolic$

fluid '(statement_place!* token_start!*)$

symbolic procedure fuzz_reader bytes;
   while not(read() eq !$eof!$) do nil$

symbolic procedure fuzz_parser bytes;
   while not(peekch() eq !$eof!$) do
      begin scalar start;
         skip_comments();
         start := input!-position();
         if null attempt funcall get('reduce, 'language_reader) then <<
            input!-excerpt(token_start!* or start);
            apply1(get('reduce, 'language_recovery), start) >>
      end$

symbolic procedure fuzz_image bytes;
   deserialize serialize deserialize bytes$

symbolic procedure fuzz(target, bytes);
   begin scalar previous, token_start!*;
      previous := rds decoded!-text bytes;
      attempt apply1(mkid('fuzz_, target), bytes);
      rds previous
   end$

% Directives such as #eval must not run what the fuzzer makes up. This also ends all evaluation.
for each name in '(errorset2 eval) do putd(name, 'expr, '(lambda (form) (list (eq form t))))$
