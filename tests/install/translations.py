#!/usr/bin/python3
"""Usage: translations.py SOURCE_FOLDER

Every catalogue translates every message of the source, and keeps what programs read in it."""
import pathlib
import re
import subprocess
import sys
import tempfile

import polib  # type: ignore

# Markup, options, and a lesson's formulas, numbers and emphasis. msgfmt checks format directives.
KEPT = re.compile(r"</?[a-z]+>|(?<![\w-])--[A-Za-z][a-z0-9]*|\$[^$]*\$|\{[^{}]*\}|\*")


def find_faults(catalogue, template):
    for command in (["msgcmp", catalogue, template],
                    ["msgfmt", "--check-format", "--output-file=/dev/null", catalogue]):
        result = subprocess.run(command, capture_output=True, text=True)
        if result.returncode != 0:
            return result.stderr.splitlines()
    return [f"changes what must be kept: {text}" for entry in polib.pofile(str(catalogue))
            for text in entry.msgstr_plural.values() or [entry.msgstr]
            if sorted(KEPT.findall(entry.msgid)) != sorted(KEPT.findall(text))]


def main():
    root = pathlib.Path(sys.argv[1])
    languages = re.findall(r"^\w+", (root / "po/LINGUAS").read_text(), re.MULTILINE)
    print(f"1..{len(languages)}")
    with tempfile.TemporaryDirectory() as name:
        template = pathlib.Path(name) / "messages.pot"
        template.write_bytes(subprocess.check_output([root / "build-aux/translate", "--template"]))
        for number, language in enumerate(languages, 1):
            faults = find_faults(root / f"po/{language}.po", template)
            for fault in faults:
                print("#", fault.replace("\n", " "))
            print("not ok" if faults else "ok", number, language)


main()
