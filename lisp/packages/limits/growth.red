% The behaviour of germs at infinity, after Gruntz, "On Computing Limits in a Symbolic Manipulation
% System".
%
% A germ is a quotient in the growing variable x. Its exponentials are calls of held_exp, which the
% simplifier leaves whole. It is expanded in w = e^-h, for the exponential e^h or e^-h in it that
% varies fastest, or else in w = 1/x; the coefficients are germs that vary more slowly.
% A limit is (finite . value), or (infinite . c) where the constant C gives the direction.

exports germ_limit, germ_lead, germ_sign, germ_exponential, germ_logarithm, unbounded_part, is_germ;

fluid '(growing_var!* known_growth!* log_of_scale!* series_reach!* series_length!*
        growth_depth!*);   % how many questions about germs wait for the one at hand

growth_depth!* := 0;

symbolic procedure is_germ u;
   % True if the prefix form or quotient U holds the growing variable.
   smemq(growing_var!*, u);

symbolic procedure remembered(kind, q, fn);
   car(gethash(kind . q, known_growth!*) or <<
      charge_work 300;
      if growth_depth!* > 60 then abandon_work();
      puthash(kind . q, known_growth!*,
              {apply1(fn, q) where growth_depth!* = growth_depth!* + 1}) >>);

% Scales.

symbolic procedure exponents_in(u, found);
   % The arguments of the exponentials in U, each before those inside it, in front of FOUND.
   if atom u then found
   else <<
      for each arg in cdr u do found := exponents_in(arg, found);
      if car u eq 'held_exp and not(cadr u member found) then cadr u . found else found >>;

