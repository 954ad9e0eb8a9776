% Declared properties of operators and names, from the tables in Fateman's "MACSYMA's General
% Simplifier: Philosophy and Operation". A name's property features lists those it was given.

create!-package('(features kinds rewriting), nil);

exports declare_feature, remove_feature, has_feature, declared_features, is_feature,
   is_operator_feature;

% Each feature, with the flag by which the matcher and the simplifier know it, if there is one.
for each entry in '((additive) (multiplicative) (outative) (linear) (oddfun) (evenfun)
                    (commutative . symmetric) (symmetric . symmetric)
                    (antisymmetric . antisymmetric) (lassociative) (rassociative)
                    (nary . associative)) do <<
   flag({car entry}, 'operator_feature);
   if cdr entry then put(car entry, 'feature_flag, cdr entry) >>;

flag('(integer even odd noninteger rational irrational real imaginary complex constant scalar
       nonscalar increasing decreasing posfun),
     'name_feature);

deflist('((even (integer)) (odd (integer)) (integer (rational)) (rational (real))
          (irrational (real noninteger)) (linear (additive outative)) (commutative (symmetric))),
        'implied_features);

symbolic procedure opposite_features();
   '((even . odd) (integer . noninteger) (rational . irrational) (real . imaginary)
     (scalar . nonscalar) (increasing . decreasing) (oddfun . evenfun) (symmetric . antisymmetric)
     (lassociative . rassociative) (lassociative . nary) (rassociative . nary));

symbolic procedure is_operator_feature word;
   % True if WORD is a feature that changes how the calls of an operator simplify.
   flagp(word, 'operator_feature);

symbolic procedure is_feature word;
   % True if WORD can be declared of a name or of an operator.
   flagp(word, 'operator_feature) or flagp(word, 'name_feature);

symbolic procedure declared_features name;
   % The features that NAME was given, latest first.
   get(name, 'features);

symbolic procedure implies(feature, other);
   feature eq other or find_item(next, get(feature, 'implied_features), implies(next, other));

symbolic procedure some_implies(features, other);
   find_item(feature, features, implies(feature, other)) and t;

symbolic procedure has_feature(name, feature);
   % True if NAME was given FEATURE, or one that implies it.
   some_implies(get(name, 'features), feature);

symbolic procedure set_features(name, features);
   begin
      for each old in get(name, 'features) do
         if get(old, 'feature_flag) then remflag({name}, get(old, 'feature_flag));
      for each new in features do
         if get(new, 'feature_flag) then flag({name}, get(new, 'feature_flag));
      put(name, 'features, features);
      if find_item(feature, features, is_operator_feature feature)
         then put(name, 'rewritefn, 'rewrite_expanded_call)
      else if get(name, 'rewritefn) eq 'rewrite_expanded_call then remprop(name, 'rewritefn);
      if some_implies(features, 'integer) then watch_whole_turns();
      rmsubs()
   end;

symbolic procedure declare_feature(name, feature);
   % Gives NAME the FEATURE. It is an error if that contradicts one that it has.
   begin scalar features, clash;
      if not idp name then typerr(name, "a name to declare");
      if not is_feature feature then typerr(feature, "a property to declare");
      features := union({feature}, get(name, 'features));
      clash := find_item(both, opposite_features(),
                         some_implies(features, car both) and some_implies(features, cdr both));
      if clash then rederr {expression_text name, "cannot be both", car clash, "and", cdr clash};
      set_features(name, features)
   end;

symbolic procedure remove_feature(name, feature);
   % Takes FEATURE from NAME, or all that it has if FEATURE is nil.
   set_features(name, feature and delete(feature, get(name, 'features)));
