% The statements of the physics package.

exports vector, mass, mshell, index, remind, vecdim, nospur, spur;

fluid '(ndims!* lasting_tensors!*);

symbolic procedure vector names;
   % vector p, q: declares vectors.
   <<claim_tensor_names(); mapc(names, function make_vector); nil>>;

symbolic procedure mass equations;
   % mass p = m, k = 0: declares vectors, with the masses that mshell gives them.
   for each u in equations do <<
      if not eqcar(u, 'equal) then wrong_argument('mass, u, "an equation");
      apply1('vector, {cadr u});
      put(cadr u, 'vector_mass, caddr u) >>;

symbolic procedure mshell names;
   % mshell p, k: makes p.p the square of the mass of p, and so on.
   for each name in names do
      if null get(name, 'vector_mass) then wrong_argument('mshell, name, "a vector with a mass")
      else let2({'cons, name, name}, {'expt, get(name, 'vector_mass), 2}, nil, t);

symbolic procedure flag_names(statement, names, property, setting);
   begin
      for each name in names do if not idp name then wrong_argument(statement, name, "a name");
      if setting then flag(names, property) else remflag(names, property);
      rmsubs()
   end;

symbolic procedure index names;
   % index u, v: declares vectors that are summed over where they occur twice.
   <<apply1('vector, names); flag_names('index, names, 'vector_index, t)>>;

symbolic procedure remind names;
   % remind u, v: makes indices ordinary vectors.
   flag_names('remind, names, 'vector_index, nil);

symbolic procedure vecdim args;
   % vecdim d: sets the dimension of vectors, which may be any scalar expression.
   <<simp!* carx(args, 'vecdim); ndims!* := car args; rmsubs()>>;

symbolic procedure nospur lines;
   % nospur l: keeps the Dirac matrices of the line l, instead of taking their trace.
   <<claim_tensor_names(); lasting_tensors!* := t; flag_names('nospur, lines, 'untraced, t)>>;

symbolic procedure spur lines;
   % spur l: takes the traces on the line l again.
   flag_names('spur, lines, 'untraced, nil);
