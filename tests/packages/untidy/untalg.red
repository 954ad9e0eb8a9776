module untalg;

algebraic;

operator sq, tr;  share untscale;  untscale := 2;
let {sq(~x)^2 => x, sq(~n) => 1 when numberp n and n = 1};
for all x let df(sq x, x) = 1/(2*sq x);
untrules := {tr(~a + ~b) => tr a + tr b}$
array unttab(3);  for i := 0:3 do unttab(i) := i^2;

procedure horner!-at(p, x, v);
   begin scalar r;
      for each c in reverse coeff(p, x) do r := r*v + c;
      if r = 0 then go to zero;
      return untscale*r;
zero: return nothing
   end;

integer procedure fact n; if n < 2 then 1 else n*fact(n - 1);

algebraic procedure split u; (u where untrules);

symbolic;

symbolic procedure simpdouble u; multsq(2 ./ 1, simp car u);
put('double, 'simpfn, 'simpdouble);

% An operator with the name of one in a built-in package that is not loaded yet.
symbolic procedure simpmygcd u; simp 'mine;
put('image_gcd, 'simpfn, 'simpmygcd);

lisp operator mixed;
symbolic procedure mixed u;
   begin scalar v;
      v := algebraic(df(u, x));
      algebraic <<let sq(0) = 0>>;
      return aeval list('plus, v, lisp length '(1 2))
   end;

algebraic <<operator late; let late(~n) => n + 1>>;

endmodule;
end;