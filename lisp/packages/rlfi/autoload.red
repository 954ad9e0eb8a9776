define_switch('latex, nil, "Print results as LaTeX formulas.");

autoload_functions('rlfi, '((write_latex 3)));
define_notation('latex, 'write_latex);
