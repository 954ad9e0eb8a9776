autoload_functions('surds, '((rationalizesq 1) (cancel_families 1) (merge_spellings 1)));
