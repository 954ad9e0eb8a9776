% Tidying values of gamma, psi and polygamma by their recurrences and reflection formulas.

exports reflected;

global '(known_values!*);

known_values!* := '(
   ((polygamma 1 (quotient 1 4)) plus (expt pi 2) (times 8 catalan))
   ((psi (quotient 1 6)) minus (plus euler_gamma (times 2 (log 2))
                                     (quotient (plus (times 3 (log 3)) (times pi (sqrt 3))) 2))));

symbolic procedure gamma_calls(u, found);
   if atom u then found
   else if car u memq '(gamma psi) and null cddr u or car u eq 'polygamma and fixp cadr u
      then (if is_system_function car u then union({u}, found) else found)
   else <<for each arg in cdr u do found := gamma_calls(arg, found); found>>;

symbolic procedure call_order call;
   if car call eq 'psi then 0 else cadr call;

symbolic procedure with_argument(call, u);
   reverse(u . cdr reverse call);

symbolic procedure moved_call(call, h);
   % CALL with the integer H added to its argument, in terms of CALL.
   if car call eq 'gamma then {'times, call, rising_prefix(cadr call, h)}
   else 'plus . call . for j := min2(h, 0):max2(h, 0) - 1 collect
      {'quotient, (if h < 0 then -1 else 1)*(-1)^call_order call*factorial call_order call,
       {'expt, {'plus, lastcar call, j}, call_order call + 1}};

symbolic procedure mirror_image call;
   % CALL at 1 less its argument, in terms of CALL.
   if car call eq 'gamma then {'quotient, 'pi, {'times, call, {'sin, {'times, 'pi, cadr call}}}}
   else {'times, (-1)^call_order call,
         {'plus, call, subsublis({'!*z . lastcar call},
                                 reval {'df, '(times pi (cot (times pi !*z))), '!*z,
                                        call_order call})}};

symbolic procedure in_terms_of(call, other);
   % CALL in terms of the OTHER call, or nil.
   begin scalar h, image;
      if cdr reverse call neq cdr reverse other then return nil;
      if (h := whole_value closed_value {'difference, lastcar call, lastcar other}) and abs h < 100
         then return moved_call(other, h);
      h := whole_value closed_value {'plus, lastcar call, lastcar other, -1};
      image := with_argument(other, {'difference, 1, lastcar other});
      return h and abs h < 100 and subst(mirror_image other, image, moved_call(image, h))
   end;

symbolic procedure reflected q;
   % The quotient Q with fewer calls of gamma, psi and polygamma, if some are related.
   begin scalar kept, changes, value;
      kept := mapovercar known_values!*;
      for each call in gamma_calls(prepsq q, nil) do
         if find_item(other, kept, value := in_terms_of(call, other))
            then changes := (call . value) . changes
         else kept := call . kept;
      return closed_value sublis(known_values!*, sublis(changes, prepsq q))
   end;
