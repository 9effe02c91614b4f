#!/usr/bin/env python3
"""Writes the tables of parameters in docs/algorithms.md from the algorithms' descriptors.

A table stands between "<!-- parameters: NAME -->" and "<!-- end -->"."""

import argparse
import json
import os
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

Json = dict[str, Any]

PAGE = Path(__file__).resolve().parent.parent / "docs" / "algorithms.md"
TABLE = re.compile(r"(<!-- parameters: (\S+) -->\n).*?(<!-- end -->)", re.DOTALL)


def spell(value: object) -> str:
    if isinstance(value, bool):
        return "on" if value else "off"
    if isinstance(value, (int, float)):
        return f"{value:f}".rstrip("0").rstrip(".")
    return str(value)


def values(parameter: Json) -> str:
    if parameter["kind"] == "switch":
        return "on, off"
    if parameter["kind"] == "choice":
        return ", ".join(parameter["choices"])
    return f"{spell(parameter['minimum'])} to {spell(parameter['maximum'])}"


def table(algorithm: Json) -> str:
    rows = ["| Parameter | Default | Values | Meaning |", "|---|---|---|---|"]
    for each in algorithm["parameters"]:
        default = spell(each["default"])
        rows.append(f"| `{each['name']}` | {default} | {values(each)} | {each['help']} |")
    return "\n".join(rows) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cli", nargs="?", default="build/app/millwright-cli")
    parser.add_argument("--check", action="store_true", help="fail if the page is out of date")
    arguments = parser.parse_args()
    english = {**os.environ, "LC_ALL": "C.UTF-8", "LANGUAGE": "en"}
    listing = subprocess.check_output([arguments.cli, "algorithms", "--json"], env=english)
    tables = {each["name"]: table(each) for each in json.loads(listing) if each["parameters"]}

    page = PAGE.read_text(encoding="utf-8")
    unmatched = tables.keys() ^ {match[2] for match in TABLE.finditer(page)}
    if unmatched:
        sys.exit(f"{PAGE} and the program differ in: {', '.join(sorted(unmatched))}")
    fresh = TABLE.sub(lambda match: match[1] + tables[match[2]] + match[3], page)
    if not arguments.check:
        PAGE.write_text(fresh, encoding="utf-8")
    elif fresh != page:
        sys.exit(f"{PAGE} is out of date. Run: scripts/algorithm-tables.py")


if __name__ == "__main__":
    main()
