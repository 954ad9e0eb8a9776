% The pattern matcher, and the stacks that hold rules.

create!-package('(match patterns matcher unordered stacks), nil);
