#!/usr/bin/python3
"""Print "N passed, N failed" for meson's testlog.json, counting each TAP case."""
import json
import re
import sys
from pathlib import Path


def count(result: str, output: str) -> tuple[int, int]:
    """A program that crashes or leaks has failed, whatever its cases said."""
    cases = [line for line in re.findall(r"^(?:not )?ok\b.*", output, re.MULTILINE)
             if not re.search(r"# (SKIP|TODO)", line, re.IGNORECASE)]
    passed = sum(line.startswith("ok") for line in cases)
    if result == "SKIP":
        return 0, 0
    if result in ("OK", "EXPECTEDFAIL"):
        return max(passed, 1), 0
    return passed, max(len(cases) - passed, 1)


def main() -> int:
    log = Path(sys.argv[1])
    lines = log.read_text(encoding="utf-8").splitlines() if log.exists() else []
    counts = [count(test["result"], test.get("stdout", "")) for test in map(json.loads, lines)]
    passed, failed = map(sum, zip(*counts or [(0, 1)]))
    print(f"{passed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
