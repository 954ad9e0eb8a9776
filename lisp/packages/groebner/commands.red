% The operators of algebraic mode for Groebner bases.

fluid '(term_order!* order_variables!* subfg!*);
global '(gvarslast);

term_order!* := 'lex;
gvarslast := makelist nil;
flag('(gvarslast), 'share);

symbolic procedure kernel_list(name, u);
   begin scalar variables;
      variables := for each item in list_argument(name, u) collect kernel_argument(name, item);
      if repeats variables then wrong_argument(name, aeval u, "variables that are all different");
      return variables
   end;

symbolic procedure order_argument args;
   begin scalar order;
      order := reval car args;
      args := for each arg in cdr args join (if rlistp value then cdr value else {value})
         where value = aeval arg;
      if args then order := order . for each arg in args collect
         (if n > 0 then n else wrong_argument('torder, n, "a positive integer"))
            where n = integer_argument('torder, arg);
      if not attempt order_rows(order, 1) then wrong_argument('torder, order, "a term order");
      return order
   end;

symbolic procedure evaluate_torder args;
   % torder({x, y, ...}, order): sets the variables and the term order, and returns those before.
   begin scalar previous, variables;
      previous := makelist(makelist mapcar(order_variables!*, function sqchk) .
                           (if atom term_order!* then {term_order!*} else term_order!*));
      if null args then return previous;
      args := mapcar(args, function aeval);
      if rlistp car args and cdar args and rlistp cadar args then args := cdar args;
      if rlistp car args then <<variables := kernel_list('torder, car args); args := cdr args>>;
      if args then term_order!* := order_argument args;
      order_variables!* := variables;
      return previous
   end;

symbolic procedure quotient_arguments(name, u);
   for each item in list_argument(name, u) collect expanded_value !*eqn2a item;

symbolic procedure is_constant_kernel kernel;
   kernel eq 'i or eqcar(kernel, 'expt) and fixp cadr kernel and eqcar(caddr kernel, 'quotient)
      and fixp cadr caddr kernel and fixp caddr caddr kernel;

symbolic procedure variables_in quotients;
   sort(for each kernel in kernels_of_all mapcar(quotients, function car) join
           not is_constant_kernel kernel and {kernel},
        function ordop);

symbolic procedure ring_variables(name, quotients, more);
   % The variables for QUOTIENTS: the list in the further arguments MORE, those of torder, or all.
   begin scalar variables;
      if more and cdr more then rederr {name, "has too many arguments"};
      variables := more and kernel_list(name, car more) or order_variables!*
         or variables_in quotients;
      for each q in quotients do
         if xnp(kernels denr q, variables) then wrong_argument(name, prepsq q, "a polynomial");
      return variables
   end;

symbolic procedure term_value(term, variables);
   retimes(prepf cdr term . for each power in pair(variables, car term) join
                               cdr power > 0 and {power_prefix power});

symbolic procedure sorted_value(form, variables);
   % FORM as a prefix form with its terms in the term order.
   replus for each term in groebner_terms(form, variables, term_order!*) join
      (if eqcar(value, 'plus) then cdr value else {value})
         where value = term_value(term, variables);

symbolic procedure basis_value(basis, variables);
   makelist for each form in basis collect negnumberchk sorted_value(form, variables);

symbolic procedure ideal_argument(name, args);
   % The pair of the forms in the first of ARGS and their variables.
   begin scalar quotients;
      if null args then rederr {name, "needs a list of polynomials"};
      quotients := quotient_arguments(name, car args);
      return mapcar(quotients, function car) . ring_variables(name, quotients, cdr args)
   end;

symbolic procedure evaluate_groebner args;
   % groebner({p, ...}, {x, ...}): the reduced Groebner basis. The variables may be left to torder.
   begin scalar ideal;
      ideal := ideal_argument('groebner, args);
      gvarslast := makelist mapcar(cdr ideal, function sqchk);
      return basis_value(groebner_basis(car ideal, cdr ideal, term_order!*) or {nil}, cdr ideal)
   end;

symbolic procedure evaluate_glexconvert args;
   % glexconvert({p, ...}, {x, ...}): the basis of the same ideal under the order lex.
   evaluate_groebner args where term_order!* = 'lex;

symbolic procedure evaluate_preduce args;
   % preduce(p, {q, ...}, {x, ...}): the normal form of P by the polynomials Q.
   begin scalar p, divisors, variables;
      if length args neq 3 then check_arity('preduce, args, 2);
      p := expanded_value !*eqn2a aeval car args;
      divisors := quotient_arguments('preduce, cadr args);
      variables := ring_variables('preduce, p . divisors, cddr args);
      return mk!*sq quotsq(groebner_normal_form(numr p, mapcar(divisors, function car), variables,
                                                term_order!*),
                           denr p ./ 1)
   end;

symbolic procedure evaluate_gspoly args;
   % gspoly(p, q): the S-polynomial of P and Q.
   begin scalar ideal;
      if length args neq 3 then check_arity('gspoly, args, 2);
      ideal := ideal_argument('gspoly, makelist {car args, cadr args} . cddr args);
      if nil memq car ideal then return 0;
      return sorted_value(groebner_s_form(caar ideal, cadar ideal, cdr ideal, term_order!*),
                          cdr ideal)
   end;

symbolic procedure evaluate_gvars args;
   % gvars {p, ...}: the list of the kernels in some polynomials.
   makelist mapcar(variables_in quotient_arguments('gvars, carx(args, 'gvars)), function sqchk);

symbolic procedure sorted_terms(name, args);
   % The values of the terms of the first of ARGS, in the term order.
   begin scalar q, variables;
      if null args then rederr {name, "needs a polynomial"};
      q := expanded_value !*eqn2a aeval car args;
      variables := ring_variables(name, {q}, cdr args);
      return for each term in groebner_terms(numr q, variables, term_order!*) collect
         if denr q = 1 then term_value(term, variables)
         else reval {'quotient, term_value(term, variables), prepf denr q}
   end;

symbolic procedure evaluate_gsort args;
   % gsort p: the polynomial P with its terms in the term order.
   replus sorted_terms('gsort, args);

symbolic procedure evaluate_gsplit args;
   % gsplit p: the list of the leading term of P, in the term order, and the rest.
   (makelist {replus(terms and {car terms}), replus(terms and cdr terms)})
      where terms = sorted_terms('gsplit, args);

symbolic procedure least_cover supports;
   % The fewest variables that include one from each of the lists SUPPORTS.
   if null supports then 0
   else 1 + apply('min, for each variable in car supports collect
      least_cover for each other in supports join not(variable memq other) and {other});

symbolic procedure ideal_dimension(name, args);
   begin scalar ideal, supports;
      ideal := ideal_argument(name, args);
      supports := for each form in groebner_basis(car ideal, cdr ideal, 'revgradlex) collect
         for each power in pair(cdr ideal, caar groebner_terms(form, cdr ideal, 'revgradlex)) join
            cdr power > 0 and {car power};
      supports := sort(supports, function(lambda(a, b); length a < length b));
      return if nil memq supports then -1 else length cdr ideal - least_cover supports
   end;

symbolic procedure evaluate_gdimension args;
   % gdimension {p, ...}: the dimension of the ideal; -1 if it has no zeros.
   ideal_dimension('gdimension, args);

symbolic procedure evaluate_gzerodim args;
   % gzerodim? {p, ...}: t if the polynomials have finitely many common zeros, and otherwise nil.
   ideal_dimension('gzerodim!?, args) <= 0;

symbolic procedure evaluate_idealquotient args;
   % idealquotient({p, ...}, q): a basis of the polynomials whose product with Q is in the ideal.
   begin scalar ideal, q, tag, multiples;
      if length args neq 3 then check_arity('idealquotient, args, 2);
      ideal := ideal_argument('idealquotient,
                              makelist(cadr args . list_argument('idealquotient, car args)) .
                                 cddr args);
      if null(q := caar ideal) then return makelist {1};
      tag := gensym();
      multiples := groebner_basis(multf(addf(!*kk2f tag, -1), q) .
                                     for each form in cdar ideal collect multf(!*k2f tag, form),
                                  tag . cdr ideal, '(lexrevgradlex 1));
      multiples := for each form in multiples join
         numrdeg(form, tag) = 0 and {quotf!*(form, gcdf(form, q))};
      return basis_value(groebner_basis(multiples, cdr ideal, term_order!*) or {nil}, cdr ideal)
   end;

deflist('((groebner evaluate_groebner) (torder evaluate_torder) (preduce evaluate_preduce)
          (gspoly evaluate_gspoly) (gvars evaluate_gvars) (gsort evaluate_gsort)
          (gsplit evaluate_gsplit) (gdimension evaluate_gdimension) (gzerodim!? evaluate_gzerodim)
          (glexconvert evaluate_glexconvert) (idealquotient evaluate_idealquotient)),
        'psopfn);
