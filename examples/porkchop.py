"""A porkchop plot: the launch energy from Earth to Mars in 2020, for a million pairs of dates.

    python examples/porkchop.py [porkchop.png]

It needs kepler_cordic and matplotlib.
"""

import sys
from typing import TypeAlias

import matplotlib.pyplot as plt
import numpy as np
from numpy.typing import NDArray

import kepler_cordic as kc

Array: TypeAlias = NDArray[np.float64]
Dates: TypeAlias = NDArray[np.datetime64]

MU = 2.9591220828559115e-4  # the Sun's, in au and days
KM_PER_SECOND = 149597870.7 / 86400  # one au a day
J2000 = np.datetime64("2000-01-01T12:00")

# From E. M. Standish, "Keplerian Elements for Approximate Positions of the Major Planets" (JPL),
# for 1800 to 2050: a in au, e, and in degrees the inclination, the mean longitude, and the
# longitudes of perihelion and of the node. Each second row is the change in a century.
EARTH = [  # the barycentre of the Earth and the Moon
    [1.00000261, 0.01671123, -0.00001531, 100.46457166, 102.93768193, 0.0],
    [0.00000562, -0.00004392, -0.01294668, 35999.37244981, 0.32327364, 0.0],
]
MARS = [
    [1.52371034, 0.09339410, 1.84969142, -4.55343205, -23.94362959, 49.55953891],
    [0.00001847, 0.00007882, -0.00813131, 19140.30268499, 0.44441088, -0.29257343],
]


def dates(first: str, last: str, count: int = 1000) -> Dates:
    start, end = np.datetime64(first, "s"), np.datetime64(last, "s")
    return np.asarray(start + (end - start) * np.linspace(0, 1, count))


def states(planet: list[list[float]], when: Dates) -> Array:
    centuries = (when - J2000) / np.timedelta64(36525, "D")
    a, e, *angles = (planet[0] + np.outer(centuries, planet[1])).T
    inclination, longitude, perihelion, node = np.radians(angles)
    elements = [a, e, inclination, node, perihelion - node, longitude - perihelion]
    return np.asarray(kc.keplerian_to_cartesian(np.transpose(elements), MU, 0))


def launch_energy(launch: Dates, arrival: Dates) -> Array:
    """C3 in km^2/s^2, with a row for each arrival and a column for each launch."""
    earth, mars = states(EARTH, launch), states(MARS, arrival)[:, None]
    days = (arrival[:, None] - launch) / np.timedelta64(1, "D")
    departure, _ = kc.lambert(earth[:, :3], mars[..., :3], MU, days)
    return np.asarray(np.sum(((departure - earth[:, 3:]) * KM_PER_SECOND) ** 2, axis=-1))


def main(picture: str = "porkchop.png") -> None:
    launch, arrival = dates("2020-05-15", "2020-10-15"), dates("2020-11-15", "2022-01-15")
    energy = launch_energy(launch, arrival)
    row, column = np.unravel_index(np.argmin(energy), energy.shape)
    best = np.datetime_as_string(np.array([launch[column], arrival[row]]), "D")
    print(f"The least C3 is {energy.min():.1f} km^2/s^2: launch on {best[0]}, arrive on {best[1]}.")

    figure, axes = plt.subplots(figsize=(7, 5), layout="constrained")
    levels = [13, 14, 15, 16, 18, 20, 25, 30, 40]
    bands = axes.contourf(launch, arrival, energy, levels, cmap="viridis_r")
    figure.colorbar(bands, label="launch energy C3, km²/s²")
    axes.plot(launch[column], arrival[row], "k+", label="least energy")
    flown = np.array([["2020-07-30"], ["2021-02-18"]], "datetime64[s]")
    axes.plot(*flown, "r*", label="Mars 2020, as flown")
    axes.set(xlabel="launch from Earth", ylabel="arrival at Mars")
    axes.legend(loc="upper left")
    figure.savefig(picture, dpi=100)


if __name__ == "__main__":
    main(*sys.argv[1:2])
