% The matrices that go to FLINT: those of integers, of residues modulo a small prime, and of
% polynomials over the integers in one kernel. Each procedure returns nil for any other.

exports library_determinant, library_echelon, library_product;

fluid '(!*flint dmode!* current!-modulus);

symbolic procedure is_large(rows, size);
   !*flint and length rows >= size and length car rows >= size;

symbolic procedure small_prime();
   dmode!* eq '!:mod!: and current!-modulus < 2^60 and primep current!-modulus and current!-modulus;

symbolic procedure integer_rows forms;
   % FORMS as rows of integers, if they are integers or residues that FLINT can take.
   if null dmode!* then not any_entry(forms, function pairp) and forms
   else small_prime() and not any_entry(forms, function(lambda form; not domainp form)) and
      map_entries(forms, function(lambda form; if atom form then form else cdr form));

symbolic procedure only_kernel forms;
   % The kernel of FORMS if they are polynomials in just one, and not very sparse.
   begin scalar variables;
      variables := null dmode!* and flint_variables for each row in forms join append(row, nil);
      return length variables = 1
         and not any_entry(forms, function(lambda form; rank form > 20 + 4*termsf form))
         and car variables
   end;

symbolic procedure in_domain n;
   n and from_integer n;

symbolic procedure library_determinant forms;
   % A list of the determinant of the rows of FORMS.
   begin scalar found;
      return if not is_large(forms, 4) then nil
         else if found := integer_rows forms then
            {in_domain flint!-determinant(found, small_prime())}
         else if found := only_kernel forms then {flint!-polynomial!-determinant(forms, found)}
   end;

symbolic procedure library_echelon forms;
   % The reduced echelon form of the rows of FORMS, as (denominator row ...). A kernel that may not
   % be free would make the wrong entries look like pivots.
   begin scalar found;
      if not is_large(forms, 4) then return nil;
      if found := integer_rows forms then return
         (in_domain car echelon . map_entries(cdr echelon, function in_domain))
            where echelon = flint!-echelon(found, small_prime());
      found := only_kernel forms;
      return found and is_free_kernel found and flint!-polynomial!-echelon(forms, found)
   end;

symbolic procedure is_numeric rows;
   not any_entry(rows, function(lambda q; pairp numr q or pairp denr q));

symbolic procedure library_product(a, b);
   % The product of two matrix forms of rational numbers.
   begin scalar columns, scales, product;
      if not(null dmode!* and is_large(a, 6) and is_large(b, 6) and is_numeric a and is_numeric b)
         then return nil;
      columns := tp1 b;
      scales := mapcar(columns, function common_denominator);
      product := flint!-matrix!-product(polynomial_rows a, tp1 polynomial_rows columns);
      return for each row in pair(mapcar(a, function common_denominator), product) collect
         for each entry in pair(cdr row, scales) collect cancel(car entry ./ (car row*cdr entry))
   end;
