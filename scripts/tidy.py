#!/usr/bin/env python3
"""tidy.py FILE...: runs clang-tidy on C files, with the flags that build/ compiles them with.

Most of a file's time would go into reading GLib's and GTK's headers, so these are compiled once.
"""

import json
import os
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

# From this release on, clang-tidy's checks pass over system headers.
CLANG = "clang-22"
CLANG_TIDY = "clang-tidy-22"
BATCH = 16  # files for each start of clang-tidy
BUILD = Path("build").resolve()
HEADERS = {True: Path("ui/pch/gtk.h").resolve(), False: Path("solver/pch/gio.h").resolve()}


def read_flags() -> dict[Path, list[str]]:
    """Each file's macros and include folders. Those of libraries count as the system's."""
    flags = {}
    for entry in json.loads((BUILD / "compile_commands.json").read_text(encoding="utf-8")):
        words = [word for word in shlex.split(entry["command"]) if word.startswith(("-D", "-I"))]
        flags[(BUILD / entry["file"]).resolve()] = [
            word.replace("-I/usr/", "-isystem/usr/") for word in words if word != "-DNDEBUG"
        ]
    return flags


def uses_gtk(flags: list[str]) -> bool:
    return any("libadwaita" in flag for flag in flags)


def precompile(header: Path, users: list[list[str]], folder: Path) -> list[str]:
    """The flags that take up the compiled header."""
    if not users:
        return []
    common = [flag for flag in users[0] if all(flag in other for other in users)]
    compiled = folder / f"{header.stem}.pch"
    command = [CLANG, "-std=gnu11", *common, "-x", "c-header", str(header), "-o", str(compiled)]
    subprocess.run(command, cwd=BUILD, check=True)
    return ["-include-pch", str(compiled)]


def write_database(commands: dict[Path, list[str]], folder: Path) -> None:
    entries = [
        {"directory": str(BUILD), "file": str(file), "arguments": [CLANG, *flags, str(file)]}
        for file, flags in commands.items()
    ]
    (folder / "compile_commands.json").write_text(json.dumps(entries), encoding="utf-8")


def tidy(files: list[Path], folder: Path) -> bool:
    command = [CLANG_TIDY, "--quiet", "-p", str(folder), *map(str, files)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        print(done.stdout or done.stderr, end="", flush=True)
    return done.returncode == 0


def main() -> int:
    flags = read_flags()
    files = [Path(name).resolve() for name in sys.argv[1:]]
    for file in files:
        # A file that this build leaves out, such as a fuzzer, is checked like the solver's.
        flags.setdefault(file, flags[Path("solver/model/shop.c").resolve()])
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(os.cpu_count()) as pool:
        extra = {
            with_gtk: precompile(
                header, [flags[f] for f in files if uses_gtk(flags[f]) == with_gtk], Path(folder)
            )
            for with_gtk, header in HEADERS.items()
        }
        commands = {f: ["-std=gnu11", *flags[f], *extra[uses_gtk(flags[f])]] for f in files}
        write_database(commands, Path(folder))
        batches = [files[i:][:BATCH] for i in range(0, len(files), BATCH)]
        passed = list(pool.map(lambda batch: tidy(batch, Path(folder)), batches))
    return int(not all(passed))


if __name__ == "__main__":
    sys.exit(main())
