% The first stage of the build, run by the bare kernel. It loads the whole system from source,
% writes it out as C, and saves it as an interpreted image.
% Its arguments are the source folder, the folder for the C, the image and the autoload files.

(load!-lisp "boot/reader.lsp")

(prog (files)
  (setq files '(lists text control errors tokens parser statements translate loops procedures
                modules))
 more (boot_load (concat "lisp/rlisp/" (car files) ".red"))
  (cond ((setq files (cdr files)) (go more))))

(load_folder (car (command!-line)) 'rlisp)
(boot_retire boot_public)
(load_folder (car (command!-line)) 'compiler)
(build_core (car (command!-line)) '(rlisp compiler poly match simp print algebraic modes)
            (cadr (command!-line)))
(save_system (caddr (command!-line)) (cdddr (command!-line)))
