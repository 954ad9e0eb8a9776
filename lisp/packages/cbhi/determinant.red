% Determinants. Every image of a determinant is the determinant of the image of the matrix.
%
% A matrix is a list of rows of standard forms.

exports determinant_by_images;

symbolic procedure map_entries(rows, fn);
   for each row in rows collect mapcar(row, fn);

symbolic procedure eliminated(row, pivot, prime);
   % ROW without its first entry, which a multiple of the row PIVOT has made zero.
   begin scalar ratio;
      ratio := multf(car row, integer_inverse(car pivot, prime));
      return for each entry in pair(cdr row, cdr pivot) collect
         form_modulo(subtrf(car entry, multf(ratio, cdr entry)), prime)
   end;

symbolic procedure numeric_determinant(rows, prime);
   begin scalar pivot, sign, others;
      if null rows then return 1;
      if null(pivot := find_item(row, rows, car row)) then return nil;
      sign := if evenp(length rows - length(pivot memq rows)) then 1 else -1;
      others := for each row in delete(pivot, rows) collect eliminated(row, pivot, prime);
      return form_modulo(multf(sign*car pivot, numeric_determinant(others, prime)), prime)
   end;

symbolic procedure degree_bound(rows, kernel);
   for each row in rows sum apply('max, for each entry in row collect numrdeg(entry, kernel));

symbolic procedure determinant_modulo(rows, variables, prime);
   if null variables then numeric_determinant(rows, prime)
   else interpolate_images(car variables, degree_bound(rows, car variables), prime,
      function(lambda point;
         {determinant_modulo(map_entries(rows, function(lambda entry;
                                form_modulo(form_at(entry, car variables, point), prime))),
                             cdr variables, prime)}));

symbolic procedure determinant_by_images rows;
   % The determinant of the square matrix ROWS, as a form.
   begin scalar variables, bound;
      variables := ordered_kernels(for each row in rows join append(row, nil));
      bound := for each row in rows product for each entry in row sum form_norm entry;
      return combine_images(bound, function(lambda prime;
         {determinant_modulo(map_entries(rows, function(lambda entry; form_modulo(entry, prime))),
                             variables, prime)}))
   end;
