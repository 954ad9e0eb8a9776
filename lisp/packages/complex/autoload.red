define_switch('complex, nil, "Treat a + b*i as one coefficient.");
declare_domain('complex, '!:gi!:, 'complex);
declare_domain('complex!-rational, '!:crn!:, 'complex);
flag('(!:crn!:), 'field);
flag('(!:gi!: !:crn!:), 'complex_domain);
flag('(!:gi!: !:crn!:), 'unordered);
put('!:rn!:, 'complex_tag, '!:crn!:);
put('!:crn!:, 'real_tag, '!:rn!:);
