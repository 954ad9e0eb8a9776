"""The fuzzer's seeds, and the inputs with which it has found faults."""

import unittest

from support import ROOT, redstart

FOLDER = ROOT / "tests" / "fuzz"


class Inputs(unittest.TestCase):
    def test_no_input_crashes_or_hangs(self):
        for path in sorted(FOLDER.glob("*/*")):
            with self.subTest(path.name):
                done = redstart("-e", f"""lisp <<
                    run_package_file "{FOLDER}/targets.red"; rds open("{path}", 'input);
                    fuzz('{path.parent.name}, read!-rest()); rds nil; prin2t "survived">>$""")
                self.assertEqual((done.stdout.strip(), done.stderr), ("survived", ""))
