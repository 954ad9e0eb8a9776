% The points of a range at which an expression may be infinite or may jump.
%
% They are zeros of its critical functions. With parameters, the same zeros must lie in the range,
% in the same order, at every sample.

exports break_points;

global '(!!arbint);
fluid '(int_parameters!* are_positive!* !*allbranch !*fullroots !*multiplicities
        breaks_guessed!*);   % set if only samples say that some function has no zero
global '(multiplicities!*);

% A function's property critical lists the critical functions of its argument v. Functions of real
% arguments are meant: a root or an arcsine is continuous all along the real axis.

deflist('((log (v)) (log10 (v)) (sign (v)) (ei (v)) (ci (v)) (chi (v)) (li ((plus v -1)))
          (tan ((cos v))) (sec ((cos v))) (cot ((sin v))) (csc ((sin v))) (coth (v)) (csch (v))
          (atanh ((plus v 1) (plus v -1))) (acoth (v (plus v 1) (plus v -1)))
          (asec (v)) (acsc (v)) (asech (v)) (acsch (v))),
        'critical);

flag('(sin cos sinh cosh tanh sech asin acos atan acot asinh acosh abs erf erfc erfi si shi cbrt
       fresnel_s fresnel_c dilog polylog igamma besselj besseli airy_ai airy_bi airy_aiprime
       airy_biprime lambert_w df), 'continuous);

symbolic procedure no_breaks_known();
   throw('breaks, nil);

symbolic procedure root_sum_criticals(kernel, x);
   % Only the sums that int makes are known: those of multiples of log(x - r).
   if moving_kernels(simp!* cadr kernel, x) = {reval {'log, {'difference, x, caddr kernel}}}
      then {simp!* subst(x, caddr kernel, cadddr kernel)} else no_breaks_known();

