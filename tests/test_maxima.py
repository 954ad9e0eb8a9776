"""The Macsyma dialect's simplifier against Maxima's, on seeded random expressions."""

import random
import shutil
import subprocess
import unittest

from support import redstart

LEAVES = ["x", "y", "z", "a", "x", "y", "1", "2", "3", "4", "(-1)", "(-2)", "(1/2)", "(2/3)", "%pi"]
EXPONENTS = ["2", "3", "(-1)", "(-2)", "(1/2)", "n"]
FUNCTIONS = ["sin", "cos", "tan", "exp", "log", "abs", "sinh", "f", "g"]
POINT = "[x=0.71,y=1.37,z=2.11,a=0.29,n=3,f=atan,g=cosh]"
MARK = "@next"


def expression(source, depth, functions):
    """A random expression with every operation in brackets."""
    if depth == 0 or source.random() < 0.15:
        return source.choice(LEAVES)
    inner = expression(source, depth - 1, functions)
    kind = source.choice("++-**/^" + ("ff" if functions else ""))
    if kind == "f":
        return f"{source.choice(FUNCTIONS)}({inner})"
    if kind == "^":
        return f"({inner}^{source.choice(EXPONENTS if functions else EXPONENTS[:4])})"
    return f"({inner}{kind}{expression(source, depth - 1, functions)})"


def script(inputs):
    return "".join(f'print("{MARK}")$\n{line};\n' for line in inputs)


def answers(output, error):
    """The results without white space, and None for each error."""
    return [None if error in text else "".join(text.split()) for text in output.split(MARK)[1:]]


def ours(inputs):
    done = redstart("--dialect", "macsyma", stdin=script(inputs), merge=True)
    return answers(done.stdout, "*****")


def theirs(inputs):
    done = subprocess.run(["maxima", "--very-quiet"], capture_output=True, text=True, timeout=300,
                          input="display2d:false$ linel:10000$\n" + script(inputs), check=True)
    return answers(done.stdout, "an error")


@unittest.skipUnless(shutil.which("maxima"), "Maxima is not installed")
class AgainstMaxima(unittest.TestCase):
    def compare(self, seed, template, functions, share):
        """At least SHARE of the results are the same text, and the rest have the same value."""
        source = random.Random(seed)
        inputs = [template.format(expression(source, 3, functions)) for _ in range(300)]
        rows = list(zip(inputs, ours(inputs), theirs(inputs)))
        self.assertEqual(len(rows), len(inputs))
        differing = [row for row in rows if row[1] != row[2]]
        self.assertLessEqual(len(differing), (1 - share) * len(rows), differing)
        both = [row for row in differing if None not in row]
        gaps = theirs([f"is(cabs(float(rectform(subst({POINT},({mine})-({other})))))<1e-6)"
                       for _, mine, other in both])
        self.assertEqual([row for row, gap in zip(both, gaps) if gap == "false"], [])

    def test_arithmetic(self):
        self.compare(1, "{}", False, 0.99)

    def test_functions_and_roots(self):
        self.compare(2, "{}", True, 0.95)

    def test_expand(self):
        self.compare(3, "expand({})", False, 0.95)

    def test_ratsimp(self):
        self.compare(4, "ratsimp({})", False, 0.98)

    def test_factor(self):
        self.compare(5, "factor({})", False, 0.98)

    def test_derivatives(self):
        self.compare(6, "diff({},x)", False, 0.95)
