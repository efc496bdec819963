"""Fits a planet's orbit to its star's radial velocities, with analytic derivatives, and plots it.

fit_radial_velocity.py [TABLE] [--plot FILE]

The table has the columns jd, rv_m_s and err_m_s. If it also has the column instrument, each
instrument gets an offset of its own. Without a table, the velocities are made up.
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
from unicodedata import normalize

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from numpy.typing import NDArray
from scipy.optimize import OptimizeResult, least_squares
from scipy.signal import find_peaks

from kepler_cordic import radial_velocity, radial_velocity_gradient, true_cos_sin

Array: TypeAlias = NDArray[np.float64]

COLUMNS = ("jd", "rv_m_s", "err_m_s")
NAMES = ("P, d", "periastron, d", "e", "omega, rad", "K, m/s")  # and then the offsets
DECIMAL_COMMA = "a decimal comma is the likely cause, so save the table with decimal points"
MADE_UP = np.array([217.3, 60.0, 0.6, -0.6, 54.0, 12.0])


class Data(NamedTuple):
    t: Array
    v: Array
    error: Array
    instrument: NDArray[np.str_]

    @property
    def by_instrument(self) -> Array:
        """A column for each instrument, with 1 in its rows."""
        return (self.instrument[:, None] == np.unique(self.instrument)).astype(float)

    def without_offsets(self, v: Array) -> Array:
        """The residuals from each instrument's weighted mean, in units of their errors."""
        weights = self.by_instrument / self.error[:, None]
        weights /= np.linalg.norm(weights, axis=0)
        return v / self.error - (v / self.error) @ weights @ weights.T


def velocity(orbit: Array, data: Data) -> Array:
    return radial_velocity(*orbit[:5], data.t) + data.by_instrument @ orbit[5:]


def derivatives(orbit: Array, data: Data) -> Array:
    _, *by = radial_velocity_gradient(*orbit[:5], data.t)
    return np.column_stack([*by, data.by_instrument])


def search(data: Data, P: Array, phases: int, eccentricities: list[float]) -> tuple[Array, Array]:
    """For each period, the least chi-square on a grid of phase and e, and its orbit."""
    v = data.without_offsets(data.v)
    least, best = np.full(P.size, np.inf), np.zeros((P.size, 5))
    for phase, e in product(np.arange(phases) / phases, eccentricities):
        # K cos omega and K sin omega enter linearly, as the offsets do.
        periastron = data.t.mean() + phase * P
        cos, sin = true_cos_sin(2 * np.pi * (data.t - periastron[:, None]) / P[:, None], e)
        basis = np.stack([data.without_offsets(cos), data.without_offsets(-sin)], axis=1)
        normal = basis @ basis.swapaxes(1, 2) + 1e-12 * np.eye(2)
        A, B = np.linalg.solve(normal, (along := basis @ v)[..., None])[..., 0].T
        misfit = v @ v - A * along[:, 0] - B * along[:, 1]
        orbits = np.column_stack(
            [P, periastron, np.full_like(P, e), np.arctan2(B, A), np.hypot(A, B)]
        )
        best[misfit < least] = orbits[misfit < least]
        least = np.minimum(least, misfit)
    return least, best


def refined(start: Array, data: Data) -> OptimizeResult:
    offsets = np.linalg.lstsq(data.by_instrument, data.v - radial_velocity(*start, data.t), None)[0]
    low, high = np.array([[-np.inf], [np.inf]]).repeat(start.size + offsets.size, axis=1)
    low[[0, 2]], high[2] = 0, 0.999
    return least_squares(
        lambda orbit: (velocity(orbit, data) - data.v) / data.error,
        np.concatenate([start, offsets]),
        lambda orbit: derivatives(orbit, data) / data.error[:, None],
        bounds=(low, high),
        x_scale="jac",
        xtol=None,
        max_nfev=200,
    )


