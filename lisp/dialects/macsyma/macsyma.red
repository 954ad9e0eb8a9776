% The Macsyma dialect, after Fateman's "MACSYMA's General Simplifier: Philosophy and Operation".
%
% As in the paper, a statement is parsed, evaluated, simplified and formatted. Its values are
% general forms, with these besides:
%
%    (*plus* ...), (*times* ...), (*expt* a b), (minus a), (quotient a b)
%                               arithmetic as it was written, in programs and under simp:false
%    (head index ...)           a subscripted name, where HEAD has the property subscripts_of
%    (head argument ...)        a noun, where HEAD has the property verb
%    (*rat* u), (*factors* n), (taylor* ...)
%                               special forms, which have the property plain_fn
%
% What a head does is on its property list: macsyma_special is a function of the arguments as they
% are written, macsyma_builtin (function least most) one of their values, macsyma_function the
% user's lambda form, and macsyma_simplifier its own simplifier for the general representation.

create!-package('(macsyma grammar writer variables evaluate control logic facts simplifiers
                  functions dot bridge parts lists algebra trigonometry calculus series
                  declarations rules ev),
                nil);

load_builtin 'dialectkit;
load_builtin 'general;
load_builtin 'assume;
load_builtin 'advice;
load_builtin 'taylor;

exports macsyma_name, macsyma_word, macsyma_vocabulary, macsyma_builtins, macsyma_specials,
   macsyma_boolean, macsyma_done, macsyma_needs;

global '(statcounter);
fluid '(the_syntax!* expression_writer!* before_simplifier!* own_simplifier!* after_simplifier!*
        signed_numbers!* operator_rank!*
        last_value!*);   % the value of the last statement

symbolic procedure macsyma_name spelling;
   % The name that the string SPELLING stands for in the Macsyma dialect.
   dialect_name spelling where the_syntax!* = 'macsyma;

symbolic procedure macsyma_word u;
   % REDUCE's identifier with the spelling of U, if that is a name; otherwise nil.
   idp u and intern name_spelling u;

symbolic procedure macsyma_vocabulary entries;
   % As define_vocabulary, for the Macsyma dialect. A name sorts by its spelling there.
   for each entry in entries do <<
      define_vocabulary {entry} where the_syntax!* = 'macsyma;
      if car explode2 cadr entry eq '!* then put(cadr entry, 'order_name, uninterned car entry) >>;

symbolic procedure macsyma_builtins entries;
   % Defines functions by entries (spelling function least most), which bound the count of their
   % arguments. The function takes one list of them unless MOST, which may be left out, is LEAST.
   for each entry in entries do put(macsyma_name car entry, 'macsyma_builtin, cdr entry);

symbolic procedure macsyma_specials entries;
   % As macsyma_builtins, for functions that take their arguments unevaluated.
   for each entry in entries do
      put(if idp car entry then car entry else macsyma_name car entry, 'macsyma_special, cdr entry);

symbolic procedure macsyma_boolean condition;
   % true or false, for a Lisp CONDITION.
   if condition then 'true else 'false;

symbolic procedure macsyma_done();
   % The value of a command that has no other.
   macsyma_name "done";

symbolic procedure macsyma_needs(spelling, u, what);
   % Signals that the function SPELLING was given the general form U where it needs WHAT.
   rederr {spelling, "needs", what, "but got", macsyma_text u};

macsyma_vocabulary '(("%e" e) ("%i" i) ("%pi" pi) ("inf" infinity) ("minf" !*minf!*) ("true" true)
   ("false" false) ("initial" initial) ("global" global) ("signum" sign) ("lambda" !*lambda!*)
   ("equal" !*equal!*) ("notequal" !*notequal!*) ("conjugate" !*conjugate!*) ("%" !*last!*)
   ("%gamma" euler_gamma) ("mod" !*mod!*));

% Of calls with the same arguments, those of the user's functions are least, and then go by rank.

for each entry in '((0 floor ceiling max min)
                    (1 sqrt exp log sin cos tan cot sec csc asin acos atan acot asec acsc sinh cosh
                       tanh coth sech csch asinh acosh atanh acoth asech acsch atan2 erf gamma
                       binomial zeta)
                    (2 abs factorial)) do
   for each name in cdr entry do <<
      macsyma_vocabulary {{id2string name, name}};
      put(name, 'macsyma_rank, car entry) >>;

% The language.

symbolic procedure read_statement();
   read_dialect_statement() where the_syntax!* = 'macsyma;

symbolic procedure skip_between();
   skip_dialect_blanks() where the_syntax!* = 'macsyma;

symbolic procedure skip_faulty start;
   skip_dialect_statement start where the_syntax!* = 'macsyma;

symbolic procedure prompt_text number;
   concat("(%i", number, ") ");

symbolic procedure evaluated_twice tree;
   % TREE with the value of each part that has two quotes in front of it.
   if atom tree or car tree eq '!:rn!: then tree
   else if car tree eq '!*twice!* then macsyma_eval evaluated_twice cadr tree
   else car tree . mapcar(cdr tree, function evaluated_twice);

symbolic procedure statement_value tree;
   begin
      if smemq('!*last!*, tree) then
         put('!*last!*, 'macsyma_value,
             (if other then from_reduce other else last_value!*) where other = foreign_result());
      return macsyma_eval(if smemq('!*twice!*, tree) then evaluated_twice tree else tree)
   end;

symbolic procedure evaluate_statement statement;
   begin scalar value;
      value := with_macsyma_options function(lambda(); statement_value car statement)
         where the_syntax!* = 'macsyma, expression_writer!* = function macsyma_text,
               signed_numbers!* = t, operator_rank!* = 'macsyma_rank,
               before_simplifier!* = 'macsyma_before, own_simplifier!* = 'macsyma_simplifier,
               after_simplifier!* = 'macsyma_after;
      put(macsyma_name concat("%o", statcounter), 'macsyma_value, last_value!* := value);
      offer_result function(lambda(); offered_prefix value);
      return value
   end;

symbolic procedure print_value(statement, value);
   cdr statement neq '!$ and with_macsyma_options function(lambda();
      macsyma_display(if terminalp() then {concat("(%o", statcounter, ")"), value} else {value},
                      t));

define_language('macsyma, '((reader read_statement) (evaluator evaluate_statement)
                            (printer print_value) (prompt prompt_text) (skipper skip_between)
                            (recovery skip_faulty)));
