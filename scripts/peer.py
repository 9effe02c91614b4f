"""peer.py CLI FOLDER PLOT: `auto` beside OR-Tools CP-SAT, on the same instances and cores.

It runs in the virtual environment that `./run bench --peer` makes. FOLDER may hold a bounds.tsv
with the columns `file` and `best_known`; without one, gaps are to the better of the two results.
"""

import csv
import json
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from matplotlib import pyplot  # type: ignore[import]
from pyjobshop import Model  # type: ignore[import]

PEER_SECONDS = 60
OUR_SECONDS = 10
THREADS = 2
SAMPLE = [
    ("Job shop", "ta41.jsp", "makespan"),
    ("Flexible", "mk10.fjs", "makespan"),
    ("Flow shop", "ta051.fsp", "makespan"),
    ("Due dates", "orb03.millwright", "tardiness"),
    ("Large", "tai_100_100_1.jsp", "makespan"),
]


@dataclass
class Match:
    label: str
    reference: float
    peers: float
    trace: list[tuple[float, float]]  # our best value against seconds

    def gap(self, value: float) -> float:
        return 100 * (value - self.reference) / self.reference

    def ours_after(self, seconds: float) -> float:
        return min((best for time, best in self.trace if time <= seconds), default=float("inf"))


def build_model(shop: dict[str, Any], objective: str) -> Any:
    model = Model()
    machines = {machine["name"]: model.add_machine() for machine in shop["machines"]}
    for entry in shop["jobs"]:
        job = model.add_job(
            weight=entry.get("tardiness_weight", 1),
            release_date=entry.get("release", 0),
            due_date=entry.get("due"),
        )
        tasks = [model.add_task(job) for _ in entry["operations"]]
        for task, operation in zip(tasks, entry["operations"]):
            for option in operation["options"]:
                model.add_mode(task, machines[option["machine"]], option.get("time", 0))
        for before, after in zip(tasks, tasks[1:]):
            model.add_end_before_start(before, after)
    if shop.get("permutation"):
        line = list(machines.values())
        for before, after in zip(line, line[1:]):
            model.add_same_sequence(before, after)
    weight = "weight_makespan" if objective == "makespan" else "weight_total_tardiness"
    model.set_objective(**{weight: 1})
    return model


def run_peer(cli: str, file: Path, objective: str) -> float:
    model = build_model(json.loads(subprocess.check_output([cli, "convert", file, "-"])), objective)
    return float(model.solve(time_limit=PEER_SECONDS, display=False, num_workers=THREADS).objective)


def run_ours(cli: str, file: Path, objective: str) -> list[tuple[float, float]]:
    with tempfile.TemporaryDirectory() as folder:
        trace = Path(folder) / "trace.csv"
        limits = ["--time", str(OUR_SECONDS), "--threads", str(THREADS)]
        command = [cli, "solve", str(file), "--objective", objective, "--trace", str(trace)]
        subprocess.run(command + limits, check=True, stdout=subprocess.DEVNULL)
        with trace.open(encoding="utf-8-sig") as rows:
            return [(float(row["seconds"]), float(row["best"])) for row in csv.DictReader(rows)]


def read_best_known(folder: Path) -> dict[str, float]:
    best = {}
    for table in folder.rglob("bounds.tsv"):
        with table.open(encoding="utf-8") as rows:
            for row in csv.DictReader(rows, delimiter="\t"):
                best[Path(row["file"]).name] = float(row["best_known"])
    return best


def describe(match: Match) -> str:
    matched = min((time for time, best in match.trace if best <= match.peers), default=None)
    return (
        f"{match.label}: CP-SAT {match.peers:g} ({match.gap(match.peers):+.2f} %) in "
        f"{PEER_SECONDS} s; auto {match.ours_after(1):g} ({match.gap(match.ours_after(1)):+.2f} %) "
        f"after 1 s, {match.trace[-1][1]:g} ({match.gap(match.trace[-1][1]):+.2f} %) at its end; "
        + ("not matched" if matched is None else f"matched after {matched:.3f} s")
    )


def plot(matches: list[Match], file: str) -> None:
    figure, axes = pyplot.subplots(figsize=(7.5, 4), layout="constrained")
    for match in matches:
        times = [time for time, _ in match.trace]
        gaps = [match.gap(best) for _, best in match.trace]
        (line,) = axes.step(times, gaps, where="post", label=match.label)
        axes.plot(PEER_SECONDS, match.gap(match.peers), "D", color=line.get_color())
    axes.plot([], [], "D", color="grey", label="CP-SAT")
    axes.set(xscale="log", xlim=(0.005, 100), xlabel="Seconds", ylabel="Gap to the best known (%)")
    axes.set_yscale("symlog", linthresh=1)
    axes.set_yticks([0, 0.5, 1, 2, 5, 10, 20, 50], ["0", "0.5", "1", "2", "5", "10", "20", "50"])
    axes.set_ylim(-0.1, 60)
    axes.grid(alpha=0.3)
    figure.legend(loc="outside right upper", frameon=False, fontsize="small")
    figure.savefig(file, dpi=130)


def main() -> int:
    cli, folder, picture = sys.argv[1], Path(sys.argv[2]), sys.argv[3]
    best_known = read_best_known(folder)
    matches = []
    for kind, name, objective in SAMPLE:
        file = next(folder.rglob(name), None)
        if not file:
            print(f"{kind}: there is no {name} in {folder}")
            continue
        peers = run_peer(cli, file, objective)
        trace = run_ours(cli, file, objective)
        reference = best_known.get(name, min(peers, trace[-1][1]))
        matches.append(Match(f"{kind}, {file.stem}", reference, peers, trace))
        print(describe(matches[-1]), flush=True)
    if matches:
        plot(matches, picture)
        print(f"The plot is in {picture}")
    return int(not matches)


if __name__ == "__main__":
    sys.exit(main())
