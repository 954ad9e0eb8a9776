#!/usr/bin/env python3
"""Time the programs in this folder, check their answers, and print the tables of the docs.

REDUCE's time is an estimate: reference.tsv gives it in units of the time that yardstick.c takes.
peers/ has the same work for other systems, each timed where it is installed.
"""

import csv
import shutil
import statistics
import subprocess
import sys
import tempfile

sys.dont_write_bytecode = True
from timing import HERE, REDSTART, measure  # noqa: E402

PEERS = {
    ".mac": ("Maxima", ["maxima", "--very-quiet"]),
    ".gp": ("PARI/GP", ["gp", "-q", "-s", "1G"]),
    ".frm": ("FORM", ["form", "-q"]),
    ".sing": ("Singular", ["Singular", "-q"]),
}


def yardstick():
    with tempfile.TemporaryDirectory() as scratch:
        subprocess.run(["cc", "-O2", "-o", f"{scratch}/yard", HERE / "yardstick.c"], check=True)
        return measure([f"{scratch}/yard"], runs=5).seconds


def peer_times(name):
    for path in sorted((HERE / "peers").glob(f"{name}.*")):
        peer, command = PEERS[path.suffix]
        if shutil.which(command[0]):
            named = [str(path)] if peer == "FORM" else []
            run = measure(command + named, path.read_text())
            yield f"{peer} {run.seconds:.3f}" if run.status == 0 else f"{peer} did not finish"


def show_analysis(names):
    print("\n| program | `on analysis` | `off analysis` |\n|---|---|---|")
    for name in names:
        runs = [measure([REDSTART, "-e", f'{word} analysis; in "{HERE / name}.red"$'])
                for word in ("on", "off")]
        print(f"| {name} | {runs[0].seconds:.3f} | {runs[1].seconds:.3f} |")


def main(names):
    with open(HERE / "reference.tsv") as table:
        rows = [row for row in csv.DictReader(table, delimiter="\t")
                if not names or row["name"] in names]
    unit, ratios, status = yardstick(), [], 0
    print("| program | seconds | MB | REDUCE, estimated | times faster | other systems |")
    print("|---|---|---|---|---|---|")
    for row in rows:
        run = measure([REDSTART, *map(str, HERE.glob(f"{row['name']}.*"))])
        if run.output.split() != row["answer"].split():
            print(f"{row['name']} gave a wrong answer: {run.output[:60]!r}", file=sys.stderr)
            status = 1
        versus = "|"
        if row["yardsticks"]:
            theirs = unit * float(row["yardsticks"])
            ratios.append(theirs / run.seconds)
            versus = f"{theirs:.3f} | {ratios[-1]:.1f}"
        print(f"| {row['name']} | {run.seconds:.3f} | {run.megabytes:.0f} | {versus} "
              f"| {', '.join(peer_times(row['name']))} |", flush=True)
    if ratios:
        print(f"\nGeometric mean: {statistics.geometric_mean(ratios):.1f}. Yardstick: {unit:.2f} s")
    if not names:
        show_analysis(["fg-series", "small-steps"])
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
