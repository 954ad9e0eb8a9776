fluid '(backtrace_hook!*);

autoload_functions('tools, '((parse_tool 0) (show_backtrace 1) (check_forms 1) (queue_check 1)));
autoload_hooks('tools, 'rulepath, '((formfn 3)));
autoload_functions('tools, '((path_of_rules 1)));

flag('(parse_tool), 'contextual);
for each word in '(help apropos tr untr trrl untrrl profile) do put(word, 'stat, 'parse_tool);
flag('(profile), 'takes_brackets);

backtrace_hook!* := 'show_backtrace;

define_switch('checkforms, nil, "Check the standard forms that packages hand to the system.");
put('checkforms, 'simpfg, '((t (check_forms t)) (nil (check_forms nil))));

define_option("--check", "FILE", "report the faults in a source file, without running it",
              'queue_check);

package_alias('(rtrace), 'tools);
