#!/usr/bin/env python3
"""Runs the benchmarks one after another, and prints each figure beside its target."""

import argparse
import json
import os
import subprocess
import sys
from pathlib import Path
from typing import Any

Benchmark = dict[str, Any]
PEER_PACKAGE = "pyjobshop==0.0.9"


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./run bench", description=__doc__)
    parser.add_argument(
        "folder", nargs="?", type=Path, help="benchmark instances to use in place of generated ones"
    )
    parser.add_argument(
        "--only", action="append", metavar="NAME", help="run just this benchmark; repeatable"
    )
    parser.add_argument(
        "--peer",
        action="store_true",
        help="instead, compare with OR-Tools CP-SAT, from PyPI, on the folder's instances",
    )
    parser.add_argument("--build", type=Path, required=True, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.folder and not arguments.folder.is_dir():
        parser.error(f"{arguments.folder} is not a folder")
    if arguments.peer and not arguments.folder:
        parser.error("--peer needs a folder of instances")
    return arguments


def choose(build: Path, names: list[str] | None) -> list[Benchmark]:
    listing = subprocess.check_output(["meson", "introspect", "--benchmarks", str(build)])
    known = {benchmark["name"]: benchmark for benchmark in json.loads(listing)}
    for name in names or []:
        if name not in known:
            sys.exit(f"There is no benchmark called {name}. Choose from: {', '.join(known)}")
    return [known[name] for name in names or known]


def run(benchmark: Benchmark, build: Path, folder: Path | None) -> bool:
    """Whether it ran to its end and met its targets."""
    print(f"== {benchmark['name']}", flush=True)
    environment = os.environ | benchmark["env"]
    if folder:
        environment["MILLWRIGHT_BENCH_FOLDER"] = str(folder.resolve())
    where = benchmark["workdir"] or build
    status = subprocess.run(benchmark["cmd"], env=environment, cwd=where, check=False).returncode
    if status < 0:
        print(f"Ended by signal {-status}.")
    print(flush=True)
    return status == 0


def compare_with_peer(build: Path, folder: Path) -> int:
    environment = build / "peer"
    if not environment.exists():
        subprocess.run([sys.executable, "-m", "venv", environment], check=True)
    python = environment / "bin" / "python"
    subprocess.run([python, "-m", "pip", "install", "--quiet", PEER_PACKAGE], check=True)
    script = Path(__file__).with_name("peer.py")
    command = [python, script, build / "app" / "millwright-cli", folder, build / "peer.png"]
    return subprocess.run(command, check=False).returncode


def main() -> int:
    arguments = parse_arguments()
    build, folder = arguments.build, arguments.folder
    if arguments.peer:
        return compare_with_peer(build, folder)
    benchmarks = choose(build, arguments.only)
    failed = [each["name"] for each in benchmarks if not run(each, build, folder)]
    if failed:
        print(f"Missed a target or failed: {', '.join(failed)}")
    else:
        print("Every target was met." if benchmarks else "There are no benchmarks.")
    return int(bool(failed))


if __name__ == "__main__":
    sys.exit(main())