symbolic procedure kernel_criticals(kernel, x);
   if atom kernel or flagp(car kernel, 'continuous) then nil
   else if car kernel eq 'root_sum then root_sum_criticals(kernel, x)
   else if car kernel eq 'expt then not is_root_kernel kernel and {simp!* cadr kernel}
   else if get(car kernel, 'critical) then
      for each u in get(car kernel, 'critical) collect simp!* subst(cadr kernel, 'v, u)
   else if get(car kernel, 'valuefn) or get(car kernel, 'dfform) then no_breaks_known();

symbolic procedure is_exponential(kernel, x);
   eqcar(kernel, 'expt) and not depends(cadr kernel, x);

symbolic procedure is_never_zero(form, x);
   % True if no term of FORM is negative, and one is always positive.
   generic_sign prepf form = 1 and find_item(monomial, monomials form,
      null find_item(power, cdr monomial,
                     depends(car power, x) and not is_exponential(car power, x)));

symbolic procedure is_entire(q, x);
   null moving_kernels(1 ./ denr q, x) and every_item(moving_kernels(q, x), function(lambda kernel;
      atom kernel or (is_exponential(kernel, x) or car kernel memq '(sin cos sinh cosh erf erfi si))
         and every_item(inner_quotients kernel, function(lambda arg; is_entire(arg, x)))));

symbolic procedure vanishing_factors(form, x);
   % A power vanishes with its base.
   for each factor in moving_factors(form, x) join
      if kernp(car factor ./ 1) and pairp mvar car factor and car mvar car factor memq '(expt abs)
         then vanishing_factors(numr simp!* cadr mvar car factor, x)
      else not is_never_zero(car factor, x) and {car factor};

symbolic procedure critical_factors(q, x);
   begin scalar found;
      found := vanishing_factors(denr q, x);
      for each kernel in nested_kernels(q, x) do <<
         for each arg in inner_quotients kernel do
            found := union(vanishing_factors(denr arg, x), found);
         for each g in kernel_criticals(kernel, x) do
            found := union(vanishing_factors(numr g, x), found) >>;
      return found
   end;

% Zeros.

symbolic procedure solutions_of(u, x);
   % The user's count of arbitrary integers, and list of multiplicities, stay as they are.
   begin scalar saved, found, !*fullroots, !*multiplicities;
      saved := !!arbint . multiplicities!*;
      found := attempt reval {'solve, u, x} where !*allbranch = t;
      !!arbint := car saved;
      multiplicities!* := cdr saved;
      return found and every_item(cdar found, function(lambda equation;
         eqcar(equation, 'equal) and cadr equation eq x and not smemq('root_of, equation) and
            not smemq(x, caddr equation))) and {mapcar(cdar found, function caddr)}
   end;

symbolic procedure signs_along(u, x, range, sample, count);
   % Whether U is negative, at those of COUNT points of RANGE where it is real. The points are
   % spread evenly in their arctangents.
   begin scalar low, stride, value;
      low := atan(sampled_real(car range, sample) or no_breaks_known());
      stride := (atan(sampled_real(cdr range, sample) or no_breaks_known()) - low)/count;
      return for k := 1:count join <<
         value := numeric_value(u, (x . tan(low + (k - 0.5)*stride)) . sample, 53)
            or no_breaks_known();
         is_zero_datum cdr value and {is_negative_datum car value} >>
   end;

symbolic procedure keeps_its_sign(u, x, range);
   every_item(parameter_samples nil, function(lambda sample;
      length union(signs_along(u, x, range, sample, if sample then 20 else 200), nil) < 2));

symbolic procedure has_no_real_zero(p, x);
   kernels p = {x} and reval {'rlrootno, prepf p} = 0;

symbolic procedure zero_families(p, x, range);
   % Prefix forms for the zeros of the form P; each may have an arbitrary integer.
   begin scalar found;
      if numrdeg(p, x) > 1 and has_no_real_zero(p, x) then return nil;
      if polynomial_degree(p ./ 1, x) memq '(1 2) then
         return mapcar(complex_zeros(p ./ 1, x), function prepsq);
      found := solutions_of(prepf p, x);
      if found then return car found;
      if not keeps_its_sign(prepf p, x, range) then no_breaks_known();
      breaks_guessed!* := t
   end;

symbolic procedure arbitrary_integers u;
   if eqcar(u, 'arbint) then {u}
   else pairp u and union(for each arg in cdr u join arbitrary_integers arg, nil);

symbolic procedure family_members(family, low, high, sample);
   % Those that may be from the float LOW to HIGH. The family must be linear in its integer.
   begin scalar n, start, stride, bounds;
      if null(n := arbitrary_integers family) then return {family};
      if cdr n or depends(reval {'df, family, n := car n}, n) then no_breaks_known();
      start := sampled_number(subst(0, n, family), sample) or no_breaks_known();
      stride := sampled_number(reval {'df, family, n}, sample) or no_breaks_known();
      bounds := if cdr stride neq 0.0 then {-cdr start/cdr stride}
         else if cdr start = 0.0 then {(low - car start)/car stride, (high - car start)/car stride};
      if bounds and abs(car bounds - lastcar bounds) > 200 then no_breaks_known();
      bounds := sort(bounds, function lessp);
      return bounds and
         for k := fix car bounds - 1:fix lastcar bounds + 1 collect subst(k, n, family)
   end;

symbolic procedure is_before(a, b, sample);
   if is_infinite_end a or is_infinite_end b then
      a neq b and (a = '(minus infinity) or b eq 'infinity)
   else (gap and gap > 0) where gap = sampled_real({'difference, b, a}, sample);

symbolic procedure without_repeats(points, sample);
   points and car points . without_repeats(
      for each point in cdr points join is_before(car points, point, sample) and {point}, sample);

symbolic procedure points_inside(families, range, sample);
   % In order from the start of RANGE.
   begin scalar low, high, inside;
      if is_before(cdr range, car range, sample) then
         return reverse points_inside(families, cdr range . car range, sample);
      low := sampled_real(car range, sample) or no_breaks_known();
      high := sampled_real(cdr range, sample) or no_breaks_known();
      inside := for each family in families join
         for each point in family_members(family, low, high, sample) join
            (sampled_number(point, sample) or no_breaks_known()) and sampled_real(point, sample) and
               is_before(car range, point, sample) and is_before(point, cdr range, sample) and
                  {point};
      return without_repeats(sort(inside, function(lambda(a, b); is_before(a, b, sample))), sample)
   end;

symbolic procedure break_points(quotients, x, range);
   % The prefix forms for the ends of RANGE, with the points between at which one of QUOTIENTS
   % may be infinite or may jump; nil if those are not known.
   catch('breaks, begin scalar factors, families, found;
      factors := union(for each q in quotients join critical_factors(q, x), nil);
      if not(counts_as_real car range and counts_as_real cdr range) and
         find_item(q, quotients, not is_entire(q, x)) then no_breaks_known();
      families := for each p in factors join zero_families(p, x, range);
      for each sample in families and parameter_samples t do
         if cdr(found := union({points_inside(families, range, sample)}, found)) then
            no_breaks_known();
      return car range . append(found and revlis car found, {cdr range})
   end);
