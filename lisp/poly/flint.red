% When FLINT can do the work: integer coefficients, positive degrees, and kernels that commute and
% are not too many for its dense exponent vectors.

exports flint_variables, is_integral;

fluid '(!*flint dmode!* ncmp!* !*mcd);

symbolic procedure is_integral form;
   % True if all the numbers in FORM are integers, and all its degrees are positive and small.
   if domainp form then atom form
   else ldeg form > 0 and ldeg form < 1000000000 and is_integral lc form and is_integral red form;

symbolic procedure flint_variables forms;
   % The kernels of FORMS in order, if FLINT can compute with them; otherwise nil.
   begin scalar variables;
      if not !*flint or flagp(dmode!*, 'convert) or not every_item(forms, function is_integral) then
         return nil;
      variables := kernels_of_all forms;
      if length variables > 200 or ncmp!* and find_item(kernel, variables, noncomp kernel) then
         return nil;
      return sort(variables, function ordop)
   end;
