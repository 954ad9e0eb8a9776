% Declarations of operators, dependences, kernel order and weights.

exports operator, noncom, depend, nodepend, korder, weight, declare_flag;

fluid '(wtl!* weight_level!* kord!*);

symbolic procedure flat_items items;
   % ITEMS with the items of each list, or name of a list, in its place.
   for each item in items join
      if rlistp item or get(item, 'rtype) eq 'list then flat_items cdr reval item
      else {plain_value item};

symbolic procedure operator names;
   % operator f, g: declares operators. In symbolic mode it makes procedures callable as operators.
   for each name in flat_items names do mkop name;

symbolic procedure operator_code(tree, vars, mode);
   if mode eq 'symbolic then {'flag, mkquote cdr tree, ''opfn}
   else naming_code(cdr tree, vars, {'operator, 'list . formlis(cdr tree, vars, mode)});

put('operator, 'formfn, 'operator_code);

symbolic procedure declare_flag(indicator, names);
   % Gives each of the operators NAMES the flag INDICATOR.
   <<for each name in flat_items names do <<mkop name; flag({name}, indicator)>>; rmsubs()>>;

symbolic procedure flag_code(tree, vars, mode);
   {'declare_flag, mkquote car tree, 'list . formlis(cdr tree, vars, 'algebraic)};

for each word in '(symmetric antisymmetric even odd nonzero linear listargp) do <<
   put(word, 'stat, 'rlis);
   put(word, 'formfn, 'flag_code) >>;

symbolic procedure noncom names;
   % noncom f, g: declares that calls of these operators do not commute with one another.
   for each name in flat_items names do <<mkop name; noncom1 name>>;

symbolic procedure set_dependences(name, args, adding);
   if length args < 2 then rederr {name, "needs a name and what it depends on"}
   else for each u in flat_items {car args} do
      for each variable in flat_items cdr args do depend1(u, variable, adding);

symbolic procedure depend args;
   % depend y, x, ...: declares that y, or each name in a list, depends on the variables.
   set_dependences('depend, args, t);

symbolic procedure nodepend args;
   % nodepend y, x, ...: takes back what depend declared.
   set_dependences('nodepend, args, nil);

symbolic procedure korder args;
   % korder x, y, ...: makes these kernels the first in standard forms. korder nil undoes it.
   <<setkorder for each u in delete(nil, flat_items args) collect kernel_argument('korder, u);
     rmsubs() >>;

symbolic procedure order_restorer();
   (function(lambda(); if kord!* neq leaders then <<setkorder leaders; rmsubs()>>))
      where leaders = kord!*;

restore_after_abandoning 'order_restorer;

symbolic procedure weight equations;
   % weight x = n, ...: gives kernels weights. A term whose weight is above wtlevel is dropped.
   for each equation in flat_items equations do
      begin scalar kernel, amount;
         if not eqexpr equation then wrong_argument('weight, equation, "an equation");
         kernel := kernel_argument('weight, lhs equation);
         amount := integer_argument('weight, rhs equation);
         if amount < 1 then wrong_argument('weight, amount, "a positive weight");
         wtl!* := (kernel . amount) . delasc(kernel, wtl!*);
         rmsubs()
      end;

symbolic procedure set_weight_level args;
   % wtlevel n: sets the greatest weight that a term may have, and returns the one before.
   begin scalar previous;
      previous := weight_level!*;
      if carx(args, 'wtlevel) then weight_level!* := integer_argument('wtlevel, car args);
      rmsubs();
      return previous
   end;

put('wtlevel, 'psopfn, 'set_weight_level);

rlistat '(operator noncom depend nodepend korder weight);
