"""What must hold of the sources as a whole."""

import re
import unittest
from collections import defaultdict

from support import ROOT, redstart


class Sources(unittest.TestCase):
    def test_no_name_is_exported_twice(self):
        """A package that exported one of the core's names would replace it when it loads."""
        files = defaultdict(list)
        for path in sorted((ROOT / "lisp").rglob("*.red")):
            for names in re.findall(r"^exports (.*?);$", path.read_text(), re.M | re.S):
                for name in re.split(r",\s+", names):
                    files[name].append(str(path.relative_to(ROOT)))
        self.assertEqual({name: where for name, where in files.items() if len(where) > 1}, {})

    def test_the_reference_is_current(self):
        made = redstart("-e", "load_package tools$ lisp print_reference()$", merge=True).stdout
        self.assertEqual(made, (ROOT / "docs" / "interface.md").read_text(), "run `make reference`")
