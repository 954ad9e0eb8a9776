autoload_functions('bigfloat, '((i2bf!: 1) (bfloat 1) (make!:ibf 2) (decimal2internal 2) (bf2flr 1)
   (conv!:bf2i 1) (realrat 1) (mt!: 1) (ep!: 1) (plus!: 2) (difference!: 2) (times!: 2) (minus!: 1)
   (abs!: 1) (plubf 2) (difbf 2) (timbf 2) (divbf 2) (bfsqrt 1) (exptbf 3) (divide!: 3)
   (round!:mt 2) (exp!: 2) (log!: 2) (greaterp!: 2) (lessp!: 2) (equal!: 2) (bfzerop!: 1)
   (minusp!: 1) (msd!: 1) (preci!: 1) (order!: 1) (pi!* 0) (gfrl 1) (gfim 1) (gfplus 2)
   (gfdiffer 2) (gftimes 2) (gfquotient 2)));
