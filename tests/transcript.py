"""Transcripts: sessions of steps, each with the lines that it must print.

In a file under transcripts/, `=== name` or `=== name | dialect` starts a fresh process, `>>> `
starts a step, `... ` continues it, and `??? ` starts one whose output is not compared.

In the README and docs/, a fence marked `session` (or `session DIALECT`) is a fresh process and one
marked `session continued` goes on with the last. A prompt starts a step and `.. ` continues it.

Blank lines and warnings are not compared. A line `*****` stands for any error, and
`***** words` for one whose message holds those words.
"""

import re
from dataclasses import dataclass, field

from support import redstart

MARKS = {
    "reduce": 'symbolic <<terpri(); prin2 "@@step {}"; terpri()>>$',
    "macsyma": 'print("@@step {}")$',
    "smp": 'Pr["@@step {}"];',
}
PROMPT = re.compile(r"(\d+[:*]|\(%i\d+\)|#I\[\d+\]::) ")
ERROR = "*****"


@dataclass
class Step:
    source: str
    line: int
    checked: bool = True
    expected: list = field(default_factory=list)


@dataclass
class Session:
    language: str
    steps: list = field(default_factory=list)


def read_transcript(path):
    sessions = []
    for number, line in enumerate(path.read_text().splitlines(), 1):
        if line.startswith("=== "):
            sessions.append(Session(line.partition(" | ")[2].strip() or "reduce"))
        elif not sessions:
            continue
        elif line.startswith((">>> ", "??? ")):
            sessions[-1].steps.append(Step(line[4:], number, line[0] == ">"))
        elif line.startswith("... ") or line == "...":
            sessions[-1].steps[-1].source += "\n" + line[4:]
        elif sessions[-1].steps:
            sessions[-1].steps[-1].expected.append(line)
    return sessions


def read_examples(path):
    sessions, inside = [], False
    for number, line in enumerate(path.read_text().splitlines(), 1):
        if line.startswith("```"):
            words = line[3:].split()
            inside = words[:1] == ["session"]
            if inside and words[-1] != "continued":
                sessions.append(Session(words[1] if words[1:] else "reduce"))
        elif not inside:
            continue
        elif prompt := PROMPT.match(line):
            sessions[-1].steps.append(Step(line[prompt.end():], number))
        elif line.startswith(".. ") or line == "..":
            sessions[-1].steps[-1].source += "\n" + line[3:]
        else:
            sessions[-1].steps[-1].expected.append(line)
    return sessions


def essence(lines, language):
    kept = [line.rstrip() for line in lines if line.strip() and not line.startswith("*** ")]
    return kept if language == "reduce" else "".join("".join(kept).split())


def agrees(printed, expected, language):
    wanted = [line[len(ERROR):].strip() for line in expected if line.startswith(ERROR)]
    errors = [line for line in printed if line.startswith(ERROR)]
    if wanted or errors:
        return bool(wanted) and any(wanted[0].lower() in line.lower() for line in errors)
    return essence(printed, language) == essence(expected, language)


def play(session, command):
    """Yield each checked step with a complaint, or with None if it printed what it should."""
    mark = MARKS[session.language]
    script = "".join(f"{step.source}\n{mark.format(n)}\n" for n, step in enumerate(session.steps))
    dialect = [] if session.language == "reduce" else ["--dialect", session.language]
    output = redstart(*dialect, stdin=script, command=command, merge=True).stdout
    pieces = re.split(r"(?m)^ *@@step (\d+) *$", output)
    printed = dict(zip(map(int, pieces[1::2]), pieces[0::2]))
    for n, step in enumerate(session.steps):
        lines = printed.get(n, ERROR + "* the step never ended").splitlines()
        if n in printed and not step.checked:
            continue
        right = n in printed and agrees(lines, step.expected, session.language)
        report = [step.source, "expected:", *step.expected, "got:", *lines]
        yield step, None if right else "\n".join(line for line in report if line.strip())
