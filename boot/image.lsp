% The last stage of the build, run by the program once its compiled modules have started.
% Its arguments are the image to write and the packages' autoload files.

(save_system (car (command!-line)) (cdr (command!-line)))
