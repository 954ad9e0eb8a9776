module untsyn;

fluid '(marked!*); global '(cursym!* statements!-read!*);
statements!-read!* := 0;

newtok '((!< != !>) swaps);  infix swaps;  precedence swaps, +;
symbolic procedure a swaps b; list('list, b, a);
symbolic operator swaps;

symbolic procedure mark u; <<marked!* := append(marked!*, u); nil>>;
rlistat '(mark);

symbolic procedure timesstat;
   begin scalar n;
      statements!-read!* := statements!-read!* + 1;
      flag('(over), 'delim);  n := xread t;  remflag('(over), 'delim);
      if not(cursym!* eq 'over) then symerr('dotimes, t);
      return list('dotimes, n, xread t)
   end;

symbolic procedure formtimes(u, vars, mode);
   'progn . for i := 1:cadr u collect formc(caddr u, vars, mode);

deflist('((dotimes timesstat)), 'stat)$  put('dotimes, 'formfn, 'formtimes)$

define dozen = 12;

symbolic procedure thrice n; <<dotimes 3 over n := n + dozen; n>>;

endmodule;

end;
