"""Timing a whole process."""

import os
import subprocess
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
REDSTART = str(HERE.parent.parent / "build" / "redstart")
TIME_LIMIT = "60"


class Run(NamedTuple):
    seconds: float
    megabytes: float
    status: int
    output: str


def measure_once(command, text):
    with tempfile.TemporaryDirectory() as scratch:
        source, sink = Path(scratch, "input"), Path(scratch, "output")
        source.write_text(text)
        with source.open() as stdin, sink.open("w") as stdout:
            start = time.perf_counter()
            child = subprocess.Popen(["timeout", TIME_LIMIT, *command], stdin=stdin, stdout=stdout,
                                     stderr=subprocess.STDOUT, cwd=scratch,
                                     env={**os.environ, "XDG_CACHE_HOME": scratch})
            _, status, usage = os.wait4(child.pid, 0)
            seconds = time.perf_counter() - start
        return Run(seconds, usage.ru_maxrss / 1024, status, sink.read_text(errors="replace"))


def measure(command, text="", runs=3):
    """The fastest of some runs, each with an empty compile cache. A slow one is not repeated."""
    first = measure_once(command, text)
    more = runs - 1 if first.seconds < 5 else 0
    return min([first, *(measure_once(command, text) for _ in range(more))])
