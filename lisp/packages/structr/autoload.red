define_switch('savestructr, nil, "Make structr return its result as a list, and print nothing.");

autoload_operators('structr, '(structr));
