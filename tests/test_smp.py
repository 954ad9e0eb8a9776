"""The SMP dialect: files, graphs, and properties of random expressions."""

import random
import unittest
from fractions import Fraction

import test_command_line
from support import redstart

POINT = {"x": Fraction(11, 7), "y": Fraction(-13, 5), "z": Fraction(17, 3)}
AT_POINT = "{" + ",".join(f"{name}->{value}" for name, value in POINT.items()) + "}"


def smp(*lines):
    return redstart("--dialect", "smp", stdin="\n".join(lines) + "\n", merge=True).stdout


def expression(choose, depth):
    """The text of a rational expression, and its value at POINT."""
    if depth == 0:
        leaf = choose([*POINT, "1", "2", "3"])
        return leaf, POINT.get(leaf) or Fraction(leaf)
    (a, u), (b, v) = expression(choose, depth - 1), expression(choose, choose(range(depth)))
    forms = [(f"({a})+({b})", u + v), (f"({a})-({b})", u - v), (f"({a}) ({b})", u * v),
             (f"-({a})^2", -u * u)]
    return choose(forms + ([(f"({a})/({b})", u / v), (f"({b})^-2", v ** -2)] if v else []))


class RandomExpressions(unittest.TestCase):
    cases = [expression(random.Random(seed).choice, 4) for seed in range(120)]

    def test_transformations_keep_the_value(self):
        for form in "{}", "Ex[{}]", "Rat[{}]", "Fac[{}]", "Pf[{},x]", "Cb[Ex[{}],x^$n]":
            printed = smp(*(f"S[{form.format(text)},{AT_POINT}]" for text, _ in self.cases))
            self.assertEqual(printed.split(), [str(value) for _, value in self.cases], form)

    def test_output_reads_back_unchanged(self):
        printed = smp(*(text for text, _ in self.cases)).splitlines()
        self.assertEqual(len(printed), len(self.cases))
        self.assertEqual(smp(*printed).splitlines(), printed)


class Files(test_command_line.InFolder):
    def test_get_is_silent_but_for_pr(self):
        path = self.file("defs", b'sq[$x]:$x^2\n5\nPr["read"];\n')
        self.assertEqual(smp("1", f'Get["{path}"]', "%+sq[3]").split(), ["1", "read", "10"])

    def test_an_error_in_a_file_names_its_line_and_ends_it(self):
        path = self.file("bad.smp", b"a:1\n1/0\na:2\n")
        printed = smp(f'Get["{path}"]; a:3', "a").splitlines()
        self.assertIn("bad.smp:2", printed[0])
        self.assertEqual(printed[1:], ["1"])


class Graphs(unittest.TestCase):
    def heights(self, *lines):
        """The row of the first mark in each column that has one, from left to right."""
        rows = {}
        for row, line in enumerate(smp(*lines).splitlines()):
            for column, letter in enumerate(line):
                if letter == "*":
                    rows.setdefault(column, row)
        return [rows[column] for column in sorted(rows)]

    def test_a_formula_rises(self):
        rows = self.heights("Graph[x^3,x,-1,1]")
        self.assertEqual(rows, sorted(rows, reverse=True))
        self.assertGreater(len(set(rows)), 10)

    def test_a_definition_by_cases_is_a_step(self):
        rows = self.heights("f[$x]:0; f[$x_=$x>0]:1;", "Graph[f[t],t,-1,1]")
        self.assertEqual(len(set(rows)), 2)
        self.assertGreater(rows[0], rows[-1])
