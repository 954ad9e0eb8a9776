"""A fresh copy of the sources builds and installs, and the result works wherever it is moved."""

import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from support import ROOT, redstart

QUICKLY = ["CFLAGS=-O0", "FAST_CODE=-O0 -DCOMPACT", "COMPACT_CODE=-O0 -DCOMPACT"]
PACKAGE = """module mine;
symbolic procedure triple n; 3*n;
symbolic operator triple;
endmodule;
end;"""


def run(*words, cwd):
    environment = {name: value for name, value in os.environ.items() if "MAKE" not in name}
    done = subprocess.run(words, cwd=cwd, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


class Install(unittest.TestCase):
    def test_install_move_and_use(self):
        with tempfile.TemporaryDirectory() as name:
            scratch = Path(name)
            sources = self.fresh_sources(scratch)
            make = ["make", "-s", f"-j{os.cpu_count()}", *QUICKLY, "PREFIX=/opt/r"]
            run(*make, "install", f"DESTDIR={scratch}/stage", cwd=sources)
            self.check_package(make, sources)
            moved = scratch / "moved tree"
            shutil.copytree(scratch / "stage/opt/r", moved)
            run(*make, "uninstall", f"DESTDIR={scratch}/stage", cwd=sources)
            self.assertEqual([p for p in (scratch / "stage").rglob("*") if p.is_file()], [])
            shutil.rmtree(sources)
            self.check_tree(moved, scratch)

    def fresh_sources(self, scratch):
        version = redstart("--version").stdout.split()[1]
        run("make", "-s", "dist", cwd=ROOT)
        run("tar", "xf", ROOT / f"build/redstart-{version}.tar.gz", cwd=scratch)
        return scratch / f"redstart-{version}"

    def check_package(self, make, sources):
        if not shutil.which("dpkg-shlibdeps"):
            return
        run(*make, "deb", cwd=sources)
        package, = sources.glob("build/*.deb")
        self.assertIn("libflint", run("dpkg-deb", "-f", package, "Depends", cwd=sources))
        self.assertIn("./usr/bin/redstart", run("dpkg-deb", "-c", package, cwd=sources))

    def check_tree(self, tree, scratch):
        self.assertTrue((tree / "share/man/man1/redstart.1").exists())
        (scratch / "mine.red").write_text(PACKAGE)
        done = redstart(command=[tree / "bin/redstart"], cwd=scratch, stdin="""
            det mat((1, 2), (3, 5)); on comp; load_package mine; triple 4;
            lisp code!-kind cdr getd 'triple;""")
        self.assertEqual((done.stdout.split(), done.stderr), (["-1", "12", "compiled"], ""))
