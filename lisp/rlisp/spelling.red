% The nearest name to one that is misspelt.

exports nearest_name, suggestion;

symbolic procedure within_edits(a, b, count);
   % True if at most COUNT letters added, dropped, changed or exchanged turn the list A into B.
   if null a or null b then length a + length b <= count
   else if car a eq car b then within_edits(cdr a, cdr b, count)
   else count > 0 and
      (within_edits(cdr a, cdr b, count - 1) or within_edits(cdr a, b, count - 1)
       or within_edits(a, cdr b, count - 1)
       or eqcar(cdr a, car b) and eqcar(cdr b, car a) and within_edits(cddr a, cddr b, count - 1));

symbolic procedure nearest_name(name, candidates);
   % The one of CANDIDATES that NAME is most likely a slip for, or nil. A longer name may have more
   % mistakes in it.
   begin scalar letters, near;
      letters := explode2 name;
      return for count := 1:min2(2, (length letters + 1)/3) do <<
         near := for each other in candidates join
            within_edits(letters, explode2 other, count) and explode2 other neq letters
               and {intern other};
         if near := idsort near then
            return find_item(other, near, eqcar(explode2 other, car letters)) or car near >>
   end;

symbolic procedure suggestion(name, candidates);
   % Words to end a message with, if one of CANDIDATES is near to NAME.
   (near and {concat("(did you mean ", near, "?)")})
      where near = (atom name and nearest_name(name, candidates));
