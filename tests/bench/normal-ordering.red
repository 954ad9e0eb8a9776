% Noncommuting operators put in normal order by rules.
operator an, cr$
noncom an, cr$
let an(~j)*cr(~k) => cr(k)*an(j) + (if j = k then 1 else 0),
    an(~j)*an(~k) => an(k)*an(j) when j > k,
    cr(~j)*cr(~k) => cr(k)*cr(j) when j > k$
field := an(1) + cr(1) + x*(an(2) + cr(2))$
power := 1$
for k := 1:14 do power := power*field$
write length power, " ", length((an(1) + cr(1))^24);
end;
