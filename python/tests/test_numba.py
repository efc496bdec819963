"""The elementwise calls inside numba.njit, with the bits that they have outside."""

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


@pytest.mark.parametrize("name", [name for name in UFUNCS if not UFUNCS[name].signature])
def test_each_call_on_numbers(name):
    case, inside = Case(name), compiled(name)
    for inputs in zip(*case.inputs(5), strict=True):
        same(results(inside(*inputs)), case(*inputs))


@pytest.mark.parametrize(
    "name", ["eccentric_anomaly", "parabolic_anomaly", "conjunction.sky_position"]
)
def test_arrays_of_any_shape(name, dtype):
    case, inside = Case(name), compiled(name)
    *others, last = case.inputs(200, dtype)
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


def test_what_it_cannot_do_it_says():
    with pytest.raises(numba.TypingError, match="axis of 6"):
        compiled("propagate")(np.ones(6), 1, 1)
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
