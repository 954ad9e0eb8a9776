"""Users' packages: finding, compiling and caching them; and the tools that need a process."""

import os
import re
import shutil
import tempfile
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from support import INTERPRETED, ROOT, redstart

PACKAGES = ROOT / "tests" / "packages"
SMALL = "module small; symbolic procedure answer; {}; endmodule; end;"
KIND = "lisp <<print {name}; print code!-kind cdr getd '{function}>>$"


def lines(text):
    return [line for line in text.splitlines() if line.strip()]


class InFolder(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder, ignore_errors=True)
        self.cache = self.folder / "cache" / "redstart"

    def write(self, name, text):
        (self.folder / name).parent.mkdir(exist_ok=True)
        (self.folder / name).write_text(text)

    def run_text(self, text, *arguments, **env):
        env = {"XDG_CACHE_HOME": str(self.cache.parent), "TMPDIR": str(self.folder), **env}
        return redstart(*arguments, stdin=text, cwd=self.folder, env=env)

    def answer(self, **env):
        text = "load_package small;" + KIND.format(name="answer()", function="answer")
        return lines(self.run_text(text, **env).stdout)


class Loading(InFolder):
    def test_untidy_package_in_every_way(self):
        script = (PACKAGES / "untidy.tst").read_text()
        wanted = lines((PACKAGES / "untidy.out").read_text())
        for how, env in ("no cc", {"PATH": ""}), ("first", {}), ("cached", {}):
            with self.subTest(how):
                done = self.run_text(script, REDSTART_PATH=f"/nowhere:{PACKAGES}", **env)
                self.assertEqual(lines(done.stdout), wanted)
                self.assertNotIn("*****", done.stderr)
                self.assertEqual(len(list(self.cache.glob("*.so"))), 0 if env else 1)
        done = redstart(stdin=script, command=INTERPRETED, cwd=PACKAGES)
        self.assertEqual(lines(done.stdout), wanted)

    def test_the_cache_needs_no_compiler_and_is_private(self):
        self.write("small.red", SMALL.format(42))
        self.assertEqual(self.answer(PATH=""), ["42", "nil"])
        self.assertEqual(self.answer(), ["42", "compiled"])
        self.assertEqual(self.answer(PATH=""), ["42", "compiled"])
        self.assertEqual(self.cache.stat().st_mode & 0o077, 0)

    def test_a_change_of_source_or_of_context_is_seen(self):
        self.write("small.red", SMALL.format(1))
        self.answer()
        self.write("small.red", SMALL.format("(inner() where v = 2); procedure inner; eval 'v"))
        self.assertEqual(self.answer(), [])
        done = self.run_text("lisp fluid '(v)$ load_package small; lisp answer();")
        self.assertEqual(lines(done.stdout), ["2"])

    def test_compiling_prunes_the_cache(self):
        self.cache.mkdir(mode=0o700, parents=True)
        (self.cache / "killed.so.abcdef").mkdir()
        days = {f"{n}.so": n/100 for n in range(1, 203)}
        days.update({"killed.so.abcdef/code.c": 2, "killed.so.abcdef": 2, "notes.txt": 40})
        for name, idle in days.items():
            (self.cache / name).touch()
            os.utime(self.cache / name, (time.time() - 86400*idle,)*2)
        os.utime(self.cache / "5.so", (0, 0))
        self.write("small.red", SMALL.format(42))
        self.assertEqual(self.answer(), ["42", "compiled"])
        gone = {name for name in days if not (self.cache / name).exists()}
        self.assertEqual(gone, {"5.so", "201.so", "202.so", "killed.so.abcdef",
                                "killed.so.abcdef/code.c"})

    def test_a_damaged_entry_is_made_again(self):
        self.write("small.red", SMALL.format(42))
        self.answer()
        [library] = self.cache.iterdir()
        for size in 5000, 10, 0:
            library.write_bytes(library.read_bytes()[:size])
            self.assertEqual(self.answer(), ["42", "compiled"])

    def test_processes_share_the_cache(self):
        self.write("small.red", SMALL.format(42))
        with ThreadPoolExecutor(4) as pool:
            for answer in pool.map(lambda _: self.answer(), range(4)):
                self.assertEqual(answer, ["42", "compiled"])
        self.assertEqual(len(list(self.cache.iterdir())), 1)

    def test_without_a_usable_cache_folder(self):
        self.write("small.red", SMALL.format(42))
        self.write("file", "")
        blocked = str(self.folder / "file" / "below")
        self.assertEqual(self.answer(XDG_CACHE_HOME=blocked), ["42", "compiled"])
        self.assertEqual(self.answer(XDG_CACHE_HOME=blocked, TMPDIR=blocked), ["42", "nil"])

    def test_a_cache_that_others_can_write_is_not_used(self):
        self.write("small.red", SMALL.format(42))
        self.cache.mkdir(parents=True)
        self.cache.chmod(0o777)
        self.assertEqual(self.answer(), ["42", "compiled"])
        self.assertEqual(list(self.cache.iterdir()), [])

    def test_a_compiler_that_fails(self):
        self.write("small.red", SMALL.format(42))
        (self.folder / "cc").symlink_to(shutil.which("false"))
        self.assertEqual(self.answer(PATH=str(self.folder)), ["42", "nil"])
        self.assertEqual(list(self.cache.iterdir()), [])

    def test_a_large_package_is_usable_while_it_compiles(self):
        steps = "".join(f"procedure step{n} x; for each y in {{x}} sum step{n + 1}(y + {n});\n"
                        for n in range(300))
        self.write("small.red", SMALL.format(f"step0 0; {steps} procedure step300 x; x"))
        report = KIND.format(name="answer()", function="step7")
        self.write("cc", "#!/bin/sh\nfor n in $(seq 600); do [ -e go ] || sleep 0.1; done\n"
                         f'exec {shutil.which("cc")} "$@"\n')
        (self.folder / "cc").chmod(0o755)
        done = self.run_text(f'load_package small; {report} lisp system "touch go"$'
                             f"lisp finish_compiling()$ {report}",
                             PATH=f"{self.folder}:{os.environ['PATH']}")
        self.assertEqual(lines(done.stdout), ["44850", "nil", "44850", "compiled"])

    def test_an_error_leaves_the_rest_loaded(self):
        self.write("small.red", "lisp car 1;\n" + SMALL.format(42))
        done = self.run_text("load_package small; lisp answer(); 1 + 1;")
        self.assertEqual(lines(done.stdout), ["42", "2"])
        self.assertIn("small.red:1", done.stderr)
        self.assertIn("small was loaded with errors", done.stderr)

    def test_an_unknown_name_says_where_it_looked(self):
        done = self.run_text("load_package matrx;", REDSTART_PATH="/one:/two")
        self.assertRegex(done.stderr, r"matrx/matrx\.red in \. or /one or /two.*mean matrix")

    def test_first_use_takes_only_the_built_in_package(self):
        self.write("cbhi.red", "write \"the user's\"; end;")
        done = self.run_text("image_gcd(2, 4); load_package cbhi; load_package cbhi;")
        self.assertEqual(lines(done.stdout), ["2", "the user's"])

    def test_a_package_named_by_its_path(self):
        self.write("far/small.red", SMALL.format(42))
        done = self.run_text('load_package "far/small.red"; lisp answer();')
        self.assertEqual(lines(done.stdout), ["42"])

    def test_names_loaded_by_habit(self):
        done = self.run_text("load_package matrix, factor, ezgcd, polydiv, rlfi, rtrace; 1;")
        self.assertEqual((lines(done.stdout), done.stderr), (["1"], ""))


