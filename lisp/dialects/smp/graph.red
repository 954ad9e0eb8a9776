% Graph, by the package plot.
%
% A formula goes to it as it is. The user's own projections may select by the value of the variable,
% so a curve with one of those in it is evaluated here, point by point.

fluid '(signed_numbers!*);

symbolic procedure no_values u;
   rederr {smp_brief u, "has no numerical values to draw"};

symbolic procedure real_value u;
   find_item(value, {smp_numerical(smp_eval u, 6)}, floatp value);

symbolic procedure sampled_curve(u, x, low, high);
   begin scalar points, place, height;
      for k := 0:200 do <<
         smp_set_value(x, place := low + k*((high - low)/200), nil);
         height := attempt real_value u;
         if height and car height then points := {'list, place, car height} . points >>;
      smp_set_value(x, nil, nil);
      return if points then 'list . reversip points else no_values u
   end;

symbolic procedure formula_curve(u, x, axes);
   if numeric_tree(smp_exact u, {x}) then
      {'equal, cdr axes, subst(car axes, x, general_prefix smp_exact u)}
   else no_values u;

symbolic procedure needs_sampling(u, x);
   not eqcar(u, 'list) and (smp_own_function(u, x) or smemqlp('(!If !Swtch !Mod !Floor), u));

symbolic procedure listed_curves(u, x);
   if eqcar(u, 'list) then for each curve in cdr u join listed_curves(curve, x)
   else if needs_sampling(u, x) then {u}
   else nested_operands('list, {smp_eval u});

symbolic procedure graph_bound u;
   real_value u or rederr {smp_brief u, "is no real number to end a graph at"};

symbolic procedure draw_graph(u, x, low, high);
   begin scalar axes, curves;
      low := graph_bound low;
      high := graph_bound high;
      if not smp_is_user x then rederr {smp_brief x, "cannot be the variable of a graph"};
      axes := uninterned smp_spelling x . uninterned "";
      curves := smp_locally(x, function(lambda();
         for each curve in listed_curves(u, x) collect
            if needs_sampling(curve, x) then sampled_curve(curve, x, low, high)
            else formula_curve(curve, x, axes)));
      if null curves then no_values u;
      character_graph(curves, car axes, low, high) where signed_numbers!* = nil;
      return '!Null
   end;

smp_procedures '((!Graph draw_graph 4 4 nil nil t));
