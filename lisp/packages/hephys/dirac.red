% The algebra of Dirac matrices.
%
% A word is a list of names of vectors, and stands for the product of their matrices. A sum of
% words is a list of pairs (quotient . word). A trace is a quarter of the true one.
%
% A trace is expanded about the vector that comes first in the order, so its terms come out in order
% and share the traces of the shorter words, each of which is computed once.

exports split_gamma5, shorter_words, dirac_trace;

fluid '(ndims!*
        known_traces!*);   % a table from (sign gamma5 . word) to its trace

symbolic procedure split_gamma5 names;
   % The list (sign gamma5 . word) for NAMES, in which gamma5 is moved to the front or is nil.
   begin scalar sign, gamma5, word;
      sign := 1;
      for each name in names do
         if not is_gamma5 name then word := name . word
         else <<gamma5 := not gamma5; if not evenp length word then sign := -sign>>;
      if gamma5 and not is_four_dimensional() then rederr "gamma5 needs vecdim 4";
      return sign . gamma5 . reversip word
   end;

symbolic procedure between_indices word;
   % The sum of words for g(u) WORD g(u), summed over u.
   if null word then {simp ndims!* . nil}
   else if null cdr word then {simp {'difference, 2, ndims!*} . word}
   else if not is_four_dimensional() then
      (simp 2 . append(cdr word, {car word})) .
         for each term in between_indices cdr word collect negsq car term . car word . cdr term
   else if not evenp length word then {simp(-2) . reverse word}
   else {simp 2 . lastcar word . first_items(word, length word - 1),
         simp 2 . append(cdr reverse word, {lastcar word})};

symbolic procedure closest_pair word;
   % The (start . gap) of the nearest two equal names that are neighbours or indices, or nil.
   begin scalar best, gap; integer start;
      for each rest on word do <<
         gap := car rest memq cdr rest and length cdr rest - length(car rest memq cdr rest);
         if gap and (gap = 0 or is_index car rest) and (null best or gap < cdr best) then
            best := start . gap;
         start := start + 1 >>;
      return best
   end;

symbolic procedure shorter_words word;
   % A sum of shorter words that equals WORD, if it has equal neighbours or an index twice.
   begin scalar place, before, rest, after;
      if null(place := closest_pair word) then return nil;
      before := first_items(word, car place);
      rest := pnth(word, car place + 1);
      after := cdr pnth(rest, cdr place + 2);
      return for each term in (if cdr place = 0 then {dot_of(car rest, car rest) . nil}
                               else between_indices first_items(cdr rest, cdr place)) collect
         car term . append(before, append(cdr term, after))
   end;

symbolic procedure least_first word;
   % The rotation of WORD that starts with its least name.
   begin scalar least;
      least := word;
      for each rest on cdr word do if not ordp(car least, car rest) then least := rest;
      return append(least, first_items(word, length word - length least))
   end;

symbolic procedure paired_with(word, sign, factor);
   % The alternating sum, over the names in WORD, of FACTOR of one times the trace of the others.
   begin scalar q; integer place;
      return sum_quotients for each name in word join <<
         place := place + 1;
         q := apply1(factor, name);
         sign := -sign;
         numr q and {multsq(q, dirac_trace(-sign, nil, remove(word, place)))} >>
   end;

symbolic procedure gamma5_trace(sign, p, q, r, rest);
   % From p q r = (p.q) r - (p.r) q + (q.r) p + i eps(p, q, r, u) gamma5 g(u).
   sum_quotients {multsq(dot_of(p, q), dirac_trace(sign, t, r . rest)),
                  multsq(dot_of(p, r), dirac_trace(-sign, t, q . rest)),
                  multsq(dot_of(q, r), dirac_trace(sign, t, p . rest)),
                  multsq(simp 'i,
                         paired_with(rest, sign, function(lambda s; eps_of {p, q, r, s})))};

symbolic procedure new_trace(sign, gamma5, word);
   begin scalar shorter;
      return if shorter := shorter_words word then
            sum_quotients for each term in shorter join
               numr car term and {multsq(car term, dirac_trace(sign, gamma5, cdr term))}
         else if gamma5 then gamma5_trace(sign, car word, cadr word, caddr word, cdddr word)
         else paired_with(cdr word, sign, function(lambda name; dot_of(car word, name)))
   end;

symbolic procedure dirac_trace(sign, gamma5, word);
   % The quotient for SIGN times the trace of WORD, with gamma5 in front if GAMMA5.
   begin scalar key;
      if not evenp length word or gamma5 and length word < 4 then return nil ./ 1;
      if null word then return simp sign;
      key := sign . gamma5 . if gamma5 then word else least_first word;
      return gethash(key, known_traces!*)
         or puthash(key, known_traces!*, new_trace(sign, gamma5, cddr key))
   end;
