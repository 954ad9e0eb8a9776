"""The session on a real pseudo-terminal."""

import fcntl
import os
import re
import select
import struct
import subprocess
import termios
import time

import test_command_line
from support import NATIVE

ESCAPES = re.compile(r"\x1b\[[0-9;?]*[A-Za-z]|\r")
UP, LEFT, ERASE, CONTROL_C, CONTROL_D, CONTROL_R = "\x1b[A", "\x1b[D", "\x7f", "\3", "\4", "\x12"
FOREVER = 'begin write "spin", "ning"; while 1 = 1 do 0 end;\r'


class Terminal(test_command_line.InFolder):
    def start(self, *options, prompt="1: ", **environment):
        self.keyboard, screen = os.openpty()
        self.addCleanup(os.close, self.keyboard)
        self.resize(80)
        homes = {f"XDG_{kind}_HOME": f"{self.folder}/{kind}" for kind in ("CONFIG", "STATE")}
        self.child = subprocess.Popen(
            ["setsid", "--ctty", *NATIVE, *options], stdin=screen, stdout=screen, stderr=screen,
            cwd=self.folder, env={"TERM": "xterm", **homes, **environment})
        os.close(screen)
        self.addCleanup(self.child.wait)
        self.addCleanup(self.child.kill)
        return self.type("", prompt)

    def resize(self, columns):
        fcntl.ioctl(self.keyboard, termios.TIOCSWINSZ, struct.pack("4H", 24, columns, 0, 0))

    def type(self, keys, awaited):
        """Types keys, and returns what is shown until it ends with `awaited`."""
        os.write(self.keyboard, keys.encode())
        data, shown, deadline = b"", "", time.monotonic() + 60
        while not shown.rstrip("\n").endswith(awaited):
            self.assertLess(time.monotonic(), deadline, f"no {awaited!r} after {shown!r}")
            if select.select([self.keyboard], [], [], 1)[0]:
                data += os.read(self.keyboard, 65536)
                self.raw = data.decode(errors="replace")
                shown = ESCAPES.sub("", self.raw)
        time.sleep(0.1)  # the editor shows its prompt before it sets the terminal's modes
        return shown

    def leave(self, keys):
        os.write(self.keyboard, keys.encode())
        self.assertEqual(self.child.wait(60), 0)

    def test_banner_and_prompts(self):
        self.assertIn("Redstart", self.start())
        self.type("% nothing yet\r", "1: ")
        self.type("1 +\r", ".. ")
        self.assertIn("\n3\n", self.type("2;\r", "2: "))
        self.type("symbolic;\r", "3* ")
        self.type("car 1;\r", "4* ")
        self.leave("bye;\r")

    def test_editing_utf8(self):
        self.start()
        self.assertIn("\n2*β\n", self.type(f"β + ä;{LEFT}{ERASE}β\r", "2: "))
        self.leave(CONTROL_D)

    def test_history_keeps_a_statement_whole_for_the_next_session(self):
        self.start()
        self.type("40 + % the rest follows\r", ".. ")
        self.type("2;\r", "2: ")
        self.assertIn("\n42\n", self.type(UP + "\r", "3: "))
        self.type("7;\r", "4: ")
        self.leave(CONTROL_D)
        self.assertTrue((self.folder / "STATE/redstart/history").exists())
        self.start()
        self.assertIn("\n42\n", self.type(CONTROL_R + "rest\r", "2: "))

    def test_completion(self):
        self.file("data/long name.red", "99;")
        self.start()
        self.type("velocity := 5$\r", "2: ")
        self.type("velo\t", "velocity")
        self.assertIn("\n5\n", self.type(";\r", "3: "))
        self.type("on allf\t", "allfac")
        self.type("; load_package hep\t", "hephys")
        self.type('; in "da\t', "data/")
        self.type("l\t", 'long name.red"')
        self.assertIn("\n99\n", self.type("$\r", "6: "))
        self.assertIn("factorize", self.type("factor\t", "\n6: factor"))

    def test_a_pasted_tab_is_white_space(self):
        self.start()
        self.assertIn("\nvelo + 1\n", self.type("velocity := 5$\rvelo\t+ 1;\r", "3: "))

    def test_output_follows_the_width(self):
        self.start()
        for number, columns in (2, 40), (3, 120):
            self.resize(columns)
            shown = self.type("(x + y)^30;\r", f"\n{number}: ")
            self.assertIn(max(map(len, shown.splitlines())), range(columns - 25, columns + 1))

    def test_colour(self):
        for environment, coloured in ({}, True), ({"NO_COLOR": "1"}, False):
            self.start(**environment)
            self.type("1/0;\r", "2: ")
            self.assertEqual(bool(re.search(r"\x1b\[\d+m", self.raw)), coloured)

    def test_a_syntax_error_does_not_wait_for_a_terminator(self):
        self.start()
        self.assertIn("^", self.type("begin 1 + * 2\r", "2: "))
        self.assertIn("\n3\n", self.type("3;\r", "3: "))

    def test_control_c_drops_what_was_typed(self):
        self.start()
        self.type("1 +\r", ".. ")
        self.type(CONTROL_C, "1: ")
        self.assertIn("\n3\n", self.type("3;\r", "2: "))

    def test_progress_is_shown_and_erased(self):
        self.start()
        self.assertRegex(self.type(FOREVER, "stops it]"), r"\[\d+ s, \d+ MB")
        self.type(CONTROL_C, "2: ")
        self.assertRegex(self.raw, r"\r\x1b\[K.*Interrupted")

    def test_control_c_ends_nested_files(self):
        self.file("inner.red", FOREVER + 'write "inner went on";')
        self.file("outer.red", 'in "inner.red"$ write "outer went on";')
        self.start()
        self.type('in "outer.red"$\r', "spinning")
        shown = self.type(CONTROL_C, "2: ")
        self.assertIn("inner.red:1: Interrupted", shown)
        self.assertNotIn("went on", shown)

    def test_a_huge_result_is_cut(self):
        self.start()
        shown = self.type("on list; for n := 1:3000 sum x^n;\r", "\n3: ")
        self.assertIn("off cutoutput", shown)
        self.assertLess(shown.count("\n"), 2020)
        self.assertGreater(self.type("off cutoutput; ws;\r", "\n5: ").count("\n"), 6000)

    def test_lisp(self):
        self.start("--lisp", prompt="lisp> ")
        self.type("(plus 1\r", ".. ")
        self.assertIn("\n3\n", self.type("2)\r", "lisp> "))
        self.assertIn("\n3\n", self.type(UP + "\r", "\nlisp> "))
        self.leave("bye;\r")

    def test_the_start_up_file(self):
        (self.folder / "CONFIG").mkdir()
        self.file("CONFIG/redstart/init.red", "mine := 12;")
        for options, value in ((), "12"), (("--no-init",), "mine"):
            self.start(*options)
            self.assertIn(f"\n{value}\n", self.type("mine;\r", "2: "))

    def test_questions(self):
        self.start()
        self.type('lisp if yesp "Sure?" then 11 else 22;\r', "\n? ")
        self.assertIn("\n22\n", self.type("n\r", "2: "))

    def test_a_client_on_a_dumb_terminal(self):
        self.start("--nogui", TERM="dumb")
        self.assertIn("\nt\n", self.type('lisp yesp "Sure?";\n', "2: "))
        self.assertNotIn("\x1b", self.raw)
