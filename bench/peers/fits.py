"""The calls of a fit beside radvel's rv_drive and orbitize's calc_orbit."""

from collections.abc import Callable
from functools import partial

import numpy as np
import orbitize.kepler
import radvel.kepler

import kepler_cordic as kc
from peers.harness import BRIEF, Array, Bridge, best_seconds


def race(
    title: str, own: Callable[[], object], peer: Callable[[], object], repeats: int = 1
) -> None:
    """Both must give the same numbers, as far as the peer's tolerance lets it."""

    def numbers(found: object) -> Array:
        return np.hstack(list(map(numbers, found))) if isinstance(found, tuple) else np.ravel(found)  # type: ignore[call-overload]

    ours, theirs = numbers(own()), numbers(peer())
    apart = abs(ours - theirs).max() / abs(ours).max()
    if not apart < 1e-7:
        raise SystemExit(f"{title}: the results are {apart:.1e} apart")
    quick, slow = best_seconds([own, peer], repeats)
    print(f"{title:52}{1e6 * quick:10.2f}{1e6 * slow:10.1f}{slow / quick:7.1f}x{apart:9.0e}")


def print_fits(bridge: Bridge) -> None:
    print(f"{'microseconds a call':52}{'ours':>10}{'peer':>10}{'apart':>17}")
    draw = np.random.default_rng(1)
    t = np.sort(draw.uniform(2455000, 2458000, 200))
    for one_e in (0.1, 0.3, 0.9):
        orbit = [111.4367, 2458882.36248, one_e, -1.02, 470.0]
        race(
            f"radvel, one orbit of e = {one_e} at 200 epochs",
            partial(kc.radial_velocity, *orbit, t),
            partial(radvel.kepler.rv_drive, t, orbit),
            repeats=200,
        )

    size = 50 if BRIEF else 10_000
    epochs = np.sort(draw.uniform(55000, 60000, 20))
    a, e, tau, parallax, mass = draw.uniform([1, 0, 0, 20, 0.5], [30, 0.95, 1, 60, 2], (size, 5)).T
    i, w, node = draw.uniform(0, [np.pi, 2 * np.pi, 2 * np.pi], (size, 3)).T

    def by_us() -> tuple[Array, ...]:
        P = 365.2568983840 * a * np.sqrt(a / mass)
        K = 29.7846918 * np.sin(i) * np.sqrt(mass / (a * (1 - e * e)))
        orbit, dates = (P, 58849 + tau * P, e, w), epochs[:, None]
        north, east, _ = kc.sky_position(*orbit, a * parallax, i, node, dates)
        return east, north, kc.radial_velocity(*orbit, K, dates)

    race(
        f"orbitize, {size} orbits at 20 epochs",
        by_us,
        lambda: orbitize.kepler.calc_orbit(epochs, a, e, i, w, node, tau, parallax, mass),
    )
