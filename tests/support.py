"""What the tests share: where things are, and how to run Redstart."""

import os
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / os.environ.get("REDSTART_BUILD", "build")
NATIVE = [str(BUILD / "redstart")]
INTERPRETED = [str(BUILD / "bare"), "--image", str(BUILD / "interpreted.img")]


def redstart(*arguments, stdin="", command=NATIVE, cwd=None, env=None, merge=False, seconds=120):
    """Run Redstart in a scratch folder, with a home of its own, and return the finished process."""
    with tempfile.TemporaryDirectory() as scratch:
        homes = {f"XDG_{kind}_HOME": f"{scratch}/.{kind}" for kind in ("CACHE", "CONFIG", "STATE")}
        return subprocess.run(
            [*command, *map(str, arguments)], input=stdin, cwd=cwd or scratch, timeout=seconds,
            env={**os.environ, **homes, **(env or {})}, text=True, errors="replace", check=False,
            stdout=subprocess.PIPE, stderr=subprocess.STDOUT if merge else subprocess.PIPE)