symbolic procedure fastest_scale u;
   % The germ h of the scale for the prefix form U, or nil if that is 1/x.
   begin scalar fastest;
      for each exponent in reverse exponents_in(u, nil) do <<
         exponent := closed_value exponent;
         if car germ_limit closed_quotient quotsq(exponent, fastest or simp {'log, growing_var!*})
               eq 'infinite then fastest := exponent >>;
      return fastest
         and (if (germ_sign fastest or abandon_work()) < 0 then negsq fastest else fastest)
   end;

symbolic procedure germ_series(u, scale, length);
   % The series of the prefix form U to about LENGTH terms, or nil if that is too few.
   catch('more_terms,
         expand_with(u, {growing_var!* . if scale then constant_series !*k2q growing_var!*
                                     else monomial_series(-1, 1 ./ 1)}))
      where series_reach!* = nil, series_length!* = length,
            log_of_scale!* = negsq(scale or simp {'log, growing_var!*});

symbolic procedure slower_germ(c, scale);
   % The coefficient C as a germ of its own. In the scale 1/x it is one of log x, which becomes x.
   if scale or not is_germ c then c
   else closed_value subst(growing_var!*, {'log, growing_var!*}, prepsq c);

symbolic procedure is_of_logarithm u;
   not is_germ subst(1, {'log, growing_var!*}, u);

symbolic procedure first_term(q, bound);
   % The first term of the germ Q, with a germ as its coefficient. It is nil if Q is zero, or if
   % BOUND is given and the exponent is above that.
   begin scalar u, scale, s, length;
      u := prepsq q;
      if is_of_logarithm u then return 0 . slower_germ(q, nil);
      scale := fastest_scale u;
      length := 2;
      while null(s := germ_series(u, scale, length))
         or not is_decisive(s := pruned_series(s, bound), bound)
         do <<if length = 8 and s and vanishes_at_samples u then return s := nil . nil;
              if (length := 2*length) > 128 then abandon_work() >>;
      return series_terms s and not(bound and is_below_bound(bound, series_valuation s))
         and series_valuation s . slower_germ(cdar series_terms s, scale)
   end;

symbolic procedure is_decisive(s, bound);
   series_terms s or null series_precision s or bound and is_below_bound(bound, series_precision s);

symbolic procedure vanishes_at_samples u;
   every_item('((quotient 17 7) (quotient 41 3) (quotient 1003 11)), function(lambda x;
      unless_abandoned function(lambda();
         quotient_vanishes closed_value subla({growing_var!* . x, 'held_exp . 'exp}, u))));

symbolic procedure germ_lead q;
   % The constant in the leading term of the germ Q, or nil if Q is zero.
   if not is_germ q then not quotient_vanishes q and q
   else remembered('lead, q, function(lambda q;
      (term and germ_lead cdr term) where term = first_term(q, nil)));

symbolic procedure germ_sign q;
   % The sign that the germ Q has in the end, or nil if it is not known.
   (if lead then leading_sign lead else 0) where lead = germ_lead q;

symbolic procedure germ_limit q;
   % The limit of the germ Q.
   if not is_germ q then 'finite . q
   else remembered('limit, q, function(lambda q;
      (if null term then 'finite . (nil ./ 1)
       else if exponent_order(car term, 0) = 0 then germ_limit cdr term
       else 'infinite . germ_lead cdr term)
         where term = first_term(q, 0)));

symbolic procedure unbounded_part q;
   % A simple germ that differs from the germ Q by one with a finite limit.
   begin scalar u, s;
      u := prepsq q;
      if null fastest_scale u then
         for each length in '(4 16) do
            if (s := germ_series(u, nil, length)) and is_below_bound(0, series_precision s)
               then return nil else s := nil;
      return if null s then q
         else closed_value replus for each term in series_terms s join
            (is_below_bound(car term, 0) or car term = 0 and is_germ cdr term) and
               {{'quotient, prepsq cdr term,
                 {'expt, growing_var!*, prepsq exponent_quotient car term}}}
   end;

% Germs as coefficients.

symbolic procedure germ_exponential q;
   % The germ e^Q.
   if not is_germ q then closed_value {'expt, 'e, prepsq q}
   else if minusf numr q then invsq germ_exponential negsq q
   else !*kk2q {'held_exp, prepsq q};

symbolic procedure exponential_series q;
   % The part of Q that grows like log w gives a power of w.
   begin scalar ratio;
      if not is_germ q then return constant_series germ_exponential q;
      ratio := if log_of_scale!* then germ_limit closed_quotient quotsq(q, log_of_scale!*)
         else abandon_work();
      if car ratio eq 'infinite or is_oscillating cdr ratio or smemq('i, cdr ratio) then
         abandon_work();
      return monomial_series(as_exponent cdr ratio,
         germ_exponential closed_quotient subtrsq(q, multsq(cdr ratio, log_of_scale!*)))
   end;

symbolic procedure positive_logarithm factor;
   {'times, cdr factor, if eqcar(car factor, 'held_exp) then cadar factor
                        else if eqcar(car factor, 'sqrt) then {'quotient, {'log, cadar factor}, 2}
                        else {'log, car factor}};

symbolic procedure germ_logarithm q;
   % The germ log Q, with the factors that are plainly positive split off.
   begin scalar terms, rest;
      if germ_sign q = -1 and not smemq('i, q) then
         return addsq(germ_logarithm negsq q, simp '(times i pi));
      for each factor in number_factors prefix_factors(prepsq q, nil) do
         if generic_sign car factor = 1 then terms := positive_logarithm factor . terms
         else rest := factor . rest;
      return closed_value replus({'log, factors_prefix rest} . terms)
   end;

symbolic procedure germ_vanishes q;
   null germ_lead q;

symbolic procedure keeps_from_zero q;
   not is_oscillating q or not is_oscillating germ_lead q or germ_sign q;

symbolic procedure germ_call call;
   % Only a function that is continuous on the whole axis keeps an oscillation bounded.
   if is_oscillating call and not(car call memq '(sin cos sinh cosh tanh atan asinh erf si))
      then abandon_work()
   else if car call eq 'sign and is_germ call then
      simp(germ_sign simp!* cadr call or abandon_work())
   else closed_value call;

for each entry in {'vanishes . function germ_vanishes, 'sign_of . function germ_sign,
                   'invertible . function keeps_from_zero,
                   'exponential . function exponential_series,
                   'logarithm . function germ_logarithm, 'call_value . function germ_call} do
   put('germ_field, car entry, cdr entry);

symbolic procedure held_exp_value args;
   not is_germ args and simp {'expt, 'e, car args};

define_function('held_exp, '(keeps_real), function held_exp_value, '((x) (held_exp x)),
                "held_exp(x): e^x, as limit keeps it while it works.");
put('held_exp, 'series_rule, get('exp, 'series_rule));
put('held_exp, 'signfn, get('cosh, 'signfn));
