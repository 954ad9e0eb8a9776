autoload_operators('polytools, '(pf decompose interpol));
