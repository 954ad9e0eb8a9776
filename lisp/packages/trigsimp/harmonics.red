% Products and powers of sines and cosines as sums of them.
%
% Each unit angle gets a variable z for its exponential. A cosine is then (z + 1/z)/2 and a sine
% j*(z - 1/z)/2, and the multiplying is that of polynomials. In the result a monomial stands for a
% cosine if its degree in j is even, and for a sine if it is odd: the other halves cancel in pairs.

exports combined_angles;

fluid '(marker_var!*         % the variable j
        unit_angles!*        % (variable direction . n) for each unit angle direction/n
        known_harmonics!*);  % a table from a parity and powers of those variables to a sine or
                             % cosine

marker_var!* := gensym();

symbolic procedure exponential_of angle;
   product_quotients for each term in angle_terms angle collect
      (exptsq(!*k2q car unit, cadr term*(cddr unit/cddr term))
          where unit = find_item(entry, unit_angles!*, cadr entry = car term));

symbolic procedure in_exponentials(call, kind);
   (multsq(1 ./ 2, if car call eq cosine_of kind then addsq(z, invsq z)
                   else multsq(!*k2q marker_var!*, subtrsq(z, invsq z))))
      where z = exponential_of cadr call;

symbolic procedure degree_among(variable, powers);
   (if power then pdeg power else 0) where power = atsoc(variable, powers);

symbolic procedure harmonic(name, multiples);
   gethash(name . multiples, known_harmonics!*) or
      puthash(name . multiples, known_harmonics!*,
              simp {name, 'plus . for each entry in pair(multiples, unit_angles!*) collect
                             {'quotient, {'times, car entry, caddr entry}, cdddr entry}});

symbolic procedure monomial_harmonic(monomial, below, kind);
   % MONOMIAL over the powers BELOW, with a sine or a cosine for its exponentials.
   begin scalar marks, multiples, others;
      marks := degree_among(marker_var!*, cdr monomial);
      multiples := for each unit in unit_angles!* collect
         degree_among(car unit, cdr monomial) - degree_among(car unit, below);
      others := for each power in cdr monomial join
         not(car power eq marker_var!* or atsoc(car power, unit_angles!*)) and {power};
      return multsq(multd(square_sign kind^(marks/2), monomial_form(car monomial . others)) ./ 1,
                    harmonic(if evenp marks then cosine_of kind else sine_of kind, multiples))
   end;

symbolic procedure combined_form(form, kind);
   begin scalar names, q, below, unit_angles!*, known_harmonics!*;
      names := {cosine_of kind, sine_of kind};
      unit_angles!* := for each unit in angle_units calls_of(names, form ./ 1) collect
         gensym() . unit;
      if null unit_angles!* then return form ./ 1;
      known_harmonics!* := mkhash(0, 3, 0);
      q := replace_calls(names, form ./ 1, function(lambda call; in_exponentials(call, kind)));
      below := car monomials denr q;
      return multsq(sum_quotients(for each monomial in monomials numr q collect
                                     monomial_harmonic(monomial, cdr below, kind)),
                    invsq(car below ./ 1))
   end;

symbolic procedure combined_angles q;
   % The quotient Q with each side of its bar linear in sines and cosines.
   <<for each kind in trig_kinds() do
        q := subs2 quotsq(combined_form(numr q, kind), combined_form(denr q, kind));
     q >>;
