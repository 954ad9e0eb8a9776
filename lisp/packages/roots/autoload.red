global '(rootsreal rootscomplex);

flag('(rootsreal rootscomplex), 'share);
define_switch('multiroot, t, "List a multiple root as often as it counts.");
package_alias('(roots2), 'roots);
autoload_operators('roots, '(roots roots_at_prec root_val realroots rlrootno isolater nearestroot
                             firstroot rootacc));
autoload_functions('roots, '((isolated_roots 3)));
