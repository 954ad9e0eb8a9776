% Arithmetic on standard quotients.

exports addsq, subtrsq, negsq, multsq, multpq, invsq, quotsq, exptsq, cancel, canonsq,
   sum_quotients, product_quotients;

fluid '(!*gcd !*lcm dmode!* asymplis!* wtl!*);

symbolic procedure canonsq q;
   % The quotient Q with its denominator made positive, or monic in a field.
   % A domain's property quotientfn, a function from quotient to quotient, then has the last word.
   begin scalar unit;
      if null denr q then rederr "Zero divisor";
      if null numr q then return nil ./ 1;
      if null dmode!* then return if minusf denr q then negf numr q ./ negf denr q else q;
      if denr q = 1 then return q;
      if flagp(dmode!*, 'field) or fieldp lnc denr q then
         q := quotf(numr q, lnc denr q) ./ made_monic denr q
      else if (unit := quotf(lnc unit_normal denr q, lnc denr q)) neq 1 then
         q := multd(unit, numr q) ./ multd(unit, denr q);
      return if get(dmode!*, 'quotientfn) then apply1(get(dmode!*, 'quotientfn), q) else q
   end;

symbolic procedure made_monic form;
   % FORM over its leading number, which becomes exactly 1 even in an inexact domain.
   if domainp form then 1 else lpow form .* made_monic lc form .+ quotf(red form, lnc form);

symbolic procedure divide_out(numerator, denominator, common);
   canonsq(if common = 1 then numerator ./ denominator
           else quotf!*(numerator, common) ./ quotf!*(denominator, common));

symbolic procedure cancel q;
   % A pair of forms reduced to a standard quotient.
   if denr q = 1 then q
   else if null numr q or null denr q then canonsq q
   else divide_out(numr q, denr q, cancelling_gcd(numr q, denr q));

symbolic procedure after_truncation q;
   % Two products that have no common factor may get one by losing terms.
   if asymplis!* or wtl!* then cancel q else canonsq q;

symbolic procedure add_unlike(p, q);
   % The sum over different denominators. If they were in lowest terms, whatever can cancel from
   % the sum is in the common factor of the two.
   begin scalar common, left, right, numerator, denominator;
      common := if !*lcm then gcdf(denr p, denr q) else cancelling_gcd(denr p, denr q);
      left := quotf!*(denr p, common);
      right := quotf!*(denr q, common);
      numerator := addf(multf(numr p, right), multf(numr q, left));
      denominator := multf(denr p, right);
      return if null numerator or common = 1 then after_truncation(numerator ./ denominator)
         else divide_out(numerator, denominator, cancelling_gcd(numerator,
                            if !*gcd or kernlp denominator then common else denominator))
   end;

symbolic procedure addsq(p, q);
   % The sum of two quotients.
   if null numr p then q
   else if null numr q then p
   else if denr p = denr q then cancel(addf(numr p, numr q) ./ denr p)
   else add_unlike(p, q);

symbolic procedure negsq q;
   % The negative of a quotient.
   negf numr q ./ denr q;

symbolic procedure subtrsq(p, q);
   % The difference of two quotients.
   addsq(p, negsq q);

symbolic procedure multsq(p, q);
   % The product of two quotients.
   begin scalar left, right;
      if denr p = 1 and denr q = 1 then return multf(numr p, numr q) ./ 1;
      if null numr p or null numr q then return nil ./ 1;
      left := cancelling_gcd(numr p, denr q);
      right := cancelling_gcd(numr q, denr p);
      return after_truncation(multf(quotf!*(numr p, left), quotf!*(numr q, right)) ./
                              multf(quotf!*(denr p, right), quotf!*(denr q, left)))
   end;

symbolic procedure multpq(power, q);
   % The product of a POWER and a quotient.
   multsq(!*p2q power, q);

symbolic procedure invsq q;
   % The reciprocal of a quotient.
   canonsq(denr q ./ numr q);

symbolic procedure has_inexact_inverse q;
   flagp(dmode!*, 'approximate) and numr q and domainp numr q and denr q = 1;

symbolic procedure quotsq(p, q);
   % The quotient of two quotients.
   if null numr p and null numr q then rederr "0/0 formed"
   else if has_inexact_inverse q then quotf(numr p, numr q) ./ denr p
   else multsq(p, invsq q);

symbolic procedure exptsq(q, n);
   % A quotient to the integer power N.
   if n < 0 then (if has_inexact_inverse q then invsq exptsq(q, -n) else exptsq(invsq q, -n))
   else if denr q = 1 then exptf(numr q, n) ./ 1
   else after_truncation(exptf(numr q, n) ./ exptf(denr q, n));

symbolic procedure sum_quotients quotients;
   % The sum of a list of quotients. Those over monomials are merged, and the rest added in order.
   begin scalar forms, simple, total;
      total := nil ./ 1;
      for each q in quotients do
         if denr q = 1 then forms := numr q . forms
         else if kernlp denr q then simple := q . simple
         else total := addsq(total, q);
      if simple then total := addsq(total, merge_all(simple, function addsq));
      return addsq(total, sum_forms forms ./ 1)
   end;

symbolic procedure product_quotients quotients;
   % The product of a list of quotients, in order.
   if quotients then merge_all(quotients, function multsq) else 1 ./ 1;
