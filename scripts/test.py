#!/usr/bin/env python3
"""test.py ROOT: runs the tests in each of the three builds, and adds up their cases."""

import json
import re
import subprocess
import sys
from pathlib import Path

# To save time, tests of the window run once: from outside when optimised, from within when checked.
BUILDS = {
    "build": ["--no-suite", "widgets"],
    "build-sanitized": ["--no-suite", "outside"],
    "build-threads": ["--suite", "threads"],
}
WRAPPER = str(Path(__file__).resolve().with_name("on-own-display.sh"))


def count_cases(log: Path) -> tuple[int, int]:
    """The cases that passed and failed. A program that died counts as one failure at least."""
    passed = failed = 0
    for line in log.read_text(encoding="utf-8").splitlines():
        program = json.loads(line)
        output = program["stdout"]
        passed += len(re.findall(r"^ok (?!.*# SKIP)", output, re.MULTILINE))
        broken = len(re.findall(r"^not ok ", output, re.MULTILINE))
        failed += max(broken, int(program["result"] not in ("OK", "SKIP")))
    return passed, failed


def run_build(folder: Path, selection: list[str]) -> tuple[int, int]:
    print(f"== {folder.name}", flush=True)
    # Meson names its log after the wrapper.
    log = folder / "meson-logs" / f"testlog-{Path(WRAPPER).name}.json"
    log.unlink(missing_ok=True)
    command = ["meson", "test", "-C", str(folder), "--print-errorlogs", "--wrapper", WRAPPER]
    status = subprocess.run(command + selection, check=False).returncode
    passed, failed = count_cases(log) if log.exists() else (0, 0)
    return passed, max(failed, int(status != 0))


def main() -> int:
    root = Path(sys.argv[1])
    counts = [run_build(root / name, selection) for name, selection in BUILDS.items()]
    passed = sum(count[0] for count in counts)
    failed = sum(count[1] for count in counts)
    print(f"{passed} passed, {failed} failed")
    return int(failed > 0 or passed == 0)


if __name__ == "__main__":
    sys.exit(main())
