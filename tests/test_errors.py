"""What error messages say, and where reading goes on."""

import test_command_line
from support import BUILD, redstart


class Messages(test_command_line.InFolder):
    def test_a_syntax_error_shows_its_place(self):
        path = self.file("p.red", "1;\n\tβ := if a 2 3;\n")
        self.assertEqual(redstart(path).stderr.splitlines(), [
            f"***** {path}:2:14: Syntax error: expected `then` before `3`",
            "    β := if a 2 3;",
            "                ^"])

    def test_a_long_line_is_cut_around_the_fault(self):
        message, line, caret = redstart(stdin="1 + " * 500 + "* 2" + " + 1" * 500 + ";"
                                        ).stderr.splitlines()
        self.assertIn(":1:2001: ", message)
        self.assertLess(len(line), 90)
        self.assertEqual(line[caret.index("^")], "*")

    def test_reading_resumes_at_the_next_statement(self):
        for bad in ("1 + ;", "f(1, 2;", "1);", "<<a := 1; 2 + ; write 9>>;", "begin if; 9 end;",
                    "procedure p x; begin x + *; write 9 end;", "procedure p(x y); write 9;",
                    "procedure p x; x + * 2;", "lisp '(a . b c);", "1 + >>;"):
            with self.subTest(bad):
                done = redstart(stdin=bad + " 5;")
                self.expect(done, ["5"], 1, "Syntax error")
                self.assertEqual(done.stderr.count("*****"), 1)

    def test_what_is_not_closed_is_located(self):
        for opener, words in (("begin", "`begin` that opens on line 2"),
                              ("<<", "`<<` that opens on line 2"),
                              ("f(", "`(` on line 2 at column 2"), ("{", "`{` on line 2"),
                              ('"', ":2:1: "), ("/*", ":2:1: "), ("lisp '(", ":2:7: ")):
            with self.subTest(opener):
                self.expect(redstart(stdin=f"1$\n{opener}\n\n2;\n"), [], 1, words)

    def test_slips_get_suggestions(self):
        for text, name in (("on factro;", "factor"), ("load_package matirx;", "matrix"),
                           ("lisp revrse nil;", "reverse"), ("factorise(x);", "factorize"),
                           ("procedure area r; r$ aera 2;", "area")):
            with self.subTest(text):
                self.assertIn(f"did you mean {name}?", redstart(stdin=text).stderr)

    def test_a_lisp_error_names_its_operator(self):
        for switch in "off", "on":
            done = redstart(stdin=f"""{switch} comp;
                symbolic procedure broken u; car caar u$
                symbolic put('twist, 'simpfn, 'broken)$ 1 + df(twist(1), x); 5;""")
            self.expect(done, ["5"], 1, "In twist: ")

    def test_an_error_restores_fluids(self):
        done = redstart(stdin="symbolic$ fluid '(v)$ v := 1$ (car v) where v = 2; v;")
        self.expect(done, ["1"], 1, "*****")

    def test_ill_formed_data(self):
        for call in ("addf('((1)), '(((x . y) . 1)))", "multsq(1, 2)", "prepsq 'x",
                     "simp '(plus . 1)", "simp '((1) 2)", "getv(mkvect 2, 3)", "nth('(a), 2)",
                     "gcdf('(((x . 1) . a)), '(((x . 2) . 1.5)))", 'deserialize "\x01"'):
            with self.subTest(call):
                done = redstart(stdin=f"a := 5$ lisp {call}$ a;")
                self.assertEqual((done.stdout.split()[-1], done.returncode), ("5", 1))
                self.assertNotIn("Internal fault", done.stderr)

    def test_a_bad_image_is_refused(self):
        image = (BUILD / "lib" / "redstart.img").read_bytes()
        flipped = image[:5000] + bytes([image[5000] ^ 1]) + image[5001:]
        for damaged in b"", image[:9], image[:-1], flipped:
            self.expect(redstart("--image", self.file("bad.img", damaged)), [], 1, "is damaged")
        self.expect(redstart("--image", BUILD / "interpreted.img"), [], 1, "another build")
        self.expect(redstart("--image", "absent.img"), [], 1, "Cannot open the image")
