"""The calls inside numba.njit, with the bits that they have outside."""

import subprocess
import sys

import numpy as np
import pytest
from conftest import UFUNCS, Case

import kepler_cordic as kc

numba = pytest.importorskip("numba")
same = Case.assert_same


def compiled(name):
    arguments = ", ".join(f"x{k}" for k in range(UFUNCS[name].nin))
    return numba.njit(eval(f"lambda {arguments}: kc.{name}({arguments})", {"kc": kc}))


def results(found):
    return found if isinstance(found, tuple) else (found,)


@pytest.mark.parametrize("name", UFUNCS)
def test_each_call_on_one_element(name):
    case, inside = Case(name), compiled(name)
    for inputs in zip(*case.inputs(5), strict=True):
        same(results(inside(*inputs)), case(*inputs))


@pytest.mark.parametrize(
    "name",
    [
        "eccentric_anomaly",
        "parabolic_anomaly",
        "conjunction.sky_position",
        "propagate_with_transition",
        "lambert_least_time",
    ],
)
def test_arrays_of_any_shape(name):
    case, inside = Case(name), compiled(name)
    *others, last = case.inputs(200, np.float32 if name.startswith(("ecc", "lam")) else float)
    for inputs in (
        [*others, last],
        [*(x[0] for x in others), last[::-3]],
        [*(x[:4, None] for x in others), last.reshape(-1, 4).T],
    ):
        same(results(inside(*inputs)), case(*inputs))


def test_other_types_outputs_and_bad_input():
    @numba.njit
    def mixed(M, f):
        kc.true_anomaly(M, 0.5, f)
        return (
            kc.mean_from_true(M, 0),
            kc.mean_from_true(np.arange(3), np.array(0.5)),
            kc.mean_from_true(1, -1),
        )

    M, f = np.float32([1, 2]), np.zeros(2)
    narrow, wide, bad = mixed(M, f)
    same([f, narrow, wide], [kc.true_anomaly([1, 2], 0.5)[0], M, kc.mean_from_true([0, 1, 2], 0.5)])
    assert np.isnan(bad)


def test_states_keywords_and_defaults():
    @numba.njit
    def mixed(states):
        kc.propagate(states, 1, 0.5, states)
        return (
            kc.propagate((1, 0, 0, 0, 1.2, 0), dt=np.arange(3.0), mu=1),
            kc.lambert(states[:, :3], [0.0, 1.5, 0.1], 1, 30, revolutions=1)[1],
            kc.time_to_radius(states.T[:, 0], 1, radius=1.1)[1],
        )

    states = np.array([[1, 0, 0, 0, 1.2, 0], [2, 0, 0, 0, 0.6, 0.1]])
    later = kc.propagate(states, 1, 0.5)
    wanted = [
        kc.propagate([1, 0, 0, 0, 1.2, 0], 1, [0, 1, 2]),
        kc.lambert(later[:, :3], [0, 1.5, 0.1], 1, 30, revolutions=1)[1],
        kc.time_to_radius(later[0], 1, 1.1)[1],
    ]
    same([*mixed(states), states], [*wanted, later])


@pytest.mark.parametrize("parallel", [False, True])
def test_an_array_stays_one_call(parallel):
    """numba would otherwise write its own loop around the scalar call, and lose SIMD."""
    inside = numba.njit(lambda t: 2 * kc.radial_velocity(9, 0, 0.5, 0, 1, t), parallel=parallel)
    t = np.arange(50.0)
    same([inside(t)], [2 * kc.radial_velocity(9, 0, 0.5, 0, 1, t)])
    assert not isinstance(
        inside.typingctx.resolve_value_type(kc.radial_velocity).typing_key, np.ufunc
    )


def test_what_it_cannot_do_it_says():
    with pytest.raises(ValueError, match="axis of 6"):
        compiled("propagate")(np.ones(5), 1, 1)
    with pytest.raises(numba.TypingError, match="takes 3 real numbers"):
        compiled("propagate")(1.0, 1, 1)
    with pytest.raises(numba.TypingError, match="takes 2 real numbers"):
        compiled("true_anomaly")(1j, 0.5)
    with pytest.raises(ValueError, match="shape"):
        compiled("true_anomaly")(np.ones(3), np.ones(2))


def test_a_cached_function_runs_in_another_process(tmp_path):
    program = tmp_path / "program.py"
    program.write_text("""
import numba
from kepler_cordic import eccentric_anomaly
@numba.njit(cache=True)
def solve(M): return eccentric_anomaly(M, 0.5)[0]
assert solve(1.0) == eccentric_anomaly(1.0, 0.5)[0]
print(len(solve.stats.cache_hits))
""")
    assert [int(subprocess.check_output([sys.executable, program])) for _ in range(2)] == [0, 1]
