% off exp, on factor and off mcd change the shape of a value, and never the value.

fluid '(!*exp !*mcd !*factor !*gcd)$

symbolic procedure random_leaf();
   random_item '(x y x y z 1 2 3 -1 i (sqrt 2) (sqrt x) (sin y) (expt e x))$

symbolic procedure random_expression depth;
   if depth = 0 then random_leaf()
   else (if operator eq 'expt then {'expt, random_expression(depth - 1), random_item '(2 3 -1 -2)}
         else if operator eq 'df then {'df, random_expression(depth - 1), 'x}
         else if operator eq 'sub then {'sub, '(equal y (plus z 1)), random_expression(depth - 1)}
         else {operator, random_expression(depth - 1), random_expression random depth})
      where operator = random_item '(plus plus plus difference times times quotient expt df sub)$

symbolic procedure under(setting, u);
   % SETTING gives exp, mcd, factor and gcd.
   aeval u where !*exp = car setting, !*mcd = cadr setting, !*factor = caddr setting,
                 !*gcd = cadddr setting$

symbolic procedure random_setting();
   random_item '((nil t nil nil) (nil t nil t) (nil t t nil) (t nil nil nil) (t nil nil t)
                 (nil nil nil nil) (nil nil t nil))$

symbolic procedure switch_trial test;
   % TEST takes a setting, an expression that has a value, and that value.
   begin scalar u, value, setting;
      u := random_expression 3;
      setting := random_setting();
      value := attempt aeval u;
      return value and not car(attempt apply3(test, setting, u, car value) or '(nil))
         and {setting, u}
   end$

check_property("the value is kept", 400, function(lambda(); switch_trial function(
   lambda(setting, u, value); aeval {'difference, under(setting, u), value} = 0)))$

check_property("a value that is used again is kept", 200, function(lambda(); switch_trial function(
   lambda(setting, u, value);
      aeval {'difference, under(random_setting(), under(setting, u)), value} = 0)))$

check_property("zero is recognised", 300, function(lambda(); switch_trial function(
   lambda(setting, u, value); under(setting, {'difference, u, reval value}) = 0)))$

check_equal("a value made with exp rebound is expanded later",
            reval under('(nil t nil nil), '(expt (plus x 1) 2)),
            '(plus (expt x 2) (times 2 x) 1))$
