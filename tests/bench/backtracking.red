% Package code, compiled: the queens problem on lists.
symbolic$
on comp$
symbolic procedure attacks(column, distance, placed);
   placed and (car placed = column or abs(car placed - column) = distance
               or attacks(column, distance + 1, cdr placed))$
symbolic procedure queens(free, placed);
   if null free then 1
   else for each column in free sum
      if attacks(column, 1, placed) then 0 else queens(delete(column, free), column . placed)$
<< prin2 queens(for k := 1:12 collect k, nil); terpri() >>$
algebraic$
end;
