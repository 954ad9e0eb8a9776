% Remembering what has been found about large prefix forms.
%
% A function that looks into its argument simplifies it once more, and that makes the functions
% inside do the same. Unless the answers are kept, the work doubles with each level of nesting.

exports recalled;

global '(!*sqvar!*);
fluid '(dmode!* subfg!* kord!* !*exp !*mcd !*precise !*rationalize !*expandlogs !*combinelogs
        assumed_sign!*
        known_findings!*  % a table from a function, a form and the settings to the list of a value
        findings_era!*);  % the value of *sqvar* for which that table holds

symbolic procedure recalled(fn, u);
   % The value of the function named FN at U, which is kept until a value or a rule changes.
   begin scalar key;
      if not treesizep(u, 12) then return apply1(fn, u);
      if not(findings_era!* eq !*sqvar!*) or hash!-count known_findings!* > 5000 then <<
         known_findings!* := mkhash(0, 3, 0);
         findings_era!* := !*sqvar!* >>;
      key := {u, fn, dmode!*, subfg!*, kord!*, !*exp, !*mcd, !*precise, !*rationalize,
              !*expandlogs, !*combinelogs, assumed_sign!*};
      return car(gethash(key, known_findings!*) or puthash(key, known_findings!*, {apply1(fn, u)}))
   end;
