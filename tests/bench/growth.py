#!/usr/bin/env python3
"""Time everyday jobs at one size and at ten times that, to show how time and memory grow."""

import sys

sys.dont_write_bytecode = True
from timing import REDSTART, measure  # noqa: E402

POLYNOMIAL = "p := for k := 1:{n} sum k*x^k*y^remainder(k, 7)$"
VARIABLES = "p := for k := 1:{n} sum k*mkid(x, k)$"
CALLS = "operator f, h$ p := for k := 1:{n} sum f(remainder(7919*k, {n}), x)$"

JOBS = {
    "reading a sum": lambda n: "p := " + " - ".join(f"{k}*x{k}" for k in range(1, n)) + "$",
    "printing": (POLYNOMIAL + "p;").format,
    "adding in a loop": "p := 0$ for k := 1:{n} do p := p + x^k$".format,
    "summing variables": VARIABLES.format,
    "making kernels": CALLS.format,
    "differentiating": (POLYNOMIAL + "q := df(p, x, y)$").format,
    "differentiating calls": (CALLS + "q := df(p, x)$").format,
    "substituting": (POLYNOMIAL + "q := sub(y = z + 1, p)$").format,
    "substituting in calls": (CALLS + "q := sub(x = z, p)$").format,
    "rules for calls": (CALLS + "q := (p where f(~a, x) => h(a))$").format,
    "rules for products": (CALLS + "q := (p*h(1) where f(~a, x)*h(~b) => h(a + b))$").format,
    "assigning to calls": "operator f$ for k := 1:{n} do f(k) := f(k - 1, 0) + k$".format,
    "consing a list": "l := {{}}$ for k := 1:{n} do l := (x + k) . l$".format,
    "joining lists": "l := for k := 1:{n} join {{k, x + k}}$".format,
    "walking a list": ("l := for k := 1:{n} collect x + k$ s := 0$"
                       "while l neq {{}} do <<s := s + first l; l := rest l>>$").format,
}


def main(words):
    print(f"{'':24}{'20,000':>18}{'200,000':>18}")
    for name, program in JOBS.items():
        if words and not any(word in name for word in words):
            continue
        runs = [measure([REDSTART], program(n=n), runs=1) for n in (20_000, 200_000)]
        cells = "".join(f"{run.seconds:8.2f} s {run.megabytes:4.0f} MB" for run in runs)
        print(f"{name:24}{cells}", "" if all(run.status == 0 for run in runs) else " FAILED")


if __name__ == "__main__":
    main(sys.argv[1:])
