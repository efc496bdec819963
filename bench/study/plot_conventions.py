"""Draws the conventions of docs/fits.md, with the calls that they are those of.

python -m study.plot_conventions FIGURE
"""

import sys

import matplotlib.pyplot as plt
import numpy as np

import kepler_cordic as kc
from study.plot import BLUE, GREEN, ORANGE, RED


def main() -> None:
    e, w, inclination, node = 0.5, *np.radians([40, 55, 60])
    orbit, t = (1.0, 0.0, e, w), np.linspace(-0.5, 0.5, 1000)
    north, east, away = kc.sky_position(*orbit, 1, inclination, node, t)
    figure, (sky, curve) = plt.subplots(1, 2, figsize=(8.5, 3.6), layout="constrained")
    sky.plot(np.where(away <= 0, east, np.nan), north, "k-", label="in front")
    sky.plot(np.where(away > 0, east, np.nan), north, "k:", label="behind")
    sky.plot(0, 0, "k*", markersize=10)
    sky.axline((0, 0), (np.sin(node), np.cos(node)), color="grey", linewidth=0.6)
    curve.plot(t, kc.radial_velocity(*orbit, 1, t), "k-")
    curve.axhline(0, color="grey", linewidth=0.6)
    for name, u, colour in (
        ("ascending node, u = 0", 0, GREEN),
        ("periapsis, u = w", w, RED),
        ("conjunction, u = π/2", np.pi / 2, BLUE),
        ("u = −π/2", -np.pi / 2, ORANGE),
    ):
        then = kc.mean_from_true(u - w, e) / (2 * np.pi)
        sky.plot(*kc.sky_position(*orbit, 1, inclination, node, then)[1::-1], "o", color=colour)
        curve.plot(then, kc.radial_velocity(*orbit, 1, then), "o", color=colour, label=name)
    sky.set(xlabel="east / a", ylabel="north / a", aspect="equal")
    sky.invert_xaxis()
    curve.set(xlabel="periods from periapsis", ylabel="v / K, positive when it recedes")
    figure.legend(loc="outside lower center", ncols=6, fontsize=8)
    figure.savefig(sys.argv[1], dpi=100, facecolor="white")


if __name__ == "__main__":
    main()
