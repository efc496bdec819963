"""The results: right on the hard cases, and with the bits of the C++."""

import csv
import ctypes
import math
import os
import subprocess
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

import kepler_cordic as kc

ROOT = Path(__file__).resolve().parents[2]
EPSILON = np.finfo(float).eps


def rows(name):
    with open(ROOT / "tests/data" / f"hard_{name}.csv") as file:
        return [pytest.param(row, id=row["trap"]) for row in csv.DictReader(file)]


def numbers(row, names):
    return np.array([float(row[name]) for name in names.split()])


def errors(got, row, names):
    """From all the digits of the file."""
    pairs = zip(got, names.split(), strict=True)
    return np.array([float(abs(Fraction(float(x)) - Fraction(row[name]))) for x, name in pairs])


def ulps(got, row, names):
    return errors(got, row, names) / [math.ulp(x) for x in numbers(row, names)]


def units(error, state, mu, dt):
    """Those of docs/motion.md."""
    r, v = np.linalg.norm(np.reshape(state, (2, 3)), axis=1)
    unit = np.array([r + v * abs(dt), v + np.sqrt(mu / r) + mu * abs(dt) / r**2])
    return max(np.linalg.norm(np.reshape(error, (2, 3)), axis=1) / (EPSILON * unit))


@pytest.mark.parametrize("row", rows("anomalies"))
def test_hard_anomalies(row):
    M, e = np.repeat(numbers(row, "M e")[:, None], 20, axis=1)
    solve = kc.hyperbolic_anomaly if e[0] > 1 else kc.eccentric_anomaly
    angle, *functions = (result[0] for result in solve(M, e))
    assert ulps([angle], row, "angle") <= 1
    if e[0] > 1:
        assert max(ulps(functions, row, "cos sin")) <= 2
    else:
        assert max(errors(functions, row, "cos sin")) <= EPSILON
    assert ulps([kc.true_anomaly(M, e)[0][0]], row, "true_anomaly") <= 6


@pytest.mark.parametrize("row", rows("states"))
def test_hard_states(row):
    q, e, mu, t = numbers(row, "q e mu t")
    error = errors([x[0] for x in kc.state_at(q, e, mu, [t] * 20)], row, "x y vx vy")
    r, v = np.hypot(*numbers(row, "x y")), np.hypot(*numbers(row, "vx vy"))
    assert np.hypot(*error[:2]) <= 8 * EPSILON * (r + v * abs(t))
    assert np.hypot(*error[2:]) <= 8 * EPSILON * (v + mu / r / r * abs(t))


@pytest.mark.parametrize("row", rows("drifts"))
def test_hard_drifts(row):
    now, (mu, dt), after = (
        numbers(row, "x y z vx vy vz"),
        numbers(row, "mu dt"),
        "x1 y1 z1 vx1 vy1 vz1",
    )
    for later in (kc.propagate(now, mu, dt), kc.propagate([now] * 20, mu, dt)[7]):
        assert units(errors(later, row, after), numbers(row, after), mu, dt) <= 16

    if np.cross(now[:3], now[3:]).any():
        orbit = kc.to_cometary(now, mu)
        r_over_q = np.linalg.norm(now[:3]) / orbit[0]
        assert units(kc.to_cartesian(orbit, mu, 0) - now, now, mu, orbit[5]) <= 32 * (1 + r_over_q)


@pytest.fixture(scope="module")
def headers(tmp_path_factory):
    library = tmp_path_factory.mktemp("headers") / "headers.so"
    options = ["-std=c++20", "-shared", "-fPIC", f"-I{ROOT}/include", f"-I{ROOT}/tests"]
    source = Path(__file__).with_name("headers.cpp")
    subprocess.run([os.environ.get("CXX", "c++"), *options, source, "-o", library], check=True)
    return ctypes.CDLL(library)


def test_results_are_those_of_the_headers(case, dtype, headers):
    size = 400
    inputs = case.inputs(size, dtype)
    got = np.hstack([result.reshape(size, -1) for result in case(*inputs)])
    assert got.dtype == dtype

    # The paper's methods promise no bits, so the tuned solver stands in for them.
    by_paper = case.name.startswith("cordic")
    tuned = "hyperbolic_anomaly" if "hyperbolic" in case.name else "eccentric_anomaly"
    given = np.hstack([*(x.reshape(size, -1) for x in inputs), np.zeros((size, 12), dtype)])
    wanted = np.zeros_like(got)
    for element, result in zip(given, wanted, strict=True):
        call = headers[f"call_{dtype.__name__}"]
        call((tuned if by_paper else case.name).encode(), element.ctypes, result.ctypes)
    if by_paper:
        angle, slope = abs(wanted[:, :1]), abs(1 - given[:, 1:2] * wanted[:, 1:2])
        rounding = np.finfo(dtype).eps * (1 + angle + angle / slope) * np.maximum(1, wanted[:, 1:2])
        assert np.all(abs(got - wanted) <= 16 * rounding)
    else:
        assert got.tobytes() == wanted.tobytes()


def test_each_of_the_papers_methods_is_its_own():
    for module, e in ((kc.cordic, 0.9), (kc.cordic.hyperbolic, 1.1)):
        methods = [getattr(module, name) for name in module.__all__ if name != "hyperbolic"]
        assert len({method(np.linspace(0, 3), e)[2].tobytes() for method in methods}) == len(
            methods
        )


def test_hd_80606_b():
    P, periastron, e, w = 111.4367, 2458882.36248, 0.93132, -1.0244908176281515
    assert kc.conjunction_time(P, 0, e, w) == pytest.approx(5.7121786678755511, abs=1e-14)
    assert kc.periapsis_time(P, 5.7121786678755511, e, w) == pytest.approx(0, abs=1e-14)
    v = kc.radial_velocity(P, periastron, e, w, 1, 2458882.4)
    assert v == pytest.approx(1.1348912189670652, abs=4e-15)


def test_a_float32_does_not_round_a_date():
    with pytest.warns(kc.InputWarning):
        v = kc.radial_velocity(4.0, 2460000.1, 0.0, 0.0, 1.0, np.float32([2460000]))
    assert v.dtype == np.float64
    assert v == pytest.approx(np.cos(np.pi / 20))


def test_transfers_and_events():
    v1, _ = kc.lambert([1, 0, 0], [0, 1.5, 0.1], 1, [3, 30], [0, 0, 1], [0, -2])
    assert v1[:, 0] == pytest.approx([0.41243373887509477, 0.87211639862706314], abs=1e-15)
    least = kc.lambert_least_time([1, 0, 0], [0, 1.5, 0.1], 1, [0, 0, 1], 2)
    assert least == pytest.approx(17.268016956344663, rel=2e-15)
    times = kc.time_to_radius([7000, 0, 0, 0, 11, 0], 398600.4418, 924000)
    assert times == pytest.approx((np.inf, 294491.37495758082), rel=1e-14)
