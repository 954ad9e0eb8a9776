#-
Off statistics;
Symbols x, y, z, w;
#$f = (1 + x + y + z + w)^20;
#$g = $f + 1;
Local H = mul_($f, $g);
.sort
#$n = termsin_(H);
#write "%$", $n
.end
