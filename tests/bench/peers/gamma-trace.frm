#-
Off statistics;
Vectors p1, ..., p14;
Local F = g_(1, p1, ..., p14);
tracen, 1;
.sort
#$n = termsin_(F);
#write "%$", $n
.end
