% Selectors and constructors for the structures that poly.red describes. They check nothing.

exports numr, denr, lt, red, lpow, lc, mvar, ldeg, tpow, tc, tvar, tdeg, pdeg, domainp, sfp,
   !.!+, !.!*, !.!/, !.!^, !*k2f, !*k2q, !*p2f, !*p2q, !*t2f, !*t2q, !*f2q, !*n2f, !*d2q, !*k2pf,
   lowerind, add_term, end_terms, continues_in;

symbolic inline procedure numr q;
   % The numerator of a standard quotient.
   car q;

symbolic inline procedure denr q;
   % The denominator of a standard quotient.
   cdr q;

symbolic inline procedure lt form;
   % The leading term of a FORM that is not a domain element.
   car form;

symbolic inline procedure red form;
   % The reductum: FORM without its leading term.
   cdr form;

symbolic inline procedure lpow form;
   % The power in the leading term.
   caar form;

symbolic inline procedure lc form;
   % The coefficient in the leading term.
   cdar form;

symbolic inline procedure mvar form;
   % The main variable: the kernel in the leading term.
   caaar form;

symbolic inline procedure ldeg form;
   % The degree of the leading term.
   cdaar form;

symbolic inline procedure tpow term;
   % The power of TERM.
   car term;

symbolic inline procedure tc term;
   % The coefficient of TERM.
   cdr term;

symbolic inline procedure tvar term;
   % The kernel of TERM.
   caar term;

symbolic inline procedure tdeg term;
   % The degree of TERM.
   cdar term;

symbolic inline procedure pdeg power;
   % The degree of POWER.
   cdr power;

symbolic inline procedure domainp form;
   % True if FORM is a domain element.
   atom form or atom car form;

symbolic inline procedure sfp kernel;
   % True if KERNEL is itself a standard form, as it may be under off exp.
   pairp kernel and pairp car kernel;

symbolic inline procedure continues_in(form, kernel);
   % True if KERNEL is the main variable of FORM.
   not domainp form and mvar form eq kernel;

symbolic inline procedure !.!^(kernel, degree);
   % kernel .^ degree: a power.
   kernel . degree;

symbolic inline procedure !.!*(power, coefficient);
   % power .* coefficient: a term.
   power . coefficient;

symbolic inline procedure !.!+(term, reductum);
   % term .+ reductum: a form.
   term . reductum;

symbolic inline procedure !.!/(numerator, denominator);
   % numerator ./ denominator: a quotient.
   numerator . denominator;

symbolic inline procedure !*t2f term;
   % The form of one term.
   term .+ nil;

symbolic inline procedure !*p2f power;
   % The form of one power.
   power .* 1 .+ nil;

symbolic inline procedure !*k2f kernel;
   % The form of a kernel. Packages give it fresh copies too, so it is made unique.
   !*p2f(unique_kernel kernel .^ 1);

symbolic inline procedure !*f2q form;
   % The quotient of FORM over 1.
   form ./ 1;

symbolic inline procedure !*t2q term;
   % The quotient of one term.
   !*t2f term ./ 1;

symbolic inline procedure !*p2q power;
   % The quotient of one power.
   !*p2f power ./ 1;

symbolic inline procedure !*k2q kernel;
   % The quotient of a kernel, as *k2f makes it.
   !*k2f kernel ./ 1;

symbolic inline procedure !*n2f n;
   % The form of the integer N.
   if n = 0 then nil else n;

symbolic inline procedure !*d2q n;
   % The quotient of the number N.
   !*n2f n ./ 1;

symbolic inline procedure !*k2pf kernel;
   % A sum of one term, KERNEL, whose coefficient is the quotient 1.
   {kernel . (1 ./ 1)};

symbolic inline procedure lowerind index;
   % INDEX as a lower index, which is written with a minus sign.
   {'minus, index};

% A form is built from its leading term on, in two variables that start as nil: HEAD for the
% whole and LAST for its last cell.

symbolic smacro procedure add_term(head, last, term);
   % Adds TERM at the end of the form being built.
   if last then last := setcdr(last, term .+ nil) else head := last := term .+ nil;

symbolic inline procedure end_terms(head, last, reductum);
   % The form that has been built, continued by REDUCTUM.
   if last then <<setcdr(last, reductum); head>> else reductum;
