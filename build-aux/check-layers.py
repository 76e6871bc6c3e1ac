#!/usr/bin/python3
"""Check that a folder of src includes only from folders above it, and only app/ includes GTK.

Takes paths relative to the project's root, and ignores those outside src.
"""
import re
import sys
from pathlib import Path
from typing import Optional

LIBRARY = ["base", "scene", "kernel", "bem", "compress", "solve", "study", "formats", "plot",
           "lesson"]
PROGRAMS = ["app", "cli"]
INCLUDE = re.compile(r'\s*#\s*include\s*[<"]([^>"]+)')
GTK = re.compile(r"(gtk|gdk|gsk)/|adwaita\.h")


def find_fault(folder: str, header: str) -> Optional[str]:
    if folder not in LIBRARY + PROGRAMS:
        return f"src/{folder} has no place in the list of build-aux/check-layers.py"
    if GTK.match(header) and folder != "app":
        return "only src/app may include GTK"
    if header.startswith("."):
        return "name a header by its path from src"
    allowed = LIBRARY[:LIBRARY.index(folder)] if folder in LIBRARY else LIBRARY
    target = header.split("/")[0]
    if target in LIBRARY + PROGRAMS and target not in allowed + [folder]:
        return f"src/{folder} may not include from src/{target}"
    return None


def main() -> int:
    status = 0
    for path in (Path(name) for name in sys.argv[1:] if name.startswith("src/")):
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            include = INCLUDE.match(line)
            fault = include and find_fault(path.parts[1], include[1])
            if fault:
                print(f"{path}:{number}: {fault}")
                status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
