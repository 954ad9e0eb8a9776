"""A sign that is deduced from facts must hold at a point where the facts do."""

import math
import random
import unittest

from test_maxima import ours

FUNCTIONS = {"exp": math.exp, "atan": math.atan, "sin": math.sin, "cosh": math.cosh, "abs": abs}
SHAPES = ["({}+{})", "({}-{})", "({}*{})", "({}/{})", "({})**2", "({})**3", "({})**(-1)"]


def expression(source, depth):
    if depth == 0:
        return source.choice("xyzxyz12")
    shape = source.choice(SHAPES + SHAPES[:3] + [name + "({})" for name in FUNCTIONS])
    return shape.format(expression(source, depth - 1), expression(source, source.randrange(depth)))


def comparison(source, point, depth):
    """Two expressions, of which the first is clearly the greater at POINT."""
    while True:
        sides = [expression(source, source.randint(0, depth)) for _ in range(2)]
        try:
            values = [eval(side, {**FUNCTIONS, **point}) for side in sides]
        except (ZeroDivisionError, OverflowError):
            continue
        if 1e-6 < values[0] - values[1] and max(map(abs, values)) < 1e6:
            return sides


class Deduction(unittest.TestCase):
    def test_signs_hold_where_the_facts_do(self):
        source = random.Random(1)
        inputs = []
        for _ in range(60):
            point = {name: source.uniform(-3, 3) for name in "xyz"}
            facts = [">".join(comparison(source, point, depth)) for depth in (0, 0, 0, 0, 1, 1, 2)]
            inputs.append(f"(kill(all),member(inconsistent,assume({','.join(facts)})))")
            inputs += ["sign({}-{})".format(*comparison(source, point, 2)) for _ in range(20)]
        results = ours(inputs)
        self.assertEqual(len(results), len(inputs))
        self.assertEqual([row for row in zip(inputs, results)
                          if row[1] not in ("false", "pos", "pz", "pn", "pnz")], [])
        self.assertGreater(results.count("pos"), len(inputs) / 5)
