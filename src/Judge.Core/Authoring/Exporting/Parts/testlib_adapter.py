"""Lets original.py, which keeps to testlib's convention, serve as a Kattis validator."""
from __future__ import annotations

import contextlib
import io
import os
import re
import runpy
import sys

ACCEPTED, REFUSED, FAILED = 42, 43, 1

# With 0 for OUT_OF, the package takes no scores. Otherwise score.txt gets a share, which its grader scales.
ROLE: str = "CHECKER"
OUT_OF: float = 0


def run_original() -> int:
    try:
        runpy.run_module("original", run_name="__main__")
    except SystemExit as request:
        if request.code is None or isinstance(request.code, int):
            return request.code or 0
        print(request.code, file=sys.stderr)
        return 1
    return 0


def score(share: float, folder: str) -> int:
    if not 0 <= share <= 1 or (OUT_OF == 0 and 0 < share < 1):
        return FAILED
    if share > 0 and OUT_OF > 0:
        with open(os.path.join(folder, "score.txt"), "w") as file:
            file.write(f"{share:.12f}\n")
    return ACCEPTED if share > 0 else REFUSED


def main() -> int:
    if ROLE == "VALIDATOR":
        return ACCEPTED if run_original() == 0 else REFUSED
    answer, folder = sys.argv[2:4]
    sys.argv[2:4] = ["/dev/stdin" if ROLE == "CHECKER" else os.path.join(folder, "notes.txt"), answer]
    said = io.StringIO()
    with contextlib.redirect_stderr(said):
        code = run_original()
    with open(os.path.join(folder, "judgemessage.txt"), "w", encoding="utf-8", errors="replace") as file:
        file.write(said.getvalue())

    # Debug prints may come first. The exit code of _pc(n) is n, or 50 more.
    for percent in map(int, re.findall(r"(?m)^partially correct \((-?\d+)\)", said.getvalue())):
        if code in (percent % 256, (percent + 50) % 256):
            return score(percent / 100, folder)
    if code == 7 and OUT_OF > 0 and (points := re.search(r"(?m)^points (\S+)", said.getvalue())):
        return score(float(points[1]) / OUT_OF, folder)
    return score(1, folder) if code == 0 else REFUSED if code in (1, 2, 4, 8) else FAILED


sys.exit(main())
