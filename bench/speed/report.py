"""Prints Google Benchmark's JSON as the time of a solve, and its ratio to a baseline."""

import json
import sys
from pathlib import Path


def best_times(path: Path) -> dict[str, float]:
    """Nanoseconds a solve in the best repetition, which neighbours on the machine disturb least."""
    runs = json.loads(path.read_text())["benchmarks"]
    times: dict[str, float] = {}
    for run in sorted(runs, key=lambda run: run["family_index"]):
        if run["run_type"] == "iteration":
            name = "/".join(run["run_name"].split("/")[:2])
            times[name] = min(times.get(name, float("inf")), 1e9 / run["items_per_second"])
    return times


def main() -> None:
    times = best_times(Path(sys.argv[1]))
    for name in sorted(times, key=lambda name: name.split("/")[0]):
        group = name.split("/")[0]
        ratio = ""
        if libm := times.get(f"{group}/newton"):
            ratio = f"{libm / times[name]:7.2f}x"
        for plain in ("uniform", "far", "cartesian", "porkchop", "to_cometary", "plain"):
            if not ratio and group != "scalar" and (base := times.get(f"{group}/{plain}")):
                ratio = f"{times[name] / base:7.2f} of {plain}"
        print(f"{name:48}{times[name]:9.2f} ns{ratio}")


if __name__ == "__main__":
    main()
