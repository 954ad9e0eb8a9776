"""PUCMAT: whole programs, the manual's examples, libraries and faults.

Each program in pucmat/ must print the .out file beside it. Those are model-derived from Furtado's
paper, as no implementation survives to record them from.
"""

import re
import tempfile
import unittest
from pathlib import Path

from support import INTERPRETED, NATIVE, ROOT, redstart

LIBRARY = """DEFINE $P (+) COMMUT;
DERIV: 1. X -> 1 // * 2, 2. $X -> D($X) // * 3, 3. $A -> 0 // * 4,
       4. $1 + $2 -> .TIDY.(.DERIV.($1) + .DERIV.($2)) // * *;
TIDY: 1. $1 $P 0 -> $1 // * *;
Y, M <- DERIV(X + 1);
"""


def run(program, **options):
    return redstart("--dialect", "pucmat", stdin=program, merge=True, **options).stdout


class Programs(unittest.TestCase):
    def test_programs(self):
        for path in sorted((ROOT / "tests" / "pucmat").glob("*.pucmat")):
            for command in NATIVE, INTERPRETED:
                with self.subTest(path.name, interpreted=command is INTERPRETED):
                    self.assertEqual(redstart(path, command=command, merge=True).stdout,
                                     path.with_suffix(".out").read_text())

    def test_the_manual(self):
        examples = re.findall(r"(?s)```pucmat\n(.*?)```\s*```text\n(.*?)```",
                              (ROOT / "docs" / "pucmat.md").read_text())
        self.assertGreater(len(examples), 3)
        for program, printed in examples:
            self.assertEqual(run(program), printed)

    def test_the_way_there_and_back(self):
        program = "dialect pucmat;\n*BEGMAT\nY <- A+A;\n*ENDMAT\nZ <- B;\ndialect reduce;\n"
        self.assertEqual(redstart(stdin=program + "pucmat y;").stdout.split(),
                         "Y = A + A Z = B 2*a".split())

    def test_check_passes_over_a_block(self):
        with tempfile.NamedTemporaryFile("w", suffix=".red") as file:
            file.write("*BEGMAT\nS: 1. $ -> A // * *;\n*ENDMAT\nsymbolic procedure f u; g u;\n")
            file.flush()
            [fault] = redstart("--check", file.name, merge=True).stdout.splitlines()
        self.assertRegex(fault, r":4: .*\bg\b")

    def test_a_long_formula(self):
        program = "D: 1. X -> 1 // * 2, 2. $1 + $2 -> .D.($1) + .D.($2) // * *; Y, M <- D({});"
        printed = run(program.format(" + ".join(["X"] * 5000)))
        self.assertEqual(printed.splitlines()[0], "Y = " + " + ".join(["1"] * 5000))


class Libraries(unittest.TestCase):
    def with_library(self, program):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "deriv.pucmat").write_text(LIBRARY)
            Path(folder, "SELF.pucmat").write_text("Y, M <- SELF(X);")
            return run(program, env={"REDSTART_PATH": folder}).splitlines()

    def test_a_library_leaves_the_program_alone(self):
        lines = self.with_library("DEFINE $P (*), $X (Z); Y <- OWN; S: 1. $ -> .DERIV.($) // * *;"
                                  "R, M <- S(A + Z); $P <- $P; Y <- .Y.;")
        self.assertEqual(lines[1:], ["R = D(Z)", "M = (S1 (DERIV4 ((DERIV3) (DERIV2) TIDY1)))",
                                     "$P = (*)", "Y = OWN"])

    def test_the_programs_own_set_comes_first(self):
        lines = self.with_library("DEFINE $X (); TIDY: 1. $ -> T($) // * *; R, M <- DERIV(A + X);")
        self.assertEqual(lines[0], "R = T(0 + 1)")

    def test_a_library_that_needs_itself(self):
        self.assertIn("SELF is not defined", self.with_library("Y, M <- SELF(X);")[0])


class Faults(unittest.TestCase):
    def check(self, program, message):
        with self.subTest(program):
            printed = run(f"Z <- KEPT;\n{program}\nZ <- .Z.;")
            self.assertRegex(printed, r"\*{5} .*" + re.escape(message))
            self.assertTrue(printed.endswith("\nZ = KEPT\n"), printed)

    def test_sets_that_never_stop(self):
        for rule in ["$ -> $ // 1 1", "$1 + $2 -> $2 + $1 // 1 *", "$ -> F($) // 1 *",
                     "$ -> $ $ // 1 *", "$H -> $H * $H // 1 *", "$ -> .S.($ + 1) // * *"]:
            self.check(f"DEFINE $H FREEOF(Q); S: 1. {rule}; Z, M <- S(A + B);",
                       "The set S does not stop")

    def test_syntax_errors_have_places(self):
        self.check("Z <- (A + B;", "2:12: Syntax error: expected `)` before `;`")
        self.check("S: 1. A -> B // *,\n2. B -> C // * *;", "2:18: Syntax error: expected the")
        self.check("S: 1. A -> B // * 1, 1. B -> C // * *;", "there is a rule 1 already")
        self.check("S: 1. .T.(A) -> B // * *;", "a name between dots cannot stand here")
        self.check("DEFINE $1 (A);", "expected a prototype with a letter")
        self.check("Z <- A ? B;", "before `?`")
        self.check("Z <- A\n*ENDMAT", "expected `;` before the end")

    def test_errors_name_their_cause(self):
        self.check("Z, M <- S(A);", "The set S is not defined")
        self.check("S: 1. A -> .SIMP.(A) // * *; Z, M <- S(A);", "The set SIMP is not defined")
        self.check("S: 1. A -> B // 2 *; Z, M <- S(A);", "S has no rule 2")
        self.check("S: 1. $Q -> B // * *; Z, M <- S(A);", "The class $Q is not defined")
        self.check("DEFINE $Q ODD1(); S: 1. $Q -> B // * *; Z, M <- S(A);", "predicate ODD1")
        self.check("S: 1. A -> .UNION.(A, B) // * *; Z, M <- S(A);", "UNION gives a list")
        self.check("S: 1. A -> B // * *; Z, M <- S/.Z.(A);", "Z is neither a path nor a list")
        self.check("Z <- .Q. + 1;", "The formal variable Q has no value")
        self.check("L <- A, B; Z <- .L. + 1;", "L gives a list")
        self.check("Z <- LAST(());", "LAST needs a list that is not empty")
        self.check("Z <- COMB(N, 2);", "COMB needs two integers")
        self.check("Z <- COMB(2);", "COMB takes 2 arguments")

    def test_every_truncation_of_a_program_is_survived(self):
        program = "DEFINE $K NOT (A) COLLECT ($1); /* c */ S: 1. $ -> .T.($K(1)) // * *; Y,M<-S/.P."
        printed = run("".join(f"{program[:n]} */ ; Z <- OK;\n" for n in range(len(program))))
        self.assertEqual(printed.count("Z = OK"), len(program))
