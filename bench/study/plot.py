"""Draws the figures of the manual, and prints the errors that docs/paper.md quotes.

python -m study.plot RESULTS_FOLDER FIGURES_FOLDER
"""

import json
import sys
from pathlib import Path
from typing import Any, TypeAlias

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.colors import LogNorm
from matplotlib.figure import Figure
from numpy.typing import NDArray

from speed.report import best_times

Table: TypeAlias = NDArray[Any]

VARIANTS = ["two_sided", "one_sided", "newton_hybrid", "halley_hybrid"]
# Okabe and Ito's colours, which colour-blind readers can tell apart.
BLUE, GREEN, ORANGE, RED = "#0072b2", "#009e73", "#e69f00", "#d55e00"
ECCENTRICITIES = {1.0: RED, 0.9999999999: ORANGE, 0.9: GREEN, 0.5: BLUE}
# In points, for the labels that would otherwise overlap.
LABEL_OFFSETS = {
    "batch (cos f, sin f)": (6, 0),
    "libm Newton": (-5, 6),
    "kepler.py (E)": (-6, 0),
    "halley_hybrid": (-6, 0),
    "newton_hybrid": (0, -13),
    "shift_add": (0, -13),
    "two_sided": (12, 7),
    "arctan_radix": (7, -1),
    "one_sided": (6, -7),
}


def read(path: Path) -> Table:
    return np.genfromtxt(path, delimiter=",", names=True, dtype=None, encoding="utf-8")


def rotations(table: Table) -> Figure:
    figure, (path, error) = plt.subplots(1, 2, figsize=(8, 3))
    for name, colour in (("two_sided", BLUE), ("one_sided", RED)):
        path.plot(table["n"][:9], table[name][:9], "o-", color=colour, label=name, markersize=4)
        error.semilogy(table["n"], abs(table[name] - 2), "o", color=colour, markersize=3)
    path.axhline(2, color="black", linewidth=0.8, label="the root, E = 2")
    path.set(xlabel="rotations n", ylabel="E after n rotations (rad)")
    error.semilogy(table["n"], np.pi / 2.0 ** table["n"], "k-", linewidth=0.8, label="π / 2ⁿ")
    error.set(xlabel="rotations n", ylabel="|E − 2| (rad)")
    path.legend()
    error.legend()
    return figure


def errors(table: Table) -> Figure:
    figure, axes = plt.subplots(2, 4, figsize=(10, 5.6), sharey="row")
    for row, grid in zip(axes, ("linear", "log"), strict=True):
        for panel, name in zip(row, VARIANTS, strict=True):
            for e, colour in ECCENTRICITIES.items():
                part = table[
                    (table["method"] == name) & (table["grid"] == grid) & (table["e"] == e)
                ]
                panel.plot(
                    part["M"], part["error"], ".", color=colour, ms=1.5, label=f"e = {e:.10g}"
                )
                panel.plot(part["M"], part["formula"], color="black", linewidth=0.7, zorder=3)
            panel.set(xscale=grid, yscale="log", xlabel="M (rad)")
            panel.set_ylim(1e-18, 1e-13 if grid == "linear" else 1e-4)
            panel.set_title(name if grid == "linear" else "")
        row[0].set_ylabel("error of E (rad)")
    handles, labels = axes[0, 0].get_legend_handles_labels()
    handles.append(axes[0, 0].lines[1])
    labels.append("the paper's formula, for each e")
    figure.legend(handles, labels, loc="outside lower center", ncols=5, markerscale=7)
    return figure


def error_map(table: Table) -> Figure:
    titles = {
        "newton": "libm Newton",
        "one_sided": "cordic::one_sided",
        "scalar": "eccentric_anomaly",
    }
    shape = (table["column"].max() + 1, table["row"].max() + 1)
    means = np.pi * 10.0 ** (-np.arange(shape[0] + 1) / 4)
    gaps = 10.0 ** (-np.arange(shape[1] + 1) / 4)
    figure, axes = plt.subplots(1, 3, figsize=(9.5, 3.2), sharey=True)
    for panel, (name, title) in zip(axes, titles.items(), strict=True):
        ulps = np.clip(table[name], 1, 1e16).reshape(shape).T
        mesh = panel.pcolormesh(means, gaps, ulps, norm=LogNorm(1, 1e16), cmap="viridis")
        panel.set(xscale="log", yscale="log", xlabel="M (rad)")
        panel.set_title(f"{title}\nworst {table[name].max():.2g} ulp")
    axes[0].set_ylabel("1 − e")
    figure.colorbar(mesh, ax=axes, label="error of E (ulp)", extend="min")
    return figure


def speed_and_accuracy(folder: Path) -> Figure:
    times = best_times(folder / "speed.json")
    names = {"newton": "libm Newton", "scalar": "eccentric_anomaly"}
    colours = {"newton": RED, "scalar": BLUE}
    points = [
        (names.get(name, name), times[f"uniform/{name}"], error, colours.get(name, GREEN))
        for name, error in read(folder / "worst.csv")
    ]
    for peer in json.loads((folder / "peers.json").read_text()):
        if peer["workload"] == "uniform":
            own = peer["solver"] == "kepler-cordic"
            label = f"{'batch' if own else peer['solver']} ({peer['outputs']})"
            points.append((label, peer["nanoseconds"], peer["absolute"], BLUE if own else RED))

    figure, panel = plt.subplots(figsize=(8, 4.4))
    for label, time, error, colour in points:
        panel.loglog(time, error, "o", color=colour)
        x, y = LABEL_OFFSETS.get(label, (0, 10))
        align = "center" if x == 0 else "left" if x > 0 else "right"
        panel.annotate(
            label, (time, error), (x, y), textcoords="offset points", ha=align, va="center", size=8
        )
    for colour, label in ((BLUE, "kepler::"), (GREEN, "kepler::cordic"), (RED, "others")):
        panel.plot([], [], "o", color=colour, label=label)
    panel.set(xlabel="time for a solve (ns)", ylabel="worst absolute error, uniform workload")
    panel.margins(0.15)
    panel.legend(loc="upper right")
    return figure


def print_claims(table: Table) -> None:
    print(f"{'worst error':16}{'M >= 0.25':>12}{'e = 1 - 1e-10':>15}{'e = 1':>12}{'/ formula':>12}")
    for name in [*VARIANTS, "arctan_radix"]:
        part = table[table["method"] == name]
        away = part[part["M"] >= 0.25]
        near, at_one = (part["error"][part["e"] == e].max() for e in (0.9999999999, 1))
        ratio = (away["error"] / away["formula"]).max()
        print(f"{name:16}{away['error'].max():12.1e}{near:15.1e}{at_one:12.1e}{ratio:12.1f}")
    print(f"The first column is the worst of {len(away)} points; the next two of {len(part) // 4}.")


def main() -> None:
    results, figures = Path(sys.argv[1]), Path(sys.argv[2])
    # An opaque white ground keeps the figures legible on a dark page.
    plt.rcParams.update({"figure.constrained_layout.use": True, "savefig.facecolor": "white"})
    error_table = read(results / "errors.csv")
    for name, figure in {
        "rotations": rotations(read(results / "rotations.csv")),
        "errors": errors(error_table),
        "error-map": error_map(read(results / "map.csv")),
        "speed-accuracy": speed_and_accuracy(results),
    }.items():
        figure.savefig(figures / f"{name}.png", dpi=100)
    print_claims(error_table)


if __name__ == "__main__":
    main()
