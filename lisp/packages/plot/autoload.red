package_alias('(gnuplot), 'plot);
autoload_operators('plot, '(plot));
autoload_functions('plot, '((character_graph 4)));