def fit(data: Data) -> tuple[Array, Array]:
    """The orbit, and its standard errors if the scatter is that of the residuals.

    A coarse search covers the periods from 10 days to the data's span. An eccentric orbit has
    narrow minima close together, so each of its best dips gets a fine search, and several fits.
    """
    span = np.ptp(data.t)
    frequency = np.arange(1 / span, 1 / 10, 0.1 / span)
    misfit, _ = search(data, 1 / frequency, 12, [0.3, 0.7])
    dips = find_peaks(np.pad(-misfit, 1, constant_values=-np.inf), distance=5)[0] - 1
    fits = []
    for dip in dips[misfit[dips].argsort()[:5]]:
        near = frequency[dip] + np.linspace(-0.3, 0.3, 61) / span
        close, starts = search(data, 1 / near, 64, [0.1, 0.5, 0.8, 0.93])
        fits += [refined(start, data) for start in starts[close.argsort()[:12:3]]]
    found = min(fits, key=lambda each: each.cost)
    scatter = 2 * found.cost / (data.t.size - found.x.size)
    return found.x, np.sqrt(scatter) * np.linalg.norm(np.linalg.pinv(found.jac), axis=1)


def doubt(orbit: Array, data: Data) -> str | None:
    """Why the orbit should not be trusted, if there is a plain reason."""
    chi_square = np.sum(((velocity(orbit, data) - data.v) / data.error) ** 2)
    freedom = data.t.size - orbit.size
    # The search tries so many orbits that some improve on a constant by chance.
    chance = (chi_square / np.sum(data.without_offsets(data.v) ** 2)) ** (freedom / 2)
    if chance > 1e-7:
        return "the orbit explains the velocities little better than a constant"
    if (scatter := np.sqrt(chi_square / freedom)) > 5:
        return (
            f"the residuals are {scatter:.0f} times the errors; there may be another planet, "
            "a period under 10 days, or offsets that need the column instrument"
        )
    return None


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
    for row, line in enumerate(text.splitlines(), 1):
        if separator == "," and line.count(",") > lines[top].count(",") and not {*line} & {*'."'}:
            raise ValueError(f"row {row} has more cells than the header; {DECIMAL_COMMA}")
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
            advice = (
                DECIMAL_COMMA
                if re.fullmatch(r"[^.,]*\d,\d[^.,]*", cells[name][row])
                else f"pass {wanted} like 2.5"
            )
            raise ValueError(f"row {row}: {name} is {cells[name][row]!r}; {advice}")
        columns.append(numbers.to_numpy())
    typed = cells.get("instrument", [""] * len(cells))
    instrument = np.array([normalize("NFKC", name).upper().rstrip(".") for name in typed], str)
    if (
        len(set(columns[0])) <= len(NAMES) + max(1, len(set(instrument)))
        or np.ptp(columns[0]) <= 10
    ):
        raise ValueError(
            "jd needs seven dates over more than 10 days, and one more for each further instrument"
        )
    return Data(columns[0], columns[1], columns[2], instrument)


def made_up() -> Data:
    draw = np.random.default_rng(1)
    t = np.sort(draw.uniform(0, 1500, 60))
    v = radial_velocity(*MADE_UP[:5], t) + MADE_UP[5] + draw.normal(0, 2, t.size)
    return Data(t, v, np.full(t.size, 2.0), np.full(t.size, ""))


def plot(orbit: Array, data: Data) -> Figure:
    P, periastron, e = orbit[:3]
    phase, seen = np.linspace(-0.5, 0.5, 2000), ((data.t - periastron) / P + 0.5) % 1 - 0.5
    figure = Figure(layout="constrained")
    curve, rest = figure.subplots(2, sharex=True, height_ratios=(3, 1))
    curve.plot(phase, radial_velocity(*orbit[:5], periastron + P * phase), color="black")
    curve.errorbar(seen, data.v - data.by_instrument @ orbit[5:], data.error, fmt=".")
    curve.set(title=f"P = {P:.2f} d, e = {e:.3f}", ylabel="radial velocity (m/s)")
    rest.axhline(0, color="black")
    rest.errorbar(seen, data.v - velocity(orbit, data), data.error, fmt=".")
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
    offsets = (f"offset {name}".strip() + ", m/s" for name in np.unique(data.instrument))
    for name, value, spread in zip([*NAMES, *offsets], orbit, errors, strict=True):
        print(f"{name:22}{value:15.5f} +- {spread:.5f}")
    plot(orbit, data).savefig(arguments.plot)
    print(f"rms {np.std(velocity(orbit, data) - data.v):.2f} m/s; the plot is {arguments.plot}")
    if reason := doubt(orbit, data):
        print(f"This is a poor fit: {reason}.")


if __name__ == "__main__":
    main()
