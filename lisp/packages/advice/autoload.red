autoload_operators('advice, '(tellsimp tellsimpafter remrule));
autoload_functions('advice, '((add_exponential_rules 1)));

define_switch('demoivre, nil, "Write e^(a + i*b) as e^a*(cos(b) + i*sin(b)).");
define_switch('exponentialize, nil, "Write circular and hyperbolic functions as powers of e.");

for each name in '(demoivre exponentialize) do
   put(name, 'simpfg, {{t, {'add_exponential_rules, mkquote name}}, '(nil (rmsubs))});
