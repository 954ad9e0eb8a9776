autoload_operators('trigsimp, '(trigsimp trigexpand trigreduce));
