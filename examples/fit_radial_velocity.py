"""Fits a planet's orbit to its star's radial velocities, with analytic derivatives, and plots it.

fit_radial_velocity.py [TABLE] [--plot FILE]

The table has the columns jd, rv_m_s and err_m_s. Without one, the velocities are made up.
It needs kepler-cordic, SciPy, pandas and Matplotlib.
"""

import argparse
import codecs
import io
import re
import sys
from itertools import product
from pathlib import Path
from typing import NamedTuple, TypeAlias

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from numpy.typing import NDArray
from scipy.optimize import least_squares

from kepler_cordic import radial_velocity, radial_velocity_gradient

Array: TypeAlias = NDArray[np.float64]

COLUMNS = ("jd", "rv_m_s", "err_m_s")
NAMES = ("P, d", "periastron, d", "e", "omega, rad", "K, m/s", "offset, m/s")
MADE_UP = np.array([217.3, 60.0, 0.6, -0.6, 54.0, 12.0])


class Data(NamedTuple):
    t: Array
    v: Array
    error: Array


def velocity(orbit: Array, t: Array) -> Array:
    P, periastron, e, omega, K, offset = orbit
    return radial_velocity(P, periastron, e, omega, K, t) + offset


def derivatives(orbit: Array, t: Array) -> Array:
    P, periastron, e, omega, K, _ = orbit
    _, *by = radial_velocity_gradient(P, periastron, e, omega, K, t)
    return np.stack([*by, np.ones_like(t)], axis=1)


def search(data: Data) -> Array:
    """The best of a grid of P, phase and e, with periods from 10 days to the data's span."""
    span = np.ptp(data.t)
    P = 1 / np.arange(1 / span, 1 / 10, 0.05 / span)[:, None]
    best, start = np.inf, np.zeros(6)
    for phase, e in product(np.arange(0, 1, 1 / 16), (0.1, 0.4, 0.7)):
        # K cos omega, K sin omega and the offset enter linearly.
        periastron = data.t.mean() + phase * P
        parts = [radial_velocity(P, periastron, e, w, 1, data.t) for w in (0, np.pi / 2)]
        basis = np.stack([*parts, parts[0] ** 0], axis=2) / data.error[:, None]
        normal, target = basis.swapaxes(1, 2), (data.v / data.error)[:, None]
        linear = np.linalg.solve(normal @ basis, normal @ target)
        misfit = ((basis @ linear - target) ** 2).sum(axis=(1, 2))
        if misfit[i := misfit.argmin()] < best:
            best, (A, B, offset) = misfit[i], linear[i, :, 0]
            start = np.array([*P[i], *periastron[i], e, np.arctan2(B, A), np.hypot(A, B), offset])
    return start


def fit(data: Data) -> tuple[Array, Array]:
    """The orbit, and its standard errors if the scatter is that of the residuals."""
    found = least_squares(
        lambda orbit: (velocity(orbit, data.t) - data.v) / data.error,
        search(data),
        lambda orbit: derivatives(orbit, data.t) / data.error[:, None],
        bounds=([0, -np.inf, 0, *[-np.inf] * 3], [np.inf, np.inf, 0.999, *[np.inf] * 3]),
        x_scale="jac",
        xtol=None,
    )
    scatter = 2 * found.cost / (data.t.size - found.x.size)
    return found.x, np.sqrt(scatter * np.linalg.inv(found.jac.T @ found.jac).diagonal())


def read_cells(path: Path) -> pd.DataFrame:
    """The text under the header, by the number of its row in the file."""
    raw = path.read_bytes()
    wide = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    lines = raw.decode("utf-16" if wide else "utf-8-sig", errors="replace").splitlines()
    named = [sum(bool(re.search(rf"\b{c}\b", line, re.I)) for c in COLUMNS) for line in lines]
    if not any(named):
        raise ValueError(f"no row names the columns {', '.join(COLUMNS)}")
    top = named.index(max(named))
    # Blank lines stand for what is above the header, so that pandas counts rows as the file does.
    comment = re.compile(r"#(?![A-Z/0]+[!?]|N/A)")  # a spreadsheet's error, as #REF!, is none
    text = "\n".join("" if i < top or comment.match(x) else x for i, x in enumerate(lines))
    separator = max((r"\s+", ",", ";", "\t", "|"), key=lines[top].count)
    cells = pd.read_csv(
        io.StringIO(text),
        sep=separator,
        header=None,
        skiprows=top,
        dtype=str,
        keep_default_na=False,
        skip_blank_lines=False,
        skipinitialspace=True,
    ).fillna("")
    cells = cells.apply(lambda column: column.str.strip())
    cells.index += top + 1
    cells.columns = cells.iloc[0].str.lower()
    return cells[(cells != "").any(axis=1)][1:]


def load(path: Path) -> Data:
    cells = read_cells(path)
    columns = []
    for name in COLUMNS:
        if (count := list(cells.columns).count(name)) != 1:
            raise ValueError(f"the header needs one column named {name}, and has {count}")
        numbers = pd.to_numeric(cells[name], errors="coerce").astype(float)
        least, wanted = (0, "a positive number") if name == "err_m_s" else (-np.inf, "a number")
        if (bad := ~numbers.between(least, np.inf, inclusive="neither")).any():
            row = bad.idxmax()
            raise ValueError(f"row {row}: {name} is {cells[name][row]!r}, not {wanted} like 2.5")
        columns.append(numbers.to_numpy())
    if len(set(columns[0])) <= len(NAMES) or np.ptp(columns[0]) <= 10:
        raise ValueError("jd needs seven dates or more, over more than 10 days")
    return Data(*columns)


def made_up() -> Data:
    draw = np.random.default_rng(1)
    t = np.sort(draw.uniform(0, 1500, 60))
    return Data(t, velocity(MADE_UP, t) + draw.normal(0, 2, t.size), np.full(t.size, 2.0))


def plot(orbit: Array, data: Data) -> Figure:
    P, periastron, e, *_, offset = orbit
    phase, seen = np.linspace(-0.5, 0.5, 2000), ((data.t - periastron) / P + 0.5) % 1 - 0.5
    figure = Figure(layout="constrained")
    curve, rest = figure.subplots(2, sharex=True, height_ratios=(3, 1))
    curve.plot(phase, velocity(orbit, periastron + P * phase) - offset, color="black")
    curve.errorbar(seen, data.v - offset, data.error, fmt=".")
    curve.set(title=f"P = {P:.2f} d, e = {e:.3f}", ylabel="radial velocity (m/s)")
    rest.axhline(0, color="black")
    rest.errorbar(seen, data.v - velocity(orbit, data.t), data.error, fmt=".")
    rest.set(xlabel="periods from periastron", ylabel="residual (m/s)")
    return figure


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("table", nargs="?", type=Path)
    parser.add_argument("--plot", default="orbit.png", type=Path)
    arguments = parser.parse_args()

    try:
        data = load(arguments.table) if arguments.table else made_up()
    except (OSError, ValueError) as error:
        sys.exit(f"{arguments.table}: {error}")
    orbit, errors = fit(data)
    for name, value, spread in zip(NAMES, orbit, errors, strict=True):
        print(f"{name:14}{value:14.4f} +- {spread:.4f}")
    plot(orbit, data).savefig(arguments.plot)
    print(f"rms {np.std(velocity(orbit, data.t) - data.v):.2f} m/s; the plot is {arguments.plot}")


if __name__ == "__main__":
    main()
