"""The command line, pipes, exit statuses, and what programs that drive REDUCE expect."""

import re
import select
import subprocess
import tempfile
import unittest
from pathlib import Path

from support import NATIVE, redstart


def lines(text):
    return [line for line in text.splitlines() if line.strip()]


class InFolder(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def file(self, name, text):
        path = self.folder / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return path

    def expect(self, done, output, status=0, error=""):
        self.assertEqual((lines(done.stdout), done.returncode), (output, status), done.stderr)
        self.assertIn(error, done.stderr)
        if not error:
            self.assertEqual(done.stderr, "")


class Pipe(InFolder):
    def test_only_results_are_printed(self):
        self.expect(redstart(stdin="a := 2$ a + 1; symbolic; car '(b);"), ["3", "nil", "b"])

    def test_it_goes_on_after_an_error_and_exits_1(self):
        self.expect(redstart(stdin="a := 2$ 1/0; a;"), ["2"], 1, "*****")

    def test_a_warning_is_no_failure(self):
        self.expect(redstart(stdin="f(x);"), ["f(x)"], 0, "*** f declared operator")

    def test_bye_ends_the_input(self):
        self.expect(redstart(stdin="1; bye; 2;"), ["1"])

    def test_a_result_arrives_before_more_input(self):
        with subprocess.Popen(NATIVE, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as child:
            child.stdin.write(b"6*7;")
            child.stdin.flush()
            self.assertTrue(select.select([child.stdout], [], [], 60)[0])
            self.assertEqual(child.stdout.readline(), b"42\n")

    def test_a_closed_pipe_ends_it_quietly(self):
        for prelude in "", "trap '' PIPE; ":
            done = redstart("-c", prelude + '"$0" -e "while 1 = 1 do write 1" | head -1', *NATIVE,
                            command=["sh"])
            self.expect(done, ["1"])

    def test_statements_are_numbered(self):
        text = "x + 1; a := 5$ x := 2$ ws 1; ws(2); input 1;"
        self.expect(redstart(stdin=text), ["x + 1", "3", "5", "3"])
        self.expect(redstart("-e", text), ["x + 1", "3", "5", "3"])


class Jobs(InFolder):
    def test_files_and_texts_run_in_order(self):
        first = self.file("first.red", "a := 2$\nend;\nnot read")
        self.expect(redstart(first, "-e", "a + 1", self.file("last.red", "a*5;")), ["3", "10"])

    def test_the_first_error_stops_everything(self):
        path = self.file("bad.red", "1;\n% a comment\n1/0;\n2;")
        self.expect(redstart(path, "-e", "3"), ["1"], 1, f"***** {path}:3: ")

    def test_errcont_goes_on(self):
        self.expect(redstart("-e", "on errcont; 1/0; 1 + ; 2;"), ["2"], 1, "*****")

    def test_standard_input_follows_i(self):
        self.expect(redstart("-e", "a := 2$", "-i", stdin="a;"), ["2"])
        self.expect(redstart("-e", "a := 2$", stdin="a;"), [])
        self.expect(redstart("-i", "-e", "a := 2$ 1/0; a := 3$", stdin="a;"), ["2"], 1, "-e:1: ")

    def test_a_missing_file_is_named(self):
        self.expect(redstart("absent.red"), [], 1, "absent.red")

    def test_two_dashes_end_the_options(self):
        self.file("-i", "7;")
        self.expect(redstart("--", "-i", cwd=self.folder), ["7"])

    def test_help_and_version(self):
        self.assertRegex(redstart("--version").stdout, r"^Redstart \d+\.\d+")
        done = redstart("--help")
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        self.assertIn("--time-limit SECONDS", done.stdout)

    def test_wrong_usage_exits_2(self):
        for words in (["--versoin"], ["-e"], ["--memory", "lots"], ["--memory=0"], ["--lisp=1"],
                      ["--time-limit", "-1"], ["--time-limit=1.2.3"], ["--dialect", "cobol"]):
            self.expect(redstart(*words), [], 2, "--help")


class Languages(InFolder):
    def test_lisp(self):
        done = redstart("--lisp", stdin="(de f (x)\n (times x x)) (car 1) (f 3) nil")
        self.expect(done, ["f", "9", "nil"], 1, "*****")

    def test_lisp_resumes_after_a_bad_form(self):
        done = redstart("--lisp", stdin="(a . b c\n (print 1))\n2")
        self.expect(done, ["2"], 1, "standard input:1:8: Syntax error")

    def test_there_and_back(self):
        done = redstart(stdin="dialect lisp;\n(setq n 4)\ndialect reduce;\nlisp(n + 1);")
        self.assertEqual(lines(done.stdout), ["4", "5"])

    def test_a_file_has_the_language_of_its_extension(self):
        path = self.file("sum.lsp", "(plus 1 2)")
        self.expect(redstart(stdin=f'in "{path}"$ 2 + 2;'), ["3", "4"])
        self.expect(redstart(path, "-i", stdin="(plus 2 2)"), ["3", "4"])

    def test_a_package_can_be_a_dialect(self):
        self.file("shout.red", """symbolic$
            procedure shout_read(); readch()$
            procedure shout_value c;
               if digit c then compress {c} * 2 else syntax_error_at(input!-position(), {c})$
            procedure shout_print(c, value); prin2t value$
            define_language('shout, '((reader shout_read) (evaluator shout_value)
                                      (printer shout_print) (prompt concat)))$""")
        done = redstart("--dialect", "shout", stdin="3 4\ndialect reduce;\n3*3;", cwd=self.folder)
        self.expect(done, ["6", "8", "9"])


class Clients(InFolder):
    def test_prompts_and_errors_come_on_standard_output(self):
        for option in "-w", "--nogui":
            done = redstart(option, stdin="1 + 1;\n1/0;\nsymbolic;\nyesp \"Sure?\";\nbye;\n")
            self.assertEqual(done.stderr, "")
            self.assertRegex(done.stdout, re.compile(
                r"^Redstart.*\n1: \n2\n+2: \n\*{5} .*\n3: \nnil\n+4\* \nt\n+5\* \n$", re.S))

    def test_the_echo_follows_the_prompt(self):
        self.assertIn("\n2: a + a;\n2*a\n", redstart("-w", stdin="on echo;\na + a;\n").stdout)

    def test_prompts_stay_out_of_files(self):
        redstart("-w", stdin='out "o"; 5; shut "o";', cwd=self.folder)
        self.assertEqual((self.folder / "o").read_text().strip(), "5")

    def test_a_client_can_hide_its_statements(self):
        done = redstart("-w", stdin="symbolic(statcounter := statcounter - 1)$ 1$")
        self.assertEqual(re.findall(r"\d+: ", done.stdout), ["1: ", "1: ", "2: "])

    def test_the_names_of_reduce_imply_prompts(self):
        (self.folder / "redcsl").symlink_to(NATIVE[0])
        self.assertIn("1: \n3\n", redstart(stdin="3;", command=[self.folder / "redcsl"]).stdout)
