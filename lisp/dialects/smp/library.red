% The library of relations, which S applies on request. A set is read each time it is asked for.

fluid '(the_lexeme!* lexeme_kind!* lexeme_start!* open_brackets!*);

symbolic procedure read_relation text;
   begin scalar the_lexeme!*, lexeme_kind!*, lexeme_start!*, open_brackets!*, channel, previous;
      channel := open!-text text;
      previous := rds channel;
      return unwind!-protect(car read_dialect_statement(), <<close channel; rds previous>>)
   end;

symbolic procedure define_library(name, sets);
   % Each of SETS is (filters relation ...).
   smp_procedures {{name, function(lambda filters;
                       (set and smp_eval('list . mapcar(cdr set, function read_relation)))
                          where set = assoc(filters, sets)), 1, nil}};

define_library('!X!Trig, '(
   ((1 1) "Sin[$x]^2 -> 1-Cos[$x]^2")
   ((1 2) "Cos[$x]^2 -> 1-Sin[$x]^2")
   ((1 3) "Tan[$x] -> Sin[$x]/Cos[$x]" "Cot[$x] -> Cos[$x]/Sin[$x]")
   ((1 4) "Sin[$x] -> (E^(I $x)-E^(-I $x))/(2I)" "Cos[$x] -> (E^(I $x)+E^(-I $x))/2")
   ((2 1) "Sin[$x+$$y] -> Sin[$x] Cos[$$y]+Cos[$x] Sin[$$y]"
          "Cos[$x+$$y] -> Cos[$x] Cos[$$y]-Sin[$x] Sin[$$y]")
   ((2 2) "Sin[($n_=$n<0) $$x] -> -Sin[-$n $$x]" "Cos[($n_=$n<0) $$x] -> Cos[-$n $$x]"
          "Tan[($n_=$n<0) $$x] -> -Tan[-$n $$x]")
   ((2 3) "Sin[$x] Sin[$y] -> (Cos[$x-$y]-Cos[$x+$y])/2"
          "Cos[$x] Cos[$y] -> (Cos[$x-$y]+Cos[$x+$y])/2"
          "Sin[$x] Cos[$y] -> (Sin[$x-$y]+Sin[$x+$y])/2")
   ((2 4) "Sin[2$$x] -> 2Sin[$$x] Cos[$$x]" "Cos[2$$x] -> Cos[$$x]^2-Sin[$$x]^2")
   ((2 5) "Sin[$x]^2 -> (1-Cos[2$x])/2" "Cos[$x]^2 -> (1+Cos[2$x])/2")
   ((2 6) "Sin[$x/2]^2 -> (1-Cos[$x])/2" "Cos[$x/2]^2 -> (1+Cos[$x])/2"
          "Tan[$x/2] -> Sin[$x]/(1+Cos[$x])")));

define_library('!X!Log, '(
   ((1) "Log[$x $$y] -> Log[$x]+Log[$$y]" "Log[$x^$n] -> $n Log[$x]")
   ((2) "Log[$x]+Log[$y] -> Log[$x $y]" "Log[$x]-Log[$y] -> Log[$x/$y]")));

define_library('!X!Gamma, '(
   ((1) "Gamma[($n_=Natp[$n])+$$x] -> ($n-1+$$x) Gamma[$n-1+$$x]")
   ((2) "Gamma[$x] Gamma[1-$x] -> Pi/Sin[Pi $x]" "Gamma[1/2] -> Sqrt[Pi]")
   ((3) "$n! -> Gamma[$n+1]")));