class Tools(InFolder):
    FAULTY = """symbolic procedure inner n;
                   if n = 0 then car n else inner(n - 1) . n$
                symbolic procedure outer n; list inner n$
                symbolic operator outer; end;"""

    def test_backtrace(self):
        self.write("faulty.red", self.FAULTY)
        for load in 'in "./faulty.red"$', "load_package faulty;":
            with self.subTest(load):
                done = self.run_text(f"{load} outer 2; on backtrace; outer 2; 1/0;")
                self.assertEqual(re.findall(r"(?m)^  in (?!the system).*", done.stderr),
                                 ["  in inner (./faulty.red:1), 3 deep",
                                  "  in outer (./faulty.red:3)"])
                self.assertRegex(done.stderr, r"Zero divisor\n  in the system: .*quotsq")

    def test_profile(self):
        text = """lisp procedure busy limit; while time() < limit do for n := 1:100000 do nil$
                  lisp procedure caller; <<busy(time() + 200); 5>>$
                  profile lisp caller();"""
        for mode in "off comp;", "on comp;":
            with self.subTest(mode):
                output = self.run_text(mode + text).stdout
                self.assertRegex(output, r"total  procedure\n +\d\d+% +\d\d+%  busy\n")
                self.assertRegex(output, r" \d% +\d\d+%  caller\n")
                self.assertEqual(lines(output)[-1], "5")

    def test_profile_ends_with_an_error(self):
        done = self.run_text("profile 1/0; profile 2;")
        self.assertEqual((done.stdout.count("Profile:"), lines(done.stdout)[-1]), (2, "2"))

    def test_check(self):
        self.write("main.red", """module main; create!-package('(main more), nil);
            fluid '(depth!*);
            symbolic procedure good u; later(u, depth!*);
            write "this is not run";
            endmodule; end;""")
        self.write("more.red", """symbolic;
            procedure later(a, b);
               begin scalar spare, used;
                  used := good a;
                  total := good(a, b);
                  return missing used
               end;
            end;""")
        done = self.run_text("", "--check", "main.red")
        self.assertEqual(sorted(lines(done.stdout)),
                         ["more.red:3: spare is never used",
                          "more.red:5: good takes 1 argument, not 2",
                          "more.red:5: total is not declared",
                          "more.red:6: missing is not defined"])
        self.assertEqual(done.returncode, 1)

    def test_check_passes_the_worked_example(self):
        done = self.run_text("", "--check", ROOT / "lisp" / "packages" / "cbhi" / "cbhi.red")
        self.assertEqual((done.returncode, done.stdout, done.stderr), (0, "", ""))

    def test_check_reports_a_syntax_error_and_a_missing_file(self):
        self.write("bad.red", "x := 1;\nprocedure f x; (x +;\n")
        for name, words in ("bad.red", "bad.red:2"), ("none.red", "none.red"):
            done = self.run_text("", "--check", name)
            self.assertEqual(done.returncode, 1)
            self.assertIn(words, done.stderr)

    def test_the_worked_example_uses_only_the_interface(self):
        done = self.run_text("lisp for each group in public_names!* do mapc(cddr group, 'print);"
                             "lisp terpri()$")
        public = set(done.stdout.split()) | {"in"}
        text = "".join(path.read_text() for path in (ROOT / "lisp/packages/cbhi").glob("*.red")
                       if path.name != "autoload.red")
        words = set(re.findall(r"(?:\w|!.)+", re.sub(r'%.*|"[^"]*"', "", text)))
        names = " ".join(sorted(word for word in words - public if not word[0].isdigit()))
        done = self.run_text(f"lisp for each name in '({names}) do "
                             "if getd!-system name then print name;")
        self.assertEqual(lines(done.stdout), [])
