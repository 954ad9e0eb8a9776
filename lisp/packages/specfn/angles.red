% The modulus and argument of a number, and angles in degrees.

symbolic procedure argument_value z;
   if z = 0 then 0 else numeric_tree(z, nil) and {'atan2, {'impart, z}, {'repart, z}};

special_functions '(
   ((norm z) "the same as abs." (at ((z) (abs z))))
   ((arg z) "the angle of the number Z, above -pi and up to pi."
      (exact argument_value) (arb (arg z)))
   ((deg2rad x) "X degrees in radians." (at ((x) (quotient (times x pi) 180))))
   ((rad2deg x) "X radians in degrees." (at ((x) (quotient (times x 180) pi))))
   ((atan2d y x) "atan2 in degrees." (at ((y x) (quotient (times (atan2 y x) 180) pi)))));

special_functions for each name in '(sin cos tan cot sec csc) join
   {{{mkid(name, 'd), 'x}, concat(name, " of X degrees."),
     {'at, {'(x), {name, '(quotient (times x pi) 180)}}}},
    {{intern concat("a", name, "d"), 'x}, concat("a", name, " in degrees."),
     {'at, {'(x), {'quotient, {'times, {mkid('a, name), 'x}, 180}, 'pi}}}}};

symbolic procedure whole_part(name, x);
   % The number X rounded towards zero, unless it is whole but for rounding error.
   (if not fixp whole then wrong_argument(name, x, "a real number")
    else if evalequal(x, whole) then whole
    else reval {'fix, x})
      where whole = reval {'round, x};

symbolic procedure sexagesimal(name, degrees);
   begin scalar seconds, minutes;
      seconds := aeval {'times, degrees, 3600};
      minutes := whole_part(name, aeval {'quotient, seconds, 60});
      return {'list, minutes/60, remainder(minutes, 60), reval {'difference, seconds, 60*minutes}}
   end;

symbolic procedure degrees_to_parts args;
   % deg2dms x: X degrees as a list of degrees, minutes and seconds.
   sexagesimal('deg2dms, carx(args, 'deg2dms));

symbolic procedure radians_to_parts args;
   % rad2dms x: X radians as a list of degrees, minutes and seconds.
   sexagesimal('rad2dms, {'quotient, {'times, carx(args, 'rad2dms), 180}, 'pi});

symbolic procedure parts_to_degrees args;
   % dms2deg {d, m, s}: the angle in degrees.
   begin scalar parts;
      parts := revlis args;
      if length parts = 1 and eqcar(car parts, 'list) then parts := cdar parts;
      if null parts or length parts > 3 then
         wrong_argument('dms2deg, 'list . parts, "degrees, minutes and seconds");
      return aeval replus for n := 1:length parts collect {'quotient, nth(parts, n), 60^(n - 1)}
   end;

symbolic procedure parts_to_radians args;
   % dms2rad {d, m, s}: the angle in radians.
   aeval {'quotient, {'times, parts_to_degrees args, 'pi}, 180};

deflist('((deg2dms degrees_to_parts) (rad2dms radians_to_parts) (dms2deg parts_to_degrees)
          (dms2rad parts_to_radians)), 'psopfn);
