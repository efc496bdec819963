"""Beside heyoka, which compiles each function for this processor, and runs it in batches."""

from collections.abc import Callable
from functools import partial
from typing import Any

import heyoka
import numpy as np

import kepler_cordic as kc
from peers import anomalies
from peers.harness import BRIEF, Array, Bridge, best_seconds


def compiled(outputs: list[Any], inputs: list[Any], columns: list[Array]) -> Callable[[], Any]:
    """On one thread, with its input in the layout that it likes."""
    function = heyoka.cfunc(outputs, inputs, opt_level=0 if BRIEF else 3)
    return partial(function, np.array(columns), batch_parallel=False)


def report(
    title: str, size: int, own: Callable[[], Any], peer: Callable[[], Any], error: str
) -> None:
    quick, slow = (1e9 * seconds / size for seconds in best_seconds([own, peer]))
    print(f"{title:24}{quick:8.1f}{slow:8.1f}{slow / quick:7.1f}x  {error}")


def print_heyoka(bridge: Bridge) -> None:
    heyoka.set_nthreads(1)
    print(f"{'ns':24}{'ours':>8}{'heyoka':>8}{'':10}its worst error")
    x = heyoka.make_vars(*"abcdefg")
    M, e = anomalies.draw(bridge, "uniform")
    peer = compiled([heyoka.kepE(x[1], x[0])], x[:2], [M, e])
    ulps, radians = np.zeros((2, M.size))
    bridge.call("angle_errors", M.size, M, e, peer()[0], ulps, radians)
    report("E", M.size, partial(kc.eccentric_anomaly, M, e), peer, f"{ulps.max():.3g} ulp")

    periapsis = np.random.default_rng(1).uniform(0, 2 * np.pi, M.size)
    h, k = e * np.sin(periapsis), e * np.cos(periapsis)
    own: Callable[[], Any] = partial(kc.eccentric_longitude, M, h, k)
    peer = compiled([heyoka.kepF(x[1], x[2], x[0])], x[:3], [M, h, k])
    apart = abs(np.exp(1j * peer()[0]) - np.exp(1j * own()[0])).max()
    report("F", M.size, own, peer, f"{apart:.1e} from ours")

    size = 64 if BRIEF else 8192
    now, dt = np.zeros((size, 6)), np.zeros(size)
    r, v = heyoka.model.lagrange_prop(pos0=x[:3], vel0=x[3:6], mu=heyoka.expression(1.0), tm=x[6])
    slopes = heyoka.diff_tensors(r + v, diff_args=x[:6], diff_order=1).jacobian
    for workload in ("step", "far"):
        bridge.call("draw_drifts", workload.encode(), size, now, dt)
        peer, units = compiled(r + v, x, [*now.T, dt]), np.zeros(size)
        bridge.call("drift_errors", size, now, dt, peer().T.copy(), units)
        report(
            workload, size, partial(kc.propagate, now, 1.0, dt), peer, f"{units.max():.3g} units"
        )

        own = partial(kc.propagate_with_transition, now, 1.0, dt)
        peer = compiled([*r, *v, *slopes.flat], x, [*now.T, dt])
        matrices = own()[1].reshape(size, 36)
        apart = (abs(peer()[6:].T - matrices).max(1) / abs(matrices).max(1)).max()
        report(f"{workload}, with the matrix", size, own, peer, f"{apart:.1e} from ours")
