"""Nothing kills the session: each trial ends in an error, and earlier definitions survive it."""

import signal
import subprocess
import time
import unittest

from support import NATIVE, redstart

BEFORE = "kept := 2^70$ procedure twice x; 2x$ lisp random 10$\n"
AFTER = """\nlisp random(10^30)$
           write "kept ", twice kept/2^70, " ", length factorize((p + q + 1)^30 - 1);"""
SURVIVED = "kept 2 8"
LIMITED = ["sh", "-c", 'ulimit -d 4000000; exec "$0" "$@"', *NATIVE]
FOREVER = "while 1 = 1 do 0"


class Limits(unittest.TestCase):
    def survives(self, text, message, *options):
        with self.subTest(text[:80]):
            done = redstart(*options, stdin=BEFORE + text + AFTER, command=LIMITED)
            self.assertRegex(done.stderr, r"\*{5} .*" + message)
            self.assertIn(SURVIVED, done.stdout)

    def gives(self, text, value):
        with self.subTest(text[:80]):
            done = redstart(stdin=text, command=LIMITED)
            self.assertEqual((done.stdout.strip(), done.stderr), (str(value), ""))

    def test_endless_recursion(self):
        for switch in "off", "on":
            self.survives(f"{switch} comp; lisp procedure f n; n . f n$ lisp f 1;", "too deep")
        self.survives("procedure f n; 1 + f(n + 1)$ f 1;", "too deep")

    def test_endless_rules(self):
        for text in ("operator g; let g(~n) => g(n + 1); g 1;", "let a = b, b = a; a;",
                     "let x => x + 1; x;", "let x^2 => x^3; x^2;", "let x*y => x*y + 1; x*y;"):
            self.survives(text, "without end")

    def test_deep_recursion(self):
        self.gives("procedure f n; if n = 0 then 0 else 1 + f(n - 1)$ f 100000;", 100000)
        self.gives("operator g; let {g 0 => 0, g(~n) => 1 + g(n - 1) when n > 0}; g 100000;",
                   100000)

    def test_absurd_sizes(self):
        for text in ("2^(10^13);", "(x + y + z + 1)^(10^9);", "array a(10^6, 10^6);",
                     "precision 10^13;", "matrix m(10^6, 10^6);", "1e1000000000000;",
                     "factorial(10^13);", "coeff(x^(10^13), x);", "lisp mkvect(10^13);"):
            self.survives(text, "too large")

    def test_precision_takes_a_whole_power(self):
        self.gives("precision 10^2$ precision 0 + 1;", 101)

    def test_memory(self):
        fill = "lisp <<cells := nil; while t do cells := 1 . cells>>;"
        self.survives(f"{fill} {fill} lisp(cells := nil);", "Out of memory", "--memory", "60M")
        self.survives("n := 3$ while 1 = 1 do n := n*n;", "memory", "--memory=50")
        self.survives("(x + y + z + 1)^60*(u + v + w + 1)^60$", "memory", "--memory", "60M")

    def test_circular_lists(self):
        circle = "lisp <<c := {'a, 'b, 'c}; nconc(c, cdr c); nil>>$"
        for text in ("lisp length c;", "lisp c;", "lisp explode {c};"):
            self.survives(circle + text, "circular")

    def test_a_large_heap_fills_among_garbage(self):
        fill = "lisp begin scalar cells; while t do cells := car {1, 2, 3, 4} . cells end;"
        self.survives(fill, "Out of memory", "--memory", "300M")

    def test_time_limit(self):
        circle = "lisp <<c := {'a}; nconc(c, c); nil>>$"
        for text in (FOREVER + ";", "3^(10^9)$", circle + "lisp memq('b, c);",
                     circle + "lisp flag(c, 'f);", "lisp while t do errorset('(car 1), nil, nil);"):
            self.survives(text, "time limit", "--time-limit", "1")

    def test_the_time_limit_is_for_each_statement(self):
        wait = "lisp <<s := elapsed!-time(); while elapsed!-time() < s + 400 do nil>>$"
        self.assertEqual(redstart("--time-limit", "2", "-e", wait * 6).stderr, "")

    def test_nesting(self):
        for opener, closer in ("(", ")"), ("- ", ""), ("<<", ">>"), ("first{", "}"), ("1^(", ")"):
            self.gives(opener * 5000 + "1" + closer * 5000 + ";", 1)
            self.survives(opener * 200000 + "1" + closer * 200000 + ";", "deeper than 50000")
        self.survives("(" * 5000000 + "1" + ")" * 5000000 + ";", "deeper than 50000")
        self.survives("lisp '" + "(" * 5000000 + ")" * 5000000 + ";", "deeper than 50000")

    def test_large_input(self):
        self.gives("length(" + "+".join(f"{n}*x^{n}" for n in range(1, 300001)) + ");", 300000)
        self.gives("length(" + "-".join(f"x^{n}" for n in range(1, 300001)) + ");", 300000)
        self.gives("length(" + "+".join(f"v{n}" for n in range(100000)) + ");", 100000)
        self.gives("l := {" + ",".join(["x"] * 1000000) + "}$ length reverse l;", 1000000)


class Interrupts(unittest.TestCase):
    def interrupted(self, before, work, after=""):
        """The output of a session that gets SIGINT a moment after it starts on `work`."""
        with subprocess.Popen([*NATIVE, "--threads", "2"], text=True, stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as child:
            self.addCleanup(child.kill)
            child.stdin.write(f'{BEFORE}{before} <<write "go"; lisp flush(); {work}>>$')
            child.stdin.write(after + AFTER)
            child.stdin.close()
            while child.stdout.readline() not in ("go\n", ""):
                pass
            time.sleep(0.5)
            child.send_signal(signal.SIGINT)
            try:
                child.wait(60)
            finally:
                child.kill()
            output = child.stdout.read()
        self.assertIn("***** Interrupted", output)
        self.assertIn(SURVIVED, output)
        return output.split()

    def test_in_gmp(self):
        self.interrupted("", "3^(2*10^9)")

    def test_in_flint(self):
        self.interrupted("", "factorize((2^521 - 1)*(2^607 - 1))")
        self.interrupted("f := (a + b + c + d + 1)^50$", "f*(f + 1)")

    def test_settings_are_restored(self):
        words = self.interrupted(
            f"procedure spin u; <<on rounded; off exp; korder z; {FOREVER}>>$",
            "spin w where w => 5", 'write "<", 1/4*4, mainvar(y + z), w, lisp(!*exp), ">";')
        self.assertIn("<1ywt>", words)
