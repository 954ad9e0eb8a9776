autoload_operators('polytools, '(pf decompose interpol continued_fraction));
