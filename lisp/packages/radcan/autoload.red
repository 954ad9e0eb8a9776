autoload_operators('radcan, '(ratsimp radcan));
