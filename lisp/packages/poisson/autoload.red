autoload_operators('poisson, '(poissimp poisplus poistimes poisexpt poisdiff poisint poissubst
                               poistrim));
