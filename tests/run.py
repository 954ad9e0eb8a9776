#!/usr/bin/env python3
"""Run the tests whose file names hold one of the arguments, or all of them.

transcripts/ and the examples in the docs are sessions (see transcript.py); those in transcripts/
also run on the interpreted system. lisp/ holds RLISP programs that use lisp/harness.red.
test_*.py are unittest modules.
"""

import os
import subprocess
import sys
import unittest
from concurrent.futures import ThreadPoolExecutor
from functools import partial

sys.dont_write_bytecode = True
import transcript  # noqa: E402
from support import INTERPRETED, NATIVE, ROOT, redstart  # noqa: E402

TESTS = ROOT / "tests"
HARNESS = TESTS / "lisp" / "harness.red"


def run_session(path, session, command):
    how = "" if command is NATIVE else " (interpreted)"
    return [complaint and f"{path}:{step.line}{how}\n{complaint}"
            for step, complaint in transcript.play(session, command)]


def run_program(path):
    done = redstart(HARNESS, path, merge=True, seconds=600)
    lines = done.stdout.splitlines()
    results = [None if line.startswith("ok ") else f"{path}: {line}"
               for line in lines if line.startswith(("ok ", "FAILED "))]
    if done.returncode != 0 or not results:
        results.append("\n".join([f"{path} did not finish:", *lines[-20:]]))
    return results


def run_module(path):
    result = unittest.TestResult()
    unittest.TestLoader().loadTestsFromName(path.stem).run(result)
    faults = [f"{test}\n{trace}" for test, trace in result.failures + result.errors]
    return [None] * (result.testsRun - len(faults) - len(result.skipped)) + faults


def jobs():
    for path in sorted(TESTS.glob("test_*.py")):
        yield path, partial(run_module, path)
    for path in sorted((TESTS / "lisp").rglob("*.red")):
        if path != HARNESS:
            yield path, partial(run_program, path)
    for path in sorted((TESTS / "transcripts").rglob("*.txt")):
        for session in transcript.read_transcript(path):
            for command in NATIVE, INTERPRETED:
                yield path, partial(run_session, path, session, command)
    for path in sorted([*ROOT.glob("README.md"), *(ROOT / "docs").rglob("*.md")]):
        for session in transcript.read_examples(path):
            yield path, partial(run_session, path, session, NATIVE)


def outcomes(path, job):
    """A job gives None for each test that passed, and a complaint for each that failed."""
    try:
        return job()
    except subprocess.TimeoutExpired:
        return [f"{path} did not end"]


def main(words):
    chosen = [(path, job) for path, job in jobs()
              if not words or any(word in str(path.relative_to(ROOT)) for word in words)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = [r for some in pool.map(lambda pair: outcomes(*pair), chosen) for r in some]
    faults = [result for result in results if result]
    for fault in faults:
        print("---", fault)
    print(f"{len(results) - len(faults)} passed, {len(faults)} failed")
    return 1 if faults or not results else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
