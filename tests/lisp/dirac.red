% Traces and contractions agree with explicit 4 by 4 Dirac matrices.

algebraic <<
   vector p1, p2, p3, p4, p5, p6;
   index u, v;
   gamma0 := mat((1, 0, 0, 0), (0, 1, 0, 0), (0, 0, -1, 0), (0, 0, 0, -1));
   gamma1 := mat((0, 0, 0, 1), (0, 0, 1, 0), (0, -1, 0, 0), (-1, 0, 0, 0));
   gamma2 := mat((0, 0, 0, -i), (0, 0, i, 0), (0, i, 0, 0), (-i, 0, 0, 0));
   gamma3 := mat((0, 0, 1, 0), (0, 0, 0, -1), (-1, 0, 0, 0), (0, 1, 0, 0));
   gamma5 := i*gamma0*gamma1*gamma2*gamma3 >>$

symbolic procedure slashed name;
   if name eq 'a then 'gamma5
   else 'plus . for k := 0:3 collect {'times, nth(get(name, 'components), k + 1), mkid('gamma, k)}$

symbolic procedure explicit_trace word;
   simp!* {'quotient, {'trace, 'times . '(expt gamma0 0) . mapcar(word, function slashed)}, 4}$

symbolic procedure explicit_value(words, indices);
   % The product of the traces of WORDS, summed over INDICES with the metric (+, -, -, -).
   if null indices then product_quotients mapcar(words, function explicit_trace)
   else sum_quotients for k := 0:3 collect <<
      put(car indices, 'components, for j := 0:3 collect if j = k then 1 else 0);
      multsq(simp(if k = 0 then 1 else -1), explicit_value(words, cdr indices)) >>$

symbolic procedure kernel_value kernel;
   if eqcar(kernel, 'cons) then explicit_trace cdr kernel
   else if eqcar(kernel, 'eps) then multsq(simp '(minus i), explicit_trace('a . cdr kernel))$

symbolic procedure inserted(name, word);
   (append(first_items(word, place), name . cdr pnth(nil . word, place + 1)))
      where place = random(length word + 1)$

symbolic procedure random_word size;
   for n := 1:size collect mkid('p, random_between(1, 6))$

symbolic procedure with_indices(words, indices);
   % WORDS with each of INDICES twice, and perhaps gamma5, in random places.
   <<for each name in append(indices, append(indices, nlist('a, random 3))) do
        (car place := inserted(name, car place)) where place = pnth(words, 1 + random length words);
     words >>$

symbolic procedure trace_law(sizes, deferred);
   begin scalar indices, words, u, got;
      for n := 1:6 do put(mkid('p, n), 'components, for k := 0:3 collect random_between(-3, 3));
      indices := random_item '(() (u) (u v));
      words := with_indices(mapcar(sizes, function random_word), indices);
      u := 'times . for each entry in pair(first_items('(l j), length words), words) collect
         'g . entry;
      if deferred then <<apply1('nospur, '(l)); u := aeval u; apply1('spur, '(l))>>;
      got := substitute_kernels(simp!* u, function kernel_value);
      return not(aeval {'difference, prepsq got, prepsq explicit_value(words, indices)} = 0)
         and words
   end$

check_property("the trace of one line", 40, function(lambda(); trace_law({2*random 5}, nil)))$
check_property("the traces of two lines", 40,
               function(lambda(); trace_law(random_item '((2 2) (3 3) (4 2) (4 4) (3 1)), nil)))$
check_property("a line that is traced later", 30,
               function(lambda(); trace_law(random_item '((4) (6) (3 3) (4 2)), t)))$

algebraic vecdim d$

check_property("contraction in any dimension is that of the metric", 20, function(lambda();
   begin scalar word, summed, open;
      word := inserted('u, inserted('v, random_word(2*random 4)));
      summed := aeval('g . 'l . subst('u, 'v, word));
      apply1('remind, '(u v));
      open := aeval('g . 'l . word);
      apply1('index, '(u v));
      return not(aeval {'difference, summed, {'times, open, '(cons u v)}} = 0) and word
   end))$
