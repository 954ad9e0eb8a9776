"""Files as people save them, and in, in_tex, out and the echo."""

import os
import unittest

import test_command_line
from support import redstart

PROGRAM = '''% Größe
größe := 2$
procedure f x;
   x + größe$
write "é€ ", f 1;
write "two
lines";
'''
RESULT = ["é€ 3", "two", "lines"]


class Saved(test_command_line.InFolder):
    def test_encodings_and_line_ends(self):
        for encoding in "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252":
            for ending in "\n", "\r\n", "\r":
                with self.subTest(encoding=encoding, ending=ending):
                    path = self.file("a file.red", PROGRAM.replace("\n", ending).encode(encoding))
                    self.expect(redstart(path), RESULT)
                    self.expect(redstart("-c", '"$0" <"$1"', *test_command_line.NATIVE, path,
                                         command=["sh"]), RESULT)

    def test_untidy_layout(self):
        for text in (PROGRAM.replace("   ", "\t"), PROGRAM.replace("$\n", "$\n\f"),
                     PROGRAM + "\x1a", PROGRAM.rstrip(), PROGRAM.rstrip(";\n"),
                     PROGRAM + ";end;", PROGRAM + "END", "#!/usr/bin/env redstart\n" + PROGRAM,
                     PROGRAM.replace(" := ", "\u00a0:=\u2009")):
            with self.subTest(text=text):
                self.expect(redstart(self.file("p.red", text)), RESULT)

    def test_a_character_may_straddle_two_reads(self):
        for encoding, width in ("utf-8", 1), ("utf-16-le", 2):
            for gap in range(16384 // width - 8, 16384 // width):
                text = " " * gap + 'write "𝛽β";'
                self.expect(redstart(self.file("p.red", text.encode(encoding))), ["𝛽β"])

    def test_lines_are_counted_whatever_ends_them(self):
        for ending in "\r\n", "\r":
            path = self.file("p.red", ending.join(["1$", "2$", "1/0;"]))
            self.expect(redstart(path), [], 1, "p.red:3: ")

    def test_pasted_signs(self):
        done = redstart(stdin="2 × 3 − 8 ÷ 2; if 1 ≤ 2 and 1 ≠ 2 then “yes”; β + β; lisp ‘a;")
        self.expect(done, ["2", "yes", "2*β", "a"])
        self.expect(redstart(stdin="x²; 3;"), ["3"], 1, "`²` (U+00B2)")
        self.expect(redstart(stdin="f（x）; 3;"), ["3"], 1, "(U+FF08)")

    def test_case_can_be_kept_apart(self):
        self.expect(redstart(stdin="X - x; off raise, lower; X - x; on lower; X - x;"),
                    ["0", "X - x", "0"])

    def test_directives(self):
        text = """!#if (memq 'csl lispsystem!*)
                  an " odd line
                  !#elif t
                  #define two 2
                  !#else
                  #if t
                  #endif
                  !#endif
                  two + 1;"""
        self.expect(redstart(stdin=text), ["3"])


class InAndOut(test_command_line.InFolder):
    def test_in_looks_beside_the_file(self):
        self.file("sub/inner.red", "5;")
        self.expect(redstart(self.file("sub/outer.red", 'in "inner.red"$')), ["5"])

    def test_names_may_hold_home_and_variables(self):
        self.file("p.red", "5;")
        places = {"HOME": str(self.folder), "WORK": str(self.folder)}
        self.expect(redstart(stdin='in "~/p.red", "$WORK/p.red"$', env=places), ["5", "5"])

    def test_in_goes_on_after_an_error(self):
        path = self.file("p.red", "1/0;\nbegin 1 + ; 7; end;\n2;")
        self.expect(redstart(stdin=f'in "{path}"$ 3;'), ["2", "3"], 1, "p.red:2:11: ")

    def test_a_file_that_reads_itself(self):
        self.file("p.red", 'in "p.red"$ in "p.red"$')
        self.expect(redstart(stdin='in "p.red"$ 3;', cwd=self.folder), ["3"], 1, "100 deep")

    def test_a_folder_is_no_program(self):
        self.expect(redstart(stdin=f'in "{self.folder}"$ 3;'), ["3"], 1, "Is a directory")

    def test_tex(self):
        path = self.file("paper.tex", "Let $a$; 50\\% \\begin{reduce} a := 2$\n\\end{reduce} so\n"
                         "% \\begin{reduce} a := 3$ \\end{reduce}\n"
                         "\\begin{reduce}\na + 1;\n1/0;\n\\end{reduce}")
        self.expect(redstart(stdin=f'in_tex "{path}"$'), ["3"], 1, "paper.tex:6: ")
        self.expect(redstart(path), ["3"], 1, "paper.tex:6: ")

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs a device that is always full")
    def test_a_full_disk(self):
        done = redstart(stdin='a := 2$ out "/dev/full"; (x + y)^99; a; shut "/dev/full"; a + 1;')
        self.expect(done, ["2", "3"], 1, "No space left")

    def test_faslout_runs_the_statements(self):
        self.expect(redstart(stdin="faslout mine; a := 2$ faslend; a;"), ["2"], 0, "*** No fasl")

    def test_times(self):
        done = redstart(stdin="showtime; on time; 1$ off time; 2$")
        self.assertRegex(done.stdout, r"^(Time: \d+ ms.*\n){2}$")
