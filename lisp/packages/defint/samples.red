% Numerical evidence about a definite integral. A sample pairs each parameter with a number.

exports parameter_samples, sampled_number, sampled_real, dies_away, quadrature_verdict;

fluid '(int_parameters!* are_positive!* !*msg);

symbolic procedure parameter_sample(trial, scale, signed);
   begin integer place;
      return for each name in int_parameters!* collect <<
         place := place + 1;
         name . {'times, sample_value(trial, place - 1),
                 {'expt, scale, remainder(trial/3^remainder(place - 1, 3), 3) - 1},
                 certain_sign name or
                    if signed and evenp(trial/2^remainder(place - 1, 3)) then -1 else 1} >>
   end;

symbolic procedure parameter_samples wide;
   % Samples of moderate size, followed, if WIDE, by very small and very large ones.
   if null int_parameters!* then '(nil)
   else append(for trial := 0:23 collect parameter_sample(trial, 1, not are_positive!*),
               wide and for trial := 0:26 collect
                  parameter_sample(trial, 10^9, not are_positive!*));

symbolic procedure sampled_number(u, sample);
   % The pair of floats for the parts of the prefix form U at SAMPLE, or nil.
   (z and floatp car z and floatp cdr z and z) where z = numeric_value(u, sample, 53);

symbolic procedure sampled_real(u, sample);
   % The float for the prefix form U at SAMPLE if that is real, with infinity as a huge one; or nil.
   if is_infinite_end u then (if atom u then 1.0e300 else -1.0e300)
   else (z and cdr z = 0.0 and car z) where z = sampled_number(u, sample);

symbolic procedure dies_away(u, x, point, sample);
   % True if the prefix form U tends to zero at least as a small power does, as X goes to POINT from
   % above or to infinity.
   begin scalar sizes;
      sizes := for each bits in '(30 60) collect
         sampled_real({'log, {'plus, {'abs, u}, '(expt 2 -1500)}},
                      (x . if point eq 'infinity then 2^bits
                           else {'plus, subla(sample, point), {'expt, 2, -bits}}) . sample);
      return not(nil memq sizes) and (cadr sizes < car sizes - 0.1 or cadr sizes < -1000)
   end;

symbolic procedure oscillates(f, x, points);
   (is_infinite_end car points or is_infinite_end lastcar points) and
      find_item(kernel, nested_kernels(f, x), pairp kernel and
         car kernel memq '(sin cos tan cot sec csc si ci besselj bessely fresnel_s fresnel_c)
            or eqcar(kernel, 'expt) and smemq('i, caddr kernel));

symbolic procedure quadrature(u, x, points);
   attempt replus for each rest on points join cdr rest and
      {reval {'num_int, u, {'equal, x, {'!*interval!*, car rest, cadr rest}}, '(equal accuracy 8)}};

symbolic procedure quadrature_verdict(value, f, x, points, sample);
   % Whether the quotient VALUE is the integral of F along POINTS at SAMPLE: yes, no, or nil if
   % quadrature does not tell. A wave that dies away slowly is not tried.
   begin scalar u, wanted, found;
      u := subla(sample, prepsq f);
      wanted := sampled_number(prepsq value, sample);
      if null wanted or null numeric_tree(u, {x}) or
         oscillates(f, x, points) and not is_damped(u, x, points) then return nil;
      found := quadrature(u, x, subla(sample, points));
      found := found and sampled_number(car found, nil);
      return found and
         if abs(car found - car wanted) + abs(cdr found - cdr wanted)
               <= 1.0e-5*(abs car wanted + abs cdr wanted) + 1.0e-9 then 'yes else 'no
   end;

symbolic procedure is_damped(u, x, points);
   every_item({car points, lastcar points}, function(lambda point; not is_infinite_end point or
      dies_away({'times, {'expt, x, 20}, if atom point then u else subst({'minus, x}, x, u)},
                x, 'infinity, nil)));
