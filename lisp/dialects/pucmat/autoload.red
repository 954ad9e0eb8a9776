autoload_operators('pucmat, '(pucmat));
