"""plot: the points that gnuplot is given, the files that it writes, and life without it."""

import math
import os
import re
import shutil
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

from support import redstart

NO_DISPLAY = {"DISPLAY": "", "WAYLAND_DISPLAY": ""}
RECORDER = '#!/bin/sh\necho "$1" > option\ncp "$2" script\nexit {}\n'


class Plots(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def run_here(self, program, **env):
        done = redstart(stdin=program, cwd=self.folder, env={**NO_DISPLAY, **env}, merge=True)
        return done.stdout

    def recorded(self, program, status=0, **env):
        """Run with a gnuplot that only keeps its script."""
        (self.folder / "gnuplot").write_text(RECORDER.format(status))
        (self.folder / "gnuplot").chmod(0o755)
        return self.run_here(program, PATH=f"{self.folder}:{os.environ['PATH']}", **env)


class Points(Plots):
    def strokes(self, arguments, before=""):
        self.assertNotIn("*****", self.recorded(f'{before} plot({arguments}, output = "a.svg");'))
        self.script = (self.folder / "script").read_text()
        data = "".join(re.findall(r"(?s)<< END\n(.*?)END\n", self.script))
        return [[tuple(map(float, line.split())) for line in block.strip().splitlines()]
                for block in data.split("\n\n") if block.strip()]

    def axis(self, name):
        return tuple(map(float, re.search(name + r"range \[(.*):(.*)\]", self.script).groups()))

    def test_a_smooth_curve_is_one_stroke_of_right_points(self):
        [stroke] = self.strokes("sin x, x = (0 .. 10)")
        self.assertEqual((stroke[0][0], stroke[-1][0]), (0, 10))
        for x, y in stroke:
            self.assertAlmostEqual(y, math.sin(x), 12)

    def test_poles_and_jumps_leave_gaps_and_steep_slopes_do_not(self):
        for formula, count in [("tan x", 5), ("1/x", 2), ("1/(x - 1)^2", 2), ("log abs x", 2),
                               ("floor(x/2)", 6), ("x/abs x", 2), ("sqrt(x^2 - 1)", 2),
                               ("atan(1/x)", 2), ("tanh(10000*x)", 1), ("exp(-100*x^2)", 1),
                               ("exp(20*x)", 1), ("sin x/x", 1), ("gamma x", 6), ("3", 1)]:
            with self.subTest(formula):
                self.assertEqual(len(self.strokes(f"{formula}, x = (-4.9 .. 5)")), count)

    def test_only_a_pole_cuts_the_range(self):
        self.strokes("tan x, x = (0 .. pi/2)")
        self.assertLess(self.axis("y")[1], 20)
        self.strokes("exp x, x = (0 .. 30)")
        self.assertGreater(self.axis("y")[1], math.exp(30))

    def test_a_given_range_clips(self):
        [stroke] = self.strokes("y = x^3, x = (-2 .. 2), y = (-1 .. 1)")
        self.assertEqual((stroke[0][1], stroke[-1][1], self.axis("y")), (-1, 1, (-1, 1)))

    def test_procedures_and_rules_are_evaluated_at_each_point(self):
        for definition in ["procedure f x; if x < 0 then -1 else x;",
                           "operator f; let {f(~x) => -1 when x < 0, f(~x) => x when x >= 0};"]:
            left, right = self.strokes("f(a*x), x = (-1 .. 1)", definition + " a := 2$")
            self.assertEqual((left[0], right[-1]), ((-1, -1), (1, 2)))

    def test_rounded_and_the_package_name(self):
        [stroke] = self.strokes("0.5*x, x = (0 .. pi)", "load_package gnuplot; on rounded;")
        self.assertAlmostEqual(stroke[-1][1], math.pi/2, 9)

    def test_circles(self):
        for subject in ["x^2 + y^2 = 4, x = (-3 .. 3), y = (-3 .. 3)",
                        "point(2*cos u, 2*sin u), u = (0 .. 2*pi)"]:
            points = sum(self.strokes(subject), [])
            self.assertGreater(len(points), 200)
            self.assertLess(max(abs(math.hypot(*point) - 2) for point in points), 0.001)

    def test_a_pole_does_not_solve_an_equation(self):
        points = sum(self.strokes("1/(x - 0.01) = 1 + y^2, x = (-2 .. 2), y = (-2 .. 2)"), [])
        self.assertGreater(min(x for x, _ in points), 0.2)

    def test_lists_of_points(self):
        self.assertEqual(self.strokes("p", "p := {{{0, 0}, {1, 1/2}}, {{2, 1}, {3, 0}}}$"),
                         [[(0, 0), (1, 0.5)], [(2, 1), (3, 0)]])

    def test_surfaces(self):
        rows = self.strokes("x - 2*y, x = (0 .. 2), y = (0 .. 1), points = 2")
        self.assertEqual(rows, [[(x, y, x - 2*y) for y in (0, 0.5, 1)] for x in (0, 1, 2)])
        for row in self.strokes("1/(y - 0.11), x = (0 .. 1), y = (-1 .. 1), z = (-200 .. 200)"):
            self.assertEqual(sum(math.isnan(z) for _, _, z in row), 1)


class Devices(Plots):
    def test_a_display_gets_a_window(self):
        self.assertEqual(self.recorded("plot(x)$", DISPLAY="any").strip(), "")
        self.assertEqual((self.folder / "option").read_text(), "--persist\n")

    def test_without_a_window_there_are_characters(self):
        picture = self.run_here("plot(x)$").strip()
        self.assertIn("*****", self.run_here("plot(1)$"))
        for output in [self.recorded("plot(x)$", 3, DISPLAY="any"),
                       self.run_here("plot(x)$", DISPLAY="any", PATH="/nowhere")]:
            self.assertIn("install the package gnuplot-qt", output)
            self.assertIn(picture, output)

    def test_without_gnuplot_a_file_is_an_error(self):
        self.assertRegex(self.run_here('plot(x, output = "a.png")$', PATH="/nowhere"),
                         r"\*{5} .*install the package gnuplot-nox")

    def test_characters_in_a_file(self):
        self.run_here('plot(x^2, output = "a.txt")$')
        self.assertEqual((self.folder / "a.txt").read_text().strip(),
                         self.run_here("lisp character_graph('((expt x 2)), 'x, -10, 10)$").strip())


@unittest.skipUnless(shutil.which("gnuplot"), "needs gnuplot")
class Files(Plots):
    def test_every_kind_of_figure_is_drawn(self):
        subjects = ["sin x, 1/x, grid", "sin x*y, contour, view = \"30,40\"", "1/(x - y), pm3d",
                    "point(cos u, sin u, u)", "{{1, 2}}", "{{1, 2}, {2, 3}}, style = impulses",
                    "point(u*cos v, u*sin v, v), nohidden3d", "x, x = (0 .. 1), y = (5 .. 6)"]
        program = "".join(f'plot({u}, output = "{n}.png")$' for n, u in enumerate(subjects))
        self.assertEqual(self.run_here(program).strip(), "")
        for n in range(len(subjects)):
            self.assertEqual((self.folder / f"{n}.png").read_bytes()[1:4], b"PNG")

    def test_titles_and_file_names_stay_text(self):
        texts = ["`touch x`", "| touch x", "< touch x", "it's", "'", 'a "b" \\n \\', "a_1^{2}@b&c~",
                 "é # ; %s", "two\nlines"]
        for text in texts:
            quoted = text.replace('"', '""')
            self.run_here(f'plot(x, title = "{quoted}", output = "{quoted}.svg")$')
            shown = [item.strip() for item in
                     ElementTree.parse(self.folder / f"{text}.svg").getroot().itertext()]
            for line in text.splitlines():
                self.assertIn(line, shown)
        self.assertEqual(len(list(self.folder.iterdir())), len(texts))

    def test_a_file_that_cannot_be_written(self):
        self.assertIn('Cannot open "no/a.svg"', self.run_here('plot(x, output = "no/a.svg")$'))
