% Output. A value is arranged as a prefix form (order, arrange, quotients), which is laid out
% (operators, displays, matrices) on a line of several rows (lines). Statements print through
% results, and errors through messages. Fortran, C, LaTeX and structr are packages.

create!-package('(print lines operators displays matrices order arrange quotients results messages
                  names),
                nil);

define_switch('nat, t, "Print in two dimensions. With it off, output can be read back as input.");
define_switch('pri, t, "Arrange results for printing. With it off, they are nested as stored.");
define_switch('allfac, t, "Print the number and the powers common to all terms in front.");
define_switch('div, nil, "Print numerators divided by the simple factors of their denominators.");
define_switch('rat, nil, "Print each group of terms made by factor over its own denominator.");
define_switch('ratpri, t, "Print a quotient with a bar, if its two parts fit on a line.");
define_switch('revpri, nil, "Print sums from the last term to the first.");
define_switch('list, nil, "Print each term of a sum on a line of its own.");
define_switch('nero, nil, "Do not print results and assignments whose value is 0.");
define_switch('nosplit, t, "Break lines between terms and factors rather than inside them.");
define_switch('horner, nil, "Print polynomials nested by Horner's rule.");
define_switch('dfprint, nil, "Print derivatives with subscripts.");
define_switch('fort, nil, "Print results as Fortran statements.");
