% The work of the switches expandlogs and combinelogs.

create!-package('(logarithms), nil);

exports expand_logarithm, combine_logarithms;

fluid '(!*exp !*mcd !*precise !*expandlogs !*combinelogs);

symbolic procedure factor_logarithm u;
   % The logarithm of the factor U, as a prefix form, if U may leave a logarithm.
   if eqcar(u, 'sqrt) then {'quotient, {'log, cadr u}, 2}
   else if eqcar(u, 'expt) and may_split cadr u and counts_as_real caddr u then
      {'times, caddr u, {'log, cadr u}}
   else {'log, u};

symbolic procedure kept_logarithm factors;
   % With precise off, what is below the bar is parted from what is above it.
   begin scalar above, below;
      below := for each factor in factors join cdr factor < 0 and {car factor . -cdr factor};
      above := for each factor in factors join cdr factor > 0 and {factor};
      if !*precise or null below or not counts_as_real factors_prefix factors then
         return {'log, factors_prefix factors};
      if above = '((-1 . 1)) then <<below := car above . below; above := nil>>;
      return {'difference, {'log, factors_prefix above}, {'log, factors_prefix below}}
   end;

symbolic procedure expand_logarithm u;
   % The quotient for the logarithm of the simplified prefix form U if it splits, and otherwise nil.
   begin scalar factors, terms, kept, split;
      factors := number_factors prefix_factors(u, nil);
      for each factor in factors do
         if may_split car factor and not bears_sign(factor, factors)
               and not(!*precise and eqcar(car factor, 'plus)) then
            terms := {'times, cdr factor, factor_logarithm car factor} . terms
         else kept := factor . kept;
      split := kept_logarithm reversip kept;
      return (terms or car split neq 'log) and (kept or terms neq {{'times, 1, {'log, u}}})
         and simp('plus . split . terms)
   end;

% A term is (cofactor coefficient . argument), where the cofactor is a list of powers.

symbolic procedure logarithmic_terms monomial;
   begin scalar logs;
      logs := for each power in cdr monomial join eqcar(car power, 'log) and {power};
      return logs and null cdr logs and pdeg car logs = 1 and fixp car monomial
         and abs car monomial <= 1000
         and {delete(car logs, cdr monomial) . car monomial . cadr caar logs}
   end;

symbolic procedure may_join u;
   may_split u or not !*precise and counts_as_real u and null generic_sign u;

symbolic procedure joinable terms;
   % Those of TERMS whose arguments are positive, and one other that has no coefficient.
   append(for each term in terms join may_join cddr term and {term},
          (other and {other}) where other = find_item(term, terms,
                                                      cadr term = 1 and not may_join cddr term));

symbolic procedure joining_change terms;
   % What must be added to a sum to join its TERMS, which have one cofactor.
   if null terms or null cdr terms and abs cadar terms = 1 then nil ./ 1
   else multsq(monomial_form(1 . caar terms) ./ 1,
      simp {'difference,
            {'log, factors_prefix for each term in terms collect cddr term . cadr term},
            'plus . for each term in terms collect {'times, cadr term, {'log, cddr term}}});

symbolic procedure joined form;
   begin scalar terms, cofactors;
      terms := mapcan(monomials form, function logarithmic_terms);
      cofactors := union(mapcar(terms, function car), nil);
      return sum_quotients((form ./ 1) . for each cofactor in cofactors collect
         joining_change joinable for each term in terms join car term = cofactor and {term})
   end;

symbolic procedure joined_sum kernel;
   sfp kernel and (packed_quotient combine_logarithms(kernel ./ 1) where !*exp = nil);

symbolic procedure combine_logarithms q;
   % The quotient Q with the sums of logarithms on each side of its bar joined.
   begin scalar !*expandlogs, !*combinelogs, !*exp;
      !*exp := t;
      if !*mcd and find_item(kernel, kernels_of_all {numr q, denr q}, sfp kernel) then
         q := substitute_kernels(q, function joined_sum);
      return if find_item(kernel, kernels_of_all {numr q, denr q}, eqcar(kernel, 'log))
         then subs2 quotsq(joined numr q, joined denr q)
      else q
   end;
