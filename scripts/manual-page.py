#!/usr/bin/env python3
"""manual-page.py TEMPLATE PROGRAM: prints a manual page whose options come from --help.

In the template, @VERSION@, @OPTIONS@ and @COMMANDS@ stand for what the program says of itself.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

# Text that roff would take for markup, or would set in a form that cannot be pasted into a shell.
SPELLINGS = {"\\": r"\e", "-": r"\-", "'": r"\(aq"}


def ask(program: str, *arguments: str) -> str:
    environment = os.environ | {"LC_ALL": "C.UTF-8", "LANGUAGE": "C"}
    return subprocess.check_output([program, *arguments], env=environment, encoding="utf-8")


def escape(text: str) -> str:
    spelt = (SPELLINGS.get(c, c) if c.isascii() else f"\\[u{ord(c):04X}]" for c in text)
    return r"\&" + "".join(spelt)


def flags_to_roff(lines: list[str]) -> list[str]:
    """Each flag begins a line, two spaces part it from its meaning, and that may run on."""
    roff = []
    for entry in re.split(r"^  (?=-)", "\n".join(lines), flags=re.MULTILINE)[1:]:
        term, meaning = re.split(r"\s{2,}", entry, maxsplit=1)
        flag, _, value = term.partition(" ")
        roff += [".TP", rf"\fB{escape(flag)}\fR \fI{escape(value)}\fR"]
        roff.append(escape(" ".join(meaning.split())))
    return roff


def paragraph_to_roff(paragraph: str) -> list[str]:
    """Indented lines are flags, or else a table or commands, whose layout is kept."""
    lines = paragraph.splitlines()
    prose = [line for line in lines if not line.startswith(" ")]
    indented = lines[len(prose):]
    roff = [".PP", *map(escape, prose)]
    if indented and indented[0].startswith("  --"):
        return roff + [".RS 2", *flags_to_roff(indented), ".RE"]
    if indented:
        return roff + [".nf", *map(escape, indented), ".fi"]
    return roff


def describe_options(program: str) -> list[str]:
    own_options = ask(program, "--help").partition("Application Options:\n")[2]
    return flags_to_roff(own_options.strip("\n").splitlines())


def describe_commands(program: str) -> list[str]:
    roff = []
    table = next(part for part in ask(program, "--help").split("\n\n") if part.startswith("  "))
    for row in table.splitlines():
        usage, *paragraphs = ask(program, row.split()[0], "--help").split("\n\n")
        roff.append(f'.SS "{escape(usage.split(maxsplit=2)[2])}"')
        roff += [line for paragraph in paragraphs for line in paragraph_to_roff(paragraph)][1:]
    return roff


def main(template: str, program: str) -> None:
    page = Path(template).read_text(encoding="utf-8")
    page = page.replace("@VERSION@", ask(program, "--version").split()[-1])
    for mark, describe in (("@OPTIONS@", describe_options), ("@COMMANDS@", describe_commands)):
        if mark in page:
            page = page.replace(mark, "\n".join(describe(program)))
    print(page, end="")


if __name__ == "__main__":
    main(sys.argv[1], os.path.abspath(sys.argv[2]))
